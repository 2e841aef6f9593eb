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
  checkReferences: () => checkReferences,
  checkSettings: () => checkSettings,
  defaultsOf: () => defaultsOf,
  unknownDep: () => unknownDep
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_project_extra = require("./shared-project-extra.js");
var import_shared_project_numbers = require("./shared-project-numbers.js");
var import_shared_support_suggest = require("./shared-support-suggest.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_util = require("node:util");
var TYPES = {
  string: { name: "a string", test: (data) => typeof data === "string" },
  boolean: { name: "a boolean (true or false)", test: (data) => typeof data === "boolean" },
  integer: { name: "an integer", test: Number.isInteger },
  number: { name: "a number", test: (data) => (0, import_shared_project_numbers.numberOf)(data) !== void 0 },
  list: { name: "a list", test: Array.isArray },
  map: { name: "a map", test: import_shared_project_extra.isDataMap }
};
function defaultsOf(settings) {
  return new Map(settings.flatMap((setting) => setting.default ? [[setting.name, setting.default]] : []));
}
function checkSettings(settings, extra, manifest) {
  const errors = new import_shared_support_problem.ErrorCollector();
  for (const setting of settings) {
    const value = extra.get(setting.name);
    if (value && value.data !== null) errors.attempt(() => checkValue(setting, value));
    else if (setting.required) {
      const hint = `give it under extra. ${declaration(setting)}`;
      errors.add((0, import_shared_support_problem.configError)(`the required setting "${setting.name}" has no value`, { location: manifest, hint }));
    }
  }
  errors.throwIfAny();
}
function checkValue(setting, { data, location }) {
  const fail = (expected) => {
    const hint = `change the value. ${declaration(setting)}`;
    throw (0, import_shared_support_problem.configError)(`the setting "${setting.name}" must be ${expected}, but is ${JSON.stringify(data)}`, {
      location,
      hint
    });
  };
  const comparable = (value) => setting.type === "number" ? (0, import_shared_project_numbers.numberOf)(value) : value;
  if (setting.type && !TYPES[setting.type].test(data)) fail(TYPES[setting.type].name);
  if (setting.oneOf && !setting.oneOf.some((allowed) => (0, import_node_util.isDeepStrictEqual)(comparable(allowed), comparable(data)))) {
    fail(`one of ${setting.oneOf.map((allowed) => JSON.stringify(allowed)).join(", ")}`);
  }
}
function declaration({ location, description }) {
  return `It is declared at ${(0, import_shared_support_problem.formatLocation)(location)}${description ? `: ${description}` : "."}`;
}
function unknownDep(project, kind, name) {
  const { libNames, packages, layout } = project;
  if (kind === "lib") {
    if (libNames.has(name)) return void 0;
    return {
      message: `unknown lib dep "${name}"`,
      hint: (0, import_shared_support_suggest.didYouMean)(name, libNames, layout.words.libs)
    };
  }
  if (packages.names.has(name) || !packages.isComplete) return void 0;
  return {
    message: `unknown ${layout.words.packageLabel} dep "${name}"`,
    hint: (0, import_shared_support_suggest.didYouMean)(name, packages.names, layout.words.packages)
  };
}
function checkReferences(project) {
  const { always, libs, packageRules, profiles, settings } = project.blueprint;
  const manifests = [...project.manifests.values()].flat();
  const errors = new import_shared_support_problem.ErrorCollector();
  const checkDeps = (kind, references) => {
    for (const reference of references) {
      const problem = unknownDep(project, kind, reference.name);
      if (problem) errors.add((0, import_shared_support_problem.configError)(problem.message, { ...problem, location: reference.location }));
    }
  };
  const needs = [always, ...libs, ...profiles.values(), ...manifests];
  checkDeps("lib", [...libs.map(({ lib }) => lib), ...needs.flatMap(({ libDeps }) => libDeps)]);
  checkDeps("mix", [
    ...packageRules.flatMap(({ mix, packageDeps }) => [mix, ...packageDeps]),
    ...needs.flatMap(({ packageDeps }) => packageDeps)
  ]);
  for (const { name, location } of manifests.flatMap((manifest) => manifest.profiles ?? [])) {
    if (profiles.has(name)) continue;
    const hint = (0, import_shared_support_suggest.didYouMean)(name, profiles.keys(), "Profiles are defined under profiles in the root uniform.yml.");
    errors.add((0, import_shared_support_problem.configError)(`unknown profile "${name}"`, { location, hint }));
  }
  for (const setting of [...settings, ...libs.flatMap((lib) => lib.settings ?? [])]) {
    errors.attempt(() => setting.default && checkValue(setting, setting.default));
  }
  errors.throwIfAny();
}
module.exports = { ...module.exports };
