/** pnpm refuses a frozen installation unless the lock's copy of its settings matches them, so both are cut alike. */
import { type Cut, fromRoot, nameOf } from "../cut.ts";
import { declares, fieldsAt, splitSpec, textOf } from "../fields.ts";
import { isOverrideUsed, overriddenName, siftOverrides } from "../overrides.ts";
import {
  catalogOf,
  catalogUse,
  PACKAGE_JSON,
  PNPM_SETTINGS,
  settingAt,
  sift,
  siftCatalogs,
  siftNames,
  siftRootMeta,
  type Table,
} from "../settings.ts";
import type { Block } from "../syntax/blocks.ts";
import { IMPORTER_FIELDS, identify, type PnpmLock } from "./read.ts";
import type { Hooks, PnpmWalk } from "./walk.ts";

/** The lock repeats these lists of names. */
export const REPEATED_LISTS = ["onlyBuiltDependencies", "neverBuiltDependencies", "ignoredOptionalDependencies"];
const OTHER_LISTS = ["ignoredBuiltDependencies", "allowBuilds", "minimumReleaseAgeExclude", "publicHoistPattern"];

/** The two places where a setting may stand. */
export function tablesOf(key: string): Table[] {
  return [
    [PACKAGE_JSON, "pnpm", key],
    [PNPM_SETTINGS, key],
  ];
}

export function hooksOf({ yaml }: PnpmLock, cut: Cut): Hooks {
  const keysOf = (key: string): string[] => [...yaml.childrenOf(yaml.find(yaml.top, key)).keys()];
  const changed = new Set([...keysOf("overrides").map(overriddenName), ...keysOf("ignoredOptionalDependencies")]);
  const extensions = tablesOf("packageExtensions").flatMap((table) => Object.entries(fieldsAt(settingAt(cut, table))));
  // A .pnpmfile.cjs may do anything to a manifest.
  const hasHookFile = yaml.find(yaml.top, "pnpmfileChecksum") !== undefined;
  return {
    changes: (name) => hasHookFile || changed.has(name),
    adds: (member, name) =>
      (hasHookFile && !cut.isLeftBehind(name)) ||
      extensions.some(([key, added]) => splitSpec(key)[0] === nameOf(member) && declares(fieldsAt(added), name)),
  };
}

/** Marks the settings that go, and returns for each section of the lock which of its keys stay. */
export function siftSettings(lock: PnpmLock, cut: Cut, walk: PnpmWalk): Map<string, (entry: Block) => boolean> {
  const overrideTables: Table[] = [...tablesOf("overrides"), [PACKAGE_JSON, "resolutions"]];
  const overrides = overrideTables.flatMap((table) => siftOverrides(cut, table));
  siftCatalogs(cut, [PNPM_SETTINGS], catalogUse(cut, [...overrides, ...specifiersOf(lock, walk)]));
  for (const table of [...REPEATED_LISTS, ...OTHER_LISTS].flatMap(tablesOf)) siftNames(cut, table);
  siftRootMeta(cut);

  const isPatchUsed = patchUse(lock, cut, walk);
  for (const table of tablesOf("patchedDependencies")) {
    sift(cut, table, (key, path) => {
      (isPatchUsed(key) ? cut.neededPaths : cut.patches).add(fromRoot("", textOf(path)));
      return isPatchUsed(key);
    });
  }
  return new Map<string, (entry: Block) => boolean>([
    ["overrides", (entry) => isOverrideUsed(cut, entry.key, lock.yaml.valueOf(entry))],
    ["patchedDependencies", ({ key }) => isPatchUsed(key)],
    ...REPEATED_LISTS.map((list) => [list, ({ key }: Block) => !cut.isLeftBehind(key)] as const),
  ]);
}

/** The ranges that the lock's importers keep, which overrides and extensions may have changed. */
export function specifiersOf({ yaml }: PnpmLock, { importers, dropped }: PnpmWalk): [name: string, range: string][] {
  return [...importers.keys()]
    .flatMap((importer) => [...IMPORTER_FIELDS.keys()].map((field) => yaml.find(importer, field)))
    .flatMap((field) => [...yaml.childrenOf(field).values()])
    .filter((line) => !dropped.has(line))
    .map((line): [string, string] => [line.key, yaml.valueOf(yaml.find(line, "specifier"))])
    .filter(([, range]) => catalogOf(range) !== undefined);
}

/** A patched package has the patch's hash in its key. */
function patchUse(lock: PnpmLock, cut: Cut, { kept }: PnpmWalk): (key: string) => boolean {
  const { yaml } = lock;
  const patches = yaml.childrenOf(yaml.find(yaml.top, "patchedDependencies"));
  const patched = [...kept]
    .filter(({ key }) => key.includes("(patch_hash="))
    .map((snapshot) => ({ ...identify(lock, snapshot), key: snapshot.key }));
  return (key) => {
    const [name, range] = splitSpec(key);
    const patch = patches.get(key);
    if (!patch) return cut.has(name);
    // pnpm 11 gives the hash alone, and earlier versions give it beside the path.
    const written = yaml.valueOf(patch);
    const hash = /\bhash: *["']?(\w+)/.exec(written)?.[1] ?? written;
    const isExact = /^\d+\.\d+\.\d+(?:-\S+)?$/.test(range);
    return patched.some(
      (snapshot) =>
        snapshot.name === name &&
        (!isExact || snapshot.version === range) &&
        snapshot.key.includes(`(patch_hash=${hash})`),
    );
  };
}
