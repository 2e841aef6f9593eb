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
  startGit: () => startGit,
  streamGit: () => streamGit
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_cleanup = require("./shared-support-cleanup.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_node_child_process = require("node:child_process");
var import_promises = require("node:stream/promises");
var LINGER_MILLISECONDS = 500;
function startGit(folder, args, environment = (0, import_shared_git_program_path.gitEnvironment)()) {
  const child = (0, import_node_child_process.spawn)((0, import_shared_git_program_path.gitPath)(), args, { cwd: folder, env: environment });
  return child.once(
    "close",
    (0, import_shared_support_cleanup.onInterrupt)(() => child.kill())
  );
}
async function streamGit(folder, args, { environment, input = [], silenceMilliseconds } = {}) {
  const child = startGit(folder, args, environment);
  const stdout = [];
  const stderr = [];
  let timedOut = false;
  let timer;
  const whenQuietFor = (milliseconds, act) => {
    clearTimeout(timer);
    if (milliseconds === void 0) return;
    const own = setTimeout(() => setImmediate(() => timer === own && act()), milliseconds);
    timer = own;
  };
  const watch = () => {
    if (child.exitCode !== null || child.signalCode !== null) {
      whenQuietFor(LINGER_MILLISECONDS, () => [child.stdout, child.stderr].map((pipe) => pipe.destroy()));
    } else whenQuietFor(silenceMilliseconds, () => timedOut = child.kill());
  };
  child.stdout.on("data", (chunk) => stdout.push(chunk)).on("data", watch);
  child.stderr.on("data", (chunk) => stderr.push(chunk)).on("data", watch);
  child.once("exit", watch);
  watch();
  (0, import_promises.pipeline)(input, child.stdin).catch((error) => {
    if (!/EPIPE|EOF|PREMATURE_CLOSE/.test(error.code ?? "")) stderr.push(Buffer.from(`${error.message}
`));
  });
  const code = await new Promise((resolve, reject) => {
    child.once("close", resolve);
    child.once("error", (error) => reject(error.code === "ENOENT" ? (0, import_shared_git_program_path.gitNotFound)() : error));
  }).finally(() => clearTimeout(timer));
  await (0, import_shared_support_cleanup.letSignalsThrough)();
  return { code: code ?? void 0, timedOut, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
}
module.exports = { ...module.exports };
