import { createContext, Script } from "node:vm";
import { configError, type Location, type UserError } from "./problem.ts";

export const MEGABYTE = 1024 * 1024;

/** Bounds on what a Base Project may ask of us. `docs/reference/limits.md` lists them for users. */
export const LIMITS = {
  configBytes: 4 * MEGABYTE,
  configDepth: 64,
  /** For the JSON and YAML files of other tools. */
  documentDepth: 200,
  /** The words and signs that a parser builds one tree from. */
  tokens: 500_000,
  /** In a YAML or JSON file, with its aliases written out. */
  values: 100_000,
  /** In one template. */
  tags: 20_000,
  patternLength: 4096,
  /** Of a lock, or of a file that has fences. Also the matches of one rule in one file. */
  lines: 1_000_000,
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

export function tooMany(what: string, limit: number, location: Location, hint?: string): UserError {
  return configError(`the file has more than the limit of ${limit.toLocaleString("en")} ${what}`, {
    location,
    hint: hint ?? "make it shorter. If a program wrote it, look for something that it repeats.",
  });
}

export function nestsTooDeep(limit: number, location: Location, hint?: string): UserError {
  return configError(`the file nests deeper than the limit of ${limit} levels`, {
    location,
    hint: hint ?? "too many maps or lists stand inside one another here. Flatten them, or close the open brackets.",
  });
}

/** A rough count of the tokens of code in any language. */
export const WORD_OR_SIGN = /\w+|\S/g;

/** The offset of the first match beyond `limit`, if there are that many. `pattern` is global, and never empty. */
export function matchBeyond(limit: number, pattern: RegExp, text: string): number | undefined {
  if (text.length <= limit) return undefined;
  const search = new RegExp(pattern);
  for (let count = 0; count < limit; count++) if (!search.test(text)) return undefined;
  return search.exec(text)?.index;
}

/** For work that can stop by itself. Gives a test of whether it has used up a rule's time since this call. */
export function startTimer(): () => boolean {
  const deadline = process.cpuUsage().user + LIMITS.ruleSeconds * 1e6;
  return () => process.cpuUsage().user > deadline;
}

let stopwatch: { readonly script: Script; readonly context: { work?: () => unknown } } | undefined;

/**
 * Runs a user's rule. Only V8's own watchdog can interrupt a regex that backtracks without end.
 * `breakOnSigint` is of no use here: it takes our handlers off for the call, which drops a signal that waits.
 */
export function withinTimeLimit<T>(what: string, location: Location | undefined, work: () => T, hint?: string): T {
  stopwatch ??= { script: new Script("work()"), context: createContext({}) };
  stopwatch.context.work = work;
  try {
    return stopwatch.script.runInContext(stopwatch.context, { timeout: LIMITS.ruleSeconds * 1000 }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw configError(`${what} took longer than ${LIMITS.ruleSeconds} seconds`, {
      location,
      hint: hint ?? "look for a loop without end, or a regex that repeats a repetition, such as (a+)+.",
    });
  }
}
