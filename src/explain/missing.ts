import { join } from "node:path";
import { statIfPresent } from "../git/disk.ts";
import { splitRecords, tryGit } from "../git/run.ts";
import type { Snapshot } from "../git/snapshot.ts";
import { nearest } from "../support/suggest.ts";
import type { Omission } from "./omissions.ts";

/** For a path that neither the snapshot nor the app has. */
export function explainMissing(snapshot: Snapshot, path: string, ejectedPaths: readonly string[]): Omission {
  const { folder, commit } = snapshot;
  const isOnDisk = statIfPresent(join(folder, path)) !== undefined;
  const ignored = isOnDisk ? findIgnoreRule(folder, path) : undefined;
  if (ignored) {
    return { source: path, reason: "ignored", message: `git ignores it, by ${ignored.pattern}`, at: ignored.at };
  }
  const where = commit === undefined ? "" : ` at ${commit.slice(0, 7)}`;
  const meant = isOnDisk ? undefined : nearest(path, [...ejectedPaths, ...snapshot.paths]);
  const suggestion = meant === undefined ? "" : `. Did you mean ${meant}?`;
  const message = `there is no such file in the Base Project or the app${where}${suggestion}`;
  return { source: path, reason: "no_such_file", message };
}

function findIgnoreRule(folder: string, path: string): { pattern: string; at: string } | undefined {
  // `./` keeps a colon at the start from being read as a pathspec's magic.
  const { stdout } = tryGit(folder, ["check-ignore", "--verbose", "-z", "--stdin"], { input: `./${path}\0` });
  const [file, line, pattern] = splitRecords(stdout);
  return pattern && !pattern.startsWith("!") ? { pattern, at: `${file}:${line}` } : undefined;
}
