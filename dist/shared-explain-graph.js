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
  dependencyGraph: () => dependencyGraph,
  graphOfPaths: () => graphOfPaths,
  node: () => node
});
module.exports = __toCommonJS(stdin_exports);
function node(kind, name) {
  return { id: `${kind}:${name}`, kind, name };
}
function graphOfPaths(paths) {
  const nodes = /* @__PURE__ */ new Map();
  const edges = /* @__PURE__ */ new Map();
  for (const path of paths) {
    for (const [index, step] of path.entries()) {
      if (step.changed || !nodes.has(step.id)) nodes.set(step.id, step);
      const from = path[index - 1]?.id;
      if (from !== void 0) edges.set(`${from}\0${step.id}`, { from, to: step.id });
    }
  }
  return { nodes: [...nodes.values()], edges: [...edges.values()] };
}
function dependencyGraph(project, names) {
  const { blueprint, graph, manifests } = project;
  const paths = [];
  const reached = /* @__PURE__ */ new Set();
  const visit = (from, needs) => {
    if (reached.has(from.id)) return;
    reached.add(from.id);
    paths.push([from]);
    for (const { libDeps, packageDeps } of needs) {
      for (const { name } of libDeps) link(from, node("lib", name), graph.needsOf({ kind: "lib", name }));
      for (const { name } of packageDeps) link(from, node("mix", name), graph.needsOf({ kind: "mix", name }));
    }
  };
  const link = (from, to, needs) => {
    paths.push([from, to]);
    visit(to, needs);
  };
  const linkGroup = (app, group, needs) => {
    if (needs && needs.libDeps.length + needs.packageDeps.length > 0) link(app, group, [needs]);
  };
  for (const name of names ?? project.appNames) {
    const [app, own] = [node("app", name), manifests.get(name) ?? []];
    visit(app, own);
    for (const profile of own.flatMap(({ profiles }) => profiles ?? [])) {
      linkGroup(app, node("profile", profile.name), blueprint.profiles.get(profile.name));
    }
    linkGroup(app, node("always", "always"), blueprint.always);
  }
  for (const lib of names ? [] : project.libNames) {
    if (!manifests.has(lib)) visit(node("lib", lib), graph.rulesOf(lib));
  }
  return graphOfPaths(paths);
}
module.exports = { ...module.exports };
