import { isApiError } from "../../github/api-error.ts";
import { ownerAndName } from "../../github/repository.ts";
import type { GitHubAddress } from "../../reconcile/delivery.ts";
import { findBaseline } from "../../reconcile/observe/baseline.ts";
import { findLastSync } from "../../reconcile/observe/last-sync.ts";
import type { Observation } from "../../reconcile/observe/observe.ts";
import { SEARCH_DEPTH } from "../../reconcile/workbench.ts";
import { failure, usageError } from "../../support/problem.ts";
import { type Comparison, compare } from "./comparison.ts";

/** The changes of a pull request in the target, open or not. For a sync's own, that is the reviewers' work. */
export async function comparePullRequest(observation: Observation, number: number): Promise<Comparison> {
  const { delivery, bench } = observation;
  const { clone } = bench;
  const { graph } = clone;
  if (delivery.address.kind !== "github") {
    throw usageError("--pull-request needs a target that is named as owner/name", {
      hint: "check out the branch, and name its folder with --from.",
    });
  }
  const { base, head } = await findEnds(delivery.address, number);
  await clone.fetch([base, head]);
  await clone.deepenUntil(() => graph.isWhole(head, base), SEARCH_DEPTH.expected);
  if (graph.mergeBases(head, base).length === 0) throw failure(`pull request ${number} shares no commit with its base`);
  const own = graph.log(head, base);
  const source = bench.recordedIn(own)[0]?.trailers.source ?? (await findLastSync(observation))?.source;
  const sides = { before: (await findBaseline(bench, head, base, [])).files, after: await clone.files(head), source };
  return compare(bench, sides, async () => own.filter((commit) => !bench.trailersOf(commit)));
}

/** GitHub keeps both commits as they were when the pull request was merged or closed. */
async function findEnds({ client, fullName }: GitHubAddress, number: number): Promise<{ base: string; head: string }> {
  try {
    const { data } = await client.rest.pulls.get({ ...ownerAndName(fullName), pull_number: number });
    return { base: data.base.sha, head: data.head.sha };
  } catch (error) {
    if (isApiError(error) && error.status === 404) throw usageError(`${fullName} has no pull request ${number}`);
    throw error;
  }
}
