import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { MEGABYTE } from "../support/limits.ts";

export interface NewObject {
  readonly type: keyof typeof TYPE_CODES;
  /** Called once, when the object's turn has come. */
  read(): Buffer;
}

const TYPE_CODES = { commit: 1, tree: 2, blob: 3 } as const;
const PACK_VERSION = 2;

/**
 * The objects in git's pack format, in pieces. Unlike `fast-import`, a pack may hold signed commits,
 * and trees whose blobs only the remote has.
 */
export function* packOf(objects: readonly NewObject[]): Generator<Buffer> {
  const checksum = createHash("sha1");
  const header = Buffer.from("PACK\0\0\0\0\0\0\0\0");
  header.writeUInt32BE(PACK_VERSION, 4);
  header.writeUInt32BE(objects.length, 8);
  let parts: Buffer[] = [header];
  let bytes = 0;
  const drain = (): Buffer => {
    const piece = Buffer.concat(parts);
    [parts, bytes] = [[], 0];
    checksum.update(piece);
    return piece;
  };
  for (const { type, read } of objects) {
    const content = read();
    const packed = deflate(content);
    parts.push(objectHeader(TYPE_CODES[type], content.length), packed);
    bytes += packed.length;
    if (bytes > MEGABYTE) yield drain();
  }
  yield Buffer.concat([drain(), checksum.digest()]);
}

/** Most objects are small, and clearing zlib's usual buffers for each would be most of the work. */
function deflate(content: Buffer): Buffer {
  const windowBits = Math.min(Math.max(Math.ceil(Math.log2(content.length + 262)), 9), 15);
  const chunkSize = Math.min(content.length + 64, MEGABYTE);
  return deflateSync(content, { chunkSize, windowBits, memLevel: windowBits - 7 });
}

/** The type and four bits of the size, then seven bits a byte. The top bit says that more follow. */
function objectHeader(typeCode: number, size: number): Buffer {
  const bytes: number[] = [];
  let byte = (typeCode << 4) | (size % 16);
  for (let rest = Math.floor(size / 16); rest > 0; rest = Math.floor(rest / 128)) {
    bytes.push(byte | 0x80);
    byte = rest % 128;
  }
  return Buffer.from([...bytes, byte]);
}
