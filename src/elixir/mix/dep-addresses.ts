/** The parts of a `mix.exs` that say where a dep comes from. */
import type { Node } from "web-tree-sitter";
import { readDefinitions } from "./definitions.ts";
import { findProjectModule } from "./module.ts";
import { keyOf } from "./nodes.ts";
import { covers, type Span, spanOf } from "./sequence.ts";

const KEYS = ["git", "github", "organization", "repo", "hex", "branch", "tag", "ref", "sparse", "subdir", "path"];
export const MAY_HOLD_ADDRESS = new RegExp(`\\b(?:${KEYS.join("|")}): `);

/** Looks at every such option, so that it also finds those of deps that pruning cannot follow. */
export function findDepAddresses(root: Node, text: string): Span[] {
  const values = root
    .descendantsOfType("pair")
    .filter(isAddress)
    .flatMap((pair) => pair.childForFieldName("value") ?? []);
  const code = values.map(spanOf);
  const module = values.some((value) => value.descendantsOfType("identifier").length > 0) && findProjectModule(root);
  const definitions = new Set(module ? readDefinitions(module, root, text) : []);
  // An address may be put together from attributes, variables and functions, which may use others.
  for (let size = -1; size !== definitions.size; ) {
    size = definitions.size;
    for (const definition of definitions) {
      if (!definition.uses.some((use) => covers(code, use))) continue;
      code.push(...definition.statements);
      definitions.delete(definition);
    }
  }
  const strings = root.descendantsOfType("quoted_content").filter(({ startIndex }) => covers(code, startIndex));
  return [...strings, ...values.filter(({ type }) => type === "atom")].map(spanOf);
}

function isAddress(pair: Node): boolean {
  const key = keyOf(pair) ?? "";
  const holder = pair.parent?.parent;
  if (!KEYS.includes(key) || holder?.type === "map_content" || keyOf(holder?.parent ?? pair) === "links") return false;
  return key !== "path" || leavesProject(pair.text);
}

/** A dep at a path inside the project is renamed with its folder. */
export function leavesProject(pathOption: string): boolean {
  return /"(?:\.\.|~)?\/|"\.\."/.test(pathOption);
}
