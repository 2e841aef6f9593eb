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
  ErrorCollector: () => ErrorCollector,
  UserError: () => UserError,
  configError: () => configError,
  distinctProblems: () => distinctProblems,
  failure: () => failure,
  firstIndex: () => firstIndex,
  forApp: () => forApp,
  formatLocation: () => formatLocation,
  locate: () => locate,
  problemOf: () => problemOf,
  problemsOf: () => problemsOf,
  summarize: () => summarize,
  usageError: () => usageError
});
module.exports = __toCommonJS(stdin_exports);
function firstIndex(items, isReached) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = low + high >>> 1;
    if (isReached(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
var UserError = class extends Error {
  constructor(kind, problem, others = []) {
    super(summarize(problem));
    this.kind = kind;
    this.problem = problem;
    this.others = others;
  }
  kind;
  problem;
  others;
};
function usageError(message, context = {}) {
  return new UserError("usage", { message, ...context });
}
function configError(message, context = {}) {
  return new UserError("config", { message, ...context });
}
function failure(message, context = {}) {
  return new UserError("failure", { message, ...context });
}
function forApp(message, app, comma = "") {
  return { message: `${message}${comma} for app "${app}"`, sharedMessage: message };
}
function problemOf(error) {
  if (error instanceof UserError) return error.problem;
  return { message: error instanceof Error ? error.message : String(error) };
}
function problemsOf(error) {
  return [problemOf(error), ...error instanceof UserError ? error.others : []];
}
var MOST_ERRORS = 1e3;
function moreErrors() {
  const message = `there are more errors than these ${MOST_ERRORS.toLocaleString("en")}`;
  return { message, hint: "mend these, and run it again." };
}
var ErrorCollector = class {
  first;
  problems = /* @__PURE__ */ new Map();
  /** Whether further errors would go unsaid. */
  get isFull() {
    return this.problems.size > MOST_ERRORS;
  }
  add(error) {
    this.first ??= error;
    for (const problem of problemsOf(error)) if (!this.isFull) this.problems.set(summarize(problem), problem);
  }
  attempt(work) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.add(error);
      return void 0;
    }
  }
  throwIfAny() {
    const error = this.joined();
    if (error) throw error;
  }
  /** All of them as one, if there is any. */
  joined() {
    const { first } = this;
    if (!first) return void 0;
    const others = [...this.problems.values()].slice(1, MOST_ERRORS);
    return new UserError(first.kind, first.problem, this.isFull ? [...others, moreErrors()] : others);
  }
};
function distinctProblems(problems) {
  return [...new Map(problems.map((problem) => [summarize(problem), problem])).values()];
}
var located = { text: "", lineEnd: "\n", starts: [0] };
function locate(path, text, offset, length = 1) {
  if (located.text !== text) located = { text, lineEnd: text.includes("\n") ? "\n" : "\r", starts: [0] };
  const { starts, lineEnd } = located;
  for (let last = starts.at(-1); last <= Math.min(offset, text.length); starts.push(last))
    last = text.indexOf(lineEnd, last) + 1 || Number.POSITIVE_INFINITY;
  const line = Math.max(
    1,
    firstIndex(starts, (start2) => start2 > offset)
  );
  const start = starts[line - 1];
  const whole = text.slice(start, (starts[line] ?? Number.POSITIVE_INFINITY) - 1);
  return { path, line, column: offset - start + 1, length, excerpt: whole.endsWith("\r") ? whole.slice(0, -1) : whole };
}
function formatLocation({ path, line, column }) {
  return [path, line, column].filter((part) => part !== void 0).join(":");
}
function summarize({ location, message }) {
  return location ? `${formatLocation(location)}: ${message}` : message;
}
module.exports = { ...module.exports };
