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
  KINDS: () => KINDS,
  kindOf: () => kindOf
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_elixir_load_find_apps = require("./shared-elixir-load-find-apps.js");
var import_shared_elixir_blueprint_config_files = require("./shared-elixir-blueprint-config-files.js");
var import_shared_elixir_load_blank_lines = require("./shared-elixir-load-blank-lines.js");
var import_shared_project_layout = require("./shared-project-layout.js");
var import_shared_project_names = require("./shared-project-names.js");
var import_shared_support_suggest = require("./shared-support-suggest.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_fs3 = require("node:fs");
var import_node_path2 = require("node:path");
function namesIn(folder) {
  try {
    return (0, import_node_fs2.readdirSync)(folder);
  } catch {
    return [];
  }
}
function fileMatches(path, pattern) {
  try {
    const stats = (0, import_node_fs2.statSync)(path);
    if (!stats.isFile() || stats.size > import_shared_support_limits.LIMITS.configBytes) return false;
    return pattern.test((0, import_shared_support_text.decodeText)((0, import_node_fs2.readFileSync)(path))?.text ?? "");
  } catch {
    return false;
  }
}
function isMixRoot(folder) {
  const pathsIn = (name) => namesIn((0, import_node_path.join)(folder, name)).map((child) => (0, import_node_path.join)(folder, name, child));
  return (0, import_node_fs.existsSync)((0, import_node_path.join)(folder, "mix.exs")) && (pathsIn("lib").some((lib) => import_shared_elixir_load_blank_lines.MANIFEST_NAMES.some((name) => (0, import_node_fs.existsSync)((0, import_node_path.join)(lib, name)))) || pathsIn("config").some((path) => path.endsWith(".exs") && fileMatches(path, import_shared_elixir_blueprint_config_files.NAMES_UNIFORM)));
}
function isLibFolder(root, folder) {
  return (0, import_node_path.dirname)(folder) === (0, import_node_path.join)(root, "lib");
}
async function readElixir(snapshot, manifestPaths, { templates, ejectWith, preserve }) {
  const hasTemplates = templates !== void 0 && snapshot.under(templates).some((path) => path.endsWith(".eex"));
  if (manifestPaths.length === 0 && !hasTemplates && (0, import_shared_elixir_blueprint_config_files.uniformConfigFiles)(snapshot).length === 0) return void 0;
  const [{ loadElixirParser }, { readElixirProject }] = await Promise.all([
    __load("./lazy-elixir-parser.js"),
    __load("./lazy-elixir-blueprint-read.js")
  ]);
  return readElixirProject(
    snapshot,
    await loadElixirParser(),
    manifestPaths,
    ejectWith && { statesPreserve: preserve !== void 0 }
  );
}
async function readMixProject(snapshot, yaml) {
  const apps = (0, import_shared_elixir_load_find_apps.findApps)(snapshot);
  const yamlManifests = await yaml.readManifests(apps.flatMap(({ yamlPath }) => yamlPath ?? []));
  refuseOtherKindsKeys(yaml, [...yamlManifests.values()]);
  const elixirPaths = apps.flatMap(({ elixirPath }) => elixirPath ?? []);
  const elixir = await readElixir(snapshot, elixirPaths, yaml.blueprint);
  if (!yaml.path && !elixir?.hasBlueprint) {
    throw (0, import_shared_support_problem.configError)("no Blueprint was found", {
      hint: "run `uniform-eject init` in the Base Project's root folder. It writes uniform.yml, which git must not ignore. A Blueprint in Elixir is named in config/config.exs: `config :my_base, Uniform, blueprint: MyBase.Blueprint`."
    });
  }
  const byPath = new Map([...yamlManifests, ...(elixir?.manifests ?? []).map((one) => [one.path, one])]);
  const manifests = new Map(
    apps.map(({ name: name2, elixirPath, yamlPath }) => [
      name2,
      [elixirPath, yamlPath].flatMap((path) => path && byPath.get(path) || [])
    ])
  );
  const packages = await readPackages(snapshot, elixir?.hasBlueprint ?? false);
  const name = baseName(yaml, packages);
  return { name, layout: (0, import_shared_elixir_load_blank_lines.libLayout)(snapshot), packages, blueprint: elixir?.blueprint ?? {}, manifests };
}
function baseName({ path, blueprint: { name } }, { projectName }) {
  if (name && !(0, import_shared_project_names.isValidName)(name.name))
    throw (0, import_shared_support_problem.configError)(`"${name.name}" cannot be the base name`, { location: name.location, hint: import_shared_project_names.NAME_HINT });
  const found = name?.name ?? projectName;
  if (found !== void 0) return found;
  throw (0, import_shared_support_problem.configError)("the Base Project has no name", {
    location: { path: path ?? "mix.exs" },
    hint: "set `name: my_base` in uniform.yml, or give :app in mix.exs as a plain atom. For a JavaScript monorepo, set `kind: workspaces`. If this is an app's folder, name the Base Project's with -C."
  });
}
function refuseOtherKindsKeys({ blueprint }, manifests) {
  const location = manifests.find(({ name }) => name)?.name?.location ?? blueprint.rootDevLibs?.location;
  if (!location) return;
  throw (0, import_shared_support_problem.configError)("this key is only for a project with `kind: workspaces`", {
    location,
    hint: "remove it. Here an app has the name of its folder in lib/."
  });
}
async function readPackages(snapshot, hasElixirBlueprint) {
  if (!snapshot.has("mix.exs")) return import_shared_elixir_load_find_apps.NO_PACKAGES;
  const [{ loadElixirParser }, { readMixPackages }] = await Promise.all([
    __load("./lazy-elixir-parser.js"),
    __load("./lazy-elixir-mix-packages.js")
  ]);
  return readMixPackages(snapshot, await loadElixirParser(), hasElixirBlueprint);
}
var MIX_KIND = {
  fits: (snapshot) => snapshot.has("mix.exs") || (0, import_shared_elixir_load_blank_lines.appFolders)(snapshot).length > 0,
  isRoot: isMixRoot,
  mayHaveAppIn: isLibFolder,
  likelyFiles: (snapshot) => [
    "mix.exs",
    "mix.lock",
    ...(0, import_shared_elixir_blueprint_config_files.configFiles)(snapshot),
    ...snapshot.foldersIn("lib").flatMap(
      (name) => [...import_shared_elixir_load_blank_lines.MANIFEST_NAMES, "blueprint.ex", "uniform/blueprint.ex"].map((file) => `lib/${name}/${file}`)
    )
  ],
  read: readMixProject,
  checks: async () => (await __load("./lazy-elixir-check-checks.js")).MIX_CHECKS,
  scaffolding: async (snapshot) => (await __load("./lazy-elixir-scaffold-scaffolding.js")).mixScaffolding(snapshot)
};
var KIND_KEY = /^(?:\{|[^#\n]*,)? *["']?kind["']?\s*:\s*["']?workspaces\b/m;
var WORKSPACES_KIND = {
  fits: (snapshot) => snapshot.has("pnpm-workspace.yaml") || listsWorkspaces(snapshot),
  isRoot: namesThisKind,
  mayHaveAppIn: (root, folder) => (0, import_node_fs3.existsSync)((0, import_node_path2.join)(folder, "package.json")) && namesThisKind(root),
  read: async (snapshot, yaml) => (await __load("./lazy-workspaces-read-project.js")).readWorkspaceProject(snapshot, yaml),
  checks: async () => (await __load("./lazy-workspaces-check-checks.js")).WORKSPACE_CHECKS,
  scaffolding: async (snapshot) => (await __load("./lazy-workspaces-scaffold-scaffolding.js")).workspaceScaffolding(snapshot)
};
function listsWorkspaces(snapshot) {
  return /"workspaces"\s*:/.test(new import_shared_support_problem.ErrorCollector().attempt(() => snapshot.readText("package.json")) ?? "");
}
function namesThisKind(folder) {
  return import_shared_project_layout.YAML_NAMES.some((name) => fileMatches((0, import_node_path2.join)(folder, name), KIND_KEY));
}
var KINDS = /* @__PURE__ */ new Map([
  ["mix", MIX_KIND],
  ["workspaces", WORKSPACES_KIND]
]);
function kindOf({ kind }) {
  const found = kind ? KINDS.get(kind.name) : [...KINDS.values()][0];
  if (found) return found;
  throw (0, import_shared_support_problem.configError)(`unknown kind of project "${kind?.name}"`, {
    location: kind?.location,
    hint: (0, import_shared_support_suggest.didYouMean)(kind?.name ?? "", KINDS.keys(), `The kinds are ${[...KINDS.keys()].join(" and ")}.`)
  });
}
module.exports = { ...module.exports };
