/** Reads a `defmodule`. Nothing in it is evaluated until it is needed. */
import { remember } from "../../support/collections.ts";
import {
  type Ast,
  type Call,
  type Clause,
  descendants,
  keywordsOf,
  localCall,
  operation,
  statementsOf,
} from "../syntax/ast.ts";
import { requireRemote, signatureOf } from "./calls.ts";
import { blockCall } from "./control.ts";
import { applyDirective, asDirective, resolveAlias, withAlias, withImport } from "./directives.ts";
import { list, nameOf, pair } from "./expect.ts";
import { type Fault, raised, unsupported } from "./fault.ts";
import { describe } from "./inspect.ts";
import { type Attribute, type Callable, type Definition, type Lexical, type Machine, Scope } from "./scope.ts";
import { atom, type Entry, isAtom, struct, type Term } from "./term.ts";

const DEFINERS = ["def", "defp", "defguard", "defguardp", "defdelegate", "defmacro", "defmacrop"];

/** Registers the module and those nested in it. Gives what names mean after it. */
export function defineModule(call: Call, { machine, lexical: outer }: Scope): Lexical {
  const [alias] = call.args;
  if (alias?.kind !== "alias") throw unsupported("a module with a computed name").at(call);
  const [first = ""] = alias.segments;
  const parent = first === "__MODULE__" || first === "Elixir" ? undefined : outer.module?.name;
  const name = parent ? [parent, ...alias.segments].join(".") : resolveAlias(alias, outer);
  const after = parent ? withAlias(outer, first, `${parent}.${first}`) : outer;
  new ModuleReader(machine, name, after).read(call);
  return after;
}

/** Whether this is the `use` that makes a module a Blueprint. */
export function isBlueprintUse(node: Ast, lexical: Lexical): boolean {
  const used = localCall(node, "use")?.args[0];
  return used?.kind === "alias" && ["Uniform.Blueprint", "Uniform"].includes(resolveAlias(used, lexical));
}

class ModuleReader {
  private readonly functions = new Map<string, Callable>();
  private readonly clauses = new Map<string, { clause: Clause; lexical: Lexical }[]>();
  private readonly places = new Map<string, Ast>();
  private readonly privates = new Set<string>();
  private readonly refused = new Map<string, () => Fault>();
  private readonly statements: Definition["statements"][number][] = [];
  private lexical: Lexical;
  /** `Module.register_attribute` and its like change what attributes hold. */
  private hasComputedAttributes = false;

  constructor(
    private readonly machine: Machine,
    private readonly name: string,
    outer: Lexical,
  ) {
    this.lexical = { ...outer, module: { name, functions: this.functions }, attributes: new Map() };
  }

  read(call: Call): void {
    for (const node of statementsOf(blockCall(call).body)) this.statement(node);
    const { name, functions, places, privates, lexical, statements } = this;
    for (const [signature, fault] of this.refused) {
      functions.set(signature, () => {
        throw fault();
      });
    }
    this.machine.register({ name, functions, definition: { node: call, places, privates, lexical, statements } });
  }

  private statement(node: Ast): void {
    const scope = new Scope(this.machine, this.lexical);
    const [directive, nested, definer] = [
      asDirective(node),
      localCall(node, "defmodule"),
      localCall(node, ...DEFINERS),
    ];
    const fields = localCall(node, "defstruct")?.args[0];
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

  private struct(fields: Term): Term {
    return struct(this.name, {}).with(
      list(fields).map((field): Entry => (isAtom(field) ? [field, null] : pair(field))),
    );
  }

  private attribute(node: Ast, isComputed: boolean): void {
    if (node.kind !== "call" || !node.args[0]) return;
    const [expression, scope] = [node.args[0], new Scope(this.machine, this.lexical)];
    const assignments = this.statements.map((statement) => statement.node).filter((other) => operation(other, "="));
    let known: Term | undefined;
    const value: Attribute["value"] = () => {
      if (isComputed) throw unsupported("an attribute that is set by code in a module's body").at(node);
      if (known === undefined) known = evaluateAfter(assignments, expression, scope.child());
      return known;
    };
    this.lexical = { ...this.lexical, attributes: new Map(this.lexical.attributes).set(node.name, { node, value }) };
  }

  /** We do not run the code around such a definition, so we cannot tell whether it counts. */
  private refuseDefinitionsIn(statement: Ast): void {
    if (statement.kind !== "call" || localCall(statement, "deps", "base_files", "modify", "defimpl")) return;
    for (const node of descendants(statement)) {
      const definer = localCall(node, ...DEFINERS);
      if (definer) this.refuse(definer, "a function that is defined by code in a module's body");
      if (node.kind === "unary" && node.operator === "@") this.attribute(node.operand, true);
      if (node.kind === "call" && /^(register|put|delete)_attribute$/.test(node.name))
        this.hasComputedAttributes = true;
    }
  }

  private refuse(definer: Call, construct: string): void {
    const head = headOf(definer);
    if (!head) return;
    for (let arity = head.required; arity <= head.parameters.length; arity++) {
      this.refused.set(signatureOf(head.name, arity), () => unsupported(construct).at(definer));
    }
  }

  private define(definer: Call, scope: Scope): void {
    const head = headOf(definer);
    if (!head) return;
    const { name, parameters, guard, required } = head;
    const signature = signatureOf(name, parameters.length);
    remember(this.places, signature, () => definer);
    const patterns = parameters.map((parameter) => operation(parameter, "\\\\")?.left ?? parameter);
    const options = keywordsOf(definer.args[1]);
    const [body, delegate] = [options?.get("do"), options?.get("to")];
    const handler = [...(options?.keys() ?? [])].find((key) => key !== "do");
    for (let arity = required; arity <= parameters.length; arity++) {
      if (definer.name.endsWith("p")) this.privates.add(signatureOf(name, arity));
      if (arity < parameters.length)
        this.functions.set(signatureOf(name, arity), this.withDefaults(signature, head, scope));
    }
    if (definer.name.startsWith("defmacro")) this.refuse(definer, `the macro ${signature}`);
    else if (delegate) {
      this.functions.set(signature, (args) => {
        const as = options?.get("as");
        const target = signatureOf(nameOf(as ? scope.evaluate(as) : atom(name)), args.length);
        return requireRemote(this.machine, scope.evaluate(delegate), target)(args);
      });
    } else if (handler) this.refuse(definer, `${handler} in ${definer.name}`);
    else if (body) this.addClause(signature, { patterns, guard, body });
    else if (guard && definer.name.startsWith("defguard")) this.addClause(signature, { patterns, body: guard });
  }

  private addClause(signature: string, clause: Clause): void {
    const clauses = remember(this.clauses, signature, () => []);
    clauses.push({ clause, lexical: this.lexical });
    this.functions.set(signature, (args) => {
      for (const { clause, lexical } of clauses) {
        const next = this.machine.select([clause], args, new Scope(this.machine, lexical));
        if (next) return next;
      }
      const fault = raised(`no clause of ${this.name}.${signature} matches ${args.map(describe).join(", ")}`);
      throw fault.at(this.places.get(signature) ?? clause.body);
    });
  }

  /** Arguments fill the parameters that have defaults from the left. */
  private withDefaults(signature: string, { parameters, required }: Head, scope: Scope): Callable {
    return (args) => {
      const given = [...args];
      let spare = args.length - required;
      const filled = parameters.map((parameter) => {
        const fallback = operation(parameter, "\\\\")?.right;
        return fallback && spare-- <= 0 ? scope.child().evaluate(fallback) : (given.shift() as Term);
      });
      const callable = this.functions.get(signature);
      if (!callable) throw raised(`${this.name}.${signature} has a head and no clause`);
      return callable(filled);
    };
  }
}

/** The variables of a module's body are bound only for an attribute that uses one. */
function evaluateAfter(assignments: readonly Ast[], expression: Ast, scope: Scope): Term {
  const namesIn = (root: Ast): string[] =>
    descendants(root).flatMap((node) => (node.kind === "variable" ? node.name : []));
  const bound = new Set(assignments.flatMap(namesIn));
  if (namesIn(expression).some((name) => bound.has(name)))
    for (const assignment of assignments) scope.evaluate(assignment);
  return scope.evaluate(expression);
}

interface Head {
  readonly name: string;
  readonly parameters: readonly Ast[];
  /** How many parameters have no default. */
  readonly required: number;
  readonly guard?: Ast;
}

function headOf({ args: [written] }: Call): Head | undefined {
  const guarded = operation(written, "when");
  const head = guarded?.left ?? written;
  if (head?.kind !== "call" && head?.kind !== "variable") return undefined;
  const parameters = head.kind === "call" ? head.args : [];
  const required = parameters.filter((parameter) => !operation(parameter, "\\\\")).length;
  return { name: head.name, parameters, required, guard: guarded?.right };
}
