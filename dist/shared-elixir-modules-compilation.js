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
  ElixirReader: () => ElixirReader,
  filesAt: () => filesAt,
  findProjectReads: () => findProjectReads,
  isCompiledIn: () => isCompiledIn,
  isExcused: () => isExcused,
  isGlob: () => isGlob,
  patternOf: () => patternOf,
  templateKindOf: () => templateKindOf,
  textOf: () => textOf
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_elixir_mix_cut = require("./shared-elixir-mix-cut.js");
var import_shared_elixir_modules_forms = require("./shared-elixir-modules-forms.js");
var import_shared_elixir_mix_definitions = require("./shared-elixir-mix-definitions.js");
var import_shared_project_globs = require("./shared-project-globs.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_node_path = require("node:path");
var EEX_TAG = /<%%|<%!--.*?(?:--%>|$)|<%([=#/|]?)(.*?)(?:%>|$)/gs;
var MARKUP = /<!--.*?(?:-->|$)|<([.:]?[A-Za-z][^\s/>={"']*)|\{/gs;
var IN_TAG = /"[^"]*"|'[^']*'|[{>]/g;
var COMPONENT = /^(?:\.|(?:[A-Z]\w*\.)+)[a-z_]\w*[?!]?$/;
function templateKindOf(path) {
  if (path.endsWith(".heex")) return "heex";
  return path.endsWith(".eex") || path.endsWith(".leex") ? "eex" : void 0;
}
function sigilKindOf(name) {
  if (name === "H") return "heex";
  return name === "L" || name === "E" ? "eex" : void 0;
}
function codeOfTemplate(text, kind) {
  const pieces = [];
  const markup = text.replace(EEX_TAG, (tag, marker, code, offset) => {
    if (code !== void 0 && marker !== "#") pieces.push({ offset, code, closer: /->\s*$/.test(code) ? "nil" : "" });
    return " ".repeat(tag.length);
  });
  if (kind === "heex") pieces.push(...piecesInMarkup(markup));
  const [lines, rows] = [[], []];
  let [row, lineEnd] = [0, text.indexOf("\n")];
  for (const { offset, code, closer } of pieces.sort((a, b) => a.offset - b.offset)) {
    for (; lineEnd !== -1 && lineEnd < offset; row++) lineEnd = text.indexOf("\n", lineEnd + 1);
    for (const [index, line] of [...code.split("\n"), ...closer ? [closer] : []].entries()) {
      lines.push(line);
      rows.push(row + index);
    }
  }
  return { code: lines.join("\n"), rows };
}
function piecesInMarkup(markup) {
  const pieces = [];
  const unclosed = /* @__PURE__ */ new Set();
  const closers = closingBraces(markup);
  let at2 = 0;
  const next = (pattern) => {
    pattern.lastIndex = at2;
    const match = pattern.exec(markup);
    at2 = match ? pattern.lastIndex : markup.length;
    return match;
  };
  const takeBraces = () => {
    const end = closers.get(at2 - 1);
    if (end === void 0) return;
    pieces.push({ offset: at2, code: `(${markup.slice(at2, end)}`, closer: ")" });
    at2 = end + 1;
  };
  for (let match = next(MARKUP); match; match = next(MARKUP)) {
    const [found, tag] = match;
    if (found === "{") takeBraces();
    if (tag === void 0) continue;
    if (COMPONENT.test(tag)) pieces.push({ offset: match.index, code: `${tag.replace(/^\./, "")}(nil)` });
    for (let part = next(IN_TAG); part && part[0] !== ">"; part = next(IN_TAG)) if (part[0] === "{") takeBraces();
    const opener = markup.slice(match.index, at2);
    const isText = tag === "script" || tag === "style" || opener.includes("phx-no-curly-interpolation");
    if (!isText || opener.endsWith("/>") || unclosed.has(tag)) continue;
    const end = markup.indexOf(`</${tag}>`, at2);
    if (end === -1) unclosed.add(tag);
    else at2 = end;
  }
  return pieces;
}
function closingBraces(markup) {
  const closers = /* @__PURE__ */ new Map();
  const open = [];
  for (const { 0: sign, index } of markup.matchAll(/\\?[{}]/g)) {
    if (sign === "{") open.push(index);
    else if (sign === "}" && open.length > 0) closers.set(open.pop(), index);
  }
  return closers;
}
var APPLICATION_KEYS = ["applications", "extra_applications", "included_applications"];
var PATH_KEYS = ["config_path", "lockfile", "deps_path", "build_path", "apps_path"];
var SettingsReader = class {
  follower;
  constructor(module2) {
    this.follower = new import_shared_elixir_mix_definitions.Follower(module2);
  }
  /** What may stand under `keys`, one within the other, in the result of `name`. Throws `Computed`. */
  values(name, ...keys) {
    return keys.reduce((lists, key) => this.under(lists, key), this.follower.resultsOf(name));
  }
  under(lists, key) {
    return this.items(lists).flatMap((item) => (0, import_shared_elixir_mix_definitions.keyOf)(item.node) === key ? this.valuesOfPair(item) : []);
  }
  valuesOfPair(pair) {
    return this.follower.outcomes((0, import_shared_elixir_mix_definitions.within)(pair, (0, import_shared_elixir_mix_definitions.codeIn)(pair.node)[1]));
  }
  items(lists) {
    return lists.flatMap((list) => this.follower.lists(list, () => void 0)).flatMap((list) => (0, import_shared_elixir_mix_definitions.partsOf)(list.node).flatMap((item) => this.follower.outcomes((0, import_shared_elixir_mix_definitions.within)(list, item))));
  }
};
function unlessComputed(read, fallback) {
  try {
    return read();
  } catch (error) {
    if (error instanceof import_shared_elixir_mix_definitions.Computed) return fallback;
    throw error;
  }
}
function readMixSettings(module2) {
  const reader = new SettingsReader(module2);
  const attempt = (read) => unlessComputed(read, []);
  const atoms = (key, lists) => attempt(() => lists().flatMap((list) => [...wordsIn(key, list.node), ...atomsIn(key, reader.items([list]))]));
  const releases = () => reader.items(reader.values("project", "releases")).flatMap((release) => reader.valuesOfPair(release));
  const aliases = attempt(() => reader.items(reader.values("project", "aliases")));
  const deps = module2.node.descendantsOfType("tuple").filter((tuple) => tuple.firstNamedChild?.type === "atom");
  const depsWhere = (key, test) => deps.flatMap((dep) => test.test((0, import_shared_elixir_mix_definitions.keywordValue)(dep, key)?.text ?? "") ? settingAt(key, dep.firstNamedChild) : []);
  return {
    applications: [
      ...APPLICATION_KEYS.flatMap((key) => atoms(key, () => reader.values("application", key))),
      ...atoms("releases", () => reader.under(releases(), "applications"))
    ],
    compilers: atoms("compilers", () => reader.values("project", "compilers")),
    aliases: new Set(aliases.flatMap(({ node }) => (0, import_shared_elixir_mix_definitions.keyOf)(node) ?? [])),
    steps: aliases.flatMap(
      (alias) => attempt(() => reader.valuesOfPair(alias).flatMap((value) => [value, ...reader.items([value])])).flatMap(({ node }) => settingAt("aliases", node)).map((step) => ({ ...step, alias: (0, import_shared_elixir_mix_definitions.keyOf)(alias.node) }))
    ),
    paths: PATH_KEYS.flatMap(
      (key) => attempt(() => reader.values("project", key)).flatMap(({ node }) => settingAt(key, node))
    ),
    siblings: depsWhere("in_umbrella", /^true$/),
    tools: new Set(depsWhere("only", /^(?!.*prod)(?::|\[|~w)/s).map(({ value }) => value))
  };
}
function readFormatterDeps(root) {
  const lists = root.descendantsOfType("pair").filter((pair) => (0, import_shared_elixir_mix_definitions.keyOf)(pair) === "import_deps");
  return lists.flatMap((pair) => [
    ...pair.descendantsOfType("atom").flatMap((atom) => settingAt("import_deps", atom)),
    ...wordsIn("import_deps", (0, import_shared_elixir_mix_definitions.codeIn)(pair)[1])
  ]);
}
function atomsIn(key, items) {
  return items.flatMap(({ node }) => {
    const [name, mode] = node.type === "pair" || node.type === "tuple" ? (0, import_shared_elixir_mix_definitions.codeIn)(node) : [node];
    return (0, import_shared_elixir_mix_definitions.atomOf)(mode) === "optional" ? [] : settingAt(key, name);
  });
}
function wordsIn(key, list) {
  const [, words = ""] = list?.type === "sigil" && /^~w.([^#]*).a$/is.exec(list.text) || [];
  return words.split("\n").flatMap(
    (text, index) => (text.match(/\S+/g) ?? []).map((value) => ({ key, value, line: (list?.startPosition.row ?? 0) + index + 1 }))
  );
}
function settingAt(key, node) {
  const value = node?.type === "string" ? (0, import_shared_elixir_mix_definitions.quotedText)(node) : (0, import_shared_elixir_mix_definitions.atomOf)(node);
  return node && value !== void 0 ? [{ key, value, line: node.startPosition.row + 1 }] : [];
}
function isExcused(excuses, module2, { name, arity }) {
  return excuses.some(
    (excuse) => (excuse.module ?? module2) === module2 && (excuse.name ?? name) === name && (arity === void 0 || (excuse.arity ?? arity) === arity)
  );
}
function excusesInOptions(options, resolve2) {
  if (options.type === "list" || options.type === "keywords")
    return (0, import_shared_elixir_mix_definitions.partsOf)(options).flatMap((option) => excusesInOptions(option, resolve2));
  const [key, value] = (0, import_shared_elixir_mix_definitions.codeIn)(options);
  return value && (0, import_shared_elixir_mix_definitions.atomOf)(key) === "no_warn_undefined" ? excusesIn(value, resolve2) : [];
}
function excusesIn(value, resolve2) {
  if (value.type === "list") return (0, import_shared_elixir_mix_definitions.partsOf)(value).flatMap((item) => excusesIn(item, resolve2));
  const [module2, name, arity] = value.type === "tuple" ? (0, import_shared_elixir_mix_definitions.codeIn)(value) : [value];
  return [
    { module: resolve2(module2), name: (0, import_shared_elixir_mix_definitions.atomOf)(name), arity: arity?.type === "integer" ? Number(arity.text) : void 0 }
  ];
}
var MOST_DIRECTIVES = 1e3;
var LONGEST_ATOM = 255;
function newModule(name) {
  return { name, attributes: /* @__PURE__ */ new Map(), excuses: [], directives: [], functions: /* @__PURE__ */ new Map() };
}
function fileScope() {
  return new Scope({ ...newModule(), isFile: true });
}
var Scope = class _Scope {
  constructor(module2, last, count = 0) {
    this.module = module2;
    this.last = last;
    this.count = count;
  }
  module;
  last;
  count;
  inner(module2 = this.module) {
    return new _Scope(module2, this.last, this.count);
  }
  add(directive) {
    if (++this.count > MOST_DIRECTIVES) throw new RangeError("too many aliases and imports");
    this.last = { ...directive, before: this.last };
    return this.last;
  }
  /** The module that an expression stands for, if that is plain to see. */
  refer(node) {
    switch (node?.type) {
      case "alias": {
        const name = nameOf(node);
        return /^Elixir\b/.test(name) ? (0, import_shared_elixir_mix_cut.fullName)(name.slice("Elixir.".length) || void 0) : { name, after: this.last };
      }
      case "atom":
        return (0, import_shared_elixir_mix_cut.fullName)(node.text);
      case "identifier":
        return node.text === "__MODULE__" ? (0, import_shared_elixir_mix_cut.fullName)(this.module.name) : void 0;
      case "quoted_atom":
        return (0, import_shared_elixir_mix_cut.fullName)(/^Elixir\.(.+)/.exec((0, import_shared_elixir_mix_definitions.atomOf)(node) ?? "")?.[1]);
      case "block":
        return node.namedChildCount === 1 ? this.refer(node.firstNamedChild) : void 0;
      case "call": {
        const call = this.module.quotedIn && (0, import_shared_elixir_mix_definitions.callOf)(node);
        return call?.name === "unquote" ? this.module.quotedIn?.refer(call.args[0]) : void 0;
      }
      case "dot": {
        const [left, right] = (0, import_shared_elixir_mix_definitions.codeIn)(node);
        return right?.type === "alias" ? (0, import_shared_elixir_mix_cut.below)(this.refer(left), nameOf(right)) : void 0;
      }
      default:
        return this.module.attributes.get((0, import_shared_elixir_mix_definitions.attributeOf)(node)?.text ?? "");
    }
  }
  /** Like `refer`, and also for `A.{B, C}`. Each module comes with the node that names it. */
  referToEach(node) {
    const [left, right] = node.type === "dot" ? (0, import_shared_elixir_mix_definitions.codeIn)(node) : [];
    if (right?.type !== "tuple") return [[node, this.refer(node)]];
    return (0, import_shared_elixir_mix_definitions.codeIn)(right).map((part) => [part, (0, import_shared_elixir_mix_cut.below)(this.refer(left), nameOf(part))]);
  }
  /** The full name, as far as this file tells. */
  resolve(node) {
    return (0, import_shared_elixir_mix_cut.resolve)(this.refer(node))?.module;
  }
};
function nameOf(alias) {
  return alias.text.replace(/\s/g, "").slice(0, LONGEST_ATOM);
}
function join(...parts) {
  return parts.includes(void 0) ? void 0 : parts.join(".");
}
var DEFAULT_COMPILATION = { always: ["lib"], ever: ["lib"], excuses: [] };
var COMPUTED_PATHS = { always: ["lib"], ever: ["."] };
function isCompiledIn(folders, path) {
  return path.endsWith(".ex") && !path.includes("/.") && folders.some((folder) => folder === "." || path === folder || path.startsWith(`${folder}/`));
}
function readCompilation(module2) {
  const reader = new SettingsReader(module2);
  const setting = (...keys) => reader.values("project", ...keys);
  const scope = fileScope();
  const excusesOf = ({ node }) => node.text === ":all" ? [{}] : excusesIn(node, (name) => scope.resolve(name));
  return {
    ...unlessComputed(() => pathsOf(setting("elixirc_paths"), reader.follower), COMPUTED_PATHS),
    excuses: unlessComputed(
      () => [...setting("xref", "exclude"), ...setting("elixirc_options", "no_warn_undefined")].flatMap(excusesOf),
      [{}]
    )
  };
}
function pathsOf(outcomes, follower) {
  if (outcomes.length === 0) return DEFAULT_COMPILATION;
  const choices = outcomes.map((outcome) => {
    const sides = (0, import_shared_elixir_mix_definitions.operandsOf)(outcome.node, "++")?.map(
      (side) => pathsOf(follower.outcomes((0, import_shared_elixir_mix_definitions.within)(outcome, side)), follower)
    );
    if (sides) return { always: sides.flatMap(({ always }) => always), ever: sides.flatMap(({ ever: ever2 }) => ever2) };
    const folders = stringsIn(outcome.node).map((folder) => import_node_path.posix.join(folder, "."));
    return { always: folders, ever: folders };
  });
  const ever = choices.flatMap((choice) => choice.ever);
  return { always: ever.filter((folder) => choices.every(({ always }) => always.includes(folder))), ever };
}
function stringsIn(list) {
  const words = list.type === "sigil" ? /^~w.([^#]*).$/is.exec(list.text)?.[1] : void 0;
  if (words !== void 0) return words.match(/\S+/g) ?? [];
  if (list.type !== "list") throw new import_shared_elixir_mix_definitions.Computed(list);
  return (0, import_shared_elixir_mix_definitions.partsOf)(list).map((item) => {
    const text = item.type === "string" ? (0, import_shared_elixir_mix_definitions.quotedText)(item) : void 0;
    if (text === void 0) throw new import_shared_elixir_mix_definitions.Computed(item);
    return text;
  });
}
function lineOf({ startPosition: { row } }, { lines }) {
  return lines?.[row] ?? row + 1;
}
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
function noteDirective(keyword, subject, options, place, notes) {
  const { scope, quote } = place;
  for (const [node, target] of scope.referToEach(subject)) {
    if (keyword !== "alias") notes.loads(node, place, target);
    const directive = directiveOf(keyword, [node, target], options, place);
    if (directive) enact(directive, place);
    const module2 = (0, import_shared_elixir_mix_cut.resolve)(target)?.module;
    if (directive?.kind === "use" && module2 && place.isExpanded)
      notes.outline.usings.push({ module: module2, option: directive.option, excuses: scope.module.excuses, quote });
  }
}
function noteSplice(unquoted, place) {
  const [receiver, member] = (0, import_shared_elixir_mix_definitions.codeIn)(unquoted?.childForFieldName("target"));
  const target = place.unquoted?.scope.refer(receiver);
  if (target) enact({ kind: "use", target, option: member?.text, isQuoted: true }, place);
}
function directiveOf(keyword, [written, target], options, { quote }) {
  if (keyword === "use")
    return target && { kind: "use", target, option: optionOf(options), settings: settingsOf(options), isQuoted: !!quote };
  if (keyword === "import")
    return target && { kind: "import", target, only: listed(options, "only"), except: listed(options, "except") };
  const usual = keyword === "alias" ? (0, import_shared_elixir_mix_cut.lastOf)((0, import_shared_elixir_mix_cut.resolve)(target)?.module ?? nameOf(written)) : void 0;
  const as = (0, import_shared_elixir_mix_definitions.keywordValue)(options, "as")?.text ?? usual;
  return as === void 0 ? void 0 : { kind: "alias", as, target };
}
function enact(directive, { scope, within: within2, isReached }) {
  const added = scope.add(directive);
  if (within2 === "body" && isReached) scope.module.directives.push(added);
}
function optionOf(options) {
  return (0, import_shared_elixir_mix_definitions.atomOf)(options?.type === "tuple" ? (0, import_shared_elixir_mix_definitions.codeIn)(options)[0] : options);
}
function settingsOf(options) {
  const settings = /* @__PURE__ */ new Map();
  for (const pair of (0, import_shared_elixir_mix_definitions.partsOf)(options)) {
    const [key, value] = [(0, import_shared_elixir_mix_definitions.keyOf)(pair), pair.childForFieldName("value")];
    const text = value?.type === "string" ? (0, import_shared_elixir_mix_definitions.quotedText)(value) ?? value.text.slice(1, -1) : value?.text;
    if (key && text !== void 0 && /^(?:string|alias)$/.test(value?.type ?? "")) settings.set(key, text);
  }
  return settings;
}
function listed(options, key) {
  const list = (0, import_shared_elixir_mix_definitions.keywordValue)(options, key);
  if (list?.type !== "list") return void 0;
  return (0, import_shared_elixir_mix_definitions.partsOf)(list).map((item) => `${(0, import_shared_elixir_mix_definitions.atomOf)((0, import_shared_elixir_mix_definitions.codeIn)(item)[0])}/${(0, import_shared_elixir_mix_definitions.codeIn)(item)[1]?.text}`);
}
var OutlineBuilder = class {
  outline = { definitions: [], uses: [], bareCalls: [], mentions: [], usings: [], quotes: [] };
  /** The modules that the file tests for. */
  probed = /* @__PURE__ */ new Set();
  /** With the module around each, whose excuses and functions may yet grow. */
  uses = [];
  bareCalls = [];
  /** The compiler loads the module when it expands the code. */
  loads(node, place, reference = place.scope.refer(node)) {
    this.add(reference, node, place, place.isExpanded ? "fails" : "may-fail");
  }
  calls(node, place, call) {
    if (place.within === "type") return;
    const effect = place.isReached ? "fails" : "may-fail";
    this.add(place.scope.refer(node), node, place, effect, place.within === "function" ? call : void 0);
  }
  callsBare(name, arity, place) {
    if (place.within === "type") return;
    const need = needAt(name, place, place.isExpanded ? "fails" : "may-fail");
    const { last, module: module2 } = place.scope;
    this.bareCalls.push([{ ...need, function: `${need.written}/${arity}`, after: last }, module2]);
  }
  names(node, place, reference = place.scope.refer(node)) {
    if (place.within !== "type" && !place.isLabel) this.add(reference, node, place, "named");
  }
  mentions(callee, args, place) {
    const { kind, node } = (0, import_shared_elixir_modules_forms.mentionIn)(callee, args) ?? {};
    const name = kind === "task" && node?.type === "string" ? (0, import_shared_elixir_mix_definitions.quotedText)(node) : (0, import_shared_elixir_mix_definitions.atomOf)(node);
    if (kind && node && name) this.outline.mentions.push({ kind, name, line: lineOf(node, place) });
  }
  finish() {
    const isWanted = ([{ reference, call, effect }, { excuses }]) => {
      const module2 = (0, import_shared_elixir_mix_cut.resolve)(reference)?.module ?? reference.name;
      return !(call && isExcused(excuses, module2, call)) && (effect === "fails" || !this.probed.has(module2));
    };
    return {
      ...this.outline,
      uses: this.uses.filter(isWanted).map(([use]) => use),
      bareCalls: this.bareCalls.flatMap(([call, { functions }]) => functions.has(call.function) ? [] : [call])
    };
  }
  add(reference, node, place, effect, call) {
    if (reference) this.uses.push([{ ...needAt(node, place, effect), reference, call }, place.scope.module]);
  }
};
function needAt(node, place, effect) {
  return { written: node.text, line: lineOf(node, place), effect, quote: place.quote };
}
function quotesForUse(module2, body) {
  const quotes = /* @__PURE__ */ new Map();
  const { text } = body;
  if (!text.includes("__using__")) return quotes;
  const dispatches = /\bapply\(__MODULE__, \w+, \[/.test(text);
  const clauses = (0, import_shared_elixir_mix_definitions.codeIn)(body).flatMap((definition) => clauseIn(definition) ?? []);
  const named = (name) => clauses.filter((clause) => clause.name === name);
  const resultOf = (name) => named(name).length === 1 ? named(name)[0]?.result : void 0;
  const usingOf = (clause) => {
    const { name, parameter, hasGuard, isPrivate } = clause;
    if (name !== "__using__") return dispatches && !isPrivate && resultOf(name) ? { module: module2, option: name } : void 0;
    const option = (0, import_shared_elixir_mix_definitions.atomOf)(parameter);
    const takesAll = named(name)[0] === clause && parameter?.type === "identifier" && !hasGuard;
    return option !== void 0 || takesAll || resultOf(name) ? { module: module2, option } : void 0;
  };
  for (const clause of clauses) {
    const using = usingOf(clause);
    if (!using || !clause.result) continue;
    const reached = /* @__PURE__ */ new Map([[clause.result.id, clause.result]]);
    for (const [id, node] of reached) {
      (0, import_shared_support_collections.remember)(quotes, id, () => []).push(using);
      for (const part of codeJoinedBy(node, resultOf)) if (part) reached.set(part.id, part);
    }
  }
  return quotes;
}
function clauseIn(definition) {
  const { name: keyword = "", args: [signature] = [] } = (0, import_shared_elixir_mix_definitions.callOf)(definition) ?? {};
  if (!signature || !/^def(p|macro)?$/.test(keyword)) return void 0;
  const guarded = (0, import_shared_elixir_mix_definitions.operandsOf)(signature, "when")?.[0];
  const { name, args } = (0, import_shared_elixir_mix_definitions.callOf)(guarded ?? signature) ?? { name: signature.text, args: [] };
  const result = statementsOf(definition).at(-1);
  return result && { name, isPrivate: keyword === "defp", parameter: args[0], hasGuard: !!guarded, result };
}
function statementsOf(call) {
  const section = (0, import_shared_elixir_mix_definitions.sectionOf)(call, "do");
  return section?.type === "do_block" ? (0, import_shared_elixir_mix_definitions.codeIn)(section) : [section];
}
function codeJoinedBy(node, resultOf) {
  if (node.type === "list") return (0, import_shared_elixir_mix_definitions.partsOf)(node);
  const name = (0, import_shared_elixir_mix_definitions.callOf)(node)?.name;
  if (name !== "quote") return [resultOf(name)];
  return statementsOf(node).map((statement) => {
    const { name: keyword, args: [helper] = [] } = (0, import_shared_elixir_mix_definitions.callOf)(statement) ?? {};
    return keyword === "unquote" ? resultOf((0, import_shared_elixir_mix_definitions.callOf)(helper)?.name) : void 0;
  });
}
var Walker = class {
  constructor(parse) {
    this.parse = parse;
  }
  parse;
  notes = new OutlineBuilder();
  quotesForUse = /* @__PURE__ */ new Map();
  visit(node, place) {
    switch (node?.type) {
      case void 0:
        break;
      case "alias":
      case "quoted_atom":
      case "dot":
        if (place.scope.refer(node)) this.notes.names(node, place);
        else this.visitAll((0, import_shared_elixir_mix_definitions.codeIn)(node), place);
        break;
      case "struct":
        for (const name of (0, import_shared_elixir_mix_definitions.codeIn)(node)) this.notes.loads(name, place);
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
        this.visitAll((0, import_shared_elixir_mix_definitions.codeIn)(node), inBlock(inBranch(place)));
        break;
      case "sigil":
        this.visitSigil(node, place);
        break;
      default:
        this.visitAll((0, import_shared_elixir_mix_definitions.codeIn)(node), place);
    }
  }
  visitTemplate(text, kind, firstLine, outer) {
    if ((0, import_shared_support_limits.matchBeyond)(import_shared_support_limits.LIMITS.tokens, import_shared_support_limits.WORD_OR_SIGN, text) !== void 0) throw new RangeError("too many tokens");
    const { code, rows } = codeOfTemplate(text, kind);
    const scope = outer.scope.inner({ ...outer.scope.module, attributes: /* @__PURE__ */ new Map() });
    const place = { ...outer, scope, lines: rows.map((row) => firstLine + row) };
    this.parse(code, (root, isTooLarge) => {
      if (isTooLarge) throw new RangeError("too much code");
      this.visit(root, root.hasError ? inUnknownMacro(place) : place);
    });
  }
  visitSigil(sigil, place) {
    const kind = sigilKindOf((0, import_shared_elixir_mix_definitions.childOfType)(sigil, "sigil_name")?.text);
    if (kind) this.visitTemplate(sigil.text, kind, lineOf(sigil, place), place);
    else this.visitAll((0, import_shared_elixir_mix_definitions.codeIn)(sigil), place);
  }
  visitAll(nodes, place) {
    for (const node of nodes) this.visit(node, place);
  }
  /** `do`, `else`, `rescue` and the like each have aliases of their own. */
  visitSections(block, placeOf) {
    const first = inBlock(placeOf("do"));
    for (const child of (0, import_shared_elixir_mix_definitions.codeIn)(block)) {
      const section = /^(else|rescue|catch|after)_block$/.exec(child.type)?.[1];
      this.visit(child, section ? inBlock(placeOf(section)) : first);
    }
  }
  visitPair(pair, place) {
    const [key, value] = (0, import_shared_elixir_mix_definitions.codeIn)(pair);
    this.visit(value, { ...inBlock(place), isLabel: place.isLabel || import_shared_elixir_modules_forms.LABEL_KEYS.has((0, import_shared_elixir_mix_definitions.atomOf)(key) ?? "") });
  }
  visitOperator(node, place) {
    const attribute = (0, import_shared_elixir_mix_definitions.attributeOf)(node);
    const operator = (0, import_shared_elixir_mix_definitions.operatorOf)(node) ?? "";
    const [first, second] = (0, import_shared_elixir_mix_definitions.codeIn)(node);
    const [captured, arity] = operator === "&" && (0, import_shared_elixir_mix_definitions.operandsOf)(first, "/") || [];
    if (attribute) this.visitAttribute(attribute, place);
    else if (captured && arity?.type === "integer") this.visitCallee(captured, inBranch(place), Number(arity.text));
    else {
      this.visit(first, operator === "&" ? inBranch(place) : place);
      if (second && operator === "|>") this.visitCallee(second, place, 1);
      else this.visit(second, import_shared_elixir_modules_forms.SHORT_CIRCUITS.has(operator) ? inBranch(place) : place);
    }
  }
  /** What a pipe or a capture calls, with `unwritten` more arguments than it shows. */
  visitCallee(node, place, unwritten) {
    if (node.type === "identifier") this.notes.callsBare(node, unwritten, place);
    else if (node.type === "call") this.visitCall(node, place, unwritten);
    else this.visit(node, place);
  }
  visitAttribute(attribute, outer) {
    const { name = "", args: [value] = [] } = (0, import_shared_elixir_mix_definitions.callOf)(attribute) ?? {};
    if (!value || name === "impl" || name === "dialyzer") return;
    const { scope } = outer;
    const place = inDefinition(outer, import_shared_elixir_modules_forms.TYPE_ATTRIBUTES.has(name) ? "type" : outer.within);
    if (name === "compile") {
      const excuses = excusesInOptions(value, (node) => scope.resolve(node));
      scope.module.excuses.push(...excuses);
    } else if (import_shared_elixir_modules_forms.LOADING_ATTRIBUTES.has(name)) {
      for (const item of value.type === "list" ? (0, import_shared_elixir_mix_definitions.partsOf)(value) : [value]) {
        const [module2 = item, ...options] = item.type === "tuple" ? (0, import_shared_elixir_mix_definitions.codeIn)(item) : [];
        this.notes.loads(module2, place);
        this.visitAll(options, place);
      }
    } else {
      this.visit(value, place);
      scope.module.attributes.set(name, place.isReached ? scope.refer(value) : void 0);
    }
  }
  visitCall(node, place, unwritten = 0) {
    const target = node.childForFieldName("target") ?? void 0;
    const { name, args } = (0, import_shared_elixir_mix_definitions.callOf)(node) ?? { name: "", args: [] };
    const [first] = args;
    const block = (0, import_shared_elixir_mix_definitions.childOfType)(node, "do_block");
    if (import_shared_elixir_modules_forms.PROBES.has(name)) this.notes.probed.add(place.scope.resolve(first));
    if (first && (import_shared_elixir_modules_forms.FUNCTION_DEFINERS.has(name) || name === "defdelegate"))
      for (const defined of (0, import_shared_elixir_modules_forms.functionsDefinedBy)(first))
        place.scope.module.functions.set(defined, !name.endsWith("p"));
    if (first && /^(?:alias|import|require|use)$/.test(name)) this.visitDirective(name, first, args[1], place);
    else if (first && (name === "defmodule" || name === "defprotocol")) this.visitModule(node, first, place);
    else if (first && name === "defimpl") this.visitImplementation(node, first, args[1], place);
    else if (first && name === "defdelegate") this.visitDelegate(first, args[1], place);
    else if (import_shared_elixir_modules_forms.FUNCTION_DEFINERS.has(name)) this.visitAll([...args, block], inDefinition(place, "function"));
    else if (name === "quote") this.visitQuote(node, args, place);
    else if (name === "unquote" || name === "unquote_splicing") this.visitUnquoted(args, place);
    else if (import_shared_elixir_modules_forms.CONTROL_FLOW.has(name)) this.visitControlFlow(name, args, block, place);
    else {
      const arity = args.length + unwritten + Number(block !== void 0);
      if (target?.type === "dot") this.visitReceiver(target, arity, place);
      else if (target?.type === "identifier") this.notes.callsBare(target, arity, place);
      else this.visit(target, place);
      if (first && (name === "raise" || name === "reraise")) this.notes.calls(first, place, { name: "exception" });
      if (first) this.notes.mentions(name, args, place);
      this.visitArguments(name, args, block, place);
    }
  }
  visitReceiver(dot, arity, place) {
    const [receiver, member] = (0, import_shared_elixir_mix_definitions.codeIn)(dot);
    if (!receiver || !place.scope.refer(receiver)) this.visit(receiver, place);
    else this.notes.calls(receiver, place, { name: member?.text, arity });
  }
  visitArguments(name, args, block, place) {
    const { routePrefix } = place;
    const isRoute = import_shared_elixir_modules_forms.ROUTES.has(name);
    const takesCode = block !== void 0 || (0, import_shared_elixir_mix_definitions.keywordValue)(args.at(-1), "do") !== void 0;
    const inner = !takesCode || place.lines || import_shared_elixir_modules_forms.KEEPING_MACROS.has(name) ? place : inUnknownMacro(place);
    for (const [index, arg] of args.entries()) {
      if (arg.type !== "alias") this.visit(arg, inner);
      else if (isRoute && routePrefix) this.notes.names(arg, place, (0, import_shared_elixir_mix_cut.below)(routePrefix, nameOf(arg)));
      else if (!import_shared_elixir_modules_forms.LABEL_CALLS.has(name) && !(name === "config" && index === 1)) this.notes.names(arg, place);
    }
    const prefix = name === "scope" ? place.scope.refer(args.find(({ type }) => type === "alias")) : void 0;
    if (prefix) this.visit(block, { ...inner, routePrefix: (0, import_shared_elixir_mix_cut.below)(routePrefix, prefix.name) ?? prefix });
    else this.visit(block, isRoute && place.within === "body" ? inDefinition(place, "function") : inner);
  }
  visitControlFlow(name, args, block, place) {
    const taken = (0, import_shared_elixir_modules_forms.sectionTakenInDev)(name, args[0]);
    const placeOf = (section) => taken && section === taken ? place : inBranch(place);
    for (const [index, arg] of args.entries()) {
      if (arg.type !== "keywords") this.visit(arg, index === 0 ? place : inBranch(place));
      else for (const pair of (0, import_shared_elixir_mix_definitions.codeIn)(arg)) this.visit(pair, placeOf((0, import_shared_elixir_mix_definitions.keyOf)(pair)));
    }
    this.visitSections(block, placeOf);
  }
  visitDirective(keyword, subject, options, place) {
    if (keyword === "use") this.visit(options, inUnknownMacro(place));
    noteDirective(keyword, subject, options, place, this.notes);
  }
  visitModule(node, nameNode, place) {
    const { scope, quote } = place;
    const head = (0, import_shared_elixir_mix_cut.headOf)(nameOf(nameNode));
    if (nameNode.type === "alias" && head !== "Elixir" && !scope.module.isFile)
      enact({ kind: "alias", as: head, target: (0, import_shared_elixir_mix_cut.fullName)(join(scope.module.name, head)) }, place);
    const module2 = scope.resolve(nameNode);
    const body = (0, import_shared_elixir_mix_definitions.sectionOf)(node, "do");
    const isDefined = module2 && body && !quote;
    if (isDefined) for (const [id, usings] of quotesForUse(module2, body)) this.quotesForUse.set(id, usings);
    const { functions, excuses, directives } = this.visitModuleBody(body, module2, place);
    if (!isDefined) return;
    const isConditional = !place.isReached || place.within !== "body";
    const lines = { line: lineOf(node, place), endLine: node.endPosition.row + 1 };
    const last = directives.at(-1) ?? scope.last;
    this.notes.outline.definitions.push({ module: module2, ...lines, isConditional, functions, excuses, last });
  }
  visitImplementation(node, protocol, options, place) {
    const { scope } = place;
    const type = (0, import_shared_elixir_mix_definitions.keywordValue)(options, "for");
    const module2 = join(scope.resolve(protocol), type ? scope.resolve(type) : scope.module.name);
    this.notes.loads(protocol, inDefinition(place, place.within));
    this.visitModuleBody((0, import_shared_elixir_mix_definitions.sectionOf)(node, "do"), module2, place);
  }
  visitModuleBody(body, module2, place) {
    const outer = place.within === "body" ? place : inUnknownMacro(place);
    const state = newModule(module2);
    this.visit(body, inDefinition(outer, "body", place.scope.inner(state)));
    return state;
  }
  visitDelegate(head, options, place) {
    const { name, args } = (0, import_shared_elixir_mix_definitions.callOf)(head) ?? { name: head.text, args: [] };
    const inner = inDefinition(place, "function");
    const target = (0, import_shared_elixir_mix_definitions.keywordValue)(options, "to");
    const call = { name: (0, import_shared_elixir_mix_definitions.atomOf)((0, import_shared_elixir_mix_definitions.keywordValue)(options, "as")) ?? name, arity: args.length };
    if (target) this.notes.calls(target, inner, call);
    this.visitAll(args, inner);
  }
  visitUnquoted(args, place) {
    this.visitAll(args, place.unquoted ?? inBranch(place));
    noteSplice(args[0], place);
  }
  visitQuote(node, args, place) {
    const options = args.flatMap(import_shared_elixir_mix_definitions.partsOf).filter((pair) => (0, import_shared_elixir_mix_definitions.keyOf)(pair) !== "do");
    this.visitAll(options, place);
    const defers = options.some((pair) => (0, import_shared_elixir_mix_definitions.keyOf)(pair) === "bind_quoted" || (0, import_shared_elixir_mix_definitions.keyOf)(pair) === "unquote");
    const state = { ...newModule(), quotedIn: defers ? void 0 : place.scope };
    const by = this.quotesForUse.get(node.id) ?? [];
    const quote = { module: place.scope.module.name, by, directives: state.directives, excuses: state.excuses };
    this.notes.outline.quotes.push(quote);
    this.visit((0, import_shared_elixir_mix_definitions.sectionOf)(node, "do"), {
      scope: place.scope.inner(state),
      within: "body",
      isExpanded: true,
      isReached: true,
      quote,
      unquoted: defers ? void 0 : place
    });
  }
};
function readOutline(root, parse) {
  return outlineOf(parse, (walker, place) => walker.visit(root, place));
}
function readTemplateOutline(text, kind, parse) {
  return outlineOf(parse, (walker, place) => walker.visitTemplate(text, kind, 1, inDefinition(place, "function")));
}
function outlineOf(parse, walk) {
  const walker = new Walker(parse);
  try {
    walk(walker, { scope: fileScope(), within: "body", isExpanded: true, isReached: true });
  } catch (error) {
    if (error instanceof RangeError) return void 0;
    throw error;
  }
  return walker.notes.finish();
}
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
var ElixirReader = class {
  constructor(parser) {
    this.parser = parser;
  }
  parser;
  /** The ids of the files for which `reads` ran out of time. */
  halfRead = /* @__PURE__ */ new Set();
  scans = /* @__PURE__ */ new WeakMap();
  parsed = /* @__PURE__ */ new Map();
  templates = /* @__PURE__ */ new Map();
  fileReads = /* @__PURE__ */ new Map();
  formatters = /* @__PURE__ */ new Map();
  scan(blob) {
    return (0, import_shared_support_collections.remember)(this.scans, blob, () => (0, import_shared_elixir_modules_forms.scanElixir)(textOf(blob)));
  }
  parse(blob) {
    return (0, import_shared_support_collections.remember)(this.parsed, blob.id, () => {
      const text = textOf(blob);
      return this.parser(text, (root, isTooLarge) => {
        const fault = syntaxFaultOf(root);
        if (fault) return { fault, isTooLarge };
        const module2 = text.includes("Mix.Project") ? (0, import_shared_elixir_mix_definitions.findProjectModule)(root) : void 0;
        const mix = module2 && {
          project: (0, import_shared_elixir_mix_definitions.readProject)(root, text),
          compilation: readCompilation(module2),
          settings: readMixSettings(module2)
        };
        return { outline: readOutline(root, this.parser), mix };
      });
    });
  }
  /** Of an Elixir file or a template, as its path says. */
  outline(blob, path) {
    const kind = templateKindOf(path);
    if (!kind) return this.parse(blob).outline;
    return (0, import_shared_support_collections.remember)(this.templates, `${kind} ${blob.id}`, () => readTemplateOutline(textOf(blob), kind, this.parser));
  }
  reads(blob, path) {
    if (!this.scan(blob).mayReadFiles) return [];
    return (0, import_shared_support_collections.remember)(
      this.fileReads,
      `${blob.id} ${path}`,
      () => this.parser(
        textOf(blob),
        (root) => root.hasError ? [] : (0, import_shared_elixir_modules_forms.readFileReads)(root, path, () => this.halfRead.add(blob.id))
      )
    );
  }
  parses(text) {
    return !this.parse(new import_shared_git_blob.MemoryBlob(Buffer.from(text))).fault;
  }
  compilation(mixExs) {
    return (mixExs && this.parse(mixExs).mix?.compilation) ?? DEFAULT_COMPILATION;
  }
  formatterDeps(blob) {
    return (0, import_shared_support_collections.remember)(this.formatters, blob.id, () => this.parser(textOf(blob), readFormatterDeps));
  }
  lockEntries(blob) {
    const text = textOf(blob);
    const lock = this.parser(text, (root) => (0, import_shared_elixir_mix_cut.readLock)(root, text));
    return lock.kind === "map" ? lock.entries : [];
  }
};
function textOf(blob) {
  return blob.size <= import_shared_support_limits.LIMITS.textBytes && (0, import_shared_support_text.decodeText)(blob.read())?.text || "";
}
function findProjectReads(snapshot, parse, sources, app) {
  const readers = sources.filter((path) => /\.exs?$/.test(path));
  snapshot.preload(readers);
  return readers.flatMap((reader) => {
    const entry = snapshot.resolve(reader);
    const text = entry ? textOf(entry.blob) : "";
    const reads = (0, import_shared_elixir_modules_forms.mayReadFiles)(text) ? parse(text, (root) => (0, import_shared_elixir_modules_forms.readFileReads)(root, reader)) : [];
    return reads.filter((read) => (read.app ?? app) === app).map((read) => ({ ...read, reader, files: filesAt(snapshot, patternOf(read)) }));
  });
}
function patternOf({ path, embeds }) {
  return embeds === "glob" ? `${path}.{heex,eex,leex}` : path;
}
function filesAt(snapshot, path) {
  if (snapshot.has(path)) return [path];
  return isGlob(path) ? (0, import_shared_project_globs.expandGlob)(snapshot, path, false) : snapshot.under(path);
}
function isGlob(path) {
  return /[*?{[]/.test(path);
}
module.exports = { ...module.exports };
