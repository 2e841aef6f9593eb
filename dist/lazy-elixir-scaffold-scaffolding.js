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
  mixScaffolding: () => mixScaffolding
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_kind_published = require("./shared-kind-published.js");
var import_shared_eject_renaming_doubts = require("./shared-eject-renaming-doubts.js");
var import_shared_eject_fences_comments = require("./shared-eject-fences-comments.js");
var import_shared_elixir_load_find_apps = require("./shared-elixir-load-find-apps.js");
var import_shared_git_disk = require("./shared-git-disk.js");
var import_shared_eject_fences_markers = require("./shared-eject-fences-markers.js");
var import_shared_elixir_blueprint_config_files = require("./shared-elixir-blueprint-config-files.js");
var import_shared_elixir_mix_claims = require("./shared-elixir-mix-claims.js");
var import_shared_elixir_modules_compilation = require("./shared-elixir-modules-compilation.js");
var import_shared_elixir_load_blank_lines = require("./shared-elixir-load-blank-lines.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_project_layout = require("./shared-project-layout.js");
var import_shared_elixir_parser = require("./shared-elixir-parser.js");
var import_shared_elixir_mix_cut = require("./shared-elixir-mix-cut.js");
var import_shared_project_names = require("./shared-project-names.js");
var import_shared_project_claims = require("./shared-project-claims.js");
var import_shared_elixir_modules_forms = require("./shared-elixir-modules-forms.js");
var import_shared_elixir_stdlib_made_up_root = require("./shared-elixir-stdlib-made-up-root.js");
var import_shared_elixir_mix_definitions = require("./shared-elixir-mix-definitions.js");
var import_shared_project_edits = require("./shared-project-edits.js");
var import_shared_zod_v4_classic_checks = require("./shared-zod-v4-classic-checks.js");
var import_shared_support_yaml = require("./shared-support-yaml.js");
var import_shared_project_liquid_conditions = require("./shared-project-liquid-conditions.js");
var import_shared_project_numbers = require("./shared-project-numbers.js");
var import_shared_project_globs = require("./shared-project-globs.js");
var import_shared_support_paths = require("./shared-support-paths.js");
var import_shared_support_suggest = require("./shared-support-suggest.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_shared_runtime = require("./shared-runtime.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var LISTED_FOLDERS = ["config", "priv"];
var CONFIG_FILES = "config/{config,dev,test,prod,runtime}.exs";
var FOLDERS = [
  ...["assets", "web", "rel", "bin", "src", "include", "c_src", "native"],
  ...["test/support", "test/fixtures", "test/fixture", "fixture/vcr_cassettes"]
];
var FILES = [
  ...[".tool-versions", "mise.toml", "mise.lock", ".nvmrc", ".node-version", ".editorconfig", "Makefile"],
  ...[".credo.exs", ".iex.exs", ".dialyzer_ignore.exs", ".sobelow-conf", "coveralls.json"],
  ...["Dockerfile", ".dockerignore", "Procfile", "elixir_buildpack.config", "phoenix_static_buildpack.config"],
  ...["package.json", "package-lock.json", "yarn.lock", "pnpm-lock.yaml", "bun.lock"],
  ...["tsconfig.json", "brunch-config.js"]
];
var VERBATIM_FOLDERS = ["assets/vendor", "priv/static", "web/static/assets", "web/static/vendor"];
function usualPaths(snapshot) {
  const modules = snapshot.under("lib").flatMap((path) => /^lib\/(\w+)\.ex$/.exec(path)?.[1] ?? []);
  const entries = LISTED_FOLDERS.flatMap(
    (folder) => snapshot.under(folder).map((path) => path.split("/", 2).join("/"))
  );
  const paths = [
    ...[...modules, ...snapshot.foldersIn("lib")].flatMap(topFilesOf),
    ...FILES,
    CONFIG_FILES,
    ...entries,
    ...FOLDERS
  ];
  return (0, import_shared_support_collections.unique)(paths).filter((path) => (0, import_shared_elixir_modules_compilation.filesAt)(snapshot, path).length > 0);
}
function topFilesOf(name) {
  return [`lib/${name}.ex`, `test/${name}_test.exs`];
}
function isBaseLib(name, baseName) {
  return name === baseName || name === `${baseName}_web`;
}
var SOURCE_FILE = /\.(exs?|[hl]?eex)$/;
var MENTION = /\b[A-Z]\w*(?:\.[A-Z]\w*)*|(?<![\w:]):[a-z]\w*/g;
var MOST_SEGMENTS = 10;
function inferDeps({ snapshot, packages, sources }, baseName, apps, filesOf) {
  const read = (paths) => sources.code(paths.filter((path) => SOURCE_FILE.test(path)));
  const codeIn = (folder) => read(filesOf(folder));
  const libs = snapshot.foldersIn("lib").filter((folder) => !apps.includes(folder));
  const code = new Map(libs.map((lib) => [lib, codeIn(lib)]));
  const namespaces = new Map([...code].map(([lib, text]) => [lib, namespacesIn(text, baseName)]));
  const mixes = [...packages.names].filter((name) => name !== "uniform");
  const needsOf = (text) => {
    const mentions = mentionsIn(text.replace(/\bdefmodule\s+[\w.]+/g, ""));
    return {
      libs: libs.filter((lib) => namespaces.get(lib)?.some((namespace) => mentions.has(namespace))),
      mixes: mixes.filter((mix) => mentions.has(squeeze(mix)))
    };
  };
  const needs = new Map([...code].map(([lib, text]) => [lib, needsOf(text)]));
  const mixFileLessDeps = read(["mix.exs"]).replace(/\{\s*:\w+/g, "");
  const shared = needsOf(`${mixFileLessDeps}
${read(filesOf().filter((path) => path !== "mix.exs"))}`);
  const alwaysLibs = /* @__PURE__ */ new Set([...libs.filter((lib) => isBaseLib(lib, baseName)), ...shared.libs]);
  for (const lib of alwaysLibs) for (const other of needs.get(lib)?.libs ?? []) alwaysLibs.add(other);
  const mixesOf = (names) => [...names].flatMap((lib) => needs.get(lib)?.mixes ?? []);
  const ofApps = needsOf(apps.map(codeIn).join("\n")).mixes;
  const byShared = /* @__PURE__ */ new Set([...shared.mixes, ...mixesOf(alwaysLibs)]);
  const [byAll, byLibs] = [/* @__PURE__ */ new Set([...byShared, ...ofApps]), new Set(mixesOf(libs))];
  const alwaysMixes = mixes.filter((mix) => byAll.has(mix) || !byLibs.has(mix));
  const beyondAlways = (lib, own) => ({
    libs: own.libs.filter((other) => other !== lib && !alwaysLibs.has(other)),
    mixes: own.mixes.filter((mix) => !alwaysMixes.includes(mix))
  });
  return {
    always: { libs: [...alwaysLibs].sort(), mixes: alwaysMixes },
    libs: new Map([...needs].map(([lib, own]) => [lib, beyondAlways(lib, own)])),
    unnamedMixes: alwaysMixes.filter((mix) => !byAll.has(mix)),
    appsMixes: ofApps.filter((mix) => !byShared.has(mix))
  };
}
function namespacesIn(code, baseName) {
  const { camel } = (0, import_shared_project_names.spell)(baseName);
  return [...code.matchAll(/^defmodule\s+([\w.]+)/gm)].map(([, module2 = ""]) => {
    const segments = module2.split(".");
    const depth = module2.startsWith("Mix.Tasks.") ? 3 : [camel, `${camel}Web`, "Mix"].includes(segments[0] ?? "") ? 2 : 1;
    return squeeze(segments.slice(0, depth).join(""));
  });
}
function mentionsIn(code) {
  const expanded = code.replace(
    /\b([A-Z][\w.]{0,255}\.)\{([^{}]*)\}/g,
    (_all, prefix, names) => names.replace(/[\w.]+/g, (name) => prefix + name)
  );
  const mentions = /* @__PURE__ */ new Set();
  for (const mention of new Set(expanded.match(MENTION))) {
    const segments = mention.split(".", MOST_SEGMENTS);
    for (const index of segments.keys()) mentions.add(squeeze(segments.slice(0, index + 1).join("")));
  }
  return mentions;
}
function squeeze(name) {
  return name.replace(/[:_]/g, "").toLowerCase();
}
var CONVENTIONAL = new Set(
  "app bin config css dev fixtures gettext js migrations mix overlays prod repo runtime src static support test vendor".split(
    " "
  )
);
function findNamesakes({ snapshot, sources }, parts, files) {
  const named = /* @__PURE__ */ new Map();
  for (const file of files) {
    const part = parts.find((name) => topFilesOf(name).includes(file)) ?? namesakeOf(file, parts);
    if (part !== void 0) named.set(file, part);
  }
  if (named.size === 0) return named;
  const ofBase = snapshot.foldersIn("lib").flatMap((name) => parts.includes(name) ? [] : (0, import_shared_elixir_load_blank_lines.folderFiles)(snapshot, name));
  const common = sources.code(["mix.exs", ...ofBase, ...files.filter((file) => !named.has(file))]);
  return new Map([...named].filter(([file, part]) => !mentionsOf(file, part).some((text) => common.includes(text))));
}
function namesakeOf(path, parts) {
  return stemsOf(path).find((stem, index) => index > 0 && parts.includes(stem) && !CONVENTIONAL.has(stem));
}
function mentionsOf(file, part) {
  if (topFilesOf(part).includes(file)) return [];
  const [above, name, below] = file.split("/").slice(stemsOf(file).indexOf(part, 1) - 1);
  return [`${above}/${part}`, `./${part}`, below === void 0 ? `"${name}"` : `${part}/${below}`];
}
function stemsOf(path) {
  const stems = path.split("/").map((name) => name.split(".")[0] ?? "");
  return path.startsWith("test/") ? stems.map((stem) => stem.replace(/_(?:fixtures?|factory)$/, "")) : stems;
}
var TOO_WIDE = /^(?:\.?|(?:lib|test|apps|config|priv)(?:\/\*.*)?|\*\*.*|(?:deps|_build|\.git|\.github)(?:\/.*)?)$/;
var PATH = String.raw`[\w.-]+(?:/[\w.-]+)*`;
var NAMERS = [
  [/^mix\.exs$/, (code) => [...quoted(code), ...sigilWords(code)]],
  [/^(?:test|config)\/.*\.exs?$/, (code) => quoted(code).filter((path) => /^(?!lib\/).+\//.test(path))],
  [/^[^/]*Dockerfile$/, (code) => [...code.matchAll(/^(?:COPY|ADD) (?!.*--from=)(.+) \S/gm)].flatMap(wordsIn)],
  [/^(?:Makefile|Procfile|package\.json)$/, (code) => code.match(/[\w.-][\w./-]*\.(?:sh|exs|[cm]?js)\b/g) ?? []],
  [/\.(?:[cm]?[jt]sx?|s?css|svelte|vue)$|package\.json$/, (code, folder) => relative(code, folder)]
];
function neededFiles(survey, baseName, readers) {
  const { snapshot, sources, parser } = survey;
  const reads = parser ? (0, import_shared_elixir_modules_compilation.findProjectReads)(snapshot, parser, readers, baseName) : [];
  const needs = reads.map(({ path, reader, line }) => ({
    path,
    reader,
    fence: sources.of(reader).fences.get(line)
  }));
  for (const reader of readers) {
    const folder = import_node_path2.posix.dirname(reader);
    const entry = snapshot.files.get(reader);
    const paths = entry?.mode === import_shared_git_blob.MODE.link ? [import_node_path2.posix.join(folder, entry.blob.read().toString())] : NAMERS.flatMap(([files, named]) => files.test(reader) ? named(sources.code([reader]), folder) : []);
    needs.push(...paths.map((path) => ({ path: import_node_path2.posix.join(path, "."), reader })));
  }
  needs.push(...namedTasks(survey, readers));
  return needs.filter(({ path }) => !TOO_WIDE.test(path) && (0, import_shared_elixir_modules_compilation.filesAt)(snapshot, path).length > 0);
}
function namedTasks({ snapshot, sources }, readers) {
  const callers = readers.filter((path) => !path.includes("/") || /^(?:rel|bin)\//.test(path));
  const squeeze2 = (name) => name.replaceAll("_", "").toLowerCase();
  const tasks = snapshot.under("lib/mix").map((path) => {
    const name = /defmodule Mix\.Tasks\.(?:Compile\.)?([\w.]+)/.exec(sources.of(path).open)?.[1];
    return { path, name: name && squeeze2(name) };
  });
  return callers.flatMap((reader) => {
    const mention = reader === "mix.exs" ? /(?<=mix |[":])[a-z][\w.]*/g : /(?<=\bmix )[a-z][\w.]*/g;
    const names = new Set(sources.code([reader]).match(mention)?.map(squeeze2));
    return tasks.filter(({ name }) => name && names.has(name)).map(({ path }) => ({ path, reader }));
  });
}
function quoted(code) {
  const inQuotes = new RegExp(String.raw`(?<=")(?:run |#\{__DIR__\}/)?(${PATH})(?:/?"|/[\w.-]*#\{)`, "g");
  return [...code.matchAll(inQuotes)].map(([, path = ""]) => path);
}
function sigilWords(code) {
  return [...code.matchAll(/(?<!files: )~w[([]([^)\]]*)/g)].flatMap(wordsIn);
}
function relative(code, folder) {
  return [...code.matchAll(/["'](?:file:)?(\.\.\/[\w./-]+)["']/g)].map(([, path = ""]) => import_node_path2.posix.join(folder, path));
}
function wordsIn([, words = ""]) {
  return words.match(/[\w.*/-]+/g) ?? [];
}
var DATA = /^(?:priv\/(?!static\/|repo\/|gettext\/)|test\/fixtures?\/|fixture\/)/;
var EVERYONE = "";
function planSharing(survey, baseName) {
  return new Planner(survey, baseName).plan();
}
var Planner = class {
  constructor(survey, baseName) {
    this.survey = survey;
    this.baseName = baseName;
    const { snapshot } = survey;
    this.folders = snapshot.foldersIn("lib");
    this.parts = this.folders.filter((name) => !isBaseLib(name, baseName));
    const usual = usualPaths(snapshot);
    const files = usual.flatMap((path) => (0, import_shared_elixir_modules_compilation.filesAt)(snapshot, path));
    this.namesakes = findNamesakes(survey, this.parts, files);
    this.unread = new Set(files.filter((file) => DATA.test(file)));
    for (const path of usual) this.roots.add(path);
    for (const file of files) this.give(file, this.namesakes.get(file) ?? EVERYONE);
  }
  survey;
  baseName;
  folders;
  parts;
  roots = /* @__PURE__ */ new Set();
  owners = /* @__PURE__ */ new Map();
  needs = /* @__PURE__ */ new Map();
  crossings = /* @__PURE__ */ new Set();
  unread;
  namesakes;
  plan() {
    for (let before = -1; before !== this.size(); ) {
      before = this.size();
      for (const owner of [EVERYONE, ...this.folders]) this.meetNeeds(owner);
    }
    const shipped = (0, import_shared_support_collections.unique)([EVERYONE, ...this.folders].flatMap((owner) => this.filesOf(owner)));
    const fenced = this.survey.sources.fencedApps(shipped).filter((name) => this.parts.includes(name));
    const apps = (0, import_shared_support_collections.unique)([...this.survey.apps.map(({ name }) => name), ...fenced]);
    const deps = inferDeps(this.survey, this.baseName, apps, (owner = EVERYONE) => this.filesOf(owner));
    const isAlways = (owner) => owner === EVERYONE || deps.always.libs.includes(owner);
    const arrivesAnyway = (file) => isAlways(this.folderOf(file) ?? "/") && !file.includes("/.");
    const isDisplaced = (file) => apps.some(
      (app) => topFilesOf(app).some((top, at) => top === file && this.owners.has(topFilesOf(this.baseName)[at] ?? ""))
    );
    const owners = [...this.owners].filter(([file]) => !arrivesAnyway(file) && !isDisplaced(file)).map(([file, names]) => [file, [...names].some(isAlways) ? [EVERYONE] : [...names].sort()]);
    const crossings = [...this.crossings].filter(({ path }) => !isAlways(this.folderOf(`${path}/`) ?? EVERYONE));
    return {
      deps,
      roots: [...this.roots],
      owners: new Map(owners),
      apps,
      crossings,
      shipped: shipped.filter((file) => !isDisplaced(file))
    };
  }
  meetNeeds(owner) {
    const { survey, baseName } = this;
    for (const reader of this.filesOf(owner)) {
      for (const need of (0, import_shared_support_collections.remember)(this.needs, reader, () => neededFiles(survey, baseName, [reader]))) {
        if (need.fence?.kind !== "remove") this.meet(need, need.fence?.name ?? owner);
      }
    }
  }
  meet(need, owner) {
    for (const file of (0, import_shared_elixir_modules_compilation.filesAt)(this.survey.snapshot, need.path)) {
      const folder = this.folderOf(file);
      if ((0, import_shared_elixir_load_blank_lines.isConfigurationFile)(file) || import_shared_elixir_load_blank_lines.STANDARD_FILES.includes(file)) continue;
      if (folder !== void 0 && folder !== owner && folder !== "mix" && this.parts.includes(folder)) {
        this.crossings.add(need);
      } else if (folder !== owner || file.includes("/.")) {
        const namesake = this.namesakes.get(file) ?? namesakeOf(file.slice(need.path.length), this.parts);
        if (this.unread.delete(file)) this.owners.get(file)?.delete(EVERYONE);
        this.give(file, namesake !== void 0 && file !== need.path ? namesake : owner);
        this.roots.add(need.path);
      }
    }
  }
  give(file, owner) {
    (0, import_shared_support_collections.remember)(this.owners, file, () => /* @__PURE__ */ new Set()).add(owner);
  }
  size() {
    return [...this.owners.values()].reduce((sum, names) => sum + names.size, 0);
  }
  filesOf(owner) {
    const { snapshot } = this.survey;
    const own = owner === EVERYONE ? import_shared_elixir_load_blank_lines.STANDARD_FILES.filter((path) => snapshot.has(path)) : (0, import_shared_elixir_load_blank_lines.folderFiles)(snapshot, owner);
    return [...own, ...[...this.owners].flatMap(([file, names]) => names.has(owner) ? file : [])];
  }
  folderOf(file) {
    const name = (0, import_shared_elixir_load_blank_lines.ownerOf)(file);
    return name !== void 0 && this.folders.includes(name) ? name : void 0;
  }
};
var MOST_LISTED = 12;
var HOUSEKEEPING = /^(?:\.git\w*|\.github\/|[^/]+\.md|LICENSE\w*|deps\/|_build\/)$/;
function findDoubts(survey, baseName, sharing) {
  const { deps, crossings, shipped, apps, owners } = sharing;
  const isForEveryone = (file) => owners.get(file)?.[0] === EVERYONE || deps.always.libs.some((lib) => file.startsWith(`lib/${lib}/`));
  const isNamedForApp = (file) => {
    const words = `_${file.replace(/[/.-]/g, "_")}_`;
    return apps.some((app) => words.includes(`_${app}_`));
  };
  const isCopied = (file) => VERBATIM_FOLDERS.some((folder) => file.startsWith(`${folder}/`));
  const doubts = [
    [
      deps.always.libs.filter((lib) => !isBaseLib(lib, baseName)),
      "Every app gets these libs, because shared code names them",
      "If one is to be an app, or optional, fence those lines and take it out of deps.always."
    ],
    [
      shipped.filter((file) => isForEveryone(file) && isNamedForApp(file)),
      "Every app gets these files, though they are named after one",
      "If they are that app's alone, move them to its folder and fence the lines that name them."
    ],
    [
      (0, import_shared_support_collections.unique)(crossings.map(({ reader, path }) => `${reader} needs ${path}`)),
      "No rule gives out files from the folder of another app or lib",
      "Add that lib to lib_deps, or fence the line."
    ],
    [
      leftOut(survey, shipped),
      "No app gets these, since nothing was seen to need them",
      "Add to base_files what apps need."
    ],
    [
      deps.unnamedMixes,
      "Every app gets these Mix deps, though no code was seen to name them",
      "Move those that only some apps need to their mix_deps."
    ],
    [
      deps.appsMixes,
      "Every app gets these Mix deps, though only the apps' own code names them",
      "Move each to the mix_deps of the apps that need it."
    ],
    [
      shipped.filter((file) => isCopied(file) && (0, import_shared_project_claims.holdsName)(survey.sources.of(file).open, (0, import_shared_project_names.spell)(baseName))),
      "These files name the project, and are copied unchanged",
      "To have one renamed, add a `file` rule for it after the `cp_r` rule."
    ],
    [
      baseName.includes("_") ? [] : [baseName],
      "The base name is one word, and is renamed also where it means something else",
      "List such texts under rename.keep."
    ]
  ];
  return doubts.flatMap(
    ([items, about, advice]) => items.length > 0 ? `${about}: ${(0, import_shared_support_text.firstFew)(items, MOST_LISTED)}. ${advice}` : []
  );
}
function leftOut({ snapshot }, shipped) {
  const entriesTo = (path) => path.split(/(?<=\/)/).map((_name, index, names) => names.slice(0, index + 1).join(""));
  const reached = new Set(shipped.flatMap(entriesTo));
  const outermost = snapshot.paths.filter((path) => !(0, import_shared_elixir_load_blank_lines.isConfigurationFile)(path)).flatMap((path) => entriesTo(path).find((entry) => !reached.has(entry)) ?? []);
  const isCode = (entry) => Number(/^(?:lib|test)\//.test(entry));
  return (0, import_shared_support_collections.unique)(outermost).filter((entry) => !HOUSEKEEPING.test(entry)).sort((a, b) => isCode(b) - isCode(a) || Number(a.startsWith(".")) - Number(b.startsWith(".")));
}
function baseFileRules(survey, sharing) {
  const groups = new Map([...sharing.owners.values()].map((owners) => [owners.join(), owners]));
  return [...groups.keys()].sort().flatMap((key) => {
    const isInGroup = (file) => sharing.owners.get(file)?.join() === key;
    const when = key === EVERYONE ? void 0 : groups.get(key)?.map((part) => conditionFor(part, sharing)).join(" or ");
    return rulesFor(survey, sharing.roots, isInGroup).map((rule) => when ? { ...rule, when } : rule);
  });
}
function conditionFor(part, { apps }) {
  const isApp = `app.name.underscore == "${part}"`;
  return apps.includes(part) ? isApp : `app.lib_deps contains "${part}" or ${isApp}`;
}
function rulesFor({ snapshot, sources }, roots, isWanted) {
  const isFolder = (path) => snapshot.under(path).length > 0;
  const covering = (paths2) => {
    const all = (0, import_shared_support_collections.unique)(paths2.flatMap((path) => cover(snapshot, path, isWanted)));
    const matched = new Set(
      all.filter((path) => /[*{]/.test(path) && !snapshot.has(path)).flatMap((glob) => (0, import_shared_elixir_modules_compilation.filesAt)(snapshot, glob))
    );
    return all.filter((path) => !matched.has(path) && !all.some((outer) => path.startsWith(`${outer}/`)));
  };
  const [paths, copied] = [covering(roots), covering(VERBATIM_FOLDERS)];
  const filesOf = (some) => (0, import_shared_support_collections.unique)(some.flatMap((path) => (0, import_shared_elixir_modules_compilation.filesAt)(snapshot, path)));
  const copiedFiles = new Set(filesOf(copied));
  const transformed = paths.filter((path) => !(0, import_shared_elixir_modules_compilation.filesAt)(snapshot, path).every((file) => copiedFiles.has(file)));
  const hasDotName = (folder) => snapshot.under(folder).some((path) => path.includes("/."));
  return [
    ...transformed.filter((path) => !isFolder(path)).map((file) => ({ file })),
    // Not cp_r: stylesheets, scripts and migrations name the Base Project too.
    ...transformed.filter(isFolder).map((folder) => ({
      file: `${folder.replace(/[[\]{}()*?]/g, "\\$&")}/**`,
      ...hasDotName(folder) && { match_dot: true }
    })),
    ...copied.map((path) => isFolder(path) ? { cp_r: path } : { cp: path }),
    // A copied file would keep its fences.
    ...[...copiedFiles].filter((file) => sources.of(file).hasMarker).map((file) => ({ file })),
    ...filesOf(transformed).filter((file) => !copiedFiles.has(file) && isHugeText(snapshot, file)).map((cp) => ({ cp }))
  ];
}
function cover(snapshot, path, isWanted) {
  const files = (0, import_shared_elixir_modules_compilation.filesAt)(snapshot, path);
  const wanted = files.filter(isWanted);
  if (wanted.length === 0) return [];
  if (wanted.length === files.length) return [path];
  if (snapshot.under(path).length === 0) return wanted;
  const entries = (0, import_shared_support_collections.unique)(wanted.map((file) => `${path}/${file.slice(path.length + 1).split("/", 1)[0]}`));
  return entries.flatMap((entry) => cover(snapshot, entry, isWanted));
}
function isHugeText(snapshot, path) {
  const blob = snapshot.resolve(path)?.blob;
  return !!blob && blob.size > import_shared_support_limits.LIMITS.textBytes && (0, import_shared_support_text.decodeText)(blob.head().subarray(0, import_shared_git_blob.HEAD_BYTES)) !== void 0;
}
var REPOSITORY_URL = /(?<=(?:github|gitlab)\.com[/:](?:repos\/)?)(?!repos\/)[\w-]+\/[\w-]+/g;
function keptTexts({ snapshot, sources }, baseName, paths) {
  const text = sources.text(paths);
  const repositories = (0, import_shared_support_collections.unique)(text.match(REPOSITORY_URL) ?? []);
  const isRepository = (slug) => repositories.includes(slug) || !slug.startsWith(`${baseName}/`) && repositories.some((known) => known.split("/")[0] === slug.split("/")[0]);
  const slugs = (0, import_shared_eject_renaming_doubts.doubtfulSlugs)(snapshot, (0, import_shared_project_names.spell)(baseName)).find(text, "").map(({ start, end }) => text.slice(start, end));
  return (0, import_shared_support_collections.unique)(slugs.filter(isRepository)).sort();
}
function firstRules(survey) {
  if (survey.hasElixirBlueprint) return { sections: [], doubts: [] };
  const name = survey.packages.projectName ?? nameFromFolder(survey.snapshot.folder);
  const sharing = planSharing(survey, name);
  return { sections: rules(survey, name, sharing), doubts: findDoubts(survey, name, sharing) };
}
function rules(survey, name, sharing) {
  const { always, libs } = sharing.deps;
  const libRules = [...libs].flatMap(([lib, needs]) => {
    const lists = Object.entries({ lib_deps: needs.libs, mix_deps: needs.mixes }).filter(([, list]) => list.length > 0);
    return lists.length > 0 ? [[lib, Object.fromEntries(lists)]] : [];
  });
  const deps = {
    always: { lib: always.libs, mix: survey.isMix ? always.mixes : void 0 },
    lib: libRules.length > 0 ? Object.fromEntries(libRules) : void 0
  };
  const rename = { mode: "careful", keep: keptTexts(survey, name, sharing.shipped) };
  return [
    ...survey.packages.projectName ? [] : [(0, import_shared_kind_published.commented)("In paths and files, this name becomes each app's own.", { name })],
    (0, import_shared_kind_published.commented)("Refuses an app if a rule gives it files from another app's folder.", { strict: true }),
    (0, import_shared_kind_published.commented)("Renames whole words, and no URL, host, image or package. Texts under `keep` stay too.", { rename }),
    (0, import_shared_kind_published.commented)("What an app's repository keeps of its own.", { preserve: [".github"] }),
    (0, import_shared_kind_published.commented)("Files that every app gets, or with `when`, some. List what you add to config/ or priv/ here.", {
      base_files: baseFileRules(survey, sharing)
    }),
    (0, import_shared_kind_published.commented)("Every app gets the `always` deps. It asks for others in its manifest.", { deps })
  ];
}
function nameFromFolder(folder) {
  const words = (0, import_node_path.basename)(folder).toLowerCase().match(/[a-z\d]+/g) ?? [];
  const name = (words.length === 1 ? [...words, "base"] : words).join("_");
  return (0, import_shared_project_names.isValidName)(name) ? name : "my_base";
}
var ELIXIR_MODULES = new Set(
  `Access Agent Application ArgumentError Atom Base Behaviour Bitwise Calendar Code Collectable Config Date DateTime Dict
  Duration DynamicSupervisor Elixir Enum Enumerable ExUnit Exception File Float Function GenEvent GenServer HashDict
  HashSet Inspect Integer Kernel Keyword List Logger Macro Map MapSet Mix Module NaiveDateTime Node OptionParser
  PartitionSupervisor Path Port Process Protocol Range Record Regex Registry RuntimeError Set Stream String Supervisor
  System Task Time Tuple Version`.split(/\s+/)
);
var RESERVED_APPS = new Set("nil true false eex iex stdlib compiler crypto ssl inets sasl runtime_tools".split(" "));
function checkNewName(survey, kind, name) {
  const refuse = (why, hint = "choose another name.") => {
    throw (0, import_shared_support_problem.usageError)(`"${name}" cannot be the name of a new ${kind}${why && `: ${why}`}`, { hint });
  };
  if (!(0, import_shared_project_names.isValidName)(name)) {
    const meant = name.replace(/(?<=[a-z\d])(?=[A-Z])|[- ]/g, "_").toLowerCase();
    refuse("", (0, import_shared_project_names.isValidName)(meant) ? `did you mean "${meant}"?` : import_shared_project_names.NAME_HINT);
  }
  const { snapshot, packages, blueprintPath, isMix } = survey;
  if (snapshot.under(`lib/${name}`).length > 0) {
    const couldBeApp = kind === "app" && !(0, import_shared_elixir_load_blank_lines.appFolders)(snapshot).includes(name);
    const hint = `choose another name. To make that folder an app, add an empty lib/${name}/uniform.yml.`;
    refuse(`lib/${name} exists already`, couldBeApp ? hint : void 0);
  }
  const configured = blueprintPath && new import_shared_support_problem.ErrorCollector().attempt(() => (0, import_shared_project_edits.readYamlBlueprint)(snapshot, blueprintPath).name?.name);
  const baseName = configured ?? packages.projectName;
  if (kind === "app" && baseName && isBaseLib(name, baseName)) refuse("it is the Base Project's own");
  if (!isMix) return;
  const { camel } = (0, import_shared_project_names.spell)(name);
  if (ELIXIR_MODULES.has(camel) || kind === "app" && RESERVED_APPS.has(name)) refuse("Elixir or Erlang uses it");
  if (packages.names.has(name)) refuse("a Mix dep has it");
  if ((0, import_shared_git_disk.statIfPresent)((0, import_node_path3.join)(snapshot.folder, `lib/${name}.ex`))) refuse(`lib/${name}.ex has the module ${camel}`);
  const twin = snapshot.foldersIn("lib").find((folder) => (0, import_shared_project_names.spell)(folder).camel === camel);
  if (twin) refuse(`lib/${twin} has the module name ${camel} too`);
}
var ELIXIR_MANIFEST_TEXT = `[
  # Folders in lib/ that this app needs.
  lib_deps: [],
  # Deps of mix.exs that this app needs.
  mix_deps: [],
  # Values for the Blueprint and its templates.
  extra: []
]
`;
function planNew(survey, kind, name) {
  const hasBlueprint = survey.blueprintPath !== void 0 || survey.hasElixirBlueprint;
  if (!hasBlueprint && !survey.isMix) {
    throw (0, import_shared_support_problem.usageError)(`${survey.snapshot.folder} has no uniform.yml and no mix.exs`, {
      hint: "run `uniform-eject init` first, or name the Base Project's folder with -C."
    });
  }
  checkNewName(survey, kind, name);
  const { files, nextSteps } = kind === "app" ? planApp(survey, name) : planLib(survey, name);
  return { files, nextSteps: hasBlueprint ? nextSteps : ["Write a Blueprint: uniform-eject init", ...nextSteps] };
}
function planApp(survey, name) {
  const isElixir = usesElixirManifests(survey);
  const manifest = `lib/${name}/${isElixir ? import_shared_elixir_load_blank_lines.ELIXIR_MANIFEST : import_shared_project_layout.YAML_NAMES[0]}`;
  const code = survey.isMix ? moduleAndTest(`${name}/hello`, `${(0, import_shared_project_names.spell)(name).camel}.Hello`, `the ${name} app`) : [];
  return {
    files: [[manifest, isElixir ? ELIXIR_MANIFEST_TEXT : yamlManifest(survey)], ...code],
    nextSteps: [
      `Write the app in lib/${name}/, and list its deps in ${manifest}`,
      "See that it stands alone: uniform-eject check",
      `Eject it: uniform-eject eject ${name}`
    ]
  };
}
function planLib(survey, name) {
  const entry = usesElixirManifests(survey) ? `:${name}` : name;
  const rules2 = survey.hasElixirBlueprint ? `in a \`lib :${name} do\` block among the Blueprint's deps` : `under deps.lib.${name} in uniform.yml`;
  return {
    // git keeps no empty folder, so without a module a lib starts with a README.
    files: survey.isMix ? moduleAndTest(`${name}/${name}`, (0, import_shared_project_names.spell)(name).camel, `the ${name} lib`) : [[`lib/${name}/README.md`, `# ${name}

Shared by the apps that list \`${name}\` in \`lib_deps\`.
`]],
    nextSteps: [
      `Give it to an app, in that app's manifest: lib_deps: [${entry}]`,
      `If it needs other deps, list them ${rules2}`
    ]
  };
}
function usesElixirManifests({ apps, hasElixirBlueprint }) {
  const lead = apps.filter((app) => app.elixirPath).length - apps.filter((app) => app.yamlPath).length;
  return lead === 0 ? hasElixirBlueprint : lead > 0;
}
function yamlManifest({ isMix }) {
  return [
    `${(0, import_shared_kind_published.schemaComment)("manifest")}
`,
    "# Folders in lib/ that this app needs.\nlib_deps: []\n",
    ...isMix ? ["# Deps of mix.exs that this app needs.\nmix_deps: []\n"] : [],
    "# Values for rules and templates, which see them as app.extra.\nextra: {}\n"
  ].join("\n");
}
function moduleAndTest(stem, module2, owner) {
  const code = `defmodule ${module2} do
  @moduledoc """
  The first module of ${owner}.
  """

  def hello, do: :world
end
`;
  const test = `defmodule ${module2}Test do
  use ExUnit.Case, async: true

  test "says hello" do
    assert ${module2}.hello() == :world
  end
end
`;
  return [
    [`lib/${stem}.ex`, code],
    [`test/${stem}_test.exs`, test]
  ];
}
var Sources = class {
  constructor(snapshot) {
    this.snapshot = snapshot;
  }
  snapshot;
  known = /* @__PURE__ */ new Map();
  of(path) {
    return (0, import_shared_support_collections.remember)(
      this.known,
      path,
      () => readSource(path, new import_shared_support_problem.ErrorCollector().attempt(() => this.snapshot.readText(path)) ?? "")
    );
  }
  text(paths) {
    this.snapshot.preload(paths.filter((path) => !this.known.has(path)));
    return paths.map((path) => this.of(path).open).join("\n");
  }
  /** The same without comment lines. */
  code(paths) {
    return withoutComments(this.text(paths));
  }
  /** The apps that fences name, which may have no manifest yet. */
  fencedApps(paths) {
    return paths.flatMap(
      (path) => [...this.of(path).fences.values()].flatMap(({ kind, name }) => kind === "app" ? name : [])
    );
  }
};
function withoutComments(text) {
  return text.replace(/^[ \t]*#(?!\{).*/gm, "");
}
function readSource(path, text) {
  const fences = /* @__PURE__ */ new Map();
  if (!import_shared_eject_fences_markers.MAY_HOLD_MARKER.test(text)) return { whole: text, open: text, fences, hasMarker: false };
  const comments = (0, import_shared_eject_fences_comments.commentsIn)(path, text);
  const around = [];
  let hasMarker = false;
  const lines = text.split("\n").map((line, index) => {
    const marker = (0, import_shared_eject_fences_markers.readMarker)(line, comments)?.marker;
    hasMarker ||= marker !== void 0;
    if (marker?.kind === "app" || marker?.kind === "lib" || marker?.kind === "remove") {
      if (marker.closes) around.pop();
      else around.push(marker);
    }
    const fence = around.findLast(({ kind }) => kind !== "lib") ?? around.at(-1);
    if (fence) fences.set(index + 1, fence);
    return fence ? "" : line;
  });
  return { whole: text, open: lines.join("\n"), fences, hasMarker };
}
async function surveyProject(snapshot) {
  const isMix = snapshot.has("mix.exs");
  const parser = isMix ? await (0, import_shared_elixir_parser.loadElixirParser)() : void 0;
  const sources = new Sources(snapshot);
  return {
    blueprintPath: (0, import_shared_project_layout.findYaml)(snapshot, ""),
    apps: (0, import_shared_elixir_load_find_apps.findApps)(snapshot),
    snapshot,
    isMix,
    sources,
    parser,
    packages: parser ? (0, import_shared_elixir_mix_claims.readMixPackages)(snapshot, parser) : import_shared_elixir_load_find_apps.NO_PACKAGES,
    hasElixirBlueprint: /\bblueprint:/.test(
      withoutComments(
        (0, import_shared_elixir_blueprint_config_files.uniformConfigFiles)(snapshot).map((path) => sources.of(path).whole).join("\n")
      )
    )
  };
}
async function mixScaffolding(snapshot) {
  const survey = await surveyProject(snapshot);
  const [app] = survey.apps;
  return {
    firstRules: () => firstRules(survey),
    warnings: umbrellaWarnings(survey),
    nextSteps: [
      app ? `Try an app: uniform-eject check, then uniform-eject eject ${app.name}` : "Start an app: uniform-eject gen-app NAME"
    ],
    plan: (what, name) => planNew(survey, what, name)
  };
}
function umbrellaWarnings({ snapshot }) {
  if (!snapshot.under("apps").some((path) => /^apps\/[^/]+\/mix\.exs$/.test(path))) return [];
  return [
    {
      message: "this looks like an umbrella project, and nothing in apps/ is ejected",
      hint: "apps and libs are folders in lib/. Move the code there, or run init in one of the umbrella's apps."
    }
  ];
}
module.exports = { ...module.exports };
