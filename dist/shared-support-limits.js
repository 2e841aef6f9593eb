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
  withinTimeLimit: () => withinTimeLimit
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_vm = require("node:vm");
var MEGABYTE = 1024 * 1024;
var LIMITS = {
  configBytes: 4 * MEGABYTE,
  configDepth: 64,
  yamlAliases: 1e4,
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
var stopwatch;
function withinTimeLimit(what, location, work) {
  stopwatch ??= { script: new import_node_vm.Script("work()"), context: (0, import_node_vm.createContext)({}) };
  stopwatch.context.work = work;
  try {
    return stopwatch.script.runInContext(stopwatch.context, { timeout: LIMITS.ruleSeconds * 1e3 });
  } catch (error) {
    if (error?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw (0, import_shared_support_problem.configError)(`${what} took longer than ${LIMITS.ruleSeconds} seconds`, {
      location,
      hint: "look for a loop without end, or a regex that repeats a repetition, such as (a+)+."
    });
  }
}
module.exports = { ...module.exports };
