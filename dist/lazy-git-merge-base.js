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
  mergeBaseOf: () => mergeBaseOf
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_shared_runtime = require("./shared-runtime.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function mergeBaseOf(repository, first, second) {
  const found = (0, import_shared_git_program_path.tryGit)(repository.folder, ["merge-base", repository.commit(first), repository.commit(second)]);
  if (found.succeeded) return found.stdout.toString().trim();
  throw (0, import_shared_support_problem.usageError)(`${first} and ${second} have no commit in common here`, {
    detail: found.stderr,
    hint: (0, import_node_fs.existsSync)((0, import_node_path.join)(repository.commonFolder, "shallow")) ? "this clone is shallow. Fetch the history with `git fetch --unshallow`, or give --since one commit." : "give --since one commit to compare with."
  });
}
module.exports = { ...module.exports };
