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
  isDataMap: () => isDataMap,
  mergeExtra: () => mergeExtra
});
module.exports = __toCommonJS(stdin_exports);
function isDataMap(data) {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}
function mergeExtra(layers) {
  const merged = /* @__PURE__ */ new Map();
  for (const [key, value] of layers.flatMap((layer) => [...layer])) {
    if ("native" in value) merged.set(key, value);
    else if (value.data === null) merged.delete(key);
    else {
      const earlier = merged.get(key);
      const beneath = isDataMap(value.data) ? value.beneath ?? earlier?.native ?? earlier?.beneath : void 0;
      merged.set(key, { data: mergeData(earlier?.data, value.data), beneath, location: value.location });
    }
  }
  return merged;
}
function mergeData(earlier, later) {
  if (!isDataMap(later)) return later;
  const merged = new Map(isDataMap(earlier) ? Object.entries(earlier) : []);
  for (const [key, value] of Object.entries(later)) {
    if (value === null) merged.delete(key);
    else merged.set(key, mergeData(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}
module.exports = { ...module.exports };
