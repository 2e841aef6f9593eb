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
  causesOf: () => causesOf,
  reportFailures: () => reportFailures,
  reportTargetFailures: () => reportTargetFailures
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_cli_terminal = require("./shared-cli-terminal.js");
var import_shared_support_describe_problem = require("./shared-support-describe-problem.js");
var import_shared_project_names = require("./shared-project-names.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
function reportFailures(failures, codeFor = import_shared_cli_terminal.exitCodeFor) {
  for (const { problem, apps } of causesOf(failures)) {
    (0, import_shared_cli_terminal.printError)(problem, apps.length === 1 ? apps[0] : `${apps.length} apps`);
    if (apps.length > 1) (0, import_shared_cli_terminal.printNote)(`apps: ${apps.join(", ")}`);
  }
  for (const { error } of failures) {
    (0, import_shared_cli_terminal.printStack)(error);
    (0, import_shared_cli_terminal.failWith)(codeFor(error));
  }
}
function reportTargetFailures(results) {
  const failures = results.flatMap(({ app, repository, error }) => error ? { app, repository, error } : []);
  reportFailures(failures, () => import_shared_cli_terminal.EXIT.failed);
}
function causesOf(failures) {
  const sightings = failures.flatMap(
    (failure) => (0, import_shared_cli_terminal.explainError)(failure.error).map((problem) => ({ ...failure, problem }))
  );
  const causes = /* @__PURE__ */ new Map();
  let left = sightings;
  for (const generalise of [asShared, withoutNames]) {
    const groups = /* @__PURE__ */ new Map();
    for (const sighting of left) (0, import_shared_support_collections.remember)(groups, (0, import_shared_support_describe_problem.describeProblem)(generalise(sighting)), () => []).push(sighting);
    left = [];
    for (const group of groups.values()) {
      const [first, apps] = [group[0], (0, import_shared_support_collections.unique)(group.map(({ app }) => app))];
      if (apps.length > 1) causes.set(first, { problem: generalise(first), apps });
      else left.push(first);
    }
  }
  for (const sighting of left) causes.set(sighting, { problem: sighting.problem, apps: [sighting.app] });
  return sightings.flatMap((sighting) => causes.get(sighting) ?? []);
}
function asShared({ problem }) {
  return { ...problem, message: problem.sharedMessage ?? problem.message };
}
function withoutNames(sighting) {
  const { app, repository } = sighting;
  const names = (0, import_shared_support_collections.unique)([app, ...Object.values((0, import_shared_project_names.spell)(app))]).map(import_shared_support_text.escapeRegExp);
  const anyName = new RegExp(`(?<![A-Za-z0-9])(?:${names.join("|")})(?![A-Za-z0-9])`, "g");
  const mask = (text) => (repository ? text.split(repository) : [text]).map((part) => part.replace(anyName, "<app>")).join("<repository>");
  const { message, hint, detail, location } = asShared(sighting);
  const timeless = detail?.replace(/ after \d+ ms\b/g, "");
  return { location, message: mask(message), hint: hint && mask(hint), detail: timeless && mask(timeless) };
}
module.exports = { ...module.exports };
