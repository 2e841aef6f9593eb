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
  workspaceScaffolding: () => workspaceScaffolding
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_kind_published = require("./shared-kind-published.js");
var import_shared_workspaces_documents_revision = require("./shared-workspaces-documents-revision.js");
var import_shared_workspaces_imports_imports = require("./shared-workspaces-imports-imports.js");
var import_shared_workspaces_documents_document = require("./shared-workspaces-documents-document.js");
var import_shared_eject_fences_markers = require("./shared-eject-fences-markers.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_edits = require("./shared-support-edits.js");
var import_shared_project_layout = require("./shared-project-layout.js");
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
var import_node_path4 = require("node:path");
var MOST_LISTED = 12;
function findDoubts(sharing) {
  return [...sharing.doubts, ...namedApps(sharing), ...unshipped(sharing)];
}
function listOf(items) {
  const more = items.length - MOST_LISTED;
  return more > 1 ? `${items.slice(0, MOST_LISTED).join(", ")} and ${more} more` : items.join(", ");
}
function namedApps(sharing) {
  const { snapshot, workspace } = sharing.survey;
  const grants = [
    { files: [".gitignore", ...sharing.general.files], own: sharing.packagesOf() },
    ...workspace.members.map((member) => ({
      files: [...sharing.grantOf(member).files],
      own: sharing.packagesOf(member)
    }))
  ];
  const found = grants.flatMap(
    ({ files, own }) => files.flatMap((file) => {
      const blob = (0, import_shared_workspaces_documents_revision.isRootFile)(file) ? void 0 : snapshot.resolve(file)?.blob;
      if (!blob) return [];
      const othersIn = (text, isPath) => listOf(sharing.finder.appsNamedIn(text, isPath).flatMap((app) => own.has(app) ? [] : app.folder));
      const [inPath, inText] = [othersIn(file, true), othersIn((0, import_shared_workspaces_imports_imports.textOfBlob)(blob), false)];
      return [
        inPath && `${file} is named after ${inPath}, and other apps get it, since their files need it. If it is not for them, move its rule to that app.`,
        inText && `${file} names ${inText}, and other apps get it. To hide that from them, put those lines in a uniform:app fence.`
      ].filter(Boolean);
    })
  );
  return (0, import_shared_support_collections.unique)(found);
}
function unshipped(sharing) {
  const { snapshot, workspace } = sharing.survey;
  const grants = [sharing.general, ...workspace.members.map((member) => sharing.grantOf(member))];
  const shipped = new Set(grants.flatMap(({ files }) => [...files]));
  const isLeft = (file) => !shipped.has(file) && !workspace.ownerOf(file) && !(0, import_shared_workspaces_documents_revision.isStandardFile)(file) && !import_shared_workspaces_documents_document.LOCK_FILES.has(file) && !/^(?:\.github|\.yarn|patches)\/|^\.gitattributes$/.test(file);
  const entries = (0, import_shared_support_collections.unique)(snapshot.paths.filter(isLeft).map((file) => file.replace(/\/.*/s, "/")));
  const described = entries.map(
    (entry) => snapshot.under(entry.slice(0, -1)).every(isLeft) ? entry : `some of ${entry}`
  );
  return entries.length === 0 ? [] : [`No app gets ${described.join(", ")}. List under base_files what every app should have, such as a license.`];
}
var CALLS_THE_ROOT = /\b(?:pnpm|yarn)(?: run)? (?:-w|--workspace-root|-T|--top-level)(?: run)? ([\w:.-]+)/g;
function shareRootScripts(sharing) {
  const { finder, survey } = sharing;
  const { members, root } = survey.workspace;
  const scripts = new Map((0, import_shared_workspaces_documents_document.rangesIn)(root.manifest, "scripts"));
  const ownScripts = members.flatMap(({ manifest }) => Object.values((0, import_shared_workspaces_documents_document.fieldsAt)(manifest.scripts)).map(import_shared_workspaces_documents_document.textOf));
  const called = new Set(Array.from(ownScripts.join("\n").matchAll(CALLS_THE_ROOT), ([, name]) => name));
  function giveTo(wanted, member) {
    const kept = member ? sharing.packagesOf(member) : sharing.packagesOf();
    const mentions = new import_shared_workspaces_documents_revision.Mentions(survey.shareWith(kept));
    const pruned = (0, import_shared_workspaces_documents_revision.pruneScripts)(scripts, mentions);
    const speaksOfOthers = (file) => {
      const blob = survey.snapshot.resolve(file)?.blob;
      if ((0, import_shared_workspaces_documents_revision.isRootFile)(file)) return false;
      return finder.appsNamedIn(file, true).some((app) => !kept.has(app)) || mentions.speaksOfLeft(`${file} ${blob ? (0, import_shared_workspaces_imports_imports.textOfBlob)(blob) : ""}`);
    };
    return wanted.filter((need) => {
      const { script = "", text, strength } = need.request;
      if (pruned.get(script)?.includes(import_node_path.posix.basename(text)) === false) return true;
      const needs = finder.follow([need]);
      const isHad = (file) => sharing.general.files.has(file);
      const isHarmless = [...needs.members.keys()].every((lib) => kept.has(lib)) && needs.barred.size === 0 && ![...needs.files].some((file) => !isHad(file) && speaksOfOthers(file));
      if (strength !== "needed" && !called.has(script)) {
        if (isHarmless) sharing.give({ ...needs, members: /* @__PURE__ */ new Map() }, member);
        return !isHarmless;
      }
      sharing.give(needs, member);
      return false;
    });
  }
  const inScripts = finder.of(import_shared_workspaces_documents_document.PACKAGE_JSON).filter(({ request }) => request.script !== void 0);
  const waiting = giveTo(inScripts);
  if (waiting.length === 0) return;
  const given = /* @__PURE__ */ new Map();
  for (const [member, packages] of sharing.smallestFirst()) {
    const had = new Set([...packages].flatMap((lib) => given.get(lib) ?? []));
    const wanted = waiting.filter((need) => !had.has(need));
    const rest = wanted.length > 0 ? giveTo(wanted, member) : [];
    given.set(
      member,
      wanted.filter((need) => !rest.includes(need))
    );
  }
}
var NEVER_SHIPPED = /^(?:(?:readme|changelog)[^/]*|\.git(?:hub|lab)[^/]*(?:\/.*)?|\.circleci\/.*)$|(?:^|\/)(?:(?:docker-)?compose(?:[.-][^/]*)?\.ya?ml|\.env(?:\.[^/]*)?|[^/]*\.(?:pem|key)|uniform\.ya?ml)$/i;
var FILE_TYPE = /\.(?:[cm]?[jt]sx?|jsonc?|ya?ml|s?css|less|html|mdx?|svg|vue|svelte|astro|wasm|graphql|prisma)$/;
var NeedFinder = class {
  constructor(survey) {
    this.survey = survey;
  }
  survey;
  known = /* @__PURE__ */ new Map();
  /** What one file needs that its package does not bring. */
  of(from) {
    return (0, import_shared_support_collections.remember)(this.known, from, () => {
      const { snapshot, resolver } = this.survey;
      const entry = snapshot.files.get(from);
      const matters = (request) => this.matters(from, request);
      const requests = entry.mode === import_shared_git_blob.MODE.link ? [{ form: "path", text: entry.blob.read().toString(), offset: 0, strength: "needed" }].filter(
        matters
      ) : (0, import_shared_workspaces_imports_imports.requestsIn)(from, entry, matters);
      return requests.map((request) => ({ from, request, target: resolver.resolve(from, request) }));
    });
  }
  /** `files` are files of the root to start with. */
  follow(first, files = []) {
    const needs = {
      members: /* @__PURE__ */ new Map(),
      files: new Set(files),
      folders: /* @__PURE__ */ new Set(),
      barred: /* @__PURE__ */ new Map(),
      ofApps: /* @__PURE__ */ new Map()
    };
    for (const need of first) this.add(needs, need);
    for (const file of needs.files) for (const need of this.of(file)) this.add(needs, need);
    return needs;
  }
  /** The apps that a text names. A plain word counts only in a path. */
  appsNamedIn(text, isPath) {
    return (0, import_shared_workspaces_documents_revision.appsNamedIn)(this.survey.named, isPath ? text.replace(FILE_TYPE, "") : text, isPath);
  }
  add(needs, { from, request, target }) {
    if (target.member) {
      if (!needs.members.has(target.member)) needs.members.set(target.member, from);
      return;
    }
    const library = this.libraryOf(target.path);
    const isCovered = (0, import_shared_workspaces_imports_imports.isMany)(target) || request.form === "declarations";
    const folder = library ?? (this.survey.snapshot.under(target.path).length > 0 ? target.path : void 0);
    if (folder !== void 0) needs.folders.add(folder);
    for (const file of library === void 0 ? target.files : this.survey.snapshot.under(library)) {
      const [app, rival] = isCovered && library === void 0 ? this.appsNamedIn(file, true) : [];
      if (rival || NEVER_SHIPPED.test(file)) needs.barred.set(file, needs.barred.get(file) ?? from);
      else if (app) needs.ofApps.set(file, app);
      else if (file !== import_shared_workspaces_documents_document.PACKAGE_JSON) needs.files.add(file);
    }
  }
  /** Nx has libraries that are no packages. Each is a folder with a project.json, and is shipped whole. */
  libraryOf(path) {
    const { snapshot, workspace } = this.survey;
    const isLibrary = (folder) => folder !== "" && snapshot.has(import_node_path2.posix.join(folder, "project.json")) && !snapshot.under(folder).some((file) => workspace.ownerOf(file));
    return (0, import_shared_workspaces_imports_imports.upFrom)(path).find(isLibrary);
  }
  matters(from, request) {
    const { workspace, resolver } = this.survey;
    const target = resolver.resolve(from, request);
    if (target?.kind !== "inside") return false;
    const owner = workspace.ownerOf(from);
    if (owner && target.member && this.survey.declaredBy(owner).has(target.member)) return false;
    const strength = (0, import_shared_workspaces_imports_imports.strengthOf)(resolver, from, request, target);
    if (strength === void 0 || strength === "idle") return false;
    if (!target.member) return !target.files.some((file) => workspace.ownerOf(file));
    if (owner || (0, import_shared_workspaces_imports_imports.folderOf)(from) !== "" && this.libraryOf(from)) return true;
    const isPath = request.form === "path" || request.form === "reference";
    return isPath ? strength === "needed" && !(0, import_shared_workspaces_documents_revision.isRootFile)(from) : strength === "needed" || request.script === void 0;
  }
};
var STANDARD_CODE = [".pnpmfile.cjs", ".pnpmfile.mjs"];
var TEST_SETTINGS = /^(?:vitest|\.mocharc)/;
var Sharing = class {
  constructor(survey) {
    this.survey = survey;
    this.finder = new NeedFinder(survey);
  }
  survey;
  finder;
  general = { libs: /* @__PURE__ */ new Set(), files: /* @__PURE__ */ new Set() };
  wholeFolders = /* @__PURE__ */ new Set();
  doubts = /* @__PURE__ */ new Set();
  grants = /* @__PURE__ */ new Map();
  /** What was said of the root is not said again of each package. */
  deniedToAll = /* @__PURE__ */ new Set();
  /** Files that are named after `app`, and that a folder or a glob of `user` covers. */
  namedFiles = [];
  grantOf(member) {
    return (0, import_shared_support_collections.remember)(this.grants, member, () => ({ libs: /* @__PURE__ */ new Set(), files: /* @__PURE__ */ new Set() }));
  }
  /** All packages that it has as an app. With none, those that every app has. */
  packagesOf(...members) {
    const { survey } = this;
    const fromRoot = survey.resolver.names.linksOf(survey.workspace.root).filter(({ field, member }) => field !== "devDependencies" && !survey.apps.has(member));
    const starts = [...members, ...this.general.libs, ...fromRoot.map(({ member }) => member)];
    return (0, import_shared_workspaces_documents_revision.closure)(starts, (one) => [...survey.linked(one), ...this.grantOf(one).libs]);
  }
  /** Each package with all that it has, after those that it depends on. */
  smallestFirst() {
    return this.survey.workspace.members.map((member) => [member, this.packagesOf(member)]).sort(([, a], [, b]) => a.size - b.size);
  }
  /** The tools' files that any package may rely on, and the settings in the root's package.json. */
  shareToolFiles() {
    const { snapshot } = this.survey;
    const usual = import_shared_workspaces_imports_imports.TOOL_SETTINGS.flatMap(({ files, isGeneral }) => isGeneral ? (0, import_shared_project_globs.expandGlob)(snapshot, files, true) : []);
    for (const file of usual) {
      const needs = this.finder.follow([], [file]);
      if (TEST_SETTINGS.test(file) && needs.members.size > 0) continue;
      const app = [...needs.members.keys()].map((member) => this.appBehind(member)).find(Boolean);
      if (app)
        this.doubts.add(
          `${file} is not shipped, since it needs the app in ${app.folder}. Put that part in a fence, and list the file under base_files.`
        );
      else this.give(needs);
    }
    const settings = this.finder.of(import_shared_workspaces_documents_document.PACKAGE_JSON).filter(({ request }) => request.script === void 0);
    const loaded = STANDARD_CODE.filter((file) => snapshot.has(file)).flatMap((file) => this.finder.of(file));
    this.give(this.finder.follow([...settings, ...loaded]));
  }
  shareWithPackages() {
    const { snapshot, workspace } = this.survey;
    snapshot.preload(snapshot.paths.filter(import_shared_workspaces_imports_imports.mayHoldRequests), { ifThereIsRoom: true });
    for (const member of workspace.members) {
      const own = snapshot.under(member.folder).filter((file) => workspace.ownerOf(file) === member);
      this.give(this.finder.follow(own.flatMap((file) => this.finder.of(file))), member);
    }
  }
  /** Without `member`, to every app. */
  give(needs, member) {
    const grant = member ? this.grantOf(member) : this.general;
    for (const file of needs.files) grant.files.add(file);
    for (const folder of needs.folders) this.wholeFolders.add(folder);
    for (const [file, app] of needs.ofApps) this.namedFiles.push({ file, app, user: member });
    for (const [file, from] of needs.barred)
      this.doubts.add(
        `${from} uses ${file}, which may tell of other apps or hold secrets, so it is not shipped. If an app may have it, add a rule for it.`
      );
    for (const [lib, from] of needs.members) this.giveLib(lib, from, member);
  }
  /** A name alone gives an app nothing: `notes/shop.md` may be another app's page about the shop. */
  shareNamedFiles() {
    const isGiven = (file, app) => this.grantOf(app).files.has(file);
    for (const { file, app, user } of this.namedFiles) {
      if (!isGiven(file, app) && (!user || this.packagesOf(app).has(user)))
        this.give(this.finder.follow([], [file]), app);
    }
    for (const { file, app, user } of this.namedFiles) {
      if (!user || isGiven(file, app) || isGiven(file, user) || this.general.files.has(file)) continue;
      this.doubts.add(
        `${user.folder} may use ${file}, which is named after ${app.folder}, so no rule gives it. Add one for the app that it is meant for.`
      );
    }
  }
  /** `user` is the file or the outside package that needs it. */
  giveLib(lib, user, member) {
    if (member && this.survey.declaredBy(member).has(lib)) return;
    const app = this.appBehind(lib, member);
    if (!app) (member ? this.grantOf(member) : this.general).libs.add(lib);
    else if (!this.deniedToAll.has(`${user} ${lib.folder}`)) {
      if (!member) this.deniedToAll.add(`${user} ${lib.folder}`);
      const what = this.survey.marked.includes(app) ? "is an app" : "looks like an app";
      const through = app === lib ? "" : ` and through it ${app.folder},`;
      this.doubts.add(
        `${user} needs ${lib.folder},${through} which ${what}, so no rule gives it. Move what they share to a lib, or list it in the package.json of ${member?.folder ?? "the root"}.`
      );
    }
  }
  /** Settings that most packages extend are for all. No package is then given what it has anyway. */
  simplify() {
    const { members } = this.survey.workspace;
    const users = /* @__PURE__ */ new Map();
    for (const member of members)
      for (const file of this.grantOf(member).files) users.set(file, (users.get(file) ?? 0) + 1);
    for (const [file, count] of users) {
      if (count < 2 || count <= members.length / 2 || !((0, import_shared_workspaces_imports_imports.isTsconfig)(file) || (0, import_shared_workspaces_imports_imports.isSettingsFile)(file))) continue;
      const needs = this.finder.follow([], [file]);
      if (needs.members.size === 0 && this.finder.appsNamedIn(file, true).length === 0) this.give(needs);
    }
    for (const { files, libs } of this.grants.values()) {
      for (const file of this.general.files) files.delete(file);
      for (const lib of this.general.libs) libs.delete(lib);
    }
  }
  /** An app that would come with `lib`, and that `member` does not have already. */
  appBehind(lib, member) {
    const { survey } = this;
    return [...survey.declaredBy(lib)].find(
      (one) => survey.apps.has(one) && !(member && survey.declaredBy(member).has(one))
    );
  }
};
function shareStrays(sharing) {
  const { survey } = sharing;
  const path = survey.lockPath;
  const blob = path === void 0 ? void 0 : survey.snapshot.resolve(path)?.blob;
  if (path === void 0 || !blob) return;
  const lock = (0, import_shared_workspaces_documents_revision.readLock)(path, () => (0, import_shared_support_text.decodeUnicode)(path, blob.read()));
  function giveTo(...own) {
    for (let kept = sharing.packagesOf(...own), known = -1; kept.size > known; kept = sharing.packagesOf(...own)) {
      known = kept.size;
      const strays = lock.strays(new import_shared_workspaces_documents_revision.AppPruning(survey.shareWith(kept), () => lock).selection());
      for (const { member, neededBy } of strays) sharing.giveLib(member, `in ${path}, ${neededBy}`, own[0]);
    }
  }
  const errors = new import_shared_support_problem.ErrorCollector();
  errors.attempt(() => giveTo());
  if (!errors.joined()) for (const [member] of sharing.smallestFirst()) errors.attempt(() => giveTo(member));
  const problem = errors.joined()?.problem;
  if (problem) sharing.doubts.add(`Some packages may need more, since the lock is at fault: ${(0, import_shared_support_problem.summarize)(problem)}`);
}
function firstRules(survey) {
  const sharing = new Sharing(survey);
  sharing.shareToolFiles();
  sharing.shareWithPackages();
  shareRootScripts(sharing);
  sharing.shareNamedFiles();
  shareStrays(sharing);
  sharing.simplify();
  return { sections: sectionsOf(sharing), doubts: findDoubts(sharing) };
}
function sectionsOf(sharing) {
  const { workspace, resolver } = sharing.survey;
  const foldersOf = (members) => Array.from(members, ({ folder }) => folder).sort();
  const filled = (list) => list.length > 0 ? list : void 0;
  const rootLinks = resolver.names.linksOf(workspace.root);
  const linksTo = (lib) => rootLinks.filter(({ member }) => member === lib).map(({ field }) => field);
  const shared = [...sharing.general.libs];
  const always = filled(foldersOf(shared.filter((lib) => linksTo(lib).length === 0)));
  const libs = filled(
    workspace.members.flatMap((member) => {
      const grant = sharing.grantOf(member);
      const rules = { lib_deps: filled(foldersOf(grant.libs)), files: filled(fileRules(sharing, grant.files)) };
      return rules.lib_deps || rules.files ? [[member.folder, rules]] : [];
    })
  );
  const deps = { always: always && { lib: always }, lib: libs && Object.fromEntries(libs) };
  return [
    (0, import_shared_kind_published.commented)("Apps and libs are the packages of a JavaScript workspace.", { kind: "workspaces" }),
    (0, import_shared_kind_published.commented)("Refuses an app if a rule gives it files from another app's folder.", { strict: true }),
    (0, import_shared_kind_published.commented)("What an app's repository keeps of its own.", { preserve: [".github"] }),
    (0, import_shared_kind_published.commented)("Of the workspace's packages among the root's devDependencies, every app gets only these.", {
      root_dev_packages: foldersOf(shared.filter((lib) => linksTo(lib).includes("devDependencies")))
    }),
    (0, import_shared_kind_published.commented)("Files outside the packages that every app gets, besides those that an installation reads.", {
      base_files: fileRules(sharing, sharing.general.files)
    }),
    ...always || libs ? [(0, import_shared_kind_published.commented)("What packages need that their package.json does not say.", { deps })] : []
  ];
}
function fileRules({ survey: { snapshot }, wholeFolders }, files) {
  const isHuge = (file) => (snapshot.files.get(file)?.blob.size ?? 0) > import_shared_support_limits.LIMITS.textBytes;
  const folders = [...wholeFolders].sort().filter((folder) => snapshot.under(folder).every((file) => files.has(file) && !isHuge(file)));
  const entries = [...files].filter((file) => !(0, import_shared_workspaces_documents_revision.isStandardFile)(file)).map((file) => folders.find((folder) => file.startsWith(`${folder}/`)) ?? file);
  const literal = (path) => (0, import_shared_project_liquid_conditions.isLiquid)(path) ? `{% raw %}${path}{% endraw %}` : path;
  return (0, import_shared_support_collections.unique)(entries).sort().map((path) => {
    if (snapshot.has(path)) return { [isHuge(path) ? "cp" : "file"]: literal(path) };
    const file = literal(`${path.replace(/[[\]{}()*?!]/g, "\\$&")}/**`);
    return snapshot.under(path).some((inner) => inner.includes("/.")) ? { file, match_dot: true } : { file };
  });
}
var MANIFEST = `${(0, import_shared_kind_published.schemaComment)("manifest")}

# This file makes the package an app. Its deps are those of its package.json.

# Values for rules and templates, which see them as app.extra.
extra: {}
`;
function planNew(survey, what, given) {
  const wanted = given.replace(/^\.\/|\/$/g, "");
  const existing = membersCalled(survey, wanted);
  const [member, rival] = existing;
  if (member && what === "lib") {
    throw (0, import_shared_support_problem.usageError)(`${member.folder} is a package already`, {
      hint: "every package of the workspace is a lib. Choose another name for a new one."
    });
  }
  if (rival) {
    throw (0, import_shared_support_problem.usageError)(`several packages are called "${wanted}"`, {
      hint: `name its folder: ${existing.map(({ folder }) => folder).join(" or ")}.`
    });
  }
  const { files, nextSteps: nextSteps2 } = member ? mark(survey, member) : create(survey, what, wanted);
  const hasBlueprint = (0, import_shared_project_layout.findYaml)(survey.snapshot, "") !== void 0;
  return {
    files,
    nextSteps: hasBlueprint ? nextSteps2 : ["Write the root's uniform.yml: uniform-eject init", ...nextSteps2]
  };
}
function membersCalled({ workspace }, name) {
  const exact = workspace.members.filter(({ folder }) => folder === name);
  const isCalled = ({ folder, manifest }) => import_node_path3.posix.basename(folder) === name || manifest.name === name;
  return exact.length > 0 ? exact : workspace.members.filter(isCalled);
}
function mark(survey, member) {
  if (survey.marked.includes(member))
    throw (0, import_shared_support_problem.usageError)(`${member.folder} is an app already`, {
      hint: "nothing was written. Choose another name for a new app."
    });
  const own = import_node_path3.posix.basename(member.folder);
  const isFree = (0, import_shared_workspaces_documents_revision.isValidName)(own) && !survey.marked.some(({ folder }) => import_node_path3.posix.basename(folder) === own);
  const name = isFree ? own : (member.folder.match(/[a-z\d]+/gi) ?? ["app"]).join("-");
  const text = isFree ? MANIFEST : `${MANIFEST}
# The folder's name is taken, or cannot be an app's.
name: "${name}"
`;
  return { files: [[`${member.folder}/${import_shared_project_layout.YAML_NAMES[0]}`, text]], nextSteps: stepsToEject(name) };
}
function create(survey, what, wanted) {
  const { snapshot, workspace, lockPath } = survey;
  const name = import_node_path3.posix.basename(wanted);
  if (!(0, import_shared_workspaces_documents_revision.isValidName)(name) || !(0, import_shared_support_paths.isSafePath)(wanted))
    throw (0, import_shared_support_problem.usageError)(`"${wanted}" cannot be the name of a package`, { hint: import_shared_workspaces_documents_revision.NAME_HINT });
  const isScoped = wanted.startsWith("@");
  const folder = wanted.includes("/") && !isScoped ? wanted : import_node_path3.posix.join(homeFor(survey, what), name);
  const scope = commonest(
    workspace.members.flatMap(({ manifest: manifest2 }) => /^@[^/]+\//.exec((0, import_shared_workspaces_documents_document.textOf)(manifest2.name))?.[0] ?? [])
  );
  const packageName = (isScoped ? wanted : `${scope ?? ""}${name}`).toLowerCase();
  const namesake = workspace.members.find(
    (member) => (0, import_shared_support_paths.caseless)(import_node_path3.posix.basename(member.folder)) === (0, import_shared_support_paths.caseless)(name) || member.manifest.name === packageName
  );
  if (namesake) throw (0, import_shared_support_problem.usageError)(`the package in ${namesake.folder} has that name`, { hint: "choose another name." });
  const entry = what === "app" ? { scripts: { start: "node src/index.js" } } : { exports: "./src/index.js" };
  const manifest = { name: packageName, version: "0.0.0", private: true, type: "module", ...entry };
  const greeting = `"Hello from ${name}"`;
  const code = what === "app" ? `console.log(${greeting});
` : `export function hello() {
  return ${greeting};
}
`;
  const manager = import_shared_workspaces_documents_document.LOCK_FILES.get(lockPath ?? "") ?? (snapshot.has(import_shared_workspaces_documents_document.PNPM_SETTINGS) ? "pnpm" : "npm");
  const range = manager === "npm" || manager === "yarn" && !snapshot.has(import_shared_workspaces_documents_document.YARN_SETTINGS) ? "*" : "workspace:*";
  const list = snapshot.has(import_shared_workspaces_documents_document.PNPM_SETTINGS) ? `packages in ${import_shared_workspaces_documents_document.PNPM_SETTINGS}` : `workspaces in ${import_shared_workspaces_documents_document.PACKAGE_JSON}`;
  const isListed = workspace.patterns().some((pattern) => !pattern.startsWith("!") && (0, import_shared_workspaces_documents_document.matchesFolder)(pattern, folder));
  return {
    files: [
      [`${folder}/${import_shared_workspaces_documents_document.PACKAGE_JSON}`, `${JSON.stringify(manifest, null, 2)}
`],
      [`${folder}/src/index.js`, code],
      ...what === "app" ? [[`${folder}/${import_shared_project_layout.YAML_NAMES[0]}`, MANIFEST]] : []
    ],
    nextSteps: [
      ...isListed ? [] : [`Add ${folder} to ${list}`],
      ...what === "lib" ? [`Give it to an app, in that app's package.json: "${packageName}": "${range}"`] : [],
      `Bring the lock up to date: ${manager} install`,
      ...what === "app" ? stepsToEject(name) : []
    ]
  };
}
function homeFor({ workspace, apps }, what) {
  const usual = what === "app" ? "apps" : "packages";
  const globs = workspace.patterns().filter((pattern) => !pattern.startsWith("!")).map(import_shared_workspaces_documents_document.folderGlob);
  const open = globs.flatMap((glob) => /^([^*{]+)\/\*\*?$/.exec(glob)?.[1] ?? []);
  const alike = workspace.members.filter((member) => apps.has(member) === (what === "app")).map(({ folder }) => (0, import_shared_workspaces_imports_imports.folderOf)(folder));
  if (open.includes(usual)) return usual;
  return commonest(alike.filter((folder) => open.includes(folder) && folder !== "examples")) ?? open.find((folder) => folder !== "apps" && folder !== "examples") ?? commonest(alike) ?? usual;
}
function commonest(items) {
  const counts = /* @__PURE__ */ new Map();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}
function stepsToEject(name) {
  return ["See that it stands alone: uniform-eject check", `Eject it: uniform-eject eject ${name}`];
}
var FOLDER_OF_APPS = /(?:^|\/)(?:apps?|applications|services|sites|websites)\//;
var FILE_OF_AN_APP = /^(?:index\.html|Dockerfile|Procfile|fly\.toml|app\.json|(?:next|nuxt|astro|remix|gatsby|docusaurus)[.-]config\.\w+)$/;
var ENTRIES_OF_AN_APP = ["src/app.html", "public/index.html", "src/index.html"];
var Survey = class {
  constructor(snapshot) {
    this.snapshot = snapshot;
    const workspace = new import_shared_workspaces_documents_document.Workspace(snapshot);
    const { members, root } = workspace;
    this.workspace = workspace;
    this.resolver = (0, import_shared_workspaces_imports_imports.baseResolver)(workspace);
    this.marked = members.filter(({ folder }) => import_shared_project_layout.YAML_NAMES.some((name) => snapshot.has(`${folder}/${name}`)));
    const used = new Set(members.flatMap((member) => this.linked(member)));
    const looksLikeApp = (member) => FOLDER_OF_APPS.test(member.folder) || !used.has(member) && this.runsAlone(member);
    this.apps = new Set(members.filter((member) => this.marked.includes(member) || looksLikeApp(member)));
    this.lockPath = new import_shared_support_problem.ErrorCollector().attempt(() => (0, import_shared_workspaces_documents_document.findLock)((path) => snapshot.has(path), root.manifest));
    const rootLinks = this.resolver.names.linksOf(root);
    const names = (0, import_shared_workspaces_documents_revision.nameMembers)(members, /* @__PURE__ */ new Map());
    for (const app of this.apps) names.set(app, this.givenName(app) || import_node_path4.posix.basename(app.folder));
    this.named = { workspace, names, apps: this.apps, rootLinks };
  }
  snapshot;
  workspace;
  resolver;
  /** Those that have a manifest. */
  marked;
  /** With those that look like apps, since they may be marked later. */
  apps;
  lockPath;
  named;
  closures = /* @__PURE__ */ new Map();
  /** The packages that its package.json lists. */
  linked(member) {
    return this.resolver.names.linksOf(member).map((link) => link.member);
  }
  /** With all that those list in turn, and with itself. */
  declaredBy(member) {
    return (0, import_shared_support_collections.remember)(this.closures, member, () => (0, import_shared_workspaces_documents_revision.closure)([member], (one) => this.linked(one)));
  }
  /** What an app with just these packages would take. */
  shareWith(kept) {
    const { members } = this.workspace;
    return { ...this.named, kept: members.filter((one) => kept.has(one)) };
  }
  /** A manifest that cannot be read is for `check` to report. */
  givenName({ folder }) {
    const read = (name) => (0, import_shared_workspaces_documents_document.textOf)(this.workspace.settingsIn(`${folder}/${name}`).name);
    return new import_shared_support_problem.ErrorCollector().attempt(() => import_shared_project_layout.YAML_NAMES.map(read).find(Boolean));
  }
  runsAlone({ folder, manifest }) {
    const { snapshot, resolver } = this;
    const isPublished = manifest.private !== true && (manifest.exports ?? manifest.files) !== void 0 && !manifest.bin;
    const hasSign = "start" in (0, import_shared_workspaces_documents_document.fieldsAt)(manifest.scripts) || ENTRIES_OF_AN_APP.some((path) => snapshot.has(`${folder}/${path}`)) || snapshot.under(folder).some((path) => FILE_OF_AN_APP.test(path.slice(folder.length + 1)));
    return hasSign && !isPublished || resolver.tree.json(`${folder}/project.json`).projectType === "application";
  }
};
function workspaceScaffolding(snapshot) {
  const survey = new Survey(snapshot);
  return {
    firstRules: () => firstRules(survey),
    warnings: [],
    nextSteps: nextSteps(survey),
    plan: (what, name) => planNew(survey, what, name)
  };
}
function nextSteps({ marked, apps, workspace }) {
  const check = "See that each app stands alone: uniform-eject check";
  if (marked.length > 0) return [check];
  const likely = [...apps].map(({ folder }) => folder);
  if (workspace.members.length === 0) return ["Start an app: uniform-eject gen-app NAME"];
  const found = likely.length > 0 ? `These packages look like apps: ${listOf(likely)}.` : "No package looks like an app, but any can be one.";
  return [
    `${found} Mark each app with a uniform.yml in its folder, which may be empty: uniform-eject gen-app ${likely[0] ?? "FOLDER"}`,
    check
  ];
}
module.exports = { ...module.exports };
