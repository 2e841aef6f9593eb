import { classSource, NOT_LF, type Range, withOtherCases } from "./character-sets.ts";
import { Cursor } from "./cursor.ts";
import { invalid, unsupported } from "./error.ts";
import { readEscape } from "./escapes.ts";
import { parseClass } from "./parse-class.ts";
import type { Anchor, Dialect, Pattern } from "./pattern.ts";

export interface ParsedPattern {
  readonly pattern: Pattern;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  readonly namesLineEnd: boolean;
}

/** PCRE's own limits. */
const MOST_DEPTH = 250;
const MOST_REPEATS = 65535;
const GROUP_NAME = /^[A-Za-z_]\w{0,31}$/;

const QUANTIFIER = /[*+?]|\{(\d+)(,(\d*))?\}/y;
const ANCHORS: Readonly<Record<string, Anchor>> = {
  A: "start",
  z: "end",
  Z: "last line end",
  b: "boundary",
  B: "no boundary",
};
const REFUSED_GROUPS: readonly (readonly [RegExp, string])[] = [
  [/\?\(/y, "a conditional group"],
  [/\?\|/y, "a branch reset"],
  [/\?(?:R|[+-]?\d+|&|P>)/y, "recursion"],
  [/\*[A-Z:]\w*/y, "a verb"],
  [/\?.?/sy, "the group"],
];

export function parsePattern(source: string, flags: string, dialect: Dialect): ParsedPattern {
  return new Parser(new Cursor(source, dialect), new Set(flags)).parse();
}

class Parser {
  private readonly groupNames = new Map<string, number>();
  private groupCount = 0;
  private depth = 0;

  constructor(
    private readonly cursor: Cursor,
    private flags: ReadonlySet<string>,
  ) {}

  parse(): ParsedPattern {
    const pattern = this.choice();
    if (!this.cursor.isAtEnd) throw invalid("a ) closes no group");
    return {
      pattern,
      groupCount: this.groupCount,
      groupNames: this.groupNames,
      namesLineEnd: this.cursor.namesLineEnd,
    };
  }

  private choice(): Pattern {
    const items = [this.sequence()];
    while (this.cursor.skip("|")) items.push(this.sequence());
    return { kind: "choice", items };
  }

  private sequence(): Pattern {
    const { cursor } = this;
    const items: Pattern[] = [];
    for (this.skipIgnored(); !cursor.isAtEnd && !cursor.sees("|") && !cursor.sees(")"); this.skipIgnored()) {
      const stray = cursor.peek(QUANTIFIER);
      if (stray) throw invalid(`${stray[0]} has nothing to repeat`);
      const atoms = cursor.skip("\\Q") ? cursor.quoted().map((code) => this.literal(code)) : this.atom();
      const last = atoms.pop();
      for (const atom of atoms) items.push(atom);
      if (last) items.push(last.kind === "anchor" ? last : this.repeated(last));
    }
    return { kind: "sequence", items };
  }

  private skipIgnored(): void {
    const { cursor } = this;
    const spacing = cursor.dialect.crEndsLine ? /[\t-\r ]+|#[^\r\n]*/y : /[\t-\r ]+|#[^\n]*/y;
    while (cursor.take(/\(\?#[^)]*\)|(?:\\Q)?\\E/y) || (this.flags.has("x") && cursor.take(spacing)));
  }

  private repeated(body: Pattern): Pattern {
    const { cursor } = this;
    this.skipIgnored();
    const quantifier = cursor.take(QUANTIFIER);
    if (!quantifier) return body;
    const [sign, from, comma, to] = quantifier;
    const min = Number(from ?? (sign === "+" ? 1 : 0));
    const max = sign === "?" ? 1 : from && !comma ? min : Number(to || Infinity);
    if (min > MOST_REPEATS || Number(to) > MOST_REPEATS) throw invalid(`${sign} repeats too often`);
    if (min > max) throw invalid(`the numbers in ${sign} are out of order`);
    if (body.kind === "look") throw unsupported("a quantifier on a lookahead or lookbehind");
    if (this.flags.has("x")) cursor.take(/[\t-\r ]+/y);
    if (cursor.skip("+")) return { kind: "atomic", body: { kind: "repeat", min, max, isLazy: false, body } };
    return { kind: "repeat", min, max, isLazy: cursor.skip("?") !== this.flags.has("U"), body };
  }

  /** A change of flags gives no atom. */
  private atom(): Pattern[] {
    const { cursor, flags } = this;
    if (cursor.skip("(")) return this.group();
    if (cursor.skip("\\")) return [this.escape()];
    if (cursor.sees("[")) return [{ kind: "character", source: parseClass(cursor, flags.has("i")) }];
    if (cursor.skip(".")) return [flags.has("s") ? { kind: "character", source: "[^]" } : this.notLineEnd()];
    if (cursor.skip("^")) return [{ kind: "anchor", anchor: flags.has("m") ? "line start" : "start" }];
    if (cursor.skip("$")) return [{ kind: "anchor", anchor: flags.has("m") ? "line end" : "last line end" }];
    return [this.literal(cursor.next())];
  }

  private literal(code: number): Pattern {
    const ranges: Range[] = [[this.cursor.literal(code), code]];
    const cases = this.flags.has("i") ? withOtherCases(ranges, this.cursor.dialect.alphabet) : ranges;
    return { kind: "character", source: classSource(cases, [], false) };
  }

  private notLineEnd(): Pattern {
    if (this.cursor.dialect.crEndsLine) throw unsupported("\\N, or a dot after (?-s), with the s flag");
    return { kind: "character", source: NOT_LF };
  }

  private escape(): Pattern {
    const { cursor } = this;
    const anchor = ANCHORS[cursor.take(/[AzZbB]/y)?.[0] ?? ""];
    if (anchor) return { kind: "anchor", anchor };
    if (cursor.skip("R")) return { kind: "line break" };
    if (cursor.take(/N(?!\{(?!\d+(?:,\d*)?\}))/y)) return this.notLineEnd();
    // A number above 7 that no group has yet is an octal character code.
    const number = Number(cursor.peek(/[1-9]\d*/y)?.[0]);
    const reference =
      number < 8 || number <= this.groupCount
        ? cursor.take(/(\d+)/y)
        : cursor.take(/g(-?\d+)|g\{(-?\d+|\w+)\}|k(?:<(\D\w*)>|'(\D\w*)'|\{(\D\w*)\})/y);
    if (reference) return this.reference(reference.slice(1).join(""));
    const escaped = readEscape(cursor);
    if (typeof escaped === "number") return this.literal(escaped);
    return { kind: "character", source: classSource([], [escaped], false) };
  }

  private reference(label: string): Pattern {
    const number = /^-?\d+$/.test(label) ? Number(label) : this.groupNames.get(label);
    const group = number !== undefined && number < 0 ? this.groupCount + 1 + number : number;
    if (!group || group < 0 || group > this.groupCount) {
      throw unsupported(`a backreference to group ${label}, which does not come before it`);
    }
    if (this.flags.has("i")) throw unsupported("a backreference that ignores case");
    return { kind: "reference", group };
  }

  private group(): Pattern[] {
    const { cursor } = this;
    const reference = cursor.take(/\?P=(\D\w*)\)/y);
    if (reference) return [this.reference(reference[1] as string)];
    const options = cursor.take(/\?([imsxU]*)(?:-([imsxU]*))?([:)])/y);
    if (options) {
      const [, on = "", off = "", end] = options;
      const flags = new Set([...this.flags, ...on].filter((flag) => !off.includes(flag)));
      if (end === ":") return [this.body(flags)];
      this.flags = flags;
      return [];
    }
    if (cursor.skip("?>")) return [{ kind: "atomic", body: this.body() }];
    const look = cursor.take(/\?(<?)([=!])/y);
    if (look) return [{ kind: "look", isBehind: look[1] === "<", isNegated: look[2] === "!", body: this.body() }];
    return [this.capture()];
  }

  private capture(): Pattern {
    const group = ++this.groupCount;
    const named = this.cursor.take(/\?(?:P?<([^>]*)>|'([^']*)')/y);
    if (named) {
      const name = named.slice(1).join("");
      if (!GROUP_NAME.test(name)) throw invalid(`"${name}" cannot be the name of a group`);
      if (this.groupNames.has(name)) throw invalid(`two groups have the name "${name}"`);
      this.groupNames.set(name, group);
    } else {
      for (const [start, construct] of REFUSED_GROUPS) {
        const refused = this.cursor.peek(start);
        if (refused) throw unsupported(`${construct} "(${refused[0]}"`);
      }
    }
    return { kind: "capture", group, body: this.body() };
  }

  private body(flags = this.flags): Pattern {
    if (++this.depth > MOST_DEPTH) throw invalid("groups are nested too deeply");
    const outerFlags = this.flags;
    this.flags = flags;
    const body = this.choice();
    if (!this.cursor.skip(")")) throw invalid("a ( is never closed");
    this.flags = outerFlags;
    this.depth--;
    return body;
  }
}
