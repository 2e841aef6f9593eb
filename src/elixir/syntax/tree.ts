import type { Node } from "web-tree-sitter";
import { LIMITS } from "../../support/limits.ts";

/** A node of tree-sitter's tree, copied to the heap. A token's type is its own text. */
export interface Branch {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly children: Branch[];
}

/** Stops reading. The offsets are those of the text that was parsed. */
export class BadSyntax extends Error {
  constructor(
    message: string,
    readonly at: Pick<Branch, "start" | "end">,
    readonly hint?: string,
  ) {
    super(message);
  }
}

const DROPPED = new Set(["comment", ",", ";", "\n"]);
const LEAVES = new Set(["identifier", "atom", "alias", "keyword", "integer", "quoted_content", "boolean", "nil"]);

/** One pass with a cursor, because each look at a node is a call into WebAssembly. */
export function copyTree(root: Node): Branch {
  if (root.hasError) throw firstError(root);
  const cursor = root.walk();
  const copy = (type: string, depth: number): Branch => {
    const branch: Branch = { type, start: cursor.startIndex, end: cursor.endIndex, children: [] };
    if (depth > LIMITS.elixirNesting) {
      throw new BadSyntax(
        `the code is nested deeper than the limit of ${LIMITS.elixirNesting}`,
        branch,
        "give the inner parts names of their own, or split a long pipe in two.",
      );
    }
    if (LEAVES.has(type) || !cursor.gotoFirstChild()) return branch;
    do {
      const childType = cursor.nodeType;
      if (!DROPPED.has(childType)) branch.children.push(copy(childType, depth + 1));
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return branch;
  };
  try {
    return copy(cursor.nodeType, 0);
  } finally {
    cursor.delete();
  }
}

function firstError(root: Node): BadSyntax {
  let node = root;
  for (let inner: Node | undefined = root; inner; inner = node.children.find((child) => child.hasError)) node = inner;
  const message = node.isMissing ? `syntax error: "${node.type}" is missing` : "syntax error";
  return new BadSyntax(message, { start: node.startIndex, end: node.endIndex });
}
