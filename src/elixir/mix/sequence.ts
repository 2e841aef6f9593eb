import type { Node } from "web-tree-sitter";

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Span {
  readonly kind: "open" | "close" | "item" | "separator" | "comment" | "fence" | "slot";
  /** The white space between the token before and this one. */
  readonly gap: string;
}

/** A list, a map or a block of statements, as plain data that outlives the syntax tree. */
export interface Sequence {
  readonly kind: "list" | "map" | "block";
  /** From the opening bracket or word to the closing one. */
  readonly tokens: readonly Token[];
}

const WRAPPERS = new Set(["keywords", "map_content"]);
const DIRECTIVE = /^#\s*\/?\s*uniform:(slot:)?\w/;

export function spanOf(node: Node): Span {
  return { start: node.startIndex, end: node.endIndex };
}

export function covers(spans: readonly Span[], offset: number): boolean {
  return spans.some(({ start, end }) => start <= offset && offset < end);
}

export function startsLine({ gap }: Token): boolean {
  return gap.includes("\n");
}

/** `node` is a list, a map, a `do` block or an `else` block. */
export function readSequence(node: Node, text: string): Sequence {
  const members = membersOf(node);
  let previousEnd = members[0]?.startIndex;
  const tokens = members.map((member, index): Token => {
    const start = member.startIndex;
    // The parser counts the CR of a CRLF as part of a comment.
    const end = text[member.endIndex - 1] === "\r" ? member.endIndex - 1 : member.endIndex;
    const gap = text.slice(previousEnd, start);
    previousEnd = end;
    return { start, end, gap, kind: index === 0 ? "open" : index === members.length - 1 ? "close" : kindOf(member) };
  });
  return { kind: node.type === "list" || node.type === "map" ? node.type : "block", tokens };
}

function membersOf(node: Node): Node[] {
  const members = spread(node).filter((member) => member.isNamed || !/^[\s%]*$/.test(member.type));
  if (node.type === "else_block") {
    let last = node.nextSibling;
    for (; last?.type === "comment"; last = last.nextSibling) members.push(last);
    return last ? [...members, last] : members;
  }
  const nextSection = members.findIndex((member) => member.type.endsWith("_block"));
  return nextSection === -1 ? members : members.slice(0, nextSection + 1);
}

function spread(node: Node): Node[] {
  return node.children.flatMap((child) => (WRAPPERS.has(child.type) ? spread(child) : [child]));
}

function kindOf(node: Node): Token["kind"] {
  if (node.type !== "comment") return node.isNamed ? "item" : "separator";
  const directive = DIRECTIVE.exec(node.text);
  if (!directive) return "comment";
  return directive[1] ? "slot" : "fence";
}

/** Whether every fence that opens in `code` closes there, and no other does. */
export function hasWholeFences(code: string): boolean {
  if (!code.includes("#")) return true;
  let depth = 0;
  for (const [, slash] of code.matchAll(/^[ \t]*#[ \t]*(\/?)uniform:(?!slot:)\w/gm)) {
    depth += slash ? -1 : 1;
    if (depth < 0) return false;
  }
  return depth === 0;
}
