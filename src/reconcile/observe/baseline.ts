/** Tells reviewers' work from ours, by working out what a branch would hold without them. */
import type { Commit } from "../../git/commit.ts";
import { type Listing, sameListing, treeId } from "../../git/listing.ts";
import { merge } from "../merging.ts";
import { isUntouched, type Trailers } from "../trailers.ts";
import type { Workbench } from "../workbench.ts";

export interface Baseline {
  readonly files: Listing;
  /** A commit of the branch with its latest ejection and nothing else. The next ejection is committed on it. */
  readonly anchor: string | undefined;
}

/** An ejection that is found in a history. */
interface FoundEjection {
  readonly files: Listing;
  /** The commit that holds it. */
  readonly commit: string;
  /** The commit that `files` stand on: `commit` itself, or the base from before someone rewrote that. */
  readonly footing: string;
}

/** `mergedHeads` are the tips of merged pull requests: what reviewers did before those is theirs no longer. */
export async function findBaseline(
  bench: Workbench,
  tip: string,
  base: string,
  mergedHeads: readonly string[],
): Promise<Baseline> {
  const { clone } = bench;
  const { graph } = clone;
  const joins = graph.joins(tip, base);
  const ejection = await latestEjection(bench, graph.log(tip, base), mergedHeads);
  if (!ejection) return { files: await clone.files(joins[0]?.id), anchor: joins[0]?.id };

  // Each "Update branch" since then is replayed on its own, as git did it.
  let { files, footing: last } = ejection;
  for (const { id } of joins.toReversed()) {
    if (graph.reaches(ejection.footing, id) || graph.reaches(last, id)) continue;
    const common = graph.mergeBases(last, id)[0] ?? (last === ejection.commit ? undefined : last);
    files = await takeInBase(bench, files, await clone.files(common), await clone.files(id), await clone.files(tip));
    last = id;
  }
  const isAnchor = ejection.footing === ejection.commit || sameListing(files, await clone.files(ejection.commit));
  return { files, anchor: isAnchor ? ejection.commit : undefined };
}

/** The newest ejection among `commits`, which are given newest first. */
export async function latestEjection(
  bench: Workbench,
  commits: readonly Commit[],
  mergedHeads: readonly string[] = [],
): Promise<FoundEjection | undefined> {
  const { clone } = bench;
  const untouched = bench.recordedIn(commits).filter(isUntouched);
  const held = async ({ id }: Commit): Promise<FoundEjection> => ({
    files: await clone.files(id),
    commit: id,
    footing: id,
  });
  for (const commit of commits) {
    if (mergedHeads.includes(commit.id)) return held(commit);
    const trailers = bench.trailersOf(commit);
    if (!trailers) continue;
    // A merge of ours names the result that its second parent holds.
    const holder = untouched.find((candidate) => candidate.commit.tree === trailers.result);
    // An incoming branch that was merged in later has a shorter history, and so stands further down the list.
    const later = untouched.find(
      ({ commit: other }) => !clone.graph.reaches(commit.id, other.id) && other.time >= (holder?.commit.time ?? 0),
    );
    const newest = later ?? holder;
    if (newest) return held(newest.commit);
    const files = await rebuild(bench, trailers);
    if (files && trailers.base) return { files, commit: commit.id, footing: trailers.base };
  }
  return undefined;
}

/** What a commit of ours held before someone amended, rebased or squashed it. */
async function rebuild(
  { clone, desired, ejectEarlier }: Workbench,
  { app, base, source, result }: Trailers,
): Promise<Listing | undefined> {
  if (!base || !(await clone.tryToFetch(base))) return undefined;
  const baseFiles = await clone.files(base);
  const today = desired.over(baseFiles);
  if (treeId(today) === result) return today;
  const earlier = (await ejectEarlier(source, app))?.over(baseFiles);
  return earlier && treeId(earlier) === result ? earlier : undefined;
}

/** A reviewer who settled a conflict by taking the base's side added no work of their own. */
async function takeInBase(
  bench: Workbench,
  ours: Listing,
  base: Listing,
  theirs: Listing,
  tip: Listing,
): Promise<Listing> {
  const merged = await merge(bench, { base, ours, theirs });
  const files = new Map(merged.files);
  for (const path of merged.conflicts) {
    const entry = theirs.get(path);
    if (entry?.id !== tip.get(path)?.id) continue;
    if (entry) files.set(path, entry);
    else files.delete(path);
  }
  return files;
}
