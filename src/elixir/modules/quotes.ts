/** Which `quote` blocks a `use` puts in. */
import type { Node } from "web-tree-sitter";
import { remember } from "../../support/collections.ts";
import { atomOf, callOf, codeIn, operandsOf, partsOf, sectionOf } from "../mix/nodes.ts";
import type { Using } from "./outline.ts";

interface Clause {
  readonly name: string;
  readonly isPrivate: boolean;
  readonly parameter?: Node;
  readonly hasGuard: boolean;
  /** Its last expression. */
  readonly result?: Node;
}

/** The `quote` blocks in a module's body that a `use` of it is sure to put in, by the ids of their nodes. */
export function quotesForUse(module: string, body: Node): Map<number, Using[]> {
  const quotes = new Map<number, Using[]>();
  const { text } = body;
  if (!text.includes("__using__")) return quotes;
  // The form of Phoenix's web module: `use Web, :html` puts in what `html/0` gives.
  const dispatches = /\bapply\(__MODULE__, \w+, \[/.test(text);
  const clauses = codeIn(body).flatMap((definition) => clauseIn(definition) ?? []);
  const named = (name: string | undefined): Clause[] => clauses.filter((clause) => clause.name === name);
  const resultOf = (name: string | undefined): Node | undefined =>
    named(name).length === 1 ? named(name)[0]?.result : undefined;
  const usingOf = (clause: Clause): Using | undefined => {
    const { name, parameter, hasGuard, isPrivate } = clause;
    if (name !== "__using__") return dispatches && !isPrivate && resultOf(name) ? { module, option: name } : undefined;
    const option = atomOf(parameter);
    const takesAll = named(name)[0] === clause && parameter?.type === "identifier" && !hasGuard;
    return option !== undefined || takesAll || resultOf(name) ? { module, option } : undefined;
  };
  for (const clause of clauses) {
    const using = usingOf(clause);
    if (!using || !clause.result) continue;
    const reached = new Map([[clause.result.id, clause.result]]);
    for (const [id, node] of reached) {
      remember(quotes, id, () => []).push(using);
      for (const part of codeJoinedBy(node, resultOf)) if (part) reached.set(part.id, part);
    }
  }
  return quotes;
}

function clauseIn(definition: Node): Clause | undefined {
  const { name: keyword = "", args: [signature] = [] } = callOf(definition) ?? {};
  if (!signature || !/^def(p|macro)?$/.test(keyword)) return undefined;
  const guarded = operandsOf(signature, "when")?.[0];
  const { name, args } = callOf(guarded ?? signature) ?? { name: signature.text, args: [] };
  const result = statementsOf(definition).at(-1);
  return result && { name, isPrivate: keyword === "defp", parameter: args[0], hasGuard: !!guarded, result };
}

function statementsOf(call: Node): (Node | undefined)[] {
  const section = sectionOf(call, "do");
  return section?.type === "do_block" ? codeIn(section) : [section];
}

/** The code that an expression is sure to take in: a list's items, or a helper's, as with `unquote(helpers())`. */
function codeJoinedBy(node: Node, resultOf: (name: string | undefined) => Node | undefined): (Node | undefined)[] {
  if (node.type === "list") return partsOf(node);
  const name = callOf(node)?.name;
  if (name !== "quote") return [resultOf(name)];
  return statementsOf(node).map((statement) => {
    const { name: keyword, args: [helper] = [] } = callOf(statement) ?? {};
    return keyword === "unquote" ? resultOf(callOf(helper)?.name) : undefined;
  });
}
