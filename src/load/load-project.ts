/** The one place that knows all the readers: it finds the configuration files and joins what they say. */
import type { Snapshot } from "../git/snapshot.ts";
import { BaseProject } from "../project/base-project.ts";
import { LIQUID_TEMPLATES } from "../project/liquid/templates.ts";
import { mergeBlueprints } from "../project/merge-blueprints.ts";
import type { Blueprint, Manifest } from "../project/model.ts";
import { spell } from "../project/names.ts";
import { NO_PACKAGES, type Packages } from "../project/packages.ts";
import { checkReferences } from "../project/references.ts";
import { configError, ErrorCollector } from "../support/problem.ts";
import { findConfiguration } from "./find-configuration.ts";
import { readElixir } from "./read-elixir.ts";

export async function loadProject(snapshot: Snapshot): Promise<BaseProject> {
  const { blueprintPath, apps } = findConfiguration(snapshot);
  // A broken manifest counts as empty until the end, so that the errors of the other files are found too.
  const errors = new ErrorCollector();
  const yamlPaths = apps.flatMap(({ yamlPath }) => yamlPath ?? []);
  const { blueprint: yaml, manifests: yamlManifests } = await readYaml(snapshot, blueprintPath, yamlPaths, errors);
  const elixir = await readElixir(
    snapshot,
    apps.flatMap(({ elixirPath }) => elixirPath ?? []),
    yaml,
  );
  if (!blueprintPath && !elixir?.hasBlueprint) {
    throw configError("no Blueprint was found", {
      hint: "add uniform.yml to the Base Project's root folder, where git does not ignore it, or name an Elixir one in config/config.exs: `config :my_base, Uniform, blueprint: MyBase.Blueprint`.",
    });
  }
  const byPath = new Map([...(elixir?.manifests ?? []), ...yamlManifests].map((manifest) => [manifest.path, manifest]));
  const manifests = new Map<string, Manifest[]>(
    apps.map(({ name, elixirPath, yamlPath }) => [
      name,
      [elixirPath, yamlPath].flatMap((path) => (path && byPath.get(path)) || []),
    ]),
  );

  const blueprint = mergeBlueprints([
    { templateEngines: { ".liquid": LIQUID_TEMPLATES } },
    elixir?.blueprint ?? {},
    yaml,
  ]);
  const packages = await readPackages(snapshot);
  const name = blueprint.name ?? packages.projectName;
  if (name === undefined) {
    throw configError("the Base Project has no name", {
      location: { path: blueprintPath ?? "mix.exs" },
      hint: "set `name: my_base` in uniform.yml, or give :app in mix.exs as a plain atom. If this is an app's folder, name the Base Project's with -C.",
    });
  }
  const project = new BaseProject({ snapshot, name: spell(name), blueprint, packages, manifests });
  errors.attempt(() => checkReferences(project));
  errors.throwIfAny();
  return project;
}

async function readYaml(
  snapshot: Snapshot,
  blueprintPath: string | undefined,
  manifestPaths: readonly string[],
  errors: ErrorCollector,
): Promise<{ blueprint: Partial<Blueprint>; manifests: Manifest[] }> {
  if (!blueprintPath && manifestPaths.length === 0) return { blueprint: {}, manifests: [] };
  const { readYamlBlueprint, readYamlManifest } = await import("../project/yaml/read.ts");
  const blueprint = blueprintPath ? errors.attempt(() => readYamlBlueprint(snapshot, blueprintPath)) : {};
  const manifests = manifestPaths.flatMap((path) => errors.attempt(() => readYamlManifest(snapshot, path)) ?? []);
  if (!blueprint) errors.throwIfAny();
  return { blueprint: blueprint ?? {}, manifests };
}

async function readPackages(snapshot: Snapshot): Promise<Packages> {
  if (!snapshot.has("mix.exs")) return NO_PACKAGES;
  const [{ loadElixirParser }, { readMixPackages }] = await Promise.all([
    import("../elixir/parser.ts"),
    import("../elixir/mix/packages.ts"),
  ]);
  return readMixPackages(snapshot, await loadElixirParser());
}
