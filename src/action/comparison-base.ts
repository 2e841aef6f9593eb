/** Which commits a run compares its own with. */
import { context } from "@actions/github";
import { createClient } from "../github/client.ts";
import { type EarlierRuns, findEarlierRuns, RUNS_LISTED } from "../github/workflow-runs.ts";
import { unique } from "../support/collections.ts";
import { failure, problemOf } from "../support/problem.ts";
import { count } from "../support/text.ts";
import type { Trigger } from "./event.ts";
import type { Job } from "./job.ts";
import { proposalBase } from "./proposal.ts";

export interface ComparisonBase {
  /** An app is affected if it differs from any of these. With none, every app counts as affected. */
  readonly commits: readonly string[];
  /** What the commits are, or why there are none. */
  readonly description: string;
}

/** Each commit costs a fetch and a comparison. Past this many, syncing every app is quicker. */
const MOST_COMMITS = 30;

export async function findComparisonBase(job: Job, trigger: Trigger): Promise<ComparisonBase> {
  if (job.inputs.since) return fetchBase(job, [job.inputs.since], "the input since");
  if (trigger.kind === "proposal") {
    return fetchBase(job, [await proposalBase(job.history, job.head, trigger)], "the base of this change");
  }
  const before = trigger.kind === "push" ? trigger.before : undefined;
  let runs: EarlierRuns | undefined;
  try {
    runs = await readEarlierRuns(job);
  } catch (error) {
    job.report.warn({
      message:
        "this workflow's earlier runs cannot be read, so what a failed or cancelled run left undone may be missed",
      detail: problemOf(error).message,
      hint: "give the job the permission `actions: read`.",
    });
    return fetchBase(job, [before], "the commit before this push");
  }
  if (!runs) return noBase(`this branch has no successful push run among its last ${RUNS_LISTED} runs`);
  const unlisted = runs.isComplete ? [] : await commitsAfter(job, runs.delivered, before ?? job.head);
  const later = unique([...runs.attempted, ...unlisted, before ?? runs.delivered]).filter(
    (commit) => commit !== runs.delivered && commit !== job.head,
  );
  if (later.length > MOST_COMMITS) return noBase(`more than ${MOST_COMMITS} commits may have been delivered in part`);
  const others =
    later.length > 0 ? `, or since ${count(later.length, "later commit")} that a run may have delivered` : "";
  return fetchBase(job, [runs.delivered, ...later], "the last successful run", others);
}

async function readEarlierRuns({ inputs: { githubToken: token }, report }: Job): Promise<EarlierRuns | undefined> {
  if (!token) throw failure('the input "github-token" is empty');
  const client = createClient({ apiUrl: context.apiUrl, token, warn: (problem) => report.warn(problem) });
  return findEarlierRuns(client, { ...context.repo, runId: context.runId });
}

/** The commits at which the branch may have stood after `start`, up to `end`. Oldest first. */
async function commitsAfter({ history }: Job, start: string, end: string): Promise<string[]> {
  const between = start === end ? [] : ((await history.between(start, end)) ?? []);
  const firstParents = new Map(between.map(({ id, parents }) => [id, parents[0] ?? ""]));
  const commits: string[] = [];
  for (let id = end; firstParents.has(id); id = firstParents.get(id) ?? "") commits.push(id);
  return commits.reverse();
}

async function fetchBase(
  job: Job,
  revisions: readonly (string | undefined)[],
  role: string,
  others = "",
): Promise<ComparisonBase> {
  const commits: string[] = [];
  for (const revision of revisions) {
    if (!revision || /^0{40}$/.test(revision)) return noBase("there is no commit to compare with");
    const commit = await job.history.find(revision);
    if (!commit) {
      const description = `"${revision}" cannot be fetched`;
      job.report.warn({
        message: `${description}, so every app counts as affected`,
        hint: "a forced push can remove a commit. Otherwise check the input `since` and the permission `contents: read`.",
      });
      return noBase(description);
    }
    commits.push(commit);
  }
  return { commits, description: `${commits[0]?.slice(0, 7)} (${role})${others}` };
}

function noBase(description: string): ComparisonBase {
  return { commits: [], description };
}
