import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  resolveTargets
} from "./shared-project-targets.js";
import {
  preservedBy
} from "./shared-project-preserve.js";
import {
  checkPaths,
  ejectApp,
  placeOf,
  warnOfMovedOriginals
} from "./shared-eject-check-paths.js";
import {
  Transformer
} from "./shared-eject-fences-app-fences.js";
import {
  Report,
  isElixirPath,
  mergeFindings
} from "./shared-check-findings.js";
import {
  chooseFiles,
  folderFiles,
  isVerbatim,
  textRenamer
} from "./shared-eject-choose-files.js";
import {
  MODE
} from "./shared-git-blob.js";
import {
  ErrorCollector,
  formatLocation
} from "./shared-support-problem.js";

// src/check/ejected-app.ts
function ejectForCheck(project, app, report) {
  const whole = report.attempt(() => ejectApp(project, app));
  if (whole) {
    whole.warnings.forEach(report.warn);
    return whole;
  }
  return report.attempt(() => {
    const choice = chooseFiles(project, app);
    const transformer = new Transformer(project, app, report.warn);
    const files = /* @__PURE__ */ new Map();
    report.attempt(() => checkPaths(choice, report.warn));
    warnOfMovedOriginals(project, choice, report.warn);
    for (const [path, file] of choice) report.attempt(() => files.set(path, transformer.transform(file)));
    report.attempt(() => transformer.fences.checkSlotsExist());
    return { files, choice };
  });
}

// src/check/idle-rules.ts
function warnOfIdleRules(project, choices, warn) {
  const idle = /* @__PURE__ */ new Map();
  const used = /* @__PURE__ */ new Set();
  for (const name of /* @__PURE__ */ new Set([...choices.keys(), ...project.appNames])) {
    const isChecked = choices.has(name);
    if (!isChecked && idle.size === 0) return;
    const rules = new Report().attempt(() => {
      const app = project.app(name);
      return rulesOf(project, app, choices.get(name) ?? chooseFiles(project, app));
    });
    if (!rules) return;
    for (const rule of rules) {
      const id = `${rule.key} ${formatLocation(rule.location)}`;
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
function rulesOf({ blueprint, snapshot }, app, choice) {
  const filters = (key, list, paths, among) => list.map((filter) => ({
    key,
    among,
    location: filter.location,
    isUsed: () => paths.some((path) => filter.matches(path))
  }));
  const inFolders = (key, list, name, owner) => filters(key, list ?? [], folderFiles(snapshot, name), `the whole paths of the files in ${owner}`);
  const extensions = [...app.libRules, ...app.layers];
  const fileRules = [...blueprint.baseFiles(app), ...extensions.flatMap(({ files }) => files?.(app) ?? [])];
  const edited = [blueprint, ...extensions].flatMap(({ modifiers }) => modifiers?.(app) ?? []).map(({ files }) => files);
  const fenced = blueprint.fences(app).map(({ files }) => files);
  const chosen = [...choice.values()].flatMap(withReplaced);
  const transformed = chosen.filter((file) => !isVerbatim(file)).flatMap(pathsForPatterns);
  const amongTransformed = "the Base Project's paths of the ejected files, less those that cp and cp_r copy";
  return [
    ...fileRules.map((rule) => ({
      key: rule.kind,
      among: "the files that git does not ignore. Wildcards skip names that start with a dot, unless match_dot is set",
      location: rule.location,
      isUsed: () => rule.kind !== "file" || rule.paths.length > 0
    })),
    ...app.libRules.flatMap(({ lib: { name }, only, except }) => [
      ...inFolders("only", only?.(app), name, `lib/${name}/ and test/${name}/`),
      ...inFolders("except", except?.(app), name, `lib/${name}/ and test/${name}/`)
    ]),
    ...inFolders("app_lib_except", blueprint.appLibExcept(app), app.name.underscore, "each app's folders"),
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
function withReplaced(file) {
  return file.replaces ? [file, ...withReplaced(file.replaces)] : [file];
}
function pathsForPatterns({ source, nominalPath, origin: { rule } }) {
  return [rule?.kind === "template" ? rule.source : source, nominalPath];
}
function pathToMove({ source, nominalPath, origin: { rule } }) {
  return rule?.kind === "cp_r" && rule.source !== source ? rule.to ?? rule.source : nominalPath;
}

// src/check/paths.ts
function checkCollisions(choice, report) {
  for (const [path, winner] of choice) {
    for (let file = winner; file.replaces; file = file.replaces) {
      const lost = file.replaces;
      if (isMeantToReplace(file, lost, path)) continue;
      report.add("error", {
        message: `${lost.source} and ${file.source} land on the same path, so the first is lost`,
        location: placeOf(lost.origin.rule && !file.origin.rule ? lost : file),
        hint: `both become ${path}. Move one or leave it out. To replace a file on purpose, give a \`files\` entry with \`to\`.`
      });
    }
  }
}
function isMeantToReplace(file, lost, path) {
  const { rule } = file.origin;
  if (file.source === lost.source) return true;
  if (rule && rule === lost.origin.rule) return false;
  if (rule?.to !== void 0) return true;
  const namesThePath = file.nominalPath === lost.nominalPath || file.nominalPath === path;
  if (rule?.kind === "template" || isVerbatim(file)) return namesThePath;
  return file.nominalPath === lost.nominalPath && lost.origin.rule?.to === void 0;
}
function warnOfPreservedPaths({ project, app, choice }, warn) {
  const isPreserved = preservedBy(project.blueprint.preserve(app));
  for (const [path, file] of choice) {
    if (!isPreserved(path)) continue;
    warn({
      message: `${file.source} is ejected to a preserved path`,
      location: placeOf(file),
      hint: "it overwrites the target's own file, and is never removed again. Leave it out, or narrow `preserve`."
    });
  }
}

// src/check/renaming.ts
import { posix } from "node:path";
function warnOfRenamedPackages({ project, app }, warn) {
  const rename = textRenamer(project.name, app.name);
  for (const { name, reference } of app.deps.mix.values()) {
    if (rename(name) === name) continue;
    const hint = "renaming changes every text that holds the base name. Give the Base Project a name that no package contains.";
    warn({ message: `the Mix dep "${name}" is renamed along with the project`, location: reference.location, hint });
  }
}
function warnOfBrokenLinks({ project: { snapshot }, files, choice }, warn) {
  for (const [path, { mode, blob }] of files) {
    const source = mode === MODE.link ? choice.get(path)?.source : void 0;
    if (source === void 0) continue;
    const [inBase = "", inApp = ""] = [source, path].map(
      (link) => posix.join(posix.dirname(link), blob.read().toString(), ".")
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

// src/check/unused-libs.ts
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

// src/check/check-project.ts
async function checkProject(project, appNames, options = {}) {
  const { ejectWith } = project.blueprint;
  const overall = new Report();
  const reports = [overall];
  const choices = /* @__PURE__ */ new Map();
  if (appNames.length > 1) project.snapshot.preload(project.snapshot.paths.filter(isElixirPath));
  for (const name of appNames.toSorted()) {
    const report = new Report(name);
    reports.push(report);
    choices.set(name, await checkApp(project, name, report));
  }
  overall.attempt(() => checkTargets(project, appNames, options));
  if (ejectWith) {
    overall.warn({
      message: "the apps' code is not checked, since eject_with makes it",
      location: ejectWith.location,
      hint: "compile the ejected apps to check them."
    });
  } else {
    warnOfIdleRules(project, choices, overall.warn);
    warnOfUnusedLibs(project, choices, overall.warn);
  }
  return mergeFindings(reports.flatMap(({ findings }) => findings));
}
async function checkEjection(project, app, { files, choice }) {
  const report = new Report(app.name.underscore);
  const ejected = { project, app, files, choice };
  checkCollisions(choice, report);
  warnOfRenamedPackages(ejected, report.warn);
  warnOfBrokenLinks(ejected, report.warn);
  report.attempt(() => warnOfPreservedPaths(ejected, report.warn));
  if ([...files.keys()].some(isElixirPath)) {
    const { checkElixir } = await import("./lazy-check-elixir-check-elixir.js");
    await checkElixir(ejected, report);
  }
  return mergeFindings(report.findings);
}
async function checkApp(project, name, report) {
  const app = report.attempt(() => project.app(name));
  if (!app) return void 0;
  for (const rules of [project.blueprint, ...app.layers]) report.attempt(() => rules.target?.(app));
  report.attempt(() => project.blueprint.preserve(app));
  const ejection = project.blueprint.ejectWith ? void 0 : ejectForCheck(project, app, report);
  if (ejection) report.findings.push(...await checkEjection(project, app, ejection));
  return ejection?.choice;
}
function checkTargets(project, apps, options) {
  const hasTarget = (app) => new ErrorCollector().attempt(() => project.target(project.app(app), options.repositoryOverride).repository);
  resolveTargets(project, apps.filter(hasTarget), options);
}

export {
  checkProject,
  checkEjection
};
