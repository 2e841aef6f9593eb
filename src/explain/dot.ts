import type { Graph, GraphNode } from "./graph.ts";

const SHAPES: Readonly<Record<GraphNode["kind"], string>> = {
  app: "box3d",
  always: "hexagon",
  profile: "hexagon",
  lib: "box",
  mix: "ellipse",
  files: "folder",
  note: "note",
};

export function toDot({ nodes, edges }: Graph): string {
  // Graphviz reads HTML entities in labels.
  const label = (name: string): string => quote(name.replaceAll("&", "&amp;"));
  const lines = [
    "rankdir=LR;",
    ...nodes.map(({ id, kind, name }) => `${quote(id)} [label=${label(name)}, shape=${SHAPES[kind]}];`),
    ...edges.map(({ from, to }) => `${quote(from)} -> ${quote(to)};`),
  ];
  return `${["digraph dependencies {", ...lines].join("\n  ")}\n}`;
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
