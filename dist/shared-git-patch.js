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
  patchBetween: () => patchBetween
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_cleanup = require("./shared-support-cleanup.js");
var import_shared_git_object_store = require("./shared-git-object-store.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var STAT = ["--stat=4096", "--stat-graph-width=30"];
async function patchBetween(repository, before, after, { binary, stat } = {}) {
  const changed = (0, import_shared_support_collections.unique)([...before.keys(), ...after.keys()]).filter(
    (path) => !(0, import_shared_git_blob.sameFile)(before.get(path), after.get(path))
  );
  if (changed.length === 0) return Buffer.alloc(0);
  (0, import_shared_git_object_store.fetchMissing)(changed.flatMap((path) => [before, after].flatMap((files) => files.get(path) ?? [])));
  return (0, import_shared_support_cleanup.withTempFolder)(async (folder) => {
    (0, import_shared_git_program_path.git)(folder, ["init", "--quiet", "--bare", "--template=", "--object-format=sha1"]);
    (0, import_node_fs.writeFileSync)((0, import_node_path.join)(folder, "objects/info/alternates"), `${(0, import_node_path.join)(repository.commonFolder, "objects")}
`);
    const inScratch = [
      "--git-dir=.",
      "-c",
      "core.quotePath=false",
      "-c",
      "core.attributesFile=",
      "-c",
      "core.ignoreCase=false"
    ];
    const input = Buffer.concat([...importCommit("before", before, changed), ...importCommit("after", after, changed)]);
    (0, import_shared_git_program_path.git)(folder, [...inScratch, "fast-import", "--quiet"], { input });
    return (0, import_shared_git_program_path.git)(folder, [
      ...inScratch,
      "diff-tree",
      ...stat ? STAT : ["--patch"],
      "--find-renames",
      ...binary ? ["--binary"] : [],
      "before",
      "after"
    ]);
  });
}
function importCommit(branch, files, paths) {
  const header = Buffer.from(`commit refs/heads/${branch}
committer <> 0 +0000
data 0
`);
  return [header, ...paths.flatMap((path) => importFile(path, files.get(path)))];
}
function importFile(path, file) {
  if (!file) return [];
  const { mode, blob } = file;
  if (blob instanceof import_shared_git_object_store.StoredBlob || mode === import_shared_git_blob.MODE.submodule)
    return [Buffer.from(`M ${mode} ${blob.id} ${(0, import_shared_git_program_path.quote)(path)}
`)];
  return [Buffer.from(`M ${mode} inline ${(0, import_shared_git_program_path.quote)(path)}
data ${blob.size}
`), blob.read(), Buffer.from("\n")];
}
module.exports = { ...module.exports };
