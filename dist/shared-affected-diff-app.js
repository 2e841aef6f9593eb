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
  diffApp: () => diffApp
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_affected_earlier_project = require("./shared-affected-earlier-project.js");
var import_shared_eject_check_paths = require("./shared-eject-check-paths.js");
var import_shared_git_partial_clone = require("./shared-git-partial-clone.js");
var import_shared_git_credentials = require("./shared-git-credentials.js");
var import_shared_git_object_store = require("./shared-git-object-store.js");
var import_shared_git_run = require("./shared-git-run.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
async function patchBetween(repository, before, after, { binary } = {}) {
  const changed = (0, import_shared_support_collections.unique)([...before.keys(), ...after.keys()]).filter(
    (path) => !(0, import_shared_git_blob.sameFile)(before.get(path), after.get(path))
  );
  if (changed.length === 0) return Buffer.alloc(0);
  (0, import_shared_git_object_store.fetchMissing)(changed.flatMap((path) => [before, after].flatMap((files) => files.get(path) ?? [])));
  return (0, import_shared_git_credentials.withTempFolder)(async (folder) => {
    (0, import_shared_git_run.git)(folder, ["init", "--quiet", "--bare", "--template=", "--object-format=sha1"]);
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
    (0, import_shared_git_run.git)(folder, [...inScratch, "fast-import", "--quiet"], { input });
    return (0, import_shared_git_run.git)(folder, [
      ...inScratch,
      "diff-tree",
      "--patch",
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
    return [Buffer.from(`M ${mode} ${blob.id} ${(0, import_shared_git_run.quote)(path)}
`)];
  return [Buffer.from(`M ${mode} inline ${(0, import_shared_git_run.quote)(path)}
data ${blob.size}
`), blob.read(), Buffer.from("\n")];
}
async function diffApp(project, before, name, options) {
  const { ejectWith } = project.blueprint;
  if (ejectWith) {
    throw (0, import_shared_support_problem.failure)("there is no diff for a Base Project that uses eject_with", {
      location: ejectWith.location,
      hint: "`sync --dry-run` runs the command and compares with the targets."
    });
  }
  const { files } = (0, import_shared_eject_check_paths.ejectApp)(project, project.app(name));
  return patchBetween(
    import_shared_git_partial_clone.Repository.open(project.snapshot.folder),
    await earlierFiles(before, name) ?? /* @__PURE__ */ new Map(),
    files,
    options
  );
}
async function earlierFiles(before, name) {
  const earlier = await (0, import_shared_affected_earlier_project.loadEarlierProject)(before);
  if (earlier instanceof import_shared_support_problem.UserError || earlier.blueprint.ejectWith) return void 0;
  return new import_shared_support_problem.ErrorCollector().attempt(() => (0, import_shared_eject_check_paths.ejectApp)(earlier, earlier.app(name)).files);
}
module.exports = { ...module.exports };
