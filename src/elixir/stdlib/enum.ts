import { remember } from "../../support/collections.ts";
import { checkListSize, measured, spend } from "../eval/budget.ts";
import { compare, same } from "../eval/compare.ts";
import { amount, expected, fun, index, nameOf, pair, present, text } from "../eval/expect.ts";
import { unsupported } from "../eval/fault.ts";
import { enumerate as all, collect, isMember, joinTexts, toText } from "../eval/protocols.ts";
import {
  atom,
  Fun,
  identityOf,
  isTruthy,
  type List,
  okOrError,
  orElse,
  type Term,
  TermMap,
  Tuple,
  tuple,
} from "../eval/term.ts";
import { add, multiply } from "./arithmetic.ts";
import { everyNth, sliceBounds } from "./slices.ts";
import type { Builtin, Table } from "./table.ts";

const EMPTY = "the collection is empty";

/** An Elixir function of one argument as a JavaScript one. None stands for the identity. */
export function mapper(change?: Term): (item: Term) => Term {
  if (change === undefined) return (item) => item;
  const callee = fun(change);
  return (item) => callee.call(item);
}

function tester(test?: Term): (item: Term) => boolean {
  const callee = mapper(test);
  return (item) => isTruthy(callee(item));
}

function concat(lists: readonly List[]): List {
  checkListSize(lists.reduce((sum, items) => sum + items.length, 0));
  return lists.flat();
}

export function zip(lists: readonly List[]): List[] {
  const length = lists.reduce((least, items) => Math.min(least, items.length), lists[0]?.length ?? 0);
  spend(length * lists.length);
  return Array.from({ length }, (_, at) => lists.map((items) => items[at] as Term));
}

export function sortBy(items: List, keyOf: (item: Term) => Term, order: Term = atom("asc")): List {
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  if (order instanceof Fun) {
    // The function says whether its arguments are in order. V8 passes the later item first.
    keyed.sort((later, earlier) => (isTruthy(order.call(earlier.key, later.key)) ? 1 : -1));
  } else if (order === atom("asc") || order === atom("desc")) {
    keyed.sort((a, b) => compare(a.key, b.key) * (order === atom("asc") ? 1 : -1));
  } else throw unsupported("sorting by a module");
  return keyed.map(({ item }) => item);
}

function groups(items: Term, keyOf?: Term): [Term, Term[]][] {
  const found = new Map<unknown, [Term, Term[]]>();
  for (const item of all(items)) {
    const key = mapper(keyOf)(item);
    remember(found, identityOf(key), (): [Term, Term[]] => [key, []])[1].push(item);
  }
  return [...found.values()];
}

function runs(items: Term, keyOf?: Term): List[] {
  const chunks: Term[][] = [];
  let last: Term | undefined;
  for (const item of all(items)) {
    const key = mapper(keyOf)(item);
    if (last === undefined || !same(key, last)) chunks.push([]);
    chunks.at(-1)?.push(item);
    last = key;
  }
  return chunks;
}

function chunkEvery(items: Term, count: Term, step: Term = count, leftover: Term = []): List {
  const [source, size] = [all(items), amount(count, 1)];
  const chunks: List[] = [];
  for (let at = 0; at < source.length; at += amount(step, 1)) {
    const chunk = source.slice(at, at + size);
    spend(chunk.length);
    if (chunk.length === size) chunks.push(chunk);
    else return leftover === atom("discard") ? chunks : [...chunks, chunk.concat(all(leftover)).slice(0, size)];
  }
  return chunks;
}

function extreme(sign: number): Builtin {
  return (items, keyOf?) => {
    const keyed = all(items).map((item) => ({ item, key: mapper(keyOf)(item) }));
    present(keyed[0], EMPTY);
    return keyed.reduce((best, next) => (compare(next.key, best.key) * sign > 0 ? next : best)).item;
  };
}

function splitWhile(items: Term, test: Term): [List, List] {
  const source = all(items);
  const at = source.findIndex((item) => !tester(test)(item));
  return at === -1 ? [source, []] : [source.slice(0, at), source.slice(at)];
}

/** `reduce` with or without a start. Each value that the total takes is added to `keep`. */
function fold(items: Term, second: Term, third: Term | undefined, keep?: Term[]): Term | undefined {
  const step = fun(third ?? second);
  let total = third === undefined ? undefined : second;
  for (const item of all(items)) {
    total = total === undefined ? item : step.call(item, total);
    keep?.push(total);
  }
  return total;
}

function intersperse(items: List, separator: Term): List {
  return items.flatMap((item, at) => (at === 0 ? [item] : [separator, item]));
}

export const ENUM: Table = {
  "all?/1,2": (items, test?) => all(items).every(tester(test)),
  "any?/1,2": (items, test?) => all(items).some(tester(test)),
  "at/2,3": (items, position, fallback?) => orElse(all(items).at(index(position)), fallback),
  "chunk_by/2": runs,
  "chunk_every/2,3,4": chunkEvery,
  "concat/1,2": (first, second?) => concat((second === undefined ? all(first) : [first, second]).map(all)),
  "count/1,2": (items, test?) => BigInt((test === undefined ? all(items) : all(items).filter(tester(test))).length),
  "dedup/1": (items) => runs(items).map((run) => run[0] as Term),
  "dedup_by/2": (items, keyOf) => runs(items, keyOf).map((run) => run[0] as Term),
  "drop/2": (items, count) => (index(count) < 0 ? all(items).slice(0, index(count)) : all(items).slice(index(count))),
  "drop_while/2": (items, test) => splitWhile(items, test)[1],
  "each/2": (items, effect) => {
    for (const item of all(items)) fun(effect).call(item);
    return atom("ok");
  },
  "empty?/1": (items) => all(items).length === 0,
  "fetch/2": (items, position) => okOrError(all(items).at(index(position))),
  "fetch!/2": (items, position) => present(all(items).at(index(position)), "the index is outside the collection"),
  "filter/2": (items, test) => all(items).filter(tester(test)),
  "find/2,3": (items, second, third?) =>
    orElse(all(items).find(tester(third ?? second)), third === undefined ? null : second),
  "find_index/2": (items, test) => {
    const at = all(items).findIndex(tester(test));
    return at === -1 ? null : BigInt(at);
  },
  "find_value/2,3": (items, second, third?) => {
    for (const item of all(items)) {
      const value = mapper(third ?? second)(item);
      if (isTruthy(value)) return value;
    }
    return third === undefined ? null : second;
  },
  "flat_map/2": (items, change) => concat(all(items).map((item) => all(mapper(change)(item)))),
  "frequencies/1": (items) => TermMap.of(groups(items).map(([key, members]) => [key, BigInt(members.length)])),
  "frequencies_by/2": (items, keyOf) =>
    TermMap.of(groups(items, keyOf).map(([key, members]) => [key, BigInt(members.length)])),
  "group_by/2,3": (items, keyOf, change?) =>
    TermMap.of(groups(items, keyOf).map(([key, members]) => [key, members.map(mapper(change))])),
  "intersperse/2": (items, separator) => intersperse(all(items), separator),
  "into/2,3": (items, into, change?) => collect(all(items).map(mapper(change)), into),
  "join/1,2": (items, separator = "") => joinTexts(all(items).map(toText), text(separator)),
  "map/2": (items, change) => all(items).map(mapper(change)),
  "map_intersperse/3": (items, separator, change) => intersperse(all(items).map(mapper(change)), separator),
  "map_join/2,3": (items, second, third?) =>
    joinTexts(
      all(items)
        .map(mapper(third ?? second))
        .map(toText),
      third === undefined ? "" : text(second),
    ),
  "map_reduce/3": (items, start, step) => {
    let total = start;
    const mapped = all(items).map((item) => {
      const [value, next] = pair(fun(step).call(item, total));
      total = next;
      return value;
    });
    return tuple(mapped, total);
  },
  "max/1": extreme(1),
  "max_by/2": extreme(1),
  "member?/2": isMember,
  "min/1": extreme(-1),
  "min_by/2": extreme(-1),
  "product/1": (items) => all(items).reduce((total: Term, item) => measured(multiply(total, item)), 1n),
  "reduce/2,3": (items, second, third?) => present(fold(items, second, third), EMPTY),
  "reduce_while/3": (items, start, step) => {
    let total = start;
    for (const item of all(items)) {
      const [signal, next] = pair(fun(step).call(item, total));
      if (nameOf(signal) === "halt") return next;
      if (nameOf(signal) !== "cont") throw expected(":cont or :halt", signal);
      total = next;
    }
    return total;
  },
  "reject/2": (items, test) => all(items).filter((item) => !tester(test)(item)),
  "reverse/1,2": (items, tail = []) => all(items).toReversed().concat(all(tail)),
  "scan/2,3": (items, second, third?) => {
    const totals: Term[] = [];
    fold(items, second, third, totals);
    return totals;
  },
  "slice/2,3": (items, from, count?) => {
    const { start, end, step } = sliceBounds(all(items).length, from, count);
    return everyNth(all(items).slice(start, end), step);
  },
  "sort/1,2": (items, order?) => sortBy(all(items), mapper(), order),
  "sort_by/2,3": (items, keyOf, order?) => sortBy(all(items), mapper(keyOf), order),
  "split/2": (items, count) => tuple(all(items).slice(0, index(count)), all(items).slice(index(count))),
  "split_while/2": (items, test) => new Tuple(splitWhile(items, test)),
  "split_with/2": (items, test) => {
    const [passed, failed]: [Term[], Term[]] = [[], []];
    for (const item of all(items)) (tester(test)(item) ? passed : failed).push(item);
    return tuple(passed, failed);
  },
  "sum/1": (items) => all(items).reduce((total: Term, item) => add(total, item), 0n),
  "take/2": (items, count) => (index(count) < 0 ? all(items).slice(index(count)) : all(items).slice(0, index(count))),
  "take_every/2": (items, step) => everyNth(all(items), amount(step)),
  "take_while/2": (items, test) => splitWhile(items, test)[0],
  "to_list/1": all,
  "uniq/1": (items) => groups(items).map(([item]) => item),
  "uniq_by/2": (items, keyOf) => groups(items, keyOf).map(([, members]) => members[0] as Term),
  "unzip/1": (items) =>
    tuple(
      all(items).map((item) => pair(item)[0]),
      all(items).map((item) => pair(item)[1]),
    ),
  "with_index/1,2": (items, start = 0n) =>
    all(items).map((item, at) =>
      start instanceof Fun ? start.call(item, BigInt(at)) : tuple(item, BigInt(at + index(start))),
    ),
  "zip/1,2": (first, second?) =>
    zip((second === undefined ? all(first) : [first, second]).map(all)).map((row) => new Tuple(row)),
  "zip_with/3": (first, second, join) => zip([all(first), all(second)]).map((row) => fun(join).call(...row)),
};
