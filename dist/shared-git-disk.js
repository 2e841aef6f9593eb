import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  MODE,
  MemoryBlob,
  modeOfPermissions
} from "./shared-git-blob.js";
import {
  MEGABYTE
} from "./shared-support-limits.js";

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

export {
  DiskBlob,
  statIfPresent,
  readDiskEntry,
  readFolder
};
