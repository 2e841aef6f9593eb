"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  ERROR: () => ERROR,
  Fault: () => Fault,
  Fun: () => Fun,
  INSPECT_DEFAULTS: () => INSPECT_DEFAULTS,
  MACRO: () => MACRO,
  OK: () => OK,
  Pending: () => Pending,
  TermMap: () => TermMap,
  Tuple: () => Tuple,
  amount: () => amount,
  anAtom: () => anAtom,
  asFault: () => asFault,
  asStruct: () => asStruct,
  atom: () => atom,
  atomName: () => atomName,
  boolean: () => boolean,
  bounded: () => bounded,
  checkIntegerSize: () => checkIntegerSize,
  checkListSize: () => checkListSize,
  checkTextSize: () => checkTextSize,
  compare: () => compare,
  compareText: () => compareText,
  currentDepth: () => currentDepth,
  descend: () => descend,
  descendants: () => descendants,
  describe: () => describe,
  elements: () => elements,
  expected: () => expected,
  formatFloat: () => formatFloat,
  found: () => found,
  fun: () => fun,
  identityOf: () => identityOf,
  index: () => index,
  inspect: () => inspect,
  integer: () => integer,
  isAtom: () => isAtom,
  isKeywordList: () => isKeywordList,
  isList: () => isList,
  isNumber: () => isNumber,
  isPair: () => isPair,
  isPrintable: () => isPrintable,
  isTruthy: () => isTruthy,
  keywords: () => keywords,
  keywordsOf: () => keywordsOf,
  list: () => list,
  localCall: () => localCall,
  locationOf: () => locationOf,
  map: () => map,
  measured: () => measured,
  metered: () => metered,
  moduleAtom: () => moduleAtom,
  moduleName: () => moduleName,
  nameOf: () => nameOf,
  numeric: () => numeric,
  okOrError: () => okOrError,
  operation: () => operation,
  options: () => options,
  orElse: () => orElse,
  pair: () => pair,
  present: () => present,
  raised: () => raised,
  record: () => record,
  returnTo: () => returnTo,
  same: () => same,
  sortedEntries: () => sortedEntries,
  spend: () => spend,
  statementsOf: () => statementsOf,
  struct: () => struct,
  text: () => text,
  toTuples: () => toTuples,
  tuple: () => tuple,
  underscore: () => underscore,
  unsupported: () => unsupported
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var Fault = class extends Error {
  constructor(kind, message, hint) {
    super(message);
    this.kind = kind;
    this.hint = hint;
  }
  kind;
  hint;
  /** The innermost code that was being evaluated. */
  span;
  at(node) {
    this.span ??= node.span;
    return this;
  }
};
function raised(message, hint) {
  return new Fault("raised", message, hint);
}
function unsupported(construct) {
  return new Fault("unsupported", `${construct} is outside the supported subset of Elixir`);
}
function atom(name) {
  if (name === "nil") return null;
  return name === "true" || name === "false" ? name === "true" : Symbol.for(name);
}
function locationOf({ span: { file, start, end } }) {
  const lineEnd = file.text.indexOf("\n", start);
  return (0, import_shared_support_problem.locate)(file.path, file.text, start, Math.max(1, (lineEnd === -1 ? end : Math.min(end, lineEnd)) - start));
}
function operation(node, operator) {
  return node?.kind === "binary" && node.operator === operator ? node : void 0;
}
function localCall(node, ...names) {
  return node.kind === "call" && !node.receiver && names.includes(node.name) ? node : void 0;
}
function statementsOf(node) {
  return node.kind === "block" ? node.items : [node];
}
function keywordsOf(node) {
  if (node?.kind !== "list") return void 0;
  const pairs = /* @__PURE__ */ new Map();
  for (const item of node.items) {
    const [key, value, more] = item.kind === "tuple" ? item.items : [];
    if (key?.kind !== "literal" || typeof key.value !== "symbol" || !value || more) return void 0;
    pairs.set(key.value.description, value);
  }
  return pairs;
}
function descendants(root) {
  const found2 = [];
  const visit = (node) => {
    if (!node) return;
    found2.push(node);
    for (const child of childrenOf(node)) visit(child);
  };
  visit(root);
  return found2;
}
function childrenOf(node) {
  switch (node.kind) {
    case "literal":
    case "variable":
    case "alias":
      return [];
    case "interpolation":
    case "sigil":
      return node.parts;
    case "aliases":
      return [node.base, ...node.items];
    case "map":
      return [node.struct, node.base, ...node.pairs.flat()];
    case "unary":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "call":
      return [node.receiver, ...node.args];
    case "apply":
      return [node.callee, ...node.args];
    case "access":
      return [node.target, node.key];
    case "fn":
    case "clauses":
      return node.clauses.flatMap(({ patterns, guard, body }) => [...patterns, guard, body]);
    default:
      return node.items;
  }
}
var WAY_OUT = "set `eject_with` in uniform.yml to a command that ejects with Elixir itself.";
var HINTS = {
  raised: void 0,
  invalid: void 0,
  unsupported: `write this with what docs/reference/elixir-subset.md lists, or ${WAY_OUT}`,
  limit: `look for recursion without end, or ${WAY_OUT}`
};
var steps = 0;
var depth = 0;
function bounded(what, location, work) {
  return metered(location, () => (0, import_shared_support_limits.withinTimeLimit)(what, location, work));
}
function metered(location, work) {
  [steps, depth] = [0, 0];
  try {
    return work();
  } catch (error) {
    const fault = asFault(error);
    if (!fault) throw error;
    const { span } = fault;
    throw (0, import_shared_support_problem.configError)(fault.message, {
      location: span ? locationOf({ span }) : location,
      hint: [fault.hint, HINTS[fault.kind]].filter(Boolean).join(" ") || void 0
    });
  }
}
function asFault(error) {
  if (error instanceof RangeError) return new Fault("limit", "a value or a chain of calls is too large to evaluate");
  return error instanceof Fault ? error : void 0;
}
function spend(amount2) {
  steps += amount2;
  if (steps > import_shared_support_limits.LIMITS.elixirSteps) throw overLimit("evaluation takes more steps", import_shared_support_limits.LIMITS.elixirSteps);
}
function descend() {
  if (++depth > import_shared_support_limits.LIMITS.elixirDepth) throw overLimit("evaluation goes deeper", import_shared_support_limits.LIMITS.elixirDepth);
}
function currentDepth() {
  return depth;
}
function returnTo(level) {
  depth = level;
}
function checkTextSize(length) {
  if (length > import_shared_support_limits.LIMITS.textBytes) throw overLimit("a string is larger", `${import_shared_support_limits.LIMITS.textBytes / import_shared_support_limits.MEGABYTE} MB`);
}
function checkListSize(length) {
  if (length > import_shared_support_limits.LIMITS.elixirItems) throw overLimit("a list has more items", import_shared_support_limits.LIMITS.elixirItems);
}
function checkIntegerSize(bits) {
  if (bits > import_shared_support_limits.LIMITS.elixirIntegerBits) throw overLimit("an integer has more bits", import_shared_support_limits.LIMITS.elixirIntegerBits);
}
var LARGEST_INTEGER = 1n << BigInt(import_shared_support_limits.LIMITS.elixirIntegerBits);
function measured(value) {
  if (typeof value === "string") checkTextSize(value.length);
  else if (Array.isArray(value)) checkListSize(value.length);
  else {
    if (typeof value === "bigint" && (value < 0n ? -value : value) >= LARGEST_INTEGER) checkIntegerSize(Infinity);
    return value;
  }
  spend(value.length >> 7);
  return value;
}
function overLimit(what, limit) {
  return new Fault("limit", `${what} than the limit of ${limit.toLocaleString("en")}`);
}
var Tuple = class {
  constructor(items2) {
    this.items = items2;
  }
  items;
};
var Pending = class {
};
var functionsMade = 0;
var Fun = class {
  constructor(arity, body) {
    this.arity = arity;
    this.body = body;
  }
  arity;
  body;
  id = functionsMade++;
  enter(args) {
    if (args.length === this.arity) return this.body(args);
    throw raised(`a function of arity ${this.arity} was called with arity ${args.length}`);
  }
  call(...args) {
    spend(1);
    const outcome = this.enter(args);
    return outcome instanceof Pending ? outcome.force() : outcome;
  }
};
var STRUCT = atom("__struct__");
var TermMap = class _TermMap {
  constructor(table) {
    this.table = table;
  }
  table;
  /** The last entry for a key wins. */
  static of(entries) {
    return new _TermMap(/* @__PURE__ */ new Map()).with(entries);
  }
  get size() {
    return this.table.size;
  }
  /** The struct's module, without `Elixir.`. */
  get struct() {
    const module2 = this.get(STRUCT);
    return typeof module2 === "symbol" ? moduleName(module2) : void 0;
  }
  get(key) {
    return this.table.get(identityOf(key))?.[1];
  }
  field(name) {
    return this.get(atom(name)) ?? null;
  }
  /** In no particular order: `sortedEntries` has Elixir's. */
  entries() {
    return [...this.table.values()];
  }
  with(entries) {
    const table = new Map(this.table);
    for (const entry of entries) table.set(identityOf(entry[0]), entry);
    spend(table.size >> 2);
    return new _TermMap(table);
  }
  without(keys) {
    const table = new Map(this.table);
    for (const key of keys) table.delete(identityOf(key));
    spend(table.size >> 2);
    return new _TermMap(table);
  }
};
function identityOf(term) {
  return typeof term === "string" || typeof term === "object" && term !== null ? spelling(term) : term;
}
function spelling(term) {
  spend(1);
  if (typeof term === "string") return `s${term.length}:${term}`;
  if (isAtom(term)) return `a${spelling(atomName(term))}`;
  if (typeof term !== "object") return `${typeof term}${term};`;
  if (term instanceof Fun) return `f${term.id};`;
  if (term instanceof Tuple) return `t${spelling(term.items)}`;
  return isList(term) ? `[${term.map(spelling).join("")}]` : `{${term.entries().map(spelling).sort().join("")}}`;
}
function isList(term) {
  return Array.isArray(term);
}
function isAtom(term) {
  return term === null || typeof term === "symbol" || typeof term === "boolean";
}
function isNumber(term) {
  return typeof term === "bigint" || typeof term === "number";
}
function isTruthy(term) {
  return term !== null && term !== false && term !== void 0;
}
function isPair(term) {
  return term instanceof Tuple && term.items.length === 2;
}
function isKeywordList(term) {
  return isList(term) && term.every((item) => isPair(item) && isAtom(item.items[0]));
}
function asStruct(term, module2) {
  return term instanceof TermMap && term.struct === module2 ? term : void 0;
}
function atomName(term) {
  return typeof term === "symbol" ? term.description : String(term ?? "nil");
}
function moduleAtom(name) {
  return atom(`Elixir.${name}`);
}
function moduleName(module2) {
  const name = atomName(module2);
  return name.startsWith("Elixir.") ? name.slice("Elixir.".length) : `:${name}`;
}
function tuple(...items2) {
  return new Tuple(items2);
}
function toTuples(entries) {
  return entries.map((entry) => new Tuple(entry));
}
function record(fields) {
  return TermMap.of(Object.entries(fields).map(([name, value]) => [atom(name), value]));
}
function struct(module2, fields) {
  return record({ ...fields, __struct__: moduleAtom(module2) });
}
var OK = atom("ok");
var ERROR = atom("error");
function okOrError(value) {
  return value === void 0 ? ERROR : tuple(OK, value);
}
function orElse(value, fallback = null) {
  return value === void 0 ? fallback : value;
}
function compare(a, b, isStrict = false) {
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
    const column = (entries, index2) => entries.map((entry) => entry[index2]);
    return a.size - b.size || compareLists(column(left, 0), column(right, 0), true) || compareLists(column(left, 1), column(right, 1), isStrict);
  }
  return rank(a) - rank(b);
}
function same(a, b) {
  return a === b || typeof a === "object" && typeof b === "object" && compare(a, b, true) === 0;
}
function sortedEntries(map2) {
  return map2.entries().sort(([a], [b]) => compare(a, b, true));
}
function compareText(a, b) {
  let index2 = 0;
  while (index2 < a.length && a.charCodeAt(index2) === b.charCodeAt(index2)) index2++;
  return (a.codePointAt(index2) ?? -1) - (b.codePointAt(index2) ?? -1);
}
function compareLists(a, b, isStrict) {
  for (let index2 = 0; index2 < a.length && index2 < b.length; index2++) {
    const order = compare(a[index2], b[index2], isStrict);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}
function rank(term) {
  const kinds = [isNumber(term), isAtom(term), term instanceof Fun, term instanceof Tuple, term instanceof TermMap];
  return [...kinds, isList(term), true].indexOf(true);
}
var INSPECT_DEFAULTS = { limit: 50, printableLimit: 4096, showsCharlists: true };
var ESCAPES = {
  "\0": "\\0",
  "\x07": "\\a",
  "\b": "\\b",
  "\x7F": "\\d",
  "\x1B": "\\e",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "	": "\\t",
  "\v": "\\v",
  "\uFEFF": "\\uFEFF"
};
var NAME = /^[\p{L}_][\p{L}\p{N}_@]*[?!]?$/u;
var ALIAS = /^Elixir(\.[A-Z]\w*)*$/;
var OPERATORS = new Set(
  "+ - * / ** ++ -- <> == != === !== < > <= >= && || ! = =~ |> | & ^ @ . .. ... <- -> % %{} {} <<>> &&& ||| <<< >>>".split(
    " "
  )
);
function describe(term) {
  const text2 = inspect(term, { ...INSPECT_DEFAULTS, limit: 8, printableLimit: 60, isRough: true });
  return text2.length > 200 ? `${text2.slice(0, 200)}...` : text2;
}
function inspect(term, options2) {
  spend(1);
  if (typeof term === "string") return measured(inspectString(term, options2));
  if (typeof term === "bigint") return String(term);
  if (typeof term === "number") {
    return Number.isInteger(term) && term !== 0 && Math.abs(term) < 1e16 ? `${term}.0` : formatFloat(term);
  }
  if (isAtom(term)) return inspectAtom(term);
  if (term instanceof Tuple) return `{${items(term.items, options2, inspect)}}`;
  if (term instanceof TermMap) return inspectMap(term, options2);
  if (!(term instanceof Fun)) return inspectList(term, options2);
  if (options2.isRough) return `#Function<arity ${term.arity}>`;
  throw unsupported("inspect of a function");
}
function formatFloat(value) {
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  if (value < 0) return `-${formatFloat(-value)}`;
  const [mantissa = "", exponent] = value.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const place = Number(exponent) + 1;
  if (place > 0 && place < digits.length) return `${digits.slice(0, place)}.${digits.slice(place)}`;
  const scientific = `${digits[0]}.${digits.slice(1) || "0"}e${place - 1}`;
  const plain = place <= 0 ? `0.${"0".repeat(-place)}${digits}` : `${digits.padEnd(place, "0")}.0`;
  return plain.length <= scientific.length && value < 2 ** 53 ? plain : scientific;
}
function isPrintable(text2) {
  return !/[\p{Cc}\uFFFE\uFFFF]/u.test(
    text2.replace(new RegExp("\\p{Cc}", "gu"), (sign) => sign !== "\0" && ESCAPES[sign] ? "" : sign)
  );
}
function items(all, options2, show) {
  const shown = all.slice(0, options2.limit).map((item, index2) => show(item, { ...options2, limit: options2.limit - index2 - 1 }));
  return measured([...shown, ...all.length > options2.limit ? ["..."] : []].join(", "));
}
function quote(text2, mark) {
  const escaped = text2.replace(new RegExp(`[\\\\${mark}\\p{Cc}\\uFEFF]|#\\{`, "gu"), (sign) => {
    if (sign === mark || sign === "\\" || sign === "#{") return `\\${sign}`;
    return ESCAPES[sign] ?? `\\x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  });
  return mark + escaped + mark;
}
function inspectString(text2, options2) {
  const { printableLimit } = options2;
  const shown = text2.length > printableLimit ? [...text2.slice(0, printableLimit * 2)].slice(0, printableLimit).join("") : text2;
  if (!isPrintable(shown)) return `<<${items([...Buffer.from(text2)], options2, String)}>>`;
  return quote(shown, '"') + (shown.length < text2.length ? " <> ..." : "");
}
function inspectAtom(term) {
  const name = atomName(term);
  if (typeof term !== "symbol") return name;
  if (ALIAS.test(name)) return /^Elixir(\.Elixir(\.|$)|$)/.test(name) ? name : name.slice("Elixir.".length);
  return `:${bare(name)}`;
}
function bare(name) {
  return NAME.test(name) || OPERATORS.has(name) ? name : quote(name, '"');
}
function isKeyword([key]) {
  return isAtom(key) && !atomName(key).startsWith("Elixir.");
}
function keyword([key, value], options2) {
  return `${bare(atomName(key))}: ${inspect(value, options2)}`;
}
function inspectList(list2, options2) {
  if (list2.length === 0) return "[]";
  const isCharacter = (item) => typeof item === "bigint" && (item >= 32n && item < 127n || item >= 7n && item <= 13n || item === 27n);
  if (options2.showsCharlists && list2.every(isCharacter)) {
    const shown = list2.slice(0, options2.printableLimit).map((item) => String.fromCharCode(Number(item)));
    return quote(shown.join(""), "'") + (shown.length < list2.length ? " ++ ..." : "");
  }
  const entries = list2.filter(isPair).map((pair2) => pair2.items);
  const isKeywords = entries.length === list2.length && entries.every(isKeyword);
  return `[${isKeywords ? items(entries, options2, keyword) : items(list2, options2, inspect)}]`;
}
function inspectMap(map2, options2) {
  const field = (name) => inspect(map2.field(name), options2);
  const [source, flags, members] = [map2.field("source"), map2.field("opts"), map2.field("map")];
  if (map2.struct === "Range") {
    const isPlain = map2.field("step") === 1n && Number(field("first")) <= Number(field("last"));
    return `${field("first")}..${field("last")}${isPlain ? "" : `//${field("step")}`}`;
  }
  if (map2.struct === "Regex" && typeof source === "string" && typeof flags === "string") {
    const escaped = source.replace(
      /\\.|[/\p{Cc}]|#\{/gsu,
      (sign) => ESCAPES[sign] ?? (sign[0] === "\\" ? sign : `\\${sign}`)
    );
    return `~r/${escaped}/${flags}`;
  }
  if (map2.struct === "MapSet" && members instanceof TermMap) {
    const keys = sortedEntries(members).map(([key]) => key);
    return `MapSet.new(${inspect(keys, { ...options2, showsCharlists: false })})`;
  }
  if (map2.struct !== void 0 && !options2.isRough) throw unsupported(`inspect of a %${map2.struct}{} struct`);
  const entries = sortedEntries(map2.struct === void 0 ? map2 : map2.without([atom("__struct__")]));
  const arrow = (entry, inner) => entry.map((part) => inspect(part, inner)).join(" => ");
  return `%${map2.struct ?? ""}{${items(entries, options2, entries.every(isKeyword) ? keyword : arrow)}}`;
}
function expected(what, term) {
  return raised(`expected ${what}, got ${describe(term)}`);
}
function text(term) {
  if (typeof term === "string") return term;
  throw expected("a string", term);
}
function integer(term) {
  if (typeof term === "bigint") return term;
  throw expected("an integer", term);
}
function index(term) {
  return Number(integer(term));
}
function amount(term, least = 0) {
  if (typeof term === "bigint" && term >= least) return Number(term);
  throw expected(`an integer of ${least} or more`, term);
}
function numeric(term) {
  if (isNumber(term)) return term;
  throw expected("a number", term);
}
function boolean(term) {
  if (typeof term === "boolean") return term;
  throw expected("true or false", term);
}
function anAtom(term) {
  if (isAtom(term)) return term;
  throw expected("an atom", term);
}
function nameOf(term) {
  return atomName(anAtom(term));
}
function list(term) {
  if (isList(term)) return term;
  throw expected("a list", term);
}
function elements(term) {
  if (term instanceof Tuple) return term.items;
  throw expected("a tuple", term);
}
function pair(term) {
  if (isPair(term)) return term.items;
  throw expected("a tuple of two", term);
}
function map(term) {
  if (term instanceof TermMap) return term;
  throw expected("a map", term);
}
function fun(term) {
  if (term instanceof Fun) return term;
  throw expected("a function", term);
}
function keywords(term) {
  if (isKeywordList(term)) return list(term).map(pair);
  throw expected("a keyword list", term);
}
function options(term, ...known) {
  const found2 = {};
  for (const [key, value] of keywords(term).reverse()) {
    const name = nameOf(key);
    if (!known.includes(name)) throw unsupported(`the option ${name}:`);
    found2[name] = value;
  }
  return found2;
}
function present(value, problem) {
  if (value === void 0) throw raised(problem);
  return value;
}
function found(value, key, container) {
  if (value === void 0) throw raised(`key ${describe(key)} not found in ${describe(container)}`);
  return value;
}
function underscore(name) {
  return name.split(".").map(
    (part) => part.replace(/(?<=[^A-Z_])(?=[A-Z])|(?<=.)(?=[A-Z][^A-Z\d_])/gs, "_").replace(/[A-Z]/g, (sign) => sign.toLowerCase())
  ).join("/");
}
function camelize(name) {
  return name.split("/").map(
    (part) => part.replace(/^_*([a-z]?)/, (_, initial) => initial.toUpperCase()).replace(/_+([a-z\d]|$)|_(?=_)/g, (_, initial = "") => initial.toUpperCase())
  ).join(".");
}
var MACRO = {
  "camelize/1": (name) => camelize(text(name)),
  "underscore/1": (name) => underscore(isAtom(name) ? nameOf(name).replace(/^Elixir\./, "") : text(name))
};
module.exports = { ...module.exports };
