import type { Node } from "web-tree-sitter";
import { remember } from "../../support/collections.ts";
import { type Clause, clausesFor, type ProjectModule, settingsFor } from "./module.ts";
import { attributeOf, callOf, contains, operandsOf } from "./nodes.ts";
import { covers, readSequence, type Sequence, type Span, spanOf } from "./sequence.ts";
import { assignmentOf, bindingOf, isBareName } from "./variables.ts";

/** A private function, an attribute or a variable: what the compiler warns of once nothing uses it. */
export interface Definition {
  /** What goes with it. A parameter has none: it gets an underscore. */
  readonly statements: readonly Statement[];
  readonly start: number;
  readonly uses: number[];
}

interface Statement extends Span {
  /** Absent where the statement cannot be taken out, as in `do: statement`. */
  readonly block: Sequence | undefined;
}

export function readDefinitions(module: ProjectModule, root: Node, text: string): Definition[] {
  const definitions = new Map<number, Definition>();
  const blocks = new Map<number, Sequence>();
  const statementOf = (node: Node): Statement => {
    const block = blockAround(node);
    return { ...spanOf(node), block: block && remember(blocks, block.id, () => readSequence(block, text)) };
  };
  for (const use of root.descendantsOfType("identifier")) {
    for (const { start, statements } of definitionsUsedBy(module, use)) {
      const definition = remember(definitions, start, () => ({
        start,
        statements: statements.map(statementOf),
        uses: [],
      }));
      definition.uses.push(use.startIndex);
    }
  }
  return [...definitions.values()];
}

/** The definitions that only the `removed` code uses, directly or through each other. */
export function orphanedBy(removed: readonly Span[], definitions: readonly Definition[]): Definition[] {
  const goneWith = (orphans: readonly Definition[]): Span[] => [
    ...removed,
    ...orphans.flatMap((one) => one.statements),
  ];
  const reached = settle([], (orphans) => {
    const gone = goneWith(orphans);
    return definitions.filter(({ uses }) => uses.some((use) => covers(gone, use)));
  });
  return settle(reached, (orphans) => {
    const gone = goneWith(orphans);
    return orphans.filter(({ uses }) => uses.every((use) => covers(gone, use)));
  });
}

/** Applies a step that only adds or only removes, until it does neither. */
function settle(start: Definition[], step: (current: Definition[]) => Definition[]): Definition[] {
  let [current, next] = [start, step(start)];
  while (next.length !== current.length) [current, next] = [next, step(next)];
  return next;
}

function definitionsUsedBy(module: ProjectModule, use: Node): { start: number; statements: Node[] }[] {
  if (attributeOf(use.parent)) {
    return settingsFor(module, use.text, use).map(({ node }) => ({ start: node.startIndex, statements: [node] }));
  }
  const binding = isBareName(use) ? bindingOf(use) : undefined;
  if (binding) {
    if (binding.id === use.id) return [];
    const statement = assignmentOf(binding)?.statement;
    return [{ start: binding.startIndex, statements: statement && blockAround(statement) ? [statement] : [] }];
  }
  const isLocal = use.parent?.type !== "dot" && !attributeOf(use.parent?.parent) && contains(module.node, use);
  const clauses = isLocal ? clausesFor(module, use.text, arityAt(use)) : [];
  if (!clauses[0]?.isPrivate) return [];
  const statements = [...clauses.map(({ node }) => node), ...annotationsOf(module, clauses[0])];
  const isOwnName = statements.some((statement) => contains(statement, use));
  return isOwnName ? [] : [{ start: clauses[0].node.startIndex, statements }];
}

function arityAt(name: Node): number {
  const [, captured] = operandsOf(name.parent, "/") ?? [];
  if (captured?.type === "integer") return Number(captured.text);
  const call = isBareName(name) ? name : name.parent;
  const pipe = call?.parent;
  return callOf(operandsOf(pipe, "|>")?.[1].id === call?.id ? pipe : call)?.args.length ?? 0;
}

/** A `@spec` without its function does not compile. */
function annotationsOf({ attributes }: ProjectModule, { name, parameters }: Clause): Node[] {
  const specs = attributes.filter((attribute) => {
    if (attribute.name !== "spec") return false;
    const [head] = operandsOf(operandsOf(attribute.value, "when")?.[0] ?? attribute.value, "::") ?? [];
    const call = callOf(head) ?? { name: head?.text, args: [] };
    return call.name === name && call.args.length === parameters.length;
  });
  return specs.map(({ node }) => node);
}

function blockAround({ parent }: Node): Node | undefined {
  return parent?.type === "do_block" || parent?.type === "else_block" ? parent : undefined;
}
