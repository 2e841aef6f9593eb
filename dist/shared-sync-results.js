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
  describeError: () => describeError,
  toJson: () => toJson
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_support_problem = require("./shared-support-problem.js");
function toJson({ app, status, repository, pullRequest, error }) {
  return {
    app,
    status,
    repository,
    pull_request: pullRequest ?? null,
    error: error ? describeError(error) : null
  };
}
function describeError(error) {
  const problem = (0, import_shared_support_problem.problemOf)(error);
  return (0, import_shared_support_secrets.redact)([(0, import_shared_support_problem.summarize)(problem), problem.detail?.trim()].filter(Boolean).join("\n"));
}
module.exports = { ...module.exports };
