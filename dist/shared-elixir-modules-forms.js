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
  CONTROL_FLOW: () => CONTROL_FLOW,
  FUNCTION_DEFINERS: () => FUNCTION_DEFINERS,
  KEEPING_MACROS: () => KEEPING_MACROS,
  LABEL_CALLS: () => LABEL_CALLS,
  LABEL_KEYS: () => LABEL_KEYS,
  LOADING_ATTRIBUTES: () => LOADING_ATTRIBUTES,
  PROBES: () => PROBES,
  ROUTES: () => ROUTES,
  SHORT_CIRCUITS: () => SHORT_CIRCUITS,
  TYPE_ATTRIBUTES: () => TYPE_ATTRIBUTES,
  declarationsOf: () => declarationsOf,
  functionsDefinedBy: () => functionsDefinedBy,
  isElixirPath: () => isElixirPath,
  mayName: () => mayName,
  mayReadFiles: () => mayReadFiles,
  mentionIn: () => mentionIn,
  readFileReads: () => readFileReads,
  scanElixir: () => scanElixir,
  sectionTakenInDev: () => sectionTakenInDev
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_elixir_stdlib_made_up_root = require("./shared-elixir-stdlib-made-up-root.js");
var import_shared_elixir_mix_definitions = require("./shared-elixir-mix-definitions.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var UNKNOWN = "\0";
var APPS = "/uniform-eject-apps/";
var MOST_VALUES = 200;
var ANYTHING = [{ text: UNKNOWN, isCertain: false }];
var ENVIRONMENTS = ["dev", "test", "prod"].map((text) => ({ text, isCertain: text === "dev" }));
var SAME = /^(?:(?:\w+\.)?to_(?:string|charlist)|Path\.(?:relative_to_cwd|wildcard)|Enum\.(?:sort|uniq)|unquote)$/;
var ITERATORS = /^Enum\.(?:map|each|flat_map|map_join|reduce)$|^Map\.new$/;
var FUNCTIONS = {
  "Path.join": (...parts) => parts.join("/"),
  "Path.expand": expandKnown,
  "Path.absname": expandKnown,
  "Path.dirname": (path = "") => path.includes(UNKNOWN) ? UNKNOWN : import_node_path2.posix.dirname(path),
  "File.cwd!": () => (0, import_shared_elixir_stdlib_made_up_root.expand)("."),
  "Mix.Project.project_file": () => (0, import_shared_elixir_stdlib_made_up_root.expand)("mix.exs"),
  "Application.app_dir": (...parts) => APPS + parts.join("/"),
  ":code.priv_dir": (app) => `${APPS}${app}/priv`
};
function expandKnown(path = "", from = ".") {
  return path.startsWith(UNKNOWN) || from.startsWith(UNKNOWN) ? UNKNOWN : (0, import_shared_elixir_stdlib_made_up_root.expand)(path, from);
}
var PathFinder = class {
  constructor(module2, file) {
    this.file = file;
    this.follower = new import_shared_elixir_mix_definitions.Follower(module2);
  }
  file;
  follower;
  /** Of a list, the paths of all its items. */
  pathsOf(node) {
    return this.valuesOf({ node, parameters: /* @__PURE__ */ new Map(), depth: 0 });
  }
  valuesOf(value) {
    try {
      const outcomes = this.follower.outcomes(value);
      const values = outcomes.flatMap((outcome) => this.evaluate(outcome));
      return outcomes.length > 1 ? values.map(({ text }) => ({ text, isCertain: false })) : values;
    } catch (error) {
      if (error instanceof import_shared_elixir_mix_definitions.Computed) return ANYTHING;
      throw error;
    }
  }
  evaluate(value) {
    const { node } = value;
    const of = (inner) => inner ? this.valuesOf((0, import_shared_elixir_mix_definitions.within)(value, inner)) : ANYTHING;
    if (node.type === "atom") return known((0, import_shared_elixir_mix_definitions.atomOf)(node));
    if (node.type === "list") return (0, import_shared_elixir_mix_definitions.partsOf)(node).flatMap(of);
    if (node.type === "string" || node.type === "charlist" || node.type === "sigil") return quotedValues(node, of);
    if (node.text === "__DIR__") return known((0, import_shared_elixir_stdlib_made_up_root.expand)(import_node_path2.posix.dirname(this.file)));
    if (node.text === "__ENV__.file") return known((0, import_shared_elixir_stdlib_made_up_root.expand)(this.file));
    if (node.type === "identifier") return of(sourceOf(node));
    const matched = (0, import_shared_elixir_mix_definitions.operandsOf)(node, "=")?.[1];
    if (matched) return of(matched);
    const sides = (0, import_shared_elixir_mix_definitions.operandsOf)(node, "<>");
    if (sides) return combine(sides.map(of), (...texts) => texts.join(""));
    const { name = "", args = [] } = (0, import_shared_elixir_mix_definitions.callOf)(node) ?? {};
    if (name === "Mix.env" || name === "config_env") return ENVIRONMENTS;
    if (SAME.test(name)) return of(args[0]);
    const apply = Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : void 0;
    if (!apply) return (0, import_shared_elixir_mix_definitions.operandsOf)(node, "++")?.flatMap(of) ?? ANYTHING;
    return combine(
      args.flatMap((arg) => this.itemsOf((0, import_shared_elixir_mix_definitions.within)(value, arg))),
      apply
    );
  }
  itemsOf(value) {
    const [only, other] = this.follower.outcomes(value);
    if (only?.node.type === "list" && !other)
      return (0, import_shared_elixir_mix_definitions.partsOf)(only.node).map((item) => this.valuesOf((0, import_shared_elixir_mix_definitions.within)(only, item)));
    const values = this.valuesOf(value);
    return /^~w/i.test(only?.node.text ?? "") ? values.map((word) => [word]) : [values];
  }
};
function known(text) {
  return [{ text, isCertain: true }];
}
function quotedValues(node, of) {
  const sigil = (0, import_shared_elixir_mix_definitions.childOfType)(node, "sigil_name")?.text;
  if (sigil && !/^[scw]$/i.test(sigil)) return ANYTHING;
  const parts = (0, import_shared_elixir_mix_definitions.codeIn)(node).filter(({ type }) => !type.startsWith("sigil_")).map((part) => part.type === "quoted_content" ? known(part.text) : of((0, import_shared_elixir_mix_definitions.codeIn)(part).at(-1)));
  const values = combine(parts, (...texts) => texts.join(""));
  if (sigil?.toLowerCase() !== "w") return values;
  return values.flatMap((value) => (value.text.match(/\S+/g) ?? []).map((text) => ({ ...value, text })));
}
function sourceOf(variable) {
  const binding = (0, import_shared_elixir_mix_definitions.bindingOf)(variable);
  const [item, list] = (0, import_shared_elixir_mix_definitions.operandsOf)(binding?.parent, "<-") ?? (0, import_shared_elixir_mix_definitions.operandsOf)(binding?.parent, "=") ?? [];
  if (item && item.id === binding?.id) return list;
  const fn = binding?.parent?.parent?.parent;
  if (fn?.type !== "anonymous_function" || binding?.previousNamedSibling) return void 0;
  const call = fn.parent?.parent;
  const isPipedInto = call && (0, import_shared_elixir_mix_definitions.operandsOf)(call.parent, "|>")?.[1].id === call.id;
  const { name = "", args = [] } = (0, import_shared_elixir_mix_definitions.callOf)(isPipedInto ? call.parent : call) ?? {};
  return ITERATORS.test(name) ? args[0] : void 0;
}
function combine(parts, make) {
  let choices = [[]];
  for (const part of parts)
    choices = choices.flatMap((choice) => part.map((value) => [...choice, value])).slice(0, MOST_VALUES);
  return choices.map((choice) => ({
    text: make(...choice.map(({ text }) => text)),
    isCertain: choice.every(({ isCertain }) => isCertain)
  }));
}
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
var MENTIONING_CALLS = /* @__PURE__ */ new Map([
  ["config", "configured"],
  ["Application.ensure_all_started", "loaded"],
  ["Application.ensure_started", "loaded"],
  ["Application.start", "loaded"],
  ["Application.load", "loaded"],
  ["Application.app_dir", "loaded"],
  [":code.priv_dir", "loaded"],
  ["Mix.Task.run", "task"],
  ["Mix.Task.rerun", "task"]
]);
function mentionIn(callee, [first, options]) {
  const kind = MENTIONING_CALLS.get(callee);
  if (kind) return { kind, node: first };
  if (callee !== "plug" || first?.text !== "Plug.Static") return void 0;
  const from = (0, import_shared_elixir_mix_definitions.keywordValue)(options, "from");
  return { kind: "loaded", node: from?.type === "tuple" ? (0, import_shared_elixir_mix_definitions.partsOf)(from)[0] : from };
}
function functionsDefinedBy(signature) {
  const head = (0, import_shared_elixir_mix_definitions.operandsOf)(signature, "when")?.[0] ?? signature;
  const { name, args } = (0, import_shared_elixir_mix_definitions.callOf)(head) ?? { name: head.text, args: [] };
  const defaults = args.filter((parameter) => (0, import_shared_elixir_mix_definitions.operandsOf)(parameter, "\\\\")).length;
  return Array.from({ length: defaults + 1 }, (_, spared) => `${name}/${args.length - spared}`);
}
function sectionTakenInDev(keyword, condition) {
  if (keyword !== "if" && keyword !== "unless") return void 0;
  const operator = (0, import_shared_elixir_mix_definitions.operatorOf)(condition) ?? "";
  const [left, right] = (0, import_shared_elixir_mix_definitions.operandsOf)(condition, operator) ?? [];
  if (!right || (0, import_shared_elixir_mix_definitions.callOf)(left)?.name !== "Mix.env" || !/^(?:[=!]==?|(?:not\s+)?in)$/.test(operator)) return void 0;
  const names = (right.type === "list" ? (0, import_shared_elixir_mix_definitions.partsOf)(right) : [right]).map(import_shared_elixir_mix_definitions.atomOf);
  if (names.includes(void 0)) return void 0;
  const holds = names.includes("dev") !== /^(?:!|not)/.test(operator);
  return holds === (keyword === "if") ? "do" : "else";
}
var CALLED_BY_MIX = /* @__PURE__ */ new Set(["project", "application", "cli"]);
function timingOf(node, isMixFile, entered = /* @__PURE__ */ new Set()) {
  let isCertain = true;
  let unquotes = 0;
  for (let [inner, outer] = [node, node.parent]; outer; [inner, outer] = [outer, outer.parent]) {
    const keyword = outer.type === "call" ? outer.childForFieldName("target")?.text ?? "" : "";
    if (keyword === "unquote" || keyword === "unquote_splicing") unquotes++;
    else if (keyword === "quote" && unquotes > 0) unquotes--;
    else if (keyword === "quote") return "maybe-compiling";
    else if (!FUNCTION_DEFINERS.has(keyword)) isCertain &&= isAlwaysRun(node, inner, outer);
    else if (unquotes > 0) [isCertain, unquotes] = [true, unquotes - 1];
    else {
      const called = timingOfCalls(outer, isMixFile, entered);
      return called === "compiling" && !isCertain ? "maybe-compiling" : called;
    }
  }
  return isCertain ? "compiling" : "maybe-compiling";
}
function timingOfCalls(definition, isMixFile, entered) {
  const name = (0, import_shared_elixir_mix_definitions.clauseOf)(definition)?.name;
  if (name === void 0) return "maybe-compiling";
  if (isMixFile && CALLED_BY_MIX.has(name)) return "compiling";
  const module2 = (0, import_shared_elixir_mix_definitions.moduleAround)(definition);
  if (!module2 || entered.has(name) || !(isMixFile || module2.text.includes("defmacro"))) return "running";
  entered.add(name);
  const mentions = module2.descendantsOfType("identifier").filter((word) => word.text === name && isCall(word));
  const timings = mentions.map((mention) => timingOf(mention, isMixFile, entered));
  const clauses = (0, import_shared_elixir_mix_definitions.codeIn)(definition.parent).filter((sibling) => (0, import_shared_elixir_mix_definitions.clauseOf)(sibling)?.name === name);
  if (timings.includes("compiling") && clauses.length === 1) return "compiling";
  return timings.every((timing) => timing === "running") ? "running" : "maybe-compiling";
}
function isCall(word) {
  const { parent } = word;
  if (parent?.type === "call") return !(0, import_shared_elixir_mix_definitions.attributeOf)(parent.parent);
  return (0, import_shared_elixir_mix_definitions.isBareName)(word) && (0, import_shared_elixir_mix_definitions.operatorOf)(parent) !== "/";
}
function isAlwaysRun(node, inner, outer) {
  if (outer.type === "stab_clause") return false;
  const operator = (0, import_shared_elixir_mix_definitions.operatorOf)(outer) ?? "";
  if (operator === "&") return false;
  if (SHORT_CIRCUITS.has(operator)) return outer.childForFieldName("left")?.id === inner.id;
  if (outer.type !== "call") return true;
  const { name = "", args: [first, ...rest] = [] } = (0, import_shared_elixir_mix_definitions.callOf)(outer) ?? {};
  if (/^def(?:module|impl|protocol)$/.test(name) || first && (0, import_shared_elixir_mix_definitions.contains)(first, node) && first.type !== "keywords")
    return true;
  if (name === "for") return rest.every((arg) => arg.type === "keywords" || (0, import_shared_elixir_mix_definitions.operatorOf)(arg) === "<-");
  if (inner.type !== "do_block") return !/^(?:if|unless|with|try)$/.test(name);
  const isElse = (0, import_shared_elixir_mix_definitions.codeIn)(inner).some((part) => part.type === "else_block" && (0, import_shared_elixir_mix_definitions.contains)(part, node));
  return sectionTakenInDev(name, first) === (isElse ? "else" : "do");
}
var READERS = [
  [String.raw`File\.(?:read|stream|open|l?stat|ls|cp|cp_r|copy)!`, "required"],
  [String.raw`Code\.(?:require|eval|compile|load)_file|EEx\.(?:eval|compile)_file`, "required"],
  [String.raw`Config\.Reader\.read!|Mix\.Config\.read!|import_config`, "required"],
  [String.raw`EEx\.function_from_file`, "required", 2],
  [String.raw`File\.(?:read|open|l?stat|ls)|:file\.(?:consult|read_file)`, "optional"],
  [String.raw`Path\.wildcard|external_resource|embed_templates`, "optional"],
  [String.raw`File\.(?:exists|regular|dir)\?`, "probe"],
  [String.raw`Path\.(?:join|expand|absname)|Application\.app_dir|:code\.priv_dir`, "named"]
];
var PATTERNS = READERS.map(([names]) => `(${names})`).join("|");
var READER = new RegExp(String.raw`(?<![\w.])(?:${PATTERNS})(?![\w!?:])`, "g");
var EMBEDDERS = { embed_templates: "glob", "EEx.function_from_file": "file" };
var ANCHOR = /__DIR__|__ENV__\.file|app_dir|priv_dir/;
function mayReadFiles(text) {
  return text.search(READER) !== -1 || text.includes("Mix.Project");
}
function readFileReads(root, file, onLate) {
  const isLate = (0, import_shared_support_limits.startTimer)();
  const finders = /* @__PURE__ */ new Map();
  const pathsOf = (node) => {
    const module2 = (0, import_shared_elixir_mix_definitions.moduleAround)(node) ?? root;
    return (0, import_shared_support_collections.remember)(finders, module2.id, () => new PathFinder((0, import_shared_elixir_mix_definitions.membersOf)(module2), file)).pathsOf(node);
  };
  const reads = [];
  const probed = /* @__PURE__ */ new Set();
  const note = (node, paths, need, timing) => {
    const embeds = EMBEDDERS[(0, import_shared_elixir_mix_definitions.callOf)(node)?.name ?? ""];
    for (const { text, isCertain } of paths) {
      const place = placeOf(text);
      if (!place || need === "named" && `/${file}`.startsWith(import_node_path.posix.join("/", place.path, "/"))) continue;
      const when = timing === "compiling" && !isCertain ? "maybe-compiling" : timing;
      reads.push({ ...place, line: node.startPosition.row + 1, timing: when, need, embeds });
    }
  };
  for (const match of root.text.matchAll(READER)) {
    if (isLate()) {
      onLate?.();
      break;
    }
    const call = callAt(root, root.startIndex + match.index, match[0]);
    if (!call) continue;
    const [, need, pathAt = 0] = READERS[match.slice(1).findIndex(Boolean)];
    const [whole, args] = [call.whole, (0, import_shared_elixir_mix_definitions.callOf)(call.whole)?.args ?? []];
    const argument = need === "named" ? whole : args[pathAt];
    if (!argument || need === "named" && !isOutermostAnchored(whole)) continue;
    const folder = folderOf(match[0], args[1], file, pathsOf);
    const paths = combine([pathsOf(argument), folder], expandKnown);
    if (need === "probe") for (const { text } of paths) probed.add(placeOf(text)?.path);
    else
      note(
        call.own,
        paths,
        need === "optional" && isMatchedOk(whole) ? "required" : need,
        timingOf(whole, file === import_shared_elixir_mix_definitions.MIX_EXS)
      );
  }
  if (file === import_shared_elixir_mix_definitions.MIX_EXS) for (const path of pathDeps(root)) note(path, pathsOf(path), "required", timingOf(path, true));
  const isRead = new Set(reads.filter(({ need }) => need !== "named").map(({ path }) => path));
  return reads.filter(({ need, path }) => need !== "named" || !isRead.has(path)).map((read) => probed.has(read.path) && read.need === "required" ? { ...read, need: "optional" } : read);
}
function callAt(root, offset, name) {
  const own = root.namedDescendantForIndex(offset, offset + name.length)?.parent;
  if (own?.type !== "call" || own.childForFieldName("target")?.text !== name) return void 0;
  const isPipedInto = (0, import_shared_elixir_mix_definitions.operandsOf)(own.parent, "|>")?.[1].id === own.id;
  return { own, whole: isPipedInto ? own.parent : own };
}
function folderOf(name, second, file, of) {
  if (name.startsWith("Code.") && second) return of(second);
  const own = (0, import_shared_elixir_stdlib_made_up_root.expand)(import_node_path.posix.dirname(file));
  if (name !== "embed_templates") return [{ text: name === "import_config" ? own : ".", isCertain: true }];
  const root = (0, import_shared_elixir_mix_definitions.keywordValue)(second, "root");
  return root ? combine([of(root)], (path) => expandKnown(path, own)) : [{ text: own, isCertain: true }];
}
function isOutermostAnchored(path) {
  const outer = path.parent?.type === "arguments" ? path.parent.parent : path.parent;
  return ANCHOR.test(path.text) && !/^(?:Path|File)\./.test((0, import_shared_elixir_mix_definitions.callOf)(outer)?.name ?? "");
}
function isMatchedOk(call) {
  return /^\{\s*:ok\b/.test((0, import_shared_elixir_mix_definitions.operandsOf)(call.parent, "=")?.[0].text ?? "");
}
function pathDeps(root) {
  return root.descendantsOfType("tuple").flatMap((tuple) => tuple.firstNamedChild?.type === "atom" && (0, import_shared_elixir_mix_definitions.keywordValue)(tuple, "path") || []);
}
function placeOf(text) {
  const absolute = expandKnown(text);
  const [app, ...rest] = absolute.startsWith(APPS) ? absolute.slice(APPS.length).split("/") : [];
  const path = app === void 0 ? (0, import_shared_elixir_stdlib_made_up_root.realFolder)(absolute) : rest.join("/");
  const [first = ""] = path.split("/");
  if (/^[.~]?$/.test(first) || first.includes(UNKNOWN) || app?.includes(UNKNOWN)) return void 0;
  return { path: path.replace(/(?<=\/)\0$/, "**").replace(/\0+/g, "*"), ...app && { app } };
}
var DECLARATION = /\bdef(?:module|protocol)[\s(]+(?:__MODULE__\.|(?::")?Elixir\.)?([A-Z]\w*(?:\.[A-Z]\w*)*)/g;
function isElixirPath(path) {
  return path.endsWith(".ex") || path.endsWith(".exs");
}
function scanElixir(text) {
  const quoteAt = text.search(/\bquote[ (]/);
  return {
    isEmpty: text === "",
    words: new Set(text.match(/\b[A-Z]\w*/g)),
    declared: Array.from(text.matchAll(DECLARATION), (match) => match[1]),
    atoms: new Set(text.match(/:[a-z]\w*/g)),
    hasQuote: quoteAt !== -1,
    mayLend: quoteAt !== -1 && /\b(?:alias|import|require|use)[ (]/.test(text.slice(quoteAt)),
    mayEmbed: /embed_templates|function_from_file|Phoenix\.View\b/.test(text),
    mayReadFiles: mayReadFiles(text),
    mayRunTasks: /Mix\.Task\.(?:re)?run/.test(text)
  };
}
function mayName(words2, module2) {
  return module2.split(".").every((part) => words2.has(part));
}
function declarationsOf(module2) {
  const parts = module2.split(".");
  return parts.map((_, index) => parts.slice(index).join("."));
}
module.exports = { ...module.exports };
