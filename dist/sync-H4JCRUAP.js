import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  syncApps
} from "./chunk-YSUR7FFV.js";
import {
  toJson
} from "./chunk-5PWBIH3F.js";
import "./chunk-SWSCQ2CI.js";
import "./chunk-33PUVK6H.js";
import "./chunk-WRS732FJ.js";
import {
  log
} from "./chunk-SUF5VOFR.js";
import "./chunk-Y7KGVFRL.js";
import "./chunk-FNJ5LZWA.js";
import {
  context,
  defaults
} from "./chunk-RZQABBK7.js";
import "./chunk-V52EJXNF.js";
import {
  code,
  link,
  table,
  text
} from "./chunk-7U2MCDE3.js";
import "./chunk-YMCI3JJT.js";
import "./chunk-KCR47GL2.js";
import "./chunk-KVWR7LQC.js";
import "./chunk-E2BTDK2B.js";
import "./chunk-6QAP4KVI.js";
import "./chunk-HNPC3YKO.js";
import "./chunk-ZMUC2MSJ.js";
import "./chunk-WMII5DSU.js";
import "./chunk-MIE6CYFS.js";
import "./chunk-C6CXUW2X.js";
import "./chunk-5RLRMCKF.js";
import "./chunk-SXGOAGTW.js";
import "./chunk-EODG2YJF.js";
import "./chunk-NWLEOACC.js";
import "./chunk-OBFBWEIA.js";
import {
  webAddressOf
} from "./chunk-ITZ7L7NI.js";
import "./chunk-YNVYKIUW.js";
import {
  redact
} from "./chunk-3OLUZV6U.js";
import "./chunk-Z57R25RP.js";
import "./chunk-EBTK2SJ4.js";
import "./chunk-5V5IFXGY.js";
import "./chunk-E46CWFJ3.js";
import "./chunk-SLN2GD3R.js";
import "./chunk-RFH3I3Q3.js";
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
