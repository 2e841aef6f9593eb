"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  caseless: () => caseless,
  isSafePath: () => isSafePath,
  isWithin: () => isWithin,
  parentsOf: () => parentsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_node_path = require("node:path");
function parentsOf(path) {
  const parents = [];
  for (let end = path.indexOf("/"); end !== -1; end = path.indexOf("/", end + 1)) parents.push(path.slice(0, end));
  return parents;
}
function isWithin(folder, path) {
  const way = (0, import_node_path.relative)(folder, path);
  return way !== ".." && !way.startsWith(`..${import_node_path.sep}`) && !(0, import_node_path.isAbsolute)(way);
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
module.exports = { ...module.exports };
