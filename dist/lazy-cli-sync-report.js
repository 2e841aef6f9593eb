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
  printSyncReport: () => printSyncReport,
  printTally: () => printTally
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_cli_failures = require("./shared-cli-failures.js");
var import_shared_cli_terminal = require("./shared-cli-terminal.js");
var import_shared_support_describe_problem = require("./shared-support-describe-problem.js");
var import_shared_support_printable = require("./shared-support-printable.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_project_names = require("./shared-project-names.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_shared_runtime = require("./shared-runtime.js");
var WORDINGS = {
  opened: { colour: "green", inDryRun: "would open" },
  updated: { colour: "green", inDryRun: "would update" },
  closed: { colour: "dim", inDryRun: "would close" },
  pending: { colour: "dim" },
  "in-sync": { colour: "dim" },
  declined: { colour: "dim" },
  superseded: { colour: "dim" },
  conflict: { colour: "red" },
  failed: { colour: "red" }
};
function printSyncReport(results, dryRun) {
  const failuresLast = results.toSorted((a, b) => Number(a.error !== void 0) - Number(b.error !== void 0));
  for (const { app, status, repository, pullRequest } of failuresLast) {
    const word = (0, import_shared_cli_terminal.paint)(WORDINGS[status].colour, wordFor(status, dryRun));
    (0, import_shared_cli_terminal.printResult)(`${(0, import_shared_support_printable.printable)(app)}: ${word} ${(0, import_shared_support_printable.printable)(pullRequest ?? repository)}`);
  }
  for (const result of results) noteBranch(result, dryRun);
  (0, import_shared_cli_failures.reportTargetFailures)(results);
}
function noteBranch({ app, status, toMerge }, dryRun) {
  if (!toMerge) return;
  const { branch, base } = toMerge;
  if (status === "pending") (0, import_shared_cli_terminal.printNote)(`The branch ${branch} of ${app} is yet to be merged into ${base}.`);
  else if (dryRun) (0, import_shared_cli_terminal.printNote)(`Would push ${app} to the branch ${branch}.`);
  else (0, import_shared_cli_terminal.printNote)(`Pushed ${app} to the branch ${branch}. Merge it into ${base}.`);
}
function printTally(results, dryRun) {
  const parts = Object.keys(WORDINGS).flatMap((status) => {
    const found = results.filter((result) => result.status === status);
    const failed = found.flatMap(({ app, error }) => error ? app : []);
    const names = failed.length > 0 && failed.length < results.length ? ` (${failed.join(", ")})` : "";
    return found.length > 0 ? `${found.length} ${wordFor(status, dryRun)}${names}` : [];
  });
  (0, import_shared_cli_terminal.printNote)(`${(0, import_shared_support_text.count)(results.length, "app")}: ${parts.join(", ")}`);
}
function wordFor(status, dryRun) {
  return dryRun && WORDINGS[status].inDryRun || status;
}
module.exports = { ...module.exports };
