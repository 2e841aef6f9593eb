import { realpathSync, statSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { context } from "@actions/github";
import type { Credentials } from "../git/credentials.ts";
import { SourceHistory } from "../git/history.ts";
import { Repository } from "../git/repository.ts";
import { type Setting, settingVariables } from "../git/run.ts";
import { loadCommitted } from "../load/uncommitted-edits.ts";
import type { BaseProject } from "../project/base-project.ts";
import { usageError } from "../support/problem.ts";
import type { Proposal } from "./event.ts";
import type { Inputs } from "./inputs.ts";
import { commitToPreview } from "./proposal.ts";
import type { RunReport } from "./run-report.ts";

/** What every part of a run works with. */
export interface Job {
  readonly inputs: Inputs;
  readonly report: RunReport;
  readonly history: SourceHistory;
  /** The commit that the run is about, and the Base Project at that commit. */
  readonly head: string;
  readonly project: BaseProject;
}

/** Only a preview may give `previewed`, since it may lead to a stranger's commit that nobody has checked out. */
export async function openJob(inputs: Inputs, report: RunReport, previewed?: Proposal): Promise<Job> {
  const { githubToken: token } = inputs;
  const credentials = token ? { serverUrl: context.serverUrl, token } : undefined;
  const repository = openCheckout(inputs.path, credentials);
  const history = new SourceHistory(repository, credentials);
  const checkedOut = repository.commit("HEAD");
  const head = previewed ? await commitToPreview(history, checkedOut, previewed) : checkedOut;
  if (head !== checkedOut) report.say(`The checkout lacks the pull request's change, so ${head.slice(0, 7)} is read.`);
  const snapshot = repository.snapshot(head);
  report.fileOf = (path) => (snapshot.has(path) ? repository.prefix + path : undefined);
  const project = await loadCommitted(repository, snapshot, (edits) => {
    report.problemsOf = (error) => edits.explain(error);
    // Earlier steps often leave files behind, which deserves no annotation.
    if (edits.notice) report.say(`Note: ${edits.notice.message}.`);
  });
  return { inputs, report, history, head, project };
}

function openCheckout(path: string, credentials: Credentials | undefined): Repository {
  const folder = resolve(process.env.GITHUB_WORKSPACE ?? "", path);
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    trustCheckout(folder);
    const repository = Repository.find(folder, ["HEAD"], credentials);
    if (repository) return repository;
  }
  throw usageError(`"${path}" is not a folder of a git checkout`, {
    hint: "run actions/checkout before this step, and set the input `path` to the Base Project's folder.",
  });
}

/** In a container job another user owns the workspace, and actions/checkout trusts it for its own step only. */
function trustCheckout(folder: string): void {
  const workspace = realpathSync(process.env.GITHUB_WORKSPACE ?? ".");
  const settings: Setting[] = [];
  for (let at = realpathSync(folder); at === workspace || at.startsWith(workspace + sep); at = dirname(at)) {
    // git compares the path as it spells it, which is with forward slashes on Windows too.
    settings.push(["safe.directory", at.replaceAll(sep, "/")]);
    if (at === workspace) break;
  }
  Object.assign(process.env, settingVariables(process.env, settings));
}
