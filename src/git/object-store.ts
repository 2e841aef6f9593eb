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
  private cached: StoredBlob[] = [];
  private cachedBytes = 0;

  constructor(
    readonly folder: string,
    private readonly partialClone?: PartialClone,
  ) {}

  blob(id: string): StoredBlob {
    return remember(this.blobs, id, () => new StoredBlob(this, id));
  }

  /** Call before another process reads these blobs, since a partial clone may lack them. */
  fetchMissing(ids: readonly string[]): void {
    this.partialClone?.fetchMissing(ids);
  }

  /** Learns many sizes with one process. */
  measure(blobs: readonly StoredBlob[]): void {
    const unknown = blobs.filter(({ knownSize }) => knownSize === undefined);
    if (unknown.length === 0) return;
    const headers = this.batch("--batch-check", unknown).toString().split("\n");
    for (const [index, blob] of unknown.entries()) noteSize(blob, headers[index] ?? "");
  }

  /** Reads many blobs, with one process unless they are many megabytes. Large ones are left to be streamed. */
  load(blobs: readonly StoredBlob[], { ifThereIsRoom = false }: LoadOptions = {}): void {
    const lacking = (): StoredBlob[] =>
      unique(blobs.filter(({ content, knownSize = 0 }) => !content && knownSize <= LIMITS.textBytes));
    if (this.cachedBytes > CACHE_BYTES && lacking().length > 0) {
      for (const blob of this.cached) blob.content = undefined;
      [this.cached, this.cachedBytes] = [[], 0];
    }
    for (let wanted = lacking(); wanted.length > 0; wanted = lacking()) {
      if (ifThereIsRoom && this.cachedBytes + BATCH_BYTES > CACHE_BYTES) return;
      if (this.loadBatch(wanted) < wanted.length) this.measure(wanted);
    }
  }

  /** Stops git after a batch's worth of bytes. Gives how many came whole. */
  private loadBatch(blobs: readonly StoredBlob[]): number {
    const output = this.batch("--batch", blobs, BATCH_BYTES);
    let [offset, count] = [0, 0];
    for (const blob of blobs) {
      const start = output.indexOf(0x0a, offset) + 1;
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

  private batch(format: "--batch" | "--batch-check", blobs: readonly StoredBlob[], firstBytes?: number): Buffer {
    const ids = blobs.map(({ id }) => id);
    this.fetchMissing(ids);
    return git(this.folder, ["cat-file", format, "--buffer"], { input: `${ids.join("\n")}\n`, firstBytes });
  }
}

/** `header` is `<id> <type> <size>`, or `<id> missing`. */
function noteSize(blob: StoredBlob, header: string): number {
  const size = Number.parseInt(header.slice(header.lastIndexOf(" ") + 1), 10);
  if (Number.isNaN(size)) {
    throw failure(`git object ${blob.id} is missing`, { hint: "run `git fsck`, or clone the Base Project again." });
  }
  blob.knownSize = size;
  return size;
}

/** A blob that a repository holds, so that its id can stand in for its content. */
export class StoredBlob implements Blob {
  /** These two are set by the store alone. */
  knownSize: number | undefined;
  content: Buffer | undefined;

  constructor(
    readonly store: ObjectStore,
    readonly id: string,
  ) {}

  get size(): number {
    if (this.knownSize === undefined) this.store.measure([this]);
    return this.knownSize ?? 0;
  }

  read(): Buffer {
    if (!this.content) this.store.load([this]);
    return this.content ?? git(this.store.folder, ["cat-file", "blob", this.id]);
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
  for (const [store, blobs] of byStore(files)) store.load(blobs, options);
}

/** The same, for asking their sizes. */
export function measure(files: Iterable<FileEntry>): void {
  for (const [store, blobs] of byStore(files)) store.measure(blobs);
}

/** The same, for handing their ids to another process. */
export function fetchMissing(files: Iterable<FileEntry>): void {
  for (const [store, blobs] of byStore(files)) store.fetchMissing(blobs.map(({ id }) => id));
}

function byStore(files: Iterable<FileEntry>): Map<ObjectStore, StoredBlob[]> {
  const blobs = new Map<ObjectStore, StoredBlob[]>();
  for (const { mode, blob } of files) {
    if (blob instanceof StoredBlob && mode !== MODE.submodule) remember(blobs, blob.store, () => []).push(blob);
  }
  return blobs;
}
