import { checkListSize, spend } from "../eval/budget.ts";
import { compare, same } from "../eval/compare.ts";
import { amount, elements, fun, index, list, present } from "../eval/expect.ts";
import { chardata } from "../eval/protocols.ts";
import { atom, isList, type List, orElse, type Term, Tuple, tuple } from "../eval/term.ts";
import { sortBy, zip } from "./enum.ts";
import type { Table } from "./table.ts";

export function flatten(items: List, into: Term[] = []): Term[] {
  spend(items.length + 1);
  for (const item of items) {
    if (isList(item)) flatten(item, into);
    else into.push(item);
  }
  return into;
}

export function wrap(term: Term): List {
  if (term === null) return [];
  return isList(term) ? term : [term];
}

/** Puts what `change` gives in place of the item at `position`, if there is one. */
function edit(items: Term, position: number, change: (item: Term) => List): List {
  const item = list(items).at(position);
  return item === undefined ? list(items) : list(items).toSpliced(position, 1, ...change(item));
}

/** Past the end when no tuple has the key. */
function keyPosition(items: Term, key: Term, slot: Term): number {
  const at = list(items).findIndex((item) => {
    const other = item instanceof Tuple ? item.items[amount(slot)] : undefined;
    return other !== undefined && compare(other, key) === 0;
  });
  return at === -1 ? list(items).length : at;
}

export const LIST: Table = {
  "delete/2": (items, unwanted) => {
    const at = list(items).findIndex((item) => same(item, unwanted));
    return at === -1 ? items : list(items).toSpliced(at, 1);
  },
  "delete_at/2": (items, position) => edit(items, index(position), () => []),
  "duplicate/2": (item, times) => {
    checkListSize(amount(times));
    return Array<Term>(amount(times)).fill(item);
  },
  "first/1,2": (items, fallback?) => orElse(list(items)[0], fallback),
  "flatten/1,2": (items, tail = []) => flatten(list(items)).concat(list(tail)),
  "foldl/3": (items, start, step) => list(items).reduce((total: Term, item) => fun(step).call(item, total), start),
  "foldr/3": (items, start, step) => list(items).reduceRight((total: Term, item) => fun(step).call(item, total), start),
  "insert_at/3": (items, position, item) => {
    const at = index(position) < 0 ? Math.max(0, list(items).length + index(position) + 1) : index(position);
    return list(items).toSpliced(at, 0, item);
  },
  "keydelete/3": (items, key, slot) => edit(items, keyPosition(items, key, slot), () => []),
  "keyfind/3,4": (items, key, slot, fallback?) => orElse(list(items)[keyPosition(items, key, slot)], fallback),
  "keymember?/3": (items, key, slot) => keyPosition(items, key, slot) < list(items).length,
  "keyreplace/4": (items, key, slot, item) => edit(items, keyPosition(items, key, slot), () => [item]),
  "keysort/2": (items, slot) =>
    sortBy(list(items), (item) => present(elements(item)[amount(slot)], "a tuple is too short")),
  "keystore/4": (items, key, slot, item) => list(items).toSpliced(keyPosition(items, key, slot), 1, item),
  "last/1,2": (items, fallback?) => orElse(list(items).at(-1), fallback),
  "pop_at/2,3": (items, position, fallback?) =>
    tuple(
      orElse(list(items).at(index(position)), fallback),
      edit(items, index(position), () => []),
    ),
  "replace_at/3": (items, position, item) => edit(items, index(position), () => [item]),
  "starts_with?/2": (items, prefix) => same(list(items).slice(0, list(prefix).length), prefix),
  "to_atom/1": (items) => atom(chardata(list(items))),
  "to_string/1": (items) => chardata(list(items)),
  "to_tuple/1": (items) => new Tuple(list(items)),
  "update_at/3": (items, position, change) => edit(items, index(position), (item) => [fun(change).call(item)]),
  "wrap/1": wrap,
  "zip/1": (lists) => zip(list(lists).map(list)).map((row) => new Tuple(row)),
};
