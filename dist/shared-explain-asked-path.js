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
  askedPath: () => askedPath
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_path = require("node:path");
function askedPath({ snapshot, blueprint }, given) {
  if (blueprint.ejectWith) {
    throw (0, import_shared_support_problem.usageError)("eject_with chooses the files, so no rule can explain a path", {
      location: blueprint.ejectWith.location,
      hint: "eject the app to see what it gets."
    });
  }
  const local = (0, import_node_path.isAbsolute)(given) ? (0, import_node_path.relative)(snapshot.folder, given) : given;
  const path = import_node_path.posix.normalize(local.replaceAll(import_node_path.sep, "/")).replace(/\/$/, "");
  if (path !== ".." && !path.startsWith("../")) return path;
  throw (0, import_shared_support_problem.usageError)(`${given} is outside the Base Project`, {
    hint: "give a path from the root of the Base Project or of the app."
  });
}
module.exports = { ...module.exports };
