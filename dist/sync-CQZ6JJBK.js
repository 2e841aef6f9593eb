import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  syncApps
} from "./chunk-3RSLGY3Q.js";
import {
  toJson
} from "./chunk-5PWBIH3F.js";
import "./chunk-KQD54ZVP.js";
import "./chunk-EJZX73VC.js";
import "./chunk-LK2Q4ZUU.js";
import {
  log
} from "./chunk-SUF5VOFR.js";
import "./chunk-7Z25N7MM.js";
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
import "./chunk-TARA7MYQ.js";
import "./chunk-KGWOCANB.js";
import "./chunk-UR33BFCI.js";
import "./chunk-BEZ64AKD.js";
import "./chunk-PR6DAATP.js";
import "./chunk-JX6EUVMR.js";
import "./chunk-MZU525WP.js";
import "./chunk-ZQ46ZSSI.js";
import "./chunk-225ZVSAX.js";
import "./chunk-WX2B6MY4.js";
import "./chunk-SXGOAGTW.js";
import "./chunk-QNK55D5D.js";
import "./chunk-FBTYN3B3.js";
import "./chunk-NWLEOACC.js";
import "./chunk-ZL4NT6OH.js";
import {
  webAddressOf
} from "./chunk-ITZ7L7NI.js";
import "./chunk-YNVYKIUW.js";
import {
  redact
} from "./chunk-3OLUZV6U.js";
import "./chunk-ANFQ6FLG.js";
import "./chunk-U5LLUHUT.js";
import "./chunk-L32SCPJF.js";
import "./chunk-XKOOMJ7R.js";
import "./chunk-SLN2GD3R.js";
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
