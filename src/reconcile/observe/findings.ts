/** What a pull request does to the base branch, and whose changes it undoes. */
import type { Commit } from "../../git/commit.ts";
import type { SourceHistory } from "../../git/history.ts";
import { changedPaths, filterListing, type Listing, sameEntry, treeId } from "../../git/listing.ts";
import type { FileChanges } from "../../github/description.ts";
import type { Delivery } from "../delivery.ts";
import type { Base, TargetState } from "../state.ts";
import { isUntouched, type Recorded } from "../trailers.ts";
import { SEARCH_DEPTH, type Workbench } from "../workbench.ts";
import { latestEjection } from "./baseline.ts";
import type { Observation } from "./observe.ts";

export interface Findings {
  readonly lastSync: LastSync | undefined;
  readonly files: FileChanges;
  /** The paths that were changed on the base since the last sync, and that merging changes again. */
  readonly drift: readonly string[];
  /** What merging overwrites where the base has the app's code, and no sync is on record to tell drift by. */
  readonly unexplained: readonly string[];
}

/** The ejection that was merged last. */
export interface LastSync {
  readonly source: string;
  readonly tree: string;
  /** A commit whose history ends with it. */
  readonly head: string;
}

export async function survey({ app, sender }: Delivery, { host, bench, state }: Observation): Promise<Findings> {
  const { base, branch } = state;
  const goal = branch.kind === "live" ? branch.goal : base.desired;
  const paths = changedPaths(base.files, goal);
  const files = {
    added: paths.filter((path) => !base.files.has(path)),
    changed: paths.filter((path) => base.files.has(path) && goal.has(path)),
    removed: paths.filter((path) => !goal.has(path)),
  };
  const lastSync = host.lastMerged(bench, state) ?? (await lastRecorded(bench, state.base));
  if (!lastSync) {
    const hasApp = [...base.files.keys()].some((path) => path.startsWith(`lib/${app}/`));
    return { lastSync, files, drift: [], unexplained: hasApp ? [...files.changed, ...files.removed] : [] };
  }
  if (isAsDelivered(bench, state, lastSync)) return { lastSync, files, drift: [], unexplained: [] };
  const delivered = await deliveredFiles(bench, sender.history, lastSync);
  // Reviewers may change preserved paths, which are the target's own.
  const isReverted = (path: string): boolean => !sameEntry(base.files.get(path), base.desired.get(path));
  // If what we delivered cannot be had, any change may be someone's.
  const isTheirs = (path: string): boolean => !delivered || !sameEntry(base.files.get(path), delivered.get(path));
  return { lastSync, files, drift: paths.filter((path) => isReverted(path) && isTheirs(path)), unexplained: [] };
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

async function lastRecorded(bench: Workbench, base: Base): Promise<LastSync | undefined> {
  const found = base.tip ? await newestRecorded(bench, base.tip) : undefined;
  return found && { ...found.trailers, head: found.commit.id };
}

/** The quick answer, which needs no history: less its preserved paths, the base is an ejection that we know. */
function isAsDelivered(bench: Workbench, { base, past }: TargetState, lastSync: LastSync): boolean {
  return [lastSync.tree, past[0]?.marker?.tree].includes(ejectedPartOf(bench, base.files));
}

function ejectedPartOf({ desired }: Workbench, files: Listing): string {
  return treeId(filterListing(files, (path) => desired.files.has(path) || !desired.isPreserved(path)));
}

/** Where reviewers rewrote our commit, the merged branch is no record of it, so its source is ejected again. */
async function deliveredFiles(
  bench: Workbench,
  history: SourceHistory,
  lastSync: LastSync,
): Promise<Listing | undefined> {
  const recorded = await filesOnRecord(bench, history, lastSync);
  if (recorded) return recorded;
  const earlier = await bench.ejectEarlier(lastSync.source);
  return earlier?.tree === lastSync.tree ? earlier.files : undefined;
}

async function filesOnRecord(
  bench: Workbench,
  history: SourceHistory,
  { head, tree, source }: LastSync,
): Promise<Listing | undefined> {
  const { clone } = bench;
  if (!(await clone.tryToFetch(head))) return undefined;
  const found = await newestRecorded(bench, head);
  // If it is a merge of ours, the ejection is in its second parent.
  const parents = found && !isUntouched(found) ? found.commit.parents.slice(1) : [];
  await clone.fetch(parents);
  const commits = found ? [found.commit, ...parents.map((id) => clone.graph.get(id))] : [];
  const ejection = await latestEjection(bench, commits);
  // The marker may lag behind the branch, but a commit that is older than the marker is of an earlier sync.
  const recorded = found?.trailers.source ?? source;
  if (ejection && (recorded === source || !(await history.isAncestor(recorded, source)))) return ejection.files;
  const files = await clone.files(head);
  return ejectedPartOf(bench, files) === tree ? files : undefined;
}

async function newestRecorded(bench: Workbench, tip: string): Promise<Recorded | undefined> {
  const { clone } = bench;
  const newest = (): Recorded | undefined => bench.recordedIn(clone.graph.log(tip))[0];
  // A newer one may lie behind a merge that has not been followed yet.
  const isSettled = (found = newest()): boolean => found !== undefined && clone.graph.isWhole(tip, found.commit.id);
  await clone.deepenUntil(isSettled, SEARCH_DEPTH.possible);
  return newest();
}
