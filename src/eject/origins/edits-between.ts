import { diffArrays } from "diff";
import type { Edit } from "../../support/edits.ts";
import { splitLines } from "../../support/lines.ts";

/** A diff takes time in the square of this. Past it, changed lines are only paired by their looks. */
const MOST_CHANGED_LINES = 2000;
const LINES_LOOKED_AHEAD = 20;

/** The edits that turn `before` into `after`, for a `before` that starts at `offset`. */
export function editsBetween(before: string, after: string, offset = 0): Edit[] {
  const [oldLines, newLines] = [splitLines(before), splitLines(after)];
  const parts = diffArrays(oldLines, newLines, { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return pairLines(oldLines, newLines, offset);
  const hunks: Edit[][] = [];
  let [start, removed, added]: [number, string[], string[]] = [offset, [], []];
  for (const part of [...parts, { value: [], added: false, removed: false }]) {
    if (part.added) added = added.concat(part.value);
    else if (part.removed) removed = removed.concat(part.value);
    else {
      hunks.push(pairLines(removed, added, start));
      [start, removed, added] = [start + lengthOf(removed) + lengthOf(part.value), [], []];
    }
  }
  return hunks.flat();
}

/** A new line that looks like an old one is that line, edited. The others are written or taken out whole. */
function pairLines(removed: readonly string[], added: readonly string[], offset: number): Edit[] {
  const edits: Edit[] = [];
  let [next, start, written] = [0, offset, ""];
  const replaceUpTo = (index: number): void => {
    const end = start + lengthOf(removed.slice(next, index));
    if (end > start || written !== "") edits.push({ start, end, text: written });
    [next, start, written] = [index, end, ""];
  };
  for (const line of added) {
    const ahead = removed.slice(next, next + LINES_LOOKED_AHEAD).findIndex((old) => areAlike(old, line));
    if (ahead === -1) {
      written += line;
      continue;
    }
    replaceUpTo(next + ahead);
    const old = removed[next] as string;
    const [head, tail] = sharedEnds(old, line);
    if (old !== line)
      edits.push({ start: start + head, end: start + old.length - tail, text: line.slice(head, line.length - tail) });
    [next, start] = [next + 1, start + old.length];
  }
  replaceUpTo(removed.length);
  return edits;
}

/** Whether their shared start and end make up at least a third of the longer one, or all of the shorter. */
function areAlike(one: string, other: string): boolean {
  const [a, b] = [one.trim(), other.trim()];
  const [head, tail] = sharedEnds(a, b);
  const shared = head + tail;
  return (
    shared > 0 && (3 * shared >= Math.max(a.length, b.length) || (head > 3 && head === Math.min(a.length, b.length)))
  );
}

function sharedEnds(a: string, b: string): [head: number, tail: number] {
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [head, tail];
}

function lengthOf(lines: readonly string[]): number {
  return lines.reduce((length, line) => length + line.length, 0);
}
