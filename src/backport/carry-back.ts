/**
 * From a target's changes to a patched Base Project. The changes are first merged onto today's ejection, so only
 * today's rules are ever asked where a line came from and what a target may touch.
 */
import type { EjectedApp } from "../eject/eject-app.ts";
import { unique } from "../support/collections.ts";
import { type Amendment, isLeft, type Left } from "./amendment.ts";
import { placeArrivals } from "./arrivals.ts";
import { fileChanges, type TargetChanges } from "./file-changes.ts";
import { Speller } from "./names/speller.ts";
import { Planner } from "./planner.ts";
import { type Proven, sift } from "./proof.ts";

export interface Backport extends Proven {
  /** The paths in the app of which something was carried. */
  readonly carried: readonly string[];
  /** In the order of the paths. */
  readonly left: readonly Left[];
}

export async function carryBack(ejected: EjectedApp, target: TargetChanges): Promise<Backport> {
  const changes = fileChanges(target, ejected.files);
  const speller = new Speller(ejected);
  const arrivals = await placeArrivals(ejected, speller, changes);
  const planner = new Planner(ejected, speller, arrivals, target.beforeCommands);
  const planned = changes.flatMap((change) => planner.plan(change));
  const { carried, left, ...proven } = await sift(
    ejected,
    planned.filter((one): one is Amendment => !isLeft(one)),
  );
  return {
    ...proven,
    carried: unique(carried.map(({ path }) => path)).sort(),
    left: inOrder([...planned.filter(isLeft), ...left]),
  };
}

/** A reason that holds for a whole file is given once. */
function inOrder(left: readonly Left[]): Left[] {
  const sorted = left.toSorted(
    (a, b) => Number(a.path > b.path) - Number(a.path < b.path) || (a.line ?? 0) - (b.line ?? 0),
  );
  return sorted
    .filter(({ path, reason }, index) => path !== sorted[index - 1]?.path || reason !== sorted[index - 1]?.reason)
    .map(({ path, line, reason }) => ({ path, line, reason }));
}
