/** Tells fence and slot lines from other lines, and from those that only nearly are one. */
import type { CommentSyntax } from "../../project/model.ts";
import { remember } from "../../support/collections.ts";
import { nearest } from "../../support/suggest.ts";

const NAMED_KINDS = ["lib", "mix", "app", "slot"] as const;
/** `deps` is the pair that older projects put around the list in `mix.exs`. */
const BARE_KINDS = ["remove", "deps"] as const;

export interface Marker {
  readonly kind: (typeof NAMED_KINDS)[number] | (typeof BARE_KINDS)[number];
  /** Empty for `remove` and `deps`. */
  readonly name: string;
  readonly closes: boolean;
  /** What follows the comment on its line. */
  readonly rest: string;
}

/** A line that was surely meant as a marker, but is none. */
export interface Misspelling {
  readonly kind: "misspelt" | "not-alone";
  readonly suggestion?: string;
}

/** Quick, and true for every text that holds a marker or a misspelt one. */
export const MAY_HOLD_MARKER = /uniform\s*:|\/ ?uniform\W|\/uniform_|\w:(?:lib|mix|app|slot|remove)\b/i;

const NAME = String.raw`[\w@][\w@.-]*?`;
const MARKER = `(/?)uniform:(?:(${NAMED_KINDS.join("|")}):(${NAME})|(${BARE_KINDS.join("|")}))`;
/** A marker inside any comment at all: nothing but punctuation stands around it. */
const IN_ANY_COMMENT = new RegExp(String.raw`^[^\w"'\x60]{0,200}?${MARKER}(?![\w@])[^\w"'\x60]*$`);

const CLOSER_AMONG_TEXT = /^[^"'`]*\/uniform:(?:(?:lib|mix|app):\w|remove\b)/;

interface Patterns {
  readonly exact: RegExp;
  readonly comment: RegExp;
  readonly afterCode: RegExp;
}

const patternCache = new Map<string, Patterns>();

function patternsOf({ prefix, suffix }: CommentSyntax): Patterns {
  return remember(patternCache, `${prefix}\0${suffix}`, () => {
    const end = suffix ? String.raw`\s*(?:${suffix})` : String.raw`(?!\S)`;
    return {
      exact: new RegExp(String.raw`^\s*(?:${prefix})\s*${MARKER}${end}(.*)$`, "s"),
      comment: new RegExp(String.raw`^\s*(?:${prefix})(.*)$`, "s"),
      afterCode: new RegExp(String.raw`(?:${prefix})[ \t]{0,8}${MARKER}${end}\s*$`),
    };
  });
}

export function readMarker(line: string, syntaxes: readonly CommentSyntax[]): Marker | Misspelling | undefined {
  const patterns = syntaxes.map(patternsOf);
  for (const { exact } of patterns) {
    const [, slash, namedKind, name = "", bareKind, rest = ""] = exact.exec(line) ?? [];
    const kind = (namedKind ?? bareKind) as Marker["kind"] | undefined;
    if (kind) return { kind, name, closes: slash === "/", rest: rest.trim() === "" ? "" : rest };
  }
  for (const { comment, afterCode } of patterns) {
    const words = comment.exec(line)?.[1];
    const misspelling =
      words === undefined ? afterCode.test(line) && { kind: "not-alone" as const } : readMisspelling(words);
    if (misspelling) return misspelling;
  }
  return undefined;
}

function readMisspelling(comment: string): Misspelling | undefined {
  // More of the comment's own characters may come first, as in `## uniform:remove`.
  const parts = /^[#/*;%-]*?\s*([/\\]?)\s?([a-z]+)([\s:._-]+)([a-z]*)(.*)$/is.exec(comment.slice(0, 500));
  const [, slash = "", word = "", gap = "", kind = "", tail = ""] = parts ?? [];
  const meant = nearest(kind, [...NAMED_KINDS, ...BARE_KINDS]);
  const needsName = NAMED_KINDS.some((known) => known === meant);
  const name = /^[\s:._-]+([\w@.-]+)/.exec(tail)?.[1];
  const isExactStart = word === "uniform" && gap === ":" && kind !== "";
  // `# Uniform: remove this later` and `# uniform app layout` are prose. No prose starts with a slash.
  const isPunctuated = slash !== "" || (gap.includes(":") && (!needsName || /^\s*:/.test(tail)));
  const hasMarkerShape = meant !== undefined && isPunctuated && (needsName ? name !== undefined : !/\w/.test(tail));
  if (!isExactStart && !(hasMarkerShape && nearest(word, ["uniform"]))) return undefined;
  const suggestion = meant && `${slash && "/"}uniform:${meant}${needsName ? `:${name ?? "NAME"}` : ""}`;
  return { kind: "misspelt", suggestion };
}

export function looksLikeMarker(line: string): boolean {
  return IN_ANY_COMMENT.test(line.trim()) || CLOSER_AMONG_TEXT.test(line);
}

export function spellMarker({ kind, name }: Marker): string {
  return name === "" ? `uniform:${kind}` : `uniform:${kind}:${name}`;
}
