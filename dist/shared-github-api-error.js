import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/github/api-error.ts
function isApiError(error) {
  return error instanceof Error && typeof error.status === "number";
}

// src/github/refusals.ts
var USUAL_PAUSE_SECONDS = 60;
var STATE_IN_THE_WAY = /is in \w+ status|was modified|is closed|is (still )?a draft|not mergeable|status check/i;
var BELOW_PULL_REQUEST = /\/repos\/[^/]+\/[^/]+\/(issues|pulls)\/\d+/;
function judge(error) {
  const { status, message, request, response } = error;
  const { headers = {}, data } = response ?? {};
  const causes = Array.isArray(data?.errors) ? data.errors : [];
  const hasType = (pattern) => causes.some(({ type }) => pattern.test(type ?? ""));
  const isSpent = String(headers["x-ratelimit-remaining"]) === "0";
  const isLimited = status === 403 && (isSpent || headers["retry-after"] || /rate limit/i.test(message));
  if (isLimited || status === 429 || hasType(/^RATE_LIMIT/) || /was submitted too quickly/.test(message)) {
    const untilReset = Math.max(0, Math.ceil(Number(headers["x-ratelimit-reset"]) - Date.now() / 1e3) + 1);
    const asked = Number(headers["retry-after"] ?? (isSpent ? untilReset : void 0));
    return { kind: "rate-limit", seconds: Number.isNaN(asked) ? USUAL_PAUSE_SECONDS : asked };
  }
  const hasStumbled = hasType(/^(INTERNAL|SERVICE_UNAVAILABLE)$/) || /^Something went wrong/.test(message);
  if (status >= 500 || status === 408 || hasStumbled) return { kind: "fault" };
  const url = request?.url ?? "";
  const isUnknownYet = /Could not resolve to a node/.test(message) || // We name only pull requests that GitHub has told us of.
  status === 404 && BELOW_PULL_REQUEST.test(url) || status === 422 && url.endsWith("/labels") && !causes.some(({ code }) => code === "invalid");
  if (isUnknownYet) return { kind: "early" };
  return { kind: status === 409 || STATE_IN_THE_WAY.test(message) ? "later" : "final" };
}
async function refusalOf(request) {
  try {
    await request;
    return void 0;
  } catch (error) {
    if (!isApiError(error) || error.status === 401) throw error;
    const { kind } = judge(error);
    if (kind === "rate-limit" || kind === "fault") throw error;
    return { message: error.message, isFinal: kind === "final" };
  }
}

export {
  isApiError,
  judge,
  refusalOf
};
