import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  summarize
} from "./shared-support-problem.js";

// src/support/describe-problem.ts
var LONGEST_EXCERPT = 200;
function describeProblem(problem) {
  const lines = [summarize(problem), ...quote(problem.location)];
  if (problem.detail?.trim()) {
    for (const line of problem.detail.trimEnd().split(/\r\n|\r|\n/)) lines.push(`  | ${line}`);
  }
  if (problem.hint) lines.push(`hint: ${problem.hint}`);
  return lines.join("\n");
}
function quote(location) {
  if (location?.line === void 0 || !location.excerpt || location.excerpt.length > LONGEST_EXCERPT) return [];
  const { line, column, excerpt, length = 1 } = location;
  const quoted = `  ${line} | ${excerpt}`;
  if (column === void 0) return [quoted];
  const padding = excerpt.slice(0, column - 1).replace(/[^\t]/g, " ");
  const marks = "^".repeat(Math.max(1, Math.min(length, excerpt.length - column + 1)));
  return [quoted, `  ${" ".repeat(String(line).length)} | ${padding}${marks}`];
}

export {
  describeProblem
};
