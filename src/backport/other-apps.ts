/** What a patch does to the apps that did not ask for it. */
import { isKnownToDiffer } from "../affected/compare-app.ts";
import { checkPaths } from "../eject/check-paths.ts";
import { type Choice, chooseFiles } from "../eject/choose-files.ts";
import { ejectApp } from "../eject/eject-app.ts";
import type { BaseProject } from "../project/base-project.ts";
import { ErrorCollector, summarize, UserError } from "../support/problem.ts";
import type { Refusal } from "./amendment.ts";

/** Those of `names` whose codebases change. No app that could be ejected may fail afterwards. */
export function affectedAmong(before: BaseProject, after: BaseProject, names: readonly string[]): string[] | Refusal {
  const changed = after.snapshot.changedSince(before.snapshot);
  const addsPaths = [...changed].some((path) => !before.snapshot.has(path));
  const affected: string[] = [];
  for (const name of names) {
    const differs = isKnownToDiffer(before, after, name);
    if (differs === false) continue;
    const choiceIn = (project: BaseProject): Choice => chooseFiles(project, project.app(name));
    const faultIn = (project: BaseProject): UserError | undefined =>
      faultOf(() => {
        // A comparison that succeeds has built all that could fail, but has not looked at the paths.
        if (differs === undefined) ejectApp(project, project.app(name));
        else if (addsPaths) checkPaths(choiceIn(project), () => undefined);
      });
    const fault = faultIn(after);
    if (fault && !faultIn(before))
      return { reason: `${name} could no longer be ejected (${summarize(fault.problem)})` };
    const getsChange = (project: BaseProject): boolean =>
      new ErrorCollector().attempt(() => [...choiceIn(project).values()].some(({ source }) => changed.has(source))) ??
      true;
    // An app that fails with or without the patch can be judged only by its files.
    if (differs || [before, after].some(getsChange)) affected.push(name);
  }
  return affected;
}

function faultOf(work: () => void): UserError | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}
