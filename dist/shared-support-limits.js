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
  LIMITS: () => LIMITS,
  MEGABYTE: () => MEGABYTE,
  WORD_OR_SIGN: () => WORD_OR_SIGN,
  matchBeyond: () => matchBeyond,
  nestsTooDeep: () => nestsTooDeep,
  startTimer: () => startTimer,
  tooMany: () => tooMany,
  withinTimeLimit: () => withinTimeLimit
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_vm = require("node:vm");
var MEGABYTE = 1024 * 1024;
var LIMITS = {
  configBytes: 4 * MEGABYTE,
  configDepth: 64,
  /** For the JSON and YAML files of other tools. */
  documentDepth: 200,
  /** The words and signs that a parser builds one tree from. */
  tokens: 5e5,
  /** In a YAML or JSON file, with its aliases written out. */
  values: 1e5,
  /** In one template. */
  tags: 2e4,
  patternLength: 4096,
  /** Of a lock, or of a file that has fences. Also the matches of one rule in one file. */
  lines: 1e6,
  /** The largest file that is transformed, and the most that a template or a rule may produce. */
  textBytes: 32 * MEGABYTE,
  /** For one template, one `modify` rule on one file, or one call into a Blueprint module. */
  ruleSeconds: 5,
  /** How deep the syntax tree of an Elixir file may be. Each step of a pipe is one level. */
  elixirNesting: 400,
  /** These four are for one call into a Blueprint module, one manifest or one EEx template. */
  elixirSteps: 5e6,
  elixirDepth: 1e3,
  elixirItems: 1e6,
  elixirIntegerBits: 4096,
  commandSeconds: 30 * 60
};
function tooMany(what, limit, location, hint) {
  return (0, import_shared_support_problem.configError)(`the file has more than the limit of ${limit.toLocaleString("en")} ${what}`, {
    location,
    hint: hint ?? "make it shorter. If a program wrote it, look for something that it repeats."
  });
}
function nestsTooDeep(limit, location, hint) {
  return (0, import_shared_support_problem.configError)(`the file nests deeper than the limit of ${limit} levels`, {
    location,
    hint: hint ?? "too many maps or lists stand inside one another here. Flatten them, or close the open brackets."
  });
}
var WORD_OR_SIGN = /\w+|\S/g;
function matchBeyond(limit, pattern, text) {
  if (text.length <= limit) return void 0;
  const search = new RegExp(pattern);
  for (let count = 0; count < limit; count++) if (!search.test(text)) return void 0;
  return search.exec(text)?.index;
}
function startTimer() {
  const deadline = process.cpuUsage().user + LIMITS.ruleSeconds * 1e6;
  return () => process.cpuUsage().user > deadline;
}
var stopwatch;
function withinTimeLimit(what, location, work, hint) {
  stopwatch ??= { script: new import_node_vm.Script("work()"), context: (0, import_node_vm.createContext)({}) };
  stopwatch.context.work = work;
  try {
    return stopwatch.script.runInContext(stopwatch.context, { timeout: LIMITS.ruleSeconds * 1e3 });
  } catch (error) {
    if (error?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw (0, import_shared_support_problem.configError)(`${what} took longer than ${LIMITS.ruleSeconds} seconds`, {
      location,
      hint: hint ?? "look for a loop without end, or a regex that repeats a repetition, such as (a+)+."
    });
  }
}
module.exports = { ...module.exports };
