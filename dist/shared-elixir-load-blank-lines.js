import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  YAML_NAMES
} from "./shared-project-layout.js";
import {
  remember
} from "./shared-support-collections.js";

// src/elixir/load/blank-lines.ts
var SECTION = "else|rescue|catch|after";
var OPENS_BLOCK = new RegExp(String.raw`(?:(?:^|[\s(])(?:do|fn)|^(?:${SECTION})|->|<<|[[{(])$`);
var CLOSES_BLOCK = new RegExp(String.raw`^(?:end(?![\w?!:])|(?:${SECTION})$|>>|[\]})])`);
function allowsBlankBetween(previous, next) {
  const before = previous.trim();
  return (before.startsWith("#") || !OPENS_BLOCK.test(before)) && !CLOSES_BLOCK.test(next.trim());
}

// src/elixir/load/layout.ts
var ELIXIR_MANIFEST = "uniform.exs";
var MANIFEST_NAMES = [...YAML_NAMES, ELIXIR_MANIFEST];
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
  return remember(
    remember(listedFolders, snapshot, () => /* @__PURE__ */ new Map()),
    name,
    () => foldersOf(name).flatMap((folder) => snapshot.under(folder).filter((path) => !path.includes("/.", folder.length)))
  );
}

export {
  ELIXIR_MANIFEST,
  MANIFEST_NAMES,
  STANDARD_FILES,
  libLayout,
  isConfigurationFile,
  ownerOf,
  appFolders,
  folderFiles
};
