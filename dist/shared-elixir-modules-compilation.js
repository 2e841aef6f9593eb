import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  scanElixir
} from "./shared-elixir-modules-scan.js";
import {
  Computed,
  Follower,
  atomOf,
  attributeOf,
  callOf,
  childOfType,
  codeIn,
  findProjectModule,
  keyOf,
  keywordValue,
  operandsOf,
  operatorOf,
  partsOf,
  quotedText,
  sectionOf,
  within
} from "./shared-elixir-mix-follow.js";
import {
  MemoryBlob
} from "./shared-git-blob.js";
import {
  decodeText
} from "./shared-support-suggest.js";
import {
  LIMITS
} from "./shared-support-limits.js";
import {
  remember
} from "./shared-support-collections.js";

// src/elixir/modules/compilation.ts
import { posix } from "node:path";

// src/elixir/modules/excuses.ts
function isExcused(excuses, module, { name, arity }) {
  return excuses.some(
    (excuse) => (excuse.module ?? module) === module && (excuse.name ?? name) === name && (arity === void 0 || (excuse.arity ?? arity) === arity)
  );
}
function excusesInOptions(options, resolve) {
  if (options.type === "list" || options.type === "keywords")
    return partsOf(options).flatMap((option) => excusesInOptions(option, resolve));
  const [key, value] = codeIn(options);
  return value && atomOf(key) === "no_warn_undefined" ? excusesIn(value, resolve) : [];
}
function excusesIn(value, resolve) {
  if (value.type === "list") return partsOf(value).flatMap((item) => excusesIn(item, resolve));
  const [module, name, arity] = value.type === "tuple" ? codeIn(value) : [value];
  if (module?.type === "atom") return [];
  return [
    { module: resolve(module), name: atomOf(name), arity: arity?.type === "integer" ? Number(arity.text) : void 0 }
  ];
}

// src/elixir/modules/scope.ts
function newModule(name) {
  return { name, attributes: /* @__PURE__ */ new Map(), excuses: [] };
}
function fileScope() {
  return new Scope({ ...newModule(), isFile: true });
}
var Scope = class _Scope {
  constructor(module, outer) {
    this.module = module;
    this.outer = outer;
  }
  module;
  outer;
  aliases = /* @__PURE__ */ new Map();
  hasUse = false;
  inner(module = this.module) {
    return new _Scope(module, this);
  }
  /** Without `module`, the alias stands for something that we cannot know. */
  setAlias(alias, module) {
    this.aliases.set(alias, module);
  }
  noteUse() {
    this.hasUse = true;
  }
  /** Whether a `use` may have brought in aliases and attributes that the file does not show. */
  get followsUse() {
    return this.hasUse || (this.outer?.followsUse ?? false);
  }
  /** The full name of the module that an expression stands for, if that is plain to see. */
  resolve(node) {
    if (node?.type === "alias") return this.expand(nameOf(node));
    if (node?.type === "identifier") return node.text === "__MODULE__" ? this.module.name : void 0;
    if (node?.type === "quoted_atom") return /^Elixir\.(.+)/.exec(atomOf(node) ?? "")?.[1];
    if (node?.type === "block") return node.namedChildCount === 1 ? this.resolve(node.firstNamedChild) : void 0;
    if (node?.type !== "dot") return this.module.attributes.get(attributeOf(node)?.text ?? "");
    const [left, right] = codeIn(node);
    return right?.type === "alias" ? join(this.resolve(left), nameOf(right)) : void 0;
  }
  /** Like `resolve`, and also for `A.{B, C}`. Each module comes with the node that names it. */
  resolveEach(node) {
    const [left, right] = node.type === "dot" ? codeIn(node) : [];
    if (right?.type !== "tuple") return [[node, this.resolve(node)]];
    return codeIn(right).map((part) => [part, join(this.resolve(left), nameOf(part))]);
  }
  expand(written) {
    const [head = "", ...rest] = written.split(".");
    if (head === "Elixir") return rest.join(".") || void 0;
    for (let scope = this; scope; scope = scope.outer) {
      if (scope.aliases.has(head)) return join(scope.aliases.get(head), ...rest);
    }
    return written;
  }
};
function nameOf(alias) {
  return alias.text.replace(/\s/g, "");
}
function join(...parts) {
  return parts.includes(void 0) ? void 0 : parts.join(".");
}

// src/elixir/modules/compilation.ts
var DEFAULT_COMPILATION = { always: ["lib"], ever: ["lib"], excuses: [] };
var COMPUTED_PATHS = { always: ["lib"], ever: ["."] };
function isCompiledIn(folders, path) {
  return path.endsWith(".ex") && !path.includes("/.") && folders.some((folder) => folder === "." || path === folder || path.startsWith(`${folder}/`));
}
function readCompilation(root) {
  const module = findProjectModule(root);
  if (!module) return DEFAULT_COMPILATION;
  const follower = new Follower(module);
  const under = (lists, key) => lists.flatMap((list) => follower.lists(list, () => void 0)).flatMap((list) => {
    const value = keywordValue(list.node, key);
    return value ? follower.outcomes(within(list, value)) : [];
  });
  const setting = (...keys) => keys.reduce(under, follower.resultsOf("project"));
  const scope = fileScope();
  const excusesOf = ({ node }) => node.text === ":all" ? [{}] : excusesIn(node, (name) => scope.resolve(name));
  return {
    ...unlessComputed(() => pathsOf(setting("elixirc_paths"), follower), COMPUTED_PATHS),
    excuses: unlessComputed(
      () => [...setting("xref", "exclude"), ...setting("elixirc_options", "no_warn_undefined")].flatMap(excusesOf),
      [{}]
    )
  };
}
function pathsOf(outcomes, follower) {
  if (outcomes.length === 0) return DEFAULT_COMPILATION;
  const choices = outcomes.map((outcome) => {
    const sides = operandsOf(outcome.node, "++")?.map(
      (side) => pathsOf(follower.outcomes(within(outcome, side)), follower)
    );
    if (sides) return { always: sides.flatMap(({ always }) => always), ever: sides.flatMap(({ ever: ever2 }) => ever2) };
    const folders = stringsIn(outcome.node).map((folder) => posix.join(folder, "."));
    return { always: folders, ever: folders };
  });
  const ever = choices.flatMap((choice) => choice.ever);
  return { always: ever.filter((folder) => choices.every(({ always }) => always.includes(folder))), ever };
}
function stringsIn(list) {
  const words2 = list.type === "sigil" ? /^~w.([^#]*).$/is.exec(list.text)?.[1] : void 0;
  if (words2 !== void 0) return words2.match(/\S+/g) ?? [];
  if (list.type !== "list") throw new Computed(list);
  return partsOf(list).map((item) => {
    const text = item.type === "string" ? quotedText(item) : void 0;
    if (text === void 0) throw new Computed(item);
    return text;
  });
}
function unlessComputed(read, fallback) {
  try {
    return read();
  } catch (error) {
    if (error instanceof Computed) return fallback;
    throw error;
  }
}

// src/elixir/modules/forms.ts
function words(text) {
  return new Set(text.split(" "));
}
var FUNCTION_DEFINERS = words("def defp defmacro defmacrop defguard defguardp");
var TYPE_ATTRIBUTES = words("type typep opaque spec callback macrocallback");
var LOADING_ATTRIBUTES = words("behaviour derive before_compile after_compile after_verify on_definition");
var SHORT_CIRCUITS = words("&& || and or");
var CONTROL_FLOW = words("if unless case cond with for try receive");
var ROUTES = words("get post put patch delete options head match forward live resources");
var KEEPING_MACROS = words("schema embedded_schema pipeline scope live_session");
var PROBES = words("Code.ensure_loaded? Code.ensure_loaded Code.ensure_compiled function_exported?");
var LABEL_CALLS = words("Module.concat Module.safe_concat scope");
var LABEL_KEYS = words("name namespace xref no_warn_undefined groups_for_modules ignore_modules");
function functionOf(call, name) {
  const args = childOfType(call, "arguments");
  const parent = call.parent;
  const [, captured] = operandsOf(parent, "/") ?? [];
  if (!args && captured && operatorOf(parent?.parent) === "&") return { name, arity: Number(captured.text) };
  const isPipedInto = operandsOf(parent, "|>")?.[1].id === call.id;
  return { name, arity: codeIn(args).length + Number(isPipedInto) };
}
function sectionTakenInDev(keyword, condition) {
  if (keyword !== "if" && keyword !== "unless") return void 0;
  const operator = operatorOf(condition) ?? "";
  const [left, right] = operandsOf(condition, operator) ?? [];
  if (!right || callOf(left)?.name !== "Mix.env" || !/^(?:[=!]==?|(?:not\s+)?in)$/.test(operator)) return void 0;
  const names = (right.type === "list" ? partsOf(right) : [right]).map(atomOf);
  if (names.includes(void 0)) return void 0;
  const holds = names.includes("dev") !== /^(?:!|not)/.test(operator);
  return holds === (keyword === "if") ? "do" : "else";
}
function quotesForUse(module, body) {
  const results = /* @__PURE__ */ new Map();
  const entries = [];
  const dispatches = /\bapply\(__MODULE__, \w+, \[\]\)/.test(body.text);
  let isFirstClause = true;
  for (const definition of codeIn(body)) {
    const { name: keyword, args: [signature] = [] } = callOf(definition) ?? {};
    if (!signature || !/^def(p|macro)?$/.test(keyword ?? "")) continue;
    const {
      name,
      args: [parameter]
    } = callOf(signature) ?? { name: signature.text, args: [] };
    const section = sectionOf(definition, "do");
    const result = section?.type === "do_block" ? codeIn(section).at(-1) : section;
    const option = name === "__using__" ? atomOf(parameter) : dispatches && !parameter && keyword !== "defp" ? name : void 0;
    const takesAll = name === "__using__" && isFirstClause && parameter?.type === "identifier";
    if (result && (option !== void 0 || takesAll)) entries.push([result, { module, option }]);
    if (result && !parameter) results.set(name, result);
    if (signature.text.startsWith("__using__")) isFirstClause = false;
  }
  const quotes = /* @__PURE__ */ new Map();
  for (const [entry, using] of entries) {
    const reached = /* @__PURE__ */ new Set([entry]);
    for (const quote of reached) {
      remember(quotes, quote.id, () => []).push(using);
      for (const helper of helpersOf(quote).flatMap((name) => results.get(name) ?? [])) reached.add(helper);
    }
  }
  return quotes;
}
function helpersOf(quote) {
  const body = callOf(quote)?.name === "quote" ? sectionOf(quote, "do") : void 0;
  const statements = body?.type === "do_block" ? codeIn(body) : [body];
  return statements.flatMap((statement) => /^unquote\((\w+)\(\)\)$/.exec(statement?.text ?? "")?.[1] ?? []);
}
function componentsIn(sigil) {
  if (!/^~H\W/.test(sigil.text)) return [];
  return sigil.text.split("\n").flatMap(
    (text, index) => Array.from(text.matchAll(/<([A-Z]\w*(?:\.[A-Z]\w*)*)\.[a-z_]/g), (match) => ({
      written: match[1],
      line: sigil.startPosition.row + index + 1
    }))
  );
}

// src/elixir/modules/outline-builder.ts
var OutlineBuilder = class {
  outline = { definitions: [], uses: [], usings: [], lent: { aliases: /* @__PURE__ */ new Set(), excuses: [] } };
  /** The modules that the file tests for. */
  probed = /* @__PURE__ */ new Set();
  /** With the excuses of the module around each, which may yet grow. */
  found = [];
  /** The compiler loads the module when it expands the code. */
  loads(node, place, module = place.scope.resolve(node)) {
    this.add(module, spotOf(node), place, place.isExpanded ? "fails" : "may-fail");
  }
  calls(node, place, call) {
    if (place.within === "type") return;
    const outcome = place.isReached ? "fails" : "may-fail";
    this.add(place.scope.resolve(node), spotOf(node), place, outcome, place.within === "function" ? call : void 0);
  }
  names(node, place, module = place.scope.resolve(node)) {
    if (place.within !== "type" && !place.isLabel) this.add(module, spotOf(node), place, "named");
  }
  renders(component, place) {
    this.add(place.scope.expand(component.written), component, place, "may-fail", {});
  }
  finish() {
    const uses = this.found.filter(([{ module, call }, excuses]) => !(call && isExcused(excuses, module, call))).map(([use]) => use).filter(({ module, outcome }) => outcome === "fails" || !this.probed.has(module));
    return { ...this.outline, uses };
  }
  add(module, spot, { scope, quote }, outcome, call) {
    if (module === void 0) return;
    this.found.push([{ module, ...spot, outcome, call, quote, followsUse: scope.followsUse }, scope.module.excuses]);
  }
};
function spotOf({ text, startPosition }) {
  return { written: text, line: startPosition.row + 1 };
}

// src/elixir/modules/place.ts
function inBlock(place) {
  return { ...place, scope: place.scope.inner() };
}
function inBranch(place) {
  return place.within === "function" ? place : { ...place, isReached: false };
}
function inDefinition(place, within2, scope = place.scope.inner()) {
  return { ...place, scope, within: within2, isExpanded: place.isReached };
}
function inUnknownMacro(place) {
  return { ...place, isExpanded: false, isReached: false };
}

// src/elixir/modules/read-outline.ts
function readOutline(root) {
  const walker = new Walker();
  try {
    walker.visit(root, { scope: fileScope(), within: "body", isExpanded: true, isReached: true });
  } catch (error) {
    if (error instanceof RangeError) return void 0;
    throw error;
  }
  return walker.notes.finish();
}
var Walker = class {
  notes = new OutlineBuilder();
  quotesForUse = /* @__PURE__ */ new Map();
  visit(node, place) {
    switch (node?.type) {
      case void 0:
        break;
      case "alias":
      case "quoted_atom":
      case "dot":
        if (place.scope.resolve(node)) this.notes.names(node, place);
        else this.visitAll(codeIn(node), place);
        break;
      case "struct":
        for (const name of codeIn(node)) this.notes.loads(name, place);
        break;
      case "call":
        this.visitCall(node, place);
        break;
      case "unary_operator":
      case "binary_operator":
        this.visitOperator(node, place);
        break;
      case "pair":
        this.visitPair(node, place);
        break;
      case "do_block":
        this.visitSections(node, () => place);
        break;
      case "stab_clause":
        this.visitAll(codeIn(node), inBlock(inBranch(place)));
        break;
      case "sigil":
        for (const component of componentsIn(node)) this.notes.renders(component, place);
        this.visitAll(codeIn(node), place);
        break;
      default:
        this.visitAll(codeIn(node), place);
    }
  }
  visitAll(nodes, place) {
    for (const node of nodes) this.visit(node, place);
  }
  /** `do`, `else`, `rescue` and the like each have aliases of their own. */
  visitSections(block, placeOf) {
    const first = inBlock(placeOf("do"));
    for (const child of codeIn(block)) {
      const section = /^(else|rescue|catch|after)_block$/.exec(child.type)?.[1];
      this.visit(child, section ? inBlock(placeOf(section)) : first);
    }
  }
  visitPair(pair, place) {
    const [key, value] = codeIn(pair);
    this.visit(value, { ...inBlock(place), isLabel: place.isLabel || LABEL_KEYS.has(atomOf(key) ?? "") });
  }
  visitOperator(node, place) {
    const attribute = attributeOf(node);
    const operator = operatorOf(node) ?? "";
    const [first, second] = codeIn(node);
    if (attribute) this.visitAttribute(attribute, place);
    else {
      this.visit(first, operator === "&" ? inBranch(place) : place);
      this.visit(second, SHORT_CIRCUITS.has(operator) ? inBranch(place) : place);
    }
  }
  visitAttribute(attribute, outer) {
    const { name = "", args: [value] = [] } = callOf(attribute) ?? {};
    if (!value || name === "impl" || name === "dialyzer") return;
    const { scope } = outer;
    const place = inDefinition(outer, TYPE_ATTRIBUTES.has(name) ? "type" : outer.within);
    if (name === "compile") {
      const excuses = excusesInOptions(value, (node) => scope.resolve(node));
      scope.module.excuses.push(...excuses);
      if (place.quote) this.notes.outline.lent.excuses.push(...excuses);
    } else if (LOADING_ATTRIBUTES.has(name)) {
      for (const item of value.type === "list" ? partsOf(value) : [value]) {
        const [module = item, ...options] = item.type === "tuple" ? codeIn(item) : [];
        this.notes.loads(module, place);
        this.visitAll(options, place);
      }
    } else {
      this.visit(value, place);
      scope.module.attributes.set(name, place.isReached ? scope.resolve(value) : void 0);
    }
  }
  visitCall(node, place) {
    const target = node.childForFieldName("target") ?? void 0;
    const { name, args } = callOf(node) ?? { name: "", args: [] };
    const [first] = args;
    const block = childOfType(node, "do_block");
    if (PROBES.has(name)) this.notes.probed.add(place.scope.resolve(first));
    if (first && /^(?:alias|import|require|use)$/.test(name)) this.visitDirective(name, first, args[1], place);
    else if (first && (name === "defmodule" || name === "defprotocol")) this.visitModule(node, first, place);
    else if (first && name === "defimpl") this.visitImplementation(node, first, args[1], place);
    else if (first && name === "defdelegate") this.visitDelegate(first, args[1], place);
    else if (FUNCTION_DEFINERS.has(name)) this.visitAll([...args, block], inDefinition(place, "function"));
    else if (name === "quote") this.visitQuote(node, args, place);
    else if (name === "unquote" || name === "unquote_splicing") this.visitAll(args, place.unquoted ?? inBranch(place));
    else if (CONTROL_FLOW.has(name)) this.visitControlFlow(name, args, block, place);
    else {
      if (target?.type === "dot") this.visitReceiver(node, target, place);
      else this.visit(target, place);
      if (first && (name === "raise" || name === "reraise")) this.notes.calls(first, place, { name: "exception" });
      this.visitArguments(name, args, block, place);
    }
  }
  visitReceiver(call, dot, place) {
    const [receiver, member] = codeIn(dot);
    if (!receiver || !place.scope.resolve(receiver)) this.visit(receiver, place);
    else this.notes.calls(receiver, place, functionOf(call, member?.text));
  }
  visitArguments(name, args, block, place) {
    const { routePrefix } = place;
    const isRoute = ROUTES.has(name);
    const takesCode = block !== void 0 || keywordValue(args.at(-1), "do") !== void 0;
    const inner = !takesCode || KEEPING_MACROS.has(name) ? place : inUnknownMacro(place);
    for (const [index, arg] of args.entries()) {
      if (arg.type !== "alias") this.visit(arg, inner);
      else if (isRoute && routePrefix) this.notes.names(arg, place, join(routePrefix, nameOf(arg)));
      else if (!LABEL_CALLS.has(name) && !(name === "config" && index === 1)) this.notes.names(arg, place);
    }
    const prefix = name === "scope" ? place.scope.resolve(args.find(({ type }) => type === "alias")) : void 0;
    if (prefix) this.visit(block, { ...inner, routePrefix: join(routePrefix, prefix) ?? prefix });
    else this.visit(block, isRoute && place.within === "body" ? inDefinition(place, "function") : inner);
  }
  visitControlFlow(name, args, block, place) {
    const taken = sectionTakenInDev(name, args[0]);
    const placeOf = (section) => taken && section === taken ? place : inBranch(place);
    for (const [index, arg] of args.entries()) {
      if (arg.type !== "keywords") this.visit(arg, index === 0 ? place : inBranch(place));
      else for (const pair of codeIn(arg)) this.visit(pair, placeOf(keyOf(pair)));
    }
    this.visitSections(block, placeOf);
  }
  visitDirective(keyword, subject, options, place) {
    const { scope, quote } = place;
    const { usings, lent } = this.notes.outline;
    for (const [node, module] of scope.resolveEach(subject)) {
      if (keyword !== "alias") this.notes.loads(node, place, module);
      if (keyword === "use" && module && place.isExpanded && !quote)
        usings.push({ module, option: atomOf(options), excuses: scope.module.excuses });
      const usual = keyword === "alias" ? (module ?? nameOf(node)).split(".").at(-1) : void 0;
      const alias = keyword === "use" ? void 0 : keywordValue(options, "as")?.text ?? usual;
      if (alias) scope.setAlias(alias, module);
      if (alias && quote) lent.aliases.add(alias);
    }
    if (keyword !== "use") return;
    this.visit(options, inUnknownMacro(place));
    scope.noteUse();
  }
  visitModule(node, nameNode, place) {
    const { scope, quote } = place;
    const written = nameOf(nameNode);
    const [head = ""] = written.split(".");
    const isNested = nameNode.type === "alias" && head !== "Elixir" && !scope.module.isFile;
    if (isNested) scope.setAlias(head, join(scope.module.name, head));
    if (isNested && quote) this.notes.outline.lent.aliases.add(head);
    const module = scope.resolve(nameNode);
    const body = sectionOf(node, "do");
    if (module && body && !quote) {
      const isConditional = !place.isReached || place.within !== "body";
      this.notes.outline.definitions.push({ module, line: node.startPosition.row + 1, isConditional });
      for (const [id, usings] of quotesForUse(module, body)) this.quotesForUse.set(id, usings);
    }
    this.visitModuleBody(body, module, place);
  }
  visitImplementation(node, protocol, options, place) {
    const { scope } = place;
    const type = keywordValue(options, "for");
    const module = join(scope.resolve(protocol), type ? scope.resolve(type) : scope.module.name);
    this.notes.loads(protocol, inDefinition(place, place.within));
    this.visitModuleBody(sectionOf(node, "do"), module, place);
  }
  visitModuleBody(body, module, place) {
    const outer = place.within === "body" ? place : inUnknownMacro(place);
    this.visit(body, inDefinition(outer, "body", place.scope.inner(newModule(module))));
  }
  visitDelegate(head, options, place) {
    const { name, args } = callOf(head) ?? { name: head.text, args: [] };
    const inner = inDefinition(place, "function");
    const target = keywordValue(options, "to");
    const call = { name: atomOf(keywordValue(options, "as")) ?? name, arity: args.length };
    if (target) this.notes.calls(target, inner, call);
    this.visitAll(args, inner);
  }
  visitQuote(node, args, place) {
    const options = args.flatMap(partsOf).filter((pair) => keyOf(pair) !== "do");
    this.visitAll(options, place);
    const defers = options.some((pair) => keyOf(pair) === "bind_quoted" || keyOf(pair) === "unquote");
    this.visit(sectionOf(node, "do"), {
      scope: place.scope.inner(newModule()),
      within: "body",
      isExpanded: true,
      isReached: true,
      quote: { by: this.quotesForUse.get(node.id) ?? [] },
      unquoted: defers ? void 0 : place
    });
  }
};

// src/elixir/modules/syntax.ts
var RESERVED = /* @__PURE__ */ new Set(["do", "end", "else", "rescue", "catch", "after", "fn"]);
function syntaxFaultOf(root) {
  if (root.hasError) {
    let fault = root;
    for (let inner = root; inner; inner = inner.children.find(({ hasError }) => hasError))
      fault = inner;
    return at(fault, fault.isMissing && !fault.isNamed ? `"${fault.type}" is missing` : "the syntax goes wrong");
  }
  for (const node of root.descendantsOfType(["identifier", "anonymous_function"])) {
    if (node.type === "anonymous_function") {
      if (!node.namedChildren.some(({ type }) => type === "stab_clause")) return at(node, '"fn" has no clause');
    } else if (RESERVED.has(node.text) && node.previousSibling?.type !== ".") {
      return at(node, `"${node.text}" belongs to nothing`);
    }
  }
  return void 0;
}
function at(node, cause) {
  return { line: node.startPosition.row + 1, cause };
}

// src/elixir/modules/reader.ts
var ElixirReader = class {
  constructor(parser) {
    this.parser = parser;
  }
  parser;
  scans = /* @__PURE__ */ new WeakMap();
  parsed = /* @__PURE__ */ new Map();
  scan(blob) {
    return remember(this.scans, blob, () => scanElixir(textOf(blob)));
  }
  parse(blob) {
    return remember(this.parsed, blob.id, () => {
      const text = textOf(blob);
      return this.parser(text, (root) => {
        const fault = syntaxFaultOf(root);
        if (fault) return { fault };
        const compilation = text.includes("Mix.Project") ? readCompilation(root) : void 0;
        return { outline: readOutline(root), compilation };
      });
    });
  }
  parses(text) {
    return !this.parse(new MemoryBlob(Buffer.from(text))).fault;
  }
  compilation(mixExs) {
    return (mixExs && this.parse(mixExs).compilation) ?? DEFAULT_COMPILATION;
  }
};
function textOf(blob) {
  return blob.size <= LIMITS.textBytes && decodeText(blob.read())?.text || "";
}

export {
  isExcused,
  isCompiledIn,
  FUNCTION_DEFINERS,
  SHORT_CIRCUITS,
  sectionTakenInDev,
  ElixirReader,
  textOf
};
