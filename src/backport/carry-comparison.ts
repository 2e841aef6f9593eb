/** Sets a target's changes against the Base Project's history, and carries what is new. */
import { type EjectedApp, ejectApp } from "../eject/eject-app.ts";
import type { withFinishedTree } from "../eject/finished-tree.ts";
import { absorbAll } from "../git/absorb.ts";
import type { FileEntry, FileTree } from "../git/blob.ts";
import type { SourceHistory } from "../git/history.ts";
import { unique } from "../support/collections.ts";
import { failure } from "../support/problem.ts";
import { FileHistory } from "../sync/file-history.ts";
import { type Backport, carryBack } from "./carry-back.ts";
import type { Comparison } from "./target/comparison.ts";

export async function carryComparison(
  ejected: EjectedApp,
  history: SourceHistory,
  comparison: Comparison | undefined,
): Promise<Backport> {
  const { project, app } = ejected;
  if (!comparison) return { patched: project, alsoAffects: [], carried: [], left: [] };
  const { source, after } = comparison;
  const paths = unique([...comparison.before.keys(), ...after.keys()]);
  const past = new FileHistory(history, project, app.id);
  const versions = source === undefined ? [] : await past.versionsAfter(source, paths);
  // A back-port leaves no record in the target. So a line that was mended twice is found there as one change, of
  // which the Base Project has the first half.
  const steps = versions.length > 0 ? await Promise.all((await comparison.commits()).map(({ files }) => files())) : [];
  const before = new Map(comparison.before);
  for (const step of [...steps, after])
    for (const path of paths) put(before, path, absorbAll(before.get(path), step.get(path), versions, path));

  const ranCommands = project.blueprint.afterEject.length > 0 && source !== undefined;
  const isOurs = ranCommands && (await history.isAncestor(source, project.snapshot.commit as string));
  const unformatted = isOurs ? await past.filesAt(source, paths) : undefined;
  const beforeCommands = unformatted && withTaken(unformatted, comparison.before, before);
  return carryBack(ejected, { before, after, had: comparison.had, beforeCommands });
}

function put(files: Map<string, FileEntry>, path: string, file: FileEntry | undefined): void {
  if (file) files.set(path, file);
  else files.delete(path);
}

/** A change that the Base Project has taken is no command's work, so such a file counts as the rules' own. */
function withTaken(unformatted: FileTree, delivered: FileTree, before: FileTree): FileTree {
  const files = new Map(unformatted);
  for (const path of unique([...delivered.keys(), ...before.keys()])) {
    const file = before.get(path);
    if (file?.blob.id !== delivered.get(path)?.blob.id) put(files, path, file);
  }
  return files;
}

/** Lends the ejection as the rules give it. A back-port is proven on that, so no command has to run. */
export const withRulesAlone: typeof withFinishedTree = async (project, app, use, choice) => {
  const { ejectWith } = project.blueprint;
  if (ejectWith) {
    throw failure("nothing can be carried back to a Base Project that uses eject_with", {
      location: ejectWith.location,
      hint: "only that command knows where a line comes from, and no command is run on a target's content.",
    });
  }
  const ejected = ejectApp(project, app, choice);
  return use({ files: ejected.files, warnings: [], ejected });
};
