/** What is left of a text once its fences are applied, and the edits that lead there. */
import type { Lines } from "../../support/lines.ts";
import type { StepEdit, Writer } from "../origins/draft.ts";

/** The place where lines went. */
export const CUT = Symbol("cut");

/** The line at `index` or its last part, or with `writer`, a line that goes in there. */
export interface Kept {
  readonly text: string;
  readonly index: number;
  readonly writer?: Writer;
}

export type Piece = Kept | typeof CUT;

/** A block that is cut gets an edit of its own, so that `check` can name its fence. */
export function editsTo(
  lines: Lines,
  pieces: readonly Piece[],
  cutBlocks: ReadonlyMap<number, { readonly fence: string; readonly last: number }>,
): StepEdit[] {
  const edits: StepEdit[] = [];
  let done = 0;
  const dropUpTo = (offset: number): void => {
    while (done < offset) {
      const index = lines.indexAt(done);
      const block = cutBlocks.get(index);
      const end = Math.min(offset, lines.startOf((block?.last ?? index) + 1));
      edits.push({ start: done, end, text: "", fence: block?.fence });
      done = end;
    }
  };
  for (const piece of pieces) {
    if (piece === CUT) continue;
    const { text, index, writer } = piece;
    const end = lines.startOf(index + 1);
    dropUpTo(writer ? end : end - text.length);
    if (writer) edits.push({ start: end, end, text, writer });
    done = end;
  }
  dropUpTo(lines.startOf(lines.all.length));
  return edits;
}
