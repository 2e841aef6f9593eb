import type { Edit } from "../../../support/edits.ts";
import type { Cut, Pruner } from "../cut.ts";
import { splitSpec } from "../fields.ts";
import type { LockFile } from "../lock-file.ts";
import { catalogUse, isDroppedMeta } from "../settings.ts";
import type { Block } from "../syntax/blocks.ts";
import { siftExtensions } from "./extensions.ts";
import { flagEdits } from "./flags.ts";
import { bareKey, IMPORTER_FIELDS, type PnpmLock, readPnpmLock } from "./read.ts";
import { hooksOf, siftSettings, specifiersOf, tablesOf } from "./settings.ts";
import { type PnpmWalk, PnpmWalker } from "./walk.ts";

export function prunePnpm(file: LockFile): Pruner {
  const lock = readPnpmLock(file);
  const walker = new PnpmWalker(lock);
  let names: ReadonlySet<string> | undefined;

  return (cut) => {
    const walk = walker.walk(cut, hooksOf(lock, cut));
    const importerEdits = [...walk.importers].flatMap(([importer, { folder }]) =>
      lock.yaml.keepOnlyInner(importer, ({ key }) => {
        if (key === "dependenciesMeta") return (meta) => folder !== "" || !isDroppedMeta(cut, meta.key);
        return [...IMPORTER_FIELDS.keys()].some((field) => field === key)
          ? (line) => !walk.dropped.has(line)
          : undefined;
      }),
    );
    return {
      edits: [...sectionEdits(lock, cut, walk), ...importerEdits, ...flagEdits(lock, walk)],
      reach: (_folder, name) => {
        names ??= new Set([...lock.packages.keys()].map((key) => splitSpec(key.replace(/^\//, ""))[0]));
        return cut.reachAmong(names, name);
      },
    };
  };
}

function sectionEdits(lock: PnpmLock, cut: Cut, walk: PnpmWalk): Edit[] {
  const { yaml, version } = lock;
  const downloaded = new Set([...walk.kept].map(({ key }) => bareKey(key)));
  const isDownloaded = ({ key }: Block): boolean => downloaded.has(key);
  const isKept = (block: Block): boolean => walk.kept.has(block);
  const tests = new Map([
    ...siftSettings(lock, cut, walk),
    ["importers", isKept],
    ["packages", version === 9 ? isDownloaded : isKept],
    ["snapshots", isKept],
    ["time", isDownloaded],
  ]);

  const isInCatalog = catalogUse(cut, specifiersOf(lock, walk));
  const catalogs = yaml.find(yaml.top, "catalogs");
  const isCatalogUsed = (catalog: Block): boolean =>
    [...yaml.childrenOf(catalog).keys()].some((name) => isInCatalog(catalog.key, name));
  tests.set("catalogs", isCatalogUsed);
  const catalogEdits = [...yaml.childrenOf(catalogs).values()]
    .filter(isCatalogUsed)
    .flatMap((catalog) => yaml.keepOnly(catalog, ({ key }) => isInCatalog(catalog.key, key)));

  const line = yaml.find(yaml.top, "packageExtensionsChecksum");
  const old = yaml.valueOf(line);
  const checksum = siftExtensions(cut, tablesOf("packageExtensions"), old);
  const checksumEdits =
    line && checksum && checksum !== old
      ? [{ start: line.valueStart, end: line.end, text: ` ${checksum}${yaml.lineEnd}` }]
      : [];
  const gone = line && !checksum ? [line] : [];
  return [...yaml.keepOnlyInner(yaml.top, ({ key }) => tests.get(key), gone), ...catalogEdits, ...checksumEdits];
}
