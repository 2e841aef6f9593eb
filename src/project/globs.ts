import picomatch from "picomatch";
import type { Snapshot } from "../git/snapshot.ts";
import { remember } from "../support/collections.ts";
import { LIMITS, withinTimeLimit } from "../support/limits.ts";
import { parentsOf } from "../support/paths.ts";
import { configError, ErrorCollector } from "../support/problem.ts";

export type PathTest = (path: string) => boolean;

const MOST_UNWATCHED_CHOICES = 4;

const compiled = new Map<string, PathTest>();
const expansions = new WeakMap<Snapshot, Map<string, readonly string[]>>();

/** A pattern also matches its own text, so that `pages/[id].tsx` needs no escapes. */
export function globTest(pattern: string, matchDot = true): PathTest {
  return remember(compiled, `${matchDot}:${pattern}`, () => {
    if (pattern.length > LIMITS.patternLength) {
      throw configError(
        `the pattern "${pattern.slice(0, 40)}..." is longer than the limit of ${LIMITS.patternLength.toLocaleString("en")} characters`,
        { hint: "write it as several patterns." },
      );
    }
    const options = { dot: matchDot, windows: false };
    // The `s` flag lets `**` cross a newline in a name.
    const compile = (): RegExp => new RegExp(picomatch.makeRe(pattern, options), "s");
    const testOf =
      (regex: RegExp): PathTest =>
      (path) =>
        path === pattern || regex.test(path);
    return mayBacktrack(pattern) ? watched(pattern, () => testOf(compile())) : testOf(compile());
  });
}

/** Each wildcard or choice multiplies the ways to try a path, and a repeated group does so without bound. */
function mayBacktrack(pattern: string): boolean {
  return /[+*!]\(|\)[+*]/.test(pattern) || (pattern.match(/\*+|[{(]|\]\+/g)?.length ?? 0) > MOST_UNWATCHED_CHOICES;
}

/** The watchdog costs more than a match, so each path is tried once. A pattern that has run out of time is not tried again. */
function watched(pattern: string, compile: () => PathTest): PathTest {
  let compiledTest: PathTest | undefined;
  const test: PathTest = (path) => {
    compiledTest ??= compile();
    return compiledTest(path);
  };
  const answers = new Map<string, boolean>();
  const errors = new ErrorCollector();
  const what = `matching the pattern "${pattern}"`;
  return (path) =>
    remember(answers, path, () => {
      errors.throwIfAny();
      const answer = errors.attempt(() =>
        withinTimeLimit(what, undefined, () => test(path), "give it fewer wildcards."),
      );
      errors.throwIfAny();
      return answer === true;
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

/** A file or folder that holds all that `filterTest(pattern)` matches. The empty name is the root. */
export function rootOf(pattern: string): string {
  const sign = pattern.search(/[^\p{L}\p{N}_./ -]/u);
  if (sign === -1) return pattern;
  // What follows a `|` is a pattern of its own.
  return pattern.includes("|") ? "" : pattern.slice(0, Math.max(0, pattern.lastIndexOf("/", sign)));
}

/** All that `rootOf` can give for a pattern that matches `path`. */
export function rootsAbove(path: string): string[] {
  return ["", ...parentsOf(path), path];
}
