import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Command } from "../project/model.ts";
import { onInterrupt } from "../support/cleanup.ts";
import { LIMITS } from "../support/limits.ts";
import { failure } from "../support/problem.ts";
import { childEnvironment, redact } from "../support/secrets.ts";

/** The end of the output is where a command says what went wrong. */
const OUTPUT_KEPT = 16_000;
const DRAIN_MILLISECONDS = 1000;

export interface CommandOptions {
  /** The configuration key that the command stands under. */
  readonly key: string;
  readonly folder: string;
  readonly variables: Readonly<Record<string, string>>;
}

/** Runs a user's command in a shell, with no token in its environment. Values reach it as variables only. */
export async function runCommand(
  { script, location }: Command,
  { key, folder, variables }: CommandOptions,
): Promise<void> {
  const hasGroups = process.platform !== "win32";
  const child = spawn(script, {
    shell: true,
    cwd: folder,
    env: { ...childEnvironment(), ...variables },
    stdio: ["ignore", "pipe", "pipe"],
    // A process group of its own lets us stop all that the command started.
    detached: hasGroups,
  });
  const stop = (): void => {
    try {
      if (child.pid !== undefined) process.kill(hasGroups ? -child.pid : child.pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  };
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (chunk: string) => {
      output = redact(output + chunk).slice(-OUTPUT_KEPT);
    });
  }
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    stop();
  }, LIMITS.commandSeconds * 1000);
  const forget = onInterrupt(stop);
  // What it left running would hold the pipes open, and could change files while we read them.
  child.on("exit", () => {
    stop();
    // A daemon has left the group, and may keep the pipes for ever.
    setTimeout(() => {
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
    }, DRAIN_MILLISECONDS).unref();
  });
  try {
    const [code, signal] = await once(child, "close");
    if (code === 0) return;
    const cause = timedOut
      ? `took longer than ${LIMITS.commandSeconds / 60} minutes`
      : signal
        ? `was ended by ${signal}`
        : `failed with exit code ${code}`;
    const hint = code === 127 ? "a program that it calls is not installed. Set it up before this step." : undefined;
    throw failure(`the ${key} command \`${script.trim()}\` ${cause}`, { location, detail: output, hint });
  } finally {
    clearTimeout(timer);
    forget();
  }
}
