/** Which ejection was merged last, and what it held. */
import type { Commit } from "../../git/commit.ts";
import type { SourceHistory } from "../../git/history.ts";
import { filterListing, type Listing, treeId } from "../../git/listing.ts";
import type { PullRequest } from "../../github/pull-requests.ts";
import type { Signature } from "../identity.ts";
import type { TargetState } from "../state.ts";
import { isUntouched } from "../trailers.ts";
import { SEARCH_DEPTH, type Workbench } from "../workbench.ts";
import { latestEjection } from "./baseline.ts";
import type { Observation } from "./observe.ts";

export interface LastSync extends Signature {
  readonly source: string;
  readonly tree: string;
  /** A commit whose history ends with it. */
  readonly head: string;
}

export async function findLastSync({ delivery, host, bench, state }: Observation): Promise<LastSync | undefined> {
  const { base, past } = state;
  const known = host.lastMerged(bench, state);
  if (known?.app === delivery.app || !base.tip) return known;
  // It may have come from a branch or to a base of another name. What counts is that the base has its commit.
  const pulls = [...(await host.pulls.fromAnyBranch()), ...past].filter(
    ({ mergeCommit, marker }) => mergeCommit && marker,
  );
  const syncOf = (pull: PullRequest | undefined): LastSync | undefined =>
    pull?.marker && { ...pull.marker, head: pull.head };
  const merged = new Map(pulls.map((pull) => [pull.mergeCommit, pull]));
  const read = (commit: Commit): LastSync | undefined => syncOf(merged.get(commit.id)) ?? syncIn(bench, commit);
  const inHistory = await newestBehind(bench, base.tip, read);
  return inHistory ?? syncOf(pulls.find((pull) => pull.base === base.name)) ?? known;
}

/** By commits alone, for a checkout. `tip` must have been fetched. */
export function recordedSync(bench: Workbench, tip: string): Promise<LastSync | undefined> {
  return newestBehind(bench, tip, (commit) => syncIn(bench, commit));
}

function syncIn(bench: Workbench, commit: Commit): LastSync | undefined {
  const trailers = bench.trailersOf(commit);
  return trailers && { ...trailers, head: commit.id };
}

/** The quick answer, which needs no history: less its preserved paths, the base is an ejection that we know. */
export function isAsDelivered(bench: Workbench, { base, past }: TargetState, lastSync: LastSync): boolean {
  return [lastSync.tree, past[0]?.marker?.tree].includes(ejectedPartOf(bench, base.files));
}

function ejectedPartOf({ desired }: Workbench, files: Listing): string {
  return treeId(filterListing(files, (path) => desired.files.has(path) || !desired.isPreserved(path)));
}

/** Where reviewers rewrote our commit, the merged branch is no record of it, so its source is ejected again. */
export async function deliveredFiles(
  bench: Workbench,
  history: SourceHistory,
  lastSync: LastSync,
): Promise<Listing | undefined> {
  const recorded = await filesOnRecord(bench, history, lastSync);
  if (recorded) return recorded;
  const earlier = await bench.ejectEarlier(lastSync.source, lastSync.app);
  return earlier?.tree === lastSync.tree ? earlier.files : undefined;
}

async function filesOnRecord(
  bench: Workbench,
  history: SourceHistory,
  { head, tree, source }: LastSync,
): Promise<Listing | undefined> {
  const { clone } = bench;
  if (!(await clone.tryToFetch(head))) return undefined;
  const found = await newestBehind(bench, head, (commit) => bench.recordedIn([commit])[0]);
  // If it is a merge of ours, the ejection is in its second parent.
  const parents = found && !isUntouched(found) ? found.commit.parents.slice(1) : [];
  await clone.fetch(parents);
  const commits = found ? [found.commit, ...parents.map((id) => clone.graph.get(id))] : [];
  const ejection = await latestEjection(bench, commits);
  // The marker may lag behind the branch, but a commit that is older than the marker is of an earlier sync.
  const recorded = found?.trailers.source ?? source;
  if (
    ejection &&
    (recorded === source || found?.trailers.tree === tree || !(await history.isAncestor(recorded, source)))
  )
    return ejection.files;
  const files = await clone.files(head);
  return ejectedPartOf(bench, files) === tree ? files : undefined;
}

/** What `read` makes of the newest commit in the history of `tip` that it makes anything of. */
async function newestBehind<Found>(
  { clone }: Workbench,
  tip: string,
  read: (commit: Commit) => Found | undefined,
): Promise<Found | undefined> {
  const newest = (): Commit | undefined => clone.graph.log(tip).find(read);
  // A newer one may lie behind a merge that has not been followed yet.
  const isSettled = (found = newest()): boolean => found !== undefined && clone.graph.isWhole(tip, found.id);
  await clone.deepenUntil(isSettled, SEARCH_DEPTH.possible);
  const found = newest();
  return found && read(found);
}
