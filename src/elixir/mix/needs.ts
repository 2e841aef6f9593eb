/** Which packages a list of deps leads to, as far as the lock tells. */
import type { Lock, LockEntry } from "./lock.ts";
import type { Dep } from "./read-project.ts";

export interface Needs {
  /** The deps themselves and all that they require, to any depth. */
  readonly names: ReadonlySet<string>;
  /** Those of them whose own deps are not known. */
  readonly gaps: readonly Gap[];
}

export interface Gap {
  readonly name: string;
  /** Absent for a package that is only another's child. */
  readonly source: Dep["source"] | undefined;
  readonly entry: LockEntry | undefined;
}

export function needsOf(deps: readonly Dep[], entries: readonly LockEntry[]): Needs {
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const names = new Set(deps.map(({ name }) => name));
  const gaps: Gap[] = [];
  // A set's iterator also visits what is added on the way.
  for (const name of names) {
    const choices = deps.filter((dep) => dep.name === name);
    if (choices.length > 0 && choices.every(({ isFilesOnly }) => isFilesOnly)) continue;
    // A path that is one choice among others is a developer's own checkout of the package that the lock describes.
    const source = (choices.find((dep) => dep.source !== "path") ?? choices[0])?.source;
    const entry = source === "path" ? undefined : byName.get(name);
    if (!entry?.children) gaps.push({ name, source, entry });
    for (const child of entry?.children ?? []) names.add(child);
  }
  return { names, gaps };
}

/** The unused deps with `override: true` that the others lead to, or may. Without one, Mix meets the conflict again. */
export function neededOverrides(
  deps: readonly Dep[],
  isUnused: (dep: Dep) => boolean,
  readLock: () => Lock,
): Set<string> {
  const overrides = new Set(deps.filter((dep) => dep.isOverride && isUnused(dep)).map(({ name }) => name));
  if (overrides.size === 0) return overrides;
  const lock = readLock();
  const { names, gaps } = needsOf(
    deps.filter((dep) => !isUnused(dep)),
    lock.kind === "map" ? lock.entries : [],
  );
  return gaps.length > 0 ? overrides : new Set([...overrides].filter((name) => names.has(name)));
}
