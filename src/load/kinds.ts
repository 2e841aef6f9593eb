import { MIX_KIND } from "../elixir/kind.ts";
import type { Kind } from "../kind/kind.ts";
import type { Blueprint } from "../project/model.ts";
import { configError } from "../support/problem.ts";
import { didYouMean } from "../support/suggest.ts";
import { WORKSPACES_KIND } from "../workspaces/kind.ts";

/** By the value of the key `kind`. The first is the default. */
export const KINDS: ReadonlyMap<string, Kind> = new Map([
  ["mix", MIX_KIND],
  ["workspaces", WORKSPACES_KIND],
]);

export function kindOf({ kind }: Pick<Partial<Blueprint>, "kind">): Kind {
  const found = kind ? KINDS.get(kind.name) : [...KINDS.values()][0];
  if (found) return found;
  throw configError(`unknown kind of project "${kind?.name}"`, {
    location: kind?.location,
    hint: didYouMean(kind?.name ?? "", KINDS.keys(), `The kinds are ${[...KINDS.keys()].join(" and ")}.`),
  });
}
