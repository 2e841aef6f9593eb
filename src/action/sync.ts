import { context } from "@actions/github";
import { code, link, table, text } from "../github/markdown.ts";
import { type Cell, STATUS_COLUMNS, statusCells, syncWithStatus } from "../inspect/status.ts";
import { problemOf, summarize } from "../support/problem.ts";
import { redact } from "../support/secrets.ts";
import { webAddressOf } from "../sync/environment.ts";
import { type SyncResult, toJson } from "../sync/results.ts";
import { type SyncRequest, syncApps } from "../sync/sync-apps.ts";
import type { ChosenApp } from "./choose-apps.ts";
import type { Job } from "./job.ts";
import { log } from "./log.ts";

const LONGEST_CAUSE = 200;

export async function sync(
  job: Job,
  apps: readonly ChosenApp[],
  { dryRun, showsStatus }: { readonly dryRun: boolean; readonly showsStatus: boolean },
): Promise<void> {
  const { report } = job;
  const request: SyncRequest = {
    ...syncRequestOf(job, apps),
    dryRun,
    onResult: ({ app, status, repository, pullRequest, error }) => {
      log(`${app}: ${status}, ${pullRequest ?? repository}`);
      if (error) report.failWith(error, app);
    },
  };
  const { results, statuses = [] } = showsStatus ? await syncWithStatus(request) : { results: await syncApps(request) };
  report.outputs.results = results.map(toJson);
  report.add(table(["App", "Status", "Target", "Details"], results.map(rowOf)));
  const rows = statuses.map((status) => statusCells(status).map(markdownOf));
  if (showsStatus) report.add("### Where the targets stand", table(STATUS_COLUMNS, rows));
}

export function syncRequestOf({ inputs, report, project, history }: Job, apps: readonly ChosenApp[]): SyncRequest {
  const { serverUrl, apiUrl } = context;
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
    source: { url: webAddressOf(history.repository, serverUrl), token: inputs.githubToken },
    onWarning: (warning, app) => report.warn(warning, app),
  };
}

function markdownOf({ lines, url }: Cell): string {
  const content = lines.map(text).join("<br>");
  return url ? link(content, url) : content;
}

function rowOf({ app, status, repository, pullRequest, toMerge, error }: SyncResult): string[] {
  const details = [
    pullRequest && link(`pull request ${text(pullRequest.slice(pullRequest.lastIndexOf("/") + 1))}`, pullRequest),
    toMerge && `merge ${code(toMerge.branch)} into ${code(toMerge.base)}`,
    error && text(redact(summarize(problemOf(error))).slice(0, LONGEST_CAUSE)),
  ];
  return [code(app), error ? `**${status}**` : status, code(repository), details.filter(Boolean).join("<br>")];
}
