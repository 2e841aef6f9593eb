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
  RETRIES: () => RETRIES,
  isLoopback: () => isLoopback,
  mayBeNewToken: () => mayBeNewToken,
  retryMilliseconds: () => retryMilliseconds,
  timeoutSeconds: () => timeoutSeconds
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var DEFAULT_TIMEOUT_SECONDS = 60;
var RETRIES = 3;
function timeoutSeconds() {
  const given = process.env.UNIFORM_EJECT_TIMEOUT;
  if (!given) return DEFAULT_TIMEOUT_SECONDS;
  if (/^[1-9]\d{0,5}$/.test(given)) return Number(given);
  throw (0, import_shared_support_problem.usageError)(`UNIFORM_EJECT_TIMEOUT is "${given}"`, { hint: "give a whole number of seconds, such as 120." });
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
  return Date.now() - (0, import_shared_support_collections.remember)(firstRefusals, token, Date.now) < NEW_TOKEN_MILLISECONDS;
}
module.exports = { ...module.exports };
