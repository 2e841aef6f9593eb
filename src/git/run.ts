/** git as a command that we wait for. `stream.ts` has the only other way to start it. */

import { spawnSync } from "node:child_process";
import { failure, type UserError } from "../support/problem.ts";
import { childEnvironment } from "../support/secrets.ts";
import { programPath } from "./program-path.ts";

export type Environment = Readonly<Record<string, string>>;

/** The empty file, as git spells it on every system. Git for Windows refuses the name that Node has for it. */
export const NULL_FILE = "/dev/null";

export interface RunOptions {
  readonly environment?: Environment;
  readonly input?: string | Buffer;
  /** A file descriptor that takes the output in place of the result. */
  readonly outputTo?: number;
  /** Stops git once it has written this much. */
  readonly firstBytes?: number;
}

export interface GitResult {
  readonly succeeded: boolean;
  readonly stdout: Buffer;
  readonly stderr: string;
}

/**
 * Runs local plumbing and waits for it. Reading the Base Project is synchronous on purpose:
 * rules and templates read files in mid-evaluation.
 */
export function tryGit(folder: string, args: readonly string[], options: RunOptions = {}): GitResult {
  const { status, stdout, stderr, error } = spawnSync(gitPath(), args, {
    cwd: folder,
    input: options.input,
    stdio: ["pipe", options.outputTo ?? "pipe", "pipe"],
    maxBuffer: options.firstBytes ?? Number.POSITIVE_INFINITY,
    env: options.environment ?? gitEnvironment(),
  });
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === "ENOENT") throw gitNotFound();
  return {
    // A git that we stopped may also have left some of its input unread, which is the error that Node then names.
    succeeded: status === 0 || (stdout?.length ?? 0) >= (options.firstBytes ?? Number.POSITIVE_INFINITY),
    stdout: stdout ?? Buffer.alloc(0),
    stderr: stderr?.toString() ?? error?.message ?? "",
  };
}

export function git(folder: string, args: readonly string[], options: RunOptions = {}): Buffer {
  const { succeeded, stdout, stderr } = tryGit(folder, args, options);
  if (!succeeded) throw failure(`git ${args.find((arg) => /^[a-z][a-z-]+$/.test(arg))} failed`, { detail: stderr });
  return stdout;
}

/** Ours without its secrets. git then speaks English, asks no questions, and leaves the index alone. */
export function gitEnvironment(): Environment {
  return { ...childEnvironment(), LC_ALL: "C", GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" };
}

export function gitPath(): string {
  const path = programPath("git");
  if (path === undefined) throw gitNotFound();
  return path;
}

export function gitNotFound(): UserError {
  return failure("git was not found", { hint: "install git 2.38 or later and put it on PATH." });
}

/** The records of output made with `-z`. */
export function splitRecords(output: Buffer | string): string[] {
  return output.toString().split("\0").slice(0, -1);
}

/** The quoting that git reads in configuration, attributes and import streams. */
export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}

export type Setting = readonly [key: string, value: string];

/** The variables that give git `settings`, after those that `environment` gives it already. */
export function settingVariables(environment: NodeJS.ProcessEnv, settings: readonly Setting[]): Record<string, string> {
  const variables: Record<string, string> = {};
  let index = Number(environment.GIT_CONFIG_COUNT) || 0;
  for (const [key, value] of settings) {
    variables[`GIT_CONFIG_KEY_${index}`] = key;
    variables[`GIT_CONFIG_VALUE_${index++}`] = value;
  }
  return { ...variables, GIT_CONFIG_COUNT: String(index) };
}
