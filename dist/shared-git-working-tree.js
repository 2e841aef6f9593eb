"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  snapshotWorkingTree: () => snapshotWorkingTree
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_disk = require("./shared-git-disk.js");
var import_shared_git_snapshot = require("./shared-git-snapshot.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var LIST_FILES = ["ls-files", "-z", "-t", "--stage", "--cached", "--modified", "--others", "--exclude-standard"];
var UNCHANGED = /* @__PURE__ */ new Set(["H", "S"]);
function snapshotWorkingTree(folder, repository) {
  if (!repository) return new import_shared_git_snapshot.Snapshot((0, import_shared_git_disk.readFolder)(folder), void 0, folder);
  const files = /* @__PURE__ */ new Map();
  const edited = /* @__PURE__ */ new Set();
  for (const record of (0, import_shared_git_program_path.splitRecords)((0, import_shared_git_program_path.git)(folder, LIST_FILES))) {
    const tag = record.charAt(0);
    const path = record.slice(tag === "?" ? 2 : record.indexOf("	") + 1);
    const mode = record.slice(2, 8);
    if (tag === "?" || !(UNCHANGED.has(tag) || mode === import_shared_git_blob.MODE.submodule)) edited.add(path);
    if (tag !== "?") files.set(path, { mode, blob: repository.objects.blob(record.slice(9, 49)) });
  }
  if (edited.size > 0) readEdits((0, import_node_fs.realpathSync)(folder), edited, files);
  return new import_shared_git_snapshot.Snapshot(files, void 0, folder);
}
function readEdits(root, edited, files) {
  const trustsModes = (0, import_shared_git_program_path.tryGit)(root, ["config", "--type=bool", "core.fileMode"]).stdout.toString().trim() !== "false";
  for (const path of edited) {
    const file = (0, import_node_path.join)(root, path);
    const entry = (0, import_shared_git_disk.readDiskEntry)(file);
    if (!entry || (0, import_node_fs.realpathSync)((0, import_node_path.dirname)(file)) !== (0, import_node_path.dirname)(file)) files.delete(path);
    else if (!(0, import_shared_git_blob.isRegularFile)(entry)) files.set(path, entry);
    else {
      const mode = trustsModes ? entry.mode : files.get(path)?.mode ?? import_shared_git_blob.MODE.file;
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
  if (blob.size > import_shared_support_limits.LIMITS.textBytes) return blob;
  const bytes = blob.read();
  if (!bytes.includes("\r\n") || bytes.includes(0)) return blob;
  const normalized = new import_shared_git_blob.MemoryBlob(Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1"));
  const storedId = (0, import_shared_git_program_path.git)(root, ["hash-object", "--", path]).toString().trim();
  return storedId === normalized.id ? normalized : blob;
}
module.exports = { ...module.exports };
