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
  sync: () => sync,
  syncRequestOf: () => syncRequestOf
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_inspect_standing = require("./shared-inspect-standing.js");
var import_shared_sync_results = require("./shared-sync-results.js");
var import_shared_git_signing = require("./shared-git-signing.js");
var import_shared_sync_environment = require("./shared-sync-environment.js");
var import_shared_action_log = require("./shared-action-log.js");
var import_shared_actions_github_lib_context = require("./shared-actions-github-lib-context.js");
var import_shared_github_markdown = require("./shared-github-markdown.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var LONGEST_CAUSE = 200;
async function sync(job, apps, { dryRun, showsStatus }) {
  const { report } = job;
  const request = {
    ...syncRequestOf(job, apps),
    dryRun,
    onResult: ({ app, status, repository, pullRequest, error }) => {
      (0, import_shared_action_log.log)(`${app}: ${status}, ${pullRequest ?? repository}`);
      if (error) report.failWith(error, app);
    }
  };
  const { results, statuses = [] } = showsStatus ? await (0, import_shared_inspect_standing.syncWithStatus)(request) : { results: await (0, import_shared_git_signing.syncApps)(request) };
  report.outputs.results = results.map(import_shared_sync_results.toJson);
  report.add((0, import_shared_github_markdown.table)(["App", "Status", "Target", "Details"], results.map(rowOf)));
  const rows = statuses.map((status) => (0, import_shared_inspect_standing.statusCells)(status).map(markdownOf));
  if (showsStatus) report.add("### Where the targets stand", (0, import_shared_github_markdown.table)(import_shared_inspect_standing.STATUS_COLUMNS, rows));
}
function syncRequestOf({ inputs, report, project, history }, apps) {
  const { serverUrl, apiUrl } = import_shared_actions_github_lib_context.context;
  return {
    repository: history.repository,
    project,
    apps,
    repositoryOverride: inputs.repository,
    appsAreNamed: typeof inputs.apps !== "string",
    allowRollback: inputs.allowRollback,
    concurrency: inputs.concurrency,
    author: inputs.author,
    signingKey: inputs.signingKey,
    github: { serverUrl, apiUrl, token: inputs.token },
    source: { url: (0, import_shared_sync_environment.webAddressOf)(history.repository, serverUrl), token: inputs.githubToken },
    onWarning: (warning, app) => report.warn(warning, app)
  };
}
function markdownOf({ lines, url }) {
  const content = lines.map(import_shared_github_markdown.text).join("<br>");
  return url ? (0, import_shared_github_markdown.link)(content, url) : content;
}
function rowOf({ app, status, repository, pullRequest, toMerge, error }) {
  const details = [
    pullRequest && (0, import_shared_github_markdown.link)(`pull request ${(0, import_shared_github_markdown.text)(pullRequest.slice(pullRequest.lastIndexOf("/") + 1))}`, pullRequest),
    toMerge && `merge ${(0, import_shared_github_markdown.code)(toMerge.branch)} into ${(0, import_shared_github_markdown.code)(toMerge.base)}`,
    error && (0, import_shared_github_markdown.text)((0, import_shared_support_secrets.redact)((0, import_shared_support_problem.summarize)((0, import_shared_support_problem.problemOf)(error))).slice(0, LONGEST_CAUSE))
  ];
  return [(0, import_shared_github_markdown.code)(app), error ? `**${status}**` : status, (0, import_shared_github_markdown.code)(repository), details.filter(Boolean).join("<br>")];
}
module.exports = { ...module.exports };
