import type { FileTree } from "../git/blob.ts";
import { type Listing, listingOf, treeId } from "../git/listing.ts";
import { parentsOf } from "../support/paths.ts";

/** An app's codebase at one commit of the Base Project. */
export class Desired {
  readonly files: Listing;
  private id: string | undefined;

  constructor(
    files: FileTree,
    readonly isPreserved: (path: string) => boolean,
  ) {
    this.files = listingOf(files);
  }

  get tree(): string {
    this.id ??= treeId(this.files);
    return this.id;
  }

  /** The ejected files, and the preserved ones of `base` that they leave room for. */
  over(base: Listing): Listing {
    const preserved = [...base].filter(([path]) => !this.files.has(path) && this.isPreserved(path));
    if (preserved.length === 0) return this.files;
    const folders = new Set([...this.files.keys()].flatMap(parentsOf));
    const fits = (path: string): boolean =>
      !folders.has(path) && !parentsOf(path).some((above) => this.files.has(above));
    return new Map([...this.files, ...preserved.filter(([path]) => fits(path))]);
  }
}
