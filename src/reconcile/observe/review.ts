/** What people, bots and GitHub have done with our pull requests. */
import { setTimeout as sleep } from "node:timers/promises";
import type { Refs } from "../../git/local-refs.ts";
import type { PullRequest } from "../../github/pull-requests.ts";
import { autoMergeCourse, closerOf } from "../../github/timeline.ts";
import type { Target } from "../../project/model.ts";
import { RETRIES, retryMilliseconds } from "../../support/network.ts";
import type { Host } from "../host.ts";
import type { Base, Branch, TargetState } from "../state.ts";
import { SEARCH_DEPTH, type Workbench } from "../workbench.ts";
import { intendedBase } from "./claim.ts";

/** The closed and merged ones among `pulls` that were meant for the base. */
export function pastOf(pulls: readonly PullRequest[], base: string, refs: Refs): PullRequest[] {
  return pulls.filter((pull) => {
    const intended = intendedBase(pull, refs);
    // A closed pull request keeps the name that the default branch had. Merged ones are found by their commits.
    const isRenamed = pull.state === "closed" && !refs.branches.has(intended) && base === refs.head;
    return pull.state !== "open" && (intended === base || pull.base === base || isRenamed);
  });
}

/** It is `interrupted` if nobody chose to end it, and yet it cannot be reopened. */
export type Ending = Pick<TargetState, "declined" | "abandoned"> & { readonly interrupted?: PullRequest };

/** How the newest pull request ended, if none is open. Only a person declines. */
export async function endingOf(
  host: Host,
  bench: Workbench,
  base: Base,
  pull: PullRequest | undefined,
  { branches }: Refs,
): Promise<Ending> {
  if (!pull || base.hasDesired || pull.marker?.state === "closed") return {};
  const declining = !pull.marker?.state && holdsEjection(bench, pull) ? { declined: pull } : {};
  // Whoever moved it to another base and merged it there has chosen where this ejection goes.
  if (pull.state === "merged") return pull.base === base.name ? {} : declining;
  const closer = closerOf(await host.pulls.events(pull));
  if (closer === "github" || (await isCutOff(bench, pull.head, base.tip))) return { interrupted: pull };
  if (closer === "person") return declining;
  const canReopen = pull.marker && branches.has(pull.base) && (branches.get(pull.branch) ?? pull.head) === pull.head;
  return canReopen ? { abandoned: pull } : { interrupted: pull };
}

/** Whether the base's rules keep auto-merge waiting until the branch has all of the base. */
export async function isBehind(
  host: Host,
  target: Target,
  branch: Branch,
  pull: PullRequest | undefined,
): Promise<boolean> {
  if (!pull || branch.kind !== "live" || branch.fork === branch.baseTip) return false;
  // Whether auto-merge is on just now does not count, since this very run may turn it on again.
  if (!pull.autoMerge && (!target.autoMerge || pull.isDraft)) return false;
  if ((await mergeableState(host, pull)) !== "behind") return false;
  // A merge queue brings in the base by itself.
  return pull.autoMerge !== undefined || autoMergeCourse(await host.pulls.events(pull), pull.author).kind !== "queued";
}

async function mergeableState(host: Host, pull: PullRequest): Promise<string> {
  for (let attempt = 1; ; attempt++) {
    const state = await host.pulls.mergeableState(pull);
    if (state !== "unknown" || attempt > RETRIES) return state;
    await sleep(attempt * retryMilliseconds(host.url));
  }
}

function holdsEjection(bench: Workbench, { marker, head }: PullRequest): boolean {
  const { clone, desired } = bench;
  // The marker lags behind the branch if a run died between the two.
  const trailers = clone.graph.has(head) ? bench.trailersOf(clone.graph.get(head)) : undefined;
  return marker?.tree === desired.tree || trailers?.tree === desired.tree;
}

/** GitHub closes a pull request that has no ancestor in common with its base, in the name of whoever pushed. */
async function isCutOff({ clone }: Workbench, head: string, baseTip: string | undefined): Promise<boolean> {
  if (!baseTip || !(await clone.tryToFetch(head))) return !baseTip;
  const { graph } = clone;
  const meets = (): boolean => graph.mergeBases(head, baseTip).length > 0;
  await clone.deepenUntil(meets, SEARCH_DEPTH.expected);
  return !meets() && graph.isWhole(head) && graph.isWhole(baseTip);
}
