import type { GitHubClient } from "./client.ts";

/** The most that GitHub gives with one request. */
export const RUNS_LISTED = 100;

export interface RunAddress {
  readonly owner: string;
  readonly repo: string;
  readonly runId: number;
}

export interface EarlierRuns {
  /** The commit of the workflow's last successful push run on this branch. */
  readonly delivered: string;
  /** Those of the runs since, oldest first. Each may have reached some targets. */
  readonly attempted: readonly string[];
  /** Whether no run since can be missing. GitHub's list may lag, and a number may also belong to another branch. */
  readonly isComplete: boolean;
}

/** Nothing if no recent push run succeeded. */
export async function findEarlierRuns(
  client: GitHubClient,
  { owner, repo, runId }: RunAddress,
): Promise<EarlierRuns | undefined> {
  const { data: current } = await client.actions.getWorkflowRun({ owner, repo, run_id: runId });
  const { data } = await client.actions.listWorkflowRuns({
    owner,
    repo,
    workflow_id: current.workflow_id,
    branch: current.head_branch ?? undefined,
    per_page: RUNS_LISTED,
  });
  // When an old run is started again, what came after it is not its concern.
  const earlier = data.workflow_runs
    .filter((run) => run.run_number < current.run_number)
    .sort((a, b) => a.run_number - b.run_number);
  // A manual or scheduled run may have been limited to some apps, so its success proves less.
  const success = earlier.findLast((run) => run.event === "push" && run.conclusion === "success");
  if (!success) return undefined;
  const since = earlier.filter((run) => run.run_number > success.run_number);
  return {
    delivered: success.head_sha,
    // A fork's branch may have the same name as ours.
    attempted: since.filter(({ event }) => !/^(pull_request|merge_group)/.test(event)).map((run) => run.head_sha),
    isComplete: since.length === current.run_number - success.run_number - 1,
  };
}
