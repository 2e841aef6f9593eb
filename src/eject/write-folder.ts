import { chmodSync, type Dirent, mkdirSync, readdirSync, rmdirSync, rmSync, type Stats, symlinkSync } from "node:fs";
import { join } from "node:path";
import { isRegularFile, MODE, sameFile } from "../git/blob.ts";
import { readDiskEntry, statIfPresent } from "../git/disk.ts";
import { preload } from "../git/object-store.ts";
import type { PathTest } from "../project/globs.ts";
import { uninterrupted } from "../support/cleanup.ts";
import { parentsOf } from "../support/paths.ts";
import { failure } from "../support/problem.ts";
import type { EjectedTree } from "./eject-app.ts";
import type { EjectedFile } from "./transform.ts";

export interface FolderChanges {
  readonly written: number;
  readonly removed: number;
}

/**
 * Makes `root` hold exactly `files` and what it has in preserved paths. It goes by what is there,
 * so it also repairs an interrupted run, and it never follows a link below `root`.
 */
export function writeFolder(root: string, files: EjectedTree, isPreserved: PathTest): FolderChanges {
  preload(files.values());
  try {
    const writer = new FolderWriter(root, files, isPreserved);
    uninterrupted(() => {
      mkdirSync(root, { recursive: true });
      writer.clear("");
      writer.write();
    });
    return writer;
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw failure(`cannot write to ${root}`, {
      detail: (error as Error).message,
      hint: "mend the cause and eject again, which completes the folder.",
    });
  }
}

class FolderWriter {
  written = 0;
  removed = 0;
  private readonly folders = new Set<string>();
  /** The folders and files that are already as they should be. */
  private readonly inPlace = new Set<string>();

  constructor(
    private readonly root: string,
    private readonly files: EjectedTree,
    private readonly isPreserved: PathTest,
  ) {
    for (const path of files.keys()) {
      if (!this.folders.has(path.slice(0, Math.max(0, path.lastIndexOf("/")))))
        for (const folder of parentsOf(path)) this.folders.add(folder);
    }
  }

  /** Removes what does not belong below `prefix`. Returns whether anything stays. */
  clear(prefix: string): boolean {
    const stays = readdirSync(join(this.root, prefix), { withFileTypes: true }).map((child) =>
      this.clearChild(prefix + child.name, child),
    );
    return stays.includes(true);
  }

  write(): void {
    for (const folder of this.folders) {
      if (this.inPlace.has(folder)) continue;
      this.create(
        folder,
        (place) => mkdirSync(place),
        (stats) => stats.isDirectory(),
      );
    }
    for (const [path, file] of this.files) {
      if (this.inPlace.has(path)) continue;
      this.create(
        path,
        (place) => writeFile(place, file),
        (stats) => !stats.isDirectory(),
      );
      this.written++;
    }
  }

  private clearChild(path: string, child: Dirent): boolean {
    const place = join(this.root, path);
    const wanted = this.files.get(path);
    if (wanted ? isUpToDate(place, wanted) : child.isDirectory() && this.folders.has(path)) {
      this.inPlace.add(path);
      if (!wanted) this.clear(`${path}/`);
      return true;
    }
    const isInTheWay = wanted !== undefined || this.folders.has(path);
    if (!isInTheWay && (child.name === ".git" || this.isPreserved(path))) return true;
    if (child.isDirectory() && !isInTheWay) {
      if (this.clear(`${path}/`)) return true;
      rmdirSync(place);
      return false;
    }
    rmSync(place, { recursive: true });
    if (!wanted) this.removed++;
    return false;
  }

  /** Something is in the way only where the disk takes two of our names for one, as macOS does with letter case. */
  private create(path: string, make: (place: string) => void, mayStandIn: (stats: Stats) => boolean): void {
    const place = `${this.root}/${path}`;
    try {
      make(place);
    } catch (error) {
      const stats = (error as NodeJS.ErrnoException).code === "EEXIST" ? statIfPresent(place) : undefined;
      if (!stats || !mayStandIn(stats)) throw error;
    }
  }
}

function isUpToDate(place: string, wanted: EjectedFile): boolean {
  const stats = statIfPresent(place);
  if (wanted.mode === MODE.submodule) return stats?.isDirectory() ?? false;
  if (wanted.permissions !== undefined && ((stats?.mode ?? 0) & 0o777) !== wanted.permissions) return false;
  const present = readDiskEntry(place, stats);
  return present?.blob.size === wanted.blob.size && sameFile(present, wanted);
}

function writeFile(place: string, file: EjectedFile): void {
  if (isRegularFile(file)) file.blob.saveAs(place, file.mode === MODE.executable ? 0o777 : 0o666);
  else if (file.mode === MODE.link) symlinkSync(file.blob.read(), place);
  // A submodule is an empty folder until it is checked out.
  else mkdirSync(place);
  if (file.permissions !== undefined) chmodSync(place, file.permissions);
}
