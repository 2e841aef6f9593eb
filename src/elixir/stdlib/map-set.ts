import { same } from "../eval/compare.ts";
import { expected, map } from "../eval/expect.ts";
import { enumerate, makeSet } from "../eval/protocols.ts";
import { asStruct, type List, type Term, type TermMap } from "../eval/term.ts";
import { mapper } from "./enum.ts";
import type { Table } from "./table.ts";

function tableOf(set: Term): TermMap {
  const struct = asStruct(set, "MapSet");
  if (!struct) throw expected("a MapSet", set);
  return map(struct.field("map"));
}

function members(set: Term): List {
  return tableOf(set)
    .entries()
    .map(([member]) => member);
}

function has(set: Term, member: Term): boolean {
  return tableOf(set).get(member) !== undefined;
}

export const MAP_SET: Table = {
  "delete/2": (set, unwanted) => makeSet(members(set).filter((member) => !same(member, unwanted))),
  "difference/2": (first, second) => makeSet(members(first).filter((member) => !has(second, member))),
  "disjoint?/2": (first, second) => !members(first).some((member) => has(second, member)),
  "equal?/2": (first, second) => same(tableOf(first), tableOf(second)),
  "intersection/2": (first, second) => makeSet(members(first).filter((member) => has(second, member))),
  "member?/2": has,
  "new/0,1,2": (items = [], change?) => makeSet(enumerate(items).map(mapper(change))),
  "put/2": (set, member) => makeSet([...members(set), member]),
  "size/1": (set) => BigInt(tableOf(set).size),
  "subset?/2": (first, second) => members(first).every((member) => has(second, member)),
  "to_list/1": enumerate,
  "union/2": (first, second) => makeSet(members(first).concat(members(second))),
};
