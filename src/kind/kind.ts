/** The seam: all that differs between kinds of project. A new kind is a folder that has one, and a line in `load/`. */
import type { Choice } from "../eject/choose-files.ts";
import type { EjectedApp } from "../eject/eject-app.ts";
import type { Snapshot } from "../git/snapshot.ts";
import type { BaseProject } from "../project/base-project.ts";
import type { Layout } from "../project/layout.ts";
import type { Blueprint, Manifest } from "../project/model.ts";
import type { Packages } from "../project/packages.ts";
import type { Problem, Warn } from "../support/problem.ts";
import type { Report } from "./findings.ts";

/** Each part is loaded only when it is needed. */
export interface Kind {
  /** Whether a project that does not name its kind looks like one of this. Only `init` goes by that. */
  fits(snapshot: Snapshot): boolean;
  /** Whether the files on disk show that a folder is a Base Project of this kind, whatever lies above it. */
  isRoot(folder: string): boolean;
  /** Whether a Base Project at `root` could have an app in `folder`, so that a `uniform.yml` there is a manifest. */
  mayHaveAppIn(root: string, folder: string): boolean;
  /** Files to read in the same request to git as `uniform.yml`, before the kind is known. */
  likelyFiles?(snapshot: Snapshot): readonly string[];
  read(snapshot: Snapshot, yaml: YamlConfiguration): Promise<KindParts>;
  checks(): Promise<Checks>;
  scaffolding(snapshot: Snapshot): Promise<Scaffolding>;
}

export interface YamlConfiguration {
  /** Absent if there is no root `uniform.yml`. */
  readonly path: string | undefined;
  readonly blueprint: Partial<Blueprint>;
  /** By path. A broken one is missing, and reported once all are read. */
  readManifests(paths: readonly string[]): Promise<ReadonlyMap<string, Manifest>>;
}

export interface KindParts {
  /** The base name. */
  readonly name: string;
  readonly layout: Layout;
  readonly packages: Packages;
  /** The rules that follow from the project's own files. Those of `uniform.yml` come after them. */
  readonly blueprint: Partial<Blueprint>;
  /** By app, in the order of the names. */
  readonly manifests: ReadonlyMap<string, readonly Manifest[]>;
}

export interface Checks {
  /** The files that checking several apps will read, so that one request to git can get them. */
  filesToRead(project: BaseProject): readonly string[];
  /** Finds what would keep one ejected app from building. */
  checkApp(ejected: EjectedApp, report: Report): Promise<void>;
  /** `choices` has the files of each app that was checked, unless they could not be chosen. */
  checkWhole?(project: BaseProject, choices: ReadonlyMap<string, Choice | undefined>, warn: Warn): void;
}

/** What `init` and the generators write. The configuration may be missing or broken. */
export interface Scaffolding {
  /** The parts of the first `uniform.yml` that follow `target`, and what could not be decided. */
  firstRules(): { readonly sections: readonly string[]; readonly doubts: readonly string[] };
  readonly warnings: readonly Problem[];
  /** What to do after `init`. */
  readonly nextSteps: readonly string[];
  plan(what: "app" | "lib", name: string): NewFiles;
}

export interface NewFiles {
  readonly files: readonly (readonly [path: string, text: string])[];
  readonly nextSteps: readonly string[];
}
