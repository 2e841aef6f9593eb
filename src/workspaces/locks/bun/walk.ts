import { type Cut, fromRoot, manifestPathOf } from "../cut.ts";
import { splitSpec } from "../fields.ts";
import type { Edge } from "../graph.ts";
import type { Member } from "../model.ts";
import { changedRange, keptPlaces, lookUp, needsOf } from "../tree.ts";
import { type BunLock, type BunPlace, workspaceFolderOf } from "./read.ts";

export interface BunEdge extends Edge<BunPlace> {
  readonly range: string;
}

/** The places that one app needs, with the deps of each. */
export interface Layout {
  readonly root: BunPlace;
  /** The places of the other workspace packages. */
  readonly links: readonly BunPlace[];
  readonly kept: ReadonlySet<BunPlace>;
  edgesOf(place: BunPlace): readonly BunEdge[];
}

export function walk(lock: BunLock, cut: Cut, root: BunPlace): Layout {
  const links = ([...root.children.values()] as BunPlace[]).filter((place) => cut.keeps(memberIn(cut, place)));
  const found = new Map<BunPlace, readonly BunEdge[]>();
  const kept = keptPlaces([root, ...links], (place) => {
    const edges = edgesOf(lock, cut, place);
    found.set(place, edges);
    return edges;
  });
  return { root, links, kept, edgesOf: (place) => found.get(place)?.filter(({ to }) => kept.has(to)) ?? [] };
}

/** The workspace package whose own place this is. An alias of one has no deps of its own. */
export function memberIn(cut: Cut, place: BunPlace): Member | undefined {
  if (place.key === "") return cut.memberAt("");
  const folder = workspaceFolderOf(place);
  return folder !== undefined && place.key === splitSpec(place.id)[0] ? cut.memberAt(folder) : undefined;
}

function edgesOf({ file, listed }: BunLock, cut: Cut, place: BunPlace): BunEdge[] {
  const member = memberIn(cut, place);
  if (!member && workspaceFolderOf(place) !== undefined) return [];
  const label = member ? manifestPathOf(member) : place.id;
  const offset = (member ? listed.get(member.folder)?.member : place.member)?.keyStart ?? 0;
  const edges: BunEdge[] = [];
  for (const [name, { kind, range }] of needsOf(member?.manifest ?? place.details, true)) {
    const to = lookUp(place, name);
    if (!to && (kind === "prod" || kind === "dev")) throw file.lacks(`${name}@${range}`, label, offset);
    if (!to) continue;
    const path = kind === "optional-peer" ? undefined : pathOf(to, member, range);
    if (path === undefined || cut.keepPath(path, label, () => offset)) edges.push({ to, kind, range });
  }
  const versionOf = (name: string): string => splitSpec(lookUp(place, name)?.id ?? "")[1];
  const changed = member && changedRange(cut, member, listed.get(member.folder)?.entry ?? {}, versionOf);
  if (changed) throw file.lacks(changed, label, offset);
  return edges;
}

/** The path of a folder starts at the root, and that of a tarball at the package that names it. */
function pathOf(to: BunPlace, from: Member | undefined, range: string): string | undefined {
  const [, source] = splitSpec(to.id);
  if (source.startsWith("file:")) return fromRoot("", source.slice("file:".length));
  if (/^[^:]*\.(?:tgz|tar|tar\.gz)$/.test(source))
    return fromRoot(from && range.endsWith(source) ? from.folder : "", source);
  return workspaceFolderOf(to);
}
