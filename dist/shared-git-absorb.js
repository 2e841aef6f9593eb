"use strict";
const __load = async (name) => module.require(name);
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name2 in all)
    __defProp(target, name2, { get: all[name2], enumerable: true });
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
  Desired: () => Desired,
  FileHistory: () => FileHistory,
  Past: () => Past,
  SEARCH_DEPTH: () => SEARCH_DEPTH,
  Workbench: () => Workbench,
  absorbAll: () => absorbAll,
  autoMergeCourse: () => autoMergeCourse,
  byline: () => byline,
  changedPaths: () => changedPaths,
  checkSubmodules: () => checkSubmodules,
  converge: () => converge,
  deliveredFiles: () => deliveredFiles,
  explainFailure: () => explainFailure,
  explainObstacle: () => explainObstacle,
  filterListing: () => filterListing,
  findBaseline: () => findBaseline,
  findLastSync: () => findLastSync,
  findRepository: () => findRepository,
  fitted: () => fitted,
  glanceAt: () => glanceAt,
  growthOf: () => growthOf,
  holdsOn: () => holdsOn,
  hunksBetween: () => hunksBetween,
  isAsDelivered: () => isAsDelivered,
  isSameEncoding: () => isSameEncoding,
  isSameFolder: () => isSameFolder,
  list: () => list,
  listingOf: () => listingOf,
  name: () => name,
  ownerAndName: () => ownerAndName,
  placementsOf: () => placementsOf,
  planFor: () => planFor,
  readFiles: () => readFiles,
  rebaseHunks: () => rebaseHunks,
  reconcile: () => reconcile,
  recordedSync: () => recordedSync,
  sameEntry: () => sameEntry,
  senderOf: () => senderOf,
  survey: () => survey,
  textOf: () => textOf,
  warningsAboutFolder: () => warningsAboutFolder,
  withClone: () => withClone,
  withObservation: () => withObservation
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_project_targets = require("./shared-project-targets.js");
var import_shared_eject_fences_guard_the_rest = require("./shared-eject-fences-guard-the-rest.js");
var import_shared_git_commit = require("./shared-git-commit.js");
var import_shared_github_markdown = require("./shared-github-markdown.js");
var import_shared_github_api_error = require("./shared-github-api-error.js");
var import_shared_affected_compare_app = require("./shared-affected-compare-app.js");
var import_shared_affected_earlier_project = require("./shared-affected-earlier-project.js");
var import_shared_eject_check_paths = require("./shared-eject-check-paths.js");
var import_shared_eject_fences_appended_text = require("./shared-eject-fences-appended-text.js");
var import_shared_git_credentials = require("./shared-git-credentials.js");
var import_shared_support_network = require("./shared-support-network.js");
var import_shared_git_stream = require("./shared-git-stream.js");
var import_shared_support_cleanup = require("./shared-support-cleanup.js");
var import_shared_git_disk = require("./shared-git-disk.js");
var import_shared_git_object_store = require("./shared-git-object-store.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_project_preserve = require("./shared-project-preserve.js");
var import_shared_eject_choose_files = require("./shared-eject-choose-files.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_project_layout = require("./shared-project-layout.js");
var import_shared_zod_v4_classic_checks = require("./shared-zod-v4-classic-checks.js");
var import_shared_project_globs = require("./shared-project-globs.js");
var import_shared_support_paths = require("./shared-support-paths.js");
var import_shared_support_suggest = require("./shared-support-suggest.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_buffer = require("node:buffer");
var import_node_util = require("node:util");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_promises = require("node:timers/promises");
var import_node_util2 = require("node:util");
var import_node_fs = require("node:fs");
var import_node_path3 = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path4 = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_path5 = require("node:path");
var import_node_events = require("node:events");
var import_consumers = require("node:stream/consumers");
var import_node_crypto = require("node:crypto");
var import_node_zlib = require("node:zlib");
var import_node_crypto2 = require("node:crypto");
var import_node_crypto3 = require("node:crypto");
var import_promises2 = require("node:timers/promises");
var NO_FILES = /* @__PURE__ */ new Map();
var RAW_BYTE = 56320;
var ID_BYTES = 20;
function listingOf(files) {
  const listing = /* @__PURE__ */ new Map();
  for (const [path, { mode, blob }] of files) listing.set(path, { mode, id: blob.id, blob });
  return listing;
}
async function readListing(tree, read) {
  const listing = /* @__PURE__ */ new Map();
  const visit = async (id, prefix) => {
    const content = await read(id);
    if (!content) throw (0, import_shared_support_problem.failure)(`the git tree ${id} is missing`, { hint: "run `git fsck` in the target." });
    const folders = [];
    for (let at = 0; at < content.length; ) {
      const [space, end] = [content.indexOf(32, at), content.indexOf(0, at)];
      const mode = modeOf(Number.parseInt(content.toString("latin1", at, space), 8));
      const path = prefix + decodeName(content.subarray(space + 1, end));
      at = end + 1 + ID_BYTES;
      const child = content.toString("hex", end + 1, at);
      if (mode) listing.set(path, { mode, id: child });
      else folders.push(visit(child, `${path}/`));
    }
    await Promise.all(folders);
  };
  await visit(tree, "");
  return listing;
}
function splitNames(output) {
  return (0, import_shared_git_program_path.splitRecords)(output.toString("latin1")).map((record) => decodeName(Buffer.from(record, "latin1")));
}
function sameEntry(a, b) {
  return a?.id === b?.id && a?.mode === b?.mode;
}
function changedPaths(before, after) {
  const paths = [];
  for (const [path, entry] of after) if (!sameEntry(before.get(path), entry)) paths.push(path);
  for (const path of before.keys()) if (!after.has(path)) paths.push(path);
  return paths.sort();
}
function sameListing(a, b) {
  return a.size === b.size && changedPaths(a, b).length === 0;
}
function filterListing(listing, keeps) {
  return new Map([...listing].filter(([path]) => keeps(path)));
}
function treeId(listing, visit) {
  const root = /* @__PURE__ */ new Map();
  for (const [path, entry] of listing) {
    const names = toBytes(path).split("/");
    const name2 = names.pop();
    let folder = root;
    for (const parent of names) folder = (0, import_shared_support_collections.remember)(folder, `${parent}/`, () => /* @__PURE__ */ new Map());
    folder.set(name2, entry);
  }
  const write = (folder) => {
    const lines = [...folder.keys()].sort().map((name2) => {
      const child = folder.get(name2);
      const [label, id2] = "id" in child ? [`${child.mode} ${name2}`, child.id] : [`40000 ${name2.slice(0, -1)}`, write(child)];
      return `${label}\0${Buffer.from(id2, "hex").toString("latin1")}`;
    });
    const content = Buffer.from(lines.join(""), "latin1");
    const id = (0, import_shared_git_blob.objectId)("tree", content);
    visit?.(id, content);
    return id;
  };
  return write(root);
}
function toBytes(path) {
  return path.replace(
    /[^\0-\x7f]/gu,
    (character) => new RegExp("\\p{Cs}", "u").test(character) ? String.fromCharCode(character.charCodeAt(0) - RAW_BYTE) : Buffer.from(character).toString("latin1")
  );
}
function decodeName(bytes) {
  if ((0, import_node_buffer.isUtf8)(bytes)) return bytes.toString();
  return String.fromCharCode(...[...bytes].map((byte) => byte < 128 ? byte : RAW_BYTE + byte));
}
function modeOf(bits) {
  const type = bits & 61440;
  if (type === 16384) return void 0;
  if (type === 32768) return (0, import_shared_git_blob.modeOfPermissions)(bits);
  return type === 40960 ? import_shared_git_blob.MODE.link : import_shared_git_blob.MODE.submodule;
}
var Desired = class {
  /** `files` and `preserves` go by the app's own paths. */
  constructor(files, preserves, folder = "") {
    this.folder = folder;
    this.prefix = folder && `${folder}/`;
    this.files = listingOf(folder ? new Map([...files].map(([path, file]) => [this.prefix + path, file])) : files);
    this.isPreserved = (path) => {
      const own = this.pathInApp(path);
      return own === void 0 || preserves(own);
    };
  }
  folder;
  files;
  /** All that lies outside the app's folder counts as preserved. */
  isPreserved;
  prefix;
  id;
  get tree() {
    this.id ??= treeId(this.files);
    return this.id;
  }
  /** What the app calls a path of the target. Nothing for one outside its folder. */
  pathInApp(path) {
    return path.startsWith(this.prefix) ? path.slice(this.prefix.length) : void 0;
  }
  /** The ejected files, by default today's, and the preserved ones of `base` that they leave room for. */
  over(base, ejected = this.files) {
    const preserved = [...base].filter(([path]) => !ejected.has(path) && this.isPreserved(path));
    if (preserved.length === 0) return ejected;
    const folders = new Set([...ejected.keys()].flatMap(import_shared_support_paths.parentsOf));
    const fits = (path) => !folders.has(path) && !(0, import_shared_support_paths.parentsOf)(path).some((above) => ejected.has(above));
    return new Map([...ejected, ...preserved.filter(([path]) => fits(path))]);
  }
};
var MOST_COMMITS = 100;
var FileHistory = class {
  constructor(history, project, app) {
    this.history = history;
    this.project = project;
    this.app = app;
  }
  history;
  project;
  app;
  /** One for each commit after `since` that may have changed one of `paths`, oldest first. */
  async versionsAfter(since, paths) {
    const { snapshot, blueprint } = this.project;
    const head = snapshot.commit;
    if (since === head || paths.length === 0 || blueprint.ejectWith || !await this.history.between(since, head))
      return [];
    const commits = this.commitsTouching(paths, since).reverse().slice(0, MOST_COMMITS);
    const start = commits.length > 0 ? await this.filesAt(since, paths) : void 0;
    const versions = [];
    for (const [commit] of commits) {
      const files = await this.filesAt(commit, paths);
      const changed = paths.filter((path) => files && !(0, import_shared_git_blob.sameFile)(start?.get(path), files.get(path)));
      if (changed.length > 0) versions.push(new Map(changed.map((path) => [path, files?.get(path)])));
    }
    return versions;
  }
  /** Each with its parents after it, newest first. */
  commitsTouching(paths, since) {
    const { project } = this;
    const app = project.app(this.app);
    const choice = (0, import_shared_eject_choose_files.chooseFiles)(project, app);
    const range = [project.snapshot.commit, ...since ? [`^${since}`] : []];
    const limit = since ? [] : [`--max-count=${MOST_COMMITS}`];
    const gone = new Set(paths.filter((path) => !choice.has(path)));
    const pathInApp = (0, import_shared_eject_choose_files.pathMover)(project, app);
    const deleted = gone.size > 0 ? this.deletedIn([...limit, ...range]) : [];
    const sources = [
      ...paths.map((path) => choice.get(path)?.source ?? path),
      ...deleted.filter((source) => gone.has(pathInApp(source)))
    ];
    const rules = [...project.blueprint.sources(), ...app.layers.map(({ path }) => path)];
    const wanted = (0, import_shared_support_collections.unique)([...sources, ...rules]).filter((path) => (0, import_shared_support_paths.isSafePath)(path) && !/[\r\n]/.test(path));
    const input = `${[...range, "--", ...wanted].join("\n")}
`;
    const args = [
      "--literal-pathspecs",
      "rev-list",
      "--topo-order",
      "--no-commit-header",
      "--format=%H %P",
      ...limit,
      "--stdin"
    ];
    const lines = (0, import_shared_git_program_path.git)(this.history.repository.folder, args, { input }).toString().split("\n");
    return lines.filter(Boolean).map((line) => line.trim().split(" "));
  }
  deletedIn(range) {
    const names = ["--diff-filter=D", "--no-renames", "--name-only", "--relative", "-z", "--format="];
    return (0, import_shared_git_program_path.splitRecords)((0, import_shared_git_program_path.git)(this.history.repository.folder, ["log", "--no-show-signature", ...names, ...range, "--"]));
  }
  /** Nothing if the app could not be ejected at that commit, which must be an ancestor of the project's. By default it gives all. */
  async filesAt(commit, paths) {
    const isHead = commit === this.project.snapshot.commit;
    const project = isHead ? this.project : await (0, import_shared_affected_earlier_project.loadEarlierProject)(this.history.repository.snapshot(commit));
    if (project instanceof import_shared_support_problem.UserError || project.blueprint.ejectWith) return void 0;
    const errors = new import_shared_support_problem.ErrorCollector();
    return errors.attempt(() => {
      const app = project.app(this.app);
      const choice = (0, import_shared_eject_choose_files.chooseFiles)(project, app);
      const asked = new Set(paths ?? choice.keys());
      const wanted = new Map([...choice].filter(([path]) => asked.has(path)));
      const files = (0, import_shared_eject_check_paths.transformAll)(project, new import_shared_eject_fences_appended_text.Transformer(project, app, choice, () => void 0), wanted, errors);
      errors.throwIfAny();
      return files;
    });
  }
};
function depChanges(before, after, app, paths) {
  const compare = () => [...libChanges(before, after, app, paths), ...packageChanges(before, after, app)];
  return new import_shared_support_problem.ErrorCollector().attempt(compare) ?? [];
}
function libChanges(before, after, app, paths) {
  const edited = paths.filter((path) => !(0, import_shared_git_blob.sameFile)(before.snapshot.files.get(path), after.snapshot.files.get(path)));
  const touched = new Set(edited.map(after.layout.ownerOf));
  const [old, current] = [before.app(app).libDeps, after.app(app).libDeps];
  return (0, import_shared_support_collections.unique)([...old, ...current]).sort().flatMap((name2) => {
    const isTouched = touched.has(name2);
    const change = changeOf(old.includes(name2), current.includes(name2), isTouched);
    return change ? [{ kind: "lib", name: name2, change }] : [];
  });
}
function packageChanges(before, after, app) {
  const [oldDeps, deps] = [before.app(app).packageDeps, after.app(app).packageDeps];
  const isSameLock = after.packages.files.every(
    (path) => (0, import_shared_git_blob.sameFile)(before.snapshot.files.get(path), after.snapshot.files.get(path))
  );
  if (isSameLock && (0, import_node_util.isDeepStrictEqual)(before.packages.inputs(before.app(app)), after.packages.inputs(after.app(app))))
    return [];
  const [oldPins, pins] = [pinsOf(before, app), pinsOf(after, app)];
  return (0, import_shared_support_collections.unique)([...oldDeps, ...deps, ...oldPins.keys(), ...pins.keys()]).sort().flatMap((name2) => {
    const [from, to] = [oldPins.get(name2), pins.get(name2)];
    const change = changeOf(
      oldDeps.includes(name2) || from !== void 0,
      deps.includes(name2) || to !== void 0,
      from !== to
    );
    return change ? [{ kind: after.layout.words.packageLabel, name: name2, change, from, to }] : [];
  });
}
function pinsOf(project, name2) {
  const app = project.app(name2);
  return project.packages.pins(app, (path) => (0, import_shared_eject_check_paths.ejectApp)(project, app).files.get(path)?.blob.read().toString());
}
function changeOf(was, is, differs) {
  if (was !== is) return is ? "added" : "removed";
  return differs ? "changed" : void 0;
}
function vocabularyOf({ appNames, libNames, layout }, paths) {
  const names = [...appNames, ...libNames, ...layout.aliases.keys()];
  return { names, groups: groupsOf(layout, names), paths };
}
function shareOf(project, name2, known) {
  const errors = new import_shared_support_problem.ErrorCollector();
  const app = errors.attempt(() => project.app(name2));
  if (!app) return { names: [], paths: [] };
  const choice = known ?? errors.attempt(() => (0, import_shared_eject_choose_files.chooseFiles)(project, app));
  const sources = Array.from(choice?.values() ?? [], ({ source }) => source);
  const owners = new Set(sources.flatMap((source) => project.layout.ownerOf(source) ?? []));
  const libs = [name2, ...app.libDeps, ...[...owners].filter((lib) => !project.manifests.has(lib))];
  const aliases = [...project.layout.aliases].flatMap(([alias, lib]) => libs.includes(lib) ? alias : []);
  const names = [...libs, ...aliases];
  return {
    names,
    groups: groupsOf(project.layout, names),
    paths: [...sources, ...app.layers.map(({ path }) => path), ...project.blueprint.sources()]
  };
}
function joinVocabularies(parts) {
  const distinct = (key) => (0, import_shared_support_collections.unique)(parts.flatMap((part) => part[key] ?? []));
  return { names: distinct("names"), groups: distinct("groups"), paths: distinct("paths") };
}
function groupsOf(layout, names) {
  const scopes = names.flatMap((name2) => /^@([^/]+)\//.exec(name2)?.[1] ?? []);
  const folders = names.flatMap((name2) => layout.foldersOf(name2)).flatMap((folder) => folder.split("/").slice(1));
  return (0, import_shared_support_collections.unique)([...scopes, ...folders]);
}
var MOST_COMMITS2 = 100;
var KEPT_PROJECTS = 4;
var UNEXPLAINED = { reasons: [], deps: [], commits: [], hasMoreCommits: false };
var Past = class {
  constructor(history, project, source, apps) {
    this.history = history;
    this.project = project;
    this.source = source;
    this.apps = apps;
  }
  history;
  project;
  source;
  apps;
  projects = /* @__PURE__ */ new Map();
  spans = /* @__PURE__ */ new Map();
  examined = /* @__PURE__ */ new Map();
  /** `paths` are those that change in the target. */
  async explain(app, since, paths, changelog) {
    if (since === void 0 || !await this.history.isAncestor(since, this.source)) return UNEXPLAINED;
    const earlier = await this.projectAt(since);
    const { examined, isAll } = await this.examine(changelog ? since : void 0);
    return {
      reasons: earlier && since !== this.source ? (0, import_shared_affected_compare_app.compareApp)(earlier, this.project, app) : [],
      deps: earlier?.manifests.has(app) ? depChanges(earlier, this.project, app, paths) : [],
      commits: examined.flatMap(({ commit, changes }) => changes.get(app) ? commit : []),
      hasMoreCommits: !isAll || examined.some(({ changes }) => changes.get(app) === void 0)
    };
  }
  /** What `explain` may come to speak of beyond today's project, and what of that the app had at `since`. */
  async vocabulary(app, since, changelog) {
    const earlier = await this.ancestorAt(since);
    const { examined } = await this.examine(changelog ? since : void 0);
    const atStart = earlier ? [vocabularyOf(earlier, earlier.snapshot.paths)] : [];
    return {
      all: joinVocabularies([...atStart, ...examined.map(({ vocabulary }) => vocabulary)]),
      own: joinVocabularies(earlier ? [shareOf(earlier, app)] : [])
    };
  }
  /** Whether the project had the app `from` at the commit `since`, and not yet the app `to`. */
  async wasRenamed(from, to, since) {
    const earlier = await this.ancestorAt(since);
    return earlier?.manifests.has(from) === true && !earlier.manifests.has(to);
  }
  /** Nothing if that would run other commands than today's. */
  async eject(app, commit) {
    const earlier = await this.ancestorAt(commit);
    const commandsOf = ({ blueprint }) => JSON.stringify(blueprint.afterEject.map(({ script }) => script));
    if (!earlier || earlier.blueprint.ejectWith || commandsOf(earlier) !== commandsOf(this.project)) return void 0;
    const keep = ({ mode, blob }) => ({
      mode,
      blob: blob instanceof import_shared_git_disk.DiskBlob ? new import_shared_git_blob.MemoryBlob(blob.read()) : blob
    });
    try {
      const resolved = earlier.app(app);
      return await (0, import_shared_eject_fences_guard_the_rest.withFinishedTree)(earlier, resolved, async ({ files }) => {
        const kept = new Map([...files].map(([path, file]) => [path, keep(file)]));
        return new Desired(kept, (0, import_shared_project_preserve.preservedBy)(earlier.blueprint.preserve(resolved)), earlier.target(resolved).path);
      });
    } catch (error) {
      if (error instanceof import_shared_support_problem.UserError) return void 0;
      throw error;
    }
  }
  /** Newest first. Nothing unless `since` is an ancestor of our commit. */
  commitsAfter(since) {
    return (0, import_shared_support_collections.remember)(this.spans, since, () => this.history.between(since, this.source));
  }
  async ancestorAt(commit) {
    const isAncestor = commit !== void 0 && await this.history.isAncestor(commit, this.source);
    return isAncestor ? this.projectAt(commit) : void 0;
  }
  /** The newest commits after `since`, less merges. */
  async examine(since) {
    const all = since === void 0 ? [] : await this.commitsAfter(since);
    const plain = all?.filter(({ parents }) => parents.length === 1) ?? [];
    const examined = [];
    for (const commit of plain.slice(0, MOST_COMMITS2)) examined.push(await this.examineOne(commit));
    return { examined, isAll: plain.length <= MOST_COMMITS2 };
  }
  /** For all apps at once, so that each commit is loaded once. */
  examineOne(commit, parent = commit.parents[0] ?? "") {
    return (0, import_shared_support_collections.remember)(this.examined, `${commit.id} ${parent}`, async () => {
      const after = await this.projectAt(commit.id);
      const before = await this.projectAt(parent);
      const named = joinVocabularies([before, after].flatMap((project) => project ? vocabularyOf(project, []) : []));
      if (!after || !before) return { commit, changes: /* @__PURE__ */ new Map(), vocabulary: named };
      const changes = new Map(
        this.apps.map((app) => [app, after.manifests.has(app) && (0, import_shared_affected_compare_app.isKnownToDiffer)(before, after, app)])
      );
      return { commit, changes, vocabulary: { ...named, paths: [...after.snapshot.changedSince(before.snapshot)] } };
    });
  }
  /** The caller must know that `commit` is an ancestor of ours. */
  async projectAt(commit) {
    if (commit === this.source) return this.project;
    const loading = (0, import_shared_support_collections.remember)(this.projects, commit, async () => {
      if (!await this.history.find(commit)) return void 0;
      const loaded = await (0, import_shared_affected_earlier_project.loadEarlierProject)(this.history.repository.snapshot(commit));
      return loaded instanceof import_shared_support_problem.UserError ? void 0 : loaded;
    });
    for (const oldest of [...this.projects.keys()].slice(0, -KEPT_PROJECTS)) this.projects.delete(oldest);
    return loading;
  }
};
var WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+|[^\P{L}a-zA-Z]+/gu;
var PATH = /[\p{L}\p{N}_@+./-]+/gu;
function discretionFor({ all, own, seen }) {
  const visible = new Set(withFolders(seen));
  const allowed = new Set([...visible, ...withFolders(own.paths)].flatMap((path) => [path, import_node_path.posix.basename(path)]));
  const hidden = all.paths.filter((path) => !allowed.has(path));
  const files = new Set(hidden.flatMap((path) => [path, ...import_node_path.posix.extname(path) ? [import_node_path.posix.basename(path)] : []]));
  const folders = new Set(hidden.flatMap(import_shared_support_paths.parentsOf));
  const unusual = hidden.filter((path) => path.replace(PATH, "") !== "");
  const ownNames = new Set(own.names.flatMap(keysOf));
  const ownGroups = new Set(own.groups?.flatMap(keysOf));
  const otherGroups = (all.groups ?? []).flatMap(keysOf).filter((key) => !ownGroups.has(key));
  const otherNames = new Set([...all.names.flatMap(keysOf), ...otherGroups].filter((key) => !ownNames.has(key)));
  const isHiddenPath = (path) => {
    const ownFolders = path.includes("/") ? [...(0, import_shared_support_paths.parentsOf)(path), path] : [];
    const found = [
      ...[path, import_node_path.posix.basename(path)].filter((name2) => files.has(name2)),
      ...ownFolders.filter((name2) => folders.has(name2))
    ];
    return found.some((name2) => !allowed.has(name2));
  };
  return {
    allows(text3) {
      if ((text3.match(PATH) ?? []).map(trim).some(isHiddenPath)) return false;
      if (unusual.some((path) => text3.includes(path))) return false;
      const rest = text3.replace(PATH, (path) => /[./]/.test(trim(path)) && visible.has(trim(path)) ? " " : path);
      return !holdsName(wordsOf(rest), otherNames, ownNames);
    }
  };
}
function holdsName(words, others, own) {
  const longest = [...others, ...own].reduce((most, { length }) => Math.max(most, length), 0);
  const spansOf = (names) => words.flatMap((_, start) => {
    const spans = [];
    for (let end = start, joined = ""; end < words.length && joined.length < longest; end++) {
      joined += words[end];
      if (names.has(joined) || names.has(joined.replace(/s$/, ""))) spans.push([start, end]);
    }
    return spans;
  });
  const excuses = spansOf(own);
  return spansOf(others).some(
    ([start, end]) => !excuses.some(([from, to]) => from <= start && end <= to && to - from > end - start)
  );
}
function keysOf(name2) {
  return [name2, import_node_path.posix.basename(name2)].map((spelling) => wordsOf(spelling).join(""));
}
function wordsOf(text3) {
  return (text3.match(WORD) ?? []).map((word) => word.toLowerCase());
}
function withFolders(paths) {
  return paths.flatMap((path) => [...(0, import_shared_support_paths.parentsOf)(path), path]);
}
function trim(path) {
  return path.replace(/^\.?\/|[./]+$/g, "");
}
function mainLine(commits, since) {
  const byId = new Map(commits.map((commit) => [commit.id, commit]));
  const oldestFirst = commits.toReversed();
  const wayBack = /* @__PURE__ */ new Map();
  for (const { id, parents } of oldestFirst) {
    const after = parents.find((parent) => parent === since || wayBack.has(parent));
    if (after !== void 0) wayBack.set(id, after);
  }
  const line = [];
  for (let commit = commits[0]; commit; commit = byId.get(wayBack.get(commit.id) ?? "")) line.push(commit);
  const seen = /* @__PURE__ */ new Set();
  return line.toReversed().map((commit) => {
    const reached = /* @__PURE__ */ new Set([commit.id]);
    for (const id of reached) {
      seen.add(id);
      for (const parent of byId.get(id)?.parents ?? []) if (!seen.has(parent)) reached.add(parent);
    }
    const merged = commit.parents.length > 1 ? oldestFirst.filter((other) => other !== commit && reached.has(other.id)) : [];
    return { commit, after: wayBack.get(commit.id) ?? since, merged };
  });
}
var AUTHORSHIP = /^([^<>\p{Cc}]+ <[^<>\p{Cc}]*>) [1-9]\d{0,11} [+-]\d{4}$/u;
async function stagesAfter(sources, route, delivered, discretionSince) {
  const span = await newestSpan(sources, delivered);
  if (!span) return [];
  const { since, commits } = span;
  const finder = new StageFinder(sources, route, since, await discretionSince(since));
  const withinLimit = new Set(commits.slice(0, MOST_COMMITS2));
  const stages = [];
  let isFolded = false;
  for (const { commit, after, merged } of mainLine(commits, since)) {
    const stage = withinLimit.has(commit) ? await finder.stageOf(commit, after) : "folded";
    if (stage === "folded") isFolded = true;
    if (typeof stage === "string") continue;
    for (const side of merged.filter((other) => withinLimit.has(other)))
      stages.push(...await finder.sideStageOf(side));
    stages.push({ ...stage, isFolded });
    isFolded = false;
  }
  const [first, ...later] = stages;
  if (!first) return [];
  const start = await finder.filesAt(since);
  return start ? [{ source: since, files: start }, ...stages] : [{ ...first, isFolded: true }, ...later];
}
async function newestSpan({ past }, delivered) {
  for (const since of delivered) {
    const commits = await past.commitsAfter(since);
    if (commits && !commits.some(({ id }) => delivered.includes(id))) return { since, commits };
  }
  return void 0;
}
var StageFinder = class {
  constructor(sources, route, since, discretion) {
    this.sources = sources;
    this.route = route;
    this.since = since;
    this.discretion = discretion;
  }
  sources;
  route;
  since;
  discretion;
  ejections = /* @__PURE__ */ new Map();
  granted;
  /** What `commit` made of the app since its parent `after`. */
  async stageOf(commit, after) {
    const { changes } = await this.sources.past.examineOne(commit, after);
    const isChanged = changes.get(this.route.app);
    if (isChanged === false) return "unchanged";
    const isKnown = isChanged ?? await this.touchesOwnFolder(commit.id, after);
    const files = isKnown && !await this.holdsWithheldFiles(commit.id) && await this.filesAt(commit.id);
    if (!files) return "folded";
    const allowed = (text3) => text3 !== void 0 && this.discretion.allows(text3);
    const { subject, authorship } = commit;
    const credit = {
      subject: allowed(subject) ? subject : void 0,
      authorship: allowed(AUTHORSHIP.exec(authorship)?.[1]) ? authorship : void 0
    };
    return { source: commit.id, files, credit };
  }
  /** What gets no stage here arrives with the merge. */
  async sideStageOf(commit) {
    const [parent, ...others] = commit.parents;
    if (parent === void 0 || others.length > 0) return [];
    const stage = await this.stageOf(commit, parent);
    if (typeof stage === "string") return [];
    const before = await this.filesAt(parent);
    return before ? [{ ...stage, before }] : [];
  }
  /** Nothing where the app cannot be ejected, or went to another folder. */
  filesAt(commit) {
    return (0, import_shared_support_collections.remember)(this.ejections, commit, async () => {
      const earlier = await this.sources.past.eject(this.route.app, commit);
      return earlier?.folder === this.route.target.path ? earlier.files : void 0;
    });
  }
  /** For a commit whose parent cannot be ejected, such as the one that mends a manifest. */
  async touchesOwnFolder(commit, parent) {
    const { past, history } = this.sources;
    const project = await past.projectAt(commit);
    const folders = project?.manifests.get(this.route.app)?.map(({ path }) => `${import_node_path2.posix.dirname(path)}/`) ?? [];
    const changed = project?.snapshot.changedSince(history.repository.snapshot(parent)) ?? [];
    return [...changed].some((path) => folders.some((folder) => path.startsWith(folder)));
  }
  /** A lib or a file that the app was given between two syncs, and is kept from it again, may have been a mistake. */
  async holdsWithheldFiles(commit) {
    const { past, project } = this.sources;
    const { app } = this.route;
    this.granted ??= past.projectAt(this.since).then((first) => {
      const { names: names2, paths: paths2 } = joinVocabularies([project, ...first ? [first] : []].map((at) => shareOf(at, app)));
      return /* @__PURE__ */ new Set([...names2, ...paths2]);
    });
    const granted = await this.granted;
    const then = await past.projectAt(commit);
    if (!then) return true;
    const { names, paths } = shareOf(then, app);
    return [...names, ...paths.filter((path) => project.snapshot.files.has(path))].some((part) => !granted.has(part));
  }
};
function senderOf(sources, route, { files, ejected }, reasons) {
  const [{ project, history, past }, { app, target }] = [sources, route];
  const discretion = async (since, paths) => {
    const earlier = await past.vocabulary(app, since, target.changelog || target.commits === "each");
    return discretionFor({
      all: joinVocabularies([vocabularyOf(project, project.snapshot.paths), earlier.all]),
      own: joinVocabularies([shareOf(project, app, ejected?.choice), earlier.own]),
      seen: [...files.keys(), ...paths]
    });
  };
  let checking;
  return {
    history,
    hasApp: (name2) => project.manifests.has(name2),
    wasRenamed: (name2, since) => past.wasRenamed(name2, app, since),
    isHeldBy: (listing) => {
      const isOnlyThere = (path) => listing.has(history.repository.prefix + path) && !files.has(path);
      const manifests = project.manifests.get(app) ?? [];
      return manifests.some(({ path }) => isOnlyThere(path)) && project.blueprint.sources().some(isOnlyThere);
    },
    check: () => {
      checking ??= check(ejected);
      return checking;
    },
    ejectEarlier: (commit, name2 = app) => past.eject(name2, commit),
    versionsAfter: (since, paths) => new FileHistory(history, project, app).versionsAfter(since, paths),
    explain: async (since, paths) => {
      const explanation = await past.explain(app, since, paths, target.changelog);
      return explanation.reasons.length > 0 ? explanation : { ...explanation, reasons };
    },
    discretion,
    stagesAfter: (delivered) => stagesAfter(sources, route, delivered, (since) => discretion(since, []))
  };
}
async function check(ejected) {
  const findings = ejected ? await (await __load("./lazy-check-check-project.js")).checkEjection(ejected) : [];
  const of = (wanted) => findings.flatMap(({ severity, problem }) => severity === wanted ? problem : []);
  return { errors: of("error"), warnings: of("warning") };
}
var KINDS = {
  [import_shared_git_blob.MODE.file]: "a file",
  [import_shared_git_blob.MODE.executable]: "a file",
  [import_shared_git_blob.MODE.link]: "a link",
  [import_shared_git_blob.MODE.submodule]: "a submodule"
};
function checkRoom({ folder }, base) {
  if (folder === "") return;
  for (const step of [...(0, import_shared_support_paths.parentsOf)(folder), folder]) {
    const entry = base.get(step);
    if (entry) {
      throw (0, import_shared_support_problem.failure)(`"${step}" is ${KINDS[entry.mode]} in the target, where target.path needs a folder`, {
        hint: "move it away there, or change target.path."
      });
    }
    const names = namesBeside(step, base);
    const twin = names.has(step) ? void 0 : [...names].find((name2) => (0, import_shared_support_paths.caseless)(name2) === (0, import_shared_support_paths.caseless)(step));
    if (twin === void 0) continue;
    throw (0, import_shared_support_problem.failure)(`the target has "${twin}", which macOS and Windows take for the "${step}" of target.path`, {
      hint: "spell target.path as the target does, or choose another folder."
    });
  }
}
function warningsAboutFolder({ folder, files }) {
  if (folder === "") return [];
  const workflows = `${folder}/.github/workflows/`;
  if (![...files.keys()].some((path) => path.startsWith(workflows))) return [];
  return [
    {
      message: `the workflows in ${workflows} never run, since GitHub looks only at the root of a repository`,
      hint: "leave them out of the app, and keep the target's workflows in its own .github folder."
    }
  ];
}
function filesInFolder(desired, files) {
  const inside = /* @__PURE__ */ new Map();
  for (const [path, entry] of files) {
    const own = desired.pathInApp(path);
    if (own !== void 0) inside.set(own, entry);
  }
  return inside;
}
function namesBeside(path, files) {
  const parent = path.slice(0, path.lastIndexOf("/") + 1);
  const names = /* @__PURE__ */ new Set();
  for (const file of files.keys()) {
    if (file.startsWith(parent)) names.add(parent + file.slice(parent.length).split("/", 1).join(""));
  }
  return names;
}
function readLocalRefs(gitFolder) {
  const read = (path) => (0, import_node_fs2.readFileSync)((0, import_node_path4.join)(gitFolder, path), "utf8");
  try {
    const loose = (0, import_node_fs2.readdirSync)((0, import_node_path4.join)(gitFolder, "refs/heads"), { recursive: true, encoding: "utf8" }).filter((name2) => !name2.endsWith(".lock") && (0, import_node_fs2.statSync)((0, import_node_path4.join)(gitFolder, "refs/heads", name2)).isFile()).map((name2) => [name2.replaceAll(import_node_path4.sep, "/"), read((0, import_node_path4.join)("refs/heads", name2)).trim()]);
    const lines = (0, import_node_fs2.existsSync)((0, import_node_path4.join)(gitFolder, "packed-refs")) ? read("packed-refs") : "";
    const packed = [...lines.matchAll(/^(\w+) refs\/heads\/(.+)$/gm)].map(
      ([, id = "", name2 = ""]) => [name2, id]
    );
    const branches = new Map([...packed, ...loose]);
    const head = /^ref: refs\/heads\/(.+)$/m.exec(read("HEAD"))?.[1];
    if (head === void 0 || ![...branches.values()].every((id) => /^[0-9a-f]{40}$/.test(id))) return void 0;
    return { branches, head: branches.has(head) ? head : void 0 };
  } catch {
    return void 0;
  }
}
var RemoteError = class extends Error {
  constructor(operation, output) {
    super(output);
    this.operation = operation;
    this.output = output;
  }
  operation;
  output;
};
var NAME = "uniform-eject-target";
var WITHOUT_BLOBS = [
  // Given for the one command, so that git does not write them down and fetch blobs on its own later.
  [`remote.${NAME}.promisor`, "true"],
  [`remote.${NAME}.partialCloneFilter`, "blob:none"],
  ["fetch.fsckObjects", "false"]
];
var LOCAL_UPLOAD_PACK = "git -c uploadpack.allowFilter=true -c uploadpack.allowAnySHA1InWant=true upload-pack";
var PUSH = ["push", "--porcelain", "--progress", "--no-thin", "--no-signed", "--no-follow-tags"];
var PUSH_SETTINGS = [
  ["push.pushOption", ""],
  ["push.negotiate", "false"],
  ["push.recurseSubmodules", "no"],
  // The sparse walk would take a moved file, whose blob we lack, for one that has to be sent.
  ["pack.useSparse", "false"]
];
var NO_NEW_DELTAS = ["pack.window", "0"];
var FEW_COMMITS = 3;
var LFS_SETTINGS = [
  ["lfs.allowIncompletePush", "false"],
  ["lfs.locksVerify", "false"],
  ["lfs.forceProgress", "true"],
  ["safe.bareRepository", "all"]
];
function objectsInPlace(url) {
  const gitFolder = (0, import_node_path3.isAbsolute)(url) && [(0, import_node_path3.join)(url, ".git"), url].find((folder) => (0, import_node_fs.existsSync)((0, import_node_path3.join)(folder, "objects")));
  return gitFolder && !(0, import_node_fs.existsSync)((0, import_node_path3.join)(gitFolder, "shallow")) ? (0, import_node_path3.join)(gitFolder, "objects") : void 0;
}
var Remote = class {
  constructor(scratch, url, credentials) {
    this.scratch = scratch;
    this.url = url;
    this.credentials = credentials;
  }
  scratch;
  url;
  credentials;
  /** Asking for HEAD makes the server list all its refs, which may be many. The old protocol does that in one request. */
  async listRefs(withHead) {
    const local = this.scratch.targetObjects && readLocalRefs((0, import_node_path3.dirname)(this.scratch.targetObjects));
    if (local) return local;
    const { stdout } = await (withHead ? this.run("read", ["ls-remote", "--symref", NAME], [["protocol.version", "0"]]) : this.run("read", ["ls-remote", "--heads", NAME]));
    const branches = /* @__PURE__ */ new Map();
    for (const [, id = "", name2 = ""] of stdout.matchAll(/^(\w+)\trefs\/heads\/(.+)$/gm)) branches.set(name2, id);
    return { branches, head: /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(stdout)?.[1] };
  }
  /** The branch that an empty repository expects first. Only a clone is told. */
  async unbornBranch() {
    const probe = (0, import_node_path3.join)(this.scratch.folder, "probe");
    const alias = [
      [`url.${this.url}.insteadOf`, `${NAME}:`],
      ["init.defaultBranch", "main"]
    ];
    await this.run("read", ["clone", "--bare", `${NAME}:`, probe], alias);
    const head = await this.scratch.git(["--git-dir", probe, "symbolic-ref", "HEAD"]);
    return head.toString().replace("refs/heads/", "").trim();
  }
  /** Fetches commits and their trees, `depth` commits deep, and none of their files. */
  async fetch(commits, depth) {
    if (this.scratch.targetObjects) return;
    const refspecs = commits.map((id) => `${id}:refs/fetched/${id}`);
    const args = [...import_shared_git_credentials.FETCH, "--filter=blob:none", `--depth=${depth}`, "--stdin", NAME];
    await this.run("read", args, WITHOUT_BLOBS, refspecs);
  }
  async fetchBlobs(ids) {
    if (ids.length === 0) return;
    await this.run("read", [...import_shared_git_credentials.FETCH, "--filter=blob:none", "--stdin", NAME], [...WITHOUT_BLOBS, import_shared_git_credentials.NO_NEGOTIATION], ids);
  }
  /** Sends the Git LFS objects that the remote lacks, from the store at `storage`. */
  async pushLfsObjects(oids, storage) {
    await this.scratch.git(["config", "lfs.storage", storage]);
    for (const batch of batchesOf(oids))
      await this.run("push", ["lfs", "push", "--object-id", NAME, ...batch], LFS_SETTINGS);
  }
  /** Creates the ref or moves it forward. Anything else is refused. `commits` is how many are new to the remote. */
  async push(ref, tip, commits) {
    await this.scratch.write();
    const settings = commits > FEW_COMMITS ? PUSH_SETTINGS : [...PUSH_SETTINGS, NO_NEW_DELTAS];
    await this.run("push", [...PUSH, NAME, `${tip}:${ref}`], settings);
  }
  /** The full names of the refs that start with `prefix`, which ends in a slash. */
  async refsBelow(prefix) {
    const { stdout } = await this.run("read", ["ls-remote", NAME, `${prefix}*`]);
    return (stdout.match(/(?<=\t).+/g) ?? []).filter((ref) => ref.startsWith(prefix));
  }
  /** For refs that hold nobody's work. */
  async deleteRefs(refs) {
    await this.run("push", [...PUSH, NAME, ...refs.map((ref) => `:${ref}`)], PUSH_SETTINGS);
  }
  /** Goes as far as a push does before it sends anything, which is where a server checks the right to push. */
  async tryPush() {
    await this.run("push", [...PUSH, "--dry-run", NAME, ":refs/uniform-eject/none"], PUSH_SETTINGS);
  }
  /** Deletes the branch, unless it has moved on from `tip`. */
  async delete(branch, tip) {
    const ref = `refs/heads/${branch}`;
    await this.run("push", [...PUSH, `--force-with-lease=${ref}:${tip}`, NAME, `:${ref}`], PUSH_SETTINGS);
  }
  async run(operation, args, settings = [], lines = []) {
    const { scratch, url, credentials } = this;
    const remote = [[`remote.${NAME}.url`, url]];
    if ((0, import_node_path3.isAbsolute)(url) || url.startsWith("file://")) remote.push([`remote.${NAME}.uploadPack`, LOCAL_UPLOAD_PACK]);
    const environment = args[0] === "lfs" ? {} : { GIT_DIR: scratch.folder, ...operation === "push" && scratch.borrowing };
    const connection = { folder: scratch.folder, url, credentials, environment, settings: [...remote, ...settings] };
    const reply = await (0, import_shared_git_credentials.talkToRemote)(connection, args, lines.map((line) => `${line}
`).join(""));
    if (reply.succeeded) return reply;
    throw new RemoteError(operation, reply.stderr.replaceAll(`'${NAME}'`, "the target"));
  }
};
function batchesOf(ids) {
  const size = 480;
  return Array.from(
    { length: Math.ceil(ids.length / size) },
    (_, index) => ids.slice(index * size, (index + 1) * size)
  );
}
var ObjectReader = class {
  constructor(child) {
    this.child = child;
    child.stdout.on("data", (chunk) => this.receive(chunk));
    child.stdin.on("error", () => {
    });
    const stop = (detail) => {
      this.ended = (0, import_shared_support_problem.failure)("git cat-file failed", { detail });
      for (const question of this.waiting.splice(0)) question.reject(this.ended);
    };
    this.ending = Promise.all([(0, import_consumers.text)(child.stderr), (0, import_node_events.once)(child, "close")]).then(
      ([stderr]) => stop(stderr),
      (error) => stop(error.message)
    );
  }
  child;
  waiting = [];
  unread = Buffer.alloc(0);
  unsent = "";
  ended;
  ending;
  read(id) {
    return this.ask("contents", id);
  }
  async has(id) {
    return await this.size(id) !== void 0;
  }
  async size(id) {
    const answer = await this.ask("info", id);
    return answer && Number(answer.toString());
  }
  close() {
    this.child.stdin.end();
    return this.ending;
  }
  ask(command, id) {
    if (this.ended) return Promise.reject(this.ended);
    if (this.unsent === "") process.nextTick(() => this.send());
    this.unsent += `${command} ${id}
`;
    return new Promise((resolve, reject) => this.waiting.push({ hasContent: command === "contents", resolve, reject }));
  }
  send() {
    this.child.stdin.write(`${this.unsent}flush
`);
    this.unsent = "";
  }
  /** An answer is `<id> missing`, or `<id> <type> <size>` and then any content, each ended by a newline. */
  receive(chunk) {
    let rest = Buffer.concat([this.unread, chunk]);
    for (let question = this.waiting[0]; question; question = this.waiting[0]) {
      const start = rest.indexOf(10) + 1;
      const size = rest.toString("latin1", 0, start).split(" ")[2];
      const end = size && question.hasContent ? start + Number(size) + 1 : start;
      if (start === 0 || end > rest.length) break;
      this.waiting.shift();
      const answer = question.hasContent ? rest.subarray(start, end - 1) : Buffer.from(size ?? "");
      question.resolve(size ? answer : void 0);
      rest = rest.subarray(end);
    }
    this.unread = rest;
  }
};
var TYPE_CODES = { commit: 1, tree: 2, blob: 3 };
var PACK_VERSION = 2;
function* packOf(objects) {
  const checksum = (0, import_node_crypto.createHash)("sha1");
  const header = Buffer.from("PACK\0\0\0\0\0\0\0\0");
  header.writeUInt32BE(PACK_VERSION, 4);
  header.writeUInt32BE(objects.length, 8);
  let parts = [header];
  let bytes = 0;
  const drain = () => {
    const piece = Buffer.concat(parts);
    [parts, bytes] = [[], 0];
    checksum.update(piece);
    return piece;
  };
  for (const { type, read } of objects) {
    const content = read();
    const packed = deflate(content);
    parts.push(objectHeader(TYPE_CODES[type], content.length), packed);
    bytes += packed.length;
    if (bytes > import_shared_support_limits.MEGABYTE) yield drain();
  }
  yield Buffer.concat([drain(), checksum.digest()]);
}
function deflate(content) {
  const windowBits = Math.min(Math.max(Math.ceil(Math.log2(content.length + 262)), 9), 15);
  const chunkSize = Math.min(content.length + 64, import_shared_support_limits.MEGABYTE);
  return (0, import_node_zlib.deflateSync)(content, { chunkSize, windowBits, memLevel: windowBits - 7 });
}
function objectHeader(typeCode, size) {
  const bytes = [];
  let byte = typeCode << 4 | size % 16;
  for (let rest = Math.floor(size / 16); rest > 0; rest = Math.floor(rest / 128)) {
    bytes.push(byte | 128);
    byte = rest % 128;
  }
  return Buffer.from([...bytes, byte]);
}
var CONFIG = `[core]
repositoryFormatVersion = 1
bare = true
fsync = none
attributesFile = ${import_shared_git_program_path.NULL_FILE}
[merge]
directoryRenames = false
`;
var ScratchRepository = class {
  constructor(folder, source, targetObjects) {
    this.folder = folder;
    this.source = source;
    this.targetObjects = targetObjects;
    for (const name2 of ["objects", "refs"]) (0, import_node_fs3.mkdirSync)((0, import_node_path5.join)(folder, name2), { recursive: true });
    (0, import_node_fs3.writeFileSync)((0, import_node_path5.join)(folder, "HEAD"), "ref: refs/heads/none\n");
    (0, import_node_fs3.writeFileSync)((0, import_node_path5.join)(folder, "config"), CONFIG);
    const lenders = [(0, import_node_path5.join)(source.commonFolder, "objects"), ...targetObjects ? [targetObjects] : []];
    this.borrowing = { GIT_ALTERNATE_OBJECT_DIRECTORIES: lenders.map(import_shared_git_program_path.quote).join(import_node_path5.delimiter) };
    const inherited = Object.entries((0, import_shared_git_program_path.gitEnvironment)()).filter(([name2]) => !/^GIT_(?!EXEC_PATH$)/.test(name2));
    const isolation = { GIT_CONFIG_GLOBAL: import_shared_git_program_path.NULL_FILE, GIT_CONFIG_NOSYSTEM: "1", GIT_ATTR_NOSYSTEM: "1" };
    this.environment = { ...Object.fromEntries(inherited), ...isolation, ...this.borrowing, GIT_DIR: folder };
  }
  folder;
  source;
  targetObjects;
  /** Lends the Base Project's objects. A fetch must not see them: it would take them for what we have of the target. */
  borrowing;
  environment;
  listings = /* @__PURE__ */ new Map();
  added = /* @__PURE__ */ new Set();
  unwritten = [];
  borrowed = [];
  reader;
  /** Sees the Base Project's objects too, and all that is fetched or written later. */
  get objects() {
    this.reader ??= new ObjectReader(
      (0, import_shared_git_stream.startGit)(this.folder, ["cat-file", "--batch-command", "--buffer"], this.environment)
    );
    return this.reader;
  }
  async close() {
    await this.reader?.close();
  }
  async git(args, { input = [], tolerates = 0 } = {}) {
    const { code: code2, stdout, stderr } = await (0, import_shared_git_stream.streamGit)(this.folder, args, { input, environment: this.environment });
    if (code2 !== void 0 && code2 <= tolerates) return stdout;
    throw (0, import_shared_support_problem.failure)(`git ${args[0]} failed`, { detail: stderr });
  }
  /** The files of a tree. */
  listing(tree) {
    return (0, import_shared_support_collections.remember)(this.listings, tree, () => readListing(tree, (id) => this.objects.read(id)));
  }
  /** For each commit, the paths in which it differs from the commit paired with it. One process for all. */
  async differences(pairs) {
    const input = [[...pairs].map(([commit, other]) => `${commit} ${other}
`).join("")];
    const records = splitNames(await this.git(["diff-tree", "--stdin", "--always", "-r", "-z"], { input }));
    const differences = /* @__PURE__ */ new Map();
    let paths = [];
    for (let at = 0; at < records.length; at++) {
      const record = records[at];
      if (record.startsWith(":")) paths.push(records[++at]);
      else paths = (0, import_shared_support_collections.remember)(differences, record, () => []);
    }
    return differences;
  }
  /** Queues a tree for `write`, with the contents that we supply where it differs from `known`. */
  addTree(listing, known = NO_FILES) {
    for (const [path, entry] of listing) if (!sameEntry(entry, known.get(path))) this.addBlob(entry);
    const id = treeId(listing, (subtree, content) => this.add(subtree, { type: "tree", read: () => content }));
    this.listings.set(id, Promise.resolve(listing));
    return id;
  }
  /** Queues a commit for `write`. */
  addCommit(content) {
    const id = (0, import_shared_git_blob.objectId)("commit", content);
    this.add(id, { type: "commit", read: () => content });
    return id;
  }
  /** Writes all that is queued as one pack. */
  async write() {
    this.source.objects.fetchMissing(this.borrowed);
    const objects = this.unwritten;
    [this.unwritten, this.borrowed] = [[], []];
    if (objects.length > 0) await this.git(["index-pack", "--stdin"], { input: packOf(objects) });
  }
  addBlob({ mode, id, blob }) {
    if (!blob || mode === import_shared_git_blob.MODE.submodule) return;
    if (blob instanceof import_shared_git_object_store.StoredBlob) this.borrowed.push(id);
    else this.add(id, { type: "blob", read: () => blob.read() });
  }
  add(id, object2) {
    if (!this.added.has(id)) this.unwritten.push(object2);
    this.added.add(id);
  }
};
var CommitGraph = class {
  commits = /* @__PURE__ */ new Map();
  ancestries = /* @__PURE__ */ new Map();
  generations = /* @__PURE__ */ new Map();
  add(commit) {
    this.commits.set(commit.id, commit);
    this.ancestries.clear();
    this.generations.clear();
  }
  has(id) {
    return this.commits.has(id);
  }
  get(id) {
    const commit = this.commits.get(id);
    if (!commit) throw new Error(`commit ${id} has not been fetched`);
    return commit;
  }
  /** Whether `ancestor` is `tip` or lies behind it. */
  reaches(tip, ancestor) {
    return this.ancestry(tip).has(ancestor);
  }
  /** The commits behind `tip`, itself included, less those behind `excluded`. Newest first. */
  log(tip, excluded) {
    const ids = [...this.ancestry(tip)].filter((id) => this.has(id) && !(excluded && this.reaches(excluded, id)));
    return this.newestFirst(ids);
  }
  /** The commits behind `other` on which the rest of `tip`'s history stands. Newest first. */
  joins(tip, other) {
    const parents = /* @__PURE__ */ new Set([tip, ...this.log(tip, other).flatMap((commit) => commit.parents)]);
    return this.newestFirst([...parents].filter((id) => this.has(id) && this.reaches(other, id)));
  }
  /** The newest common ancestors. There are several only after merges in both directions. */
  mergeBases(one, other) {
    const joins = this.joins(one, other).map(({ id }) => id);
    return joins.filter((id) => !joins.some((newer) => newer !== id && this.reaches(newer, id)));
  }
  /** Whether fetching more could not change `log(tip, excluded)`. */
  isWhole(tip, excluded) {
    return this.log(tip, excluded).every(
      ({ parents }) => (
        // A first commit may yet turn out to lie behind `excluded` too.
        parents.length === 0 ? !excluded || this.isWhole(excluded) : parents.every((id) => this.has(id))
      )
    );
  }
  /** Holds the ids of parents that have not been fetched, too. */
  ancestry(tip) {
    return (0, import_shared_support_collections.remember)(this.ancestries, tip, () => {
      const found = /* @__PURE__ */ new Set([tip]);
      for (const id of found) for (const parent of this.commits.get(id)?.parents ?? []) found.add(parent);
      return found;
    });
  }
  /** By ancestry first, since clocks lie. */
  newestFirst(ids) {
    const commits = ids.map((id) => this.get(id));
    return commits.sort((a, b) => this.generation(b.id) - this.generation(a.id) || b.time - a.time);
  }
  /** The length of the longest path back from a commit. A loop, since a history may be deeper than the stack. */
  generation(start) {
    const waiting = this.generations.has(start) ? [] : [start];
    for (let id = waiting.at(-1); id !== void 0; id = waiting.at(-1)) {
      const parents = this.commits.get(id)?.parents ?? [];
      const unknown = parents.find((parent) => !this.generations.has(parent));
      if (unknown) waiting.push(unknown);
      else {
        this.generations.set(id, 1 + Math.max(0, ...parents.map((parent) => this.generation(parent))));
        waiting.pop();
      }
    }
    return this.generations.get(start) ?? 0;
  }
};
var GROWTH = 3;
var ShallowClone = class {
  constructor(scratch, remote) {
    this.scratch = scratch;
    this.remote = remote;
  }
  scratch;
  remote;
  graph = new CommitGraph();
  tips = /* @__PURE__ */ new Set();
  made = /* @__PURE__ */ new Set();
  depth = 1;
  async fetch(commits) {
    const wanted = (0, import_shared_support_collections.unique)(commits).filter((id) => !this.graph.has(id));
    if (wanted.length > 0) await this.load(wanted);
  }
  /** For a commit that no branch may lead to any more. */
  async tryToFetch(commit) {
    try {
      await this.fetch([commit]);
      return this.graph.has(commit);
    } catch (error) {
      if (error instanceof RemoteError && (0, import_shared_git_credentials.isUnknownCommit)(error.output)) return false;
      throw error;
    }
  }
  /** Gives up once the history is `limit` commits deep. */
  async deepenUntil(isEnough, limit) {
    while (!isEnough() && this.depth < limit && ![...this.tips].every((tip) => this.graph.isWhole(tip))) {
      this.depth *= GROWTH;
      await this.load([]);
    }
  }
  async files(commit) {
    return commit === void 0 ? NO_FILES : this.scratch.listing(this.graph.get(commit).tree);
  }
  /** Makes a commit, to be written with the next push. `describe` is given its tree's id. */
  async commit(files, parents, describe2, committer) {
    const tree = this.scratch.addTree(files, await this.files(parents[0]));
    const content = await (0, import_shared_git_commit.formatCommit)({ tree, parents, message: describe2(tree) }, committer);
    const id = this.scratch.addCommit(content);
    this.graph.add((0, import_shared_git_commit.parseCommit)(id, content));
    this.made.add(id);
    return id;
  }
  /** The commits behind `tip` that we have made and not pushed to a branch. Newest first. */
  unpushed(tip) {
    return this.graph.log(tip).filter(({ id }) => this.made.has(id));
  }
  async push(branch, tip) {
    const commits = this.unpushed(tip);
    await this.remote.push(`refs/heads/${branch}`, tip, commits.length);
    for (const { id } of commits) this.made.delete(id);
  }
  /** Always with all tips: a depth for one alone could cut off what another has reached. */
  async load(added) {
    const commits = [...this.tips, ...added];
    await this.remote.fetch(commits, this.depth);
    const seen = /* @__PURE__ */ new Set();
    let level = commits;
    for (let depth = 1; depth <= this.depth && level.length > 0; depth++) {
      for (const id of level) seen.add(id);
      const found = (await Promise.all(level.map((id) => this.read(id)))).flat();
      for (const commit of found) this.graph.add(commit);
      level = (0, import_shared_support_collections.unique)(found.flatMap(({ parents }) => parents)).filter((id) => !seen.has(id));
    }
    for (const id of added) if (this.graph.has(id)) this.tips.add(id);
  }
  /** The remote may be shallow itself. */
  async read(id) {
    const content = await this.scratch.objects.read(id);
    return content ? [(0, import_shared_git_commit.parseCommit)(id, content)] : [];
  }
};
var NEEDS = 'the permissions "contents: write" and "pull-requests: write" (for a classic token, the scope "repo")';
function explainFailure(error, address) {
  const name2 = address.kind === "github" ? address.fullName : (0, import_shared_support_secrets.redact)(address.url);
  if (error instanceof RemoteError) return explainGit(error, name2, address.kind === "github");
  return (0, import_shared_github_api_error.isApiError)(error) ? explainApi(error, name2) : error;
}
function explainObstacle(obstacle) {
  const hint = "rename or delete that branch, or set target.branch to another name.";
  return obstacle.kind === "blocked" ? (0, import_shared_support_problem.failure)(`the branch "${obstacle.name}" cannot be created while "${obstacle.by}" exists`, { hint }) : (0, import_shared_support_problem.failure)(`the target has a branch "${obstacle.name}" that uniform-eject did not make`, { hint });
}
function explainGit({ operation, output: detail }, name2, isGitHub) {
  const workflow = /refusing to allow .* to create or update workflow `?([^`\s]*)/.exec(detail)?.[1];
  if (workflow !== void 0) {
    return (0, import_shared_support_problem.failure)(
      `the token lacks the permission "workflows: write" (for a classic token, the scope "workflow"), which ${workflow} needs`,
      {
        detail,
        hint: "grant it, or stop ejecting workflows and add .github to `preserve`."
      }
    );
  }
  if (/Unable to determine if workflow can be created or updated/.test(detail)) {
    return (0, import_shared_support_problem.failure)(`GitHub timed out while it searched the push to ${name2} for workflow files`, {
      detail,
      hint: 'if this lasts, give the token the permission "workflows: write" (for a classic token, the scope "workflow").'
    });
  }
  if (/Authentication failed|could not read (Username|Password)|Permission denied \(|error: 401/.test(detail)) {
    if (isGitHub) return badToken(detail);
    return (0, import_shared_support_problem.failure)(`${name2} did not accept git's credentials`, {
      detail,
      hint: "a git URL gets no token: set up ssh or a credential helper, or name the target as owner/name."
    });
  }
  if (isGitHub && /error: 403/.test(detail))
    return lacks(`contents: ${operation === "push" ? "write" : "read"}`, name2, detail);
  if (/repository .*not found|does not appear to be a git repository/i.test(detail)) return missing(name2, isGitHub);
  if (operation === "read")
    return (0, import_shared_support_problem.failure)(`${name2} could not be read`, { detail, hint: "check its address, and run again." });
  return (0, import_shared_support_problem.failure)(`the push to ${name2} failed`, {
    detail,
    hint: /rejected/.test(detail) ? "let the target's rules and hooks accept this branch." : "run again: it goes on from here."
  });
}
function explainApi(error, name2) {
  const { status, message: detail, response } = error;
  const { kind } = (0, import_shared_github_api_error.judge)(error);
  const again = { detail, hint: "run again later: it goes on from here." };
  if (kind === "rate-limit") return (0, import_shared_support_problem.failure)("GitHub's rate limit was reached", again);
  if (kind === "early") return (0, import_shared_support_problem.failure)(`GitHub does not yet know all of its own pull request in ${name2}`, again);
  if (kind === "fault") {
    return (0, import_shared_support_problem.failure)(
      `GitHub's API ${response ? `keeps answering with ${status < 500 ? "errors" : `status ${status}`}` : "cannot be reached"}`,
      again
    );
  }
  if (status === 401) return badToken(detail);
  if (status === 404) return missing(name2, true);
  if (status === 403 && /not accessible/i.test(detail)) {
    const needed = String(response?.headers["x-accepted-github-permissions"] ?? "pull_requests=write").replace(
      /.*[;,]\s*/,
      ""
    );
    return lacks(needed.replace("_", "-").replace("=", ": "), name2, detail);
  }
  return (0, import_shared_support_problem.failure)(`GitHub refused a request about ${name2} with status ${status}`, { detail });
}
function badToken(detail) {
  return (0, import_shared_support_problem.failure)(`GitHub did not accept the token: it is wrong or has expired. It needs ${NEEDS}`, {
    detail,
    hint: "make a new one. A GitHub App's token lasts an hour, so create it in the job that uses it."
  });
}
function lacks(permission, name2, detail) {
  return (0, import_shared_support_problem.failure)(`the token lacks the permission "${permission}" on ${name2}`, { detail, hint: `give it ${NEEDS}.` });
}
function missing(name2, isGitHub) {
  if (!isGitHub)
    return (0, import_shared_support_problem.failure)(`there is no git repository at ${name2}`, { hint: "create it, or change target.repository." });
  return (0, import_shared_support_problem.failure)(`the repository ${name2} does not exist, or the token cannot see it`, {
    hint: "create it, or give the token access to it. A workflow's own token reaches no other repository."
  });
}
var PATHS_NAMED = 5;
function warningsOfLosses({ delivery, state }, findings) {
  const { app, address, desired } = delivery;
  const { drift, unexplained, formerFolder } = findings;
  const preserve = `add its path${desired.folder && ` within ${desired.folder}`} to \`preserve\``;
  const warnings = [];
  if (drift.length > 0) {
    warnings.push({
      message: `merging reverts ${(0, import_shared_support_text.count)(drift.length, "file")} changed directly on ${state.base.name}: ${somePaths(drift)}`,
      hint: `to keep a change, carry it back with \`uniform-eject backport ${app}\`, or ${preserve}.`
    });
  }
  if (address.kind === "github") return warnings;
  if (unexplained.length > 0) {
    warnings.push({
      message: `merging overwrites or deletes ${(0, import_shared_support_text.count)(unexplained.length, "file")} that no sync on record has delivered: ${somePaths(unexplained)}`,
      hint: `to keep a file, ${preserve}. If you squash the branch, keep its Uniform- lines in the message.`
    });
  }
  if (formerFolder !== void 0) {
    warnings.push({
      message: `the app moves from ${formerFolder || "the root"} to ${desired.folder || "the root"}`,
      hint: "changes that were made only in the old place are not carried over. Delete what is left there yourself."
    });
  }
  return warnings;
}
function somePaths(paths) {
  return (0, import_shared_support_text.firstFew)(
    paths.map((path) => JSON.stringify(path)),
    PATHS_NAMED
  );
}
function isOurs(delivery, signature) {
  return signature.app === delivery.app || !delivery.sender.hasApp(signature.app) && isSameFolder(delivery, signature);
}
function isSameFolder({ desired }, { path = "" }) {
  return path === desired.folder;
}
var BLOCK = /^( *)Uniform-App: .*(?:\r?\n *Uniform-\w+: .*)*/gm;
function formatTrailers({ app, source, tree, base, result, onto, path }) {
  const values = { App: app, Source: source, Tree: tree, Base: base, Result: result, Onto: onto, Path: path };
  return Object.entries(values).filter(([, value]) => value).map(([key, value]) => `Uniform-${key}: ${value}
`).join("");
}
function trailersOf({ message }, isOurs3) {
  let newest;
  for (const [block, indent] of message.matchAll(BLOCK)) {
    const text3 = (key) => new RegExp(`^ *Uniform-${key}: (.*)`, "m").exec(block)?.[1]?.trim();
    const id = (key) => /^[0-9a-f]{40}\b/.exec(text3(key) ?? "")?.[0];
    const [app, path, source, tree] = [text3("App"), text3("Path"), id("Source"), id("Tree")];
    if (!app || !source || !tree || !isOurs3({ app, path })) continue;
    newest = { app, path, source, tree, base: id("Base"), result: id("Result"), onto: text3("Onto") };
    if (indent) break;
  }
  return newest;
}
function isUntouched({ commit, trailers }) {
  return commit.tree === trailers.result;
}
var SEARCH_DEPTH = { expected: 2e3, possible: 200 };
var Workbench = class {
  constructor(clone, delivery) {
    this.clone = clone;
    this.delivery = delivery;
    this.desired = delivery.desired;
    this.ejectEarlier = (source, name2) => delivery.sender.ejectEarlier(source, name2);
  }
  clone;
  delivery;
  desired;
  ejectEarlier;
  /** A file of the target is fetched only now. */
  async contentOf({ id, blob }) {
    if (blob) return blob.read();
    const { scratch, remote } = this.clone;
    if (!await scratch.objects.has(id)) await remote.fetchBlobs([id]);
    return await scratch.objects.read(id) ?? Buffer.alloc(0);
  }
  /** What the commit says about this app. */
  trailersOf(commit) {
    return trailersOf(commit, (signature) => isOurs(this.delivery, signature));
  }
  /** Those of `commits` that say something about this app. */
  recordedIn(commits) {
    return commits.flatMap((commit) => {
      const trailers = this.trailersOf(commit);
      return trailers ? [{ commit, trailers }] : [];
    });
  }
};
var MOST_CHANGED_ITEMS = 3e3;
function hunksBetween(before, after, areSame = Object.is) {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && areSame(before[head], after[head])) head++;
  while (head + tail < shorter && areSame(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  const [old, fresh] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  if (old.length + fresh.length === 0) return [];
  const parts = (0, import_shared_eject_fences_appended_text.diffArrays)(old, fresh, { comparator: areSame, maxEditLength: MOST_CHANGED_ITEMS });
  if (!parts) return [{ start: head, end: head + old.length, added: fresh }];
  const hunks = [];
  let at = head;
  for (const { added, removed, value } of parts) {
    const end = added ? at : at + value.length;
    if (added || removed) {
      const open = hunks.at(-1)?.end === at ? hunks.pop() : void 0;
      hunks.push({ start: open?.start ?? at, end, added: (open?.added ?? []).concat(added ? value : []) });
    }
    at = end;
  }
  return hunks;
}
function applyHunks(items, hunks) {
  const parts = hunks.flatMap(({ start, added }, index) => [items.slice(hunks[index - 1]?.end ?? 0, start), added]);
  return [...parts, items.slice(hunks.at(-1)?.end ?? 0)].flat();
}
function placementsOf(items, hunks, index) {
  const hunk = hunks[index];
  const isInsertion = hunk.start === hunk.end;
  if (!isInsertion && hunk.added.length > 0) return [hunk];
  const [floor, ceiling] = [hunks[index - 1]?.end ?? 0, hunks[index + 1]?.start ?? items.length];
  const moved = isInsertion ? hunk.added : items.slice(hunk.start, hunk.end);
  let [up, down] = [0, 0];
  while (hunk.start - up > floor && items[hunk.start - up - 1] === moved.at(-1 - up % moved.length)) up++;
  while (hunk.end + down < ceiling && items[hunk.end + down] === moved[down % moved.length]) down++;
  return Array.from({ length: up + 1 + down }, (_, step) => {
    const [by, turn] = [step - up, (step - up) % moved.length];
    const added = isInsertion ? [...moved.slice(turn), ...moved.slice(0, turn)] : [];
    return { start: hunk.start + by, end: hunk.end + by, added };
  });
}
function rebaseHunks(base, theirs, ours) {
  const rebased = [];
  let shift = 0;
  for (const cluster of clustersOf([...footprintsOf(base, theirs, false), ...footprintsOf(base, ours, true)])) {
    const side = (isOurs3) => cluster.filter((one) => one.isOurs === isOurs3).map(({ hunk }) => hunk);
    const [own, other] = [side(true), side(false)];
    const resultOf = (hunks) => applyHunks(base, hunks).join("");
    const isSame = own.length > 0 && other.length > 0 && resultOf(own) === resultOf(other);
    const state = own.length === 0 ? "applies" : isSame ? "present" : "conflict";
    for (const hunk of other) rebased.push({ hunk, state, shift });
    for (const hunk of own) shift += growthOf(hunk);
  }
  return rebased;
}
function growthOf({ start, end, added }) {
  return added.length - (end - start);
}
function footprintsOf(base, hunks, isOurs3) {
  return hunks.map((hunk, index) => {
    const placements = placementsOf(base, hunks, index);
    return { hunk, isOurs: isOurs3, from: placements[0].start, to: placements.at(-1).end };
  });
}
function clustersOf(footprints) {
  const clusters = [];
  let reach = -1;
  for (const footprint of footprints.toSorted((a, b) => a.from - b.from)) {
    if (footprint.from > reach) clusters.push([]);
    clusters.at(-1)?.push(footprint);
    reach = Math.max(reach, footprint.to);
  }
  return clusters;
}
function textOf(file) {
  if (!file || !(0, import_shared_git_blob.isRegularFile)(file) || file.blob.size > import_shared_support_limits.LIMITS.textBytes || (0, import_shared_eject_fences_appended_text.readPointer)(file.blob)) return void 0;
  return (0, import_shared_support_text.decodeText)(file.blob.read());
}
function isSameEncoding(a, b) {
  return a.encoding === b.encoding && a.hasByteOrderMark === b.hasByteOrderMark;
}
function absorbAll(base, theirs, versions, path) {
  return versions.reduce((file, version) => version.has(path) ? absorb(file, theirs, version.get(path)) : file, base);
}
function absorb(base, theirs, ours) {
  if ((0, import_shared_git_blob.sameFile)(theirs, ours)) return theirs;
  if (!base || !theirs || !ours) return base;
  const mode = theirs.mode === ours.mode ? theirs.mode : base.mode;
  const [old, changed, own] = [base, theirs, ours].map(textOf);
  if (!old || !changed || !own || !isSameEncoding(old, changed) || !isSameEncoding(old, own))
    return { mode, blob: theirs.blob.id === ours.blob.id ? theirs.blob : base.blob };
  const lines = (0, import_shared_project_globs.splitLines)(old.text);
  const hunksTo = (text4) => hunksBetween(lines, (0, import_shared_project_globs.splitLines)(text4));
  const shared = rebaseHunks(lines, hunksTo(changed.text), hunksTo(own.text)).filter(
    ({ state }) => state === "present"
  );
  const text3 = applyHunks(
    lines,
    shared.map(({ hunk }) => hunk)
  ).join("");
  return { mode, blob: new import_shared_git_blob.MemoryBlob((0, import_shared_support_text.encodeText)({ ...old, text: text3 })) };
}
async function readFiles({ scratch, remote }, listing) {
  const ids = (0, import_shared_support_collections.unique)(
    [...listing.values()].flatMap(({ mode, id, blob }) => blob || mode === import_shared_git_blob.MODE.submodule ? [] : id)
  );
  const isHere = await Promise.all(ids.map((id) => scratch.objects.has(id)));
  await remote.fetchBlobs(ids.filter((_, index) => !isHere[index]));
  const blobs = /* @__PURE__ */ new Map();
  const read = async (id) => {
    const size = await scratch.objects.size(id);
    if (size === void 0) throw (0, import_shared_support_problem.failure)(`the git object ${id} is missing`, { hint: "run `git fsck` in the target." });
    blobs.set(
      id,
      size > import_shared_support_limits.LIMITS.textBytes ? unread(id, size) : new import_shared_git_blob.MemoryBlob(await scratch.objects.read(id))
    );
  };
  await Promise.all(ids.map(read));
  return new Map(
    [...listing].map(([path, { mode, id, blob }]) => [path, { mode, blob: blob ?? blobs.get(id) ?? unread(id, 0) }])
  );
}
function unread(id, size) {
  const refuse = () => {
    throw new Error(`the content of ${id} was not read`);
  };
  return { id, size, read: refuse, head: refuse, saveAs: refuse };
}
async function notCarried({ delivery, bench, state }, since, delivered, changed) {
  const { desired, sender } = delivery;
  const own = changed.flatMap((path) => desired.pathInApp(path) ?? []);
  const versions = await sender.versionsAfter(since, own);
  if (versions.length === 0) return changed;
  const wanted = new Set(changed);
  const read = (listing) => readFiles(
    bench.clone,
    filterListing(listing, (path) => wanted.has(path))
  );
  const [before, theirs] = [await read(delivered), await read(state.base.files)];
  return changed.filter((path) => {
    const inApp = desired.pathInApp(path);
    if (inApp === void 0) return true;
    const taken = absorbAll(before.get(path), theirs.get(path), versions, inApp);
    return !(0, import_shared_git_blob.sameFile)(taken, theirs.get(path));
  });
}
var THROWAWAY = "author - <-> 0 +0000\ncommitter - <-> 0 +0000\n\n";
async function mergeListings(clone, sides, bulky) {
  const { base, ours, theirs } = sides;
  const files = new Map(ours);
  const contested = [];
  for (const path of changedPaths(base, theirs)) {
    if (sameEntry(ours.get(path), base.get(path))) put(files, path, theirs.get(path));
    else if (!sameEntry(ours.get(path), theirs.get(path))) contested.push(path);
  }
  const conflicts = contested.filter((path) => !base.has(path));
  const changedTwice = contested.filter((path) => base.has(path));
  if (changedTwice.length > 0) {
    const newNames = [ours, theirs].filter((side) => changedTwice.some((path) => !side.has(path))).flatMap((side) => [...side.keys()].filter((path) => !base.has(path) && !bulky(path)));
    const paths = /* @__PURE__ */ new Set([...changedTwice, ...newNames]);
    const merged = await mergeContents(clone, sides, paths);
    for (const path of paths) put(files, path, (merged.conflicts.includes(path) ? ours : merged.files).get(path));
    conflicts.push(...merged.conflicts);
  }
  for (const path of [...files.keys()]) {
    const inTheWay = (0, import_shared_support_paths.parentsOf)(path).find((folder) => files.has(folder));
    if (inTheWay === void 0) continue;
    conflicts.push(inTheWay);
    files.delete(ours.has(inTheWay) ? path : inTheWay);
  }
  return { files, conflicts: (0, import_shared_support_collections.unique)(conflicts).sort() };
}
async function mergeContents({ scratch, remote }, sides, paths) {
  const entries = [];
  const commit = (side, parent) => {
    const part = filterListing(side, (path) => paths.has(path));
    for (const entry of part.values()) if (entry.mode !== import_shared_git_blob.MODE.submodule) entries.push(entry);
    return scratch.addCommit(
      Buffer.from(`tree ${scratch.addTree(part)}
${parent ? `parent ${parent}
` : ""}${THROWAWAY}`)
    );
  };
  const base = commit(sides.base);
  const heads = [commit(sides.ours, base), commit(sides.theirs, base)];
  await scratch.write();
  const ids = (0, import_shared_support_collections.unique)(entries.map(({ id }) => id));
  const isHere = await Promise.all(ids.map((id) => scratch.objects.has(id)));
  await remote.fetchBlobs(ids.filter((_, index) => !isHere[index]));
  const args = ["merge-tree", "--write-tree", "--name-only", "--no-messages", "-z", ...heads];
  const [tree = "", ...conflicts] = splitNames(await scratch.git(args, { tolerates: 1 }));
  return { files: await scratch.listing(tree), conflicts: conflicts.map((path) => path.replace(/~[0-9a-f]{40}$/, "")) };
}
function put(files, path, entry) {
  if (entry) files.set(path, entry);
  else files.delete(path);
}
function merge({ clone, desired }, sides) {
  return mergeListings(clone, sides, desired.isPreserved);
}
async function mergeCommits(bench, ours, theirs) {
  const { clone } = bench;
  const [common] = clone.graph.mergeBases(ours, theirs);
  return merge(bench, {
    base: await clone.files(common),
    ours: await clone.files(ours),
    theirs: await clone.files(theirs)
  });
}
async function mergesTo(bench, goal, files, fork, base) {
  if (fork === void 0) return false;
  const sides = { base: await bench.clone.files(fork), ours: files, theirs: base };
  if (mayBeRenamedAndDeleted(sides)) return false;
  const merged = await merge(bench, sides);
  return merged.conflicts.length === 0 && sameListing(merged.files, goal);
}
function mayBeRenamedAndDeleted({ base, ours, theirs }) {
  if (![...base.keys()].some((path) => !ours.has(path) && !theirs.has(path))) return false;
  return [...ours.keys(), ...theirs.keys()].some((path) => !base.has(path) && ours.has(path) !== theirs.has(path));
}
async function findBaseline(bench, tip, base, mergedHeads) {
  const { clone } = bench;
  const { graph } = clone;
  const joins = graph.joins(tip, base);
  const ejection = await latestEjection(bench, graph.log(tip, base), mergedHeads);
  if (!ejection) return { files: await clone.files(joins[0]?.id), anchor: joins[0]?.id };
  let { files, footing: last } = ejection;
  for (const { id } of joins.toReversed()) {
    if (graph.reaches(ejection.footing, id) || graph.reaches(last, id)) continue;
    const common = graph.mergeBases(last, id)[0] ?? (last === ejection.commit ? void 0 : last);
    files = await takeInBase(bench, files, await clone.files(common), await clone.files(id), await clone.files(tip));
    last = id;
  }
  const isAnchor = ejection.footing === ejection.commit || sameListing(files, await clone.files(ejection.commit));
  return { files, anchor: isAnchor ? ejection.commit : void 0 };
}
async function latestEjection(bench, commits, mergedHeads = []) {
  const { clone } = bench;
  const untouched = bench.recordedIn(commits).filter(isUntouched);
  const held = async ({ id }) => ({
    files: await clone.files(id),
    commit: id,
    footing: id
  });
  for (const commit of commits) {
    if (mergedHeads.includes(commit.id)) return held(commit);
    const trailers = bench.trailersOf(commit);
    if (!trailers) continue;
    const holder = untouched.find((candidate) => candidate.commit.tree === trailers.result);
    const later = untouched.find(
      ({ commit: other }) => !clone.graph.reaches(commit.id, other.id) && other.time >= (holder?.commit.time ?? 0)
    );
    const newest = later ?? holder;
    if (newest) return held(newest.commit);
    const files = await rebuild(bench, trailers);
    if (files && trailers.base) return { files, commit: commit.id, footing: trailers.base };
  }
  return void 0;
}
async function rebuild({ clone, desired, ejectEarlier }, { app, base, source, result }) {
  if (!base || !await clone.tryToFetch(base)) return void 0;
  const baseFiles = await clone.files(base);
  const today = desired.over(baseFiles);
  if (treeId(today) === result) return today;
  const earlier = (await ejectEarlier(source, app))?.over(baseFiles);
  return earlier && treeId(earlier) === result ? earlier : void 0;
}
async function takeInBase(bench, ours, base, theirs, tip) {
  const merged = await merge(bench, { base, ours, theirs });
  const files = new Map(merged.files);
  for (const path of merged.conflicts) {
    const entry = theirs.get(path);
    if (entry?.id !== tip.get(path)?.id) continue;
    if (entry) files.set(path, entry);
    else files.delete(path);
  }
  return files;
}
async function findLastSync({ delivery, host, bench, state }) {
  const { base, past } = state;
  const known = host.lastMerged(bench, state);
  if (known?.app === delivery.app || !base.tip) return known;
  const pulls = [...await host.pulls.fromAnyBranch(), ...past].filter(
    ({ mergeCommit, marker }) => mergeCommit && marker
  );
  const syncOf = (pull) => pull?.marker && { ...pull.marker, head: pull.head };
  const merged = new Map(pulls.map((pull) => [pull.mergeCommit, pull]));
  const read = (commit) => syncOf(merged.get(commit.id)) ?? syncIn(bench, commit);
  const inHistory = await newestBehind(bench, base.tip, read);
  return inHistory ?? syncOf(pulls.find((pull) => pull.base === base.name)) ?? known;
}
function recordedSync(bench, tip) {
  return newestBehind(bench, tip, (commit) => syncIn(bench, commit));
}
function syncIn(bench, commit) {
  const trailers = bench.trailersOf(commit);
  return trailers && { ...trailers, head: commit.id };
}
function isAsDelivered(bench, { base, past }, lastSync) {
  return [lastSync.tree, past[0]?.marker?.tree].includes(ejectedPartOf(bench, base.files));
}
function ejectedPartOf({ desired }, files) {
  return treeId(filterListing(files, (path) => desired.files.has(path) || !desired.isPreserved(path)));
}
async function deliveredFiles(bench, history, lastSync) {
  const recorded = await filesOnRecord(bench, history, lastSync);
  if (recorded) return recorded;
  const earlier = await bench.ejectEarlier(lastSync.source, lastSync.app);
  return earlier?.tree === lastSync.tree ? earlier.files : void 0;
}
async function filesOnRecord(bench, history, { head, tree, source }) {
  const { clone } = bench;
  if (!await clone.tryToFetch(head)) return void 0;
  const found = await newestBehind(bench, head, (commit) => bench.recordedIn([commit])[0]);
  const parents = found && !isUntouched(found) ? found.commit.parents.slice(1) : [];
  await clone.fetch(parents);
  const commits = found ? [found.commit, ...parents.map((id) => clone.graph.get(id))] : [];
  const ejection = await latestEjection(bench, commits);
  const recorded = found?.trailers.source ?? source;
  if (ejection && (recorded === source || found?.trailers.tree === tree || !await history.isAncestor(recorded, source)))
    return ejection.files;
  const files = await clone.files(head);
  return ejectedPartOf(bench, files) === tree ? files : void 0;
}
async function newestBehind({ clone }, tip, read) {
  const newest = () => clone.graph.log(tip).find(read);
  const isSettled = (found2 = newest()) => found2 !== void 0 && clone.graph.isWhole(tip, found2.id);
  await clone.deepenUntil(isSettled, SEARCH_DEPTH.possible);
  const found = newest();
  return found && read(found);
}
async function survey(observation) {
  const { delivery, bench, state } = observation;
  const { app, sender } = delivery;
  const { base, branch } = state;
  const goal = branch.kind === "live" ? branch.goal : base.desired;
  const paths = changedPaths(base.files, goal);
  const files = {
    added: paths.filter((path) => !base.files.has(path)),
    changed: paths.filter((path) => base.files.has(path) && goal.has(path)),
    removed: paths.filter((path) => !goal.has(path))
  };
  if (delivery.letter) return { lastSync: void 0, files, drift: [], unexplained: [] };
  const lastSync = await findLastSync(observation);
  const overwritten = [...files.changed, ...files.removed];
  if (!lastSync || !isSameFolder(delivery, lastSync)) {
    return { lastSync, files, drift: [], unexplained: overwritten, formerFolder: lastSync && (lastSync.path ?? "") };
  }
  const isSameApp = lastSync.app === app || await sender.wasRenamed(lastSync.app, lastSync.source);
  const unexplained = isSameApp ? [] : overwritten;
  if (isAsDelivered(bench, state, lastSync)) return { lastSync, files, drift: [], unexplained };
  const delivered = await deliveredFiles(bench, sender.history, lastSync);
  const isReverted = (path) => !sameEntry(base.files.get(path), base.desired.get(path));
  const isTheirs = (path) => !delivered || !sameEntry(base.files.get(path), delivered.get(path));
  const changed = paths.filter((path) => isReverted(path) && isTheirs(path));
  const drift = delivered ? await notCarried(observation, lastSync.source, delivered, changed) : changed;
  return { lastSync, files, drift, unexplained };
}
async function blame(bench, base, { drift, lastSync }) {
  const { clone } = bench;
  const { graph } = clone;
  const culprits = /* @__PURE__ */ new Map();
  const { tip } = base;
  if (!tip || !lastSync) return culprits;
  const floor = graph.has(lastSync.head) ? bench.recordedIn(graph.log(lastSync.head))[0]?.trailers.base : void 0;
  const examined = /* @__PURE__ */ new Set();
  const unexamined = () => graph.log(tip).filter(
    ({ id, parents }) => !examined.has(id) && parents.length === 1 && parents.every((parent) => graph.has(parent))
  );
  while (drift.some((path) => !culprits.has(path))) {
    const hasReachedFloor = () => floor !== void 0 && graph.reaches(tip, floor) && graph.isWhole(tip, floor);
    await clone.deepenUntil(() => unexamined().length > 0 || hasReachedFloor(), SEARCH_DEPTH.possible);
    const commits = unexamined();
    if (commits.length === 0) break;
    const differences = await clone.scratch.differences(
      new Map(commits.map(({ id, parents }) => [id, parents[0]]))
    );
    for (const commit of commits) {
      examined.add(commit.id);
      if (bench.recordedIn([commit]).some(isUntouched)) continue;
      for (const path of differences.get(commit.id) ?? []) if (!culprits.has(path)) culprits.set(path, commit);
    }
  }
  return culprits;
}
function decide(state, newerSource) {
  const { base, branch, incoming, isOpen, declined, abandoned, pause } = state;
  if (newerSource) return { kind: "superseded", by: newerSource };
  if (!isOpen && base.hasDesired) return { kind: "in-sync" };
  if (declined) return { kind: "declined", pull: declined };
  if (abandoned) return { kind: "reopen", pull: abandoned };
  if (branch.kind === "absent") return { kind: "open" };
  if (branch.kind === "spent") return { kind: "open", replaces: branch.tip };
  if (branch.kind !== "live") return { kind: "refuse", obstacle: branch };
  if (pause === "moved") return { kind: "wait", reason: pause };
  if (branch.conflicts.length > 0) {
    return "name" in incoming ? { kind: "refuse", obstacle: incoming } : { kind: "conflict", branch };
  }
  if (!isOpen) return { kind: "open", continues: branch };
  if (base.hasDesired && branch.reviewersWork.length === 0)
    return pause ? { kind: "wait", reason: pause } : { kind: "close", branch };
  return { kind: branch.mergesToGoal && !state.isBehind ? "keep" : "update", branch };
}
function findKnownNewer(delivery, recorded) {
  return rivalsIn(delivery, recorded).find((other) => delivery.sender.history.isKnownAncestor(delivery.source, other));
}
async function findNewer(delivery, recorded) {
  const { source, target } = delivery;
  const { history } = delivery.sender;
  const others = rivalsIn(delivery, recorded);
  for (const other of others) if (await history.isAncestor(source, other)) return other;
  const { fault } = history;
  const doubtful = fault && others.find((other) => !history.isKnownAncestor(other, source));
  if (!fault || !doubtful) return void 0;
  const problem = {
    message: `the target has the commit ${doubtful.slice(0, 7)}, which may be newer than ours: the Base Project's history cannot be fetched`,
    detail: fault.stderr,
    hint: "run again once its origin can be read, or give allow-rollback."
  };
  if (target.autoMerge || (0, import_shared_git_credentials.isPassingFault)(fault.stderr)) throw (0, import_shared_support_problem.failure)(problem.message, problem);
  delivery.warn(problem);
  return void 0;
}
function rivalsIn({ source, allowRollback }, recorded) {
  return allowRollback ? [] : recorded.filter((other) => other !== source);
}
function glanceAt({ delivery, state }) {
  return decide(state, findKnownNewer(delivery, state.sources));
}
async function planFor({ delivery, state }, { lastSync }) {
  return decide(state, await findNewer(delivery, [...state.sources, ...lastSync ? [lastSync.source] : []]));
}
var TargetMoved = class extends Error {
};
var UndeletableBranch = class extends Error {
  constructor(branch) {
    super(`the branch "${branch}" cannot be deleted`);
    this.branch = branch;
  }
  branch;
};
async function sendLargeFiles(writer, { base, branch, incoming }) {
  const { clone, desired } = writer.bench;
  const tips = [branch, incoming].flatMap((ours) => "tip" in ours ? ours.tip : []);
  const known = [base.files, ...await Promise.all(tips.map((tip) => clone.files(tip)))];
  await sendNewPointers(writer, desired.files, known, base.files);
}
async function sendNewPointers({ bench, delivery }, files, known, base) {
  const { repository } = delivery.sender.history;
  const pointers = newPointers(files, known);
  const [example] = pointers.keys();
  if (example === void 0) return;
  (0, import_shared_eject_fences_appended_text.requireLfs)(repository, example);
  await refuseOtherServer(bench, base, example);
  (0, import_shared_eject_fences_appended_text.lfsContents)(repository, pointers);
  if (delivery.dryRun) return;
  try {
    await bench.clone.remote.pushLfsObjects(
      (0, import_shared_support_collections.unique)([...pointers.values()].map(({ oid }) => oid)),
      (0, import_shared_eject_fences_appended_text.lfsStorage)(repository)
    );
  } catch (error) {
    if (!(error instanceof RemoteError)) throw error;
    throw (0, import_shared_support_problem.failure)(`the target did not take the Git LFS content of ${example}, so nothing was pushed`, {
      detail: error.output,
      hint: "check that it has Git LFS turned on and within its quota, and that the token may write its contents."
    });
  }
}
function newPointers(listing, known) {
  const files = /* @__PURE__ */ new Map();
  for (const [path, { mode, id, blob }] of listing) {
    if (blob && !known.some((other) => other.get(path)?.id === id)) files.set(path, { mode, blob });
  }
  return (0, import_shared_eject_fences_appended_text.pointersIn)(files);
}
async function refuseOtherServer(bench, base, example) {
  const settings = bench.desired.over(base).get(".lfsconfig");
  if (!settings || settings.blob) return;
  if (!/^\s*(lfs)?(push)?url\s*=/im.test(String(await bench.contentOf(settings)))) return;
  throw (0, import_shared_support_problem.failure)(`${example} is a Git LFS file, and the target's .lfsconfig names another server for those`, {
    hint: "remove that address from the target's .lfsconfig, or leave the file out of the app."
  });
}
var LONGEST_TITLE = 256;
var LONGEST_MESSAGE = 4096;
var OUR_RECORDS = /(?<=Uniform-)(?=\w+:)|(?<=<)(?=!--)/gi;
var TRAILER_PARAGRAPH = /\n\n(?:[\w-]+: .*(?:\n|$))+$/;
function titleOf({ app, target }) {
  return oneLine(target.title ?? "") || standardTitle(app);
}
function standardTitle(app) {
  return `Update ${app} from the Base Project`;
}
function ownWords({ app, target }, purpose) {
  const written = tidy(target.commitMessage ?? "", LONGEST_MESSAGE);
  if (written === "") return purpose ?? standardTitle(app);
  return purpose ? written.replace(/(?=\n\n)|$/, () => `

${purpose}.`) : written;
}
function borrowedWords(delivery, subject, isFolded = false) {
  const line = oneLine((0, import_shared_github_markdown.defuse)(subject?.replace(/\s+/g, " ") ?? ""));
  if (line === "") return ownWords(delivery);
  return isFolded ? `${line}

This may include earlier changes that could not have a commit of their own.` : line;
}
function messageOf(delivery, words, recording) {
  const { app, target, committer, desired } = delivery;
  const trailers = (recording ? formatTrailers({ app, path: desired.folder, onto: target.base, ...recording }) : "") + (target.signOff ? signOff(committer.identity) : "");
  return `${words}
${trailers === "" || TRAILER_PARAGRAPH.test(words) ? "" : "\n"}${trailers}`;
}
function signOff(identity) {
  return `Signed-off-by: ${identity}
`;
}
function oneLine(words) {
  return tidy(words.replace(/\s+/g, " "), LONGEST_TITLE);
}
function tidy(words, longest) {
  const text3 = words.replace(/\r\n?/g, "\n").replace(/(?![\n\t])[\p{Cc}\p{Cs}]/gu, "").replace(OUR_RECORDS, "\u200B").trim();
  return text3.length <= longest ? text3 : `${text3.slice(0, longest - 1).replace(new RegExp("\\p{Cs}$", "u"), "")}\u2026`;
}
async function planCommits(writer, start, onto) {
  const { bench, delivery } = writer;
  const { clone, desired } = bench;
  const base = await clone.files(onto);
  const planned = delivery.target.commits === "each" ? await replay(writer, await stagesAfter2(writer, start, onto), await clone.files(start), base) : [];
  const files = desired.over(base);
  const today = { source: delivery.source, tree: desired.tree };
  const last = planned.at(-1);
  if (!last || !sameListing(last.files, files))
    return [...planned, { files, words: ownWords(delivery), ejection: today }];
  if (last.ejection?.tree !== today.tree) last.ejection = today;
  return planned;
}
function stagesAfter2({ bench, delivery, lastSync }, start, onto) {
  const onBranch = bench.recordedIn(bench.clone.graph.log(start, onto)).map(({ trailers }) => trailers);
  const records = [...onBranch, ...lastSync ? [lastSync] : []].filter((record) => isSameFolder(delivery, record));
  return delivery.sender.stagesAfter(records.map(({ source }) => source));
}
async function replay(writer, stages, start, base) {
  const { bench, delivery } = writer;
  const { desired } = bench;
  const planned = [];
  let hasLeftOut = false;
  for (const stage of stages) {
    const { source, before, credit } = stage;
    const last = planned.at(-1);
    const ours = last?.files ?? start;
    const theirs = desired.over(base, stage.files);
    const { files, conflicts } = before ? await merge(bench, { base: desired.over(base, before), ours, theirs }) : { files: theirs, conflicts: [] };
    if (conflicts.length > 0) continue;
    const ejection = sameListing(files, theirs) ? { source, tree: treeId(stage.files) } : void 0;
    if (sameListing(files, ours)) {
      if (last) last.ejection ??= ejection;
    } else if (await hasSentLargeFiles(writer, stage.files, [ours, desired.files], base)) {
      const words = credit ? borrowedWords(delivery, credit.subject, hasLeftOut || stage.isFolded) : ownWords(delivery, "Restore the files of the last sync");
      planned.push({ files, words, authorship: credit?.authorship, ejection });
      hasLeftOut = false;
    } else hasLeftOut = true;
  }
  return planned;
}
async function hasSentLargeFiles(...args) {
  try {
    await sendNewPointers(...args);
    return true;
  } catch (error) {
    if (error instanceof import_shared_support_problem.UserError) return false;
    throw error;
  }
}
function emptyCommit(writer) {
  return commitChore(writer, NO_FILES, [], "Start an empty repository");
}
async function commitEjection(writer, parent, onto) {
  const { bench, delivery } = writer;
  const { clone } = bench;
  let tip = parent;
  if (!clone.graph.reaches(parent, onto)) {
    const { files } = await mergeCommits(bench, parent, onto);
    tip = await commitChore(writer, files, [parent, onto], "Merge the base branch");
  }
  for (const { files, words, authorship, ejection } of await planCommits(writer, tip, onto)) {
    const describe2 = (result) => messageOf(delivery, words, ejection && { ...ejection, base: onto, result });
    tip = await clone.commit(files, [tip], describe2, { ...delivery.committer, authorship });
  }
  return tip;
}
async function advance(writer, base, branch, joinsBase) {
  const { bench, delivery } = writer;
  const { clone } = bench;
  const { tip, baseTip, fork, baseline, reviewersWork } = branch;
  const ahead = joinsBase || fork === baseTip ? void 0 : await withoutMergingBase(bench, base, branch);
  const [onto, files] = ahead && fork ? [fork, ahead] : [baseTip, branch.goal];
  if (reviewersWork.length === 0 && sameListing(files, bench.desired.over(await clone.files(onto)))) {
    return commitEjection(writer, tip, onto);
  }
  const ejection = await commitEjection(writer, baseline.anchor ?? onto, onto);
  const purpose = "Merge the new ejection with reviewers' work";
  if (await baseTouchesReviewersWork(bench, branch, onto)) {
    const merged = await commitChore(writer, await clone.files(ejection), [tip, ejection], purpose);
    return commitChore(writer, files, [merged], "Apply reviewers' work again");
  }
  const { source, desired, committer } = delivery;
  const recording = { source, tree: desired.tree, base: onto, result: clone.graph.get(ejection).tree };
  const message = messageOf(delivery, ownWords(delivery, purpose), recording);
  return clone.commit(files, [tip, ejection], () => message, committer);
}
function commitChore({ bench, delivery }, files, parents, purpose) {
  const message = messageOf(delivery, ownWords(delivery, purpose));
  return bench.clone.commit(files, parents, () => message, delivery.committer);
}
async function baseTouchesReviewersWork({ clone }, { baseline, reviewersWork }, onto) {
  const [common] = baseline.anchor ? clone.graph.mergeBases(baseline.anchor, onto) : [];
  if (common === void 0) return false;
  const [before, after] = [await clone.files(common), await clone.files(onto)];
  return reviewersWork.some((path) => !sameEntry(before.get(path), after.get(path)));
}
async function withoutMergingBase(bench, base, { tip, fork, baseline, goal }) {
  const { clone, desired } = bench;
  if (fork === void 0) return void 0;
  const theirs = desired.over(await clone.files(fork));
  const { files, conflicts } = await merge(bench, { base: baseline.files, ours: await clone.files(tip), theirs });
  return conflicts.length === 0 && await mergesTo(bench, goal, files, fork, base.files) ? files : void 0;
}
var EMPTY_TREE = treeId(NO_FILES);
async function pushVerified(writer, gitData, { branch, tip, isNew }) {
  const temporary = `${temporaryRefsOf(writer)}${tip}`;
  const { clone } = writer.bench;
  await clone.remote.push(temporary, tip, clone.unpushed(tip).length);
  try {
    const signed = await remake(writer, gitData, tip);
    await (isNew ? gitData.createBranch(branch, signed) : gitData.advanceBranch(branch, signed)).catch(asRefusedPush);
    return signed;
  } finally {
    await removeRefs(writer, [temporary]);
  }
}
async function removeTemporaryRefs(writer) {
  const { target, dryRun } = writer.delivery;
  if (!target.verified || dryRun) return;
  await removeRefs(writer, await writer.bench.clone.remote.refsBelow(temporaryRefsOf(writer)));
}
function temporaryRefsOf({ delivery }) {
  return `refs/uniform-eject/${(0, import_node_crypto2.createHash)("sha1").update(delivery.app).digest("hex").slice(0, 12)}/`;
}
async function removeRefs({ bench, delivery }, refs) {
  if (refs.length === 0) return;
  await bench.clone.remote.deleteRefs(refs).catch((error) => {
    if (!(error instanceof RemoteError)) throw error;
    const message = `the temporary ref ${refs[0]} could not be deleted`;
    delivery.warn({ message, detail: error.output, hint: "the next run tries again." });
  });
}
async function remake(writer, gitData, tip) {
  const { delivery, bench } = writer;
  const remade = /* @__PURE__ */ new Map();
  const idOf = (commit) => remade.get(commit)?.id ?? commit;
  const ownSignOff = signOff(delivery.committer.identity);
  let author;
  for (const commit of bench.clone.unpushed(tip).toReversed()) {
    await postTree(writer, gitData, commit);
    const post = () => gitData.createCommit({
      tree: commit.tree,
      parents: commit.parents.map(idOf),
      message: author ? commit.message.slice(0, -ownSignOff.length) + signOff(author) : commit.message
    });
    let made = await post();
    if (delivery.target.signOff && author === void 0) {
      author = made.author;
      if (author !== delivery.committer.identity) made = await post();
    }
    remade.set(commit.id, made);
  }
  const doubted = [...remade.values()].find(({ doubt }) => doubt !== void 0);
  if (doubted) {
    delivery.warn({
      message: `GitHub does not show the commit ${doubted.id.slice(0, 7)} as verified (${doubted.doubt})`,
      hint: "target.verified needs a GitHub App's token. With another token, turn it off and give a signing key."
    });
  }
  return idOf(tip);
}
async function postTree({ bench: { clone } }, gitData, { tree, parents }) {
  const before = parents[0] ? clone.graph.get(parents[0]).tree : EMPTY_TREE;
  if (before === tree) return;
  const records = splitNames(await clone.scratch.git(["diff-tree", "-z", before, tree]));
  const changes = /* @__PURE__ */ new Map();
  for (let at = 0; at < records.length; at += 2) {
    const [oldMode, newMode, , id, status] = records[at].slice(1).split(" ");
    const name2 = records[at + 1];
    if (status !== "D") changes.set(name2, { name: name2, mode: newMode, id });
    else if (!changes.has(name2)) changes.set(name2, { name: name2, mode: oldMode, id: void 0 });
  }
  const made = await gitData.createTree(before === EMPTY_TREE ? void 0 : before, [...changes.values()]);
  if (made === tree) return;
  throw (0, import_shared_support_problem.failure)("GitHub's API made other files than we sent, so the branch was not moved", {
    detail: `We sent the tree ${tree}, and it made ${made}.`,
    hint: "it cannot handle a name that is not UTF-8. Rename such a file, or use a signing key in place of target.verified."
  });
}
function asRefusedPush(error) {
  throw (0, import_shared_github_api_error.isApiError)(error) && [409, 422].includes(error.status) ? new RemoteError("push", `[remote rejected] ${error.message}`) : error;
}
async function pushNewBranch(writer, state, plan) {
  const { clone } = writer.bench;
  const { target } = writer.delivery;
  const { continues, replaces } = plan;
  if (continues) {
    const isReady = continues.mergesToGoal && continues.fork === state.base.tip;
    return isReady ? continues.tip : pushUpdate(writer, state, continues);
  }
  let base = state.base.tip;
  if (base === void 0) {
    base = await emptyCommit(writer);
    await clone.push(state.base.name, base);
  }
  const tip = await commitEjection(writer, base, base);
  if (replaces && replaces !== base) await clearAway(writer, target.branch, replaces);
  const pushed = await push(writer, { branch: target.branch, tip, isNew: replaces !== base });
  await dropIncoming(writer, state);
  return pushed;
}
async function pushUpdate(writer, state, branch) {
  const tip = await advance(writer, state.base, branch, !state.isOpen || state.isBehind);
  const pushed = await push(writer, { branch: writer.delivery.target.branch, tip, isNew: false });
  await dropIncoming(writer, state);
  return pushed;
}
async function pushIncoming(writer, { base, incoming, incomingName }, branch) {
  const { bench } = writer;
  const { clone, desired } = bench;
  const { graph } = clone;
  const { baseTip } = branch;
  const old = incoming.kind === "ours" ? incoming.tip : void 0;
  let parent = branch.baseline.anchor ?? baseTip;
  if (old) await clone.deepenUntil(() => graph.isWhole(old, baseTip), SEARCH_DEPTH.expected);
  if (old && (!branch.baseline.anchor || graph.reaches(old, parent)) && !graph.reaches(branch.tip, old)) {
    const isCurrent = bench.trailersOf(graph.get(old))?.tree === desired.tree;
    const [fork] = graph.mergeBases(old, baseTip);
    if (isCurrent && await mergesTo(bench, base.desired, await clone.files(old), fork, base.files)) return;
    parent = old;
  }
  const tip = await commitEjection(writer, parent, baseTip);
  const isNew = !old || !graph.reaches(tip, old);
  if (old && isNew) await clearAway(writer, incomingName, old);
  await push(writer, { branch: incomingName, tip, isNew });
}
async function deleteBranch(writer, state, branch) {
  const { delivery } = writer;
  try {
    await clearAway(writer, delivery.target.branch, branch.tip);
  } catch (error) {
    if (!(error instanceof UndeletableBranch)) throw error;
    await push(writer, {
      branch: delivery.target.branch,
      tip: await advance(writer, state.base, branch, true),
      isNew: false
    });
  }
  await dropIncoming(writer, state);
}
async function push(writer, move) {
  const { bench, delivery, gitData } = writer;
  if (delivery.target.verified && gitData) return pushVerified(writer, gitData, move);
  await bench.clone.push(move.branch, move.tip);
  return move.tip;
}
async function clearAway({ bench }, name2, tip) {
  await bench.clone.remote.delete(name2, tip).catch((error) => {
    const isForbidden = error instanceof RemoteError && /\[remote rejected\]/.test(error.output) && !(0, import_shared_git_credentials.isPassingFault)(error.output);
    throw isForbidden ? new UndeletableBranch(name2) : error;
  });
}
async function dropIncoming({ bench: { clone }, delivery: { warn } }, { incoming, incomingName: name2 }) {
  if (incoming.kind !== "ours") return;
  await clone.remote.delete(name2, incoming.tip).catch((error) => {
    if (!(error instanceof RemoteError)) throw error;
    warn({ message: `the branch "${name2}" is no longer needed, and could not be deleted`, detail: error.output });
  });
}
async function checkSubmodules({ bench, delivery }, base) {
  const { folder, files } = bench.desired;
  const paths = folder === "" ? [] : [...files.keys()].filter((path) => files.get(path)?.mode === import_shared_git_blob.MODE.submodule);
  if (paths.length === 0) return;
  const [ours, theirs] = [
    await addressesIn(bench, files.get(`${folder}/.gitmodules`)),
    await addressesIn(bench, base.files.get(".gitmodules"))
  ];
  const addressOf = (path) => ours.get(bench.desired.pathInApp(path) ?? "") ?? "";
  const entriesFor = (wanted) => wanted.map((path) => `[submodule ${(0, import_shared_git_program_path.quote)(path)}]
	path = ${(0, import_shared_git_program_path.quote)(path)}
	url = ${(0, import_shared_git_program_path.quote)(addressOf(path))}
`).join("");
  const hint = `put these lines in the .gitmodules at the root of ${base.name}, which lies outside target.path.`;
  const unlisted = paths.filter((path) => !theirs.has(path));
  if (unlisted.length > 0) {
    throw (0, import_shared_support_problem.failure)(`the target's .gitmodules does not list the submodule ${unlisted[0]}`, {
      detail: entriesFor(unlisted),
      hint
    });
  }
  const moved = paths.filter(
    (path) => theirs.get(path) !== addressOf(path) && base.files.get(path)?.id !== files.get(path)?.id
  );
  if (moved.length === 0) return;
  const message = `the target's .gitmodules has another address for the submodule ${moved[0]}`;
  delivery.warn({ message, detail: entriesFor(moved), hint: `if that one is out of date, ${hint}` });
}
async function addressesIn(bench, file) {
  if (!file) return /* @__PURE__ */ new Map();
  const args = ["config", "-z", "--no-includes", "--file", "-", "--list"];
  const output = await bench.clone.scratch.git(args, { input: [await bench.contentOf(file)], tolerates: 128 });
  const values = new Map(splitNames(output).map((record) => record.split("\n", 2)));
  const addresses = /* @__PURE__ */ new Map();
  for (const [key, path] of values) {
    const address = /^submodule\..+\.path$/.test(key) ? values.get(key.replace(/path$/, "url")) : void 0;
    if (address) addresses.set(path, address);
  }
  return addresses;
}
var STATUS = {
  superseded: "superseded",
  "in-sync": "in-sync",
  declined: "declined",
  open: "opened",
  reopen: "opened",
  wait: "pending",
  conflict: "conflict",
  close: "closed",
  keep: "pending",
  update: "updated"
};
var IN_MERGE_QUEUE = /(GH0\d\d|rejected\]).*merge\s+queue/s;
var PAUSES = {
  moved: {
    message: "was moved to another base, so it gets no updates",
    hint: "merge it, close it, or move it back."
  },
  reopened: { message: "was reopened, and has nothing that the base needs", hint: "close it." }
};
async function converge(observation, progress) {
  const { delivery, host, bench, state } = observation;
  const finish = (plan2, pull = state.pull) => outcomeOf(observation, plan2, pull);
  const glance = glanceAt(observation);
  if (glance.kind !== "in-sync") await removeTemporaryRefs({ delivery, bench });
  if (!isAction(glance)) return finish(glance);
  let surveying;
  const surveyOnce = () => {
    surveying ??= survey(observation);
    return surveying;
  };
  const proposal = host.proposal(observation, surveyOnce);
  if (glance.kind === "keep" && await proposal.isUpToDate()) return finish(glance);
  const findings = await surveyOnce();
  const plan = await planFor(observation, findings);
  if (!isAction(plan)) return finish(plan);
  if (plan.kind === "wait") {
    const { message, hint } = PAUSES[plan.reason];
    delivery.warn({ message: `${state.pull?.url} ${message}`, hint });
  }
  const pushes = plan.kind === "open" || plan.kind === "update" || plan.kind === "conflict";
  if (pushes && !progress.hasWarnedOfLosses) {
    const losses = warningsOfLosses(observation, findings);
    progress.hasWarnedOfLosses = losses.length > 0;
    for (const loss of losses) delivery.warn(loss);
  }
  const writer = { delivery, bench, gitData: host.gitData, lastSync: findings.lastSync };
  if (!delivery.dryRun && (pushes || plan.kind === "keep")) await proposal.holdBack();
  if (pushes) {
    await checkSubmodules(writer, state.base);
    await sendLargeFiles(writer, state);
  }
  if (delivery.dryRun) return finish(plan);
  try {
    return finish(plan, await apply(writer, state, plan, proposal, progress));
  } catch (error) {
    if (!(error instanceof RemoteError && IN_MERGE_QUEUE.test(error.output))) throw error;
    if (await proposal.leaveQueue()) throw new TargetMoved();
    const hint = "sync again once it has left the queue.";
    delivery.warn({ message: `${state.pull?.url} is in the merge queue, so it cannot be updated`, hint });
    return { status: "pending", pullRequest: state.pull?.url };
  }
}
async function apply(writer, state, plan, proposal, progress) {
  switch (plan.kind) {
    case "close":
      await proposal.withdraw(plan.branch, () => deleteBranch(writer, state, plan.branch));
      return state.pull;
    case "wait":
      await proposal.pause(plan.reason);
      return state.pull;
    case "reopen":
      await proposal.reopen(plan.pull);
      progress.done = "opened";
      throw new TargetMoved();
    case "conflict":
      await pushIncoming(writer, state, plan.branch);
      return proposal.reportConflict(plan.branch);
    case "keep":
      return proposal.publish(plan.branch.tip);
    default: {
      const tip = await (plan.kind === "open" ? pushNewBranch(writer, state, plan) : pushUpdate(writer, state, plan.branch));
      progress.done ??= STATUS[plan.kind];
      return proposal.publish(tip);
    }
  }
}
function isAction(plan) {
  return !["superseded", "in-sync", "declined", "refuse"].includes(plan.kind);
}
function outcomeOf({ delivery, host, state }, plan, pull) {
  if (plan.kind === "refuse") throw explainObstacle(plan.obstacle);
  const outcome = { status: STATUS[plan.kind], pullRequest: ("pull" in plan ? plan.pull : pull)?.url };
  if (delivery.address.kind === "git" && ["open", "update", "keep"].includes(plan.kind))
    return { ...outcome, toMerge: { branch: delivery.target.branch, base: state.base.name } };
  if (plan.kind !== "conflict") return outcome;
  const problem = {
    message: `reviewers' work conflicts with the new ejection in ${somePaths(plan.branch.conflicts)}`,
    hint: `merge "${state.incomingName}" into "${delivery.target.branch}", or ${host.wayToGiveUp} to start again.`
  };
  return { ...outcome, problem };
}
var MERGE_METHODS = ["merge", "squash", "rebase"];
async function findRepository(client, fullName) {
  const { data, headers } = await client.rest.repos.get(ownerAndName(fullName));
  const allows = { merge: data.allow_merge_commit, squash: data.allow_squash_merge, rebase: data.allow_rebase_merge };
  return {
    fullName: data.full_name,
    defaultBranch: data.default_branch,
    isArchived: data.archived,
    hasPullRequests: !("has_pull_requests" in data) || data.has_pull_requests !== false,
    autoMergeMethods: data.allow_auto_merge === false ? [] : MERGE_METHODS.filter((method) => allows[method] !== false),
    scopes: headers["x-oauth-scopes"]?.match(/[^\s,]+/g) ?? void 0
  };
}
function ownerAndName(fullName) {
  const [owner = "", repo = ""] = fullName.split("/");
  return { owner, repo };
}
var TYPES = { "040000": "tree", "160000": "commit", "100644": "blob", "100755": "blob", "120000": "blob" };
var GitData = class {
  git;
  where;
  constructor(client, fullName) {
    this.git = client.rest.git;
    this.where = ownerAndName(fullName);
  }
  /** Gives the tree's id. The repository must have all that `changes` name. */
  async createTree(base, changes) {
    const tree = changes.map(({ name: name2, mode, id }) => ({ path: name2, mode, type: TYPES[mode], sha: id ?? null }));
    const { data } = await this.git.createTree({ ...this.where, base_tree: base, tree });
    return data.sha;
  }
  async createCommit({ tree, parents, message }) {
    const { data } = await this.git.createCommit({ ...this.where, tree, parents: [...parents], message });
    const { verified = false, reason = "unknown" } = data.verification ?? {};
    return { id: data.sha, author: `${data.author.name} <${data.author.email}>`, doubt: verified ? void 0 : reason };
  }
  async createBranch(branch, commit) {
    await this.git.createRef({ ...this.where, ref: `refs/heads/${branch}`, sha: commit });
  }
  /** GitHub refuses unless `commit` descends from the branch's tip. */
  async advanceBranch(branch, commit) {
    await this.git.updateRef({ ...this.where, ref: `heads/${branch}`, sha: commit, force: false });
  }
};
var markerSchema = (0, import_shared_zod_v4_classic_checks.object)({
  app: (0, import_shared_zod_v4_classic_checks.string)(),
  /** The app's folder in the target. Absent for the root. */
  path: (0, import_shared_zod_v4_classic_checks.string)().optional(),
  /** The Base Project's commit. */
  source: (0, import_shared_zod_v4_classic_checks.string)().regex(/^[0-9a-f]{40}$/),
  /** The ejected tree. */
  tree: (0, import_shared_zod_v4_classic_checks.string)(),
  /** The base that it was opened for. Absent in those of version 1.0.0. */
  base: (0, import_shared_zod_v4_classic_checks.string)().optional(),
  /** The app's `target.branch`, where the pull request is from another branch. */
  inPlaceOf: (0, import_shared_zod_v4_classic_checks.string)().optional(),
  /** Says that a closed pull request was not declined. */
  state: (0, import_shared_zod_v4_classic_checks._enum)(["closed", "conflict"]).optional(),
  /** A digest of the findings that the body shows. */
  shown: (0, import_shared_zod_v4_classic_checks.string)().optional(),
  /** A digest of the title that `target.title` gave. */
  titled: (0, import_shared_zod_v4_classic_checks.string)().optional(),
  /** How many errors `check` found. */
  errors: (0, import_shared_zod_v4_classic_checks.number)().optional(),
  /** A digest of what makes the pull request wait for a person. */
  held: (0, import_shared_zod_v4_classic_checks.string)().optional(),
  /** A digest of the labels and reviewers that have been asked for. */
  asked: (0, import_shared_zod_v4_classic_checks.string)().optional(),
  /** The request for auto-merge that GitHub has answered, or `off` if a person has turned that off. */
  autoMerge: (0, import_shared_zod_v4_classic_checks.string)().optional()
});
var LONGEST_BODY = 65536;
var BEGIN = "<!-- uniform-eject:begin -->";
var END = /<!-- uniform-eject:end (\{[^<>]*\}) -->/;
function readMarker(body) {
  try {
    return markerSchema.parse(JSON.parse(split(body).record));
  } catch {
    return void 0;
  }
}
function rewriteBody(body, marker, render) {
  const { before, ours, after } = split(body);
  const json = JSON.stringify(marker).replaceAll("<", "\\u003c").replaceAll(">", "\\u003e");
  const around = (text3) => `${before}${BEGIN}

${text3}

<!-- uniform-eject:end ${json} -->${after}`;
  const reserve = 200;
  return around(render ? render(LONGEST_BODY - around("").length - reserve) : ours);
}
function split(body) {
  const begin = body.indexOf(BEGIN);
  const rest = body.slice(begin + BEGIN.length);
  const end = begin === -1 ? null : END.exec(rest);
  if (end) {
    const [ours, after] = [rest.slice(0, end.index).trim(), rest.slice(end.index + end[0].length)];
    return { before: body.slice(0, begin), ours, record: end[1] ?? "", after };
  }
  const theirs = body.replace(BEGIN, "").replace(END, "").trimEnd();
  return { before: theirs && `${theirs}

`, ours: "", record: END.exec(body)?.[1] ?? "", after: "" };
}
function readEvent({ event, actor, created_at }) {
  return {
    name: event,
    actor: actor?.login,
    person: actor?.type === "User" ? actor.login : void 0,
    time: Date.parse(created_at)
  };
}
var SAME_MOMENT_MILLISECONDS = 1e4;
function closerOf(events) {
  const closing = events.findLast(({ name: name2 }) => name2 === "closed");
  if (!closing) return "person";
  const isCause = ({ name: name2, person, time }) => /^base_ref_(deleted|force_pushed)$/.test(name2) && person === closing.person && Math.abs(time - closing.time) <= SAME_MOMENT_MILLISECONDS;
  if (events.some(isCause)) return "github";
  return closing.person ? "person" : "bot";
}
function wasMovedByReviewer(events, author) {
  const { person } = events.findLast(({ name: name2 }) => name2 === "base_ref_changed") ?? {};
  return person !== void 0 && person !== author;
}
function autoMergeCourse(events, author) {
  let course = { kind: "unasked" };
  for (const { name: name2, actor, person } of events) {
    const isOn = course.kind === "on";
    const isQueued = course.kind === "queued";
    if (/^auto_\w+_enabled$/.test(name2) && !isQueued) course = { kind: "on" };
    if (name2 === "added_to_merge_queue") course = { kind: "queued" };
    if (name2 === "removed_from_merge_queue") course = person ? { kind: "turned-off", by: person } : { kind: "lapsed" };
    if (name2 === "auto_merge_disabled" && person && !isQueued) course = { kind: "turned-off", by: person };
    if (name2 === "auto_merge_disabled" && !person && actor === author && isOn) course = { kind: "lapsed" };
    if (name2 === "closed" && !person && (isOn || isQueued)) course = { kind: "lapsed" };
  }
  return course;
}
var RECENT = 30;
var LONGEST_PAGE = 100;
var PullRequests = class {
  constructor(client, fullName, repository, isOurs3) {
    this.client = client;
    this.fullName = fullName;
    this.repository = repository;
    this.isOurs = isOurs3;
    this.place = ownerAndName(fullName);
  }
  client;
  fullName;
  repository;
  isOurs;
  /** Whether GitHub has sent us on from `fullName`. A list that goes by the former owner's name comes back empty. */
  hasMoved = false;
  place;
  timelines = /* @__PURE__ */ new Map();
  /** The recent ones, newest first. */
  from(branch) {
    return this.list(branch, "all");
  }
  /** Those that are open and too old to be among the `recent`. `tip` is absent if the branch is gone. */
  async openBefore(recent, tip) {
    const [newest] = recent;
    if (!newest || recent.length < RECENT || recent.some(({ state }) => state === "open")) return [];
    const isOver = tip === void 0 || newest.state === "merged" && newest.head === tip;
    return isOver ? [] : this.list(newest.branch, "open");
  }
  /** Ours among the repository's newest, from whatever branch. */
  async fromAnyBranch() {
    const { data } = await this.client.rest.pulls.list({ ...this.place, state: "all", per_page: LONGEST_PAGE });
    const { fullName } = await this.repository();
    const local = data.filter(({ head }) => head.repo?.full_name === fullName);
    return local.map((pull) => this.read(pull)).filter(({ marker }) => marker);
  }
  async get({ number: number2 }) {
    return this.read((await this.client.rest.pulls.get({ ...this.place, pull_number: number2 })).data);
  }
  /** Such as `behind`. It is `unknown` until GitHub has worked it out, which asking sets off. */
  async mergeableState({ number: number2 }) {
    return (await this.client.rest.pulls.get({ ...this.place, pull_number: number2 })).data.mergeable_state;
  }
  /** Oldest first, as they were when first asked for. */
  timeline({ number: number2 }) {
    return (0, import_shared_support_collections.remember)(this.timelines, number2, async () => {
      const query = { ...this.place, issue_number: number2, per_page: LONGEST_PAGE };
      return (await this.client.paginate(this.client.rest.issues.listEvents, query)).map(readEvent);
    });
  }
  /** The timeline, or none of it if GitHub will not tell. For a question that has a safe answer without it. */
  async events(pull) {
    return await (0, import_shared_github_api_error.refusalOf)(this.timeline(pull)) ? [] : this.timeline(pull);
  }
  async create(fields) {
    const pull = this.read((await this.client.rest.pulls.create({ ...this.place, ...fields })).data);
    this.timelines.set(pull.number, Promise.resolve([]));
    return pull;
  }
  async update({ number: number2 }, fields) {
    return this.read((await this.client.rest.pulls.update({ ...this.place, pull_number: number2, ...fields })).data);
  }
  /** Makes a closed pull request's branch again. git could not, since the server shows a pusher none of its commits. */
  async restoreBranch({ branch, head }) {
    await this.client.rest.git.createRef({ ...this.place, ref: `refs/heads/${branch}`, sha: head });
  }
  /** Posts `text` unless a comment with the same `key` is there. */
  async commentOnce({ number: number2 }, key, text3) {
    const { issues } = this.client.rest;
    const issue = { ...this.place, issue_number: number2 };
    const tag = `<!-- uniform-eject:${key} -->`;
    for (let retries = 0; ; retries++) {
      const comments = await this.client.paginate(issues.listComments, { ...issue, per_page: LONGEST_PAGE });
      if (comments.some(({ body }) => body?.includes(tag))) return;
      try {
        await issues.createComment({ ...issue, body: `${text3}

${tag}`, request: { once: true } });
        return;
      } catch (error) {
        if (!(0, import_shared_github_api_error.isApiError)(error) || (0, import_shared_github_api_error.judge)(error).kind !== "fault" || retries >= import_shared_support_network.RETRIES) throw error;
      }
    }
  }
  async addLabels({ number: number2 }, labels) {
    await this.client.rest.issues.addLabels({ ...this.place, issue_number: number2, labels: [...labels] });
  }
  /** A name is a user, or `org/team`. */
  async requestReviews({ number: number2 }, names) {
    const bare = names.map((name2) => name2.replace(/^@/, ""));
    await this.client.rest.pulls.requestReviewers({
      ...this.place,
      pull_number: number2,
      reviewers: bare.filter((name2) => !name2.includes("/")),
      team_reviewers: bare.filter((name2) => name2.includes("/")).map((name2) => name2.replace(/.*\//, ""))
    });
  }
  enableAutoMerge({ nodeId }, method) {
    const input = { pullRequestId: nodeId, mergeMethod: method.toUpperCase() };
    return this.mutate("EnablePullRequestAutoMerge", input);
  }
  disableAutoMerge({ nodeId }) {
    return this.mutate("DisablePullRequestAutoMerge", { pullRequestId: nodeId });
  }
  /** Takes it out of the merge queue. */
  dequeue({ nodeId }) {
    return this.mutate("DequeuePullRequest", { id: nodeId });
  }
  /** Merges only if the branch is still at `head`. */
  async merge({ number: number2 }, head, method) {
    await this.client.rest.pulls.merge({ ...this.place, pull_number: number2, sha: head, merge_method: method });
  }
  async list(branch, state) {
    const head = `${this.place.owner}:${branch}`;
    const { data, url } = await this.client.rest.pulls.list({ ...this.place, head, per_page: RECENT, state });
    this.hasMoved ||= !url.includes(`/repos/${this.fullName}/pulls?`);
    return data.map((pull) => this.read(pull));
  }
  async mutate(name2, input) {
    const field = name2.charAt(0).toLowerCase() + name2.slice(1);
    await this.client.graphql(`mutation($input: ${name2}Input!) { ${field}(input: $input) { clientMutationId } }`, {
      input
    });
  }
  read(json) {
    const body = json.body ?? "";
    const marker = readMarker(body);
    return {
      number: json.number,
      nodeId: json.node_id,
      url: json.html_url,
      state: json.state === "open" ? "open" : json.merged_at ? "merged" : "closed",
      base: json.base.ref,
      branch: json.head.ref,
      head: json.head.sha,
      mergeCommit: json.merged_at && json.merge_commit_sha || void 0,
      author: json.user?.login,
      title: json.title,
      createdAt: json.created_at,
      body,
      marker: marker && this.isOurs(marker) ? marker : void 0,
      isLocked: json.locked,
      isDraft: json.draft === true,
      autoMerge: json.auto_merge?.merge_method
    };
  }
};
var LIST_LENGTHS = [300, 100, 30, 10, 3, 0];
var LONGEST_ITEM = 300;
var MOST_REASONS = 10;
var UNFOLDED_FILES = 20;
function bodyOf(description, room) {
  return fitted((most) => sections(description, most), room);
}
function fitted(sectionsOf, room) {
  for (const most of LIST_LENGTHS) {
    const body = (0, import_shared_support_secrets.redact)(sectionsOf(most).filter(Boolean).join("\n\n"));
    if (body.length <= room) return body;
  }
  return "";
}
function conflictComment(provenance, conflicts, branch, incoming, subject = `The ejection of ${sourceLink(provenance, provenance.source)}`) {
  const [ours, theirs] = [shellWord(branch), shellWord(`origin/${incoming}`)];
  return [
    `${subject} conflicts with commits on this branch, so the branch was left alone:`,
    list(conflicts, 100, name),
    "There are two ways on:",
    `- **Keep the work.** Merge ${(0, import_shared_github_markdown.code)(incoming)} into this branch, resolve the conflicts and push: ${(0, import_shared_github_markdown.code)(`git fetch origin && git switch ${ours} && git pull --ff-only && git merge ${theirs}`)}
- **Start again.** Close this pull request. The next run opens a new one, without the commits that were added here.`
  ].join("\n\n");
}
function closingComment(provenance, base) {
  return `${(0, import_shared_github_markdown.code)(base)} already matches the ejection of ${sourceLink(provenance, provenance.source)}, so there is nothing to merge.`;
}
function movedComment(intended, base) {
  return `This pull request was made for ${(0, import_shared_github_markdown.code)(intended)} and has been moved to ${(0, import_shared_github_markdown.code)(base)}, so it is not merged automatically, and it gets no updates. Syncing goes on once it is merged, closed or moved back to ${(0, import_shared_github_markdown.code)(intended)}.`;
}
function sections(description, most) {
  const { app, base, source, drift, reviewersWork, account, folder, formerFolder } = description;
  const { commits, errors, warnings } = account;
  const section = (heading, items, show, length = most) => items.length > 0 && `${heading}

${list(items, length, show)}`;
  const carryOver = `carry the change over to the Base Project with ${(0, import_shared_github_markdown.code)(`uniform-eject backport ${app}`)}, or add the path${folder && ` within ${(0, import_shared_github_markdown.code)(folder)}`} to ${(0, import_shared_github_markdown.code)("preserve")}`;
  return [
    drift.length > 0 && alert(
      "WARNING",
      `**Merging reverts changes that were made directly on ${(0, import_shared_github_markdown.code)(base)}.** To keep one, ${carryOver}.

` + list(drift, most, ({ path, commit }) => name(path) + (commit ? `: ${commit.id} ${byline(commit)}` : ""))
    ),
    errors.length > 0 && alert(
      "WARNING",
      `**\`check\` found ${(0, import_shared_support_text.count)(errors.length, "error")}, so this may not build.**

${list(errors, most, describeProblem)}`
    ),
    description.holdsDroppedCommits && alert(
      "WARNING",
      `This branch holds commits that are no longer on ${(0, import_shared_github_markdown.code)(base)}. Only a squash merge leaves them out.`
    ),
    description.replacesUnknownFiles && alert(
      "NOTE",
      `This is the first sync. It replaces or removes every file${folder && ` in ${(0, import_shared_github_markdown.code)(folder)}`} that is not under \`preserve\`.`
    ),
    formerFolder !== void 0 && alert("NOTE", moveNote(formerFolder, folder)),
    description.waitsForPerson && "A person has to look at this, so it is not merged automatically.",
    `This is ${(0, import_shared_github_markdown.code)(app)} as ejected from the Base Project at ${sourceLink(description, source)}.`,
    section("### Why", account.reasons, name, Math.min(most, MOST_REASONS)),
    section("### Commits", commits, (commit) => `${sourceLink(description, commit.id)} ${byline(commit)}`),
    account.hasMoreCommits && "Other commits, which could not all be examined, may have changed this app too.",
    section("### Deps", account.deps, describeDep),
    "### Files",
    ...Object.entries(description.files).map(
      ([change, paths]) => fileList(change, paths, most)
    ),
    section(
      `### Reviewers' work

The first sync after the merge reverts this. To keep it, ${carryOver}.`,
      reviewersWork,
      name
    ),
    section("### Warnings", warnings, describeProblem),
    "<sub>You can commit to this branch: updates never overwrite your work. Text above or below this part stays too.</sub>"
  ];
}
function moveNote(from, to) {
  const where = (folder) => folder ? (0, import_shared_github_markdown.code)(folder) : "the root";
  const isRemoved = to === "" || from.startsWith(`${to}/`);
  const fate = isRemoved ? "The old files are removed." : "The old files stay until you delete them.";
  return `The app moves from ${where(from)} to ${where(to)}. ${fate} Changes that were made only there are not carried over.`;
}
function fileList(change, paths, most) {
  if (paths.length === 0) return false;
  const summary = `<summary>${(0, import_shared_support_text.count)(paths.length, "file")} ${change}</summary>`;
  return `<details${paths.length > UNFOLDED_FILES ? "" : " open"}>${summary}

${list(paths, most, name)}

</details>`;
}
function describeDep({ kind, name: dep, change, from, to }) {
  const versions = [from, to].flatMap((version) => version ? name(version) : []);
  return `${kind} dep ${name(dep)} ${change}${versions.length > 0 ? `: ${versions.join(" \u2192 ")}` : ""}`;
}
function describeProblem(warning) {
  return [(0, import_shared_support_problem.summarize)(warning), ...warning.hint ? [warning.hint] : []].map((words) => (0, import_shared_github_markdown.text)(clip(words))).join("<br>");
}
function list(items, most, show) {
  const lines = items.slice(0, most).map(show);
  if (items.length > most) lines.push(`${items.length - most} ${most > 0 ? "more" : "in all"}`);
  return lines.map((line) => `- ${line}`).join("\n");
}
function alert(kind, content) {
  return `[!${kind}]
${content}`.replace(/^/gm, "> ").replace(/ $/gm, "");
}
function sourceLink({ sourceUrl }, commit) {
  const label = (0, import_shared_github_markdown.code)(commit.slice(0, 7));
  return sourceUrl ? (0, import_shared_github_markdown.link)(label, `${sourceUrl}/commit/${commit}`) : label;
}
function byline({ subject, author }) {
  return [subject && (0, import_shared_github_markdown.text)(clip(subject)), author && `(${(0, import_shared_github_markdown.text)(clip(author))})`].filter(Boolean).join(" ");
}
function name(words) {
  return (0, import_shared_github_markdown.code)(clip(words));
}
function clip(words) {
  return words.length > LONGEST_ITEM ? `${words.slice(0, LONGEST_ITEM)}\u2026` : words;
}
function shellWord(word) {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
function screen(account, discretion) {
  const allows = (text3) => discretion.allows(text3);
  const screenProblem = ({ code: code2, message, location, hint }) => {
    const isPrivate = code2 === "unknown-app" || !allows(message);
    return {
      message: isPrivate ? "the details are in the log of the Base Project's run" : message,
      location: location && allows(location.path) ? location : void 0,
      hint: !isPrivate && hint && allows(hint) ? hint : void 0
    };
  };
  const screened = {
    reasons: account.reasons.filter(allows),
    deps: account.deps.filter(({ kind, name: name2 }) => kind !== "lib" || allows(name2)),
    commits: account.commits.map(({ id, subject, author }) => ({
      id,
      subject: allows(subject) ? subject : "",
      author: allows(author) ? author : ""
    })),
    hasMoreCommits: account.hasMoreCommits,
    errors: account.errors.map(screenProblem),
    warnings: account.warnings.map(screenProblem)
  };
  return screened;
}
async function describe({ delivery, bench, state }, findings, holds) {
  const { app, source, sourceUrl, sender, desired, target } = delivery;
  const { files, drift, unexplained, lastSync, formerFolder } = findings;
  const branch = state.branch.kind === "live" ? state.branch : void 0;
  const { errors, warnings } = await sender.check();
  for (const problem of [...errors, ...warnings]) delivery.warn(problem);
  const [since, paths] = [lastSync?.source ?? branch?.firstSource, Object.values(files).flat()];
  const inApp = paths.flatMap((path) => desired.pathInApp(path) ?? []);
  const account = { ...await sender.explain(since, inApp), errors, warnings: [...warnings, ...delivery.warnings] };
  const culprits = await blame(bench, state.base, findings);
  return {
    ...{ app, source, sourceUrl, files, base: state.base.name, folder: desired.folder, formerFolder },
    account: screen(account, await sender.discretion(since, paths)),
    drift: drift.map((path) => {
      const commit = culprits.get(path);
      return { path, commit: commit && { ...commit, subject: commit.message.split("\n", 1).join("") } };
    }),
    reviewersWork: branch?.reviewersWork.filter((path) => !desired.isPreserved(path) || desired.files.has(path)) ?? [],
    replacesUnknownFiles: unexplained.length > 0,
    waitsForPerson: holds.length > 0 && target.autoMerge !== false,
    holdsDroppedCommits: branch?.holdsDroppedCommits ?? false
  };
}
function holdsOn({ autoMerge }, { branch, pull, pause }, { drift, unexplained, formerFolder }, errors) {
  if (pull && pause === "moved") return [{ kind: "moved", base: pull.base }];
  const holds = [];
  if (drift.length > 0) holds.push({ kind: "drift", paths: drift });
  if (unexplained.length > 0) holds.push({ kind: "first-sync", paths: unexplained });
  if (formerFolder !== void 0) holds.push({ kind: "new-folder", former: formerFolder });
  if (branch.kind === "live" && branch.holdsDroppedCommits && autoMerge !== "squash")
    holds.push({ kind: "dropped-commits" });
  if (errors.length > 0) holds.push({ kind: "check", errors });
  return holds;
}
var TURNED_OFF = "off";
var Intent = class {
  holds;
  /** The marker once all is done. */
  marker;
  hasAutoMergeKey;
  isTurnedOff;
  hasLapsed;
  shownWithoutWarnings;
  isQueued;
  constructor(observation, { findings, errors, course, methods }) {
    const { delivery, state } = observation;
    const { target, warnings, letter, desired } = delivery;
    const { pull, base, branch } = state;
    const { reviewersWork = [], holdsDroppedCommits = false } = branch.kind === "live" ? branch : {};
    const isAllowed = target.autoMerge !== false && methods.includes(target.autoMerge);
    this.holds = holdsOn(target, state, findings, errors);
    this.hasAutoMergeKey = target.autoMerge !== false;
    this.isTurnedOff = course.kind === "turned-off" && (course.by !== pull?.author || !!pull.marker?.autoMerge);
    this.hasLapsed = course.kind === "lapsed" && isAllowed;
    this.isQueued = course.kind === "queued";
    const shown = [findings.files, findings.drift, reviewersWork, holdsDroppedCommits, target.changelog];
    if (letter) shown.push(letter.body(Number.POSITIVE_INFINITY));
    this.shownWithoutWarnings = digest([...shown, []]);
    const particulars = [...this.holds.flatMap((hold) => particularsOf(hold, base)), ...letter ? [desired.tree] : []];
    this.marker = {
      ...bareMarker(observation),
      shown: digest([...shown, [...warnings, ...errors].map(({ message }) => message)]),
      titled: target.title ? digest(titleOf(delivery)) : void 0,
      errors: errors.length || void 0,
      held: this.holds.length > 0 || letter ? digest(particulars) : void 0,
      asked: target.labels.length + target.reviewers.length > 0 ? digest([target.labels, target.reviewers]) : void 0,
      autoMerge: target.autoMerge && this.holds.length === 0 ? `${target.autoMerge}${isAllowed ? "" : " (not allowed)"}` : void 0
    };
  }
  isMet(pull) {
    return this.isShown(pull) && !this.needsAsking(pull) && !this.needsAutoMerge(pull) && !this.mustStopAutoMerge(pull);
  }
  isShown(pull) {
    const { marker } = pull;
    const { app, tree, titled, base, autoMerge } = this.marker;
    if (!marker || marker.state || (marker.base ?? base) !== base || isAutoMergeOurs(pull) && !autoMerge)
      return false;
    return marker.app === app && marker.tree === tree && this.showsFindings(pull) && marker.titled === titled && this.knowsHolds(pull);
  }
  needsAsking({ marker }) {
    return this.marker.asked !== void 0 && marker?.asked !== this.marker.asked;
  }
  /** A draft cannot be merged. It is taken up again once someone marks it ready. */
  needsAutoMerge(pull) {
    if (this.marker.autoMerge === void 0 || pull.isDraft || this.isTurnedOff || this.isQueued) return false;
    if (pull.autoMerge && !isAutoMergeOurs(pull) && pull.autoMerge !== this.marker.autoMerge) return false;
    return pull.marker?.autoMerge !== this.marker.autoMerge || this.hasLapsed && !pull.autoMerge;
  }
  /** A person who turns auto-merge on after the body has shown the holds has made the decision. */
  mustStopAutoMerge(pull) {
    const isOurs3 = isAutoMergeOurs(pull);
    const isRunning = pull.autoMerge !== void 0 || this.isQueued && isOurs3;
    return isRunning && (this.isNewlyHeld(pull) || isOurs3 && !this.marker.autoMerge);
  }
  isNewlyHeld(pull) {
    return this.marker.held !== void 0 && !this.knowsHolds(pull);
  }
  /** What a rewritten marker says of the requests that were made for `pull` so far. */
  requestsOf(pull) {
    const { asked, autoMerge } = pull?.marker ?? {};
    if (this.marker.autoMerge) return { asked, autoMerge };
    return { asked, autoMerge: this.isTurnedOff || autoMerge === TURNED_OFF ? TURNED_OFF : void 0 };
  }
  /** A warning that version 1.0.0 did not have is no reason to touch its pull request. */
  showsFindings({ marker }) {
    return marker?.shown === this.marker.shown || marker?.base === void 0 && marker?.shown === this.shownWithoutWarnings;
  }
  knowsHolds(pull) {
    const { marker } = pull;
    const isToldAlready = marker?.base === void 0 && !this.hasAutoMergeKey && this.showsFindings(pull);
    return isToldAlready || marker?.held === this.marker.held;
  }
};
function bareMarker({ delivery, state }) {
  const { app, source, desired, target } = delivery;
  const inPlaceOf = target.branch === state.configuredBranch ? void 0 : state.configuredBranch;
  return { app, path: desired.folder || void 0, source, tree: desired.tree, base: state.base.name, inPlaceOf };
}
function isTitleOurs({ title, marker }) {
  return marker !== void 0 && digest(title) === (marker.titled ?? digest(standardTitle(marker.app)));
}
function isAutoMergeOurs({ marker }) {
  return marker?.autoMerge !== void 0 && marker.autoMerge !== TURNED_OFF;
}
function digest(value) {
  return (0, import_node_crypto3.createHash)("sha1").update(JSON.stringify(value ?? null)).digest("hex").slice(0, 12);
}
function particularsOf(hold, base) {
  if ("paths" in hold) return hold.paths.map((path) => [path, base.files.get(path)]);
  if (hold.kind === "check") return hold.errors.map(({ location, message }) => [location?.path, message]);
  return hold.kind === "moved" ? [hold.base] : [];
}
var MERGEABLE_NOW = /(clean|unstable|has_hooks) status|protected branch rules not configured/i;
var NEXT_RUN = "the next run tries again.";
async function askPeople({ target, warn }, pulls, pull) {
  let isSettled = true;
  const ask = async (what, names, send) => {
    const refusal = names.length > 0 ? await (0, import_shared_github_api_error.refusalOf)(send(names)) : void 0;
    if (refusal === void 0) return;
    if (!refusal.isFinal) {
      isSettled = false;
      warn({
        message: `GitHub did not yet take the ${what}s for ${pull.url}`,
        detail: refusal.message,
        hint: NEXT_RUN
      });
    } else if (names.length > 1) {
      for (const name2 of names) await ask(what, [name2], send);
    } else warn({ message: `GitHub refused the ${what} "${names[0]}" for ${pull.url}`, detail: refusal.message });
  };
  await ask("label", target.labels, (labels) => pulls.addLabels(pull, labels));
  await ask("reviewer", target.reviewers, (reviewers) => pulls.requestReviews(pull, reviewers));
  return isSettled;
}
async function startAutoMerge({ warn }, pulls, pull, tip, method) {
  if (pull.autoMerge === method) return "settled";
  const refusal = await (0, import_shared_github_api_error.refusalOf)(pulls.enableAutoMerge(pull, method));
  if (refusal === void 0) return "settled";
  if (!MERGEABLE_NOW.test(refusal.message)) {
    warn({ message: `GitHub refused auto-merge for ${pull.url}`, detail: refusal.message, hint: hintFor(refusal) });
    return refusal.isFinal ? "settled" : "later";
  }
  const obstacle = await (0, import_shared_github_api_error.refusalOf)(pulls.merge(pull, tip, method));
  if (obstacle === void 0 || (await pulls.get(pull)).state === "merged") return "merged";
  if (/branch was modified/i.test(obstacle.message)) throw new TargetMoved();
  warn({ message: `GitHub refused to merge ${pull.url}`, detail: obstacle.message, hint: NEXT_RUN });
  return "later";
}
async function stopAutoMerge(pulls, pull) {
  const refusal = await (0, import_shared_github_api_error.refusalOf)(pull.autoMerge ? pulls.disableAutoMerge(pull) : pulls.dequeue(pull));
  if (!refusal || (pull.autoMerge ? !(await pulls.get(pull)).autoMerge : /not in (a|the)\b.*queue/i.test(refusal.message)))
    return;
  throw (0, import_shared_support_problem.failure)(`auto-merge could not be turned off for ${pull.url}`, {
    detail: refusal.message,
    hint: "turn it off there."
  });
}
function hintFor({ isFinal }) {
  return isFinal ? `turn on "Allow auto-merge" and this merge method in the target's settings.` : NEXT_RUN;
}
var PullRequestProposal = class {
  constructor(observation, pulls, survey2) {
    this.observation = observation;
    this.pulls = pulls;
    this.survey = survey2;
    this.delivery = observation.delivery;
    this.state = observation.state;
  }
  observation;
  pulls;
  survey;
  delivery;
  state;
  checked;
  async isUpToDate() {
    const { pull } = this.state;
    if (!pull?.marker) return false;
    const mayHaveErrors = pull.marker.base === void 0 ? this.delivery.target.autoMerge : pull.marker.errors;
    return (await (mayHaveErrors ? this.intent() : this.intend(false))).isMet(pull);
  }
  async holdBack() {
    const { pull, branch } = this.state;
    if (!pull || !(await this.intent()).mustStopAutoMerge(pull)) return;
    await stopAutoMerge(this.pulls, pull);
    if (pull.autoMerge || !pull.marker || branch.kind !== "live" || branch.fork === branch.baseTip) return;
    await this.remark(pull, { ...pull.marker, autoMerge: void 0 });
    throw new TargetMoved();
  }
  async leaveQueue() {
    const { pull } = this.state;
    if (!pull?.marker || !isAutoMergeOurs(pull) || await (0, import_shared_github_api_error.refusalOf)(this.pulls.dequeue(pull))) return false;
    await this.remark(pull, { ...pull.marker, autoMerge: void 0 });
    return true;
  }
  async publish(tip) {
    const { delivery, pulls } = this;
    const intent = await this.intent();
    const pull = await this.show(tip);
    const marker = { ...pull.marker ?? intent.marker };
    if (intent.needsAsking(pull) && await askPeople(delivery, pulls, pull)) marker.asked = intent.marker.asked;
    if (intent.needsAutoMerge(pull) && delivery.target.autoMerge) {
      const answer = await startAutoMerge(delivery, pulls, pull, tip, delivery.target.autoMerge);
      if (answer === "merged") return pull;
      if (answer === "settled") marker.autoMerge = intent.marker.autoMerge;
    }
    return this.remark(pull, marker);
  }
  /** The marker comes first: it is what makes closing the pull request a new start. */
  async reportConflict(branch) {
    const { delivery, state } = this;
    const intent = await this.intent();
    let pull = state.pull ?? await this.show(branch.tip);
    const isNewlyHeld = intent.isNewlyHeld(pull);
    const isNews = pull.marker?.state !== "conflict";
    if (isNews || isNewlyHeld) {
      const render = isNewlyHeld ? await this.render() : void 0;
      pull = await this.current(pull, branch.tip);
      const held = isNewlyHeld && { held: intent.marker.held, ...intent.requestsOf(pull) };
      const marker = { ...pull.marker ?? bareMarker(this.observation), state: "conflict", ...held };
      pull = await this.pulls.update(pull, { body: rewriteBody(pull.body, marker, render) });
    }
    const text3 = conflictComment(
      delivery,
      branch.conflicts,
      delivery.target.branch,
      state.incomingName,
      delivery.letter?.subject
    );
    if (isNews || !pull.isLocked) await this.comment(pull, `conflict ${branch.baseline.anchor ?? branch.tip}`, text3);
    return pull;
  }
  async pause(reason) {
    const { pull, base } = this.state;
    if (!pull || reason === "reopened") return;
    const intent = await this.intend(false);
    if (pull.marker?.held === intent.marker.held) return;
    if (pull.autoMerge || intent.isQueued && isAutoMergeOurs(pull)) await stopAutoMerge(this.pulls, pull);
    const { held } = intent.marker;
    const marker = { ...pull.marker ?? bareMarker(this.observation), base: base.name, shown: void 0, held };
    await this.remark(pull, { ...marker, ...intent.requestsOf(pull) });
    await this.comment(pull, `moved ${held}`, movedComment(base.name, pull.base));
  }
  async reopen(pull) {
    const { pulls } = this;
    if (this.state.branch.kind !== "spent") await (0, import_shared_github_api_error.refusalOf)(pulls.restoreBranch(pull));
    const refusal = await (0, import_shared_github_api_error.refusalOf)(pulls.update(pull, { state: "open" }));
    if (refusal?.isFinal && pull.marker) await this.remark(pull, { ...pull.marker, state: "closed" });
  }
  async withdraw({ tip }) {
    const { pull, base } = this.state;
    if (!pull) return;
    const marker = { ...bareMarker(this.observation), state: "closed" };
    const fresh = await this.current(pull, tip);
    await this.pulls.update(fresh, { state: "closed", body: rewriteBody(fresh.body, marker) });
    await this.comment(
      fresh,
      `closed ${tip}`,
      this.delivery.letter?.closing ?? closingComment(this.delivery, base.name)
    );
  }
  intent() {
    this.checked ??= this.intend(true);
    return this.checked;
  }
  async intend(withCheck) {
    const { delivery, pulls } = this;
    const { pull } = this.state;
    const isOff = pull && !pull.autoMerge && (delivery.target.autoMerge || isAutoMergeOurs(pull));
    return new Intent(this.observation, {
      findings: await this.survey(),
      errors: withCheck ? (await delivery.sender.check()).errors : [],
      course: autoMergeCourse(isOff ? await pulls.events(pull) : [], pull?.author),
      methods: delivery.target.autoMerge ? (await pulls.repository()).autoMergeMethods : []
    });
  }
  /** Opens the pull request, or refreshes its body. */
  async show(tip) {
    const { pull, branch } = this.state;
    const intent = await this.intent();
    if (pull && branch.kind === "live" && tip === branch.tip && intent.isShown(pull)) return pull;
    const render = await this.render();
    const fresh = pull && await this.current(pull, tip);
    const body = rewriteBody(fresh?.body ?? "", { ...intent.marker, ...intent.requestsOf(fresh) }, render);
    if (!fresh) return this.create(body, this.delivery.target.draft);
    const title = titleOf(this.delivery);
    const retitles = title !== fresh.title && isTitleOurs(fresh);
    return body === fresh.body ? fresh : this.pulls.update(fresh, { body, ...retitles && { title } });
  }
  async render() {
    if (this.delivery.letter) return this.delivery.letter.body;
    const description = await describe(this.observation, await this.survey(), (await this.intent()).holds);
    return (room) => bodyOf(description, room);
  }
  async create(body, draft) {
    const { delivery, state } = this;
    try {
      const fields = { head: delivery.target.branch, base: state.base.name, title: titleOf(delivery), body, draft };
      return await this.pulls.create(fields);
    } catch (error) {
      if (!(0, import_shared_github_api_error.isApiError)(error) || error.status !== 422) throw error;
      if (/A pull request already exists|No commits between|"field":"head"/.test(error.message))
        throw new TargetMoved();
      if (!draft || !/Draft pull requests are not supported/i.test(error.message)) throw error;
      delivery.warn({ message: "the target allows no draft pull requests, so this one is not a draft" });
      return this.create(body, false);
    }
  }
  /** Changes only the marker, unless that is another run's by now. */
  async remark(pull, marker) {
    const contentOf = (record = {}) => digest(
      Object.entries(record).flatMap(([key, value]) => value === void 0 ? [] : `${key} ${value}`).sort()
    );
    if (contentOf(marker) === contentOf(pull.marker)) return pull;
    const fresh = await this.pulls.get(pull);
    if (contentOf(fresh.marker) !== contentOf(pull.marker)) return fresh;
    return this.pulls.update(fresh, { body: rewriteBody(fresh.body, marker) });
  }
  /** With what people have written since we looked. GitHub may take a moment to notice our own push. */
  async current(pull, tip) {
    const { branch } = this.state;
    const fresh = await this.pulls.get(pull);
    const isKnownHead = [tip, branch.kind === "live" && branch.tip, pull.head].includes(fresh.head);
    if (fresh.state !== "open" || fresh.base !== pull.base || !isKnownHead) throw new TargetMoved();
    return fresh;
  }
  async comment(pull, key, text3) {
    await this.pulls.commentOnce(pull, key, text3).catch((error) => {
      if (!(0, import_shared_github_api_error.isApiError)(error)) throw error;
      this.delivery.warn({ message: `GitHub refused a comment on ${pull.url}`, detail: error.message });
    });
  }
};
var MANY_PULL_REQUESTS = 2e3;
var GitHubHost = class _GitHubHost {
  constructor({ client, credentials }, pulls, listed) {
    this.pulls = pulls;
    this.listed = listed;
    this.url = `${credentials.serverUrl}/${pulls.fullName}.git`;
    this.credentials = credentials;
    this.gitData = new GitData(client, pulls.fullName);
  }
  pulls;
  listed;
  url;
  credentials;
  gitData;
  wayToGiveUp = "close the pull request";
  /** Gives a maker of hosts, since each look needs one that remembers no pull request. */
  static maker(delivery, address) {
    let found;
    const repository = () => {
      found ??= findRepository(address.client, address.fullName);
      return found;
    };
    const hostAt = async (fullName) => {
      const pulls = new PullRequests(address.client, fullName, repository, (marker) => isOurs(delivery, marker));
      const listed = await pulls.from(delivery.target.branch).catch(async (error) => {
        if ((0, import_shared_github_api_error.isApiError)(error) && [404, 410].includes(error.status)) checkSettings(await repository());
        throw error;
      });
      return new _GitHubHost(address, pulls, listed);
    };
    return async () => {
      const host = await hostAt((await found)?.fullName ?? address.fullName);
      return host.pulls.hasMoved ? hostAt((await repository()).fullName) : host;
    };
  }
  async listRefs(remote) {
    const { branches, head } = await remote.listRefs(this.listed.every(({ number: number2 }) => number2 < MANY_PULL_REQUESTS));
    return { branches, head: head ?? (await this.pulls.repository()).defaultBranch };
  }
  async checkSettings() {
    checkSettings(await this.pulls.repository());
  }
  async standingOf(bench, sighting) {
    const { graph } = bench.clone;
    const { tip, baseTip, pulls } = sighting;
    const isOpen = pulls.some(({ state }) => state === "open");
    const ended = isOpen ? [] : pulls.filter(({ head }) => head === tip);
    if (ended.some(({ marker }) => marker)) return "spent";
    await bench.clone.deepenUntil(() => graph.isWhole(tip, baseTip), SEARCH_DEPTH.expected);
    if (!isOurBranch(bench, sighting)) return "foreign";
    if (isOpen) return "proposed";
    return ended.length > 0 || graph.reaches(baseTip, tip) ? "spent" : "unproposed";
  }
  lastMerged(_bench, { base, past }) {
    const merged = past.find((pull) => pull.state === "merged" && pull.base === base.name);
    return merged?.marker && { ...merged.marker, head: merged.head };
  }
  proposal(observation, survey2) {
    return new PullRequestProposal(observation, this.pulls, survey2);
  }
};
function checkSettings({ fullName, isArchived, hasPullRequests }) {
  if (isArchived)
    throw (0, import_shared_support_problem.failure)(`the repository ${fullName} is archived`, { hint: "unarchive it, or change target.repository." });
  if (hasPullRequests) return;
  throw (0, import_shared_support_problem.failure)(`pull requests are turned off in ${fullName}`, {
    hint: "turn them on in its settings, under Features. To get only a branch, name the target by its git URL."
  });
}
function isOurBranch(bench, { tip, baseTip, pulls }) {
  const { graph } = bench.clone;
  const own = graph.log(tip, baseTip);
  if (bench.recordedIn(own).length > 0) return true;
  const commits = [...own, ...graph.joins(tip, baseTip)].map(({ id }) => id);
  return pulls.some(({ marker, state, head }) => marker && (state === "open" || commits.includes(head)));
}
var NO_PULL_REQUESTS = {
  from: async () => [],
  openBefore: async () => [],
  fromAnyBranch: async () => [],
  timeline: async () => [],
  events: async () => [],
  mergeableState: async () => "clean"
};
var BARE_BRANCH = {
  isUpToDate: async () => true,
  leaveQueue: async () => false,
  pause: async () => {
  },
  reopen: async () => {
  },
  holdBack: async () => {
  },
  publish: async () => void 0,
  reportConflict: async () => void 0,
  withdraw: (_branch, deleteBranch2) => deleteBranch2()
};
var PlainGitHost = class {
  constructor(url, delivery) {
    this.url = url;
    this.delivery = delivery;
  }
  url;
  delivery;
  wayToGiveUp = "delete that branch";
  pulls = NO_PULL_REQUESTS;
  listed = [];
  listRefs(remote) {
    return remote.listRefs([this.delivery, ...this.delivery.neighbours].some(({ target }) => !target.base));
  }
  async checkSettings() {
  }
  async standingOf(bench, sighting) {
    const { graph } = bench.clone;
    const { tip, baseTip } = sighting;
    if (graph.get(tip).tree === graph.get(baseTip).tree && bench.trailersOf(graph.get(tip))) return "spent";
    await bench.clone.deepenUntil(() => graph.isWhole(tip, baseTip), SEARCH_DEPTH.expected);
    if (!await isOurs2(bench, sighting)) return "foreign";
    return graph.reaches(baseTip, tip) || await wasSquashed(bench, sighting) ? "spent" : "proposed";
  }
  /** A squash may have dropped the trailers, which the branch that it left behind still has. */
  lastMerged(bench, { branch }) {
    if (branch.kind !== "spent") return void 0;
    const trailers = bench.trailersOf(bench.clone.graph.get(branch.tip));
    return trailers && { ...trailers, head: branch.tip };
  }
  proposal() {
    return BARE_BRANCH;
  }
};
async function isOurs2(bench, { tip, baseTip }) {
  const { graph } = bench.clone;
  const own = graph.log(tip, baseTip);
  if (own.length > 0) return bench.recordedIn(own).length > 0;
  const hasOurCommit = () => bench.recordedIn(graph.log(tip)).length > 0;
  await bench.clone.deepenUntil(hasOurCommit, SEARCH_DEPTH.possible);
  return hasOurCommit();
}
async function wasSquashed({ clone }, { tip, baseTip }) {
  const [fork] = clone.graph.mergeBases(tip, baseTip);
  if (fork === void 0 || fork === baseTip) return false;
  const changed = new Set(changedPaths(await clone.files(fork), await clone.files(tip)));
  const pairs = new Map(clone.graph.log(baseTip, fork).map(({ id }) => [id, tip]));
  const differences = await clone.scratch.differences(pairs);
  return changed.size > 0 && [...differences.values()].some((paths) => !paths.some((path) => changed.has(path)));
}
function nameForBase(branch, base) {
  return `${branch}--${base.replaceAll("/", "-")}`;
}
function stemsFrom(name2, branch) {
  return name2 === branch || name2.startsWith(`${branch}--`);
}
function generationsOf(stem, { branches }) {
  const names = [...branches.keys()].filter((name2) => numberOf(stem, name2) > 0);
  return names.sort((a, b) => numberOf(stem, b) - numberOf(stem, a));
}
function currentName(stem, refs, unusable) {
  const [newest = stem] = generationsOf(stem, refs);
  return unusable(newest) ? `${stem}--${numberOf(stem, newest) + 1}` : newest;
}
function numberOf(stem, name2) {
  if (!stemsFrom(name2, stem)) return 0;
  return name2 === stem ? 1 : Number(/^--([1-9]\d{0,8})$/.exec(name2.slice(stem.length))?.[1] ?? 0);
}
async function baseName({ app, target, neighbours }, { clone }, { branches, head }) {
  const ours = [target.branch, (0, import_shared_project_targets.incomingBranch)(target)];
  const proposals = [target, ...neighbours.map((other) => other.target)].flatMap((one) => [
    one.branch,
    (0, import_shared_project_targets.incomingBranch)(one)
  ]);
  const others = [...branches.keys()].filter((name3) => !proposals.some((branch) => stemsFrom(name3, branch)));
  const only = others.length === 1 ? others[0] : void 0;
  const standard = head ?? only;
  const known = target.base ?? standard;
  const name2 = known ?? (branches.size === 0 ? await clone.remote.unbornBranch() : void 0);
  if (name2 === void 0) throw (0, import_shared_support_problem.failure)("the target has no default branch", { hint: "set target.base." });
  for (const other of neighbours)
    if ((other.target.base ?? standard) === name2) (0, import_shared_project_targets.checkFoldersApart)({ app, target }, other);
  if (ours.includes(name2)) {
    throw (0, import_shared_support_problem.configError)(`"${name2}" is the target's base branch, which is never pushed to`, {
      hint: "give target.branch another name."
    });
  }
  if (branches.size === 0 || branches.has(name2)) return name2;
  throw (0, import_shared_support_problem.failure)(`the base branch "${name2}" does not exist in the target`, {
    hint: (0, import_shared_support_suggest.didYouMean)(name2, others, "Create it, or change target.base.")
  });
}
async function observeBase(delivery, { clone }, name2, tip) {
  const { app, desired } = delivery;
  const files = await clone.files(tip);
  if (delivery.sender.isHeldBy(files) || desired.folder && delivery.sender.isHeldBy(filesInFolder(desired, files))) {
    throw (0, import_shared_support_problem.configError)(`the target's branch "${name2}" holds the Base Project itself, which a sync would remove`, {
      hint: `give ${app} another target. If this one began as a copy, delete the app's manifest there.`
    });
  }
  checkRoom(desired, files);
  const wanted = desired.over(files);
  return { name: name2, tip, files, desired: wanted, hasDesired: sameListing(files, wanted) };
}
function intendedBase({ marker, base }, { branches }) {
  return marker?.base !== void 0 && branches.has(marker.base) ? marker.base : base;
}
var BranchFinder = class {
  constructor(delivery, log, bench, glimpse, base) {
    this.delivery = delivery;
    this.log = log;
    this.bench = bench;
    this.glimpse = glimpse;
    this.base = base;
    this.configured = delivery.target.branch;
    this.refs = glimpse.refs;
  }
  delivery;
  log;
  bench;
  glimpse;
  base;
  lists = /* @__PURE__ */ new Map();
  configured;
  refs;
  async claim() {
    const stems = [this.configured, nameForBase(this.configured, this.base)];
    const recent = stems.flatMap((stem) => generationsOf(stem, this.refs).slice(0, 2));
    const open = await this.openFrom([this.configured, ...recent]) ?? await this.openFrom(this.formerBranches());
    const branch = open?.branch ?? await this.freeName(...stems);
    const pulls = await this.from((0, import_shared_support_collections.unique)([branch, ...this.lists.keys()]));
    return { branch, open, pulls: pulls.sort((a, b) => b.number - a.number) };
  }
  async freeName(plain, forBase) {
    const { refs, glimpse } = this;
    const servesOthers = (stem2) => this.servesAnotherBase(generationsOf(stem2, refs)[0] ?? stem2);
    const stem = generationsOf(forBase, refs).length > 0 || await servesOthers(plain) ? forBase : plain;
    const isTaken = stem === forBase && await servesOthers(stem);
    return currentName(stem, refs, (name2) => isTaken || glimpse.undeletable.has(name2));
  }
  /** A name stays with the base that used it last, for as long as that base exists. */
  async servesAnotherBase(name2) {
    const { refs } = this;
    const tip = refs.branches.get(name2);
    const marked = (await this.from([name2])).filter(({ marker }) => marker);
    const pull = marked.find(({ state }) => state === "open") ?? marked[0];
    const isToldByPull = !tip || pull?.state === "open" || pull?.head === tip;
    const base = (isToldByPull ? void 0 : await this.recordedBase(tip)) ?? (pull && intendedBase(pull, refs));
    return base !== void 0 && base !== this.base && refs.branches.has(base);
  }
  async recordedBase(tip) {
    const { bench, refs } = this;
    const { clone } = bench;
    const baseTip = refs.branches.get(this.base);
    await clone.fetch([tip, ...baseTip ? [baseTip] : []]);
    const newest = () => bench.recordedIn(clone.graph.log(tip, baseTip))[0]?.trailers;
    await clone.deepenUntil(() => newest() !== void 0 || clone.graph.isWhole(tip, baseTip), SEARCH_DEPTH.possible);
    const { onto, base } = newest() ?? {};
    return onto ?? (base === baseTip ? void 0 : [...refs.branches].find(([, id]) => id === base)?.[0]);
  }
  /** The branches that the app may have had under an earlier name. */
  formerBranches() {
    const { delivery } = this;
    const taken = [delivery, ...delivery.neighbours].map(({ target }) => target.branch);
    return [...this.refs.branches.keys()].filter(
      (name2) => name2.startsWith(import_shared_project_layout.DEFAULT_BRANCH_PREFIX) && !/-incoming(--\d+)?$/.test(name2) && !taken.some((branch) => stemsFrom(name2, branch)) && // Of many generations, only the newest can be open.
      generationsOf(name2.replace(/--\d+$/, ""), this.refs)[0] === name2
    );
  }
  async openFrom(names) {
    const open = (await this.from((0, import_shared_support_collections.unique)(names))).filter(({ state }) => state === "open");
    const ours = open.filter((pull) => intendedBase(pull, this.refs) === this.base);
    if (ours.length > 0) return ours.find(({ marker }) => marker?.base === this.base) ?? ours[0];
    for (const pull of open.filter(({ marker }) => !this.refs.branches.has(marker?.base ?? ""))) {
      if (wasMovedByReviewer(await this.log.timeline(pull), pull.author)) return pull;
    }
    return void 0;
  }
  async from(names) {
    const pulls = [];
    for (const name2 of names) pulls.push(...await (0, import_shared_support_collections.remember)(this.lists, name2, () => this.list(name2)));
    return pulls.filter((pull) => this.isOurs(pull));
  }
  async list(name2) {
    const recent = name2 === this.configured ? this.glimpse.listed : await this.log.from(name2);
    return [...recent, ...await this.log.openBefore(recent, this.refs.branches.get(name2))];
  }
  isOurs({ branch, marker, base }) {
    if (stemsFrom(branch, this.configured)) return marker !== void 0 || base === this.base;
    return marker !== void 0 && (marker.app !== this.delivery.app || marker.inPlaceOf === this.configured);
  }
};
async function observeLive(bench, base, { tip, baseTip, pulls }) {
  const { clone } = bench;
  await clone.deepenUntil(() => clone.graph.isWhole(tip, baseTip), SEARCH_DEPTH.expected);
  const own = clone.graph.log(tip, baseTip);
  const recorded = bench.recordedIn(own);
  const forks = clone.graph.mergeBases(tip, baseTip);
  const fork = forks.length === 1 ? forks[0] : void 0;
  const mergedHeads = pulls.filter(({ state }) => state === "merged").map(({ head }) => head);
  const files = await clone.files(tip);
  const baseline = await findBaseline(bench, tip, baseTip, mergedHeads);
  const { files: goal, conflicts } = await merge(bench, { base: baseline.files, ours: files, theirs: base.desired });
  return {
    kind: "live",
    tip,
    baseTip,
    fork,
    baseline,
    goal,
    conflicts,
    reviewersWork: changedPaths(base.desired, goal),
    mergesToGoal: conflicts.length === 0 && await mergesTo(bench, goal, files, fork, base.files),
    holdsDroppedCommits: recorded.some(({ trailers }) => own.some(({ id }) => id === trailers.base)),
    firstSource: recorded.at(-1)?.trailers.source
  };
}
function pastOf(pulls, base, refs) {
  return pulls.filter((pull) => {
    const intended = intendedBase(pull, refs);
    const isRenamed = pull.state === "closed" && !refs.branches.has(intended) && base === refs.head;
    return pull.state !== "open" && (intended === base || pull.base === base || isRenamed);
  });
}
async function endingOf(host, bench, base, pull, { branches }) {
  if (!pull || base.hasDesired || pull.marker?.state === "closed") return {};
  const declining = !pull.marker?.state && holdsEjection(bench, pull) ? { declined: pull } : {};
  if (pull.state === "merged") return pull.base === base.name ? {} : declining;
  const closer = closerOf(await host.pulls.events(pull));
  if (closer === "github" || await isCutOff(bench, pull.head, base.tip)) return { interrupted: pull };
  if (closer === "person") return declining;
  const canReopen = pull.marker && branches.has(pull.base) && (branches.get(pull.branch) ?? pull.head) === pull.head;
  return canReopen ? { abandoned: pull } : { interrupted: pull };
}
async function isBehind(host, target, branch, pull) {
  if (!pull || branch.kind !== "live" || branch.fork === branch.baseTip) return false;
  if (!pull.autoMerge && (!target.autoMerge || pull.isDraft)) return false;
  if (await mergeableState(host, pull) !== "behind") return false;
  return pull.autoMerge !== void 0 || autoMergeCourse(await host.pulls.events(pull), pull.author).kind !== "queued";
}
async function mergeableState(host, pull) {
  for (let attempt2 = 1; ; attempt2++) {
    const state = await host.pulls.mergeableState(pull);
    if (state !== "unknown" || attempt2 > import_shared_support_network.RETRIES) return state;
    await (0, import_promises2.setTimeout)(attempt2 * (0, import_shared_support_network.retryMilliseconds)(host.url));
  }
}
function holdsEjection(bench, { marker, head }) {
  const { clone, desired } = bench;
  const trailers = clone.graph.has(head) ? bench.trailersOf(clone.graph.get(head)) : void 0;
  return marker?.tree === desired.tree || trailers?.tree === desired.tree;
}
async function isCutOff({ clone }, head, baseTip) {
  if (!baseTip || !await clone.tryToFetch(head)) return !baseTip;
  const { graph } = clone;
  const meets = () => graph.mergeBases(head, baseTip).length > 0;
  await clone.deepenUntil(meets, SEARCH_DEPTH.expected);
  return !meets() && graph.isWhole(head) && graph.isWhole(baseTip);
}
async function observe(asked, host, bench, glimpse) {
  const { refs, undeletable } = glimpse;
  const name2 = await baseName(asked, bench, refs);
  const claim = await new BranchFinder(asked, host.pulls, bench, glimpse, name2).claim();
  const target = { ...asked.target, base: name2, branch: claim.branch };
  const incomingName = currentName((0, import_shared_project_targets.incomingBranch)(target), refs, (ref) => undeletable.has(ref));
  const [baseTip, tip, incomingTip] = [name2, claim.branch, incomingName].map((ref) => refs.branches.get(ref));
  if (claim.open && !tip) throw new TargetMoved();
  await bench.clone.fetch([baseTip, tip, incomingTip].filter((id) => id !== void 0));
  const base = await observeBase(asked, bench, name2, baseTip);
  const past = pastOf(claim.pulls, name2, refs);
  const { interrupted, ...ending } = await endingOf(host, bench, base, claim.open ? void 0 : past[0], refs);
  const { branch, isOpen } = await observeBranch(host, bench, base, claim, refs, interrupted);
  const pull = isOpen ? claim.open : void 0;
  const state = {
    ...{ base, branch, configuredBranch: asked.target.branch, incomingName, isOpen, pull, past },
    incoming: observeIncoming(bench, incomingName, refs, branch),
    pause: pull && pauseOf(pull, name2),
    isBehind: await isBehind(host, target, branch, pull),
    ...ending,
    sources: sourcesOn(bench, base, branch, isOpen ? incomingTip : void 0, pull ?? past[0])
  };
  return { delivery: { ...asked, target }, host, bench, state };
}
async function observeBranch(host, bench, base, { branch: name2, pulls }, refs, interrupted) {
  const tip = refs.branches.get(name2);
  if (!tip || !base.tip) return { branch: obstacleTo(name2, refs) ?? { kind: "absent" }, isOpen: false };
  const sighting = { tip, baseTip: base.tip, pulls: pulls.filter(({ branch }) => branch === name2) };
  const standing = await host.standingOf(bench, sighting);
  if (standing === "foreign") return { branch: { kind: "foreign", name: name2 }, isOpen: false };
  if (standing !== "spent")
    return { branch: await observeLive(bench, base, sighting), isOpen: standing === "proposed" };
  const live = interrupted?.head === tip ? await observeLive(bench, base, sighting) : void 0;
  const hasWork = live && live.reviewersWork.length > 0 && live.conflicts.length === 0;
  return { branch: hasWork ? live : { kind: "spent", tip }, isOpen: false };
}
function pauseOf({ base, marker }, intended) {
  if (base !== intended) return "moved";
  return marker?.state === "closed" ? "reopened" : void 0;
}
function sourcesOn(bench, base, branch, incomingTip, pull) {
  const { graph } = bench.clone;
  const tips = [base.tip, "tip" in branch && branch.tip, incomingTip].flatMap((id) => id ? graph.get(id) : []);
  const onBranch = branch.kind === "live" ? graph.log(branch.tip, base.tip) : [];
  const recorded = [...bench.recordedIn(tips), ...bench.recordedIn(onBranch).slice(0, 1)];
  return (0, import_shared_support_collections.unique)([pull?.marker, ...recorded.map(({ trailers }) => trailers)].flatMap((record) => record?.source ?? []));
}
function obstacleTo(name2, { branches }) {
  const by = [...branches.keys()].find((other) => other.startsWith(`${name2}/`) || name2.startsWith(`${other}/`));
  return by === void 0 ? void 0 : { kind: "blocked", name: name2, by };
}
function observeIncoming(bench, name2, refs, branch) {
  const { clone } = bench;
  const tip = refs.branches.get(name2);
  if (!tip) return obstacleTo(name2, refs) ?? { kind: "absent" };
  const isMerged = branch.kind === "live" && clone.graph.reaches(branch.tip, tip);
  return isMerged || bench.recordedIn([clone.graph.get(tip)]).some(isUntouched) ? { kind: "ours", tip } : { kind: "foreign", name: name2 };
}
var MOST_ROUNDS = 5;
async function reconcile(delivery) {
  const progress = {};
  const outcome = await withObservation(delivery, (observation) => converge(observation, progress));
  const isFollowUp = outcome.status === "pending" || outcome.status === "updated";
  return isFollowUp && progress.done ? { ...outcome, status: progress.done } : outcome;
}
async function withObservation(delivery, work) {
  const { address } = delivery;
  try {
    const newHost = address.kind === "git" ? () => new PlainGitHost(address.url, delivery) : GitHubHost.maker(delivery, address);
    const undeletable = /* @__PURE__ */ new Set();
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      const host = await newHost();
      const result = await withClone(
        delivery,
        host,
        (clone) => attempt(delivery, host, new Workbench(clone, delivery), undeletable, work)
      );
      if (result) return result;
      if (host.credentials) await (0, import_promises.setTimeout)(round * (0, import_shared_support_network.retryMilliseconds)(host.url));
    }
  } catch (error) {
    throw explainFailure(error, address);
  }
  throw (0, import_shared_support_problem.failure)(`the target changed during each of ${MOST_ROUNDS} attempts`, {
    hint: "run again. A concurrency group keeps runs of the workflow apart."
  });
}
function withClone({ sender }, { url, credentials }, use) {
  return (0, import_shared_support_cleanup.withTempFolder)((folder) => {
    const scratch = new ScratchRepository(folder, sender.history.repository, objectsInPlace(url));
    return use(new ShallowClone(scratch, new Remote(scratch, url, credentials))).finally(() => scratch.close());
  });
}
async function attempt(delivery, host, bench, undeletable, work) {
  const listRefs = () => host.listRefs(bench.clone.remote);
  const refs = await listRefs();
  try {
    const observation = await observe(delivery, host, bench, { listed: host.listed, refs, undeletable });
    if (observation.state.isOpen || !observation.state.base.hasDesired) await host.checkSettings();
    return await work(observation);
  } catch (error) {
    if (error instanceof TargetMoved) return void 0;
    if (!(error instanceof RemoteError || error instanceof UndeletableBranch)) throw error;
    if (!(0, import_node_util2.isDeepStrictEqual)(refs, await listRefs().catch(() => refs))) return void 0;
    if (error instanceof RemoteError) throw error;
    undeletable.add(error.branch);
    return void 0;
  }
}
module.exports = { ...module.exports };
