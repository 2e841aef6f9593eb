/** A rule that appends to a file may write straight after a closing fence that has no line end. */
import type { CommentSyntax } from "../../project/model.ts";
import { remember } from "../../support/collections.ts";
import { splitLines } from "../../support/lines.ts";
import type { Draft } from "../origins/draft.ts";
import { MAY_HOLD_MARKER, type Reading, readMarker } from "./markers.ts";

interface Authored {
  readonly lines: ReadonlySet<string>;
  /** Longest first, since one name may be the start of another. */
  readonly closers: readonly string[];
}

const authoredLines = new WeakMap<Draft, Authored>();

/** The closing fence that the file's author wrote at the start of `line`, if rules have added the rest. */
export function readAppended(draft: Draft, line: string, syntaxes: readonly CommentSyntax[]): Reading | undefined {
  const authored = draft.authored;
  if (authored === draft) return undefined;
  const { lines, closers } = remember(authoredLines, authored, () => markerLinesOf(authored.text));
  const closer = lines.has(line.trimEnd()) ? undefined : closers.find((candidate) => line.startsWith(candidate));
  const { marker, fault } = (closer === undefined ? undefined : readMarker(closer, syntaxes)) ?? {};
  return marker?.closes && !fault ? { marker, rest: line.slice(closer?.length) } : undefined;
}

function markerLinesOf(text: string): Authored {
  const lines = new Set(splitLines(text).flatMap((line) => (MAY_HOLD_MARKER.test(line) ? line.trimEnd() : [])));
  return {
    lines,
    closers: [...lines].filter((line) => line.includes("/uniform:")).sort((a, b) => b.length - a.length),
  };
}
