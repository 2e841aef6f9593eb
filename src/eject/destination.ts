import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { Repository } from "../git/repository.ts";
import type { BaseProject } from "../project/base-project.ts";
import { isWithin } from "../support/paths.ts";
import { usageError } from "../support/problem.ts";

export interface Destination {
  /** With links resolved, so that the folder that was checked is the one that is written. */
  readonly folder: string;
  readonly isEmpty: boolean;
}

/** Ejecting clears a folder, so this refuses any that the Base Project lives in. */
export function checkDestination(path: string, project: BaseProject, repository: Repository | undefined): Destination {
  const folder = resolveLinks(resolve(path));
  const base = realpathSync.native(project.snapshot.folder);
  const refuse = (why: string): never => {
    throw usageError(`cannot eject to ${path}: ${why}`, {
      hint: "choose a folder of its own for the app, with --destination.",
    });
  };
  if (isWithin(folder, base)) refuse("it holds the Base Project");
  if (folder.split(/[/\\]/).includes(".git")) refuse("it is inside .git");
  if (repository && isWithin(folder, realpathSync.native(repository.commonFolder)))
    refuse("it holds the Base Project's repository");
  if (isWithin(repository?.root ?? base, folder)) {
    // Outside git nothing tells an earlier ejection from the Base Project's own files, so all of them count.
    const [held] = repository?.trackedIn(folder) ?? project.snapshot.under(relative(base, folder).replaceAll(sep, "/"));
    if (held) refuse(`it holds the Base Project's file ${held}`);
    if (isWithin(join(base, "lib"), folder)) refuse("it is inside the Base Project's lib/");
  }
  if (!existsSync(folder)) return { folder, isEmpty: true };
  if (!statSync(folder).isDirectory()) refuse("it is a file");
  return { folder, isEmpty: readdirSync(folder).length === 0 };
}

function resolveLinks(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : join(resolveLinks(dirname(path)), basename(path));
}
