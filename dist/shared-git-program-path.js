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
  NULL_FILE: () => NULL_FILE,
  git: () => git,
  gitEnvironment: () => gitEnvironment,
  gitNotFound: () => gitNotFound,
  gitPath: () => gitPath,
  programPath: () => programPath,
  quote: () => quote,
  settingVariables: () => settingVariables,
  splitRecords: () => splitRecords,
  tryGit: () => tryGit
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_child_process = require("node:child_process");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var found = /* @__PURE__ */ new Map();
function programPath(name) {
  if (process.platform !== "win32") return name;
  return (0, import_shared_support_collections.remember)(found, name, () => findOnWindowsPath(name, process.env.PATH ?? ""));
}
function findOnWindowsPath(name, path) {
  const folders = path.split(";").map((folder) => folder.replaceAll('"', ""));
  return folders.filter((folder) => (0, import_node_path.isAbsolute)(folder)).flatMap((folder) => [".com", ".exe"].map((ending) => (0, import_node_path.join)(folder, name + ending))).find(isFile);
}
function isFile(path) {
  try {
    return (0, import_node_fs.statSync)(path).isFile();
  } catch {
    return false;
  }
}
var NULL_FILE = "/dev/null";
function tryGit(folder, args, options = {}) {
  const { status, stdout, stderr, error } = (0, import_node_child_process.spawnSync)(gitPath(), args, {
    cwd: folder,
    input: options.input,
    stdio: ["pipe", options.outputTo ?? "pipe", "pipe"],
    maxBuffer: options.firstBytes ?? Number.POSITIVE_INFINITY,
    env: options.environment ?? gitEnvironment()
  });
  const code = error?.code;
  if (code === "ENOENT") throw gitNotFound();
  return {
    // A git that we stopped may also have left some of its input unread, which is the error that Node then names.
    succeeded: status === 0 || (stdout?.length ?? 0) >= (options.firstBytes ?? Number.POSITIVE_INFINITY),
    stdout: stdout ?? Buffer.alloc(0),
    stderr: stderr?.toString() ?? error?.message ?? ""
  };
}
function git(folder, args, options = {}) {
  const { succeeded, stdout, stderr } = tryGit(folder, args, options);
  if (!succeeded) throw (0, import_shared_support_problem.failure)(`git ${args.find((arg) => /^[a-z][a-z-]+$/.test(arg))} failed`, { detail: stderr });
  return stdout;
}
function gitEnvironment() {
  return { ...(0, import_shared_support_secrets.childEnvironment)(), LC_ALL: "C", GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" };
}
function gitPath() {
  const path = programPath("git");
  if (path === void 0) throw gitNotFound();
  return path;
}
function gitNotFound() {
  return (0, import_shared_support_problem.failure)("git was not found", { hint: "install git 2.38 or later and put it on PATH." });
}
function splitRecords(output) {
  return output.toString().split("\0").slice(0, -1);
}
function quote(text) {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
function settingVariables(environment, settings) {
  const variables = {};
  let index = Number(environment.GIT_CONFIG_COUNT) || 0;
  for (const [key, value] of settings) {
    variables[`GIT_CONFIG_KEY_${index}`] = key;
    variables[`GIT_CONFIG_VALUE_${index++}`] = value;
  }
  return { ...variables, GIT_CONFIG_COUNT: String(index) };
}
module.exports = { ...module.exports };
