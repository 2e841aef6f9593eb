/** Elixir code as plain values. As in Elixir's own AST, keywords are lists of pairs and `do` is a last argument. */
import { type Location, locate } from "../../support/problem.ts";

export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

/** What a report underlines: for a call its name, for an operator its sign, and else the whole node. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** Integers are bigints, floats are numbers, and atoms other than `nil`, `true` and `false` are symbols. */
export type Literal = bigint | number | string | symbol | boolean | null;

export interface Clause {
  readonly patterns: readonly Ast[];
  readonly guard?: Ast;
  readonly body: Ast;
}

export type Shape =
  | { kind: "literal"; value: Literal }
  | { kind: "interpolation"; parts: readonly Ast[]; into: "string" | "charlist" | "atom" }
  | { kind: "sigil"; name: string; parts: readonly Ast[]; modifiers: string }
  | { kind: "variable"; name: string }
  /** The first segment may be `__MODULE__`. */
  | { kind: "alias"; segments: readonly string[] }
  /** `Base.{One, Two}`. */
  | { kind: "aliases"; base: Ast; items: readonly Ast[] }
  | { kind: "list" | "tuple" | "bitstring" | "block"; items: readonly Ast[] }
  | { kind: "map"; struct?: Ast; base?: Ast; pairs: readonly (readonly [Ast, Ast])[] }
  | { kind: "unary"; operator: string; operand: Ast }
  | { kind: "binary"; operator: string; left: Ast; right: Ast }
  /** A pipe is a call with one more argument. `map.key` is a call without parentheses. */
  | { kind: "call"; receiver?: Ast; name: string; args: readonly Ast[]; hasParentheses: boolean }
  | { kind: "apply"; callee: Ast; args: readonly Ast[] }
  | { kind: "access"; target: Ast; key: Ast }
  | { kind: "fn" | "clauses"; clauses: readonly Clause[] }
  | { kind: "unsupported"; construct: string; items: readonly Ast[] };

export type Ast = Readonly<Shape> & { readonly span: Span };
export type AstOf<Kind extends Ast["kind"]> = Ast & { readonly kind: Kind };
export type Call = AstOf<"call">;

export function atom(name: string): symbol | boolean | null {
  if (name === "nil") return null;
  return name === "true" || name === "false" ? name === "true" : Symbol.for(name);
}

export function locationOf({ span: { file, start, end } }: { readonly span: Span }): Location {
  const lineEnd = file.text.indexOf("\n", start);
  return locate(file.path, file.text, start, Math.max(1, (lineEnd === -1 ? end : Math.min(end, lineEnd)) - start));
}

export function operation(node: Ast | undefined, operator: string): AstOf<"binary"> | undefined {
  return node?.kind === "binary" && node.operator === operator ? node : undefined;
}

/** The node as a call without a receiver, if it is one and has one of these names. */
export function localCall(node: Ast, ...names: string[]): Call | undefined {
  return node.kind === "call" && !node.receiver && names.includes(node.name) ? node : undefined;
}

export function statementsOf(node: Ast): readonly Ast[] {
  return node.kind === "block" ? node.items : [node];
}

/** The pairs of a keyword list that is written out, or nothing for any other node. */
export function keywordsOf(node: Ast | undefined): Map<string, Ast> | undefined {
  if (node?.kind !== "list") return undefined;
  const pairs = new Map<string, Ast>();
  for (const item of node.items) {
    const [key, value, more] = item.kind === "tuple" ? item.items : [];
    if (key?.kind !== "literal" || typeof key.value !== "symbol" || !value || more) return undefined;
    pairs.set(key.value.description as string, value);
  }
  return pairs;
}

/** The node and all below it, parents first. */
export function descendants(root: Ast): Ast[] {
  const found: Ast[] = [];
  const visit = (node: Ast | undefined): void => {
    if (!node) return;
    found.push(node);
    for (const child of childrenOf(node)) visit(child);
  };
  visit(root);
  return found;
}

function childrenOf(node: Ast): readonly (Ast | undefined)[] {
  switch (node.kind) {
    case "literal":
    case "variable":
    case "alias":
      return [];
    case "interpolation":
    case "sigil":
      return node.parts;
    case "aliases":
      return [node.base, ...node.items];
    case "map":
      return [node.struct, node.base, ...node.pairs.flat()];
    case "unary":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "call":
      return [node.receiver, ...node.args];
    case "apply":
      return [node.callee, ...node.args];
    case "access":
      return [node.target, node.key];
    case "fn":
    case "clauses":
      return node.clauses.flatMap(({ patterns, guard, body }) => [...patterns, guard, body]);
    default:
      return node.items;
  }
}
