import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  syncApps
} from "./chunk-IFJLMQFN.js";
import {
  toJson
} from "./chunk-WQ6QEPA5.js";
import "./chunk-KOBNDNJE.js";
import "./chunk-4OYAXLL3.js";
import "./chunk-4WGGC5JU.js";
import {
  log
} from "./chunk-R6V7WADT.js";
import "./chunk-FJFYLUHI.js";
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
import "./chunk-CN2KVTHY.js";
import "./chunk-TQFGIOYV.js";
import "./chunk-MVVZDCI6.js";
import "./chunk-3MH46FUB.js";
import "./chunk-SZOZX7L2.js";
import "./chunk-VV724ZBR.js";
import "./chunk-OSR2TA7I.js";
import "./chunk-HP3CRBUC.js";
import "./chunk-5ZNXBFR7.js";
import "./chunk-U3VMF3RE.js";
import "./chunk-5RTYVKZ7.js";
import "./chunk-SXGOAGTW.js";
import "./chunk-QNK55D5D.js";
import "./chunk-L4QXKZOX.js";
import "./chunk-NWLEOACC.js";
import "./chunk-ZL4NT6OH.js";
import {
  webAddressOf
} from "./chunk-OOWQD3J4.js";
import "./chunk-PSM3K6SN.js";
import {
  redact
} from "./chunk-I4RHHOID.js";
import "./chunk-O63G27RL.js";
import "./chunk-A5PBJONF.js";
import "./chunk-44CP6IYP.js";
import "./chunk-XKOOMJ7R.js";
import "./chunk-K5ZK5IQC.js";
import "./chunk-RFH3I3Q3.js";
import "./chunk-QXZP3MJB.js";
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
    appsAreNamed: typeof inputs.apps !== "string",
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
