import { remember } from "../../support/collections.ts";
import { translate } from "./emit.ts";
import { invalid, unsupported } from "./error.ts";
import { requireSameMeaning } from "./exactness.ts";
import { type Match, Matcher } from "./matcher.ts";
import { parsePattern } from "./parse.ts";
import type { Dialect } from "./pattern.ts";
import { refuseMisjudgedRepeats } from "./pcre-faults.ts";
import { subjectOf } from "./subject.ts";

export { RegexError } from "./error.ts";
export type { Match } from "./matcher.ts";

export interface ElixirRegex {
  readonly source: string;
  readonly flags: string;
  readonly groupNames: ReadonlyMap<string, number>;
  /** The first `limit` matches that `Regex.scan` finds, as string indices. Throws if one would split a character. */
  scan(text: string, limit?: number): Match[];
}

/** PCRE has no room for more, and V8 could take gigabytes to compile it. */
const LONGEST_SOURCE = 65_536;

const compiled = new Map<string, ElixirRegex>();

/** An Elixir regex that matches exactly as it does on Erlang's PCRE, or a `RegexError`. */
export function compileRegex(source: string, flags: string): ElixirRegex {
  const unknown = /[^imsxUuf]/u.exec(flags);
  if (unknown) throw invalid(`"${unknown[0]}" is not one of the flags i, m, s, x, U, u and f`);
  return remember(compiled, `${flags}/${source}`, () => withinEngineLimits(() => compile(source, flags)));
}

/**
 * One group without captures, for use inside a JavaScript regex that has no flags.
 * It matches UTF-16 units where Elixir would match bytes.
 */
export function toJavaScriptSource(source: string): string {
  const dialect: Dialect = { alphabet: "unit", crEndsLine: false };
  const { pattern } = parsePattern(source, "", dialect);
  requireSameMeaning(pattern, false);
  return translate(pattern, { ...dialect, keepsCaptures: false, isAscii: false }).source;
}

function compile(source: string, flags: string): ElixirRegex {
  if (source.length > LONGEST_SOURCE) throw unsupported("a pattern this large");
  const dialect: Dialect = { alphabet: flags.includes("u") ? "code point" : "byte", crEndsLine: flags.includes("s") };
  const parsed = parsePattern(source, flags, dialect);
  requireSameMeaning(parsed.pattern, true);
  refuseMisjudgedRepeats(parsed.pattern, dialect.alphabet);
  const matchers = new Map<boolean, Matcher>();

  const scan = (text: string, limit: number): Match[] => {
    const { text: subject, isAscii, indexAt } = subjectOf(text, dialect.alphabet);
    const target = { ...dialect, keepsCaptures: true, isAscii };
    const matcher = remember(matchers, isAscii, () => new Matcher(parsed, target, flags.includes("f")));
    const matches: Match[] = [];
    for (const match of matcher.matches(subject)) {
      matches.push(isAscii ? match : match.map((span) => span && [indexAt(span[0]), indexAt(span[1])]));
      if (matches.length >= limit) break;
    }
    return matches;
  };
  return {
    source,
    flags,
    groupNames: parsed.groupNames,
    scan: (text, limit = Infinity) => (limit > 0 ? withinEngineLimits(() => scan(text, limit)) : []),
  };
}

/** V8 compiles a regex when it first runs, and has limits on its size and on backtracking. */
function withinEngineLimits<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const isLimit =
      error instanceof Error && /too large|too many captures|stack (?:overflow|size)/i.test(error.message);
    throw isLimit ? unsupported("a pattern this large, or this much backtracking") : error;
  }
}
