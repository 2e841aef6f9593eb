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
  chooseFiles: () => chooseFiles,
  claimedSpans: () => claimedSpans,
  folderFilter: () => folderFilter,
  isLock: () => isLock,
  isTemplate: () => isTemplate,
  isVerbatim: () => isVerbatim,
  isWholeWord: () => isWholeWord,
  matchedPaths: () => matchedPaths,
  matchesFile: () => matchesFile,
  originsOf: () => originsOf,
  pathMover: () => pathMover,
  placeOfEdit: () => placeOfEdit,
  placeOfLine: () => placeOfLine,
  removalOf: () => removalOf,
  renamedSpellings: () => renamedSpellings,
  renamerOf: () => renamerOf,
  sourceLines: () => sourceLines
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_eject_renaming_addresses = require("./shared-eject-renaming-addresses.js");
var import_shared_support_edits = require("./shared-support-edits.js");
var import_shared_project_claims = require("./shared-project-claims.js");
var import_shared_project_globs = require("./shared-project-globs.js");
var import_shared_support_suggest = require("./shared-support-suggest.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
function copiedNames({ blueprint, snapshot, name: base }, app) {
  const rules = [
    ...blueprint.baseFiles(app),
    ...[...app.libRules, ...app.layers].flatMap(({ files }) => files?.(app) ?? [])
  ];
  const texts = /* @__PURE__ */ new Set();
  for (const { source, to } of rules.filter(({ kind }) => kind === "cp_r")) {
    for (const path of snapshot.under(source)) {
      const inside = path.slice(source.length).replace(/^\//, "");
      if (!(0, import_shared_project_claims.holdsName)(inside, base)) continue;
      const names = [import_node_path.posix.basename(to ?? source), ...inside.split("/")];
      for (const [index, name] of names.entries()) {
        if (index > 0 && (0, import_shared_project_claims.holdsName)(name, base)) for (const text of mentionsOf(names, index)) texts.add(text);
      }
    }
  }
  if (texts.size === 0) return [];
  const longestFirst = [...texts].sort((a, b) => b.length - a.length).map(import_shared_support_text.escapeRegExp);
  const pattern = new RegExp(String.raw`(?<![\w-])(?:${longestFirst.join("|")})(?![\w-])`, "g");
  return [(0, import_shared_project_claims.claimMatches)(pattern, { what: "name of a copied file", strength: "careful" })];
}
function mentionsOf(names, index) {
  const [above = "", name = "", below] = names.slice(index - 1);
  if (below !== void 0) return [`${above}/${name}`, `${name}/${below}`];
  return [`${above}/${name}`, `${above}/${import_node_path.posix.parse(name).name}`, ...import_node_path.posix.extname(name) ? [name] : []];
}
var LOCK = /(?:\.lock(?:file|\.json|\.hcl)?|(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|go\.(?:work\.)?sum|Package\.resolved))$/;
function isLock(path) {
  return LOCK.test(path);
}
function spellingPairs(base, app) {
  return ["underscore", "hyphen", "camel"].map((spelling) => [base[spelling], app[spelling]]);
}
function nameFinder(pairs, app) {
  const replacements = new Map(pairs.toReversed());
  const bases = [...replacements.keys()];
  const spelt = Object.values(app).filter((name) => bases.some((base) => name.includes(base)));
  const pattern = new RegExp([...spelt, ...bases].map(import_shared_support_text.escapeRegExp).join("|"), "g");
  return (text) => {
    const edits = [];
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const replacement = replacements.get(match[0]);
      if (replacement !== void 0) edits.push({ start: match.index, end: pattern.lastIndex, text: replacement });
    }
    return edits;
  };
}
var ENDS_IN_WORD = /[\p{L}\d](?<!\\[nrt]|%[\dA-F]{2})$/u;
var CONTINUES_WORD = /^[\p{Ll}\d]/u;
function isWholeWord(text, { start, end }) {
  if (CONTINUES_WORD.test(text.charAt(end))) return false;
  return /[A-Z]/.test(text.charAt(start)) || !ENDS_IN_WORD.test(text.slice(Math.max(0, start - 3), start));
}
var renamers = /* @__PURE__ */ new WeakMap();
var projectClaims = /* @__PURE__ */ new WeakMap();
function renamerOf(project, app) {
  return (0, import_shared_support_collections.remember)(renamers, app, () => new Renamer(project, app));
}
function renamedSpellings({ blueprint, name, packages }) {
  const { mode } = blueprint.renaming;
  const own = mode === "careful" ? packages.ownSpellings?.(name) ?? [] : [];
  return mode === "off" ? [] : (0, import_shared_support_collections.unique)([...Object.values(name), ...own]);
}
var Renamer = class {
  /** All that the edits depend on besides a file's text and path. */
  inputs;
  /** The claims that hold in the project's mode. */
  claims;
  /** The claims that it passes over. */
  ignoredClaims;
  findInText;
  findInPath;
  constructor(project, app) {
    const { mode } = project.blueprint.renaming;
    const isCareful = mode === "careful";
    const usual = spellingPairs(project.name, app.name);
    const pairs = renamedSpellings(project).map(
      (spelling) => usual.find(([from]) => from === spelling) ?? [spelling, app.name.camel]
    );
    const find = mode === "off" ? () => [] : nameFinder(pairs, app.name);
    this.findInText = isCareful ? (text) => find(text).filter((edit) => isWholeWord(text, edit)) : find;
    this.findInPath = mode === "plain" ? nameFinder(pairs.slice(0, 1), app.name) : this.findInText;
    const all = mode === "off" ? [] : (0, import_shared_support_collections.remember)(projectClaims, project, () => claimsOf(project));
    this.claims = isCareful ? [...all, ...copiedNames(project, app)] : all.filter(({ strength }) => strength === "firm");
    this.ignoredClaims = all.filter((claim) => !this.claims.includes(claim));
    this.inputs = [mode, pairs, this.claims.map(({ key }) => key)];
  }
  /** For the text of the file at `path` in the Base Project. */
  edits(text, path) {
    return isLock(path) ? [] : this.unclaimed(this.findInText(text), text, path);
  }
  /** For a name that stands alone, such as a module's. */
  name = (name) => (0, import_shared_support_edits.applyEdits)(name, this.edits(name, ""));
  path = (path) => {
    const edits = this.findInPath(path);
    return edits.length === 0 ? path : (0, import_shared_support_edits.applyEdits)(path, this.unclaimed(edits, path, ""));
  };
  unclaimed(edits, text, path) {
    if (edits.length === 0) return edits;
    const spans = this.claims.flatMap((claim) => claimedSpans(claim, text, path));
    if (spans.length === 0) return edits;
    const isClaimed = (0, import_shared_project_claims.maskOf)(text, spans);
    return edits.filter(({ start, end }) => !isClaimed[start] && !isClaimed[end - 1]);
  }
};
function claimedSpans(claim, text, path) {
  return (0, import_shared_project_claims.looksIn)(claim, path) ? claim.find(text, path) : [];
}
function claimsOf({ blueprint, claims }) {
  const kept = blueprint.renaming.keep.map(
    (text) => (0, import_shared_project_claims.claimMatches)(new RegExp((0, import_shared_support_text.escapeRegExp)(text), "g"), { what: "kept text", strength: "firm" })
  );
  return [...kept, ...claims(), ...import_shared_eject_renaming_addresses.ADDRESSES];
}
function isVerbatim({ origin }) {
  return origin.rule?.kind === "cp" || origin.rule?.kind === "cp_r";
}
function isTemplate({ origin }) {
  return origin.rule?.kind === "template";
}
function matchedPaths(file) {
  const written = writtenPath(file);
  return written === file.nominalPath ? [written] : [written, file.nominalPath];
}
function matchesFile(filter, file) {
  const written = writtenPath(file);
  return filter.matches(written) || written !== file.nominalPath && filter.matches(file.nominalPath);
}
function writtenPath({ source, origin: { rule } }) {
  return rule?.kind === "template" ? rule.source : source;
}
function chooseFiles(project, app) {
  const { blueprint, layout } = project;
  const name = app.id;
  const originsOf2 = (by, rules = [], lib) => rules.map((rule) => ({ by, lib, rule }));
  const libOrigins = app.libRules.flatMap(({ lib, files }) => originsOf2("lib", files?.(app), lib.name));
  const appOrigins = app.layers.flatMap(({ files }) => originsOf2("app", files?.(app)));
  const isOverride = ({ rule }) => rule?.to !== void 0;
  const chooser = new Chooser(project, app, [...libOrigins, ...appOrigins].filter(isOverride));
  chooser.addAll(layout.standardFiles(app), { by: "standard" });
  chooser.addRules(originsOf2("base_files", blueprint.baseFiles(app)));
  const originsByLib = /* @__PURE__ */ new Map();
  for (const origin of libOrigins) if (!isOverride(origin)) (0, import_shared_support_collections.remember)(originsByLib, origin.lib, () => []).push(origin);
  for (const lib of app.libOrder) {
    if (lib !== name) chooser.addAll(filteredFiles(project, app, lib), { by: "lib", lib });
    chooser.addRules(originsByLib.get(lib) ?? []);
  }
  chooser.addRules(libOrigins.filter(isOverride));
  chooser.addAll(filteredFiles(project, app, name), { by: "app" });
  chooser.addRules(appOrigins);
  return chooser.finish();
}
function pathMover(project, app) {
  const [targetPath, rename] = [project.blueprint.targetPath(app), renamerOf(project, app).path];
  return (path) => rename(targetPath(path));
}
function folderFilter({ blueprint, graph }, app, name) {
  const isApp = name === app.id;
  const rules = isApp ? [] : graph.rulesOf(name);
  const only = rules.some((rule) => rule.only) ? rules.flatMap((rule) => rule.only?.(app) ?? []) : void 0;
  const except = isApp ? blueprint.appLibExcept(app) : rules.flatMap((rule) => rule.except?.(app) ?? []);
  return (path) => {
    if (only && !only.some((filter2) => filter2.matches(path))) return { key: "only", filters: only };
    const filter = except.find((candidate) => candidate.matches(path));
    return filter && { key: isApp ? "app_lib_except" : "except", filters: [filter] };
  };
}
function filteredFiles(project, app, name) {
  const excludes = folderFilter(project, app, name);
  return project.layout.filesOf(name).filter((path) => !excludes(path));
}
var Chooser = class {
  constructor(project, app, overrides) {
    this.project = project;
    this.pathInApp = pathMover(project, app);
    this.moved = new Set(
      overrides.flatMap(({ rule }) => this.errors.attempt(() => rule && this.sourcesOf(rule)) ?? [])
    );
  }
  project;
  chosen = /* @__PURE__ */ new Map();
  errors = new import_shared_support_problem.ErrorCollector();
  pathInApp;
  /** The sources of overrides, which are not ejected a second time. */
  moved;
  addAll(sources, origin) {
    for (const source of sources) this.add({ source, nominalPath: source, origin });
  }
  addRules(origins) {
    for (const origin of origins) this.errors.attempt(() => origin.rule && this.addRule(origin.rule, origin));
  }
  finish() {
    this.errors.throwIfAny();
    return this.chosen;
  }
  addRule(rule, origin) {
    const sources = this.sourcesOf(rule);
    if (rule.kind === "cp_r" && !this.project.snapshot.has(rule.source)) {
      const folder = rule.to ?? rule.source;
      const movedFolder = this.pathInApp(folder.replace(/\/$/, ""));
      const within = (parent, source) => parent === rule.source ? source : joinPaths(parent, relativeTo(rule.source, source));
      for (const source of sources)
        this.add({ source, nominalPath: within(folder, source), origin }, within(movedFolder, source));
      return;
    }
    for (const source of sources) {
      const nominalPath = withTo(rule, rule.kind === "template" ? rule.source : source);
      this.add({ source, nominalPath, origin });
    }
  }
  add(file, knownPath) {
    if (this.project.layout.isConfiguration(file.source) || this.moved.has(file.source) && file.origin.rule?.to === void 0)
      return;
    const path = knownPath ?? this.pathInApp(file.nominalPath);
    const replaces = this.chosen.get(path);
    this.chosen.set(path, replaces ? { ...file, replaces } : file);
  }
  sourcesOf(rule) {
    const { snapshot } = this.project;
    if (rule.kind === "template") return [this.templateOf(rule)];
    const sources = "paths" in rule ? rule.paths : snapshot.has(rule.source) ? [rule.source] : snapshot.under(rule.source);
    if (sources.length > 0 || rule.kind === "file") return sources;
    const isFolder = snapshot.under(rule.source).length > 0;
    throw (0, import_shared_support_problem.configError)(`nothing to copy at "${rule.source}"`, {
      location: rule.location,
      hint: isFolder ? "use cp_r for a folder." : (0, import_shared_support_suggest.didYouMean)(rule.source, snapshot.paths, "Files that git ignores are never ejected.")
    });
  }
  templateOf({ source, location }) {
    const { snapshot, blueprint } = this.project;
    if (blueprint.templates === void 0) {
      throw (0, import_shared_support_problem.configError)("no templates folder is set", {
        location,
        hint: 'name it in the Blueprint, as in `templates: "uniform/templates"`.'
      });
    }
    const stem = joinPaths(blueprint.templates, source);
    const found = Object.keys(blueprint.templateEngines).find((ending) => snapshot.has(stem + ending));
    if (found !== void 0) return stem + found;
    throw (0, import_shared_support_problem.configError)(`there is no template ${stem}.liquid or ${stem}.eex`, {
      location,
      hint: missingTemplateHint(snapshot, blueprint.templates, stem)
    });
  }
};
function missingTemplateHint(snapshot, folder, stem) {
  const templates = snapshot.under(folder);
  if (templates.length > 0)
    return (0, import_shared_support_suggest.didYouMean)(`${stem}.liquid`, templates, "A rule names a template without that ending.");
  const depth = folder.split("/").length;
  const folders = snapshot.paths.map((path) => path.split("/").slice(0, -1).slice(0, depth).join("/"));
  const advice = `The templates folder, ${folder}, does not exist. Letter case counts.`;
  return (0, import_shared_support_suggest.didYouMean)(folder, new Set(folders), advice);
}
function withTo({ source, to }, path) {
  if (to === void 0) return path;
  if (path !== source) return joinPaths(to, relativeTo((0, import_shared_project_globs.globBase)(source), path));
  return to === "" || to.endsWith("/") ? joinPaths(to, import_node_path2.posix.basename(path)) : to;
}
function relativeTo(folder, path) {
  return folder === "" ? path : path.slice(folder.length + 1);
}
function joinPaths(folder, path) {
  if (folder === "" || folder === "/") return path;
  return folder.endsWith("/") ? folder + path : `${folder}/${path}`;
}
var known = /* @__PURE__ */ new WeakMap();
var knownLines = /* @__PURE__ */ new WeakMap();
var knownIndices = /* @__PURE__ */ new WeakMap();
function originsOf(draft) {
  for (const stage of known.has(draft) ? [] : draft.history)
    (0, import_shared_support_collections.remember)(
      known,
      stage,
      () => stage.previous ? follow(stage.previous, stage) : sourceLines(stage.file, stage.text)
    );
  return known.get(draft);
}
function linesOf(draft) {
  return (0, import_shared_support_collections.remember)(knownLines, draft, () => new import_shared_project_globs.Lines(draft.text));
}
function indexIn(draft, line) {
  const index = () => new Map(
    originsOf(draft).flatMap(({ kind, location }, at) => kind === "source" ? [[location.line, at]] : []).reverse()
  );
  return (0, import_shared_support_collections.remember)(knownIndices, draft, index).get(line);
}
function placeOfLine(draft, index) {
  const origin = originsOf(draft)[index];
  if (!origin) return { path: draft.file.source };
  const { excerpt = "" } = origin.location;
  return { column: excerpt.search(/\S|$/) + 1, length: excerpt.trim().length, ...origin.location };
}
function placeOfEdit({ previous, file }, { start, end }) {
  if (!previous) return { path: file.source };
  const words = start + Math.max(0, previous.text.slice(start, end).search(/\S/));
  return placeOfLine(previous, linesOf(previous).indexAt(words));
}
function removalOf(draft, line) {
  const without = draft.history.find((stage) => indexIn(stage, line) === void 0);
  if (!without?.previous) return void 0;
  const lines = linesOf(without.previous);
  const index = indexIn(without.previous, line);
  const offset = lines.startOf(index) + (lines.all[index] ?? "").search(/\S|$/);
  const edit = without.edits[(0, import_shared_support_problem.firstIndex)(without.edits, ({ end }) => offset < end)];
  return edit && edit.start <= offset ? { draft: without, edit } : void 0;
}
function sourceLines(file, text) {
  const kind = isTemplate(file) ? "template" : "source";
  return new import_shared_project_globs.Lines(text).all.map((line, index) => ({
    kind,
    location: { path: file.source, line: index + 1, excerpt: line.trimEnd() },
    changedBy: []
  }));
}
function follow(previous, draft) {
  const editor = draft.editor;
  const [oldLines, oldOrigins] = [new import_shared_project_globs.Lines(previous.text), originsOf(previous)];
  return partsOfLines(draft, stretchesOf(previous.text, draft.edits)).map((parts) => {
    const text = parts.map((part) => part.text).join("");
    const { from, edit } = tellingPart(parts);
    const writer = edit && (edit.writer ?? editor.writer);
    if (writer) return { ...writer, changedBy: [] };
    const index = oldLines.indexAt(from);
    const origin = oldOrigins[index] ?? { kind: "source", location: { path: draft.file.source }, changedBy: [] };
    return text === oldLines.all[index] ? origin : { ...origin, changedBy: [...origin.changedBy, editor] };
  });
}
function tellingPart(parts) {
  const worded = parts.filter(({ text }) => /\S/.test(text));
  return worded.find(({ edit }) => !edit) ?? worded[0] ?? parts.find(({ edit }) => edit) ?? parts[0];
}
function stretchesOf(before, edits) {
  const stretches = [];
  let [start, done] = [0, 0];
  const add = (text, from, edit) => {
    if (text !== "") stretches.push({ start, text, from, edit });
    start += text.length;
  };
  for (const edit of edits) {
    add(before.slice(done, edit.start), done);
    add(edit.text, edit.from ?? edit.start, edit);
    done = edit.end;
  }
  add(before.slice(done), done);
  return stretches;
}
function partsOfLines({ text }, stretches) {
  let [next, start] = [0, 0];
  return new import_shared_project_globs.Lines(text).all.map((line) => {
    const parts = [];
    for (const end = start + line.length; start < end; ) {
      const stretch = stretches[next];
      const skipped = start - stretch.start;
      const part = stretch.text.slice(skipped, end - stretch.start);
      parts.push({ start, text: part, from: stretch.from + (stretch.edit ? 0 : skipped), edit: stretch.edit });
      start += part.length;
      if (skipped + part.length === stretch.text.length) next++;
    }
    return parts;
  });
}
module.exports = { ...module.exports };
