import { LIMITS } from "../support/limits.ts";
import { type DecodedText, decodeText } from "../support/text.ts";
import { type FileEntry, isRegularFile } from "./blob.ts";
import { readPointer } from "./lfs.ts";

/** Nothing for a file without lines to compare: one that is binary, very large, in Git LFS, a link or a submodule. */
export function textOf(file: FileEntry | undefined): DecodedText | undefined {
  if (!file || !isRegularFile(file) || file.blob.size > LIMITS.textBytes || readPointer(file.blob)) return undefined;
  return decodeText(file.blob.read());
}

export function isSameEncoding(a: DecodedText, b: DecodedText): boolean {
  return a.encoding === b.encoding && a.hasByteOrderMark === b.hasByteOrderMark;
}
