/** Runs the bundled action as a runner would, in the checkout that actions/checkout leaves. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { parse } from "yaml";
import { ROOT } from "./cli.ts";
import { tempFolder, writeFiles } from "./files.ts";
import { git } from "./git.ts";
import type { FakeGitHub } from "./github/fake-github.ts";
import type { FakeRepository } from "./github/repository.ts";
import type { Permissions } from "./github/tokens.ts";
import { addWorkflowRun } from "./github/workflow-run-routes.ts";

export const ACTION: {
  inputs: Record<string, { description: string; default?: string }>;
  outputs: Record<string, { description: string }>;
  runs: { main: string };
} = parse(readFileSync(`${ROOT}action.yml`, "utf8"));

export interface Job {
  /** `push` by default. */
  event?: string;
  /** The default branch by default. The job checks out what it points at. */
  ref?: string;
  /** A commit to check out with all history, as `ref` and `fetch-depth: 0` do for actions/checkout. */
  fullCheckout?: string;
  payload?: object;
  /** `token` is the fake's own unless given. */
  inputs?: Record<string, string>;
  /** Those of the workflow's own token. */
  permissions?: Permissions;
  persistCredentials?: boolean;
  /** As `filter: blob:none` or `sparse-checkout` leave it. */
  blobless?: boolean;
  env?: NodeJS.ProcessEnv;
}

/** Also records the run in `source`, with its conclusion. */
export function runAction(github: FakeGitHub, source: FakeRepository, job: Job = {}) {
  return startAction(github, source, job).finished;
}

export function startAction(github: FakeGitHub, source: FakeRepository, job: Job = {}) {
  const { event = "push", ref = `refs/heads/${source.defaultBranch}` } = job;
  const { permissions = { contents: "read", actions: "read" }, persistCredentials = true } = job;
  const ownToken = github.createToken({ repositories: { [source.fullName]: permissions } });
  const commit = source.git(["rev-parse", ref]);
  const workspace = checkOut(
    source,
    job.fullCheckout ?? commit,
    !job.fullCheckout,
    persistCredentials ? ownToken : undefined,
  );
  if (job.blobless) makePartial(workspace);
  const run = addWorkflowRun(source, { event, commit, branch: ref.replace(/^refs\/\w+\//, "") });

  // A scheduled run's payload says nothing of the repository.
  const repository = event === "schedule" ? undefined : { default_branch: source.defaultBranch };
  const files = writeFiles(tempFolder(), {
    event: JSON.stringify({ repository, ...job.payload }),
    output: "",
    summary: "",
  });
  const defaults = Object.fromEntries(
    Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default ?? ""]),
  );
  const inputs = { ...defaults, "github-token": ownToken, token: github.token, ...job.inputs };
  const temp = tempFolder();
  const child = spawn(process.execPath, [ROOT + ACTION.runs.main], {
    cwd: workspace,
    stdio: ["ignore", "pipe", "pipe"],
    env: {
      ...process.env,
      ...github.env,
      ...Object.fromEntries(Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
      GITHUB_ACTIONS: "true",
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: join(files, "event"),
      GITHUB_OUTPUT: join(files, "output"),
      GITHUB_REF: ref,
      GITHUB_REPOSITORY: source.fullName,
      GITHUB_RUN_ID: `${run.id}`,
      GITHUB_SHA: commit,
      GITHUB_STEP_SUMMARY: join(files, "summary"),
      GITHUB_WORKSPACE: workspace,
      RUNNER_TEMP: temp,
      ...job.env,
    },
  });

  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  const finished = ended.then(([stdout, stderr, [code]]) => {
    run.conclusion = code === 0 ? "success" : "failure";
    const outputs = outputsIn(readFileSync(join(files, "output"), "utf8"));
    const results: { app: string; status: string }[] = outputs.results ?? [];
    return {
      code: code as number | null,
      log: stdout + stderr,
      commands: commandsIn(stdout + stderr),
      /** Parsed as JSON. */
      outputs,
      statuses: Object.fromEntries(results.map(({ app, status }) => [app, status])),
      summary: readFileSync(join(files, "summary"), "utf8"),
      run,
      workspace,
      temp,
    };
  });
  return { child, finished };
}

/** The commit comes straight from disk, so that the fake logs only the action's requests. */
function checkOut(source: FakeRepository, commit: string, shallow: boolean, token: string | undefined) {
  const workspace = tempFolder();
  git(workspace, "init", "--quiet", "--template=");
  const extent = shallow ? "--depth=1" : "refs/heads/*:refs/remotes/origin/*";
  git(workspace, "fetch", "--quiet", "--no-tags", "--keep", source.folder, commit, extent);
  git(workspace, "checkout", "--quiet", "--detach", commit);
  git(workspace, "remote", "add", "origin", source.url);
  const header = `AUTHORIZATION: basic ${btoa(`x-access-token:${token}`)}`;
  if (token) git(workspace, "config", `http.${new URL(source.url).origin}/.extraheader`, header);
  return workspace;
}

function makePartial(workspace: string) {
  git(workspace, "config", "remote.origin.promisor", "true");
  git(workspace, "config", "remote.origin.partialCloneFilter", "blob:none");
  const packs = join(workspace, ".git/objects/pack");
  for (const name of readdirSync(packs)) writeFiles(packs, { [name.replace(/\.\w+$/, ".promisor")]: "" });
}

function outputsIn(file: string) {
  const entries = [...file.matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm)];
  return Object.fromEntries(entries.map(([, name, , value]) => [name, JSON.parse(value as string)]));
}

/** What a runner would obey: `::name::` at the start of a line, or else the older `##[name]` anywhere in it. */
function commandsIn(log: string) {
  return log.split(/\r\n|\r|\n/).flatMap((line) => {
    const match = /^\s*::([\w-]+) ?(.*?)::(.*)$/s.exec(line) ?? /##\[([\w-]+) ?(.*?)\](.*)$/s.exec(line);
    if (!match) return [];
    const [, name = "", written = "", message = ""] = match;
    const properties = written
      .split(",")
      .filter(Boolean)
      .map((property) => property.split("=").map(decodeURIComponent));
    const command: { name: string; message: string; [property: string]: string } = {
      ...Object.fromEntries(properties),
      name,
      message: message.replace(/%(0A|0D|25)/g, decodeURIComponent),
    };
    return [command];
  });
}
