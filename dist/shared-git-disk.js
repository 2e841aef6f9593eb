import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  git
} from "./shared-git-run.js";
import {
  HEAD_BYTES,
  MODE,
  MemoryBlob,
  modeOfPermissions
} from "./shared-git-blob.js";
import {
  LIMITS,
  MEGABYTE,
  remember,
  unique
} from "./shared-support-collections.js";
import {
  failure
} from "./shared-support-problem.js";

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
var BATCH_BYTES = LIMITS.textBytes + MEGABYTE;
var CACHE_BYTES = 160 * MEGABYTE;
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
    for (const header of this.batch("--batch-check", unknown).toString().trimEnd().split("\n")) this.noteSize(header);
  }
  /** Reads many blobs, with one process unless they are many megabytes. Large ones are left to be streamed. */
  load(ids, { ifThereIsRoom = false } = {}) {
    const lacking = () => unique(ids).filter((id) => !this.contents.has(id) && (this.sizes.get(id) ?? 0) <= LIMITS.textBytes);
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
      throw failure(`git object ${id} is missing`, { hint: "run `git fsck`, or clone the Base Project again." });
    }
    this.sizes.set(id, Number(size));
    return Number(size);
  }
  batch(format, ids, firstBytes) {
    return git(this.folder, ["cat-file", format, "--buffer"], { input: `${ids.join("\n")}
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
function preload(files, options) {
  for (const [store, ids] of idsByStore(files)) store.load(ids, options);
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
  ObjectStore,
  StoredBlob,
  preload,
  measure,
  DiskBlob,
  statIfPresent,
  readDiskEntry,
  readFolder
};
