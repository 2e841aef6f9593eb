import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import "./shared-runtime.js";

// src/explain/dot.ts
var SHAPES = {
  app: "box3d",
  always: "hexagon",
  profile: "hexagon",
  lib: "box",
  mix: "ellipse",
  files: "folder",
  note: "note"
};
function toDot({ nodes, edges }) {
  const label = (name) => quote(name.replaceAll("&", "&amp;"));
  const lines = [
    "rankdir=LR;",
    ...nodes.map(({ id, kind, name }) => `${quote(id)} [label=${label(name)}, shape=${SHAPES[kind]}];`),
    ...edges.map(({ from, to }) => `${quote(from)} -> ${quote(to)};`)
  ];
  return `${["digraph dependencies {", ...lines].join("\n  ")}
}`;
}
function quote(text) {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
export {
  toDot
};
