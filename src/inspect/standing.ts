/** Where one target stands. It is all read off what the reconciler observes and decides. */
import { changedPaths } from "../git/listing.ts";
import type { PullRequest } from "../github/pull-requests.ts";
import type { Plan } from "../reconcile/decide.ts";
import type { Delivery } from "../reconcile/delivery.ts";
import { explainObstacle } from "../reconcile/failures.ts";
import { type Findings, survey } from "../reconcile/observe/findings.ts";
import type { Observation } from "../reconcile/observe/observe.ts";
import { glanceAt, planFor } from "../reconcile/plan.ts";
import { withObservation } from "../reconcile/reconcile.ts";
import type { Past } from "../sync/past.ts";
import { findWaits, type Wait } from "./waits.ts";

const STATUS = {
  "in-sync": "in-sync",
  superseded: "superseded",
  declined: "declined",
  conflict: "conflict",
  keep: "pending",
  wait: "pending",
  open: "outdated",
  reopen: "outdated",
  update: "outdated",
  close: "outdated",
} as const satisfies Record<Exclude<Plan["kind"], "refuse">, string>;

/** What the target's base branch lacks. */
export interface Lag {
  /** How many of its files differ from the ejection. */
  readonly files: number;
  /** How many commits have changed the app since the last merged sync. Absent if that sync is not in our history. */
  readonly commits?: number;
  /** Whether there may be more of those. */
  readonly isLowerBound?: boolean;
}

export interface TargetStanding {
  readonly status: (typeof STATUS)[keyof typeof STATUS];
  readonly behind: Lag;
  /** The open pull request, or the one that was declined or is to be reopened. */
  readonly pull?: PullRequest | undefined;
  readonly drift: readonly string[];
  readonly conflicts: readonly string[];
  readonly waits: readonly Wait[];
}

export const IN_SYNC: TargetStanding = {
  status: "in-sync",
  behind: { files: 0, commits: 0 },
  drift: [],
  conflicts: [],
  waits: [],
};

export function readStanding(delivery: Delivery, past: Past): Promise<TargetStanding> {
  return withObservation(delivery, async (observation) => {
    const glance = glanceAt(observation);
    // What a newer commit delivered is no drift, and nothing that the target lacks.
    if (glance.kind === "in-sync" || glance.kind === "superseded") return settled(observation, glance);
    const findings = await survey(observation);
    const plan = await planFor(observation, findings);
    if (plan.kind === "refuse") throw explainObstacle(plan.obstacle);
    if (plan.kind === "in-sync" || plan.kind === "superseded") return settled(observation, plan);
    return {
      status: STATUS[plan.kind],
      behind: await lagOf(observation, findings, past),
      pull: "pull" in plan ? plan.pull : observation.state.pull,
      drift: findings.drift,
      conflicts: plan.kind === "conflict" ? plan.branch.conflicts : [],
      waits: await findWaits(observation, findings, plan),
    };
  });
}

function settled({ state }: Observation, { kind }: Plan & { kind: "in-sync" | "superseded" }): TargetStanding {
  return { ...IN_SYNC, status: kind, pull: state.pull };
}

async function lagOf({ delivery, state }: Observation, { lastSync }: Findings, past: Past): Promise<Lag> {
  const { app, source, sender } = delivery;
  const files = changedPaths(state.base.files, state.base.desired).length;
  if (files === 0) return IN_SYNC.behind;
  if (!lastSync || !(await sender.history.isAncestor(lastSync.source, source))) return { files };
  const { commits, hasMoreCommits } = await past.explain(app, lastSync.source, [], true);
  return { files, commits: commits.length, isLowerBound: hasMoreCommits };
}
