import type { Edit } from "../../../support/edits.ts";
import { type Cut, fromRoot, manifestPathOf, type Pruner } from "../cut.ts";
import { splitSpec, textOf } from "../fields.ts";
import type { Edge } from "../graph.ts";
import type { LockFile } from "../lock-file.ts";
import { manifestEdits } from "../manifest-edits.ts";
import type { Member } from "../model.ts";
import { isOverrideUsed, siftOverrides } from "../overrides.ts";
import { catalogUse, PACKAGE_JSON, sift, siftCatalogs, siftNames } from "../settings.ts";
import type { JsonMember } from "../syntax/json.ts";
import { keptPlaces, lookUp, needsOf, reachIn } from "../tree.ts";
import { type BunLock, type BunPlace, readBunLock, workspaceFolderOf } from "./read.ts";

export function pruneBun(file: LockFile): Pruner {
  const lock = readBunLock(file);
  const { json, places, workspaces } = lock;
  const listed = json.find(undefined, "workspaces");

  return (cut) => {
    const own = new Map<BunPlace, Member>();
    const edits: Edit[][] = [];
    for (const member of cut.selection.kept) {
      const [place, entry] = [workspaces.get(member.folder), listed && json.find(listed, member.folder)];
      if (!place || !entry)
        throw file.stale(`the lock has no entry for the workspace package of ${manifestPathOf(member)}`, 0);
      own.set(place, member);
      edits.push(manifestEdits(json, entry, member.manifest));
    }
    const kept = keptPlaces(cut, [...own.keys()], (place) => edgesOf(lock, cut, place, own.get(place)));
    edits.push(json.keepOnly(listed, ({ key }) => cut.keeps(cut.memberAt(key))));
    const section = json.find(undefined, "packages");
    if (section) edits.push(json.keepOnly(section, ({ key }) => kept.has(places.get(key) as BunPlace)));
    return {
      edits: [...edits.flat(), ...settingEdits(lock, cut, kept)],
      reach: (folder, name) => reachIn(kept, workspaces.get(folder), name),
    };
  };
}

function edgesOf({ file }: BunLock, cut: Cut, place: BunPlace, member: Member | undefined): Edge<BunPlace>[] {
  const label = member ? manifestPathOf(member) : place.id;
  const offset = place.member?.keyStart ?? 0;
  if (!member && workspaceFolderOf(place) !== undefined) return [];
  if (!member) cut.keepPackage(...splitSpec(place.id));
  const edges: Edge<BunPlace>[] = [];
  for (const [name, { kind, range }] of needsOf(member?.manifest ?? place.details, true)) {
    const to = lookUp(place, name);
    if (!to && (kind === "prod" || kind === "dev")) throw file.lacks(`${name}@${range}`, label, offset);
    if (!to) continue;
    const path = /^(?:workspace:|file:|(?=\.\.?\/))(.+)/.exec(splitSpec(to.id)[1])?.[1];
    if (kind === "optional-peer" || path === undefined || cut.keepPath(fromRoot("", path), label, () => offset))
      edges.push({ to, kind });
  }
  return edges;
}

/** The lock repeats the root's overrides, patches, catalogs and trusted packages. */
function settingEdits({ json }: BunLock, cut: Cut, kept: ReadonlySet<BunPlace>): Edit[] {
  const ids = new Set([...kept].map(({ id }) => id));
  const overrides = ["overrides", "resolutions"].flatMap((key) => siftOverrides(cut, [PACKAGE_JSON, key]));
  const isInCatalog = catalogUse(cut, overrides);
  siftCatalogs(cut, [PACKAGE_JSON], isInCatalog);
  siftCatalogs(cut, [PACKAGE_JSON, "workspaces"], isInCatalog);
  siftNames(cut, [PACKAGE_JSON, "trustedDependencies"]);
  sift(cut, [PACKAGE_JSON, "patchedDependencies"], (id, path) => {
    (ids.has(id) ? cut.neededPaths : cut.patches).add(fromRoot("", textOf(path)));
    return ids.has(id);
  });

  const isCatalogUsed = (catalog: JsonMember): boolean =>
    json.membersOf(catalog).some(({ key }) => isInCatalog(catalog.key, key));
  const tests = new Map<string, (entry: JsonMember) => boolean>([
    ["overrides", ({ key }) => isOverrideUsed(cut, key, undefined)],
    ["patchedDependencies", ({ key }) => ids.has(key)],
    ["trustedDependencies", ({ key }) => cut.uses(key)],
    ["catalog", ({ key }) => isInCatalog("default", key)],
    ["catalogs", isCatalogUsed],
  ]);
  const catalogs = json.find(undefined, "catalogs");
  return [
    ...json.keepOnlyInner(undefined, (section, entry) => tests.get(section.key)?.(entry) ?? true),
    ...(catalogs ? json.membersOf(catalogs) : [])
      .filter(isCatalogUsed)
      .flatMap((catalog) => json.keepOnly(catalog, ({ key }) => isInCatalog(catalog.key, key))),
  ];
}
