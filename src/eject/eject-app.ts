import type { FileTree } from "../git/blob.ts";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import { distinctProblems, ErrorCollector, type Problem } from "../support/problem.ts";
import { checkPaths } from "./check-paths.ts";
import { type Choice, type ChosenFile, chooseFiles, isVerbatim } from "./choose-files.ts";
import { addGitFiles } from "./git-files.ts";
import { warnOfMovedOriginals } from "./overrides.ts";
import { type EjectedFile, Transformer } from "./transform.ts";

export type EjectedTree = FileTree<EjectedFile>;

export interface Ejection {
  readonly files: EjectedTree;
  readonly warnings: readonly Problem[];
}

/** Kept from `readAhead` until the app's turn. */
const chosenAhead = new WeakMap<ResolvedApp, Choice>();

/** An app's codebase before `after_eject`. It reads the snapshot and nothing else. */
export function ejectApp(project: BaseProject, app: ResolvedApp): Ejection & { readonly choice: Choice } {
  const warnings: Problem[] = [];
  const warn = (warning: Problem): void => void warnings.push(warning);
  const choice = chosenAhead.get(app) ?? chooseFiles(project, app);
  chosenAhead.delete(app);
  checkPaths(choice, warn);
  warnOfMovedOriginals(project, choice, warn);
  const transformer = new Transformer(project, app, warn);
  const files = transformAll(project, transformer, [...choice]);
  transformer.fences.checkSlotsExist();
  addGitFiles(files, project.snapshot, choice);
  return { files, choice, warnings: distinctProblems(warnings) };
}

/** `files` must include all that modifiers select. */
export function transformAll(
  project: BaseProject,
  transformer: Transformer,
  files: readonly (readonly [string, ChosenFile])[],
): Map<string, EjectedFile> {
  project.snapshot.preload(files.filter(([, file]) => !isVerbatim(file)).map(([, file]) => file.source));
  const errors = new ErrorCollector();
  const ejected = new Map<string, EjectedFile>();
  for (const [path, file] of files) errors.attempt(() => ejected.set(path, transformer.transform(file)));
  errors.attempt(() => transformer.checkModifiersApplied());
  errors.throwIfAny();
  return ejected;
}

/** Before ejecting several apps: reads their files with one request to git, where each app would make its own. */
export function readAhead(project: BaseProject, names: readonly string[]): void {
  if (project.blueprint.ejectWith) return;
  // Each app reports its own errors when its turn comes.
  const ignored = new ErrorCollector();
  const sources = new Set<string>();
  for (const name of names) {
    ignored.attempt(() => {
      const app = project.app(name);
      const choice = chooseFiles(project, app);
      chosenAhead.set(app, choice);
      for (const file of choice.values()) if (!isVerbatim(file)) sources.add(file.source);
    });
  }
  project.snapshot.preload([...sources], { ifThereIsRoom: true });
}
