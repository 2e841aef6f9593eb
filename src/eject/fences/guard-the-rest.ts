/** The guard's look at the content that the steps never had: what commands wrote, and what lies in Git LFS. */
import { type FileEntry, isRegularFile, sameFile } from "../../git/blob.ts";
import { lfsContents, readPointer } from "../../git/lfs.ts";
import { Repository } from "../../git/repository.ts";
import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import { ErrorCollector, type Problem } from "../../support/problem.ts";
import { type ChosenFile, isVerbatim, matchedPaths } from "../choose-files.ts";
import type { EjectedApp, EjectedTree } from "../eject-app.ts";
import { commentsIn } from "./comments.ts";
import { type Cause, FenceGuard } from "./guard.ts";

const IN_LFS: Cause = {
  because: "the file is in Git LFS, and so is copied unchanged",
  hint: "move the fenced lines to a file that git stores itself.",
};
const BY_EJECTOR: Cause = {
  because: "the eject_with command left it in",
  hint: "make the command apply it, or leave the file out.",
  isCopy: true,
};
const BY_COMMAND: Cause = {
  because: "an after_eject command wrote it, after fences were applied",
  hint: "keep the command from writing it.",
};

/** Gives the warnings. */
export function guardTheRest(
  project: BaseProject,
  app: ResolvedApp,
  files: EjectedTree,
  ejected: EjectedApp | undefined,
): Problem[] {
  // A tree with a file in Git LFS always has such a file.
  if (files === ejected?.files && ![...files.keys()].some((path) => path.endsWith(".gitattributes"))) return [];
  const warnings: Problem[] = [];
  const guard = new FenceGuard(project, app, (warning) => warnings.push(warning));
  const check = (path: string, entry: FileEntry, file: ChosenFile | undefined): void => {
    const pointer = readPointer(entry.blob);
    const isAsEjected = sameFile(entry, ejected?.files.get(path));
    if (isAsEjected && !pointer) return;
    const paths = file ? matchedPaths(file) : [path];
    // Most of what is in Git LFS is large, binary and not in the checkout.
    if (pointer && commentsIn(path, "").length === 0) return;
    const content = pointer && lfsContents(Repository.find(project.snapshot.folder), new Map([[path, pointer]]));
    const cause = pointer ? IN_LFS : ejected ? BY_COMMAND : BY_EJECTOR;
    const isCopy = file !== undefined && isVerbatim(file);
    guard.checkBytes(paths, content?.get(path) ?? entry.blob, isCopy ? { ...cause, isCopy } : cause);
  };
  const errors = new ErrorCollector();
  for (const [path, entry] of files)
    if (isRegularFile(entry)) errors.attempt(() => check(path, entry, ejected?.choice.get(path)));
  errors.throwIfAny();
  return warnings;
}
