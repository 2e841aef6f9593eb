/** What each kind of YAML `modify` rule does to a text. */
import { lineEndOf } from "../support/text.ts";

export const ANCHORED_EDITS = ["replace", "insert_before", "insert_after", "remove"] as const;

export interface AnchoredEdit {
  readonly kind: (typeof ANCHORED_EDITS)[number];
  /** Global: the edit applies at every match. */
  readonly anchor: RegExp;
  readonly addition: string;
  /** Whether `$1` and `$<name>` in the addition stand for the anchor's groups. */
  readonly expandsGroups: boolean;
}

/** Nothing if the anchor is not in the text. */
export function editAtAnchor(text: string, edit: AnchoredEdit): string | undefined {
  // An anchor sees CRLF as one line end. JavaScript's ^ and $ would match between its two characters.
  if (lineEndOf(text) === "\n" || /(?<!\r)\n/.test(text)) return replaceAnchor(text, edit);
  return replaceAnchor(text.replaceAll("\r\n", "\n"), edit)?.replace(/\r?\n/g, "\r\n");
}

function replaceAnchor(text: string, { kind, anchor, addition, expandsGroups }: AnchoredEdit): string | undefined {
  if (text.search(anchor) === -1) return undefined;
  const fitted = withLineEndsOf(text, addition);
  const literal = expandsGroups ? fitted : fitted.replaceAll("$", "$$$$");
  // A `$` at the end of a regex's addition must not join the `$&` that follows it.
  const closed = /(^|[^$])(\$\$)*\$$/.test(literal) ? `${literal}$` : literal;
  const replacement = { replace: closed, insert_before: `${closed}$&`, insert_after: `$&${closed}`, remove: "" };
  return text.replace(anchor, replacement[kind]);
}

export function editAtEnd(text: string, kind: "prepend" | "append", addition: string): string {
  const fitted = withLineEndsOf(text, addition);
  return kind === "prepend" ? fitted + text : text + fitted;
}

function withLineEndsOf(text: string, addition: string): string {
  return lineEndOf(text) === "\n" ? addition : addition.replace(/\r?\n/g, "\r\n");
}
