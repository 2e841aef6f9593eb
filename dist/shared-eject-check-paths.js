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
  checkPaths: () => checkPaths,
  checkSources: () => checkSources,
  ejectApp: () => ejectApp,
  ejectWhatCanBe: () => ejectWhatCanBe,
  gitmodulesFor: () => gitmodulesFor,
  placeOf: () => placeOf,
  readAhead: () => readAhead,
  transformAll: () => transformAll,
  trespasses: () => trespasses
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_eject_fences_appended_text = require("./shared-eject-fences-appended-text.js");
var import_shared_git_partial_clone = require("./shared-git-partial-clone.js");
var import_shared_git_disk = require("./shared-git-disk.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_eject_choose_files = require("./shared-eject-choose-files.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_project_globs = require("./shared-project-globs.js");
var import_shared_support_paths = require("./shared-support-paths.js");
var import_shared_support_suggest = require("./shared-support-suggest.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
function checkPaths(choice, warn) {
  const errors = new import_shared_support_problem.ErrorCollector();
  const folders = /* @__PURE__ */ new Set();
  const byLowerCase = /* @__PURE__ */ new Map();
  const noteCase = (path, file) => {
    const key = path.toLowerCase();
    const twin = byLowerCase.get(key);
    byLowerCase.set(key, path);
    if (twin === void 0 || twin === path) return;
    const hint = "rename one of them: macOS and Windows keep only one.";
    warn({ message: `"${path}" and "${twin}" differ only in letter case`, location: placeOf(file), hint });
  };
  for (const [path, file] of choice) {
    if (!(0, import_shared_support_paths.isSafePath)(path)) {
      const hint = "an ejected path stays inside the app and outside .git. Check `to` and `target_path`.";
      errors.add((0, import_shared_support_problem.configError)(`${file.source} cannot be ejected to "${path}"`, { location: placeOf(file), hint }));
    } else if (path.includes("\uFFFD")) {
      errors.add(
        (0, import_shared_support_problem.failure)("the file's name is not UTF-8", { location: { path: file.source }, hint: "rename the file." })
      );
    }
    noteCase(path, file);
    if (folders.has(path.slice(0, path.lastIndexOf("/") + 1))) continue;
    for (const folder of (0, import_shared_support_paths.parentsOf)(path).filter((parent) => !folders.has(`${parent}/`))) {
      folders.add(`${folder}/`);
      noteCase(folder, file);
      const obstacle = choice.get(folder);
      if (!obstacle) continue;
      const message = `"${folder}" would be both a file, from ${obstacle.source}, and a folder, for ${file.source}`;
      errors.add(
        (0, import_shared_support_problem.configError)(message, { location: placeOf(file), hint: "move one of them with `to` or `target_path`." })
      );
    }
  }
  errors.throwIfAny();
}
function placeOf({ origin, source }) {
  return origin.rule?.location ?? { path: source };
}
function checkSources(project, app, choice) {
  const errors = new import_shared_support_problem.ErrorCollector();
  const problems = [...collisions(choice), ...project.blueprint.strict ? trespasses(project, app, choice) : []];
  for (const problem of problems) errors.add((0, import_shared_support_problem.failure)(problem.message, problem));
  errors.throwIfAny();
}
function trespasses({ manifests, layout, graph }, app, choice) {
  const own = /* @__PURE__ */ new Set([app.id, ...app.layers.flatMap(({ libDeps }) => libDeps.map(({ name }) => name))]);
  for (const lib of own) {
    for (const { libDeps } of graph.rulesOf(lib))
      for (const { name, isImplied } of libDeps) if (isImplied) own.add(name);
  }
  const found = /* @__PURE__ */ new Map();
  for (const { source, origin } of choice.values()) {
    const owner = layout.ownerOf(source);
    if (owner === void 0 || own.has(owner) || !manifests.has(owner)) continue;
    const cause = origin.rule ?? app.deps.lib.get(owner)?.reference;
    const byOwner = found.get(cause) ?? /* @__PURE__ */ new Map();
    found.set(cause, byOwner);
    if (byOwner.has(owner)) continue;
    const [what, cure] = origin.rule ? ["rule", "narrow the rule"] : ["lib dep", "take it out here"];
    byOwner.set(owner, {
      message: `this ${what} brings ${source} from the folder of another app, "${owner}"`,
      location: cause?.location ?? { path: source },
      hint: `${cure}, and move what the apps share to a lib. An app that is meant to get "${owner}" names it under lib_deps in its own manifest.`
    });
  }
  return [...found.values()].flatMap((byOwner) => [...byOwner.values()]);
}
function collisions(choice) {
  const problems = [];
  for (const [path, winner] of choice) {
    for (let file = winner; file.replaces; file = file.replaces) {
      const lost = file.replaces;
      if (isMeantToReplace(file, lost, path)) continue;
      problems.push({
        message: `${lost.source} and ${file.source} land on the same path, so the first is lost`,
        location: placeOf(lost.origin.rule && !file.origin.rule ? lost : file),
        hint: `both become ${path}. Move one or leave it out. To replace a file on purpose, give a \`files\` entry with \`to\`.`
      });
    }
  }
  return problems;
}
function isMeantToReplace(file, lost, path) {
  const { rule } = file.origin;
  if (file.source === lost.source) return true;
  if (rule && rule === lost.origin.rule) return false;
  if (rule?.to !== void 0) return true;
  const namesThePath = file.nominalPath === lost.nominalPath || file.nominalPath === path;
  if ((0, import_shared_eject_choose_files.isTemplate)(file) || (0, import_shared_eject_choose_files.isVerbatim)(file)) return namesThePath;
  return file.nominalPath === lost.nominalPath && lost.origin.rule?.to === void 0;
}
var known = /* @__PURE__ */ new WeakMap();
function submodulesOf(snapshot) {
  return (0, import_shared_support_collections.remember)(known, snapshot, () => {
    const paths = snapshot.paths.filter((path) => snapshot.files.get(path)?.mode === import_shared_git_blob.MODE.submodule);
    if (paths.length === 0) return /* @__PURE__ */ new Map();
    const { prefix, root } = import_shared_git_partial_clone.Repository.open(snapshot.folder);
    const file = (0, import_node_path2.join)(root, ".gitmodules");
    const inWorkingTree = (0, import_shared_git_disk.statIfPresent)(file)?.isFile() ? file : import_shared_git_program_path.NULL_FILE;
    const source = snapshot.commit ? ["--blob", `${snapshot.commit}:.gitmodules`] : ["--file", inWorkingTree];
    const sections = /* @__PURE__ */ new Map();
    for (const record of (0, import_shared_git_program_path.splitRecords)(
      (0, import_shared_git_program_path.tryGit)(snapshot.folder, ["config", "-z", "--list", "--no-includes", ...source]).stdout
    )) {
      const [, name, key = "", value = "true"] = /^submodule\.([^\n]*)\.([^.\n]+)(?:\n(.*))?$/s.exec(record) ?? [];
      if (name !== void 0) (0, import_shared_support_collections.remember)(sections, name, () => /* @__PURE__ */ new Map()).set(key, value);
    }
    const settingsOf = (path) => {
      const section = [...sections.values()].find((keys) => keys.get("path") === prefix + path);
      return new Map([...section ?? []].filter(([key]) => key !== "path"));
    };
    return new Map(paths.map((path) => [path, settingsOf(path)]));
  });
}
function addGitFiles(files, snapshot, choice) {
  const write = (path, bytes) => files.set(path, { mode: import_shared_git_blob.MODE.file, blob: new import_shared_git_blob.MemoryBlob(bytes) });
  const gitmodules = gitmodulesFor(snapshot, choice);
  if (gitmodules !== "") write(".gitmodules", Buffer.from(gitmodules));
  const unmarked = [...(0, import_shared_eject_fences_appended_text.pointersIn)(files).keys()].filter((path) => !hasLfsAttribute(files, path)).sort();
  if (unmarked.length === 0) return;
  const existing = attributesIn(files, "");
  const lines = unmarked.map((path) => `${attributePattern(path)} filter=lfs diff=lfs merge=lfs -text
`);
  write(
    ".gitattributes",
    Buffer.from(existing + (existing === "" || existing.endsWith("\n") ? "" : "\n") + lines.join(""))
  );
}
function gitmodulesFor(snapshot, choice) {
  const submodules = submodulesOf(snapshot);
  if (submodules.size === 0) return "";
  const sections = [...choice].flatMap(([path, { source }]) => {
    const settings = submodules.get(source);
    if (!settings) return [];
    if (!settings.has("url")) {
      const hint = "add it with `git submodule add`, or leave it out of the app.";
      throw (0, import_shared_support_problem.failure)("this submodule has no url in .gitmodules", { location: { path: source }, hint });
    }
    const lines = [["path", path], ...settings].map(
      ([key, value = ""]) => `	${key} = ${/[\s"\\#;]/.test(value) ? (0, import_shared_git_program_path.quote)(value) : value}
`
    );
    return [`[submodule ${(0, import_shared_git_program_path.quote)(path.replaceAll("\n", " "))}]
${lines.join("")}`];
  });
  return sections.sort().join("");
}
function attributesIn(files, folder) {
  const file = files.get(import_node_path.posix.join(folder, ".gitattributes"));
  return file && (0, import_shared_git_blob.isRegularFile)(file) ? file.blob.read().toString() : "";
}
function hasLfsAttribute(files, path) {
  return ["", ...(0, import_shared_support_paths.parentsOf)(path)].some(
    (folder) => attributesIn(files, folder).split("\n").some((line) => {
      const [pattern = "", ...attributes] = line.trim().split(/\s+/);
      if (!attributes.includes("filter=lfs") || /^[#!]|[{(]/.test(pattern)) return false;
      return (0, import_shared_project_globs.globTest)(pattern.includes("/") ? pattern.replace(/^\//, "") : `**/${pattern}`)(
        import_node_path.posix.relative(folder || ".", path)
      );
    })
  );
}
function attributePattern(path) {
  const pattern = `/${path.replace(/[\\*?[]/g, "\\$&")}`;
  return /[\s"]/.test(pattern) ? (0, import_shared_git_program_path.quote)(pattern) : pattern;
}
var MOST_SLIPS = 2;
var LETTERS_PER_SLIP = 3;
function warnOfOverrides(project, choice, warn) {
  warnOfMovedOriginals(project, choice, warn);
  warnOfNearMisses(project, choice, warn);
}
function warnOfNearMisses({ snapshot }, choice, warn) {
  let shared;
  for (const file of choice.values()) {
    const { nominalPath, origin } = file;
    if (!origin.rule || !addsOneFile(file) || snapshot.has(nominalPath)) continue;
    shared ??= [...choice].flatMap(
      ([path, other]) => other.origin.rule?.to === void 0 ? [other.nominalPath, path] : []
    );
    const meant = shared.find((path) => isSlipFor(nominalPath, path));
    if (meant === void 0) continue;
    warn({
      message: `this rule replaces no file: it adds ${nominalPath} beside ${meant}`,
      location: origin.rule.location,
      hint: `did you mean \`to: ${meant}\`?`
    });
  }
}
function addsOneFile({ source, replaces, origin: { rule } }) {
  if (rule?.to === void 0 || replaces || rule.original !== void 0) return false;
  return rule.kind === "template" || rule.source === source;
}
function isSlipFor(written, path) {
  if (Math.abs(written.length - path.length) > MOST_SLIPS) return false;
  const slips = (0, import_shared_support_suggest.distance)(written.toLowerCase(), path.toLowerCase());
  if (slips > MOST_SLIPS || written.replace(/\d/g, "") === path.replace(/\d/g, "")) return false;
  return import_node_path3.posix.basename(written) === import_node_path3.posix.basename(path) || slips * LETTERS_PER_SLIP <= import_node_path3.posix.parse(path).name.length;
}
function warnOfMovedOriginals({ snapshot }, choice, warn) {
  for (const { origin, nominalPath, replaces } of choice.values()) {
    if (origin.rule?.original === void 0) continue;
    const { original, location } = origin.rule;
    const shared = snapshot.has(nominalPath) ? nominalPath : replaces?.source ?? nominalPath;
    const id = snapshot.files.get(shared)?.blob.id;
    if (id === void 0) {
      warn({
        message: `${shared}, which this rule replaces, is gone`,
        location,
        hint: "correct `to`, or remove `original`."
      });
    } else if (!id.startsWith(original)) {
      warn({
        message: `${shared} has changed since this replacement was written: its id is now ${id}`,
        location,
        hint: `carry over what \`git diff ${original} ${id}\` shows, then set \`original: ${id}\`.`
      });
    }
  }
}
var REMARKS = /* @__PURE__ */ new Set(["copied-fence", "loose-comma"]);
function ejectApp(project, app, choice = (0, import_shared_eject_choose_files.chooseFiles)(project, app)) {
  const errors = new import_shared_support_problem.ErrorCollector();
  const ejected = ejectWhatCanBe(project, app, choice, errors);
  errors.throwIfAny();
  return ejected;
}
function ejectWhatCanBe(project, app, choice, errors) {
  const [warnings, remarks] = [[], []];
  const warn = (warning) => void (REMARKS.has(warning.code) ? remarks : warnings).push(warning);
  errors.attempt(() => checkPaths(choice, warn));
  errors.attempt(() => checkSources(project, app, choice));
  warnOfOverrides(project, choice, warn);
  const transformer = new import_shared_eject_fences_appended_text.Transformer(project, app, choice, warn);
  const files = transformAll(project, transformer, choice, errors);
  errors.attempt(() => transformer.pipeline.finish(choice, files));
  errors.attempt(() => addGitFiles(files, project.snapshot, choice));
  const draftOf = (path) => {
    const file = choice.get(path);
    return file && transformer.pipeline.draft(file);
  };
  return { project, app, files, choice, draftOf, remarks, warnings: (0, import_shared_support_problem.distinctProblems)(warnings) };
}
function transformAll({ snapshot }, transformer, files, errors) {
  snapshot.preload(Array.from(files.values(), ({ source }) => source));
  const ejected = /* @__PURE__ */ new Map();
  for (const [path, file] of files) errors.attempt(() => ejected.set(path, transformer.transform(file)));
  return ejected;
}
function readAhead(project, names) {
  const choices = /* @__PURE__ */ new Map();
  if (project.blueprint.ejectWith) return choices;
  const ignored = new import_shared_support_problem.ErrorCollector();
  for (const name of names) ignored.attempt(() => choices.set(name, (0, import_shared_eject_choose_files.chooseFiles)(project, project.app(name))));
  const sources = /* @__PURE__ */ new Set();
  for (const choice of choices.values()) for (const { source } of choice.values()) sources.add(source);
  project.snapshot.preload([...sources], { ifThereIsRoom: true });
  return choices;
}
module.exports = { ...module.exports };
