"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  isApiError: () => isApiError,
  judge: () => judge,
  refusalOf: () => refusalOf
});
module.exports = __toCommonJS(stdin_exports);
function isApiError(error) {
  return error instanceof Error && typeof error.status === "number";
}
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
module.exports = { ...module.exports };
