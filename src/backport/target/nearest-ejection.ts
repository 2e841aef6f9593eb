import { type FileEntry, type FileTree, sameFile } from "../../git/blob.ts";
import { textOf } from "../../git/text-of.ts";
import { unique } from "../../support/collections.ts";
import { hunksBetween } from "../../support/hunks.ts";
import { splitLines } from "../../support/lines.ts";
import type { FileHistory } from "../../sync/file-history.ts";

/** Going back stops once this many commits in a row have brought the ejection no nearer. */
const PATIENCE = 5;

/**
 * The commit whose ejection is most like `files`, which differ from that of `head` in `paths`. Comparing an older
 * folder with `head` would take all that the Base Project has done since for the target's work, and undo it.
 */
export async function nearestEjection(
  history: FileHistory,
  head: string,
  files: FileTree,
  paths: readonly string[],
): Promise<string> {
  const earlier = paths.length > 0 ? history.commitsTouching(paths).flatMap(([, parent]) => parent ?? []) : [];
  if (earlier.length === 0) return head;
  let [nearest, least, misses] = [head, Number.POSITIVE_INFINITY, 0];
  for (const commit of unique([head, ...earlier])) {
    const ejected = await history.filesAt(commit);
    const compared = ejected ? unique([...paths, ...ejected.keys()]) : [];
    const distance = compared.reduce((sum, path) => sum + distanceBetween(ejected?.get(path), files.get(path)), 0);
    if (ejected && distance < least) [nearest, least, misses] = [commit, distance, 0];
    else if (++misses === PATIENCE) break;
  }
  return nearest;
}

/** The lines that differ. */
function distanceBetween(a: FileEntry | undefined, b: FileEntry | undefined): number {
  if (sameFile(a, b)) return 0;
  const [old, fresh] = [a, b].map((file) => splitLines(textOf(file)?.text ?? "")) as [string[], string[]];
  return Math.max(
    1,
    hunksBetween(old, fresh).reduce((sum, { start, end, added }) => sum + end - start + added.length, 0),
  );
}
