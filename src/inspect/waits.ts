/** What has to happen before a target has its ejection, in words. */
import { autoMergeCourse } from "../github/timeline.ts";
import type { Plan } from "../reconcile/decide.ts";
import { type Hold, holdsOn } from "../reconcile/holds.ts";
import type { Findings } from "../reconcile/observe/findings.ts";
import type { Observation } from "../reconcile/observe/observe.ts";
import { count } from "../support/text.ts";

export interface Wait {
  readonly kind: Hold["kind"] | "sync" | "conflict" | "declined" | "reopened" | "draft" | "queue" | "rules" | "merge";
  /** It follows the words "waits for". */
  readonly text: string;
}

type OpenPlan = Exclude<Plan, { kind: "in-sync" | "superseded" | "refuse" }>;

const SYNCS = {
  open: "a sync, to propose the changes",
  reopen: "a sync, to reopen the pull request that a bot closed",
  update: "a sync, to update the branch",
  close: "a sync, to withdraw what is no longer needed",
} as const;

/** What comes first is first. */
export async function findWaits(observation: Observation, findings: Findings, plan: OpenPlan): Promise<Wait[]> {
  const { delivery, host, state } = observation;
  const holds = async (): Promise<Wait[]> =>
    holdsOn(delivery.target, state, findings, (await delivery.sender.check()).errors).map(waitOfHold);
  switch (plan.kind) {
    case "declined":
      return [{ kind: "declined", text: "a new change to the app, or a person to reopen the pull request" }];
    case "wait":
      if (plan.reason !== "reopened") return holds();
      return [{ kind: "reopened", text: "a person to close the pull request, which has nothing to merge" }];
    case "conflict":
      return [{ kind: "conflict", text: `a person to resolve the conflict on ${delivery.target.branch}` }];
    case "close":
      return [{ kind: "sync", text: SYNCS.close }];
    case "keep": {
      const isDone = await host.proposal(observation, async () => findings).isUpToDate();
      if (!isDone) return [{ kind: "sync", text: "a sync, to update the pull request" }, ...(await holds())];
      // Where it is on in spite of a hold, a person has made the decision.
      const automatic = await waitOfAutoMerge(observation);
      if (automatic) return [automatic];
      const waits = await holds();
      if (state.pull?.isDraft) waits.push({ kind: "draft", text: "a person to mark the draft as ready" });
      const subject = state.pull ? "the pull request" : `the branch ${delivery.target.branch}`;
      return waits.length > 0 ? waits : [{ kind: "merge", text: `a person to merge ${subject}` }];
    }
    default:
      return [{ kind: "sync", text: SYNCS[plan.kind] }, ...(await holds())];
  }
}

async function waitOfAutoMerge({ host, state: { pull } }: Observation): Promise<Wait | undefined> {
  if (!pull) return undefined;
  const course = autoMergeCourse(await host.pulls.events(pull), pull.author);
  if (course.kind === "queued") return { kind: "queue", text: "the merge queue" };
  return pull.autoMerge ? { kind: "rules", text: "required checks or reviews, with auto-merge on" } : undefined;
}

function waitOfHold(hold: Hold): Wait {
  return { kind: hold.kind, text: `a person to ${taskOf(hold)}` };
}

function taskOf(hold: Hold): string {
  switch (hold.kind) {
    case "drift":
      return "review the drift that merging reverts";
    case "first-sync":
      return `review the ${count(hold.paths.length, "file")} that the first sync overwrites or deletes`;
    case "new-folder":
      return "review the move to another folder";
    case "dropped-commits":
      return "review commits that were taken out of the base";
    case "check":
      return `look into ${count(hold.errors.length, "error")} that check finds`;
    case "moved":
      return `merge the pull request into ${hold.base}, or move it back`;
  }
}
