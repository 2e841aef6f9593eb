import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { LIMITS } from "../support/limits.ts";
import { type Blob, type FileEntry, type FileMode, isRegularFile, MemoryBlob, MODE } from "./blob.ts";
import { readDiskEntry, readFolder } from "./disk.ts";
import type { Repository } from "./repository.ts";
import { git, splitRecords, tryGit } from "./run.ts";
import { Snapshot } from "./snapshot.ts";

const LIST_FILES = ["ls-files", "-z", "-t", "--stage", "--cached", "--modified", "--others", "--exclude-standard"];
/** The tags of `ls-files -t` for files that are as the index has them: plain, and outside a sparse checkout. */
const UNCHANGED = new Set(["H", "S"]);

/** The Base Project as `git add --all` would record it now. Outside a repository, all files count. */
export function snapshotWorkingTree(folder: string, repository: Repository | undefined): Snapshot {
  if (!repository) return new Snapshot(readFolder(folder), undefined, folder);
  const files = new Map<string, FileEntry>();
  const edited = new Set<string>();
  for (const record of splitRecords(git(folder, LIST_FILES))) {
    const tag = record.charAt(0);
    const path = record.slice(tag === "?" ? 2 : record.indexOf("\t") + 1);
    const mode = record.slice(2, 8) as FileMode;
    if (tag === "?" || !(UNCHANGED.has(tag) || mode === MODE.submodule)) edited.add(path);
    if (tag !== "?") files.set(path, { mode, blob: repository.objects.blob(record.slice(9, 49)) });
  }
  if (edited.size > 0) readEdits(realpathSync(folder), edited, files);
  return new Snapshot(files, undefined, folder);
}

function readEdits(root: string, edited: ReadonlySet<string>, files: Map<string, FileEntry>): void {
  const trustsModes = tryGit(root, ["config", "--type=bool", "core.fileMode"]).stdout.toString().trim() !== "false";
  for (const path of edited) {
    const file = join(root, path);
    const entry = readDiskEntry(file);
    // A folder that has become a link no longer holds the files that the index lists in it.
    if (!entry || realpathSync(dirname(file)) !== dirname(file)) files.delete(path);
    else if (!isRegularFile(entry)) files.set(path, entry);
    else {
      const mode = trustsModes ? entry.mode : (files.get(path)?.mode ?? MODE.file);
      let blob: Blob | undefined;
      files.set(path, {
        mode,
        get blob(): Blob {
          blob ??= withStoredLineEnds(root, path, entry.blob);
          return blob;
        },
      });
    }
  }
}

/** Undoes what `core.autocrlf` or an `eol` attribute did on checkout, so that edited files match the others. */
function withStoredLineEnds(root: string, path: string, blob: Blob): Blob {
  if (blob.size > LIMITS.textBytes) return blob;
  const bytes = blob.read();
  if (!bytes.includes("\r\n") || bytes.includes(0)) return blob;
  const normalized = new MemoryBlob(Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1"));
  const storedId = git(root, ["hash-object", "--", path]).toString().trim();
  return storedId === normalized.id ? normalized : blob;
}
