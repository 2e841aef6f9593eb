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
  USUAL_DEFAULTS: () => USUAL_DEFAULTS,
  defaultBranch: () => defaultBranch,
  originOwner: () => originOwner
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_program_path = require("./shared-git-program-path.js");
var USUAL_DEFAULTS = ["main", "master", "trunk"];
var OWNER_IN_URL = /^(?:(?:https?|ssh|git):\/\/[^/]+\/|[^/:]{2,}:\/?)([\w.-]+)\/[^/]+\/?$/;
function originOwner(folder) {
  const urls = [ask(folder, "config", "--get", "remote.origin.url"), ask(folder, "remote", "get-url", "origin")];
  return urls.map((url) => OWNER_IN_URL.exec(url)?.[1]).find((owner) => owner !== void 0);
}
function defaultBranch(repository) {
  if (!repository) return { name: "main", isGuess: true };
  const { folder } = repository;
  const recorded = ask(folder, "symbolic-ref", "refs/remotes/origin/HEAD").replace("refs/remotes/origin/", "");
  if (recorded) return { name: recorded, isGuess: false };
  const branchesIn = (prefix) => ask(folder, "for-each-ref", "--format=%(refname)", prefix).split("\n").flatMap((ref) => ref.slice(prefix.length) || []);
  const likeliest = (names) => names.length === 1 ? names[0] : USUAL_DEFAULTS.find((usual) => names.includes(usual));
  const name = likeliest(branchesIn("refs/remotes/origin/")) ?? likeliest(branchesIn("refs/heads/"));
  return { name: name ?? (ask(folder, "branch", "--show-current") || "main"), isGuess: true };
}
function ask(folder, ...args) {
  return (0, import_shared_git_program_path.tryGit)(folder, args).stdout.toString().trim();
}
module.exports = { ...module.exports };
