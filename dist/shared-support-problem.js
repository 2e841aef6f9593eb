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
  forApp: () => forApp,
  formatLocation: () => formatLocation,
  locate: () => locate,
  problemOf: () => problemOf,
  problemsOf: () => problemsOf,
  summarize: () => summarize,
  usageError: () => usageError
});
module.exports = __toCommonJS(stdin_exports);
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
var ErrorCollector = class {
  errors = [];
  add(error) {
    this.errors.push(error);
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
    const [first] = this.errors;
    return first && new UserError(first.kind, first.problem, distinctProblems(this.errors.flatMap(problemsOf)).slice(1));
  }
};
function distinctProblems(problems) {
  return [...new Map(problems.map((problem) => [summarize(problem), problem])).values()];
}
function locate(path, text, offset, length = 1) {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const end = text.indexOf("\n", offset);
  let line = 1;
  for (let at = text.indexOf("\n"); at !== -1 && at < start; at = text.indexOf("\n", at + 1)) line++;
  const excerpt = text.slice(start, end === -1 ? void 0 : end).replace(/\r$/, "");
  return { path, line, column: offset - start + 1, length, excerpt };
}
function formatLocation({ path, line, column }) {
  return [path, line, column].filter((part) => part !== void 0).join(":");
}
function summarize({ location, message }) {
  return location ? `${formatLocation(location)}: ${message}` : message;
}
module.exports = { ...module.exports };
