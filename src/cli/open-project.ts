import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { Command } from "commander";
import { Repository } from "../git/repository.ts";
import { snapshotWorkingTree } from "../git/working-tree.ts";
import { loadProject } from "../load/load-project.ts";
import { loadCommitted } from "../load/uncommitted-edits.ts";
import type { BaseProject } from "../project/base-project.ts";
import { unique } from "../support/collections.ts";
import { usageError } from "../support/problem.ts";
import { explainErrorsWith, reportWarning } from "./terminal.ts";

/** The folder that `-C` names. */
export function projectFolder(command: Command): string {
  const { C: given } = command.optsWithGlobals<{ C: string }>();
  if (existsSync(given) && statSync(given).isDirectory()) return resolve(given);
  throw usageError(`${given} is not a folder`, { hint: "-C names the Base Project's folder." });
}

/** `since` is another revision that the command will read. Edits that the commit lacks get a warning. */
export async function openCommit(
  command: Command,
  revision = "HEAD",
  since?: string,
): Promise<{ repository: Repository; project: BaseProject }> {
  const repository = Repository.open(projectFolder(command), unique(["HEAD", revision, since ?? revision]));
  const project = await loadCommitted(repository, repository.snapshot(revision), (edits) => {
    if (edits.notice) reportWarning(edits.notice);
    explainErrorsWith((error) => edits.explain(error));
  });
  return { repository, project };
}

/** The working tree, unless a revision is given. */
export async function openProject(
  command: Command,
  revision?: string,
): Promise<{ repository?: Repository; project: BaseProject }> {
  if (revision !== undefined) return openCommit(command, revision);
  const folder = projectFolder(command);
  const repository = Repository.find(folder);
  return { repository, project: await loadProject(snapshotWorkingTree(folder, repository)) };
}
