/**
 * The commits that we add to a target. Each ejection gets a commit that holds nothing else. Where reviewers have
 * committed, it is made beside their work and merged in, so that later runs can still tell the two apart.
 */
import { type Listing, NO_FILES, sameEntry, sameListing } from "../git/listing.ts";
import { titleOf } from "../github/pull-request-text.ts";
import type { Session } from "./job.ts";
import { merge, mergeCommits, mergesTo } from "./merging.ts";
import type { Base, LiveBranch } from "./state.ts";
import { formatTrailers } from "./trailers.ts";

export function emptyCommit({ clone, committer }: Session): Promise<string> {
  return clone.commit(NO_FILES, [], () => "Start an empty repository\n", committer);
}

/**
 * Commits the ejection on `parent`, with the preserved paths of the base's commit `onto`. If that has to be merged in,
 * our changes follow in a commit of their own, because a rebase merge drops merge commits.
 */
export async function commitEjection(session: Session, parent: string, onto: string): Promise<string> {
  const { clone, desired, committer, app } = session;
  let start = parent;
  if (!clone.graph.reaches(parent, onto)) {
    const { files } = await mergeCommits(session, parent, onto);
    start = await clone.commit(files, [parent, onto], () => "Merge the base branch\n", committer);
  }
  const describe = (result: string): string => message(session, titleOf(app), onto, result);
  return clone.commit(desired.over(await clone.files(onto)), [start], describe, committer);
}

/** The branch's next tip, which merges to its goal. The base is merged in only if it must be, or with `joinsBase`. */
export async function advance(session: Session, base: Base, branch: LiveBranch, joinsBase: boolean): Promise<string> {
  const { clone, committer } = session;
  const { tip, baseTip, fork, baseline, reviewersWork } = branch;
  const ahead = joinsBase || fork === baseTip ? undefined : await withoutMergingBase(session, base, branch);
  const [onto, files] = ahead && fork ? [fork, ahead] : [baseTip, branch.goal];
  if (reviewersWork.length === 0 && sameListing(files, session.desired.over(await clone.files(onto)))) {
    return commitEjection(session, tip, onto);
  }
  const ejection = await commitEjection(session, baseline.anchor ?? onto, onto);
  const subject = "Merge the new ejection with reviewers' work";
  if (await baseTouchesReviewersWork(session, branch, onto)) {
    // A rebase merge would drop their commit as already made, and then apply our revert of the base's change.
    const merged = await clone.commit(await clone.files(ejection), [tip, ejection], () => `${subject}\n`, committer);
    return clone.commit(files, [merged], () => "Apply reviewers' work again\n", committer);
  }
  return clone.commit(
    files,
    [tip, ejection],
    () => message(session, subject, onto, clone.graph.get(ejection).tree),
    committer,
  );
}

/** Whether taking in the base's commit `onto` brings a change to a file that reviewers have changed too. */
async function baseTouchesReviewersWork(
  { clone }: Session,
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
  session: Session,
  base: Base,
  { tip, fork, baseline, goal }: LiveBranch,
): Promise<Listing | undefined> {
  const { clone, desired } = session;
  if (fork === undefined) return undefined;
  const theirs = desired.over(await clone.files(fork));
  const { files, conflicts } = await merge(session, { base: baseline.files, ours: await clone.files(tip), theirs });
  return conflicts.length === 0 && (await mergesTo(session, goal, files, fork, base.files)) ? files : undefined;
}

function message({ app, source, desired }: Session, subject: string, base: string, result: string): string {
  return `${subject}\n\n${formatTrailers({ app, source, tree: desired.tree, base, result })}`;
}
