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
  Snapshot: () => Snapshot
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_object_store = require("./shared-git-object-store.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_path = require("node:path");
var MOST_LINKS_FOLLOWED = 16;
var Snapshot = class {
  constructor(files, commit, folder) {
    this.files = files;
    this.commit = commit;
    this.folder = folder;
    this.paths = [...files.keys()].sort();
  }
  files;
  commit;
  folder;
  /** Sorted. */
  paths;
  /** The files whose content has been asked for by path, as rules do. A source that is only ejected is not. */
  consulted = /* @__PURE__ */ new Set();
  changes = /* @__PURE__ */ new WeakMap();
  has(path) {
    return this.files.has(path);
  }
  /** The sorted paths at any depth below `folder`. The empty name is the root. */
  under(folder) {
    if (folder === "") return this.paths;
    return this.paths.slice(this.firstAtOrAfter(`${folder}/`), this.firstAtOrAfter(`${folder}0`));
  }
  /** The names of the folders directly inside `folder`, sorted. */
  foldersIn(folder) {
    const prefix = folder === "" ? "" : `${folder}/`;
    const names = [];
    let index = this.firstAtOrAfter(prefix);
    for (let path = this.paths[index]; path?.startsWith(prefix); path = this.paths[index]) {
      const slash = path.indexOf("/", prefix.length);
      if (slash !== -1) names.push(path.slice(prefix.length, slash));
      index = slash === -1 ? index + 1 : this.firstAtOrAfter(`${path.slice(0, slash)}0`);
    }
    return names.sort();
  }
  /** The paths that were added, removed or changed. */
  changedSince(earlier) {
    return (0, import_shared_support_collections.remember)(this.changes, earlier, () => {
      const changed = new Set(earlier.paths.filter((path) => !this.has(path)));
      for (const [path, file] of this.files) if (!(0, import_shared_git_blob.sameFile)(earlier.files.get(path), file)) changed.add(path);
      return changed;
    });
  }
  preload(paths, options) {
    (0, import_shared_git_object_store.preload)(
      paths.flatMap((path) => this.files.get(path) ?? []),
      options
    );
  }
  /** The file at `path`, after following links that stay inside the snapshot. */
  resolve(path) {
    let current = path;
    for (let followed = 0; followed <= MOST_LINKS_FOLLOWED; followed++) {
      this.consulted.add(current);
      const entry = this.files.get(current);
      if (entry?.mode !== import_shared_git_blob.MODE.link) return entry?.mode === import_shared_git_blob.MODE.submodule ? void 0 : entry;
      const target = entry.blob.read().toString();
      if (import_node_path.posix.isAbsolute(target)) return void 0;
      current = import_node_path.posix.join(import_node_path.posix.dirname(current), target);
    }
    return void 0;
  }
  /** The text of a configuration file, a template or a module. */
  readText(path) {
    const location = { path };
    const entry = this.resolve(path);
    if (!entry) {
      throw (0, import_shared_support_problem.configError)(this.has(path) ? "this link leads to no file of the Base Project" : "no such file", {
        location
      });
    }
    if (entry.blob.size > import_shared_support_limits.LIMITS.configBytes) {
      throw (0, import_shared_support_problem.configError)(`the file is larger than the limit of ${import_shared_support_limits.LIMITS.configBytes / import_shared_support_limits.MEGABYTE} MB`, { location });
    }
    return (0, import_shared_support_text.decodeUnicode)(path, entry.blob.read());
  }
  firstAtOrAfter(path) {
    let [low, high] = [0, this.paths.length];
    while (low < high) {
      const middle = low + high >>> 1;
      if (this.paths[middle] < path) low = middle + 1;
      else high = middle;
    }
    return low;
  }
};
module.exports = { ...module.exports };
