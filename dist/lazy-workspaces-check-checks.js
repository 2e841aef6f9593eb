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
  WORKSPACE_CHECKS: () => WORKSPACE_CHECKS
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_workspaces_share = require("./shared-workspaces-share.js");
var import_shared_workspaces_imports_imports = require("./shared-workspaces-imports-imports.js");
var import_shared_workspaces_documents_document = require("./shared-workspaces-documents-document.js");
var import_shared_git_snapshot = require("./shared-git-snapshot.js");
var import_shared_git_object_store = require("./shared-git-object-store.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_kind_broken_syntax = require("./shared-kind-broken-syntax.js");
var import_shared_eject_origins_file_origins = require("./shared-eject-origins-file-origins.js");
var import_shared_project_preserve = require("./shared-project-preserve.js");
var import_shared_eject_choose_files = require("./shared-eject-choose-files.js");
var import_shared_eject_renaming_addresses = require("./shared-eject-renaming-addresses.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_edits = require("./shared-support-edits.js");
var import_shared_project_layout = require("./shared-project-layout.js");
var import_shared_project_claims = require("./shared-project-claims.js");
var import_shared_support_yaml = require("./shared-support-yaml.js");
var import_shared_project_globs = require("./shared-project-globs.js");
var import_shared_support_paths = require("./shared-support-paths.js");
var import_shared_support_suggest = require("./shared-support-suggest.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_shared_runtime = require("./shared-runtime.js");
var import_node_module = require("node:module");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var faults = /* @__PURE__ */ new Map();
function brokenSyntaxIn(ejected, path) {
  const [name, find] = languageOf(path) ?? [];
  if (name === void 0 || !find) return void 0;
  const faultInText = (text) => {
    const fault = find(path, text);
    return fault && { cause: fault.cause, line: new import_shared_project_globs.Lines(text).indexAt(fault.offset) + 1 };
  };
  return (0, import_shared_kind_broken_syntax.brokenSyntax)(ejected, path, {
    name,
    ends: "brackets",
    faultIn: (blob) => (0, import_shared_support_collections.remember)(faults, `${path}\0${blob.id}`, () => faultInText((0, import_shared_workspaces_imports_imports.textOfBlob)(blob))),
    parses: (text) => !find(path, text)
  });
}
function unreadableTsconfig(ejected, path) {
  const blob = (0, import_shared_workspaces_imports_imports.isTsconfig)(path) && !(0, import_shared_workspaces_imports_imports.isFixture)(path) ? ejected.project.snapshot.resolve(path)?.blob : void 0;
  const text = blob ? (0, import_shared_workspaces_imports_imports.textOfBlob)(blob) : "";
  const errors = new import_shared_support_problem.ErrorCollector();
  errors.attempt(() => (0, import_shared_workspaces_documents_document.readDocument)(path, text));
  const found = errors.joined()?.problem;
  return found && { ...found, hint: "correct it. Until then, imports that go through its `paths` are not checked." };
}
function languageOf(path) {
  if (import_shared_workspaces_imports_imports.CODE_FILE.test(path)) return [/tsx?$/.test(path) ? "TypeScript" : "JavaScript", import_shared_workspaces_imports_imports.faultInCode];
  if (/\.(?:vue|svelte|astro)$/.test(path)) return ["code", faultInScripts];
  return /\.jsonc?$/.test(path) && !import_shared_workspaces_documents_document.LOCK_FILES.has(path) ? ["JSON", faultInJson] : void 0;
}
function faultInScripts(path, text) {
  for (const { name, text: code, offset } of (0, import_shared_workspaces_imports_imports.scriptsIn)(path, text)) {
    const fault = (0, import_shared_workspaces_imports_imports.faultInCode)(name, code);
    if (fault) return { ...fault, offset: offset + fault.offset };
  }
  return void 0;
}
function faultInJson(path, text) {
  const errors = [];
  const allowTrailingComma = (0, import_shared_workspaces_imports_imports.isTsconfig)(path) || /\.jsonc$|(?:^|\/)(?:\.vscode\/.*|turbo\.json)$/.test(path);
  try {
    (0, import_shared_workspaces_documents_document.parse)(text, errors, { allowTrailingComma });
  } catch {
    return { offset: 0, cause: "it nests too deep" };
  }
  const [first] = errors;
  return first && {
    offset: first.offset,
    cause: (0, import_shared_workspaces_documents_document.printParseErrorCode)(first.error).replace(/(?<=.)(?=[A-Z])/g, " ").toLowerCase()
  };
}
var PNPM_HOISTS = /^\s*(?:shamefully-?hoist\s*[=:]\s*true|node-?linker\s*[=:]\s*["']?hoisted|public-?hoist-?pattern)/im;
var LostPackages = class {
  /** `tree` is the app's. */
  constructor(ejected, tree) {
    this.ejected = ejected;
    this.tree = tree;
    this.packages = ejected.project.packages;
    const manager = import_shared_workspaces_documents_document.LOCK_FILES.get(this.packages.lockPath ?? "");
    const settings = [".npmrc", import_shared_workspaces_documents_document.PNPM_SETTINGS].map((path) => this.textOf(path) ?? "").join("\n");
    this.isHoisted = manager !== "pnpm" || PNPM_HOISTS.test(settings);
  }
  ejected;
  tree;
  packages;
  isHoisted;
  pruned;
  lackOf(from, { form }, name) {
    if ((0, import_node_module.isBuiltin)(name) && form !== "command") return void 0;
    const folder = this.packages.named.workspace.ownerOf(from)?.folder ?? "";
    const reach = this.reach(folder, name);
    const wantsTypes = form === "types" || form === "module" && /\.[cm]?tsx?$/.test(from);
    const types = wantsTypes ? this.reach(folder, (0, import_shared_workspaces_imports_imports.typesPackageOf)(name)) : "never";
    if (reach === "lost" && !(form === "types" && types === "kept")) return { missing: { kind: "outside", name } };
    if (types !== "lost") return void 0;
    return { missing: { kind: "outside", name: (0, import_shared_workspaces_imports_imports.typesPackageOf)(name) }, atMost: reach === "kept" ? "likely" : "needed" };
  }
  reach(folder, name) {
    const places = [folder, ""].map((place) => import_node_path.posix.join(place, import_shared_workspaces_documents_document.PACKAGE_JSON));
    if (places.some((path) => (0, import_shared_workspaces_documents_document.declares)(this.tree.json(path), name))) return "kept";
    const { workspace } = this.packages.named;
    const wasListed = [workspace.ownerOf(folder) ?? [], workspace.root].flat().some(({ manifest }) => (0, import_shared_workspaces_documents_document.declares)(manifest, name));
    if (!wasListed && !this.isHoisted && !/eslint|prettier/.test(name)) return "never";
    const manifestOf = (path) => path.endsWith(import_shared_workspaces_documents_document.PACKAGE_JSON) ? this.textOf(path) : void 0;
    this.pruned ??= {
      lock: new import_shared_support_problem.ErrorCollector().attempt(() => this.packages.pruningFor(this.ejected.app, manifestOf).prunedLock())
    };
    return this.pruned.lock?.reach(folder, name) ?? "never";
  }
  textOf(path) {
    const blob = this.ejected.files.get(path)?.blob;
    return blob && (0, import_shared_workspaces_imports_imports.textOfBlob)(blob);
  }
};
var Lacks = class {
  constructor(ejected) {
    this.ejected = ejected;
    const { project, app, files } = ejected;
    const { named } = project.packages;
    this.base = (0, import_shared_workspaces_imports_imports.baseResolver)(named.workspace);
    this.own = new import_shared_workspaces_imports_imports.Resolver(new import_shared_workspaces_imports_imports.Tree(new import_shared_git_snapshot.Snapshot(files, void 0, project.snapshot.folder)), this.base.names);
    this.kept = /* @__PURE__ */ new Set([named.workspace.root, ...(0, import_shared_workspaces_share.shareOf)(named, app).kept]);
    this.lost = new LostPackages(ejected, this.own.tree);
    this.isPreserved = (0, import_shared_project_preserve.preservedBy)(new import_shared_support_problem.ErrorCollector().attempt(() => project.blueprint.preserve(app)) ?? []);
  }
  ejected;
  base;
  own;
  kept;
  lost;
  isPreserved;
  /** One lost alias, or one lost package of types, would otherwise be reported at every import. */
  saidOnce = /* @__PURE__ */ new Set();
  in(path) {
    const matters = (request) => this.lackOf(path, request) !== void 0;
    return (0, import_shared_workspaces_imports_imports.requestsIn)(path, this.ejected.files.get(path), matters).flatMap((request) => {
      const lack = this.lackOf(path, request);
      const key = lack && this.keyOf(lack.missing);
      if (!lack || key && this.saidOnce.has(key)) return [];
      if (key) this.saidOnce.add(key);
      return lack;
    });
  }
  keyOf(missing) {
    if (missing.kind === "alias") return missing.via;
    return missing.kind === "outside" && missing.name.startsWith("@types/") ? missing.name : void 0;
  }
  lackOf(path, request) {
    const from = this.placeOf(this.ejected.choice.get(path));
    const target = this.base.resolve(from, request);
    if (!target) return void 0;
    const found = target.kind === "outside" ? this.lost.lackOf(from, request, target.name) : this.missingAt(path, request, target);
    const strength = found && (0, import_shared_workspaces_imports_imports.strengthOf)(this.base, from, request, target);
    return strength && { request, missing: found.missing, strength: (0, import_shared_workspaces_imports_imports.weakerOf)(strength, found.atMost ?? "needed") };
  }
  /** A template, or a file that replaces another, is written for the place that it goes to. */
  placeOf({ source, nominalPath, origin }) {
    const standsIn = origin.rule?.kind === "template" || this.ejected.project.snapshot.has(nominalPath);
    return standsIn ? nominalPath : source;
  }
  missingAt(path, request, target) {
    const { member, files, via } = target;
    const isLeft = member !== void 0 && !this.kept.has(member);
    if (!isLeft && files.length === 0) return void 0;
    const after = this.own.resolve(path, request);
    const isLinked = via === void 0 && request.form !== "path" && !request.text.startsWith(".");
    const isMet = after?.kind === "inside" && after.files.length > 0 && !(isLeft && isLinked && after.member === member);
    if (isMet || this.isPreserved(target.path)) return void 0;
    if (isLeft) return { missing: { kind: "member", member } };
    const file = files[0];
    if (via === void 0 || !this.ejected.files.has(file))
      return { missing: { kind: "file", file, path: target.path } };
    return { missing: { kind: "alias", via }, atMost: after?.kind === "inside" ? "likely" : "needed" };
  }
};
function cureFor(ejected, user, request, missing) {
  const { workspace } = ejected.project.packages.named;
  const owner = workspace.ownerOf(user.nominalPath);
  const takeOut = (fence) => user.source.endsWith(".json") ? `take this ${request.script === void 0 ? "entry" : "script"} out with a modify rule` : `put this in a uniform:${fence} fence`;
  switch (missing.kind) {
    case "member":
      return memberCure(ejected, owner, missing.member, takeOut);
    case "outside": {
      const condition = missing.name.startsWith("@types/") ? "unless the package has types of its own, " : "";
      return `${condition}add ${missing.name} to the dependencies in ${import_node_path2.posix.join(owner?.folder ?? "", import_shared_workspaces_documents_document.PACKAGE_JSON)}, and install to bring the lock up to date.`;
    }
    case "file":
      return fileCure(ejected, owner, missing.file, missing.path, takeOut("remove"));
    case "alias":
      return ejected.files.has(missing.via) ? `the app's ${missing.via} no longer has the alias, or a file that leads to it is missing. Look at the other findings, and at the rules and fences for that file.` : fileCure(ejected, owner, missing.via, missing.via, takeOut("remove"));
  }
}
function memberCure({ project }, owner, member, takeOut) {
  const { names, apps, rootLinks } = project.packages.named;
  const lib = names.get(member);
  if (apps.has(member))
    return `it belongs to the app "${lib}". Move what is shared to a lib, or ${takeOut(`app:${lib}`)}.`;
  const otherwise = takeOut(`lib:${lib}`);
  if (owner) {
    const listed = `add ${(0, import_shared_workspaces_documents_document.textOf)(member.manifest.name) || member.folder} to the dependencies in ${owner.folder}/${import_shared_workspaces_documents_document.PACKAGE_JSON}`;
    return `${listed}, or add ${lib} to lib_deps under ${rulesOf(owner)}, or ${otherwise}.`;
  }
  const key = rootLinks.some((link) => link.member === member) ? "root_dev_packages" : "deps.always.lib";
  return `add ${lib} to ${key} in uniform.yml, which gives it to every app, or ${otherwise}.`;
}
function fileCure(ejected, owner, file, path, otherwise) {
  const { project, app, choice } = ejected;
  const [moved] = [...choice].find(([, { source }]) => source === file) ?? [];
  if (moved === file)
    return `${file} is in the app, but this file has moved away from it, or that one failed. Change where this file goes, or the path here.`;
  if (moved !== void 0) return `${file} is ejected to ${moved}. Change where it goes, or the path here.`;
  const lib = project.layout.ownerOf(file);
  const exclusion = lib === void 0 ? void 0 : (0, import_shared_eject_choose_files.folderFilter)(project, app, lib)(file);
  const location = exclusion?.filters[0]?.location;
  if (exclusion && location) {
    const change = exclusion.key === "only" ? "Add it there" : "Narrow that rule";
    return `${file} is left out by \`${exclusion.key}\` at ${(0, import_shared_support_problem.formatLocation)({ path: location.path, line: location.line })}. ${change}, or ${otherwise}.`;
  }
  const entry = (0, import_shared_workspaces_imports_imports.isGlob)(path) ? path : file.startsWith(`${path}/`) ? `${path}/**` : file;
  const where = owner ? `to files under ${rulesOf(owner)}, or to base_files for every app` : `to base_files in uniform.yml, or ${otherwise}`;
  return `add \`file: ${entry}\` ${where}.`;
}
function rulesOf({ folder }) {
  return `deps.lib."${folder}" in uniform.yml`;
}
var VERBS = {
  module: "imports",
  types: "imports",
  style: "imports",
  extends: "extends",
  reference: "refers to",
  path: "names",
  declarations: "includes types from",
  command: "runs",
  settings: "runs",
  project: "depends on"
};
function reportLacks(ejected, path, lacks, report) {
  if (lacks.length === 0) return;
  const map = new import_shared_kind_broken_syntax.SourceMap(ejected, path);
  const lines = new import_shared_project_globs.Lines((0, import_shared_workspaces_imports_imports.textOfBlob)(ejected.files.get(path).blob));
  for (const { request, strength, missing } of lacks) {
    const { location, rule } = map.trace(lines.indexAt(request.offset) + 1);
    const own = request.script === void 0 ? "this file" : `the script "${request.script}"`;
    const subject = rule ? `${rule}, in ${map.file.source},` : own;
    report.add(strength === "needed" ? "error" : "warning", {
      message: `${subject} ${VERBS[request.form]} "${request.text}", ${whatIsWrong(request, missing)}`,
      location: pointingAt(request.text, location),
      hint: cureFor(ejected, map.file, request, missing)
    });
  }
}
function whatIsWrong({ text, form }, missing) {
  switch (missing.kind) {
    case "member": {
      const isNamed = [(0, import_shared_workspaces_documents_document.textOf)(missing.member.manifest.name), missing.member.folder].includes(text);
      return isNamed ? "a package that the app does not get" : `but the app does not get the package in ${missing.member.folder}`;
    }
    case "file":
      if (form === "settings") return `but the app does not get its settings in ${missing.path}`;
      return missing.path === text ? "which the app does not have" : `but the app does not have ${missing.path} there`;
    case "alias":
      return `but the app does not get that alias from ${missing.via}`;
    case "outside":
      return `but only packages that the app does not get install ${missing.name}`;
  }
}
function pointingAt(text, location) {
  const excerpt = location.excerpt ?? "";
  const quoted = [`"${text}"`, `'${text}'`].map((written) => excerpt.lastIndexOf(written)).find((index2) => index2 !== -1);
  const index = quoted === void 0 ? excerpt.lastIndexOf(text) : quoted + 1;
  return index === -1 || text === "" ? location : { ...location, column: index + 1, length: text.length };
}
var WORKSPACE_CHECKS = {
  filesToRead: ({ snapshot }) => snapshot.paths.filter(import_shared_workspaces_imports_imports.mayHoldRequests),
  async checkApp(ejected, report) {
    const lacks = new Lacks(ejected);
    for (const path of ejected.files.keys()) {
      if (!ejected.choice.has(path)) continue;
      const unreadable = unreadableTsconfig(ejected, path);
      if (unreadable) report.warn(unreadable);
      const broken = brokenSyntaxIn(ejected, path);
      if (broken) report.add("error", broken);
      else reportLacks(ejected, path, lacks.in(path), report);
    }
  },
  checkWhole(project, _choices, warn) {
    warnOfIdleManifests(project, warn);
    if (project.packages.lockPath !== void 0) return;
    warn({
      message: "the workspace has no lock, so each app installs whichever versions are newest",
      location: { path: import_shared_workspaces_documents_document.PACKAGE_JSON },
      hint: "run your package manager's install, and commit the lock that it writes. Without one, check cannot tell which outside packages an app loses."
    });
  }
};
function warnOfIdleManifests({ snapshot, layout }, warn) {
  for (const path of snapshot.paths) {
    if (!import_shared_project_layout.YAML_NAMES.some((name) => path.endsWith(`/${name}`))) continue;
    if (layout.isConfiguration(path) || (0, import_shared_workspaces_documents_document.isInstalled)(path) || (0, import_shared_workspaces_imports_imports.isFixture)(path)) continue;
    const folder = (0, import_shared_workspaces_imports_imports.folderOf)(path);
    warn({
      message: `this file marks no app, since ${folder} is no package of the workspace`,
      location: { path },
      hint: snapshot.has(`${folder}/${import_shared_workspaces_documents_document.PACKAGE_JSON}`) ? "add the folder to the workspace's list of packages, or delete this file." : "put it beside the package.json of the app, or delete it."
    });
  }
}
module.exports = { ...module.exports };
