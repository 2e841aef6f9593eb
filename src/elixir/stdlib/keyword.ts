import { anAtom, fun, keywords, list, pair } from "../eval/expect.ts";
import { access, enumerate } from "../eval/protocols.ts";
import { isKeywordList, type List, type Term, toTuples, tuple } from "../eval/term.ts";
import { dictionaryTable } from "./dictionary.ts";
import { mapper } from "./enum.ts";
import type { Table } from "./table.ts";

function drop(container: Term, keys: List): List {
  const unwanted = new Set(keys);
  return toTuples(keywords(container).filter(([key]) => !unwanted.has(key)));
}

/** Any other entry with the key goes. `absent` says where a key that was not there is put. */
export function updateKeyword(container: Term, key: Term, value: Term, absent: "first" | "last"): List {
  const at = keywords(container).findIndex(([other]) => other === key);
  const end = absent === "first" ? 0 : Infinity;
  return drop(container, [key]).toSpliced(at === -1 ? end : at, 0, tuple(anAtom(key), value));
}

/** Each entry of `first` is resolved with one of `second` at most. */
function merge(first: Term, second: Term, resolve?: Term): List {
  const unused = keywords(first);
  const added = keywords(second).map(([key, value]) => {
    const at = resolve === undefined ? -1 : unused.findIndex(([other]) => other === key);
    const [old] = at === -1 ? [] : unused.splice(at, 1);
    return tuple(key, old ? fun(resolve ?? null).call(key, old[1], value) : value);
  });
  const replaced = keywords(second).map(([key]) => key);
  return [...drop(first, replaced), ...added];
}

export const KEYWORD: Table = {
  ...dictionaryTable({
    entries: keywords,
    get: (container, key) => access(list(container), key),
    put: (container, key, value) => [tuple(anAtom(key), value), ...drop(container, [key])],
    update: (container, key, value) => updateKeyword(container, key, value, "last"),
    drop,
    from: toTuples,
  }),
  "get_values/2": (container, wanted) => keywords(container).flatMap(([key, value]) => (key === wanted ? [value] : [])),
  "keyword?/1": isKeywordList,
  "merge/2,3": merge,
  "new/0,1,2": (items = [], change?) =>
    enumerate(items)
      .map(mapper(change))
      .reduce((built: List, item) => merge(built, [tuple(...pair(item))]), []),
};
