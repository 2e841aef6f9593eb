import type { Snapshot } from "../git/snapshot.ts";
import type { Scaffolding } from "../kind/kind.ts";
import { KINDS, kindOf } from "../load/kinds.ts";
import { findYaml } from "../project/layout.ts";
import { readYamlBlueprint } from "../project/yaml/read.ts";
import { ErrorCollector } from "../support/problem.ts";

/** By what `uniform.yml` says. Where that is missing or broken, by what the project looks like. */
export function scaffoldingOf(snapshot: Snapshot): Promise<Scaffolding> {
  const path = findYaml(snapshot, "");
  const blueprint = path === undefined ? path : new ErrorCollector().attempt(() => readYamlBlueprint(snapshot, path));
  const guessed = blueprint ? undefined : [...KINDS.values()].find((kind) => kind.fits(snapshot));
  return (guessed ?? kindOf(blueprint ?? {})).scaffolding(snapshot);
}
