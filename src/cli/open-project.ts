import { existsSync, readdirSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { Command } from "commander";
import { Repository } from "../git/repository.ts";
import { snapshotWorkingTree } from "../git/working-tree.ts";
import { findProjectFolder } from "../load/find-project.ts";
import { loadProject } from "../load/load-project.ts";
import { loadCommitted } from "../load/uncommitted-edits.ts";
import type { BaseProject } from "../project/base-project.ts";
import { unique } from "../support/collections.ts";
import { usageError } from "../support/problem.ts";
import { explainErrorsWith, reportWarning } from "./terminal.ts";

/** The folder that `-C` names, or else the working folder. */
export function startFolder(command: Command): string {
  const { C: given = "." } = command.optsWithGlobals<{ C?: string }>();
  if (existsSync(given) && statSync(given).isDirectory()) return resolve(given);
  throw usageError(`${given} is not a folder`, { hint: "-C names the Base Project's folder." });
}

/** The folder of the Base Project in which the command starts. */
export function projectFolder(command: Command): string {
  const start = startFolder(command);
  // An empty folder after -C may be a submodule that was not fetched. The project around it is then not what is meant.
  const isNamed = command.optsWithGlobals<{ C?: string }>().C !== undefined;
  return isNamed && readdirSync(start).length === 0 ? start : findProjectFolder(start);
}

/** `revisions` are those that the command will read. */
export function openRepository(command: Command, revisions: readonly string[]): Repository {
  return Repository.open(projectFolder(command), unique(["HEAD", ...revisions]));
}

/** Edits that the commit lacks get a warning. */
export function readCommit(command: Command, repository: Repository, revision: string): Promise<BaseProject> {
  const advice = command.options.some(({ long }) => long === "--uncommitted")
    ? "Add --uncommitted to include them"
    : "`diff --all --uncommitted --since HEAD` shows what they change";
  return loadCommitted(repository, repository.snapshot(revision), (edits) => {
    if (edits.notice) reportWarning({ message: `${edits.notice.message}. ${advice}` });
    explainErrorsWith((error) => edits.explain(error));
  });
}

export function readWorkingTree(folder: string, repository: Repository | undefined): Promise<BaseProject> {
  return loadProject(snapshotWorkingTree(folder, repository));
}

export async function openCommit(
  command: Command,
  revision = "HEAD",
): Promise<{ repository: Repository; project: BaseProject }> {
  const repository = openRepository(command, [revision]);
  return { repository, project: await readCommit(command, repository, revision) };
}

/** The working tree, unless a revision is given. */
export async function openProject(
  command: Command,
  revision?: string,
): Promise<{ repository?: Repository; project: BaseProject }> {
  if (revision !== undefined) return openCommit(command, revision);
  const folder = projectFolder(command);
  const repository = Repository.find(folder);
  return { repository, project: await readWorkingTree(folder, repository) };
}
