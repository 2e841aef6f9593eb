import { spawnSync } from "node:child_process";

export interface Run {
  readonly command: string;
  readonly args: readonly string[];
  readonly folder: string;
  readonly env?: Readonly<Record<string, string>>;
}

export interface Trial extends Run {
  /** Restores the starting state. It is not timed. */
  readonly prepare?: () => void;
  /** Standard output must match, so that no quick failure passes for a result. */
  readonly expects?: RegExp;
}

/** Everything measured here is local: no git settings of the user's, and no GitHub to reach. */
const ISOLATED = {
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "Bench",
  GIT_AUTHOR_EMAIL: "bench@example.com",
  GIT_COMMITTER_NAME: "Bench",
  GIT_COMMITTER_EMAIL: "bench@example.com",
  GITHUB_SERVER_URL: "http://127.0.0.1:0",
  GITHUB_API_URL: "http://127.0.0.1:0",
};

export function environmentWith(env: Run["env"]): NodeJS.ProcessEnv {
  return { ...process.env, ...ISOLATED, ...env };
}

export function run({ command, args, folder, env }: Run): { stdout: string; stderr: string } {
  const options = { cwd: folder, env: environmentWith(env), encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return { stdout, stderr };
}

/** `args` reach the script as $1, $2 and so on. */
export function shell(folder: string, script: string, ...args: string[]): Run {
  return { command: "sh", args: ["-ec", script, "sh", ...args], folder };
}

/** The median seconds of each trial. They take turns, so that a slow minute hits all alike. */
export function medianSeconds(trials: readonly Trial[], rounds: number): number[] {
  const times = trials.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, trial] of trials.entries()) times[index]?.push(timeOnce(trial));
  }
  return times.map((seconds) => seconds.toSorted((a, b) => a - b)[Math.floor(rounds / 2)] ?? Number.NaN);
}

function timeOnce(trial: Trial): number {
  trial.prepare?.();
  const start = performance.now();
  const { stdout } = run(trial);
  const seconds = (performance.now() - start) / 1000;
  if (trial.expects && !trial.expects.test(stdout)) throw new Error(`${trial.args.join(" ")} printed:\n${stdout}`);
  return seconds;
}

/** The peak resident memory of a Node process, from a run of its own. */
export function peakMegabytes(trial: Trial): number {
  const report = 'data:text/javascript,process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))';
  trial.prepare?.();
  const { stderr } = run({ ...trial, args: ["--import", report, ...trial.args] });
  return Number(/^peak (\d+)$/m.exec(stderr)?.[1]) / 1024;
}
