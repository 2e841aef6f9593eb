import type { Commit } from "../../git/commit.ts";
import { isSameFolder } from "../../reconcile/identity.ts";
import { deliveredFiles, findLastSync, isAsDelivered, type LastSync } from "../../reconcile/observe/last-sync.ts";
import type { Observation } from "../../reconcile/observe/observe.ts";
import { SEARCH_DEPTH, type Workbench } from "../../reconcile/workbench.ts";
import { failure, type UserError } from "../../support/problem.ts";
import { type Comparison, compare } from "./comparison.ts";

/** What people have changed on the target's base branch since the last sync. Nothing if there is no change. */
export async function compareBaseBranch(observation: Observation): Promise<Comparison | undefined> {
  const { delivery, bench, state } = observation;
  const { base } = state;
  if (base.hasDesired || !base.tip) return undefined;
  const lastSync = await findLastSync(observation);
  if (!lastSync || !isSameFolder(delivery, lastSync)) {
    delivery.warn({ message: `no sync has been merged into ${base.name} yet, so nothing there counts as a change` });
    return undefined;
  }
  if (isAsDelivered(bench, state, lastSync)) return undefined;
  const before = await deliveredFiles(bench, delivery.sender.history, lastSync);
  if (!before) throw unknownDelivery(lastSync.source);
  const merges = state.past.map(({ mergeCommit }) => mergeCommit);
  return compare(bench, { before, after: base.files, source: lastSync.source }, async () =>
    (await commitsSince(bench, lastSync, base.tip as string)).filter(({ id }) => !merges.includes(id)),
  );
}

export function unknownDelivery(source: string): UserError {
  return failure(`what the last sync delivered, from ${source.slice(0, 7)}, can be neither found nor ejected again`, {
    hint: "carry each change with --pull-request, or check out the target and give --from and --since.",
  });
}

/** People's commits behind `tip` that the last sync did not stand on, newest first. */
export async function commitsSince(bench: Workbench, { head }: LastSync, tip: string): Promise<Commit[]> {
  const { clone } = bench;
  const { graph } = clone;
  const floor = graph.has(head) ? bench.recordedIn(graph.log(head))[0]?.trailers.base : undefined;
  if (floor === undefined) return [];
  await clone.deepenUntil(() => graph.has(floor) && graph.isWhole(tip, floor), SEARCH_DEPTH.possible);
  return graph.log(tip, floor).filter((commit) => !bench.trailersOf(commit));
}
