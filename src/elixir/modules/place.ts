import type { Node } from "web-tree-sitter";
import type { Reference } from "./names.ts";
import type { Quote } from "./outline.ts";
import type { Scope } from "./scope.ts";

/** Where an expression stands, and so what the compiler does with it. */
export interface Place {
  readonly scope: Scope;
  /** A module's body is run by the compiler, a function's is only checked, and types are not even that. */
  readonly within: "body" | "function" | "type";
  /** Whether the code is sure to be expanded, which is when `import` and `%Struct{}` load their module. */
  readonly isExpanded: boolean;
  /** Whether it is sure to be run, or in a function, to be checked. */
  readonly isReached: boolean;
  /** Where a module's bare name does not mean that the module is needed. */
  readonly isLabel?: boolean;
  readonly quote?: Quote;
  /** The place of the `quote` around it, to which `unquote` returns. */
  readonly unquoted?: Place;
  /** The alias of the Phoenix `scope` around it. */
  readonly routePrefix?: Reference;
  /** In the code of a template: the line of the file that each of its rows is on. */
  readonly lines?: readonly number[];
}

export function lineOf({ startPosition: { row } }: Node, { lines }: Place): number {
  return lines?.[row] ?? row + 1;
}

export function inBlock(place: Place): Place {
  return { ...place, scope: place.scope.inner() };
}

export function inBranch(place: Place): Place {
  return place.within === "function" ? place : { ...place, isReached: false };
}

/** A function, a module or an attribute is only expanded once its definition is run. */
export function inDefinition(place: Place, within: Place["within"], scope: Scope = place.scope.inner()): Place {
  return { ...place, scope, within, isExpanded: place.isReached };
}

/** A macro that we do not know may drop its block. */
export function inUnknownMacro(place: Place): Place {
  return { ...place, isExpanded: false, isReached: false };
}
