/** Keeps formatted Elixir formatted where lines were cut. Blank lines elsewhere are not ours to touch. */
export const CUT = Symbol("cut");

/** A line with its end, or the place where lines went. */
export type Piece = string | typeof CUT;

const SECTION = "else|rescue|catch|after";
const OPENS_BLOCK = new RegExp(String.raw`(?:(?:^|[\s(])(?:do|fn)|^(?:${SECTION})|->|<<|[[{(])$`);
const CLOSES_BLOCK = new RegExp(String.raw`^(?:end(?![\w?!:])|(?:${SECTION})$|>>|[\]})])`);

export function closeElixirCuts(pieces: readonly Piece[]): string[] {
  const lines: string[] = [];
  let blanks: string[] = [];
  let isAtCut = false;
  const flush = (next: string | undefined): void => {
    const kept = isAtCut ? blanks.slice(0, allowsBlankBetween(lines.at(-1), next) ? 1 : 0) : blanks;
    for (const blank of kept) lines.push(blank);
    [blanks, isAtCut] = [[], false];
  };
  for (const piece of pieces) {
    if (piece === CUT) isAtCut = true;
    else if (piece.trim() === "") blanks.push(piece);
    else {
      flush(piece);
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
