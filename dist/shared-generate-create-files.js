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
  createFiles: () => createFiles,
  scaffoldingOf: () => scaffoldingOf
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_elixir_kind = require("./shared-elixir-kind.js");
var import_shared_support_cleanup = require("./shared-support-cleanup.js");
var import_shared_git_disk = require("./shared-git-disk.js");
var import_shared_project_layout = require("./shared-project-layout.js");
var import_shared_project_edits = require("./shared-project-edits.js");
var import_shared_support_paths = require("./shared-support-paths.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function createFiles(root, files) {
  (0, import_shared_support_cleanup.uninterrupted)(() => createOrUndo(root, files));
}
function createOrUndo(root, files) {
  const undo = [];
  try {
    for (const path of files.keys()) requireFree(root, path);
    for (const [path, text] of files) {
      for (const folder of (0, import_shared_support_paths.parentsOf)(path).map((parent) => (0, import_node_path.join)(root, parent))) {
        if ((0, import_shared_git_disk.statIfPresent)(folder)) continue;
        (0, import_node_fs.mkdirSync)(folder);
        undo.push(() => (0, import_node_fs.rmdirSync)(folder));
      }
      const descriptor = (0, import_node_fs.openSync)((0, import_node_path.join)(root, path), "wx");
      undo.push(() => (0, import_node_fs.unlinkSync)((0, import_node_path.join)(root, path)));
      try {
        (0, import_node_fs.writeFileSync)(descriptor, text);
      } finally {
        (0, import_node_fs.closeSync)(descriptor);
      }
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    if (!error.syscall) throw error;
    throw (0, import_shared_support_problem.failure)(`cannot write to ${root}`, {
      detail: error.message,
      hint: "nothing was left behind. Mend the cause and run the command again."
    });
  }
}
function requireFree(root, path) {
  for (const parent of (0, import_shared_support_paths.parentsOf)(path)) {
    const stats = (0, import_shared_git_disk.statIfPresent)((0, import_node_path.join)(root, parent));
    if (!stats || stats.isDirectory()) continue;
    throw (0, import_shared_support_problem.usageError)(`cannot create ${path}: ${parent} is a ${stats.isSymbolicLink() ? "link" : "file"}`, {
      hint: "nothing was written. Make it a folder, or move it away."
    });
  }
  if ((0, import_shared_git_disk.statIfPresent)((0, import_node_path.join)(root, path))) {
    throw (0, import_shared_support_problem.usageError)(`${path} exists already`, { hint: "nothing was written. Move it away, or choose another name." });
  }
}
function scaffoldingOf(snapshot) {
  const path = (0, import_shared_project_layout.findYaml)(snapshot, "");
  const blueprint = path === void 0 ? path : new import_shared_support_problem.ErrorCollector().attempt(() => (0, import_shared_project_edits.readYamlBlueprint)(snapshot, path));
  const guessed = blueprint ? void 0 : [...import_shared_elixir_kind.KINDS.values()].find((kind) => kind.fits(snapshot));
  return (guessed ?? (0, import_shared_elixir_kind.kindOf)(blueprint ?? {})).scaffolding(snapshot);
}
module.exports = { ...module.exports };
