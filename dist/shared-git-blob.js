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
  HEAD_BYTES: () => HEAD_BYTES,
  MODE: () => MODE,
  MemoryBlob: () => MemoryBlob,
  isRegularFile: () => isRegularFile,
  modeOfPermissions: () => modeOfPermissions,
  objectId: () => objectId,
  sameFile: () => sameFile
});
module.exports = __toCommonJS(stdin_exports);
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var HEAD_BYTES = 8e3;
var MODE = { file: "100644", executable: "100755", link: "120000", submodule: "160000" };
function isRegularFile({ mode }) {
  return mode === MODE.file || mode === MODE.executable;
}
function modeOfPermissions(permissions) {
  return permissions & 64 ? MODE.executable : MODE.file;
}
function sameFile(a, b) {
  if (a === b || !a || !b) return a === b;
  return a.mode === b.mode && (a.blob === b.blob || a.blob.id === b.blob.id);
}
var smallObject = Buffer.allocUnsafeSlow(64 * 1024);
function objectId(type, content) {
  const header = `${type} ${content.length}\0`;
  const length = header.length + content.length;
  if (length > smallObject.length) return (0, import_node_crypto.createHash)("sha1").update(header).update(content).digest("hex");
  content.copy(smallObject, smallObject.write(header, "latin1"));
  return (0, import_node_crypto.hash)("sha1", smallObject.subarray(0, length));
}
var MemoryBlob = class {
  constructor(bytes) {
    this.bytes = bytes;
  }
  bytes;
  #id;
  get id() {
    this.#id ??= objectId("blob", this.bytes);
    return this.#id;
  }
  get size() {
    return this.bytes.length;
  }
  read() {
    return this.bytes;
  }
  head() {
    return this.bytes;
  }
  saveAs(path, permissions) {
    (0, import_node_fs.writeFileSync)(path, this.bytes, { mode: permissions, flag: "wx" });
  }
};
module.exports = { ...module.exports };
