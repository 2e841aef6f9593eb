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
  loadEarlierProject: () => loadEarlierProject
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_load_dependency_files = require("./shared-load-dependency-files.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var loaded = /* @__PURE__ */ new WeakMap();
function loadEarlierProject(snapshot) {
  return (0, import_shared_support_collections.remember)(
    loaded,
    snapshot,
    () => (0, import_shared_load_dependency_files.loadProject)(snapshot).catch((error) => {
      if (error instanceof import_shared_support_problem.UserError) return error;
      throw error;
    })
  );
}
module.exports = { ...module.exports };
