/** A rule that appends to a file may write straight after a closing fence that has no line end. */
import type { CommentSyntax } from "../../project/model.ts";
import { remember, unique } from "../../support/collections.ts";
import { splitLines } from "../../support/lines.ts";
import type { Draft } from "../origins/draft.ts";
import { MAY_HOLD_MARKER, type Reading, readMarker } from "./markers.ts";

interface Authored {
  readonly lines: ReadonlySet<string>;
  readonly closers: ReadonlySet<string>;
  /** Of the closers. Longest first, since one name may be the start of another. */
  readonly lengths: readonly number[];
}

const authoredLines = new WeakMap<Draft, Authored>();

/** The closing fence that the file's author wrote at the start of `line`, if rules have added the rest. */
export function readAppended(draft: Draft, line: string, syntaxes: readonly CommentSyntax[]): Reading | undefined {
  const authored = draft.authored;
  if (authored === draft) return undefined;
  const { lines, closers, lengths } = remember(authoredLines, authored, () => markerLinesOf(authored.text));
  if (lines.has(line.trimEnd())) return undefined;
  const closer = lengths.map((length) => line.slice(0, length)).find((start) => closers.has(start));
  const { marker, fault } = (closer === undefined ? undefined : readMarker(closer, syntaxes)) ?? {};
  return marker?.closes && !fault ? { marker, rest: line.slice(closer?.length) } : undefined;
}

function markerLinesOf(text: string): Authored {
  const lines = new Set(splitLines(text).flatMap((line) => (MAY_HOLD_MARKER.test(line) ? line.trimEnd() : [])));
  const closers = [...lines].filter((line) => line.includes("/uniform:"));
  return {
    lines,
    closers: new Set(closers),
    lengths: unique(closers.map(({ length }) => length)).sort((a, b) => b - a),
  };
}
