/** Each of these gives the term as one type, or raises as Elixir would for any other. */
import { type Fault, raised, unsupported } from "./fault.ts";
import { describe } from "./inspect.ts";
import {
  type Atom,
  atomName,
  type Entry,
  Fun,
  isAtom,
  isKeywordList,
  isList,
  isNumber,
  isPair,
  type List,
  type Term,
  TermMap,
  Tuple,
} from "./term.ts";

export function expected(what: string, term: Term): Fault {
  return raised(`expected ${what}, got ${describe(term)}`);
}

export function text(term: Term): string {
  if (typeof term === "string") return term;
  throw expected("a string", term);
}

export function integer(term: Term): bigint {
  if (typeof term === "bigint") return term;
  throw expected("an integer", term);
}

/** An integer that counts or points. */
export function index(term: Term): number {
  return Number(integer(term));
}

export function amount(term: Term, least = 0): number {
  if (typeof term === "bigint" && term >= least) return Number(term);
  throw expected(`an integer of ${least} or more`, term);
}

export function numeric(term: Term): bigint | number {
  if (isNumber(term)) return term;
  throw expected("a number", term);
}

export function boolean(term: Term): boolean {
  if (typeof term === "boolean") return term;
  throw expected("true or false", term);
}

export function anAtom(term: Term): Atom {
  if (isAtom(term)) return term;
  throw expected("an atom", term);
}

export function nameOf(term: Term): string {
  return atomName(anAtom(term));
}

export function list(term: Term): List {
  if (isList(term)) return term;
  throw expected("a list", term);
}

export function elements(term: Term): List {
  if (term instanceof Tuple) return term.items;
  throw expected("a tuple", term);
}

export function pair(term: Term): Entry {
  if (isPair(term)) return term.items;
  throw expected("a tuple of two", term);
}

export function map(term: Term): TermMap {
  if (term instanceof TermMap) return term;
  throw expected("a map", term);
}

export function fun(term: Term): Fun {
  if (term instanceof Fun) return term;
  throw expected("a function", term);
}

export function keywords(term: Term): Entry[] {
  if (isKeywordList(term)) return list(term).map(pair);
  throw expected("a keyword list", term);
}

/** An option that we do not know may change the result, so it is refused. */
export function options<Name extends string>(term: Term, ...known: Name[]): Partial<Record<Name, Term>> {
  const found: Partial<Record<Name, Term>> = {};
  for (const [key, value] of keywords(term).reverse()) {
    const name = nameOf(key) as Name;
    if (!known.includes(name)) throw unsupported(`the option ${name}:`);
    found[name] = value;
  }
  return found;
}

export function present<T>(value: T | undefined, problem: string): T {
  if (value === undefined) throw raised(problem);
  return value;
}

export function found(value: Term | undefined, key: Term, container: Term): Term {
  if (value === undefined) throw raised(`key ${describe(key)} not found in ${describe(container)}`);
  return value;
}
