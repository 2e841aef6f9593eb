/** The steps of ejection that run a user's commands, and so need a real folder. */

import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { MODE, sameFile } from "../git/blob.ts";
import { readDiskEntry, readFolder } from "../git/disk.ts";
import { Repository } from "../git/repository.ts";
import { git, splitRecords } from "../git/run.ts";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import type { PathTest } from "../project/globs.ts";
import type { Command } from "../project/model.ts";
import { preservedBy } from "../project/preserve.ts";
import { letSignalsThrough, withTempFolder } from "../support/cleanup.ts";
import { LIMITS } from "../support/limits.ts";
import { isSafePath } from "../support/paths.ts";
import { failure, type Problem } from "../support/problem.ts";
import type { Choice } from "./choose-files.ts";
import { type EjectedApp, type EjectedTree, type Ejection, ejectApp } from "./eject-app.ts";
import { guardTheRest } from "./fences/guard-the-rest.ts";
import { runCommand } from "./run-command.ts";
import type { EjectedFile } from "./transform.ts";
import { writeFolder } from "./write-folder.ts";

export interface FinishedTree extends Ejection {
  /** What the rules gave before any command ran. Absent with `eject_with`. */
  readonly ejected?: EjectedApp;
}

/** Lends `use` the codebase that is delivered. Its files may lie in a temporary folder, which goes afterwards. */
export async function withFinishedTree<T>(
  project: BaseProject,
  app: ResolvedApp,
  use: (tree: FinishedTree) => Promise<T>,
  choice?: Choice,
): Promise<T> {
  await letSignalsThrough();
  const { afterEject, ejectWith } = project.blueprint;
  const ejected = ejectWith ? undefined : ejectApp(project, app, choice);
  const finish = (files: EjectedTree, warnings: readonly Problem[]): Promise<T> =>
    use({ files, ejected, warnings: [...warnings, ...guardTheRest(project, app, files, ejected)] });
  if (ejected && afterEject.length === 0) return finish(ejected.files, ejected.warnings);
  return withTempFolder(async (scratch) => {
    const folder = join(scratch, "tree", app.id);
    const variables = { UNIFORM_APP: app.id, UNIFORM_DESTINATION: folder };
    mkdirSync(folder, { recursive: true });
    const { files, warnings } = ejected ?? (await ejectWithCommand(project, ejectWith as Command, variables));
    if (ejected) writeFolder(folder, files, () => false);
    for (const command of afterEject) await runCommand(command, { key: "after_eject", folder, variables });
    return finish(readResult(folder, join(scratch, "git"), files, preservedBy(project.layout.buildOutput)), warnings);
  });
}

/** Runs share the checkout, and a build tool does not expect a twin there. */
let lastEjector: Promise<unknown> = Promise.resolve();

async function ejectWithCommand(
  { snapshot }: BaseProject,
  command: Command,
  variables: { UNIFORM_APP: string; UNIFORM_DESTINATION: string },
): Promise<Ejection> {
  const { folder, commit } = snapshot;
  const { location } = command;
  const warnings: Problem[] = [];
  if (commit !== undefined) {
    if (Repository.open(folder).findCommit("HEAD") !== commit) {
      throw failure("eject_with works on the checkout, which is at another commit", {
        location,
        hint: `check out ${commit} first.`,
      });
    }
    if (git(folder, ["status", "--porcelain", "--", "."]).length > 0) {
      warnings.push({ message: "eject_with also sees the checkout's uncommitted changes", location });
    }
  }
  const run = lastEjector.then(() => runCommand(command, { key: "eject_with", folder, variables }));
  lastEjector = run.catch(() => undefined);
  await run;
  if (readFolder(variables.UNIFORM_DESTINATION).size > 0) return { files: new Map(), warnings };
  throw failure("the eject_with command wrote no files", {
    location,
    hint: 'make it eject "$UNIFORM_APP" into "$UNIFORM_DESTINATION".',
  });
}

/** What is in `folder` now: the ejected files that are left, and new ones that the tree's own `.gitignore` allows. */
function readResult(folder: string, gitFolder: string, ejected: EjectedTree, isBuildOutput: PathTest): EjectedTree {
  git(folder, ["init", "--quiet", "--bare", "--template=", gitFolder]);
  const listUnignored = ["ls-files", "-z", "--others", "--exclude-per-directory=.gitignore"];
  const unignored = new Set(splitRecords(git(folder, ["--git-dir", gitFolder, "--work-tree", ".", ...listUnignored])));
  const files = new Map<string, EjectedFile>();
  for (const [path, entry] of readFolder(folder)) {
    const before = ejected.get(path);
    if (!before && (!unignored.has(path) || isBuildOutput(path) || !isSafePath(path))) continue;
    // The Base Project's own copy of a large file can be pushed without being read into memory.
    if (before && entry.blob.size > LIMITS.textBytes && sameFile(before, entry)) files.set(path, before);
    else files.set(path, before?.mode === entry.mode ? { ...entry, permissions: before.permissions } : entry);
  }
  for (const [path, file] of ejected) {
    if (file.mode === MODE.submodule && !readDiskEntry(join(folder, path))) files.set(path, file);
  }
  return files;
}
