import { changedPaths } from "../git/listing.ts";
import type { PullRequest } from "../github/pull-requests.ts";
import { findBaseline } from "./baseline.ts";
import { SEARCH_DEPTH, type Session } from "./job.ts";
import { merge, mergesTo } from "./merging.ts";
import type { Base, Branch, LiveBranch } from "./state.ts";
import { recordedIn, trailersOf } from "./trailers.ts";

interface Sighting {
  readonly tip: string;
  readonly base: Base & { readonly tip: string };
  /** The branch's pull requests, open or not. */
  readonly pulls: readonly PullRequest[];
}

/** Whose the branch of our name is, and what is on it. */
export async function observeBranch(session: Session, sighting: Sighting): Promise<Branch> {
  const { clone, app, target } = session;
  const { graph } = clone;
  const { tip, base, pulls } = sighting;
  const open = pulls.find(({ state }) => state === "open");
  const ended = open ? [] : pulls.filter(({ head }) => head === tip);
  const spent: Branch = { kind: "spent", tip };
  if (ended.some(({ marker }) => marker)) return spent;
  const hasBaseTree = graph.get(tip).tree === graph.get(base.tip).tree;
  if (!session.pulls && hasBaseTree && trailersOf(graph.get(tip), app)) return spent;

  await clone.deepenUntil(() => graph.isWhole(tip, base.tip), SEARCH_DEPTH.expected);
  if (!(await isOurs(session, sighting))) return { kind: "foreign", name: target.branch };
  if (!open && (ended.length > 0 || graph.reaches(base.tip, tip))) return spent;
  if (!session.pulls && (await wasSquashed(session, tip, base.tip))) return spent;
  return observeLive(session, sighting);
}

async function isOurs({ clone, app, pulls: hosted }: Session, { tip, base, pulls }: Sighting): Promise<boolean> {
  const { graph } = clone;
  const own = graph.log(tip, base.tip);
  if (recordedIn(own, app).length > 0) return true;
  const commits = [...own, ...graph.joins(tip, base.tip)].map(({ id }) => id);
  if (pulls.some(({ marker, state, head }) => marker && (state === "open" || commits.includes(head)))) return true;
  if (hosted || own.length > 0) return false;
  // The base has all of it, so only older commits can tell.
  const hasOurCommit = (): boolean => recordedIn(graph.log(tip), app).length > 0;
  await clone.deepenUntil(hasOurCommit, SEARCH_DEPTH.possible);
  return hasOurCommit();
}

/** Without a pull request to ask: whether one of the base's commits has all that the branch changed. */
async function wasSquashed({ clone }: Session, tip: string, base: string): Promise<boolean> {
  const [fork] = clone.graph.mergeBases(tip, base);
  if (fork === undefined || fork === base) return false;
  const changed = new Set(changedPaths(await clone.files(fork), await clone.files(tip)));
  const differences = await clone.scratch.differences(new Map(clone.graph.log(base, fork).map(({ id }) => [id, tip])));
  return changed.size > 0 && [...differences.values()].some((paths) => !paths.some((path) => changed.has(path)));
}

async function observeLive(session: Session, { tip, base, pulls }: Sighting): Promise<LiveBranch> {
  const { clone, app } = session;
  const own = clone.graph.log(tip, base.tip);
  const recorded = recordedIn(own, app);
  const forks = clone.graph.mergeBases(tip, base.tip);
  const fork = forks.length === 1 ? forks[0] : undefined;
  const mergedHeads = pulls.filter(({ state }) => state === "merged").map(({ head }) => head);

  const files = await clone.files(tip);
  const baseline = await findBaseline(session, tip, base.tip, mergedHeads);
  const { files: goal, conflicts } = await merge(session, { base: baseline.files, ours: files, theirs: base.desired });
  return {
    kind: "live",
    tip,
    baseTip: base.tip,
    fork,
    baseline,
    goal,
    conflicts,
    reviewersWork: changedPaths(base.desired, goal),
    mergesToGoal: conflicts.length === 0 && (await mergesTo(session, goal, files, fork, base.files)),
    holdsDroppedCommits: recorded.some(({ trailers }) => own.some(({ id }) => id === trailers.base)),
    firstSource: recorded.at(-1)?.trailers.source,
  };
}
