/** Labels, reviewers and auto-merge. GitHub's refusal of one is a warning: the pull request is of use without it. */
import type { PullRequest, PullRequests } from "../../github/pull-requests.ts";
import { type Refusal, refusalOf } from "../../github/refusals.ts";
import type { MergeMethod } from "../../project/model.ts";
import { failure } from "../../support/problem.ts";
import type { Delivery } from "../delivery.ts";
import { TargetMoved } from "../state.ts";

/** Auto-merge is refused because there is nothing to wait for. Checks that are not required make it `unstable`. */
const MERGEABLE_NOW = /(clean|unstable|has_hooks) status|protected branch rules not configured/i;
const NEXT_RUN = "the next run tries again.";

/** Whether it is settled, which means that asking again would change nothing. */
export async function askPeople({ target, warn }: Delivery, pulls: PullRequests, pull: PullRequest): Promise<boolean> {
  let isSettled = true;
  const ask = async (
    what: string,
    names: readonly string[],
    send: (names: readonly string[]) => Promise<void>,
  ): Promise<void> => {
    const refusal = names.length > 0 ? await refusalOf(send(names)) : undefined;
    if (refusal === undefined) return;
    if (!refusal.isFinal) {
      isSettled = false;
      warn({
        message: `GitHub did not yet take the ${what}s for ${pull.url}`,
        detail: refusal.message,
        hint: NEXT_RUN,
      });
    } else if (names.length > 1) {
      // One bad name fails the whole request.
      for (const name of names) await ask(what, [name], send);
    } else warn({ message: `GitHub refused the ${what} "${names[0]}" for ${pull.url}`, detail: refusal.message });
  };
  await ask("label", target.labels, (labels) => pulls.addLabels(pull, labels));
  await ask("reviewer", target.reviewers, (reviewers) => pulls.requestReviews(pull, reviewers));
  return isSettled;
}

/** `settled` means that asking again would change nothing. */
export async function startAutoMerge(
  { warn }: Delivery,
  pulls: PullRequests,
  pull: PullRequest,
  tip: string,
  method: MergeMethod,
): Promise<"merged" | "settled" | "later"> {
  if (pull.autoMerge === method) return "settled";
  const refusal = await refusalOf(pulls.enableAutoMerge(pull, method));
  if (refusal === undefined) return "settled";
  if (!MERGEABLE_NOW.test(refusal.message)) {
    warn({ message: `GitHub refused auto-merge for ${pull.url}`, detail: refusal.message, hint: hintFor(refusal) });
    return refusal.isFinal ? "settled" : "later";
  }
  const obstacle = await refusalOf(pulls.merge(pull, tip, method));
  // Our own request may have taken effect before it was sent again.
  if (obstacle === undefined || (await pulls.get(pull)).state === "merged") return "merged";
  if (/branch was modified/i.test(obstacle.message)) throw new TargetMoved();
  warn({ message: `GitHub refused to merge ${pull.url}`, detail: obstacle.message, hint: NEXT_RUN });
  return "later";
}

/** Fails unless it is off afterwards. Once it is in a merge queue, a pull request shows no auto-merge. */
export async function stopAutoMerge(pulls: PullRequests, pull: PullRequest): Promise<void> {
  const refusal = await refusalOf(pull.autoMerge ? pulls.disableAutoMerge(pull) : pulls.dequeue(pull));
  // Our own request may have taken effect before it was sent again.
  if (
    !refusal ||
    (pull.autoMerge ? !(await pulls.get(pull)).autoMerge : /not in (a|the)\b.*queue/i.test(refusal.message))
  )
    return;
  throw failure(`auto-merge could not be turned off for ${pull.url}`, {
    detail: refusal.message,
    hint: "turn it off there.",
  });
}

function hintFor({ isFinal }: Refusal): string {
  return isFinal ? 'turn on "Allow auto-merge" and this merge method in the target\'s settings.' : NEXT_RUN;
}
