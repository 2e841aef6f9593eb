import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Repository } from "./repository.ts";
import { splitRecords } from "./run.ts";
import { streamGit } from "./stream.ts";

/** Looking for renames would fetch files in a partial clone, and a submodule's own edits are in no commit of ours. */
const STATUS = ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=normal", "--ignore-submodules=dirty"];

/**
 * The paths of the Base Project in which the working tree differs from HEAD. A folder that is new as a whole is given
 * once, with a slash at its end. git works this out beside us, so ask early and await late.
 */
export async function uncommittedPaths({ folder, prefix }: Repository): Promise<string[]> {
  // A bare repository fails here, and has no edits.
  const { stdout } = await streamGit(folder, [...STATUS, "--", "."]);
  const paths = splitRecords(stdout).map((record) => record.slice("XY ".length + prefix.length) || "./");
  return [...new Set(paths)].filter((path) => !path.endsWith("/") || !holdsOnlyTargets(join(folder, path))).sort();
}

/** Bare repositories inside the Base Project are local targets, and no edit to it. */
function holdsOnlyTargets(folder: string): boolean {
  if (["HEAD", "objects", "refs"].every((name) => existsSync(join(folder, name)))) return true;
  try {
    const children = readdirSync(folder, { withFileTypes: true });
    return children.every((child) => child.isDirectory() && holdsOnlyTargets(join(folder, child.name)));
  } catch {
    return false;
  }
}
