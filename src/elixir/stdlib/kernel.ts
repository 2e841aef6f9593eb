import { decodeBytes } from "../eval/bitstring.ts";
import { compare, same } from "../eval/compare.ts";
import {
  amount,
  boolean,
  elements,
  expected,
  fun,
  index,
  integer,
  list,
  map,
  numeric,
  options,
  present,
  text,
} from "../eval/expect.ts";
import { raised, unsupported } from "../eval/fault.ts";
import { INSPECT_DEFAULTS, inspect } from "../eval/inspect.ts";
import { access, isMember, makeRange, toCharlist, toText } from "../eval/protocols.ts";
import { atom, Fun, isAtom, isList, isNumber, isTruthy, type List, type Term, TermMap, Tuple } from "../eval/term.ts";
import { add, divisor, finite, multiply, power, rounding, subtract } from "./arithmetic.ts";
import { updateKeyword } from "./keyword.ts";
import { regexMatches } from "./regex.ts";
import type { Table } from "./table.ts";

const PRETTY_WIDTH = 80;

function inspectWith(term: Term, settings: Term = []): string {
  const { limit, printable_limit, charlists, pretty } = options(
    settings,
    "limit",
    "printable_limit",
    "charlists",
    "pretty",
  );
  const bound = (given: Term | undefined, usual: number): number =>
    given === atom("infinity") ? Infinity : given === undefined ? usual : amount(given);
  if (charlists === atom("as_charlists")) throw unsupported("charlists: :as_charlists");
  const written = inspect(term, {
    limit: bound(limit, INSPECT_DEFAULTS.limit),
    printableLimit: bound(printable_limit, INSPECT_DEFAULTS.printableLimit),
    showsCharlists: charlists !== atom("as_lists"),
  });
  if (isTruthy(pretty) && written.length > PRETTY_WIDTH) throw unsupported("pretty: true for more than one line");
  return written;
}

function without(items: List, unwanted: List): List {
  const rest = [...items];
  for (const item of unwanted) {
    const at = rest.findIndex((other) => same(other, item));
    if (at !== -1) rest.splice(at, 1);
  }
  return rest;
}

function updateIn(container: Term, [key, ...deeper]: List, change: (value: Term) => Term): Term {
  if (key === undefined) return change(container);
  if (container === null) throw raised("cannot put a key into nil");
  const value = updateIn(access(container, plainKey(key)) ?? null, deeper, change);
  return isList(container) ? updateKeyword(container, key, value, "first") : map(container).with([[key, value]]);
}

function plainKey(key: Term): Term {
  if (key instanceof Fun) throw unsupported("a function as a key of a path");
  return key;
}

function element(tuple: Term, position: Term): Term {
  return present(elements(tuple)[index(position)], "the index is outside the tuple");
}

function nonEmpty(items: Term): List {
  if (list(items).length === 0) throw expected("a list that is not empty", items);
  return list(items);
}

export const KERNEL: Table = {
  "+/1": numeric,
  "-/1": (a) => -numeric(a),
  "!/1": (a) => !isTruthy(a),
  "not/1": (a) => !boolean(a),
  "+/2": add,
  "-/2": subtract,
  "*/2": multiply,
  "//2": (a, b) => finite(Number(numeric(a)) / Number(numeric(b))),
  "**/2": power,
  "==/2": (a, b) => compare(a, b) === 0,
  "!=/2": (a, b) => compare(a, b) !== 0,
  "===/2": same,
  "!==/2": (a, b) => !same(a, b),
  "</2": (a, b) => compare(a, b) < 0,
  ">/2": (a, b) => compare(a, b) > 0,
  "<=/2": (a, b) => compare(a, b) <= 0,
  ">=/2": (a, b) => compare(a, b) >= 0,
  "++/2": (a, b) => {
    if (isList(b)) return list(a).concat(b);
    if (list(a).length > 0) throw unsupported("an improper list");
    return b;
  },
  "--/2": (a, b) => without(list(a), list(b)),
  "<>/2": (a, b) => text(a) + text(b),
  "=~/2": (subject, part) => (typeof part === "string" ? text(subject).includes(part) : regexMatches(part, subject)),
  "../2": makeRange,
  "in/2": (item, collection) => isMember(collection, item),
  "abs/1": (a) => (numeric(a) < 0 ? -numeric(a) : a),
  "binary_part/3": (subject, start, length) => {
    const bytes = Buffer.from(text(subject));
    const [from, to] = [index(start), index(start) + index(length)].sort((a, b) => a - b) as [number, number];
    if (from < 0 || to > bytes.length) throw raised("the part is outside the string");
    return decodeBytes(bytes.subarray(from, to));
  },
  "byte_size/1": (subject) => BigInt(Buffer.byteLength(text(subject))),
  "ceil/1": rounding(Math.ceil),
  "div/2": (a, b) => integer(a) / divisor(b),
  "elem/2": element,
  "floor/1": rounding(Math.floor),
  "get_in/2": (container, keys) =>
    nonEmpty(keys).reduce((inner: Term, key) => access(inner, plainKey(key)) ?? null, container),
  "hd/1": (items) => nonEmpty(items)[0] as Term,
  "inspect/1,2": inspectWith,
  "is_atom/1": isAtom,
  "is_binary/1": (term) => typeof term === "string",
  "is_bitstring/1": (term) => typeof term === "string",
  "is_boolean/1": (term) => typeof term === "boolean",
  "is_float/1": (term) => typeof term === "number",
  "is_function/1,2": (term, arity?) => term instanceof Fun && (arity === undefined || term.arity === index(arity)),
  "is_integer/1": (term) => typeof term === "bigint",
  "is_list/1": isList,
  "is_map/1": (term) => term instanceof TermMap,
  "is_map_key/2": (term, key) => map(term).get(key) !== undefined,
  "is_nil/1": (term) => term === null,
  "is_number/1": isNumber,
  "is_struct/1,2": (term, module?) =>
    term instanceof TermMap &&
    term.struct !== undefined &&
    (module === undefined || term.field("__struct__") === module),
  "is_tuple/1": (term) => term instanceof Tuple,
  "length/1": (items) => BigInt(list(items).length),
  "map_size/1": (term) => BigInt(map(term).size),
  "max/2": (a, b) => (compare(a, b) >= 0 ? a : b),
  "min/2": (a, b) => (compare(a, b) <= 0 ? a : b),
  "put_elem/3": (tuple, position, value) => {
    element(tuple, position);
    return new Tuple(elements(tuple).with(index(position), value));
  },
  "put_in/3": (container, keys, value) => updateIn(container, nonEmpty(keys), () => value),
  "rem/2": (a, b) => integer(a) % divisor(b),
  "round/1": rounding((value) => Math.sign(value) * Math.round(Math.abs(value))),
  "tap/2": (value, effect) => {
    fun(effect).call(value);
    return value;
  },
  "then/2": (value, change) => fun(change).call(value),
  "tl/1": (items) => nonEmpty(items).slice(1),
  "to_charlist/1": (term) => (isList(term) ? term : toCharlist(toText(term))),
  "to_string/1": toText,
  "trunc/1": rounding(Math.trunc),
  "tuple_size/1": (tuple) => BigInt(elements(tuple).length),
  "update_in/3": (container, keys, change) => updateIn(container, nonEmpty(keys), (value) => fun(change).call(value)),
};
