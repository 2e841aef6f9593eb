import { changedPaths } from "../../git/listing.ts";
import type { Sighting } from "../host.ts";
import { merge, mergesTo } from "../merging.ts";
import type { Base, LiveBranch } from "../state.ts";
import { SEARCH_DEPTH, type Workbench } from "../workbench.ts";
import { findBaseline } from "./baseline.ts";

/** What is on a branch of ours that is neither merged nor closed. */
export async function observeLive(
  bench: Workbench,
  base: Base,
  { tip, baseTip, pulls }: Sighting,
): Promise<LiveBranch> {
  const { clone } = bench;
  await clone.deepenUntil(() => clone.graph.isWhole(tip, baseTip), SEARCH_DEPTH.expected);
  const own = clone.graph.log(tip, baseTip);
  const recorded = bench.recordedIn(own);
  const forks = clone.graph.mergeBases(tip, baseTip);
  const fork = forks.length === 1 ? forks[0] : undefined;
  const mergedHeads = pulls.filter(({ state }) => state === "merged").map(({ head }) => head);

  const files = await clone.files(tip);
  const baseline = await findBaseline(bench, tip, baseTip, mergedHeads);
  const { files: goal, conflicts } = await merge(bench, { base: baseline.files, ours: files, theirs: base.desired });
  return {
    kind: "live",
    tip,
    baseTip,
    fork,
    baseline,
    goal,
    conflicts,
    reviewersWork: changedPaths(base.desired, goal),
    mergesToGoal: conflicts.length === 0 && (await mergesTo(bench, goal, files, fork, base.files)),
    holdsDroppedCommits: recorded.some(({ trailers }) => own.some(({ id }) => id === trailers.base)),
    firstSource: recorded.at(-1)?.trailers.source,
  };
}
