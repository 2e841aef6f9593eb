/** When an expression is run: while its file is compiled or loaded, or later. */
import type { Node } from "web-tree-sitter";
import { clauseOf, moduleAround } from "../mix/module.ts";
import { attributeOf, callOf, codeIn, contains, operatorOf } from "../mix/nodes.ts";
import { isBareName } from "../mix/variables.ts";
import { FUNCTION_DEFINERS, SHORT_CIRCUITS, sectionTakenInDev } from "../modules/forms.ts";

/** `maybe-compiling` is under a condition, in a macro, or in the block of one. */
export type Timing = "compiling" | "maybe-compiling" | "running";

/** The functions of `mix.exs` that every `mix compile` calls. */
const CALLED_BY_MIX = new Set(["project", "application", "cli"]);

export function timingOf(node: Node, isMixFile: boolean, entered: Set<string> = new Set()): Timing {
  let isCertain = true;
  let unquotes = 0;
  for (let [inner, outer] = [node, node.parent]; outer; [inner, outer] = [outer, outer.parent]) {
    const keyword = outer.type === "call" ? (outer.childForFieldName("target")?.text ?? "") : "";
    if (keyword === "unquote" || keyword === "unquote_splicing") unquotes++;
    else if (keyword === "quote" && unquotes > 0) unquotes--;
    else if (keyword === "quote") return "maybe-compiling";
    else if (!FUNCTION_DEFINERS.has(keyword)) isCertain &&= isAlwaysRun(node, inner, outer);
    // An `unquote` in a definition is run when the function is defined, whatever stands around it.
    else if (unquotes > 0) [isCertain, unquotes] = [true, unquotes - 1];
    else {
      const called = timingOfCalls(outer, isMixFile, entered);
      return called === "compiling" && !isCertain ? "maybe-compiling" : called;
    }
  }
  return isCertain ? "compiling" : "maybe-compiling";
}

function timingOfCalls(definition: Node, isMixFile: boolean, entered: Set<string>): Timing {
  const name = clauseOf(definition)?.name;
  if (name === undefined) return "maybe-compiling";
  if (isMixFile && CALLED_BY_MIX.has(name)) return "compiling";
  const module = moduleAround(definition);
  if (!module || entered.has(name) || !(isMixFile || module.text.includes("defmacro"))) return "running";
  entered.add(name);
  const mentions = module.descendantsOfType("identifier").filter((word) => word.text === name && isCall(word));
  const timings = mentions.map((mention) => timingOf(mention, isMixFile, entered));
  const clauses = codeIn(definition.parent).filter((sibling) => clauseOf(sibling)?.name === name);
  if (timings.includes("compiling") && clauses.length === 1) return "compiling";
  return timings.every((timing) => timing === "running") ? "running" : "maybe-compiling";
}

/** Not a capture, an attribute or a field of the same name. The head of a definition leads nowhere new. */
function isCall(word: Node): boolean {
  const { parent } = word;
  if (parent?.type === "call") return !attributeOf(parent.parent);
  return isBareName(word) && operatorOf(parent) !== "/";
}

/** Whether running `outer` is sure to run its child `inner`, which holds `node`. */
function isAlwaysRun(node: Node, inner: Node, outer: Node): boolean {
  if (outer.type === "stab_clause") return false;
  const operator = operatorOf(outer) ?? "";
  if (operator === "&") return false;
  if (SHORT_CIRCUITS.has(operator)) return outer.childForFieldName("left")?.id === inner.id;
  if (outer.type !== "call") return true;
  const { name = "", args: [first, ...rest] = [] } = callOf(outer) ?? {};
  if (/^def(?:module|impl|protocol)$/.test(name) || (first && contains(first, node) && first.type !== "keywords"))
    return true;
  // The list of a `for` is taken to have items, unless a filter follows it.
  if (name === "for") return rest.every((arg) => arg.type === "keywords" || operatorOf(arg) === "<-");
  if (inner.type !== "do_block") return !/^(?:if|unless|with|try)$/.test(name);
  const isElse = codeIn(inner).some((part) => part.type === "else_block" && contains(part, node));
  return sectionTakenInDev(name, first) === (isElse ? "else" : "do");
}
