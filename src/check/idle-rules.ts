/** Rules that match nothing for any app: most have a typing mistake, or have outlived their files. */
import { type Choice, type ChosenFile, chooseFiles, isVerbatim, matchedPaths } from "../eject/choose-files.ts";
import { Report } from "../kind/findings.ts";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import { rootsAbove } from "../project/globs.ts";
import type { PathFilter } from "../project/model.ts";
import { remember } from "../support/collections.ts";
import { formatLocation, type Location, type Warn } from "../support/problem.ts";

interface Rule {
  readonly key: string;
  /** What it looks among. */
  readonly among: string;
  readonly location: Location;
  isUsed(): boolean;
}

/** Warns about the rules of the apps in `choices`, after asking all other apps too. */
export function warnOfIdleRules(
  project: BaseProject,
  choices: ReadonlyMap<string, Choice | undefined>,
  warn: Warn,
): void {
  const idle = new Map<string, Rule>();
  const used = new Set<string>();
  for (const name of new Set([...choices.keys(), ...project.appNames])) {
    const isChecked = choices.has(name);
    if (!isChecked && idle.size === 0) return;
    const rules = new Report().attempt(() => {
      const app = project.app(name);
      return rulesOf(project, app, choices.get(name) ?? chooseFiles(project, app));
    });
    // An app whose files are unknown may be the one that needs a rule.
    if (!rules) return;
    for (const rule of rules) {
      const id = `${rule.key} ${formatLocation(rule.location)}`;
      if (used.has(id)) continue;
      if (rule.isUsed()) {
        used.add(id);
        idle.delete(id);
      } else if (isChecked) idle.set(id, rule);
    }
  }
  for (const { key, among, location } of idle.values()) {
    warn({
      message: `this \`${key}\` rule matches nothing for any app`,
      location,
      hint: `correct it or remove it. It is matched against ${among}.`,
    });
  }
}

function rulesOf({ blueprint, layout }: BaseProject, app: ResolvedApp, choice: Choice): Rule[] {
  const filters = (key: string, list: readonly PathFilter[], paths: readonly string[], among: string): Rule[] => {
    let byRoot: ReadonlyMap<string, readonly string[]> | undefined;
    const near = (root: string): readonly string[] => {
      if (root === "") return paths;
      byRoot ??= groupByRoot(paths);
      return byRoot.get(root) ?? [];
    };
    return list.map(({ location, roots = [""], matches }) => ({
      key,
      among,
      location,
      isUsed: () => roots.some((root) => near(root).some((path) => matches(path))),
    }));
  };
  const inFolders = (key: string, list: readonly PathFilter[] | undefined, name: string, owner: string): Rule[] =>
    filters(key, list ?? [], layout.filesOf(name), `the whole paths of the files in ${owner}`);
  const foldersText = (lib: string): string =>
    layout
      .foldersOf(lib)
      .map((folder) => `${folder}/`)
      .join(" and ");
  const extensions = [...app.libRules, ...app.layers];
  const fileRules = [...blueprint.baseFiles(app), ...extensions.flatMap(({ files }) => files?.(app) ?? [])];
  const edited = [blueprint, ...extensions]
    .flatMap(({ modifiers }) => modifiers?.(app) ?? [])
    .map(({ files }) => files);
  const fenced = blueprint.fences(app).map(({ files }) => files);
  const chosen = [...choice.values()].flatMap(withReplaced);
  const transformed = chosen.filter((file) => !isVerbatim(file)).flatMap(matchedPaths);
  const amongTransformed = "the Base Project's paths of the ejected files, less those that cp and cp_r copy";
  return [
    ...fileRules.map((rule) => ({
      key: rule.kind,
      among: "the files that git does not ignore. Wildcards skip names that start with a dot, unless match_dot is set",
      location: rule.location,
      isUsed: () => rule.kind !== "file" || rule.paths.length > 0,
    })),
    ...app.libRules.flatMap(({ lib: { name }, only, except }) => [
      ...inFolders("only", only?.(app), name, foldersText(name)),
      ...inFolders("except", except?.(app), name, foldersText(name)),
    ]),
    ...inFolders("app_lib_except", blueprint.appLibExcept(app), app.id, "each app's folders"),
    ...filters("modify", edited, transformed, amongTransformed),
    ...filters("fences", fenced, transformed, amongTransformed),
    ...filters(
      "target_path",
      blueprint.movedPaths(app),
      chosen.map(pathToMove),
      "the ejected paths that no earlier rule moves, before renaming",
    ),
  ];
}

function groupByRoot(paths: readonly string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const path of paths) for (const root of rootsAbove(path)) remember(groups, root, () => []).push(path);
  return groups;
}

function withReplaced(file: ChosenFile): ChosenFile[] {
  return file.replaces ? [file, ...withReplaced(file.replaces)] : [file];
}

/** A folder that `cp_r` copies is moved as one. */
function pathToMove({ source, nominalPath, origin: { rule } }: ChosenFile): string {
  return rule?.kind === "cp_r" && rule.source !== source ? (rule.to ?? rule.source) : nominalPath;
}
