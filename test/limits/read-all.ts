/** Runs in a process of its own. It prints one line of JSON for each input, so that a crash shows where it came. */
import { describeProblem } from "../../src/support/describe-problem.ts";
import { problemsOf, UserError } from "../../src/support/problem.ts";
import { INPUTS } from "./inputs.ts";
import { READERS } from "./readers.ts";

for (const [reader, , make] of INPUTS) {
  let outcome = "read";
  try {
    await READERS[reader](make());
  } catch (error) {
    const problems = problemsOf(error).map(describeProblem);
    outcome =
      error instanceof UserError
        ? `refused: ${problems[0]?.slice(0, 1000)}\n${problems.at(-1)?.slice(-200)}`
        : `crashed: ${(error as Error).stack?.slice(0, 1000)}`;
  }
  console.log(JSON.stringify(outcome));
}
