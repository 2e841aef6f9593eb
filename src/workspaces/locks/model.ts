import type { Edit } from "../../support/edits.ts";

export type Manager = "npm" | "pnpm" | "yarn" | "bun";

/** A parsed `package.json`, or an object inside one. Nothing is assumed about its shape. */
export type Fields = Readonly<Record<string, unknown>>;

/** A package of the workspace. */
export interface Member {
  /** From the root, with `/` between names. The root's own is empty. */
  readonly folder: string;
  readonly manifest: Fields;
  /** With `shared-workspace-lockfile=false`, pnpm puts a lock in each package and leaves it out of the root's. */
  readonly hasOwnLock?: boolean;
}

/** What one app takes of the workspace. */
export interface Selection {
  /** With the root. The lock follows these manifests: it loses what they no longer list. */
  readonly kept: readonly Member[];
  /** Kept or not, without the root. Give all apps the same list, and it is indexed once. */
  readonly members: readonly Member[];
  /** The parsed content of the lock's `settingsFile`, if there is one. */
  readonly settings?: unknown;
}

/** A key, or an item of a list, in the root's `package.json` or in the lock's `settingsFile`. */
export interface SettingKey {
  readonly file: string;
  readonly keys: readonly (string | number)[];
}

/** Whether an import finds its package: after pruning too, only before, or not even before. */
export type Reach = "kept" | "lost" | "never";

export interface PrunedLock {
  /** To the lock's text. */
  readonly edits: readonly Edit[];
  /** The outside packages that remain, by their real names, with their versions. */
  readonly packages: ReadonlyMap<string, ReadonlySet<string>>;
  /** Catalog entries, overrides, patches and the like. Exactly these must be deleted, since locks repeat them. */
  readonly unusedSettings: readonly SettingKey[];
  /** The patches, tarballs and folders that an installation reads, besides the kept packages' own folders. */
  readonly neededPaths: readonly string[];
  /** The patch files that only the deleted entries read. */
  readonly unusedPatches: readonly string[];
  /** Whether the kept package in `folder` can import `name`, declared or not. */
  reach(folder: string, name: string): Reach;
}

/** A workspace package that is not selected, though the lock leads to it. An override can do that. */
export interface Stray {
  readonly member: Member;
  /** The package that leads to it. */
  readonly neededBy: string;
}

export interface Lock {
  readonly path: string;
  readonly manager: Manager;
  /** The YAML file in which this manager keeps settings that bear on the lock. */
  readonly settingsFile: string | undefined;
  /** Throws if the lock cannot be read, lacks an entry, or has strays. */
  prune(selection: Selection): PrunedLock;
  strays(selection: Selection): readonly Stray[];
}
