import { mkdtempSync, rmSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const pending = new Set<() => void>();
let isWanted = false;
let isListening = false;
let releases = 0;
let release: Promise<void> | undefined;

/**
 * For the CLI and the action. A handler runs only between turns of the event loop, so long work would keep a signal
 * waiting. We therefore listen only while there is something to undo. At other times a signal ends the process at once.
 */
export function cleanUpOnSignals(): void {
  isWanted = true;
  listen(pending.size > 0);
}

/** Notes what to undo if the process is interrupted. Call the result once that is no longer needed. */
export function onInterrupt(undo: () => void): () => void {
  pending.add(undo);
  listen(isWanted);
  return () => {
    pending.delete(undo);
    if (isListening && pending.size === 0) release = stopListening();
  };
}

/** Keeps a signal waiting until `work` is done, so that it leaves nothing half written. */
export function uninterrupted<T>(work: () => T): T {
  const forget = onInterrupt(() => {});
  try {
    return work();
  } finally {
    forget();
  }
}

/** Call before long synchronous work, so that no handler is held through it for work that is over. */
export async function letSignalsThrough(): Promise<void> {
  await release;
}

async function stopListening(): Promise<void> {
  // A signal that waits is lost with its handler. Only the second turn is sure to come after Node has looked for one.
  const own = ++releases;
  await nextTurn();
  await nextTurn();
  if (own === releases && pending.size === 0) listen(false);
}

function listen(shouldListen: boolean): void {
  if (shouldListen === isListening) return;
  isListening = shouldListen;
  for (const signal of SIGNALS) process[shouldListen ? "on" : "off"](signal, interrupt);
}

function interrupt(signal: NodeJS.Signals): void {
  // Newest first: a child stops before its folder goes.
  for (const undo of [...pending].reverse()) undo();
  listen(false);
  process.kill(process.pid, signal);
}

export async function withTempFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "uniform-eject-"));
  const removal = { recursive: true, force: true, maxRetries: 3 };
  const forget = onInterrupt(() => rmSync(folder, removal));
  try {
    return await work(folder);
  } finally {
    await rm(folder, removal);
    forget();
    await letSignalsThrough();
  }
}
