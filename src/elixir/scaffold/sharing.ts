/** Who gets which files. A "part" is a folder in lib/ other than the base's: an app, or a lib that may become one. */
import { remember, unique } from "../../support/collections.ts";
import { folderFiles, isConfigurationFile, ownerOf, STANDARD_FILES } from "../load/layout.ts";
import { filesAt } from "../reads/project-reads.ts";

import { type InferredDeps, inferDeps } from "./infer-deps.ts";
import { findNamesakes, namesakeOf } from "./namesakes.ts";
import { type Need, neededFiles } from "./needed-files.ts";
import { isBaseLib, topFilesOf, usualPaths } from "./shared-files.ts";
import type { Survey } from "./survey.ts";

/** Data goes to every app only as long as no reader of it is known. */
const DATA = /^(?:priv\/(?!static\/|repo\/|gettext\/)|test\/fixtures?\/|fixture\/)/;

/** Stands among a file's owners when every app gets it. */
export const EVERYONE = "";

export interface Sharing {
  readonly deps: InferredDeps;
  /** The files, folders and globs that rules should name. */
  readonly roots: readonly string[];
  /** For each file that needs a rule: the parts that bring it, or only `EVERYONE`. */
  readonly owners: ReadonlyMap<string, readonly string[]>;
  /** Those with a manifest, and those that a fence names. */
  readonly apps: readonly string[];
  /** Needs for the files of a part that the reader may be without. */
  readonly crossings: readonly Need[];
  /** All files that some app may get. */
  readonly shipped: readonly string[];
}

export function planSharing(survey: Survey, baseName: string): Sharing {
  return new Planner(survey, baseName).plan();
}

class Planner {
  private readonly folders: readonly string[];
  private readonly parts: readonly string[];
  private readonly roots = new Set<string>();
  private readonly owners = new Map<string, Set<string>>();
  private readonly needs = new Map<string, readonly Need[]>();
  private readonly crossings = new Set<Need>();
  private readonly unread: Set<string>;
  private readonly namesakes: ReadonlyMap<string, string>;

  constructor(
    private readonly survey: Survey,
    private readonly baseName: string,
  ) {
    const { snapshot } = survey;
    this.folders = snapshot.foldersIn("lib");
    this.parts = this.folders.filter((name) => !isBaseLib(name, baseName));
    const usual = usualPaths(snapshot);
    const files = usual.flatMap((path) => filesAt(snapshot, path));
    this.namesakes = findNamesakes(survey, this.parts, files);
    this.unread = new Set(files.filter((file) => DATA.test(file)));
    for (const path of usual) this.roots.add(path);
    for (const file of files) this.give(file, this.namesakes.get(file) ?? EVERYONE);
  }

  plan(): Sharing {
    // A file that is needed may need others.
    for (let before = -1; before !== this.size(); ) {
      before = this.size();
      for (const owner of [EVERYONE, ...this.folders]) this.meetNeeds(owner);
    }
    const shipped = unique([EVERYONE, ...this.folders].flatMap((owner) => this.filesOf(owner)));
    const fenced = this.survey.sources.fencedApps(shipped).filter((name) => this.parts.includes(name));
    const apps = unique([...this.survey.apps.map(({ name }) => name), ...fenced]);
    const deps = inferDeps(this.survey, this.baseName, apps, (owner = EVERYONE) => this.filesOf(owner));
    const isAlways = (owner: string): boolean => owner === EVERYONE || deps.always.libs.includes(owner);
    const arrivesAnyway = (file: string): boolean => isAlways(this.folderOf(file) ?? "/") && !file.includes("/.");
    // The Base Project's top module takes the path and the name of an app's own.
    const isDisplaced = (file: string): boolean =>
      apps.some((app) =>
        topFilesOf(app).some((top, at) => top === file && this.owners.has(topFilesOf(this.baseName)[at] ?? "")),
      );
    const owners = [...this.owners]
      .filter(([file]) => !arrivesAnyway(file) && !isDisplaced(file))
      .map(([file, names]) => [file, [...names].some(isAlways) ? [EVERYONE] : [...names].sort()] as const);
    const crossings = [...this.crossings].filter(({ path }) => !isAlways(this.folderOf(`${path}/`) ?? EVERYONE));
    return {
      deps,
      roots: [...this.roots],
      owners: new Map(owners),
      apps,
      crossings,
      shipped: shipped.filter((file) => !isDisplaced(file)),
    };
  }

  private meetNeeds(owner: string): void {
    const { survey, baseName } = this;
    for (const reader of this.filesOf(owner)) {
      for (const need of remember(this.needs, reader, () => neededFiles(survey, baseName, [reader]))) {
        if (need.fence?.kind !== "remove") this.meet(need, need.fence?.name ?? owner);
      }
    }
  }

  private meet(need: Need, owner: string): void {
    for (const file of filesAt(this.survey.snapshot, need.path)) {
      const folder = this.folderOf(file);
      if (isConfigurationFile(file) || STANDARD_FILES.includes(file)) continue;
      // lib/mix holds unrelated tasks, and is never an app.
      if (folder !== undefined && folder !== owner && folder !== "mix" && this.parts.includes(folder)) {
        this.crossings.add(need);
      } else if (folder !== owner || file.includes("/.")) {
        // To read a whole folder is not to need what it holds for each app.
        const namesake = this.namesakes.get(file) ?? namesakeOf(file.slice(need.path.length), this.parts);
        if (this.unread.delete(file)) this.owners.get(file)?.delete(EVERYONE);
        this.give(file, namesake !== undefined && file !== need.path ? namesake : owner);
        this.roots.add(need.path);
      }
    }
  }

  private give(file: string, owner: string): void {
    remember(this.owners, file, () => new Set()).add(owner);
  }

  private size(): number {
    return [...this.owners.values()].reduce((sum, names) => sum + names.size, 0);
  }

  private filesOf(owner: string): string[] {
    const { snapshot } = this.survey;
    const own = owner === EVERYONE ? STANDARD_FILES.filter((path) => snapshot.has(path)) : folderFiles(snapshot, owner);
    return [...own, ...[...this.owners].flatMap(([file, names]) => (names.has(owner) ? file : []))];
  }

  private folderOf(file: string): string | undefined {
    const name = ownerOf(file);
    return name !== undefined && this.folders.includes(name) ? name : undefined;
  }
}
