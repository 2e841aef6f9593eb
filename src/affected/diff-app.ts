import { type EjectedTree, ejectApp } from "../eject/eject-app.ts";
import { type PatchOptions, patchBetween } from "../git/patch.ts";
import { Repository } from "../git/repository.ts";
import type { Snapshot } from "../git/snapshot.ts";
import type { BaseProject } from "../project/base-project.ts";
import { findApp } from "../project/select-apps.ts";
import { ErrorCollector, failure, summarize, UserError } from "../support/problem.ts";
import { loadEarlierProject } from "./earlier-project.ts";

export interface DiffOptions extends PatchOptions {
  /** Goes before each path, so that the patches of several apps can be told apart. */
  readonly folder?: string;
}

/**
 * The patch from an app's codebase at `before` to the one in `project`. It runs no `after_eject` command.
 * An app that only `before` has loses all of its files.
 */
export async function diffApp(
  project: BaseProject,
  before: Snapshot,
  name: string,
  { folder, ...options }: DiffOptions = {},
): Promise<Buffer> {
  requireOwnEjection(project);
  const isRemoved = !project.manifests.has(name);
  const later = isRemoved ? undefined : ejectApp(project, project.app(name)).files;
  const earlier = await earlierFiles(before, name);
  if (earlier instanceof UserError && isRemoved) {
    throw failure(`${name} was removed, and cannot be ejected at ${before.commit?.slice(0, 7)}`, {
      detail: summarize(earlier.problem),
    });
  }
  const placed = (files: EjectedTree = new Map()): EjectedTree =>
    folder === undefined ? files : new Map(Array.from(files, ([path, file]) => [`${folder}/${path}`, file]));
  // An app that was not there, or could not be ejected, shows as all new.
  const old = earlier instanceof UserError ? undefined : earlier;
  return patchBetween(Repository.open(project.snapshot.folder), placed(old), placed(later), options);
}

export function requireOwnEjection({ blueprint: { ejectWith } }: BaseProject): void {
  if (!ejectWith) return;
  throw failure("there is no diff for a Base Project that uses eject_with", {
    location: ejectWith.location,
    hint: "`sync --dry-run` runs the command and compares with the targets.",
  });
}

/** As `findApp`, but it also knows the apps that were removed since `before`. */
export async function findAppOnEitherSide(project: BaseProject, before: Snapshot, spelling: string): Promise<string> {
  const findIn = (side: BaseProject): string | undefined => new ErrorCollector().attempt(() => findApp(side, spelling));
  const present = findIn(project);
  if (present !== undefined) return present;
  const earlier = await loadEarlierProject(before);
  const removed =
    earlier instanceof UserError ? project.layout.appsIn(before).find((name) => name === spelling) : findIn(earlier);
  return removed ?? findApp(project, spelling);
}

async function earlierFiles(before: Snapshot, name: string): Promise<EjectedTree | UserError | undefined> {
  const earlier = await loadEarlierProject(before);
  if (earlier instanceof UserError) return earlier;
  const errors = new ErrorCollector();
  const files = errors.attempt(() => {
    requireOwnEjection(earlier);
    return ejectApp(earlier, earlier.app(name)).files;
  });
  return files ?? errors.joined();
}
