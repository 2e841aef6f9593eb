import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  configError
} from "./shared-support-problem.js";

// src/support/limits.ts
import { createContext, Script } from "node:vm";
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
  stopwatch ??= { script: new Script("work()"), context: createContext({}) };
  stopwatch.context.work = work;
  try {
    return stopwatch.script.runInContext(stopwatch.context, { timeout: LIMITS.ruleSeconds * 1e3 });
  } catch (error) {
    if (error?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw configError(`${what} took longer than ${LIMITS.ruleSeconds} seconds`, {
      location,
      hint: "look for a loop without end, or a regex that repeats a repetition, such as (a+)+."
    });
  }
}

export {
  MEGABYTE,
  LIMITS,
  withinTimeLimit
};
