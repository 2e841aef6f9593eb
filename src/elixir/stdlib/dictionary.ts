/** What `Keyword` and `Map` have in common, written once over a few primitives. */
import { found, fun, list } from "../eval/expect.ts";
import { type Entry, isTruthy, type List, okOrError, orElse, type Term, Tuple, toTuples, tuple } from "../eval/term.ts";
import type { Table } from "./table.ts";

interface Dictionary {
  entries(container: Term): Entry[];
  get(container: Term, key: Term): Term | undefined;
  put(container: Term, key: Term, value: Term): Term;
  /** Like `put`, but a key that is there keeps its place, and a new one comes last. */
  update(container: Term, key: Term, value: Term): Term;
  drop(container: Term, keys: List): Term;
  from(entries: readonly Entry[]): Term;
}

export function dictionaryTable({ entries, get, put, update, drop, from }: Dictionary): Table {
  const fetch = (container: Term, key: Term): Term => found(get(container, key), key, container);
  const has = (container: Term, key: Term): boolean => get(container, key) !== undefined;
  const take = (container: Term, keys: Term): Term =>
    drop(
      container,
      entries(drop(container, list(keys))).map(([key]) => key),
    );
  const filter = (container: Term, test: Term, wanted: boolean): Term =>
    from(entries(container).filter((entry) => isTruthy(fun(test).call(new Tuple(entry))) === wanted));
  return {
    "delete/2": (container, key) => drop(container, [key]),
    "drop/2": (container, keys) => drop(container, list(keys)),
    "fetch/2": (container, key) => okOrError(get(container, key)),
    "fetch!/2": fetch,
    "filter/2": (container, test) => filter(container, test, true),
    "get/2,3": (container, key, fallback?) => orElse(get(container, key), fallback),
    "get_lazy/3": (container, key, make) => (has(container, key) ? fetch(container, key) : fun(make).call()),
    "has_key?/2": has,
    "keys/1": (container) => entries(container).map(([key]) => key),
    "pop/2,3": (container, key, fallback?) => tuple(orElse(get(container, key), fallback), drop(container, [key])),
    "pop!/2": (container, key) => tuple(fetch(container, key), drop(container, [key])),
    "put/3": put,
    "put_new/3": (container, key, value) => (has(container, key) ? container : put(container, key, value)),
    "put_new_lazy/3": (container, key, make) =>
      has(container, key) ? container : put(container, key, fun(make).call()),
    "reject/2": (container, test) => filter(container, test, false),
    "replace/3": (container, key, value) => (has(container, key) ? update(container, key, value) : container),
    "replace!/3": (container, key, value) => {
      fetch(container, key);
      return update(container, key, value);
    },
    "split/2": (container, keys) => tuple(take(container, keys), drop(container, list(keys))),
    "take/2": take,
    "to_list/1": (container) => toTuples(entries(container)),
    "update/4": (container, key, start, change) =>
      update(container, key, has(container, key) ? fun(change).call(fetch(container, key)) : start),
    "update!/3": (container, key, change) => update(container, key, fun(change).call(fetch(container, key))),
    "values/1": (container) => entries(container).map(([, value]) => value),
  };
}
