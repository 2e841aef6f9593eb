/** Where a kind of project keeps its apps and libs. Ejection knows of no folder but through this. */
import type { Snapshot } from "../git/snapshot.ts";
import { configError } from "../support/problem.ts";
import type { App } from "./model.ts";

export const YAML_NAMES = ["uniform.yml", "uniform.yaml"] as const;

/** For one snapshot. An app counts as a lib too, since another app may depend on it. */
export interface Layout {
  readonly libNames: ReadonlySet<string>;
  /** Other names by which the configuration and fences may call a lib. */
  readonly aliases: ReadonlyMap<string, string>;
  foldersOf(lib: string): readonly string[];
  /** The lib in whose folders a path lies, whether or not the file exists. */
  ownerOf(path: string): string | undefined;
  /** The files in its folders that a lib brings, before `only` and `except`. */
  filesOf(lib: string): readonly string[];
  /** Manifests and the root `uniform.yml`, which no app receives. */
  isConfiguration(path: string): boolean;
  /** The files that an app gets with no rule. */
  standardFiles(app: App): readonly string[];
  /** The apps of another snapshot, as far as its paths tell. For one whose configuration does not load. */
  appsIn(snapshot: Snapshot): readonly string[];
  /** Globs for what a build leaves in a destination. They are always preserved. */
  readonly buildOutput: readonly string[];
  /** No destination may lie in one of these. */
  readonly sourceFolders: readonly string[];
  /** Set for a file whose formatter has an opinion on the blank lines at a cut. */
  blankLineRule?(path: string): BlankLineRule | undefined;
  readonly words: LayoutWords;
}

/** Whether a blank line may stand between two others. */
export type BlankLineRule = (previous: string, next: string) => boolean;

/** For messages. */
export interface LayoutWords {
  /** Sentences that say what each is in this kind of project. */
  readonly apps: string;
  readonly libs: string;
  readonly packages: string;
  /** The word before "dep" for an outside package. */
  readonly packageLabel: string;
  /** Whether the configuration lists each app's outside packages. */
  readonly listsPackages: boolean;
}

/** The `uniform.yml` in a folder, in either spelling. `prefix` is empty or ends in a slash. */
export function findYaml(snapshot: Snapshot, prefix: string): string | undefined {
  const [path, twin] = YAML_NAMES.map((name) => prefix + name).filter((candidate) => snapshot.has(candidate));
  if (twin === undefined) return path;
  throw configError(`this file and ${path} both exist`, {
    location: { path: twin },
    hint: "move its keys into the other, and delete it.",
  });
}

/** An app's branch in its target is this and its name, unless `target.branch` says otherwise. */
export const DEFAULT_BRANCH_PREFIX = "uniform-eject-";
