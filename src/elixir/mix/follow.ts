import type { Node } from "web-tree-sitter";
import { type Clause, clausesFor, type ProjectModule, settingsFor } from "./module.ts";
import { atomOf, attributeOf, callOf, codeIn, isBlock, operandsOf, partsOf, sectionOf } from "./nodes.ts";
import { assignmentOf, bindingOf } from "./variables.ts";

/** An expression, and the way by which it was reached. */
export interface Value {
  readonly node: Node;
  /** What the parameters of the function around it stand for, by their offsets. */
  readonly parameters: ReadonlyMap<number, Value>;
  readonly depth: number;
}

/** Thrown at an expression whose value only running it would tell. */
export class Computed extends Error {
  constructor(readonly node: Node) {
    super("the value is computed");
  }
}

const MOST_DEPTH = 100;
const MOST_STEPS = 20_000;
/** Functions that give items of their first argument and no others. */
const FILTERS = /^(?:Enum\.(?:filter|reject|reverse|sort|sort_by|uniq|uniq_by)|List\.(?:flatten|wrap))$/;
const JOINS = /^(?:Enum\.concat|Keyword\.merge|Kernel\.\+\+)$/;

/** Finds the literals that an expression may come to, down every branch and without running anything. */
export class Follower {
  private steps = 0;

  constructor(private readonly module: ProjectModule) {}

  resultsOf(name: string): Value[] {
    const start = { node: this.module.node, parameters: new Map(), depth: 0 };
    return this.enter(start, name, []) ?? [];
  }

  /** The literal lists that `value` is put together from. Its other parts go to `onComputed`. */
  lists(value: Value, onComputed: (node: Node) => void): Value[] {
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
  outcomes(value: Value): Value[] {
    if (value.depth > MOST_DEPTH || ++this.steps > MOST_STEPS) throw new Computed(value.node);
    return this.step(value)?.flatMap((next) => this.outcomes(next)) ?? [value];
  }

  private step(value: Value): Value[] | undefined {
    const { node } = value;
    const branches = branchesOf(node);
    if (branches) return branches.map((branch) => within(value, branch));
    const attribute = attributeOf(node);
    if (attribute) {
      const settings = settingsFor(this.module, attribute.text, node);
      return settings.length > 0 ? settings.map((setting) => within(value, setting.value)) : undefined;
    }
    if (node.type === "identifier") return this.lookUp(value);
    const call = callOf(node);
    return call && this.enter(value, call.name.replace(/^__MODULE__\./, ""), call.args);
  }

  private lookUp(variable: Value): Value[] | undefined {
    const binding = bindingOf(variable.node);
    if (!binding) return this.enter(variable, variable.node.text, []);
    const assigned = assignmentOf(binding)?.value;
    const value = assigned ? within(variable, assigned) : variable.parameters.get(binding.startIndex);
    return value && [{ ...value, depth: variable.depth + 1 }];
  }

  /** The bodies of the clauses that a local call may run. */
  private enter(caller: Value, name: string, args: readonly Node[]): Value[] | undefined {
    const clauses = clausesFor(this.module, name, args.length);
    if (!clauses[0]) return undefined;
    const given = withDefaults(clauses[0], args);
    const bodies: Value[] = [];
    for (const clause of clauses) {
      const patterns = clause.parameters.map((parameter) => operandsOf(parameter, "\\\\")?.[0] ?? parameter);
      const fits = patterns.map((pattern, index) => fit(pattern, given[index]));
      if (!clause.body || fits.includes(false)) continue;
      const parameters = new Map(patterns.map(({ startIndex }, at) => [startIndex, within(caller, given[at])]));
      for (const pattern of patterns) if (pattern.type !== "identifier") parameters.delete(pattern.startIndex);
      bodies.push({ node: clause.body, parameters, depth: caller.depth + 1 });
      const isUnconditional = clause.node.parent?.parent?.id === this.module.node.id && !clause.hasGuard;
      if (isUnconditional && !fits.includes(undefined)) break;
    }
    return bodies;
  }
}

export function within(outer: Value, node: Node = outer.node): Value {
  return { node, parameters: outer.parameters, depth: outer.depth + 1 };
}

/** Whether an argument matches a parameter, where that is plain to see. */
function fit(pattern: Node, argument: Node | undefined): boolean | undefined {
  if (pattern.type === "identifier") return true;
  const [wanted, given] = [atomOf(pattern), atomOf(argument)];
  return wanted === undefined || given === undefined ? undefined : wanted === given;
}

/** As in Elixir, spare arguments fill the leftmost parameters that have defaults. */
function withDefaults({ parameters }: Clause, args: readonly Node[]): (Node | undefined)[] {
  const defaults = parameters.map((parameter) => operandsOf(parameter, "\\\\")?.[1]);
  let spare = args.length - defaults.filter((fallback) => !fallback).length;
  let next = 0;
  return defaults.map((fallback) => (fallback && spare-- <= 0 ? fallback : args[next++]));
}

function branchesOf(node: Node): Node[] | undefined {
  if (isBlock(node)) {
    const statements = codeIn(node).filter((statement) => !statement.type.endsWith("_block"));
    const clauses = statements.filter((statement) => statement.type === "stab_clause");
    return clauses.length > 0
      ? clauses.flatMap((clause) => clause.childForFieldName("right") ?? [])
      : statements.slice(-1);
  }
  const name = callOf(node)?.name;
  if (name === "raise" || name === "Mix.raise") return [];
  if (name !== "if" && name !== "unless" && name !== "case" && name !== "cond") return undefined;
  const sections = [sectionOf(node, "do"), sectionOf(node, "else")];
  return sections[0] && sections.flatMap((section) => section ?? []);
}

/** The lists that an operator or a function of the standard library takes its items from. */
function listArguments(node: Node): readonly Node[] | undefined {
  const { name, args } = callOf(node) ?? { name: "", args: [] };
  const [first] = args;
  const parts = operandsOf(node, "++");
  if (parts) return parts;
  if (JOINS.test(name) && args.length === 2) return args;
  if (name === "Enum.concat" && args.length === 1 && first?.type === "list") return partsOf(first);
  if (FILTERS.test(name) && first && (args.length === 1 || !/reverse|flatten/.test(name))) return [first];
  return undefined;
}
