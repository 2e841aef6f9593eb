/** Where the members of a JSON text lie. The values come from `JSON.parse`, which is many times faster than we are. */
import { applyEdits, type Edit } from "../../../support/edits.ts";
import { isFields } from "../fields.ts";
import type { LockFile } from "../lock-file.ts";
import type { Fields } from "../model.ts";

/** A member of an object, or an item of a list, whose key is then its own text. */
export interface JsonMember {
  readonly key: string;
  /** With its indentation, and with its line end, where it has lines of its own. */
  readonly start: number;
  readonly end: number;
  readonly keyStart: number;
  readonly valueStart: number;
  readonly valueEnd: number;
  readonly comma: number | undefined;
}

/** Bun ends each list with a comma. */
export function parseJson(file: LockFile, allowsLastComma = false): Fields {
  const text = allowsLastComma ? withoutLastCommas(file.text) : file.text;
  try {
    const value: unknown = JSON.parse(text);
    if (isFields(value)) return value;
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    throw file.damaged("the lock is not valid JSON", position ? Number(position) : firstStrayCharacter(text));
  }
  throw file.damaged("the lock is not a JSON object", 0);
}

function withoutLastCommas(text: string): string {
  const edits: Edit[] = [];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"') at = endOfString(text, at) - 1;
    else if (text[at] === "," && isCloser(text[skipSpace(text, at + 1)]))
      edits.push({ start: at, end: at + 1, text: " " });
  }
  return applyEdits(text, edits);
}

/** V8 names no position for an unexpected token. */
function firstStrayCharacter(text: string): number {
  const token = /[\s\d{}[\]:.eE+-]|true|false|null|,(?!\s*[\],])/y;
  let at = 0;
  while (at < text.length) {
    token.lastIndex = at;
    if (text[at] === '"') at = endOfString(text, at);
    else if (token.test(text)) at = token.lastIndex;
    else break;
  }
  return at;
}

function isCloser(character: string | undefined): boolean {
  return character === "}" || character === "]";
}

function skipSpace(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) <= 32) at++;
  return at;
}

function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text[before] === "\\") before--;
    if ((at - before) % 2 === 1) return at + 1;
  }
  return text.length;
}

const BRACKET_OR_QUOTE = /["{}[\]]/g;
const END_OF_WORD = /[\s,}\]]/g;
const REST_OF_LINE = /[ \t]*\r?\n/y;

function endOfValue(text: string, start: number): number {
  if (text[start] === '"') return endOfString(text, start);
  if (text[start] !== "{" && text[start] !== "[") {
    END_OF_WORD.lastIndex = start;
    return END_OF_WORD.exec(text)?.index ?? text.length;
  }
  let [depth, at] = [0, start];
  do {
    BRACKET_OR_QUOTE.lastIndex = at;
    BRACKET_OR_QUOTE.test(text);
    at = BRACKET_OR_QUOTE.lastIndex;
    const found = text[at - 1];
    if (found === '"') at = endOfString(text, at - 1);
    else depth += isCloser(found) ? -1 : 1;
  } while (depth > 0);
  return at;
}

/** A text that `parseJson` has accepted. Each object is scanned when it is first asked for. */
export class JsonText {
  private readonly scanned = new Map<number, readonly JsonMember[]>();

  constructor(readonly text: string) {}

  /** The members of `parent`'s value, or of the whole text. */
  membersOf(parent?: JsonMember): readonly JsonMember[] {
    const open = parent?.valueStart ?? skipSpace(this.text, 0);
    const members = this.scanned.get(open) ?? this.scan(open);
    this.scanned.set(open, members);
    return members;
  }

  find(parent: JsonMember | undefined, key: string): JsonMember | undefined {
    return this.membersOf(parent).findLast((member) => member.key === key);
  }

  /** Deletes the members that `stays` rejects, and mends the commas. */
  keepOnly(parent: JsonMember | undefined, stays: (member: JsonMember) => boolean): Edit[] {
    const members = this.membersOf(parent);
    const edits: Edit[] = [];
    let [lastKept, firstGone]: (JsonMember | undefined)[] = [];
    for (const member of members) {
      if (!stays(member)) firstGone ??= member;
      else {
        if (firstGone) edits.push({ start: firstGone.start, end: member.start, text: "" });
        [lastKept, firstGone] = [member, undefined];
      }
    }
    const last = members.at(-1);
    if (!firstGone || !last) return edits;
    if (!lastKept && parent) return [{ start: parent.valueStart + 1, end: parent.valueEnd - 1, text: "" }];
    if (last.comma === undefined && lastKept?.comma !== undefined)
      edits.push({ start: lastKept.comma, end: lastKept.comma + 1, text: "" });
    return [...edits, { start: lastKept?.end ?? firstGone.start, end: last.end, text: "" }];
  }

  /** As `keepOnly` for the members of each member of `parent`. One that loses all of them goes too. */
  keepOnlyInner(parent: JsonMember | undefined, stays: (outer: JsonMember, inner: JsonMember) => boolean): Edit[] {
    const isEmptied = (outer: JsonMember): boolean =>
      this.membersOf(outer).length > 0 && !this.membersOf(outer).some((inner) => stays(outer, inner));
    return [
      ...this.keepOnly(parent, (outer) => !isEmptied(outer)),
      ...this.membersOf(parent)
        .filter((outer) => !isEmptied(outer))
        .flatMap((outer) => this.keepOnly(outer, (inner) => stays(outer, inner))),
    ];
  }

  private scan(open: number): JsonMember[] {
    const { text } = this;
    const members: JsonMember[] = [];
    if (text[open] !== "{" && text[open] !== "[") return members;
    for (let from = open + 1, keyStart = skipSpace(text, from); !isCloser(text[keyStart]); ) {
      const keyEnd = endOfValue(text, keyStart);
      const valueStart = text[open] === "[" ? keyStart : skipSpace(text, skipSpace(text, keyEnd) + 1);
      const valueEnd = text[open] === "[" ? keyEnd : endOfValue(text, valueStart);
      const after = skipSpace(text, valueEnd);
      const comma = text[after] === "," ? after : undefined;
      const start = from + text.slice(from, keyStart).lastIndexOf("\n") + 1;
      from = comma === undefined ? valueEnd : comma + 1;
      REST_OF_LINE.lastIndex = from;
      const end = REST_OF_LINE.test(text) ? REST_OF_LINE.lastIndex : from;
      const written = text.slice(keyStart + 1, keyEnd - 1);
      const key = text[keyStart] === '"' && written.includes("\\") ? JSON.parse(`"${written}"`) : written;
      members.push({ key, start, end, keyStart, valueStart, valueEnd, comma });
      keyStart = skipSpace(text, from);
    }
    return members;
  }
}
