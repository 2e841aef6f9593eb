/** The names that our branches take when `target.branch` itself is not free. */
import type { Refs } from "../../git/local-refs.ts";

/** For a base whose neighbour has the plain name. git cannot have both `a` and `a/b`, so it has no slash of its own. */
export function nameForBase(branch: string, base: string): string {
  return `${branch}--${base.replaceAll("/", "-")}`;
}

/** Whether `name` is `branch`, or was made from it. */
export function stemsFrom(name: string, branch: string): boolean {
  return name === branch || name.startsWith(`${branch}--`);
}

/** Where branches cannot be deleted, `stem` is followed by `stem--2`, `stem--3` and so on. Those in use, newest first. */
export function generationsOf(stem: string, { branches }: Refs): string[] {
  const names = [...branches.keys()].filter((name) => numberOf(stem, name) > 0);
  return names.sort((a, b) => numberOf(stem, b) - numberOf(stem, a));
}

/** The newest generation, or the next one if that is `unusable`. */
export function currentName(stem: string, refs: Refs, unusable: (name: string) => boolean): string {
  const [newest = stem] = generationsOf(stem, refs);
  return unusable(newest) ? `${stem}--${numberOf(stem, newest) + 1}` : newest;
}

/** Zero for a name that is none of them. */
function numberOf(stem: string, name: string): number {
  if (!stemsFrom(name, stem)) return 0;
  return name === stem ? 1 : Number(/^--([1-9]\d{0,8})$/.exec(name.slice(stem.length))?.[1] ?? 0);
}
