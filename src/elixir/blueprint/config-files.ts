/** Kept apart from the reader, so that a project with no Elixir Blueprint need not load the evaluator. */

import type { Snapshot } from "../../git/snapshot.ts";
import { LIMITS } from "../../support/limits.ts";
import { decodeText } from "../../support/text.ts";

export const NAMES_UNIFORM = /\bUniform\s*,/;

export function configFiles(snapshot: Snapshot): string[] {
  return snapshot.under("config").filter((path) => path.endsWith(".exs"));
}

/** Those that seem to hold `config :base, Uniform, ...`. */
export function uniformConfigFiles(snapshot: Snapshot): string[] {
  const paths = configFiles(snapshot);
  snapshot.preload(paths);
  return paths.filter((path) => mentions(snapshot, path, NAMES_UNIFORM));
}

/** Whether the file is small enough to read and holds a match. Much quicker than parsing it. */
export function mentions(snapshot: Snapshot, path: string, pattern: RegExp): boolean {
  const blob = snapshot.resolve(path)?.blob;
  return (
    blob !== undefined &&
    blob.size <= LIMITS.configBytes &&
    pattern.test(decodeText(blob.read())?.text ?? blob.read().toString("latin1"))
  );
}
