/** Where each line of a draft came from. It is worked out on demand, so a plain ejection does not pay for it. */
import { remember } from "../../support/collections.ts";
import { Lines } from "../../support/lines.ts";
import type { Location } from "../../support/problem.ts";
import { firstIndex } from "../../support/search.ts";
import { type ChosenFile, isTemplate } from "../choose-files.ts";
import type { Draft, Editor, StepEdit, Writer } from "./draft.ts";

export interface LineOrigin {
  readonly kind: "source" | "template" | "generated" | Writer["kind"];
  /** The line of the source or the template, or the place of the rule or the slot's text. */
  readonly location: Location;
  /** The steps that changed the line after that, in order. */
  readonly changedBy: readonly Editor[];
}

/** A stretch of a draft's text: the previous draft's, or with `edit`, what a step put in. */
interface Stretch {
  readonly start: number;
  readonly text: string;
  /** Where it stood in the previous draft, or where it went in. */
  readonly from: number;
  readonly edit?: StepEdit;
}

const known = new WeakMap<Draft, readonly LineOrigin[]>();
const knownLines = new WeakMap<Draft, Lines>();
const knownIndices = new WeakMap<Draft, ReadonlyMap<number | undefined, number>>();

/** One for each line. */
export function originsOf(draft: Draft): readonly LineOrigin[] {
  // From the source on, since a file may have more drafts than calls may nest.
  for (const stage of known.has(draft) ? [] : draft.history)
    remember(known, stage, () =>
      stage.previous ? follow(stage.previous, stage) : sourceLines(stage.file, stage.text),
    );
  return known.get(draft) as readonly LineOrigin[];
}

function linesOf(draft: Draft): Lines {
  return remember(knownLines, draft, () => new Lines(draft.text));
}

/** The first line of a draft that comes from a line of the source. */
function indexIn(draft: Draft, line: number): number | undefined {
  const index = (): Map<number | undefined, number> =>
    new Map(
      originsOf(draft)
        .flatMap(({ kind, location }, at) => (kind === "source" ? [[location.line, at] as const] : []))
        .reverse(),
    );
  return remember(knownIndices, draft, index).get(line);
}

/** A line of a draft as its author sees it, for a message. */
export function placeOfLine(draft: Draft, index: number): Location {
  const origin = originsOf(draft)[index];
  if (!origin) return { path: draft.file.source };
  const { excerpt = "" } = origin.location;
  return { column: excerpt.search(/\S|$/) + 1, length: excerpt.trim().length, ...origin.location };
}

/** The first line with words that one of a draft's edits replaces. */
export function placeOfEdit({ previous, file }: Draft, { start, end }: StepEdit): Location {
  if (!previous) return { path: file.source };
  const words = start + Math.max(0, previous.text.slice(start, end).search(/\S/));
  return placeOfLine(previous, linesOf(previous).indexAt(words));
}

/** The edit that took a line of the source out, and the draft that it made. Lines count from 1. */
export function removalOf(draft: Draft, line: number): { draft: Draft; edit: StepEdit } | undefined {
  const without = draft.history.find((stage) => indexIn(stage, line) === undefined);
  if (!without?.previous) return undefined;
  const lines = linesOf(without.previous);
  const index = indexIn(without.previous, line) as number;
  const offset = lines.startOf(index) + (lines.all[index] ?? "").search(/\S|$/);
  const edit = without.edits[firstIndex(without.edits, ({ end }) => offset < end)];
  return edit && edit.start <= offset ? { draft: without, edit } : undefined;
}

export function sourceLines(file: ChosenFile, text: string): LineOrigin[] {
  const kind = isTemplate(file) ? "template" : "source";
  return new Lines(text).all.map((line, index) => ({
    kind,
    location: { path: file.source, line: index + 1, excerpt: line.trimEnd() },
    changedBy: [],
  }));
}

function follow(previous: Draft, draft: Draft): LineOrigin[] {
  const editor = draft.editor as Editor;
  const [oldLines, oldOrigins] = [new Lines(previous.text), originsOf(previous)];
  return partsOfLines(draft, stretchesOf(previous.text, draft.edits)).map((parts) => {
    const text = parts.map((part) => part.text).join("");
    const { from, edit } = tellingPart(parts);
    const writer = edit && (edit.writer ?? editor.writer);
    if (writer) return { ...writer, changedBy: [] };
    const index = oldLines.indexAt(from);
    const origin = oldOrigins[index] ?? { kind: "source", location: { path: draft.file.source }, changedBy: [] };
    return text === oldLines.all[index] ? origin : { ...origin, changedBy: [...origin.changedBy, editor] };
  });
}

/** A line is the old line whose words it keeps. One that keeps none belongs to the edit that wrote it. */
function tellingPart(parts: readonly Stretch[]): Stretch {
  const worded = parts.filter(({ text }) => /\S/.test(text));
  return worded.find(({ edit }) => !edit) ?? worded[0] ?? parts.find(({ edit }) => edit) ?? (parts[0] as Stretch);
}

function stretchesOf(before: string, edits: readonly StepEdit[]): Stretch[] {
  const stretches: Stretch[] = [];
  let [start, done] = [0, 0];
  const add = (text: string, from: number, edit?: StepEdit): void => {
    if (text !== "") stretches.push({ start, text, from, edit });
    start += text.length;
  };
  for (const edit of edits) {
    add(before.slice(done, edit.start), done);
    add(edit.text, edit.from ?? edit.start, edit);
    done = edit.end;
  }
  add(before.slice(done), done);
  return stretches;
}

/** Cuts the stretches at the ends of the draft's lines. */
function partsOfLines({ text }: Draft, stretches: readonly Stretch[]): Stretch[][] {
  let [next, start] = [0, 0];
  return new Lines(text).all.map((line) => {
    const parts: Stretch[] = [];
    for (const end = start + line.length; start < end; ) {
      const stretch = stretches[next] as Stretch;
      const skipped = start - stretch.start;
      const part = stretch.text.slice(skipped, end - stretch.start);
      parts.push({ start, text: part, from: stretch.from + (stretch.edit ? 0 : skipped), edit: stretch.edit });
      start += part.length;
      if (skipped + part.length === stretch.text.length) next++;
    }
    return parts;
  });
}
