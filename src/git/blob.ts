import { createHash, hash } from "node:crypto";
import { writeFileSync } from "node:fs";

/** A file's content, wherever it lives. Nothing is read or hashed until it is asked for. */
export interface Blob {
  /** git's id for the content. For a submodule, the commit that it points to. */
  readonly id: string;
  readonly size: number;
  read(): Buffer;
  /** At least the first `HEAD_BYTES`, without holding a large file in memory. */
  head(): Buffer;
  /** Writes a new file, without holding a large one in memory. */
  saveAs(path: string, permissions: number): void;
}

export const HEAD_BYTES = 8000;

export const MODE = { file: "100644", executable: "100755", link: "120000", submodule: "160000" } as const;
export type FileMode = (typeof MODE)[keyof typeof MODE];

export interface FileEntry {
  readonly mode: FileMode;
  readonly blob: Blob;
}

/** Files by their path, with `/` between names and none in front. */
export type FileTree<Entry extends FileEntry = FileEntry> = ReadonlyMap<string, Entry>;

export function isRegularFile({ mode }: FileEntry): boolean {
  return mode === MODE.file || mode === MODE.executable;
}

export function modeOfPermissions(permissions: number): FileMode {
  return permissions & 0o100 ? MODE.executable : MODE.file;
}

export function sameFile(a: FileEntry | undefined, b: FileEntry | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  return a.mode === b.mode && (a.blob === b.blob || a.blob.id === b.blob.id);
}

/** Setting up a stream costs more than copying a small object here. */
const smallObject = Buffer.allocUnsafeSlow(64 * 1024);

export function objectId(type: "blob" | "tree" | "commit", content: Buffer): string {
  const header = `${type} ${content.length}\0`;
  const length = header.length + content.length;
  if (length > smallObject.length) return createHash("sha1").update(header).update(content).digest("hex");
  content.copy(smallObject, smallObject.write(header, "latin1"));
  return hash("sha1", smallObject.subarray(0, length));
}

export class MemoryBlob implements Blob {
  #id: string | undefined;

  constructor(private readonly bytes: Buffer) {}

  get id(): string {
    this.#id ??= objectId("blob", this.bytes);
    return this.#id;
  }

  get size(): number {
    return this.bytes.length;
  }

  read(): Buffer {
    return this.bytes;
  }

  head(): Buffer {
    return this.bytes;
  }

  saveAs(path: string, permissions: number): void {
    writeFileSync(path, this.bytes, { mode: permissions, flag: "wx" });
  }
}
