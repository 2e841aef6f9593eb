import picomatch from "picomatch";
import type { Snapshot } from "../git/snapshot.ts";
import { remember } from "../support/collections.ts";

export type PathTest = (path: string) => boolean;

const compiled = new Map<string, PathTest>();
const expansions = new WeakMap<Snapshot, Map<string, readonly string[]>>();

/** A pattern also matches its own text, so that `pages/[id].tsx` needs no escapes. */
export function globTest(pattern: string, matchDot = true): PathTest {
  return remember(compiled, `${matchDot}:${pattern}`, () => {
    const options = { dot: matchDot, windows: false };
    // The `s` flag lets `**` cross a newline in a name.
    const regex = new RegExp(picomatch.makeRe(pattern, options), "s");
    return (path) => path === pattern || regex.test(path);
  });
}

/** For filters: like `globTest`, and a plain folder name stands for all below it. */
export function filterTest(pattern: string): PathTest {
  const test = globTest(pattern);
  const folder = `${pattern}/`;
  return (path) => path.startsWith(folder) || test(path);
}

export function expandGlob(snapshot: Snapshot, pattern: string, matchDot: boolean): readonly string[] {
  if (snapshot.has(pattern)) return [pattern];
  const known = remember(expansions, snapshot, () => new Map<string, readonly string[]>());
  return remember(known, `${matchDot}:${pattern}`, () =>
    snapshot.under(globBase(pattern)).filter(globTest(pattern, matchDot)),
  );
}

/** The folder before a pattern's first wildcard. */
export function globBase(pattern: string): string {
  const { base, isGlob, negated } = picomatch.scan(pattern, { unescape: true });
  if (negated) return "";
  return isGlob ? base : base.slice(0, Math.max(0, base.lastIndexOf("/")));
}
