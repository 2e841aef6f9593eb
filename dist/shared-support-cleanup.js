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
  cleanUpOnSignals: () => cleanUpOnSignals,
  letSignalsThrough: () => letSignalsThrough,
  onInterrupt: () => onInterrupt,
  uninterrupted: () => uninterrupted,
  withTempFolder: () => withTempFolder
});
module.exports = __toCommonJS(stdin_exports);
var import_node_fs = require("node:fs");
var import_promises = require("node:fs/promises");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_promises2 = require("node:timers/promises");
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
var pending = /* @__PURE__ */ new Set();
var isWanted = false;
var isListening = false;
var releases = 0;
var release;
function cleanUpOnSignals() {
  isWanted = true;
  listen(pending.size > 0);
}
function onInterrupt(undo) {
  pending.add(undo);
  listen(isWanted);
  return () => {
    pending.delete(undo);
    if (isListening && pending.size === 0) release = stopListening();
  };
}
function uninterrupted(work) {
  const forget = onInterrupt(() => {
  });
  try {
    return work();
  } finally {
    forget();
  }
}
async function letSignalsThrough() {
  await release;
}
async function stopListening() {
  const own = ++releases;
  await (0, import_promises2.setImmediate)();
  await (0, import_promises2.setImmediate)();
  if (own === releases && pending.size === 0) listen(false);
}
function listen(shouldListen) {
  if (shouldListen === isListening) return;
  isListening = shouldListen;
  for (const signal of SIGNALS) process[shouldListen ? "on" : "off"](signal, interrupt);
}
function interrupt(signal) {
  for (const undo of [...pending].reverse()) undo();
  listen(false);
  process.kill(process.pid, signal);
}
async function withTempFolder(work) {
  const folder = (0, import_node_fs.mkdtempSync)((0, import_node_path.join)(process.env.RUNNER_TEMP || (0, import_node_os.tmpdir)(), "uniform-eject-"));
  const removal = { recursive: true, force: true, maxRetries: 3 };
  const forget = onInterrupt(() => (0, import_node_fs.rmSync)(folder, removal));
  try {
    return await work(folder);
  } finally {
    await (0, import_promises.rm)(folder, removal);
    forget();
    await letSignalsThrough();
  }
}
module.exports = { ...module.exports };
