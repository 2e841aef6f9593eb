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
  statusOf: () => statusOf,
  toJson: () => toJson
});
module.exports = __toCommonJS(stdin_exports);
function statusOf(backport) {
  if (!backport) return "failed";
  if (backport.left.length === 0) return backport.carried.length === 0 ? "nothing" : "carried";
  return backport.carried.length === 0 ? "left" : "partial";
}
function toJson(app, backport) {
  const left = backport?.left.map(({ path, reason }) => ({ path, reason })) ?? [];
  return { app, status: statusOf(backport), also_affects: backport?.alsoAffects ?? [], left };
}
module.exports = { ...module.exports };
