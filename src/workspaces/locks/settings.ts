/** Finds the settings that no longer apply to anything, once a lock has been walked. */
import type { Cut } from "./cut.ts";
import { DEPENDENCY_FIELDS, declares, fieldsAt, isFields, rangesIn, textOf, valueAt } from "./fields.ts";

export const PACKAGE_JSON = "package.json";
export const PNPM_SETTINGS = "pnpm-workspace.yaml";
export const YARN_SETTINGS = ".yarnrc.yml";

/** A file, and the keys that lead to a table or a list in it. */
export type Table = readonly [file: string, ...keys: string[]];

export function settingAt(cut: Cut, [file, ...keys]: Table): unknown {
  return valueAt(file === PACKAGE_JSON ? cut.root : cut.selection.settings, keys);
}

/** Marks the entries of a table that are not in use, or the whole table if none is. Returns the others. */
export function sift(cut: Cut, table: Table, isUsed: (key: string, value: unknown) => boolean): [string, unknown][] {
  const [file, ...keys] = table;
  const entries = Object.entries(fieldsAt(settingAt(cut, table)));
  const used = new Map(entries.filter(([key, value]) => isUsed(key, value)));
  if (used.size === 0 && entries.length > 0) cut.unusedSettings.push({ file, keys });
  else for (const [key] of entries) if (!used.has(key)) cut.unusedSettings.push({ file, keys: [...keys, key] });
  return [...used];
}

/** Takes packages that stay behind out of a list or a table of names. An empty list can mean more than none does. */
export function siftNames(cut: Cut, table: Table): void {
  const [file, ...keys] = table;
  const names = settingAt(cut, table);
  if (!Array.isArray(names)) return void sift(cut, table, (name) => !cut.isLeftBehind(name));
  for (const [index, name] of names.entries())
    if (cut.isLeftBehind(textOf(name))) cut.unusedSettings.push({ file, keys: [...keys, index] });
}

/** What the root says about deps that it no longer has. */
export function siftRootMeta(cut: Cut): void {
  siftNames(cut, [PACKAGE_JSON, "dependenciesMeta"]);
}

/** Whether the root's manifest has lost `name`, so that `siftRootMeta` takes it out. */
export function isDroppedMeta(cut: Cut, name: string): boolean {
  return cut.isLeftBehind(name) && !declares(cut.root, name);
}

/** The catalog that a range such as `catalog:react18` names. */
export function catalogOf(range: unknown): string | undefined {
  const text = textOf(range);
  return text.startsWith("catalog:") ? text.slice("catalog:".length).trim() || "default" : undefined;
}

export type CatalogUse = (catalog: string, name: string) => boolean;

/** The catalog entries that the kept packages refer to, or one of `others`, such as an override. */
export function catalogUse(cut: Cut, others: readonly (readonly [name: string, range: unknown])[] = []): CatalogUse {
  const declared = cut.selection.kept.flatMap(({ manifest }) =>
    DEPENDENCY_FIELDS.flatMap((field) => rangesIn(manifest, field)),
  );
  const used = new Set([...declared, ...others].map(([name, range]) => `${catalogOf(range)}\n${name}`));
  return (catalog, name) => used.has(`${catalog}\n${name}`);
}

/** `holder` is where the keys `catalog` and `catalogs` stand. */
export function siftCatalogs(cut: Cut, holder: Table, isUsed: CatalogUse): void {
  sift(cut, [...holder, "catalog"], (name) => isUsed("default", name));
  const catalogs = sift(
    cut,
    [...holder, "catalogs"],
    (catalog, entries) => isFields(entries) && Object.keys(entries).some((name) => isUsed(catalog, name)),
  );
  for (const [catalog] of catalogs) sift(cut, [...holder, "catalogs", catalog], (name) => isUsed(catalog, name));
}
