import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  isElixirPath
} from "./shared-elixir-modules-forms.js";
import "./shared-elixir-stdlib-made-up-root.js";
import "./shared-elixir-mix-definitions.js";
import "./shared-support-collections.js";
import "./shared-support-problem.js";
import "./shared-runtime.js";

// src/elixir/check/unused-libs.ts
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

// src/elixir/check/checks.ts
var MIX_CHECKS = {
  filesToRead: ({ snapshot }) => snapshot.paths.filter(isElixirPath),
  async checkApp(ejected, report) {
    if (![...ejected.files.keys()].some(isElixirPath)) return;
    const { checkElixir } = await import("./lazy-elixir-check-check-elixir.js");
    await checkElixir(ejected, report);
  },
  checkWhole: warnOfUnusedLibs
};
export {
  MIX_CHECKS
};
