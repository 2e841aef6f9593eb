/** All that the action prints goes through here, so that no text can hold a token or pass for a workflow command. */
import { type AnnotationProperties, error, info, warning } from "@actions/core";
import { describeProblem } from "../support/describe-problem.ts";
import type { Location, Problem } from "../support/problem.ts";
import { redact } from "../support/secrets.ts";

export type Severity = "error" | "warning";

/** A runner cuts a longer annotation, in the log too. */
const LONGEST_ANNOTATION = 4096;

export function log(text: string): void {
  info(inert(text));
}

/** With a `file`, GitHub shows the problem on its line. */
export function annotate(severity: Severity, problem: Problem, about: { title?: string; file?: string }): void {
  const span = about.file && problem.location ? spanOf(problem.location) : {};
  const message = inert(describeProblem(problem));
  (severity === "error" ? error : warning)(message, { ...about, ...span });
  if (message.length > LONGEST_ANNOTATION) info(message);
}

function spanOf({ line, column, length = 1 }: Location): AnnotationProperties {
  return { startLine: line, startColumn: column, endColumn: column && column + length - 1 };
}

/** A runner obeys `::name::` at the start of a line, and `##[name]` anywhere in one. */
function inert(text: string): string {
  return redact(text)
    .replace(/[^\P{Cc}\n\t]/gu, "\uFFFD")
    .replace(/^([^\S\n]*):(?=:)/gm, "$1: ")
    .replaceAll("##[", "## [");
}
