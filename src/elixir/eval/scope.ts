import type { Ast, Call, Clause } from "../syntax/ast.ts";
import { type List, type Outcome, Pending, type Term } from "./term.ts";

/** A macro: it is given its arguments as they were written. */
export type Form = (call: Call, scope: Scope) => Outcome;
type Forms = ReadonlyMap<string, Form>;

export type Callable = (args: List) => Outcome;

/** Functions go by their signature, such as `replace/3`. */
export interface Module {
  readonly name: string;
  readonly functions: ReadonlyMap<string, Callable>;
  /** Absent for a module of the standard library. */
  readonly definition?: Definition;
}

export interface Definition {
  readonly node: Ast;
  /** The first clause of each function. */
  readonly places: ReadonlyMap<string, Ast>;
  readonly privates: ReadonlySet<string>;
  /** What is in force at the end of the module. */
  readonly lexical: Lexical;
  /** The statements of its body that define nothing. */
  readonly statements: readonly { readonly node: Ast; readonly lexical: Lexical }[];
}

export interface Import {
  readonly module: string;
  /** Asked only once a name is found nowhere nearer, since an import that is not needed is never an error. */
  admits(signature: string): boolean;
}

export interface Attribute {
  readonly node: Ast;
  value(): Term;
}

/** What the place where code is written decides. */
export interface Lexical {
  readonly module?: Pick<Module, "name" | "functions">;
  readonly aliases: ReadonlyMap<string, string>;
  readonly imports: readonly Import[];
  readonly attributes: ReadonlyMap<string, Attribute>;
  /** The words of a DSL. */
  readonly forms?: Forms;
}

export const TOP_LEVEL: Lexical = { aliases: new Map(), imports: [], attributes: new Map() };

/** What the parts of the evaluator need from the whole. */
export interface Machine {
  evaluate(node: Ast, scope: Scope): Term;
  /** The first of `clauses` that `args` fit, ready to run. */
  select(clauses: readonly Clause[], args: List, scope: Scope): Next | undefined;
  findModule(name: string): Module | undefined;
  register(module: Module): void;
}

export interface Binding {
  readonly name: string;
  readonly value: Term;
  readonly outer?: Binding;
}

/** Bindings never change, so a child or a closure shares those that came before it. */
export class Scope {
  constructor(
    readonly machine: Machine,
    public lexical: Lexical = TOP_LEVEL,
    public bindings?: Binding,
  ) {}

  child(): Scope {
    return new Scope(this.machine, this.lexical, this.bindings);
  }

  withForms(forms: Forms): Scope {
    return new Scope(this.machine, { ...this.lexical, forms }, this.bindings);
  }

  bind(name: string, value: Term): this {
    this.bindings = { name, value, outer: this.bindings };
    return this;
  }

  /** Looks no further out than `until`. */
  lookUp(name: string, until?: Binding): Term | undefined {
    for (let binding = this.bindings; binding && binding !== until; binding = binding.outer) {
      if (binding.name === name) return binding.value;
    }
    return undefined;
  }

  evaluate(node: Ast): Term {
    return this.machine.evaluate(node, this);
  }

  /** Siblings do not see each other's variables, but what follows them does. */
  evaluateAll(nodes: readonly Ast[]): Term[] {
    const before = this.bindings;
    const bound: Binding[] = [];
    const values: Term[] = [];
    for (const node of nodes) {
      values.push(this.machine.evaluate(node, this));
      for (; this.bindings && this.bindings !== before; this.bindings = this.bindings.outer) bound.push(this.bindings);
    }
    for (const { name, value } of bound) this.bind(name, value);
    return values;
  }
}

export class Next extends Pending {
  constructor(
    readonly node: Ast,
    readonly scope: Scope,
  ) {
    super();
  }

  force(): Term {
    return this.scope.evaluate(this.node);
  }
}
