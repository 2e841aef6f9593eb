import type { Edit } from "../support/edits.ts";
import type { Warn } from "../support/problem.ts";

/** All that ejection needs from a package manager, for one snapshot. */
export interface Packages {
  /** The project's own name, if its package file gives one. */
  readonly projectName?: string;
  /** The packages that the project depends on directly. */
  readonly names: ReadonlySet<string>;
  /** False when the list is computed in a way that we cannot follow, so that no name can be called unknown. */
  readonly isComplete: boolean;
  /** The paths that a pruner edits or reads. */
  readonly files: readonly string[];
  /** For one app, which needs `kept`. */
  pruner(kept: ReadonlySet<string>, warn: Warn): Pruner;
}

/**
 * Takes one of the package files after `modify` and before fences, and leaves only what the app needs in it.
 * `textOf` gives the others at the same stage, and nothing for one that the app lacks or gets unchanged by `cp`.
 */
export type Pruner = (path: string, text: string, textOf: (path: string) => string | undefined) => readonly Edit[];

export const NO_PACKAGES: Packages = {
  names: new Set(),
  isComplete: true,
  files: [],
  pruner: () => () => [],
};
