import { Repository } from "../../src/git/repository.ts";
import { snapshotWorkingTree } from "../../src/git/working-tree.ts";
import { type Files, tempFolder, writeFiles } from "./files.ts";
import { createRepository } from "./git.ts";

/** A snapshot of a plain folder: the quick way for tests that are not about git. */
export function snapshotOf(files: Files) {
  return snapshotWorkingTree(writeFiles(tempFolder(), files), undefined);
}

export function committedSnapshotOf(files: Files) {
  return Repository.open(createRepository(files)).snapshot("HEAD");
}
