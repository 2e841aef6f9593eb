import { spend } from "./budget.ts";
import { atomName, type Entry, Fun, isAtom, isList, isNumber, type List, type Term, TermMap, Tuple } from "./term.ts";

/** Erlang's order of terms. When `isStrict`, as for map keys, every integer comes before every float. */
export function compare(a: Term, b: Term, isStrict = false): number {
  if (a === b) return 0;
  spend(1);
  if (typeof a === "string" && typeof b === "string") return compareText(a, b);
  if (isNumber(a) && isNumber(b)) {
    if (isStrict && typeof a !== typeof b) return typeof a === "bigint" ? -1 : 1;
    return a < b ? -1 : Number(a > b);
  }
  if (isAtom(a) && isAtom(b)) return compareText(atomName(a), atomName(b));
  if (isList(a) && isList(b)) return compareLists(a, b, isStrict);
  if (a instanceof Fun && b instanceof Fun) return a.id - b.id;
  if (a instanceof Tuple && b instanceof Tuple) {
    return a.items.length - b.items.length || compareLists(a.items, b.items, isStrict);
  }
  if (a instanceof TermMap && b instanceof TermMap) {
    const [left, right] = [sortedEntries(a), sortedEntries(b)];
    const column = (entries: readonly Entry[], index: 0 | 1): List => entries.map((entry) => entry[index]);
    return (
      a.size - b.size ||
      compareLists(column(left, 0), column(right, 0), true) ||
      compareLists(column(left, 1), column(right, 1), isStrict)
    );
  }
  return rank(a) - rank(b);
}

/** Elixir's `===`. */
export function same(a: Term, b: Term): boolean {
  return a === b || (typeof a === "object" && typeof b === "object" && compare(a, b, true) === 0);
}

export function sortedEntries(map: TermMap): Entry[] {
  return map.entries().sort(([a], [b]) => compare(a, b, true));
}

/** By code point, which is the order of UTF-8. JavaScript's own order is that of UTF-16. */
export function compareText(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

function compareLists(a: List, b: List, isStrict: boolean): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const order = compare(a[index] as Term, b[index] as Term, isStrict);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

function rank(term: Term): number {
  const kinds = [isNumber(term), isAtom(term), term instanceof Fun, term instanceof Tuple, term instanceof TermMap];
  return [...kinds, isList(term), true].indexOf(true);
}
