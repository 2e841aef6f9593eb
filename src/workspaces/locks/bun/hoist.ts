/**
 * Bun does not install from the lock's keys. It lays the packages out afresh, and a peer then takes the version that
 * is already there. A version that only peers hold can drop out that way. If one of its deps is then left to an
 * optional peer alone, Bun refuses the lock as changed, so we must write the layout that it would.
 */
import { remember } from "../../../support/collections.ts";
import { splitSpec } from "../fields.ts";
import { type Kind, reachedWithout } from "../graph.ts";
import { highestMeeting, meets } from "../ranges.ts";
import type { BunPlace } from "./read.ts";
import type { BunEdge, Layout } from "./walk.ts";

const ORDER: Record<Kind, number> = { dev: 1, optional: 2, prod: 3, peer: 4, "optional-peer": 4 };
/** Versions that need each other in turn would nest without end. */
const MOST_COPIES = 20;

/** Returns the layout itself if Bun accepts it. `walkFrom` finds what is needed of another tree. */
export function settled(original: Layout, walkFrom: (root: BunPlace) => Layout): Layout {
  // Each round loses a package, so this ends.
  for (let layout = original; ; ) {
    const folders = hasContestedPeer(layout) ? hoisted(layout) : [];
    const placed = idsOf(folders);
    if (!folders[0] || placed.size === idsOf(layout.kept).size) return layout;
    const next = walkFrom(folders[0]);
    if (idsOf(next.kept).size === placed.size) return layout;
    layout = next;
  }
}

export function idsOf(places: Iterable<BunPlace>): Set<string> {
  return new Set([...places].map(({ id }) => id));
}

/** The folders of the tree that Bun makes, from the root down. */
function hoisted(layout: Layout): BunPlace[] {
  const root = copyOf(layout.root, "", undefined);
  const queue = new Map([[root, { original: layout.root, ceiling: root }]]);
  const bind = peerBinder(layout);
  const chosenByRoot = new Set(layout.edgesOf(layout.root).map(({ to }) => to.name));

  for (const [folder, { original, ceiling }] of queue) {
    if (queue.size > MOST_COPIES * layout.kept.size) return [];
    const edges = layout
      .edgesOf(original)
      .toSorted((a, b) => ORDER[a.kind] - ORDER[b.kind] || (a.to.name < b.to.name ? -1 : 1));
    const links = folder === root ? layout.links.map((to): BunEdge => ({ to, kind: "prod", range: "" })) : [];
    for (const edge of [...links, ...edges]) {
      const to = bind(edge);
      const isBundled = edge.to.details.bundled === true;
      const staysPut = isBundled || splitSpec(to.id)[1].startsWith("file:");
      const holder = staysPut ? folder : holderOf(folder, ceiling, edge, to, chosenByRoot);
      if (!holder) continue;
      const copy = copyOf(to, edge.to.name, holder);
      holder.children.set(copy.name, copy);
      queue.set(copy, { original: to, ceiling: isBundled ? holder : ceiling });
    }
  }
  return [...queue.keys()];
}

/** Only a version that peers alone hold, and that has a rival, can be lost. */
function hasContestedPeer({ root, links, kept, edgesOf }: Layout): boolean {
  const held = idsOf(reachedWithout([root, ...links], edgesOf, "peer", "optional-peer"));
  const ids = [...idsOf(kept)];
  const loose = new Map(ids.filter((id) => !held.has(id)).map((id) => [splitSpec(id)[0], id]));
  return ids.some((id) => (loose.get(splitSpec(id)[0]) ?? id) !== id);
}

function copyOf({ id, member, details }: BunPlace, name: string, parent: BunPlace | undefined): BunPlace {
  const key = parent?.key ? `${parent.key}/${name}` : name;
  return { key, name, id, member, details, parent, children: new Map() };
}

/** The top folder, or `from` itself if another version is in the way. There is none if one that will do is in reach. */
function holderOf(
  from: BunPlace,
  ceiling: BunPlace,
  { kind, range, to: { name } }: BunEdge,
  wanted: BunPlace,
  chosenByRoot: ReadonlySet<string>,
): BunPlace | undefined {
  for (let folder = from; ; folder = folder.parent as BunPlace) {
    const there = folder.children.get(name) as BunPlace | undefined;
    if (there) {
      const suitsPeer = (): boolean =>
        meets(splitSpec(there.id)[1], range) || (!folder.parent && chosenByRoot.has(name));
      return there.id === wanted.id || (kind.endsWith("peer") && suitsPeer()) ? undefined : from;
    }
    if (folder === ceiling || !folder.parent) return folder;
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
