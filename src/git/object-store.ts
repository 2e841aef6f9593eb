import { closeSync, openSync, writeFileSync } from "node:fs";
import { remember, unique } from "../support/collections.ts";
import { LIMITS, MEGABYTE } from "../support/limits.ts";
import { failure } from "../support/problem.ts";
import { type Blob, type FileEntry, HEAD_BYTES, MODE } from "./blob.ts";
import type { PartialClone } from "./partial-clone.ts";
import { git } from "./run.ts";

/** Enough for any one blob that is not large. */
const BATCH_BYTES = LIMITS.textBytes + MEGABYTE;
const CACHE_BYTES = 160 * MEGABYTE;

export interface LoadOptions {
  /** For blobs that are not needed yet. */
  readonly ifThereIsRoom?: boolean;
}

/** Reads a repository's blobs in bulk and keeps the recent ones. One id always gives the same `Blob`. */
export class ObjectStore {
  private readonly blobs = new Map<string, StoredBlob>();
  private readonly sizes = new Map<string, number>();
  private readonly contents = new Map<string, Buffer>();
  private cachedBytes = 0;

  constructor(
    readonly folder: string,
    private readonly partialClone?: PartialClone,
  ) {}

  blob(id: string): StoredBlob {
    return remember(this.blobs, id, () => new StoredBlob(this, id));
  }

  size(id: string): number {
    if (!this.sizes.has(id)) this.measure([id]);
    return this.sizes.get(id) ?? 0;
  }

  read(id: string): Buffer {
    if (!this.contents.has(id)) this.load([id]);
    return this.contents.get(id) ?? git(this.folder, ["cat-file", "blob", id]);
  }

  /** Call before another process reads these blobs, since a partial clone may lack them. */
  fetchMissing(ids: readonly string[]): void {
    this.partialClone?.fetchMissing(ids);
  }

  /** Learns many sizes with one process. */
  measure(ids: readonly string[]): void {
    const unknown = ids.filter((id) => !this.sizes.has(id));
    if (unknown.length === 0) return;
    for (const header of this.batch("--batch-check", unknown).toString().trimEnd().split("\n")) this.noteSize(header);
  }

  /** Reads many blobs, with one process unless they are many megabytes. Large ones are left to be streamed. */
  load(ids: readonly string[], { ifThereIsRoom = false }: LoadOptions = {}): void {
    const lacking = (): string[] =>
      unique(ids).filter((id) => !this.contents.has(id) && (this.sizes.get(id) ?? 0) <= LIMITS.textBytes);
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
  private loadBatch(ids: readonly string[]): number {
    const output = this.batch("--batch", ids, BATCH_BYTES);
    let offset = 0;
    for (const [index, id] of ids.entries()) {
      const start = output.indexOf(0x0a, offset) + 1;
      if (start === 0) return index;
      const end = start + this.noteSize(output.toString("latin1", offset, start - 1));
      if (end > output.length) return index;
      this.contents.set(id, output.subarray(start, end));
      this.cachedBytes += end - start;
      offset = end + 1;
    }
    return ids.length;
  }

  private noteSize(header: string): number {
    const [id = "", , size] = header.split(" ");
    if (size === undefined) {
      throw failure(`git object ${id} is missing`, { hint: "run `git fsck`, or clone the Base Project again." });
    }
    this.sizes.set(id, Number(size));
    return Number(size);
  }

  private batch(format: "--batch" | "--batch-check", ids: readonly string[], firstBytes?: number): Buffer {
    this.fetchMissing(ids);
    return git(this.folder, ["cat-file", format, "--buffer"], { input: `${ids.join("\n")}\n`, firstBytes });
  }
}

/** A blob that a repository holds, so that its id can stand in for its content. */
export class StoredBlob implements Blob {
  constructor(
    readonly store: ObjectStore,
    readonly id: string,
  ) {}

  get size(): number {
    return this.store.size(this.id);
  }

  read(): Buffer {
    return this.store.read(this.id);
  }

  head(): Buffer {
    if (this.size <= LIMITS.textBytes) return this.read();
    return git(this.store.folder, ["cat-file", "blob", this.id], { firstBytes: HEAD_BYTES });
  }

  saveAs(path: string, permissions: number): void {
    const descriptor = openSync(path, "wx", permissions);
    try {
      if (this.size <= LIMITS.textBytes) writeFileSync(descriptor, this.read());
      else git(this.store.folder, ["cat-file", "blob", this.id], { outputTo: descriptor });
    } finally {
      closeSync(descriptor);
    }
  }
}

/** Call before reading many files, so that no file costs a process of its own. */
export function preload(files: Iterable<FileEntry>, options?: LoadOptions): void {
  for (const [store, ids] of idsByStore(files)) store.load(ids, options);
}

/** The same, for asking their sizes. */
export function measure(files: Iterable<FileEntry>): void {
  for (const [store, ids] of idsByStore(files)) store.measure(ids);
}

/** The same, for handing their ids to another process. */
export function fetchMissing(files: Iterable<FileEntry>): void {
  for (const [store, ids] of idsByStore(files)) store.fetchMissing(ids);
}

function idsByStore(files: Iterable<FileEntry>): Map<ObjectStore, string[]> {
  const ids = new Map<ObjectStore, string[]>();
  for (const { mode, blob } of files) {
    if (blob instanceof StoredBlob && mode !== MODE.submodule) remember(ids, blob.store, () => []).push(blob.id);
  }
  return ids;
}
