/** What Elixir does through `String.Chars`, `Enumerable`, `Collectable` and `Access`. */
import { isCodePoint } from "../syntax/quoted.ts";
import { checkListSize, checkTextSize, spend } from "./budget.ts";
import { same, sortedEntries } from "./compare.ts";
import { anAtom, expected, index, integer, map, pair, text } from "./expect.ts";
import { raised } from "./fault.ts";
import { formatFloat } from "./inspect.ts";
import { asStruct, atomName, isAtom, isList, isPair, type List, struct, type Term, TermMap, toTuples } from "./term.ts";

export function toText(term: Term): string {
  if (typeof term === "string") return term;
  if (typeof term === "bigint") return String(term);
  if (typeof term === "number") return formatFloat(term);
  if (isAtom(term)) return term === null ? "" : atomName(term);
  if (isList(term)) return chardata(term);
  throw expected("a value that can become a string", term);
}

/** A string, or a list of strings, code points and such lists. */
export function chardata(term: Term): string {
  if (!isList(term)) return text(term);
  spend(term.length + 1);
  return joinTexts(term.map((item) => (typeof item === "bigint" ? character(item) : chardata(item))));
}

export function character(point: Term): string {
  if (isCodePoint(index(point))) return String.fromCodePoint(index(point));
  throw expected("a code point", point);
}

export function joinTexts(texts: readonly string[], separator = ""): string {
  checkTextSize(texts.reduce((sum, part) => sum + part.length + separator.length, -separator.length));
  return texts.join(separator);
}

export function toCharlist(value: string): List {
  checkListSize(value.length);
  return Array.from(value, (sign) => BigInt(sign.codePointAt(0) as number));
}

export interface Range {
  readonly first: bigint;
  readonly last: bigint;
  readonly step: bigint;
}

export function makeRange(from: Term, to: Term, by?: Term): TermMap {
  const [first, last] = [integer(from), integer(to)];
  if (by === 0n) throw raised("the step of a range cannot be 0");
  return struct("Range", { first, last, step: by === undefined ? (first <= last ? 1n : -1n) : integer(by) });
}

export function asRange(term: Term): Range | undefined {
  const range = asStruct(term, "Range");
  if (!range) return undefined;
  return {
    first: integer(range.field("first")),
    last: integer(range.field("last")),
    step: integer(range.field("step")),
  };
}

export function makeSet(members: List): TermMap {
  return struct("MapSet", { map: TermMap.of(members.map((member) => [member, []])) });
}

export function enumerate(term: Term): List {
  if (isList(term)) return term;
  if (term instanceof TermMap && term.struct === undefined) return toTuples(sortedEntries(term));
  const set = asStruct(term, "MapSet");
  if (set) return sortedEntries(map(set.field("map"))).map(([member]) => member);
  const range = asRange(term);
  if (!range) throw expected("a list, a map, a set or a range", term);
  const { first, last, step } = range;
  const length = (last - first) * step < 0n ? 0 : Number((last - first) / step) + 1;
  checkListSize(length);
  spend(length);
  return Array.from({ length }, (_, position) => first + BigInt(position) * step);
}

export function isMember(collection: Term, item: Term): boolean {
  const range = asRange(collection);
  if (!range) return enumerate(collection).some((member) => same(member, item));
  if (typeof item !== "bigint") return false;
  const { first, last, step } = range;
  return (item - first) * step >= 0n && (last - item) * step >= 0n && (item - first) % step === 0n;
}

export function collect(items: List, into: Term): Term {
  if (isList(into)) return into.concat(items);
  if (typeof into === "string") return joinTexts([into, ...items.map(text)]);
  if (asStruct(into, "MapSet")) return makeSet(enumerate(into).concat(items));
  if (into instanceof TermMap && into.struct === undefined) return into.with(items.map(pair));
  throw expected("a list, a map, a set or a string to collect into", into);
}

/** `container[key]`, or nothing when the key is absent. */
export function access(container: Term, key: Term): Term | undefined {
  if (container === null) return undefined;
  if (container instanceof TermMap && container.struct === undefined) return container.get(key);
  if (!isList(container)) throw expected("a map or a keyword list before [...]", container);
  const name = anAtom(key);
  return container.filter(isPair).find((item) => item.items[0] === name)?.items[1];
}
