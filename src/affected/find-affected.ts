import { preload } from "../git/object-store.ts";
import type { Snapshot } from "../git/snapshot.ts";
import type { BaseProject } from "../project/base-project.ts";
import { summarize, UserError } from "../support/problem.ts";
import { compareApp } from "./compare-app.ts";
import { loadEarlierProject } from "./earlier-project.ts";
import { underSameRules } from "./same-rules.ts";

/** A larger change may well lie in files that no app gets. */
const MOST_READ_AHEAD = 500;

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
  readChanges(before, project.snapshot);
  const compareWith = (earlier: BaseProject | UserError): Affected => {
    const earlierApps = earlier instanceof UserError ? project.layout.appsIn(before) : earlier.appNames;
    const reasonsOf = (name: string): string[] =>
      earlier instanceof UserError
        ? [`the configuration at ${before.commit?.slice(0, 7)} is missing or broken: ${summarize(earlier.problem)}`]
        : compareApp(earlier, project, name);
    return {
      apps: names.map((name) => ({ name, reasons: reasonsOf(name) })).filter(({ reasons }) => reasons.length > 0),
      removed: earlierApps.filter((name) => !project.manifests.has(name)),
    };
  };
  return underSameRules(project, before, compareWith) ?? compareWith(await loadEarlierProject(before));
}

/** One request to git for both sides, where each app would make two. */
function readChanges(before: Snapshot, after: Snapshot): void {
  const paths = [...after.changedSince(before)];
  if (paths.length > MOST_READ_AHEAD) return;
  preload(paths.flatMap((path) => [before, after].flatMap(({ files }) => files.get(path) ?? [])));
}
