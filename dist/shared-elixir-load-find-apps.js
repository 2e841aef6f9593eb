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
  NO_PACKAGES: () => NO_PACKAGES,
  findApps: () => findApps
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_elixir_load_blank_lines = require("./shared-elixir-load-blank-lines.js");
var import_shared_project_layout = require("./shared-project-layout.js");
var import_shared_project_names = require("./shared-project-names.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var NO_PACKAGES = {
  names: /* @__PURE__ */ new Set(),
  isComplete: true,
  files: [],
  pruner: () => () => [],
  inputs: () => null,
  pins: () => /* @__PURE__ */ new Map()
};
function findApps(snapshot) {
  return (0, import_shared_elixir_load_blank_lines.appFolders)(snapshot).map((name) => {
    const yamlPath = (0, import_shared_project_layout.findYaml)(snapshot, `lib/${name}/`);
    const elixirPath = [`lib/${name}/${import_shared_elixir_load_blank_lines.ELIXIR_MANIFEST}`].find((path) => snapshot.has(path));
    if ((0, import_shared_project_names.isValidName)(name)) return { name, yamlPath, elixirPath };
    throw (0, import_shared_support_problem.configError)(`the folder's name, "${name}", cannot be an app's name`, {
      location: { path: yamlPath ?? `lib/${name}/${import_shared_elixir_load_blank_lines.ELIXIR_MANIFEST}` },
      hint: import_shared_project_names.NAME_HINT
    });
  });
}
module.exports = { ...module.exports };
