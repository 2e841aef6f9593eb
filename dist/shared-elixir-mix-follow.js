import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  configError,
  locate
} from "./shared-support-problem.js";

// src/elixir/mix/nodes.ts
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
    throw configError("the file has an unresolved merge conflict", {
      location: locate(path, text, conflict.index, conflict[0].length),
      hint: "resolve the conflict and remove its markers."
    });
  }
  let fault = root;
  for (let inner = root; inner; inner = inner.children.find((child) => child.hasError)) fault = inner;
  const cause = fault.isMissing ? `"${fault.type}" is missing` : "the syntax goes wrong here or soon after";
  throw configError(`the file is not valid Elixir: ${cause}`, { location: locate(path, text, fault.startIndex), hint });
}

// src/elixir/mix/module.ts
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
function settingsFor(module, name, use) {
  const earlier = module.attributes.filter((set) => set.name === name && set.node.endIndex <= use.startIndex);
  const lastCertain = earlier.findLastIndex(({ node }) => node.parent?.parent?.id === module.node.id);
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

// src/elixir/mix/variables.ts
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
  const own = patternOf(outer);
  if (own) return own.id === inner.id ? [own] : [];
  const siblings = outer.type === "call" ? callOf(outer)?.args ?? [] : codeIn(outer);
  const earlier = siblings.filter((sibling) => sibling.endIndex <= inner.startIndex);
  return earlier.flatMap((sibling) => patternOf(sibling) ?? []).reverse();
}
function patternOf(node) {
  return (operandsOf(node, "=") ?? operandsOf(node, "<-"))?.[0];
}
function variablesIn(pattern) {
  const fallback = operandsOf(pattern, "\\\\")?.[1];
  return pattern.descendantsOfType("identifier").filter((name) => isBareName(name) && operatorOf(name.parent) !== "^" && !(fallback && contains(fallback, name)));
}

// src/elixir/mix/follow.ts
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
  constructor(module) {
    this.module = module;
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

export {
  partsOf,
  codeIn,
  childOfType,
  operatorOf,
  operandsOf,
  callOf,
  attributeOf,
  atomOf,
  quotedText,
  keyOf,
  keywordValue,
  sectionOf,
  contains,
  requireValidSyntax,
  findProjectModule,
  membersOf,
  clauseOf,
  clausesFor,
  settingsFor,
  moduleAround,
  bindingOf,
  assignmentOf,
  isBareName,
  Computed,
  Follower,
  within
};
