import type { Node } from "web-tree-sitter";
import { attributeOf, callOf, childOfType, operandsOf, sectionOf } from "./nodes.ts";

export interface Clause {
  readonly node: Node;
  readonly name: string;
  readonly isPrivate: boolean;
  /** The name with its parameters, less the guard. */
  readonly head: Node;
  readonly parameters: readonly Node[];
  readonly hasGuard: boolean;
  /** Absent where the clause only declares defaults. */
  readonly body: Node | undefined;
}

export interface Attribute {
  readonly node: Node;
  readonly name: string;
  readonly value: Node;
}

/** The module that defines `project/0`. */
export interface ProjectModule {
  readonly node: Node;
  readonly clauses: readonly Clause[];
  readonly attributes: readonly Attribute[];
}

export function findProjectModule(root: Node): ProjectModule | undefined {
  const clauses = root.descendantsOfType("call").flatMap((call) => clauseOf(call) ?? []);
  const project = clauses.find(({ name, parameters }) => name === "project" && parameters.length === 0);
  const node = project && moduleAround(project.node);
  return node && membersOf(node);
}

/** The functions and attributes of any `defmodule`. The root of a script has none. */
export function membersOf(node: Node): ProjectModule {
  const calls = node.descendantsOfType("call");
  const clauses = calls.flatMap((call) => clauseOf(call) ?? []);
  const isMember = (member: { node: Node }): boolean => moduleAround(member.node)?.id === node.id;
  const attributes = calls.flatMap((call) => attributeSetBy(call) ?? []);
  return { node, clauses: clauses.filter(isMember), attributes: attributes.filter(isMember) };
}

export function clauseOf(node: Node): Clause | undefined {
  const keyword = node.type === "call" ? node.childForFieldName("target")?.text : undefined;
  if (keyword !== "def" && keyword !== "defp") return undefined;
  const signature = childOfType(node, "arguments")?.firstNamedChild;
  const guarded = operandsOf(signature, "when");
  const head = guarded?.[0] ?? signature;
  if (!head) return undefined;
  const { name, args: parameters } = callOf(head) ?? { name: head.text, args: [] };
  const body = sectionOf(node, "do");
  return { node, name, isPrivate: keyword === "defp", head, parameters, hasGuard: guarded !== undefined, body };
}

/** The clauses of the function that a call with `arity` arguments reaches, through defaults too. */
export function clausesFor({ clauses }: ProjectModule, name: string, arity: number): Clause[] {
  const named = clauses.filter((clause) => clause.name === name);
  const reached = named.find(({ parameters }) => {
    const required = parameters.filter((parameter) => !operandsOf(parameter, "\\\\"));
    return required.length <= arity && arity <= parameters.length;
  });
  return named.filter(({ parameters }) => parameters.length === reached?.parameters.length);
}

/** The settings that `@name` may read at `use`: the last one before it, or several if they are conditional. */
export function settingsFor(module: ProjectModule, name: string, use: Node): Attribute[] {
  const earlier = module.attributes.filter((set) => set.name === name && set.node.endIndex <= use.startIndex);
  const lastCertain = earlier.findLastIndex(({ node }) => node.parent?.parent?.id === module.node.id);
  return earlier.slice(Math.max(lastCertain, 0));
}

function attributeSetBy(call: Node): Attribute | undefined {
  const node = call.parent;
  const { name, args } = callOf(attributeOf(node)) ?? {};
  return node && name && args?.[0] ? { node, name, value: args[0] } : undefined;
}

export function moduleAround(node: Node): Node | undefined {
  let outer = node.parent;
  while (outer && outer.childForFieldName("target")?.text !== "defmodule") outer = outer.parent;
  return outer ?? undefined;
}
