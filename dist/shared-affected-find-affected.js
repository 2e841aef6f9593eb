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
  findAffected: () => findAffected
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_affected_compare_app = require("./shared-affected-compare-app.js");
var import_shared_affected_earlier_project = require("./shared-affected-earlier-project.js");
var import_shared_load_dependency_files = require("./shared-load-dependency-files.js");
var import_shared_git_object_store = require("./shared-git-object-store.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_problem = require("./shared-support-problem.js");
function underSameRules(project, before, compare) {
  const { snapshot, packages } = project;
  const changed = [...snapshot.changedSince(before)];
  const packageFiles = /* @__PURE__ */ new Set([...packages.files, ".gitmodules"]);
  const isEdit = (path) => !packageFiles.has(path) && [before, snapshot].every(({ files }) => {
    const entry = files.get(path);
    return entry !== void 0 && (0, import_shared_git_blob.isRegularFile)(entry);
  });
  const isUnread = () => !changed.some((path) => snapshot.consulted.has(path));
  if (!changed.every(isEdit) || !isUnread()) return void 0;
  const result = compare(new import_shared_load_dependency_files.BaseProject({ ...project, snapshot: before }));
  return isUnread() ? result : void 0;
}
var MOST_READ_AHEAD = 500;
async function findAffected(project, before, names = project.appNames) {
  readChanges(before, project.snapshot);
  const compareWith = (earlier) => {
    const earlierApps = earlier instanceof import_shared_support_problem.UserError ? project.layout.appsIn(before) : earlier.appNames;
    const reasonsOf = (name) => earlier instanceof import_shared_support_problem.UserError ? [`the configuration at ${before.commit?.slice(0, 7)} is missing or broken: ${(0, import_shared_support_problem.summarize)(earlier.problem)}`] : (0, import_shared_affected_compare_app.compareApp)(earlier, project, name);
    return {
      apps: names.map((name) => ({ name, reasons: reasonsOf(name) })).filter(({ reasons }) => reasons.length > 0),
      removed: earlierApps.filter((name) => !project.manifests.has(name))
    };
  };
  return underSameRules(project, before, compareWith) ?? compareWith(await (0, import_shared_affected_earlier_project.loadEarlierProject)(before));
}
function readChanges(before, after) {
  const paths = [...after.changedSince(before)];
  if (paths.length > MOST_READ_AHEAD) return;
  (0, import_shared_git_object_store.preload)(paths.flatMap((path) => [before, after].flatMap(({ files }) => files.get(path) ?? [])));
}
module.exports = { ...module.exports };
