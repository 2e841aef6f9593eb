import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { withTempFolder } from "../support/cleanup.ts";
import { unique } from "../support/collections.ts";
import { type FileEntry, type FileTree, MODE, sameFile } from "./blob.ts";
import { fetchMissing, StoredBlob } from "./object-store.ts";
import type { Repository } from "./repository.ts";
import { git, quote } from "./run.ts";

export interface PatchOptions {
  /** Includes the content of binary files, so that `git apply` takes the patch. */
  readonly binary?: boolean;
  /** Gives the counts of changed lines in place of the patch. */
  readonly stat?: boolean;
}

/** So wide that no path is cut short. */
const STAT = ["--stat=4096", "--stat-graph-width=30"];

/** git's own patch between two trees whose stored blobs lie in `repository`. */
export async function patchBetween(
  repository: Repository,
  before: FileTree,
  after: FileTree,
  { binary, stat }: PatchOptions = {},
): Promise<Buffer> {
  const changed = unique([...before.keys(), ...after.keys()]).filter(
    (path) => !sameFile(before.get(path), after.get(path)),
  );
  if (changed.length === 0) return Buffer.alloc(0);
  fetchMissing(changed.flatMap((path) => [before, after].flatMap((files) => files.get(path) ?? [])));
  return withTempFolder(async (folder) => {
    git(folder, ["init", "--quiet", "--bare", "--template=", "--object-format=sha1"]);
    writeFileSync(join(folder, "objects/info/alternates"), `${join(repository.commonFolder, "objects")}\n`);
    const inScratch = [
      "--git-dir=.",
      "-c",
      "core.quotePath=false",
      "-c",
      "core.attributesFile=",
      "-c",
      "core.ignoreCase=false",
    ];
    const input = Buffer.concat([...importCommit("before", before, changed), ...importCommit("after", after, changed)]);
    git(folder, [...inScratch, "fast-import", "--quiet"], { input });
    return git(folder, [
      ...inScratch,
      "diff-tree",
      ...(stat ? STAT : ["--patch"]),
      "--find-renames",
      ...(binary ? ["--binary"] : []),
      "before",
      "after",
    ]);
  });
}

function importCommit(branch: string, files: FileTree, paths: readonly string[]): Buffer[] {
  const header = Buffer.from(`commit refs/heads/${branch}\ncommitter <> 0 +0000\ndata 0\n`);
  return [header, ...paths.flatMap((path) => importFile(path, files.get(path)))];
}

function importFile(path: string, file: FileEntry | undefined): Buffer[] {
  if (!file) return [];
  const { mode, blob } = file;
  if (blob instanceof StoredBlob || mode === MODE.submodule)
    return [Buffer.from(`M ${mode} ${blob.id} ${quote(path)}\n`)];
  return [Buffer.from(`M ${mode} inline ${quote(path)}\ndata ${blob.size}\n`), blob.read(), Buffer.from("\n")];
}
