/** `no_warn_undefined`: the calls to missing modules that the compiler is told to accept. */
import type { Node } from "web-tree-sitter";
import { atomOf, codeIn, partsOf } from "../mix/nodes.ts";

export interface FunctionName {
  readonly name?: string;
  readonly arity?: number;
}

/** A part that is absent covers everything, which also stands for what is computed. */
export interface Excuse extends FunctionName {
  readonly module?: string;
}

type Resolve = (node: Node | undefined) => string | undefined;

export function isExcused(excuses: readonly Excuse[], module: string, { name, arity }: FunctionName): boolean {
  return excuses.some(
    (excuse) =>
      (excuse.module ?? module) === module &&
      (excuse.name ?? name) === name &&
      (arity === undefined || (excuse.arity ?? arity) === arity),
  );
}

/** Reads the value of `@compile`: an option, or a list of them. */
export function excusesInOptions(options: Node, resolve: Resolve): Excuse[] {
  if (options.type === "list" || options.type === "keywords")
    return partsOf(options).flatMap((option) => excusesInOptions(option, resolve));
  const [key, value] = codeIn(options);
  return value && atomOf(key) === "no_warn_undefined" ? excusesIn(value, resolve) : [];
}

/** Reads a module, a `{module, name, arity}`, or a list of them. */
export function excusesIn(value: Node, resolve: Resolve): Excuse[] {
  if (value.type === "list") return partsOf(value).flatMap((item) => excusesIn(item, resolve));
  const [module, name, arity] = value.type === "tuple" ? codeIn(value) : [value];
  return [
    { module: resolve(module), name: atomOf(name), arity: arity?.type === "integer" ? Number(arity.text) : undefined },
  ];
}
