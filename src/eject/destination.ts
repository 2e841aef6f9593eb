import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { Repository } from "../git/repository.ts";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import { isWithin, parentsOf } from "../support/paths.ts";
import { ErrorCollector, usageError } from "../support/problem.ts";
import { chooseFiles } from "./choose-files.ts";

export interface Destination {
  /** With links resolved, so that the folder that was checked is the one that is written. */
  readonly folder: string;
  readonly isEmpty: boolean;
}

/** The folder that holds local ejections. */
export function configuredDestination({ blueprint, snapshot }: BaseProject, app: ResolvedApp): string {
  return resolve(snapshot.folder, (blueprint.destination(app) ?? "..").replace(/^~(?=$|\/)/, homedir));
}

/** Ejecting clears a folder, so this refuses any that the Base Project lives in. */
export function checkDestination(
  path: string,
  project: BaseProject,
  app: ResolvedApp,
  repository: Repository | undefined,
): Destination {
  const folder = resolveLinks(resolve(path));
  const objection =
    objectionToKind(folder) ??
    (repository && objectionFromGit(folder, repository)) ??
    objectionFromProject(folder, project, app, repository);
  if (objection === undefined) return { folder, isEmpty: !existsSync(folder) || readdirSync(folder).length === 0 };
  throw usageError(`cannot eject to ${path}: ${objection}`, {
    hint: "choose a folder of its own for the app, outside the Base Project or ignored by git.",
  });
}

function objectionToKind(folder: string): string | undefined {
  if (folder.split(/[/\\]/).includes(".git")) return "it is inside .git";
  if (existsSync(folder) && !statSync(folder).isDirectory()) return "it is a file";
  const isBare = ["HEAD", "objects", "refs"].every((name) => existsSync(join(folder, name)));
  return isBare ? "it is a bare git repository, which takes `sync`" : undefined;
}

/** Also for a folder in another working tree of the same repository. */
function objectionFromGit(folder: string, repository: Repository): string | undefined {
  if (isWithin(folder, repository.folder) || isWithin(folder, realpathSync.native(repository.commonFolder)))
    return "it holds the Base Project";
  if (!existsSync(folder) || readdirSync(folder).length === 0) return undefined;
  const around = new ErrorCollector().attempt(() => Repository.find(folder));
  const isOurs = around && realpathSync.native(around.commonFolder) === realpathSync.native(repository.commonFolder);
  const [held] = isOurs ? around.trackedPaths() : [];
  return held && `it holds ${held}, which the Base Project's repository tracks`;
}

function objectionFromProject(
  folder: string,
  project: BaseProject,
  app: ResolvedApp,
  repository: Repository | undefined,
): string | undefined {
  const { snapshot } = project;
  const base = realpathSync.native(snapshot.folder);
  if (isWithin(folder, base)) return "it holds the Base Project";
  if (!isWithin(base, folder)) return undefined;
  const path = relative(base, folder).replaceAll(sep, "/");
  const around = project.layout.sourceFolders.find((source) => isWithin(join(base, source), folder));
  if (around !== undefined) return `it is inside the Base Project's ${around}/`;
  if ([...parentsOf(path), path].some((above) => snapshot.has(above)))
    return "it is inside a submodule of the Base Project";
  // Outside git nothing tells an earlier ejection from the Base Project's own files, so all of them count.
  const sources = repository
    ? [...(new ErrorCollector().attempt(() => chooseFiles(project, app))?.values() ?? [])].map(({ source }) => source)
    : snapshot.paths;
  const held = sources.find((source) => source.startsWith(`${path}/`));
  return held && `it holds the Base Project's file ${held}`;
}

function resolveLinks(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : join(resolveLinks(dirname(path)), basename(path));
}
