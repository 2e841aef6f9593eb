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
  compareApp: () => compareApp,
  isKnownToDiffer: () => isKnownToDiffer
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_load_dependency_files = require("./shared-load-dependency-files.js");
var import_shared_eject_check_paths = require("./shared-eject-check-paths.js");
var import_shared_eject_fences_appended_text = require("./shared-eject-fences-appended-text.js");
var import_shared_eject_choose_files = require("./shared-eject-choose-files.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_util = require("node:util");
function compareApp(before, after, name) {
  if (after.blueprint.ejectWith || before.blueprint.ejectWith)
    return ["eject_with runs a command whose result cannot be foreseen"];
  if (!before.manifests.has(name)) return [`${name} is a new app`];
  try {
    const sides = sidesOf(before, after, name);
    return [
      ...fileReasons(...sides),
      ...changedSettings(codebaseSettings, sides),
      ...before.blueprint === after.blueprint ? [] : changedSettings(deliverySettings, sides)
    ];
  } catch (error) {
    if (!(error instanceof import_shared_support_problem.UserError)) throw error;
    return [`it cannot be ejected at one of the two commits: ${(0, import_shared_support_problem.summarize)(error.problem)}`];
  }
}
function isKnownToDiffer(before, after, name) {
  if (after.blueprint.ejectWith || before.blueprint.ejectWith) return void 0;
  if (!before.manifests.has(name)) return true;
  return new import_shared_support_problem.ErrorCollector().attempt(() => {
    const sides = sidesOf(before, after, name);
    if (fileReasons(...sides).length > 0) return true;
    return changedSettings(codebaseSettings, sides).length > 0 ? void 0 : false;
  });
}
function sidesOf(before, after, name) {
  const sideOf = (project) => new Side(project, project.app(name), (0, import_shared_eject_choose_files.chooseFiles)(project, project.app(name)));
  if (before.blueprint !== after.blueprint) return [sideOf(before), sideOf(after)];
  const side = sideOf(after);
  return [new Side(before, side.app, side.choice), side];
}
var Side = class {
  constructor(project, app, choice) {
    this.project = project;
    this.app = app;
    this.choice = choice;
    this.transformer = new import_shared_eject_fences_appended_text.Transformer(project, app, choice, () => void 0);
  }
  project;
  app;
  choice;
  transformer;
  /** Builds the files at `paths`, and fails as an ejection would as far as they can show. */
  build(paths) {
    const built = new Map(
      [...paths].flatMap((path) => this.choice.has(path) ? [[path, this.choice.get(path)]] : [])
    );
    const errors = new import_shared_support_problem.ErrorCollector();
    const files = (0, import_shared_eject_check_paths.transformAll)(this.project, this.transformer, built, errors);
    errors.throwIfAny();
    this.transformer.pipeline.finish(this.choice, built);
    return files;
  }
  /** From a file through the deps to the app. */
  chain({ source, origin }) {
    const deps = origin.lib === void 0 ? [] : (0, import_shared_load_dependency_files.chainOf)(this.app.deps.lib.get(origin.lib));
    return [source, ...deps, this.app.id].join(" -> ");
  }
};
function fileReasons(before, after) {
  const changed = after.project.snapshot.changedSince(before.project.snapshot);
  const hasChanged = (source) => changed.has(source);
  const suspects = suspectPaths(before, after, hasChanged);
  for (const { project, app, choice } of before.choice === after.choice ? [after] : [before, after])
    (0, import_shared_eject_check_paths.checkSources)(project, app, choice);
  const [oldFiles, newFiles] = [before.build(suspects), after.build(suspects)];
  const reasons = [];
  const unexplained = [];
  for (const path of [...suspects].filter((suspect) => !(0, import_shared_git_blob.sameFile)(oldFiles.get(suspect), newFiles.get(suspect)))) {
    const [oldFile, newFile] = [before.choice.get(path), after.choice.get(path)];
    const known = reasons.length;
    if (newFile && hasChanged(newFile.source)) reasons.push(after.chain(newFile));
    if (oldFile && oldFile.source !== newFile?.source && hasChanged(oldFile.source))
      reasons.push(before.chain(oldFile));
    if (reasons.length === known) unexplained.push(path);
  }
  if (unexplained.length > 0) {
    const rules = [before, after].flatMap(({ app, project }) => [
      ...app.layers.map(({ path }) => path),
      ...project.blueprint.sources()
    ]);
    const causes = [rules.filter(hasChanged), after.project.packages.files.filter(hasChanged), unexplained].find(
      ({ length }) => length > 0
    ) ?? [];
    reasons.push(...causes.map((cause) => `${cause} -> ${after.app.id}`));
  }
  return (0, import_shared_support_collections.unique)(reasons).sort();
}
function suspectPaths(before, after, hasChanged) {
  const isSame = (oldFile, newFile) => {
    const { source, nominalPath } = newFile;
    if (oldFile?.source !== source || oldFile.nominalPath !== nominalPath || hasChanged(source)) return false;
    const recipe = after.transformer.recipe(newFile);
    return recipe !== void 0 && recipe === before.transformer.recipe(oldFile);
  };
  const suspects = /* @__PURE__ */ new Set();
  if (before.choice === after.choice) {
    after.choice.forEach((file, path) => {
      if (hasChanged(file.source) || after.transformer.pipeline.recipe(file) === void 0) suspects.add(path);
    });
    return suspects;
  }
  for (const [path, file] of after.choice) if (!isSame(before.choice.get(path), file)) suspects.add(path);
  for (const path of before.choice.keys()) if (!after.choice.has(path)) suspects.add(path);
  return suspects;
}
function codebaseSettings({ project, choice }) {
  return {
    "its after_eject commands": project.blueprint.afterEject.map(({ script }) => script),
    "its submodules' entries in .gitmodules": (0, import_shared_eject_check_paths.gitmodulesFor)(project.snapshot, choice)
  };
}
function deliverySettings({ project, app }) {
  return {
    "its target settings": project.target(app),
    "the paths that its target preserves": new Set(project.blueprint.preserve(app))
  };
}
function changedSettings(settingsOf, [before, after]) {
  const [old, current] = [settingsOf(before), settingsOf(after)];
  return Object.keys(current).filter((name) => !(0, import_node_util.isDeepStrictEqual)(old[name], current[name])).map((name) => `${name} changed`);
}
module.exports = { ...module.exports };
