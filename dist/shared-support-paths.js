import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/support/paths.ts
import { isAbsolute, relative, sep } from "node:path";
function parentsOf(path) {
  const parents = [];
  for (let end = path.indexOf("/"); end !== -1; end = path.indexOf("/", end + 1)) parents.push(path.slice(0, end));
  return parents;
}
function isWithin(folder, path) {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
var GIT_FOLDER = /(^|[/\\])(\.git|git~1)[. ]*($|[/\\:])/i;
var IGNORED_BY_MACOS = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
var STEP_OUTSIDE = /(^|\/)\.{0,2}($|\/)|(^|\\)\.\.\\|\0/;
function isSafePath(path) {
  return !STEP_OUTSIDE.test(path) && !GIT_FOLDER.test(path.replace(IGNORED_BY_MACOS, ""));
}
function caseless(path) {
  return path.replace(IGNORED_BY_MACOS, "").normalize().toLowerCase();
}

export {
  parentsOf,
  isWithin,
  isSafePath,
  caseless
};
