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
  uncommittedPaths: () => uncommittedPaths
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_stream = require("./shared-git-stream.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var STATUS = ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=normal", "--ignore-submodules=dirty"];
async function uncommittedPaths({ folder, prefix }) {
  const { stdout } = await (0, import_shared_git_stream.streamGit)(folder, [...STATUS, "--", "."]);
  const paths = (0, import_shared_git_program_path.splitRecords)(stdout).map((record) => record.slice("XY ".length + prefix.length) || "./");
  return [...new Set(paths)].filter((path) => !path.endsWith("/") || !holdsOnlyTargets((0, import_node_path.join)(folder, path))).sort();
}
function holdsOnlyTargets(folder) {
  if (["HEAD", "objects", "refs"].every((name) => (0, import_node_fs.existsSync)((0, import_node_path.join)(folder, name)))) return true;
  try {
    const children = (0, import_node_fs.readdirSync)(folder, { withFileTypes: true });
    return children.every((child) => child.isDirectory() && holdsOnlyTargets((0, import_node_path.join)(folder, child.name)));
  } catch {
    return false;
  }
}
module.exports = { ...module.exports };
