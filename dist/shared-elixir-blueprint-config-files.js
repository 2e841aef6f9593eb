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
  NAMES_UNIFORM: () => NAMES_UNIFORM,
  configFiles: () => configFiles,
  mentions: () => mentions,
  uniformConfigFiles: () => uniformConfigFiles
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var NAMES_UNIFORM = /\bUniform\s*,/;
function configFiles(snapshot) {
  return snapshot.under("config").filter((path) => path.endsWith(".exs"));
}
function uniformConfigFiles(snapshot) {
  const paths = configFiles(snapshot);
  snapshot.preload(paths);
  return paths.filter((path) => mentions(snapshot, path, NAMES_UNIFORM));
}
function mentions(snapshot, path, pattern) {
  const blob = snapshot.resolve(path)?.blob;
  return blob !== void 0 && blob.size <= import_shared_support_limits.LIMITS.configBytes && pattern.test((0, import_shared_support_text.decodeText)(blob.read())?.text ?? blob.read().toString("latin1"));
}
module.exports = { ...module.exports };
