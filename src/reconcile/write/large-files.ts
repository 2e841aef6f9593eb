/** A Git LFS pointer reaches a target only after its content has. */
import type { FileEntry } from "../../git/blob.ts";
import { type LfsPointer, lfsContents, lfsStorage, pointersIn, requireLfs } from "../../git/lfs.ts";
import type { Listing } from "../../git/listing.ts";
import { RemoteError } from "../../git/remote.ts";
import { unique } from "../../support/collections.ts";
import { failure } from "../../support/problem.ts";
import type { TargetState } from "../state.ts";
import type { Workbench } from "../workbench.ts";
import type { Writer } from "./writer.ts";

/** Those of the ejection that neither the base nor a branch of ours has. */
export async function sendLargeFiles(writer: Writer, { base, branch, incoming }: TargetState): Promise<void> {
  const { clone, desired } = writer.bench;
  const tips = [branch, incoming].flatMap((ours) => ("tip" in ours ? ours.tip : []));
  const known = [base.files, ...(await Promise.all(tips.map((tip) => clone.files(tip))))];
  await sendNewPointers(writer, desired.files, known, base.files);
}

/** Those of `files` that are in none of the `known` listings. A dry run goes as far as it can without a write. */
export async function sendNewPointers(
  { bench, delivery }: Writer,
  files: Listing,
  known: readonly Listing[],
  base: Listing,
): Promise<void> {
  const { repository } = delivery.sender.history;
  const pointers = newPointers(files, known);
  const [example] = pointers.keys();
  if (example === undefined) return;
  requireLfs(repository, example);
  await refuseOtherServer(bench, base, example);
  lfsContents(repository, pointers);
  if (delivery.dryRun) return;
  try {
    await bench.clone.remote.pushLfsObjects(
      unique([...pointers.values()].map(({ oid }) => oid)),
      lfsStorage(repository),
    );
  } catch (error) {
    if (!(error instanceof RemoteError)) throw error;
    throw failure(`the target did not take the Git LFS content of ${example}, so nothing was pushed`, {
      detail: error.output,
      hint: "check that it has Git LFS turned on and within its quota, and that the token may write its contents.",
    });
  }
}

function newPointers(listing: Listing, known: readonly Listing[]): Map<string, LfsPointer> {
  const files = new Map<string, FileEntry>();
  for (const [path, { mode, id, blob }] of listing) {
    if (blob && !known.some((other) => other.get(path)?.id === id)) files.set(path, { mode, blob });
  }
  return pointersIn(files);
}

/** We send to the target's own store. Its clones would look where its preserved `.lfsconfig` says. */
async function refuseOtherServer(bench: Workbench, base: Listing, example: string): Promise<void> {
  const settings = bench.desired.over(base).get(".lfsconfig");
  if (!settings || settings.blob) return;
  if (!/^\s*(lfs)?(push)?url\s*=/im.test(String(await bench.contentOf(settings)))) return;
  throw failure(`${example} is a Git LFS file, and the target's .lfsconfig names another server for those`, {
    hint: "remove that address from the target's .lfsconfig, or leave the file out of the app.",
  });
}
