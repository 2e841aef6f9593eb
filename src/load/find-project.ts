/** Finds the Base Project from a folder inside it. It looks at the disk alone, and starts no git. */
import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { YAML_NAMES } from "../project/layout.ts";
import { KINDS } from "./kinds.ts";

/** The nearest Base Project at or above `start`. Without one it is `start`, whose loading says what is missing. */
export function findProjectFolder(start: string): string {
  const folders = foldersUpFrom(realpathSync.native(start));
  if (folders.length === 1) return start;
  const kinds = [...KINDS.values()];
  const isRoot = (folder: string): boolean => kinds.some((kind) => kind.isRoot(folder));
  const candidates = folders.filter(
    (folder) => YAML_NAMES.some((name) => existsSync(join(folder, name))) || isRoot(folder),
  );
  // A manifest has the same name as a Blueprint, so the folders above tell which of the two a file is.
  const isApp = (folder: string, index: number): boolean =>
    candidates.slice(index + 1).some((root) => kinds.some((kind) => kind.mayHaveAppIn(root, folder)));
  const found = candidates.find((folder, index) => !isApp(folder, index) || isRoot(folder));
  return found === undefined || found === folders[0] ? start : found;
}

/** Up to the top of the repository. A Blueprint can run commands, so it stops below a folder of another user. */
function foldersUpFrom(start: string): string[] {
  const folders = [start];
  for (let folder = start; !existsSync(join(folder, ".git")); folder = dirname(folder)) {
    const parent = dirname(folder);
    if (parent === folder || ![statSync(start).uid, process.getuid?.()].includes(statSync(parent).uid)) break;
    folders.push(parent);
  }
  return folders;
}
