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
  applyPatch: () => applyPatch
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_uncommitted = require("./shared-git-uncommitted.js");
var import_shared_git_stream = require("./shared-git-stream.js");
var import_shared_support_cleanup = require("./shared-support-cleanup.js");
var import_shared_git_disk = require("./shared-git-disk.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_paths = require("./shared-support-paths.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_shared_runtime = require("./shared-runtime.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
async function applyPatch(repository, head, paths, patch) {
  const { folder } = repository;
  const edited = new Set(await (0, import_shared_git_uncommitted.uncommittedPaths)(repository));
  const dirty = paths.filter((path) => edited.has(path) || !head.has(path) && isOnDisk(folder, path));
  if (dirty.length > 0) {
    throw (0, import_shared_support_problem.failure)(`the patch touches files with uncommitted changes: ${dirty.join(", ")}`, {
      hint: "nothing was written. Commit or stash those changes, and run this again."
    });
  }
  (0, import_shared_support_cleanup.uninterrupted)(() => applyOrUndo(repository, head, paths, patch));
}
function isOnDisk(folder, path) {
  return (0, import_shared_git_disk.statIfPresent)((0, import_node_path.join)(folder, path))?.isDirectory() === false;
}
function applyOrUndo({ folder, root }, head, paths, patch) {
  const apply = (...options) => (0, import_shared_git_program_path.tryGit)(root, ["apply", "--whitespace=nowarn", ...options], { input: patch });
  const [added, present] = [paths.filter((path) => !head.has(path)), paths.filter((path) => head.has(path))];
  const newFolders = added.flatMap(import_shared_support_paths.parentsOf).filter((parent) => !(0, import_shared_git_disk.statIfPresent)((0, import_node_path.join)(folder, parent)));
  const check = apply("--check");
  const result = check.succeeded ? apply() : check;
  if (result.succeeded && !/^warning: unable to/m.test(result.stderr)) return;
  if (check.succeeded) {
    for (const path of added.filter((one) => isOnDisk(folder, one))) (0, import_node_fs.rmSync)((0, import_node_path.join)(folder, path));
    for (const parent of newFolders.sort().reverse())
      if ((0, import_shared_git_disk.statIfPresent)((0, import_node_path.join)(folder, parent))) (0, import_node_fs.rmdirSync)((0, import_node_path.join)(folder, parent));
    (0, import_shared_git_program_path.tryGit)(folder, ["checkout-index", "--force", "-z", "--stdin"], {
      input: present.map((path) => `${path}\0`).join("")
    });
  }
  throw (0, import_shared_support_problem.failure)("the patch could not be written into the working tree", {
    detail: result.stderr,
    hint: "nothing was changed. Mend the cause and run this again."
  });
}
module.exports = { ...module.exports };
