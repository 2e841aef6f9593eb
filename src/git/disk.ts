import { createHash } from "node:crypto";
import {
  closeSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  readSync,
  type Stats,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { MEGABYTE } from "../support/limits.ts";
import { type Blob, type FileEntry, MemoryBlob, MODE, modeOfPermissions } from "./blob.ts";

export class DiskBlob implements Blob {
  #id: string | undefined;

  constructor(
    readonly path: string,
    readonly size: number,
  ) {}

  get id(): string {
    if (this.#id === undefined) {
      const hash = createHash("sha1").update(`blob ${this.size}\0`);
      for (const chunk of this.chunks()) hash.update(chunk);
      this.#id = hash.digest("hex");
    }
    return this.#id;
  }

  read(): Buffer {
    return readFileSync(this.path);
  }

  head(): Buffer {
    const [first = Buffer.alloc(0)] = this.chunks();
    return first;
  }

  saveAs(path: string, permissions: number): void {
    const descriptor = openSync(path, "wx", permissions);
    try {
      for (const chunk of this.chunks()) writeFileSync(descriptor, chunk);
    } finally {
      closeSync(descriptor);
    }
  }

  /** Each chunk is overwritten by the next. */
  *chunks(): Generator<Buffer> {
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
}

/** What is at `path` itself, links not followed. */
export function statIfPresent(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return undefined;
    throw error;
  }
}

/** The file or link at `path`, as git would record it. Folders and devices give nothing. */
export function readDiskEntry(path: string, stats: Stats | undefined = statIfPresent(path)): FileEntry | undefined {
  if (stats?.isSymbolicLink()) return { mode: MODE.link, blob: new MemoryBlob(readlinkSync(path, "buffer")) };
  return stats?.isFile() ? { mode: modeOfPermissions(stats.mode), blob: new DiskBlob(path, stats.size) } : undefined;
}

/** Every file and link below `root`, except inside `.git`. */
export function readFolder(root: string): Map<string, FileEntry> {
  const files = new Map<string, FileEntry>();
  const visit = (prefix: string): void => {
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
