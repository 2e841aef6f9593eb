/** `paths` of a tsconfig.json, and `exports` and `imports` of a package.json, all map names with one `*` to places. */
import { isFields } from "../../locks/fields.ts";
import type { Fields } from "../../locks/model.ts";

export interface Mapping {
  readonly key: string;
  /** Under all conditions, since we do not know which a build sets. */
  readonly places: readonly string[];
}

/** An exact key wins, and then the one with the most before its `*`. */
export function mappingOf(table: Fields, name: string): Mapping | undefined {
  if (Object.hasOwn(table, name)) return { key: name, places: leavesOf(table[name]) };
  const fitting = Object.keys(table).flatMap((key) => {
    const [before = "", after] = key.split("*");
    const fits =
      after !== undefined && name.length >= key.length - 1 && name.startsWith(before) && name.endsWith(after);
    return fits ? [{ key, rank: before.length, star: name.slice(before.length, name.length - after.length) }] : [];
  });
  const [best] = fitting.sort((a, b) => b.rank - a.rank || b.key.length - a.key.length);
  return best && { key: best.key, places: leavesOf(table[best.key]).map((place) => place.split("*").join(best.star)) };
}

/** The places inside a package that `subpath` may lead to. It is `.`, or starts with `./`. */
export function entriesOf(manifest: Fields, subpath: string): string[] {
  const { exports } = manifest;
  const hasSubpaths = isFields(exports) && Object.keys(exports).some((key) => key.startsWith("."));
  const exported = mappingOf(hasSubpaths ? exports : { ".": exports }, subpath)?.places ?? [];
  const { source, module, main, types, style } = manifest;
  return [...exported, ...(subpath === "." ? leavesOf([source, module, main, types, style]) : []), subpath];
}

function leavesOf(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(leavesOf) : [];
}
