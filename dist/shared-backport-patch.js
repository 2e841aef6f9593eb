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
  fromRoot: () => fromRoot,
  patchOf: () => patchOf
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_patch = require("./shared-git-patch.js");
function fromRoot({ prefix }, { files }, paths) {
  return new Map(
    [...paths].flatMap((path) => files.has(path) ? [[prefix + path, files.get(path)]] : [])
  );
}
function patchOf(repository, before, after, options) {
  const paths = after.changedSince(before);
  return (0, import_shared_git_patch.patchBetween)(repository, fromRoot(repository, before, paths), fromRoot(repository, after, paths), options);
}
module.exports = { ...module.exports };
