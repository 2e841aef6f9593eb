import { basename } from "node:path";
import type { FakeRepository } from "./repository.ts";
import { notFound, route, type Schema } from "./rest.ts";

export interface WorkflowRun {
  id: number;
  /** The workflow's file name. */
  workflow: string;
  event: string;
  branch: string;
  commit: string;
  /** `null` while it runs. A test sets it to end the run. */
  conclusion: "success" | "failure" | "cancelled" | "skipped" | null;
  /** False for one that GitHub's list leaves out. */
  isListed: boolean;
}

/** Starts a run of `eject.yml` for a push to the default branch, unless told otherwise. */
export function addWorkflowRun(repository: FakeRepository, fields: Partial<Omit<WorkflowRun, "id">> = {}) {
  const { branch = repository.defaultBranch, commit = repository.tip(branch) ?? "" } = fields;
  const { workflow = "eject.yml", event = "push", conclusion = null, isListed = true } = fields;
  const run: WorkflowRun = { id: 9000 + repository.runs.length, workflow, event, branch, commit, conclusion, isListed };
  repository.runs.push(run);
  return run;
}

export const WORKFLOW_RUN_ROUTES = [
  route("get", "/repos/{owner}/{repo}/actions/runs/{run_id}", "actions", ({ repository, params }) =>
    runJson(repository, repository.runs.find(({ id }) => `${id}` === params.run_id) ?? notFound()),
  ),

  route("get", "/repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs", "actions", (call) => {
    const all = call.repository.runs
      .filter(({ isListed }) => isListed)
      .map((run) => runJson(call.repository, run))
      .filter(({ workflow_id, path }) => [`${workflow_id}`, basename(path)].includes(call.params.workflow_id ?? ""));
    if (all.length === 0) notFound();
    const fits = (filter: string, ...values: unknown[]) =>
      !call.query.has(filter) || values.includes(call.query.get(filter));
    const runs = all
      .filter((run) => fits("branch", run.head_branch) && fits("event", run.event) && fits("head_sha", run.head_sha))
      .filter((run) => fits("status", run.status, run.conclusion));
    return { total_count: runs.length, workflow_runs: call.page(runs.reverse()) };
  }),
];

function runJson({ runs, url }: FakeRepository, run: WorkflowRun) {
  const siblings = runs.filter(({ workflow }) => workflow === run.workflow);
  return {
    id: run.id,
    workflow_id: 100 + runs.findIndex(({ workflow }) => workflow === run.workflow),
    run_number: siblings.indexOf(run) + 1,
    path: `.github/workflows/${run.workflow}`,
    html_url: `${url}/actions/runs/${run.id}`,
    event: run.event,
    head_branch: run.branch,
    head_sha: run.commit,
    status: run.conclusion ? "completed" : "in_progress",
    conclusion: run.conclusion,
  } satisfies Schema<"workflow-run">;
}
