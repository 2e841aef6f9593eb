/** Which commits a run compares its own with. */
import { context } from "@actions/github";
import { defaults } from "@actions/github/lib/utils";
import { git, tryGit } from "../git/run.ts";
import { createClient } from "../github/client.ts";
import { findDeliveredCommits, RUNS_CONSIDERED } from "../github/workflow-runs.ts";
import { unique } from "../support/collections.ts";
import { failure, problemOf } from "../support/problem.ts";
import { count } from "../support/text.ts";
import type { Trigger } from "./event.ts";
import type { Job } from "./job.ts";

export interface Baseline {
  /** An app is affected if it differs from any of these. With none, every app counts as affected. */
  readonly commits: readonly string[];
  /** What the commits are, or why there are none. */
  readonly description: string;
}

/** The `before` of a push that made its branch. */
const NO_COMMIT = /^0{40}$/;

export async function findBaseline(job: Job, trigger: Trigger): Promise<Baseline> {
  if (job.inputs.since) return fetchBaseline(job, [job.inputs.since], "the input since");
  if (trigger.kind === "proposal") return fetchBaseline(job, [proposalBase(job, trigger)], "the base of this change");
  let commits: string[];
  try {
    commits = await readEarlierRuns(job);
  } catch (error) {
    job.report.warn({
      message:
        "this workflow's earlier runs cannot be read, so what a failed or cancelled run left undone may be missed",
      detail: problemOf(error).message,
      hint: "give the job the permission `actions: read`.",
    });
    return fetchBaseline(job, [trigger.kind === "push" ? trigger.before : undefined], "the commit before this push");
  }
  if (commits.length === 0) {
    return { commits, description: `this branch has no successful push run among its last ${RUNS_CONSIDERED}` };
  }
  const others = commits.length > 1 ? `, or since ${count(commits.length - 1, "later run")} that did not succeed` : "";
  const baseline = await fetchBaseline(job, unique(commits), "the last successful run");
  return baseline.commits.length > 0 ? { ...baseline, description: baseline.description + others } : baseline;
}

async function readEarlierRuns({ inputs: { githubToken: token }, report }: Job): Promise<string[]> {
  if (!token) throw failure('the input "github-token" is empty');
  const client = createClient({
    apiUrl: context.apiUrl,
    token,
    warn: (problem) => report.warn(problem),
    fetch: defaults.request?.fetch,
  });
  return findDeliveredCommits(client, { ...context.repo, runId: context.runId });
}

/** A pull request's payload can name an older base than the one in the test merge that is checked out. */
function proposalBase({ history, head }: Job, proposal: Trigger & { kind: "proposal" }): string | undefined {
  const { folder } = history.repository;
  // In a one-commit checkout only the raw commit still names its parents.
  const [, first, second] =
    /^tree \w+\nparent (\w+)\nparent (\w+)/.exec(`${git(folder, ["cat-file", "commit", head])}`) ?? [];
  if (second !== undefined && second === proposal.head) return first;
  if (!proposal.base) return undefined;
  return `${tryGit(folder, ["merge-base", "--end-of-options", proposal.base, head]).stdout}`.trim() || proposal.base;
}

async function fetchBaseline(job: Job, revisions: readonly (string | undefined)[], role: string): Promise<Baseline> {
  const commits: string[] = [];
  for (const revision of revisions) {
    if (!revision || NO_COMMIT.test(revision))
      return { commits: [], description: "there is no commit to compare with" };
    const commit = await job.history.find(revision);
    if (!commit) {
      const description = `"${revision}" cannot be fetched`;
      job.report.warn({
        message: `${description}, so every app counts as affected`,
        hint: "a forced push can remove a commit. Otherwise check the input `since` and the permission `contents: read`.",
      });
      return { commits: [], description };
    }
    commits.push(commit);
  }
  return { commits, description: `${commits[0]?.slice(0, 7)} (${role})` };
}
