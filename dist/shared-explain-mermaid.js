"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  MERMAID_LIMITS: () => MERMAID_LIMITS,
  fitsMermaid: () => fitsMermaid,
  toMermaid: () => toMermaid
});
module.exports = __toCommonJS(stdin_exports);
var MERMAID_LIMITS = { edges: 500, characters: 5e4 };
var SHAPES = {
  app: ["[[", "]]"],
  always: ["{{", "}}"],
  profile: ["{{", "}}"],
  lib: ["[", "]"],
  mix: ["([", "])"],
  files: ["[/", "/]"],
  note: [">", "]"]
};
var CHANGED_STYLE = "fill:#fff8c5,stroke:#9a6700,stroke-width:3px,color:#1f2328";
function toMermaid({ nodes, edges }) {
  const ids = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const changed = nodes.filter((one) => one.changed).map(({ id }) => ids.get(id));
  const lines = [
    ...nodes.map(({ id, kind, name }) => `${ids.get(id)}${SHAPES[kind].join(`"${label(name)}"`)}`),
    ...edges.map(({ from, to }) => `${ids.get(from)} --> ${ids.get(to)}`),
    ...changed.length > 0 ? [`classDef changed ${CHANGED_STYLE}`, `class ${changed.join(",")} changed`] : []
  ];
  return ["flowchart LR", ...lines].join("\n  ");
}
function fitsMermaid(graph) {
  return graph.edges.length <= MERMAID_LIMITS.edges && toMermaid(graph).length < MERMAID_LIMITS.characters;
}
function label(name) {
  return name.replace(
    /(?!(?<=[a-z\d])(?:[_./-]|(?<!direction) )[a-z\d])[^a-z\d]/giu,
    (character) => `#${character.codePointAt(0)};`
  );
}
module.exports = { ...module.exports };
