/** What each kind of YAML `modify` rule does to a text. */
import type { Edit } from "../support/edits.ts";
import { LIMITS } from "../support/limits.ts";
import { Lines } from "../support/lines.ts";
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
export function editAtAnchor(text: string, edit: AnchoredEdit): Edit[] | undefined {
  // An anchor sees CRLF as one line end. JavaScript's ^ and $ would match between its two characters.
  if (lineEndOf(text) === "\n" || /(?<!\r)\n/.test(text)) return editsAtMatches(text, edit);
  const plain = text.replaceAll("\r\n", "\n");
  const [plainLines, lines] = [new Lines(plain), new Lines(text)];
  const inText = (offset: number): number => {
    const index = plainLines.indexAt(offset);
    return offset === plain.length ? text.length : lines.startOf(index) + offset - plainLines.startOf(index);
  };
  return editsAtMatches(plain, edit)?.map((found) => ({
    start: inText(found.start),
    end: inText(found.end),
    text: withLineEndsOf(text, found.text),
  }));
}

function editsAtMatches(text: string, { kind, anchor, addition, expandsGroups }: AnchoredEdit): Edit[] | undefined {
  const fitted = withLineEndsOf(text, addition);
  const edits = Array.from(text.matchAll(anchor), (match, count) => {
    if (count === LIMITS.lines) throw new RangeError(`more than the limit of ${count.toLocaleString("en")} matches`);
    const [start, end] = [match.index, match.index + match[0].length];
    return {
      start: kind === "insert_after" ? end : start,
      end: kind === "insert_before" ? start : end,
      text: expandsGroups ? expandGroups(fitted, match) : fitted,
    };
  });
  return edits.length > 0 ? edits : undefined;
}

/** As `String.prototype.replace` does it, which does not tell where each replacement went. */
function expandGroups(addition: string, match: RegExpExecArray): string {
  const { input, index, groups } = match;
  const isGroup = (digits: string): boolean => Number(digits) >= 1 && Number(digits) < match.length;
  const pattern = groups ? /\$(?:[$&`']|\d\d?|<[^>]*>)/g : /\$(?:[$&`']|\d\d?)/g;
  return addition.replace(pattern, (written) => {
    const name = written.slice(1);
    if (name === "$") return "$";
    if (name === "&") return match[0];
    if (name === "`") return input.slice(0, index);
    if (name === "'") return input.slice(index + match[0].length);
    if (name.startsWith("<")) return groups?.[name.slice(1, -1)] ?? "";
    const digits = [name, name.charAt(0)].find(isGroup);
    return digits === undefined ? written : (match[Number(digits)] ?? "") + name.slice(digits.length);
  });
}

export function editAtEnd(text: string, kind: "prepend" | "append", addition: string): Edit[] {
  const offset = kind === "prepend" ? 0 : text.length;
  return [{ start: offset, end: offset, text: withLineEndsOf(text, addition) }];
}

function withLineEndsOf(text: string, addition: string): string {
  return lineEndOf(text) === "\n" ? addition : addition.replace(/\r?\n/g, "\r\n");
}
