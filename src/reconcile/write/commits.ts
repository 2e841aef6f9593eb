/**
 * The commits that we add to a target. Each ejection gets a commit that holds nothing else. Where reviewers have
 * committed, it is made beside their work and merged in, so that later runs can still tell the two apart.
 */
import { type Listing, NO_FILES, sameEntry, sameListing } from "../../git/listing.ts";
import { merge, mergeCommits, mergesTo } from "../merging.ts";
import type { Base, LiveBranch } from "../state.ts";
import type { Workbench } from "../workbench.ts";
import { messageOf, ownWords } from "./messages.ts";
import { planCommits } from "./stages.ts";
import type { Writer } from "./writer.ts";

export function emptyCommit(writer: Writer): Promise<string> {
  return commitChore(writer, NO_FILES, [], "Start an empty repository");
}

/**
 * Commits the ejection on `parent`, with the preserved paths of the base's commit `onto`. If that has to be merged in,
 * our changes follow in a commit of their own, because a rebase merge drops merge commits.
 */
export async function commitEjection(writer: Writer, parent: string, onto: string): Promise<string> {
  const { bench, delivery } = writer;
  const { clone } = bench;
  let tip = parent;
  if (!clone.graph.reaches(parent, onto)) {
    const { files } = await mergeCommits(bench, parent, onto);
    tip = await commitChore(writer, files, [parent, onto], "Merge the base branch");
  }
  for (const { files, words, authorship, ejection } of await planCommits(writer, tip, onto)) {
    const describe = (result: string): string =>
      messageOf(delivery, words, ejection && { ...ejection, base: onto, result });
    tip = await clone.commit(files, [tip], describe, { ...delivery.committer, authorship });
  }
  return tip;
}

/** The branch's next tip, which merges to its goal. The base is merged in only if it must be, or with `joinsBase`. */
export async function advance(writer: Writer, base: Base, branch: LiveBranch, joinsBase: boolean): Promise<string> {
  const { bench, delivery } = writer;
  const { clone } = bench;
  const { tip, baseTip, fork, baseline, reviewersWork } = branch;
  const ahead = joinsBase || fork === baseTip ? undefined : await withoutMergingBase(bench, base, branch);
  const [onto, files] = ahead && fork ? [fork, ahead] : [baseTip, branch.goal];
  if (reviewersWork.length === 0 && sameListing(files, bench.desired.over(await clone.files(onto)))) {
    return commitEjection(writer, tip, onto);
  }
  const ejection = await commitEjection(writer, baseline.anchor ?? onto, onto);
  const purpose = "Merge the new ejection with reviewers' work";
  if (await baseTouchesReviewersWork(bench, branch, onto)) {
    // A rebase merge would drop their commit as already made, and then apply our revert of the base's change.
    const merged = await commitChore(writer, await clone.files(ejection), [tip, ejection], purpose);
    return commitChore(writer, files, [merged], "Apply reviewers' work again");
  }
  const { source, desired, committer } = delivery;
  const recording = { source, tree: desired.tree, base: onto, result: clone.graph.get(ejection).tree };
  const message = messageOf(delivery, ownWords(delivery, purpose), recording);
  return clone.commit(files, [tip, ejection], () => message, committer);
}

/** A commit that records no ejection. */
function commitChore(
  { bench, delivery }: Writer,
  files: Listing,
  parents: readonly string[],
  purpose: string,
): Promise<string> {
  const message = messageOf(delivery, ownWords(delivery, purpose));
  return bench.clone.commit(files, parents, () => message, delivery.committer);
}

/** Whether taking in the base's commit `onto` brings a change to a file that reviewers have changed too. */
async function baseTouchesReviewersWork(
  { clone }: Workbench,
  { baseline, reviewersWork }: LiveBranch,
  onto: string,
): Promise<boolean> {
  const [common] = baseline.anchor ? clone.graph.mergeBases(baseline.anchor, onto) : [];
  if (common === undefined) return false;
  const [before, after] = [await clone.files(common), await clone.files(onto)];
  return reviewersWork.some((path) => !sameEntry(before.get(path), after.get(path)));
}

/** The files for a next tip that leaves the base's new commits out, if merging that gives the goal. */
async function withoutMergingBase(
  bench: Workbench,
  base: Base,
  { tip, fork, baseline, goal }: LiveBranch,
): Promise<Listing | undefined> {
  const { clone, desired } = bench;
  if (fork === undefined) return undefined;
  const theirs = desired.over(await clone.files(fork));
  const { files, conflicts } = await merge(bench, { base: baseline.files, ours: await clone.files(tip), theirs });
  return conflicts.length === 0 && (await mergesTo(bench, goal, files, fork, base.files)) ? files : undefined;
}
