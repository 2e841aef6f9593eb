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
  ObjectStore: () => ObjectStore,
  StoredBlob: () => StoredBlob,
  fetchMissing: () => fetchMissing,
  measure: () => measure,
  preload: () => preload
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_fs = require("node:fs");
var BATCH_BYTES = import_shared_support_limits.LIMITS.textBytes + import_shared_support_limits.MEGABYTE;
var CACHE_BYTES = 160 * import_shared_support_limits.MEGABYTE;
var ObjectStore = class {
  constructor(folder, partialClone) {
    this.folder = folder;
    this.partialClone = partialClone;
  }
  folder;
  partialClone;
  blobs = /* @__PURE__ */ new Map();
  sizes = /* @__PURE__ */ new Map();
  contents = /* @__PURE__ */ new Map();
  cachedBytes = 0;
  blob(id) {
    return (0, import_shared_support_collections.remember)(this.blobs, id, () => new StoredBlob(this, id));
  }
  size(id) {
    if (!this.sizes.has(id)) this.measure([id]);
    return this.sizes.get(id) ?? 0;
  }
  read(id) {
    if (!this.contents.has(id)) this.load([id]);
    return this.contents.get(id) ?? (0, import_shared_git_program_path.git)(this.folder, ["cat-file", "blob", id]);
  }
  /** Call before another process reads these blobs, since a partial clone may lack them. */
  fetchMissing(ids) {
    this.partialClone?.fetchMissing(ids);
  }
  /** Learns many sizes with one process. */
  measure(ids) {
    const unknown = ids.filter((id) => !this.sizes.has(id));
    if (unknown.length === 0) return;
    for (const header of this.batch("--batch-check", unknown).toString().trimEnd().split("\n")) this.noteSize(header);
  }
  /** Reads many blobs, with one process unless they are many megabytes. Large ones are left to be streamed. */
  load(ids, { ifThereIsRoom = false } = {}) {
    const lacking = () => (0, import_shared_support_collections.unique)(ids).filter((id) => !this.contents.has(id) && (this.sizes.get(id) ?? 0) <= import_shared_support_limits.LIMITS.textBytes);
    if (this.cachedBytes > CACHE_BYTES && lacking().length > 0) {
      this.contents.clear();
      this.cachedBytes = 0;
    }
    for (let wanted = lacking(); wanted.length > 0; wanted = lacking()) {
      if (ifThereIsRoom && this.cachedBytes + BATCH_BYTES > CACHE_BYTES) return;
      if (this.loadBatch(wanted) < wanted.length) this.measure(wanted);
    }
  }
  /** Stops git after a batch's worth of bytes. Gives how many came whole. */
  loadBatch(ids) {
    const output = this.batch("--batch", ids, BATCH_BYTES);
    let offset = 0;
    for (const [index, id] of ids.entries()) {
      const start = output.indexOf(10, offset) + 1;
      if (start === 0) return index;
      const end = start + this.noteSize(output.toString("latin1", offset, start - 1));
      if (end > output.length) return index;
      this.contents.set(id, output.subarray(start, end));
      this.cachedBytes += end - start;
      offset = end + 1;
    }
    return ids.length;
  }
  noteSize(header) {
    const [id = "", , size] = header.split(" ");
    if (size === void 0) {
      throw (0, import_shared_support_problem.failure)(`git object ${id} is missing`, { hint: "run `git fsck`, or clone the Base Project again." });
    }
    this.sizes.set(id, Number(size));
    return Number(size);
  }
  batch(format, ids, firstBytes) {
    this.fetchMissing(ids);
    return (0, import_shared_git_program_path.git)(this.folder, ["cat-file", format, "--buffer"], { input: `${ids.join("\n")}
`, firstBytes });
  }
};
var StoredBlob = class {
  constructor(store, id) {
    this.store = store;
    this.id = id;
  }
  store;
  id;
  get size() {
    return this.store.size(this.id);
  }
  read() {
    return this.store.read(this.id);
  }
  head() {
    if (this.size <= import_shared_support_limits.LIMITS.textBytes) return this.read();
    return (0, import_shared_git_program_path.git)(this.store.folder, ["cat-file", "blob", this.id], { firstBytes: import_shared_git_blob.HEAD_BYTES });
  }
  saveAs(path, permissions) {
    const descriptor = (0, import_node_fs.openSync)(path, "wx", permissions);
    try {
      if (this.size <= import_shared_support_limits.LIMITS.textBytes) (0, import_node_fs.writeFileSync)(descriptor, this.read());
      else (0, import_shared_git_program_path.git)(this.store.folder, ["cat-file", "blob", this.id], { outputTo: descriptor });
    } finally {
      (0, import_node_fs.closeSync)(descriptor);
    }
  }
};
function preload(files, options) {
  for (const [store, ids] of idsByStore(files)) store.load(ids, options);
}
function measure(files) {
  for (const [store, ids] of idsByStore(files)) store.measure(ids);
}
function fetchMissing(files) {
  for (const [store, ids] of idsByStore(files)) store.fetchMissing(ids);
}
function idsByStore(files) {
  const ids = /* @__PURE__ */ new Map();
  for (const { mode, blob } of files) {
    if (blob instanceof StoredBlob && mode !== import_shared_git_blob.MODE.submodule) (0, import_shared_support_collections.remember)(ids, blob.store, () => []).push(blob.id);
  }
  return ids;
}
module.exports = { ...module.exports };
