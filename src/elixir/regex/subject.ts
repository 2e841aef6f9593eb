import { RegexError } from "./error.ts";
import type { Alphabet } from "./pattern.ts";

/** The text to search, in the pattern's alphabet. */
export interface Subject {
  readonly text: string;
  readonly isAscii: boolean;
  /** The index in the original text of an offset in `text`. */
  indexAt(offset: number): number;
}

export function subjectOf(text: string, alphabet: Alphabet): Subject {
  const isAscii = Buffer.byteLength(text) === text.length;
  if (isAscii || alphabet !== "byte") return { text, isAscii, indexAt: (offset) => offset };
  const bytes = Buffer.from(text);
  // Matches come in order, so each offset is found by a short walk from the one before.
  let [at, index] = [0, 0];
  const indexAt = (offset: number): number => {
    if (unitsStartedBy(bytes[offset]) === 0) {
      throw new RegexError("the regex matches only a part of a character's bytes; add the u flag");
    }
    while (at < offset) index += unitsStartedBy(bytes[at++]);
    while (at > offset) index -= unitsStartedBy(bytes[--at]);
    return index;
  };
  return { text: bytes.toString("latin1"), isAscii, indexAt };
}

/** The UTF-16 length of the character that a byte of UTF-8 starts. */
function unitsStartedBy(byte = 0): number {
  if (byte >= 0xf0) return 2;
  return byte >= 0x80 && byte < 0xc0 ? 0 : 1;
}
