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
  HOME: () => HOME,
  expand: () => expand,
  realFolder: () => realFolder
});
module.exports = __toCommonJS(stdin_exports);
var import_node_path = require("node:path");
var TOP = "/uniform-eject";
var ROOT = `${TOP}/8/7/6/5/4/3/2/1/base-project`;
var HOME = "/uniform-eject-home";
function expand(path, from = ".") {
  const withHome = (part) => part.replace(/^~(?=$|\/)/, HOME);
  return import_node_path.posix.resolve(ROOT, withHome(from), withHome(path));
}
function realFolder(path) {
  if (`${path}/`.startsWith(`${HOME}/`)) return path.replace(HOME, "~");
  return `${path}/`.startsWith(`${TOP}/`) ? import_node_path.posix.relative(ROOT, path) || "." : path;
}
module.exports = { ...module.exports };
