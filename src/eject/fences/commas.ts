/** Cutting the last item of a list leaves the comma of the item before it. */
import { applyEdits } from "../../support/edits.ts";
import type { StepEdit } from "../origins/draft.ts";

export interface LooseComma {
  readonly offset: number;
  /** The first character after the cut that is no white space. Empty at the end of the text. */
  readonly next: string;
}

/** The commas that stand right before a cut block, where that block did not end in a comma itself. */
export function looseCommas(text: string, edits: readonly StepEdit[]): LooseComma[] {
  const found: LooseComma[] = [];
  let comma: number | undefined;
  let isLoose = false;
  let done = 0;
  for (const edit of [...edits, undefined]) {
    const kept = text.slice(done, edit?.start).trimEnd();
    if (kept !== "" || !edit) {
      if (isLoose && comma !== undefined) found.push({ offset: comma, next: kept.trimStart().charAt(0) });
      comma = kept.endsWith(",") ? done + kept.length - 1 : undefined;
      isLoose = false;
    }
    if (!edit) break;
    if (edit.text.trim() !== "") comma = undefined;
    else if (edit.fence && comma !== undefined) isLoose = !endsInComma(text.slice(edit.start, edit.end));
    done = edit.end;
  }
  return found;
}

/** `edits` and the removal of `commas`, if that is what makes the text JSON. */
export function mendedJson(
  text: string,
  edits: readonly StepEdit[],
  commas: readonly LooseComma[],
): StepEdit[] | undefined {
  const removals = commas
    .filter(({ next }) => next === "]" || next === "}")
    .map(({ offset }): StepEdit => ({ start: offset, end: offset + 1, text: "" }));
  const mended = [...edits, ...removals].sort((a, b) => a.start - b.start);
  try {
    JSON.parse(applyEdits(text, mended));
    return mended;
  } catch {
    return undefined;
  }
}

/** The block's last line is its closing fence. */
function endsInComma(block: string): boolean {
  const whole = block.trimEnd();
  const lastLine = Math.max(whole.lastIndexOf("\n"), whole.lastIndexOf("\r"));
  return whole.slice(0, lastLine).trimEnd().endsWith(",");
}
