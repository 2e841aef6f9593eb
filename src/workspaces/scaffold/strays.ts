/** Gives the packages that only the lock leads to, through an override or an outside package. */
import { ErrorCollector, summarize } from "../../support/problem.ts";
import { decodeUnicode } from "../../support/text.ts";
import type { Member } from "../locks/model.ts";
import { readLock } from "../locks/read-lock.ts";
import { AppPruning } from "../pruning/app-pruning.ts";
import type { Sharing } from "./sharing.ts";

export function shareStrays(sharing: Sharing): void {
  const { survey } = sharing;
  const path = survey.lockPath;
  const blob = path === undefined ? undefined : survey.snapshot.resolve(path)?.blob;
  if (path === undefined || !blob) return;
  const lock = readLock(path, () => decodeUnicode(path, blob.read()));

  function giveTo(...own: Member[]): void {
    // A stray may lead to another.
    for (let kept = sharing.packagesOf(...own), known = -1; kept.size > known; kept = sharing.packagesOf(...own)) {
      known = kept.size;
      const strays = lock.strays(new AppPruning(survey.shareWith(kept), () => lock).selection());
      for (const { member, neededBy } of strays) sharing.giveLib(member, `in ${path}, ${neededBy}`, own[0]);
    }
  }

  const errors = new ErrorCollector();
  errors.attempt(() => giveTo());
  // If even the root's part cannot be read, no package's can.
  if (!errors.joined()) for (const [member] of sharing.smallestFirst()) errors.attempt(() => giveTo(member));
  const problem = errors.joined()?.problem;
  if (problem) sharing.doubts.add(`Some packages may need more, since the lock is at fault: ${summarize(problem)}`);
}
