/**
 * Whether one app differs between two snapshots. Choosing files is cheap, so it is done in full on both
 * sides. Only the outputs whose inputs differ are then built and compared.
 */
import { isDeepStrictEqual } from "node:util";
import { type Choice, type ChosenFile, chooseFiles, isVerbatim } from "../eject/choose-files.ts";
import { type EjectedTree, transformAll } from "../eject/eject-app.ts";
import { gitmodulesFor } from "../eject/git-files.ts";
import { Transformer } from "../eject/transform.ts";
import { sameFile } from "../git/blob.ts";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import { chainOf } from "../project/graph.ts";
import { unique } from "../support/collections.ts";
import { summarize, UserError } from "../support/problem.ts";

export interface CompareOptions {
  /** Leaves out what changes only how the app is delivered. */
  readonly codebaseOnly?: boolean;
}

/** Why the app is affected. It is not, if there is no reason. */
export function compareApp(
  before: BaseProject,
  after: BaseProject,
  name: string,
  { codebaseOnly = false }: CompareOptions = {},
): string[] {
  if (after.blueprint.ejectWith || before.blueprint.ejectWith)
    return ["eject_with runs a command whose result cannot be foreseen"];
  if (!before.manifests.has(name)) return [`${name} is a new app`];
  try {
    const sides = [new Side(before, name), new Side(after, name)] as const;
    return [
      ...fileReasons(...sides),
      ...changedSettings(codebaseSettings, sides),
      ...(codebaseOnly ? [] : changedSettings(deliverySettings, sides)),
    ];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return [`it cannot be ejected at one of the two commits: ${summarize(error.problem)}`];
  }
}

class Side {
  readonly app: ResolvedApp;
  readonly choice: Choice;
  readonly transformer: Transformer;

  constructor(
    readonly project: BaseProject,
    name: string,
  ) {
    this.app = project.app(name);
    this.choice = chooseFiles(project, this.app);
    this.transformer = new Transformer(project, this.app, () => undefined);
  }

  /** All that fences and renaming depend on, besides the file. */
  get context(): unknown {
    const { project, app } = this;
    const { rules, slots } = this.transformer.fences;
    return [
      [project.name, project.libNames, project.packages.names, app.libDeps, app.mixDeps],
      rules.map(({ files, syntax }) => [files.label, syntax]),
      [...slots].map(([slot, { lines }]) => [slot, lines]),
    ];
  }

  build(paths: readonly string[]): EjectedTree {
    const files = paths.flatMap((path) =>
      this.choice.has(path) ? [[path, this.choice.get(path) as ChosenFile] as const] : [],
    );
    return transformAll(this.project, this.transformer, files);
  }

  /** From a file through the deps to the app. */
  chain({ source, origin }: ChosenFile): string {
    const deps = origin.lib === undefined ? [] : chainOf(this.app.deps.lib.get(origin.lib));
    return [source, ...deps, this.app.name.underscore].join(" -> ");
  }
}

function fileReasons(before: Side, after: Side): string[] {
  const changed = after.project.snapshot.changedSince(before.project.snapshot);
  const hasChanged = (source: string): boolean => changed.has(source);
  const sameContext = isDeepStrictEqual(before.context, after.context);
  const suspects = suspectPaths(before, after, hasChanged, sameContext);
  const [oldFiles, newFiles] = [before.build(suspects), after.build(suspects)];
  if (!sameContext) for (const { transformer } of [before, after]) transformer.fences.checkSlotsExist();
  const reasons: string[] = [];
  const unexplained: string[] = [];
  for (const path of suspects.filter((suspect) => !sameFile(oldFiles.get(suspect), newFiles.get(suspect)))) {
    const [oldFile, newFile] = [before.choice.get(path), after.choice.get(path)];
    const known = reasons.length;
    if (newFile && hasChanged(newFile.source)) reasons.push(after.chain(newFile));
    if (oldFile && oldFile.source !== newFile?.source && hasChanged(oldFile.source))
      reasons.push(before.chain(oldFile));
    if (reasons.length === known) unexplained.push(path);
  }
  if (unexplained.length > 0) {
    // The file is the same and came out differently, so the cause is among the rules.
    const rules = [before, after].flatMap(({ app, project }) => [
      ...app.layers.map(({ path }) => path),
      ...project.blueprint.sources(),
    ]);
    const causes =
      [rules.filter(hasChanged), after.project.packages.files.filter(hasChanged), unexplained].find(
        ({ length }) => length > 0,
      ) ?? [];
    reasons.push(...causes.map((cause) => `${cause} -> ${after.app.name.underscore}`));
  }
  return unique(reasons).sort();
}

/** The ejected paths whose content could differ. */
function suspectPaths(
  before: Side,
  after: Side,
  hasChanged: (source: string) => boolean,
  sameContext: boolean,
): string[] {
  const isSame = (oldFile: ChosenFile | undefined, newFile: ChosenFile): boolean => {
    if (!oldFile || !sameRecipe(oldFile, newFile) || hasChanged(newFile.source)) return false;
    if (isVerbatim(newFile)) return true;
    return sameContext && !before.transformer.isComputed(oldFile) && !after.transformer.isComputed(newFile);
  };
  const suspects: string[] = [];
  for (const [path, file] of after.choice) if (!isSame(before.choice.get(path), file)) suspects.push(path);
  for (const path of before.choice.keys()) if (!after.choice.has(path)) suspects.push(path);
  // A lock follows its package file, so they are built together and in their order.
  const packageFiles = [...before.project.packages.files, ...after.project.packages.files];
  const isPackageFile = (path: string): boolean =>
    [before, after].some(({ choice }) => packageFiles.includes(choice.get(path)?.nominalPath ?? ""));
  if (!suspects.some(isPackageFile)) return suspects;
  return unique([...[...after.choice.keys()].filter(isPackageFile), ...suspects]);
}

function sameRecipe(a: ChosenFile, b: ChosenFile): boolean {
  return (
    a.source === b.source &&
    a.nominalPath === b.nominalPath &&
    isVerbatim(a) === isVerbatim(b) &&
    a.origin.rule?.chmod === b.origin.rule?.chmod
  );
}

function codebaseSettings({ project, choice }: Side): Record<string, unknown> {
  return {
    "its after_eject commands": project.blueprint.afterEject.map(({ script }) => script),
    "its submodules' entries in .gitmodules": gitmodulesFor(project.snapshot, choice),
  };
}

function deliverySettings({ project, app }: Side): Record<string, unknown> {
  return {
    "its target settings": project.target(app),
    "the paths that its target preserves": new Set(project.blueprint.preserve(app)),
  };
}

function changedSettings(
  settingsOf: (side: Side) => Record<string, unknown>,
  [before, after]: readonly [Side, Side],
): string[] {
  const [old, current] = [settingsOf(before), settingsOf(after)];
  return Object.keys(current)
    .filter((name) => !isDeepStrictEqual(old[name], current[name]))
    .map((name) => `${name} changed`);
}
