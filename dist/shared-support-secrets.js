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
  childEnvironment: () => childEnvironment,
  redact: () => redact,
  registerSecret: () => registerSecret
});
module.exports = __toCommonJS(stdin_exports);
var WITHHELD = /^(GITHUB_TOKEN|GH_TOKEN|GH_ENTERPRISE_TOKEN|GITHUB_ENTERPRISE_TOKEN|UNIFORM_EJECT_SIGNING_KEY|INPUT_.*|ACTIONS_.*TOKEN.*|GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|PREFIX))$/i;
var SHORTEST_SECRET = 6;
var secrets = /* @__PURE__ */ new Set();
for (const name of ["GITHUB_TOKEN", "GH_TOKEN"]) registerSecret(process.env[name] ?? "");
function registerSecret(secret) {
  if (secret.length >= SHORTEST_SECRET) secrets.add(secret);
}
function redact(text) {
  let safe = text.replace(/\b(https?:\/\/)[^\s/@]+@/gi, "$1***@");
  for (const secret of secrets) safe = safe.replaceAll(secret, "***");
  return safe;
}
function childEnvironment() {
  const environment = {};
  for (const [name, value = ""] of Object.entries(process.env)) {
    if (!WITHHELD.test(name) && ![...secrets].some((secret) => value.includes(secret))) environment[name] = value;
  }
  for (let index = 0; `GIT_CONFIG_KEY_${index}` in process.env; index++) {
    const [key, value] = [`GIT_CONFIG_KEY_${index}`, `GIT_CONFIG_VALUE_${index}`];
    if (!(key in environment && value in environment))
      Object.assign(environment, { [key]: "uniform-eject.withheld", [value]: "" });
  }
  return environment;
}
module.exports = { ...module.exports };
