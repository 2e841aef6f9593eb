import { context } from "@actions/github";
import type { Backport } from "../backport/carry-back.ts";
import { backportFromTargets } from "../backport/from-targets.ts";
import { type Home, propose } from "../backport/propose.ts";
import { type BackportJson, toJson } from "../backport/results.ts";
import { tryGit } from "../git/run.ts";
import { createClient } from "../github/client.ts";
import { code, link, table } from "../github/markdown.ts";
import type { Outcome } from "../reconcile/converge.ts";
import { formatLocation, problemOf, summarize, UserError, usageError } from "../support/problem.ts";
import { redact } from "../support/secrets.ts";
import type { ResultJson } from "../sync/results.ts";
import type { AppResult } from "../sync/sync-apps.ts";
import type { ChosenApp } from "./choose-apps.ts";
import type { Job } from "./job.ts";
import { log } from "./log.ts";
import { syncRequestOf } from "./sync.ts";

interface Proposed {
  readonly backport: Backport;
  readonly outcome: Outcome;
}

/** `token` reads the targets, and `github-token` writes here. */
export async function backport(job: Job, apps: readonly ChosenApp[]): Promise<void> {
  const home = homeOf(job);
  const results = await backportFromTargets(syncRequestOf(job, apps), async (backport, delivery, comparison) => ({
    backport,
    outcome: await propose(home, backport, delivery, comparison),
  }));
  const outputs = results.map((result) => reportOn(job, result));
  job.report.outputs.results = outputs;
  const rows = outputs.map(({ app, status, pull_request: url, also_affects: others }) => [
    code(app),
    status,
    url ? link(`#${url.slice(url.lastIndexOf("/") + 1)}`, url) : "",
    others.map(code).join(", "),
  ]);
  job.report.add(table(["App", "Status", "Pull request", "Also affects"], rows));
}

function reportOn(
  { report }: Job,
  { app, repository, value, error }: AppResult<Proposed>,
): BackportJson & Omit<ResultJson, "status"> {
  const problem = value?.outcome.problem;
  const fault = error ?? (problem && new UserError("failure", problem));
  const json = toJson(app, value?.backport);
  const status = fault ? "failed" : json.status;
  const pullRequest = value?.outcome.pullRequest;
  log(`${app}: ${status}${pullRequest ? `, ${value?.outcome.status} ${pullRequest}` : ""}`);
  for (const one of value?.backport.left ?? [])
    report.warn({ message: `${formatLocation(one)} is left: ${one.reason}` }, app);
  if (fault) report.failWith(fault, app);
  return {
    ...json,
    status,
    repository,
    pull_request: pullRequest ?? null,
    error: fault ? redact(summarize(problemOf(fault))) : null,
  };
}

function homeOf({ inputs, report, history, project }: Job): Home {
  const { serverUrl, apiUrl } = context;
  const [token, fullName] = [inputs.githubToken, process.env.GITHUB_REPOSITORY];
  if (!token || !fullName) {
    throw usageError("a back-port needs the input github-token, and a workflow's GITHUB_REPOSITORY", {
      hint: "leave github-token at its default, and give the job `contents: write` and `pull-requests: write`.",
    });
  }
  const client = createClient({ apiUrl, token, warn: (warning) => report.warn(warning) });
  const branch = tryGit(history.repository.folder, ["symbolic-ref", "--quiet", "HEAD"]).stdout.toString().trim();
  return {
    address: { kind: "github", fullName, client, credentials: { serverUrl, token } },
    base: /^refs\/heads\/(.+)/.exec(branch || (process.env.GITHUB_REF ?? ""))?.[1],
    snapshot: project.snapshot,
  };
}
