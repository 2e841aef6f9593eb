import type { FileTree } from "../git/blob.ts";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import { distinctProblems, ErrorCollector, type Problem } from "../support/problem.ts";
import { checkPaths } from "./check-paths.ts";
import { checkSources } from "./check-sources.ts";
import { type Choice, type ChosenFile, chooseFiles } from "./choose-files.ts";
import { addGitFiles } from "./git-files.ts";
import type { Draft } from "./origins/draft.ts";
import { warnOfOverrides } from "./overrides.ts";
import { type EjectedFile, Transformer } from "./transform.ts";

const REMARKS: ReadonlySet<Problem["code"]> = new Set(["copied-fence", "loose-comma"] as const);

export type EjectedTree = FileTree<EjectedFile>;

export interface Ejection {
  readonly files: EjectedTree;
  readonly warnings: readonly Problem[];
}

/** An app's codebase before `after_eject`. */
export interface EjectedApp extends Ejection {
  readonly project: BaseProject;
  readonly app: ResolvedApp;
  readonly choice: Choice;
  /** Warnings about what a project may well mean to do. Only `check` shows them. */
  readonly remarks: readonly Problem[];
  /** The way from its source to the file at `path`, worked out anew. Nothing for a file that no step sees. */
  draftOf(path: string): Draft | undefined;
}

/** It reads the snapshot and nothing else. */
export function ejectApp(
  project: BaseProject,
  app: ResolvedApp,
  choice: Choice = chooseFiles(project, app),
): EjectedApp {
  const errors = new ErrorCollector();
  const ejected = ejectWhatCanBe(project, app, choice, errors);
  errors.throwIfAny();
  return ejected;
}

/** Goes on after an error, so that one does not hide the others. The result lacks the files that failed. */
export function ejectWhatCanBe(
  project: BaseProject,
  app: ResolvedApp,
  choice: Choice,
  errors: ErrorCollector,
): EjectedApp {
  const [warnings, remarks]: [Problem[], Problem[]] = [[], []];
  const warn = (warning: Problem): void => void (REMARKS.has(warning.code) ? remarks : warnings).push(warning);
  errors.attempt(() => checkPaths(choice, warn));
  errors.attempt(() => checkSources(project, app, choice));
  warnOfOverrides(project, choice, warn);
  const transformer = new Transformer(project, app, choice, warn);
  const files = transformAll(project, transformer, choice, errors);
  errors.attempt(() => transformer.pipeline.finish(choice, files));
  errors.attempt(() => addGitFiles(files, project.snapshot, choice));
  const draftOf = (path: string): Draft | undefined => {
    const file = choice.get(path);
    return file && transformer.pipeline.draft(file);
  };
  return { project, app, files, choice, draftOf, remarks, warnings: distinctProblems(warnings) };
}

export function transformAll(
  { snapshot }: BaseProject,
  transformer: Transformer,
  files: ReadonlyMap<string, ChosenFile>,
  errors: ErrorCollector,
): Map<string, EjectedFile> {
  snapshot.preload(Array.from(files.values(), ({ source }) => source));
  const ejected = new Map<string, EjectedFile>();
  for (const [path, file] of files) errors.attempt(() => ejected.set(path, transformer.transform(file)));
  return ejected;
}

/** Chooses the files of several apps, and reads them with one request to git where each app would make its own. */
export function readAhead(project: BaseProject, names: readonly string[]): Map<string, Choice> {
  const choices = new Map<string, Choice>();
  if (project.blueprint.ejectWith) return choices;
  // Each app reports its own errors when its turn comes.
  const ignored = new ErrorCollector();
  for (const name of names) ignored.attempt(() => choices.set(name, chooseFiles(project, project.app(name))));
  const sources = new Set<string>();
  for (const choice of choices.values()) for (const { source } of choice.values()) sources.add(source);
  project.snapshot.preload([...sources], { ifThereIsRoom: true });
  return choices;
}
