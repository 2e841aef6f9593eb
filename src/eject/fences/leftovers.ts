/** The fences that stand in a finished file. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Blob } from "../../git/blob.ts";
import { DiskBlob } from "../../git/disk.ts";
import { uninterrupted } from "../../support/cleanup.ts";
import { remember } from "../../support/collections.ts";
import { LIMITS } from "../../support/limits.ts";
import { splitLines } from "../../support/lines.ts";
import { decodeText } from "../../support/text.ts";
import { startsAsText } from "../source-text.ts";
import { shownLines } from "./markdown.ts";
import { MAY_HOLD_MARKER } from "./markers.ts";
import { type Sighting, sightingsIn } from "./sightings.ts";

export interface Leftover extends Sighting {
  readonly excerpt: string;
}

/** Quick, also where each letter has up to three zero bytes beside it, as in UTF-16 and UTF-32. */
const MAY_HOLD_MARKER_BYTES = /u\0{0,3}n\0{0,3}i\0{0,3}f|:(?:lib|mix|app|slot):|:remove/i;
const BYTE_ORDER_MARK = /^(?:\xff\xfe|\xfe\xff|\xef\xbb\xbf)/;
const LONGEST_MARKER_LINE = 1000;

/** All apps share the answer, and for nearly all files it is no. */
const suspects = new WeakMap<Blob, boolean>();

export function leftoversIn(paths: readonly string[], text: string): Leftover[] {
  if (!MAY_HOLD_MARKER.test(text)) return [];
  const lines = splitLines(text);
  const excerptOf = (index: number): string => (lines[index] as string).trimEnd();
  return sightingsIn(lines, shownLines(paths, text)).map((found) => ({ ...found, excerpt: excerptOf(found.index) }));
}

/** In any encoding, and whether or not the file counts as text. */
export function leftoversInBytes(paths: readonly string[], blob: Blob): Leftover[] {
  if (suspects.get(blob) === false) return [];
  if (blob.size > LIMITS.textBytes) {
    const found = startsAsText(blob) ? uninterrupted(() => leftoversInLargeFile(paths, blob)) : [];
    suspects.set(blob, found.length > 0);
    return found;
  }
  const bytes = blob.read();
  const isSuspect = remember(suspects, blob, () => MAY_HOLD_MARKER_BYTES.test(bytes.toString("latin1")));
  if (!isSuspect) return [];
  return leftoversIn(paths, decodeText(bytes)?.text ?? withoutZeros(bytes).replace(BYTE_ORDER_MARK, ""));
}

/** A piece at a time, through a file on disk, so that it is never in memory whole. */
function leftoversInLargeFile(paths: readonly string[], blob: Blob): Leftover[] {
  const folder = mkdtempSync(join(tmpdir(), "uniform-eject-"));
  try {
    const file = blob instanceof DiskBlob ? blob : new DiskBlob(join(folder, "content"), blob.size);
    if (file !== blob) blob.saveAs(file.path, 0o600);
    const found: Leftover[] = [];
    let [linesBefore, unfinished] = [0, ""];
    const look = (text: string): void => {
      for (const leftover of leftoversIn(paths, text)) found.push({ ...leftover, index: leftover.index + linesBefore });
      for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) linesBefore++;
    };
    for (const chunk of file.chunks()) {
      const text = unfinished + withoutZeros(chunk);
      const end = Math.max(text.lastIndexOf("\n") + 1, text.length - LONGEST_MARKER_LINE);
      look(text.slice(0, end));
      unfinished = text.slice(end);
    }
    look(unfinished);
    return found;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function withoutZeros(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/\0+/g, "");
}
