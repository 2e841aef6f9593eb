/** The one interpreter of fences and slots. */
import type { BlankLineRule } from "../../project/layout.ts";
import { Lines } from "../../support/lines.ts";
import { ErrorCollector, failure, type Location } from "../../support/problem.ts";
import { lineEndOf } from "../../support/text.ts";
import type { StepEdit, Writer } from "../origins/draft.ts";
import { closeCuts } from "./blank-lines.ts";
import { MAY_HOLD_MARKER, type Marker, type Reading, spellingHint, spellMarker } from "./markers.ts";
import { CUT, editsTo, type Piece } from "./pieces.ts";

export interface FenceOptions {
  read(line: string, index: number): Reading | undefined;
  /** Asked for every fence, also inside a block that goes, so that a wrong name shows for every app. */
  keepsBlock(fence: Marker, location: () => Location): boolean;
  slotTexts(name: string): readonly { readonly text: string; readonly writer: Writer }[];
  locate(index: number): Location;
  readonly allowsBlank?: BlankLineRule;
}

/** A closing line that is not for the innermost fence is an error in any case, so the search only helps the message. */
const FENCES_SEARCHED = 50;

interface OpenFence {
  readonly marker: Marker;
  readonly index: number;
  readonly isKept: boolean;
  /** Its own line has been reported, so that one slip does not give two errors. */
  readonly isFaulty: boolean;
}

/** Cuts the blocks that the app does not get, fills slots, and takes out the marker lines. */
export function fenceEdits(text: string, options: FenceOptions): StepEdit[] {
  if (!MAY_HOLD_MARKER.test(text)) return [];
  const lines = new Lines(text);
  const walk = new Walk(options, lineEndOf(text));
  for (const [index, line] of lines.all.entries()) walk.take(line, index);
  walk.finish();
  return editsTo(
    lines,
    options.allowsBlank ? closeCuts(walk.pieces, options.allowsBlank) : walk.pieces,
    walk.cutBlocks,
  );
}

class Walk {
  readonly pieces: Piece[] = [];
  /** The outermost blocks that go, by the index of their opening line. */
  readonly cutBlocks = new Map<number, { fence: string; last: number }>();
  private readonly open: OpenFence[] = [];
  private readonly errors = new ErrorCollector();

  constructor(
    private readonly options: FenceOptions,
    private readonly lineEnd: string,
  ) {}

  take(line: string, index: number): void {
    const reading = MAY_HOLD_MARKER.test(line) ? this.options.read(line, index) : undefined;
    if (!reading) {
      if (this.isKept) this.pieces.push({ text: line, index });
      return;
    }
    const { marker, fault, rest } = reading;
    if (fault === "misspelt") this.report(index, "this fence is misspelt", spellingHint(marker));
    else if (fault) this.report(index, "a fence must be alone on its line", "move the rest to a line of its own.");
    this.pieces.push(CUT);
    if (!marker || marker.kind === "deps") return;
    if (marker.kind === "slot") this.fillSlot(marker, line, index);
    else if (marker.closes) this.close(marker, index, fault !== undefined);
    else this.openFence(marker, index, fault !== undefined);
    if (rest !== "" && this.isKept) this.pieces.push({ text: rest, index });
  }

  finish(): void {
    for (const { marker, index } of this.open.filter(({ isFaulty }) => !isFaulty)) {
      const name = spellMarker(marker);
      this.report(index, `the fence ${name} is never closed`, `end its block with a comment line /${name}.`);
    }
    this.errors.throwIfAny();
  }

  private get isKept(): boolean {
    return this.open.at(-1)?.isKept ?? true;
  }

  private openFence(marker: Marker, index: number, isFaulty: boolean): void {
    const keeps =
      !isFaulty && this.errors.attempt(() => this.options.keepsBlock(marker, () => this.options.locate(index)));
    this.open.push({ marker, index, isKept: keeps === true && this.isKept, isFaulty });
  }

  private close(marker: Marker, index: number, isFaulty: boolean): void {
    const name = spellMarker(marker);
    const innermost = this.open.at(-1);
    const isOwn = (fence: OpenFence): boolean => spellMarker(fence.marker) === name;
    const fromEnd = this.open.slice(-FENCES_SEARCHED).reverse().findIndex(isOwn);
    // Without a fence of its own, it is taken for a slip in the name of the innermost.
    const [closed] = this.open.splice(-1 - Math.max(0, fromEnd), 1);
    if (closed && !closed.isKept && this.isKept) this.cutBlocks.set(closed.index, { fence: name, last: index });
    if (isFaulty || innermost?.isFaulty) return;
    if (!innermost) {
      const hint = `start the block with a comment line ${name}, or remove this line.`;
      this.report(index, `/${name} closes a fence that was never opened`, hint);
    } else if (spellMarker(innermost.marker) !== name) {
      const [openName, { line }] = [spellMarker(innermost.marker), this.options.locate(innermost.index)];
      const message = `/${name} does not close the open fence, ${openName}${line ? ` on line ${line}` : ""}`;
      this.report(index, message, `fences nest but do not cross: /${openName} must come first.`);
    }
  }

  private fillSlot({ name, closes }: Marker, line: string, index: number): void {
    if (closes) this.report(index, "a slot has no closing line", "remove this line.");
    if (closes || !this.isKept) return;
    const indentation = /^[ \t]*/.exec(line)?.[0];
    for (const { text, writer } of this.errors.attempt(() => this.options.slotTexts(name)) ?? []) {
      for (const added of text === "" ? [] : text.split(/\r?\n/))
        this.pieces.push({ text: (added.trim() === "" ? "" : indentation + added) + this.lineEnd, index, writer });
    }
    this.pieces.push(CUT);
  }

  private report(index: number, message: string, hint: string): void {
    this.errors.add(failure(message, { location: this.options.locate(index), hint }));
    if (this.errors.isFull) this.errors.throwIfAny();
  }
}
