/** Tells reviewers' work from ours, by working out what a branch would hold without them. */
import type { Commit } from "../git/commit.ts";
import { type Listing, sameListing, treeId } from "../git/listing.ts";
import type { Session } from "./job.ts";
import { merge } from "./merging.ts";
import { isUntouched, recordedIn, type Trailers, trailersOf } from "./trailers.ts";

export interface Baseline {
  readonly files: Listing;
  /** A commit of the branch with its latest ejection and nothing else. The next ejection is committed on it. */
  readonly anchor: string | undefined;
}

/** An ejection that is found in a history. */
interface Delivery {
  readonly files: Listing;
  /** The commit that holds it. */
  readonly commit: string;
  /** The commit that `files` stand on: `commit` itself, or the base from before someone rewrote that. */
  readonly origin: string;
}

/** `mergedHeads` are the tips of merged pull requests: what reviewers did before those is theirs no longer. */
export async function findBaseline(
  session: Session,
  tip: string,
  base: string,
  mergedHeads: readonly string[],
): Promise<Baseline> {
  const { clone } = session;
  const { graph } = clone;
  const joins = graph.joins(tip, base);
  const delivery = await latestDelivery(session, graph.log(tip, base), mergedHeads);
  if (!delivery) return { files: await clone.files(joins[0]?.id), anchor: joins[0]?.id };

  // Each "Update branch" since then is replayed on its own, as git did it.
  let { files, origin: last } = delivery;
  for (const { id } of joins.toReversed()) {
    if (graph.reaches(delivery.origin, id) || graph.reaches(last, id)) continue;
    const common = graph.mergeBases(last, id)[0] ?? (last === delivery.commit ? undefined : last);
    files = await takeInBase(session, files, await clone.files(common), await clone.files(id), await clone.files(tip));
    last = id;
  }
  const isAnchor = delivery.origin === delivery.commit || sameListing(files, await clone.files(delivery.commit));
  return { files, anchor: isAnchor ? delivery.commit : undefined };
}

/** The newest ejection among `commits`, which are given newest first. */
export async function latestDelivery(
  session: Session,
  commits: readonly Commit[],
  mergedHeads: readonly string[] = [],
): Promise<Delivery | undefined> {
  const { clone, app } = session;
  const untouched = recordedIn(commits, app).filter(isUntouched);
  const held = async ({ id }: Commit): Promise<Delivery> => ({ files: await clone.files(id), commit: id, origin: id });
  for (const commit of commits) {
    if (mergedHeads.includes(commit.id)) return held(commit);
    const trailers = trailersOf(commit, app);
    if (!trailers) continue;
    // A merge of ours names the result that its second parent holds.
    const holder = untouched.find((candidate) => candidate.commit.tree === trailers.result);
    // An incoming branch that was merged in later has a shorter history, and so stands further down the list.
    const later = untouched.find(
      ({ commit: other }) => !clone.graph.reaches(commit.id, other.id) && other.time >= (holder?.commit.time ?? 0),
    );
    const newest = later ?? holder;
    if (newest) return held(newest.commit);
    const files = await rebuild(session, trailers);
    if (files && trailers.base) return { files, commit: commit.id, origin: trailers.base };
  }
  return undefined;
}

/** What a commit of ours held before someone amended, rebased or squashed it. */
async function rebuild(
  { clone, desired, ejectEarlier }: Session,
  { base, source, result }: Trailers,
): Promise<Listing | undefined> {
  if (!base || !(await clone.tryToFetch(base))) return undefined;
  const baseFiles = await clone.files(base);
  const today = desired.over(baseFiles);
  if (treeId(today) === result) return today;
  const earlier = (await ejectEarlier(source))?.over(baseFiles);
  return earlier && treeId(earlier) === result ? earlier : undefined;
}

/** A reviewer who settled a conflict by taking the base's side added no work of their own. */
async function takeInBase(
  session: Session,
  ours: Listing,
  base: Listing,
  theirs: Listing,
  tip: Listing,
): Promise<Listing> {
  const merged = await merge(session, { base, ours, theirs });
  const files = new Map(merged.files);
  for (const path of merged.conflicts) {
    const entry = theirs.get(path);
    if (entry?.id !== tip.get(path)?.id) continue;
    if (entry) files.set(path, entry);
    else files.delete(path);
  }
  return files;
}
