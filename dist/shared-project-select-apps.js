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
  findApp: () => findApp,
  selectApps: () => selectApps
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_project_names = require("./shared-project-names.js");
var import_shared_project_liquid_conditions = require("./shared-project-liquid-conditions.js");
var import_shared_support_collections = require("./shared-support-collections.js");
function selectApps(project, { names, where }) {
  const meets = where && (0, import_shared_project_liquid_conditions.liquidCondition)(where, { path: "the where option" });
  const chosen = names ? (0, import_shared_support_collections.unique)(names.map((name) => findApp(project, name))).sort() : project.appNames;
  return chosen.filter((name) => !meets || meets(project.app(name)));
}
function findApp(project, spelling) {
  const meant = project.layout.aliases.get(spelling) ?? spelling;
  const known = project.manifests.has(meant) ? meant : project.appNames.find((name) => Object.values((0, import_shared_project_names.spell)(name)).includes(spelling));
  return known ?? project.app(spelling).id;
}
module.exports = { ...module.exports };
