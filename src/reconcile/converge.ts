import { RemoteError } from "../git/remote.ts";
import type { PullRequest } from "../github/pull-requests.ts";
import type { Problem } from "../support/problem.ts";
import type { Plan } from "./decide.ts";
import { explainObstacle } from "./failures.ts";
import type { Proposal } from "./host.ts";
import { somePaths, warningsOfLosses } from "./losses.ts";
import { type Findings, survey } from "./observe/findings.ts";
import type { Observation } from "./observe/observe.ts";
import { glanceAt, planFor } from "./plan.ts";
import { type Pause, TargetMoved, type TargetState } from "./state.ts";
import { sendLargeFiles } from "./write/large-files.ts";
import { deleteBranch, pushIncoming, pushNewBranch, pushUpdate } from "./write/push.ts";
import { checkSubmodules } from "./write/submodules.ts";
import { removeTemporaryRefs } from "./write/verified.ts";
import type { Writer } from "./write/writer.ts";

const STATUS = {
  superseded: "superseded",
  "in-sync": "in-sync",
  declined: "declined",
  open: "opened",
  reopen: "opened",
  wait: "pending",
  conflict: "conflict",
  close: "closed",
  keep: "pending",
  update: "updated",
} as const;

const IN_MERGE_QUEUE = /(GH0\d\d|rejected\]).*merge\s+queue/s;

export interface Outcome {
  readonly status: (typeof STATUS)[keyof typeof STATUS];
  readonly pullRequest: string | undefined;
  /** Set where the target has no pull requests, so that a person has to merge our branch. */
  readonly toMerge?: { readonly branch: string; readonly base: string } | undefined;
  /** Set for a conflict. */
  readonly problem?: Problem;
}

/** What earlier rounds of this run have done. */
export interface Progress {
  done?: "opened" | "updated";
  hasWarnedOfLosses?: boolean;
}

type Action = Exclude<Plan, { kind: "superseded" | "in-sync" | "declined" | "refuse" }>;

const PAUSES: Readonly<Record<Pause, Problem>> = {
  moved: {
    message: "was moved to another base, so it gets no updates",
    hint: "merge it, close it, or move it back.",
  },
  reopened: { message: "was reopened, and has nothing that the base needs", hint: "close it." },
};

/** Decides what an observed target needs, and does it unless this is a dry run. */
export async function converge(observation: Observation, progress: Progress): Promise<Outcome> {
  const { delivery, host, bench, state } = observation;
  const finish = (plan: Plan, pull = state.pull): Outcome => outcomeOf(observation, plan, pull);

  // Where nothing would be written, the Base Project's history is not worth a fetch.
  const glance = glanceAt(observation);
  // Looking for them costs two requests, and one that stays until the next change does no harm.
  if (glance.kind !== "in-sync") await removeTemporaryRefs({ delivery, bench });
  if (!isAction(glance)) return finish(glance);
  let surveying: Promise<Findings> | undefined;
  const surveyOnce = (): Promise<Findings> => {
    surveying ??= survey(observation);
    return surveying;
  };
  const proposal = host.proposal(observation, surveyOnce);
  if (glance.kind === "keep" && (await proposal.isUpToDate())) return finish(glance);

  const findings = await surveyOnce();
  const plan = await planFor(observation, findings);
  if (!isAction(plan)) return finish(plan);
  if (plan.kind === "wait") {
    const { message, hint } = PAUSES[plan.reason];
    delivery.warn({ message: `${state.pull?.url} ${message}`, hint });
  }
  const pushes = plan.kind === "open" || plan.kind === "update" || plan.kind === "conflict";
  if (pushes && !progress.hasWarnedOfLosses) {
    const losses = warningsOfLosses(observation, findings);
    progress.hasWarnedOfLosses = losses.length > 0;
    for (const loss of losses) delivery.warn(loss);
  }
  const writer = { delivery, bench, gitData: host.gitData, lastSync: findings.lastSync };
  if (!delivery.dryRun && (pushes || plan.kind === "keep")) await proposal.holdBack();
  if (pushes) {
    await checkSubmodules(writer, state.base);
    await sendLargeFiles(writer, state);
  }
  if (delivery.dryRun) return finish(plan);
  try {
    return finish(plan, await apply(writer, state, plan, proposal, progress));
  } catch (error) {
    if (!(error instanceof RemoteError && IN_MERGE_QUEUE.test(error.output))) throw error;
    if (await proposal.leaveQueue()) throw new TargetMoved();
    const hint = "sync again once it has left the queue.";
    delivery.warn({ message: `${state.pull?.url} is in the merge queue, so it cannot be updated`, hint });
    return { status: "pending", pullRequest: state.pull?.url };
  }
}

async function apply(
  writer: Writer,
  state: TargetState,
  plan: Action,
  proposal: Proposal,
  progress: Progress,
): Promise<PullRequest | undefined> {
  switch (plan.kind) {
    case "close":
      await proposal.withdraw(plan.branch, () => deleteBranch(writer, state, plan.branch));
      return state.pull;
    case "wait":
      await proposal.pause(plan.reason);
      return state.pull;
    case "reopen":
      await proposal.reopen(plan.pull);
      progress.done = "opened";
      throw new TargetMoved();
    case "conflict":
      await pushIncoming(writer, state, plan.branch);
      return proposal.reportConflict(plan.branch);
    case "keep":
      return proposal.publish(plan.branch.tip);
    default: {
      const tip = await (plan.kind === "open"
        ? pushNewBranch(writer, state, plan)
        : pushUpdate(writer, state, plan.branch));
      progress.done ??= STATUS[plan.kind];
      return proposal.publish(tip);
    }
  }
}

function isAction(plan: Plan): plan is Action {
  return !["superseded", "in-sync", "declined", "refuse"].includes(plan.kind);
}

function outcomeOf({ delivery, host, state }: Observation, plan: Plan, pull: PullRequest | undefined): Outcome {
  if (plan.kind === "refuse") throw explainObstacle(plan.obstacle);
  const outcome = { status: STATUS[plan.kind], pullRequest: ("pull" in plan ? plan.pull : pull)?.url };
  if (delivery.address.kind === "git" && ["open", "update", "keep"].includes(plan.kind))
    return { ...outcome, toMerge: { branch: delivery.target.branch, base: state.base.name } };
  if (plan.kind !== "conflict") return outcome;
  const problem = {
    message: `reviewers' work conflicts with the new ejection in ${somePaths(plan.branch.conflicts)}`,
    hint: `merge "${state.incomingName}" into "${delivery.target.branch}", or ${host.wayToGiveUp} to start again.`,
  };
  return { ...outcome, problem };
}
