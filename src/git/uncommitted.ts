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
  return [...new Set(paths)].sort();
}
