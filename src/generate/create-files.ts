import { closeSync, mkdirSync, openSync, rmdirSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { statIfPresent } from "../git/disk.ts";
import { uninterrupted } from "../support/cleanup.ts";
import { parentsOf } from "../support/paths.ts";
import { failure, type Problem, usageError } from "../support/problem.ts";

/** What a generator did, and what is left to the user. */
export interface Scaffold {
  readonly created: readonly string[];
  readonly warnings: readonly Problem[];
  /** What it could not decide. */
  readonly doubts?: readonly string[];
  readonly nextSteps: readonly string[];
}

/** Creates all of `files` below `root` or none. It replaces nothing and follows no link. */
export function createFiles(root: string, files: ReadonlyMap<string, string>): void {
  uninterrupted(() => createOrUndo(root, files));
}

function createOrUndo(root: string, files: ReadonlyMap<string, string>): void {
  const undo: (() => void)[] = [];
  try {
    for (const path of files.keys()) requireFree(root, path);
    for (const [path, text] of files) {
      for (const folder of parentsOf(path).map((parent) => join(root, parent))) {
        if (statIfPresent(folder)) continue;
        mkdirSync(folder);
        undo.push(() => rmdirSync(folder));
      }
      const descriptor = openSync(join(root, path), "wx");
      undo.push(() => unlinkSync(join(root, path)));
      try {
        writeFileSync(descriptor, text);
      } finally {
        closeSync(descriptor);
      }
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw failure(`cannot write to ${root}`, {
      detail: (error as Error).message,
      hint: "nothing was left behind. Mend the cause and run the command again.",
    });
  }
}

function requireFree(root: string, path: string): void {
  for (const parent of parentsOf(path)) {
    const stats = statIfPresent(join(root, parent));
    if (!stats || stats.isDirectory()) continue;
    throw usageError(`cannot create ${path}: ${parent} is a ${stats.isSymbolicLink() ? "link" : "file"}`, {
      hint: "nothing was written. Make it a folder, or move it away.",
    });
  }
  if (statIfPresent(join(root, path))) {
    throw usageError(`${path} exists already`, { hint: "nothing was written. Move it away, or choose another name." });
  }
}
