/** What a pull request does to the base branch, and whose changes it undoes. */
import type { Commit } from "../../git/commit.ts";
import { changedPaths, sameEntry } from "../../git/listing.ts";
import type { FileChanges } from "../../github/description.ts";
import { isSameFolder } from "../identity.ts";
import type { Base } from "../state.ts";
import { isUntouched } from "../trailers.ts";
import { SEARCH_DEPTH, type Workbench } from "../workbench.ts";
import { notCarried } from "./carried.ts";
import { deliveredFiles, findLastSync, isAsDelivered, type LastSync } from "./last-sync.ts";
import type { Observation } from "./observe.ts";

export interface Findings {
  readonly lastSync: LastSync | undefined;
  readonly files: FileChanges;
  /** The paths that were changed on the base since the last sync, and that merging changes again. */
  readonly drift: readonly string[];
  /** What merging overwrites or deletes where no sync of this app is on record to tell drift by. */
  readonly unexplained: readonly string[];
  /** Where the last sync went, if that is not where this one goes. Empty for the root. */
  readonly formerFolder?: string | undefined;
}

export async function survey(observation: Observation): Promise<Findings> {
  const { delivery, bench, state } = observation;
  const { app, sender } = delivery;
  const { base, branch } = state;
  const goal = branch.kind === "live" ? branch.goal : base.desired;
  const paths = changedPaths(base.files, goal);
  const files = {
    added: paths.filter((path) => !base.files.has(path)),
    changed: paths.filter((path) => base.files.has(path) && goal.has(path)),
    removed: paths.filter((path) => !goal.has(path)),
  };
  if (delivery.letter) return { lastSync: undefined, files, drift: [], unexplained: [] };
  const lastSync = await findLastSync(observation);
  const overwritten = [...files.changed, ...files.removed];
  if (!lastSync || !isSameFolder(delivery, lastSync)) {
    return { lastSync, files, drift: [], unexplained: overwritten, formerFolder: lastSync && (lastSync.path ?? "") };
  }
  // Only the Base Project's history tells a renamed app from one that takes over another's repository.
  const isSameApp = lastSync.app === app || (await sender.wasRenamed(lastSync.app, lastSync.source));
  const unexplained = isSameApp ? [] : overwritten;
  if (isAsDelivered(bench, state, lastSync)) return { lastSync, files, drift: [], unexplained };
  const delivered = await deliveredFiles(bench, sender.history, lastSync);
  // Reviewers may change preserved paths, which are the target's own.
  const isReverted = (path: string): boolean => !sameEntry(base.files.get(path), base.desired.get(path));
  // If what we delivered cannot be had, any change may be someone's.
  const isTheirs = (path: string): boolean => !delivered || !sameEntry(base.files.get(path), delivered.get(path));
  const changed = paths.filter((path) => isReverted(path) && isTheirs(path));
  const drift = delivered ? await notCarried(observation, lastSync.source, delivered, changed) : changed;
  return { lastSync, files, drift, unexplained };
}

/** The latest commit of the base that changed each drifted path. */
export async function blame(bench: Workbench, base: Base, { drift, lastSync }: Findings): Promise<Map<string, Commit>> {
  const { clone } = bench;
  const { graph } = clone;
  const culprits = new Map<string, Commit>();
  const { tip } = base;
  if (!tip || !lastSync) return culprits;
  const floor = graph.has(lastSync.head) ? bench.recordedIn(graph.log(lastSync.head))[0]?.trailers.base : undefined;
  const examined = new Set<string>();
  const unexamined = (): Commit[] =>
    graph
      .log(tip)
      .filter(
        ({ id, parents }) => !examined.has(id) && parents.length === 1 && parents.every((parent) => graph.has(parent)),
      );
  while (drift.some((path) => !culprits.has(path))) {
    const hasReachedFloor = (): boolean =>
      floor !== undefined && graph.reaches(tip, floor) && graph.isWhole(tip, floor);
    await clone.deepenUntil(() => unexamined().length > 0 || hasReachedFloor(), SEARCH_DEPTH.possible);
    const commits = unexamined();
    if (commits.length === 0) break;
    const differences = await clone.scratch.differences(
      new Map(commits.map(({ id, parents }) => [id, parents[0] as string])),
    );
    for (const commit of commits) {
      examined.add(commit.id);
      if (bench.recordedIn([commit]).some(isUntouched)) continue;
      for (const path of differences.get(commit.id) ?? []) if (!culprits.has(path)) culprits.set(path, commit);
    }
  }
  return culprits;
}
