/**
 * Whether one app differs between two snapshots. Choosing files is cheap, so it is done in full on both
 * sides. Only the outputs whose inputs differ are then built and compared.
 */

import { isDeepStrictEqual } from "node:util";
import { checkSources } from "../eject/check-sources.ts";
import { type Choice, type ChosenFile, chooseFiles } from "../eject/choose-files.ts";
import { type EjectedTree, transformAll } from "../eject/eject-app.ts";
import { gitmodulesFor } from "../eject/git-files.ts";
import { Transformer } from "../eject/transform.ts";
import { sameFile } from "../git/blob.ts";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import { chainOf } from "../project/graph.ts";
import { unique } from "../support/collections.ts";
import { ErrorCollector, summarize, UserError } from "../support/problem.ts";

/** Why the app is affected. It is not, if there is no reason. */
export function compareApp(before: BaseProject, after: BaseProject, name: string): string[] {
  if (after.blueprint.ejectWith || before.blueprint.ejectWith)
    return ["eject_with runs a command whose result cannot be foreseen"];
  if (!before.manifests.has(name)) return [`${name} is a new app`];
  try {
    const sides = sidesOf(before, after, name);
    return [
      ...fileReasons(...sides),
      ...changedSettings(codebaseSettings, sides),
      ...(before.blueprint === after.blueprint ? [] : changedSettings(deliverySettings, sides)),
    ];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return [`it cannot be ejected at one of the two commits: ${summarize(error.problem)}`];
  }
}

/** Whether the app's codebase differs. Nothing where only a command could tell, or a side cannot be ejected. */
export function isKnownToDiffer(before: BaseProject, after: BaseProject, name: string): boolean | undefined {
  if (after.blueprint.ejectWith || before.blueprint.ejectWith) return undefined;
  if (!before.manifests.has(name)) return true;
  return new ErrorCollector().attempt(() => {
    const sides = sidesOf(before, after, name);
    if (fileReasons(...sides).length > 0) return true;
    return changedSettings(codebaseSettings, sides).length > 0 ? undefined : false;
  });
}

/** Under the same rules, both sides have the same choice of files. */
function sidesOf(before: BaseProject, after: BaseProject, name: string): readonly [Side, Side] {
  const sideOf = (project: BaseProject): Side =>
    new Side(project, project.app(name), chooseFiles(project, project.app(name)));
  if (before.blueprint !== after.blueprint) return [sideOf(before), sideOf(after)];
  const side = sideOf(after);
  return [new Side(before, side.app, side.choice), side];
}

class Side {
  readonly transformer: Transformer;

  constructor(
    readonly project: BaseProject,
    readonly app: ResolvedApp,
    readonly choice: Choice,
  ) {
    this.transformer = new Transformer(project, app, choice, () => undefined);
  }

  /** Builds the files at `paths`, and fails as an ejection would as far as they can show. */
  build(paths: ReadonlySet<string>): EjectedTree {
    const built = new Map(
      [...paths].flatMap((path) => (this.choice.has(path) ? [[path, this.choice.get(path) as ChosenFile]] : [])),
    );
    const errors = new ErrorCollector();
    const files = transformAll(this.project, this.transformer, built, errors);
    errors.throwIfAny();
    this.transformer.pipeline.finish(this.choice, built);
    return files;
  }

  /** From a file through the deps to the app. */
  chain({ source, origin }: ChosenFile): string {
    const deps = origin.lib === undefined ? [] : chainOf(this.app.deps.lib.get(origin.lib));
    return [source, ...deps, this.app.id].join(" -> ");
  }
}

function fileReasons(before: Side, after: Side): string[] {
  const changed = after.project.snapshot.changedSince(before.project.snapshot);
  const hasChanged = (source: string): boolean => changed.has(source);
  const suspects = suspectPaths(before, after, hasChanged);
  for (const { project, app, choice } of before.choice === after.choice ? [after] : [before, after])
    checkSources(project, app, choice);
  const [oldFiles, newFiles] = [before.build(suspects), after.build(suspects)];
  const reasons: string[] = [];
  const unexplained: string[] = [];
  for (const path of [...suspects].filter((suspect) => !sameFile(oldFiles.get(suspect), newFiles.get(suspect)))) {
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
    reasons.push(...causes.map((cause) => `${cause} -> ${after.app.id}`));
  }
  return unique(reasons).sort();
}

/** The ejected paths whose content could differ. */
function suspectPaths(before: Side, after: Side, hasChanged: (source: string) => boolean): Set<string> {
  const isSame = (oldFile: ChosenFile | undefined, newFile: ChosenFile): boolean => {
    const { source, nominalPath } = newFile;
    if (oldFile?.source !== source || oldFile.nominalPath !== nominalPath || hasChanged(source)) return false;
    const recipe = after.transformer.recipe(newFile);
    return recipe !== undefined && recipe === before.transformer.recipe(oldFile);
  };
  const suspects = new Set<string>();
  if (before.choice === after.choice) {
    after.choice.forEach((file, path) => {
      if (hasChanged(file.source) || after.transformer.pipeline.recipe(file) === undefined) suspects.add(path);
    });
    return suspects;
  }
  for (const [path, file] of after.choice) if (!isSame(before.choice.get(path), file)) suspects.add(path);
  for (const path of before.choice.keys()) if (!after.choice.has(path)) suspects.add(path);
  return suspects;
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
