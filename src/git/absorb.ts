import { applyHunks, type Hunk, hunksBetween, rebaseHunks } from "../support/hunks.ts";
import { splitLines } from "../support/lines.ts";
import { encodeText } from "../support/text.ts";
import { type FileEntry, MemoryBlob, sameFile } from "./blob.ts";
import { isSameEncoding, textOf } from "./text-of.ts";

/** The files that one commit has changed. One that it lacks is there without an entry. */
export type Version = ReadonlyMap<string, FileEntry | undefined>;

/** `base`, with those of the changes in `theirs` that one of `versions` has at `path`. */
export function absorbAll(
  base: FileEntry | undefined,
  theirs: FileEntry | undefined,
  versions: readonly Version[],
  path: string,
): FileEntry | undefined {
  return versions.reduce((file, version) => (version.has(path) ? absorb(file, theirs, version.get(path)) : file), base);
}

/** `base`, with those of the changes in `theirs` that `ours` has made too. It is `theirs` if `ours` has them all. */
function absorb(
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
