/** Finds the one edit of a source that gives a hunk in its ejected text. */
import type { EjectedApp } from "../../eject/eject-app.ts";
import type { LineOrigin } from "../../eject/origins/line-origins.ts";
import { renamerOf } from "../../eject/rename.ts";
import { RENAMING } from "../../eject/steps/renaming.ts";
import { applyEdits, type Edit } from "../../support/edits.ts";
import type { Hunk } from "../../support/hunks.ts";
import { formatLocation } from "../../support/problem.ts";
import type { Refusal } from "../amendment.ts";
import type { Rewrite, Speller } from "../names/speller.ts";
import { ownLines } from "../own-code.ts";
import { FENCE_REFUSAL, fencesIn } from "../trust.ts";
import { rewriteLines } from "./rewrite-lines.ts";
import { type Obstacle, type SourceSpan, waysToMake } from "./source-spans.ts";
import type { TracedFile } from "./traced-file.ts";

/** With more places than this to choose from, none is tried. */
const MOST_WAYS = 400;

/** The edits, or why there are none. */
export type Attempt = readonly Edit[] | Refusal;

export function editOf({ lines }: TracedFile, { start, end, added }: Hunk): Edit {
  return { start: lines.startOf(start), end: lines.startOf(end), text: added.join("") };
}

/**
 * `placements` are the ways to write the hunk. Each place in the source that one of them could mean is tried. The hunk
 * is carried if those that eject to the right text agree, and so "unclear" is a finding and no rule of thumb.
 */
export function carryHunk(
  ejected: EjectedApp,
  speller: Speller,
  file: TracedFile,
  placements: readonly Hunk[],
): Attempt {
  const hunk = placements.at(-1) as Hunk;
  const found = placements.map((placement) => ({ placement, ways: waysToMake(file, placement) }));
  const ways = found.flatMap(({ placement, ways }) =>
    "kind" in ways ? [] : ways.map((spans) => ({ placement, spans })),
  );
  const obstacle = found.map(({ ways }) => ways).find((ways) => "kind" in ways);
  if (ways.length === 0) return describeObstacle(file, obstacle as Obstacle);
  const line = ways[0]?.spans[0]?.start ?? 0;
  // Where the source has no line that the app lacks, all placements are one.
  const isPlain = !obstacle && ways.length === found.length && isUnbroken(file, placements);
  const tried = isPlain ? ways.slice(-1) : ways;
  if (tried.length > MOST_WAYS) return describeObstacle(file, { kind: "edge", index: line });

  const { text: source } = file.decodedSource;
  const wanted = applyEdits(file.text, [editOf(file, hunk)]);
  const proven = new Map<string, readonly Edit[]>();
  let refusal: Refusal | undefined;
  for (const { placement, spans } of tried) {
    const edits = editsFor(ejected, speller, file, placement, spans);
    if ("reason" in edits) {
      refusal ??= edits;
      continue;
    }
    const text = applyEdits(source, edits);
    if (fencesIn(text) !== fencesIn(source)) return { reason: FENCE_REFUSAL };
    // Which of two blank lines goes is no question of meaning.
    if (file.ejectFrom(text) === wanted) proven.set(text.replace(/^[ \t]*\r?\n/gm, ""), edits);
    if (proven.size > 1) return describeObstacle(file, { kind: "edge", index: spans[0]?.start ?? line });
  }
  return [...proven.values()][0] ?? refusal ?? describeMiss(file, hunk, line);
}

function isUnbroken(file: TracedFile, placements: readonly Hunk[]): boolean {
  const [from, to] = [(placements[0] as Hunk).start, (placements.at(-1) as Hunk).end];
  for (let index = from + 1; index < to; index++) {
    if (file.sourceIndexOf(index) !== (file.sourceIndexOf(index - 1) ?? Number.NaN) + 1) return false;
  }
  return true;
}

function editsFor(
  { project, app }: EjectedApp,
  speller: Speller,
  file: TracedFile,
  hunk: Hunk,
  spans: readonly SourceSpan[],
): Attempt {
  const { text: source } = file.decodedSource;
  const rewrites: Rewrite[] = [];
  for (const span of spans) {
    const [start, end] = [file.source.startOf(span.start), file.source.startOf(span.end)];
    const rewritten = rewriteLines(source.slice(start, end), span.ejected, span.edited, renamerOf(project, app).name);
    if (!rewritten) return describeMiss(file, hunk, span.start);
    rewrites.push({ start, end, ...rewritten });
  }
  const isOwnLine = ownLines(app, file.file, source);
  const edits = speller.respell(source, rewrites, {
    path: file.path,
    lines: [hunk.start, hunk.end],
    nominalPath: file.file.nominalPath,
    isOwnAt: (offset) => isOwnLine(offset === source.length ? file.source.all.length : file.source.indexAt(offset)),
  });
  return "word" in edits ? describeUnclear(edits.word, placeIn(file, spans[0]?.start ?? 0)) : edits;
}

export function describeUnclear(word: string, place: string): Refusal {
  return { reason: `it is unclear whether "${word}" means the app or the Base Project here. Edit ${place}` };
}

function describeObstacle(file: TracedFile, { kind, index }: Obstacle): Refusal {
  if (kind === "written") return describeWriter(file.origins[index] as LineOrigin);
  const cause = "it is on the edge of a fence or of other lines that the app does not get";
  return { reason: `${cause}, and it is unclear which side is meant. Edit ${placeIn(file, index)}` };
}

export function describeWriter({ kind, location: { path, line } }: LineOrigin): Refusal {
  if (kind === "generated") return { reason: "ejection wrote this text, for a submodule or for Git LFS" };
  return { reason: `a ${kind} wrote this text. Edit ${formatLocation({ path, line })}` };
}

function describeMiss(file: TracedFile, { start, end }: Hunk, line: number): Refusal {
  const editors = file.origins.slice(start, end).flatMap(({ changedBy }) => changedBy);
  const editor = editors.find(({ name }) => name !== RENAMING);
  if (editor?.writer) return describeWriter({ ...editor.writer, changedBy: [] });
  const cause = editor ? `${editor.name} changes this line` : "ejecting again would not give this text";
  return { reason: `${cause}. Edit ${placeIn(file, line)}` };
}

function placeIn({ file, source }: TracedFile, index: number): string {
  return formatLocation({ path: file.source, line: Math.max(1, Math.min(index + 1, source.all.length)) });
}
