/** Merges a target's edits of one text onto today's ejection, and proposes an amendment for each hunk. */
import type { EjectedApp } from "../../eject/eject-app.ts";
import { growthOf, type Hunk, hunksBetween, placementsOf, type RebasedHunk, rebaseHunks } from "../../support/hunks.ts";
import { splitLines } from "../../support/lines.ts";
import { formatLocation } from "../../support/problem.ts";
import { type Amendment, isLeft, type Left } from "../amendment.ts";
import type { Speller } from "../names/speller.ts";
import { type Attempt, carryHunk, editOf } from "./carry-hunk.ts";
import type { TracedFile } from "./traced-file.ts";

export const BY_COMMAND = "an after_eject command, such as a formatter,";

/** A line shorter than this, such as `end`, says nothing about where code went. */
const TELLING_LENGTH = 12;

export interface Texts {
  readonly before: string;
  readonly after: string;
  readonly beforeCommands: string | undefined;
}

/** `refuse` says why the line of today's text at an index may not be changed. */
export function carryText(
  ejected: EjectedApp,
  speller: Speller,
  file: TracedFile,
  texts: Texts,
  refuse: (index: number) => string | undefined,
): (Amendment | Left)[] {
  const before = splitLines(texts.before);
  const hunks = hunksBetween(before, splitLines(texts.after));
  const onto = (lines: readonly string[]): RebasedHunk[] => rebaseHunks(before, hunks, hunksBetween(before, lines));
  const ontoUnformatted = texts.beforeCommands === undefined ? [] : onto(splitLines(texts.beforeCommands));
  const outcomes = new Map<Hunk, Amendment | Left>();
  let growth = 0;
  for (const [index, { hunk, state, shift }] of onto(file.lines.all).entries()) {
    const spot = { path: file.path, line: hunk.start + growth + 1 };
    growth += growthOf(hunk);
    const moved = (one: Hunk): Hunk => ({ ...one, start: one.start + shift, end: one.end + shift });
    const line = (file.sourceIndexOf(Math.max(0, hunk.start + shift)) ?? -1) + 1 || undefined;
    const advice = `Edit ${formatLocation({ path: file.file.source, line })}`;
    const isFormatted = (ontoUnformatted[index]?.state ?? "applies") !== "applies";
    if (state === "present" && !isFormatted) continue;
    const reason =
      refuse(hunk.start + shift) ??
      (isFormatted ? `${BY_COMMAND} wrote these lines or those beside them. ${advice}` : undefined) ??
      (state === "conflict" ? `conflict: the Base Project has changed these lines too. ${advice}` : undefined);
    const edits: Attempt = reason
      ? { reason }
      : carryHunk(ejected, speller, file, placementsOf(before, hunks, index).map(moved));
    if ("reason" in edits) outcomes.set(hunk, { ...spot, ...edits });
    else {
      const inApp = { kind: "edit", path: file.path, edits: [editOf(file, moved(hunk))] } as const;
      outcomes.set(hunk, { ...spot, inSource: { kind: "edit", path: file.file.source, edits }, inApp });
    }
  }
  return withoutHalfMoves(before, outcomes);
}

/** Lines that moved are two hunks. Taking them out without putting them in would lose them. */
function withoutHalfMoves(
  before: readonly string[],
  outcomes: ReadonlyMap<Hunk, Amendment | Left>,
): (Amendment | Left)[] {
  const telling = (lines: readonly string[]): string[] =>
    lines.map((line) => line.trim()).filter(({ length }) => length >= TELLING_LENGTH);
  const stranded = new Map(
    [...outcomes].flatMap(([{ added }, one]) =>
      isLeft(one) ? telling(added).map((text) => [text, one] as const) : [],
    ),
  );
  return [...outcomes].map(([{ start, end, added }, one]) => {
    const gone = telling(before.slice(start, end));
    const isMoved = added.length === 0 && gone.length > 0 && gone.every((text) => stranded.has(text));
    if (isLeft(one) || !isMoved) return one;
    const reason = `these lines moved to line ${stranded.get(gone[0] as string)?.line}, where the change is left`;
    return { path: one.path, line: one.line, reason };
  });
}
