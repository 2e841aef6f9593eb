import { posix } from "node:path";
import { remember } from "../support/collections.ts";
import { LIMITS, MEGABYTE } from "../support/limits.ts";
import { configError } from "../support/problem.ts";
import { decodeUnicode } from "../support/text.ts";
import { type FileEntry, type FileTree, MODE, sameFile } from "./blob.ts";
import { type LoadOptions, preload } from "./object-store.ts";

const MOST_LINKS_FOLLOWED = 16;

/** The files of a Base Project at one moment. Nothing outside it can be reached through it. */
export class Snapshot {
  /** Sorted. */
  readonly paths: readonly string[];
  /** The files whose content has been asked for by path, as rules do. A source that is only ejected is not. */
  readonly consulted = new Set<string>();
  private readonly changes = new WeakMap<Snapshot, ReadonlySet<string>>();

  constructor(
    readonly files: FileTree,
    /** Absent for a working tree. */
    readonly commit: string | undefined,
    /** Where the Base Project is checked out. */
    readonly folder: string,
  ) {
    this.paths = [...files.keys()].sort();
  }

  has(path: string): boolean {
    return this.files.has(path);
  }

  /** The sorted paths at any depth below `folder`. The empty name is the root. */
  under(folder: string): readonly string[] {
    if (folder === "") return this.paths;
    // "0" is the character after "/".
    return this.paths.slice(this.firstAtOrAfter(`${folder}/`), this.firstAtOrAfter(`${folder}0`));
  }

  /** The names of the folders directly inside `folder`, sorted. */
  foldersIn(folder: string): string[] {
    const prefix = folder === "" ? "" : `${folder}/`;
    const names: string[] = [];
    let index = this.firstAtOrAfter(prefix);
    for (let path = this.paths[index]; path?.startsWith(prefix); path = this.paths[index]) {
      const slash = path.indexOf("/", prefix.length);
      if (slash !== -1) names.push(path.slice(prefix.length, slash));
      index = slash === -1 ? index + 1 : this.firstAtOrAfter(`${path.slice(0, slash)}0`);
    }
    return names.sort();
  }

  /** The paths that were added, removed or changed. */
  changedSince(earlier: Snapshot): ReadonlySet<string> {
    return remember(this.changes, earlier, () => {
      const changed = new Set(earlier.paths.filter((path) => !this.has(path)));
      for (const [path, file] of this.files) if (!sameFile(earlier.files.get(path), file)) changed.add(path);
      return changed;
    });
  }

  preload(paths: readonly string[], options?: LoadOptions): void {
    preload(
      paths.flatMap((path) => this.files.get(path) ?? []),
      options,
    );
  }

  /** The file at `path`, after following links that stay inside the snapshot. */
  resolve(path: string): FileEntry | undefined {
    let current = path;
    for (let followed = 0; followed <= MOST_LINKS_FOLLOWED; followed++) {
      this.consulted.add(current);
      const entry = this.files.get(current);
      if (entry?.mode !== MODE.link) return entry?.mode === MODE.submodule ? undefined : entry;
      const target = entry.blob.read().toString();
      if (posix.isAbsolute(target)) return undefined;
      current = posix.join(posix.dirname(current), target);
    }
    return undefined;
  }

  /** The text of a configuration file, a template or a module. */
  readText(path: string): string {
    const location = { path };
    const entry = this.resolve(path);
    if (!entry) {
      throw configError(this.has(path) ? "this link leads to no file of the Base Project" : "no such file", {
        location,
      });
    }
    if (entry.blob.size > LIMITS.configBytes) {
      throw configError(`the file is larger than the limit of ${LIMITS.configBytes / MEGABYTE} MB`, { location });
    }
    return decodeUnicode(path, entry.blob.read());
  }

  private firstAtOrAfter(path: string): number {
    let [low, high] = [0, this.paths.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.paths[middle] as string) < path) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
