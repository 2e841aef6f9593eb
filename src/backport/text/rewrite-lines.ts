/** Repeats on the source's lines what a target did to the ejected ones, word by word. */
import type { Rename } from "../../eject/rename.ts";
import { growthOf, type Hunk, hunksBetween } from "../../support/hunks.ts";
import type { Rewrite } from "../names/speller.ts";

/** A qualified name is one word, since its last part may decide what its first one means. */
const WORD = /[\p{L}\p{N}_]+(?:[./-][\p{L}\p{N}_]+)*|[ \t]+|[\s\S]/gu;

/**
 * The words that the target kept stay as `source` has them. Nothing if it changed words in which `ejected` differs
 * from the source by more than renaming.
 */
export function rewriteLines(
  source: string,
  ejected: string,
  edited: string,
  rename: Rename,
): Pick<Rewrite, "text" | "written"> | undefined {
  if (edited === "") return { text: "", written: [] };
  const [sourceWords, ejectedWords] = [wordsOf(source), wordsOf(ejected)];
  const isRenamed = (word: string, other: string): boolean => word === other || word === rename(other);
  const undoing = source === ejected ? [] : hunksBetween(ejectedWords, sourceWords, isRenamed);
  const written: [number, number][] = [];
  let [text, done] = ["", 0];
  for (const hunk of hunksBetween(ejectedWords, wordsOf(edited))) {
    if (undoing.some((other) => overlap(hunk, other))) return undefined;
    const shift = undoing.reduce((sum, other) => sum + (other.end <= hunk.start ? growthOf(other) : 0), 0);
    text += sourceWords.slice(done, hunk.start + shift).join("");
    const added = hunk.added.join("");
    written.push([text.length, text.length + added.length]);
    [text, done] = [text + added, hunk.end + shift];
  }
  return { text: text + sourceWords.slice(done).join(""), written };
}

function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

function overlap(a: Hunk, b: Hunk): boolean {
  const isPoint = a.start === a.end && b.start === b.end;
  return isPoint ? a.start === b.start : a.start < b.end && b.start < a.end;
}
