import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import type { Packages } from "../../project/packages.ts";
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

const packageFiles = new WeakMap<Packages, ReadonlySet<string>>();

export function pruningStep(
  { packages, snapshot }: BaseProject,
  app: ResolvedApp,
  { choice, earlier, warn }: PruningContext,
): Step {
  const paths = remember(packageFiles, packages, () => new Set(packages.files));
  let chosen: Map<string, ChosenFile> | undefined;
  const files = (): Map<string, ChosenFile> => {
    chosen ??= new Map(
      [...choice.values()].flatMap((file) => (paths.has(file.nominalPath) ? [[file.nominalPath, file]] : [])),
    );
    return chosen;
  };
  let isPredictable: boolean | undefined;
  const texts = new Map<string, string | undefined>();
  const textOf = (path: string): string | undefined =>
    remember(texts, path, () => (files().has(path) ? earlier.draft(files().get(path) as ChosenFile)?.text : undefined));
  const prune = packages.pruner(app, warn);
  const inputs = sameInputs(() => [
    packages.inputs(app),
    [...files()].map(([path, file]) => [path, snapshot.files.get(file.source)?.blob.id, earlier.recipe(file)]),
  ]);
  return {
    name: "pruning",
    mayApply: ({ nominalPath }) => paths.has(nominalPath),
    inputs: () => {
      isPredictable ??= [...files().values()].every((file) => earlier.recipe(file) !== undefined);
      return isPredictable ? inputs() : undefined;
    },
    apply: ({ nominalPath }, { text }) => prune(nominalPath, text, textOf),
  };
}
