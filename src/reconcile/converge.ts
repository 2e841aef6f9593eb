import type { PullRequest } from "../github/pull-requests.ts";
import { incomingBranch } from "../project/targets.ts";
import type { Problem } from "../support/problem.ts";
import { count } from "../support/text.ts";
import { decide, type Plan } from "./decide.ts";
import { explainObstacle } from "./failures.ts";
import { survey } from "./findings.ts";
import type { Session } from "./job.ts";
import { sendLargeFiles } from "./large-files.ts";
import { Proposal } from "./proposal.ts";
import { deleteBranch, pushIncoming, pushNewBranch, pushUpdate } from "./push.ts";
import { findKnownNewer, findNewer } from "./rollback.ts";
import type { TargetState } from "./state.ts";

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
export async function converge(session: Session, state: TargetState, progress: Progress): Promise<Outcome> {
  const { pulls } = session;
  const finish = (plan: Plan, pull = state.pull): Outcome => outcomeOf(session, plan, pull);

  // Where nothing would be written, the Base Project's history is not worth a fetch.
  const glance = decide(state, findKnownNewer(session, state.sources));
  if (!isAction(glance) || (glance.kind === "keep" && !pulls)) return finish(glance);
  const findings = await survey(session, state);
  const proposal = pulls && new Proposal(session, pulls, state, findings);
  if (glance.kind === "keep" && state.pull && proposal?.isApplied(state.pull)) return finish(glance);

  const sources = [...state.sources, ...(findings.lastSync ? [findings.lastSync.source] : [])];
  const plan = decide(state, await findNewer(session, sources));
  if (!isAction(plan)) return finish(plan);
  const pushes = plan.kind !== "keep" && plan.kind !== "close";
  if (pushes && findings.drift.length > 0) {
    session.warn({
      message: `merging reverts ${count(findings.drift.length, "file")} changed directly on ${state.base.name}: ${some(findings.drift)}`,
      hint: "to keep a change, carry it over to the Base Project, or add its path to `preserve`.",
    });
  }
  if (pushes) await sendLargeFiles(session, state);
  return finish(plan, session.dryRun ? state.pull : await apply(session, state, plan, proposal, progress));
}

async function apply(
  session: Session,
  state: TargetState,
  plan: Action,
  proposal: Proposal | undefined,
  progress: Progress,
): Promise<PullRequest | undefined> {
  const { pull } = state;
  if (plan.kind === "close") {
    await (pull && proposal ? proposal.close(pull, plan.branch.tip) : deleteBranch(session, state, plan.branch));
    return pull;
  }
  if (pull) await proposal?.holdBack(pull);
  if (plan.kind === "conflict") {
    await pushIncoming(session, state, plan.branch);
    return proposal?.reportConflict(plan.branch);
  }
  if (plan.kind === "keep") return proposal?.publish(plan.branch.tip);
  const tip = await (plan.kind === "open"
    ? pushNewBranch(session, state, plan)
    : pushUpdate(session, state, plan.branch));
  progress.pushed ??= STATUS[plan.kind];
  return proposal?.publish(tip);
}

function isAction(plan: Plan): plan is Action {
  return plan.kind === "open" || "branch" in plan;
}

function outcomeOf({ target, pulls }: Session, plan: Plan, pull: PullRequest | undefined): Outcome {
  if (plan.kind === "refuse") throw explainObstacle(plan.obstacle);
  const outcome = { status: STATUS[plan.kind], pullRequest: (plan.kind === "declined" ? plan.pull : pull)?.url };
  if (plan.kind !== "conflict") return outcome;
  const problem = {
    message: `reviewers' work conflicts with the new ejection in ${some(plan.branch.conflicts)}`,
    hint: `merge "${incomingBranch(target)}" into "${target.branch}", or ${pulls ? "close the pull request" : "delete that branch"} to start again.`,
  };
  return { ...outcome, problem };
}

function some(paths: readonly string[]): string {
  const shown = 5;
  const names = paths.slice(0, shown).map((path) => JSON.stringify(path));
  return names.join(", ") + (paths.length > shown ? ` and ${paths.length - shown} more` : "");
}
