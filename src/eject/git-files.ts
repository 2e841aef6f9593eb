/** The files that git needs beside submodules and Git LFS pointers, written for the app's own paths. */
import { posix } from "node:path";
import { type FileEntry, isRegularFile, MemoryBlob, MODE } from "../git/blob.ts";
import { pointersIn } from "../git/lfs.ts";
import { quote } from "../git/run.ts";
import type { Snapshot } from "../git/snapshot.ts";
import { submodulesOf } from "../git/submodules.ts";
import { globTest } from "../project/globs.ts";
import { parentsOf } from "../support/paths.ts";
import { failure } from "../support/problem.ts";
import type { Choice } from "./choose-files.ts";

export function addGitFiles(files: Map<string, FileEntry>, snapshot: Snapshot, choice: Choice): void {
  const write = (path: string, bytes: Buffer): unknown =>
    files.set(path, { mode: MODE.file, blob: new MemoryBlob(bytes) });
  const gitmodules = gitmodulesFor(snapshot, choice);
  if (gitmodules !== "") write(".gitmodules", Buffer.from(gitmodules));

  const unmarked = [...pointersIn(files).keys()].filter((path) => !hasLfsAttribute(files, path)).sort();
  if (unmarked.length === 0) return;
  const existing = attributesIn(files, "");
  const lines = unmarked.map((path) => `${attributePattern(path)} filter=lfs diff=lfs merge=lfs -text\n`);
  write(
    ".gitattributes",
    Buffer.from(existing + (existing === "" || existing.endsWith("\n") ? "" : "\n") + lines.join("")),
  );
}

/** Empty when the app has no submodule. */
export function gitmodulesFor(snapshot: Snapshot, choice: Choice): string {
  const submodules = submodulesOf(snapshot);
  if (submodules.size === 0) return "";
  const sections = [...choice].flatMap(([path, { source }]) => {
    const settings = submodules.get(source);
    if (!settings) return [];
    if (!settings.has("url")) {
      const hint = "add it with `git submodule add`, or leave it out of the app.";
      throw failure("this submodule has no url in .gitmodules", { location: { path: source }, hint });
    }
    const lines = [["path", path], ...settings].map(
      ([key, value = ""]) => `\t${key} = ${/[\s"\\#;]/.test(value) ? quote(value) : value}\n`,
    );
    return [`[submodule ${quote(path.replaceAll("\n", " "))}]\n${lines.join("")}`];
  });
  return sections.sort().join("");
}

function attributesIn(files: ReadonlyMap<string, FileEntry>, folder: string): string {
  const file = files.get(posix.join(folder, ".gitattributes"));
  return file && isRegularFile(file) ? file.blob.read().toString() : "";
}

/** A pattern that we fail to read only costs a line that repeats it. */
function hasLfsAttribute(files: ReadonlyMap<string, FileEntry>, path: string): boolean {
  return ["", ...parentsOf(path)].some((folder) =>
    attributesIn(files, folder)
      .split("\n")
      .some((line) => {
        const [pattern = "", ...attributes] = line.trim().split(/\s+/);
        if (!attributes.includes("filter=lfs") || /^[#!]|[{(]/.test(pattern)) return false;
        return globTest(pattern.includes("/") ? pattern.replace(/^\//, "") : `**/${pattern}`)(
          posix.relative(folder || ".", path),
        );
      }),
  );
}

function attributePattern(path: string): string {
  const pattern = `/${path.replace(/[\\*?[]/g, "\\$&")}`;
  return /[\s"]/.test(pattern) ? quote(pattern) : pattern;
}
