import type { Node } from "web-tree-sitter";
import { configError, locate } from "../../support/problem.ts";
import { loneReturnHint } from "../../support/text.ts";

export interface Call {
  /** As written: `deps`, `Enum.concat`. */
  readonly name: string;
  /** With the value that a pipe passes in. */
  readonly args: readonly Node[];
}

const BLOCKS = new Set(["source", "block", "body", "do_block", "else_block"]);
const CONFLICT_MARKER = /^<{7}(?= |\r?$)/m;

/** The named children, less comments, with a trailing keyword list spread into its pairs. */
export function partsOf(node: Node | null | undefined): Node[] {
  return codeIn(node).flatMap((child) => (child.type === "keywords" ? codeIn(child) : [child]));
}

export function codeIn(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter((child) => child.type !== "comment") ?? [];
}

export function childOfType(node: Node | undefined, type: string): Node | undefined {
  return node?.namedChildren.find((child) => child.type === type);
}

export function isBlock(node: Node | null | undefined): boolean {
  return BLOCKS.has(node?.type ?? "");
}

export function operatorOf(node: Node | null | undefined): string | undefined {
  return node?.childForFieldName("operator")?.text;
}

/** Both sides of `node`, if it applies the binary `operator`. */
export function operandsOf(node: Node | null | undefined, operator: string): [Node, Node] | undefined {
  if (node?.type !== "binary_operator" || operatorOf(node) !== operator) return undefined;
  const [left, right] = [node.childForFieldName("left"), node.childForFieldName("right")];
  return left && right ? [left, right] : undefined;
}

export function callOf(node: Node | null | undefined): Call | undefined {
  const [piped, call] = operandsOf(node, "|>") ?? [undefined, node];
  const target = call?.type === "call" ? call.childForFieldName("target") : piped && call;
  if (!call || !target) return undefined;
  const args = codeIn(childOfType(call, "arguments"));
  return { name: target.text, args: piped ? [piped, ...args] : args };
}

/** What follows the `@`: a name where an attribute is read, a call where it is set. */
export function attributeOf(node: Node | null | undefined): Node | undefined {
  if (node?.type !== "unary_operator" || operatorOf(node) !== "@") return undefined;
  return node.childForFieldName("operand") ?? undefined;
}

/** The name in `:name`, `:"name"`, `name:` or `"name":`. */
export function atomOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "atom") return node.text.slice(1);
  if (node?.type === "keyword") return node.text.trimEnd().slice(0, -1);
  return node?.type === "quoted_atom" || node?.type === "quoted_keyword" ? quotedText(node) : undefined;
}

/** The text between the quotes, unless it has escapes or interpolation. */
export function quotedText(node: Node): string | undefined {
  const [content, ...rest] = node.namedChildren;
  return content?.type === "quoted_content" && rest.length === 0 ? content.text : undefined;
}

export function keyOf(pair: Node): string | undefined {
  return pair.type === "pair" ? atomOf(pair.childForFieldName("key")) : undefined;
}

/** The value under `key` in a literal keyword list. */
export function keywordValue(list: Node | undefined, key: string): Node | undefined {
  const pair = partsOf(list).find((part) => keyOf(part) === key);
  return pair?.childForFieldName("value") ?? undefined;
}

/** A call's `do` or `else` part, in block or keyword form. */
export function sectionOf(node: Node, section: "do" | "else"): Node | undefined {
  const block = childOfType(operandsOf(node, "|>")?.[1] ?? node, "do_block");
  if (!block) return keywordValue(callOf(node)?.args.at(-1), section);
  return section === "do" ? block : childOfType(block, "else_block");
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.startIndex <= inner.startIndex && inner.endIndex <= outer.endIndex;
}

export function requireValidSyntax(path: string, text: string, root: Node, hint: string): void {
  if (!root.hasError) return;
  const conflict = CONFLICT_MARKER.exec(text);
  if (conflict) {
    throw configError("the file has an unresolved merge conflict", {
      location: locate(path, text, conflict.index, conflict[0].length),
      hint: "resolve the conflict and remove its markers.",
    });
  }
  let fault = root;
  for (let inner: Node | undefined = root; inner; inner = inner.children.find((child) => child.hasError)) fault = inner;
  const cause = fault.isMissing ? `"${fault.type}" is missing` : "the syntax goes wrong here or soon after";
  throw configError(`the file is not valid Elixir: ${cause}`, {
    location: locate(path, text, fault.startIndex),
    hint: loneReturnHint(text) ?? hint,
  });
}
