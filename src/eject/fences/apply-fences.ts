import type { CommentSyntax } from "../../project/model.ts";
import { failure, type Location } from "../../support/problem.ts";
import { lineEndOf } from "../../support/text.ts";
import { CUT, closeElixirCuts, type Piece } from "./blank-lines.ts";
import { MAY_HOLD_MARKER, type Marker, type Misspelling, readMarker, spellMarker } from "./markers.ts";

export interface FenceOptions {
  readonly syntaxes: readonly CommentSyntax[];
  readonly isElixir: boolean;
  /** Lets text stand after a closing fence on the last line, where an earlier modifier may have appended it. */
  readonly keepsAppendedText?: boolean;
  /** Asked for every fence, also inside a block that goes, so that a wrong name shows for every app. */
  keepsBlock(fence: Marker, location: () => Location): boolean;
  slotText(name: string): string;
  locate(lines: readonly string[], index: number): Location;
}

interface OpenFence {
  readonly marker: Marker;
  readonly index: number;
  readonly isKept: boolean;
}

/** Cuts the blocks that the app does not get, fills slots, and takes out the marker lines. */
export function applyFences(text: string, options: FenceOptions): string {
  if (!MAY_HOLD_MARKER.test(text)) return text;
  const lines = splitLines(text);
  const pieces: Piece[] = [];
  const open: OpenFence[] = [];
  const isKept = (): boolean => open.at(-1)?.isKept ?? true;
  const place = (index: number): Location => options.locate(lines, index);

  for (const [index, line] of lines.entries()) {
    const marker = MAY_HOLD_MARKER.test(line) ? readMarker(line, options.syntaxes) : undefined;
    if (!marker) {
      if (isKept()) pieces.push(line);
      continue;
    }
    if (!("closes" in marker)) throw misspelt(marker, place(index));
    if (marker.rest !== "" && !(marker.closes && options.keepsAppendedText))
      throw misspelt({ kind: "not-alone" }, place(index));
    pieces.push(CUT);
    if (marker.kind === "slot") {
      if (marker.closes)
        throw failure("a slot has no closing line", { location: place(index), hint: "remove this line." });
      if (isKept()) pieces.push(...fillSlot(line, options.slotText(marker.name), lineEndOf(text)), CUT);
    } else if (marker.kind === "deps") continue;
    else if (marker.closes) {
      checkPair(open.pop(), marker, index, place);
      if (marker.rest !== "" && isKept()) pieces.push(marker.rest);
    } else open.push({ marker, index, isKept: options.keepsBlock(marker, () => place(index)) && isKept() });
  }

  const unclosed = open.at(-1);
  if (unclosed) {
    const name = spellMarker(unclosed.marker);
    throw failure(`the fence ${name} is never closed`, {
      location: place(unclosed.index),
      hint: `end its block with a comment line /${name}.`,
    });
  }
  return (options.isElixir ? closeElixirCuts(pieces) : pieces.filter((piece) => piece !== CUT)).join("");
}

/** Each line keeps its end. */
export function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
}

function fillSlot(slotLine: string, text: string, lineEnd: string): string[] {
  if (text === "") return [];
  const indentation = /^[ \t]*/.exec(slotLine)?.[0];
  return text.split(/\r?\n/).map((line) => (line.trim() === "" ? "" : indentation + line) + lineEnd);
}

function checkPair(
  opened: OpenFence | undefined,
  closing: Marker,
  index: number,
  place: (index: number) => Location,
): void {
  const name = spellMarker(closing);
  if (!opened) {
    throw failure(`/${name} closes a fence that was never opened`, {
      location: place(index),
      hint: `start the block with a comment line ${name}, or remove this line.`,
    });
  }
  const openName = spellMarker(opened.marker);
  if (openName === name) return;
  const { line } = place(opened.index);
  throw failure(`/${name} does not close the open fence, ${openName}${line ? ` on line ${line}` : ""}`, {
    location: place(index),
    hint: `fences nest but do not cross: /${openName} must come first.`,
  });
}

function misspelt({ kind, suggestion }: Misspelling, location: Location): Error {
  if (kind === "not-alone")
    return failure("a fence must be alone on its line", { location, hint: "move the rest to a line of its own." });
  const forms = "uniform:lib:NAME, uniform:mix:NAME, uniform:app:NAME and uniform:remove";
  const hint = suggestion ? `did you mean "${suggestion}"? The fences are ${forms}.` : `the fences are ${forms}.`;
  return failure("this fence is misspelt", { location, hint });
}
