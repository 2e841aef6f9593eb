/** git as a process that runs beside us: for transfers, for packs, and for a reader that stays open. */
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { pipeline } from "node:stream/promises";
import { letSignalsThrough, onInterrupt } from "../support/cleanup.ts";
import { type Environment, gitEnvironment, gitNotFound, gitPath } from "./run.ts";

export interface StreamOptions {
  readonly environment?: Environment;
  readonly input?: Iterable<string | Buffer>;
  /** Stops git once it has written nothing for this long. */
  readonly silenceMilliseconds?: number;
}

export interface StreamResult {
  /** Absent if git was stopped. */
  readonly code: number | undefined;
  readonly timedOut: boolean;
  readonly stdout: Buffer;
  readonly stderr: string;
}

/** How long output may follow git's end. A helper that outlives it, such as a shared ssh connection, keeps the pipes open. */
const LINGER_MILLISECONDS = 500;

export function startGit(
  folder: string,
  args: readonly string[],
  environment: Environment = gitEnvironment(),
): ChildProcessWithoutNullStreams {
  const child = spawn(gitPath(), args, { cwd: folder, env: environment });
  return child.once(
    "close",
    onInterrupt(() => child.kill()),
  );
}

/** Feeds git its input, and collects what it writes. */
export async function streamGit(
  folder: string,
  args: readonly string[],
  { environment, input = [], silenceMilliseconds }: StreamOptions = {},
): Promise<StreamResult> {
  const child = startGit(folder, args, environment);
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  let timedOut = false;
  let timer: NodeJS.Timeout | undefined;
  /** Our own synchronous work can hold back output that has come, so the pipes get a last turn. */
  const whenQuietFor = (milliseconds: number | undefined, act: () => void): void => {
    clearTimeout(timer);
    if (milliseconds === undefined) return;
    const own = setTimeout(() => setImmediate(() => timer === own && act()), milliseconds);
    timer = own;
  };
  const watch = (): void => {
    if (child.exitCode !== null || child.signalCode !== null) {
      whenQuietFor(LINGER_MILLISECONDS, () => [child.stdout, child.stderr].map((pipe) => pipe.destroy()));
    } else whenQuietFor(silenceMilliseconds, () => (timedOut = child.kill()));
  };
  child.stdout.on("data", (chunk: Buffer) => stdout.push(chunk)).on("data", watch);
  child.stderr.on("data", (chunk: Buffer) => stderr.push(chunk)).on("data", watch);
  child.once("exit", watch);
  watch();
  // git's own account says more than the closed pipe that it leaves behind.
  pipeline(input, child.stdin).catch((error: NodeJS.ErrnoException) => {
    if (!/EPIPE|EOF|PREMATURE_CLOSE/.test(error.code ?? "")) stderr.push(Buffer.from(`${error.message}\n`));
  });
  const code = await new Promise<number | null>((resolve, reject) => {
    child.once("close", resolve);
    child.once("error", (error: NodeJS.ErrnoException) => reject(error.code === "ENOENT" ? gitNotFound() : error));
  }).finally(() => clearTimeout(timer));
  await letSignalsThrough();
  return { code: code ?? undefined, timedOut, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
}
