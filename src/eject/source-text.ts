/** From a chosen file's bytes to its text, and back. */
import { type Blob, type FileEntry, HEAD_BYTES, MemoryBlob } from "../git/blob.ts";
import { readPointer } from "../git/lfs.ts";
import type { Snapshot } from "../git/snapshot.ts";
import { LIMITS, MEGABYTE } from "../support/limits.ts";
import { failure } from "../support/problem.ts";
import { type DecodedText, decodeText, encodeText } from "../support/text.ts";
import { type ChosenFile, isTemplate } from "./choose-files.ts";
import type { Draft } from "./origins/draft.ts";

/** A link is ejected as a link, but a template that is one is rendered from what it leads to. */
export function sourceEntry(snapshot: Snapshot, file: ChosenFile): FileEntry {
  return (isTemplate(file) && snapshot.resolve(file.source)) || (snapshot.files.get(file.source) as FileEntry);
}

/** Nothing for a binary file, or for a Git LFS pointer, which stands for one. */
export function decodeSource({ source }: ChosenFile, blob: Blob): DecodedText | undefined {
  if (blob.size <= LIMITS.textBytes) return readPointer(blob) ? undefined : decodeText(blob.read());
  if (!startsAsText(blob)) return undefined;
  throw failure(`this text file is larger than the ${LIMITS.textBytes / MEGABYTE} MB that can be transformed`, {
    location: { path: source },
    hint: "eject it with cp, which copies it unchanged, and leave it out of other rules.",
  });
}

export function startsAsText(blob: Blob): boolean {
  return decodeText(blob.head().subarray(0, HEAD_BYTES)) !== undefined;
}

/** In the encoding that the source has. */
export function encodeDraft({ file, decoded, text }: Draft): Blob {
  if (decoded.encoding === "bytes") checkFitsCodePage(file, decoded.text, text);
  return new MemoryBlob(encodeText({ ...decoded, text }));
}

/** In an unknown code page we can move the characters that are there, but cannot know how to write others. */
function checkFitsCodePage({ source }: ChosenFile, before: string, after: string): void {
  const nonAscii = (text: string): string[] => text.match(/[\u0080-\uffff]/g) ?? [];
  const present = new Set(nonAscii(before));
  const added = nonAscii(after).find((character) => !present.has(character));
  if (added === undefined) return;
  throw failure(`a rule adds "${added}" to this file, which is not UTF-8 and does not name its encoding`, {
    location: { path: source },
    hint: "save the file as UTF-8.",
  });
}
