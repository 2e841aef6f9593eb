/** Labels, reviewers and auto-merge. GitHub's refusal of one is a warning: the pull request is of use without it. */
import { isApiError } from "../../github/api-error.ts";
import type { PullRequest, PullRequests } from "../../github/pull-requests.ts";
import type { MergeMethod } from "../../project/model.ts";
import type { Delivery } from "../delivery.ts";
import { TargetMoved } from "../state.ts";

/** Auto-merge is refused because there is nothing to wait for. Checks that are not required make it `unstable`. */
const MERGEABLE_NOW = /(clean|unstable|has_hooks) status|protected branch rules not configured/i;
/** Such as while GitHub works out whether it can be merged. */
const NOT_YET = /is in \w+ status|was modified|is closed/i;

export async function askPeople({ target, warn }: Delivery, pulls: PullRequests, pull: PullRequest): Promise<void> {
  const ask = async (
    what: string,
    names: readonly string[],
    send: (names: readonly string[]) => Promise<void>,
  ): Promise<void> => {
    const refusal = names.length > 0 ? await refusalOf(send(names)) : undefined;
    if (refusal === undefined) return;
    // One bad name fails the whole request.
    if (names.length > 1) for (const name of names) await ask(what, [name], send);
    else warn({ message: `GitHub refused the ${what} "${names[0]}" for ${pull.url}`, detail: refusal });
  };
  await ask("label", target.labels, (labels) => pulls.addLabels(pull, labels));
  await ask("reviewer", target.reviewers, (reviewers) => pulls.requestReviews(pull, reviewers));
}

/** `settled` means that asking again would change nothing. */
export async function startAutoMerge(
  { warn }: Delivery,
  pulls: PullRequests,
  pull: PullRequest,
  tip: string,
  method: MergeMethod,
): Promise<"merged" | "settled" | "later"> {
  const refusal = pull.autoMerge === method ? undefined : await pulls.setAutoMerge(pull, method);
  if (refusal === undefined) return "settled";
  if (!MERGEABLE_NOW.test(refusal)) {
    const isPassing = NOT_YET.test(refusal);
    const hint = isPassing
      ? "the next run tries again."
      : "allow auto-merge and this merge method in the target's settings.";
    warn({ message: `GitHub refused auto-merge for ${pull.url}`, detail: refusal, hint });
    return isPassing ? "later" : "settled";
  }
  const obstacle = await refusalOf(pulls.merge(pull, tip, method));
  // Our own request may have taken effect before it was sent again.
  if (obstacle === undefined || (await pulls.get(pull)).state === "merged") return "merged";
  if (/branch was modified/i.test(obstacle)) throw new TargetMoved();
  warn({ message: `GitHub refused to merge ${pull.url}`, detail: obstacle, hint: "the next run tries again." });
  return "later";
}

async function refusalOf(request: Promise<void>): Promise<string | undefined> {
  try {
    await request;
    return undefined;
  } catch (error) {
    if (isApiError(error) && [403, 404, 405, 409, 422].includes(error.status) && !/rate limit/i.test(error.message))
      return error.message;
    throw error;
  }
}
