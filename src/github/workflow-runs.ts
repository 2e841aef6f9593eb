import type { GitHubClient } from "./client.ts";

/** Each run that did not succeed costs a fetch and a comparison. Past this many, syncing every app is quicker. */
export const RUNS_CONSIDERED = 30;

export interface RunAddress {
  readonly owner: string;
  readonly repo: string;
  readonly runId: number;
}

/**
 * The commits that targets may have been left at: that of the workflow's last successful push run on this branch,
 * then those of the runs since, which may have reached some targets. Empty if no recent run succeeded.
 */
export async function findDeliveredCommits(
  client: GitHubClient,
  { owner, repo, runId }: RunAddress,
): Promise<string[]> {
  const { data: current } = await client.actions.getWorkflowRun({ owner, repo, run_id: runId });
  const { data } = await client.actions.listWorkflowRuns({
    owner,
    repo,
    workflow_id: current.workflow_id,
    branch: current.head_branch ?? undefined,
    event: "push",
    per_page: RUNS_CONSIDERED,
  });
  // When an old run is started again, what came after it is not its concern.
  const earlier = data.workflow_runs
    .filter((run) => run.run_number < current.run_number)
    .sort((a, b) => b.run_number - a.run_number);
  const lastSuccess = earlier.findIndex((run) => run.conclusion === "success");
  return earlier
    .slice(0, lastSuccess + 1)
    .map((run) => run.head_sha)
    .reverse();
}
