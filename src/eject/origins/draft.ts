import { applyEdits, type Edit, inOrder } from "../../support/edits.ts";
import type { Location } from "../../support/problem.ts";
import type { DecodedText } from "../../support/text.ts";
import type { ChosenFile } from "../choose-files.ts";
import { editsBetween } from "./edits-between.ts";

/** A place in the configuration whose own text goes into a file. */
export interface Writer {
  readonly kind: "rule" | "slot";
  readonly location: Location;
}

/** What a draft knows of the step that made it. */
export interface Editor {
  /** As `explain` and `blame` show it. */
  readonly name: string;
  /** Absent for a step that only reworks what is there: a line that it changes keeps its origin. */
  readonly writer?: Writer;
  /** What it gives counts as the file that its author wrote, as a template's output does. */
  readonly isAuthor?: boolean;
}

export interface StepEdit extends Edit {
  /** In place of the step's own. */
  readonly writer?: Writer;
  /** Set when it cuts the block of this fence, from the opening line to the closing one. */
  readonly fence?: string;
  /** The offset of the old text that it stands for, where that is not `start`. */
  readonly from?: number;
}

/** From a step that has the new text first. Its edits are looked for only if anyone asks for them. */
export interface Rewrite {
  readonly text: string;
  /** By default they come from a diff. */
  findEdits?(): StepEdit[];
}

export type Change = readonly StepEdit[] | Rewrite;

/** A file's text after some steps, with the way that led to it. */
export class Draft {
  /** The file before any rule has changed it. */
  readonly authored: Draft;
  #edits: readonly StepEdit[] | undefined;

  private constructor(
    readonly file: ChosenFile,
    /** The source. */
    readonly decoded: DecodedText,
    readonly text: string,
    readonly previous?: Draft,
    readonly editor?: Editor,
    private readonly change: Change = [],
  ) {
    this.authored = previous && !editor?.isAuthor ? previous.authored : this;
  }

  static of(file: ChosenFile, decoded: DecodedText): Draft {
    return new Draft(file, decoded, decoded.text);
  }

  /** This draft itself, if the change changes nothing. */
  after(editor: Editor, change: Change): Draft {
    const text = "text" in change ? change.text : applyEdits(this.text, change);
    if (text === this.text && !editor.isAuthor) return this;
    return new Draft(this.file, this.decoded, text, this, editor, change);
  }

  /** The same stage with another text, to see what the later steps would make of that. */
  withText(text: string): Draft {
    return new Draft(this.file, this.decoded, text, this.previous, this.editor, { text });
  }

  /** From the source to this draft. */
  get history(): Draft[] {
    const drafts: Draft[] = [];
    for (let draft: Draft | undefined = this; draft; draft = draft.previous) drafts.push(draft);
    return drafts.reverse();
  }

  /** What made this draft out of the previous one, in order. */
  get edits(): readonly StepEdit[] {
    this.#edits ??= this.findEdits(this.previous?.text ?? "");
    return this.#edits;
  }

  private findEdits(before: string): StepEdit[] {
    if ("text" in this.change) return this.change.findEdits?.() ?? editsBetween(before, this.text);
    // A rule often writes back much of what it matched, and those lines are still the source's.
    return inOrder(this.change).flatMap((edit) =>
      this.editor?.writer && edit.text !== ""
        ? editsBetween(before.slice(edit.start, edit.end), edit.text, edit.start).map((part) => ({ ...edit, ...part }))
        : edit,
    );
  }
}

export function lengthAfter(text: string, change: Change): number {
  if ("text" in change) return change.text.length;
  return change.reduce((length, edit) => length + edit.text.length - (edit.end - edit.start), text.length);
}
