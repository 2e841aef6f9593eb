import { parentsOf } from "../support/paths.ts";
import { globTest, type PathTest } from "./globs.ts";

/** Tells whether a destination keeps what it has at a path. A folder covers all below it. */
export function preservedBy(globs: readonly string[]): PathTest {
  const tests = [".git", ...globs].map((glob) => globTest(glob));
  const isListed = (path: string): boolean => tests.some((test) => test(path));
  return (path) => isListed(path) || parentsOf(path).some(isListed);
}
