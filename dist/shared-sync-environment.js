import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  tryGit
} from "./shared-git-run.js";
import {
  usageError
} from "./shared-support-problem.js";

// src/sync/environment.ts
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
  const origin = tryGit(folder, ["config", "remote.origin.url"]).stdout.toString().trim();
  const [, host, name] = /^(?:\w+:\/\/)?(?:[^/@]*@)?([^/:]+)(?::\d+)?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(origin) ?? [];
  const fullName = host?.toLowerCase() === new URL(serverUrl).hostname ? name : process.env.GITHUB_REPOSITORY;
  return fullName ? `${serverUrl}/${fullName}` : void 0;
}
function addressIn(variable) {
  const address = process.env[variable]?.replace(/\/+$/, "");
  if (!address) return void 0;
  if (/^https?:\/\//.test(address) && URL.canParse(address)) return address;
  throw usageError(`${variable} is not a web address`, {
    hint: "write it with its scheme, as in https://github.example.com."
  });
}

export {
  githubFromEnvironment,
  webAddressOf
};
