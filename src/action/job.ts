import { realpathSync, statSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { context } from "@actions/github";
import type { Credentials } from "../git/credentials.ts";
import { SourceHistory } from "../git/history.ts";
import { Repository } from "../git/repository.ts";
import { type Setting, settingVariables } from "../git/run.ts";
import { loadProject } from "../load/load-project.ts";
import type { BaseProject } from "../project/base-project.ts";
import { usageError } from "../support/problem.ts";
import type { Inputs } from "./inputs.ts";
import type { Report } from "./report.ts";

/** What every part of a run works with. */
export interface Job {
  readonly inputs: Inputs;
  readonly report: Report;
  readonly history: SourceHistory;
  /** The commit that is checked out, and the Base Project at that commit. */
  readonly head: string;
  readonly project: BaseProject;
}

export async function openJob(inputs: Inputs, report: Report): Promise<Job> {
  const { githubToken: token } = inputs;
  const credentials = token ? { serverUrl: context.serverUrl, token } : undefined;
  const repository = openCheckout(inputs.path, credentials);
  const history = new SourceHistory(repository, credentials);
  const head = repository.commit("HEAD");
  const snapshot = repository.snapshot(head);
  report.fileOf = (path) => (snapshot.has(path) ? repository.prefix + path : undefined);
  return { inputs, report, history, head, project: await loadProject(snapshot) };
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
