/** Keeps formatted code formatted where lines were cut. Blank lines elsewhere are not ours to touch. */
import type { BlankLineRule } from "../../project/layout.ts";
import { CUT, type Kept, type Piece } from "./pieces.ts";

export function closeCuts(pieces: readonly Piece[], allowsBlank: BlankLineRule): Kept[] {
  const lines: Kept[] = [];
  let blanks: Kept[] = [];
  let isAtCut = false;
  const flush = (next: string | undefined): void => {
    const previous = lines.at(-1)?.text;
    const allowsOne = (): boolean => previous !== undefined && next !== undefined && allowsBlank(previous, next);
    const kept = isAtCut ? blanks.slice(0, allowsOne() ? 1 : 0) : blanks;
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
