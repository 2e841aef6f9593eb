import { isDeepStrictEqual } from "node:util";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import type { Dep } from "../project/graph.ts";
import type { Data, Dependencies } from "../project/model.ts";
import { formatLocation } from "../support/problem.ts";

export interface Link {
  readonly kind: Dep["kind"];
  readonly name: string;
  /** The place in the configuration that asks for it. */
  readonly at: string;
}

export interface ExplainedDep {
  readonly name: string;
  /** Set where the dep is itself an app. */
  readonly is_app?: true;
  /** Who asks for the chain's first link. */
  readonly from: "manifest" | "profile" | "always";
  readonly profile?: string;
  /** The shortest one. Its last link is the dep. */
  readonly chain: readonly Link[];
}

export interface AppExplanation {
  readonly app: string;
  readonly lib_deps: readonly ExplainedDep[];
  readonly mix_deps: readonly ExplainedDep[];
  readonly extra: readonly { readonly key: string; readonly value: Data; readonly at: string }[];
}

export function explainDeps(project: BaseProject, app: ResolvedApp): AppExplanation {
  const explain = (kind: Dep["kind"], names: readonly string[]): ExplainedDep[] =>
    names.map((name) => explainDep(project, app.deps[kind].get(name) as Dep));
  return {
    app: app.id,
    lib_deps: explain("lib", app.libDeps),
    mix_deps: explain("mix", app.packageDeps),
    extra: [...app.extra].map(([key, { data, location }]) => ({ key, value: data, at: formatLocation(location) })),
  };
}

export function explainDep({ blueprint, manifests }: BaseProject, dep: Dep): ExplainedDep {
  const links = [dep];
  for (let link = dep.via; link; link = link.via) links.unshift(link);
  const asks = ({ libDeps, packageDeps }: Dependencies): boolean =>
    [...libDeps, ...packageDeps].some(({ location }) => isDeepStrictEqual(location, links[0]?.reference.location));
  const [profile] = [...blueprint.profiles].find(([, layer]) => asks(layer)) ?? [];
  return {
    name: dep.name,
    is_app: (dep.kind === "lib" && manifests.has(dep.name)) || undefined,
    from: profile !== undefined ? "profile" : asks(blueprint.always) ? "always" : "manifest",
    profile,
    chain: links.map(({ kind, name, reference }) => ({ kind, name, at: formatLocation(reference.location) })),
  };
}
