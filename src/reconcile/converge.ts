import type { PullRequest } from "../github/pull-requests.ts";
import { incomingBranch } from "../project/targets.ts";
import type { Problem } from "../support/problem.ts";
import { count } from "../support/text.ts";
import { decide, type Plan } from "./decide.ts";
import type { Delivery } from "./delivery.ts";
import { explainObstacle } from "./failures.ts";
import type { Host, Proposal } from "./host.ts";
import { type Findings, survey } from "./observe/findings.ts";
import type { Observation } from "./observe/observe.ts";
import { findKnownNewer, findNewer } from "./observe/rollback.ts";
import type { TargetState } from "./state.ts";
import { sendLargeFiles } from "./write/large-files.ts";
import { deleteBranch, pushIncoming, pushNewBranch, pushUpdate } from "./write/push.ts";
import type { Writer } from "./write/writer.ts";

const STATUS = {
  superseded: "superseded",
  "in-sync": "in-sync",
  declined: "declined",
  open: "opened",
  conflict: "conflict",
  close: "closed",
  keep: "pending",
  update: "updated",
} as const;

export interface Outcome {
  readonly status: (typeof STATUS)[keyof typeof STATUS];
  readonly pullRequest: string | undefined;
  /** Set for a conflict. */
  readonly problem?: Problem;
}

/** What earlier rounds of this run have done. */
export interface Progress {
  pushed?: "opened" | "updated";
}

type Action = Exclude<Plan, { kind: "superseded" | "in-sync" | "declined" | "refuse" }>;

/** Decides what an observed target needs, and does it unless this is a dry run. */
export async function converge(delivery: Delivery, observation: Observation, progress: Progress): Promise<Outcome> {
  const { host, bench, state } = observation;
  const finish = (plan: Plan, pull = state.pull): Outcome => outcomeOf(delivery, host, plan, pull);

  // Where nothing would be written, the Base Project's history is not worth a fetch.
  const glance = decide(state, findKnownNewer(delivery, state.sources));
  if (!isAction(glance)) return finish(glance);
  let surveying: Promise<Findings> | undefined;
  const surveyOnce = (): Promise<Findings> => {
    surveying ??= survey(delivery, observation);
    return surveying;
  };
  const proposal = await host.proposal(bench, state, surveyOnce);
  if (glance.kind === "keep" && proposal.isUpToDate()) return finish(glance);

  const findings = await surveyOnce();
  const sources = [...state.sources, ...(findings.lastSync ? [findings.lastSync.source] : [])];
  const plan = decide(state, await findNewer(delivery, sources));
  if (!isAction(plan)) return finish(plan);
  const pushes = plan.kind !== "keep" && plan.kind !== "close";
  if (pushes && findings.drift.length > 0) {
    delivery.warn({
      message: `merging reverts ${count(findings.drift.length, "file")} changed directly on ${state.base.name}: ${some(findings.drift)}`,
      hint: "to keep a change, carry it over to the Base Project, or add its path to `preserve`.",
    });
  }
  const writer = { delivery, bench };
  if (pushes) await sendLargeFiles(writer, state);
  return finish(plan, delivery.dryRun ? state.pull : await apply(writer, state, plan, proposal, progress));
}

async function apply(
  writer: Writer,
  state: TargetState,
  plan: Action,
  proposal: Proposal,
  progress: Progress,
): Promise<PullRequest | undefined> {
  if (plan.kind === "close") {
    await proposal.withdraw(plan.branch, () => deleteBranch(writer, state, plan.branch));
    return state.pull;
  }
  await proposal.holdBack();
  if (plan.kind === "conflict") {
    await pushIncoming(writer, state, plan.branch);
    return proposal.reportConflict(plan.branch);
  }
  if (plan.kind === "keep") return proposal.publish(plan.branch.tip);
  const tip = await (plan.kind === "open"
    ? pushNewBranch(writer, state, plan)
    : pushUpdate(writer, state, plan.branch));
  progress.pushed ??= STATUS[plan.kind];
  return proposal.publish(tip);
}

function isAction(plan: Plan): plan is Action {
  return plan.kind === "open" || "branch" in plan;
}

function outcomeOf({ target }: Delivery, host: Host, plan: Plan, pull: PullRequest | undefined): Outcome {
  if (plan.kind === "refuse") throw explainObstacle(plan.obstacle);
  const outcome = { status: STATUS[plan.kind], pullRequest: (plan.kind === "declined" ? plan.pull : pull)?.url };
  if (plan.kind !== "conflict") return outcome;
  const problem = {
    message: `reviewers' work conflicts with the new ejection in ${some(plan.branch.conflicts)}`,
    hint: `merge "${incomingBranch(target)}" into "${target.branch}", or ${host.wayToGiveUp} to start again.`,
  };
  return { ...outcome, problem };
}

function some(paths: readonly string[]): string {
  const shown = 5;
  const names = paths.slice(0, shown).map((path) => JSON.stringify(path));
  return names.join(", ") + (paths.length > shown ? ` and ${paths.length - shown} more` : "");
}
