import { remember } from "../../support/collections.ts";
import { invalid, unsupported } from "./error.ts";
import type { Alphabet } from "./pattern.ts";

/** A set such as `\d` or `[:^alpha:]`. */
export interface NamedSet {
  /** The inside of a JavaScript class. */
  readonly members: string;
  readonly isNegated: boolean;
}

export type Range = readonly [first: number, last: number];

export const NOT_LF = String.raw`[^\n]`;

// Without `u`, Erlang reads each byte as Latin-1.
const UPPER = String.raw`A-Z\xc0-\xd6\xd8-\xde`;
const LOWER = String.raw`a-z\xaa\xb5\xba\xdf-\xf6\xf8-\xff`;
const WIDE_BLANKS = String.raw`\u1680\u180e\u2000-\u200a\u202f\u205f\u3000`;

/** The members without the `u` flag, and with it where they differ. `null` has no translation. */
const SETS = new Map<string, readonly [narrow: string, wide?: string | null]>([
  ["alnum", [`0-9${UPPER}${LOWER}`, String.raw`\p{L}\p{N}`]],
  ["alpha", [UPPER + LOWER, String.raw`\p{L}`]],
  ["ascii", [String.raw`\x00-\xff`]],
  ["blank", [String.raw`\t `, String.raw`\t \xa0${WIDE_BLANKS}`]],
  ["cntrl", [String.raw`\x00-\x1f\x7f-\x9f`]],
  ["digit", ["0-9", String.raw`\p{Nd}`]],
  ["graph", [String.raw`!-~\xa0-\xff`, null]],
  ["lower", [LOWER, String.raw`\p{Ll}`]],
  ["print", [String.raw` -~\xa0-\xff`, null]],
  [
    "punct",
    [String.raw`!-\/:-@\[-\x60{-~\xa0-\xa9\xab-\xb4\xb6-\xb9\xbb-\xbf\xd7\xf7`, String.raw`\p{P}$+<=>\^\x60|~`],
  ],
  ["space", [String.raw`\t-\r `, String.raw`\t-\r\x85\u180e\p{Z}`]],
  ["upper", [UPPER, String.raw`\p{Lu}`]],
  ["word", [`0-9_${UPPER}${LOWER}`, String.raw`_\p{L}\p{N}`]],
  ["xdigit", ["0-9A-Fa-f"]],
  ["\\h", [String.raw`\t \xa0`, String.raw`\t \xa0${WIDE_BLANKS}`]],
  ["\\v", [String.raw`\n-\r\x85`, String.raw`\n-\r\x85\u2028\u2029`]],
]);

const ESCAPED_SETS: Readonly<Record<string, string>> = { d: "digit", s: "space", w: "word", h: "\\h", v: "\\v" };
const CATEGORY = /^(?:C[cfno]?|L[lmotu]?|M[cen]?|N[dlo]?|P[cdefios]?|S[ckmo]?|Z[lps]?|Any)$/;
const SCRIPT = /^(?:Arabic|Cyrillic|Devanagari|Greek|Han|Hangul|Hebrew|Hiragana|Katakana|Latin|Thai)$/;
const LAST_CASED = 0x1e943;

export function posixSet(name: string, isNegated: boolean, alphabet: Alphabet): NamedSet {
  const set = SETS.get(name);
  if (!set) throw invalid(`[:${name}:] is no POSIX class`);
  const members = alphabet === "code point" && set[1] !== undefined ? set[1] : set[0];
  if (members === null) throw unsupported(`[:${name}:] with the u flag`);
  return { members, isNegated };
}

/** The set of `\d`, `\s`, `\w`, `\h` or `\v`, or of their capitals. */
export function escapedSet(letter: string, alphabet: Alphabet): NamedSet {
  const lower = letter.toLowerCase();
  return posixSet(ESCAPED_SETS[lower] as string, letter !== lower, alphabet);
}

export function propertySet(name: string, isNegated: boolean, alphabet: Alphabet): NamedSet {
  const property = name === "L&" ? "LC" : CATEGORY.test(name) ? name : SCRIPT.test(name) && `Script=${name}`;
  if (!property || alphabet === "unit") throw unsupported(`the property \\p{${name}}`);
  return { members: `\\p{${property}}`, isNegated };
}

/** JavaScript that matches one character of a class. It is an atom, so a quantifier may follow. */
export function classSource(ranges: readonly Range[], sets: readonly NamedSet[], isNegated: boolean): string {
  const [only] = ranges;
  if (only && only[0] === only[1] && ranges.length === 1 && sets.length === 0 && !isNegated) return escapeCode(only[0]);
  const included = rangesSource(ranges) + sets.map((set) => (set.isNegated ? "" : set.members)).join("");
  const excluded = sets.filter((set) => set.isNegated).map((set) => set.members);
  if (excluded.length === 0) return `[${isNegated ? "^" : ""}${included}]`;
  if (excluded.length === 1 && included === "") return `[${isNegated ? "" : "^"}${excluded[0]}]`;
  // A lookahead, since alternatives that overlap would backtrack without end.
  const choices = [`[${included}]`, ...excluded.map((members) => `[^${members}]`)];
  return `(?:(?${isNegated ? "!" : "="}${choices.join("|")})[^])`;
}

/** Adds the other cases of each letter. JavaScript's own `i` cannot be set for a part of a pattern. */
export function withOtherCases(ranges: readonly Range[], alphabet: Alphabet): Range[] {
  const found = casedLetters(alphabet).match(new RegExp(`[${rangesSource(ranges)}]`, "giu")) ?? [];
  const codes = found.map((letter) => letter.codePointAt(0) as number);
  const added = codes.filter((code) => !ranges.some(([first, last]) => first <= code && code <= last));
  return [...ranges, ...added.map((code): Range => [code, code])];
}

const letters = new Map<Alphabet, string>();

function casedLetters(alphabet: Alphabet): string {
  return remember(letters, alphabet, () => {
    const codes = Array.from({ length: alphabet === "code point" ? LAST_CASED + 1 : 0x100 }, (_, code) => code);
    return codes
      .map((code) => String.fromCodePoint(code))
      .join("")
      .replace(/\P{Changes_When_Casemapped}+/gu, "");
  });
}

function rangesSource(ranges: readonly Range[]): string {
  return ranges.map(([first, last]) => escapeCode(first) + (first === last ? "" : `-${escapeCode(last)}`)).join("");
}

function escapeCode(code: number): string {
  const character = String.fromCodePoint(code);
  if (/[A-Za-z]/.test(character)) return character;
  return code > 0xffff ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, "0")}`;
}
