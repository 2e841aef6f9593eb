import type { FileEntry, FileTree } from "../git/blob.ts";
import { type PatchOptions, patchBetween } from "../git/patch.ts";
import type { Repository } from "../git/repository.ts";
import type { Snapshot } from "../git/snapshot.ts";

/** The files of `snapshot` at `paths`, by their paths from the repository's root. */
export function fromRoot({ prefix }: Repository, { files }: Snapshot, paths: Iterable<string>): FileTree {
  return new Map(
    [...paths].flatMap((path) => (files.has(path) ? [[prefix + path, files.get(path) as FileEntry]] : [])),
  );
}

/** As `git apply` takes it, anywhere in the repository. */
export function patchOf(
  repository: Repository,
  before: Snapshot,
  after: Snapshot,
  options: PatchOptions,
): Promise<Buffer> {
  const paths = after.changedSince(before);
  return patchBetween(repository, fromRoot(repository, before, paths), fromRoot(repository, after, paths), options);
}
