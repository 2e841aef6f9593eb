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
  githubFromEnvironment: () => githubFromEnvironment,
  webAddressOf: () => webAddressOf
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var GITHUB = "https://github.com";
function githubFromEnvironment() {
  const { GITHUB_TOKEN, GH_TOKEN } = process.env;
  const [server, api] = [addressIn("GITHUB_SERVER_URL"), addressIn("GITHUB_API_URL")];
  const serverUrl = server ?? api?.replace("://api.", "://").replace(/\/api\/v3$/, "") ?? GITHUB;
  const hasApiHost = serverUrl === GITHUB || serverUrl.endsWith(".ghe.com");
  const apiUrl = api ?? (hasApiHost ? serverUrl.replace("://", "://api.") : `${serverUrl}/api/v3`);
  return { serverUrl, apiUrl, token: (GITHUB_TOKEN || GH_TOKEN)?.trim() };
}
function webAddressOf({ folder }, serverUrl) {
  const origin = (0, import_shared_git_program_path.tryGit)(folder, ["config", "remote.origin.url"]).stdout.toString().trim();
  const [, host, name] = /^(?:\w+:\/\/)?(?:[^/@]*@)?([^/:]+)(?::\d+)?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(origin) ?? [];
  const fullName = host?.toLowerCase() === new URL(serverUrl).hostname ? name : process.env.GITHUB_REPOSITORY;
  return fullName ? `${serverUrl}/${fullName}` : void 0;
}
function addressIn(variable) {
  const address = process.env[variable]?.replace(/\/+$/, "");
  if (!address) return void 0;
  if (/^https?:\/\//.test(address) && URL.canParse(address)) return address;
  throw (0, import_shared_support_problem.usageError)(`${variable} is not a web address`, {
    hint: "write it with its scheme, as in https://github.example.com."
  });
}
module.exports = { ...module.exports };
