/** The three ways of writing an override: npm nests objects, Yarn writes `parent/name`, and pnpm `parent>name`. */
import { LIMITS } from "../../support/limits.ts";
import type { Cut } from "./cut.ts";
import { isFields, splitSpec } from "./fields.ts";
import { sift, type Table } from "./settings.ts";

/** The packages that a key names with their ranges, outermost first. */
export function selectorsOf(key: string): string[] {
  // A `>` after one of these characters belongs to a range.
  const parts = key.split(/(?<![ |@])>/);
  return parts.flatMap((part) => part.match(/(?:@[^/@]*\/)?[^/@]+(?:@[a-z+]+:.*|@[^/]*)?/g) ?? []);
}

export function overriddenName(key: string): string {
  return splitSpec(selectorsOf(key).at(-1) ?? "")[0];
}

/** An override stays while every package that it names does. Its ranges are not weighed: a later update may meet them. */
export function isOverrideUsed(cut: Cut, key: string, value: unknown, depth = 0): boolean {
  const names = selectorsOf(key).map((selector) => splitSpec(selector)[0]);
  const isPresent = (name: string, index: number): boolean =>
    name.includes("*") ||
    cut.uses(name) ||
    // pnpm's "-" removes a dep, so the lock cannot show who wanted it.
    (value === "-" && index === names.length - 1 && !cut.isLeftBehind(name));
  if (key !== "." && !names.every(isPresent)) return false;
  if (!isFields(value) || depth > LIMITS.configDepth) return true;
  return Object.entries(value).some(([inner, rule]) => isOverrideUsed(cut, inner, rule, depth + 1));
}

/** Returns the name and the range of each override that stays. */
export function siftOverrides(cut: Cut, table: Table): [name: string, range: unknown][] {
  return sift(cut, table, (key, value) => isOverrideUsed(cut, key, value)).flatMap(([key, value]) =>
    isFields(value) && table.length < LIMITS.configDepth
      ? siftOverrides(cut, [...table, key])
      : [[overriddenName(key === "." ? (table.at(-1) ?? "") : key), value]],
  );
}
