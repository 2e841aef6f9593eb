/** Takes parts out of a document. All that stays keeps its bytes, and fences stay where they are. */
import { MAY_HOLD_MARKER } from "../../eject/fences/markers.ts";
import type { Edit } from "../../support/edits.ts";
import { Lines } from "../../support/lines.ts";
import { firstIndex } from "../../support/search.ts";
import { lineEndOf } from "../../support/text.ts";
import type { Document, Part, Span } from "./document.ts";

export class Revision {
  private readonly gone = new Set<Part>();
  private readonly replaced = new Map<Part, readonly string[]>();
  private readonly renamed = new Map<Part, string>();
  private readonly goneComments = new Set<Span>();
  private readonly lines: Lines;
  /** By the index of the line on which each starts. */
  private readonly comments = new Map<number, Span>();

  constructor(readonly document: Document) {
    this.lines = new Lines(document.text);
    for (const comment of document.comments) this.comments.set(this.lines.indexAt(comment.start), comment);
  }

  remove(part: Part | undefined): void {
    if (part) this.gone.add(part);
  }

  isRemoved(part: Part): boolean {
    return this.gone.has(part);
  }

  /** Gives a string another value. An item of a list may become several. */
  replace(part: Part, ...texts: readonly string[]): void {
    if (texts.length === 0) this.remove(part);
    else if (texts.length > 1 || texts[0] !== part.text) this.replaced.set(part, texts);
  }

  /** A part goes if its key is not written out, or if its map has the new key already. */
  rename(part: Part, key: string, parent: Part): void {
    if (key === part.key) return;
    const isTaken = parent.parts.some((other) => (this.renamed.get(other) ?? other.key) === key);
    if (isTaken || this.keyStartOf(part) === -1) this.remove(part);
    else this.renamed.set(part, key);
  }

  removeComments(isUnwanted: (text: string) => boolean): void {
    for (const comment of this.document.comments) if (isUnwanted(this.textOf(comment))) this.dropComment(comment);
  }

  edits(): Edit[] {
    const cuts: Span[] = [];
    const edits = this.editsWithin(this.document.root, cuts);
    return [...edits, ...this.deletions([...cuts, ...this.goneComments])];
  }

  private editsWithin(parent: Part, cuts: Span[]): Edit[] {
    const kept = parent.parts.filter((part) => !this.gone.has(part));
    const edits = kept.flatMap((part) => [
      ...this.newKey(part),
      ...(this.replacement(parent, part) ?? this.editsWithin(part, cuts)),
    ]);
    if (kept.length === parent.parts.length) return edits;
    const { start, end } = parent.valueSpan;
    const hasFence = this.commentsIn(start, end - 1).some((one) => this.isFence(one));
    if (kept.length === 0 && parent.style === "flow" && !hasFence)
      return [{ start: start + 1, end: end - 1, text: "" }];
    const empty = parent.isList ? "[]" : "{}";
    const isBlock = parent.style === "block";
    // The first part of a list's item shares its line with the dash, so what stays must move up to there.
    const leading =
      isBlock && typeof parent.key === "number" ? (kept[0] ? parent.parts.indexOf(kept[0]) : parent.parts.length) : 0;
    if (leading > 0) {
      const from = this.startOf(parent, parent.parts[0] as Part);
      edits.push(
        kept[0]
          ? { start: from, end: this.startOf(parent, kept[0]), text: "" }
          : { start: from, end: this.document.text.slice(0, end).trimEnd().length, text: empty },
      );
    } else if (isBlock && kept.length === 0 && parent !== this.document.root) {
      const at = parent.start + this.document.text.slice(parent.start, start).search(/:(?=\s)/) + 1;
      edits.push({ start: at, end: at, text: ` ${empty}` });
    }
    for (const part of parent.parts.slice(leading)) if (this.gone.has(part)) cuts.push(...this.spansOf(parent, part));
    // The last part that stays takes over the last one's lack of a comma.
    const [last, lastKept] = [parent.parts.at(-1) as Part, kept.at(-1)];
    if (parent.style === "flow" && lastKept && lastKept !== last && !this.commaAfter(last)) {
      const comma = this.commaAfter(lastKept);
      if (comma)
        cuts.push(this.lineOf(comma.start) === this.lineOf(last.start) ? comma : { ...comma, end: comma.start + 1 });
    }
    return edits;
  }

  private newKey(part: Part): Edit[] {
    const text = this.renamed.get(part);
    if (text === undefined) return [];
    const start = part.start + this.keyStartOf(part);
    return [{ start, end: start + String(part.key).length, text }];
  }

  private keyStartOf({ start, valueSpan, key }: Part): number {
    return this.textOf({ start, end: valueSpan.start }).indexOf(String(key));
  }

  private replacement(parent: Part, part: Part): Edit[] | undefined {
    const texts = this.replaced.get(part);
    if (!texts) return undefined;
    const lead = this.document.text.slice(this.lines.startOf(this.lineOf(part.start)), part.start);
    const newLine = lineEndOf(this.document.text) + lead;
    const between = parent.style === "block" ? newLine : lead.trim() === "" ? `,${newLine}` : ", ";
    return [{ ...part.valueSpan, text: texts.map((text) => JSON.stringify(text)).join(between) }];
  }

  /** A part with its dash or its comma. The comments above and beside one that has lines of its own go with it. */
  private spansOf(parent: Part, part: Part): Span[] {
    const { text } = this.document;
    const start = this.startOf(parent, part);
    const comma = parent.style === "flow" ? this.commaAfter(part) : undefined;
    const [first, last] = [this.lineOf(start), this.lineOf(Math.max(start, part.end - 1))];
    const startsLine = (offset: number): boolean =>
      text.slice(this.lines.startOf(this.lineOf(offset)), offset).trim() === "";
    if (startsLine(start)) {
      const beside = this.comments.get(last);
      if (beside) this.dropComment(beside);
      for (
        let index = first - 1, above = this.comments.get(index);
        above && startsLine(above.start);
        above = this.comments.get(--index)
      ) {
        if (this.isFence(above)) break;
        this.dropComment(above);
      }
    }
    // Fences inside it stay, since their other ends may lie outside.
    const fences = this.commentsIn(start, part.end).filter((one) => this.isFence(one));
    const edges = [
      start,
      ...fences.flatMap((one) => [
        this.lines.startOf(this.lineOf(one.start)),
        this.lines.startOf(this.lineOf(one.start) + 1),
      ]),
      part.end,
    ];
    const spans = edges.flatMap((from, index) =>
      index % 2 === 0 ? { start: from, end: edges[index + 1] as number } : [],
    );
    return comma ? [...spans, comma] : spans;
  }

  private startOf({ style, isList }: Part, { start }: Part): number {
    return style === "block" && isList ? this.document.text.lastIndexOf("-", start - 1) : start;
  }

  /** With the spaces after it, if the next part follows on the same line. */
  private commaAfter({ end }: Part): Span | undefined {
    const { text, comments } = this.document;
    let start = end;
    for (let isSkipping = true; isSkipping; ) {
      while (/\s/.test(text[start] ?? "")) start++;
      const next = comments[firstIndex(comments, (one) => one.start >= start)];
      const comment = next?.start === start ? next : undefined;
      [start, isSkipping] = [comment?.end ?? start, comment !== undefined];
    }
    const length = /^,(?:[ \t]+(?=[^\s#/]))?/.exec(text.slice(start, start + 80))?.[0].length;
    return length === undefined ? undefined : { start, end: start + length };
  }

  /** A line that has nothing left goes whole, and one that loses its last words loses the space before them. */
  private deletions(cuts: readonly Span[]): Edit[] {
    const { text } = this.document;
    const isCut = new Uint8Array(text.length + 1);
    for (const { start, end } of cuts) isCut.fill(1, start, end);
    for (const [index, line] of this.lines.all.entries()) {
      const start = this.lines.startOf(index);
      const contentEnd = start + line.replace(/[\r\n]+$/, "").length;
      let end = contentEnd;
      while (end > start && (isCut[end - 1] || /[ \t]/.test(text[end - 1] as string))) end--;
      if (isCut.subarray(end, contentEnd).includes(1))
        isCut.fill(1, end, end === start ? start + line.length : contentEnd);
    }
    const edits: Edit[] = [];
    for (let start = isCut.indexOf(1); start !== -1; start = isCut.indexOf(1, edits.at(-1)?.end))
      edits.push({ start, end: isCut.indexOf(0, start), text: "" });
    return edits;
  }

  /** Those that start after `start`, and end no later than `end`. */
  private commentsIn(start: number, end: number): Span[] {
    const { comments } = this.document;
    return comments.slice(
      firstIndex(comments, (one) => one.start > start),
      firstIndex(comments, (one) => one.end > end),
    );
  }

  private dropComment(comment: Span): void {
    if (!this.isFence(comment)) this.goneComments.add(comment);
  }

  private isFence(comment: Span): boolean {
    return MAY_HOLD_MARKER.test(this.textOf(comment));
  }

  private textOf({ start, end }: Span): string {
    return this.document.text.slice(start, end);
  }

  private lineOf(offset: number): number {
    return this.lines.indexAt(offset);
  }
}
