/**
 * Bun does not install from the lock's keys. It lays the packages out afresh, and a peer then takes the version that
 * is already there. A version that only peers hold can drop out that way, and Bun may then refuse the lock as changed.
 */
import { remember } from "../../../support/collections.ts";
import { splitSpec } from "../fields.ts";
import type { Kind } from "../graph.ts";
import { highestMeeting, meets } from "../ranges.ts";
import type { BunPlace } from "./read.ts";
import type { BunEdge, Layout } from "./walk.ts";

const ORDER: Record<Kind, number> = { dev: 1, optional: 2, prod: 3, peer: 4, "optional-peer": 4 };
/** Versions that need each other in turn would nest without end. */
const MOST_COPIES = 20;

/** Returns the root of the tree that Bun will make, if that lacks one of the layout's packages. */
export function relaid(layout: Layout): BunPlace | undefined {
  const ids = new Set([...layout.kept].map(({ id }) => id));
  const root = copyOf(layout.root, "", undefined);
  const queue = new Map([[root, { original: layout.root, ceiling: root }]]);
  const bind = peerBinder(layout);
  const workspaces = [...layout.root.children.values()].filter(
    (place) => layout.kept.has(place as BunPlace) && (place as BunPlace).id.startsWith(`${place.name}@workspace:`),
  ) as BunPlace[];
  const chosenByRoot = new Set(layout.edgesOf(layout.root).map(({ to }) => to.name));

  for (const [folder, { original, ceiling }] of queue) {
    if (queue.size > MOST_COPIES * layout.kept.size) return undefined;
    ids.delete(original.id);
    const edges = layout
      .edgesOf(original)
      .toSorted((a, b) => ORDER[a.kind] - ORDER[b.kind] || (a.to.name < b.to.name ? -1 : 1));
    const links = folder === root ? workspaces.map((to): BunEdge => ({ to, kind: "prod", range: "" })) : [];
    for (const edge of [...links, ...edges]) {
      const to = bind(edge);
      const isBundled = edge.to.details.bundled === true;
      const staysPut = isBundled || splitSpec(to.id)[1].startsWith("file:");
      const holder = staysPut ? folder : highestFree(folder, ceiling, edge, to, chosenByRoot);
      if (!holder) continue;
      const copy = copyOf(to, edge.to.name, holder);
      holder.children.set(copy.name, copy);
      queue.set(copy, { original: to, ceiling: isBundled ? holder : ceiling });
    }
  }
  return ids.size > 0 ? root : undefined;
}

function copyOf(place: BunPlace, name: string, parent: BunPlace | undefined): BunPlace {
  return { ...place, name, parent, key: parent?.key ? `${parent.key}/${name}` : name, children: new Map() };
}

/** The highest folder below any other version. There is none if a package that will do is already within reach. */
function highestFree(
  from: BunPlace,
  ceiling: BunPlace,
  { kind, range, to: { name } }: BunEdge,
  wanted: BunPlace,
  chosenByRoot: ReadonlySet<string>,
): BunPlace | undefined {
  let free: BunPlace | undefined;
  for (let folder = from; ; folder = folder.parent as BunPlace) {
    const there = folder.children.get(name) as BunPlace | undefined;
    if (there) {
      const suitsPeer = (): boolean =>
        meets(splitSpec(there.id)[1], range) || (!folder.parent && chosenByRoot.has(name));
      return there.id === wanted.id || (kind.endsWith("peer") && suitsPeer()) ? undefined : free;
    }
    free = folder;
    if (folder === ceiling || !folder.parent) return free;
  }
}

/** Since Bun 1.4, a required peer with a range takes the highest version in the lock that meets it. */
function peerBinder({ kept }: Layout): (edge: BunEdge) => BunPlace {
  const versions = new Map<string, Map<string, BunPlace>>();
  for (const place of kept) {
    const [name, version] = splitSpec(place.id);
    if (place.details.bundled !== true) remember(versions, name, () => new Map()).set(version, place);
  }
  return ({ to, kind, range }) => {
    const choices = kind === "peer" && range !== "*" ? versions.get(to.name) : undefined;
    if (!choices || choices.size < 2 || !/^\d/.test(splitSpec(to.id)[1])) return to;
    return choices.get(highestMeeting([...choices.keys()], range) ?? "") ?? to;
  };
}
