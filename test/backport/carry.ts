import { carryBack } from "../../src/backport/carry-back.ts";
import { ejectApp } from "../../src/eject/eject-app.ts";
import { type FileEntry, type FileTree, MemoryBlob, MODE, sameFile } from "../../src/git/blob.ts";
import { Snapshot } from "../../src/git/snapshot.ts";
import { loadProject } from "../../src/load/load-project.ts";
import type { FileSpec, Files } from "../support/files.ts";

/** A file's new content, or pairs of old and new text in it. */
export type Edits = Record<string, FileSpec | [string, string][]>;

function entryOf(spec: NonNullable<FileSpec>): FileEntry {
  const [mode, content] =
    typeof spec === "string" || Buffer.isBuffer(spec)
      ? [MODE.file, spec]
      : "link" in spec
        ? [MODE.link, spec.link]
        : [MODE.executable, spec.executable];
  return { mode, blob: new MemoryBlob(Buffer.from(content)) };
}

function specOf(file: FileEntry | undefined): FileSpec {
  if (!file) return null;
  const text = file.blob.read().toString();
  if (file.mode !== MODE.file) return file.mode === MODE.link ? { link: text } : { executable: text };
  return Buffer.from(text).equals(file.blob.read()) ? text : file.blob.read();
}

export function edited(files: FileTree, edits: Edits): FileTree {
  const result = new Map(files);
  for (const [path, edit] of Object.entries(edits)) {
    if (edit === null) result.delete(path);
    else if (!Array.isArray(edit)) result.set(path, entryOf(edit));
    else {
      let text = files.get(path).blob.read().toString();
      for (const [old, fresh] of edit) {
        if (!text.includes(old)) throw new Error(`${path} lacks ${JSON.stringify(old)}:\n${text}`);
        text = text.replace(old, () => fresh);
      }
      result.set(path, { mode: files.get(path).mode, blob: new MemoryBlob(Buffer.from(text)) });
    }
  }
  return result;
}

export function differences(before: FileTree, after: FileTree): Files {
  const paths = [...new Set([...before.keys(), ...after.keys()])].sort();
  const changed = paths.filter((path) => !sameFile(before.get(path), after.get(path)));
  return Object.fromEntries(changed.map((path) => [path, specOf(after.get(path))]));
}

export async function ejectionOf(files: FileTree, app: string) {
  const project = await loadProject(new Snapshot(files, undefined, "."));
  return ejectApp(project, project.app(app));
}

export function changesBetween(before: FileTree, after: FileTree) {
  const only = (files: FileTree, other: FileTree) =>
    new Map([...files].filter(([path, file]) => !sameFile(file, other.get(path))));
  return { before: only(before, after), after: only(after, before), had: (path: string) => before.has(path) };
}

/** Makes `edits` in the app's ejection and carries them back. `since` is what the Base Project has changed meanwhile. */
export async function carry(source: Files, edits: Edits, { app = "shop", since = {} as Edits } = {}) {
  const synced = edited(new Map(), source);
  const delivered = (await ejectionOf(synced, app)).files;
  const today = edited(synced, since);
  const result = await carryBack(await ejectionOf(today, app), changesBetween(delivered, edited(delivered, edits)));
  return {
    patch: differences(today, result.patched.snapshot.files),
    left: result.left.map(({ path, reason }) => `${path}: ${reason}`),
    alsoAffects: result.alsoAffects,
  };
}
