/** Two states of a target, before anything is known of what their differences mean. */
import { type FileEntry, type FileTree, MemoryBlob, MODE } from "../../git/blob.ts";
import type { Commit } from "../../git/commit.ts";
import { changedPaths, filterListing, type Listing } from "../../git/listing.ts";
import { preload } from "../../git/object-store.ts";
import { readFiles } from "../../git/read-files.ts";
import type { Desired } from "../../reconcile/desired.ts";
import type { Workbench } from "../../reconcile/workbench.ts";
import { LIMITS } from "../../support/limits.ts";
import type { TargetChanges } from "../file-changes.ts";

/** A commit that a person made in the target. */
export interface TargetCommit extends Commit {
  /** By the app's own paths. */
  readonly paths: readonly string[];
  /** The changed files as this commit left them. */
  files(): Promise<FileTree>;
}

export interface Comparison extends TargetChanges {
  /** The commit of the Base Project from which `before` was ejected. */
  readonly source: string | undefined;
  /** The commits that made the changes, oldest first. */
  commits(): Promise<readonly TargetCommit[]>;
}

/** The target's paths that differ, less those that are its own. */
export function differingPaths(desired: Desired, before: Listing, after: Listing): string[] {
  // An ejected file wins over a preserved one, so the next sync would revert a change to it.
  return changedPaths(before, after).filter((path) => desired.files.has(path) || !desired.isPreserved(path));
}

/** The listings go by the target's paths. `findCommits` gives the newest first. */
export async function compare(
  bench: Workbench,
  { before, after, source }: { before: Listing; after: Listing; source: string | undefined },
  findCommits: () => Promise<readonly Commit[]>,
): Promise<Comparison> {
  const { clone, desired } = bench;
  const changed = new Set(differingPaths(desired, before, after));
  const inApp = (path: string): string => desired.pathInApp(path) as string;
  const read = async (listing: Listing): Promise<FileTree> => {
    const files = await readFiles(
      clone,
      filterListing(listing, (path) => changed.has(path)),
    );
    preload(files.values());
    return new Map([...files].map(([path, file]) => [inApp(path), inMemory(file)]));
  };
  const listCommits = async (): Promise<TargetCommit[]> => {
    const plain = (await findCommits()).filter(
      ({ parents }) => parents.length === 1 && parents.every((id) => clone.graph.has(id)),
    );
    if (plain.length === 0) return [];
    const differences = await clone.scratch.differences(
      new Map(plain.map(({ id, parents }) => [id, parents[0] as string])),
    );
    return plain.toReversed().flatMap((commit) => {
      const paths = (differences.get(commit.id) ?? []).filter((path) => changed.has(path)).map(inApp);
      return paths.length === 0 ? [] : { ...commit, paths, files: async () => read(await clone.files(commit.id)) };
    });
  };
  let commits: Promise<TargetCommit[]> | undefined;
  return {
    ...{ source, before: await read(before), after: await read(after) },
    had: (path) => before.has(desired.folder ? `${desired.folder}/${path}` : path),
    commits: () => {
      commits ??= listCommits();
      return commits;
    },
  };
}

/** A blob that a checkout of the target stores is not in the Base Project's repository, where the patch is made. */
function inMemory(file: FileEntry): FileEntry {
  const { mode, blob } = file;
  return mode === MODE.submodule || blob.size > LIMITS.textBytes ? file : { mode, blob: new MemoryBlob(blob.read()) };
}
