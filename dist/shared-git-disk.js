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
  DiskBlob: () => DiskBlob,
  readDiskEntry: () => readDiskEntry,
  readFolder: () => readFolder,
  statIfPresent: () => statIfPresent
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var DiskBlob = class {
  constructor(path, size) {
    this.path = path;
    this.size = size;
  }
  path;
  size;
  #id;
  get id() {
    if (this.#id === void 0) {
      const hash = (0, import_node_crypto.createHash)("sha1").update(`blob ${this.size}\0`);
      for (const chunk of this.chunks()) hash.update(chunk);
      this.#id = hash.digest("hex");
    }
    return this.#id;
  }
  read() {
    return (0, import_node_fs.readFileSync)(this.path);
  }
  head() {
    const [first = Buffer.alloc(0)] = this.chunks();
    return first;
  }
  saveAs(path, permissions) {
    const descriptor = (0, import_node_fs.openSync)(path, "wx", permissions);
    try {
      for (const chunk of this.chunks()) (0, import_node_fs.writeFileSync)(descriptor, chunk);
    } finally {
      (0, import_node_fs.closeSync)(descriptor);
    }
  }
  /** Each chunk is overwritten by the next. */
  *chunks() {
    const descriptor = (0, import_node_fs.openSync)(this.path, "r");
    try {
      const buffer = Buffer.allocUnsafe(Math.min(this.size, import_shared_support_limits.MEGABYTE));
      for (let length = (0, import_node_fs.readSync)(descriptor, buffer); length > 0; length = (0, import_node_fs.readSync)(descriptor, buffer)) {
        yield buffer.subarray(0, length);
      }
    } finally {
      (0, import_node_fs.closeSync)(descriptor);
    }
  }
};
function statIfPresent(path) {
  try {
    return (0, import_node_fs.lstatSync)(path, { throwIfNoEntry: false });
  } catch (error) {
    if (error.code === "ENOTDIR") return void 0;
    throw error;
  }
}
function readDiskEntry(path, stats = statIfPresent(path)) {
  if (stats?.isSymbolicLink()) return { mode: import_shared_git_blob.MODE.link, blob: new import_shared_git_blob.MemoryBlob((0, import_node_fs.readlinkSync)(path, "buffer")) };
  return stats?.isFile() ? { mode: (0, import_shared_git_blob.modeOfPermissions)(stats.mode), blob: new DiskBlob(path, stats.size) } : void 0;
}
function readFolder(root) {
  const files = /* @__PURE__ */ new Map();
  const visit = (prefix) => {
    for (const child of (0, import_node_fs.readdirSync)((0, import_node_path.join)(root, prefix), { withFileTypes: true })) {
      if (child.name === ".git") continue;
      const path = prefix + child.name;
      if (child.isDirectory()) visit(`${path}/`);
      else {
        const entry = readDiskEntry((0, import_node_path.join)(root, path));
        if (entry) files.set(path, entry);
      }
    }
  };
  visit("");
  return files;
}
module.exports = { ...module.exports };
