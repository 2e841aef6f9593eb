import { measured, spend } from "../eval/budget.ts";
import type { Callable, Module } from "../eval/scope.ts";
import { isList, type Term } from "../eval/term.ts";

/** An argument that the caller left out is `undefined`, so a default parameter stands for Elixir's default. */
export type Builtin = (...args: Term[]) => Term;

/** Keys are a name and its arities, such as `trim/1,2`. */
export type Table = Readonly<Record<string, Builtin>>;

export function moduleOf(name: string, table: Table): Module {
  const functions = new Map<string, Callable>();
  for (const [key, builtin] of Object.entries(table)) {
    const slash = key.lastIndexOf("/");
    const callable: Callable = (args) => {
      for (const arg of args) if (isList(arg)) spend(arg.length >> 7);
      return measured(builtin(...args));
    };
    for (const arity of key.slice(slash + 1).split(",")) functions.set(`${key.slice(0, slash)}/${arity}`, callable);
  }
  return { name, functions };
}
