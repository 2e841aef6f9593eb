import { same, sortedEntries } from "../eval/compare.ts";
import { fun, list, map, pair } from "../eval/expect.ts";
import { enumerate } from "../eval/protocols.ts";
import { atom, type Term, TermMap } from "../eval/term.ts";
import { dictionaryTable } from "./dictionary.ts";
import { mapper } from "./enum.ts";
import type { Table } from "./table.ts";

function put(container: Term, key: Term, value: Term): Term {
  return map(container).with([[key, value]]);
}

export const MAP: Table = {
  ...dictionaryTable({
    entries: (container) => sortedEntries(map(container)),
    get: (container, key) => map(container).get(key),
    put,
    update: put,
    drop: (container, keys) => map(container).without(keys),
    from: TermMap.of,
  }),
  "equal?/2": (first, second) => same(map(first), map(second)),
  "from_keys/2": (keys, value) => TermMap.of(list(keys).map((key) => [key, value])),
  "from_struct/1": (container) => map(container).without([atom("__struct__")]),
  "merge/2,3": (first, second, resolve?) =>
    map(first).with(
      map(second)
        .entries()
        .map(([key, value]) => {
          const old = map(first).get(key);
          return [key, resolve === undefined || old === undefined ? value : fun(resolve).call(key, old, value)];
        }),
    ),
  "new/0,1,2": (items = [], change?) => TermMap.of(enumerate(items).map(mapper(change)).map(pair)),
};
