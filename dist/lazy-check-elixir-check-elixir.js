import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  declarationsOf,
  isElixirPath,
  mayName,
  scanElixir
} from "./shared-elixir-modules-scan.js";
import {
  loadElixirParser
} from "./shared-elixir-parser.js";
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
  originsIn
} from "./shared-eject-origins-file-origins.js";
import {
  placeOfEdit,
  removalOf
} from "./shared-eject-origins-line-origins.js";
import {
  applyEdits,
  folderFiles,
  folderFilter,
  isTemplate,
  isVerbatim,
  textRenamer
} from "./shared-eject-choose-files.js";
import {
  MemoryBlob,
  isRegularFile
} from "./shared-git-blob.js";
import "./shared-support-lines.js";
import "./shared-project-globs.js";
import {
  decodeText
} from "./shared-support-suggest.js";
import {
  LIMITS
} from "./shared-support-limits.js";
import {
  remember,
  unique
} from "./shared-support-collections.js";
import {
  formatLocation
} from "./shared-support-problem.js";
import "./shared-runtime.js";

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

// src/check/source-map.ts
var WRITERS = { rule: "this modify rule", slot: "this slot's text" };
var SourceMap = class {
  constructor(ejected, path) {
    this.ejected = ejected;
    this.file = ejected.choice.get(path);
    this.origins = originsIn(ejected, path);
  }
  ejected;
  file;
  origins;
  /** `written` is the text on the ejected line to point at. Lines count from 1. */
  trace(line, written) {
    const origin = this.origins[Math.min(line, this.origins.length) - 1];
    if (!origin) return { location: { path: this.file.source } };
    const { kind, location, changedBy } = origin;
    if (kind === "rule" || kind === "slot") return { location, rule: WRITERS[kind] };
    if (written === void 0) return { location };
    const rename = textRenamer(this.ejected.project.name, this.ejected.app.name);
    const excerpt = location.excerpt ?? "";
    const match = [...excerpt.matchAll(/[@\w]+(?:\.[A-Z]\w*)*/g)].find(
      ([name]) => [name, rename(name)].includes(written)
    );
    if (match) return { location: { ...location, column: match.index + 1, length: match[0].length } };
    const writer = rename(excerpt).includes(written) ? void 0 : changedBy.findLast((step) => step.writer)?.writer;
    return writer ? { location: writer.location, rule: WRITERS[writer.kind] } : { location };
  }
};

// src/elixir/modules/module-index.ts
var ModuleIndex = class {
  constructor(files, reader) {
    this.files = files;
    this.reader = reader;
    for (const [path, blob] of files) {
      for (const name of unique(reader.scan(blob).declared)) {
        remember(this.declarers, name, () => []).push(path);
        remember(this.byFirstWord, name.split(".", 1)[0], () => /* @__PURE__ */ new Set()).add(name);
      }
    }
  }
  files;
  reader;
  /** The files that hold each declaration, as the scan has it. */
  declarers = /* @__PURE__ */ new Map();
  /** The declarations by their first word. */
  byFirstWord = /* @__PURE__ */ new Map();
  lent = /* @__PURE__ */ new Map();
  definitionsOf(module) {
    const paths = unique(declarationsOf(module).flatMap((name) => this.declarers.get(name) ?? []));
    return paths.flatMap((path) => {
      const blob = this.files.get(path);
      if (!mayName(this.reader.scan(blob).words, module)) return [];
      const guess = [{ module, line: 1, isConditional: true }];
      const definitions = this.reader.parse(blob).outline?.definitions ?? guess;
      return definitions.filter((definition) => definition.module === module).map((found) => ({ ...found, path }));
    });
  }
  /** The declarations that a file with these words could refer to. */
  declarationsAmong(words2) {
    return [...words2].flatMap((word) => [...this.byFirstWord.get(word) ?? []].filter((name) => mayName(words2, name)));
  }
  /** What the `quote` blocks that may name a module give to the modules that they are put in. */
  lentWith(module) {
    return remember(
      this.lent,
      module,
      () => this.outlinesNaming(module, (_path, { hasQuote }) => hasQuote).map(({ lent }) => lent)
    );
  }
  /** The lines that `use` a module, in the files whose path passes. */
  usingsOf(module, passes) {
    return this.outlinesNaming(module, passes).flatMap(({ usings }) => usings).filter((using) => using.module === module);
  }
  outlinesNaming(module, passes) {
    return [...this.files].flatMap(([path, blob]) => {
      const scan = this.reader.scan(blob);
      return passes(path, scan) && mayName(scan.words, module) && this.reader.parse(blob).outline || [];
    });
  }
};

// src/check/elixir/app-modules.ts
var AppModules = class {
  constructor(ejected, base) {
    this.ejected = ejected;
    this.base = base;
    const { project, app, choice, files } = ejected;
    this.rename = textRenamer(project.name, app.name);
    this.originalNames = base.originalNames(this.rename);
    this.compilation = base.reader.compilation(files.get("mix.exs")?.blob);
    const blobs = /* @__PURE__ */ new Map();
    for (const [path, file] of choice) {
      const blob = isElixirPath(path) ? this.contentOf(path, file) : void 0;
      if (!blob) continue;
      blobs.set(path, blob);
      if (this.keepsModules(path, file, blob)) this.whole.add(file.source);
    }
    this.index = new ModuleIndex(blobs, base.reader);
  }
  ejected;
  base;
  index;
  compilation;
  rename;
  originalNames;
  /** The Base Project's files whose modules all reach the app. */
  whole = /* @__PURE__ */ new Set();
  lacking = /* @__PURE__ */ new Map();
  /** The uses in an ejected file of modules that the Base Project has and the app lacks. */
  missingIn(path) {
    const blob = this.index.files.get(path);
    if (!this.mayLackSomething(path, blob)) return [];
    return (this.base.reader.parse(blob).outline?.uses ?? []).flatMap((use) => {
      const definition = this.lackedDefinition(use.module, path);
      if (!definition || this.isSettledElsewhere(use)) return [];
      const outcome = this.outcomeOf(use, path);
      const isCertain = !definition.isConditional && isCompiledIn(this.base.compilation.always, definition.path);
      return [{ use, definition, outcome: outcome === "fails" && !isCertain ? "may-fail" : outcome }];
    });
  }
  isCompiled(path) {
    return isCompiledIn(this.compilation.always, path);
  }
  /** A link, and a file that could not be transformed, count as defining all that their source does. */
  contentOf(path, { source }) {
    const entry = this.ejected.files.get(path);
    if (entry && isRegularFile(entry)) return entry.blob;
    const original = this.ejected.project.snapshot.resolve(source);
    return original && new MemoryBlob(Buffer.from(this.rename(textOf(original.blob))));
  }
  keepsModules(path, { source }, blob) {
    const { reader, index } = this.base;
    const original = index.files.get(source);
    if (!original || !isCompiledIn(this.compilation.ever, path)) return false;
    return this.rename(reader.scan(original).declared.join()) === reader.scan(blob).declared.join();
  }
  /** Rules most files out without parsing them. */
  mayLackSomething(path, blob) {
    const { reader, index } = this.base;
    if (isVerbatim(this.ejected.choice.get(path))) return true;
    const words2 = new Set([...reader.scan(blob).words].flatMap(this.originalNames));
    const isLacking = (name) => remember(this.lacking, name, () => index.declarers.get(name)?.some((source) => !this.whole.has(source)) ?? false);
    return index.declarationsAmong(words2).some(isLacking);
  }
  lackedDefinition(module, user) {
    const [definition] = this.originalNames(module).flatMap((name) => this.base.index.definitionsOf(name));
    if (!definition) return void 0;
    const isVisible = ({ path }) => !this.isCompiled(user) || isCompiledIn(this.compilation.ever, path);
    return this.index.definitionsOf(module).some(isVisible) ? void 0 : definition;
  }
  /** Whether `mix.exs` excuses the call, or a macro may have excused it or given its name another meaning. */
  isSettledElsewhere({ module, written, call, followsUse }) {
    if (call && isExcused(this.compilation.excuses, module, call)) return true;
    if (!followsUse) return false;
    const head = module.split(".", 1)[0];
    const mayBeAlias = written.startsWith(head);
    return this.index.lentWith(head).some((lent) => mayBeAlias && lent.aliases.has(head) || call && isExcused(lent.excuses, module, call));
  }
  /** What comes of a use in the file at `path`, given that the module is not there. */
  outcomeOf(use, path) {
    if (use.outcome === "named") return "named";
    if (!this.isCompiled(path)) return "not-compiled";
    return !use.quote || this.isPutIn(use) ? use.outcome : "may-fail";
  }
  /** Whether a compiled module of the app takes in the `quote` block that holds the use. */
  isPutIn({ quote, module, call }) {
    return (quote?.by ?? []).some(
      (by) => this.index.usingsOf(by.module, (path) => this.isCompiled(path)).some(
        (using) => (by.option ?? using.option) === using.option && !(call && isExcused(using.excuses, module, call))
      )
    );
  }
};

// src/check/elixir/base-modules.ts
var BaseModules = class {
  constructor({ snapshot, name }, reader) {
    this.reader = reader;
    this.compilation = reader.compilation(snapshot.resolve("mix.exs")?.blob);
    const paths = snapshot.paths.filter((path) => isCompiledIn(this.compilation.ever, path));
    snapshot.preload(paths);
    const files = /* @__PURE__ */ new Map();
    for (const path of paths) {
      const entry = snapshot.resolve(path);
      if (entry) files.set(path, entry.blob);
    }
    this.index = new ModuleIndex(files, reader);
    const words2 = unique([...this.index.declarers.keys()].flatMap((declared) => declared.split(".")));
    this.renamedWords = words2.filter((word) => word.includes(name.camel) || word.includes(name.underscore));
  }
  reader;
  compilation;
  index;
  /** The parts of module names that renaming changes. */
  renamedWords;
  /** Undoes an app's renaming: gives all that a module's name, or a word of it, may have been before. */
  originalNames(rename) {
    const originals = /* @__PURE__ */ new Map();
    for (const word of this.renamedWords) remember(originals, rename(word), () => []).push(word);
    const before = (name) => {
      const dot = name.indexOf(".");
      if (dot === -1) return [name, ...originals.get(name) ?? []];
      return before(name.slice(0, dot)).flatMap((head) => before(name.slice(dot + 1)).map((rest) => `${head}.${rest}`));
    };
    return before;
  }
};

// src/check/elixir/broken-syntax.ts
var MOST_EDITS_TRIED = 40;
function brokenSyntax(ejected, path, reader) {
  const { blob, steps = [] } = ejected.files.get(path);
  const file = ejected.choice.get(path);
  if (steps.every((step) => step === "renaming")) return void 0;
  const { fault } = reader.parse(blob);
  const original = ejected.project.snapshot.resolve(file.source);
  if (!fault || !original || !isTemplate(file) && reader.parse(original.blob).fault) return void 0;
  const message = `${file.source} is not valid Elixir once ejected: ${fault.cause}`;
  const { location } = new SourceMap(ejected, path).trace(fault.line);
  const breaker = ejected.draftOf(path)?.history.findLast(({ previous }) => previous && reader.parses(previous.text));
  if (!breaker || breaker.editor?.isAuthor)
    return { message, location, hint: "mend the template, so that it gives whole expressions." };
  const hint = `look at what changed the file: ${steps.join(", ")}.`;
  return { message, location, hint, ...blame(breaker, reader) };
}
function blame(draft, reader) {
  const before = draft.previous?.text ?? "";
  const rule = draft.editor?.writer;
  const suspects = [...new Set(draft.edits.flatMap((edit) => edit.writer ?? (edit.fence ? edit : [])))];
  const isWithout = (suspect) => reader.parses(
    applyEdits(
      before,
      draft.edits.filter((edit) => edit !== suspect && edit.writer !== suspect)
    )
  );
  const culprit = suspects.slice(0, MOST_EDITS_TRIED).find(isWithout) ?? rule;
  if (!culprit) return {};
  if ("kind" in culprit) {
    const hint = `${WRITERS[culprit.kind]} breaks it. Mind its commas, brackets and \`end\`s.`;
    return { location: culprit.location, hint };
  }
  return {
    location: { ...placeOfEdit(draft, culprit), column: void 0 },
    hint: `cutting the block of ${culprit.fence} breaks it. Put whole expressions inside the fence, each with its comma or its \`end\`.`
  };
}

// src/elixir/modules/standard-library.ts
var NAMESPACES = new Set(
  `Access Agent Application Atom Base Bitwise Calendar Code Collectable Config Date DateTime Duration DynamicSupervisor
  EEx Enum Enumerable ExUnit Exception File Float Function GenServer IEx IO Inspect Integer JSON Kernel Keyword List
  Logger Macro Map MapSet Mix Module NaiveDateTime Node OptionParser PartitionSupervisor Path Port Process Protocol
  Range Record Regex Registry Stream String StringIO Supervisor System Task Time Tuple URI Version`.split(/\s+/)
);
function mayComeFromOutside(module, packages) {
  const head = module.split(".", 1)[0];
  return NAMESPACES.has(head) || packages.some((name) => name.replaceAll("_", "").startsWith(head.toLowerCase()));
}

// src/check/elixir/lost-aliases.ts
function lostAliases(ejected, modules, path, reader) {
  const file = ejected.files.get(path);
  const source = ejected.project.snapshot.resolve(ejected.choice.get(path).source);
  if (!source || !file?.steps?.some((step) => step !== "renaming")) return [];
  const meanings = /* @__PURE__ */ new Map();
  const spelledOut = /* @__PURE__ */ new Set();
  for (const { written, module } of reader.parse(source.blob).outline?.uses ?? []) {
    if (written === module) spelledOut.add(modules.rename(written));
    else meanings.set(modules.rename(written), module);
  }
  return (reader.parse(file.blob).outline?.uses ?? []).flatMap((use) => {
    const meant = use.written === use.module && !spelledOut.has(use.written) ? meanings.get(use.written) : void 0;
    if (meant === void 0 || mayComeFromOutside(use.module, ejected.app.mixDeps)) return [];
    return modules.index.definitionsOf(use.module).length > 0 || modules.isSettledElsewhere(use) ? [] : [{ use, meant }];
  });
}

// src/check/elixir/remedy.ts
function remedyFor(ejected, modules, user, missing) {
  const chosen = [...ejected.choice];
  const [path, file] = chosen.find(([, { source }]) => source === missing.path) ?? [];
  if (path !== void 0 && file) {
    if (!isCompiledIn(modules.compilation.ever, path))
      return `${missing.path} is ejected to ${path}, which Mix does not compile. Change its \`to\` or \`target_path\`.`;
    const copy = [user, file].find(isVerbatim);
    if (copy?.origin.rule && modules.rename(missing.module) !== missing.module)
      return `${copy.source} is copied without renaming (${at2(copy.origin.rule.location)}). Eject it with \`file\` instead.`;
    return whyCut(ejected, path, missing);
  }
  const hides = ({ replaces }) => !!replaces && (replaces.source === missing.path || hides(replaces));
  const replacement = chosen.find(([, candidate]) => hides(candidate))?.[1];
  if (replacement) return `${replacement.source} takes the place of ${missing.path}. Define the module there too.`;
  return whyNotChosen(ejected, user, missing.path);
}
function whyCut(ejected, pathInApp, { path, line }) {
  const draft = ejected.files.has(pathInApp) ? ejected.draftOf(pathInApp) : void 0;
  const removal = draft && removalOf(draft, line);
  if (removal?.edit.fence === void 0) {
    const steps = removal?.draft.editor?.name ?? ejected.files.get(pathInApp)?.steps?.join(", ");
    return `it is defined at ${path}:${line}, and lost through one of: ${steps ?? ""}.`;
  }
  return `the fence ${removal.edit.fence} at ${at2(placeOfEdit(removal.draft, removal.edit))} cuts its definition. Move that fence, or put this code in the same one.`;
}
function whyNotChosen(ejected, user, path) {
  const { project, app } = ejected;
  const lib = path.split("/")[1] ?? "";
  if (!project.libNames.has(lib) || !folderFiles(project.snapshot, lib).includes(path))
    return `no rule ejects ${path}. Add \`file: ${path}\` to base_files, or to the files of a lib.`;
  if (lib !== app.name.underscore && !app.deps.lib.has(lib)) return howToDepend(ejected, user, lib);
  const { key, filters: [filter] = [] } = folderFilter(project, app, lib)(path) ?? {};
  const location = filter?.location ?? project.graph.rulesOf(lib)[0]?.lib.location;
  if (!key || !location)
    return `a rule with \`to\` takes ${path} from its place. \`uniform-eject explain\` tells which.`;
  if (key === "only") return `add ${path} to \`only\` of the lib "${lib}" at ${at2(location)}.`;
  return `${path} is left out by \`${key}\` at ${at2(location)}. Narrow that rule, or put this code in a uniform:remove fence.`;
}
function howToDepend({ project, app }, { origin }, lib) {
  const fence = `put this code in a uniform:${project.manifests.has(lib) ? "app" : "lib"}:${lib} fence`;
  if (project.manifests.has(lib)) return `it belongs to the app "${lib}". Move it to a lib, or ${fence}.`;
  if (origin.lib !== void 0) {
    const location = project.graph.rulesOf(origin.lib)[0]?.lib.location;
    const where = location ? `at ${at2(location)}` : "in the Blueprint";
    return `add ${lib} to lib_deps of the lib "${origin.lib}" ${where}, or ${fence}.`;
  }
  const manifest = origin.by === "app" ? app.layers.at(-1)?.path : void 0;
  return manifest ? `add ${lib} to lib_deps in ${manifest}.` : `add ${lib} to lib_deps in the app's manifest, or ${fence}.`;
}
function at2({ path, line }) {
  return formatLocation({ path, line });
}

// src/check/elixir/check-elixir.ts
var CONSEQUENCES = {
  fails: "",
  "may-fail": ": it may not compile",
  named: ": it compiles, but may fail when it runs",
  "not-compiled": ": it fails when this file is loaded or run"
};
var bases = /* @__PURE__ */ new WeakMap();
async function checkElixir(ejected, report) {
  const parser = await loadElixirParser();
  const base = remember(bases, ejected.project, () => new BaseModules(ejected.project, new ElixirReader(parser)));
  const modules = new AppModules(ejected, base);
  for (const path of modules.index.files.keys()) {
    const entry = ejected.files.get(path);
    if (!entry || !isRegularFile(entry) || isGeneratorTemplate(path)) continue;
    const broken = brokenSyntax(ejected, path, base.reader);
    if (broken) report.add("error", broken);
    else reportLacks(ejected, path, lacksIn(ejected, modules, path, base.reader), report);
  }
  reportTwinModules(ejected, modules, report);
}
function isGeneratorTemplate(path) {
  return path.startsWith("priv/templates/");
}
function lacksIn(ejected, modules, path, reader) {
  const file = ejected.choice.get(path);
  const remedies = /* @__PURE__ */ new Map();
  return [
    ...modules.missingIn(path).map(({ use, definition, outcome }) => ({
      use,
      outcome,
      what: `${definition.module}, which the app does not get`,
      hint: remember(remedies, use.module, () => remedyFor(ejected, modules, file, definition))
    })),
    ...lostAliases(ejected, modules, path, reader).map(({ use, meant }) => ({
      use,
      outcome: modules.outcomeOf(use, path),
      what: `${meant} by a short name whose alias or definition is cut`,
      hint: "move that out of its fence, or put this code in the same one."
    }))
  ];
}
function reportLacks(ejected, path, lacks, report) {
  if (lacks.length === 0) return;
  const map = new SourceMap(ejected, path);
  const failing = new Set(lacks.filter(({ outcome }) => outcome === "fails").map(({ use }) => use.module));
  const seen = /* @__PURE__ */ new Set();
  for (const { use, outcome, what, hint } of lacks) {
    const key = `${use.line} ${use.module}`;
    if (seen.has(key) || outcome !== "fails" && failing.has(use.module)) continue;
    seen.add(key);
    const { location, rule } = map.trace(use.line, use.written);
    const subject = rule ? `${rule}, in ${map.file.source},` : "this code";
    const message = `${subject} uses ${what}${CONSEQUENCES[outcome]}`;
    report.add(outcome === "fails" ? "error" : "warning", { message, location, hint });
  }
}
function reportTwinModules(ejected, modules, report) {
  for (const [name, paths] of modules.index.declarers) {
    if (paths.length < 2 || !name.includes(ejected.app.name.camel)) continue;
    const [first, ...others] = modules.index.definitionsOf(name).filter(({ path, isConditional }) => !isConditional && modules.isCompiled(path) && ejected.files.has(path));
    const twin = others.find(({ path }) => path !== first?.path);
    if (!first || !twin) continue;
    const { source } = ejected.choice.get(first.path);
    report.add("error", {
      message: `once ejected, both this file and ${source} define ${name}`,
      location: new SourceMap(ejected, twin.path).trace(twin.line, name).location,
      hint: "give one of the modules another name, or leave one of the files out."
    });
  }
}
export {
  checkElixir
};
