/** Yarn 2 and later. `--immutable` accepts only the very text that Yarn would write. */
import type { Edit } from "../../../support/edits.ts";
import type { Cut, Pruner } from "../cut.ts";
import { splitSpec } from "../fields.ts";
import type { LockFile } from "../lock-file.ts";
import { siftOverrides } from "../overrides.ts";
import {
  catalogUse,
  isDroppedMeta,
  PACKAGE_JSON,
  sift,
  siftCatalogs,
  siftRootMeta,
  YARN_SETTINGS,
} from "../settings.ts";
import { BlockText } from "../syntax/blocks.ts";
import { DescriptorIndex } from "./berry-descriptors.ts";
import { type BerryLock, BerryWalk, declaredBy, pathsOf, resolutionOf, workspaceFolderOf } from "./berry-walk.ts";
import { type Descriptor, entryEdits, entryOf, type Headers, reachAmong } from "./entries.ts";

const [OLDEST_VERSION, NEWEST_VERSION] = [4, 10];
const LONGEST_PLAIN_KEY = 1024;

export function pruneBerry(file: LockFile): Pruner {
  const yaml = new BlockText(file, "yaml");
  const metadata = yaml.find(yaml.top, "__metadata");
  const version = yaml.valueOf(yaml.find(metadata, "version"));
  if (!(Number(version) >= OLDEST_VERSION && Number(version) <= NEWEST_VERSION)) {
    const cure = "run `yarn install` with Yarn 2, 3 or 4, and commit the lock.";
    throw file.unknownVersion(version, `${OLDEST_VERSION} to ${NEWEST_VERSION}`, cure);
  }
  const entries = [...yaml.childrenOf(yaml.top).values()]
    .filter((block) => block !== metadata)
    .map((block) => entryOf(block, block.key.split(/, ?/), (written) => written));
  const descriptors = entries.flatMap((entry) => entry.descriptors);
  const workspaces = new Map<string, Descriptor>();
  for (const descriptor of descriptors.filter(({ range }) => range.startsWith("workspace:"))) {
    const locator = resolutionOf(yaml, descriptor.entry);
    if (locator === descriptor.written) workspaces.set(workspaceFolderOf(locator) ?? "", descriptor);
  }
  const patches = descriptors.filter(({ range }) => range.startsWith("patch:")).flatMap(pathsOf);
  const lock: BerryLock = { yaml, workspaces, index: new DescriptorIndex(entries) };
  const reach = reachAmong(entries);

  return (cut) => {
    const { used, catalogued } = new BerryWalk(lock, cut);
    for (const patch of patches) cut.patches.add(patch);
    const resolutions = siftOverrides(cut, [PACKAGE_JSON, "resolutions"]);
    siftCatalogs(cut, [YARN_SETTINGS], catalogUse(cut, [...resolutions, ...catalogued]));
    sift(cut, [YARN_SETTINGS, "packageExtensions"], (selector) => cut.has(splitSpec(selector)[0]));
    siftRootMeta(cut);
    return {
      edits: entryEdits(yaml, entries, used, headersOf(yaml), workspaceEdits(lock, cut)),
      reach: (_folder, name) => reach(cut, name),
    };
  };
}

function headersOf({ lineEnd }: BlockText): Headers {
  const rank = (descriptors: readonly Descriptor[]): string => descriptors.map(({ written }) => written).join(", ");
  return {
    rank,
    write(descriptors): string {
      const key = rank(descriptors);
      const written = /^@|[,:#[\]{}]/.test(key) ? JSON.stringify(key) : key;
      return written.length > LONGEST_PLAIN_KEY ? `? ${written}${lineEnd}:` : `${written}:`;
    },
  };
}

/** A workspace package's entry repeats its deps. Takes out those that its manifest no longer has. */
function workspaceEdits({ yaml, workspaces }: BerryLock, cut: Cut): Edit[] {
  return cut.selection.kept.flatMap((member) => {
    const declared = declaredBy(member);
    return yaml.keepOnlyInner(workspaces.get(member.folder)?.entry.block, ({ key }) => {
      if (key === "dependencies") return (line) => declared.has(line.key);
      return key === "dependenciesMeta" && member.folder === "" ? (line) => !isDroppedMeta(cut, line.key) : undefined;
    });
  });
}
