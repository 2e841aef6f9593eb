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
  fetchThrough: () => fetchThrough
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_undici_index = require("./shared-undici-index.js");
var import_shared_runtime = require("./shared-runtime.js");
var import_undici = (0, import_shared_runtime.__toESM)((0, import_shared_undici_index.require_undici)(), 1);
function fetchThrough(proxy) {
  const dispatcher = new import_undici.ProxyAgent(proxy);
  return ((url, options) => (0, import_undici.fetch)(url, { ...options, dispatcher }));
}
module.exports = { ...module.exports };
