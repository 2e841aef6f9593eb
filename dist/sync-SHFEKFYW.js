import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  webAddressOf
} from "./chunk-VZ2XRRPZ.js";
import {
  syncApps
} from "./chunk-J5MDOLU2.js";
import {
  toJson
} from "./chunk-5PWBIH3F.js";
import "./chunk-BSBOIW7J.js";
import {
  context,
  defaults,
  log
} from "./chunk-SBHJ7AAL.js";
import "./chunk-V52EJXNF.js";
import {
  code,
  link,
  table,
  text
} from "./chunk-QAFW53VY.js";
import "./chunk-FNJ5LZWA.js";
import "./chunk-YMCI3JJT.js";
import "./chunk-5V4F6IKV.js";
import "./chunk-KIFFLLEF.js";
import "./chunk-XTANRI5V.js";
import "./chunk-5RLRMCKF.js";
import "./chunk-X64P75B3.js";
import "./chunk-AEOUWPPR.js";
import "./chunk-6MRMDEEE.js";
import "./chunk-5TCE7GFV.js";
import "./chunk-2CW66NZX.js";
import {
  redact
} from "./chunk-3OLUZV6U.js";
import "./chunk-DFB5KM6W.js";
import "./chunk-NHNR5UCL.js";
import {
  problemOf,
  problemsOf,
  summarize
} from "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";

// src/action/sync.ts
var LONGEST_CAUSE = 200;
async function sync(job, apps, dryRun) {
  const { inputs, report, project, history } = job;
  const { serverUrl, apiUrl } = context;
  const results = await syncApps({
    repository: history.repository,
    project,
    apps,
    dryRun,
    repositoryOverride: inputs.repository,
    allowRollback: inputs.allowRollback,
    concurrency: inputs.concurrency,
    author: inputs.author,
    signingKey: inputs.signingKey,
    github: { serverUrl, apiUrl, token: inputs.token, fetch: defaults.request?.fetch },
    source: { url: webAddressOf(history.repository, serverUrl), token: inputs.githubToken },
    onWarning: (warning, app) => report.warn(warning, app),
    onResult: ({ app, status, repository, pullRequest, error }) => {
      log(`${app}: ${status}, ${pullRequest ?? repository}`);
      for (const problem of error ? problemsOf(error) : []) report.fail(problem, app);
    }
  });
  report.outputs.results = results.map(toJson);
  report.add(table(["App", "Status", "Target", "Details"], results.map(rowOf)));
}
function rowOf({ app, status, repository, pullRequest, error }) {
  const details = [
    pullRequest && link(`pull request ${text(pullRequest.slice(pullRequest.lastIndexOf("/") + 1))}`, pullRequest),
    error && text(redact(summarize(problemOf(error))).slice(0, LONGEST_CAUSE))
  ];
  return [code(app), error ? `**${status}**` : status, code(repository), details.filter(Boolean).join("<br>")];
}
export {
  sync
};
