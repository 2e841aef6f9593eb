import type { Graph, GraphNode } from "./graph.ts";

/** Mermaid's defaults for `maxEdges` and `maxTextSize`, which a diagram cannot raise for itself. */
export const MERMAID_LIMITS = { edges: 500, characters: 50_000 } as const;

const SHAPES: Readonly<Record<GraphNode["kind"], readonly [open: string, close: string]>> = {
  app: ["[[", "]]"],
  always: ["{{", "}}"],
  profile: ["{{", "}}"],
  lib: ["[", "]"],
  mix: ["([", "])"],
  files: ["[/", "/]"],
  note: [">", "]"],
};

const CHANGED_STYLE = "fill:#fff8c5,stroke:#9a6700,stroke-width:3px,color:#1f2328";

/** Nodes are numbered, so that a name such as `end` is never read as syntax. */
export function toMermaid({ nodes, edges }: Graph): string {
  const ids = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const changed = nodes.filter((one) => one.changed).map(({ id }) => ids.get(id));
  const lines = [
    ...nodes.map(({ id, kind, name }) => `${ids.get(id)}${SHAPES[kind].join(`"${label(name)}"`)}`),
    ...edges.map(({ from, to }) => `${ids.get(from)} --> ${ids.get(to)}`),
    ...(changed.length > 0 ? [`classDef changed ${CHANGED_STYLE}`, `class ${changed.join(",")} changed`] : []),
  ];
  return ["flowchart LR", ...lines].join("\n  ");
}

export function fitsMermaid(graph: Graph): boolean {
  // A code block adds a line end.
  return graph.edges.length <= MERMAID_LIMITS.edges && toMermaid(graph).length < MERMAID_LIMITS.characters;
}

/** Labels pass through Markdown and HTML, so all but letters, digits and a separator between two become entities. */
function label(name: string): string {
  return name.replace(
    /(?!(?<=[a-z\d])(?:[_./-]|(?<!direction) )[a-z\d])[^a-z\d]/giu,
    (character) => `#${character.codePointAt(0)};`,
  );
}
