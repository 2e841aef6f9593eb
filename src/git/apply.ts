import { rmdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { uninterrupted } from "../support/cleanup.ts";
import { parentsOf } from "../support/paths.ts";
import { failure } from "../support/problem.ts";
import { statIfPresent } from "./disk.ts";
import type { Repository } from "./repository.ts";
import { type GitResult, tryGit } from "./run.ts";
import type { Snapshot } from "./snapshot.ts";
import { uncommittedPaths } from "./uncommitted.ts";

/**
 * Writes `patch` into the working tree, all of it or none. It leads from `head` to another tree and touches `paths`,
 * which must be as `head` has them. The index stays as it is.
 */
export async function applyPatch(
  repository: Repository,
  head: Snapshot,
  paths: readonly string[],
  patch: Buffer,
): Promise<void> {
  const { folder } = repository;
  const edited = new Set(await uncommittedPaths(repository));
  // git does not list a file that it ignores.
  const dirty = paths.filter((path) => edited.has(path) || (!head.has(path) && isOnDisk(folder, path)));
  if (dirty.length > 0) {
    throw failure(`the patch touches files with uncommitted changes: ${dirty.join(", ")}`, {
      hint: "nothing was written. Commit or stash those changes, and run this again.",
    });
  }
  uninterrupted(() => applyOrUndo(repository, head, paths, patch));
}

function isOnDisk(folder: string, path: string): boolean {
  return statIfPresent(join(folder, path))?.isDirectory() === false;
}

function applyOrUndo({ folder, root }: Repository, head: Snapshot, paths: readonly string[], patch: Buffer): void {
  const apply = (...options: string[]): GitResult =>
    tryGit(root, ["apply", "--whitespace=nowarn", ...options], { input: patch });
  const [added, present] = [paths.filter((path) => !head.has(path)), paths.filter((path) => head.has(path))];
  const newFolders = added.flatMap(parentsOf).filter((parent) => !statIfPresent(join(folder, parent)));
  const check = apply("--check");
  const result = check.succeeded ? apply() : check;
  if (result.succeeded && !/^warning: unable to/m.test(result.stderr)) return;
  if (check.succeeded) {
    // git checks all files first, but does not take back what it wrote before the disk refused one.
    for (const path of added.filter((one) => isOnDisk(folder, one))) rmSync(join(folder, path));
    for (const parent of newFolders.sort().reverse())
      if (statIfPresent(join(folder, parent))) rmdirSync(join(folder, parent));
    tryGit(folder, ["checkout-index", "--force", "-z", "--stdin"], {
      input: present.map((path) => `${path}\0`).join(""),
    });
  }
  throw failure("the patch could not be written into the working tree", {
    detail: result.stderr,
    hint: "nothing was changed. Mend the cause and run this again.",
  });
}
