import type { Edit } from "../support/edits.ts";
import type { Warn } from "../support/problem.ts";
import type { Claim } from "./claims.ts";
import type { App } from "./model.ts";
import type { Name } from "./names.ts";

export type Needs = Pick<App, "id" | "libDeps" | "packageDeps">;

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
  pruner(app: Needs, warn: Warn): Pruner;
  /** All that an app's pruning depends on besides the texts of `files`, as plain data. */
  inputs(app: Needs): unknown;
  /** The versions that an app's lock pins, by package. `ejected` gives a file of the app. */
  pins(app: Needs, ejected: (path: string) => string | undefined): ReadonlyMap<string, string>;
  /** The texts that may hold the base name and are the package manager's or a dep's, so that renaming leaves them. */
  claims?(base: Name): readonly Claim[];
  /** How the package file spells the base name in code, where that has other capitals than usual. */
  ownSpellings?(base: Name): readonly string[];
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
  inputs: () => null,
  pins: () => new Map(),
};
