import { Runtime } from "../../src/elixir/blueprint/runtime.ts";
import { bounded } from "../../src/elixir/eval/budget.ts";
import { inspect } from "../../src/elixir/eval/inspect.ts";
import { Scope } from "../../src/elixir/eval/scope.ts";
import { loadElixirParser } from "../../src/elixir/parser.ts";
import { parseElixir } from "../../src/elixir/syntax/parse.ts";
import type { Snapshot } from "../../src/git/snapshot.ts";
import { UserError } from "../../src/support/problem.ts";

export const parse = await loadElixirParser();

/** What `inspect` gives for the value of the code. */
export function runElixir(code: string, snapshot: Snapshot) {
  const path = "case.exs";
  return bounded(path, { path }, () => {
    const value = new Scope(new Runtime(snapshot, parse)).evaluate(parseElixir(parse, { path, text: code }));
    return inspect(value, { limit: Infinity, printableLimit: Infinity, showsCharlists: true });
  });
}

/** The problem of the `UserError` that `work` throws, or nothing if it succeeds. Any other error is a crash. */
export function problemIn(work: () => unknown) {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof UserError) return error.problem;
    throw error;
  }
}
