import { createContext, Script } from "node:vm";
import { configError, type Location } from "./problem.ts";

export const MEGABYTE = 1024 * 1024;

/** Bounds on what a Base Project may ask of us. `docs/limits.md` lists them for users. */
export const LIMITS = {
  configBytes: 4 * MEGABYTE,
  configDepth: 64,
  yamlAliases: 10_000,
  /** The largest file that is transformed, and the most that a template or a rule may produce. */
  textBytes: 32 * MEGABYTE,
  /** For one template, one `modify` rule on one file, or one call into a Blueprint module. */
  ruleSeconds: 5,
  /** How deep the syntax tree of an Elixir file may be. Each step of a pipe is one level. */
  elixirNesting: 400,
  /** These four are for one call into a Blueprint module, one manifest or one EEx template. */
  elixirSteps: 5_000_000,
  elixirDepth: 1000,
  elixirItems: 1_000_000,
  elixirIntegerBits: 4096,
  commandSeconds: 30 * 60,
} as const;

let stopwatch: { readonly script: Script; readonly context: { work?: () => unknown } } | undefined;

/** Runs a user's rule. Only V8's own watchdog can interrupt a regex that backtracks without end. */
export function withinTimeLimit<T>(what: string, location: Location, work: () => T): T {
  stopwatch ??= { script: new Script("work()"), context: createContext({}) };
  stopwatch.context.work = work;
  try {
    return stopwatch.script.runInContext(stopwatch.context, { timeout: LIMITS.ruleSeconds * 1000 }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw configError(`${what} took longer than ${LIMITS.ruleSeconds} seconds`, {
      location,
      hint: "look for a loop without end, or a regex that repeats a repetition, such as (a+)+.",
    });
  }
}
