/** `uniform.yml` and YAML manifests, into the model. */
import type { Snapshot } from "../../git/snapshot.ts";
import { escapeRegExp } from "../../support/text.ts";
import { liquidText } from "../liquid/templates.ts";
import type {
  Blueprint,
  Command,
  Dependencies,
  Extensions,
  Extra,
  FenceRule,
  LibRules,
  Manifest,
  PerApp,
  Reference,
  Setting,
} from "../model.ts";
import { type Field, readYamlFile } from "./field.ts";
import { readFileRules } from "./file-rules.ts";
import { withoutColon } from "./forms.ts";
import { readModifyRules } from "./modify-rules.ts";
import { normalizePath, readFilters, readPath, readRuleFiles, readTargetPath } from "./paths.ts";
import { type BlueprintYaml, blueprintSchema, type LibYaml, type ManifestYaml, manifestSchema } from "./schema.ts";
import { readTarget } from "./target.ts";

export function readYamlBlueprint(snapshot: Snapshot, path: string): Partial<Blueprint> {
  const root = readYamlFile(snapshot, path, blueprintSchema);
  const deps = root.get("deps");
  const always = deps?.get("always");
  const destination = root.get("destination");
  const templates = root.get("templates");
  const rename = root.get("rename");
  const rootDev = root.get("root_dev_packages");
  const ejectWith = root.get("eject_with");
  const preserve = root.items("preserve").map(readPath);
  const extra = readExtra(root);
  return {
    sources: () => [path],
    kind: optionalReference(root.get("kind")),
    name: optionalReference(root.get("name")),
    rootDevLibs: rootDev && { libs: root.items("root_dev_packages").map(reference), location: rootDev.keyLocation },
    destination: destination && liquidText(destination.value, destination.location),
    templates: templates && normalizePath(templates.value, templates.location),
    preserve: root.get("preserve") && ((app) => preserve.map((render) => render(app)).filter((glob) => glob !== "")),
    extra: () => extra,
    settings: readSettings(root),
    profiles: new Map(
      root.entries("profiles").map(([name, field]) => [withoutColon(name), readManifest(path, field, snapshot)]),
    ),
    baseFiles: readFileRules(root.items("base_files"), snapshot),
    always: always && { libDeps: always.items("lib").map(reference), packageDeps: always.items("mix").map(reference) },
    libs: deps?.entries("lib").map(([name, field]) => readLib(keyReference(name, field), field, snapshot)),
    packageRules: deps?.entries("mix").map(([name, field]) => ({
      mix: keyReference(name, field),
      packageDeps: field.items("mix_deps").map(reference),
    })),
    appLibExcept: readFilters(root.items("app_lib_except")),
    ...readTargetPath(root.items("target_path")),
    fences: readFences(root),
    fenceGuardExcept: readFilters(root.items("fence_guard_except")),
    strict: root.value.strict,
    renaming: rename && { mode: rename.value.mode ?? "plain", keep: rename.items("keep").map(({ value }) => value) },
    modifiers: readModifyRules(root.items("modify")),
    afterEject: root.items("after_eject").map(command),
    ejectWith: ejectWith && command(ejectWith),
    target: readTarget(root.get("target")),
  };
}

export function readYamlManifest(snapshot: Snapshot, path: string): Manifest {
  const root = readYamlFile(snapshot, path, manifestSchema);
  return {
    ...readManifest(path, root, snapshot),
    name: optionalReference(root.get("name")),
    profiles: root.items("use").map(reference),
  };
}

function readManifest(path: string, field: Field<Omit<ManifestYaml, "use" | "name">>, snapshot: Snapshot): Manifest {
  return { path, ...readShared(field, snapshot), extra: readExtra(field), target: readTarget(field.get("target")) };
}

function readLib(lib: Reference, field: Field<LibYaml>, snapshot: Snapshot): LibRules {
  return {
    lib,
    ...readShared(field, snapshot),
    only: field.get("only") && readFilters(field.items("only")),
    except: field.get("except") && readFilters(field.items("except")),
    settings: readSettings(field),
  };
}

/** The keys that libs, profiles and manifests have in common. */
function readShared(
  field: Field<Pick<LibYaml, "lib_deps" | "mix_deps" | "files" | "modify" | "slots">>,
  snapshot: Snapshot,
): Dependencies & Extensions {
  const slots = field.entries("slots").map(([name, text]) => ({
    slot: keyReference(name, text),
    render: text.value === null ? undefined : liquidText(text.value, text.location),
  }));
  return {
    libDeps: field.items("lib_deps").map(reference),
    packageDeps: field.items("mix_deps").map(reference),
    files: readFileRules(field.items("files"), snapshot),
    modifiers: readModifyRules(field.items("modify")),
    slots: (app) => slots.map(({ slot, render }) => ({ slot, text: render?.(app) })),
  };
}

function readExtra(field: Field<Pick<ManifestYaml, "extra">>): Extra {
  return new Map(field.entries("extra").map(([key, { value, location }]) => [key, { data: value, location }]));
}

function readSettings(field: Field<Pick<LibYaml, "settings">>): Setting[] {
  return field.entries("settings").map(([name, setting]) => {
    const { type, one_of: oneOf, required = false, description } = setting.value;
    const fallback = setting.get("default");
    return {
      ...keyReference(name, setting),
      ...{ type, oneOf, required, description },
      default: fallback && { data: fallback.value, location: fallback.location },
    };
  });
}

function readFences(root: Field<BlueprintYaml>): PerApp<FenceRule[]> {
  const rules = root.items("fences").map((rule) => {
    const { prefix, suffix } = rule.value;
    const syntax = { prefix: escapeRegExp(prefix.trim()), suffix: suffix && escapeRegExp(suffix.trim()) };
    return { files: readRuleFiles(rule), syntax };
  });
  return (app) => rules.map(({ files, syntax }) => ({ files: files(app), syntax }));
}

function reference({ value, location }: Field<string>): Reference {
  return { name: value, location };
}

function optionalReference(field: Field<string> | undefined): Reference | undefined {
  return field && reference(field);
}

function keyReference(key: string, { keyLocation }: { readonly keyLocation: Reference["location"] }): Reference {
  return { name: withoutColon(key), location: keyLocation };
}

function command({ value, location }: Field<string>): Command {
  return { script: value, location };
}
