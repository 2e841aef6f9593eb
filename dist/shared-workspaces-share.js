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
  shareOf: () => shareOf
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_collections = require("./shared-support-collections.js");
var positions = /* @__PURE__ */ new WeakMap();
function shareOf(named, app) {
  const { members } = named.workspace;
  const index = () => new Map(members.map((one, at) => [named.names.get(one), at]));
  const byName = (0, import_shared_support_collections.remember)(positions, named.names, index);
  const own = new Set([app.id, ...app.libDeps].flatMap((name) => byName.get(name) ?? []));
  return { ...named, kept: [...own].sort((a, b) => a - b).map((position) => members[position]) };
}
module.exports = { ...module.exports };
