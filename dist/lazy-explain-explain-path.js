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
  explainPath: () => explainPath
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_explain_asked_path = require("./shared-explain-asked-path.js");
var import_shared_explain_explain_deps = require("./shared-explain-explain-deps.js");
var import_shared_eject_fences_appended_text = require("./shared-eject-fences-appended-text.js");
var import_shared_project_references = require("./shared-project-references.js");
var import_shared_git_credentials = require("./shared-git-credentials.js");
var import_shared_support_network = require("./shared-support-network.js");
var import_shared_git_stream = require("./shared-git-stream.js");
var import_shared_support_cleanup = require("./shared-support-cleanup.js");
var import_shared_eject_fences_comments = require("./shared-eject-fences-comments.js");
var import_shared_git_disk = require("./shared-git-disk.js");
var import_shared_eject_steps_step = require("./shared-eject-steps-step.js");
var import_shared_git_object_store = require("./shared-git-object-store.js");
var import_shared_eject_fences_markers = require("./shared-eject-fences-markers.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_project_extra = require("./shared-project-extra.js");
var import_shared_eject_choose_files = require("./shared-eject-choose-files.js");
var import_shared_eject_renaming_addresses = require("./shared-eject-renaming-addresses.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_edits = require("./shared-support-edits.js");
var import_shared_project_claims = require("./shared-project-claims.js");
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
function explainMissing(snapshot, path, ejectedPaths) {
  const { folder, commit } = snapshot;
  const isOnDisk = (0, import_shared_git_disk.statIfPresent)((0, import_node_path.join)(folder, path)) !== void 0;
  const ignored = isOnDisk ? findIgnoreRule(folder, path) : void 0;
  if (ignored) {
    return { source: path, reason: "ignored", message: `git ignores it, by ${ignored.pattern}`, at: ignored.at };
  }
  const where = commit === void 0 ? "" : ` at ${commit.slice(0, 7)}`;
  const meant = isOnDisk ? void 0 : (0, import_shared_support_suggest.nearest)(path, [...ejectedPaths, ...snapshot.paths]);
  const suggestion = meant === void 0 ? "" : `. Did you mean ${meant}?`;
  const message = `there is no such file in the Base Project or the app${where}${suggestion}`;
  return { source: path, reason: "no_such_file", message };
}
function findIgnoreRule(folder, path) {
  const { stdout } = (0, import_shared_git_program_path.tryGit)(folder, ["check-ignore", "--verbose", "-z", "--stdin"], { input: `./${path}\0` });
  const [file, line, pattern] = (0, import_shared_git_program_path.splitRecords)(stdout);
  return pattern && !pattern.startsWith("!") ? { pattern, at: `${file}:${line}` } : void 0;
}
var Omissions = class {
  constructor(project, app, choice) {
    this.project = project;
    this.app = app;
    for (const [path, winner] of choice) {
      for (let file = winner.replaces; file; file = file.replaces) this.places.set(file.source, { path, file, winner });
    }
    const winners = [...choice].sort(([, a], [, b]) => Number(isMoved(b)) - Number(isMoved(a)));
    for (const [path, file] of winners) this.places.set(file.source, { path, file, winner: file });
    const extensions = [...app.libRules, ...app.layers].flatMap(({ files }) => files?.(app) ?? []);
    this.rules = [...project.blueprint.baseFiles(app), ...extensions];
  }
  project;
  app;
  /** By source: where it is ejected, or where it would be if it had not been replaced. */
  places = /* @__PURE__ */ new Map();
  filters = /* @__PURE__ */ new Map();
  rules;
  takers;
  /** Nothing for a file that is ejected at its own path. */
  of(source) {
    const cause2 = this.places.has(source) ? this.displacement(source) : this.neverChosen(source);
    return cause2 && { source, ...cause2 };
  }
  displacement(source) {
    const place = this.places.get(source);
    if (!place) return void 0;
    const { path, file, winner } = place;
    const { rule } = winner.origin;
    if (file !== winner) return cause("replaced", `${winner.source} replaces it at ${path}`, rule?.location);
    if (!isMoved(file)) return void 0;
    return cause("moved", `\`to\` moves it to ${path}, so it is not at its own path`, rule?.location);
  }
  neverChosen(source) {
    if (this.project.layout.isConfiguration(source)) {
      return cause("manifest", "manifests and the root uniform.yml are never ejected");
    }
    const folder = this.project.layout.ownerOf(source);
    if (folder === this.app.id || folder && this.app.deps.lib.has(folder)) {
      return this.filteredOut(source, folder);
    }
    return this.skippedByWildcard(source) ?? this.takenByOthers(source, folder) ?? this.outsideDeps(folder);
  }
  filteredOut(source, name) {
    const { project, app } = this;
    if (!project.layout.filesOf(name).includes(source)) {
      const message2 = `a name in its path starts with a dot, and the folders of ${name} are ejected without such names`;
      return cause("dot_name", message2);
    }
    const exclusion = (0, import_shared_support_collections.remember)(this.filters, name, () => (0, import_shared_eject_choose_files.folderFilter)(project, app, name))(source);
    if (!exclusion) return cause("moved", "a rule with `to` takes it from its own path");
    const { key, filters } = exclusion;
    const labels = filters.map(({ label }) => label).join(", ");
    const owner = key === "app_lib_except" ? "" : ` of lib ${name}`;
    const message = key === "only" ? `it matches no \`only\` entry${owner}: ${labels || "the list is empty"}` : `it matches the \`${key}\` entry ${labels}${owner}`;
    return cause(key, message, filters[0]?.location ?? project.graph.rulesOf(name)[0]?.lib.location);
  }
  skippedByWildcard(source) {
    if (!/(^|\/)\./.test(source)) return void 0;
    const rule = this.rules.find((one) => "paths" in one && one.source !== "" && (0, import_shared_project_globs.globTest)(one.source)(source));
    if (!rule) return void 0;
    const message = `the wildcards in ${rule.source} skip names that start with a dot, unless \`match_dot\` is set`;
    return cause("dot_name", message, rule.location);
  }
  takenByOthers(source, folder) {
    this.takers ??= this.findTakers();
    const { rule, lib, app } = this.takers.get(source) ?? {};
    const name = this.app.id;
    if (!rule) return void 0;
    if (lib !== void 0) {
      return cause("not_a_dep", `a rule of lib ${lib} names it, and that is not a dep of ${name}`, rule.location);
    }
    if (folder !== void 0 && folder === app) return void 0;
    return cause("rule_does_not_apply", `a rule names it for ${app}, but not for ${name}`, rule.location);
  }
  outsideDeps(folder) {
    const name = this.app.id;
    if (folder === void 0) return cause("no_rule", `no rule that applies to ${name} names it`);
    if (this.project.manifests.has(folder)) return cause("other_app", `it belongs to another app, ${folder}`);
    return cause("not_a_dep", `it belongs to lib ${folder}, which is not a dep of ${name}`);
  }
  /** Chooses files as if the app had each lib that it lacks, and then for each other app. */
  findTakers() {
    const { project, app } = this;
    const takers = /* @__PURE__ */ new Map();
    const ignored = new import_shared_support_problem.ErrorCollector();
    const note = (who, resolve) => {
      for (const { source, origin } of ignored.attempt(() => (0, import_shared_eject_choose_files.chooseFiles)(project, resolve()))?.values() ?? []) {
        const { rule, lib } = origin;
        if (rule && (who.lib === void 0 || who.lib === lib)) (0, import_shared_support_collections.remember)(takers, source, () => ({ ...who, rule }));
      }
    };
    for (const rules of project.blueprint.libs) {
      const lib = rules.lib.name;
      if (!app.deps.lib.has(lib)) note({ lib }, () => ({ ...app, libOrder: [lib], libRules: [rules] }));
    }
    for (const other of project.appNames) note({ app: other }, () => project.app(other));
    return takers;
  }
};
function isMoved({ source, nominalPath, origin }) {
  return nominalPath !== source && origin.rule?.kind !== "template";
}
function cause(reason, message, location) {
  return { reason, message, at: location && (0, import_shared_support_problem.formatLocation)(location) };
}
function explainPath(project, app, given) {
  const { blueprint, snapshot } = project;
  const path = (0, import_shared_explain_asked_path.askedPath)(project, given);
  const isAsked = (candidate) => path === "." || `${candidate}/`.startsWith(`${path}/`);
  const choice = (0, import_shared_eject_choose_files.chooseFiles)(project, app);
  const chosen = [...choice].filter(([place, file]) => isAsked(place) || isAsked(file.source)).sort(([a], [b]) => a < b ? -1 : 1);
  snapshot.preload(chosen.map(([, file]) => file.source));
  const transformer = new import_shared_eject_fences_appended_text.Transformer(project, app, choice, () => void 0);
  const ejected = chosen.map(([place, file]) => ({
    path: place,
    ...explainOrigin(project, app, file),
    moves: movesOf(project, app, place, file),
    ...explainContent(transformer, file)
  }));
  const omissions = new Omissions(project, app, choice);
  const sources = (0, import_shared_support_collections.unique)([
    ...snapshot.paths.filter(isAsked),
    ...chosen.flatMap(([, file]) => replacedBy(file)),
    ...choice.has(path) ? [] : wouldLandAt(project, app, choice, isAsked)
  ]).sort();
  const leftOut = sources.flatMap((source) => omissions.of(source) ?? []);
  if (ejected.length + leftOut.length === 0) leftOut.push(explainMissing(snapshot, path, [...choice.keys()]));
  const commands = blueprint.afterEject.map(({ script }) => script);
  return { app: app.id, path, ejected, left_out: leftOut, after_eject: commands };
}
function explainOrigin(project, app, { source, origin: { by, lib, rule } }) {
  const dep = lib === void 0 ? void 0 : app.deps.lib.get(lib);
  return {
    source,
    by,
    lib: dep && (0, import_shared_explain_explain_deps.explainDep)(project, dep),
    rule: rule && { kind: rule.kind, pattern: rule.source, at: (0, import_shared_support_problem.formatLocation)(rule.location) }
  };
}
function movesOf(project, app, path, { nominalPath, origin }) {
  const renamed = (0, import_shared_eject_choose_files.renamerOf)(project, app).path(nominalPath);
  const moves = origin.rule?.to === void 0 ? [] : ["to"];
  if (path === nominalPath) return moves;
  if (path === renamed) return [...moves, "renaming"];
  const isRenamedToo = origin.rule?.kind !== "cp_r" && project.blueprint.targetPath(app)(nominalPath) !== path;
  return [...moves, "target_path", ...isRenamedToo ? ["renaming"] : []];
}
function explainContent(transformer, file) {
  const verbatim = (0, import_shared_eject_choose_files.isVerbatim)(file);
  try {
    const { steps = [], permissions } = transformer.transform(file);
    const chmod = permissions === void 0 ? [] : [`chmod ${permissions.toString(8).padStart(3, "0")}`];
    return { steps: [...steps, ...chmod], verbatim };
  } catch (error) {
    if (!(error instanceof import_shared_support_problem.UserError)) throw error;
    return { steps: [], verbatim, error: (0, import_shared_support_problem.summarize)(error.problem) };
  }
}
function replacedBy({ replaces }) {
  return replaces ? [replaces.source, ...replacedBy(replaces)] : [];
}
function wouldLandAt(project, app, choice, isAsked) {
  const [move, rename] = [project.blueprint.targetPath(app), (0, import_shared_eject_choose_files.renamerOf)(project, app).path];
  const ejected = new Set([...choice.values()].map(({ source }) => source));
  const ignored = new import_shared_support_problem.ErrorCollector();
  return project.snapshot.paths.filter(
    (source) => !ejected.has(source) && isAsked(rename(ignored.attempt(() => move(source)) ?? source))
  );
}
module.exports = { ...module.exports };
