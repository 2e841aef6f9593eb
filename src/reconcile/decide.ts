import type { PullRequest } from "../github/pull-requests.ts";
import type { LiveBranch, Obstacle, Pause, TargetState } from "./state.ts";

export type Plan =
  | { readonly kind: "superseded"; readonly by: string }
  | { readonly kind: "in-sync" }
  | { readonly kind: "declined"; readonly pull: PullRequest }
  | { readonly kind: "reopen"; readonly pull: PullRequest }
  | { readonly kind: "refuse"; readonly obstacle: Obstacle }
  /** From the base, in place of a spent branch, or on top of a live one that a run left without a pull request. */
  | { readonly kind: "open"; readonly replaces?: string; readonly continues?: LiveBranch }
  | { readonly kind: "wait"; readonly reason: Pause }
  | { readonly kind: "conflict"; readonly branch: LiveBranch }
  | { readonly kind: "close"; readonly branch: LiveBranch }
  | { readonly kind: "keep"; readonly branch: LiveBranch }
  | { readonly kind: "update"; readonly branch: LiveBranch };

/** `newerSource` is a commit that the target records and that descends from ours. The first rule that fits decides. */
export function decide(state: TargetState, newerSource: string | undefined): Plan {
  const { base, branch, incoming, isOpen, declined, abandoned, pause } = state;
  if (newerSource) return { kind: "superseded", by: newerSource };
  if (!isOpen && base.hasDesired) return { kind: "in-sync" };
  if (declined) return { kind: "declined", pull: declined };
  if (abandoned) return { kind: "reopen", pull: abandoned };
  if (branch.kind === "absent") return { kind: "open" };
  if (branch.kind === "spent") return { kind: "open", replaces: branch.tip };
  if (branch.kind !== "live") return { kind: "refuse", obstacle: branch };
  if (pause === "moved") return { kind: "wait", reason: pause };
  if (branch.conflicts.length > 0) {
    return "name" in incoming ? { kind: "refuse", obstacle: incoming } : { kind: "conflict", branch };
  }
  if (!isOpen) return { kind: "open", continues: branch };
  if (base.hasDesired && branch.reviewersWork.length === 0)
    return pause ? { kind: "wait", reason: pause } : { kind: "close", branch };
  return { kind: branch.mergesToGoal && !state.isBehind ? "keep" : "update", branch };
}
