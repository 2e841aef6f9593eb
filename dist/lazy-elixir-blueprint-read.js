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
  readElixirProject: () => readElixirProject
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_project_extra = require("./shared-project-extra.js");
var import_shared_elixir_blueprint_config_files = require("./shared-elixir-blueprint-config-files.js");
var import_shared_elixir_eval_budget = require("./shared-elixir-eval-budget.js");
var import_shared_elixir_stdlib_made_up_root = require("./shared-elixir-stdlib-made-up-root.js");
var import_shared_support_suggest = require("./shared-support-suggest.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_shared_runtime = require("./shared-runtime.js");
var import_node_buffer = require("node:buffer");
var import_node_util = require("node:util");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
var TOP_LEVEL = { aliases: /* @__PURE__ */ new Map(), imports: [], attributes: /* @__PURE__ */ new Map() };
var Scope = class _Scope {
  constructor(machine, lexical = TOP_LEVEL, bindings) {
    this.machine = machine;
    this.lexical = lexical;
    this.bindings = bindings;
  }
  machine;
  lexical;
  bindings;
  child() {
    return new _Scope(this.machine, this.lexical, this.bindings);
  }
  withForms(forms) {
    return new _Scope(this.machine, { ...this.lexical, forms }, this.bindings);
  }
  bind(name, value) {
    this.bindings = { name, value, outer: this.bindings };
    return this;
  }
  /** Looks no further out than `until`. */
  lookUp(name, until) {
    for (let binding = this.bindings; binding && binding !== until; binding = binding.outer) {
      if (binding.name === name) return binding.value;
    }
    return void 0;
  }
  evaluate(node) {
    return this.machine.evaluate(node, this);
  }
  /** Siblings do not see each other's variables, but what follows them does. */
  evaluateAll(nodes) {
    const before = this.bindings;
    const bound = [];
    const values = [];
    for (const node of nodes) {
      values.push(this.machine.evaluate(node, this));
      for (; this.bindings && this.bindings !== before; this.bindings = this.bindings.outer) bound.push(this.bindings);
    }
    for (const { name, value } of bound) this.bind(name, value);
    return values;
  }
};
var Next = class extends import_shared_elixir_eval_budget.Pending {
  constructor(node, scope) {
    super();
    this.node = node;
    this.scope = scope;
  }
  node;
  scope;
  force() {
    return this.scope.evaluate(this.node);
  }
};
function signatureOf(name, arity) {
  return `${name}/${arity}`;
}
function findLocal(signature, { machine, lexical }) {
  const own = lexical.module?.functions.get(signature);
  if (own) return own;
  const kernel = lexical.imports.find(({ module: module2 }) => module2 === "Kernel");
  const builtIn = machine.findModule("Kernel")?.functions.get(signature);
  if (builtIn && (!kernel || kernel.admits(signature))) return builtIn;
  for (const { module: name, admits } of lexical.imports) {
    const module2 = admits(signature) ? machine.findModule(name) : void 0;
    const imported = module2?.functions.get(signature);
    if (imported && !module2?.definition?.privates.has(signature)) return imported;
  }
  return void 0;
}
function callLocal(name, args, scope) {
  return requireLocal(signatureOf(name, args.length), scope)(args);
}
function requireLocal(signature, scope) {
  const callable = findLocal(signature, scope);
  if (callable) return callable;
  const { module: module2, forms } = scope.lexical;
  const name = signature.slice(0, signature.lastIndexOf("/"));
  const choice = (0, import_shared_support_suggest.nearest)(signature, module2?.functions.keys() ?? []) ?? (0, import_shared_support_suggest.nearest)(name, forms?.keys() ?? []);
  const message = `${signature} is not defined, or is outside the supported subset of Elixir`;
  throw new import_shared_elixir_eval_budget.Fault("unsupported", message, choice && `did you mean "${choice}"? If not,`);
}
function requireRemote(machine, target, signature) {
  const name = (0, import_shared_elixir_eval_budget.moduleName)((0, import_shared_elixir_eval_budget.anAtom)(target));
  const module2 = machine.findModule(name);
  const callable = module2?.functions.get(signature);
  if (callable && !module2?.definition?.privates.has(signature)) return callable;
  if (typeof target !== "symbol") throw (0, import_shared_elixir_eval_budget.raised)(`cannot call ${signature} on ${(0, import_shared_elixir_eval_budget.describe)(target)}`);
  if (callable) throw (0, import_shared_elixir_eval_budget.raised)(`${name}.${signature} is private`);
  if (!module2?.definition) throw (0, import_shared_elixir_eval_budget.unsupported)(`${name}.${signature}`);
  throw new import_shared_elixir_eval_budget.Fault("unsupported", `${name}.${signature} is not defined by a plain def in its module`);
}
function capture({ operand }, outer) {
  const scope = outer.child();
  const { left: target, right: count } = (0, import_shared_elixir_eval_budget.operation)(operand, "/") ?? {};
  if (count?.kind === "literal" && typeof count.value === "bigint" && target && slotsOf(target) === 0) {
    const arity2 = Number(count.value);
    if (target.kind === "variable" || target.kind === "call" && target.args.length === 0) {
      const receiver = target.kind === "call" ? target.receiver : void 0;
      return new import_shared_elixir_eval_budget.Fun(arity2, (args) => {
        const inner = withSlots(scope, args);
        const { span } = target;
        const slots = args.map((_, at) => ({ kind: "variable", name: `&${at + 1}`, span }));
        return new Next({ kind: "call", receiver, name: target.name, args: slots, hasParentheses: true, span }, inner);
      });
    }
  }
  const arity = slotsOf(operand);
  if (arity === 0) throw (0, import_shared_elixir_eval_budget.raised)("a capture needs &1, or a name and an arity");
  return new import_shared_elixir_eval_budget.Fun(arity, (args) => new Next(operand, withSlots(scope, args)));
}
function slotOf(node) {
  if (node.kind !== "unary" || node.operator !== "&" || node.operand.kind !== "literal") return void 0;
  return typeof node.operand.value === "bigint" ? Number(node.operand.value) : void 0;
}
function slotsOf(node) {
  return (0, import_shared_elixir_eval_budget.descendants)(node).reduce((most, inner) => Math.max(most, slotOf(inner) ?? 0), 0);
}
function withSlots(outer, args) {
  return args.reduce((scope, value, at) => scope.bind(`&${at + 1}`, value), outer.child());
}
function resolveAlias(node, { module: module2, aliases }) {
  const [first = "", ...rest] = node.segments;
  if (first === "Elixir" && rest.length > 0) return rest.join(".");
  if (first !== "__MODULE__") return [aliases.get(first) ?? first, ...rest].join(".");
  if (!module2) throw (0, import_shared_elixir_eval_budget.unsupported)("__MODULE__ outside a module").at(node);
  return [module2.name, ...rest].join(".");
}
function withAlias(lexical, short, full) {
  return { ...lexical, aliases: new Map(lexical.aliases).set(short, full) };
}
function withImport(lexical, module2, admits = () => true) {
  return { ...lexical, imports: [...lexical.imports.filter((other) => other.module !== module2), { module: module2, admits }] };
}
function asDirective(node) {
  return (0, import_shared_elixir_eval_budget.localCall)(node, "alias", "import", "require");
}
function applyDirective(call2, scope) {
  const [target, settings] = call2.args;
  if (!target) throw (0, import_shared_elixir_eval_budget.raised)(`${call2.name} needs a module`).at(call2);
  const as = (0, import_shared_elixir_eval_budget.keywordsOf)(settings)?.get("as");
  let { lexical } = scope;
  for (const module2 of modulesOf(target, scope)) {
    if (call2.name === "import") lexical = withImport(lexical, module2, filterOf(settings, scope));
    else if (as?.kind === "alias") lexical = withAlias(lexical, as.segments.join("."), module2);
    else if (call2.name === "alias") lexical = withAlias(lexical, module2.slice(module2.lastIndexOf(".") + 1), module2);
  }
  return lexical;
}
function modulesOf(target, scope) {
  if (target.kind !== "aliases") return [(0, import_shared_elixir_eval_budget.moduleName)((0, import_shared_elixir_eval_budget.anAtom)(scope.evaluate(target)))];
  const [base] = modulesOf(target.base, scope);
  return target.items.map((item) => {
    if (item.kind !== "alias") throw (0, import_shared_elixir_eval_budget.raised)("expected a module's name").at(item);
    return [base, ...item.segments].join(".");
  });
}
function filterOf(settings, { machine, lexical }) {
  const lists = (signatures, signature) => (0, import_shared_elixir_eval_budget.keywords)(signatures).some(([name, arity]) => `${(0, import_shared_elixir_eval_budget.nameOf)(name)}/${(0, import_shared_elixir_eval_budget.index)(arity)}` === signature);
  return (signature) => {
    const given = settings ? new Scope(machine, lexical).evaluate(settings) : [];
    const { only, except = [] } = (0, import_shared_elixir_eval_budget.options)(given, "only", "except", "warn");
    if (only === (0, import_shared_elixir_eval_budget.atom)("macros") || lists(except, signature)) return false;
    return only === void 0 || only === (0, import_shared_elixir_eval_budget.atom)("functions") || lists(only, signature);
  };
}
var ESCAPES = {
  0: "\0",
  a: "\x07",
  b: "\b",
  d: "\x7F",
  e: "\x1B",
  f: "\f",
  n: "\n",
  r: "\r",
  s: " ",
  t: "	",
  v: "\v",
  "\n": "",
  "\r\n": ""
};
function piecesOf({ type, children }, code) {
  const inner = type === "sigil" ? children.slice(2).filter((child) => child.type !== "sigil_modifiers") : children;
  const [open, ...rest] = inner.filter((child) => child.type !== ":");
  const close = rest.at(-1);
  const pieces = [];
  let from = open.end;
  for (const child of [...rest.filter((child2) => child2.type === "interpolation"), close]) {
    const raw = code.slice(from, child.start);
    pieces.push(raw.replace(/\\("""|'''|.)/gs, (pair2, next) => next === close.type ? next : pair2));
    if (child !== close) pieces.push(child);
    from = child.end;
  }
  return open.type.length === 3 ? dedent(pieces) : pieces;
}
function dedent(pieces) {
  const last = pieces.at(-1);
  const indentation = new RegExp(`\\n[ \\t]{0,${last.length - last.lastIndexOf("\n") - 1}}`, "g");
  return pieces.map((piece, index2) => {
    if (typeof piece !== "string") return piece;
    const text2 = piece.replace(indentation, "\n");
    return index2 === 0 ? text2.slice(text2.indexOf("\n") + 1) : text2;
  });
}
function unescapeRegex(raw) {
  return raw.replace(/\\(.)/gs, (pair2, next) => "afnrtv\n".includes(next) ? ESCAPES[next] : pair2);
}
function unescapeText(raw) {
  let isValid = true;
  const pattern = /((?:\\x[\da-fA-F]{1,2})+)|\\[ux]\{([\da-fA-F]+)\}|\\u([\da-fA-F]{4})|\\(\r\n|.)/gsu;
  const text2 = raw.replace(pattern, (_, bytes, braced, plain, other) => {
    if (other !== void 0) return ESCAPES[other] ?? other;
    if (bytes !== void 0) {
      const buffer = Buffer.from(
        bytes.split("\\x").slice(1).map((hex) => Number.parseInt(hex, 16))
      );
      isValid &&= Buffer.from(buffer.toString()).equals(buffer);
      return buffer.toString();
    }
    const point = Number.parseInt(braced ?? plain ?? "", 16);
    isValid &&= isCodePoint(point);
    return isValid ? String.fromCodePoint(point) : "";
  });
  return isValid ? text2 : void 0;
}
function isCodePoint(point) {
  return point >= 0 && point <= 1114111 && (point < 55296 || point > 57343);
}
function toText(term) {
  if (typeof term === "string") return term;
  if (typeof term === "bigint") return String(term);
  if (typeof term === "number") return (0, import_shared_elixir_eval_budget.formatFloat)(term);
  if ((0, import_shared_elixir_eval_budget.isAtom)(term)) return term === null ? "" : (0, import_shared_elixir_eval_budget.atomName)(term);
  if ((0, import_shared_elixir_eval_budget.isList)(term)) return chardata(term);
  throw (0, import_shared_elixir_eval_budget.expected)("a value that can become a string", term);
}
function chardata(term) {
  if (!(0, import_shared_elixir_eval_budget.isList)(term)) return (0, import_shared_elixir_eval_budget.text)(term);
  (0, import_shared_elixir_eval_budget.spend)(term.length + 1);
  return joinTexts(term.map((item) => typeof item === "bigint" ? character(item) : chardata(item)));
}
function character(point) {
  if (isCodePoint((0, import_shared_elixir_eval_budget.index)(point))) return String.fromCodePoint((0, import_shared_elixir_eval_budget.index)(point));
  throw (0, import_shared_elixir_eval_budget.expected)("a code point", point);
}
function joinTexts(texts, separator = "") {
  (0, import_shared_elixir_eval_budget.checkTextSize)(texts.reduce((sum, part) => sum + part.length + separator.length, -separator.length));
  return texts.join(separator);
}
function toCharlist(value) {
  (0, import_shared_elixir_eval_budget.checkListSize)(value.length);
  return Array.from(value, (sign) => BigInt(sign.codePointAt(0)));
}
function makeRange(from, to, by) {
  const [first, last] = [(0, import_shared_elixir_eval_budget.integer)(from), (0, import_shared_elixir_eval_budget.integer)(to)];
  if (by === 0n) throw (0, import_shared_elixir_eval_budget.raised)("the step of a range cannot be 0");
  return (0, import_shared_elixir_eval_budget.struct)("Range", { first, last, step: by === void 0 ? first <= last ? 1n : -1n : (0, import_shared_elixir_eval_budget.integer)(by) });
}
function asRange(term) {
  const range = (0, import_shared_elixir_eval_budget.asStruct)(term, "Range");
  if (!range) return void 0;
  return {
    first: (0, import_shared_elixir_eval_budget.integer)(range.field("first")),
    last: (0, import_shared_elixir_eval_budget.integer)(range.field("last")),
    step: (0, import_shared_elixir_eval_budget.integer)(range.field("step"))
  };
}
function makeSet(members2) {
  return (0, import_shared_elixir_eval_budget.struct)("MapSet", { map: import_shared_elixir_eval_budget.TermMap.of(members2.map((member) => [member, []])) });
}
function enumerate(term) {
  if ((0, import_shared_elixir_eval_budget.isList)(term)) return term;
  if (term instanceof import_shared_elixir_eval_budget.TermMap && term.struct === void 0) return (0, import_shared_elixir_eval_budget.toTuples)((0, import_shared_elixir_eval_budget.sortedEntries)(term));
  const set = (0, import_shared_elixir_eval_budget.asStruct)(term, "MapSet");
  if (set) return (0, import_shared_elixir_eval_budget.sortedEntries)((0, import_shared_elixir_eval_budget.map)(set.field("map"))).map(([member]) => member);
  const range = asRange(term);
  if (!range) throw (0, import_shared_elixir_eval_budget.expected)("a list, a map, a set or a range", term);
  const { first, last, step: step2 } = range;
  const length = (last - first) * step2 < 0n ? 0 : Number((last - first) / step2) + 1;
  (0, import_shared_elixir_eval_budget.checkListSize)(length);
  (0, import_shared_elixir_eval_budget.spend)(length);
  return Array.from({ length }, (_, position) => first + BigInt(position) * step2);
}
function isMember(collection, item) {
  const range = asRange(collection);
  if (!range) return enumerate(collection).some((member) => (0, import_shared_elixir_eval_budget.same)(member, item));
  if (typeof item !== "bigint") return false;
  const { first, last, step: step2 } = range;
  return (item - first) * step2 >= 0n && (last - item) * step2 >= 0n && (item - first) % step2 === 0n;
}
function collect(items, into) {
  if ((0, import_shared_elixir_eval_budget.isList)(into)) return into.concat(items);
  if (typeof into === "string") return joinTexts([into, ...items.map(import_shared_elixir_eval_budget.text)]);
  if ((0, import_shared_elixir_eval_budget.asStruct)(into, "MapSet")) return makeSet(enumerate(into).concat(items));
  if (into instanceof import_shared_elixir_eval_budget.TermMap && into.struct === void 0) return into.with(items.map(import_shared_elixir_eval_budget.pair));
  throw (0, import_shared_elixir_eval_budget.expected)("a list, a map, a set or a string to collect into", into);
}
function access(container, key) {
  if (container === null) return void 0;
  if (container instanceof import_shared_elixir_eval_budget.TermMap && container.struct === void 0) return container.get(key);
  if (!(0, import_shared_elixir_eval_budget.isList)(container)) throw (0, import_shared_elixir_eval_budget.expected)("a map or a keyword list before [...]", container);
  const name = (0, import_shared_elixir_eval_budget.anAtom)(key);
  return container.filter(import_shared_elixir_eval_budget.isPair).find((item) => item.items[0] === name)?.items[1];
}
function decodeBytes(bytes) {
  if (!(0, import_node_buffer.isUtf8)(bytes)) throw (0, import_shared_elixir_eval_budget.unsupported)("a binary that is not UTF-8");
  return bytes.toString();
}
function buildBitstring(items, scope) {
  const parts = items.map(segmentOf).map(({ value, type, size }) => {
    const term = scope.evaluate(value);
    if (type === "byte") return Buffer.from([Number(BigInt.asUintN(8, (0, import_shared_elixir_eval_budget.integer)(term)))]);
    const bytes = Buffer.from(type === "utf8" ? character(term) : (0, import_shared_elixir_eval_budget.text)(term));
    const length = size ? (0, import_shared_elixir_eval_budget.amount)(scope.evaluate(size)) : bytes.length;
    if (length > bytes.length) throw (0, import_shared_elixir_eval_budget.raised)(`the string is shorter than ${length} bytes`);
    return bytes.subarray(0, length);
  });
  return decodeBytes(Buffer.from(joinTexts(parts.map((part) => part.toString("latin1"))), "latin1"));
}
function matchBitstring(items, subject, scope, matches2) {
  let rest = Buffer.from(subject);
  for (const { value, type, size } of items.map(segmentOf)) {
    const point = rest.subarray(0, 4).toString().codePointAt(0) ?? 0;
    let length = type === "byte" ? 1 : rest.length;
    if (type === "utf8") length = Buffer.byteLength(String.fromCodePoint(point));
    else if (size) length = (0, import_shared_elixir_eval_budget.amount)(scope.evaluate(size));
    else if (value.kind === "literal" && typeof value.value === "string") length = Buffer.byteLength(value.value);
    const head = rest.subarray(0, length);
    if (head.length < length || !(0, import_node_buffer.isUtf8)(head) && (type === "utf8" || type === "binary" && value.kind === "literal"))
      return false;
    const isIgnored = value.kind === "variable" && value.name.startsWith("_");
    const taken = () => type === "binary" ? decodeBytes(head) : BigInt(type === "utf8" ? point : head.readUint8());
    if (!isIgnored && !matches2(value, taken())) return false;
    rest = rest.subarray(length);
  }
  return rest.length === 0;
}
function segmentOf(item) {
  const typed = (0, import_shared_elixir_eval_budget.operation)(item, "::");
  const value = typed?.left ?? item;
  const isText = value.kind === "interpolation" || value.kind === "literal" && typeof value.value === "string";
  if (!typed) return { value, type: isText ? "binary" : "byte" };
  const sized = (0, import_shared_elixir_eval_budget.operation)(typed.right, "-");
  const type = sized?.left ?? typed.right;
  const size = sized && (sized.right.kind === "literal" ? sized.right : (0, import_shared_elixir_eval_budget.localCall)(sized.right, "size")?.args[0]);
  if (type.kind === "literal" && type.value === 8n && !sized && !isText) return { value, type: "byte" };
  const name = type.kind === "variable" ? type.name : "";
  if (["binary", "bytes"].includes(name) && (size || !sized)) return { value, type: "binary", size };
  if (name === "utf8" && !sized) return { value, type: isText ? "binary" : "utf8" };
  throw (0, import_shared_elixir_eval_budget.unsupported)("a segment other than a byte, utf8, binary or binary-size(n)").at(typed.right);
}
function select(clauses, args, outer) {
  for (const { patterns, guard, body } of clauses) {
    const scope = outer.child();
    if (matchAll(patterns, args, scope) && (!guard || holds(guard, scope))) return new Next(body, scope);
  }
  return void 0;
}
function match(pattern, value, scope) {
  const guarded = (0, import_shared_elixir_eval_budget.operation)(pattern, "when");
  return matchAll([guarded?.left ?? pattern], [value], scope) && (!guarded || holds(guarded.right, scope));
}
function matchAll(patterns, values, scope) {
  return new Matcher(scope).all(patterns, values);
}
function holds(guard, scope) {
  const either = (0, import_shared_elixir_eval_budget.operation)(guard, "when");
  if (either) return holds(either.left, scope) || holds(either.right, scope);
  try {
    return scope.evaluate(guard) === true;
  } catch (error) {
    if (error instanceof import_shared_elixir_eval_budget.Fault && error.kind === "raised") return false;
    throw error;
  }
}
var Matcher = class {
  constructor(scope) {
    this.scope = scope;
    this.before = scope.child();
    this.boundary = scope.bindings;
  }
  scope;
  /** What a pin sees. */
  before;
  boundary;
  all(patterns, values) {
    return patterns.length === values.length && patterns.every((pattern, at) => this.one(pattern, values[at]));
  }
  one(pattern, value) {
    (0, import_shared_elixir_eval_budget.spend)(1);
    switch (pattern.kind) {
      case "variable":
        return this.variable(pattern.name, value);
      case "tuple":
        return value instanceof import_shared_elixir_eval_budget.Tuple && this.all(pattern.items, value.items);
      case "list":
        return (0, import_shared_elixir_eval_budget.isList)(value) && this.list(pattern.items, value);
      case "map":
        return value instanceof import_shared_elixir_eval_budget.TermMap && this.map(pattern, value);
      case "bitstring":
        return typeof value === "string" && matchBitstring(pattern.items, value, this.scope, this.one.bind(this));
      case "binary":
        return this.operation(pattern, value);
      default:
        return (0, import_shared_elixir_eval_budget.same)(this.constant(pattern), value);
    }
  }
  constant(pattern) {
    if (pattern.kind === "unary" && pattern.operator === "^") return this.before.evaluate(pattern.operand);
    if (["variable", "call", "apply", "access", "fn"].includes(pattern.kind)) throw notAPattern(pattern);
    return this.before.evaluate(pattern);
  }
  variable(name, value) {
    if (name === "_") return true;
    const earlier = this.scope.lookUp(name, this.boundary);
    if (earlier !== void 0) return (0, import_shared_elixir_eval_budget.same)(earlier, value);
    this.scope.bind(name, value);
    return true;
  }
  list(items, values) {
    const cons = (0, import_shared_elixir_eval_budget.operation)(items.at(-1), "|");
    if (!cons) return this.all(items, values);
    (0, import_shared_elixir_eval_budget.spend)(values.length >> 7);
    const heads = items.with(-1, cons.left);
    return this.all(heads, values.slice(0, heads.length)) && this.one(cons.right, values.slice(heads.length));
  }
  map({ struct: struct2, pairs }, value) {
    const has2 = (key, pattern) => {
      const found2 = value.get(key);
      return found2 !== void 0 && this.one(pattern, found2);
    };
    if (struct2 && !has2((0, import_shared_elixir_eval_budget.atom)("__struct__"), struct2)) return false;
    return pairs.every(([key, pattern]) => has2(this.constant(key), pattern));
  }
  operation(pattern, value) {
    const { operator: operator2, left, right } = pattern;
    if (operator2 === "=") return this.one(left, value) && this.one(right, value);
    if (operator2 === "<>") {
      const prefix = (0, import_shared_elixir_eval_budget.text)(this.constant(left));
      return typeof value === "string" && value.startsWith(prefix) && this.one(right, value.slice(prefix.length));
    }
    if (operator2 === "++" && left.kind === "list") {
      const { length } = left.items;
      return (0, import_shared_elixir_eval_budget.isList)(value) && this.all(left.items, value.slice(0, length)) && this.one(right, value.slice(length));
    }
    const ends = operator2 === "//" ? (0, import_shared_elixir_eval_budget.operation)(left, "..") : (0, import_shared_elixir_eval_budget.operation)(pattern, "..");
    if (!ends) throw notAPattern(pattern);
    const range = asRange(value);
    if (!range || !this.all([ends.left, ends.right], [range.first, range.last])) return false;
    return operator2 === ".." || this.one(right, range.step);
  }
};
function notAPattern(node) {
  return new import_shared_elixir_eval_budget.Fault("unsupported", "this cannot stand here in a pattern").at(node);
}
function blockCall(call2, ...known) {
  const head = [...call2.args];
  const options2 = (0, import_shared_elixir_eval_budget.keywordsOf)(head.pop()) ?? /* @__PURE__ */ new Map();
  const before = call2.name === "for" || call2.name === "with" ? (0, import_shared_elixir_eval_budget.keywordsOf)(head.at(-1)) : void 0;
  if (before?.size) head.pop();
  for (const [key, value] of before ?? []) options2.set(key, value);
  const body = options2.get("do");
  if (!body) throw (0, import_shared_elixir_eval_budget.raised)(`${call2.name} needs a do block`).at(call2);
  const unknown = [...options2.keys()].find((key) => key !== "do" && !known.includes(key));
  if (unknown) throw (0, import_shared_elixir_eval_budget.unsupported)(`${unknown} in ${call2.name}`).at(call2);
  return { head, body, options: options2 };
}
function soleArgument(call2, args = call2.args) {
  if (args.length !== 1) throw (0, import_shared_elixir_eval_budget.raised)(`${call2.name} takes one argument`).at(call2);
  return args[0];
}
function clausesOf(body) {
  if (body.kind !== "clauses") throw (0, import_shared_elixir_eval_budget.raised)("expected clauses with ->").at(body);
  return body.clauses;
}
function branch(name, body, value, scope) {
  const next = scope.machine.select(clausesOf(body), [value], scope);
  if (!next) throw (0, import_shared_elixir_eval_budget.raised)(`no ${name} clause matches ${(0, import_shared_elixir_eval_budget.describe)(value)}`);
  return next;
}
function conditional(wanted) {
  return (call2, scope) => {
    const { head, body, options: options2 } = blockCall(call2, "else");
    const chosen = (0, import_shared_elixir_eval_budget.isTruthy)(scope.evaluate(soleArgument(call2, head))) === wanted ? body : options2.get("else");
    return chosen ? new Next(chosen, scope.child()) : null;
  };
}
function caseForm(call2, scope) {
  const { head, body } = blockCall(call2);
  return branch("case", body, scope.evaluate(soleArgument(call2, head)), scope);
}
function cond(call2, outer) {
  for (const { patterns, body } of clausesOf(blockCall(call2).body)) {
    const scope = outer.child();
    if ((0, import_shared_elixir_eval_budget.isTruthy)(scope.evaluate(soleArgument(call2, patterns)))) return new Next(body, scope);
  }
  throw (0, import_shared_elixir_eval_budget.raised)("no cond clause is true");
}
function withForm(call2, outer) {
  const { head, body, options: options2 } = blockCall(call2, "else");
  const scope = outer.child();
  for (const step2 of head) {
    const arrow = (0, import_shared_elixir_eval_budget.operation)(step2, "<-");
    const value = scope.evaluate(arrow?.right ?? step2);
    if (!arrow || match(arrow.left, value, scope)) continue;
    const otherwise = options2.get("else");
    return otherwise ? branch("else", otherwise, value, outer) : value;
  }
  return new Next(body, scope);
}
function comprehension(call2, outer) {
  const { head, body, options: options2 } = blockCall(call2, "into", "uniq", "reduce");
  const option = (name) => {
    const node = options2.get(name);
    return node && outer.child().evaluate(node);
  };
  let total = option("reduce");
  const items = [];
  const visit = (position, scope) => {
    const step2 = head[position];
    const generator = (0, import_shared_elixir_eval_budget.operation)(step2, "<-");
    if (generator) {
      for (const item of enumerate(scope.evaluate(generator.right))) {
        const inner = scope.child();
        if (match(generator.left, item, inner)) visit(position + 1, inner);
      }
    } else if (step2) {
      if (step2.kind === "bitstring") throw (0, import_shared_elixir_eval_budget.unsupported)("a bitstring generator").at(step2);
      if ((0, import_shared_elixir_eval_budget.isTruthy)(scope.evaluate(step2))) visit(position + 1, scope);
    } else if (total === void 0) (0, import_shared_elixir_eval_budget.checkListSize)(items.push(scope.evaluate(body)));
    else total = branch("reduce", body, total, scope).force();
  };
  visit(0, outer.child());
  if (total !== void 0) return total;
  const kept = (0, import_shared_elixir_eval_budget.isTruthy)(option("uniq")) ? [...new Map(items.map((item) => [(0, import_shared_elixir_eval_budget.identityOf)(item), item])).values()] : items;
  return collect(kept, option("into") ?? []);
}
function raise({ args: [first, second] }, scope) {
  const exception = first?.kind === "alias" ? resolveAlias(first, scope.lexical) : void 0;
  const detail = exception ? second : first;
  const value = detail ? scope.evaluate(detail) : null;
  const message = (0, import_shared_elixir_eval_budget.isList)(value) ? access(value, (0, import_shared_elixir_eval_budget.atom)("message")) ?? value : value;
  const said = typeof message === "string" ? message.trimEnd() : (0, import_shared_elixir_eval_budget.describe)(message);
  throw (0, import_shared_elixir_eval_budget.raised)(`raised${exception ? ` ${exception}` : ""}${detail ? `: ${said}` : ""}`);
}
function matches(call2, scope) {
  const [pattern, subject, more] = call2.args;
  if (!pattern || !subject || more) throw (0, import_shared_elixir_eval_budget.raised)("match? takes a pattern and a value");
  return match(pattern, scope.evaluate(subject), scope.child());
}
function withPath({ name, args }, scope) {
  const [path, change, more] = args;
  if (!path || !change || more) return callLocal(name, scope.evaluateAll(args), scope);
  const keys = [];
  const rootOf = (node) => {
    if (node.kind === "access") {
      keys.unshift(scope.evaluate(node.key));
      return rootOf(node.target);
    }
    if (node.kind !== "call" || !node.receiver || node.hasParentheses) return node;
    scope.evaluate(node);
    keys.unshift((0, import_shared_elixir_eval_budget.atom)(node.name));
    return rootOf(node.receiver);
  };
  return callLocal(name, [scope.evaluate(rootOf(path)), keys, scope.evaluate(change)], scope);
}
var CONTROL = {
  if: conditional(true),
  unless: conditional(false),
  case: caseForm,
  cond,
  with: withForm,
  for: comprehension,
  raise,
  put_in: withPath,
  update_in: withPath,
  "match?": matches
};
var Draft = class {
  code = "";
  pieces = [];
  /** Adds text that stands at `origin` in the file. */
  copy(text2, origin) {
    this.pieces.push({ at: this.code.length, origin, length: text2.length });
    this.code += text2;
  }
  add(text2) {
    this.code += text2;
  }
  /** Added text counts as the end of the piece before it. */
  originOf(offset) {
    let [low, high] = [0, this.pieces.length];
    while (low < high) {
      const middle = low + high >>> 1;
      if ((this.pieces[middle]?.at ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    const piece = this.pieces[low - 1];
    return piece ? piece.origin + Math.min(offset - piece.at, piece.length) : 0;
  }
};
var BadSyntax = class extends Error {
  constructor(message, at, hint) {
    super(message);
    this.at = at;
    this.hint = hint;
  }
  at;
  hint;
};
var DROPPED = /* @__PURE__ */ new Set(["comment", ",", ";", "\n"]);
var LEAVES = /* @__PURE__ */ new Set(["identifier", "atom", "alias", "keyword", "integer", "quoted_content", "boolean", "nil"]);
function copyTree(root) {
  if (root.hasError) throw firstError(root);
  const cursor = root.walk();
  const copy = (type, depth) => {
    const branch2 = { type, start: cursor.startIndex, end: cursor.endIndex, children: [] };
    if (depth > import_shared_support_limits.LIMITS.elixirNesting) {
      throw new BadSyntax(
        `the code is nested deeper than the limit of ${import_shared_support_limits.LIMITS.elixirNesting}`,
        branch2,
        "give the inner parts names of their own, or split a long pipe in two."
      );
    }
    if (LEAVES.has(type) || !cursor.gotoFirstChild()) return branch2;
    do {
      const childType = cursor.nodeType;
      if (!DROPPED.has(childType)) branch2.children.push(copy(childType, depth + 1));
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return branch2;
  };
  try {
    return copy(cursor.nodeType, 0);
  } finally {
    cursor.delete();
  }
}
function firstError(root) {
  let node = root;
  for (let inner = root; inner; inner = node.children.find((child) => child.hasError)) node = inner;
  const message = node.isMissing ? `syntax error: "${node.type}" is missing` : "syntax error";
  return new BadSyntax(message, { start: node.startIndex, end: node.endIndex });
}
var BRACKETS = /* @__PURE__ */ new Set(["(", ")", "[", "]", "{", "}", "<<", ">>", "#{", "%"]);
var BLOCK_WORDS = /* @__PURE__ */ new Set(["do", "else", "rescue", "catch", "after", "fn", "end"]);
var Converter = class {
  constructor(code, spanOf) {
    this.code = code;
    this.spanOf = spanOf;
  }
  code;
  spanOf;
  convert(branch2) {
    const parts = partsOf(branch2);
    switch (branch2.type) {
      case "source":
      case "block":
      case "body":
      case "interpolation":
        return this.body(branch2, parts);
      case "identifier": {
        const name = this.text(branch2);
        return this.node(
          branch2,
          name === "__MODULE__" ? { kind: "alias", segments: [name] } : { kind: "variable", name }
        );
      }
      case "alias":
        return this.node(branch2, { kind: "alias", segments: this.text(branch2).split(/\s*\.\s*/) });
      case "integer":
        return this.literal(branch2, BigInt(this.text(branch2).replaceAll("_", "")));
      case "float": {
        const value = Number(this.text(branch2).replaceAll("_", ""));
        if (!Number.isFinite(value)) throw new BadSyntax("syntax error: this is not a valid float", branch2);
        return this.literal(branch2, value);
      }
      case "char":
        return this.literal(branch2, BigInt(unescapeText(this.text(branch2).slice(1))?.codePointAt(0) ?? 0));
      case "boolean":
      case "nil":
        return this.literal(branch2, (0, import_shared_elixir_eval_budget.atom)(this.text(branch2)));
      case "atom":
        return this.literal(branch2, (0, import_shared_elixir_eval_budget.atom)(this.text(branch2).slice(1)));
      case "keyword":
        return this.literal(branch2, (0, import_shared_elixir_eval_budget.atom)(this.text(branch2).trimEnd().slice(0, -1)));
      case "string":
      case "charlist":
        return this.quoted(branch2, branch2.type);
      case "quoted_atom":
      case "quoted_keyword":
        return this.quoted(branch2, "atom");
      case "sigil":
        return this.sigil(branch2);
      case "list":
        return this.node(branch2, { kind: "list", items: this.spread(parts) });
      case "keywords":
        return this.node(branch2, { kind: "list", items: this.all(parts) });
      case "pair":
      case "tuple":
        return this.node(branch2, { kind: "tuple", items: this.all(parts) });
      case "bitstring":
        return this.node(branch2, { kind: "bitstring", items: this.all(parts) });
      case "map":
        return this.map(branch2, parts);
      case "operator_identifier":
        return this.node(branch2, { kind: "variable", name: this.text(branch2) });
      case "unary_operator": {
        const [operator2, operand] = parts;
        return this.node(branch2, { kind: "unary", operator: operator2.type, operand: this.convert(operand) });
      }
      case "binary_operator":
        return this.binary(parts);
      case "dot":
        return this.dot(branch2, parts);
      case "call":
        return this.call(parts);
      case "access_call": {
        const [target, key] = this.all(parts);
        return this.node(branch2, { kind: "access", target, key });
      }
      case "anonymous_function":
        return this.node(branch2, { kind: "fn", clauses: parts.map((part) => this.clause(part)) });
      default:
        return this.unsupported(branch2, branch2.type.replaceAll("_", " "));
    }
  }
  text({ start, end }) {
    return this.code.slice(start, end);
  }
  node(extent, shape) {
    return Object.assign(shape, { span: this.spanOf(extent) });
  }
  literal(extent, value) {
    return this.node(extent, { kind: "literal", value });
  }
  unsupported(extent, construct, items = []) {
    return this.node(extent, { kind: "unsupported", construct, items });
  }
  all(branches) {
    return branches.map((branch2) => this.convert(branch2));
  }
  /** Keywords at the end of a list or a map are its own items. */
  spread(branches) {
    return this.all(branches.flatMap((branch2) => branch2.type === "keywords" ? branch2.children : branch2));
  }
  body(extent, parts) {
    if (parts[0]?.type === "stab_clause") {
      return this.node(extent, { kind: "clauses", clauses: parts.map((part) => this.clause(part)) });
    }
    const items = this.all(parts);
    return items.length === 1 ? items[0] : this.node(extent, { kind: "block", items });
  }
  clause(branch2) {
    const arrow = branch2.children.findIndex((child) => child.type === "->");
    const [head, tail] = [branch2.children[arrow - 1], branch2.children[arrow + 1]];
    const [args, , guard] = head?.type === "binary_operator" ? head.children : [head];
    const patterns = args ? this.all(partsOf(args)) : [];
    const body = tail ? this.convert(tail) : this.literal(branch2, null);
    if (guard) return { patterns, guard: this.convert(guard), body };
    const guarded = (0, import_shared_elixir_eval_budget.operation)(patterns.at(-1), "when");
    return guarded ? { patterns: patterns.with(-1, guarded.left), guard: guarded.right, body } : { patterns, body };
  }
  pieces(branch2, read) {
    return piecesOf(branch2, this.code).map((piece) => {
      if (typeof piece !== "string") return this.convert(piece);
      const text2 = read(piece);
      return text2 === void 0 ? this.unsupported(branch2, "a binary that is not UTF-8") : this.literal(branch2, text2);
    });
  }
  quoted(branch2, into) {
    const parts = this.pieces(branch2, unescapeText);
    const [only] = parts;
    if (parts.length > 1 || only?.kind !== "literal" || into === "charlist") {
      return this.node(branch2, { kind: "interpolation", parts, into });
    }
    return into === "atom" ? this.literal(branch2, (0, import_shared_elixir_eval_budget.atom)(only.value)) : only;
  }
  sigil(branch2) {
    const name = this.text(branch2.children[1]);
    const last = branch2.children.at(-1);
    const modifiers = last.type === "sigil_modifiers" ? this.text(last) : "";
    const read = name === "r" ? unescapeRegex : /^[a-z]/.test(name) ? unescapeText : String;
    return this.node(branch2, { kind: "sigil", name, parts: this.pieces(branch2, read), modifiers });
  }
  map(branch2, parts) {
    const struct2 = parts.find((part) => part.type === "struct")?.children[0];
    const content = parts.find((part) => part.type === "map_content")?.children ?? [];
    const [first, ...rest] = content;
    const isUpdate = first?.type === "binary_operator" && first.children[1]?.type === "|";
    const [base, entries] = isUpdate ? [first.children[0], [first.children[2], ...rest]] : [void 0, content];
    const pairs = [];
    for (const entry of entries) {
      const arrow = entry.type === "keywords" ? void 0 : (0, import_shared_elixir_eval_budget.operation)(this.convert(entry), "=>");
      if (arrow) pairs.push([arrow.left, arrow.right]);
      else if (entry.type !== "keywords") return this.unsupported(entry, "a map entry that is not a pair");
      else for (const pair2 of entry.children) pairs.push(this.all(pair2.children));
    }
    return this.node(branch2, {
      kind: "map",
      struct: struct2 && this.convert(struct2),
      base: base && this.convert(base),
      pairs
    });
  }
  binary([leftBranch, sign, rightBranch]) {
    const [left, right, operator2] = [this.convert(leftBranch), this.convert(rightBranch), sign.type];
    if (operator2 === "|>") {
      if (right.kind === "call") return { ...right, args: [left, ...right.args], hasParentheses: true };
      if (right.kind === "apply") return { ...right, args: [left, ...right.args] };
      if (right.kind !== "variable") return this.unsupported(sign, "a pipe into what is not a call", [left, right]);
      return this.node(rightBranch, { kind: "call", name: right.name, args: [left], hasParentheses: true });
    }
    if (operator2 === "in" && leftBranch.type === "unary_operator" && left.kind === "unary") {
      if (left.operator === "not" || left.operator === "!") {
        return this.node(sign, { kind: "binary", operator: "not in", left: left.operand, right });
      }
    }
    return this.node(sign, { kind: "binary", operator: operator2, left, right });
  }
  dot(branch2, [left, , right]) {
    const [base, member] = [this.convert(left), this.convert(right)];
    if (member.kind === "tuple") return this.node(branch2, { kind: "aliases", base, items: member.items });
    if (base.kind !== "alias" || member.kind !== "alias") return this.unsupported(branch2, "a computed alias", [base]);
    return this.node(branch2, { kind: "alias", segments: [...base.segments, ...member.segments] });
  }
  call([target, ...rest]) {
    const list2 = rest.find((part) => part.type === "arguments");
    const block2 = rest.find((part) => part.type === "do_block");
    const args = [...list2 ? this.all(partsOf(list2)) : [], ...block2 ? [this.doBlock(block2)] : []];
    const hasParentheses = list2?.children[0]?.type === "(";
    if (target.type === "identifier") {
      return this.node(target, { kind: "call", name: this.text(target), args, hasParentheses });
    }
    if (target.type !== "dot") return this.unsupported(target, "a call of a call", [this.convert(target), ...args]);
    const [left, , right] = target.children;
    const receiver = this.convert(left);
    if (!right) return this.node(target, { kind: "apply", callee: receiver, args });
    const name = this.text(right).replace(/^["'](.*)["']$/, "$1");
    return this.node(target, { kind: "call", receiver, name, args, hasParentheses });
  }
  doBlock(branch2) {
    const isSection = (part) => part.type.endsWith("_block");
    const items = [branch2, ...branch2.children.filter(isSection)].map((section2) => {
      const key = this.literal(section2, (0, import_shared_elixir_eval_budget.atom)(section2.type.replace("_block", "")));
      const body = this.body(
        section2,
        partsOf(section2).filter((part) => !isSection(part))
      );
      return this.node(section2, { kind: "tuple", items: [key, body] });
    });
    return this.node(branch2, { kind: "list", items });
  }
};
function partsOf({ children }) {
  return children.filter(({ type }) => !BRACKETS.has(type) && !BLOCK_WORDS.has(type));
}
var WORD_OPERATORS = /* @__PURE__ */ new Set(["in", "or", "and", "when", "not", "not in"]);
var RAW_SIGIL = new RegExp(
  ['""', "''", "//", "||", "()", "[]", "{}", "<>"].map(([open, close]) => `~[A-Z]+\\${open}(?:\\\\.|[^\\\\\\n\\${close}])*\\${close}`).join("|"),
  "g"
);
function hideFinalBackslashes(code) {
  return code.replace(RAW_SIGIL, (sigil) => sigil.replace(/\\+(?=.$)/, (run) => "_".repeat(run.length)));
}
function findRepairs(root, code) {
  const repairs = [];
  const visit = (branch2) => {
    if (branch2.type === "call") repairs.push(...rangeTakenForCall(branch2, code));
    if (WORD_OPERATORS.has(branch2.type)) repairs.push(...nameTakenForOperator(branch2, code));
    for (const child of branch2.children) visit(child);
  };
  visit(root);
  return repairs.sort((a, b) => a.at - b.at);
}
function rangeTakenForCall({ children: [target, args] }, code) {
  if (!target || args?.type !== "arguments" || !/^\.\.(?!\.)/.test(code.slice(args.start, args.start + 3))) return [];
  return [
    { at: target.start, text: "(" },
    { at: target.end, text: ")" }
  ];
}
function nameTakenForOperator(operator2, code) {
  const next = code.charAt(operator2.end);
  if (!/[\w?!]/.test(next)) return [];
  const before = code.slice(code.lastIndexOf("\n", operator2.start) + 1, operator2.start);
  if (before.trim() === "") return [{ at: operator2.start, text: ";" }];
  if (/\w/.test(next)) throw new BadSyntax("syntax error", operator2);
  return [];
}
var MOST_REPAIRS = 8;
function parseElixir(parse, file, draft) {
  const drafts = draft ? [draft] : [];
  const originOf = (offset) => drafts.reduceRight((at, step2) => step2.originOf(at), offset);
  const spanOf = ({ start, end }) => ({
    file,
    start: originOf(start),
    end: originOf(end)
  });
  try {
    for (let round = 0; ; round++) {
      const code = drafts.at(-1)?.code ?? file.text;
      const tree = parse(hideFinalBackslashes(code), copyTree, file.path);
      const repairs = findRepairs(tree, code);
      if (!repairs[0]) return new Converter(code, spanOf).convert(tree);
      if (round === MOST_REPAIRS) throw new BadSyntax("syntax error", { start: repairs[0].at, end: repairs[0].at });
      const repaired = new Draft();
      let from = 0;
      for (const { at, text: text2 } of [...repairs, { at: code.length, text: "" }]) {
        repaired.copy(code.slice(from, at), from);
        repaired.add(text2);
        from = at;
      }
      drafts.push(repaired);
    }
  } catch (error) {
    if (!(error instanceof BadSyntax)) throw error;
    throw (0, import_shared_support_problem.configError)(error.message, {
      location: (0, import_shared_elixir_eval_budget.locationOf)({ span: spanOf(error.at) }),
      hint: error.hint ?? (0, import_shared_support_text.loneReturnHint)(file.text) ?? "look here and just before for a missing comma, bracket, quote or `end`."
    });
  }
}
var NOT_CODE = /\?\\?.(?<!\w\?\\?.)|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|#.*/g;
function templateError({ path, text: text2 }, offset, message, hint) {
  return (0, import_shared_support_problem.configError)(message, { location: (0, import_shared_support_problem.locate)(path, text2, offset), hint });
}
function tokenize(file) {
  const { text: text2 } = file;
  const beyond = (0, import_shared_support_limits.matchBeyond)(import_shared_support_limits.LIMITS.tags, /<%/g, text2);
  if (beyond !== void 0) throw (0, import_shared_support_limits.tooMany)("tags", import_shared_support_limits.LIMITS.tags, (0, import_shared_support_problem.locate)(file.path, text2, beyond));
  const tokens = [];
  let from = 0;
  for (let open = text2.indexOf("<%"); open !== -1; open = text2.indexOf("<%", from)) {
    tokens.push(text2.slice(from, open));
    const marker = text2.slice(open + 2, open + 5).match(/^(!--|[%=#/|]?)/)?.[0] ?? "";
    const offset = open + 2 + marker.length;
    if (marker === "%") {
      tokens.push("<%");
      from = offset;
      continue;
    }
    const closer = marker === "!--" ? "--%>" : "%>";
    const close = text2.indexOf(closer, offset);
    if (close === -1)
      throw templateError(
        file,
        open,
        "this tag is never closed",
        `end it with ${closer}, or write <%% for a plain <%.`
      );
    if (marker === "/" || marker === "|")
      throw templateError(file, open, `EEx has no tag <%${marker}`, "use <% or <%=.");
    const code = text2.slice(offset, close);
    if (marker === "" || marker === "=") tokens.push({ role: roleOf(code), prints: marker === "=", code, offset });
    from = close + closer.length;
  }
  return [...tokens, text2.slice(from)];
}
function wordsOf(code) {
  return code.replace(NOT_CODE, (found2) => found2.startsWith("#") ? "" : " _ ").match(/[:.@]?\w+[?!]?(?::(?=\s))?|->|\S/g) ?? [];
}
function roleOf(code) {
  const words = wordsOf(code);
  const last = words.at(-1) ?? "";
  const closes = words.find((word) => !")]}".includes(word)) === "end";
  if (["else", "rescue", "catch", "after"].includes(last)) return "middle";
  if (last === "do") return closes ? "middle" : "start";
  if (last === "->") return !closes && words.lastIndexOf("fn") > words.lastIndexOf("end") ? "start" : "middle";
  return closes ? "end" : "whole";
}
var [BODY, TEXT, PRINT] = ["__eex_body__", "__eex_text__", "__eex_print__"];
var OPEN_BODY = `
${BODY}() do
`;
function parseTemplate(parse, file) {
  const draft = new Draft();
  const texts = [];
  const open = [];
  const tokens = (0, import_shared_support_limits.withinTimeLimit)(
    "reading the template",
    { path: file.path },
    () => tokenize(file),
    "look for a quote that is never closed."
  );
  let isInBody = true;
  draft.add(OPEN_BODY);
  for (const [position, token] of tokens.entries()) {
    if (typeof token === "string") {
      if (isInBody && token !== "") draft.add(`${TEXT}(${texts.push(token) - 1})
`);
      continue;
    }
    const { role, prints, code, offset } = token;
    if (role === "start" || role === "whole") draft.add(prints ? `${PRINT}((` : "(");
    else if (open.length === 0)
      throw templateError(
        file,
        offset,
        "this tag belongs to no block",
        "a block starts with a tag that ends in do or ->."
      );
    else if (isInBody) draft.add("end\n");
    draft.copy(code, offset);
    if (role === "start") open.push(token);
    isInBody = !awaitsClause(token, tokens, position);
    if (role === "start" || role === "middle") draft.add(isInBody ? OPEN_BODY : "\n");
    else draft.add((role === "end" ? open.pop() : token)?.prints ? "\n))\n" : "\n)\n");
  }
  const unclosed = open.pop();
  if (unclosed) throw templateError(file, unclosed.offset, "this block is never closed", "close it with <% end %>.");
  draft.add("end\n");
  return { code: parseElixir(parse, file, draft), texts };
}
function awaitsClause({ role, code }, tokens, position) {
  if (role === "whole" || role === "end" || wordsOf(code).at(-1) === "->") return false;
  let at = position + 1;
  while (typeof tokens[at] === "string") at++;
  const next = tokens[at];
  return next?.role === "middle" && wordsOf(next.code).at(-1) === "->";
}
function renderTemplate({ code, texts }, outer) {
  const forms = {
    [TEXT]: (call2, scope) => texts[(0, import_shared_elixir_eval_budget.index)(scope.evaluate(soleArgument(call2)))] ?? "",
    [PRINT]: (call2, scope) => toText(scope.evaluate(soleArgument(call2))),
    [BODY]: (call2, scope) => joinTexts(
      (0, import_shared_elixir_eval_budget.statementsOf)(blockCall(call2).body).map((statement) => {
        const value = scope.evaluate(statement);
        return (0, import_shared_elixir_eval_budget.localCall)(statement, TEXT, PRINT) ? (0, import_shared_elixir_eval_budget.text)(value) : "";
      })
    )
  };
  return (0, import_shared_elixir_eval_budget.text)(outer.withForms(new Map(Object.entries(forms))).evaluate(code));
}
function finite(value) {
  if (!Number.isFinite(value)) throw (0, import_shared_elixir_eval_budget.raised)("bad argument in arithmetic expression");
  return value;
}
function operator(exact, float2) {
  return (a, b) => typeof a === "bigint" && typeof b === "bigint" ? exact(a, b) : finite(float2(Number((0, import_shared_elixir_eval_budget.numeric)(a)), Number((0, import_shared_elixir_eval_budget.numeric)(b))));
}
var add = operator(
  (a, b) => a + b,
  (a, b) => a + b
);
var subtract = operator(
  (a, b) => a - b,
  (a, b) => a - b
);
var multiply = operator(
  (a, b) => a * b,
  (a, b) => a * b
);
var power = operator((base, exponent) => {
  if (exponent < 0n) return finite(Number(base) ** Number(exponent));
  (0, import_shared_elixir_eval_budget.checkIntegerSize)((String(base < 0n ? -base : base).length - 1) * Number(exponent));
  if (base < -1n || base > 1n) (0, import_shared_elixir_eval_budget.checkIntegerSize)(Number(exponent));
  return base ** exponent;
}, Math.pow);
function divisor(term) {
  if (term === 0n) throw (0, import_shared_elixir_eval_budget.raised)("division by zero");
  return (0, import_shared_elixir_eval_budget.integer)(term);
}
function rounding(round) {
  return (term) => typeof term === "bigint" ? term : BigInt(round(Number((0, import_shared_elixir_eval_budget.numeric)(term))));
}
function sliceBounds(size, from, count) {
  const fromEnd = (position) => position < 0 ? position + size : position;
  if (count !== void 0) {
    const start = Math.max(0, fromEnd((0, import_shared_elixir_eval_budget.index)(from)));
    return { start, end: start + (0, import_shared_elixir_eval_budget.amount)(count), step: 1 };
  }
  const range = asRange(from);
  const isAllowed = range && (range.step > 0n || range.step === -1n && range.first > range.last);
  if (!isAllowed) throw (0, import_shared_elixir_eval_budget.expected)("a range with a positive step", from);
  return {
    start: Math.max(0, fromEnd(Number(range.first))),
    end: Math.max(0, fromEnd(Number(range.last)) + 1),
    step: Math.abs(Number(range.step))
  };
}
function everyNth(items, step2) {
  return items.filter((_, position) => position % step2 === 0);
}
var EMPTY = "the collection is empty";
function mapper(change) {
  if (change === void 0) return (item) => item;
  const callee = (0, import_shared_elixir_eval_budget.fun)(change);
  return (item) => callee.call(item);
}
function tester(test) {
  const callee = mapper(test);
  return (item) => (0, import_shared_elixir_eval_budget.isTruthy)(callee(item));
}
function concat(lists) {
  (0, import_shared_elixir_eval_budget.checkListSize)(lists.reduce((sum, items) => sum + items.length, 0));
  return lists.flat();
}
function zip(lists) {
  const length = lists.reduce((least, items) => Math.min(least, items.length), lists[0]?.length ?? 0);
  (0, import_shared_elixir_eval_budget.spend)(length * lists.length);
  return Array.from({ length }, (_, at) => lists.map((items) => items[at]));
}
function sortBy(items, keyOf, order = (0, import_shared_elixir_eval_budget.atom)("asc")) {
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  if (order instanceof import_shared_elixir_eval_budget.Fun) {
    keyed.sort((later, earlier) => (0, import_shared_elixir_eval_budget.isTruthy)(order.call(earlier.key, later.key)) ? 1 : -1);
  } else if (order === (0, import_shared_elixir_eval_budget.atom)("asc") || order === (0, import_shared_elixir_eval_budget.atom)("desc")) {
    keyed.sort((a, b) => (0, import_shared_elixir_eval_budget.compare)(a.key, b.key) * (order === (0, import_shared_elixir_eval_budget.atom)("asc") ? 1 : -1));
  } else throw (0, import_shared_elixir_eval_budget.unsupported)("sorting by a module");
  return keyed.map(({ item }) => item);
}
function groups(items, keyOf) {
  const found2 = /* @__PURE__ */ new Map();
  for (const item of enumerate(items)) {
    const key = mapper(keyOf)(item);
    (0, import_shared_support_collections.remember)(found2, (0, import_shared_elixir_eval_budget.identityOf)(key), () => [key, []])[1].push(item);
  }
  return [...found2.values()];
}
function runs(items, keyOf) {
  const chunks = [];
  let last;
  for (const item of enumerate(items)) {
    const key = mapper(keyOf)(item);
    if (last === void 0 || !(0, import_shared_elixir_eval_budget.same)(key, last)) chunks.push([]);
    chunks.at(-1)?.push(item);
    last = key;
  }
  return chunks;
}
function chunkEvery(items, count, step2 = count, leftover = []) {
  const [source, size] = [enumerate(items), (0, import_shared_elixir_eval_budget.amount)(count, 1)];
  const chunks = [];
  for (let at = 0; at < source.length; at += (0, import_shared_elixir_eval_budget.amount)(step2, 1)) {
    const chunk = source.slice(at, at + size);
    (0, import_shared_elixir_eval_budget.spend)(chunk.length);
    if (chunk.length === size) chunks.push(chunk);
    else return leftover === (0, import_shared_elixir_eval_budget.atom)("discard") ? chunks : [...chunks, chunk.concat(enumerate(leftover)).slice(0, size)];
  }
  return chunks;
}
function extreme(sign) {
  return (items, keyOf) => {
    const keyed = enumerate(items).map((item) => ({ item, key: mapper(keyOf)(item) }));
    (0, import_shared_elixir_eval_budget.present)(keyed[0], EMPTY);
    return keyed.reduce((best, next) => (0, import_shared_elixir_eval_budget.compare)(next.key, best.key) * sign > 0 ? next : best).item;
  };
}
function splitWhile(items, test) {
  const source = enumerate(items);
  const at = source.findIndex((item) => !tester(test)(item));
  return at === -1 ? [source, []] : [source.slice(0, at), source.slice(at)];
}
function fold(items, second, third, keep) {
  const step2 = (0, import_shared_elixir_eval_budget.fun)(third ?? second);
  let total = third === void 0 ? void 0 : second;
  for (const item of enumerate(items)) {
    total = total === void 0 ? item : step2.call(item, total);
    keep?.push(total);
  }
  return total;
}
function intersperse(items, separator) {
  return items.flatMap((item, at) => at === 0 ? [item] : [separator, item]);
}
var ENUM = {
  "all?/1,2": (items, test) => enumerate(items).every(tester(test)),
  "any?/1,2": (items, test) => enumerate(items).some(tester(test)),
  "at/2,3": (items, position, fallback) => (0, import_shared_elixir_eval_budget.orElse)(enumerate(items).at((0, import_shared_elixir_eval_budget.index)(position)), fallback),
  "chunk_by/2": runs,
  "chunk_every/2,3,4": chunkEvery,
  "concat/1,2": (first, second) => concat((second === void 0 ? enumerate(first) : [first, second]).map(enumerate)),
  "count/1,2": (items, test) => BigInt((test === void 0 ? enumerate(items) : enumerate(items).filter(tester(test))).length),
  "dedup/1": (items) => runs(items).map((run) => run[0]),
  "dedup_by/2": (items, keyOf) => runs(items, keyOf).map((run) => run[0]),
  "drop/2": (items, count) => (0, import_shared_elixir_eval_budget.index)(count) < 0 ? enumerate(items).slice(0, (0, import_shared_elixir_eval_budget.index)(count)) : enumerate(items).slice((0, import_shared_elixir_eval_budget.index)(count)),
  "drop_while/2": (items, test) => splitWhile(items, test)[1],
  "each/2": (items, effect) => {
    for (const item of enumerate(items)) (0, import_shared_elixir_eval_budget.fun)(effect).call(item);
    return (0, import_shared_elixir_eval_budget.atom)("ok");
  },
  "empty?/1": (items) => enumerate(items).length === 0,
  "fetch/2": (items, position) => (0, import_shared_elixir_eval_budget.okOrError)(enumerate(items).at((0, import_shared_elixir_eval_budget.index)(position))),
  "fetch!/2": (items, position) => (0, import_shared_elixir_eval_budget.present)(enumerate(items).at((0, import_shared_elixir_eval_budget.index)(position)), "the index is outside the collection"),
  "filter/2": (items, test) => enumerate(items).filter(tester(test)),
  "find/2,3": (items, second, third) => (0, import_shared_elixir_eval_budget.orElse)(enumerate(items).find(tester(third ?? second)), third === void 0 ? null : second),
  "find_index/2": (items, test) => {
    const at = enumerate(items).findIndex(tester(test));
    return at === -1 ? null : BigInt(at);
  },
  "find_value/2,3": (items, second, third) => {
    for (const item of enumerate(items)) {
      const value = mapper(third ?? second)(item);
      if ((0, import_shared_elixir_eval_budget.isTruthy)(value)) return value;
    }
    return third === void 0 ? null : second;
  },
  "flat_map/2": (items, change) => concat(enumerate(items).map((item) => enumerate(mapper(change)(item)))),
  "frequencies/1": (items) => import_shared_elixir_eval_budget.TermMap.of(groups(items).map(([key, members2]) => [key, BigInt(members2.length)])),
  "frequencies_by/2": (items, keyOf) => import_shared_elixir_eval_budget.TermMap.of(groups(items, keyOf).map(([key, members2]) => [key, BigInt(members2.length)])),
  "group_by/2,3": (items, keyOf, change) => import_shared_elixir_eval_budget.TermMap.of(groups(items, keyOf).map(([key, members2]) => [key, members2.map(mapper(change))])),
  "intersperse/2": (items, separator) => intersperse(enumerate(items), separator),
  "into/2,3": (items, into, change) => collect(enumerate(items).map(mapper(change)), into),
  "join/1,2": (items, separator = "") => joinTexts(enumerate(items).map(toText), (0, import_shared_elixir_eval_budget.text)(separator)),
  "map/2": (items, change) => enumerate(items).map(mapper(change)),
  "map_intersperse/3": (items, separator, change) => intersperse(enumerate(items).map(mapper(change)), separator),
  "map_join/2,3": (items, second, third) => joinTexts(
    enumerate(items).map(mapper(third ?? second)).map(toText),
    third === void 0 ? "" : (0, import_shared_elixir_eval_budget.text)(second)
  ),
  "map_reduce/3": (items, start, step2) => {
    let total = start;
    const mapped = enumerate(items).map((item) => {
      const [value, next] = (0, import_shared_elixir_eval_budget.pair)((0, import_shared_elixir_eval_budget.fun)(step2).call(item, total));
      total = next;
      return value;
    });
    return (0, import_shared_elixir_eval_budget.tuple)(mapped, total);
  },
  "max/1": extreme(1),
  "max_by/2": extreme(1),
  "member?/2": isMember,
  "min/1": extreme(-1),
  "min_by/2": extreme(-1),
  "product/1": (items) => enumerate(items).reduce((total, item) => (0, import_shared_elixir_eval_budget.measured)(multiply(total, item)), 1n),
  "reduce/2,3": (items, second, third) => (0, import_shared_elixir_eval_budget.present)(fold(items, second, third), EMPTY),
  "reduce_while/3": (items, start, step2) => {
    let total = start;
    for (const item of enumerate(items)) {
      const [signal, next] = (0, import_shared_elixir_eval_budget.pair)((0, import_shared_elixir_eval_budget.fun)(step2).call(item, total));
      if ((0, import_shared_elixir_eval_budget.nameOf)(signal) === "halt") return next;
      if ((0, import_shared_elixir_eval_budget.nameOf)(signal) !== "cont") throw (0, import_shared_elixir_eval_budget.expected)(":cont or :halt", signal);
      total = next;
    }
    return total;
  },
  "reject/2": (items, test) => enumerate(items).filter((item) => !tester(test)(item)),
  "reverse/1,2": (items, tail = []) => enumerate(items).toReversed().concat(enumerate(tail)),
  "scan/2,3": (items, second, third) => {
    const totals = [];
    fold(items, second, third, totals);
    return totals;
  },
  "slice/2,3": (items, from, count) => {
    const { start, end, step: step2 } = sliceBounds(enumerate(items).length, from, count);
    return everyNth(enumerate(items).slice(start, end), step2);
  },
  "sort/1,2": (items, order) => sortBy(enumerate(items), mapper(), order),
  "sort_by/2,3": (items, keyOf, order) => sortBy(enumerate(items), mapper(keyOf), order),
  "split/2": (items, count) => (0, import_shared_elixir_eval_budget.tuple)(enumerate(items).slice(0, (0, import_shared_elixir_eval_budget.index)(count)), enumerate(items).slice((0, import_shared_elixir_eval_budget.index)(count))),
  "split_while/2": (items, test) => new import_shared_elixir_eval_budget.Tuple(splitWhile(items, test)),
  "split_with/2": (items, test) => {
    const [passed, failed] = [[], []];
    for (const item of enumerate(items)) (tester(test)(item) ? passed : failed).push(item);
    return (0, import_shared_elixir_eval_budget.tuple)(passed, failed);
  },
  "sum/1": (items) => enumerate(items).reduce((total, item) => add(total, item), 0n),
  "take/2": (items, count) => (0, import_shared_elixir_eval_budget.index)(count) < 0 ? enumerate(items).slice((0, import_shared_elixir_eval_budget.index)(count)) : enumerate(items).slice(0, (0, import_shared_elixir_eval_budget.index)(count)),
  "take_every/2": (items, step2) => everyNth(enumerate(items), (0, import_shared_elixir_eval_budget.amount)(step2)),
  "take_while/2": (items, test) => splitWhile(items, test)[0],
  "to_list/1": enumerate,
  "uniq/1": (items) => groups(items).map(([item]) => item),
  "uniq_by/2": (items, keyOf) => groups(items, keyOf).map(([, members2]) => members2[0]),
  "unzip/1": (items) => (0, import_shared_elixir_eval_budget.tuple)(
    enumerate(items).map((item) => (0, import_shared_elixir_eval_budget.pair)(item)[0]),
    enumerate(items).map((item) => (0, import_shared_elixir_eval_budget.pair)(item)[1])
  ),
  "with_index/1,2": (items, start = 0n) => enumerate(items).map(
    (item, at) => start instanceof import_shared_elixir_eval_budget.Fun ? start.call(item, BigInt(at)) : (0, import_shared_elixir_eval_budget.tuple)(item, BigInt(at + (0, import_shared_elixir_eval_budget.index)(start)))
  ),
  "zip/1,2": (first, second) => zip((second === void 0 ? enumerate(first) : [first, second]).map(enumerate)).map((row) => new import_shared_elixir_eval_budget.Tuple(row)),
  "zip_with/3": (first, second, join2) => zip([enumerate(first), enumerate(second)]).map((row) => (0, import_shared_elixir_eval_budget.fun)(join2).call(...row))
};
function flatten(items, into = []) {
  (0, import_shared_elixir_eval_budget.spend)(items.length + 1);
  for (const item of items) {
    if ((0, import_shared_elixir_eval_budget.isList)(item)) flatten(item, into);
    else into.push(item);
  }
  return into;
}
function wrap(term) {
  if (term === null) return [];
  return (0, import_shared_elixir_eval_budget.isList)(term) ? term : [term];
}
function edit(items, position, change) {
  const item = (0, import_shared_elixir_eval_budget.list)(items).at(position);
  return item === void 0 ? (0, import_shared_elixir_eval_budget.list)(items) : (0, import_shared_elixir_eval_budget.list)(items).toSpliced(position, 1, ...change(item));
}
function keyPosition(items, key, slot) {
  const at = (0, import_shared_elixir_eval_budget.list)(items).findIndex((item) => {
    const other = item instanceof import_shared_elixir_eval_budget.Tuple ? item.items[(0, import_shared_elixir_eval_budget.amount)(slot)] : void 0;
    return other !== void 0 && (0, import_shared_elixir_eval_budget.compare)(other, key) === 0;
  });
  return at === -1 ? (0, import_shared_elixir_eval_budget.list)(items).length : at;
}
var LIST = {
  "delete/2": (items, unwanted) => {
    const at = (0, import_shared_elixir_eval_budget.list)(items).findIndex((item) => (0, import_shared_elixir_eval_budget.same)(item, unwanted));
    return at === -1 ? items : (0, import_shared_elixir_eval_budget.list)(items).toSpliced(at, 1);
  },
  "delete_at/2": (items, position) => edit(items, (0, import_shared_elixir_eval_budget.index)(position), () => []),
  "duplicate/2": (item, times) => {
    (0, import_shared_elixir_eval_budget.checkListSize)((0, import_shared_elixir_eval_budget.amount)(times));
    return Array((0, import_shared_elixir_eval_budget.amount)(times)).fill(item);
  },
  "first/1,2": (items, fallback) => (0, import_shared_elixir_eval_budget.orElse)((0, import_shared_elixir_eval_budget.list)(items)[0], fallback),
  "flatten/1,2": (items, tail = []) => flatten((0, import_shared_elixir_eval_budget.list)(items)).concat((0, import_shared_elixir_eval_budget.list)(tail)),
  "foldl/3": (items, start, step2) => (0, import_shared_elixir_eval_budget.list)(items).reduce((total, item) => (0, import_shared_elixir_eval_budget.fun)(step2).call(item, total), start),
  "foldr/3": (items, start, step2) => (0, import_shared_elixir_eval_budget.list)(items).reduceRight((total, item) => (0, import_shared_elixir_eval_budget.fun)(step2).call(item, total), start),
  "insert_at/3": (items, position, item) => {
    const at = (0, import_shared_elixir_eval_budget.index)(position) < 0 ? Math.max(0, (0, import_shared_elixir_eval_budget.list)(items).length + (0, import_shared_elixir_eval_budget.index)(position) + 1) : (0, import_shared_elixir_eval_budget.index)(position);
    return (0, import_shared_elixir_eval_budget.list)(items).toSpliced(at, 0, item);
  },
  "keydelete/3": (items, key, slot) => edit(items, keyPosition(items, key, slot), () => []),
  "keyfind/3,4": (items, key, slot, fallback) => (0, import_shared_elixir_eval_budget.orElse)((0, import_shared_elixir_eval_budget.list)(items)[keyPosition(items, key, slot)], fallback),
  "keymember?/3": (items, key, slot) => keyPosition(items, key, slot) < (0, import_shared_elixir_eval_budget.list)(items).length,
  "keyreplace/4": (items, key, slot, item) => edit(items, keyPosition(items, key, slot), () => [item]),
  "keysort/2": (items, slot) => sortBy((0, import_shared_elixir_eval_budget.list)(items), (item) => (0, import_shared_elixir_eval_budget.present)((0, import_shared_elixir_eval_budget.elements)(item)[(0, import_shared_elixir_eval_budget.amount)(slot)], "a tuple is too short")),
  "keystore/4": (items, key, slot, item) => (0, import_shared_elixir_eval_budget.list)(items).toSpliced(keyPosition(items, key, slot), 1, item),
  "last/1,2": (items, fallback) => (0, import_shared_elixir_eval_budget.orElse)((0, import_shared_elixir_eval_budget.list)(items).at(-1), fallback),
  "pop_at/2,3": (items, position, fallback) => (0, import_shared_elixir_eval_budget.tuple)(
    (0, import_shared_elixir_eval_budget.orElse)((0, import_shared_elixir_eval_budget.list)(items).at((0, import_shared_elixir_eval_budget.index)(position)), fallback),
    edit(items, (0, import_shared_elixir_eval_budget.index)(position), () => [])
  ),
  "replace_at/3": (items, position, item) => edit(items, (0, import_shared_elixir_eval_budget.index)(position), () => [item]),
  "starts_with?/2": (items, prefix) => (0, import_shared_elixir_eval_budget.same)((0, import_shared_elixir_eval_budget.list)(items).slice(0, (0, import_shared_elixir_eval_budget.list)(prefix).length), prefix),
  "to_atom/1": (items) => (0, import_shared_elixir_eval_budget.atom)(chardata((0, import_shared_elixir_eval_budget.list)(items))),
  "to_string/1": (items) => chardata((0, import_shared_elixir_eval_budget.list)(items)),
  "to_tuple/1": (items) => new import_shared_elixir_eval_budget.Tuple((0, import_shared_elixir_eval_budget.list)(items)),
  "update_at/3": (items, position, change) => edit(items, (0, import_shared_elixir_eval_budget.index)(position), (item) => [(0, import_shared_elixir_eval_budget.fun)(change).call(item)]),
  "wrap/1": wrap,
  "zip/1": (lists) => zip((0, import_shared_elixir_eval_budget.list)(lists).map(import_shared_elixir_eval_budget.list)).map((row) => new import_shared_elixir_eval_budget.Tuple(row))
};
var terms = /* @__PURE__ */ new WeakMap();
function appTerm(app) {
  return (0, import_shared_support_collections.remember)(terms, app, () => {
    const { underscore: underscore2, hyphen, camel } = app.name;
    const extra = [...app.extra].map(
      ([key, { data, native, beneath }]) => (0, import_shared_elixir_eval_budget.tuple)((0, import_shared_elixir_eval_budget.atom)(key), native === void 0 ? overlay(beneath, data) : native)
    );
    return (0, import_shared_elixir_eval_budget.struct)("Uniform.App", {
      name: (0, import_shared_elixir_eval_budget.record)({ underscore: underscore2, hyphen, camel, module: (0, import_shared_elixir_eval_budget.moduleAtom)(camel) }),
      extra,
      internal: (0, import_shared_elixir_eval_budget.record)({ lib: app.libDeps.map(import_shared_elixir_eval_budget.atom), mix: app.packageDeps.map(import_shared_elixir_eval_budget.atom) })
    });
  });
}
function fromData(data) {
  if (typeof data === "number") return Number.isInteger(data) ? BigInt(data) : data;
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map(fromData);
  return import_shared_elixir_eval_budget.TermMap.of(Object.entries(data).map(([key, value]) => [(0, import_shared_elixir_eval_budget.atom)(key), fromData(value)]));
}
function overlay(earlier, data) {
  if (earlier === void 0) return fromData(data);
  if ((0, import_node_util.isDeepStrictEqual)(toData(earlier), data)) return earlier;
  const old = earlier instanceof import_shared_elixir_eval_budget.TermMap ? (0, import_shared_elixir_eval_budget.sortedEntries)(earlier) : (0, import_shared_elixir_eval_budget.isKeywordList)(earlier) && (0, import_shared_elixir_eval_budget.keywords)(earlier);
  if (!old || !(0, import_shared_project_extra.isDataMap)(data)) return fromData(data);
  const entries = Object.entries(data).map(([name, value]) => {
    const [key = (0, import_shared_elixir_eval_budget.atom)(name), term] = old.find(([other]) => keyText(other) === name) ?? [];
    return [key, overlay(term, value)];
  });
  return earlier instanceof import_shared_elixir_eval_budget.TermMap ? import_shared_elixir_eval_budget.TermMap.of(entries) : (0, import_shared_elixir_eval_budget.toTuples)(entries);
}
function toData(term) {
  (0, import_shared_elixir_eval_budget.spend)(1);
  const object = (entries) => Object.fromEntries(firstOfEach(entries).map(([key, value]) => [keyText(key), toData(value)]));
  if (typeof term === "bigint") return Number(term);
  if (typeof term === "symbol") return (0, import_shared_elixir_eval_budget.atomName)(term).replace(/^Elixir\./, "");
  if (term instanceof import_shared_elixir_eval_budget.Fun) return (0, import_shared_elixir_eval_budget.describe)(term);
  if (term instanceof import_shared_elixir_eval_budget.Tuple) return term.items.map(toData);
  if (term instanceof import_shared_elixir_eval_budget.TermMap) return object((0, import_shared_elixir_eval_budget.sortedEntries)(term));
  if (!(0, import_shared_elixir_eval_budget.isList)(term)) return term;
  return term.length > 0 && (0, import_shared_elixir_eval_budget.isKeywordList)(term) ? object((0, import_shared_elixir_eval_budget.keywords)(term)) : term.map(toData);
}
function keyText(key) {
  if (typeof key === "string") return key;
  return (0, import_shared_elixir_eval_budget.isAtom)(key) ? (0, import_shared_elixir_eval_budget.atomName)(key) : (0, import_shared_elixir_eval_budget.describe)(key);
}
function firstOfEach(entries) {
  const firsts = /* @__PURE__ */ new Map();
  for (const entry of entries) (0, import_shared_support_collections.remember)(firsts, entry[0], () => entry);
  return [...firsts.values()];
}
function placeOf(name, source) {
  return (0, import_shared_elixir_eval_budget.descendants)(source).find((node) => node.kind === "literal" && node.value === name) ?? source;
}
function extraOf(values, source) {
  if (!(0, import_shared_elixir_eval_budget.isKeywordList)(values)) throw (0, import_shared_elixir_eval_budget.expected)("a keyword list", values).at(source);
  return new Map(
    firstOfEach((0, import_shared_elixir_eval_budget.keywords)(values)).map(([key, native]) => [
      (0, import_shared_elixir_eval_budget.nameOf)(key),
      {
        data: toData(native),
        native,
        get location() {
          return (0, import_shared_elixir_eval_budget.locationOf)(placeOf(key, source));
        }
      }
    ])
  );
}
function referenceTo(name, source) {
  if (typeof name !== "symbol")
    throw (0, import_shared_elixir_eval_budget.expected)("the name of a dep as an atom, such as :jason", name).at(placeOf(name, source));
  return {
    name: (0, import_shared_elixir_eval_budget.atomName)(name),
    get location() {
      return (0, import_shared_elixir_eval_budget.locationOf)(placeOf(name, source));
    }
  };
}
function referencesTo(names2, source) {
  return wrap(names2).map((name) => referenceTo(name, source));
}
function entriesIn(runtime, path) {
  const scope = new Scope(runtime);
  const matches2 = [];
  const context = [];
  return (0, import_shared_elixir_eval_budget.statementsOf)(runtime.syntaxOf(path)).flatMap((statement) => {
    const directive = asDirective(statement);
    if (directive?.name === "alias") scope.lexical = applyDirective(directive, scope);
    const match2 = (0, import_shared_elixir_eval_budget.operation)(statement, "=");
    if (match2) matches2.push(match2);
    if (match2 || directive) context.push(statement);
    const [own, earlier] = [scope.child(), [...matches2]];
    return nodesIn(statement, "always", scope).flatMap(([node, reach]) => {
      const imported = fileNameOf((0, import_shared_elixir_eval_budget.localCall)(node, "import_config")?.args[0]);
      if (imported !== void 0) return [{ path: import_node_path.posix.join(import_node_path.posix.dirname(path), imported), reach }];
      const pairs = pairsOf(node, earlier);
      if (pairs.size > 0) {
        context.push(statement);
        runtime.files.passages.set(path, wordsOf2(context));
      }
      return [...pairs].map(([name, value]) => ({
        name,
        node: value,
        line: node,
        reach,
        evaluate: () => evaluateAfter(value, earlier, own.child())
      }));
    });
  });
}
function wordsOf2(statements) {
  return statements.flatMap(import_shared_elixir_eval_budget.descendants).map(({ span }) => span.file.text.slice(span.start, span.end)).join("\n");
}
function nodesIn(statement, reach, scope) {
  const call2 = (0, import_shared_elixir_eval_budget.localCall)(statement, "if", "unless");
  const holds2 = call2 && holdsInDev(call2.args[0], scope);
  if (!call2 || holds2 === void 0) {
    return (0, import_shared_elixir_eval_budget.descendants)(statement).map((node) => [node, node === statement || reach === "never" ? reach : "perhaps"]);
  }
  const taken = holds2 === (call2.name === "if") ? "do" : "else";
  return [...(0, import_shared_elixir_eval_budget.keywordsOf)(call2.args[1]) ?? []].flatMap(
    ([section2, body]) => (0, import_shared_elixir_eval_budget.statementsOf)(body).flatMap((inner) => nodesIn(inner, section2 === taken ? reach : "never", scope))
  );
}
function holdsInDev(condition, scope) {
  if (condition?.kind !== "binary" || !isEnvironment(condition.left)) return void 0;
  const isWrittenOut = (0, import_shared_elixir_eval_budget.descendants)(condition.right).every(({ kind }) => kind === "literal" || kind === "list");
  if (!isWrittenOut || !/^([=!]==?|(not )?in)$/.test(condition.operator)) return void 0;
  return (0, import_shared_elixir_eval_budget.isTruthy)(
    scope.evaluate({ ...condition, left: { kind: "literal", value: (0, import_shared_elixir_eval_budget.atom)("dev"), span: condition.span } })
  );
}
function isEnvironment(node) {
  if (node.kind !== "call" || node.args.length > 0) return false;
  const { receiver, name } = node;
  return receiver ? receiver.kind === "alias" && receiver.segments.join(".") === "Mix" && name === "env" : name === "config_env";
}
function fileNameOf(node) {
  const parts = node?.kind === "interpolation" ? node.parts : [node];
  const texts = parts.map((part) => part?.kind === "literal" ? part.value : part && isEnvironment(part) && "dev");
  return texts.every((text2) => typeof text2 === "string") ? texts.join("") : void 0;
}
function pairsOf(node, matches2) {
  const [, key, values] = (0, import_shared_elixir_eval_budget.localCall)(node, "config")?.args ?? [];
  if (key?.kind !== "alias" || key.segments.join(".") !== "Uniform" || !values) return /* @__PURE__ */ new Map();
  const [name] = values.kind === "variable" ? variablesIn(values) : [];
  const bound = matches2.findLast(({ left }) => left.kind === "variable" && left.name === name);
  const pairs = (0, import_shared_elixir_eval_budget.keywordsOf)(bound?.right ?? values);
  if (!pairs) throw (0, import_shared_elixir_eval_budget.unsupported)("a configuration of Uniform that is not written out as keywords").at(values);
  return pairs;
}
function evaluateAfter(node, matches2, scope) {
  const wanted = new Set(variablesIn(node));
  const needed = [];
  for (const match2 of matches2.toReversed()) {
    if (!variablesIn(match2.left).some((name) => wanted.delete(name))) continue;
    needed.unshift(match2);
    for (const name of variablesIn(match2.right)) wanted.add(name);
  }
  for (const match2 of needed) scope.evaluate(match2);
  return scope.evaluate(node);
}
function variablesIn(node) {
  return (0, import_shared_elixir_eval_budget.descendants)(node).flatMap((inner) => inner.kind === "variable" ? inner.name : []);
}
var USUAL = ["config/config.exs", "config/dev.exs"];
function readConfig(runtime) {
  const paths = (0, import_shared_elixir_blueprint_config_files.uniformConfigFiles)(runtime.snapshot);
  const seen = /* @__PURE__ */ new Set();
  const read = (path) => {
    if (seen.has(path) || !(paths.length > 1 ? runtime.snapshot.has(path) : paths.includes(path))) return [];
    seen.add(path);
    return (0, import_shared_elixir_eval_budget.bounded)(path, { path }, () => entriesIn(runtime, path)).flatMap((entry) => {
      if (!("path" in entry)) return [entry];
      const { reach } = entry;
      return read(entry.path).map(
        (inner) => reach === "always" || inner.reach === "never" ? inner : { ...inner, reach }
      );
    });
  };
  const isRun = ({ reach }) => reach !== "never";
  const hasBlueprint = (all) => all.some(({ name }) => name === "blueprint");
  const usual = USUAL.flatMap(read);
  let assignments = usual.filter(isRun);
  if (!hasBlueprint(assignments)) {
    const others = [...usual.filter((one) => !isRun(one)), ...paths.flatMap(read)];
    const { file } = others.find(({ name }) => name === "blueprint")?.node.span ?? {};
    const beside = others.filter(({ node }) => node.span.file === file);
    assignments = [
      ...assignments,
      ...beside.map((one) => isRun(one) ? one : { ...one, reach: "perhaps" })
    ];
  }
  const names2 = (0, import_shared_support_collections.unique)(assignments.map(({ name }) => name));
  return new Map(names2.map((name) => [name, settingOf(assignments, name)]));
}
function settingOf(all, name) {
  const own = all.filter((one) => one.name === name);
  const lastSure = own.findLastIndex(({ reach }) => reach === "always");
  const [first, ...rivals] = own.slice(Math.max(0, lastSure));
  const mayBeUnset = lastSure === -1 && !all.some((one) => one.name === "blueprint" && one.line === first.line);
  return (convert) => (0, import_shared_elixir_eval_budget.bounded)(name, (0, import_shared_elixir_eval_budget.locationOf)((rivals.at(-1) ?? first).node), () => {
    const value = first.evaluate();
    if (mayBeUnset || rivals.some((rival) => !(0, import_shared_elixir_eval_budget.same)(rival.evaluate(), value))) {
      throw (0, import_shared_elixir_eval_budget.unsupported)(`a ${name} that depends on a condition`);
    }
    return convert(value);
  });
}
var KEYS = ["lib_deps", "mix_deps", "extra"];
var SMALL_BYTES = 4096;
function readManifest(runtime, path) {
  const read = () => evaluateManifest(runtime, path, runtime.syntaxOf(path));
  return isPlainData(runtime, path) ? (0, import_shared_elixir_eval_budget.metered)({ path }, read) : (0, import_shared_elixir_eval_budget.bounded)(path, { path }, read);
}
function isPlainData(runtime, path) {
  if ((runtime.snapshot.resolve(path)?.blob.size ?? 0) > SMALL_BYTES) return false;
  return (0, import_shared_elixir_eval_budget.descendants)(runtime.syntaxOf(path)).every(({ kind }) => ["literal", "list", "tuple", "block"].includes(kind));
}
function evaluateManifest(runtime, path, code) {
  const last = (0, import_shared_elixir_eval_budget.statementsOf)(code).at(-1);
  const values = last ? new Scope(runtime).evaluate(code) : [];
  if (!(0, import_shared_elixir_eval_budget.isKeywordList)(values)) {
    const hint = "write one such as [lib_deps: [:money], mix_deps: [:jason]], or [].";
    throw (0, import_shared_elixir_eval_budget.raised)(`a manifest must give a keyword list, not ${(0, import_shared_elixir_eval_budget.describe)(values)}`, hint).at(last ?? code);
  }
  for (const [key] of (0, import_shared_elixir_eval_budget.keywords)(values)) {
    if (KEYS.includes((0, import_shared_elixir_eval_budget.nameOf)(key))) continue;
    const hint = (0, import_shared_support_suggest.didYouMean)((0, import_shared_elixir_eval_budget.nameOf)(key), KEYS, "the keys are lib_deps, mix_deps and extra.");
    throw (0, import_shared_elixir_eval_budget.raised)(`unknown key "${(0, import_shared_elixir_eval_budget.nameOf)(key)}"`, hint).at(placeOf(key, code));
  }
  const read = (key, convert) => convert(access(values, (0, import_shared_elixir_eval_budget.atom)(key)) ?? [], (0, import_shared_elixir_eval_budget.keywordsOf)(last)?.get(key) ?? code);
  return {
    path,
    libDeps: read("lib_deps", referencesTo),
    packageDeps: read("mix_deps", referencesTo),
    extra: read("extra", extraOf)
  };
}
var DEFINERS = ["def", "defp", "defguard", "defguardp", "defdelegate", "defmacro", "defmacrop"];
function defineModule(call2, { machine, lexical: outer }) {
  const [alias] = call2.args;
  if (alias?.kind !== "alias") throw (0, import_shared_elixir_eval_budget.unsupported)("a module with a computed name").at(call2);
  const [first = ""] = alias.segments;
  const parent = first === "__MODULE__" || first === "Elixir" ? void 0 : outer.module?.name;
  const name = parent ? [parent, ...alias.segments].join(".") : resolveAlias(alias, outer);
  const after = parent ? withAlias(outer, first, `${parent}.${first}`) : outer;
  new ModuleReader(machine, name, after).read(call2);
  return after;
}
function isBlueprintUse(node, lexical) {
  const used = (0, import_shared_elixir_eval_budget.localCall)(node, "use")?.args[0];
  return used?.kind === "alias" && ["Uniform.Blueprint", "Uniform"].includes(resolveAlias(used, lexical));
}
var ModuleReader = class {
  constructor(machine, name, outer) {
    this.machine = machine;
    this.name = name;
    this.lexical = { ...outer, module: { name, functions: this.functions }, attributes: /* @__PURE__ */ new Map() };
  }
  machine;
  name;
  functions = /* @__PURE__ */ new Map();
  clauses = /* @__PURE__ */ new Map();
  places = /* @__PURE__ */ new Map();
  privates = /* @__PURE__ */ new Set();
  refused = /* @__PURE__ */ new Map();
  statements = [];
  lexical;
  /** `Module.register_attribute` and its like change what attributes hold. */
  hasComputedAttributes = false;
  read(call2) {
    for (const node of (0, import_shared_elixir_eval_budget.statementsOf)(blockCall(call2).body)) this.statement(node);
    const { name, functions, places, privates, lexical, statements } = this;
    for (const [signature, fault] of this.refused) {
      functions.set(signature, () => {
        throw fault();
      });
    }
    this.machine.register({ name, functions, definition: { node: call2, places, privates, lexical, statements } });
  }
  statement(node) {
    const scope = new Scope(this.machine, this.lexical);
    const [directive, nested, definer] = [
      asDirective(node),
      (0, import_shared_elixir_eval_budget.localCall)(node, "defmodule"),
      (0, import_shared_elixir_eval_budget.localCall)(node, ...DEFINERS)
    ];
    const fields = (0, import_shared_elixir_eval_budget.localCall)(node, "defstruct")?.args[0];
    if (directive) this.lexical = applyDirective(directive, scope);
    else if (nested) this.lexical = defineModule(nested, scope);
    else if (definer) this.define(definer, scope);
    else if (fields) this.functions.set("__struct__/0", () => this.struct(scope.child().evaluate(fields)));
    else if (node.kind === "unary" && node.operator === "@") this.attribute(node.operand, this.hasComputedAttributes);
    else {
      if (isBlueprintUse(node, this.lexical)) {
        this.lexical = withImport(withImport(this.lexical, "Uniform.App"), "Uniform.Modifiers");
      }
      this.statements.push({ node, lexical: this.lexical });
      this.refuseDefinitionsIn(node);
    }
  }
  struct(fields) {
    return (0, import_shared_elixir_eval_budget.struct)(this.name, {}).with(
      (0, import_shared_elixir_eval_budget.list)(fields).map((field) => (0, import_shared_elixir_eval_budget.isAtom)(field) ? [field, null] : (0, import_shared_elixir_eval_budget.pair)(field))
    );
  }
  attribute(node, isComputed) {
    if (node.kind !== "call" || !node.args[0]) return;
    const [expression, scope] = [node.args[0], new Scope(this.machine, this.lexical)];
    const assignments = this.statements.map((statement) => statement.node).filter((other) => (0, import_shared_elixir_eval_budget.operation)(other, "="));
    let known;
    const value = () => {
      if (isComputed) throw (0, import_shared_elixir_eval_budget.unsupported)("an attribute that is set by code in a module's body").at(node);
      if (known === void 0) known = evaluateAfter2(assignments, expression, scope.child());
      return known;
    };
    this.lexical = { ...this.lexical, attributes: new Map(this.lexical.attributes).set(node.name, { node, value }) };
  }
  /** We do not run the code around such a definition, so we cannot tell whether it counts. */
  refuseDefinitionsIn(statement) {
    if (statement.kind !== "call" || (0, import_shared_elixir_eval_budget.localCall)(statement, "deps", "base_files", "modify", "defimpl")) return;
    for (const node of (0, import_shared_elixir_eval_budget.descendants)(statement)) {
      const definer = (0, import_shared_elixir_eval_budget.localCall)(node, ...DEFINERS);
      if (definer) this.refuse(definer, "a function that is defined by code in a module's body");
      if (node.kind === "unary" && node.operator === "@") this.attribute(node.operand, true);
      if (node.kind === "call" && /^(register|put|delete)_attribute$/.test(node.name))
        this.hasComputedAttributes = true;
    }
  }
  refuse(definer, construct) {
    const head = headOf(definer);
    if (!head) return;
    for (let arity = head.required; arity <= head.parameters.length; arity++) {
      this.refused.set(signatureOf(head.name, arity), () => (0, import_shared_elixir_eval_budget.unsupported)(construct).at(definer));
    }
  }
  define(definer, scope) {
    const head = headOf(definer);
    if (!head) return;
    const { name, parameters, guard, required } = head;
    const signature = signatureOf(name, parameters.length);
    (0, import_shared_support_collections.remember)(this.places, signature, () => definer);
    const patterns = parameters.map((parameter) => (0, import_shared_elixir_eval_budget.operation)(parameter, "\\\\")?.left ?? parameter);
    const options2 = (0, import_shared_elixir_eval_budget.keywordsOf)(definer.args[1]);
    const [body, delegate] = [options2?.get("do"), options2?.get("to")];
    const handler = [...options2?.keys() ?? []].find((key) => key !== "do");
    for (let arity = required; arity <= parameters.length; arity++) {
      if (definer.name.endsWith("p")) this.privates.add(signatureOf(name, arity));
      if (arity < parameters.length)
        this.functions.set(signatureOf(name, arity), this.withDefaults(signature, head, scope));
    }
    if (definer.name.startsWith("defmacro")) this.refuse(definer, `the macro ${signature}`);
    else if (delegate) {
      this.functions.set(signature, (args) => {
        const as = options2?.get("as");
        const target = signatureOf((0, import_shared_elixir_eval_budget.nameOf)(as ? scope.evaluate(as) : (0, import_shared_elixir_eval_budget.atom)(name)), args.length);
        return requireRemote(this.machine, scope.evaluate(delegate), target)(args);
      });
    } else if (handler) this.refuse(definer, `${handler} in ${definer.name}`);
    else if (body) this.addClause(signature, { patterns, guard, body });
    else if (guard && definer.name.startsWith("defguard")) this.addClause(signature, { patterns, body: guard });
  }
  addClause(signature, clause) {
    const clauses = (0, import_shared_support_collections.remember)(this.clauses, signature, () => []);
    clauses.push({ clause, lexical: this.lexical });
    this.functions.set(signature, (args) => {
      for (const { clause: clause2, lexical } of clauses) {
        const next = this.machine.select([clause2], args, new Scope(this.machine, lexical));
        if (next) return next;
      }
      const fault = (0, import_shared_elixir_eval_budget.raised)(`no clause of ${this.name}.${signature} matches ${args.map(import_shared_elixir_eval_budget.describe).join(", ")}`);
      throw fault.at(this.places.get(signature) ?? clause.body);
    });
  }
  /** Arguments fill the parameters that have defaults from the left. */
  withDefaults(signature, { parameters, required }, scope) {
    return (args) => {
      const given = [...args];
      let spare = args.length - required;
      const filled2 = parameters.map((parameter) => {
        const fallback = (0, import_shared_elixir_eval_budget.operation)(parameter, "\\\\")?.right;
        return fallback && spare-- <= 0 ? scope.child().evaluate(fallback) : given.shift();
      });
      const callable = this.functions.get(signature);
      if (!callable) throw (0, import_shared_elixir_eval_budget.raised)(`${this.name}.${signature} has a head and no clause`);
      return callable(filled2);
    };
  }
};
function evaluateAfter2(assignments, expression, scope) {
  const namesIn = (root) => (0, import_shared_elixir_eval_budget.descendants)(root).flatMap((node) => node.kind === "variable" ? node.name : []);
  const bound = new Set(assignments.flatMap(namesIn));
  if (namesIn(expression).some((name) => bound.has(name)))
    for (const assignment of assignments) scope.evaluate(assignment);
  return scope.evaluate(expression);
}
function headOf({ args: [written] }) {
  const guarded = (0, import_shared_elixir_eval_budget.operation)(written, "when");
  const head = guarded?.left ?? written;
  if (head?.kind !== "call" && head?.kind !== "variable") return void 0;
  const parameters = head.kind === "call" ? head.args : [];
  const required = parameters.filter((parameter) => !(0, import_shared_elixir_eval_budget.operation)(parameter, "\\\\")).length;
  return { name: head.name, parameters, required, guard: guarded?.right };
}
var WILDCARD = /[*?[{\\]/;
function projectPath(path) {
  const normal = import_node_path2.posix.normalize((0, import_shared_elixir_stdlib_made_up_root.realFolder)(path));
  if (path.startsWith(import_shared_elixir_stdlib_made_up_root.HOME) || /^(\/|\.\.(\/|$))/.test(normal))
    throw (0, import_shared_elixir_eval_budget.unsupported)(`the path "${path}", which leaves the Base Project,`);
  return normal.replace(/\/$/, "").replace(/^\.$/, "");
}
var ProjectFiles = class {
  constructor(snapshot) {
    this.snapshot = snapshot;
  }
  snapshot;
  /** The files whose content has been used. */
  used = /* @__PURE__ */ new Set();
  /** The files of which only some statements have been used, each with the words of those. */
  passages = /* @__PURE__ */ new Map();
  listings = /* @__PURE__ */ new Map();
  expansions = /* @__PURE__ */ new Map();
  read(path) {
    this.used.add(path);
    return this.snapshot.readText(path);
  }
  isFolder(path) {
    return this.namesIn(path).length > 0;
  }
  exists(path) {
    return this.snapshot.has(path) || this.isFolder(path);
  }
  /** The files and folders directly inside `folder`. */
  namesIn(folder) {
    return (0, import_shared_support_collections.remember)(this.listings, folder, () => {
      const from = folder === "" ? 0 : folder.length + 1;
      const nameOf2 = (path) => path.slice(from).split("/", 1)[0];
      return (0, import_shared_support_collections.unique)(this.snapshot.under(folder).map(nameOf2)).sort(import_shared_elixir_eval_budget.compareText);
    });
  }
  /** As `Path.wildcard` has it: folders count, and after the first wildcard no name may start with a dot. */
  wildcard(pattern, matchesDot) {
    return (0, import_shared_support_collections.remember)(this.expansions, `${matchesDot}:${pattern}`, () => {
      const segments = projectPath(pattern).split("/");
      const first = segments.findIndex((segment) => WILDCARD.test(segment));
      if (first === -1) return this.exists(projectPath(pattern)) ? [projectPath(pattern) || "."] : [];
      const children = (folder) => (this.snapshot.has(folder) ? [] : this.namesIn(folder)).filter((name) => matchesDot || !name.startsWith(".")).map((name) => folder === "" ? name : `${folder}/${name}`);
      const below = (folder) => children(folder).flatMap((child) => [child, ...below(child)]);
      let paths = [segments.slice(0, first).join("/")];
      for (const [at, segment] of segments.slice(first).entries()) {
        if (segment === "**") {
          paths = (0, import_shared_support_collections.unique)([...first + at === segments.length - 1 ? [] : paths, ...paths.flatMap(below)]);
        } else {
          const matcher = segmentMatcher(segment);
          paths = paths.flatMap(children).filter((path) => matcher.test(import_node_path2.posix.basename(path)));
        }
      }
      return paths.sort(import_shared_elixir_eval_budget.compareText);
    });
  }
};
function segmentMatcher(segment) {
  let isInBraces = false;
  const source = segment.replace(/\\(.)|\[(\]?[^\]]*)\]|\*+|./gsu, (sign, escaped, set) => {
    if (escaped !== void 0) return (0, import_shared_support_text.escapeRegExp)(escaped);
    if (set !== void 0) return `[${set.replace(/[\\^[\]]/g, "\\$&")}]`;
    if (sign.startsWith("*")) return ".*";
    if (sign === "?") return ".";
    if (sign === "," && isInBraces) return "|";
    if (sign !== (isInBraces ? "}" : "{")) return (0, import_shared_support_text.escapeRegExp)(sign);
    isInBraces = !isInBraces;
    return isInBraces ? "(?:" : ")";
  });
  try {
    return new RegExp(`^${source}$`, "su");
  } catch {
    throw (0, import_shared_elixir_eval_budget.raised)(`bad wildcard "${segment}"`, "a { must be closed before the next /, and a range must run upwards.");
  }
}
function fileForms(files, rules) {
  const form = (kind) => (call2, scope) => {
    const [sources, settings = [], more] = scope.evaluateAll(call2.args);
    if (sources === void 0 || more !== void 0) throw (0, import_shared_elixir_eval_budget.raised)(`${kind} takes a path, and options if any`);
    const { chmod, match_dot } = (0, import_shared_elixir_eval_budget.options)(settings, "chmod", "match_dot");
    const location = (0, import_shared_elixir_eval_budget.locationOf)(call2.args[0] ?? call2);
    for (const source of flatten([sources]).map((path) => projectPath((0, import_shared_elixir_eval_budget.text)(path)))) {
      const common = { source, chmod: (0, import_shared_elixir_eval_budget.isTruthy)(chmod) ? (0, import_shared_elixir_eval_budget.amount)(chmod ?? null) : void 0, location };
      if (kind === "cp_r" || kind === "template") rules.push({ kind, ...common });
      else rules.push({ kind, ...common, paths: expand2(files, source, (0, import_shared_elixir_eval_budget.isTruthy)(match_dot)) });
    }
    return null;
  };
  return ["file", "cp", "cp_r", "template"].map((kind) => [kind, form(kind)]);
}
function expand2(files, source, matchesDot) {
  if (files.snapshot.has(source)) return [source];
  return files.wildcard(source, matchesDot).filter((path) => files.snapshot.has(path));
}
function section(call2, scope, words) {
  scope.withForms(new Map(words)).evaluate(blockCall(call2).body);
  return null;
}
function names(into) {
  return (call2, scope) => {
    const argument = soleArgument(call2);
    for (const reference of referencesTo(scope.evaluate(argument), argument)) into.push(reference);
    return null;
  };
}
var DepsReader = class {
  constructor(files, filters) {
    this.files = files;
    this.filters = filters;
  }
  files;
  filters;
  always = { libDeps: [], packageDeps: [] };
  libs = [];
  packageRules = [];
  read(call2, scope) {
    return section(call2, scope, [
      ...this.words(false),
      ["always", (inner, at) => section(inner, at, this.words(true))]
    ]);
  }
  words(isAlways) {
    const dep = (always, readRules) => (call2, scope) => {
      const [name, block2] = call2.args;
      if (!name) throw (0, import_shared_elixir_eval_budget.raised)(`${call2.name} needs a name`);
      const reference = referenceTo(scope.evaluate(name), name);
      if (isAlways) always.push(reference);
      if (block2 || !isAlways) readRules(reference, call2, scope);
      return null;
    };
    return [
      ["lib", dep(this.always.libDeps, this.lib.bind(this))],
      ["mix", dep(this.always.packageDeps, this.mix.bind(this))]
    ];
  }
  mix(mix, call2, scope) {
    const packageDeps = [];
    if (call2.args[1]) section(call2, scope, [["mix_deps", names(packageDeps)]]);
    this.packageRules.push({ mix, packageDeps });
  }
  lib(lib, call2, scope) {
    const [libDeps, packageDeps, rules] = [[], [], []];
    const filters = {};
    const filter = (key) => [
      key,
      (inner, at) => {
        const argument = soleArgument(inner);
        const written = argument.kind === "list" ? argument.items : [argument];
        const added = written.flatMap(
          (node) => flatten([at.evaluate(node)]).map((pattern) => this.filters.of(pattern, (0, import_shared_elixir_eval_budget.locationOf)(node)))
        );
        filters[key] = [...filters[key] ?? [], ...added];
        return null;
      }
    ];
    const words = [
      ["lib_deps", names(libDeps)],
      ["mix_deps", names(packageDeps)],
      filter("only"),
      filter("except")
    ];
    if (call2.args[1]) section(call2, scope, [...words, ...fileForms(this.files, rules)]);
    const { only, except } = filters;
    this.libs.push({
      lib,
      libDeps,
      packageDeps,
      only: only && (() => only),
      except: except && (() => except),
      files: () => rules
    });
  }
};
var RegexError = class extends Error {
};
function invalid(cause) {
  return new RegexError(`invalid regex: ${cause}`);
}
function unsupported2(construct) {
  return new RegexError(`unsupported in a regex: ${construct}`);
}
var NOT_LF = String.raw`[^\n]`;
var UPPER = String.raw`A-Z\xc0-\xd6\xd8-\xde`;
var LOWER = String.raw`a-z\xaa\xb5\xba\xdf-\xf6\xf8-\xff`;
var WIDE_BLANKS = String.raw`\u1680\u180e\u2000-\u200a\u202f\u205f\u3000`;
var SETS = /* @__PURE__ */ new Map([
  ["alnum", [`0-9${UPPER}${LOWER}`, String.raw`\p{L}\p{N}`]],
  ["alpha", [UPPER + LOWER, String.raw`\p{L}`]],
  ["ascii", [String.raw`\x00-\xff`]],
  ["blank", [String.raw`\t `, String.raw`\t \xa0${WIDE_BLANKS}`]],
  ["cntrl", [String.raw`\x00-\x1f\x7f-\x9f`]],
  ["digit", ["0-9", String.raw`\p{Nd}`]],
  ["graph", [String.raw`!-~\xa0-\xff`, null]],
  ["lower", [LOWER, String.raw`\p{Ll}`]],
  ["print", [String.raw` -~\xa0-\xff`, null]],
  [
    "punct",
    [String.raw`!-\/:-@\[-\x60{-~\xa0-\xa9\xab-\xb4\xb6-\xb9\xbb-\xbf\xd7\xf7`, String.raw`\p{P}$+<=>\^\x60|~`]
  ],
  ["space", [String.raw`\t-\r `, String.raw`\t-\r\x85\u180e\p{Z}`]],
  ["upper", [UPPER, String.raw`\p{Lu}`]],
  ["word", [`0-9_${UPPER}${LOWER}`, String.raw`_\p{L}\p{N}`]],
  ["xdigit", ["0-9A-Fa-f"]],
  ["\\h", [String.raw`\t \xa0`, String.raw`\t \xa0${WIDE_BLANKS}`]],
  ["\\v", [String.raw`\n-\r\x85`, String.raw`\n-\r\x85\u2028\u2029`]]
]);
var ESCAPED_SETS = { d: "digit", s: "space", w: "word", h: "\\h", v: "\\v" };
var CATEGORY = /^(?:C[cfno]?|L[lmotu]?|M[cen]?|N[dlo]?|P[cdefios]?|S[ckmo]?|Z[lps]?|Any)$/;
var SCRIPT = /^(?:Arabic|Cyrillic|Devanagari|Greek|Han|Hangul|Hebrew|Hiragana|Katakana|Latin|Thai)$/;
var LAST_CASED = 125251;
function posixSet(name, isNegated, alphabet) {
  const set = SETS.get(name);
  if (!set) throw invalid(`[:${name}:] is no POSIX class`);
  const members2 = alphabet === "code point" && set[1] !== void 0 ? set[1] : set[0];
  if (members2 === null) throw unsupported2(`[:${name}:] with the u flag`);
  return { members: members2, isNegated };
}
function escapedSet(letter, alphabet) {
  const lower = letter.toLowerCase();
  return posixSet(ESCAPED_SETS[lower], letter !== lower, alphabet);
}
function propertySet(name, isNegated, alphabet) {
  const property = name === "L&" ? "LC" : CATEGORY.test(name) ? name : SCRIPT.test(name) && `Script=${name}`;
  if (!property || alphabet === "unit") throw unsupported2(`the property \\p{${name}}`);
  return { members: `\\p{${property}}`, isNegated };
}
function classSource(ranges, sets, isNegated) {
  const [only] = ranges;
  if (only && only[0] === only[1] && ranges.length === 1 && sets.length === 0 && !isNegated) return escapeCode(only[0]);
  const included = rangesSource(ranges) + sets.map((set) => set.isNegated ? "" : set.members).join("");
  const excluded = sets.filter((set) => set.isNegated).map((set) => set.members);
  if (excluded.length === 0) return `[${isNegated ? "^" : ""}${included}]`;
  if (excluded.length === 1 && included === "") return `[${isNegated ? "" : "^"}${excluded[0]}]`;
  const choices = [`[${included}]`, ...excluded.map((members2) => `[^${members2}]`)];
  return `(?:(?${isNegated ? "!" : "="}${choices.join("|")})[^])`;
}
function withOtherCases(ranges, alphabet) {
  const found2 = casedLetters(alphabet).match(new RegExp(`[${rangesSource(ranges)}]`, "giu")) ?? [];
  const codes = found2.map((letter) => letter.codePointAt(0));
  const added = codes.filter((code) => !ranges.some(([first, last]) => first <= code && code <= last));
  return [...ranges, ...added.map((code) => [code, code])];
}
var letters = /* @__PURE__ */ new Map();
function casedLetters(alphabet) {
  return (0, import_shared_support_collections.remember)(letters, alphabet, () => {
    const codes = Array.from({ length: alphabet === "code point" ? LAST_CASED + 1 : 256 }, (_, code) => code);
    return codes.map((code) => String.fromCodePoint(code)).join("").replace(new RegExp("\\P{Changes_When_Casemapped}+", "gu"), "");
  });
}
function rangesSource(ranges) {
  return ranges.map(([first, last]) => escapeCode(first) + (first === last ? "" : `-${escapeCode(last)}`)).join("");
}
function escapeCode(code) {
  const character2 = String.fromCodePoint(code);
  if (/[A-Za-z]/.test(character2)) return character2;
  return code > 65535 ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, "0")}`;
}
function translate(pattern, target) {
  const slots = [0];
  let slotCount = 0;
  const emit = (part) => {
    switch (part.kind) {
      case "character":
        return part.source;
      case "line break":
        return `(?:\\r\\n|(?!\\r\\n)[${escapedSet("v", target.alphabet).members}])`;
      case "anchor":
        return anchorSource(part.anchor, target);
      case "reference":
        if (!target.keepsCaptures) throw unsupported2("a backreference in a fence's comment mark");
        return `(?:\\${slots[part.group]})`;
      case "sequence":
        return part.items.map(emit).join("");
      case "choice":
        return `(?:${part.items.map(emit).join("|")})`;
      case "capture":
        if (!target.keepsCaptures) return emit(part.body);
        slots[part.group] = ++slotCount;
        return `(${emit(part.body)})`;
      case "atomic": {
        if (!target.keepsCaptures)
          throw unsupported2("an atomic group or a possessive quantifier in a fence's comment mark");
        const slot = ++slotCount;
        return `(?:(?=(${emit(part.body)}))\\${slot})`;
      }
      case "look":
        return `(?${part.isBehind ? "<" : ""}${part.isNegated ? "!" : "="}${emit(part.body)})`;
      case "repeat":
        return repeatSource(emit(part.body), part);
    }
  };
  return { source: emit(pattern), slots };
}
function repeatSource(body, { min, max, isLazy }) {
  if (min === 0 && max === 1) return isLazy ? `(?:|${body})` : `(?:${body}|)`;
  return `${body}{${min},${max === Infinity ? "" : max}}${isLazy ? "?" : ""}`;
}
function anchorSource(anchor, { alphabet, crEndsLine, isAscii }) {
  const lineEnd = crEndsLine ? "[\\r\\n]" : "\\n";
  const word = `[${escapedSet("w", alphabet).members}]`;
  switch (anchor) {
    case "start":
      return "^";
    case "end":
      return "$";
    case "last line end":
      return crEndsLine ? "(?=\\r?\\n?$)" : "(?=\\n?$)";
    case "line start":
      return `(?:^|(?<=${lineEnd})(?!$))`;
    case "line end":
      return `(?=${lineEnd}|$)`;
    case "boundary":
      return isAscii ? "\\b" : `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
    case "no boundary":
      return isAscii ? "\\B" : `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
  }
}
function childrenOf(pattern) {
  if ("items" in pattern) return pattern.items;
  return "body" in pattern ? [pattern.body] : [];
}
function partsOf2(pattern) {
  return [pattern, ...childrenOf(pattern).flatMap(partsOf2)];
}
function lengthOf(pattern) {
  switch (pattern.kind) {
    case "character":
      return [1, 1];
    case "line break":
      return [1, 2];
    case "anchor":
    case "look":
      return [0, 0];
    case "reference":
      return [0, Infinity];
    case "sequence":
      return pattern.items.map(lengthOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case "choice":
      return pattern.items.map(lengthOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    case "capture":
    case "atomic":
      return lengthOf(pattern.body);
    case "repeat": {
      const [min, max] = lengthOf(pattern.body);
      return [min * pattern.min, max && pattern.max && max * pattern.max];
    }
  }
}
function requireSameMeaning(pattern, keepsCaptures) {
  for (const part of partsOf2(pattern)) {
    if (part.kind === "look" && part.isBehind) checkLookbehind(part.body);
    if (part.kind === "repeat" && part.max > 1) checkLoop(part, keepsCaptures);
  }
  checkReferences(pattern, /* @__PURE__ */ new Set());
}
function checkLookbehind(body) {
  const lengths = childrenOf(body).map(lengthOf);
  if (lengths.some(([min, max]) => min !== max)) throw invalid("a lookbehind has no fixed length");
  for (const part of partsOf2(body)) {
    if (part.kind === "repeat" && part.min === 0 && lengthOf(part)[1] === 0)
      throw unsupported2("an empty repetition in a lookbehind");
    if (part.kind === "atomic") throw unsupported2("an atomic group or a possessive quantifier in a lookbehind");
    if (part.kind === "reference") throw unsupported2("a backreference in a lookbehind");
    if (part.kind === "repeat" && groupsIn(part).length > 0) throw unsupported2("a repeated capture in a lookbehind");
  }
}
function checkLoop({ min, max, body }, keepsCaptures) {
  if (min !== max && lengthOf(body)[0] === 0) throw unsupported2("a repeated group that can match nothing, as in (a*)+");
  const certain = certainGroups(body);
  if (keepsCaptures && groupsIn(body).some((group) => !certain.includes(group))) {
    throw unsupported2("a capture that only some rounds of a repetition set, as in (?:(a)|b)+; write (?:...) for it");
  }
}
function checkReferences(pattern, before) {
  if (pattern.kind === "reference" && !before.has(pattern.group)) {
    throw unsupported2(`a backreference to group ${pattern.group}, which may be unset there`);
  }
  const set = new Set(before);
  for (const child of childrenOf(pattern)) {
    checkReferences(child, set);
    if (pattern.kind === "sequence") for (const group of certainGroups(child)) set.add(group);
  }
}
function certainGroups(pattern) {
  const maySkip = pattern.kind === "choice" && pattern.items.length > 1 || pattern.kind === "repeat" && pattern.min === 0 || pattern.kind === "look" && pattern.isNegated;
  const inner = maySkip ? [] : childrenOf(pattern).flatMap(certainGroups);
  return pattern.kind === "capture" ? [pattern.group, ...inner] : inner;
}
function groupsIn(pattern) {
  return partsOf2(pattern).flatMap((part) => part.kind === "capture" ? [part.group] : []);
}
var Matcher2 = class {
  constructor({ pattern, groupCount, namesLineEnd }, target, isFirstLineOnly) {
    this.target = target;
    this.isFirstLineOnly = isFirstLineOnly;
    ({ source: this.source, slots: this.slots } = translate(pattern, target));
    this.flags = groupCount > 0 ? "du" : "u";
    this.search = new RegExp(this.source, `${this.flags}g`);
    const lookbehinds = partsOf2(pattern).flatMap((part) => part.kind === "look" && part.isBehind ? [part.body] : []);
    this.reach = 2 * lookbehinds.reduce((sum, body) => sum + lengthOf(body)[1], 2);
    this.skipsLfOfCrlf = target.crEndsLine && (!namesLineEnd || startsAtLineStart(pattern));
  }
  target;
  isFirstLineOnly;
  source;
  slots;
  flags;
  search;
  nonEmpty = /* @__PURE__ */ new Map();
  /** More than the pattern can see behind the start of a match, in string indices. */
  reach;
  skipsLfOfCrlf;
  *matches(text2) {
    for (let from = 0; from <= text2.length; ) {
      const match2 = this.find(text2, from);
      if (!match2?.[0]) return;
      yield match2;
      const [start, end] = match2[0];
      const longer = end === from ? this.findNonEmptyAt(text2, from) : void 0;
      if (longer) yield longer;
      from = longer?.[0]?.[1] ?? (end > start ? end : this.after(text2, end));
    }
  }
  find(text2, from) {
    this.search.lastIndex = from;
    for (let found2 = this.search.exec(text2); found2; found2 = this.search.exec(text2)) {
      const { index: index2 } = found2;
      if (this.isFirstLineOnly && (this.target.crEndsLine ? /[\r\n]/ : /\n/).test(text2.slice(from, index2))) break;
      const isInsideCrlf = this.skipsLfOfCrlf && index2 > from && text2.startsWith("\r\n", index2 - 1);
      if (!isInsideCrlf && !isInsidePair(text2, index2)) return this.matchOf(found2, 0);
      this.search.lastIndex = index2 + 1;
    }
    return void 0;
  }
  /** JavaScript cannot ask for a match that is not empty, but it can for one that ends past a known offset. */
  findNonEmptyAt(text2, start) {
    const cut = Math.max(start - this.reach, 0);
    const before = [...text2.slice(cut, start)].length;
    const regex = (0, import_shared_support_collections.remember)(
      this.nonEmpty,
      before,
      () => new RegExp(`${this.source}(?<=[^]{${before + 1}})`, `${this.flags}y`)
    );
    regex.lastIndex = start - cut;
    const found2 = regex.exec(text2.slice(cut));
    return found2 ? this.matchOf(found2, cut) : void 0;
  }
  after(text2, offset) {
    const isDouble = this.target.crEndsLine && text2.startsWith("\r\n", offset) || isInsidePair(text2, offset + 1);
    return offset + (isDouble ? 2 : 1);
  }
  matchOf(found2, shift) {
    const spans = found2.indices ?? [[found2.index, found2.index + found2[0].length]];
    return this.slots.map((slot) => {
      const span = spans[slot];
      return span && [span[0] + shift, span[1] + shift];
    });
  }
};
function isInsidePair(text2, index2) {
  return (text2.codePointAt(index2 - 1) ?? 0) > 65535;
}
function startsAtLineStart(pattern) {
  if (pattern.kind === "anchor") return pattern.anchor === "line start" || pattern.anchor === "start";
  if (pattern.kind === "choice") return pattern.items.every(startsAtLineStart);
  if (pattern.kind === "look" && (pattern.isBehind || pattern.isNegated)) return false;
  if (pattern.kind === "repeat" && pattern.min === 0) return false;
  const [first] = childrenOf(pattern);
  return first !== void 0 && startsAtLineStart(first);
}
var Cursor = class {
  constructor(source, dialect) {
    this.dialect = dialect;
    this.source = dialect.alphabet === "byte" ? Buffer.from(source).toString("latin1") : source;
  }
  dialect;
  /** Whether a CR or LF was written out, which changes where PCRE tries a match. */
  namesLineEnd = false;
  source;
  offset = 0;
  get isAtEnd() {
    return this.offset >= this.source.length;
  }
  sees(text2) {
    return this.source.startsWith(text2, this.offset);
  }
  skip(text2) {
    const isThere = this.sees(text2);
    if (isThere) this.offset += text2.length;
    return isThere;
  }
  /** `sticky` needs the `y` flag. */
  peek(sticky) {
    sticky.lastIndex = this.offset;
    return sticky.exec(this.source) ?? void 0;
  }
  take(sticky) {
    const match2 = this.peek(sticky);
    this.offset += match2?.[0].length ?? 0;
    return match2;
  }
  next() {
    const isWide = this.dialect.alphabet === "code point";
    const code = isWide ? this.source.codePointAt(this.offset) : this.source.charCodeAt(this.offset);
    this.offset += code > 65535 ? 2 : 1;
    return code;
  }
  /** The characters up to `\E` or the end, once `\Q` has been read. */
  quoted() {
    const codes = [];
    while (!this.isAtEnd && !this.skip("\\E")) codes.push(this.next());
    return codes;
  }
  /** Notes a character that the pattern names. */
  literal(code) {
    this.namesLineEnd ||= code === 10 || code === 13;
    return code;
  }
};
var CONTROLS = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 };
function readEscape(cursor) {
  const { alphabet } = cursor.dialect;
  if (cursor.isAtEnd) throw invalid("it ends in a backslash");
  const letter = cursor.take(/[dswhv]/iy)?.[0];
  if (letter) return escapedSet(letter, alphabet);
  const property = cursor.take(/([pP])(?:\{(\^?)([\w&]+)\}|([A-Z]))/y);
  if (property) {
    const [, sign, caret, name, initial] = property;
    return propertySet(name ?? initial, sign === "P" !== (caret === "^"), alphabet);
  }
  const code = readCode(cursor);
  if (code === void 0) {
    const unknown = cursor.peek(/[A-Za-z0-9]/y);
    if (unknown) throw unsupported2(`the escape \\${unknown[0]}`);
    return cursor.next();
  }
  const isCharacter = alphabet === "code point" ? code <= 1114111 && (code < 55296 || code > 57343) : code <= 255;
  if (isCharacter) return code;
  const range = alphabet === "code point" ? "is no character" : "needs the u flag";
  throw invalid(`\\x{${code.toString(16)}} ${range}`);
}
function readCode(cursor) {
  const control = cursor.take(/[abtnfre]/y)?.[0];
  if (control) return CONTROLS[control];
  const hex = cursor.take(/x(?:\{([\dA-Fa-f]+)\}|(?!\{)([\dA-Fa-f]{0,2}))/y);
  if (hex) return Number.parseInt(`0${hex[1] ?? hex[2]}`, 16);
  const octal = cursor.take(/o\{([0-7]+)\}|([0-7]{1,3})/y);
  if (octal) return Number.parseInt(`0${octal[1] ?? octal[2]}`, 8);
  const key = cursor.take(/c([ -~])/y)?.[1];
  return key === void 0 ? void 0 : key.toUpperCase().charCodeAt(0) ^ 64;
}
var HYPHEN = 45;
var POSIX_FORM = /\[([:.=])(\^?)((?:\\[\]\\]|\\(?![\]\\])|(?!\[\1)[^\]\\])*?)\1\]/y;
function parseClass(cursor, ignoresCase) {
  const stray = cursor.peek(POSIX_FORM);
  if (stray) throw invalid(`${stray[0]} stands outside a class`);
  cursor.skip("[");
  const isNegated = cursor.skip("^");
  const members2 = [];
  do
    members2.push(...readMembers(cursor, ignoresCase));
  while (!cursor.skip("]"));
  const ranges = [];
  const sets = [];
  const codeOf = (member) => cursor.literal(member === "-" ? HYPHEN : member);
  for (let index2 = 0; index2 < members2.length; index2++) {
    const first = members2[index2];
    if (typeof first === "object") {
      sets.push(first);
      continue;
    }
    if (members2[index2 + 1] === "-" && index2 + 2 < members2.length) index2 += 2;
    const last = members2[index2];
    if (typeof last === "object") throw invalid("a range in a class ends in a set of characters");
    if (codeOf(last) < codeOf(first)) throw invalid("a range in a class is out of order");
    ranges.push([codeOf(first), codeOf(last)]);
  }
  return classSource(ignoresCase ? withOtherCases(ranges, cursor.dialect.alphabet) : ranges, sets, isNegated);
}
function readMembers(cursor, ignoresCase) {
  if (cursor.isAtEnd) throw invalid("a [ is never closed");
  const posix5 = cursor.take(POSIX_FORM);
  if (posix5) {
    const [form, mark, caret, name = ""] = posix5;
    if (mark !== ":" || !/^[a-z]+$/.test(name)) throw unsupported2(`the class ${form}`);
    const isAnyLetter = ignoresCase && (name === "upper" || name === "lower");
    return [posixSet(isAnyLetter ? "alpha" : name, caret === "^", cursor.dialect.alphabet)];
  }
  if (cursor.sees("\\Q\\E")) throw unsupported2("an empty \\Q\\E in a class");
  if (cursor.skip("\\Q")) return cursor.quoted();
  if (cursor.skip("-")) return ["-"];
  return [cursor.skip("\\") ? readEscape(cursor) : cursor.next()];
}
var MOST_DEPTH = 250;
var MOST_REPEATS = 65535;
var GROUP_NAME = /^[A-Za-z_]\w{0,31}$/;
var QUANTIFIER = /[*+?]|\{(\d+)(,(\d*))?\}/y;
var ANCHORS = {
  A: "start",
  z: "end",
  Z: "last line end",
  b: "boundary",
  B: "no boundary"
};
var REFUSED_GROUPS = [
  [/\?\(/y, "a conditional group"],
  [/\?\|/y, "a branch reset"],
  [/\?(?:R|[+-]?\d+|&|P>)/y, "recursion"],
  [/\*[A-Z:]\w*/y, "a verb"],
  [/\?.?/sy, "the group"]
];
function parsePattern(source, flags, dialect) {
  return new Parser(new Cursor(source, dialect), new Set(flags)).parse();
}
var Parser = class {
  constructor(cursor, flags) {
    this.cursor = cursor;
    this.flags = flags;
  }
  cursor;
  flags;
  groupNames = /* @__PURE__ */ new Map();
  groupCount = 0;
  depth = 0;
  parse() {
    const pattern = this.choice();
    if (!this.cursor.isAtEnd) throw invalid("a ) closes no group");
    return {
      pattern,
      groupCount: this.groupCount,
      groupNames: this.groupNames,
      namesLineEnd: this.cursor.namesLineEnd
    };
  }
  choice() {
    const items = [this.sequence()];
    while (this.cursor.skip("|")) items.push(this.sequence());
    return { kind: "choice", items };
  }
  sequence() {
    const { cursor } = this;
    const items = [];
    for (this.skipIgnored(); !cursor.isAtEnd && !cursor.sees("|") && !cursor.sees(")"); this.skipIgnored()) {
      const stray = cursor.peek(QUANTIFIER);
      if (stray) throw invalid(`${stray[0]} has nothing to repeat`);
      const atoms = cursor.skip("\\Q") ? cursor.quoted().map((code) => this.literal(code)) : this.atom();
      const last = atoms.pop();
      for (const atom2 of atoms) items.push(atom2);
      if (last) items.push(last.kind === "anchor" ? last : this.repeated(last));
    }
    return { kind: "sequence", items };
  }
  skipIgnored() {
    const { cursor } = this;
    const spacing = cursor.dialect.crEndsLine ? /[\t-\r ]+|#[^\r\n]*/y : /[\t-\r ]+|#[^\n]*/y;
    while (cursor.take(/\(\?#[^)]*\)|(?:\\Q)?\\E/y) || this.flags.has("x") && cursor.take(spacing)) ;
  }
  repeated(body) {
    const { cursor } = this;
    this.skipIgnored();
    const quantifier = cursor.take(QUANTIFIER);
    if (!quantifier) return body;
    const [sign, from, comma, to] = quantifier;
    const min = Number(from ?? (sign === "+" ? 1 : 0));
    const max = sign === "?" ? 1 : from && !comma ? min : Number(to || Infinity);
    if (min > MOST_REPEATS || Number(to) > MOST_REPEATS) throw invalid(`${sign} repeats too often`);
    if (min > max) throw invalid(`the numbers in ${sign} are out of order`);
    if (body.kind === "look") throw unsupported2("a quantifier on a lookahead or lookbehind");
    if (this.flags.has("x")) cursor.take(/[\t-\r ]+/y);
    if (cursor.skip("+")) return { kind: "atomic", body: { kind: "repeat", min, max, isLazy: false, body } };
    return { kind: "repeat", min, max, isLazy: cursor.skip("?") !== this.flags.has("U"), body };
  }
  /** A change of flags gives no atom. */
  atom() {
    const { cursor, flags } = this;
    if (cursor.skip("(")) return this.group();
    if (cursor.skip("\\")) return [this.escape()];
    if (cursor.sees("[")) return [{ kind: "character", source: parseClass(cursor, flags.has("i")) }];
    if (cursor.skip(".")) return [flags.has("s") ? { kind: "character", source: "[^]" } : this.notLineEnd()];
    if (cursor.skip("^")) return [{ kind: "anchor", anchor: flags.has("m") ? "line start" : "start" }];
    if (cursor.skip("$")) return [{ kind: "anchor", anchor: flags.has("m") ? "line end" : "last line end" }];
    return [this.literal(cursor.next())];
  }
  literal(code) {
    const ranges = [[this.cursor.literal(code), code]];
    const cases = this.flags.has("i") ? withOtherCases(ranges, this.cursor.dialect.alphabet) : ranges;
    return { kind: "character", source: classSource(cases, [], false) };
  }
  notLineEnd() {
    if (this.cursor.dialect.crEndsLine) throw unsupported2("\\N, or a dot after (?-s), with the s flag");
    return { kind: "character", source: NOT_LF };
  }
  escape() {
    const { cursor } = this;
    const anchor = ANCHORS[cursor.take(/[AzZbB]/y)?.[0] ?? ""];
    if (anchor) return { kind: "anchor", anchor };
    if (cursor.skip("R")) return { kind: "line break" };
    if (cursor.take(/N(?!\{(?!\d+(?:,\d*)?\}))/y)) return this.notLineEnd();
    const number = Number(cursor.peek(/[1-9]\d*/y)?.[0]);
    const reference = number < 8 || number <= this.groupCount ? cursor.take(/(\d+)/y) : cursor.take(/g(-?\d+)|g\{(-?\d+|\w+)\}|k(?:<(\D\w*)>|'(\D\w*)'|\{(\D\w*)\})/y);
    if (reference) return this.reference(reference.slice(1).join(""));
    const escaped = readEscape(cursor);
    if (typeof escaped === "number") return this.literal(escaped);
    return { kind: "character", source: classSource([], [escaped], false) };
  }
  reference(label) {
    const number = /^-?\d+$/.test(label) ? Number(label) : this.groupNames.get(label);
    const group = number !== void 0 && number < 0 ? this.groupCount + 1 + number : number;
    if (!group || group < 0 || group > this.groupCount) {
      throw unsupported2(`a backreference to group ${label}, which does not come before it`);
    }
    if (this.flags.has("i")) throw unsupported2("a backreference that ignores case");
    return { kind: "reference", group };
  }
  group() {
    const { cursor } = this;
    const reference = cursor.take(/\?P=(\D\w*)\)/y);
    if (reference) return [this.reference(reference[1])];
    const options2 = cursor.take(/\?([imsxU]*)(?:-([imsxU]*))?([:)])/y);
    if (options2) {
      const [, on = "", off = "", end] = options2;
      const flags = new Set([...this.flags, ...on].filter((flag) => !off.includes(flag)));
      if (end === ":") return [this.body(flags)];
      this.flags = flags;
      return [];
    }
    if (cursor.skip("?>")) return [{ kind: "atomic", body: this.body() }];
    const look = cursor.take(/\?(<?)([=!])/y);
    if (look) return [{ kind: "look", isBehind: look[1] === "<", isNegated: look[2] === "!", body: this.body() }];
    return [this.capture()];
  }
  capture() {
    const group = ++this.groupCount;
    const named = this.cursor.take(/\?(?:P?<([^>]*)>|'([^']*)')/y);
    if (named) {
      const name = named.slice(1).join("");
      if (!GROUP_NAME.test(name)) throw invalid(`"${name}" cannot be the name of a group`);
      if (this.groupNames.has(name)) throw invalid(`two groups have the name "${name}"`);
      this.groupNames.set(name, group);
    } else {
      for (const [start, construct] of REFUSED_GROUPS) {
        const refused2 = this.cursor.peek(start);
        if (refused2) throw unsupported2(`${construct} "(${refused2[0]}"`);
      }
    }
    return { kind: "capture", group, body: this.body() };
  }
  body(flags = this.flags) {
    if (++this.depth > MOST_DEPTH) throw invalid("groups are nested too deeply");
    const outerFlags = this.flags;
    this.flags = flags;
    const body = this.choice();
    if (!this.cursor.skip(")")) throw invalid("a ( is never closed");
    this.flags = outerFlags;
    this.depth--;
    return body;
  }
};
var MISJUDGED = {
  ".": ["\\R"],
  "\\R": [".", "\\s", "\\S"],
  "\\S": ["\\h", "\\v", "\\R"],
  "\\w": ["\\p{P}", "\\p{Pc}"],
  "\\p{P}": ["\\w"],
  "\\p{Pc}": ["\\w"],
  "\\s": ["\\p{Cf}"],
  "\\p{Cf}": ["\\s"]
};
var NEGATED_PROPERTY = /^\[\^\\p\{[^}]+\}\]$/;
var OPTIONAL_ATOMIC = "an optional group that is atomic or possessive";
function refuseMisjudgedRepeats(whole2, alphabet) {
  const names2 = /* @__PURE__ */ new Map([[NOT_LF, "."]]);
  for (const property of ["P", "Pc", "Cf"]) names2.set(`[\\p{${property}}]`, `\\p{${property}}`);
  for (const letter of alphabet === "byte" ? "sShv" : "sw") {
    names2.set(classSource([], [escapedSet(letter, alphabet)], false), `\\${letter}`);
  }
  const nameOf2 = (pattern) => {
    if (pattern.kind === "line break") return "\\R";
    return pattern.kind === "character" ? names2.get(pattern.source) ?? pattern.source : void 0;
  };
  const visit = (pattern, next) => {
    switch (pattern.kind) {
      case "sequence":
        return pattern.items.reduceRight((following, item) => visit(item, following), next);
      case "choice":
        return (0, import_shared_support_collections.unique)(pattern.items.flatMap((item) => visit(item, next)));
      case "capture":
        return visit(pattern.body, next);
      case "look":
        visit(pattern.body, []);
        return [];
      case "atomic": {
        const first = visit(pattern.body, []);
        if (lengthOf(pattern)[0] > 0) return first;
        return (0, import_shared_support_collections.unique)([...first, ...next, ...partsOf2(pattern).some(isOptionalGroup) ? [OPTIONAL_ATOMIC] : []]);
      }
      case "repeat": {
        const name = pattern.min < pattern.max ? nameOf2(pattern.body) : void 0;
        if (name) for (const following of next) checkPair(name, following);
        return (0, import_shared_support_collections.unique)([...visit(pattern.body, next), ...pattern.min === 0 ? next : []]);
      }
      default: {
        const name = nameOf2(pattern);
        return name ? [name] : [];
      }
    }
  };
  visit(whole2, []);
}
function isOptionalGroup(pattern) {
  return pattern.kind === "repeat" && pattern.min === 0 && pattern.body.kind !== "character";
}
function checkPair(repeated, next) {
  const refuse = (pair2) => {
    throw unsupported2(`${pair2}, which Erlang's PCRE matches wrongly`);
  };
  if (next === OPTIONAL_ATOMIC) refuse(`a repetition before ${next}`);
  if (MISJUDGED[repeated]?.includes(next)) refuse(`a repeated ${repeated} before ${next}`);
  if (repeated !== next && NEGATED_PROPERTY.test(repeated) && NEGATED_PROPERTY.test(next)) {
    refuse("a repeated negated property before another");
  }
}
function subjectOf(text2, alphabet) {
  const isAscii = Buffer.byteLength(text2) === text2.length;
  if (isAscii || alphabet !== "byte") return { text: text2, isAscii, indexAt: (offset) => offset };
  const bytes = Buffer.from(text2);
  let [at, index2] = [0, 0];
  const indexAt = (offset) => {
    if (unitsStartedBy(bytes[offset]) === 0) {
      throw new RegexError("the regex matches only a part of a character's bytes; add the u flag");
    }
    while (at < offset) index2 += unitsStartedBy(bytes[at++]);
    while (at > offset) index2 -= unitsStartedBy(bytes[--at]);
    return index2;
  };
  return { text: bytes.toString("latin1"), isAscii, indexAt };
}
function unitsStartedBy(byte = 0) {
  if (byte >= 240) return 2;
  return byte >= 128 && byte < 192 ? 0 : 1;
}
var LONGEST_SOURCE = 65536;
var compiled = /* @__PURE__ */ new Map();
function compileRegex(source, flags) {
  const unknown = /[^imsxUuf]/u.exec(flags);
  if (unknown) throw invalid(`"${unknown[0]}" is not one of the flags i, m, s, x, U, u and f`);
  return (0, import_shared_support_collections.remember)(compiled, `${flags}/${source}`, () => withinEngineLimits(() => compile(source, flags)));
}
function toJavaScriptSource(source) {
  const dialect = { alphabet: "unit", crEndsLine: false };
  const { pattern } = parsePattern(source, "", dialect);
  requireSameMeaning(pattern, false);
  return translate(pattern, { ...dialect, keepsCaptures: false, isAscii: false }).source;
}
function compile(source, flags) {
  if (source.length > LONGEST_SOURCE) throw unsupported2("a pattern this large");
  const dialect = { alphabet: flags.includes("u") ? "code point" : "byte", crEndsLine: flags.includes("s") };
  const parsed2 = parsePattern(source, flags, dialect);
  requireSameMeaning(parsed2.pattern, true);
  refuseMisjudgedRepeats(parsed2.pattern, dialect.alphabet);
  const matchers = /* @__PURE__ */ new Map();
  const scan2 = (text2, limit) => {
    const { text: subject, isAscii, indexAt } = subjectOf(text2, dialect.alphabet);
    const target = { ...dialect, keepsCaptures: true, isAscii };
    const matcher = (0, import_shared_support_collections.remember)(matchers, isAscii, () => new Matcher2(parsed2, target, flags.includes("f")));
    const matches2 = [];
    for (const match2 of matcher.matches(subject)) {
      matches2.push(isAscii ? match2 : match2.map((span) => span && [indexAt(span[0]), indexAt(span[1])]));
      if (matches2.length >= limit) break;
    }
    return matches2;
  };
  return {
    source,
    flags,
    groupNames: parsed2.groupNames,
    scan: (text2, limit = Infinity) => limit > 0 ? withinEngineLimits(() => scan2(text2, limit)) : []
  };
}
function withinEngineLimits(work) {
  try {
    return work();
  } catch (error) {
    const isLimit = error instanceof Error && /too large|too many captures|stack (?:overflow|size)/i.test(error.message);
    throw isLimit ? unsupported2("a pattern this large, or this much backtracking") : error;
  }
}
var compiled2 = /* @__PURE__ */ new Map();
function translating(work) {
  try {
    return work();
  } catch (error) {
    throw error instanceof RegexError ? new import_shared_elixir_eval_budget.Fault("unsupported", error.message) : error;
  }
}
function makeRegex(source, flags = "") {
  if ((0, import_shared_elixir_eval_budget.isList)(flags)) throw (0, import_shared_elixir_eval_budget.unsupported)("a list of options for a regex");
  const regex = (0, import_shared_elixir_eval_budget.struct)("Regex", { source: (0, import_shared_elixir_eval_budget.text)(source), opts: (0, import_shared_elixir_eval_budget.text)(flags) });
  regexOf(regex);
  return regex;
}
function regexOf(term) {
  const regex = (0, import_shared_elixir_eval_budget.asStruct)(term, "Regex");
  if (!regex) throw (0, import_shared_elixir_eval_budget.expected)("a regex", term);
  const [source, flags] = [(0, import_shared_elixir_eval_budget.text)(regex.field("source")), (0, import_shared_elixir_eval_budget.text)(regex.field("opts"))];
  return (0, import_shared_support_collections.remember)(compiled2, `${flags}/${source}`, () => translating(() => compileRegex(source, flags)));
}
function scan(regex, subject, limit) {
  const matches2 = translating(() => regexOf(regex).scan((0, import_shared_elixir_eval_budget.text)(subject), limit));
  (0, import_shared_elixir_eval_budget.spend)(matches2.length);
  return matches2;
}
function regexMatches(regex, subject) {
  return scan(regex, subject, 1).length > 0;
}
function groupText(subject, group) {
  return group ? subject.slice(group[0], group[1]) : "";
}
function namesOf(regex) {
  return [...regexOf(regex).groupNames.keys()].sort(import_shared_elixir_eval_budget.compareText);
}
function chosenGroups(regex, match2, choice) {
  const named = (name) => match2[regexOf(regex).groupNames.get(name) ?? -1];
  if ((0, import_shared_elixir_eval_budget.isList)(choice)) {
    return choice.map(
      (key) => typeof key === "bigint" ? match2[Number(key)] : named((0, import_shared_elixir_eval_budget.isAtom)(key) ? (0, import_shared_elixir_eval_budget.nameOf)(key) : (0, import_shared_elixir_eval_budget.text)(key))
    );
  }
  const all = match2.slice(0, match2.findLastIndex((group) => group !== void 0) + 1);
  const choices = {
    all,
    first: all.slice(0, 1),
    all_but_first: all.slice(1),
    all_names: namesOf(regex).map(named),
    none: []
  };
  const groups2 = new Map(Object.entries(choices)).get((0, import_shared_elixir_eval_budget.nameOf)(choice));
  if (!groups2) throw (0, import_shared_elixir_eval_budget.expected)("a choice of groups", choice);
  return groups2;
}
function captures(regex, subject, settings, limit) {
  const { capture: capture2 = (0, import_shared_elixir_eval_budget.atom)("all"), return: form } = (0, import_shared_elixir_eval_budget.options)(settings, "capture", "return");
  const whole2 = (0, import_shared_elixir_eval_budget.text)(subject);
  const bytes = (part) => BigInt(Buffer.byteLength(part));
  const show = (group) => {
    if (form !== (0, import_shared_elixir_eval_budget.atom)("index")) return groupText(whole2, group);
    return group ? (0, import_shared_elixir_eval_budget.tuple)(bytes(whole2.slice(0, group[0])), bytes(groupText(whole2, group))) : (0, import_shared_elixir_eval_budget.tuple)(-1n, 0n);
  };
  return scan(regex, subject, limit).map((match2) => chosenGroups(regex, match2, capture2).map(show));
}
function regexReplace(regex, subject, replacement, settings = []) {
  const whole2 = (0, import_shared_elixir_eval_budget.text)(subject);
  const isGlobal = (0, import_shared_elixir_eval_budget.options)(settings, "global").global !== false;
  const expand3 = (match2) => {
    const group = (number) => groupText(whole2, match2[number]);
    if (replacement instanceof import_shared_elixir_eval_budget.Fun) {
      return chardata(replacement.call(...Array.from({ length: replacement.arity }, (_, number) => group(number))));
    }
    return (0, import_shared_elixir_eval_budget.text)(replacement).replace(
      /\\(?:\\|(\d+)|g\{(\d+)\})/g,
      (_, plain, braced) => plain ?? braced ? group(Number(plain ?? braced)) : "\\"
    );
  };
  const pieces = [];
  let from = 0;
  for (const match2 of scan(regex, subject, isGlobal ? void 0 : 1)) {
    const [start, end] = match2[0];
    pieces.push(whole2.slice(from, start), expand3(match2));
    from = end;
  }
  return joinTexts([...pieces, whole2.slice(from)]);
}
function partsLimit(parts = (0, import_shared_elixir_eval_budget.atom)("infinity")) {
  return parts === (0, import_shared_elixir_eval_budget.atom)("infinity") ? Infinity : (0, import_shared_elixir_eval_budget.amount)(parts, 1);
}
function regexSplit(regex, subject, settings = []) {
  const {
    parts,
    trim,
    on = (0, import_shared_elixir_eval_budget.atom)("first"),
    include_captures
  } = (0, import_shared_elixir_eval_budget.options)(settings, "parts", "trim", "on", "include_captures");
  const [whole2, trims] = [(0, import_shared_elixir_eval_budget.text)(subject), (0, import_shared_elixir_eval_budget.isTruthy)(trim)];
  const pieces = [];
  if (whole2 === "") return trims ? [] : [""];
  let [from, left] = [0, partsLimit(parts)];
  for (const group of scan(regex, subject).flatMap((match2) => chosenGroups(regex, match2, on))) {
    if (left === 1) break;
    if (!group || group[0] < from) continue;
    if (!trims || group[0] > from) {
      pieces.push(whole2.slice(from, group[0]));
      left--;
    } else if ((0, import_shared_elixir_eval_budget.isTruthy)(include_captures)) left--;
    if ((0, import_shared_elixir_eval_budget.isTruthy)(include_captures)) pieces.push(groupText(whole2, group));
    from = group[1];
  }
  return trims && from === whole2.length ? pieces : [...pieces, whole2.slice(from)];
}
var REGEX = {
  "compile/1,2": (source, flags) => (0, import_shared_elixir_eval_budget.tuple)(import_shared_elixir_eval_budget.OK, makeRegex(source, flags)),
  "compile!/1,2": makeRegex,
  "escape/1": (subject) => (0, import_shared_elixir_eval_budget.text)(subject).replace(/[.^$*+?()[\]{}|#\-\\\t\n\v\f\r ]/g, "\\$&"),
  "match?/2": regexMatches,
  "named_captures/2": (regex, subject) => {
    const [values] = captures(regex, subject, [(0, import_shared_elixir_eval_budget.tuple)((0, import_shared_elixir_eval_budget.atom)("capture"), namesOf(regex))], 1);
    return values ? import_shared_elixir_eval_budget.TermMap.of(namesOf(regex).map((name, at) => [name, (0, import_shared_elixir_eval_budget.list)(values)[at]])) : null;
  },
  "names/1": namesOf,
  "opts/1": (regex) => regexOf(regex).flags,
  "replace/3,4": regexReplace,
  "run/2,3": (regex, subject, settings = []) => captures(regex, subject, settings, 1)[0] ?? null,
  "scan/2,3": (regex, subject, settings = []) => captures(regex, subject, settings),
  "source/1": (regex) => regexOf(regex).source,
  "split/2,3": regexSplit
};
var tools;
function withTools(lent, work) {
  tools = lent;
  try {
    return work();
  } finally {
    tools = void 0;
  }
}
function appOf(term) {
  const app = (0, import_shared_elixir_eval_budget.asStruct)(term, "Uniform.App");
  if (!app) throw (0, import_shared_elixir_eval_budget.expected)("the app", term);
  return app;
}
function ejectFences(file, app, prefix, suffix = null) {
  if (!tools) throw (0, import_shared_elixir_eval_budget.unsupported)("eject_fences outside modify");
  appOf(app);
  const source = (pattern) => translating(() => toJavaScriptSource((0, import_shared_elixir_eval_budget.text)(pattern)));
  return tools.applyFences((0, import_shared_elixir_eval_budget.text)(file), {
    prefix: source(prefix),
    suffix: suffix === null ? void 0 : source(suffix)
  });
}
var UNIFORM_LIBRARY = {
  "Uniform.App": {
    "depends_on?/3": (app, category, name) => {
      if (!["lib", "mix"].includes((0, import_shared_elixir_eval_budget.nameOf)(category))) throw (0, import_shared_elixir_eval_budget.expected)(":lib or :mix", category);
      return (0, import_shared_elixir_eval_budget.list)((0, import_shared_elixir_eval_budget.map)(appOf(app).field("internal")).field((0, import_shared_elixir_eval_budget.nameOf)(category))).includes(name);
    }
  },
  "Uniform.Modifiers": { "code_fences/3,4": ejectFences, "eject_fences/3,4": ejectFences }
};
function readModifier(call2, outer, filters) {
  const [pattern, given] = call2.args;
  if (!pattern || !given) throw (0, import_shared_elixir_eval_budget.raised)("modify takes a path or a regex, and a function");
  const code = (0, import_shared_elixir_eval_budget.keywordsOf)(call2.args.at(-1))?.has("do") ? olderForm(call2) : given;
  const location = (0, import_shared_elixir_eval_budget.locationOf)(call2);
  const files = filters.of(outer.evaluate(pattern), (0, import_shared_elixir_eval_budget.locationOf)(pattern));
  const scope = outer.child();
  return (app) => ({
    files,
    location,
    apply: (text2, tools2) => withTools(
      tools2,
      () => (0, import_shared_elixir_eval_budget.bounded)(`modify on ${tools2.path}`, location, () => {
        const modifier = (0, import_shared_elixir_eval_budget.fun)(scope.child().evaluate(code));
        const result = modifier.arity === 1 ? modifier.call(text2) : modifier.call(text2, appTerm(app));
        if (typeof result !== "string") throw (0, import_shared_elixir_eval_budget.expected)(`the new text of ${tools2.path} from modify`, result);
        return result;
      })
    )
  });
}
function olderForm(call2) {
  const { head, body } = blockCall(call2);
  return { kind: "fn", clauses: [{ patterns: head.slice(1), body }], span: call2.span };
}
function perPath(files, what, location, work) {
  const results = /* @__PURE__ */ new Map();
  const folders = /* @__PURE__ */ new Set();
  const workAhead = (folder) => {
    if (folders.has(folder)) return;
    folders.add(folder);
    try {
      for (const name of files.namesIn(folder === "." ? "" : folder)) {
        const path = folder === "." ? name : `${folder}/${name}`;
        if (files.snapshot.has(path)) results.set(path, work(path));
      }
    } catch (error) {
      if (!(0, import_shared_elixir_eval_budget.asFault)(error) && !(error instanceof import_shared_support_problem.UserError)) throw error;
    }
  };
  return (path) => (0, import_shared_support_collections.remember)(
    results,
    path,
    () => (0, import_shared_elixir_eval_budget.bounded)(what, location, () => {
      const result = work(path);
      workAhead(import_node_path3.posix.dirname(path));
      return result;
    })
  );
}
var Filters = class {
  constructor(files) {
    this.files = files;
  }
  files;
  /** `app_lib_except` gives the same regex for every app. */
  matchers = /* @__PURE__ */ new Map();
  of(pattern, location) {
    if (typeof pattern === "string")
      return { label: pattern, location, roots: [pattern], matches: (path) => path === pattern };
    if (!(0, import_shared_elixir_eval_budget.asStruct)(pattern, "Regex")) throw (0, import_shared_elixir_eval_budget.expected)("a path or a regex", pattern);
    const label = (0, import_shared_elixir_eval_budget.describe)(pattern);
    const matches2 = (0, import_shared_support_collections.remember)(
      this.matchers,
      (0, import_shared_elixir_eval_budget.identityOf)(pattern),
      () => perPath(this.files, `the regex ${label}`, location, (path) => regexMatches(pattern, path))
    );
    return { label, location, matches: matches2 };
  }
};
function readBlueprintModule(runtime, module2) {
  const filters = new Filters(runtime.files);
  const { statements, node } = module2.definition;
  const deps = new DepsReader(runtime.files, filters);
  const modifiers = [];
  const sections = [];
  let templates;
  const use = (call2, scope) => {
    if (!isBlueprintUse(call2, scope.lexical)) return new Scope(runtime).evaluate(call2);
    const folder = (0, import_shared_elixir_eval_budget.options)(call2.args[1] ? scope.evaluate(call2.args[1]) : [], "templates").templates ?? null;
    templates = folder === null ? void 0 : projectPath((0, import_shared_elixir_eval_budget.text)(folder));
    return null;
  };
  const words = /* @__PURE__ */ new Map([
    ["use", use],
    ["deps", (call2, scope) => deps.read(call2, scope)],
    ["base_files", adding(sections, (call2, scope) => baseFiles(runtime, call2, scope.child()))],
    ["modify", adding(modifiers, (call2, scope) => readModifier(call2, scope, filters))]
  ]);
  (0, import_shared_elixir_eval_budget.bounded)(module2.name, (0, import_shared_elixir_eval_budget.locationOf)(node), () => {
    if (!statements.some((statement) => isBlueprintUse(statement.node, statement.lexical))) {
      throw (0, import_shared_elixir_eval_budget.raised)(`${module2.name} is not a Blueprint`, "start the module with `use Uniform.Blueprint`.");
    }
    const scope = new Scope(runtime);
    for (const statement of statements) {
      scope.lexical = { ...statement.lexical, forms: words };
      scope.evaluate(statement.node);
    }
  });
  return {
    ...callbacks(runtime, module2, filters),
    ...templates === void 0 ? {} : { templates },
    always: deps.always,
    libs: deps.libs,
    packageRules: deps.packageRules,
    baseFiles: (app) => sections.flatMap((rulesFor) => rulesFor(app)),
    modifiers: (app) => modifiers.map((modifierFor) => modifierFor(app)).reverse()
  };
}
function adding(rules, read) {
  return (call2, scope) => {
    rules.push(read(call2, scope));
    return null;
  };
}
function baseFiles(runtime, call2, scope) {
  const [known, location] = [/* @__PURE__ */ new WeakMap(), (0, import_shared_elixir_eval_budget.locationOf)(call2)];
  const isSameForAll = !(0, import_shared_elixir_eval_budget.descendants)(call2).some((node) => node.kind === "variable" && node.name === "app");
  return (app) => (0, import_shared_support_collections.remember)(
    known,
    isSameForAll ? call2 : app,
    () => (0, import_shared_elixir_eval_budget.bounded)("base_files", location, () => {
      const rules = [];
      section(call2, scope.child().bind("app", appTerm(app)), fileForms(runtime.files, rules));
      return rules;
    })
  );
}
function readPreserve({ definition }) {
  const attribute = definition.lexical.attributes.get("preserve");
  if (!attribute) return [];
  return (0, import_shared_elixir_eval_budget.bounded)(
    "@preserve",
    (0, import_shared_elixir_eval_budget.locationOf)(attribute.node),
    () => wrap(attribute.value()).map((name) => {
      if (typeof name !== "string") throw (0, import_shared_elixir_eval_budget.expected)("the name of a file or a folder", name);
      return projectPath(name).replace(/[\\*?[\]{}()!+@|]/g, "\\$&");
    })
  );
}
function callbacks(runtime, { functions, definition }, filters) {
  const callback = (name, arity) => {
    const [callable, node] = [functions.get(`${name}/${arity}`), definition.places.get(`${name}/${arity}`)];
    return callable && { fun: new import_shared_elixir_eval_budget.Fun(arity, callable), node: node ?? definition.node };
  };
  const [extra, except, targetPath] = [callback("extra", 1), callback("app_lib_except", 1), callback("target_path", 2)];
  const rules = {};
  if (extra) {
    const location = (0, import_shared_elixir_eval_budget.locationOf)(extra.node);
    rules.extra = (app) => (0, import_shared_elixir_eval_budget.bounded)("extra/1", location, () => extraOf(extra.fun.call(appTerm(app)), extra.node));
  }
  if (except) {
    const location = (0, import_shared_elixir_eval_budget.locationOf)(except.node);
    rules.appLibExcept = (app) => (0, import_shared_elixir_eval_budget.bounded)(
      "app_lib_except/1",
      location,
      () => flatten(wrap(except.fun.call(appTerm(app)))).map((pattern) => filters.of(pattern, location))
    );
  }
  if (targetPath) {
    const location = (0, import_shared_elixir_eval_budget.locationOf)(targetPath.node);
    rules.targetPath = (app) => perPath(runtime.files, "target_path/2", location, (path) => {
      const target = targetPath.fun.call(path, appTerm(app));
      if (typeof target !== "string") throw (0, import_shared_elixir_eval_budget.expected)(`a path for ${path} from target_path/2`, target);
      return target;
    });
  }
  return rules;
}
var CONVERSIONS = { string: (text2) => text2, charlist: toCharlist, atom: import_shared_elixir_eval_budget.atom };
var WORD_TYPES = new Map(Object.entries({ "": CONVERSIONS.string, s: CONVERSIONS.string, a: import_shared_elixir_eval_budget.atom, c: toCharlist }));
function interpolate(parts, scope) {
  return (0, import_shared_elixir_eval_budget.measured)(joinTexts(scope.evaluateAll(parts).map(toText)));
}
function buildText({ parts, into }, scope) {
  return CONVERSIONS[into](interpolate(parts, scope));
}
function buildSigil({ name, parts, modifiers }, scope) {
  const [kind, text2] = [name.toLowerCase(), interpolate(parts, scope)];
  if (kind === "r") return makeRegex(text2, modifiers);
  if (kind === "s" && modifiers === "") return text2;
  if (kind === "c" && modifiers === "") return toCharlist(text2);
  const convert = kind === "w" ? WORD_TYPES.get(modifiers) : void 0;
  if (!convert) throw (0, import_shared_elixir_eval_budget.unsupported)(`the sigil ~${name}${modifiers && ` with the modifier ${modifiers}`}`);
  return (text2.match(/\S+/g) ?? []).map((word) => convert(word));
}
function buildList(items, scope) {
  const cons = (0, import_shared_elixir_eval_budget.operation)(items.at(-1), "|");
  if (!cons) return scope.evaluateAll(items);
  const heads = scope.evaluateAll([...items.with(-1, cons.left), cons.right]);
  const tail = heads.pop();
  if (!(0, import_shared_elixir_eval_budget.isList)(tail)) throw (0, import_shared_elixir_eval_budget.unsupported)("an improper list").at(cons);
  return (0, import_shared_elixir_eval_budget.measured)(heads.concat(tail));
}
function buildMap({ struct: struct2, base, pairs }, scope) {
  const flat = scope.evaluateAll(pairs.flat());
  const entries = pairs.map((_, at) => [flat[2 * at], flat[2 * at + 1]]);
  let start;
  if (base) start = scope.evaluate(base);
  else if (struct2) start = new import_shared_elixir_eval_budget.Fun(0, requireRemote(scope.machine, scope.evaluate(struct2), "__struct__/0")).call();
  else return import_shared_elixir_eval_budget.TermMap.of(entries);
  for (const [key] of entries) (0, import_shared_elixir_eval_budget.found)((0, import_shared_elixir_eval_budget.map)(start).get(key), key, start);
  return (0, import_shared_elixir_eval_budget.map)(start).with(entries);
}
function declaration(apply) {
  return (call2, scope) => {
    scope.lexical = apply(call2, scope);
    return null;
  };
}
function refused(call2) {
  throw (0, import_shared_elixir_eval_budget.unsupported)(call2.name);
}
var FORMS = new Map([
  ...Object.entries(CONTROL),
  ["defmodule", declaration(defineModule)],
  ...["alias", "import", "require"].map((name) => [name, declaration(applyDirective)]),
  ...["try", "receive", "quote", "unquote", "use"].map((name) => [name, refused])
]);
function evaluate(start, startScope) {
  const depth = (0, import_shared_elixir_eval_budget.currentDepth)();
  let node = start;
  let scope = startScope;
  try {
    (0, import_shared_elixir_eval_budget.descend)();
    for (; ; ) {
      (0, import_shared_elixir_eval_budget.spend)(1);
      const outcome = step(node, scope);
      if (!(outcome instanceof Next)) return outcome;
      ({ node, scope } = outcome);
    }
  } catch (error) {
    throw (0, import_shared_elixir_eval_budget.asFault)(error)?.at(node) ?? error;
  } finally {
    (0, import_shared_elixir_eval_budget.returnTo)(depth);
  }
}
function step(node, scope) {
  switch (node.kind) {
    case "literal":
      return node.value;
    case "variable":
      return node.name === "__DIR__" ? (0, import_shared_elixir_stdlib_made_up_root.expand)("..", `./${node.span.file.path}`) : variable(node.name, scope);
    case "alias": {
      const name = resolveAlias(node, scope.lexical);
      if (name === "Elixir") return (0, import_shared_elixir_eval_budget.atom)(name);
      return name.startsWith(":") ? (0, import_shared_elixir_eval_budget.atom)(name.slice(1)) : (0, import_shared_elixir_eval_budget.moduleAtom)(name);
    }
    case "interpolation":
      return buildText(node, scope);
    case "sigil":
      return buildSigil(node, scope);
    case "list":
      return buildList(node.items, scope);
    case "tuple":
      return new import_shared_elixir_eval_budget.Tuple(scope.evaluateAll(node.items));
    case "map":
      return buildMap(node, scope);
    case "bitstring":
      return buildBitstring(node.items, scope);
    case "block":
      return block(node.items, scope);
    case "unary":
      return unary(node, scope);
    case "binary":
      return binary(node, scope);
    case "call":
      return call(node, scope);
    case "apply":
      return (0, import_shared_elixir_eval_budget.fun)(scope.evaluate(node.callee)).enter(scope.evaluateAll(node.args));
    case "access":
      return access(scope.evaluate(node.target), scope.evaluate(node.key)) ?? null;
    case "fn":
      return closure(node, scope.child());
    case "unsupported":
      throw (0, import_shared_elixir_eval_budget.unsupported)(node.construct);
    default:
      throw (0, import_shared_elixir_eval_budget.raised)("this cannot stand where a value is expected");
  }
}
function block(statements, scope) {
  for (const statement of statements.slice(0, -1)) scope.evaluate(statement);
  const last = statements.at(-1);
  return last ? new Next(last, scope) : null;
}
function variable(name, scope) {
  const value = scope.lookUp(name);
  if (value !== void 0) return value;
  if (name === "..") return makeRange(0n, -1n, 1n);
  if (/^__[A-Z]+__$/.test(name)) throw (0, import_shared_elixir_eval_budget.unsupported)(name);
  const callable = findLocal(signatureOf(name, 0), scope);
  if (!callable)
    throw new import_shared_elixir_eval_budget.Fault("invalid", `undefined variable ${name}`, "a variable must be bound before it is used.");
  return callable([]);
}
function closure({ clauses }, scope) {
  return new import_shared_elixir_eval_budget.Fun(clauses[0]?.patterns.length ?? 0, (args) => {
    const next = select(clauses, args, scope);
    if (!next) throw (0, import_shared_elixir_eval_budget.raised)(`no clause of the function matches ${args.map(import_shared_elixir_eval_budget.describe).join(", ")}`);
    return next;
  });
}
function unary(node, scope) {
  const { operator: operator2, operand } = node;
  if (operator2 === "&") return slotOf(node) ? variable(`&${slotOf(node)}`, scope) : capture(node, scope);
  if (operator2 !== "@") return callLocal(operator2, [scope.evaluate(operand)], scope);
  if (operand.kind !== "variable") throw (0, import_shared_elixir_eval_budget.unsupported)("an attribute that is set by code");
  if (scope.lexical.module) return scope.lexical.attributes.get(operand.name)?.value() ?? null;
  return (0, import_shared_elixir_eval_budget.found)(access(variable("assigns", scope), (0, import_shared_elixir_eval_budget.atom)(operand.name)), (0, import_shared_elixir_eval_budget.atom)(operand.name), []);
}
function binary({ operator: operator2, left, right }, scope) {
  switch (operator2) {
    case "=": {
      const value = scope.evaluate(right);
      if (!match(left, value, scope)) throw (0, import_shared_elixir_eval_budget.raised)(`the pattern does not match ${(0, import_shared_elixir_eval_budget.describe)(value)}`);
      return value;
    }
    case "&&":
    case "||":
    case "and":
    case "or": {
      const value = scope.evaluate(left);
      const isTrue = operator2 === "and" || operator2 === "or" ? (0, import_shared_elixir_eval_budget.boolean)(value) : (0, import_shared_elixir_eval_budget.isTruthy)(value);
      return isTrue === (operator2 === "&&" || operator2 === "and") ? new Next(right, scope.child()) : value;
    }
    case "<>": {
      const joined = scope.evaluateAll([left, right]).map(import_shared_elixir_eval_budget.text).reduce((a, b) => a + b);
      (0, import_shared_elixir_eval_budget.checkTextSize)(joined.length);
      return joined;
    }
    case "not in": {
      const [item, collection] = scope.evaluateAll([left, right]);
      return !isMember(collection, item);
    }
    case "//": {
      const ends = (0, import_shared_elixir_eval_budget.operation)(left, "..");
      if (!ends) throw (0, import_shared_elixir_eval_budget.raised)("// must follow a range");
      return makeRange(...scope.evaluateAll([ends.left, ends.right, right]));
    }
    default:
      return callLocal(operator2, scope.evaluateAll([left, right]), scope);
  }
}
function call(node, scope) {
  const { receiver, name, args } = node;
  const signature = signatureOf(name, args.length);
  if (!receiver) {
    const { module: module2, forms } = scope.lexical;
    const form2 = module2?.functions.has(signature) ? void 0 : forms?.get(name) ?? FORMS.get(name);
    return form2 ? form2(node, scope) : requireLocal(signature, scope)(scope.evaluateAll(args));
  }
  const target = scope.evaluate(receiver);
  if (args.length === 0 && typeof target !== "symbol") {
    return (0, import_shared_elixir_eval_budget.found)(target instanceof import_shared_elixir_eval_budget.TermMap ? target.get((0, import_shared_elixir_eval_budget.atom)(name)) : void 0, (0, import_shared_elixir_eval_budget.atom)(name), target);
  }
  const form = target === (0, import_shared_elixir_eval_budget.moduleAtom)("Kernel") ? FORMS.get(name) : void 0;
  return form ? form(node, scope) : requireRemote(scope.machine, target, signature)(scope.evaluateAll(args));
}
function pathOf(term) {
  return projectPath(chardata(term));
}
function readFile(files, path) {
  if (!files.snapshot.resolve(pathOf(path))) throw missing("file", path);
  return files.read(pathOf(path));
}
function missing(what, path) {
  return (0, import_shared_elixir_eval_budget.raised)(
    `there is no ${what} "${chardata(path)}"`,
    "paths start at the Base Project, and what git ignores is not seen."
  );
}
function fileTable(files) {
  const isRegular = (path) => files.snapshot.resolve(pathOf(path)) !== void 0;
  const isFolder = (path) => files.isFolder(pathOf(path));
  const failure = (path, whenPresent) => (0, import_shared_elixir_eval_budget.tuple)(import_shared_elixir_eval_budget.ERROR, (0, import_shared_elixir_eval_budget.atom)(files.exists(pathOf(path)) ? whenPresent : "enoent"));
  return {
    "dir?/1": isFolder,
    "exists?/1": (path) => files.exists(pathOf(path)),
    "ls/1": (path) => isFolder(path) ? (0, import_shared_elixir_eval_budget.tuple)(import_shared_elixir_eval_budget.OK, files.namesIn(pathOf(path))) : failure(path, "enotdir"),
    "ls!/1": (path) => {
      if (!isFolder(path)) throw missing("folder", path);
      return files.namesIn(pathOf(path));
    },
    "read/1": (path) => isRegular(path) ? (0, import_shared_elixir_eval_budget.tuple)(import_shared_elixir_eval_budget.OK, readFile(files, path)) : failure(path, "eisdir"),
    "read!/1": (path) => readFile(files, path),
    "regular?/1": isRegular
  };
}
function float(term) {
  if (typeof term === "number") return term;
  throw (0, import_shared_elixir_eval_budget.expected)("a float", term);
}
function parseFloatPrefix(subject) {
  const [found2] = subject.match(/^[+-]?\d+(\.\d+)?(e[+-]?\d+)?/i) ?? [];
  return found2 ? [finite(Number(found2)), subject.slice(found2.length)] : void 0;
}
var FLOAT = {
  "ceil/1": (value) => Math.ceil(float(value)),
  "floor/1": (value) => Math.floor(float(value)),
  "parse/1": (subject) => {
    const parsed2 = parseFloatPrefix((0, import_shared_elixir_eval_budget.text)(subject));
    return parsed2 ? new import_shared_elixir_eval_budget.Tuple(parsed2) : import_shared_elixir_eval_budget.ERROR;
  },
  "round/1,2": (value, places = 0n) => {
    if ((0, import_shared_elixir_eval_budget.amount)(places) > 15) throw (0, import_shared_elixir_eval_budget.expected)("a precision from 0 to 15", places);
    return Number(float(value).toFixed((0, import_shared_elixir_eval_budget.amount)(places)));
  },
  "to_string/1": (value) => (0, import_shared_elixir_eval_budget.formatFloat)(float(value))
};
var DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";
function radixOf(base = 10n) {
  if ((0, import_shared_elixir_eval_budget.amount)(base, 2) > DIGITS.length) throw (0, import_shared_elixir_eval_budget.expected)("a base from 2 to 36", base);
  return (0, import_shared_elixir_eval_budget.amount)(base);
}
function parseIntegerPrefix(subject, base) {
  const radix = radixOf(base);
  const [found2, sign, digits = ""] = subject.match(new RegExp(`^([+-]?)([${DIGITS.slice(0, radix)}]+)`, "i")) ?? [];
  if (!found2) return void 0;
  (0, import_shared_elixir_eval_budget.checkIntegerSize)(digits.length);
  const value = [...digits].reduce((sum, digit) => sum * BigInt(radix) + BigInt(Number.parseInt(digit, radix)), 0n);
  return [sign === "-" ? -value : value, subject.slice(found2.length)];
}
function toDigits(value, base) {
  return (0, import_shared_elixir_eval_budget.integer)(value).toString(radixOf(base)).toUpperCase();
}
function modulo(a, b) {
  return ((0, import_shared_elixir_eval_budget.integer)(a) % divisor(b) + (0, import_shared_elixir_eval_budget.integer)(b)) % (0, import_shared_elixir_eval_budget.integer)(b);
}
function gcd(a, b) {
  if (b !== 0n) return gcd(b, a % b);
  return a < 0n ? -a : a;
}
var INTEGER = {
  "digits/1,2": (value, base) => Array.from(
    toDigits(value, base).replace("-", ""),
    (digit) => BigInt(Number.parseInt(digit, 36)) * ((0, import_shared_elixir_eval_budget.integer)(value) < 0n ? -1n : 1n)
  ),
  "floor_div/2": (a, b) => ((0, import_shared_elixir_eval_budget.integer)(a) - modulo(a, b)) / (0, import_shared_elixir_eval_budget.integer)(b),
  "gcd/2": (a, b) => gcd((0, import_shared_elixir_eval_budget.integer)(a), (0, import_shared_elixir_eval_budget.integer)(b)),
  "is_even/1": (value) => (0, import_shared_elixir_eval_budget.integer)(value) % 2n === 0n,
  "is_odd/1": (value) => (0, import_shared_elixir_eval_budget.integer)(value) % 2n !== 0n,
  "mod/2": modulo,
  "parse/1,2": (subject, base) => {
    const parsed2 = parseIntegerPrefix((0, import_shared_elixir_eval_budget.text)(subject), base);
    return parsed2 ? new import_shared_elixir_eval_budget.Tuple(parsed2) : import_shared_elixir_eval_budget.ERROR;
  },
  "pow/2": (base, exponent) => power((0, import_shared_elixir_eval_budget.integer)(base), BigInt((0, import_shared_elixir_eval_budget.amount)(exponent))),
  "to_charlist/1,2": (value, base) => toCharlist(toDigits(value, base)),
  "to_string/1,2": toDigits,
  "undigits/1": (digits) => {
    (0, import_shared_elixir_eval_budget.checkIntegerSize)((0, import_shared_elixir_eval_budget.list)(digits).length);
    return (0, import_shared_elixir_eval_budget.list)(digits).reduce((sum, digit) => sum * 10n + (0, import_shared_elixir_eval_budget.integer)(digit), 0n);
  }
};
function dictionaryTable({ entries, get, put: put2, update, drop: drop2, from }) {
  const fetch = (container, key) => (0, import_shared_elixir_eval_budget.found)(get(container, key), key, container);
  const has2 = (container, key) => get(container, key) !== void 0;
  const take = (container, keys) => drop2(
    container,
    entries(drop2(container, (0, import_shared_elixir_eval_budget.list)(keys))).map(([key]) => key)
  );
  const filter = (container, test, wanted) => from(entries(container).filter((entry) => (0, import_shared_elixir_eval_budget.isTruthy)((0, import_shared_elixir_eval_budget.fun)(test).call(new import_shared_elixir_eval_budget.Tuple(entry))) === wanted));
  return {
    "delete/2": (container, key) => drop2(container, [key]),
    "drop/2": (container, keys) => drop2(container, (0, import_shared_elixir_eval_budget.list)(keys)),
    "fetch/2": (container, key) => (0, import_shared_elixir_eval_budget.okOrError)(get(container, key)),
    "fetch!/2": fetch,
    "filter/2": (container, test) => filter(container, test, true),
    "get/2,3": (container, key, fallback) => (0, import_shared_elixir_eval_budget.orElse)(get(container, key), fallback),
    "get_lazy/3": (container, key, make) => has2(container, key) ? fetch(container, key) : (0, import_shared_elixir_eval_budget.fun)(make).call(),
    "has_key?/2": has2,
    "keys/1": (container) => entries(container).map(([key]) => key),
    "pop/2,3": (container, key, fallback) => (0, import_shared_elixir_eval_budget.tuple)((0, import_shared_elixir_eval_budget.orElse)(get(container, key), fallback), drop2(container, [key])),
    "pop!/2": (container, key) => (0, import_shared_elixir_eval_budget.tuple)(fetch(container, key), drop2(container, [key])),
    "put/3": put2,
    "put_new/3": (container, key, value) => has2(container, key) ? container : put2(container, key, value),
    "put_new_lazy/3": (container, key, make) => has2(container, key) ? container : put2(container, key, (0, import_shared_elixir_eval_budget.fun)(make).call()),
    "reject/2": (container, test) => filter(container, test, false),
    "replace/3": (container, key, value) => has2(container, key) ? update(container, key, value) : container,
    "replace!/3": (container, key, value) => {
      fetch(container, key);
      return update(container, key, value);
    },
    "split/2": (container, keys) => (0, import_shared_elixir_eval_budget.tuple)(take(container, keys), drop2(container, (0, import_shared_elixir_eval_budget.list)(keys))),
    "take/2": take,
    "to_list/1": (container) => (0, import_shared_elixir_eval_budget.toTuples)(entries(container)),
    "update/4": (container, key, start, change) => update(container, key, has2(container, key) ? (0, import_shared_elixir_eval_budget.fun)(change).call(fetch(container, key)) : start),
    "update!/3": (container, key, change) => update(container, key, (0, import_shared_elixir_eval_budget.fun)(change).call(fetch(container, key))),
    "values/1": (container) => entries(container).map(([, value]) => value)
  };
}
function drop(container, keys) {
  const unwanted = new Set(keys);
  return (0, import_shared_elixir_eval_budget.toTuples)((0, import_shared_elixir_eval_budget.keywords)(container).filter(([key]) => !unwanted.has(key)));
}
function updateKeyword(container, key, value, absent) {
  const at = (0, import_shared_elixir_eval_budget.keywords)(container).findIndex(([other]) => other === key);
  const end = absent === "first" ? 0 : Infinity;
  return drop(container, [key]).toSpliced(at === -1 ? end : at, 0, (0, import_shared_elixir_eval_budget.tuple)((0, import_shared_elixir_eval_budget.anAtom)(key), value));
}
function merge(first, second, resolve) {
  const unused = (0, import_shared_elixir_eval_budget.keywords)(first);
  const added = (0, import_shared_elixir_eval_budget.keywords)(second).map(([key, value]) => {
    const at = resolve === void 0 ? -1 : unused.findIndex(([other]) => other === key);
    const [old] = at === -1 ? [] : unused.splice(at, 1);
    return (0, import_shared_elixir_eval_budget.tuple)(key, old ? (0, import_shared_elixir_eval_budget.fun)(resolve ?? null).call(key, old[1], value) : value);
  });
  const replaced = (0, import_shared_elixir_eval_budget.keywords)(second).map(([key]) => key);
  return [...drop(first, replaced), ...added];
}
var KEYWORD = {
  ...dictionaryTable({
    entries: import_shared_elixir_eval_budget.keywords,
    get: (container, key) => access((0, import_shared_elixir_eval_budget.list)(container), key),
    put: (container, key, value) => [(0, import_shared_elixir_eval_budget.tuple)((0, import_shared_elixir_eval_budget.anAtom)(key), value), ...drop(container, [key])],
    update: (container, key, value) => updateKeyword(container, key, value, "last"),
    drop,
    from: import_shared_elixir_eval_budget.toTuples
  }),
  "get_values/2": (container, wanted) => (0, import_shared_elixir_eval_budget.keywords)(container).flatMap(([key, value]) => key === wanted ? [value] : []),
  "keyword?/1": import_shared_elixir_eval_budget.isKeywordList,
  "merge/2,3": merge,
  "new/0,1,2": (items = [], change) => enumerate(items).map(mapper(change)).reduce((built, item) => merge(built, [(0, import_shared_elixir_eval_budget.tuple)(...(0, import_shared_elixir_eval_budget.pair)(item))]), [])
};
var PRETTY_WIDTH = 80;
function inspectWith(term, settings = []) {
  const { limit, printable_limit, charlists, pretty } = (0, import_shared_elixir_eval_budget.options)(
    settings,
    "limit",
    "printable_limit",
    "charlists",
    "pretty"
  );
  const bound = (given, usual) => given === (0, import_shared_elixir_eval_budget.atom)("infinity") ? Infinity : given === void 0 ? usual : (0, import_shared_elixir_eval_budget.amount)(given);
  if (charlists === (0, import_shared_elixir_eval_budget.atom)("as_charlists")) throw (0, import_shared_elixir_eval_budget.unsupported)("charlists: :as_charlists");
  const written = (0, import_shared_elixir_eval_budget.inspect)(term, {
    limit: bound(limit, import_shared_elixir_eval_budget.INSPECT_DEFAULTS.limit),
    printableLimit: bound(printable_limit, import_shared_elixir_eval_budget.INSPECT_DEFAULTS.printableLimit),
    showsCharlists: charlists !== (0, import_shared_elixir_eval_budget.atom)("as_lists")
  });
  if ((0, import_shared_elixir_eval_budget.isTruthy)(pretty) && written.length > PRETTY_WIDTH) throw (0, import_shared_elixir_eval_budget.unsupported)("pretty: true for more than one line");
  return written;
}
function without(items, unwanted) {
  const rest = [...items];
  for (const item of unwanted) {
    const at = rest.findIndex((other) => (0, import_shared_elixir_eval_budget.same)(other, item));
    if (at !== -1) rest.splice(at, 1);
  }
  return rest;
}
function updateIn(container, [key, ...deeper], change) {
  if (key === void 0) return change(container);
  if (container === null) throw (0, import_shared_elixir_eval_budget.raised)("cannot put a key into nil");
  const value = updateIn(access(container, plainKey(key)) ?? null, deeper, change);
  return (0, import_shared_elixir_eval_budget.isList)(container) ? updateKeyword(container, key, value, "first") : (0, import_shared_elixir_eval_budget.map)(container).with([[key, value]]);
}
function plainKey(key) {
  if (key instanceof import_shared_elixir_eval_budget.Fun) throw (0, import_shared_elixir_eval_budget.unsupported)("a function as a key of a path");
  return key;
}
function element(tuple2, position) {
  return (0, import_shared_elixir_eval_budget.present)((0, import_shared_elixir_eval_budget.elements)(tuple2)[(0, import_shared_elixir_eval_budget.index)(position)], "the index is outside the tuple");
}
function nonEmpty(items) {
  if ((0, import_shared_elixir_eval_budget.list)(items).length === 0) throw (0, import_shared_elixir_eval_budget.expected)("a list that is not empty", items);
  return (0, import_shared_elixir_eval_budget.list)(items);
}
var KERNEL = {
  "+/1": import_shared_elixir_eval_budget.numeric,
  "-/1": (a) => -(0, import_shared_elixir_eval_budget.numeric)(a),
  "!/1": (a) => !(0, import_shared_elixir_eval_budget.isTruthy)(a),
  "not/1": (a) => !(0, import_shared_elixir_eval_budget.boolean)(a),
  "+/2": add,
  "-/2": subtract,
  "*/2": multiply,
  "//2": (a, b) => finite(Number((0, import_shared_elixir_eval_budget.numeric)(a)) / Number((0, import_shared_elixir_eval_budget.numeric)(b))),
  "**/2": power,
  "==/2": (a, b) => (0, import_shared_elixir_eval_budget.compare)(a, b) === 0,
  "!=/2": (a, b) => (0, import_shared_elixir_eval_budget.compare)(a, b) !== 0,
  "===/2": import_shared_elixir_eval_budget.same,
  "!==/2": (a, b) => !(0, import_shared_elixir_eval_budget.same)(a, b),
  "</2": (a, b) => (0, import_shared_elixir_eval_budget.compare)(a, b) < 0,
  ">/2": (a, b) => (0, import_shared_elixir_eval_budget.compare)(a, b) > 0,
  "<=/2": (a, b) => (0, import_shared_elixir_eval_budget.compare)(a, b) <= 0,
  ">=/2": (a, b) => (0, import_shared_elixir_eval_budget.compare)(a, b) >= 0,
  "++/2": (a, b) => {
    if ((0, import_shared_elixir_eval_budget.isList)(b)) return (0, import_shared_elixir_eval_budget.list)(a).concat(b);
    if ((0, import_shared_elixir_eval_budget.list)(a).length > 0) throw (0, import_shared_elixir_eval_budget.unsupported)("an improper list");
    return b;
  },
  "--/2": (a, b) => without((0, import_shared_elixir_eval_budget.list)(a), (0, import_shared_elixir_eval_budget.list)(b)),
  "<>/2": (a, b) => (0, import_shared_elixir_eval_budget.text)(a) + (0, import_shared_elixir_eval_budget.text)(b),
  "=~/2": (subject, part) => typeof part === "string" ? (0, import_shared_elixir_eval_budget.text)(subject).includes(part) : regexMatches(part, subject),
  "../2": makeRange,
  "in/2": (item, collection) => isMember(collection, item),
  "abs/1": (a) => (0, import_shared_elixir_eval_budget.numeric)(a) < 0 ? -(0, import_shared_elixir_eval_budget.numeric)(a) : a,
  "binary_part/3": (subject, start, length) => {
    const bytes = Buffer.from((0, import_shared_elixir_eval_budget.text)(subject));
    const [from, to] = [(0, import_shared_elixir_eval_budget.index)(start), (0, import_shared_elixir_eval_budget.index)(start) + (0, import_shared_elixir_eval_budget.index)(length)].sort((a, b) => a - b);
    if (from < 0 || to > bytes.length) throw (0, import_shared_elixir_eval_budget.raised)("the part is outside the string");
    return decodeBytes(bytes.subarray(from, to));
  },
  "byte_size/1": (subject) => BigInt(Buffer.byteLength((0, import_shared_elixir_eval_budget.text)(subject))),
  "ceil/1": rounding(Math.ceil),
  "div/2": (a, b) => (0, import_shared_elixir_eval_budget.integer)(a) / divisor(b),
  "elem/2": element,
  "floor/1": rounding(Math.floor),
  "get_in/2": (container, keys) => nonEmpty(keys).reduce((inner, key) => access(inner, plainKey(key)) ?? null, container),
  "hd/1": (items) => nonEmpty(items)[0],
  "inspect/1,2": inspectWith,
  "is_atom/1": import_shared_elixir_eval_budget.isAtom,
  "is_binary/1": (term) => typeof term === "string",
  "is_bitstring/1": (term) => typeof term === "string",
  "is_boolean/1": (term) => typeof term === "boolean",
  "is_float/1": (term) => typeof term === "number",
  "is_function/1,2": (term, arity) => term instanceof import_shared_elixir_eval_budget.Fun && (arity === void 0 || term.arity === (0, import_shared_elixir_eval_budget.index)(arity)),
  "is_integer/1": (term) => typeof term === "bigint",
  "is_list/1": import_shared_elixir_eval_budget.isList,
  "is_map/1": (term) => term instanceof import_shared_elixir_eval_budget.TermMap,
  "is_map_key/2": (term, key) => (0, import_shared_elixir_eval_budget.map)(term).get(key) !== void 0,
  "is_nil/1": (term) => term === null,
  "is_number/1": import_shared_elixir_eval_budget.isNumber,
  "is_struct/1,2": (term, module2) => term instanceof import_shared_elixir_eval_budget.TermMap && term.struct !== void 0 && (module2 === void 0 || term.field("__struct__") === module2),
  "is_tuple/1": (term) => term instanceof import_shared_elixir_eval_budget.Tuple,
  "length/1": (items) => BigInt((0, import_shared_elixir_eval_budget.list)(items).length),
  "map_size/1": (term) => BigInt((0, import_shared_elixir_eval_budget.map)(term).size),
  "max/2": (a, b) => (0, import_shared_elixir_eval_budget.compare)(a, b) >= 0 ? a : b,
  "min/2": (a, b) => (0, import_shared_elixir_eval_budget.compare)(a, b) <= 0 ? a : b,
  "put_elem/3": (tuple2, position, value) => {
    element(tuple2, position);
    return new import_shared_elixir_eval_budget.Tuple((0, import_shared_elixir_eval_budget.elements)(tuple2).with((0, import_shared_elixir_eval_budget.index)(position), value));
  },
  "put_in/3": (container, keys, value) => updateIn(container, nonEmpty(keys), () => value),
  "rem/2": (a, b) => (0, import_shared_elixir_eval_budget.integer)(a) % divisor(b),
  "round/1": rounding((value) => Math.sign(value) * Math.round(Math.abs(value))),
  "tap/2": (value, effect) => {
    (0, import_shared_elixir_eval_budget.fun)(effect).call(value);
    return value;
  },
  "then/2": (value, change) => (0, import_shared_elixir_eval_budget.fun)(change).call(value),
  "tl/1": (items) => nonEmpty(items).slice(1),
  "to_charlist/1": (term) => (0, import_shared_elixir_eval_budget.isList)(term) ? term : toCharlist(toText(term)),
  "to_string/1": toText,
  "trunc/1": rounding(Math.trunc),
  "tuple_size/1": (tuple2) => BigInt((0, import_shared_elixir_eval_budget.elements)(tuple2).length),
  "update_in/3": (container, keys, change) => updateIn(container, nonEmpty(keys), (value) => (0, import_shared_elixir_eval_budget.fun)(change).call(value))
};
function put(container, key, value) {
  return (0, import_shared_elixir_eval_budget.map)(container).with([[key, value]]);
}
var MAP = {
  ...dictionaryTable({
    entries: (container) => (0, import_shared_elixir_eval_budget.sortedEntries)((0, import_shared_elixir_eval_budget.map)(container)),
    get: (container, key) => (0, import_shared_elixir_eval_budget.map)(container).get(key),
    put,
    update: put,
    drop: (container, keys) => (0, import_shared_elixir_eval_budget.map)(container).without(keys),
    from: import_shared_elixir_eval_budget.TermMap.of
  }),
  "equal?/2": (first, second) => (0, import_shared_elixir_eval_budget.same)((0, import_shared_elixir_eval_budget.map)(first), (0, import_shared_elixir_eval_budget.map)(second)),
  "from_keys/2": (keys, value) => import_shared_elixir_eval_budget.TermMap.of((0, import_shared_elixir_eval_budget.list)(keys).map((key) => [key, value])),
  "from_struct/1": (container) => (0, import_shared_elixir_eval_budget.map)(container).without([(0, import_shared_elixir_eval_budget.atom)("__struct__")]),
  "merge/2,3": (first, second, resolve) => (0, import_shared_elixir_eval_budget.map)(first).with(
    (0, import_shared_elixir_eval_budget.map)(second).entries().map(([key, value]) => {
      const old = (0, import_shared_elixir_eval_budget.map)(first).get(key);
      return [key, resolve === void 0 || old === void 0 ? value : (0, import_shared_elixir_eval_budget.fun)(resolve).call(key, old, value)];
    })
  ),
  "new/0,1,2": (items = [], change) => import_shared_elixir_eval_budget.TermMap.of(enumerate(items).map(mapper(change)).map(import_shared_elixir_eval_budget.pair))
};
function tableOf(set) {
  const struct2 = (0, import_shared_elixir_eval_budget.asStruct)(set, "MapSet");
  if (!struct2) throw (0, import_shared_elixir_eval_budget.expected)("a MapSet", set);
  return (0, import_shared_elixir_eval_budget.map)(struct2.field("map"));
}
function members(set) {
  return tableOf(set).entries().map(([member]) => member);
}
function has(set, member) {
  return tableOf(set).get(member) !== void 0;
}
var MAP_SET = {
  "delete/2": (set, unwanted) => makeSet(members(set).filter((member) => !(0, import_shared_elixir_eval_budget.same)(member, unwanted))),
  "difference/2": (first, second) => makeSet(members(first).filter((member) => !has(second, member))),
  "disjoint?/2": (first, second) => !members(first).some((member) => has(second, member)),
  "equal?/2": (first, second) => (0, import_shared_elixir_eval_budget.same)(tableOf(first), tableOf(second)),
  "intersection/2": (first, second) => makeSet(members(first).filter((member) => has(second, member))),
  "member?/2": has,
  "new/0,1,2": (items = [], change) => makeSet(enumerate(items).map(mapper(change))),
  "put/2": (set, member) => makeSet([...members(set), member]),
  "size/1": (set) => BigInt(tableOf(set).size),
  "subset?/2": (first, second) => members(first).every((member) => has(second, member)),
  "to_list/1": enumerate,
  "union/2": (first, second) => makeSet(members(first).concat(members(second)))
};
function split(path) {
  const whole2 = chardata(path);
  return [...whole2.startsWith("/") ? ["/"] : [], ...whole2.split("/").filter((name) => name !== "")];
}
function relative(path) {
  return chardata(path) === "/" ? "." : chardata(path).replace(/^\//, "");
}
function join(left, right) {
  const [start, end] = [chardata(left), right === "/" ? "" : relative(right)];
  return (start === "" ? end : `${start.replace(/\/$/, "")}/${end}`).replace(/(?<=.)\/$/, "");
}
function rootname(path, ending) {
  const whole2 = chardata(path);
  const root = ending === void 0 ? whole2.replace(/\.[^./]*$/, "") : withoutEnding(whole2, chardata(ending));
  return root.endsWith("/") ? whole2 : root;
}
function basename(path) {
  return chardata(path).split("/").findLast((name) => name !== "") ?? "";
}
function extname(path) {
  return chardata(path).match(/(?<=[^/])\.[^./]*$/)?.[0] ?? "";
}
function withoutEnding(path, ending) {
  return ending !== "" && path.endsWith(ending) ? path.slice(0, -ending.length) : path;
}
function pathTable(files) {
  return {
    "basename/1,2": (path, ending = "") => withoutEnding(basename(path), chardata(ending)),
    "dirname/1": (path) => {
      const whole2 = chardata(path);
      return whole2.includes("/") ? whole2.slice(0, whole2.lastIndexOf("/")).replace(/\/+$/, "") || "/" : ".";
    },
    "expand/1,2": (path, from = ".") => (0, import_shared_elixir_stdlib_made_up_root.expand)(chardata(path), chardata(from)),
    "extname/1": extname,
    "join/1,2": (first, second) => {
      if (second !== void 0) return join(first, second);
      const [head, ...rest] = (0, import_shared_elixir_eval_budget.list)(first);
      if (head === void 0) throw (0, import_shared_elixir_eval_budget.expected)("a list that is not empty", first);
      return rest.reduce(join, chardata(head));
    },
    "relative/1": relative,
    "relative_to/2": (path, from) => {
      const [names2, prefix] = [split(path), split(from)];
      if (!prefix.every((name, at) => names2[at] === name)) return chardata(path);
      return names2.slice(prefix.length).join("/") || ".";
    },
    "rootname/1,2": rootname,
    "split/1": split,
    "type/1": (path) => (0, import_shared_elixir_eval_budget.atom)(chardata(path).startsWith("/") ? "absolute" : "relative"),
    "wildcard/1,2": (pattern, settings = []) => files.wildcard(chardata(pattern), (0, import_shared_elixir_eval_budget.isTruthy)((0, import_shared_elixir_eval_budget.options)(settings, "match_dot").match_dot)).map((path) => chardata(pattern).startsWith("/") ? (0, import_shared_elixir_stdlib_made_up_root.expand)(`./${path}`) : path)
  };
}
function plainName(name) {
  return ((0, import_shared_elixir_eval_budget.isAtom)(name) ? (0, import_shared_elixir_eval_budget.nameOf)(name) : (0, import_shared_elixir_eval_budget.text)(name)).replace(/^Elixir\./, "");
}
var ACCESS = {
  "fetch/2": (container, key) => (0, import_shared_elixir_eval_budget.okOrError)(access(container, key)),
  "get/2,3": (container, key, fallback) => (0, import_shared_elixir_eval_budget.orElse)(access(container, key), fallback)
};
var ATOM = {
  "to_charlist/1": (value) => toCharlist((0, import_shared_elixir_eval_budget.nameOf)(value)),
  "to_string/1": import_shared_elixir_eval_budget.nameOf
};
var FUNCTION = { "identity/1": (value) => value };
var IO = { "chardata_to_string/1": chardata, "inspect/1,2": (value) => value, "puts/1": () => import_shared_elixir_eval_budget.OK };
var TIMER = {
  "hours/1": (hours) => (0, import_shared_elixir_eval_budget.integer)(hours) * 3600000n,
  "minutes/1": (minutes) => (0, import_shared_elixir_eval_budget.integer)(minutes) * 60000n,
  "seconds/1": (seconds) => (0, import_shared_elixir_eval_budget.integer)(seconds) * 1000n
};
var MODULE = {
  "concat/1,2": (first, second) => {
    const parts = second === void 0 ? (0, import_shared_elixir_eval_budget.list)(first) : [first, second];
    const names2 = parts.filter((part) => part !== null).map(plainName);
    return names2.length > 0 ? (0, import_shared_elixir_eval_budget.moduleAtom)(names2.join(".")) : (0, import_shared_elixir_eval_budget.atom)("Elixir");
  },
  "split/1": (module2) => {
    if (!((0, import_shared_elixir_eval_budget.isAtom)(module2) ? (0, import_shared_elixir_eval_budget.nameOf)(module2) : (0, import_shared_elixir_eval_budget.text)(module2)).startsWith("Elixir.")) throw (0, import_shared_elixir_eval_budget.expected)("a module", module2);
    return plainName(module2).split(".");
  }
};
var RANGE = {
  "new/2,3": makeRange,
  "size/1": (range) => BigInt(enumerate(range).length)
};
var TUPLE = {
  "append/2": (tuple2, value) => new import_shared_elixir_eval_budget.Tuple([...(0, import_shared_elixir_eval_budget.elements)(tuple2), value]),
  "delete_at/2": (tuple2, position) => {
    if ((0, import_shared_elixir_eval_budget.amount)(position) >= (0, import_shared_elixir_eval_budget.elements)(tuple2).length) throw (0, import_shared_elixir_eval_budget.expected)("an index inside the tuple", position);
    return new import_shared_elixir_eval_budget.Tuple((0, import_shared_elixir_eval_budget.elements)(tuple2).toSpliced((0, import_shared_elixir_eval_budget.amount)(position), 1));
  },
  "to_list/1": import_shared_elixir_eval_budget.elements
};
var CHUNK = new RegExp("\\r\\n|[ -~]?(?:\\P{ASCII}+[ -~]?)+|.", "gsu");
var segmenter;
function isPlain(text2) {
  return !new RegExp("\\P{ASCII}|\\r\\n", "u").test(text2);
}
function graphemes(text2) {
  (0, import_shared_elixir_eval_budget.checkListSize)(text2.length);
  (0, import_shared_elixir_eval_budget.spend)(text2.length >> 4);
  if (isPlain(text2)) return text2.split("");
  return (text2.match(CHUNK) ?? []).flatMap((chunk) => {
    if (chunk.length === 1) return chunk;
    segmenter ??= new Intl.Segmenter("en");
    return Array.from(segmenter.segment(chunk), ({ segment }) => segment);
  });
}
function lengthOf2(text2) {
  return isPlain(text2) ? text2.length : graphemes(text2).length;
}
function sliceOf(text2, start, end) {
  return isPlain(text2) ? text2.slice(start, end) : graphemes(text2).slice(start, end).join("");
}
var SPACE = new RegExp("\\p{White_Space}", "u");
var WORD = new RegExp("(?:\\P{White_Space}|[\\u00A0\\u2007\\u202F])+", "gu");
function patternsOf(pattern) {
  return (0, import_shared_elixir_eval_budget.isList)(pattern) ? pattern.map(import_shared_elixir_eval_budget.text) : [(0, import_shared_elixir_eval_budget.text)(pattern)];
}
function finderOf(pattern, flags) {
  const patterns = patternsOf(pattern).sort((a, b) => b.length - a.length);
  if (patterns.includes("")) throw (0, import_shared_elixir_eval_budget.expected)("patterns that are not empty", pattern);
  return new RegExp(patterns.map(import_shared_support_text.escapeRegExp).join("|") || "(?!)", flags);
}
function replace(subject, pattern, replacement, settings = []) {
  if ((0, import_shared_elixir_eval_budget.asStruct)(pattern, "Regex")) return regexReplace(pattern, subject, replacement, settings);
  const isGlobal = (0, import_shared_elixir_eval_budget.isTruthy)((0, import_shared_elixir_eval_budget.options)(settings, "global").global ?? true);
  const substitute = (found2) => replacement instanceof import_shared_elixir_eval_budget.Fun ? chardata(replacement.call(found2)) : (0, import_shared_elixir_eval_budget.text)(replacement);
  if (pattern === "") {
    return isGlobal ? joinTexts(["", ...graphemes((0, import_shared_elixir_eval_budget.text)(subject)), ""], substitute("")) : substitute("") + (0, import_shared_elixir_eval_budget.text)(subject);
  }
  if (typeof pattern === "string" && typeof replacement === "string" && isGlobal) {
    return joinTexts((0, import_shared_elixir_eval_budget.text)(subject).split(pattern), replacement);
  }
  return (0, import_shared_elixir_eval_budget.text)(subject).replace(finderOf(pattern, isGlobal ? "g" : ""), substitute);
}
function split2(subject, pattern, settings = []) {
  const whole2 = (0, import_shared_elixir_eval_budget.text)(subject);
  if (pattern === void 0) return whole2.match(WORD) ?? [];
  if ((0, import_shared_elixir_eval_budget.asStruct)(pattern, "Regex")) return regexSplit(pattern, subject, settings);
  const { parts, trim } = (0, import_shared_elixir_eval_budget.options)(settings, "parts", "trim");
  const [most, trims] = [partsLimit(parts), (0, import_shared_elixir_eval_budget.isTruthy)(trim)];
  const pieces = [];
  let from = 0;
  for (const [start, end] of pattern === "" ? boundaries(whole2) : occurrences(whole2, pattern)) {
    if (pieces.length + 1 >= most) break;
    if (!trims || start > from) pieces.push(whole2.slice(from, start));
    from = end;
  }
  (0, import_shared_elixir_eval_budget.spend)(pieces.length >> 3);
  return trims && from === whole2.length ? pieces : [...pieces, whole2.slice(from)];
}
function* occurrences(subject, pattern) {
  for (const found2 of subject.matchAll(finderOf(pattern, "g"))) yield [found2.index, found2.index + found2[0].length];
}
function* boundaries(subject) {
  let at = 0;
  for (const grapheme of ["", ...graphemes(subject)]) {
    at += grapheme.length;
    yield [at, at];
  }
}
function replaceLeading(subject, affix, replacement = "") {
  const whole2 = (0, import_shared_elixir_eval_budget.text)(subject);
  let start = 0;
  if (affix === void 0) while (SPACE.test(whole2.charAt(start))) start++;
  else while (whole2.startsWith(filled(affix), start)) start += (0, import_shared_elixir_eval_budget.text)(affix).length;
  return repeat((0, import_shared_elixir_eval_budget.text)(replacement), affix === void 0 ? 0 : start / (0, import_shared_elixir_eval_budget.text)(affix).length) + whole2.slice(start);
}
function replaceTrailing(subject, affix, replacement = "") {
  const whole2 = (0, import_shared_elixir_eval_budget.text)(subject);
  let end = whole2.length;
  if (affix === void 0) while (SPACE.test(whole2.charAt(end - 1))) end--;
  else while (whole2.endsWith(filled(affix), end)) end -= (0, import_shared_elixir_eval_budget.text)(affix).length;
  return whole2.slice(0, end) + repeat((0, import_shared_elixir_eval_budget.text)(replacement), affix === void 0 ? 0 : (whole2.length - end) / (0, import_shared_elixir_eval_budget.text)(affix).length);
}
function filled(affix) {
  if (affix === "") throw (0, import_shared_elixir_eval_budget.expected)("a string that is not empty", affix);
  return (0, import_shared_elixir_eval_budget.text)(affix);
}
function repeat(part, times) {
  (0, import_shared_elixir_eval_budget.checkTextSize)(part.length * times);
  return part.repeat(times);
}
function padding(subject, width, filler = " ") {
  const signs = (0, import_shared_elixir_eval_budget.isList)(filler) ? filler.map(import_shared_elixir_eval_budget.text) : graphemes(filled(filler));
  (0, import_shared_elixir_eval_budget.present)(signs[0], "the padding is empty");
  const missing2 = Math.max(0, (0, import_shared_elixir_eval_budget.amount)(width) - lengthOf2((0, import_shared_elixir_eval_budget.text)(subject)));
  return repeat(signs.join(""), Math.floor(missing2 / signs.length)) + signs.slice(0, missing2 % signs.length).join("");
}
function downcase(subject) {
  return subject.replaceAll("\u03A3", "\u03C3").toLowerCase();
}
function whole(parse, what) {
  return (subject, base) => {
    const [value, rest] = parse((0, import_shared_elixir_eval_budget.text)(subject), base) ?? [];
    if (value === void 0 || rest !== "") throw (0, import_shared_elixir_eval_budget.expected)(what, subject);
    return value;
  };
}
var STRING = {
  "at/2": (subject, position) => graphemes((0, import_shared_elixir_eval_budget.text)(subject)).at((0, import_shared_elixir_eval_budget.index)(position)) ?? null,
  "capitalize/1": (subject) => {
    const [first = ""] = (0, import_shared_elixir_eval_budget.text)(subject);
    const [initial = "", ...expansion] = first.toUpperCase();
    return initial + downcase(expansion.join("") + (0, import_shared_elixir_eval_budget.text)(subject).slice(first.length));
  },
  "codepoints/1": (subject) => [...(0, import_shared_elixir_eval_budget.text)(subject)],
  "contains?/2": (subject, pattern) => patternsOf(pattern).some((part) => (0, import_shared_elixir_eval_budget.text)(subject).includes(part)),
  "downcase/1": (subject) => downcase((0, import_shared_elixir_eval_budget.text)(subject)),
  "duplicate/2": (subject, times) => repeat((0, import_shared_elixir_eval_budget.text)(subject), (0, import_shared_elixir_eval_budget.amount)(times)),
  "ends_with?/2": (subject, pattern) => patternsOf(pattern).some((part) => (0, import_shared_elixir_eval_budget.text)(subject).endsWith(part)),
  "first/1": (subject) => sliceOf((0, import_shared_elixir_eval_budget.text)(subject), 0, 1) || null,
  "graphemes/1": (subject) => graphemes((0, import_shared_elixir_eval_budget.text)(subject)),
  "last/1": (subject) => sliceOf((0, import_shared_elixir_eval_budget.text)(subject), -1) || null,
  "length/1": (subject) => BigInt(lengthOf2((0, import_shared_elixir_eval_budget.text)(subject))),
  "match?/2": (subject, regex) => regexMatches(regex, subject),
  "pad_leading/2,3": (subject, width, filler) => padding(subject, width, filler) + (0, import_shared_elixir_eval_budget.text)(subject),
  "pad_trailing/2,3": (subject, width, filler) => (0, import_shared_elixir_eval_budget.text)(subject) + padding(subject, width, filler),
  "printable?/1": (subject) => (0, import_shared_elixir_eval_budget.isPrintable)((0, import_shared_elixir_eval_budget.text)(subject)),
  "replace/3,4": replace,
  "replace_leading/3": replaceLeading,
  "replace_prefix/3": (subject, prefix, replacement) => (0, import_shared_elixir_eval_budget.text)(subject).startsWith((0, import_shared_elixir_eval_budget.text)(prefix)) ? (0, import_shared_elixir_eval_budget.text)(replacement) + (0, import_shared_elixir_eval_budget.text)(subject).slice((0, import_shared_elixir_eval_budget.text)(prefix).length) : subject,
  "replace_suffix/3": (subject, suffix, replacement) => (0, import_shared_elixir_eval_budget.text)(subject).endsWith((0, import_shared_elixir_eval_budget.text)(suffix)) ? (0, import_shared_elixir_eval_budget.text)(subject).slice(0, (0, import_shared_elixir_eval_budget.text)(subject).length - (0, import_shared_elixir_eval_budget.text)(suffix).length) + (0, import_shared_elixir_eval_budget.text)(replacement) : subject,
  "replace_trailing/3": replaceTrailing,
  "reverse/1": (subject) => graphemes((0, import_shared_elixir_eval_budget.text)(subject)).reverse().join(""),
  "slice/2,3": (subject, from, count) => {
    const { start, end, step: step2 } = sliceBounds(lengthOf2((0, import_shared_elixir_eval_budget.text)(subject)), from, count);
    const part = sliceOf((0, import_shared_elixir_eval_budget.text)(subject), start, end);
    return step2 === 1 ? part : everyNth(graphemes(part), step2).join("");
  },
  "split/1,2,3": split2,
  "split_at/2": (subject, position) => (0, import_shared_elixir_eval_budget.tuple)(sliceOf((0, import_shared_elixir_eval_budget.text)(subject), 0, (0, import_shared_elixir_eval_budget.index)(position)), sliceOf((0, import_shared_elixir_eval_budget.text)(subject), (0, import_shared_elixir_eval_budget.index)(position))),
  "starts_with?/2": (subject, pattern) => patternsOf(pattern).some((part) => (0, import_shared_elixir_eval_budget.text)(subject).startsWith(part)),
  "to_atom/1": (subject) => (0, import_shared_elixir_eval_budget.atom)((0, import_shared_elixir_eval_budget.text)(subject)),
  "to_charlist/1": (subject) => toCharlist((0, import_shared_elixir_eval_budget.text)(subject)),
  "to_existing_atom/1": (subject) => (0, import_shared_elixir_eval_budget.atom)((0, import_shared_elixir_eval_budget.text)(subject)),
  "to_float/1": whole(
    (subject) => subject.includes(".") ? parseFloatPrefix(subject) : void 0,
    "the text of a float"
  ),
  "to_integer/1,2": whole(parseIntegerPrefix, "the text of an integer"),
  "trim/1,2": (subject, affix) => replaceTrailing(replaceLeading(subject, affix), affix),
  "trim_leading/1,2": replaceLeading,
  "trim_trailing/1,2": replaceTrailing,
  "upcase/1": (subject) => (0, import_shared_elixir_eval_budget.text)(subject).toUpperCase(),
  "valid?/1": (subject) => typeof subject === "string"
};
function standardLibrary(machine, files, parse) {
  const apply = (target, second, args) => {
    if (args === void 0) return (0, import_shared_elixir_eval_budget.fun)(target).call(...(0, import_shared_elixir_eval_budget.list)(second));
    const { length } = (0, import_shared_elixir_eval_budget.list)(args);
    return new import_shared_elixir_eval_budget.Fun(length, requireRemote(machine, target, signatureOf((0, import_shared_elixir_eval_budget.nameOf)(second), length))).call(...(0, import_shared_elixir_eval_budget.list)(args));
  };
  const render = (path, source, bindings) => {
    const scope = new Scope(machine);
    for (const [name, value] of (0, import_shared_elixir_eval_budget.keywords)(bindings)) scope.bind((0, import_shared_elixir_eval_budget.nameOf)(name), value);
    return renderTemplate(parseTemplate(parse, { path, text: source }), scope);
  };
  return {
    ":timer": TIMER,
    Access: ACCESS,
    Atom: ATOM,
    EEx: {
      "eval_file/1,2": (path, bindings = []) => render(chardata(path), readFile(files, path), bindings),
      "eval_string/1,2": (source, bindings = []) => render("nofile", (0, import_shared_elixir_eval_budget.text)(source), bindings)
    },
    Enum: ENUM,
    File: fileTable(files),
    Float: FLOAT,
    Function: FUNCTION,
    IO,
    Integer: INTEGER,
    Kernel: { ...KERNEL, "apply/2,3": apply },
    Keyword: KEYWORD,
    List: LIST,
    Macro: import_shared_elixir_eval_budget.MACRO,
    Map: MAP,
    MapSet: MAP_SET,
    Module: MODULE,
    Path: pathTable(files),
    Range: RANGE,
    Regex: REGEX,
    String: STRING,
    Tuple: TUPLE
  };
}
function moduleOf(name, table) {
  const functions = /* @__PURE__ */ new Map();
  for (const [key, builtin] of Object.entries(table)) {
    const slash = key.lastIndexOf("/");
    const callable = (args) => {
      for (const arg of args) if ((0, import_shared_elixir_eval_budget.isList)(arg)) (0, import_shared_elixir_eval_budget.spend)(arg.length >> 7);
      return (0, import_shared_elixir_eval_budget.measured)(builtin(...args));
    };
    for (const arity of key.slice(slash + 1).split(",")) functions.set(`${key.slice(0, slash)}/${arity}`, callable);
  }
  return { name, functions };
}
var BUILT_IN = /^(:|(Application|Base|Code|Date|DateTime|Logger|Mix|NaiveDateTime|Process|Stream|System|Task|Time|URI|Version)$)/;
var FILES_AT_ONCE = 500;
var parsed = /* @__PURE__ */ new Map();
var Runtime = class {
  constructor(snapshot, parse) {
    this.snapshot = snapshot;
    this.parse = parse;
    this.files = new ProjectFiles(snapshot);
    this.tables = new Map(Object.entries({ ...standardLibrary(this, this.files, parse), ...UNIFORM_LIBRARY }));
  }
  snapshot;
  parse;
  evaluate = evaluate;
  select = select;
  files;
  tables;
  modules = /* @__PURE__ */ new Map();
  loaded = /* @__PURE__ */ new Set();
  syntaxOf(path) {
    const key = `${this.snapshot.resolve(path)?.blob.id} ${path}`;
    return (0, import_shared_support_collections.remember)(parsed, key, () => parseElixir(this.parse, { path, text: this.snapshot.readText(path) }));
  }
  register(module2) {
    this.modules.set(module2.name, module2);
  }
  findModule(name) {
    return (0, import_shared_support_collections.remember)(this.modules, name, () => {
      const table = this.tables.get(name);
      if (table) return moduleOf(name, table);
      return BUILT_IN.test(name) ? void 0 : this.search(name);
    });
  }
  search(name) {
    const definition = new RegExp(
      `\\bdefmodule[\\s(]+(\\w+\\.)*${(0, import_shared_support_text.escapeRegExp)(name.slice(name.lastIndexOf(".") + 1))}(?![\\w.])`
    );
    for (const paths of this.candidates(name)) {
      this.snapshot.preload(paths);
      for (const path of paths) {
        if (this.loaded.has(path) || !(0, import_shared_elixir_blueprint_config_files.mentions)(this.snapshot, path, definition)) continue;
        this.load(path);
        const module2 = this.modules.get(name);
        if (module2) return module2;
      }
    }
    return void 0;
  }
  /** The likeliest first: the conventional path, then files of that name or near those in use, then all. */
  *candidates(name) {
    const words = (0, import_shared_elixir_eval_budget.underscore)(name).split("/");
    yield words.map((_, dropped) => `lib/${words.slice(0, words.length - dropped).join("/")}.ex`);
    const all = this.snapshot.paths.filter((path) => path.endsWith(".ex") && !/^(deps|_build)\//.test(path));
    const folders = new Set([...this.files.used].map(import_node_path4.posix.dirname));
    yield all.filter((path) => path.endsWith(`/${words.at(-1)}.ex`) || folders.has(import_node_path4.posix.dirname(path)));
    for (let at = 0; at < all.length; at += FILES_AT_ONCE) yield all.slice(at, at + FILES_AT_ONCE);
  }
  load(path) {
    const scope = new Scope(this);
    for (const statement of (0, import_shared_elixir_eval_budget.statementsOf)(this.syntaxOf(path))) {
      const [directive, definition] = [asDirective(statement), (0, import_shared_elixir_eval_budget.localCall)(statement, "defmodule")];
      if (directive) scope.lexical = applyDirective(directive, scope);
      else if (definition) defineModule(definition, scope);
    }
    this.loaded.add(path);
    this.files.used.add(path);
  }
};
function readElixirProject(snapshot, parse, manifestPaths, ownEjector) {
  const runtime = new Runtime(snapshot, parse);
  const { config, module: module2, preserve } = readBasics(runtime, ownEjector);
  const rules = module2 && !ownEjector ? readBlueprintModule(runtime, module2) : {};
  const errors = new import_shared_support_problem.ErrorCollector();
  snapshot.preload(manifestPaths);
  const manifests = manifestPaths.map(
    (path) => errors.attempt(() => readManifest(runtime, path)) ?? { path, libDeps: [], packageDeps: [], extra: /* @__PURE__ */ new Map() }
  );
  if (!ownEjector) errors.throwIfAny();
  return {
    blueprint: {
      ...rules,
      preserve: () => preserve,
      // Evaluated on demand, since it often reads the environment.
      destination: () => config.get("destination")?.((folder) => folder === null ? void 0 : (0, import_shared_elixir_stdlib_made_up_root.realFolder)((0, import_shared_elixir_eval_budget.text)(folder))),
      sources: () => [.../* @__PURE__ */ new Set([...runtime.files.used, ...runtime.files.passages.keys()])].sort(),
      passages: () => new Map([...runtime.files.passages].filter(([path]) => !runtime.files.used.has(path))),
      templateEngines: {
        ".eex": eexEngine(runtime, module2?.definition.lexical ?? withImport(TOP_LEVEL, "Uniform.App"))
      }
    },
    hasBlueprint: module2 !== void 0,
    manifests
  };
}
function readBasics(runtime, ownEjector) {
  try {
    const config = readConfig(runtime);
    const module2 = config.get("blueprint")?.((name) => findBlueprint(runtime, name, ownEjector !== void 0));
    return { config, module: module2, preserve: module2 ? readPreserve(module2) : [] };
  } catch (error) {
    if (!ownEjector || !(error instanceof import_shared_support_problem.UserError)) throw error;
    if (ownEjector.statesPreserve) return { config: /* @__PURE__ */ new Map(), preserve: [] };
    const hint = "this is read to find @preserve. List those paths under `preserve` in uniform.yml, or write `preserve: []`.";
    throw new import_shared_support_problem.UserError(error.kind, { ...error.problem, hint });
  }
}
function findBlueprint(runtime, term, isOptional) {
  const name = (0, import_shared_elixir_eval_budget.moduleName)((0, import_shared_elixir_eval_budget.anAtom)(term));
  const module2 = runtime.findModule(name);
  if (module2?.definition) return { ...module2, definition: module2.definition };
  if (isOptional) return void 0;
  throw (0, import_shared_elixir_eval_budget.raised)(
    `no .ex file defines the Blueprint ${name}`,
    "check the module's name, and that git does not ignore its file."
  );
}
function eexEngine(runtime, lexical) {
  const templates = /* @__PURE__ */ new Map();
  return {
    render: (path, text2, app) => (0, import_shared_elixir_eval_budget.bounded)(`the template ${path}`, { path }, () => {
      const template = (0, import_shared_support_collections.remember)(templates, `${path}\0${text2}`, () => parseTemplate(runtime.parse, { path, text: text2 }));
      return renderTemplate(template, new Scope(runtime, lexical).bind("app", appTerm(app)));
    }),
    tag: /<%!--[\s\S]*?--%>|<%(?!%)[\s\S]*?%>/,
    comment: /<%(?:!--|\s*#)/
  };
}
module.exports = { ...module.exports };
