/** Differences between lists of lines or words, and how two sets of them go together. */
import { diffArrays } from "diff";

/** Puts `added` in place of the items from `start` up to `end`. */
export interface Hunk {
  readonly start: number;
  readonly end: number;
  readonly added: readonly string[];
}

export interface RebasedHunk {
  readonly hunk: Hunk;
  /** `present`: the other side has made the same change. */
  readonly state: "applies" | "present" | "conflict";
  /** How far the other side's changes have moved its place. */
  readonly shift: number;
}

/** A diff takes time in the square of this. Past it, all between the shared ends is one hunk. */
const MOST_CHANGED_ITEMS = 3000;

export function hunksBetween(
  before: readonly string[],
  after: readonly string[],
  areSame: (old: string, fresh: string) => boolean = Object.is,
): Hunk[] {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && areSame(before[head] as string, after[head] as string)) head++;
  while (head + tail < shorter && areSame(before.at(-1 - tail) as string, after.at(-1 - tail) as string)) tail++;
  const [old, fresh] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  if (old.length + fresh.length === 0) return [];
  const parts = diffArrays(old, fresh, { comparator: areSame, maxEditLength: MOST_CHANGED_ITEMS });
  if (!parts) return [{ start: head, end: head + old.length, added: fresh }];
  const hunks: Hunk[] = [];
  let at = head;
  for (const { added, removed, value } of parts) {
    const end = added ? at : at + value.length;
    if (added || removed) {
      const open = hunks.at(-1)?.end === at ? hunks.pop() : undefined;
      hunks.push({ start: open?.start ?? at, end, added: (open?.added ?? []).concat(added ? value : []) });
    }
    at = end;
  }
  return hunks;
}

/** `hunks` are in order. */
export function applyHunks(items: readonly string[], hunks: readonly Hunk[]): string[] {
  const parts = hunks.flatMap(({ start, added }, index) => [items.slice(hunks[index - 1]?.end ?? 0, start), added]);
  return [...parts, items.slice(hunks.at(-1)?.end ?? 0)].flat();
}

/**
 * All the ways to write one of `hunks`, from the highest to the lowest. Among repeated lines, an insertion or a removal
 * gives the same result at several places, and a diff picks one by chance.
 */
export function placementsOf(items: readonly string[], hunks: readonly Hunk[], index: number): Hunk[] {
  const hunk = hunks[index] as Hunk;
  const isInsertion = hunk.start === hunk.end;
  if (!isInsertion && hunk.added.length > 0) return [hunk];
  const [floor, ceiling] = [hunks[index - 1]?.end ?? 0, hunks[index + 1]?.start ?? items.length];
  const moved = isInsertion ? hunk.added : items.slice(hunk.start, hunk.end);
  let [up, down] = [0, 0];
  while (hunk.start - up > floor && items[hunk.start - up - 1] === moved.at(-1 - (up % moved.length))) up++;
  while (hunk.end + down < ceiling && items[hunk.end + down] === moved[down % moved.length]) down++;
  return Array.from({ length: up + 1 + down }, (_, step) => {
    const [by, turn] = [step - up, (step - up) % moved.length];
    const added = isInsertion ? [...moved.slice(turn), ...moved.slice(0, turn)] : [];
    return { start: hunk.start + by, end: hunk.end + by, added };
  });
}

interface Footprint {
  readonly hunk: Hunk;
  readonly isOurs: boolean;
  readonly from: number;
  readonly to: number;
}

/** What becomes of each of `theirs` on top of `ours`. As in git, changes that touch are a conflict. */
export function rebaseHunks(base: readonly string[], theirs: readonly Hunk[], ours: readonly Hunk[]): RebasedHunk[] {
  const rebased: RebasedHunk[] = [];
  let shift = 0;
  for (const cluster of clustersOf([...footprintsOf(base, theirs, false), ...footprintsOf(base, ours, true)])) {
    const side = (isOurs: boolean): Hunk[] => cluster.filter((one) => one.isOurs === isOurs).map(({ hunk }) => hunk);
    const [own, other] = [side(true), side(false)];
    const resultOf = (hunks: readonly Hunk[]): string => applyHunks(base, hunks).join("");
    const isSame = own.length > 0 && other.length > 0 && resultOf(own) === resultOf(other);
    const state = own.length === 0 ? "applies" : isSame ? "present" : "conflict";
    for (const hunk of other) rebased.push({ hunk, state, shift });
    for (const hunk of own) shift += growthOf(hunk);
  }
  return rebased;
}

export function growthOf({ start, end, added }: Hunk): number {
  return added.length - (end - start);
}

function footprintsOf(base: readonly string[], hunks: readonly Hunk[], isOurs: boolean): Footprint[] {
  return hunks.map((hunk, index) => {
    const placements = placementsOf(base, hunks, index);
    return { hunk, isOurs, from: (placements[0] as Hunk).start, to: (placements.at(-1) as Hunk).end };
  });
}

function clustersOf(footprints: readonly Footprint[]): Footprint[][] {
  const clusters: Footprint[][] = [];
  let reach = -1;
  for (const footprint of footprints.toSorted((a, b) => a.from - b.from)) {
    if (footprint.from > reach) clusters.push([]);
    clusters.at(-1)?.push(footprint);
    reach = Math.max(reach, footprint.to);
  }
  return clusters;
}
