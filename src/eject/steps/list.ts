import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import type { Warn } from "../../support/problem.ts";
import type { Choice } from "../choose-files.ts";
import { FenceStep } from "./fences.ts";
import { modifySteps } from "./modify.ts";
import { Pipeline } from "./pipeline.ts";
import { pruningStep } from "./pruning.ts";
import { renamingStep } from "./renaming.ts";
import { templateStep } from "./template.ts";

/** Every transformation, in the order in which they run. */
export function pipelineFor(project: BaseProject, app: ResolvedApp, choice: Choice, warn: Warn): Pipeline {
  const fences = new FenceStep(project, app, warn);
  const usersOwn = [templateStep(project, app), ...modifySteps(project, app, fences)];
  return new Pipeline(project.snapshot, [
    ...usersOwn,
    pruningStep(project, app, { choice, earlier: new Pipeline(project.snapshot, usersOwn), warn }),
    fences,
    renamingStep(project, app),
  ]);
}
