import type { Snapshot } from "../git/snapshot.ts";
import { appFolders } from "../load/find-configuration.ts";
import { loadProject } from "../load/load-project.ts";
import type { BaseProject } from "../project/base-project.ts";
import { summarize, UserError } from "../support/problem.ts";
import { compareApp } from "./compare-app.ts";

export interface AffectedApp {
  readonly name: string;
  readonly reasons: readonly string[];
}

export interface Affected {
  readonly apps: readonly AffectedApp[];
  /** Apps that only the earlier snapshot has. */
  readonly removed: readonly string[];
}

/** Which of `names` get another codebase, or another delivery, in `project` than they got in `before`. */
export async function findAffected(
  project: BaseProject,
  before: Snapshot,
  names: readonly string[] = project.appNames,
): Promise<Affected> {
  const removed = appFolders(before).filter((name) => !project.manifests.has(name));
  const reasonsOf = await loadProject(before).then(
    (earlier) => (name: string) => compareApp(earlier, project, name),
    (error: unknown) => {
      if (!(error instanceof UserError)) throw error;
      return () => [
        `the configuration at ${before.commit?.slice(0, 7)} is missing or broken: ${summarize(error.problem)}`,
      ];
    },
  );
  const apps = names.map((name) => ({ name, reasons: reasonsOf(name) })).filter(({ reasons }) => reasons.length > 0);
  return { apps, removed };
}
