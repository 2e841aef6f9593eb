import { isAbsolute, relative, sep } from "node:path";

/** The folders above a path with `/` between its names, outermost first. */
export function parentsOf(path: string): string[] {
  const parents: string[] = [];
  for (let end = path.indexOf("/"); end !== -1; end = path.indexOf("/", end + 1)) parents.push(path.slice(0, end));
  return parents;
}

/** Whether a path on disk is `folder` or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Also `.git` as Windows and macOS would take it: in any case, by its short name, or with padding. */
const GIT_FOLDER = /(^|[/\\])(\.git|git~1)[. ]*($|[/\\:])/i;
const IGNORED_BY_MACOS = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
const STEP_OUTSIDE = /(^|\/)\.{0,2}($|\/)|(^|\\)\.\.\\|\0/;

/** Whether a file may be written at `path` below a destination. */
export function isSafePath(path: string): boolean {
  return !STEP_OUTSIDE.test(path) && !GIT_FOLDER.test(path.replace(IGNORED_BY_MACOS, ""));
}

/** The same for two spellings that macOS or Windows takes for one path. */
export function caseless(path: string): string {
  return path.replace(IGNORED_BY_MACOS, "").normalize().toLowerCase();
}
