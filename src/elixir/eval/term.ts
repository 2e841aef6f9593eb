/** Elixir's values. A string is always valid UTF-8, and a list is always proper. */
import { atom, type Literal } from "../syntax/ast.ts";
import { spend } from "./budget.ts";
import { raised } from "./fault.ts";

export { atom };
export type Atom = symbol | boolean | null;
export type List = readonly Term[];
export type Term = Literal | List | Tuple | TermMap | Fun;
export type Entry = readonly [key: Term, value: Term];

export class Tuple {
  constructor(readonly items: List) {}
}

/** What is left to evaluate. Handing it back, and not evaluating it, is what makes a tail call. */
export abstract class Pending {
  abstract force(): Term;
}

export type Outcome = Term | Pending;

let functionsMade = 0;

export class Fun {
  readonly id = functionsMade++;

  constructor(
    readonly arity: number,
    private readonly body: (args: List) => Outcome,
  ) {}

  enter(args: List): Outcome {
    if (args.length === this.arity) return this.body(args);
    throw raised(`a function of arity ${this.arity} was called with arity ${args.length}`);
  }

  call(...args: Term[]): Term {
    spend(1);
    const outcome = this.enter(args);
    return outcome instanceof Pending ? outcome.force() : outcome;
  }
}

const STRUCT = atom("__struct__");

/** Also every struct, ranges and regexes among them. */
export class TermMap {
  private constructor(private readonly table: ReadonlyMap<unknown, Entry>) {}

  /** The last entry for a key wins. */
  static of(entries: Iterable<Entry>): TermMap {
    return new TermMap(new Map()).with(entries);
  }

  get size(): number {
    return this.table.size;
  }

  /** The struct's module, without `Elixir.`. */
  get struct(): string | undefined {
    const module = this.get(STRUCT);
    return typeof module === "symbol" ? moduleName(module) : undefined;
  }

  get(key: Term): Term | undefined {
    return this.table.get(identityOf(key))?.[1];
  }

  field(name: string): Term {
    return this.get(atom(name)) ?? null;
  }

  /** In no particular order: `sortedEntries` has Elixir's. */
  entries(): Entry[] {
    return [...this.table.values()];
  }

  with(entries: Iterable<Entry>): TermMap {
    const table = new Map(this.table);
    for (const entry of entries) table.set(identityOf(entry[0]), entry);
    spend(table.size >> 2);
    return new TermMap(table);
  }

  without(keys: List): TermMap {
    const table = new Map(this.table);
    for (const key of keys) table.delete(identityOf(key));
    spend(table.size >> 2);
    return new TermMap(table);
  }
}

/** A JavaScript key that two terms share exactly when they are `===` in Elixir. */
export function identityOf(term: Term): unknown {
  return typeof term === "string" || (typeof term === "object" && term !== null) ? spelling(term) : term;
}

function spelling(term: Term): string {
  spend(1);
  if (typeof term === "string") return `s${term.length}:${term}`;
  if (isAtom(term)) return `a${spelling(atomName(term))}`;
  if (typeof term !== "object") return `${typeof term}${term};`;
  if (term instanceof Fun) return `f${term.id};`;
  if (term instanceof Tuple) return `t${spelling(term.items)}`;
  return isList(term) ? `[${term.map(spelling).join("")}]` : `{${term.entries().map(spelling).sort().join("")}}`;
}

export function isList(term: Term | undefined): term is List {
  return Array.isArray(term);
}

export function isAtom(term: Term | undefined): term is Atom {
  return term === null || typeof term === "symbol" || typeof term === "boolean";
}

export function isNumber(term: Term | undefined): term is bigint | number {
  return typeof term === "bigint" || typeof term === "number";
}

export function isTruthy(term: Term | undefined): boolean {
  return term !== null && term !== false && term !== undefined;
}

export function isPair(term: Term): term is Tuple & { readonly items: Entry } {
  return term instanceof Tuple && term.items.length === 2;
}

export function isKeywordList(term: Term): boolean {
  return isList(term) && term.every((item) => isPair(item) && isAtom(item.items[0]));
}

export function asStruct(term: Term, module: string): TermMap | undefined {
  return term instanceof TermMap && term.struct === module ? term : undefined;
}

export function atomName(term: Atom): string {
  return typeof term === "symbol" ? (term.description as string) : String(term ?? "nil");
}

export function moduleAtom(name: string): Atom {
  return atom(`Elixir.${name}`);
}

/** `Foo.Bar` for an Elixir module, and `:foo` for an Erlang one. */
export function moduleName(module: Atom): string {
  const name = atomName(module);
  return name.startsWith("Elixir.") ? name.slice("Elixir.".length) : `:${name}`;
}

export function tuple(...items: Term[]): Tuple {
  return new Tuple(items);
}

export function toTuples(entries: readonly Entry[]): Tuple[] {
  return entries.map((entry) => new Tuple(entry));
}

/** A map with atom keys. */
export function record(fields: Readonly<Record<string, Term>>): TermMap {
  return TermMap.of(Object.entries(fields).map(([name, value]) => [atom(name), value]));
}

export function struct(module: string, fields: Readonly<Record<string, Term>>): TermMap {
  return record({ ...fields, __struct__: moduleAtom(module) });
}

export const OK = atom("ok");
export const ERROR = atom("error");

/** `{:ok, value}`, or `:error` for no value. */
export function okOrError(value: Term | undefined): Term {
  return value === undefined ? ERROR : tuple(OK, value);
}

/** Unlike `??`, this keeps `nil`. */
export function orElse(value: Term | undefined, fallback: Term = null): Term {
  return value === undefined ? fallback : value;
}
