import type { Node } from "web-tree-sitter";
import { clauseOf } from "./module.ts";
import { attributeOf, callOf, codeIn, contains, isBlock, operandsOf, operatorOf } from "./nodes.ts";

/** Where the variable that `use` names is bound: `use` itself inside a pattern, and nothing for a call. */
export function bindingOf(use: Node): Node | undefined {
  for (let [inner, outer] = [use, use.parent]; outer; [inner, outer] = [outer, outer.parent]) {
    const clause = clauseOf(outer);
    for (const pattern of clause?.parameters ?? patternsSeenFrom(inner, outer)) {
      const bound = variablesIn(pattern).filter((variable) => variable.text === use.text);
      if (bound[0]) return bound[0];
    }
    if (clause) return undefined;
  }
  return undefined;
}

/** The statement `name = value`, if that is all there is to the binding. */
export function assignmentOf(binding: Node): { statement: Node; value: Node } | undefined {
  const statement = binding.parent;
  const [left, value] = operandsOf(statement, "=") ?? [];
  const isPlain = left?.id === binding.id && isBlock(statement?.parent);
  return isPlain && statement && value ? { statement, value } : undefined;
}

/** Whether an identifier stands alone, and is not the name of a call, a field or an attribute. */
export function isBareName(identifier: Node): boolean {
  const { parent } = identifier;
  if (!parent || attributeOf(parent)) return false;
  const field = parent.type === "call" ? "target" : parent.type === "dot" ? "right" : undefined;
  return field === undefined || parent.childForFieldName(field)?.id !== identifier.id;
}

/** The patterns among the children of `outer` whose variables are visible in `inner`, nearest first. */
function patternsSeenFrom(inner: Node, outer: Node): Node[] {
  if (outer.type === "stab_clause") {
    const left = outer.childForFieldName("left");
    return left && callOf(outer.parent?.parent)?.name !== "cond" ? [operandsOf(left, "when")?.[0] ?? left] : [];
  }
  const own = attributeOf(outer) ? undefined : patternOf(outer);
  if (own) return own.id === inner.id ? [own] : [];
  const siblings = outer.type === "call" ? (callOf(outer)?.args ?? []) : codeIn(outer);
  const earlier = siblings.filter((sibling) => sibling.endIndex <= inner.startIndex);
  return earlier.flatMap((sibling) => patternOf(sibling) ?? []).reverse();
}

/** An attribute's value may bind too, as in `@external_resource path = "a.txt"`. */
function patternOf(statement: Node): Node | undefined {
  const node = callOf(attributeOf(statement))?.args[0] ?? statement;
  return (operandsOf(node, "=") ?? operandsOf(node, "<-"))?.[0];
}

function variablesIn(pattern: Node): Node[] {
  const fallback = operandsOf(pattern, "\\\\")?.[1];
  return pattern
    .descendantsOfType("identifier")
    .filter((name) => isBareName(name) && operatorOf(name.parent) !== "^" && !(fallback && contains(fallback, name)));
}
