/** Most commits only edit files that are ejected. The rules need then be read only once. */
import { isRegularFile } from "../git/blob.ts";
import type { Snapshot } from "../git/snapshot.ts";
import { BaseProject } from "../project/base-project.ts";

/**
 * Runs `compare` on the earlier files under today's rules. Gives nothing if the rules could have been others then:
 * if a file came or went, or if they read a file that changed, which may show only while they run.
 */
export function underSameRules<T>(
  project: BaseProject,
  before: Snapshot,
  compare: (earlier: BaseProject) => T,
): T | undefined {
  const { snapshot, packages } = project;
  const changed = [...snapshot.changedSince(before)];
  const packageFiles = new Set([...packages.files, ".gitmodules"]);
  const isEdit = (path: string): boolean =>
    !packageFiles.has(path) &&
    [before, snapshot].every(({ files }) => {
      const entry = files.get(path);
      return entry !== undefined && isRegularFile(entry);
    });
  const isUnread = (): boolean => !changed.some((path) => snapshot.consulted.has(path));
  if (!changed.every(isEdit) || !isUnread()) return undefined;
  const result = compare(new BaseProject({ ...project, snapshot: before }));
  return isUnread() ? result : undefined;
}
