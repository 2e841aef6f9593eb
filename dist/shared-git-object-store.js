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
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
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
  cached = [];
  cachedBytes = 0;
  blob(id) {
    return (0, import_shared_support_collections.remember)(this.blobs, id, () => new StoredBlob(this, id));
  }
  /** Call before another process reads these blobs, since a partial clone may lack them. */
  fetchMissing(ids) {
    this.partialClone?.fetchMissing(ids);
  }
  /** Learns many sizes with one process. */
  measure(blobs) {
    const unknown = blobs.filter(({ knownSize }) => knownSize === void 0);
    if (unknown.length === 0) return;
    const headers = this.batch("--batch-check", unknown).toString().split("\n");
    for (const [index, blob] of unknown.entries()) noteSize(blob, headers[index] ?? "");
  }
  /** Reads many blobs, with one process unless they are many megabytes. Large ones are left to be streamed. */
  load(blobs, { ifThereIsRoom = false } = {}) {
    const lacking = () => (0, import_shared_support_collections.unique)(blobs.filter(({ content, knownSize = 0 }) => !content && knownSize <= import_shared_support_limits.LIMITS.textBytes));
    if (this.cachedBytes > CACHE_BYTES && lacking().length > 0) {
      for (const blob of this.cached) blob.content = void 0;
      [this.cached, this.cachedBytes] = [[], 0];
    }
    for (let wanted = lacking(); wanted.length > 0; wanted = lacking()) {
      if (ifThereIsRoom && this.cachedBytes + BATCH_BYTES > CACHE_BYTES) return;
      if (this.loadBatch(wanted) < wanted.length) this.measure(wanted);
    }
  }
  /** Stops git after a batch's worth of bytes. Gives how many came whole. */
  loadBatch(blobs) {
    const output = this.batch("--batch", blobs, BATCH_BYTES);
    let [offset, count] = [0, 0];
    for (const blob of blobs) {
      const start = output.indexOf(10, offset) + 1;
      if (start === 0) break;
      const end = start + noteSize(blob, output.toString("latin1", offset, start - 1));
      if (end > output.length) break;
      blob.content = output.subarray(start, end);
      this.cached.push(blob);
      this.cachedBytes += end - start;
      offset = end + 1;
      count++;
    }
    return count;
  }
  batch(format, blobs, firstBytes) {
    const ids = blobs.map(({ id }) => id);
    this.fetchMissing(ids);
    return (0, import_shared_git_program_path.git)(this.folder, ["cat-file", format, "--buffer"], { input: `${ids.join("\n")}
`, firstBytes });
  }
};
function noteSize(blob, header) {
  const size = Number.parseInt(header.slice(header.lastIndexOf(" ") + 1), 10);
  if (Number.isNaN(size)) {
    throw (0, import_shared_support_problem.failure)(`git object ${blob.id} is missing`, { hint: "run `git fsck`, or clone the Base Project again." });
  }
  blob.knownSize = size;
  return size;
}
var StoredBlob = class {
  constructor(store, id) {
    this.store = store;
    this.id = id;
  }
  store;
  id;
  /** These two are set by the store alone. */
  knownSize;
  content;
  get size() {
    if (this.knownSize === void 0) this.store.measure([this]);
    return this.knownSize ?? 0;
  }
  read() {
    if (!this.content) this.store.load([this]);
    return this.content ?? (0, import_shared_git_program_path.git)(this.store.folder, ["cat-file", "blob", this.id]);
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
  for (const [store, blobs] of byStore(files)) store.load(blobs, options);
}
function measure(files) {
  for (const [store, blobs] of byStore(files)) store.measure(blobs);
}
function fetchMissing(files) {
  for (const [store, blobs] of byStore(files)) store.fetchMissing(blobs.map(({ id }) => id));
}
function byStore(files) {
  const blobs = /* @__PURE__ */ new Map();
  for (const { mode, blob } of files) {
    if (blob instanceof StoredBlob && mode !== import_shared_git_blob.MODE.submodule) (0, import_shared_support_collections.remember)(blobs, blob.store, () => []).push(blob);
  }
  return blobs;
}
module.exports = { ...module.exports };
