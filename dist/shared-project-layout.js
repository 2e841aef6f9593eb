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
  DEFAULT_BRANCH_PREFIX: () => DEFAULT_BRANCH_PREFIX,
  YAML_NAMES: () => YAML_NAMES,
  findYaml: () => findYaml
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_problem = require("./shared-support-problem.js");
var YAML_NAMES = ["uniform.yml", "uniform.yaml"];
function findYaml(snapshot, prefix) {
  const [path, twin] = YAML_NAMES.map((name) => prefix + name).filter((candidate) => snapshot.has(candidate));
  if (twin === void 0) return path;
  throw (0, import_shared_support_problem.configError)(`this file and ${path} both exist`, {
    location: { path: twin },
    hint: "move its keys into the other, and delete it."
  });
}
var DEFAULT_BRANCH_PREFIX = "uniform-eject-";
module.exports = { ...module.exports };
