/** The dependency graph as nodes and edges, ready to be drawn. */
import type { BaseProject } from "../project/base-project.ts";
import type { Dependencies } from "../project/model.ts";

export interface GraphNode {
  /** Unique, also where a lib and an outside package share a name. */
  readonly id: string;
  readonly kind: "app" | "always" | "profile" | "lib" | "mix" | "files" | "note";
  readonly name: string;
  readonly changed?: boolean;
}

export interface Graph {
  readonly nodes: readonly GraphNode[];
  /** From the one that asks to the one that it gets. */
  readonly edges: readonly { readonly from: string; readonly to: string }[];
}

export function node(kind: GraphNode["kind"], name: string): GraphNode {
  return { id: `${kind}:${name}`, kind, name };
}

/** Joins paths into a graph that holds each node and edge once. A node is changed if any path says so. */
export function graphOfPaths(paths: readonly (readonly GraphNode[])[]): Graph {
  const nodes = new Map<string, GraphNode>();
  const edges = new Map<string, Graph["edges"][number]>();
  for (const path of paths) {
    for (const [index, step] of path.entries()) {
      if (step.changed || !nodes.has(step.id)) nodes.set(step.id, step);
      const from = path[index - 1]?.id;
      if (from !== undefined) edges.set(`${from}\0${step.id}`, { from, to: step.id });
    }
  }
  return { nodes: [...nodes.values()], edges: [...edges.values()] };
}

/** All that the apps lead to. Without `names`: every app, and also the libs that no app uses. */
export function dependencyGraph(project: BaseProject, names?: readonly string[]): Graph {
  const { blueprint, graph, manifests } = project;
  const paths: GraphNode[][] = [];
  const reached = new Set<string>();
  const visit = (from: GraphNode, needs: readonly Dependencies[]): void => {
    if (reached.has(from.id)) return;
    reached.add(from.id);
    paths.push([from]);
    for (const { libDeps, packageDeps } of needs) {
      for (const { name } of libDeps) link(from, node("lib", name), graph.needsOf({ kind: "lib", name }));
      for (const { name } of packageDeps) link(from, node("mix", name), graph.needsOf({ kind: "mix", name }));
    }
  };
  const link = (from: GraphNode, to: GraphNode, needs: readonly Dependencies[]): void => {
    paths.push([from, to]);
    visit(to, needs);
  };
  const linkGroup = (app: GraphNode, group: GraphNode, needs: Dependencies | undefined): void => {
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
