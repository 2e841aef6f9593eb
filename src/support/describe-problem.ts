import { printable } from "./printable.ts";
import { type Location, type Problem, summarize } from "./problem.ts";

const LONGEST_EXCERPT = 200;

/**
 * A problem as plain text: the summary, the line that it is about, the detail and the hint.
 * Each line end in it is our own.
 */
export function describeProblem(problem: Problem): string {
  const lines = [summarize(problem), ...quote(problem.location)];
  if (problem.detail?.trim()) {
    for (const line of problem.detail.trimEnd().split(/\r\n|\r|\n/)) lines.push(`  | ${line}`);
  }
  if (problem.hint) {
    const [first, ...more] = problem.hintLines ?? [problem.hint];
    lines.push(`hint: ${first}`, ...more);
  }
  return lines.map(printable).join("\n");
}

function quote(location: Location | undefined): string[] {
  if (location?.line === undefined || !location.excerpt || location.excerpt.length > LONGEST_EXCERPT) return [];
  const { line, column, excerpt, length = 1 } = location;
  const quoted = `  ${line} | ${excerpt}`;
  if (column === undefined) return [quoted];
  // Tabs stay tabs, so that the marks line up at any tab width.
  const padding = printable(excerpt.slice(0, column - 1)).replace(/[^\t]/g, " ");
  const marks = "^".repeat(Math.max(1, Math.min(length, excerpt.length - column + 1)));
  return [quoted, `  ${" ".repeat(String(line).length)} | ${padding}${marks}`];
}
