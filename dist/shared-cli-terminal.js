"use strict";
const __load = async (name) => module.require(name);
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
  EXIT: () => EXIT,
  canAsk: () => canAsk,
  clearProgress: () => clearProgress,
  confirm: () => confirm,
  exitCodeFor: () => exitCodeFor,
  explainError: () => explainError,
  explainErrorsWith: () => explainErrorsWith,
  failWith: () => failWith,
  paint: () => paint,
  printError: () => printError,
  printJson: () => printJson,
  printNote: () => printNote,
  printProblem: () => printProblem,
  printResult: () => printResult,
  printStack: () => printStack,
  reportAppWarning: () => reportAppWarning,
  reportError: () => reportError,
  reportWarning: () => reportWarning,
  showProgress: () => showProgress
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_describe_problem = require("./shared-support-describe-problem.js");
var import_shared_support_printable = require("./shared-support-printable.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var EXIT = { success: 0, failed: 1, badInput: 2 };
var COLOURS = { red: 31, green: 32, yellow: 33, dim: 2 };
var CLEAR_LINE = "\r\x1B[K";
var shownWarnings = /* @__PURE__ */ new Set();
var showsProgress = false;
var explain = import_shared_support_problem.problemsOf;
function paint(colour, text, stream = process.stdout) {
  return isLive(stream) && !process.env.NO_COLOR ? `\x1B[${COLOURS[colour]}m${text}\x1B[0m` : text;
}
function printResult(text) {
  clearProgress();
  process.stdout.write(typeof text === "string" ? `${(0, import_shared_support_printable.withoutCommands)(text)}
` : text);
}
function printJson(value) {
  printResult(Buffer.from(`${JSON.stringify(value, null, 2)}
`));
}
function printNote(...lines) {
  printAside(lines.map(import_shared_support_printable.printable).join("\n"));
}
function showProgress(text) {
  if (!isLive(process.stderr)) return;
  const line = (0, import_shared_support_printable.printable)(text).slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(CLEAR_LINE + paint("dim", line, process.stderr));
  showsProgress = true;
}
function clearProgress() {
  if (showsProgress) process.stderr.write(CLEAR_LINE);
  showsProgress = false;
}
function reportWarning(warning) {
  if (shownWarnings.has((0, import_shared_support_problem.summarize)(warning))) return;
  shownWarnings.add((0, import_shared_support_problem.summarize)(warning));
  printProblem(paint("yellow", "warning:", process.stderr), warning);
}
function explainErrorsWith(explainer) {
  explain = explainer;
}
function reportAppWarning(warning, app) {
  reportWarning(app && !warning.location ? { ...warning, message: `${app}: ${warning.message}` } : warning);
}
function reportError(error, app) {
  for (const problem of explainError(error)) printError(problem, app);
  printStack(error);
  failWith(exitCodeFor(error));
}
function explainError(error) {
  return explain(error);
}
function printError(problem, subject) {
  const label = paint("red", "error:", process.stderr);
  printProblem(subject ? `${label} ${(0, import_shared_support_printable.printable)(subject)}:` : label, problem);
}
function printStack(error) {
  if (error instanceof import_shared_support_problem.UserError || !process.env.UNIFORM_EJECT_DEBUG) return;
  printNote(...(error.stack ?? "").split("\n"));
}
function exitCodeFor(error) {
  return error instanceof import_shared_support_problem.UserError && error.kind !== "failure" ? EXIT.badInput : EXIT.failed;
}
function failWith(code) {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}
function canAsk() {
  return process.stdin.isTTY === true && process.stderr.isTTY === true;
}
async function confirm(question) {
  const { createInterface } = await __load("node:readline/promises");
  const prompt = createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise((resolve) => prompt.once("close", () => resolve("")));
  const answer = await Promise.race([prompt.question(`${question} [y/N] `).catch(() => ""), closed]);
  prompt.close();
  return /^y(es)?$/i.test(answer.trim());
}
function printProblem(label, problem) {
  printAside(`${label} ${(0, import_shared_support_describe_problem.describeProblem)(problem)}`);
}
function printAside(text) {
  clearProgress();
  process.stderr.write(`${(0, import_shared_support_printable.withoutCommands)(text)}
`);
}
function isLive(stream) {
  return stream.isTTY === true && process.env.TERM !== "dumb";
}
module.exports = { ...module.exports };
