import { type EjectedTree, ejectApp } from "../eject/eject-app.ts";
import { type PatchOptions, patchBetween } from "../git/patch.ts";
import { Repository } from "../git/repository.ts";
import type { Snapshot } from "../git/snapshot.ts";
import type { BaseProject } from "../project/base-project.ts";
import { ErrorCollector, failure, UserError } from "../support/problem.ts";
import { loadEarlierProject } from "./earlier-project.ts";

/** The patch from an app's codebase at `before` to the one in `project`. It runs no `after_eject` command. */
export async function diffApp(
  project: BaseProject,
  before: Snapshot,
  name: string,
  options?: PatchOptions,
): Promise<Buffer> {
  const { ejectWith } = project.blueprint;
  if (ejectWith) {
    throw failure("there is no diff for a Base Project that uses eject_with", {
      location: ejectWith.location,
      hint: "`sync --dry-run` runs the command and compares with the targets.",
    });
  }
  const { files } = ejectApp(project, project.app(name));
  return patchBetween(
    Repository.open(project.snapshot.folder),
    (await earlierFiles(before, name)) ?? new Map(),
    files,
    options,
  );
}

/** Nothing if the app was not there or could not be ejected, so that all of it shows as new. */
async function earlierFiles(before: Snapshot, name: string): Promise<EjectedTree | undefined> {
  const earlier = await loadEarlierProject(before);
  if (earlier instanceof UserError || earlier.blueprint.ejectWith) return undefined;
  return new ErrorCollector().attempt(() => ejectApp(earlier, earlier.app(name)).files);
}
