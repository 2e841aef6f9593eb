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
  Computed: () => Computed,
  Follower: () => Follower,
  MAY_HOLD_ADDRESS: () => MAY_HOLD_ADDRESS,
  MIX_EXS: () => MIX_EXS,
  atomOf: () => atomOf,
  attributeOf: () => attributeOf,
  bindingOf: () => bindingOf,
  callOf: () => callOf,
  childOfType: () => childOfType,
  clauseOf: () => clauseOf,
  codeIn: () => codeIn,
  contains: () => contains,
  findDepAddresses: () => findDepAddresses,
  findProjectModule: () => findProjectModule,
  hasWholeFences: () => hasWholeFences,
  isBareName: () => isBareName,
  keyOf: () => keyOf,
  keywordValue: () => keywordValue,
  membersOf: () => membersOf,
  moduleAround: () => moduleAround,
  operandsOf: () => operandsOf,
  operatorOf: () => operatorOf,
  orphanedBy: () => orphanedBy,
  partsOf: () => partsOf,
  quotedText: () => quotedText,
  readProject: () => readProject,
  readSequence: () => readSequence,
  requireValidSyntax: () => requireValidSyntax,
  sectionOf: () => sectionOf,
  startsLine: () => startsLine,
  within: () => within
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var BLOCKS = /* @__PURE__ */ new Set(["source", "block", "body", "do_block", "else_block"]);
var CONFLICT_MARKER = /^<{7}(?= |\r?$)/m;
function partsOf(node) {
  return codeIn(node).flatMap((child) => child.type === "keywords" ? codeIn(child) : [child]);
}
function codeIn(node) {
  return node?.namedChildren.filter((child) => child.type !== "comment") ?? [];
}
function childOfType(node, type) {
  return node?.namedChildren.find((child) => child.type === type);
}
function isBlock(node) {
  return BLOCKS.has(node?.type ?? "");
}
function operatorOf(node) {
  return node?.childForFieldName("operator")?.text;
}
function operandsOf(node, operator) {
  if (node?.type !== "binary_operator" || operatorOf(node) !== operator) return void 0;
  const [left, right] = [node.childForFieldName("left"), node.childForFieldName("right")];
  return left && right ? [left, right] : void 0;
}
function callOf(node) {
  const [piped, call] = operandsOf(node, "|>") ?? [void 0, node];
  const target = call?.type === "call" ? call.childForFieldName("target") : piped && call;
  if (!call || !target) return void 0;
  const args = codeIn(childOfType(call, "arguments"));
  return { name: target.text, args: piped ? [piped, ...args] : args };
}
function attributeOf(node) {
  if (node?.type !== "unary_operator" || operatorOf(node) !== "@") return void 0;
  return node.childForFieldName("operand") ?? void 0;
}
function atomOf(node) {
  if (node?.type === "atom") return node.text.slice(1);
  if (node?.type === "keyword") return node.text.trimEnd().slice(0, -1);
  return node?.type === "quoted_atom" || node?.type === "quoted_keyword" ? quotedText(node) : void 0;
}
function quotedText(node) {
  const [content, ...rest] = node.namedChildren;
  return content?.type === "quoted_content" && rest.length === 0 ? content.text : void 0;
}
function keyOf(pair) {
  return pair.type === "pair" ? atomOf(pair.childForFieldName("key")) : void 0;
}
function keywordValue(list, key) {
  const pair = partsOf(list).find((part) => keyOf(part) === key);
  return pair?.childForFieldName("value") ?? void 0;
}
function sectionOf(node, section) {
  const block = childOfType(operandsOf(node, "|>")?.[1] ?? node, "do_block");
  if (!block) return keywordValue(callOf(node)?.args.at(-1), section);
  return section === "do" ? block : childOfType(block, "else_block");
}
function contains(outer, inner) {
  return outer.startIndex <= inner.startIndex && inner.endIndex <= outer.endIndex;
}
function requireValidSyntax(path, text, root, hint) {
  if (!root.hasError) return;
  const conflict = CONFLICT_MARKER.exec(text);
  if (conflict) {
    throw (0, import_shared_support_problem.configError)("the file has an unresolved merge conflict", {
      location: (0, import_shared_support_problem.locate)(path, text, conflict.index, conflict[0].length),
      hint: "resolve the conflict and remove its markers."
    });
  }
  let fault = root;
  for (let inner = root; inner; inner = inner.children.find((child) => child.hasError)) fault = inner;
  const cause = fault.isMissing ? `"${fault.type}" is missing` : "the syntax goes wrong here or soon after";
  throw (0, import_shared_support_problem.configError)(`the file is not valid Elixir: ${cause}`, {
    location: (0, import_shared_support_problem.locate)(path, text, fault.startIndex),
    hint: (0, import_shared_support_text.loneReturnHint)(text) ?? hint
  });
}
function findProjectModule(root) {
  const clauses = root.descendantsOfType("call").flatMap((call) => clauseOf(call) ?? []);
  const project = clauses.find(({ name, parameters }) => name === "project" && parameters.length === 0);
  const node = project && moduleAround(project.node);
  return node && membersOf(node);
}
function membersOf(node) {
  const calls = node.descendantsOfType("call");
  const clauses = calls.flatMap((call) => clauseOf(call) ?? []);
  const isMember = (member) => moduleAround(member.node)?.id === node.id;
  const attributes = calls.flatMap((call) => attributeSetBy(call) ?? []);
  return { node, clauses: clauses.filter(isMember), attributes: attributes.filter(isMember) };
}
function clauseOf(node) {
  const keyword = node.type === "call" ? node.childForFieldName("target")?.text : void 0;
  if (keyword !== "def" && keyword !== "defp") return void 0;
  const signature = childOfType(node, "arguments")?.firstNamedChild;
  const guarded = operandsOf(signature, "when");
  const head = guarded?.[0] ?? signature;
  if (!head) return void 0;
  const { name, args: parameters } = callOf(head) ?? { name: head.text, args: [] };
  const body = sectionOf(node, "do");
  return { node, name, isPrivate: keyword === "defp", head, parameters, hasGuard: guarded !== void 0, body };
}
function clausesFor({ clauses }, name, arity) {
  const named = clauses.filter((clause) => clause.name === name);
  const reached = named.find(({ parameters }) => {
    const required = parameters.filter((parameter) => !operandsOf(parameter, "\\\\"));
    return required.length <= arity && arity <= parameters.length;
  });
  return named.filter(({ parameters }) => parameters.length === reached?.parameters.length);
}
function settingsFor(module2, name, use) {
  const earlier = module2.attributes.filter((set) => set.name === name && set.node.endIndex <= use.startIndex);
  const lastCertain = earlier.findLastIndex(({ node }) => node.parent?.parent?.id === module2.node.id);
  return earlier.slice(Math.max(lastCertain, 0));
}
function attributeSetBy(call) {
  const node = call.parent;
  const { name, args } = callOf(attributeOf(node)) ?? {};
  return node && name && args?.[0] ? { node, name, value: args[0] } : void 0;
}
function moduleAround(node) {
  let outer = node.parent;
  while (outer && outer.childForFieldName("target")?.text !== "defmodule") outer = outer.parent;
  return outer ?? void 0;
}
var WRAPPERS = /* @__PURE__ */ new Set(["keywords", "map_content"]);
var DIRECTIVE = /^#\s*\/?\s*uniform:(slot:)?\w/;
function spanOf(node) {
  return { start: node.startIndex, end: node.endIndex };
}
function covers(spans, offset) {
  return spans.some(({ start, end }) => start <= offset && offset < end);
}
function startsLine({ gap }) {
  return gap.includes("\n");
}
function readSequence(node, text) {
  const members = membersOf2(node);
  let previousEnd = members[0]?.startIndex;
  const tokens = members.map((member, index) => {
    const start = member.startIndex;
    const end = text[member.endIndex - 1] === "\r" ? member.endIndex - 1 : member.endIndex;
    const gap = text.slice(previousEnd, start);
    previousEnd = end;
    return { start, end, gap, kind: index === 0 ? "open" : index === members.length - 1 ? "close" : kindOf(member) };
  });
  return { kind: node.type === "list" || node.type === "map" ? node.type : "block", tokens };
}
function membersOf2(node) {
  const members = spread(node).filter((member) => member.isNamed || !/^[\s%]*$/.test(member.type));
  if (node.type === "else_block") {
    let last = node.nextSibling;
    for (; last?.type === "comment"; last = last.nextSibling) members.push(last);
    return last ? [...members, last] : members;
  }
  const nextSection = members.findIndex((member) => member.type.endsWith("_block"));
  return nextSection === -1 ? members : members.slice(0, nextSection + 1);
}
function spread(node) {
  return node.children.flatMap((child) => WRAPPERS.has(child.type) ? spread(child) : [child]);
}
function kindOf(node) {
  if (node.type !== "comment") return node.isNamed ? "item" : "separator";
  const directive = DIRECTIVE.exec(node.text);
  if (!directive) return "comment";
  return directive[1] ? "slot" : "fence";
}
function hasWholeFences(code) {
  if (!code.includes("#")) return true;
  let depth = 0;
  for (const [, slash] of code.matchAll(/^[ \t]*#[ \t]*(\/?)uniform:(?!slot:)\w/gm)) {
    depth += slash ? -1 : 1;
    if (depth < 0) return false;
  }
  return depth === 0;
}
function bindingOf(use) {
  for (let [inner, outer] = [use, use.parent]; outer; [inner, outer] = [outer, outer.parent]) {
    const clause = clauseOf(outer);
    for (const pattern of clause?.parameters ?? patternsSeenFrom(inner, outer)) {
      const bound = variablesIn(pattern).filter((variable) => variable.text === use.text);
      if (bound[0]) return bound[0];
    }
    if (clause) return void 0;
  }
  return void 0;
}
function assignmentOf(binding) {
  const statement = binding.parent;
  const [left, value] = operandsOf(statement, "=") ?? [];
  const isPlain = left?.id === binding.id && isBlock(statement?.parent);
  return isPlain && statement && value ? { statement, value } : void 0;
}
function isBareName(identifier) {
  const { parent } = identifier;
  if (!parent || attributeOf(parent)) return false;
  const field = parent.type === "call" ? "target" : parent.type === "dot" ? "right" : void 0;
  return field === void 0 || parent.childForFieldName(field)?.id !== identifier.id;
}
function patternsSeenFrom(inner, outer) {
  if (outer.type === "stab_clause") {
    const left = outer.childForFieldName("left");
    return left && callOf(outer.parent?.parent)?.name !== "cond" ? [operandsOf(left, "when")?.[0] ?? left] : [];
  }
  const own = attributeOf(outer) ? void 0 : patternOf(outer);
  if (own) return own.id === inner.id ? [own] : [];
  const siblings = outer.type === "call" ? callOf(outer)?.args ?? [] : codeIn(outer);
  const earlier = siblings.filter((sibling) => sibling.endIndex <= inner.startIndex);
  return earlier.flatMap((sibling) => patternOf(sibling) ?? []).reverse();
}
function patternOf(statement) {
  const node = callOf(attributeOf(statement))?.args[0] ?? statement;
  return (operandsOf(node, "=") ?? operandsOf(node, "<-"))?.[0];
}
function variablesIn(pattern) {
  const fallback = operandsOf(pattern, "\\\\")?.[1];
  return pattern.descendantsOfType("identifier").filter((name) => isBareName(name) && operatorOf(name.parent) !== "^" && !(fallback && contains(fallback, name)));
}
function readDefinitions(module2, root, text) {
  const definitions = /* @__PURE__ */ new Map();
  const blocks = /* @__PURE__ */ new Map();
  const statementOf = (node) => {
    const block = blockAround(node);
    return { ...spanOf(node), block: block && (0, import_shared_support_collections.remember)(blocks, block.id, () => readSequence(block, text)) };
  };
  for (const use of root.descendantsOfType("identifier")) {
    for (const { start, statements } of definitionsUsedBy(module2, use)) {
      const definition = (0, import_shared_support_collections.remember)(definitions, start, () => ({
        start,
        statements: statements.map(statementOf),
        uses: []
      }));
      definition.uses.push(use.startIndex);
    }
  }
  return [...definitions.values()];
}
function orphanedBy(removed, definitions) {
  const goneWith = (orphans) => [
    ...removed,
    ...orphans.flatMap((one) => one.statements)
  ];
  const reached = settle([], (orphans) => {
    const gone = goneWith(orphans);
    return definitions.filter(({ uses }) => uses.some((use) => covers(gone, use)));
  });
  return settle(reached, (orphans) => {
    const gone = goneWith(orphans);
    return orphans.filter(({ uses }) => uses.every((use) => covers(gone, use)));
  });
}
function settle(start, step) {
  let [current, next] = [start, step(start)];
  while (next.length !== current.length) [current, next] = [next, step(next)];
  return next;
}
function definitionsUsedBy(module2, use) {
  if (attributeOf(use.parent)) {
    return settingsFor(module2, use.text, use).map(({ node }) => ({ start: node.startIndex, statements: [node] }));
  }
  const binding = isBareName(use) ? bindingOf(use) : void 0;
  if (binding) {
    if (binding.id === use.id) return [];
    const statement = assignmentOf(binding)?.statement;
    return [{ start: binding.startIndex, statements: statement && blockAround(statement) ? [statement] : [] }];
  }
  const isLocal = use.parent?.type !== "dot" && !attributeOf(use.parent?.parent) && contains(module2.node, use);
  const clauses = isLocal ? clausesFor(module2, use.text, arityAt(use)) : [];
  if (!clauses[0]?.isPrivate) return [];
  const statements = [...clauses.map(({ node }) => node), ...annotationsOf(module2, clauses[0])];
  const isOwnName = statements.some((statement) => contains(statement, use));
  return isOwnName ? [] : [{ start: clauses[0].node.startIndex, statements }];
}
function arityAt(name) {
  const [, captured] = operandsOf(name.parent, "/") ?? [];
  if (captured?.type === "integer") return Number(captured.text);
  const call = isBareName(name) ? name : name.parent;
  const pipe = call?.parent;
  return callOf(operandsOf(pipe, "|>")?.[1].id === call?.id ? pipe : call)?.args.length ?? 0;
}
function annotationsOf({ attributes }, { name, parameters }) {
  const specs = attributes.filter((attribute) => {
    if (attribute.name !== "spec") return false;
    const [head] = operandsOf(operandsOf(attribute.value, "when")?.[0] ?? attribute.value, "::") ?? [];
    const call = callOf(head) ?? { name: head?.text, args: [] };
    return call.name === name && call.args.length === parameters.length;
  });
  return specs.map(({ node }) => node);
}
function blockAround({ parent }) {
  return parent?.type === "do_block" || parent?.type === "else_block" ? parent : void 0;
}
var KEYS = ["git", "github", "organization", "repo", "hex", "branch", "tag", "ref", "sparse", "subdir", "path"];
var MAY_HOLD_ADDRESS = new RegExp(`\\b(?:${KEYS.join("|")}): `);
function findDepAddresses(root, text) {
  const values = root.descendantsOfType("pair").filter(isAddress).flatMap((pair) => pair.childForFieldName("value") ?? []);
  const code = values.map(spanOf);
  const module2 = values.some((value) => value.descendantsOfType("identifier").length > 0) && findProjectModule(root);
  const definitions = new Set(module2 ? readDefinitions(module2, root, text) : []);
  for (let size = -1; size !== definitions.size; ) {
    size = definitions.size;
    for (const definition of definitions) {
      if (!definition.uses.some((use) => covers(code, use))) continue;
      code.push(...definition.statements);
      definitions.delete(definition);
    }
  }
  const strings = root.descendantsOfType("quoted_content").filter(({ startIndex }) => covers(code, startIndex));
  return [...strings, ...values.filter(({ type }) => type === "atom")].map(spanOf);
}
function isAddress(pair) {
  const key = keyOf(pair) ?? "";
  const holder = pair.parent?.parent;
  if (!KEYS.includes(key) || holder?.type === "map_content" || keyOf(holder?.parent ?? pair) === "links") return false;
  return key !== "path" || leavesProject(pair.text);
}
function leavesProject(pathOption) {
  return /"(?:\.\.|~)?\/|"\.\."/.test(pathOption);
}
var Computed = class extends Error {
  constructor(node) {
    super("the value is computed");
    this.node = node;
  }
  node;
};
var MOST_DEPTH = 100;
var MOST_STEPS = 2e4;
var FILTERS = /^(?:Enum\.(?:filter|reject|reverse|sort|sort_by|uniq|uniq_by)|List\.(?:flatten|wrap))$/;
var JOINS = /^(?:Enum\.concat|Keyword\.merge|Kernel\.\+\+)$/;
var Follower = class {
  constructor(module2) {
    this.module = module2;
  }
  module;
  steps = 0;
  resultsOf(name) {
    const start = { node: this.module.node, parameters: /* @__PURE__ */ new Map(), depth: 0 };
    return this.enter(start, name, []) ?? [];
  }
  /** The literal lists that `value` is put together from. Its other parts go to `onComputed`. */
  lists(value, onComputed) {
    return this.outcomes(value).flatMap((outcome) => {
      const { node } = outcome;
      if (node.type === "list" || node.type === "keywords") return [outcome];
      if (node.type === "nil") return [];
      const parts = listArguments(node);
      if (!parts) onComputed(node);
      return parts?.flatMap((part) => this.lists(within(outcome, part), onComputed)) ?? [];
    });
  }
  /** The expressions that `value` may stand for, after branches, variables, attributes and local calls. */
  outcomes(value) {
    if (value.depth > MOST_DEPTH || ++this.steps > MOST_STEPS) throw new Computed(value.node);
    return this.step(value)?.flatMap((next) => this.outcomes(next)) ?? [value];
  }
  step(value) {
    const { node } = value;
    const branches = branchesOf(node);
    if (branches) return branches.map((branch) => within(value, branch));
    const attribute = attributeOf(node);
    if (attribute) {
      const settings = settingsFor(this.module, attribute.text, node);
      return settings.length > 0 ? settings.map((setting) => within(value, setting.value)) : void 0;
    }
    if (node.type === "identifier") return this.lookUp(value);
    const call = callOf(node);
    return call && this.enter(value, call.name.replace(/^__MODULE__\./, ""), call.args);
  }
  lookUp(variable) {
    const binding = bindingOf(variable.node);
    if (!binding) return this.enter(variable, variable.node.text, []);
    const assigned = assignmentOf(binding)?.value;
    const value = assigned ? within(variable, assigned) : variable.parameters.get(binding.startIndex);
    return value && [{ ...value, depth: variable.depth + 1 }];
  }
  /** The bodies of the clauses that a local call may run. */
  enter(caller, name, args) {
    const clauses = clausesFor(this.module, name, args.length);
    if (!clauses[0]) return void 0;
    const given = withDefaults(clauses[0], args);
    const bodies = [];
    for (const clause of clauses) {
      const patterns = clause.parameters.map((parameter) => operandsOf(parameter, "\\\\")?.[0] ?? parameter);
      const fits = patterns.map((pattern, index) => fit(pattern, given[index]));
      if (!clause.body || fits.includes(false)) continue;
      const parameters = new Map(patterns.map(({ startIndex }, at) => [startIndex, within(caller, given[at])]));
      for (const pattern of patterns) if (pattern.type !== "identifier") parameters.delete(pattern.startIndex);
      bodies.push({ node: clause.body, parameters, depth: caller.depth + 1 });
      const isUnconditional = clause.node.parent?.parent?.id === this.module.node.id && !clause.hasGuard;
      if (isUnconditional && !fits.includes(void 0)) break;
    }
    return bodies;
  }
};
function within(outer, node = outer.node) {
  return { node, parameters: outer.parameters, depth: outer.depth + 1 };
}
function fit(pattern, argument) {
  if (pattern.type === "identifier") return true;
  const [wanted, given] = [atomOf(pattern), atomOf(argument)];
  return wanted === void 0 || given === void 0 ? void 0 : wanted === given;
}
function withDefaults({ parameters }, args) {
  const defaults = parameters.map((parameter) => operandsOf(parameter, "\\\\")?.[1]);
  let spare = args.length - defaults.filter((fallback) => !fallback).length;
  let next = 0;
  return defaults.map((fallback) => fallback && spare-- <= 0 ? fallback : args[next++]);
}
function branchesOf(node) {
  if (isBlock(node)) {
    const statements = codeIn(node).filter((statement) => !statement.type.endsWith("_block"));
    const clauses = statements.filter((statement) => statement.type === "stab_clause");
    return clauses.length > 0 ? clauses.flatMap((clause) => clause.childForFieldName("right") ?? []) : statements.slice(-1);
  }
  const name = callOf(node)?.name;
  if (name === "raise" || name === "Mix.raise") return [];
  if (name !== "if" && name !== "unless" && name !== "case" && name !== "cond") return void 0;
  const sections = [sectionOf(node, "do"), sectionOf(node, "else")];
  return sections[0] && sections.flatMap((section) => section ?? []);
}
function listArguments(node) {
  const { name, args } = callOf(node) ?? { name: "", args: [] };
  const [first] = args;
  const parts = operandsOf(node, "++");
  if (parts) return parts;
  if (JOINS.test(name) && args.length === 2) return args;
  if (name === "Enum.concat" && args.length === 1 && first?.type === "list") return partsOf(first);
  if (FILTERS.test(name) && first && (args.length === 1 || !/reverse|flatten/.test(name))) return [first];
  return void 0;
}
var NO_OPTIONS = { source: "hex", isInProject: false, isOverride: false, isFilesOnly: false };
function readDepOptions(follower, last) {
  if (last.node.type === "string") return NO_OPTIONS;
  const options = optionsIn(follower, last);
  const has = (...keys) => keys.some((key) => options.has(key));
  return {
    source: has("path", "in_umbrella") ? "path" : has("git", "github", void 0) ? "other" : "hex",
    isInProject: has("path") && !leavesProject(options.get("path") ?? ""),
    isOverride: has("override") && options.get("override") !== "false",
    isFilesOnly: options.get("app") === "false" && options.get("compile") === "false"
  };
}
function optionsIn(follower, value) {
  const options = /* @__PURE__ */ new Map();
  const noteComputed = () => void options.set(void 0, void 0);
  try {
    const pairs = follower.lists(value, noteComputed).flatMap(({ node }) => partsOf(node));
    for (const pair of pairs) options.set(keyOf(pair), pair.childForFieldName("value")?.text);
  } catch (error) {
    if (!(error instanceof Computed)) throw error;
    noteComputed();
  }
  return options;
}
var MIX_EXS = "mix.exs";
function readProject(root, text) {
  const module2 = findProjectModule(root);
  if (!module2) {
    const obstacle2 = { message: "it defines no project/0", location: { path: MIX_EXS } };
    return { entries: [], definitions: [], obstacle: obstacle2 };
  }
  const reader = new ProjectReader(new Follower(module2), text);
  const name = reader.readName();
  const { entries, obstacle } = reader.readDeps();
  return { name, entries, obstacle, definitions: obstacle ? [] : readDefinitions(module2, root, text) };
}
var ProjectReader = class {
  constructor(follower, text) {
    this.follower = follower;
    this.text = text;
  }
  follower;
  text;
  entries = /* @__PURE__ */ new Map();
  lists = /* @__PURE__ */ new Map();
  computed;
  readName() {
    const names = new Set(this.settings("app").flatMap((value) => this.attempt(() => this.atoms(value))));
    this.computed = void 0;
    return names.size === 1 ? [...names][0] : void 0;
  }
  readDeps() {
    const settings = this.settings("deps");
    if (settings.length > 0) this.computed = void 0;
    for (const setting of settings) this.readLists(setting);
    const entries = [...this.entries.values()];
    if (!this.computed) return { entries };
    const { startIndex, text } = this.computed;
    const obstacle = {
      message: "only running this code would tell which deps it gives",
      location: (0, import_shared_support_problem.locate)(MIX_EXS, this.text, startIndex, text.search(/\r?\n|$/)),
      hint: 'write the deps in mix.exs as lists of tuples such as {:jason, "~> 1.4"}, joined with ++.'
    };
    return { entries, obstacle };
  }
  /** The values that `project/0` may give for `key`. */
  settings(key) {
    return this.follower.resultsOf("project").flatMap(
      (result) => this.listsIn(result).flatMap(
        (list) => partsOf(list.node).flatMap((item) => {
          const [name, value] = codeIn(item);
          const isSetting = item.type === "pair" || item.type === "tuple";
          if (!isSetting) this.computed ??= item;
          return isSetting && atomOf(name) === key ? [within(list, value)] : [];
        })
      )
    );
  }
  listsIn(value) {
    return this.attempt(
      () => this.follower.lists(value, (node) => {
        this.computed ??= node;
      })
    );
  }
  readLists(value) {
    for (const list of this.listsIn(value)) {
      if (list.node.type !== "list") this.computed ??= list.node;
      else for (const item of partsOf(list.node)) this.readItem(list.node, within(list, item));
    }
  }
  readItem(listNode, item) {
    const outcomes = this.attempt(() => this.follower.outcomes(item)).filter(({ node }) => node.type !== "nil");
    const isDep = ({ node }) => node.type === "tuple" || node.type === "pair";
    if (!outcomes.some(isDep)) {
      for (const outcome of outcomes) this.readLists(outcome);
      return;
    }
    this.computed ??= outcomes.find((outcome) => !isDep(outcome))?.node;
    const list = (0, import_shared_support_collections.remember)(this.lists, listNode.id, () => readSequence(listNode, this.text));
    const entry = (0, import_shared_support_collections.remember)(this.entries, item.node.id, () => ({ ...spanOf(item.node), list, deps: [] }));
    entry.deps.push(...outcomes.filter(isDep).flatMap((dep) => this.attempt(() => this.depsIn(dep))));
  }
  depsIn(dep) {
    const [first, ...rest] = codeIn(dep.node);
    const last = rest.at(-1);
    const outcomes = last ? this.follower.outcomes(within(dep, last)) : [];
    const choices = outcomes.length > 0 ? outcomes.map((value) => readDepOptions(this.follower, value)) : [NO_OPTIONS];
    return this.atoms(within(dep, first)).flatMap((name) => choices.map((options) => ({ name, ...options })));
  }
  atoms(value) {
    return this.follower.outcomes(value).map(({ node }) => {
      const atom = atomOf(node);
      if (atom === void 0) throw new Computed(node);
      return atom;
    });
  }
  /** Goes on past what is computed, so that the names that are written out are still known. */
  attempt(read) {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Computed)) throw error;
      this.computed ??= error.node;
      return [];
    }
  }
};
module.exports = { ...module.exports };
