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
  brokenFilesOf: () => brokenFilesOf,
  checkEjection: () => checkEjection,
  checkProject: () => checkProject
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_project_targets = require("./shared-project-targets.js");
var import_shared_eject_renaming_doubts = require("./shared-eject-renaming-doubts.js");
var import_shared_eject_check_paths = require("./shared-eject-check-paths.js");
var import_shared_eject_fences_appended_text = require("./shared-eject-fences-appended-text.js");
var import_shared_elixir_kind = require("./shared-elixir-kind.js");
var import_shared_project_preserve = require("./shared-project-preserve.js");
var import_shared_eject_choose_files = require("./shared-eject-choose-files.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_project_layout = require("./shared-project-layout.js");
var import_shared_project_claims = require("./shared-project-claims.js");
var import_shared_project_globs = require("./shared-project-globs.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_path = require("node:path");
var Report = class {
  constructor(app) {
    this.app = app;
  }
  app;
  findings = [];
  add(severity, problem) {
    const { app } = this;
    const message = app && problem.sharedMessage || problem.message;
    this.findings.push({ severity, problem: { ...problem, message }, apps: app ? [app] : [] });
  }
  warn = (problem) => this.add("warning", problem);
  /** An error that we foresaw becomes findings, and the check goes on. */
  attempt(work) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof import_shared_support_problem.UserError)) throw error;
      for (const problem of (0, import_shared_support_problem.problemsOf)(error)) this.add("error", problem);
      return void 0;
    }
  }
};
function mergeFindings(findings) {
  const groups = /* @__PURE__ */ new Map();
  for (const finding of findings)
    (0, import_shared_support_collections.remember)(groups, `${finding.severity} ${(0, import_shared_support_problem.summarize)(finding.problem)}`, () => []).push(finding);
  return [...groups.values()].map(mergeGroup).sort(compareFindings);
}
function mergeGroup(group) {
  const { severity, problem } = group[0];
  const appsOf = (findings) => (0, import_shared_support_collections.unique)(findings.flatMap(({ apps }) => apps)).sort();
  const hints = (0, import_shared_support_collections.unique)(group.flatMap((finding) => finding.problem.hint ?? []));
  const withApps = (hint) => `for ${appsOf(group.filter((finding) => finding.problem.hint === hint)).join(", ")}: ${hint}`;
  const hintLines = hints.length > 1 ? hints.map(withApps) : void 0;
  return { severity, problem: { ...problem, hint: hintLines?.join("\n") ?? hints[0], hintLines }, apps: appsOf(group) };
}
function compareFindings(a, b) {
  const [first, second] = [a.problem.location, b.problem.location];
  return compareText(a.severity, b.severity) || compareText(first?.path ?? "", second?.path ?? "") || (first?.line ?? 0) - (second?.line ?? 0) || (first?.column ?? 0) - (second?.column ?? 0) || compareText(a.problem.message, b.problem.message);
}
function compareText(a, b) {
  return Number(a > b) - Number(a < b);
}
var SAYS_NOTHING = /^(?:#.*|---|\.\.\.|\{\}|)$/;
function warnOfEmptyBlueprint({ snapshot, blueprint, layout }, warn) {
  const path = (0, import_shared_project_layout.findYaml)(snapshot, "");
  if (path === void 0 || !(0, import_shared_project_globs.splitLines)(snapshot.readText(path)).every((line) => SAYS_NOTHING.test(line.trim())))
    return;
  if (!blueprint.sources().every((source) => layout.isConfiguration(source))) return;
  warn({
    message: "the Blueprint is empty, so an app gets only the standard files, its own folders and those of its libs",
    location: { path },
    hint: "list the shared files under `base_files`. Or delete this file and run `uniform-eject init`, which writes a start."
  });
}
function warnOfIdleRules(project, choices, warn) {
  const idle = /* @__PURE__ */ new Map();
  const used = /* @__PURE__ */ new Set();
  for (const name of /* @__PURE__ */ new Set([...choices.keys(), ...project.appNames])) {
    const isChecked = choices.has(name);
    if (!isChecked && idle.size === 0) return;
    const rules = new Report().attempt(() => {
      const app = project.app(name);
      return rulesOf(project, app, choices.get(name) ?? (0, import_shared_eject_choose_files.chooseFiles)(project, app));
    });
    if (!rules) return;
    for (const rule of rules) {
      const id = `${rule.key} ${(0, import_shared_support_problem.formatLocation)(rule.location)}`;
      if (used.has(id)) continue;
      if (rule.isUsed()) {
        used.add(id);
        idle.delete(id);
      } else if (isChecked) idle.set(id, rule);
    }
  }
  for (const { key, among, location } of idle.values()) {
    warn({
      message: `this \`${key}\` rule matches nothing for any app`,
      location,
      hint: `correct it or remove it. It is matched against ${among}.`
    });
  }
}
function rulesOf({ blueprint, layout }, app, choice) {
  const filters = (key, list, paths, among) => {
    let byRoot;
    const near = (root) => {
      if (root === "") return paths;
      byRoot ??= groupByRoot(paths);
      return byRoot.get(root) ?? [];
    };
    return list.map(({ location, roots = [""], matches }) => ({
      key,
      among,
      location,
      isUsed: () => roots.some((root) => near(root).some((path) => matches(path)))
    }));
  };
  const inFolders = (key, list, name, owner) => filters(key, list ?? [], layout.filesOf(name), `the whole paths of the files in ${owner}`);
  const foldersText = (lib) => layout.foldersOf(lib).map((folder) => `${folder}/`).join(" and ");
  const extensions = [...app.libRules, ...app.layers];
  const fileRules = [...blueprint.baseFiles(app), ...extensions.flatMap(({ files }) => files?.(app) ?? [])];
  const edited = [blueprint, ...extensions].flatMap(({ modifiers }) => modifiers?.(app) ?? []).map(({ files }) => files);
  const fenced = blueprint.fences(app).map(({ files }) => files);
  const chosen = [...choice.values()].flatMap(withReplaced);
  const transformed = chosen.filter((file) => !(0, import_shared_eject_choose_files.isVerbatim)(file)).flatMap(import_shared_eject_choose_files.matchedPaths);
  const amongTransformed = "the Base Project's paths of the ejected files, less those that cp and cp_r copy";
  return [
    ...fileRules.map((rule) => ({
      key: rule.kind,
      among: "the files that git does not ignore. Wildcards skip names that start with a dot, unless match_dot is set",
      location: rule.location,
      isUsed: () => rule.kind !== "file" || rule.paths.length > 0
    })),
    ...app.libRules.flatMap(({ lib: { name }, only, except }) => [
      ...inFolders("only", only?.(app), name, foldersText(name)),
      ...inFolders("except", except?.(app), name, foldersText(name))
    ]),
    ...inFolders("app_lib_except", blueprint.appLibExcept(app), app.id, "each app's folders"),
    ...filters("modify", edited, transformed, amongTransformed),
    ...filters("fences", fenced, transformed, amongTransformed),
    ...filters(
      "target_path",
      blueprint.movedPaths(app),
      chosen.map(pathToMove),
      "the ejected paths that no earlier rule moves, before renaming"
    )
  ];
}
function groupByRoot(paths) {
  const groups = /* @__PURE__ */ new Map();
  for (const path of paths) for (const root of (0, import_shared_project_globs.rootsAbove)(path)) (0, import_shared_support_collections.remember)(groups, root, () => []).push(path);
  return groups;
}
function withReplaced(file) {
  return file.replaces ? [file, ...withReplaced(file.replaces)] : [file];
}
function pathToMove({ source, nominalPath, origin: { rule } }) {
  return rule?.kind === "cp_r" && rule.source !== source ? rule.to ?? rule.source : nominalPath;
}
function warnOfPreservedPaths({ project, app, choice }, warn) {
  const isPreserved = (0, import_shared_project_preserve.preservedBy)(project.blueprint.preserve(app));
  for (const [path, file] of choice) {
    if (!isPreserved(path)) continue;
    warn({
      message: `${file.source} is ejected to a preserved path`,
      location: (0, import_shared_eject_check_paths.placeOf)(file),
      hint: "it overwrites the target's own file, and is never removed again. Leave it out, or narrow `preserve`."
    });
  }
}
var LONGEST_QUOTE = 100;
var LOCAL_PACKAGE = /(?<=\b(?:file|link|portal|workspace):)[^\s"',]+|[\w-]+(?=@workspace:)|(?<=^name = ")[\w-]+/gm;
var suspects = /* @__PURE__ */ new WeakMap();
function warnOfRenaming(ejected, warn) {
  const { project, app, files, choice } = ejected;
  const { snapshot, name } = project;
  const claims = [...(0, import_shared_eject_choose_files.renamerOf)(project, app).ignoredClaims, ...(0, import_shared_eject_renaming_doubts.doubtfulClaims)(snapshot, name)];
  const known = (0, import_shared_support_collections.remember)(suspects, project, () => /* @__PURE__ */ new Map());
  const isSuspect = (file) => {
    const blob = snapshot.files.get(file.source)?.blob;
    const lines = ((blob && (0, import_shared_eject_fences_appended_text.decodeSource)(file, blob)?.text) ?? "").split(/(?<!\\\r?)\n/);
    const text = lines.filter((line) => (0, import_shared_project_claims.holdsName)(line, name)).join("\n");
    const hasName = ({ start, end }) => (0, import_shared_project_claims.holdsName)(text.slice(start, end), name);
    return claims.some((claim) => (0, import_shared_project_claims.looksIn)(claim, file.nominalPath) && claim.find(text, "").some(hasName));
  };
  for (const [path, file] of choice) {
    if ((0, import_shared_eject_choose_files.isLock)(file.nominalPath)) warnOfStaleLock(ejected, path, warn);
    const steps = files.get(path)?.steps ?? [];
    if (!steps.includes(import_shared_eject_fences_appended_text.RENAMING)) continue;
    if (steps.length > 1 || (0, import_shared_support_collections.remember)(known, file.source, () => isSuspect(file)))
      warnOfAddresses(ejected, path, claims, warn);
  }
}
function warnOfAddresses(ejected, path, claims, warn) {
  const renamed = ejected.draftOf(path)?.history.find(({ editor }) => editor?.name === import_shared_eject_fences_appended_text.RENAMING);
  const draft = renamed?.previous;
  if (!renamed || !draft) return;
  const lines = new import_shared_project_globs.Lines(draft.text);
  const isUntold = (0, import_shared_project_claims.maskOf)(draft.text, renamed.edits);
  const told = /* @__PURE__ */ new Set();
  for (const claim of claims) {
    for (const { start, end } of (0, import_shared_eject_choose_files.claimedSpans)(claim, draft.text, draft.file.nominalPath)) {
      if (!isUntold.subarray(start, end).includes(1)) continue;
      isUntold.fill(0, start, end);
      const text = draft.text.slice(start, Math.min(end, start + LONGEST_QUOTE));
      if (told.has(text)) continue;
      told.add(text);
      const line = (0, import_shared_eject_choose_files.placeOfLine)(draft, lines.indexAt(start));
      const column = (line.excerpt?.indexOf(text) ?? -1) + 1;
      const location = column > 0 ? { ...line, column, length: text.length } : line;
      const isSure = claim.strength !== "doubtful";
      warn({
        message: `renaming changes ${isSure ? "the" : "what may be a"} ${claim.what} "${text}"`,
        location,
        hint: `if it must stay, add it to rename.keep in uniform.yml${isSure ? ", or set rename.mode to careful" : ""}.`
      });
    }
  }
}
function warnOfStaleLock({ project, app, files, choice }, path, warn) {
  const [file, entry] = [choice.get(path), files.get(path)];
  const text = (file && entry && (0, import_shared_eject_fences_appended_text.decodeSource)(file, entry.blob)?.text) ?? "";
  if (!file || !(0, import_shared_project_claims.holdsName)(text, project.name)) return;
  const rename = (0, import_shared_eject_choose_files.renamerOf)(project, app).name;
  const stale = [...text.matchAll(LOCAL_PACKAGE)].find(([name]) => rename(name) !== name);
  if (!stale) return;
  warn({
    message: `this lock names "${stale[0]}", which is renamed everywhere but in locks`,
    location: entry?.steps ? { path: file.source } : (0, import_shared_support_problem.locate)(file.source, text, stale.index, stale[0].length),
    hint: "update the lock with a command under after_eject, or add the name to rename.keep in uniform.yml."
  });
}
function warnOfBrokenLinks({ project: { snapshot }, files, choice }, warn) {
  for (const [path, { mode, blob }] of files) {
    const source = mode === import_shared_git_blob.MODE.link ? choice.get(path)?.source : void 0;
    if (source === void 0) continue;
    const [inBase = "", inApp = ""] = [source, path].map(
      (link) => import_node_path.posix.join(import_node_path.posix.dirname(link), blob.read().toString(), ".")
    );
    const worksInBase = snapshot.has(inBase) || snapshot.under(inBase).length > 0;
    if (!worksInBase || files.has(inApp) || [...files.keys()].some((other) => other.startsWith(`${inApp}/`))) continue;
    const hint = "a link keeps its text. Eject what it leads to at that path, or replace the link with a file.";
    warn({
      message: `this link leads to ${inBase}, which the app does not have at that path`,
      location: { path: source },
      hint
    });
  }
}
async function checkProject(project, appNames, options = {}) {
  const { ejectWith } = project.blueprint;
  const checks = await (0, import_shared_elixir_kind.kindOf)(project.blueprint).checks();
  const overall = new Report();
  const reports = [overall];
  const choices = /* @__PURE__ */ new Map();
  if (appNames.length > 1) project.snapshot.preload(checks.filesToRead(project));
  for (const name of appNames.toSorted()) {
    const report = new Report(name);
    reports.push(report);
    choices.set(name, await checkApp(project, name, report));
  }
  overall.attempt(() => checkTargets(project, appNames, options));
  warnOfEmptyBlueprint(project, overall.warn);
  if (ejectWith) {
    overall.warn({
      message: "the apps' code is not checked, since eject_with makes it",
      location: ejectWith.location,
      hint: "compile the ejected apps to check them."
    });
  } else {
    warnOfIdleRules(project, choices, overall.warn);
    checks.checkWhole?.(project, choices, overall.warn);
  }
  return mergeFindings(reports.flatMap(({ findings }) => findings));
}
async function checkEjection(ejected) {
  const { project, app, choice } = ejected;
  const report = new Report(app.id);
  ejected.remarks.filter(({ code }) => code !== "loose-comma").forEach(report.warn);
  if (!project.blueprint.strict) (0, import_shared_eject_check_paths.trespasses)(project, app, choice).forEach(report.warn);
  warnOfRenaming(ejected, report.warn);
  warnOfBrokenLinks(ejected, report.warn);
  report.attempt(() => warnOfPreservedPaths(ejected, report.warn));
  await (await (0, import_shared_elixir_kind.kindOf)(project.blueprint).checks()).checkApp(ejected, report);
  return mergeFindings(report.findings);
}
async function brokenFilesOf(ejected) {
  return (await checkEjection(ejected)).flatMap(({ problem }) => problem.code === "broken-syntax" ? problem : []);
}
async function checkApp(project, name, report) {
  const app = report.attempt(() => project.app(name));
  if (!app) return void 0;
  for (const rules of [project.blueprint, ...app.layers]) report.attempt(() => rules.target?.(app));
  report.attempt(() => project.blueprint.preserve(app));
  const choice = project.blueprint.ejectWith ? void 0 : report.attempt(() => (0, import_shared_eject_choose_files.chooseFiles)(project, app));
  const errors = new import_shared_support_problem.ErrorCollector();
  const ejected = choice && report.attempt(() => (0, import_shared_eject_check_paths.ejectWhatCanBe)(project, app, choice, errors));
  report.attempt(() => errors.throwIfAny());
  if (!ejected) return void 0;
  ejected.warnings.forEach(report.warn);
  report.findings.push(...await checkEjection(ejected));
  return choice;
}
function checkTargets(project, apps, options) {
  const hasTarget = (app) => new import_shared_support_problem.ErrorCollector().attempt(() => project.target(project.app(app), options.repositoryOverride).repository);
  (0, import_shared_project_targets.resolveTargets)(project, apps.filter(hasTarget), options);
}
module.exports = { ...module.exports };
