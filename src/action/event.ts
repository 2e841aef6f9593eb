import { context } from "@actions/github";

/** A change that is not merged yet. */
export interface Proposal {
  readonly kind: "proposal";
  /** The commit that it is proposed on. */
  readonly base?: string;
  /** A pull request's own last commit. */
  readonly head?: string;
  /** The ref of the pull request's test merge, where the default checkout is another. */
  readonly testMerge?: string;
}

/** What started this run. A push that made its branch has no `before`. */
export type Trigger = Proposal | { readonly kind: "push"; readonly before?: string } | { readonly kind: "other" };

export interface WorkflowEvent {
  readonly trigger: Trigger;
  /** Why a run must not write unless it is told to. Absent on the default branch. */
  readonly unreleased?: string;
  readonly isScheduled?: boolean;
}

export function readEvent(): WorkflowEvent {
  const { eventName, payload } = context;
  if (eventName.startsWith("pull_request")) {
    const { base, head, number } = payload.pull_request ?? { base: undefined, head: undefined };
    const testMerge = eventName === "pull_request_target" ? `refs/pull/${number}/merge` : undefined;
    const trigger = { kind: "proposal", base: base?.sha, head: head?.sha, testMerge } as const;
    return { trigger, unreleased: "this is a pull request" };
  }
  if (eventName === "merge_group") {
    return { trigger: { kind: "proposal", base: payload.merge_group?.base_sha }, unreleased: "this is a merge queue" };
  }
  // A schedule runs only on the default branch, and its payload may not name that.
  if (eventName === "schedule") return { trigger: { kind: "other" }, isScheduled: true };
  // GitHub always names it here. A local runner's payload may not.
  const named: string | undefined = payload.repository?.default_branch;
  const onDefaultBranch = (named ? [named] : ["main", "master"]).some((name) => context.ref === `refs/heads/${name}`);
  const before: string | undefined = /^0+$/.test(payload.before) ? undefined : payload.before;
  return {
    trigger: eventName === "push" ? { kind: "push", before } : { kind: "other" },
    unreleased: onDefaultBranch ? undefined : `${context.ref} is not the default branch`,
  };
}

/** Why GitHub may have given this run none of the repository's Actions secrets. */
export function reasonForNoSecrets(): string | undefined {
  const { eventName, payload, actor } = context;
  if (actor === "dependabot[bot]") return "GitHub gives no Actions secrets to a run that Dependabot started";
  const { base, head } = payload.pull_request ?? { base: undefined, head: undefined };
  const isFromFork = head?.repo?.full_name !== base?.repo?.full_name && eventName !== "pull_request_target";
  return isFromFork ? "GitHub gives no secrets to the run for a fork's pull request" : undefined;
}
