import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/git/blob.ts
import { createHash, hash } from "node:crypto";
import { writeFileSync } from "node:fs";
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
  if (length > smallObject.length) return createHash("sha1").update(header).update(content).digest("hex");
  content.copy(smallObject, smallObject.write(header, "latin1"));
  return hash("sha1", smallObject.subarray(0, length));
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
    writeFileSync(path, this.bytes, { mode: permissions, flag: "wx" });
  }
};

export {
  HEAD_BYTES,
  MODE,
  isRegularFile,
  modeOfPermissions,
  sameFile,
  objectId,
  MemoryBlob
};
