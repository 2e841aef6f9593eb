import { devNull } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { GitPluginError, simpleGit } from "simple-git";
import { onInterrupt } from "../support/cleanup.ts";
import { RETRIES, retryMilliseconds, timeoutSeconds } from "../support/network.ts";
import { childEnvironment, redact, registerSecret } from "../support/secrets.ts";
import { type Setting, settingVariables } from "./run.ts";

/** A token, and the only server that may see it. */
export interface Credentials {
  readonly serverUrl: string;
  readonly token: string;
}

export interface Connection {
  /** Where git runs. */
  readonly folder: string;
  readonly url: string;
  readonly credentials?: Credentials | undefined;
  readonly settings?: readonly Setting[];
  readonly environment?: Readonly<Record<string, string>>;
}

export interface Reply {
  readonly succeeded: boolean;
  readonly stdout: string;
  /** Without progress lines or secrets. */
  readonly stderr: string;
}

/** Nothing that the user has set up may run, or be fetched or rewritten, as a side effect of our requests. */
const NO_SIDE_EFFECTS: readonly Setting[] = [
  ["core.hooksPath", devNull],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"],
  ["fetch.writeCommitGraph", "false"],
  ["fetch.prune", "false"],
  ["protocol.version", "2"],
];

/** `--progress` keeps a long transfer from looking like a silent server. */
export const FETCH = ["fetch", "--progress", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules"] as const;

const PASSING_FAULT =
  /returned error: (5\d\d|429|408)|HTTP (5\d\d|429|408)|curl (18|28|52|55|56|92)\b|Empty reply|Connection (reset|timed out|closed)|(Recv|Send) failure|Failed to connect|too slow|early EOF|unexpected disconnect|transfer closed|gave no answer/i;
const PROGRESS =
  /^(remote: )?((Enumerating|Counting|Compressing|Receiving|Unpacking|Writing) objects|Resolving deltas|Total \d|Delta compression|Uploading LFS objects|$)/;

/** Runs a git command that talks to a remote, again if the server or the line fails. */
export async function talkToRemote(connection: Connection, args: readonly string[]): Promise<Reply> {
  for (let attempt = 1; ; attempt++) {
    const reply = await runOnce(connection, args);
    if (reply.succeeded || attempt > RETRIES || !isPassingFault(reply)) return reply;
    await sleep(attempt ** 2 * retryMilliseconds(connection.url));
  }
}

export function isPassingFault({ stderr }: Reply): boolean {
  return PASSING_FAULT.test(stderr);
}

/** Whether a fetch failed only because the remote has no such commit. */
export function isUnknownCommit(stderr: string): boolean {
  return /not our ref|unadvertised object/.test(stderr);
}

async function runOnce(connection: Connection, args: readonly string[]): Promise<Reply> {
  const seconds = timeoutSeconds();
  const environment = environmentFor(connection, seconds);
  const interruption = new AbortController();
  const forget = onInterrupt(() => interruption.abort());
  let reply: Reply = { succeeded: false, stdout: "", stderr: "" };
  const git = simpleGit({
    baseDir: connection.folder,
    abort: interruption.signal,
    // A second later than git's own limit for HTTP, which also ends its helper process.
    timeout: { block: (seconds + 1) * 1000 },
    // The guards are for untrusted arguments. All of this is our own, or the user's set-up for ssh and credentials.
    allowEnvironment: Object.keys(environment),
    allowConfig: ["*"],
    unsafe: { allowUnsafeConfigEnvCount: true },
    // Left alone, simple-git takes a failure without a message for a success, and drops the output of the others.
    errors: (error, { exitCode, stdOut, stdErr }) => {
      const timedOut = error instanceof GitPluginError && error.plugin === "timeout";
      reply = {
        succeeded: exitCode === 0 && !timedOut,
        stdout: Buffer.concat(stdOut).toString(),
        stderr: timedOut ? `the server gave no answer for ${seconds} s` : tidy(Buffer.concat(stdErr).toString()),
      };
      return undefined;
    },
  });
  try {
    await git.env(environment).raw([...args]);
  } finally {
    forget();
  }
  return reply;
}

function environmentFor(
  { credentials, settings = [], environment }: Connection,
  seconds: number,
): Record<string, string> {
  const variables: Record<string, string> = { ...childEnvironment(), LC_ALL: "C", GIT_TERMINAL_PROMPT: "0" };
  if (credentials) variables.GIT_ASKPASS = "";
  const all: Setting[] = [
    ...NO_SIDE_EFFECTS,
    ["http.lowSpeedLimit", "1"],
    ["http.lowSpeedTime", String(seconds)],
    ...settings,
    ...(credentials ? authorization(credentials) : []),
  ];
  return { ...variables, ...settingVariables(variables, all), ...environment };
}

function authorization({ serverUrl, token }: Credentials): Setting[] {
  const encoded = Buffer.from(`x-access-token:${token}`).toString("base64");
  registerSecret(token);
  registerSecret(encoded);
  const scope = `http.${serverUrl.replace(/\/*$/, "/")}`;
  return [
    // The empty value drops any header that is already set, since GitHub refuses two.
    [`${scope}.extraHeader`, ""],
    [`${scope}.extraHeader`, `Authorization: Basic ${encoded}`],
    // git would send the header on to wherever a redirect leads.
    [`${scope}.followRedirects`, "false"],
    ["credential.helper", ""],
  ];
}

function tidy(stderr: string): string {
  const lines = stderr.split(/[\r\n]+/).map((line) => line.trimEnd());
  return redact(lines.filter((line) => !PROGRESS.test(line) && line !== "remote:").join("\n"));
}
