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
  diffApp: () => diffApp,
  findAppOnEitherSide: () => findAppOnEitherSide,
  requireOwnEjection: () => requireOwnEjection
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_patch = require("./shared-git-patch.js");
var import_shared_project_select_apps = require("./shared-project-select-apps.js");
var import_shared_affected_earlier_project = require("./shared-affected-earlier-project.js");
var import_shared_eject_check_paths = require("./shared-eject-check-paths.js");
var import_shared_git_partial_clone = require("./shared-git-partial-clone.js");
var import_shared_support_problem = require("./shared-support-problem.js");
async function diffApp(project, before, name, { folder, ...options } = {}) {
  requireOwnEjection(project);
  const isRemoved = !project.manifests.has(name);
  const later = isRemoved ? void 0 : (0, import_shared_eject_check_paths.ejectApp)(project, project.app(name)).files;
  const earlier = await earlierFiles(before, name);
  if (earlier instanceof import_shared_support_problem.UserError && isRemoved) {
    throw (0, import_shared_support_problem.failure)(`${name} was removed, and cannot be ejected at ${before.commit?.slice(0, 7)}`, {
      detail: (0, import_shared_support_problem.summarize)(earlier.problem)
    });
  }
  const placed = (files = /* @__PURE__ */ new Map()) => folder === void 0 ? files : new Map(Array.from(files, ([path, file]) => [`${folder}/${path}`, file]));
  const old = earlier instanceof import_shared_support_problem.UserError ? void 0 : earlier;
  return (0, import_shared_git_patch.patchBetween)(import_shared_git_partial_clone.Repository.open(project.snapshot.folder), placed(old), placed(later), options);
}
function requireOwnEjection({ blueprint: { ejectWith } }) {
  if (!ejectWith) return;
  throw (0, import_shared_support_problem.failure)("there is no diff for a Base Project that uses eject_with", {
    location: ejectWith.location,
    hint: "`sync --dry-run` runs the command and compares with the targets."
  });
}
async function findAppOnEitherSide(project, before, spelling) {
  const findIn = (side) => new import_shared_support_problem.ErrorCollector().attempt(() => (0, import_shared_project_select_apps.findApp)(side, spelling));
  const present = findIn(project);
  if (present !== void 0) return present;
  const earlier = await (0, import_shared_affected_earlier_project.loadEarlierProject)(before);
  const removed = earlier instanceof import_shared_support_problem.UserError ? project.layout.appsIn(before).find((name) => name === spelling) : findIn(earlier);
  return removed ?? (0, import_shared_project_select_apps.findApp)(project, spelling);
}
async function earlierFiles(before, name) {
  const earlier = await (0, import_shared_affected_earlier_project.loadEarlierProject)(before);
  if (earlier instanceof import_shared_support_problem.UserError) return earlier;
  const errors = new import_shared_support_problem.ErrorCollector();
  const files = errors.attempt(() => {
    requireOwnEjection(earlier);
    return (0, import_shared_eject_check_paths.ejectApp)(earlier, earlier.app(name)).files;
  });
  return files ?? errors.joined();
}
module.exports = { ...module.exports };
