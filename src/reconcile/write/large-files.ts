/** A Git LFS pointer reaches a target only after its content has. */
import type { FileEntry } from "../../git/blob.ts";
import { type LfsPointer, lfsContents, lfsStorage, pointersIn, requireLfs } from "../../git/lfs.ts";
import { RemoteError } from "../../git/remote.ts";
import { unique } from "../../support/collections.ts";
import { failure } from "../../support/problem.ts";
import type { TargetState } from "../state.ts";
import type { Workbench } from "../workbench.ts";
import type { Writer } from "./writer.ts";

/** A dry run goes as far as it can without a write. */
export async function sendLargeFiles({ bench, delivery }: Writer, state: TargetState): Promise<void> {
  const { repository } = delivery.sender.history;
  const pointers = await newPointers(bench, state);
  const [example] = pointers.keys();
  if (example === undefined) return;
  requireLfs(repository, example);
  await refuseOtherServer(bench, state, example);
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

/** Those that neither the base nor a branch of ours has. */
async function newPointers(
  { clone, desired }: Workbench,
  { base, branch, incoming }: TargetState,
): Promise<Map<string, LfsPointer>> {
  const tips = [branch, incoming].flatMap((ours) => ("tip" in ours ? ours.tip : []));
  const known = [base.files, ...(await Promise.all(tips.map((tip) => clone.files(tip))))];
  const files = new Map<string, FileEntry>();
  for (const [path, { mode, id, blob }] of desired.files) {
    if (blob && !known.some((listing) => listing.get(path)?.id === id)) files.set(path, { mode, blob });
  }
  return pointersIn(files);
}

/** We send to the target's own store. Its clones would look where its preserved `.lfsconfig` says. */
async function refuseOtherServer({ clone }: Workbench, { base }: TargetState, example: string): Promise<void> {
  const settings = base.desired.get(".lfsconfig");
  if (!settings || settings.blob) return;
  if (!(await clone.scratch.objects.has(settings.id))) await clone.remote.fetchBlobs([settings.id]);
  if (!/^\s*(lfs)?(push)?url\s*=/im.test(String(await clone.scratch.objects.read(settings.id)))) return;
  throw failure(`${example} is a Git LFS file, and the target's .lfsconfig names another server for those`, {
    hint: "remove that address from the target's .lfsconfig, or leave the file out of the app.",
  });
}
