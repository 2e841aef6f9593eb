import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  git
} from "./chunk-2CW66NZX.js";
import {
  HEAD_BYTES,
  MODE,
  MemoryBlob,
  modeOfPermissions
} from "./chunk-FIR5BPVQ.js";
import {
  LIMITS,
  MEGABYTE,
  remember
} from "./chunk-NHNR5UCL.js";
import {
  failure
} from "./chunk-5QNE3LKR.js";

// src/git/disk.ts
import { createHash } from "node:crypto";
import {
  closeSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  readSync,
  writeFileSync
} from "node:fs";
import { join } from "node:path";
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
      const hash = createHash("sha1").update(`blob ${this.size}\0`);
      for (const chunk of this.chunks()) hash.update(chunk);
      this.#id = hash.digest("hex");
    }
    return this.#id;
  }
  read() {
    return readFileSync(this.path);
  }
  head() {
    const [first = Buffer.alloc(0)] = this.chunks();
    return first;
  }
  saveAs(path, permissions) {
    const descriptor = openSync(path, "wx", permissions);
    try {
      for (const chunk of this.chunks()) writeFileSync(descriptor, chunk);
    } finally {
      closeSync(descriptor);
    }
  }
  /** Each chunk is overwritten by the next. */
  *chunks() {
    const descriptor = openSync(this.path, "r");
    try {
      const buffer = Buffer.allocUnsafe(Math.min(this.size, MEGABYTE));
      for (let length = readSync(descriptor, buffer); length > 0; length = readSync(descriptor, buffer)) {
        yield buffer.subarray(0, length);
      }
    } finally {
      closeSync(descriptor);
    }
  }
};
function statIfPresent(path) {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (error.code === "ENOTDIR") return void 0;
    throw error;
  }
}
function readDiskEntry(path, stats = statIfPresent(path)) {
  if (stats?.isSymbolicLink()) return { mode: MODE.link, blob: new MemoryBlob(readlinkSync(path, "buffer")) };
  return stats?.isFile() ? { mode: modeOfPermissions(stats.mode), blob: new DiskBlob(path, stats.size) } : void 0;
}
function readFolder(root) {
  const files = /* @__PURE__ */ new Map();
  const visit = (prefix) => {
    for (const child of readdirSync(join(root, prefix), { withFileTypes: true })) {
      if (child.name === ".git") continue;
      const path = prefix + child.name;
      if (child.isDirectory()) visit(`${path}/`);
      else {
        const entry = readDiskEntry(join(root, path));
        if (entry) files.set(path, entry);
      }
    }
  };
  visit("");
  return files;
}

// src/git/object-store.ts
import { closeSync as closeSync2, openSync as openSync2, writeFileSync as writeFileSync2 } from "node:fs";
var BATCH_BYTES = 16 * MEGABYTE;
var CACHE_BYTES = 128 * MEGABYTE;
var ObjectStore = class {
  constructor(folder) {
    this.folder = folder;
  }
  folder;
  blobs = /* @__PURE__ */ new Map();
  sizes = /* @__PURE__ */ new Map();
  contents = /* @__PURE__ */ new Map();
  cachedBytes = 0;
  blob(id) {
    return remember(this.blobs, id, () => new StoredBlob(this, id));
  }
  size(id) {
    if (!this.sizes.has(id)) this.measure([id]);
    return this.sizes.get(id) ?? 0;
  }
  read(id) {
    if (!this.contents.has(id)) this.load([id]);
    return this.contents.get(id) ?? git(this.folder, ["cat-file", "blob", id]);
  }
  /** Learns many sizes with one process. */
  measure(ids) {
    const unknown = ids.filter((id) => !this.sizes.has(id));
    if (unknown.length === 0) return;
    for (const line of this.batch("--batch-check", unknown).toString().trimEnd().split("\n")) {
      const [id = "", , size] = line.split(" ");
      if (size === void 0) {
        throw failure(`git object ${id} is missing`, { hint: "run `git fsck`, or clone the Base Project again." });
      }
      this.sizes.set(id, Number(size));
    }
  }
  /** Reads many blobs with few processes. Large ones are left to be streamed. */
  load(ids) {
    if (this.cachedBytes > CACHE_BYTES && ids.some((id) => !this.contents.has(id))) {
      this.contents.clear();
      this.cachedBytes = 0;
    }
    const wanted = [...new Set(ids)].filter((id) => !this.contents.has(id));
    this.measure(wanted);
    let batch = [];
    let batchBytes = 0;
    for (const id of wanted.filter((candidate) => this.size(candidate) <= LIMITS.textBytes)) {
      batch.push(id);
      batchBytes += this.size(id);
      if (batchBytes < BATCH_BYTES) continue;
      this.loadBatch(batch);
      [batch, batchBytes] = [[], 0];
    }
    if (batch.length > 0) this.loadBatch(batch);
  }
  loadBatch(ids) {
    const output = this.batch("--batch", ids);
    let offset = 0;
    for (const id of ids) {
      const start = output.indexOf(10, offset) + 1;
      const end = start + this.size(id);
      this.contents.set(id, output.subarray(start, end));
      offset = end + 1;
    }
    this.cachedBytes += output.length;
  }
  batch(format, ids) {
    return git(this.folder, ["cat-file", format, "--buffer"], { input: `${ids.join("\n")}
` });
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
    if (this.size <= LIMITS.textBytes) return this.read();
    return git(this.store.folder, ["cat-file", "blob", this.id], { firstBytes: HEAD_BYTES });
  }
  saveAs(path, permissions) {
    const descriptor = openSync2(path, "wx", permissions);
    try {
      if (this.size <= LIMITS.textBytes) writeFileSync2(descriptor, this.read());
      else git(this.store.folder, ["cat-file", "blob", this.id], { outputTo: descriptor });
    } finally {
      closeSync2(descriptor);
    }
  }
};
function preload(files) {
  for (const [store, ids] of idsByStore(files)) store.load(ids);
}
function measure(files) {
  for (const [store, ids] of idsByStore(files)) store.measure(ids);
}
function idsByStore(files) {
  const ids = /* @__PURE__ */ new Map();
  for (const { mode, blob } of files) {
    if (blob instanceof StoredBlob && mode !== MODE.submodule) remember(ids, blob.store, () => []).push(blob.id);
  }
  return ids;
}

export {
  DiskBlob,
  statIfPresent,
  readDiskEntry,
  readFolder,
  ObjectStore,
  StoredBlob,
  preload,
  measure
};
