/** Lines up each file that a target changed with the file that the app gets today. */
import { type FileEntry, type FileTree, sameFile } from "../git/blob.ts";
import { unique } from "../support/collections.ts";
import { findMoves } from "./moves.ts";

/** By the app's own paths. The trees hold only the files that differ. */
export interface TargetChanges {
  readonly before: FileTree;
  readonly after: FileTree;
  /** Whether the target had a file at this path before, changed or not. */
  had(path: string): boolean;
  /** What the rules gave for `before`. Set only where `after_eject` commands ran on that. */
  readonly beforeCommands?: FileTree;
}

export interface FileAt extends FileEntry {
  readonly path: string;
}

/** The three sides of a merge. */
export interface FileChange {
  /** Its last path in the target. */
  readonly path: string;
  readonly before: FileAt | undefined;
  readonly after: FileAt | undefined;
  readonly today: FileAt | undefined;
}

/** Either side may have moved a file. Deletions come first, since they may make room. */
export function fileChanges({ before, after, had }: TargetChanges, today: FileTree): FileChange[] {
  const without = (files: FileTree, has: (path: string) => boolean): FileTree =>
    new Map([...files].filter(([path]) => !has(path)));
  const theirMoves = findMoves(
    without(before, (path) => after.has(path)),
    without(after, (path) => before.has(path)),
  );
  const ourMoves = findMoves(
    without(before, (path) => today.has(path)),
    without(today, had),
  );
  const arrivals = new Set(theirMoves.values());
  const at = (files: FileTree, path: string): FileAt | undefined => {
    const file = files.get(path);
    return file && { path, mode: file.mode, blob: file.blob };
  };
  return unique([...before.keys(), ...after.keys()])
    .filter((path) => !arrivals.has(path) && !sameFile(before.get(path), after.get(path)))
    .sort()
    .map((old): FileChange => {
      const path = theirMoves.get(old) ?? old;
      const current = at(today, old) ?? at(today, path) ?? at(today, ourMoves.get(old) ?? old);
      return { path, before: at(before, old), after: at(after, path), today: current };
    })
    .sort((a, b) => Number(a.after !== undefined) - Number(b.after !== undefined));
}
