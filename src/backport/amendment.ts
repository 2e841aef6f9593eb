/** The unit in which a target's changes are carried or left. */
import { type FileEntry, type FileMode, type FileTree, MemoryBlob } from "../git/blob.ts";
import { remember } from "../support/collections.ts";
import { applyEdits, type Edit } from "../support/edits.ts";
import { type DecodedText, decodeText, encodeText } from "../support/text.ts";

/** One thing that is done to the file at `path`. */
export type Alteration = { readonly path: string } & (
  | { readonly kind: "edit"; readonly edits: readonly Edit[] }
  | { readonly kind: "mode"; readonly mode: FileMode }
  | { readonly kind: "write"; readonly file: FileEntry }
  | { readonly kind: "move"; readonly to: string }
  | { readonly kind: "delete" }
);

/** Where a change was made in the target. Lines count from 1. */
export interface Spot {
  readonly path: string;
  readonly line?: number;
}

/** One change in the target, with the change to the Base Project that should bring it about. */
export interface Amendment extends Spot {
  readonly inSource: Alteration;
  /** What that must do to the app's ejection. */
  readonly inApp: Alteration;
  /** It is left if this one is, as the edits of a file are with its move. */
  readonly needs?: Amendment;
}

export interface Refusal {
  /** Why, and where to make the change by hand if there is such a place. */
  readonly reason: string;
}

/** A change that is not carried. */
export interface Left extends Spot, Refusal {}

export function isLeft(outcome: Amendment | Left): outcome is Left {
  return "reason" in outcome;
}

export function pathsOf(alteration: Alteration): string[] {
  return alteration.kind === "move" ? [alteration.path, alteration.to] : [alteration.path];
}

/** Each alteration names a path, and offsets in it, as `files` have them. */
export function alter(files: FileTree, alterations: readonly Alteration[]): Map<string, FileEntry> {
  const byPath = new Map<string, Alteration[]>();
  for (const alteration of alterations) remember(byPath, alteration.path, () => []).push(alteration);
  const altered = new Map(files);
  for (const path of byPath.keys()) altered.delete(path);
  for (const [path, own] of byPath) {
    if (own.some(({ kind }) => kind === "delete")) continue;
    const { mode, blob } = own.find((one) => one.kind === "write")?.file ?? (files.get(path) as FileEntry);
    // A source that an app gets twice may have been given the same edit twice.
    const edits = new Map(own.flatMap((one) => (one.kind === "edit" ? [[JSON.stringify(one.edits), one.edits]] : [])));
    altered.set(own.find((one) => one.kind === "move")?.to ?? path, {
      mode: own.find((one) => one.kind === "mode")?.mode ?? mode,
      blob: edits.size === 0 ? blob : new MemoryBlob(withEdits(blob.read(), [...edits.values()].flat())),
    });
  }
  return altered;
}

function withEdits(bytes: Buffer, edits: readonly Edit[]): Buffer {
  const decoded = decodeText(bytes) as DecodedText;
  return encodeText({ ...decoded, text: applyEdits(decoded.text, edits) });
}
