import { type Listing, sameListing } from "../git/listing.ts";
import { type Merge, mergeListings, type Sides } from "../git/merge.ts";
import type { Workbench } from "./workbench.ts";

export function merge({ clone, desired }: Workbench, sides: Sides): Promise<Merge> {
  return mergeListings(clone, sides, desired.isPreserved);
}

/** What git's own merge of two commits gives. */
export async function mergeCommits(bench: Workbench, ours: string, theirs: string): Promise<Merge> {
  const { clone } = bench;
  const [common] = clone.graph.mergeBases(ours, theirs);
  return merge(bench, {
    base: await clone.files(common),
    ours: await clone.files(ours),
    theirs: await clone.files(theirs),
  });
}

/** Whether the merge button gives `goal` for a branch with `files` that left the base at `fork`. */
export async function mergesTo(
  bench: Workbench,
  goal: Listing,
  files: Listing,
  fork: string | undefined,
  base: Listing,
): Promise<boolean> {
  if (fork === undefined) return false;
  const sides = { base: await bench.clone.files(fork), ours: files, theirs: base };
  if (mayBeRenamedAndDeleted(sides)) return false;
  const merged = await merge(bench, sides);
  return merged.conflicts.length === 0 && sameListing(merged.files, goal);
}

/** A file that is gone on both sides is a conflict to git if it takes a new file on one of them for its new name. */
function mayBeRenamedAndDeleted({ base, ours, theirs }: Sides): boolean {
  if (![...base.keys()].some((path) => !ours.has(path) && !theirs.has(path))) return false;
  return [...ours.keys(), ...theirs.keys()].some((path) => !base.has(path) && ours.has(path) !== theirs.has(path));
}
