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
  ELIXIR_MANIFEST: () => ELIXIR_MANIFEST,
  MANIFEST_NAMES: () => MANIFEST_NAMES,
  STANDARD_FILES: () => STANDARD_FILES,
  appFolders: () => appFolders,
  folderFiles: () => folderFiles,
  isConfigurationFile: () => isConfigurationFile,
  libLayout: () => libLayout,
  ownerOf: () => ownerOf
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_project_layout = require("./shared-project-layout.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var SECTION = "else|rescue|catch|after";
var OPENS_BLOCK = new RegExp(String.raw`(?:(?:^|[\s(])(?:do|fn)|^(?:${SECTION})|->|<<|[[{(])$`);
var CLOSES_BLOCK = new RegExp(String.raw`^(?:end(?![\w?!:])|(?:${SECTION})$|>>|[\]})])`);
function allowsBlankBetween(previous, next) {
  const before = previous.trim();
  return (before.startsWith("#") || !OPENS_BLOCK.test(before)) && !CLOSES_BLOCK.test(next.trim());
}
var ELIXIR_MANIFEST = "uniform.exs";
var MANIFEST_NAMES = [...import_shared_project_layout.YAML_NAMES, ELIXIR_MANIFEST];
var STANDARD_FILES = ["mix.exs", "mix.lock", ".gitignore", ".formatter.exs", "test/test_helper.exs"];
var CONFIGURATION = /^(uniform\.ya?ml|lib\/[^/]+\/uniform\.(ya?ml|exs))$/;
function libLayout(snapshot) {
  const libNames = new Set(snapshot.foldersIn("lib"));
  return {
    libNames,
    aliases: /* @__PURE__ */ new Map(),
    foldersOf,
    ownerOf: (path) => {
      const name = ownerOf(path);
      return name !== void 0 && libNames.has(name) ? name : void 0;
    },
    filesOf: (name) => folderFiles(snapshot, name),
    isConfiguration: isConfigurationFile,
    standardFiles: () => STANDARD_FILES.filter((path) => snapshot.has(path)),
    appsIn: appFolders,
    buildOutput: ["deps", "_build"],
    sourceFolders: ["lib"],
    blankLineRule: (path) => /\.exs?$/.test(path) ? allowsBlankBetween : void 0,
    words: {
      apps: "An app is a folder in lib/ that holds uniform.yml or uniform.exs, and that git does not ignore.",
      libs: "Lib deps are the folders in lib/.",
      packages: "Mix deps are the deps in mix.exs.",
      packageLabel: "Mix",
      listsPackages: true
    }
  };
}
function isConfigurationFile(path) {
  return CONFIGURATION.test(path);
}
function ownerOf(path) {
  return /^(?:lib|test)\/([^/]+)\//.exec(path)?.[1];
}
function foldersOf(name) {
  return [`lib/${name}`, `test/${name}`];
}
function appFolders(snapshot) {
  return snapshot.foldersIn("lib").filter((name) => MANIFEST_NAMES.some((file) => snapshot.has(`lib/${name}/${file}`)));
}
var listedFolders = /* @__PURE__ */ new WeakMap();
function folderFiles(snapshot, name) {
  return (0, import_shared_support_collections.remember)(
    (0, import_shared_support_collections.remember)(listedFolders, snapshot, () => /* @__PURE__ */ new Map()),
    name,
    () => foldersOf(name).flatMap((folder) => snapshot.under(folder).filter((path) => !path.includes("/.", folder.length)))
  );
}
module.exports = { ...module.exports };
