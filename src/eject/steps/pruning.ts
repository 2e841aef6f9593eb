import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import { remember } from "../../support/collections.ts";
import type { Warn } from "../../support/problem.ts";
import type { Choice, ChosenFile } from "../choose-files.ts";
import type { Pipeline } from "./pipeline.ts";
import { type Step, sameInputs } from "./step.ts";

interface PruningContext {
  readonly choice: Choice;
  /** The steps before this one. A lock follows its package files, with whatever those steps did to them. */
  readonly earlier: Pipeline;
  readonly warn: Warn;
}

export function pruningStep(
  { packages, snapshot }: BaseProject,
  app: ResolvedApp,
  { choice, earlier, warn }: PruningContext,
): Step {
  const paths = new Set(packages.files);
  const files = new Map<string, ChosenFile>();
  for (const file of choice.values()) if (paths.has(file.nominalPath)) files.set(file.nominalPath, file);
  const texts = new Map<string, string | undefined>();
  const textOf = (path: string): string | undefined =>
    remember(texts, path, () => (files.has(path) ? earlier.draft(files.get(path) as ChosenFile)?.text : undefined));
  const prune = packages.pruner(app, warn);
  const inputs = sameInputs(() => [
    packages.inputs(app),
    [...files].map(([path, file]) => [path, snapshot.files.get(file.source)?.blob.id, earlier.recipe(file)]),
  ]);
  return {
    name: "pruning",
    mayApply: ({ nominalPath }) => paths.has(nominalPath),
    inputs: () => ([...files.values()].some((file) => earlier.recipe(file) === undefined) ? undefined : inputs()),
    apply: ({ nominalPath }, { text }) => prune(nominalPath, text, textOf),
  };
}
