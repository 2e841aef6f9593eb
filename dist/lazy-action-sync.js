import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  STATUS_COLUMNS,
  statusCells,
  syncWithStatus
} from "./shared-inspect-standing.js";
import {
  toJson
} from "./shared-sync-results.js";
import {
  syncApps
} from "./shared-git-commit-graph.js";
import "./shared-project-targets.js";
import "./shared-eject-fences-guard-the-rest.js";
import {
  webAddressOf
} from "./shared-sync-environment.js";
import {
  log
} from "./shared-action-log.js";
import {
  context
} from "./shared-actions-github-lib-context.js";
import "./shared-octokit-auth-token-dist-bundle-index.js";
import "./shared-git-commit.js";
import {
  code,
  link,
  table,
  text
} from "./shared-github-markdown.js";
import "./shared-github-api-error.js";
import "./shared-undici-index.js";
import "./shared-support-describe-problem.js";
import "./shared-affected-compare-app.js";
import "./shared-affected-earlier-project.js";
import "./shared-load-dependency-files.js";
import "./shared-elixir-kind.js";
import "./shared-elixir-load-find-apps.js";
import "./shared-eject-check-paths.js";
import "./shared-eject-fences-appended-text.js";
import "./shared-project-references.js";
import "./shared-git-partial-clone.js";
import "./shared-git-credentials.js";
import "./shared-support-network.js";
import "./shared-eject-fences-comments.js";
import "./shared-git-disk.js";
import "./shared-eject-fences-markers.js";
import "./shared-git-run.js";
import {
  redact
} from "./shared-support-secrets.js";
import "./shared-elixir-blueprint-config-files.js";
import "./shared-project-extra.js";
import "./shared-project-preserve.js";
import "./shared-elixir-load-blank-lines.js";
import "./shared-project-layout.js";
import "./shared-eject-choose-files.js";
import "./shared-eject-renaming-addresses.js";
import "./shared-git-blob.js";
import "./shared-support-edits.js";
import "./shared-project-names.js";
import "./shared-project-claims.js";
import "./shared-zod-v4-classic-checks.js";
import "./shared-project-liquid-conditions.js";
import "./shared-project-numbers.js";
import "./shared-support-paths.js";
import "./shared-project-globs.js";
import "./shared-support-suggest.js";
import "./shared-support-limits.js";
import "./shared-support-collections.js";
import {
  problemOf,
  summarize
} from "./shared-support-problem.js";
import "./shared-runtime.js";

// src/action/sync.ts
var LONGEST_CAUSE = 200;
async function sync(job, apps, { dryRun, showsStatus }) {
  const { inputs, report, project, history } = job;
  const { serverUrl, apiUrl } = context;
  const request = {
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
    github: { serverUrl, apiUrl, token: inputs.token },
    source: { url: webAddressOf(history.repository, serverUrl), token: inputs.githubToken },
    onWarning: (warning, app) => report.warn(warning, app),
    onResult: ({ app, status, repository, pullRequest, error }) => {
      log(`${app}: ${status}, ${pullRequest ?? repository}`);
      if (error) report.failWith(error, app);
    }
  };
  const { results, statuses = [] } = showsStatus ? await syncWithStatus(request) : { results: await syncApps(request) };
  report.outputs.results = results.map(toJson);
  report.add(table(["App", "Status", "Target", "Details"], results.map(rowOf)));
  const rows = statuses.map((status) => statusCells(status).map(markdownOf));
  if (showsStatus) report.add("### Where the targets stand", table(STATUS_COLUMNS, rows));
}
function markdownOf({ lines, url }) {
  const content = lines.map(text).join("<br>");
  return url ? link(content, url) : content;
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
