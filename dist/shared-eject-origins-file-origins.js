import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  originsOf,
  sourceLines
} from "./shared-eject-choose-files.js";
import {
  isRegularFile
} from "./shared-git-blob.js";
import {
  splitLines
} from "./shared-project-globs.js";
import {
  decodeText
} from "./shared-support-suggest.js";

// src/eject/origins/file-origins.ts
function originsIn(ejected, path) {
  const [file, entry] = [ejected.choice.get(path), ejected.files.get(path)];
  if (!entry || !isRegularFile(entry)) return [];
  const draft = ejected.draftOf(path);
  const lines = splitLines(decodeText(entry.blob.read())?.text ?? "");
  const origins = draft ? originsOf(draft) : file && path !== ".gitmodules" ? sourceLines(file, lines.join("")) : [];
  const generated = { kind: "generated", location: { path }, changedBy: [] };
  return lines.map((_, index) => origins[index] ?? generated);
}

export {
  originsIn
};
