import type { FileTree } from "../git/blob.ts";
import { Snapshot } from "../git/snapshot.ts";
import { loadProject } from "../load/load-project.ts";
import type { BaseProject } from "../project/base-project.ts";

/** The project as it would be with other files. It stays in memory. */
export function reload({ snapshot }: BaseProject, files: FileTree): Promise<BaseProject> {
  return loadProject(new Snapshot(files, undefined, snapshot.folder));
}
