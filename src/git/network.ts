/** Runs the git commands that talk to a remote, again if the server or the line fails. */
import { setTimeout as sleep } from "node:timers/promises";
import { mayBeNewToken, RETRIES, retryMilliseconds, timeoutSeconds } from "../support/network.ts";
import { redact } from "../support/secrets.ts";
import { type Credentials, lfsStoreSettings, tokenSettings } from "./credentials.ts";
import { isPassingFault, isRefusedToken, isUnknownCommit } from "./faults.ts";
import {
  type Environment,
  gitEnvironment,
  NULL_FILE,
  type RunOptions,
  type Setting,
  settingVariables,
  tryGit,
} from "./run.ts";
import { streamGit } from "./stream.ts";

export type { Credentials };

export interface Connection {
  /** Where git runs. */
  readonly folder: string;
  readonly url: string;
  readonly credentials?: Credentials | undefined;
  /** Whether the user's own credentials get a turn if ours are refused. */
  readonly fallsBack?: boolean;
  readonly settings?: readonly Setting[];
  readonly environment?: Environment;
}

export interface Reply {
  readonly succeeded: boolean;
  readonly stdout: string;
  /** Without progress lines or secrets. It begins with the reason for each ref that a push could not change. */
  readonly stderr: string;
}

interface Attempt {
  readonly connection: Connection;
  readonly retries: number;
  readonly pauseMilliseconds: number;
}

/** Nothing that the user has set up may run, or be fetched or rewritten, as a side effect of our requests. */
const NO_SIDE_EFFECTS: readonly Setting[] = [
  ["core.hooksPath", NULL_FILE],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"],
  ["fetch.writeCommitGraph", "false"],
  ["fetch.prune", "false"],
  ["protocol.version", "2"],
];

/** `--progress` keeps a long transfer from looking like a silent server. */
export const FETCH = ["fetch", "--progress", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules"] as const;

/** For fetching files by their ids. Naming the commits that we have would tell the server that we have their files. */
export const NO_NEGOTIATION: Setting = ["fetch.negotiationAlgorithm", "noop"];

const PROGRESS =
  /^(remote: )?((Enumerating|Counting|Compressing|Receiving|Unpacking|Writing) objects|Resolving deltas|Total \d|Delta compression|Uploading LFS objects|$)/;

export async function talkToRemote(connection: Connection, args: readonly string[], input = ""): Promise<Reply> {
  const seconds = timeoutSeconds();
  for (let attempt: Attempt = { connection, retries: 0, pauseMilliseconds: 0 }; ; ) {
    const { code, timedOut, stdout, stderr } = await streamGit(connection.folder, args, {
      input: input ? [input] : [],
      environment: environmentFor(attempt.connection, args),
      // A second later than git's own limit for HTTP, which also ends its helper process.
      silenceMilliseconds: (seconds + 1) * 1000,
    });
    const reply = replyOf(code === 0, stdout, timedOut ? `the server gave no answer for ${seconds} s` : stderr);
    const next = nextAttempt(attempt, reply);
    if (!next) return reply;
    await sleep(next.pauseMilliseconds);
    attempt = next;
  }
}

/** For the content of a file that is being read, which cannot wait for a promise. */
export function talkToRemoteSync(connection: Connection, args: readonly string[], options: RunOptions): Reply {
  for (let attempt: Attempt = { connection, retries: 0, pauseMilliseconds: 0 }; ; ) {
    const environment = environmentFor(attempt.connection, args);
    const { succeeded, stdout, stderr } = tryGit(connection.folder, args, { ...options, environment });
    const reply = replyOf(succeeded, stdout, stderr);
    const next = nextAttempt(attempt, reply);
    if (!next) return reply;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, next.pauseMilliseconds);
    attempt = next;
  }
}

function nextAttempt({ connection, retries }: Attempt, { succeeded, stderr }: Reply): Attempt | undefined {
  if (succeeded || isUnknownCommit(stderr)) return undefined;
  const { credentials, url, fallsBack } = connection;
  const mayPass = isPassingFault(stderr) || (credentials && isRefusedToken(stderr) && mayBeNewToken(credentials.token));
  if (mayPass && retries < RETRIES) {
    return { connection, retries: retries + 1, pauseMilliseconds: (retries + 1) ** 2 * retryMilliseconds(url) };
  }
  if (!credentials || !fallsBack || isPassingFault(stderr)) return undefined;
  return { connection: { ...connection, credentials: undefined }, retries: 0, pauseMilliseconds: 0 };
}

function environmentFor(
  { url, credentials, settings = [], environment }: Connection,
  [command]: readonly string[],
): Environment {
  const variables = { ...gitEnvironment(), ...(credentials && { GIT_ASKPASS: "" }) };
  const all: Setting[] = [
    ...NO_SIDE_EFFECTS,
    ["http.lowSpeedLimit", "1"],
    ["http.lowSpeedTime", String(timeoutSeconds())],
    ...settings,
    ...(command === "lfs" ? lfsStoreSettings(url) : []),
    ...(credentials ? tokenSettings(url, credentials, command === "lfs") : []),
  ];
  return { ...variables, ...settingVariables(variables, all), ...environment };
}

function replyOf(succeeded: boolean, output: Buffer, messages: string): Reply {
  const stdout = output.toString();
  const refusals = stdout.match(/(?<=^!\t\S+\t).*/gm) ?? [];
  const lines = messages.split(/[\r\n]+/).map((line) => line.trimEnd());
  const said = [...refusals, ...lines.filter((line) => !PROGRESS.test(line) && line !== "remote:")];
  return { succeeded, stdout, stderr: redact(said.join("\n")) };
}
