/** All that the action prints goes through here, so that no text can hold a token or pass for a workflow command. */
import { type AnnotationProperties, error, info, warning } from "@actions/core";
import { describeProblem } from "../support/describe-problem.ts";
import { printable, withoutCommands } from "../support/printable.ts";
import type { Location, Problem } from "../support/problem.ts";

export type Severity = "error" | "warning";

/** A runner cuts a longer annotation, in the log too. */
const LONGEST_ANNOTATION = 4096;

export function log(line: string): void {
  info(withoutCommands(printable(line)));
}

/** With a `file`, GitHub shows the problem on its line. */
export function annotate(severity: Severity, problem: Problem, about: { title?: string; file?: string }): void {
  const span = about.file && problem.location ? spanOf(problem.location) : {};
  const message = withoutCommands(describeProblem(problem));
  (severity === "error" ? error : warning)(message, { ...about, ...span });
  if (message.length > LONGEST_ANNOTATION) info(message);
}

function spanOf({ line, column, length = 1 }: Location): AnnotationProperties {
  return { startLine: line, startColumn: column, endColumn: column && column + length - 1 };
}
