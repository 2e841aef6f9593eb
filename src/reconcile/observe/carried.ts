/** A change that was carried back leaves no record in the target, so the Base Project's history has to show it. */
import { absorbAll } from "../../git/absorb.ts";
import { type FileTree, sameFile } from "../../git/blob.ts";
import { filterListing, type Listing } from "../../git/listing.ts";
import { readFiles } from "../../git/read-files.ts";
import type { Observation } from "./observe.ts";

/**
 * Those of the `changed` paths that hold a change which no ejection after the commit `since` has had. What the Base
 * Project took over and then changed again is its own to change.
 */
export async function notCarried(
  { delivery, bench, state }: Observation,
  since: string,
  delivered: Listing,
  changed: readonly string[],
): Promise<readonly string[]> {
  const { desired, sender } = delivery;
  const own = changed.flatMap((path) => desired.pathInApp(path) ?? []);
  const versions = await sender.versionsAfter(since, own);
  if (versions.length === 0) return changed;
  const wanted = new Set(changed);
  const read = (listing: Listing): Promise<FileTree> =>
    readFiles(
      bench.clone,
      filterListing(listing, (path) => wanted.has(path)),
    );
  const [before, theirs] = [await read(delivered), await read(state.base.files)];
  return changed.filter((path) => {
    const inApp = desired.pathInApp(path);
    if (inApp === undefined) return true;
    const taken = absorbAll(before.get(path), theirs.get(path), versions, inApp);
    return !sameFile(taken, theirs.get(path));
  });
}
