/** The one place that tells a passing refusal of GitHub's API from a final one. */
import { type ApiError, isApiError } from "./api-error.ts";

export type Verdict =
  | { readonly kind: "rate-limit"; readonly seconds: number }
  /** The server or the line failed. The request may have taken effect all the same. */
  | { readonly kind: "fault" }
  /** A part of GitHub has not yet heard of the pull request. That takes seconds. */
  | { readonly kind: "early" }
  /** The pull request's state is in the way, which a later run may find changed. */
  | { readonly kind: "later" }
  | { readonly kind: "final" };

export interface Refusal {
  readonly message: string;
  /** Whether asking again would change nothing. */
  readonly isFinal: boolean;
}

/** GitHub's advice for a limit that names no time. */
const USUAL_PAUSE_SECONDS = 60;
const STATE_IN_THE_WAY = /is in \w+ status|was modified|is closed|is (still )?a draft|not mergeable|status check/i;
const BELOW_PULL_REQUEST = /\/repos\/[^/]+\/[^/]+\/(issues|pulls)\/\d+/;

export function judge(error: ApiError): Verdict {
  const { status, message, request, response } = error;
  const { headers = {}, data } = response ?? {};
  const causes = Array.isArray(data?.errors) ? data.errors : [];
  const hasType = (pattern: RegExp): boolean => causes.some(({ type }) => pattern.test(type ?? ""));

  const isSpent = String(headers["x-ratelimit-remaining"]) === "0";
  const isLimited = status === 403 && (isSpent || headers["retry-after"] || /rate limit/i.test(message));
  if (isLimited || status === 429 || hasType(/^RATE_LIMIT/) || /was submitted too quickly/.test(message)) {
    // A second more, so that the next request comes after the reset.
    const untilReset = Math.max(0, Math.ceil(Number(headers["x-ratelimit-reset"]) - Date.now() / 1000) + 1);
    const asked = Number(headers["retry-after"] ?? (isSpent ? untilReset : undefined));
    return { kind: "rate-limit", seconds: Number.isNaN(asked) ? USUAL_PAUSE_SECONDS : asked };
  }
  const hasStumbled = hasType(/^(INTERNAL|SERVICE_UNAVAILABLE)$/) || /^Something went wrong/.test(message);
  if (status >= 500 || status === 408 || hasStumbled) return { kind: "fault" };

  const url = request?.url ?? "";
  const isUnknownYet =
    /Could not resolve to a node/.test(message) ||
    // We name only pull requests that GitHub has told us of.
    (status === 404 && BELOW_PULL_REQUEST.test(url)) ||
    (status === 422 && url.endsWith("/labels") && !causes.some(({ code }) => code === "invalid"));
  if (isUnknownYet) return { kind: "early" };
  return { kind: status === 409 || STATE_IN_THE_WAY.test(message) ? "later" : "final" };
}

/** For a request that a sync can do without. Trouble that every further request would meet too is still thrown. */
export async function refusalOf(request: Promise<unknown>): Promise<Refusal | undefined> {
  try {
    await request;
    return undefined;
  } catch (error) {
    if (!isApiError(error) || error.status === 401) throw error;
    const { kind } = judge(error);
    if (kind === "rate-limit" || kind === "fault") throw error;
    return { message: error.message, isFinal: kind === "final" };
  }
}
