import type { Node } from "web-tree-sitter";

export interface SyntaxFault {
  readonly line: number;
  readonly cause: string;
}

/** tree-sitter takes these for variables where they fit nowhere else. Elixir never does. */
const RESERVED = new Set(["do", "end", "else", "rescue", "catch", "after", "fn"]);

export function syntaxFaultOf(root: Node): SyntaxFault | undefined {
  if (root.hasError) {
    let fault = root;
    for (let inner: Node | undefined = root; inner; inner = inner.children.find(({ hasError }) => hasError))
      fault = inner;
    return at(fault, fault.isMissing && !fault.isNamed ? `"${fault.type}" is missing` : "the syntax goes wrong");
  }
  for (const node of root.descendantsOfType(["identifier", "anonymous_function"])) {
    if (node.type === "anonymous_function") {
      if (!node.namedChildren.some(({ type }) => type === "stab_clause")) return at(node, '"fn" has no clause');
    } else if (RESERVED.has(node.text) && node.previousSibling?.type !== ".") {
      return at(node, `"${node.text}" belongs to nothing`);
    }
  }
  return undefined;
}

function at(node: Node, cause: string): SyntaxFault {
  return { line: node.startPosition.row + 1, cause };
}
