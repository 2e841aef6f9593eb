import type { Snapshot } from "../../git/snapshot.ts";
import { expandGlob } from "../../project/globs.ts";
import { textOf } from "../modules/reader.ts";
import type { ElixirParser } from "../parser.ts";
import { type FileRead, mayReadFiles, readFileReads } from "./file-reads.ts";

export interface ProjectRead extends FileRead {
  /** The source that reads. */
  readonly reader: string;
  /** The project's files that the path stands for. None if git ignores them, or a build makes them. */
  readonly files: readonly string[];
}

/** What the Elixir files among `sources` read of the project whose OTP application is `app`. */
export function findProjectReads(
  snapshot: Snapshot,
  parse: ElixirParser,
  sources: readonly string[],
  app: string,
): ProjectRead[] {
  const readers = sources.filter((path) => /\.exs?$/.test(path));
  snapshot.preload(readers);
  return readers.flatMap((reader) => {
    const entry = snapshot.resolve(reader);
    const text = entry ? textOf(entry.blob) : "";
    const reads = mayReadFiles(text) ? parse(text, (root) => readFileReads(root, reader)) : [];
    return reads
      .filter((read) => (read.app ?? app) === app)
      .map((read) => ({ ...read, reader, files: filesAt(snapshot, patternOf(read)) }));
  });
}

export function patternOf({ path, embeds }: FileRead): string {
  return embeds === "glob" ? `${path}.{heex,eex,leex}` : path;
}

/** The file at `path`, the files below it, or those that it matches as a glob. */
export function filesAt(snapshot: Snapshot, path: string): readonly string[] {
  if (snapshot.has(path)) return [path];
  return isGlob(path) ? expandGlob(snapshot, path, false) : snapshot.under(path);
}

export function isGlob(path: string): boolean {
  return /[*?{[]/.test(path);
}
