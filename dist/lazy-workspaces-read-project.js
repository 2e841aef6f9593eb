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
  readWorkspaceProject: () => readWorkspaceProject
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_workspaces_share = require("./shared-workspaces-share.js");
var import_shared_workspaces_documents_revision = require("./shared-workspaces-documents-revision.js");
var import_shared_workspaces_documents_document = require("./shared-workspaces-documents-document.js");
var import_shared_eject_steps_step = require("./shared-eject-steps-step.js");
var import_shared_eject_fences_markers = require("./shared-eject-fences-markers.js");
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
var import_node_path = require("node:path");
function workspaceLayout({ workspace, names }, standardFiles) {
  const { snapshot, members } = workspace;
  const byName = new Map([...names].map(([member, name]) => [name, member]));
  const manifests = new Set(["", ...members.map(({ folder }) => folder)].flatMap(manifestsIn));
  const outerFolders = new Set(members.flatMap(({ folder }) => (0, import_shared_support_paths.parentsOf)(folder)));
  const nameAt = new Map([...names].map(([{ folder }, name]) => [folder, name]));
  const listed = /* @__PURE__ */ new Map();
  const filesOf = (member) => {
    const hasInner = outerFolders.has(member.folder);
    return snapshot.under(member.folder).filter((path) => !(0, import_shared_workspaces_documents_document.isInstalled)(path) && (!hasInner || workspace.ownerOf(path) === member));
  };
  return {
    libNames: new Set([...byName.keys()].sort()),
    aliases: (0, import_shared_workspaces_documents_revision.aliasesOf)(names),
    foldersOf: (lib) => byName.has(lib) ? [byName.get(lib).folder] : [],
    ownerOf: (path) => names.get(workspace.ownerOf(path)),
    filesOf: (lib) => (0, import_shared_support_collections.remember)(listed, lib, () => byName.has(lib) ? filesOf(byName.get(lib)) : []),
    isConfiguration: (path) => manifests.has(path),
    standardFiles,
    appsIn: (other) => appFolders(other).map((folder) => nameAt.get(folder) ?? import_node_path.posix.basename(folder)),
    buildOutput: ["**/node_modules"],
    sourceFolders: members.map(({ folder }) => folder),
    words: {
      apps: "An app is a package of the workspace whose folder holds a uniform.yml, which may be empty and which git must not ignore.",
      libs: "Lib deps are the packages of the workspace, by the name of their folder or of their package.json.",
      packages: "A workspace takes its outside packages from each package.json, so it has no mix_deps and no mix fences.",
      packageLabel: "npm",
      listsPackages: false
    }
  };
}
function manifestsIn(folder) {
  return import_shared_project_layout.YAML_NAMES.map((name) => import_node_path.posix.join(folder, name));
}
function appFolders(snapshot) {
  const folders = snapshot.paths.filter((path) => path.endsWith(`/${import_shared_workspaces_documents_document.PACKAGE_JSON}`)).map(import_node_path.posix.dirname);
  return (0, import_shared_support_collections.unique)(folders).filter((folder) => manifestsIn(folder).some((path) => snapshot.has(path)));
}
var locks = /* @__PURE__ */ new Map();
var LOCKS_HELD = 3;
var WorkspacePackages = class {
  constructor(named) {
    this.named = named;
    const { snapshot, root, members } = named.workspace;
    this.lockPath = (0, import_shared_workspaces_documents_document.findLock)((path) => snapshot.has(path), root.manifest);
    const inRoot = [...snapshot.paths.filter(import_shared_workspaces_documents_revision.isRootFile), ...import_shared_workspaces_documents_revision.SETTINGS_WITH_CREDENTIALS, this.lockPath ?? []].flat();
    this.files = (0, import_shared_support_collections.unique)([...inRoot, ...members.map(import_shared_workspaces_documents_document.manifestPathOf)]);
    this.standard = new import_shared_workspaces_documents_revision.StandardFiles(named.workspace, this.lockPath);
  }
  named;
  names = /* @__PURE__ */ new Set();
  isComplete = true;
  files;
  lockPath;
  standard;
  lockText;
  /** `textOf` gives a file as `modify` has left it. */
  pruningFor(app, textOf2) {
    return new import_shared_workspaces_documents_revision.AppPruning((0, import_shared_workspaces_share.shareOf)(this.named, app), () => this.lock(textOf2), textOf2);
  }
  standardFiles(app) {
    return this.standard.of(this.pruningFor(app));
  }
  pruner(app, warn) {
    let pruning;
    return (path, text, textOf2) => {
      pruning ??= this.pruningFor(app, textOf2);
      return path === this.lockPath ? pruning.prunedLock()?.edits ?? [] : pruning.edits(path, text, warn);
    };
  }
  inputs(app) {
    return [this.sharedInputs(), (0, import_shared_workspaces_share.shareOf)(this.named, app).kept.map(({ folder }) => folder)];
  }
  sharedInputs = (0, import_shared_eject_steps_step.sameInputs)(() => {
    const { names, apps, rootLinks, workspace } = this.named;
    return [
      workspace.members.map((member) => [member.folder, member.hasOwnLock, names.get(member), apps.has(member)]),
      workspace.members.map(({ manifest }) => [manifest.name, manifest.version]),
      rootLinks.map(({ field, name, member }) => [field, name, member.folder]),
      // A pattern with `!` stays only while it keeps a package.json out.
      workspace.candidates
    ];
  });
  pins(app) {
    const packages = this.pruningFor(app).prunedLock()?.packages ?? [];
    return new Map([...packages].map(([name, versions]) => [name, [...versions].sort().join(", ")]));
  }
  /** The lock names each package and its folder, and is never renamed. */
  claims() {
    const { root, members } = this.named.workspace;
    const texts = [root, ...members].flatMap(({ folder, manifest }) => [folder, (0, import_shared_workspaces_documents_document.textOf)(manifest.name)]);
    const [plain, distinct] = [true, false].map(
      (isPlain) => (0, import_shared_support_collections.unique)(texts.filter((text) => text !== "" && /^\w+$/.test(text) === isPlain)).sort((a, b) => b.length - a.length)
    );
    const anyOf = (list) => list.map(import_shared_support_text.escapeRegExp).join("|") || "(?!)";
    const claim = { what: "package of the workspace", strength: "firm" };
    return [
      (0, import_shared_project_claims.claimMatches)(new RegExp(String.raw`(?<![\w@-])(?:${anyOf(distinct)})(?![\w-])`, "g"), claim),
      // A plain word is the package's name only in quotes, as in an import.
      (0, import_shared_project_claims.claimMatches)(new RegExp(`(?<=["'])(?:${anyOf(plain)})(?=["'/])`, "g"), claim)
    ];
  }
  lock(textOf2) {
    const { lockPath: path } = this;
    if (path === void 0) return void 0;
    this.lockText ??= (0, import_shared_support_text.decodeUnicode)(path, this.named.workspace.snapshot.resolve(path)?.blob.read() ?? Buffer.alloc(0));
    const text = textOf2?.(path) ?? this.lockText;
    const held = (0, import_shared_support_collections.remember)(locks, path, () => []);
    const known = held.find((one) => one.text === text);
    if (known) return known.lock;
    const lock = (0, import_shared_workspaces_documents_revision.readLock)(path, () => text);
    held.unshift({ text, lock });
    held.length = Math.min(held.length, LOCKS_HELD);
    return lock;
  }
};
async function readWorkspaceProject(snapshot, yaml) {
  const workspace = new import_shared_workspaces_documents_document.Workspace(snapshot);
  const apps = await readApps(workspace, yaml);
  const names = (0, import_shared_workspaces_documents_revision.nameMembers)(workspace.members, apps);
  const errors = new import_shared_support_problem.ErrorCollector();
  const links = new Map(
    [workspace.root, ...workspace.members].map((member) => [
      member,
      errors.attempt(() => (0, import_shared_workspaces_documents_document.linksOf)(workspace, member)) ?? []
    ])
  );
  errors.throwIfAny();
  const named = { workspace, names, apps: new Set(apps.keys()), rootLinks: links.get(workspace.root) ?? [] };
  const asReference = ({ member, location }) => ({
    name: names.get(member),
    location,
    isImplied: true
  });
  const impliedBy = (member) => (links.get(member) ?? []).map(asReference);
  const manifests = [...apps].map(([member, manifest]) => [
    names.get(member),
    [ownNeeds(named, yaml.blueprint, member, impliedBy(member)), manifest]
  ]);
  const blueprint = {
    always: { libDeps: sharedRootLinks(named, yaml.blueprint).map(asReference), packageDeps: [] },
    // What an app's manifest adds is also needed where another app depends on it.
    libs: workspace.members.map((member) => ({
      lib: { name: names.get(member), location: { path: (0, import_shared_workspaces_documents_document.manifestPathOf)(member) } },
      libDeps: [...impliedBy(member), ...apps.get(member)?.libDeps ?? []],
      packageDeps: []
    })),
    // A base name is given for no other purpose.
    renaming: { mode: yaml.blueprint.name ? "careful" : "off", keep: [] }
  };
  const packages = new WorkspacePackages(named);
  return {
    name: baseName(workspace, yaml.blueprint),
    layout: workspaceLayout(named, (app) => packages.standardFiles(app)),
    packages,
    blueprint,
    manifests: new Map(manifests.sort(([a], [b]) => a < b ? -1 : 1))
  };
}
async function readApps({ snapshot, members }, yaml) {
  const paths = new Map(members.map((member) => [member, (0, import_shared_project_layout.findYaml)(snapshot, `${member.folder}/`)]));
  const manifests = await yaml.readManifests([...paths.values()].filter((path) => path !== void 0));
  const apps = /* @__PURE__ */ new Map();
  for (const [member, path] of paths) {
    if (path !== void 0)
      apps.set(member, manifests.get(path) ?? { path, libDeps: [], packageDeps: [], extra: /* @__PURE__ */ new Map() });
  }
  return apps;
}
function ownNeeds({ names, apps }, { libs = [] }, app, implied) {
  const aliases = libs.length > 0 ? (0, import_shared_workspaces_documents_revision.aliasesOf)(names) : void 0;
  const means = (member, { name }) => names.get(member) === (aliases?.get(name) ?? name);
  const rules = libs.filter(({ lib }) => means(app, lib));
  const added = rules.flatMap(({ libDeps }) => libDeps).filter((lib) => ![...apps].some((other) => means(other, lib)));
  return {
    path: (0, import_shared_workspaces_documents_document.manifestPathOf)(app),
    libDeps: [...implied, ...added],
    packageDeps: [],
    extra: /* @__PURE__ */ new Map(),
    files: (resolved) => rules.flatMap(({ files }) => files?.(resolved) ?? [])
  };
}
function sharedRootLinks({ rootLinks, names, apps }, { rootDevLibs }) {
  const toLibs = rootLinks.filter(({ member }) => !apps.has(member));
  if (!rootDevLibs) return toLibs;
  const aliases = (0, import_shared_workspaces_documents_revision.aliasesOf)(names);
  const forDevelopment = rootLinks.filter(({ field }) => field === "devDependencies");
  const wanted = rootDevLibs.libs.flatMap(({ name, location }) => {
    const found = forDevelopment.filter(({ member }) => names.get(member) === (aliases.get(name) ?? name));
    if (found.length > 0) return found;
    const choices = forDevelopment.map((link) => link.name);
    throw (0, import_shared_support_problem.configError)(`"${name}" is no package of the workspace among the root's devDependencies`, {
      location,
      hint: (0, import_shared_support_suggest.didYouMean)(name, choices, "To give every app another lib, list it under deps.always.lib.")
    });
  });
  return [...toLibs.filter((link) => !forDevelopment.includes(link)), ...wanted];
}
function baseName({ root }, { name }) {
  if (name && !(0, import_shared_workspaces_documents_revision.isValidName)(name.name))
    throw (0, import_shared_support_problem.configError)(`"${name.name}" cannot be the base name`, { location: name.location, hint: import_shared_workspaces_documents_revision.NAME_HINT });
  return name?.name ?? ((0, import_shared_workspaces_documents_document.textOf)(root.manifest.name).replace(/^@.*\//, "") || "workspace");
}
module.exports = { ...module.exports };
