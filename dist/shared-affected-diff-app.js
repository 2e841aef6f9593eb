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
var import_shared_git_patch = require("./shared-git-patch.js");
var import_shared_affected_earlier_project = require("./shared-affected-earlier-project.js");
var import_shared_eject_check_paths = require("./shared-eject-check-paths.js");
var import_shared_git_partial_clone = require("./shared-git-partial-clone.js");
var import_shared_support_problem = require("./shared-support-problem.js");
async function diffApp(project, before, name, options) {
  const { ejectWith } = project.blueprint;
  if (ejectWith) {
    throw (0, import_shared_support_problem.failure)("there is no diff for a Base Project that uses eject_with", {
      location: ejectWith.location,
      hint: "`sync --dry-run` runs the command and compares with the targets."
    });
  }
  const { files } = (0, import_shared_eject_check_paths.ejectApp)(project, project.app(name));
  return (0, import_shared_git_patch.patchBetween)(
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
