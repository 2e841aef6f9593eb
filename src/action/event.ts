import { context } from "@actions/github";

/** What started this run. */
export type Trigger =
  /** A change that is not merged yet, the commit that it is proposed on, and a pull request's own last commit. */
  | { readonly kind: "proposal"; readonly base?: string; readonly head?: string }
  | { readonly kind: "push"; readonly before?: string }
  | { readonly kind: "other" };

export interface WorkflowEvent {
  readonly trigger: Trigger;
  /** Why a run must not write unless it is told to. Absent on the default branch. */
  readonly unreleased?: string;
}

export function readEvent(): WorkflowEvent {
  const { eventName, payload } = context;
  if (eventName.startsWith("pull_request")) {
    const { base, head } = payload.pull_request ?? { base: undefined, head: undefined };
    return { trigger: { kind: "proposal", base: base?.sha, head: head?.sha }, unreleased: "this is a pull request" };
  }
  if (eventName === "merge_group") {
    return { trigger: { kind: "proposal", base: payload.merge_group?.base_sha }, unreleased: "this is a merge queue" };
  }
  // A schedule runs only on the default branch, and its payload may not name that.
  if (eventName === "schedule") return { trigger: { kind: "other" } };
  // GitHub always names it here. A local runner's payload may not.
  const named: string | undefined = payload.repository?.default_branch;
  const onDefaultBranch = (named ? [named] : ["main", "master"]).some((name) => context.ref === `refs/heads/${name}`);
  return {
    trigger: eventName === "push" ? { kind: "push", before: payload.before } : { kind: "other" },
    unreleased: onDefaultBranch ? undefined : `${context.ref} is not the default branch`,
  };
}
