/** Keeps formatted Elixir formatted where lines were cut. Blank lines elsewhere are not ours to touch. */
import { CUT, type Kept, type Piece } from "./pieces.ts";

const SECTION = "else|rescue|catch|after";
const OPENS_BLOCK = new RegExp(String.raw`(?:(?:^|[\s(])(?:do|fn)|^(?:${SECTION})|->|<<|[[{(])$`);
const CLOSES_BLOCK = new RegExp(String.raw`^(?:end(?![\w?!:])|(?:${SECTION})$|>>|[\]})])`);

export function closeElixirCuts(pieces: readonly Piece[]): Kept[] {
  const lines: Kept[] = [];
  let blanks: Kept[] = [];
  let isAtCut = false;
  const flush = (next: string | undefined): void => {
    const kept = isAtCut ? blanks.slice(0, allowsBlankBetween(lines.at(-1)?.text, next) ? 1 : 0) : blanks;
    for (const blank of kept) lines.push(blank);
    [blanks, isAtCut] = [[], false];
  };
  for (const piece of pieces) {
    if (piece === CUT) isAtCut = true;
    else if (piece.text.trim() === "") blanks.push(piece);
    else {
      flush(piece.text);
      lines.push(piece);
    }
  }
  flush(undefined);
  return lines;
}

function allowsBlankBetween(previous: string | undefined, next: string | undefined): boolean {
  if (previous === undefined || next === undefined) return false;
  const before = previous.trim();
  return (before.startsWith("#") || !OPENS_BLOCK.test(before)) && !CLOSES_BLOCK.test(next.trim());
}
