/** The two ends of a change that is not merged yet. */
import { parseCommit } from "../git/commit.ts";
import type { SourceHistory } from "../git/history.ts";
import { git } from "../git/run.ts";
import { failure } from "../support/problem.ts";
import type { Proposal } from "./event.ts";

/** A pull request's payload can name an older base than the one in its test merge. */
export async function proposalBase(
  history: SourceHistory,
  commit: string,
  { base, head }: Proposal,
): Promise<string | undefined> {
  const [first, second] = parentsOf(history, commit);
  if (second !== undefined && second === head) return first;
  return base && ((await history.forkPoint(base, commit)) ?? base);
}

/** The commit that holds the change. For `pull_request_target`, actions/checkout gives one that does not. */
export async function commitToPreview(
  history: SourceHistory,
  checkedOut: string,
  { head, testMerge }: Proposal,
): Promise<string> {
  if (!testMerge || !head) return checkedOut;
  const holdsChange = (commit: string): boolean => commit === head || parentsOf(history, commit).includes(head);
  if (holdsChange(checkedOut)) return checkedOut;
  // GitHub makes the test merge in the background, and none where there is a conflict.
  const merge = await history.find(testMerge);
  const commit = merge && holdsChange(merge) ? merge : await history.find(head);
  if (commit) return commit;
  throw failure(`the pull request's commit ${head.slice(0, 7)} is not in the checkout, and cannot be fetched`, {
    detail: history.fault?.stderr,
    hint: "give the job the permission `contents: read`, or run the workflow on `pull_request`.",
  });
}

/** In a one-commit checkout only the raw commit still names its parents. */
function parentsOf({ repository }: SourceHistory, commit: string): readonly string[] {
  return parseCommit(commit, git(repository.folder, ["cat-file", "commit", commit])).parents;
}
