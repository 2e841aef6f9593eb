import { raised } from "../eval/fault.ts";
import { chardata } from "../eval/protocols.ts";
import { atom, ERROR, OK, type Term, tuple } from "../eval/term.ts";
import { type ProjectFiles, projectPath } from "./project-files.ts";
import type { Table } from "./table.ts";

function pathOf(term: Term): string {
  return projectPath(chardata(term));
}

export function readFile(files: ProjectFiles, path: Term): string {
  if (!files.snapshot.resolve(pathOf(path))) throw missing("file", path);
  return files.read(pathOf(path));
}

function missing(what: string, path: Term): Error {
  return raised(
    `there is no ${what} "${chardata(path)}"`,
    "paths start at the Base Project, and what git ignores is not seen.",
  );
}

export function fileTable(files: ProjectFiles): Table {
  const isRegular = (path: Term): boolean => files.snapshot.resolve(pathOf(path)) !== undefined;
  const isFolder = (path: Term): boolean => files.isFolder(pathOf(path));
  const failure = (path: Term, whenPresent: string): Term =>
    tuple(ERROR, atom(files.exists(pathOf(path)) ? whenPresent : "enoent"));
  return {
    "dir?/1": isFolder,
    "exists?/1": (path) => files.exists(pathOf(path)),
    "ls/1": (path) => (isFolder(path) ? tuple(OK, files.namesIn(pathOf(path))) : failure(path, "enotdir")),
    "ls!/1": (path) => {
      if (!isFolder(path)) throw missing("folder", path);
      return files.namesIn(pathOf(path));
    },
    "read/1": (path) => (isRegular(path) ? tuple(OK, readFile(files, path)) : failure(path, "eisdir")),
    "read!/1": (path) => readFile(files, path),
    "regular?/1": isRegular,
  };
}
