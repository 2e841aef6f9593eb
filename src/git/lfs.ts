/** Git LFS: a tree holds small pointers, and the content lies in a store beside the repository. */
import { closeSync, openSync } from "node:fs";
import { devNull } from "node:os";
import { join, resolve } from "node:path";
import { remember } from "../support/collections.ts";
import { failure } from "../support/problem.ts";
import { type Blob, type FileEntry, type FileTree, isRegularFile } from "./blob.ts";
import { DiskBlob, statIfPresent } from "./disk.ts";
import { type Connection, talkToRemoteSync } from "./network.ts";
import { measure, preload } from "./object-store.ts";
import { connectToRemote } from "./origin.ts";
import type { Repository } from "./repository.ts";
import { tryGit } from "./run.ts";

export interface LfsPointer {
  readonly oid: string;
  readonly size: number;
  readonly blob: Blob;
}

const POINTER =
  /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:([0-9a-f]{64})\r?\nsize (\d+)\s*$/;
const [SMALLEST_POINTER, LARGEST_POINTER] = [120, 1024];

const pointers = new WeakMap<Blob, LfsPointer | undefined>();
const origins = new WeakMap<Repository, Connection>();

function mayBePointer({ size }: Blob): boolean {
  return size >= SMALLEST_POINTER && size <= LARGEST_POINTER;
}

/** By content alone, as `git lfs push` and GitHub go by it. */
export function readPointer(blob: Blob): LfsPointer | undefined {
  if (!mayBePointer(blob)) return undefined;
  return remember(pointers, blob, () => {
    const [, oid, size] = POINTER.exec(blob.read().toString("latin1")) ?? [];
    return oid === undefined ? undefined : { oid, size: Number(size), blob };
  });
}

/** The pointers of a tree, by path. */
export function pointersIn(files: FileTree): Map<string, LfsPointer> {
  measure(files.values());
  const small = new Map<string, FileEntry>();
  for (const [path, file] of files) if (isRegularFile(file) && mayBePointer(file.blob)) small.set(path, file);
  preload(small.values());
  const found = new Map<string, LfsPointer>();
  for (const [path, { blob }] of small) {
    const pointer = readPointer(blob);
    if (pointer) found.set(path, pointer);
  }
  return found;
}

export function requireLfs({ folder }: Repository, path: string): void {
  if (tryGit(folder, ["lfs", "version"]).succeeded) return;
  throw failure(`${path} is a Git LFS file, and git-lfs was not found`, { hint: "install it and put it on PATH." });
}

export function lfsStorage({ folder, commonFolder }: Repository): string {
  return resolve(commonFolder, tryGit(folder, ["config", "lfs.storage"]).stdout.toString().trim() || "lfs");
}

/** The content behind each pointer. What the checkout lacks is downloaded from the Base Project's own remote. */
export function lfsContents(
  repository: Repository | undefined,
  wanted: ReadonlyMap<string, LfsPointer>,
): Map<string, Blob> {
  const contents = new Map<string, Blob>();
  const storage = repository && wanted.size > 0 ? lfsStorage(repository) : "";
  for (const [path, pointer] of wanted) {
    const { oid, size } = pointer;
    const file = join(storage, "objects", oid.slice(0, 2), oid.slice(2, 4), oid);
    const isStored = (): boolean => repository !== undefined && statIfPresent(file)?.size === size;
    const detail = repository && !isStored() ? download(repository, pointer) : undefined;
    if (!isStored()) {
      const hint = "install git-lfs and run `git lfs fetch`. In a workflow, give actions/checkout `lfs: true`.";
      throw failure(`${path} is a Git LFS file whose content is not in the checkout`, { detail, hint });
    }
    contents.set(path, new DiskBlob(file, size));
  }
  return contents;
}

/** A tree as a checkout has it: with content in place of pointers. */
export function withLfsContents<Entry extends FileEntry>(
  repository: Repository | undefined,
  files: FileTree<Entry>,
): FileTree<Entry> {
  const contents = lfsContents(repository, pointersIn(files));
  if (contents.size === 0) return files;
  return new Map([...files].map(([path, file]) => [path, { ...file, blob: contents.get(path) ?? file.blob }]));
}

/** Returns what git-lfs had to say. */
function download(repository: Repository, { blob }: LfsPointer): string {
  const origin = remember(origins, repository, () =>
    connectToRemote(repository.folder, "origin", repository.credentials),
  );
  const discard = openSync(devNull, "w");
  try {
    return talkToRemoteSync(origin, ["lfs", "smudge"], { input: blob.read(), outputTo: discard }).stderr;
  } finally {
    closeSync(discard);
  }
}
