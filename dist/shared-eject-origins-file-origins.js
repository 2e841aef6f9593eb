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
  originsIn: () => originsIn
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_eject_choose_files = require("./shared-eject-choose-files.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_project_globs = require("./shared-project-globs.js");
var import_shared_support_text = require("./shared-support-text.js");
function originsIn(ejected, path) {
  const [file, entry] = [ejected.choice.get(path), ejected.files.get(path)];
  if (!entry || !(0, import_shared_git_blob.isRegularFile)(entry)) return [];
  const draft = ejected.draftOf(path);
  const lines = (0, import_shared_project_globs.splitLines)((0, import_shared_support_text.decodeText)(entry.blob.read())?.text ?? "");
  const origins = draft ? (0, import_shared_eject_choose_files.originsOf)(draft) : file && path !== ".gitmodules" ? (0, import_shared_eject_choose_files.sourceLines)(file, lines.join("")) : [];
  const generated = { kind: "generated", location: { path }, changedBy: [] };
  return lines.map((_, index) => origins[index] ?? generated);
}
module.exports = { ...module.exports };
