/** The one gate before auto-merge: all the reasons for which a pull request waits for a person. */
import type { Target } from "../project/model.ts";
import type { Problem } from "../support/problem.ts";
import type { Findings } from "./observe/findings.ts";
import type { TargetState } from "./state.ts";

export type Hold =
  /** Merging reverts what was changed directly on the base. */
  | { readonly kind: "drift"; readonly paths: readonly string[] }
  /** Merging overwrites or deletes files that no sync of this app is known to have delivered. */
  | { readonly kind: "first-sync"; readonly paths: readonly string[] }
  /** The app goes to another folder, and what was changed in this one stays behind. */
  | { readonly kind: "new-folder"; readonly former: string }
  /** Merging brings back commits that were taken out of the base. */
  | { readonly kind: "dropped-commits" }
  | { readonly kind: "check"; readonly errors: readonly Problem[] }
  /** A person has moved the pull request to this other base. */
  | { readonly kind: "moved"; readonly base: string };

/** `errors` are those that `check` finds in the ejection. */
export function holdsOn(
  { autoMerge }: Target,
  { branch, pull, pause }: TargetState,
  { drift, unexplained, formerFolder }: Pick<Findings, "drift" | "unexplained" | "formerFolder">,
  errors: readonly Problem[],
): Hold[] {
  // What merging does to that base has not been looked into, so the other reasons do not apply.
  if (pull && pause === "moved") return [{ kind: "moved", base: pull.base }];
  const holds: Hold[] = [];
  if (drift.length > 0) holds.push({ kind: "drift", paths: drift });
  if (unexplained.length > 0) holds.push({ kind: "first-sync", paths: unexplained });
  if (formerFolder !== undefined) holds.push({ kind: "new-folder", former: formerFolder });
  if (branch.kind === "live" && branch.holdsDroppedCommits && autoMerge !== "squash")
    holds.push({ kind: "dropped-commits" });
  if (errors.length > 0) holds.push({ kind: "check", errors });
  return holds;
}
