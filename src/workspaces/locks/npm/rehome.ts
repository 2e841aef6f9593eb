/** A workspace package inside another's folder imports from that one's `node_modules`, which may not stay. */
import type { Edit } from "../../../support/edits.ts";
import { closure } from "../graph.ts";
import { type NpmLock, type NpmPlace, offsetOf } from "./read.ts";
import type { Graph } from "./walk.ts";

/** Moves such entries into the `node_modules` of the package that uses them, where Node finds the same versions. */
export function rehomingEdits({ file }: NpmLock, graph: Graph & { readonly kept: ReadonlySet<NpmPlace> }): Edit[] {
  const { kept, edgesOf } = graph;
  const orphans = new Set([...kept].filter((place) => place.isInstalled && isGoneFolder(place.parent as NpmPlace)));
  function isGoneFolder(place: NpmPlace): boolean {
    return !place.isInstalled && place.member !== undefined && !kept.has(place);
  }
  if (orphans.size === 0) return [];

  const homes = new Map<NpmPlace, NpmPlace>();
  for (const home of [...kept].filter(
    (place) => !place.isInstalled && isGoneFolder((place.parent ?? place) as NpmPlace),
  )) {
    const inside = [...kept].filter((place) => place === home || place.key.startsWith(`${home.key}/`));
    const reached = closure(inside, (place) => edgesOf(place).flatMap(({ to }) => (to.isInstalled ? to : [])));
    for (const orphan of [...reached].filter((place) => orphans.has(place))) {
      const rival = home.children.get(orphan.name) as NpmPlace | undefined;
      if (homes.has(orphan) || (rival && kept.has(rival))) {
        throw file.refuse(
          `${home.key} uses a package that is installed in ${orphan.parent?.key}, which this app leaves behind`,
          offsetOf(orphan),
          `add the package in ${orphan.parent?.key} to the app's dependencies, or move ${home.key} out of its folder.`,
        );
      }
      homes.set(orphan, home);
    }
  }
  return [...homes].flatMap(([orphan, home]) =>
    [...closure([orphan], (place) => place.children.values() as Iterable<NpmPlace>)].flatMap((place) => {
      if (!place.member || !kept.has(place)) return [];
      const start = place.member.keyStart + 1;
      return [{ start, end: start + (orphan.parent?.key.length ?? 0), text: home.key }];
    }),
  );
}
