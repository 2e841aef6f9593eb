/** The lock repeats the root's overrides, patches, catalogs and trusted packages, so both are cut alike. */
import type { Edit } from "../../../support/edits.ts";
import { type Cut, fromRoot } from "../cut.ts";
import { textOf } from "../fields.ts";
import { isOverrideUsed, siftOverrides } from "../overrides.ts";
import { catalogUse, PACKAGE_JSON, sift, siftCatalogs, siftNames } from "../settings.ts";
import type { JsonMember } from "../syntax/json.ts";
import type { BunLock } from "./read.ts";

/** `ids` are the packages that remain, as `name@version`. */
export function settingEdits({ json, overrides }: BunLock, cut: Cut, ids: ReadonlySet<string>): Edit[] {
  const forced = ["overrides", "resolutions"].flatMap((key) => siftOverrides(cut, [PACKAGE_JSON, key]));
  const isInCatalog = catalogUse(cut, forced);
  siftCatalogs(cut, [PACKAGE_JSON], isInCatalog);
  siftCatalogs(cut, [PACKAGE_JSON, "workspaces"], isInCatalog);
  siftNames(cut, [PACKAGE_JSON, "trustedDependencies"]);
  sift(cut, [PACKAGE_JSON, "patchedDependencies"], (id, path) => {
    (ids.has(id) ? cut.neededPaths : cut.patches).add(fromRoot("", textOf(path)));
    return ids.has(id);
  });

  type Test = (entry: JsonMember) => boolean;
  const innerTests = new Map<string, (outer: JsonMember) => Test>([
    ["catalogs", (catalog) => (entry) => isInCatalog(catalog.key, entry.key)],
    ["overrides", () => (entry) => isOverrideUsed(cut, entry.key, undefined)],
  ]);
  const tests = new Map<string, Test>([
    ["overrides", ({ key }) => isOverrideUsed(cut, key, overrides[key])],
    ["patchedDependencies", ({ key }) => ids.has(key)],
    ["trustedDependencies", ({ key }) => cut.uses(key)],
    ["catalog", ({ key }) => isInCatalog("default", key)],
    ["catalogs", (catalog) => json.membersOf(catalog).some(({ key }) => isInCatalog(catalog.key, key))],
  ]);
  const stays = (section: JsonMember, entry: JsonMember): boolean => tests.get(section.key)?.(entry) ?? true;
  const innerEdits = [...innerTests].flatMap(([key, testOf]) => {
    const section = json.find(undefined, key);
    const entries = section ? json.membersOf(section).filter((entry) => stays(section, entry)) : [];
    return entries.flatMap((entry) => json.keepOnly(entry, testOf(entry)));
  });
  return [...json.keepOnlyInner(undefined, stays), ...innerEdits];
}
