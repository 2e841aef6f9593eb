import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  syncApps
} from "./chunk-55VCAIE5.js";
import {
  toJson
} from "./chunk-5PWBIH3F.js";
import {
  webAddressOf
} from "./chunk-VZ2XRRPZ.js";
import "./chunk-RDYTIG5Q.js";
import {
  context,
  defaults,
  log
} from "./chunk-BZVUNONP.js";
import "./chunk-V52EJXNF.js";
import "./chunk-A2GMKD4I.js";
import "./chunk-FNJ5LZWA.js";
import {
  code,
  link,
  table,
  text
} from "./chunk-7U2MCDE3.js";
import "./chunk-YMCI3JJT.js";
import "./chunk-YEMCO6DI.js";
import "./chunk-ZURAOVLE.js";
import "./chunk-FHP47PSW.js";
import "./chunk-5CCKAI5Y.js";
import "./chunk-5RLRMCKF.js";
import "./chunk-OBFBWEIA.js";
import "./chunk-RFH3I3Q3.js";
import "./chunk-PJM6JWM5.js";
import "./chunk-APICTYC7.js";
import "./chunk-KCYH7463.js";
import "./chunk-MIQZ4LUQ.js";
import "./chunk-WFXGE4GH.js";
import "./chunk-AZARQEF4.js";
import "./chunk-2CW66NZX.js";
import "./chunk-V3IBEFDY.js";
import "./chunk-F6BKEL7W.js";
import "./chunk-FIR5BPVQ.js";
import "./chunk-SLN2GD3R.js";
import "./chunk-NHNR5UCL.js";
import "./chunk-NKV6SR5Z.js";
import {
  redact
} from "./chunk-3OLUZV6U.js";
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
