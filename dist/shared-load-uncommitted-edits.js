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
  loadCommitted: () => loadCommitted
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_load_dependency_files = require("./shared-load-dependency-files.js");
var import_shared_git_uncommitted = require("./shared-git-uncommitted.js");
var import_shared_project_layout = require("./shared-project-layout.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var LIKE_CONFIGURATION = /(^|\/)uniform\.(ya?ml|exs)$/;
var PATHS_NAMED = 3;
var UncommittedEdits = class {
  constructor(paths, commit, project) {
    this.paths = paths;
    this.commit = commit;
    const sources = paths.length > 0 ? project?.blueprint.sources() : [];
    const isNewApp = (path) => project !== void 0 && path.endsWith("/") && import_shared_project_layout.YAML_NAMES.some((name) => (0, import_node_fs.existsSync)((0, import_node_path.join)(project.snapshot.folder, path, name)));
    this.configuration = paths.filter(
      (path) => LIKE_CONFIGURATION.test(path) || sources?.includes(path) || isNewApp(path)
    );
  }
  paths;
  commit;
  /** The edited files that configure the Base Project, and the folders of new apps. */
  configuration;
  /** Nothing if there are no edits. */
  get notice() {
    if (this.paths.length === 0) return void 0;
    const paths = [.../* @__PURE__ */ new Set([...this.configuration, ...this.paths])];
    return {
      message: `uncommitted changes to ${(0, import_shared_support_text.firstFew)(paths, PATHS_NAMED)} are left out: this reads the commit ${this.commit.slice(0, 7)}`
    };
  }
  /** The error's problems. Each that an edit may account for names that edit in its hint. */
  explain(error) {
    const isConfig = error instanceof import_shared_support_problem.UserError && error.kind === "config";
    return (0, import_shared_support_problem.problemsOf)(error).map((problem) => {
      const named = error instanceof import_shared_support_problem.UserError ? this.paths.filter((path) => isAbout(problem, path)) : [];
      const suspects = named.length === 0 && isConfig ? this.configuration : named;
      if (suspects.length === 0) return problem;
      const cause = `your changes to ${(0, import_shared_support_text.firstFew)(suspects, PATHS_NAMED)} are not committed, and so were not read. Commit them and run again.`;
      return { ...problem, hint: problem.hint ? `${cause} Otherwise: ${problem.hint}` : cause };
    });
  }
};
async function loadCommitted(repository, snapshot, onEdits) {
  const { commit } = snapshot;
  if (commit === void 0 || commit !== repository.findCommit("HEAD")) return (0, import_shared_load_dependency_files.loadProject)(snapshot);
  const paths = (0, import_shared_git_uncommitted.uncommittedPaths)(repository);
  let project;
  try {
    project = await (0, import_shared_load_dependency_files.loadProject)(snapshot);
    return project;
  } finally {
    onEdits(new UncommittedEdits(await paths, commit, project));
  }
}
function isAbout({ location, message, hint = "" }, path) {
  const holds = (other) => other === path || path.endsWith("/") && other.startsWith(path);
  if (path === "./" || location && holds(location.path)) return true;
  const words = `${message} ${hint}`.split(/[\s"`,:]+/).map((word) => word.replace(/\.$/, ""));
  const quoted = [...message.matchAll(/"([^"]+)"/g)].map(([, name = ""]) => comparable(name));
  return words.some(holds) || path.split("/").some((name) => name !== "" && quoted.includes(comparable(name)));
}
function comparable(name) {
  return name.replace(/[_-]/g, "").toLowerCase();
}
module.exports = { ...module.exports };
