import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  syncApps
} from "./chunk-LPEJ7SN6.js";
import {
  toJson
} from "./chunk-5PWBIH3F.js";
import "./chunk-KY2SXBA5.js";
import {
  webAddressOf
} from "./chunk-ITZ7L7NI.js";
import "./chunk-72Q7V6ZG.js";
import {
  context,
  defaults,
  log
} from "./chunk-BZVUNONP.js";
import "./chunk-V52EJXNF.js";
import "./chunk-T6NHG7Q6.js";
import {
  code,
  link,
  table,
  text
} from "./chunk-7U2MCDE3.js";
import "./chunk-DXTTQFML.js";
import "./chunk-FNJ5LZWA.js";
import "./chunk-YMCI3JJT.js";
import "./chunk-KSLF5D7R.js";
import "./chunk-ONVPF7MW.js";
import "./chunk-ZB6VMCYO.js";
import "./chunk-D5X2SB7K.js";
import "./chunk-JO2JXUAT.js";
import "./chunk-5XF5RX4X.js";
import "./chunk-SXGOAGTW.js";
import "./chunk-LDHLMJEU.js";
import "./chunk-ZRGFEECR.js";
import "./chunk-RFH3I3Q3.js";
import "./chunk-NTY3GBTJ.js";
import "./chunk-DQLJMDOX.js";
import "./chunk-RPF2TSEE.js";
import "./chunk-ZMUC2MSJ.js";
import "./chunk-4LXQUOLO.js";
import "./chunk-S4UOG2KT.js";
import "./chunk-YNVYKIUW.js";
import {
  redact
} from "./chunk-3OLUZV6U.js";
import "./chunk-NWLEOACC.js";
import "./chunk-PIVZHJ3E.js";
import "./chunk-7UTQRMJ2.js";
import "./chunk-5V5IFXGY.js";
import "./chunk-6HLOTUGE.js";
import "./chunk-SLN2GD3R.js";
import "./chunk-EWITWTPH.js";
import "./chunk-FCPGJ5WH.js";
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
