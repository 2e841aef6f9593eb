import { unique } from "../support/collections.ts";
import { LIMITS } from "../support/limits.ts";
import { failure } from "../support/problem.ts";
import { type Blob, type FileEntry, MemoryBlob, MODE } from "./blob.ts";
import type { Listing } from "./listing.ts";
import type { ShallowClone } from "./shallow-clone.ts";

/** The files of a target's listing, in memory. A submodule, or a file too large to be a text, has only id and size. */
export async function readFiles({ scratch, remote }: ShallowClone, listing: Listing): Promise<Map<string, FileEntry>> {
  const ids = unique(
    [...listing.values()].flatMap(({ mode, id, blob }) => (blob || mode === MODE.submodule ? [] : id)),
  );
  const isHere = await Promise.all(ids.map((id) => scratch.objects.has(id)));
  await remote.fetchBlobs(ids.filter((_, index) => !isHere[index]));
  const blobs = new Map<string, Blob>();
  const read = async (id: string): Promise<void> => {
    const size = await scratch.objects.size(id);
    if (size === undefined) throw failure(`the git object ${id} is missing`, { hint: "run `git fsck` in the target." });
    blobs.set(
      id,
      size > LIMITS.textBytes ? unread(id, size) : new MemoryBlob((await scratch.objects.read(id)) as Buffer),
    );
  };
  await Promise.all(ids.map(read));
  return new Map(
    [...listing].map(([path, { mode, id, blob }]) => [path, { mode, blob: blob ?? blobs.get(id) ?? unread(id, 0) }]),
  );
}

function unread(id: string, size: number): Blob {
  const refuse = (): never => {
    throw new Error(`the content of ${id} was not read`);
  };
  return { id, size, read: refuse, head: refuse, saveAs: refuse };
}
