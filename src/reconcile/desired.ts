import type { FileTree } from "../git/blob.ts";
import { type Listing, listingOf, treeId } from "../git/listing.ts";
import { parentsOf } from "../support/paths.ts";

/** An app's codebase at one commit of the Base Project, in its place in the target. All paths are the target's. */
export class Desired {
  readonly files: Listing;
  /** All that lies outside the app's folder counts as preserved. */
  readonly isPreserved: (path: string) => boolean;
  private readonly prefix: string;
  private id: string | undefined;

  /** `files` and `preserves` go by the app's own paths. */
  constructor(
    files: FileTree,
    preserves: (path: string) => boolean,
    /** Empty for the target's root. */
    readonly folder = "",
  ) {
    this.prefix = folder && `${folder}/`;
    this.files = listingOf(folder ? new Map([...files].map(([path, file]) => [this.prefix + path, file])) : files);
    this.isPreserved = (path) => {
      const own = this.pathInApp(path);
      return own === undefined || preserves(own);
    };
  }

  get tree(): string {
    this.id ??= treeId(this.files);
    return this.id;
  }

  /** What the app calls a path of the target. Nothing for one outside its folder. */
  pathInApp(path: string): string | undefined {
    return path.startsWith(this.prefix) ? path.slice(this.prefix.length) : undefined;
  }

  /** The ejected files, by default today's, and the preserved ones of `base` that they leave room for. */
  over(base: Listing, ejected = this.files): Listing {
    const preserved = [...base].filter(([path]) => !ejected.has(path) && this.isPreserved(path));
    if (preserved.length === 0) return ejected;
    const folders = new Set([...ejected.keys()].flatMap(parentsOf));
    const fits = (path: string): boolean => !folders.has(path) && !parentsOf(path).some((above) => ejected.has(above));
    return new Map([...ejected, ...preserved.filter(([path]) => fits(path))]);
  }
}
