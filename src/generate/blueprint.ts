/** The first `uniform.yml` of a project. */
import { basename } from "node:path";
import { isValidName } from "../project/names.ts";
import { inferDeps, type Needs } from "./infer-deps.ts";
import { schemaComment } from "./published.ts";
import { findSharedFiles, isBaseLib } from "./shared-files.ts";
import type { Survey } from "./survey.ts";
import { commented, scalar } from "./yaml-text.ts";

export const APP_IN_PATTERN = "{{ app.name.hyphen }}";

export function blueprintText(survey: Survey, repository: string | undefined): string {
  // A made-up owner could be someone else's, so without one the key stays a comment.
  const pattern = repository ? `repository: ${scalar(repository)}` : `# repository: OWNER/${APP_IN_PATTERN}`;
  const target = `# The repository that gets each app's pull requests.\ntarget:\n  ${pattern}\n`;
  const rest = survey.hasElixirBlueprint ? [] : rules(survey);
  return [`${schemaComment("uniform")}\n`, target, ...rest].join("\n");
}

function rules(survey: Survey): string[] {
  const { snapshot, packages } = survey;
  const name = packages.projectName ?? nameFromFolder(snapshot.folder);
  const shared = findSharedFiles(snapshot, name);
  const { always, libs } = inferDeps(survey, name, shared.paths);
  const libRules = [...libs].flatMap(([lib, needs]) => {
    const module = `lib/${lib}.ex`;
    const entry = libEntry(needs, snapshot.has(module) && !isBaseLib(lib, name) ? [{ file: module }] : []);
    return Object.keys(entry).length > 0 ? [[lib, entry]] : [];
  });
  const deps = {
    always: { lib: always.libs, mix: survey.isMix ? always.mixes : undefined },
    lib: libRules.length > 0 ? Object.fromEntries(libRules) : undefined,
  };
  return [
    ...(packages.projectName ? [] : [commented("In paths and files, this name becomes each app's own.", { name })]),
    commented("What an app's repository keeps of its own.", { preserve: [".github"] }),
    commented("Files that every app gets.", { base_files: shared.rules }),
    commented("Every app gets the `always` deps. It asks for others in its manifest.", { deps }),
  ];
}

function libEntry({ libs, mixes }: Needs, files: readonly unknown[]): Record<string, unknown> {
  const lists = Object.entries({ lib_deps: libs, mix_deps: mixes, files });
  return Object.fromEntries(lists.filter(([, list]) => list.length > 0));
}

/** Ejection replaces the name in every file, which a common word such as `web` would not survive. */
function nameFromFolder(folder: string): string {
  const words =
    basename(folder)
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const name = (words.length === 1 ? [...words, "base"] : words).join("_");
  return isValidName(name) ? name : "my_base";
}
