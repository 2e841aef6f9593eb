import type { Warn } from "../support/problem.ts";

/** All that ejection needs from a package manager, for one snapshot. */
export interface Packages {
  /** The project's own name, if its package file gives one. */
  readonly projectName?: string;
  /** The packages that the project depends on directly. */
  readonly names: ReadonlySet<string>;
  /** False when the list is computed in a way that we cannot follow, so that no name can be called unknown. */
  readonly isComplete: boolean;
  /** The paths that `prune` rewrites. */
  readonly files: readonly string[];
  /** The text of one of `files`, after `modify` and before fences, with only what `kept` needs. */
  prune(path: string, text: string, kept: ReadonlySet<string>, warn: Warn): string;
}

export const NO_PACKAGES: Packages = {
  names: new Set(),
  isComplete: true,
  files: [],
  prune: (_path, text) => text,
};
