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
  describeProblem: () => describeProblem
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_printable = require("./shared-support-printable.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var LONGEST_EXCERPT = 200;
function describeProblem(problem) {
  const lines = [(0, import_shared_support_problem.summarize)(problem), ...quote(problem.location)];
  if (problem.detail?.trim()) {
    for (const line of problem.detail.trimEnd().split(/\r\n|\r|\n/)) lines.push(`  | ${line}`);
  }
  if (problem.hint) {
    const [first, ...more] = problem.hintLines ?? [problem.hint];
    lines.push(`hint: ${first}`, ...more);
  }
  return lines.map(import_shared_support_printable.printable).join("\n");
}
function quote(location) {
  if (location?.line === void 0 || !location.excerpt || location.excerpt.length > LONGEST_EXCERPT) return [];
  const { line, column, excerpt, length = 1 } = location;
  const quoted = `  ${line} | ${excerpt}`;
  if (column === void 0) return [quoted];
  const padding = (0, import_shared_support_printable.printable)(excerpt.slice(0, column - 1)).replace(/[^\t]/g, " ");
  const marks = "^".repeat(Math.max(1, Math.min(length, excerpt.length - column + 1)));
  return [quoted, `  ${" ".repeat(String(line).length)} | ${padding}${marks}`];
}
module.exports = { ...module.exports };
