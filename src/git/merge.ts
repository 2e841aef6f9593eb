import { unique } from "../support/collections.ts";
import { parentsOf } from "../support/paths.ts";
import { MODE } from "./blob.ts";
import { changedPaths, type Entry, filterListing, type Listing, sameEntry, splitNames } from "./listing.ts";
import type { ShallowClone } from "./shallow-clone.ts";

export interface Merge {
  /** Where there is a conflict, it has our side. */
  readonly files: Listing;
  /** Sorted. */
  readonly conflicts: readonly string[];
}

export interface Sides {
  readonly base: Listing;
  readonly ours: Listing;
  readonly theirs: Listing;
}

const THROWAWAY = "author - <-> 0 +0000\ncommitter - <-> 0 +0000\n\n";

/**
 * A three-way merge from any base. Ids settle most paths. Only those that both sides changed go to git,
 * and only their contents are fetched. No rename is looked for among the `bulky` paths.
 */
export async function mergeListings(
  clone: ShallowClone,
  sides: Sides,
  bulky: (path: string) => boolean,
): Promise<Merge> {
  const { base, ours, theirs } = sides;
  const files = new Map(ours);
  const contested: string[] = [];
  for (const path of changedPaths(base, theirs)) {
    if (sameEntry(ours.get(path), base.get(path))) put(files, path, theirs.get(path));
    else if (!sameEntry(ours.get(path), theirs.get(path))) contested.push(path);
  }

  const conflicts = contested.filter((path) => !base.has(path));
  const changedTwice = contested.filter((path) => base.has(path));
  if (changedTwice.length > 0) {
    const newNames = [ours, theirs]
      .filter((side) => changedTwice.some((path) => !side.has(path)))
      .flatMap((side) => [...side.keys()].filter((path) => !base.has(path) && !bulky(path)));
    const paths = new Set([...changedTwice, ...newNames]);
    const merged = await mergeContents(clone, sides, paths);
    for (const path of paths) put(files, path, (merged.conflicts.includes(path) ? ours : merged.files).get(path));
    conflicts.push(...merged.conflicts);
  }

  // One side has a file where the other has a folder.
  for (const path of [...files.keys()]) {
    const inTheWay = parentsOf(path).find((folder) => files.has(folder));
    if (inTheWay === undefined) continue;
    conflicts.push(inTheWay);
    files.delete(ours.has(inTheWay) ? path : inTheWay);
  }
  return { files, conflicts: unique(conflicts).sort() };
}

async function mergeContents(
  { scratch, remote }: ShallowClone,
  sides: Sides,
  paths: ReadonlySet<string>,
): Promise<Merge> {
  const entries: Entry[] = [];
  // Commits of our own making give merge-tree its base, which git 2.38 cannot be told.
  const commit = (side: Listing, parent?: string): string => {
    const part = filterListing(side, (path) => paths.has(path));
    for (const entry of part.values()) if (entry.mode !== MODE.submodule) entries.push(entry);
    return scratch.addCommit(
      Buffer.from(`tree ${scratch.addTree(part)}\n${parent ? `parent ${parent}\n` : ""}${THROWAWAY}`),
    );
  };
  const base = commit(sides.base);
  const heads = [commit(sides.ours, base), commit(sides.theirs, base)];
  await scratch.write();
  const ids = unique(entries.map(({ id }) => id));
  const isHere = await Promise.all(ids.map((id) => scratch.objects.has(id)));
  await remote.fetchBlobs(ids.filter((_, index) => !isHere[index]));

  const args = ["merge-tree", "--write-tree", "--name-only", "--no-messages", "-z", ...heads];
  const [tree = "", ...conflicts] = splitNames(await scratch.git(args, { tolerates: 1 }));
  // git moves a file that is in the way to `<path>~<commit>`.
  return { files: await scratch.listing(tree), conflicts: conflicts.map((path) => path.replace(/~[0-9a-f]{40}$/, "")) };
}

function put(files: Map<string, Entry>, path: string, entry: Entry | undefined): void {
  if (entry) files.set(path, entry);
  else files.delete(path);
}
