/** A local folder that holds the app: a checkout of its target, or what `eject` wrote. */
import { createHash } from "node:crypto";
import { join, posix } from "node:path";
import { type FileTree, MODE } from "../../git/blob.ts";
import { DiskBlob, statIfPresent } from "../../git/disk.ts";
import { readPointer } from "../../git/lfs.ts";
import { type Listing, listingOf } from "../../git/listing.ts";
import { Repository } from "../../git/repository.ts";
import { tryGit } from "../../git/run.ts";
import { snapshotWorkingTree } from "../../git/working-tree.ts";
import type { Delivery } from "../../reconcile/delivery.ts";
import { Desired } from "../../reconcile/desired.ts";
import { deliveredFiles, recordedSync } from "../../reconcile/observe/last-sync.ts";
import { withClone } from "../../reconcile/reconcile.ts";
import { Workbench } from "../../reconcile/workbench.ts";
import { usageError } from "../../support/problem.ts";
import type { FileHistory } from "../../sync/file-history.ts";
import { commitsSince, unknownDelivery } from "./base-branch.ts";
import { type Comparison, compare, differingPaths } from "./comparison.ts";
import { nearestEjection } from "./nearest-ejection.ts";

export interface Checkout {
  /** The app's folder on disk. */
  readonly folder: string;
  /** Absent unless the folder is a repository's root, or the app's `target.path` in one. */
  readonly repository: Repository | undefined;
  readonly files: FileTree;
}

/** `path` is the app's `target.path`. */
export function openCheckout(given: string, path: string): Checkout {
  const folder = statIfPresent(join(given, path))?.isDirectory() ? join(given, path) : given;
  const found = Repository.find(folder, ["HEAD"]);
  const repository = found && ["", `${path}/`].includes(found.prefix) ? found : undefined;
  if (repository && tryGit(folder, ["rev-parse", "--is-inside-work-tree"]).stdout.toString().trim() !== "true")
    throw usageError(`${given} has no working tree`, { hint: "name a bare repository with --repository." });
  return { folder, repository, files: snapshotWorkingTree(folder, repository).files };
}

/** `since` is the commit from which it was ejected. By default its history says so, or else its files do. */
export async function withCheckoutCompared<Result>(
  delivery: Pick<Delivery, "app" | "source" | "desired" | "sender" | "warn">,
  { folder, repository, files: all }: Checkout,
  { since, history }: { since: string | undefined; history: FileHistory },
  work: (comparison: Comparison) => Promise<Result>,
): Promise<Result> {
  const { desired, sender, app } = delivery;
  const inTarget = (path: string): string => posix.join(desired.folder, path);
  // A listing needs each file's id, and a folder's installed packages may be many.
  const files = new Map(
    [...all].filter(([path]) => desired.files.has(inTarget(path)) || !desired.isPreserved(inTarget(path))),
  );
  const after = new Desired(files, () => false, desired.folder).files;
  if (sender.isHeldBy(listingOf(files)) || ![...desired.files.keys()].some((path) => after.has(path))) {
    throw usageError(`${folder} does not hold the codebase of ${app}`, {
      hint: "--from names a checkout of its target, or a folder that `eject` wrote.",
    });
  }
  return withClone(delivery, { url: repository?.root ?? folder }, async (clone) => {
    const bench = new Workbench(clone, delivery);
    const head = repository?.findCommit("HEAD");
    const lastSync =
      head && since === undefined && (await clone.tryToFetch(head)) ? await recordedSync(bench, head) : undefined;
    let source = lastSync?.source ?? since;
    if (source === undefined) {
      const differing = differingPaths(desired, desired.files, after);
      source = await nearestEjection(
        history,
        delivery.source,
        files,
        differing.map((path) => desired.pathInApp(path) as string),
      );
      delivery.warn({
        message: `${folder} has no record of a sync, so it is compared with the ejection of ${source.slice(0, 7)}, which is most like it`,
        hint: "if it was ejected from another commit, name that with --since.",
      });
    }
    const before = lastSync
      ? await deliveredFiles(bench, sender.history, lastSync)
      : (await sender.ejectEarlier(source))?.files;
    if (!before) throw unknownDelivery(source);
    const sides = { before, after: asStored(before, after), source };
    return work(await compare(bench, sides, async () => (lastSync && head ? commitsSince(bench, lastSync, head) : [])));
  });
}

/** A plain folder has the content of a Git LFS file where a commit has its pointer, and nothing for a submodule. */
function asStored(before: Listing, after: Listing): Listing {
  const stored = new Map(after);
  for (const [path, old] of before) {
    const blob = after.get(path)?.blob;
    if (old.id === after.get(path)?.id) continue;
    const pointer = old.mode !== MODE.submodule && old.blob && readPointer(old.blob);
    const isSame = pointer && blob instanceof DiskBlob && digestOf(blob) === pointer.oid;
    if (isSame || (old.mode === MODE.submodule && !blob)) stored.set(path, old);
  }
  return stored;
}

function digestOf(blob: DiskBlob): string {
  const hash = createHash("sha256");
  for (const chunk of blob.chunks()) hash.update(chunk);
  return hash.digest("hex");
}
