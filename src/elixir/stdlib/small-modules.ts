/** The modules of which only a few functions are needed. */
import { amount, elements, expected, integer, list, nameOf, text } from "../eval/expect.ts";
import { access, chardata, enumerate, makeRange, toCharlist } from "../eval/protocols.ts";
import { atom, isAtom, moduleAtom, OK, okOrError, orElse, type Term, Tuple } from "../eval/term.ts";
import type { Table } from "./table.ts";

function plainName(name: Term): string {
  return (isAtom(name) ? nameOf(name) : text(name)).replace(/^Elixir\./, "");
}

export const ACCESS: Table = {
  "fetch/2": (container, key) => okOrError(access(container, key)),
  "get/2,3": (container, key, fallback?) => orElse(access(container, key), fallback),
};

export const ATOM: Table = {
  "to_charlist/1": (value) => toCharlist(nameOf(value)),
  "to_string/1": nameOf,
};

export const FUNCTION: Table = { "identity/1": (value) => value };

/** What a Blueprint prints for debugging is dropped. */
export const IO: Table = { "chardata_to_string/1": chardata, "inspect/1,2": (value) => value, "puts/1": () => OK };

export const TIMER: Table = {
  "hours/1": (hours) => integer(hours) * 3_600_000n,
  "minutes/1": (minutes) => integer(minutes) * 60_000n,
  "seconds/1": (seconds) => integer(seconds) * 1000n,
};

export const MODULE: Table = {
  "concat/1,2": (first, second?) => {
    const parts = second === undefined ? list(first) : [first, second];
    const names = parts.filter((part) => part !== null).map(plainName);
    return names.length > 0 ? moduleAtom(names.join(".")) : atom("Elixir");
  },
  "split/1": (module) => {
    if (!(isAtom(module) ? nameOf(module) : text(module)).startsWith("Elixir.")) throw expected("a module", module);
    return plainName(module).split(".");
  },
};

export const RANGE: Table = {
  "new/2,3": makeRange,
  "size/1": (range) => BigInt(enumerate(range).length),
};

export const TUPLE: Table = {
  "append/2": (tuple, value) => new Tuple([...elements(tuple), value]),
  "delete_at/2": (tuple, position) => {
    if (amount(position) >= elements(tuple).length) throw expected("an index inside the tuple", position);
    return new Tuple(elements(tuple).toSpliced(amount(position), 1));
  },
  "to_list/1": elements,
};
