/** The border between the project's model and Elixir's terms. */
import { isDeepStrictEqual } from "node:util";
import { isDataMap } from "../../project/extra.ts";
import type { App, Data, Extra, ExtraValue, Reference } from "../../project/model.ts";
import { remember } from "../../support/collections.ts";
import type { Location } from "../../support/problem.ts";
import { spend } from "../eval/budget.ts";
import { sortedEntries } from "../eval/compare.ts";
import { expected, keywords, nameOf } from "../eval/expect.ts";
import { describe } from "../eval/inspect.ts";
import {
  atom,
  atomName,
  type Entry,
  Fun,
  isAtom,
  isKeywordList,
  isList,
  moduleAtom,
  record,
  struct,
  type Term,
  TermMap,
  Tuple,
  toTuples,
  tuple,
} from "../eval/term.ts";
import { wrap } from "../stdlib/list.ts";
import { type Ast, descendants, locationOf } from "../syntax/ast.ts";

const terms = new WeakMap<App, Term>();

/** The `%Uniform.App{}` struct. */
export function appTerm(app: App): Term {
  return remember(terms, app, () => {
    const { underscore, hyphen, camel } = app.name;
    const extra = [...app.extra].map(([key, { data, native, beneath }]) =>
      tuple(atom(key), native === undefined ? overlay(beneath as Term | undefined, data) : (native as Term)),
    );
    return struct("Uniform.App", {
      name: record({ underscore, hyphen, camel, module: moduleAtom(camel) }),
      extra,
      internal: record({ lib: app.libDeps.map(atom), mix: app.packageDeps.map(atom) }),
    });
  });
}

/** An object from YAML becomes a map with atom keys, so that both `value.key` and `value[:key]` work. */
function fromData(data: Data): Term {
  if (typeof data === "number") return Number.isInteger(data) ? BigInt(data) : data;
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map(fromData);
  return TermMap.of(Object.entries(data).map(([key, value]) => [atom(key), fromData(value)]));
}

/** `data` as a term that keeps all it can of `earlier`: its unchanged values, its keys and its kind of container. */
function overlay(earlier: Term | undefined, data: Data): Term {
  if (earlier === undefined) return fromData(data);
  if (isDeepStrictEqual(toData(earlier), data)) return earlier;
  const old = earlier instanceof TermMap ? sortedEntries(earlier) : isKeywordList(earlier) && keywords(earlier);
  if (!old || !isDataMap(data)) return fromData(data);
  const entries = Object.entries(data).map(([name, value]): Entry => {
    const [key = atom(name), term] = old.find(([other]) => keyText(other) === name) ?? [];
    return [key, overlay(term, value)];
  });
  return earlier instanceof TermMap ? TermMap.of(entries) : toTuples(entries);
}

function toData(term: Term): Data {
  spend(1);
  const object = (entries: readonly Entry[]): Data =>
    Object.fromEntries(firstOfEach(entries).map(([key, value]) => [keyText(key), toData(value)]));
  if (typeof term === "bigint") return Number(term);
  if (typeof term === "symbol") return atomName(term).replace(/^Elixir\./, "");
  if (term instanceof Fun) return describe(term);
  if (term instanceof Tuple) return term.items.map(toData);
  if (term instanceof TermMap) return object(sortedEntries(term));
  if (!isList(term)) return term;
  return term.length > 0 && isKeywordList(term) ? object(keywords(term)) : term.map(toData);
}

function keyText(key: Term): string {
  if (typeof key === "string") return key;
  return isAtom(key) ? atomName(key) : describe(key);
}

/** Of two entries with one key, a keyword list gives the first. */
function firstOfEach(entries: readonly Entry[]): Entry[] {
  const firsts = new Map<Term, Entry>();
  for (const entry of entries) remember(firsts, entry[0], () => entry);
  return [...firsts.values()];
}

/** Where the atom is written in `source`, or `source` itself for one that is computed. */
export function placeOf(name: Term, source: Ast): Ast {
  return descendants(source).find((node) => node.kind === "literal" && node.value === name) ?? source;
}

// Few locations are ever shown, and each takes a pass over its file, so they are worked out on demand.

export function extraOf(values: Term, source: Ast): Extra {
  if (!isKeywordList(values)) throw expected("a keyword list", values).at(source);
  return new Map(
    firstOfEach(keywords(values)).map(([key, native]): [string, ExtraValue] => [
      nameOf(key),
      {
        data: toData(native),
        native,
        get location(): Location {
          return locationOf(placeOf(key, source));
        },
      },
    ]),
  );
}

export function referenceTo(name: Term, source: Ast): Reference {
  if (typeof name !== "symbol")
    throw expected("the name of a dep as an atom, such as :jason", name).at(placeOf(name, source));
  return {
    name: atomName(name),
    get location(): Location {
      return locationOf(placeOf(name, source));
    },
  };
}

export function referencesTo(names: Term, source: Ast): Reference[] {
  return wrap(names).map((name) => referenceTo(name, source));
}
