import { remember } from "../support/collections.ts";
import { dependencyOrder } from "./dependency-order.ts";
import type { Blueprint, Dependencies, LibRules, Reference } from "./model.ts";

/** One dep of an app, and the shortest way in which the app comes to have it. */
export interface Dep {
  readonly kind: "lib" | "mix";
  readonly name: string;
  /** Where it is asked for. */
  readonly reference: Reference;
  /** The dep that asks for this one. Absent when the app or `always` does. */
  readonly via?: Dep;
}

export interface ResolvedDeps {
  readonly lib: ReadonlyMap<string, Dep>;
  readonly mix: ReadonlyMap<string, Dep>;
}

/** What each dep brings along. Cycles are allowed. */
export class DependencyGraph {
  private readonly libRules = new Map<string, LibRules[]>();
  private readonly packageEdges = new Map<string, Reference[]>();
  private readonly libEdges = new Map<string, readonly string[]>();

  constructor({ libs, packageRules }: Blueprint) {
    for (const rules of libs) remember(this.libRules, rules.lib.name, () => []).push(rules);
    for (const { mix, packageDeps } of packageRules)
      remember(this.packageEdges, mix.name, () => []).push(...packageDeps);
  }

  rulesOf(lib: string): readonly LibRules[] {
    return this.libRules.get(lib) ?? [];
  }

  needsOf({ kind, name }: Pick<Dep, "kind" | "name">): readonly Dependencies[] {
    return kind === "lib" ? this.rulesOf(name) : [{ libDeps: [], packageDeps: this.packageEdges.get(name) ?? [] }];
  }

  resolve(roots: readonly Dependencies[]): ResolvedDeps {
    const found = { lib: new Map<string, Dep>(), mix: new Map<string, Dep>() };
    const queue: Dep[] = [];
    const add = (kind: Dep["kind"], reference: Reference, via?: Dep): void => {
      if (found[kind].has(reference.name)) return;
      const dep = { kind, name: reference.name, reference, via };
      found[kind].set(dep.name, dep);
      queue.push(dep);
    };
    const reach = (needs: readonly Dependencies[], via?: Dep): void => {
      for (const { libDeps, packageDeps } of needs) {
        for (const reference of libDeps) add("lib", reference, via);
        for (const reference of packageDeps) add("mix", reference, via);
      }
    };
    reach(roots);
    for (const dep of queue) reach(this.needsOf(dep), dep);
    return found;
  }

  /** Each lib after those that it depends on, and otherwise by name. A cycle starts at its first name. */
  inDependencyOrder(libs: readonly string[]): string[] {
    return dependencyOrder(libs, (lib) =>
      remember(this.libEdges, lib, () => this.rulesOf(lib).flatMap(({ libDeps }) => libDeps.map(({ name }) => name))),
    );
  }
}

/** The names from a dep up to the one that the app or `always` asks for. */
export function chainOf(dep: Dep | undefined): string[] {
  const names: string[] = [];
  for (let link = dep; link; link = link.via) names.push(link.name);
  return names;
}
