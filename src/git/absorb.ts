import { applyHunks, type Hunk, hunksBetween, rebaseHunks } from "../support/hunks.ts";
import { splitLines } from "../support/lines.ts";
import { encodeText } from "../support/text.ts";
import { type FileEntry, MemoryBlob, sameFile } from "./blob.ts";
import { isSameEncoding, textOf } from "./text-of.ts";

/** `base`, with those of the changes in `theirs` that `ours` has made too. It is `theirs` if `ours` has them all. */
export function absorb(
  base: FileEntry | undefined,
  theirs: FileEntry | undefined,
  ours: FileEntry | undefined,
): FileEntry | undefined {
  if (sameFile(theirs, ours)) return theirs;
  if (!base || !theirs || !ours) return base;
  const mode = theirs.mode === ours.mode ? theirs.mode : base.mode;
  const [old, changed, own] = [base, theirs, ours].map(textOf);
  if (!old || !changed || !own || !isSameEncoding(old, changed) || !isSameEncoding(old, own))
    return { mode, blob: theirs.blob.id === ours.blob.id ? theirs.blob : base.blob };
  const lines = splitLines(old.text);
  const hunksTo = (text: string): Hunk[] => hunksBetween(lines, splitLines(text));
  const shared = rebaseHunks(lines, hunksTo(changed.text), hunksTo(own.text)).filter(
    ({ state }) => state === "present",
  );
  const text = applyHunks(
    lines,
    shared.map(({ hunk }) => hunk),
  ).join("");
  return { mode, blob: new MemoryBlob(encodeText({ ...old, text })) };
}
