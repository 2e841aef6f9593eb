import { checkListSize, spend } from "../eval/budget.ts";

/** A break is certain between two ASCII signs, CRLF aside. The segmenter is slow, and gets only what is in doubt. */
const CHUNK = /\r\n|[ -~]?(?:\P{ASCII}+[ -~]?)+|./gsu;

let segmenter: Intl.Segmenter | undefined;

/** Whether each UTF-16 unit of the text is a grapheme. */
export function isPlain(text: string): boolean {
  return !/\P{ASCII}|\r\n/u.test(text);
}

export function graphemes(text: string): string[] {
  checkListSize(text.length);
  spend(text.length >> 4);
  if (isPlain(text)) return text.split("");
  return (text.match(CHUNK) ?? []).flatMap((chunk) => {
    if (chunk.length === 1) return chunk;
    segmenter ??= new Intl.Segmenter("en");
    return Array.from(segmenter.segment(chunk), ({ segment }) => segment);
  });
}

export function lengthOf(text: string): number {
  return isPlain(text) ? text.length : graphemes(text).length;
}

export function sliceOf(text: string, start: number, end?: number): string {
  return isPlain(text) ? text.slice(start, end) : graphemes(text).slice(start, end).join("");
}
