import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  isDataMap
} from "./shared-project-extra.js";
import {
  numberOf
} from "./shared-project-numbers.js";
import {
  didYouMean
} from "./shared-support-suggest.js";
import {
  ErrorCollector,
  configError,
  formatLocation
} from "./shared-support-problem.js";

// src/project/settings.ts
import { isDeepStrictEqual } from "node:util";
var TYPES = {
  string: { name: "a string", test: (data) => typeof data === "string" },
  boolean: { name: "a boolean (true or false)", test: (data) => typeof data === "boolean" },
  integer: { name: "an integer", test: Number.isInteger },
  number: { name: "a number", test: (data) => numberOf(data) !== void 0 },
  list: { name: "a list", test: Array.isArray },
  map: { name: "a map", test: isDataMap }
};
function defaultsOf(settings) {
  return new Map(settings.flatMap((setting) => setting.default ? [[setting.name, setting.default]] : []));
}
function checkSettings(settings, extra, manifest) {
  const errors = new ErrorCollector();
  for (const setting of settings) {
    const value = extra.get(setting.name);
    if (value && value.data !== null) errors.attempt(() => checkValue(setting, value));
    else if (setting.required) {
      const hint = `give it under extra. ${declaration(setting)}`;
      errors.add(configError(`the required setting "${setting.name}" has no value`, { location: manifest, hint }));
    }
  }
  errors.throwIfAny();
}
function checkValue(setting, { data, location }) {
  const fail = (expected) => {
    const hint = `change the value. ${declaration(setting)}`;
    throw configError(`the setting "${setting.name}" must be ${expected}, but is ${JSON.stringify(data)}`, {
      location,
      hint
    });
  };
  const comparable = (value) => setting.type === "number" ? numberOf(value) : value;
  if (setting.type && !TYPES[setting.type].test(data)) fail(TYPES[setting.type].name);
  if (setting.oneOf && !setting.oneOf.some((allowed) => isDeepStrictEqual(comparable(allowed), comparable(data)))) {
    fail(`one of ${setting.oneOf.map((allowed) => JSON.stringify(allowed)).join(", ")}`);
  }
}
function declaration({ location, description }) {
  return `It is declared at ${formatLocation(location)}${description ? `: ${description}` : "."}`;
}

// src/project/references.ts
function unknownDep(project, kind, name) {
  const { libNames, packages, layout } = project;
  if (kind === "lib") {
    if (libNames.has(name)) return void 0;
    return {
      message: `unknown lib dep "${name}"`,
      hint: didYouMean(name, libNames, layout.words.libs)
    };
  }
  if (packages.names.has(name) || !packages.isComplete) return void 0;
  return {
    message: `unknown ${layout.words.packageLabel} dep "${name}"`,
    hint: didYouMean(name, packages.names, layout.words.packages)
  };
}
function checkReferences(project) {
  const { always, libs, packageRules, profiles, settings } = project.blueprint;
  const manifests = [...project.manifests.values()].flat();
  const errors = new ErrorCollector();
  const checkDeps = (kind, references) => {
    for (const reference of references) {
      const problem = unknownDep(project, kind, reference.name);
      if (problem) errors.add(configError(problem.message, { ...problem, location: reference.location }));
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
    const hint = didYouMean(name, profiles.keys(), "Profiles are defined under profiles in the root uniform.yml.");
    errors.add(configError(`unknown profile "${name}"`, { location, hint }));
  }
  for (const setting of [...settings, ...libs.flatMap((lib) => lib.settings ?? [])]) {
    errors.attempt(() => setting.default && checkValue(setting, setting.default));
  }
  errors.throwIfAny();
}

export {
  defaultsOf,
  checkSettings,
  unknownDep,
  checkReferences
};
