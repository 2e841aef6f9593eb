import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  childEnvironment
} from "./shared-support-secrets.js";
import {
  failure
} from "./shared-support-problem.js";

// src/git/run.ts
import { spawnSync } from "node:child_process";
var NULL_FILE = "/dev/null";
function tryGit(folder, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync("git", args, {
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
  if (!succeeded) throw failure(`git ${args.find((arg) => /^[a-z][a-z-]+$/.test(arg))} failed`, { detail: stderr });
  return stdout;
}
function gitEnvironment() {
  return { ...childEnvironment(), LC_ALL: "C", GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" };
}
function gitNotFound() {
  return failure("git was not found", { hint: "install git 2.38 or later and put it on PATH." });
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

export {
  NULL_FILE,
  tryGit,
  git,
  gitEnvironment,
  gitNotFound,
  splitRecords,
  quote,
  settingVariables
};
