/** Syncs to the tests' fake GitHub while it answers as late as a distant server, and counts what is asked of it. */
import { execFile } from "node:child_process";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { type FakeGitHub, startFakeGitHub } from "../../test/support/github/fake-github.ts";
import type { FakeRepository } from "../../test/support/github/repository.ts";
import { environmentWith, run, shell } from "./measure.ts";
import { makeMonolith, ROOT } from "./works.ts";

export const DELAY_MILLISECONDS = 50;
export const MOST_IDLE_REQUESTS = 4;
const APPS = 20;

export interface RoundTrips {
  readonly name: string;
  readonly isIdle: boolean;
  readonly seconds: number;
  /** These three are for one target. */
  readonly apiRequests: number;
  readonly gitConnections: number;
  readonly httpRequests: number;
}

export async function measureRoundTrips(folder: string): Promise<RoundTrips[]> {
  console.error("measuring round trips");
  makeMonolith(folder, 1, "yaml");
  const github = await startFakeGitHub();
  const targets = Array.from({ length: APPS }, (_, index) =>
    github.createRepository(`acme/app-n${index}`, { files: { ".github/CODEOWNERS": "* @acme/owners\n" } }),
  );
  try {
    github.faults.inject({ kind: "hook", run: () => sleep(DELAY_MILLISECONDS) }, { times: Number.POSITIVE_INFINITY });
    const first = await sync(github, folder, "First `sync --all`", "opened");
    const waiting = await sync(github, folder, "`sync --all`, all pull requests still open", "pending");
    mergeAll(targets);
    return [first, waiting, await sync(github, folder, "`sync --all`, nothing to do", "in-sync")];
  } finally {
    await github.stop();
    run(shell(ROOT, 'rm -rf "$@"', folder, ...targets.map((target) => target.folder)));
  }
}

function mergeAll(targets: readonly FakeRepository[]): void {
  for (const target of targets) target.onlyOpenPull().merge({ method: "squash" });
}

/** The fake lives in this process, so the command cannot be waited for as the others are. */
async function sync(github: FakeGitHub, cwd: string, name: string, expected: string): Promise<RoundTrips> {
  github.clearLog();
  const env = environmentWith({ ...github.env, GITHUB_TOKEN: github.token });
  const start = performance.now();
  const args = [join(ROOT, "dist/cli.js"), "sync", "--all", "--json"];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd, env });
  const seconds = (performance.now() - start) / 1000;
  if (stdout.split(`"status": "${expected}"`).length - 1 !== APPS) throw new Error(`${name} printed:\n${stdout}`);
  const { requests } = github;
  return {
    name,
    isIdle: expected === "in-sync",
    seconds,
    apiRequests: requests.filter(({ kind }) => kind !== "git").length / APPS,
    gitConnections: requests.filter(({ path }) => path.endsWith("/info/refs")).length / APPS,
    httpRequests: requests.length / APPS,
  };
}
