/** Gives each lib one name, however the configuration calls it. */
import type { Blueprint, Dependencies, Manifest, Reference } from "./model.ts";

export interface Rules {
  readonly blueprint: Blueprint;
  readonly manifests: ReadonlyMap<string, readonly Manifest[]>;
}

export function withoutAliases({ blueprint, manifests }: Rules, aliases: ReadonlyMap<string, string>): Rules {
  if (aliases.size === 0) return { blueprint, manifests };
  const named = (lib: Reference): Reference => ({ ...lib, name: aliases.get(lib.name) ?? lib.name });
  const withDeps = <Needs extends Dependencies>(needs: Needs): Needs => ({
    ...needs,
    libDeps: needs.libDeps.map(named),
  });
  return {
    blueprint: {
      ...blueprint,
      always: withDeps(blueprint.always),
      libs: blueprint.libs.map((rules) => withDeps({ ...rules, lib: named(rules.lib) })),
      profiles: new Map([...blueprint.profiles].map(([name, profile]) => [name, withDeps(profile)])),
    },
    manifests: new Map([...manifests].map(([app, layers]) => [app, layers.map(withDeps)])),
  };
}
