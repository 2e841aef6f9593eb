import { remember } from "../../support/collections.ts";
import { type Target, translate } from "./emit.ts";
import type { ParsedPattern } from "./parse.ts";
import { childrenOf, lengthOf, type Pattern, partsOf } from "./pattern.ts";

/** For each group from 0, its start and end, or nothing if it took no part. */
export type Match = (readonly [start: number, end: number] | undefined)[];

/** Runs a translated pattern as Erlang's `re` runs the original. Offsets count in the pattern's alphabet. */
export class Matcher {
  private readonly source: string;
  private readonly slots: readonly number[];
  private readonly flags: string;
  private readonly search: RegExp;
  private readonly nonEmpty = new Map<number, RegExp>();
  /** More than the pattern can see behind the start of a match, in string indices. */
  private readonly reach: number;
  private readonly skipsLfOfCrlf: boolean;

  constructor(
    { pattern, groupCount, namesLineEnd }: ParsedPattern,
    private readonly target: Target,
    private readonly isFirstLineOnly: boolean,
  ) {
    ({ source: this.source, slots: this.slots } = translate(pattern, target));
    this.flags = groupCount > 0 ? "du" : "u";
    this.search = new RegExp(this.source, `${this.flags}g`);
    const lookbehinds = partsOf(pattern).flatMap((part) => (part.kind === "look" && part.isBehind ? [part.body] : []));
    this.reach = 2 * lookbehinds.reduce((sum, body) => sum + lengthOf(body)[1], 2);
    this.skipsLfOfCrlf = target.crEndsLine && (!namesLineEnd || startsAtLineStart(pattern));
  }

  *matches(text: string): Generator<Match> {
    for (let from = 0; from <= text.length; ) {
      const match = this.find(text, from);
      if (!match?.[0]) return;
      yield match;
      const [start, end] = match[0];
      // After an empty match, Erlang tries for a longer one, but only where the search began.
      const longer = end === from ? this.findNonEmptyAt(text, from) : undefined;
      if (longer) yield longer;
      from = longer?.[0]?.[1] ?? (end > start ? end : this.after(text, end));
    }
  }

  private find(text: string, from: number): Match | undefined {
    this.search.lastIndex = from;
    for (let found = this.search.exec(text); found; found = this.search.exec(text)) {
      const { index } = found;
      if (this.isFirstLineOnly && (this.target.crEndsLine ? /[\r\n]/ : /\n/).test(text.slice(from, index))) break;
      const isInsideCrlf = this.skipsLfOfCrlf && index > from && text.startsWith("\r\n", index - 1);
      if (!isInsideCrlf && !isInsidePair(text, index)) return this.matchOf(found, 0);
      this.search.lastIndex = index + 1;
    }
    return undefined;
  }

  /** JavaScript cannot ask for a match that is not empty, but it can for one that ends past a known offset. */
  private findNonEmptyAt(text: string, start: number): Match | undefined {
    const cut = Math.max(start - this.reach, 0);
    const before = [...text.slice(cut, start)].length;
    const regex = remember(
      this.nonEmpty,
      before,
      () => new RegExp(`${this.source}(?<=[^]{${before + 1}})`, `${this.flags}y`),
    );
    regex.lastIndex = start - cut;
    const found = regex.exec(text.slice(cut));
    return found ? this.matchOf(found, cut) : undefined;
  }

  private after(text: string, offset: number): number {
    const isDouble = (this.target.crEndsLine && text.startsWith("\r\n", offset)) || isInsidePair(text, offset + 1);
    return offset + (isDouble ? 2 : 1);
  }

  private matchOf(found: RegExpExecArray, shift: number): Match {
    const spans = found.indices ?? [[found.index, found.index + found[0].length]];
    return this.slots.map((slot) => {
      const span = spans[slot];
      return span && [span[0] + shift, span[1] + shift];
    });
  }
}

/** V8 tries an empty match between the halves of a surrogate pair too. */
function isInsidePair(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

/** PCRE tries such a pattern only at the start of a line, which the middle of a CRLF is not. */
function startsAtLineStart(pattern: Pattern): boolean {
  if (pattern.kind === "anchor") return pattern.anchor === "line start" || pattern.anchor === "start";
  if (pattern.kind === "choice") return pattern.items.every(startsAtLineStart);
  if (pattern.kind === "look" && (pattern.isBehind || pattern.isNegated)) return false;
  if (pattern.kind === "repeat" && pattern.min === 0) return false;
  const [first] = childrenOf(pattern);
  return first !== undefined && startsAtLineStart(first);
}
