import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/explain/graph.ts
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

export {
  node,
  graphOfPaths,
  dependencyGraph
};
