import { isRegularFile } from "../../git/blob.ts";
import { splitLines } from "../../support/lines.ts";
import { decodeText } from "../../support/text.ts";
import type { EjectedApp } from "../eject-app.ts";
import { type LineOrigin, originsOf, sourceLines } from "./line-origins.ts";

/** One for each line of an ejected file. None for a file that is not text, or that could not be ejected. */
export function originsIn(ejected: EjectedApp, path: string): readonly LineOrigin[] {
  const [file, entry] = [ejected.choice.get(path), ejected.files.get(path)];
  if (!entry || !isRegularFile(entry)) return [];
  const draft = ejected.draftOf(path);
  const lines = splitLines(decodeText(entry.blob.read())?.text ?? "");
  const origins = draft ? originsOf(draft) : file && path !== ".gitmodules" ? sourceLines(file, lines.join("")) : [];
  // git's own files get lines for submodules and Git LFS after the steps.
  const generated: LineOrigin = { kind: "generated", location: { path }, changedBy: [] };
  return lines.map((_, index) => origins[index] ?? generated);
}
