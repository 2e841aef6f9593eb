/** The four file rules: which files of the Base Project an app gets, and at which paths. */

import { posix } from "node:path";
import type { Snapshot } from "../git/snapshot.ts";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import { globBase } from "../project/globs.ts";
import type { FileRule, PathFilter } from "../project/model.ts";
import { remember } from "../support/collections.ts";
import { configError, ErrorCollector } from "../support/problem.ts";
import { didYouMean } from "../support/suggest.ts";
import { renamerOf } from "./rename.ts";

/** Who brings a file into an app. */
export interface FileOrigin {
  readonly by: "standard" | "base_files" | "lib" | "app";
  readonly lib?: string;
  /** Absent for the standard files, and for those in a lib's or the app's folders. */
  readonly rule?: FileRule;
}

export interface ChosenFile {
  /** The file in the Base Project that gives the content. */
  readonly source: string;
  /** Its path before `target_path` and renaming: `source`, unless it is a template or has `to`. */
  readonly nominalPath: string;
  readonly origin: FileOrigin;
  /** The earlier file that had the same path in the app. */
  readonly replaces?: ChosenFile;
}

/** By path in the ejected tree. */
export type Choice = ReadonlyMap<string, ChosenFile>;

export function isVerbatim({ origin }: ChosenFile): boolean {
  return origin.rule?.kind === "cp" || origin.rule?.kind === "cp_r";
}

export function isTemplate({ origin }: ChosenFile): boolean {
  return origin.rule?.kind === "template";
}

/** What patterns see: a moved file by its old path and its new one, and a template by the path that its rule names. */
export function matchedPaths(file: ChosenFile): string[] {
  const written = writtenPath(file);
  return written === file.nominalPath ? [written] : [written, file.nominalPath];
}

export function matchesFile(filter: PathFilter, file: ChosenFile): boolean {
  const written = writtenPath(file);
  return filter.matches(written) || (written !== file.nominalPath && filter.matches(file.nominalPath));
}

function writtenPath({ source, origin: { rule } }: ChosenFile): string {
  return rule?.kind === "template" ? rule.source : source;
}

export function chooseFiles(project: BaseProject, app: ResolvedApp): Choice {
  const { blueprint, layout } = project;
  const name = app.id;
  const originsOf = (by: FileOrigin["by"], rules: readonly FileRule[] = [], lib?: string): FileOrigin[] =>
    rules.map((rule) => ({ by, lib, rule }));
  const libOrigins = app.libRules.flatMap(({ lib, files }) => originsOf("lib", files?.(app), lib.name));
  const appOrigins = app.layers.flatMap(({ files }) => originsOf("app", files?.(app)));
  const isOverride = ({ rule }: FileOrigin): boolean => rule?.to !== undefined;

  const chooser = new Chooser(project, app, [...libOrigins, ...appOrigins].filter(isOverride));
  chooser.addAll(layout.standardFiles(app), { by: "standard" });
  chooser.addRules(originsOf("base_files", blueprint.baseFiles(app)));
  const originsByLib = new Map<string | undefined, FileOrigin[]>();
  for (const origin of libOrigins) if (!isOverride(origin)) remember(originsByLib, origin.lib, () => []).push(origin);
  for (const lib of app.libOrder) {
    // A cycle may lead back to the app, whose folders have their own rule.
    if (lib !== name) chooser.addAll(filteredFiles(project, app, lib), { by: "lib", lib });
    chooser.addRules(originsByLib.get(lib) ?? []);
  }
  // After all libs, so that a lib can replace a file of any other.
  chooser.addRules(libOrigins.filter(isOverride));
  chooser.addAll(filteredFiles(project, app, name), { by: "app" });
  chooser.addRules(appOrigins);
  return chooser.finish();
}

/** From a file's nominal path to its path in the app. */
export function pathMover(project: BaseProject, app: ResolvedApp): (path: string) => string {
  const [targetPath, rename] = [project.blueprint.targetPath(app), renamerOf(project, app).path];
  return (path) => rename(targetPath(path));
}

/** What keeps a file in a lib's or the app's folders from the app. For `only`, the entries that all miss it. */
export interface Exclusion {
  readonly key: "only" | "except" | "app_lib_except";
  readonly filters: readonly PathFilter[];
}

/** Judges the files in the folders of `name`, which is a lib dep or the app. */
export function folderFilter(
  { blueprint, graph }: BaseProject,
  app: ResolvedApp,
  name: string,
): (path: string) => Exclusion | undefined {
  const isApp = name === app.id;
  const rules = isApp ? [] : graph.rulesOf(name);
  const only = rules.some((rule) => rule.only) ? rules.flatMap((rule) => rule.only?.(app) ?? []) : undefined;
  const except = isApp ? blueprint.appLibExcept(app) : rules.flatMap((rule) => rule.except?.(app) ?? []);
  return (path) => {
    if (only && !only.some((filter) => filter.matches(path))) return { key: "only", filters: only };
    const filter = except.find((candidate) => candidate.matches(path));
    return filter && { key: isApp ? "app_lib_except" : "except", filters: [filter] };
  };
}

function filteredFiles(project: BaseProject, app: ResolvedApp, name: string): readonly string[] {
  const excludes = folderFilter(project, app, name);
  return project.layout.filesOf(name).filter((path) => !excludes(path));
}

class Chooser {
  private readonly chosen = new Map<string, ChosenFile>();
  private readonly errors = new ErrorCollector();
  private readonly pathInApp: (path: string) => string;
  /** The sources of overrides, which are not ejected a second time. */
  private readonly moved: ReadonlySet<string>;

  constructor(
    private readonly project: BaseProject,
    app: ResolvedApp,
    overrides: readonly FileOrigin[],
  ) {
    this.pathInApp = pathMover(project, app);
    this.moved = new Set(
      overrides.flatMap(({ rule }) => this.errors.attempt(() => rule && this.sourcesOf(rule)) ?? []),
    );
  }

  addAll(sources: readonly string[], origin: FileOrigin): void {
    for (const source of sources) this.add({ source, nominalPath: source, origin });
  }

  addRules(origins: readonly FileOrigin[]): void {
    for (const origin of origins) this.errors.attempt(() => origin.rule && this.addRule(origin.rule, origin));
  }

  finish(): Choice {
    this.errors.throwIfAny();
    return this.chosen;
  }

  private addRule(rule: FileRule, origin: FileOrigin): void {
    const sources = this.sourcesOf(rule);
    if (rule.kind === "cp_r" && !this.project.snapshot.has(rule.source)) {
      const folder = rule.to ?? rule.source;
      // Names inside it stay, as the contents that refer to them do.
      const movedFolder = this.pathInApp(folder.replace(/\/$/, ""));
      const within = (parent: string, source: string): string =>
        parent === rule.source ? source : joinPaths(parent, relativeTo(rule.source, source));
      for (const source of sources)
        this.add({ source, nominalPath: within(folder, source), origin }, within(movedFolder, source));
      return;
    }
    for (const source of sources) {
      const nominalPath = withTo(rule, rule.kind === "template" ? rule.source : source);
      this.add({ source, nominalPath, origin });
    }
  }

  private add(file: ChosenFile, knownPath?: string): void {
    if (
      this.project.layout.isConfiguration(file.source) ||
      (this.moved.has(file.source) && file.origin.rule?.to === undefined)
    )
      return;
    const path = knownPath ?? this.pathInApp(file.nominalPath);
    const replaces = this.chosen.get(path);
    this.chosen.set(path, replaces ? { ...file, replaces } : file);
  }

  private sourcesOf(rule: FileRule): readonly string[] {
    const { snapshot } = this.project;
    if (rule.kind === "template") return [this.templateOf(rule)];
    const sources =
      "paths" in rule ? rule.paths : snapshot.has(rule.source) ? [rule.source] : snapshot.under(rule.source);
    if (sources.length > 0 || rule.kind === "file") return sources;
    const isFolder = snapshot.under(rule.source).length > 0;
    throw configError(`nothing to copy at "${rule.source}"`, {
      location: rule.location,
      hint: isFolder
        ? "use cp_r for a folder."
        : didYouMean(rule.source, snapshot.paths, "Files that git ignores are never ejected."),
    });
  }

  private templateOf({ source, location }: FileRule): string {
    const { snapshot, blueprint } = this.project;
    if (blueprint.templates === undefined) {
      throw configError("no templates folder is set", {
        location,
        hint: 'name it in the Blueprint, as in `templates: "uniform/templates"`.',
      });
    }
    const stem = joinPaths(blueprint.templates, source);
    const found = Object.keys(blueprint.templateEngines).find((ending) => snapshot.has(stem + ending));
    if (found !== undefined) return stem + found;
    throw configError(`there is no template ${stem}.liquid or ${stem}.eex`, {
      location,
      hint: missingTemplateHint(snapshot, blueprint.templates, stem),
    });
  }
}

function missingTemplateHint(snapshot: Snapshot, folder: string, stem: string): string {
  const templates = snapshot.under(folder);
  if (templates.length > 0)
    return didYouMean(`${stem}.liquid`, templates, "A rule names a template without that ending.");
  const depth = folder.split("/").length;
  const folders = snapshot.paths.map((path) => path.split("/").slice(0, -1).slice(0, depth).join("/"));
  const advice = `The templates folder, ${folder}, does not exist. Letter case counts.`;
  return didYouMean(folder, new Set(folders), advice);
}

/** `to` is a file's new name, or the folder for all that a wildcard matches. */
function withTo({ source, to }: FileRule, path: string): string {
  if (to === undefined) return path;
  if (path !== source) return joinPaths(to, relativeTo(globBase(source), path));
  return to === "" || to.endsWith("/") ? joinPaths(to, posix.basename(path)) : to;
}

function relativeTo(folder: string, path: string): string {
  return folder === "" ? path : path.slice(folder.length + 1);
}

function joinPaths(folder: string, path: string): string {
  if (folder === "" || folder === "/") return path;
  return folder.endsWith("/") ? folder + path : `${folder}/${path}`;
}
