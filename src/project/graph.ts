import { remember } from "../support/collections.ts";
import type { Blueprint, Dependencies, LibRules, Reference } from "./model.ts";

/** One dep of an app, and the shortest way in which the app comes to have it. */
export interface Dep extends Reference {
  readonly kind: "lib" | "mix";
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
  private readonly mixEdges = new Map<string, Reference[]>();

  constructor({ libs, mixes }: Blueprint) {
    for (const rules of libs) remember(this.libRules, rules.lib.name, () => []).push(rules);
    for (const { mix, mixDeps } of mixes) remember(this.mixEdges, mix.name, () => []).push(...mixDeps);
  }

  rulesOf(lib: string): readonly LibRules[] {
    return this.libRules.get(lib) ?? [];
  }

  needsOf({ kind, name }: Pick<Dep, "kind" | "name">): readonly Dependencies[] {
    return kind === "lib" ? this.rulesOf(name) : [{ libDeps: [], mixDeps: this.mixEdges.get(name) ?? [] }];
  }

  resolve(roots: readonly Dependencies[]): ResolvedDeps {
    const found = { lib: new Map<string, Dep>(), mix: new Map<string, Dep>() };
    const queue: Dep[] = [];
    const reach = (needs: readonly Dependencies[], via?: Dep): void => {
      for (const { libDeps, mixDeps } of needs) {
        for (const dep of libDeps) queue.push({ kind: "lib", ...dep, via });
        for (const dep of mixDeps) queue.push({ kind: "mix", ...dep, via });
      }
    };
    reach(roots);
    for (const dep of queue) {
      if (found[dep.kind].has(dep.name)) continue;
      found[dep.kind].set(dep.name, dep);
      reach(this.needsOf(dep), dep);
    }
    return found;
  }

  /** Each lib after those that it depends on, and otherwise by name. A cycle starts at its first name. */
  inDependencyOrder(libs: readonly string[]): string[] {
    const waiting = new Map(libs.toSorted().map((lib) => [lib, this.resolve(this.rulesOf(lib)).lib]));
    const ordered: string[] = [];
    const isReady = (lib: string): boolean =>
      [...(waiting.get(lib)?.keys() ?? [])].every((need) => waiting.get(need)?.has(lib) ?? true);
    while (waiting.size > 0) {
      const next = [...waiting.keys()].find(isReady) as string;
      ordered.push(next);
      waiting.delete(next);
    }
    return ordered;
  }
}

/** The names from a dep up to the one that the app or `always` asks for. */
export function chainOf(dep: Dep | undefined): string[] {
  const names: string[] = [];
  for (let link = dep; link; link = link.via) names.push(link.name);
  return names;
}
