/** The places in a source that a hunk of its ejected text may stand for. */
import { editsBetween } from "../../eject/origins/edits-between.ts";
import type { Edit } from "../../support/edits.ts";
import type { Hunk } from "../../support/hunks.ts";
import type { TracedFile } from "./traced-file.ts";

/** Lines of the source, by their indices, with the ejected text that they give and the text that they should give. */
export interface SourceSpan {
  readonly start: number;
  readonly end: number;
  readonly ejected: string;
  readonly edited: string;
}

export type Obstacle =
  /** The ejected line at `index` is not the source's. */
  | { readonly kind: "written"; readonly index: number }
  /** The app lacks the source's lines at `index`, and the change could be meant for either side of them. */
  | { readonly kind: "edge"; readonly index: number };

/** Each way to make the change, as the spans that it replaces. */
export function waysToMake(file: TracedFile, hunk: Hunk): SourceSpan[][] | Obstacle {
  if (hunk.start === hunk.end) return waysToInsert(file, hunk);
  const spans = spansReplaced(file, hunk);
  return "kind" in spans ? spans : [spans, ...waysToDetach(file, hunk, spans)];
}

/** New lines above or below the edited ones may as well be meant for the far side of what the app lacks there. */
function waysToDetach(file: TracedFile, { start, end }: Hunk, spans: readonly SourceSpan[]): SourceSpan[][] {
  return [start, end].flatMap((index) => {
    const isAbove = index === start;
    const span = spans.at(isAbove ? 0 : -1) as SourceSpan;
    const ways = waysToInsert(file, { start: index, end: index, added: [] });
    if ("kind" in ways || ways.length === 1) return [];
    const offset = isAbove ? 0 : span.ejected.length;
    const isNewLines = (edit: Edit): boolean =>
      edit.start === offset && edit.end === offset && /[\r\n]$/.test(edit.text);
    const edited = editsBetween(span.ejected, span.edited).find(isNewLines)?.text;
    if (edited === undefined) return [];
    const rest = { ...span, edited: isAbove ? span.edited.slice(edited.length) : span.edited.slice(0, -edited.length) };
    return ways
      .flat()
      .map((place) =>
        isAbove ? [{ ...place, edited }, rest, ...spans.slice(1)] : [...spans.slice(0, -1), rest, { ...place, edited }],
      );
  });
}

/** Between two ejected lines, the source may have many. */
function waysToInsert(file: TracedFile, { start, added }: Hunk): SourceSpan[][] | Obstacle {
  let [above, below] = [start - 1, start];
  const isWritten = (index: number): boolean => index in file.origins && file.sourceIndexOf(index) === undefined;
  if (isWritten(above) && isWritten(below)) return { kind: "written", index: below };
  while (isWritten(above)) above--;
  while (isWritten(below)) below++;
  const [first, last] = [(file.sourceIndexOf(above) ?? -1) + 1, file.sourceIndexOf(below) ?? file.source.all.length];
  const edited = added.join("");
  return Array.from({ length: Math.max(1, last - first + 1) }, (_, step) => [
    { start: first + step, end: first + step, ejected: "", edited },
  ]);
}

/** Lines that follow each other in the app may lie apart in the source. Each run of them gets its share of the text. */
function spansReplaced(file: TracedFile, { start, end, added }: Hunk): SourceSpan[] | Obstacle {
  const runs: { start: number; end: number; ejected: string }[] = [];
  for (let index = start; index < end; index++) {
    const [line, run, text] = [file.sourceIndexOf(index), runs.at(-1), file.lines.all[index] as string];
    if (line === undefined) return { kind: "written", index };
    if (run && line <= run.end) Object.assign(run, { end: line + 1, ejected: run.ejected + text });
    else runs.push({ start: line, end: line + 1, ejected: text });
  }
  const edited = added.join("");
  const edits =
    runs.length > 1 && edited !== "" ? editsBetween(runs.map(({ ejected }) => ejected).join(""), edited) : [];
  const spans: SourceSpan[] = [];
  let [border, done] = [0, 0];
  for (const run of runs.slice(0, -1)) {
    border += run.ejected.length;
    const isAcross = edits.some(({ start, end, text }) =>
      start === end ? start === border && /[\r\n]$/.test(text) : start < border && border < end && text !== "",
    );
    if (isAcross) return { kind: "edge", index: run.end };
    const cut = edits
      .filter(({ start }) => start < border)
      .reduce((offset, { start, end, text }) => offset + text.length - (Math.min(end, border) - start), border);
    spans.push({ ...run, edited: edited.slice(done, cut) });
    done = cut;
  }
  return [...spans, { ...(runs.at(-1) as (typeof runs)[number]), edited: edited.slice(done) }];
}
