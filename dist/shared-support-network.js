import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  remember
} from "./shared-support-collections.js";
import {
  usageError
} from "./shared-support-problem.js";

// src/support/network.ts
var DEFAULT_TIMEOUT_SECONDS = 60;
var RETRIES = 3;
function timeoutSeconds() {
  const given = process.env.UNIFORM_EJECT_TIMEOUT;
  if (!given) return DEFAULT_TIMEOUT_SECONDS;
  if (/^[1-9]\d{0,5}$/.test(given)) return Number(given);
  throw usageError(`UNIFORM_EJECT_TIMEOUT is "${given}"`, { hint: "give a whole number of seconds, such as 120." });
}
function isLoopback(url) {
  return URL.canParse(url) && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(url).hostname);
}
function retryMilliseconds(url) {
  return isLoopback(url) ? 10 : 1e3;
}
var NEW_TOKEN_MILLISECONDS = 5e3;
var firstRefusals = /* @__PURE__ */ new Map();
function mayBeNewToken(token) {
  if (!token.startsWith("ghs_")) return false;
  return Date.now() - remember(firstRefusals, token, Date.now) < NEW_TOKEN_MILLISECONDS;
}

export {
  RETRIES,
  timeoutSeconds,
  isLoopback,
  retryMilliseconds,
  mayBeNewToken
};
