import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  Snapshot
} from "./shared-git-partial-clone.js";
import {
  readDiskEntry,
  readFolder
} from "./shared-git-disk.js";
import {
  git,
  splitRecords,
  tryGit
} from "./shared-git-run.js";
import {
  MODE,
  MemoryBlob,
  isRegularFile
} from "./shared-git-blob.js";
import {
  LIMITS
} from "./shared-support-limits.js";

// src/git/working-tree.ts
import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
var LIST_FILES = ["ls-files", "-z", "-t", "--stage", "--cached", "--modified", "--others", "--exclude-standard"];
var UNCHANGED = /* @__PURE__ */ new Set(["H", "S"]);
function snapshotWorkingTree(folder, repository) {
  if (!repository) return new Snapshot(readFolder(folder), void 0, folder);
  const files = /* @__PURE__ */ new Map();
  const edited = /* @__PURE__ */ new Set();
  for (const record of splitRecords(git(folder, LIST_FILES))) {
    const tag = record.charAt(0);
    const path = record.slice(tag === "?" ? 2 : record.indexOf("	") + 1);
    const mode = record.slice(2, 8);
    if (tag === "?" || !(UNCHANGED.has(tag) || mode === MODE.submodule)) edited.add(path);
    if (tag !== "?") files.set(path, { mode, blob: repository.objects.blob(record.slice(9, 49)) });
  }
  if (edited.size > 0) readEdits(realpathSync(folder), edited, files);
  return new Snapshot(files, void 0, folder);
}
function readEdits(root, edited, files) {
  const trustsModes = tryGit(root, ["config", "--type=bool", "core.fileMode"]).stdout.toString().trim() !== "false";
  for (const path of edited) {
    const file = join(root, path);
    const entry = readDiskEntry(file);
    if (!entry || realpathSync(dirname(file)) !== dirname(file)) files.delete(path);
    else if (!isRegularFile(entry)) files.set(path, entry);
    else {
      const mode = trustsModes ? entry.mode : files.get(path)?.mode ?? MODE.file;
      let blob;
      files.set(path, {
        mode,
        get blob() {
          blob ??= withStoredLineEnds(root, path, entry.blob);
          return blob;
        }
      });
    }
  }
}
function withStoredLineEnds(root, path, blob) {
  if (blob.size > LIMITS.textBytes) return blob;
  const bytes = blob.read();
  if (!bytes.includes("\r\n") || bytes.includes(0)) return blob;
  const normalized = new MemoryBlob(Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1"));
  const storedId = git(root, ["hash-object", "--", path]).toString().trim();
  return storedId === normalized.id ? normalized : blob;
}

export {
  snapshotWorkingTree
};
