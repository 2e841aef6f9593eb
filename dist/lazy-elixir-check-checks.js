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
  MIX_CHECKS: () => MIX_CHECKS
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_elixir_modules_forms = require("./shared-elixir-modules-forms.js");
var import_shared_elixir_stdlib_made_up_root = require("./shared-elixir-stdlib-made-up-root.js");
var import_shared_elixir_mix_definitions = require("./shared-elixir-mix-definitions.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_shared_runtime = require("./shared-runtime.js");
var MIX_TASKS = "mix";
function warnOfUnusedLibs(project, choices, warn) {
  const { appNames, blueprint, graph, libNames, snapshot } = project;
  const used = /* @__PURE__ */ new Set([MIX_TASKS, ...appNames]);
  for (const name of appNames) {
    const choice = choices.get(name);
    if (!choice) return;
    for (const lib of project.app(name).libDeps) used.add(lib);
    for (const { source, origin } of choice.values()) {
      if (origin.rule && source.startsWith("lib/")) used.add(source.split("/")[1]);
    }
  }
  const sources = new Set(blueprint.sources());
  const servesEjection = (path) => sources.has(path) || blueprint.templates !== void 0 && path.startsWith(`${blueprint.templates}/`);
  for (const lib of libNames) {
    const path = used.has(lib) ? void 0 : snapshot.under(`lib/${lib}`).find((file) => !servesEjection(file));
    if (path === void 0) continue;
    warn({
      message: `no app uses the lib "${lib}"`,
      location: graph.rulesOf(lib)[0]?.lib.location ?? { path },
      hint: `add it to the lib_deps of an app, or delete lib/${lib}/ if nothing needs it.`
    });
  }
}
var MIX_CHECKS = {
  filesToRead: ({ snapshot }) => snapshot.paths.filter(import_shared_elixir_modules_forms.isElixirPath),
  async checkApp(ejected, report) {
    if (![...ejected.files.keys()].some(import_shared_elixir_modules_forms.isElixirPath)) return;
    const { checkElixir } = await __load("./lazy-elixir-check-check-elixir.js");
    await checkElixir(ejected, report);
  },
  checkWhole: warnOfUnusedLibs
};
module.exports = { ...module.exports };
