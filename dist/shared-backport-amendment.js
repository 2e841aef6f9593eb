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
  carryComparison: () => carryComparison,
  commitsSince: () => commitsSince,
  compare: () => compare,
  compareBaseBranch: () => compareBaseBranch,
  differingPaths: () => differingPaths,
  unknownDelivery: () => unknownDelivery,
  withRulesAlone: () => withRulesAlone
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_absorb = require("./shared-git-absorb.js");
var import_shared_affected_compare_app = require("./shared-affected-compare-app.js");
var import_shared_load_dependency_files = require("./shared-load-dependency-files.js");
var import_shared_eject_check_paths = require("./shared-eject-check-paths.js");
var import_shared_eject_fences_appended_text = require("./shared-eject-fences-appended-text.js");
var import_shared_git_snapshot = require("./shared-git-snapshot.js");
var import_shared_git_object_store = require("./shared-git-object-store.js");
var import_shared_eject_origins_file_origins = require("./shared-eject-origins-file-origins.js");
var import_shared_eject_choose_files = require("./shared-eject-choose-files.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_edits = require("./shared-support-edits.js");
var import_shared_project_globs = require("./shared-project-globs.js");
var import_shared_support_paths = require("./shared-support-paths.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
var import_node_util = require("node:util");
function isLeft(outcome) {
  return "reason" in outcome;
}
function pathsOf(alteration) {
  return alteration.kind === "move" ? [alteration.path, alteration.to] : [alteration.path];
}
function alter(files, alterations) {
  const byPath = /* @__PURE__ */ new Map();
  for (const alteration of alterations) (0, import_shared_support_collections.remember)(byPath, alteration.path, () => []).push(alteration);
  const altered = new Map(files);
  for (const path of byPath.keys()) altered.delete(path);
  for (const [path, own] of byPath) {
    if (own.some(({ kind }) => kind === "delete")) continue;
    const { mode, blob } = own.find((one) => one.kind === "write")?.file ?? files.get(path);
    const edits = new Map(own.flatMap((one) => one.kind === "edit" ? [[JSON.stringify(one.edits), one.edits]] : []));
    altered.set(own.find((one) => one.kind === "move")?.to ?? path, {
      mode: own.find((one) => one.kind === "mode")?.mode ?? mode,
      blob: edits.size === 0 ? blob : new import_shared_git_blob.MemoryBlob(withEdits(blob.read(), [...edits.values()].flat()))
    });
  }
  return altered;
}
function withEdits(bytes, edits) {
  const decoded = (0, import_shared_support_text.decodeText)(bytes);
  return (0, import_shared_support_text.encodeText)({ ...decoded, text: (0, import_shared_support_edits.applyEdits)(decoded.text, edits) });
}
var FolderMap = class {
  sources = /* @__PURE__ */ new Map();
  /** The folders from which a rule could take files, though it may have none yet. */
  roots;
  pathInApp;
  constructor({ project, app, choice }) {
    const { blueprint } = project;
    const [targetPath, renamer] = [blueprint.targetPath(app), (0, import_shared_eject_choose_files.renamerOf)(project, app)];
    this.pathInApp = (path) => new import_shared_support_problem.ErrorCollector().attempt(() => renamer.path(targetPath(path)));
    for (const [path, file] of choice) {
      if ((0, import_shared_eject_choose_files.isTemplate)(file) || file.nominalPath === file.origin.rule?.to) continue;
      let [inApp, source] = [path, file.source];
      do {
        [inApp, source] = [import_node_path.posix.dirname(inApp), import_node_path.posix.dirname(source)];
        this.note(inApp, source);
      } while (source !== "." && renamer.path(import_node_path.posix.basename(source)) === import_node_path.posix.basename(inApp));
    }
    const lists = [blueprint.baseFiles, ...[...app.libRules, ...app.layers].flatMap(({ files }) => files ?? [])];
    for (const { source, to } of lists.flatMap((list) => list(app))) {
      const inApp = to !== void 0 && /[*?{[]/.test(source) ? this.pathInApp(import_node_path.posix.join(to, "*")) : void 0;
      if (inApp !== void 0) this.note(import_node_path.posix.dirname(inApp), (0, import_shared_project_globs.globBase)(source) || ".");
    }
    const moved = blueprint.movedPaths(app).map(({ label }) => label);
    this.roots = (0, import_shared_support_collections.unique)([".", ...[app.id, ...app.libDeps].flatMap((lib) => project.layout.foldersOf(lib)), ...moved]);
  }
  /** The sources that might give a file at `path`, the likeliest first. */
  candidatesFor(path, name) {
    const below = (folder) => spellingsOf(folder === "." ? path : path.slice(folder.length + 1), name);
    const folders = [".", ...(0, import_shared_support_paths.parentsOf)(path)].reverse();
    const beside = folders.flatMap(
      (folder) => [...this.sources.get(folder) ?? []].flatMap((source) => below(folder).map((rest) => import_node_path.posix.join(source, rest)))
    );
    const rests = folders.flatMap(below);
    const probed = this.roots.flatMap((root) => rests.map((rest) => import_node_path.posix.join(root, rest)));
    return (0, import_shared_support_collections.unique)([...beside, ...probed.filter((source) => this.pathInApp(source) === path)]);
  }
  /** The depth of the innermost folder above `path` that the matching folder above `source` feeds already. */
  depthSharedWith(path, source) {
    const [folders, feeders] = [path, source].map((file) => [".", ...(0, import_shared_support_paths.parentsOf)(file)]);
    return folders.findLastIndex(
      (folder, depth) => this.sources.get(folder)?.has(feeders[depth + feeders.length - folders.length] ?? "")
    );
  }
  note(inApp, source) {
    (0, import_shared_support_collections.remember)(this.sources, inApp, () => /* @__PURE__ */ new Set()).add(source);
  }
};
function spellingsOf(path, name) {
  const mentions = name.mentionsIn(path);
  const spelt = (choice) => (0, import_shared_support_edits.applyEdits)(
    path,
    mentions.map((mention) => ({ ...mention, text: name.sources.get(mention.text)?.at(choice) }))
  );
  return (0, import_shared_support_collections.unique)([path, spelt(0), spelt(-1)]);
}
function reload({ snapshot }, files) {
  return (0, import_shared_load_dependency_files.loadProject)(new import_shared_git_snapshot.Snapshot(files, void 0, snapshot.folder));
}
var AUTOMATION = [
  /^\.(?:github|gitea|forgejo|gitlab|circleci|buildkite|woodpecker|semaphore|teamcity|tekton|azure-pipelines)\//,
  /^\.?(?:gitlab-ci|travis|drone|woodpecker|cirrus|appveyor|(?:azure|bitbucket)-pipelines|cloudbuild|buildspec)\.ya?ml$/,
  /^\.(?:husky|githooks|lefthook)\/|^\.?(?:lefthook(?:-local)?|pre-commit-config|simple-git-hooks|huskyrc)(?:\.\w+)?$/,
  /^(?:action\.ya?ml|jenkinsfile|(?:docs\/)?codeowners)$/
];
var GIT_FILE = /(?:^|\/)(?:\.git(?:attributes|modules|ignore|config)|\.lfsconfig|gi\w{4}~\d)$/;
var MANIFEST_NAME = /(?:^|\/)uniform\.(?:ya?ml|exs)$/;
var ODD_CHARACTER = /[\p{Cc}\p{Cf}\p{Cs}\uFFFD\\:]/u;
var FENCE_REFUSAL = "a target may not add, move or remove a fence or a slot";
function foldPath(path) {
  return path.normalize("NFKC").toLowerCase().replace(/[. ]+(?=\/|$)/g, "");
}
function refuseName(path) {
  if (!(0, import_shared_support_paths.isSafePath)(path)) return "the path leads outside the project or into .git";
  return ODD_CHARACTER.test(path) ? "the name holds a character that is not safe in a path" : void 0;
}
function refuseContent(file) {
  if (file.mode === import_shared_git_blob.MODE.link) return "a target may not add or change a link";
  if (file.mode === import_shared_git_blob.MODE.submodule) return "a target may not add or change a submodule";
  if (file.blob.size > import_shared_support_limits.LIMITS.textBytes) return `the file is larger than ${import_shared_support_limits.LIMITS.textBytes / import_shared_support_limits.MEGABYTE} MB`;
  return (0, import_shared_eject_fences_appended_text.readPointer)(file.blob) && "the file is in Git LFS, and its content stays in the target";
}
function refuseSource(project, app, source) {
  const what = guardedAs(project, app, source);
  return what && `${source} ${what}, which a target may not change`;
}
function guardedAs(project, app, source) {
  const { blueprint, snapshot, manifests, layout } = project;
  const folded = foldPath(source);
  if (layout.isConfiguration(source) || MANIFEST_NAME.test(folded)) return "is a Blueprint or a manifest";
  if (isTemplatePath(project, source)) return "is a template";
  if (AUTOMATION.some((pattern) => pattern.test(folded))) return "belongs to the Base Project's workflows";
  if (GIT_FILE.test(folded)) return "is one of git's own files";
  if (blueprint.sources().includes(source) && !blueprint.passages().has(source)) return "is part of the Blueprint";
  const words = blueprint.afterEject.flatMap(({ script }) => script.split(/[\s"'`;&|<>()=]+/));
  if (words.some((word) => word !== "" && import_node_path2.posix.normalize(word) === source)) return "is named by after_eject";
  if (snapshot.files.get(source)?.mode === import_shared_git_blob.MODE.submodule) return "is a submodule";
  const owner = layout.ownerOf(source);
  if (owner === void 0 || owner === app.id) return void 0;
  if (manifests.has(owner)) return "is in the folder of another app";
  return layout.libNames.has(owner) && !app.libDeps.includes(owner) ? "is in a lib that the app does not get" : void 0;
}
function isTemplatePath({ blueprint: { templates, templateEngines } }, path) {
  if (templates === void 0 || !(templates === "" || path.startsWith(`${templates}/`))) return false;
  return import_node_path2.posix.extname(path) in templateEngines;
}
function fencesIn(content) {
  if (content === void 0) return "";
  const found = typeof content === "string" ? (0, import_shared_eject_fences_appended_text.leftoversIn)([], content) : (0, import_shared_eject_fences_appended_text.leftoversInBytes)([], content);
  return found.map(({ excerpt, closedAt }) => `${excerpt} ${closedAt !== void 0}
`).join("");
}
var EMPTY = { mode: import_shared_git_blob.MODE.file, blob: new import_shared_git_blob.MemoryBlob(Buffer.alloc(0)) };
var NO_RULE = "no rule would eject a file to this path. Add the file with a rule for it, or list it under `preserve`";
async function findNewSources(ejected, name, arrivals) {
  const found = /* @__PURE__ */ new Map();
  if (arrivals.size === 0) return found;
  const folders = new FolderMap(ejected);
  const { layout } = ejected.project;
  const allowed = /* @__PURE__ */ new Map();
  for (const path of arrivals.keys()) {
    const candidates = folders.candidatesFor(path, name);
    const refusals = candidates.map((source) => refuse(ejected, source));
    allowed.set(
      path,
      candidates.filter((_, index) => refusals[index] === void 0)
    );
    found.set(path, { reason: refusals.find(Boolean) ?? NO_RULE });
  }
  for (const [path, files] of await chooseAmong(ejected, allowed)) {
    const movedFrom = arrivals.get(path);
    const scores = [
      ({ source }) => folders.depthSharedWith(path, source),
      ({ source }) => movedFrom !== void 0 && layout.ownerOf(movedFrom) === layout.ownerOf(source)
    ];
    const nearest = scores.reduce(bestOf, files);
    const [own, shared] = [true, false].map(
      (isOwn) => bestOf(
        nearest.filter(({ origin }) => origin.by === "app" === isOwn),
        ({ source }) => name.mentionsIn(source).length * (isOwn ? 1 : -1)
      )
    );
    const best = [...own, ...shared];
    if (best.length > 0) found.set(path, best);
  }
  return found;
}
function refuse({ project, app }, source) {
  const taken = project.snapshot.has(source) ? `the Base Project has ${source} already, and the app does not get it` : void 0;
  return refuseName(source) ?? refuseSource(project, app, source) ?? taken;
}
function bestOf(files, score) {
  const top = Math.max(...files.map((file) => Number(score(file))));
  return files.filter((file) => Number(score(file)) === top);
}
async function chooseAmong(ejected, likely) {
  const { project, app } = ejected;
  const added = [...likely.values()].flat().map((source) => [source, EMPTY]);
  const chosen = /* @__PURE__ */ new Map();
  if (added.length === 0) return chosen;
  try {
    const trial = await reload(project, new Map([...project.snapshot.files, ...added]));
    const choice = (0, import_shared_eject_choose_files.chooseFiles)(trial, trial.app(app.id));
    for (const [path, sources] of likely) {
      const bySource = /* @__PURE__ */ new Map();
      for (let file = choice.get(path); file; file = file.replaces)
        if (sources.includes(file.source) && !bySource.has(file.source)) bySource.set(file.source, file);
      chosen.set(path, [...bySource.values()]);
    }
  } catch (error) {
    if (!(error instanceof import_shared_support_problem.UserError)) throw error;
    const all = [...likely];
    for (const half of all.length > 1 ? [all.slice(0, all.length >> 1), all.slice(all.length >> 1)] : [])
      for (const [path, files] of await chooseAmong(ejected, new Map(half))) chosen.set(path, files);
  }
  return chosen;
}
function ownLines(app, { origin }, text) {
  if (origin.by === "app") return () => true;
  const fences = (0, import_shared_eject_fences_appended_text.leftoversIn)([], text).filter(({ marker }) => marker?.kind === "app" && marker.name === app.id);
  return (line) => fences.some(({ index, closedAt = -1 }) => index < line && line <= closedAt);
}
function isArrival({ before, after, today }) {
  return after !== void 0 && (before ? today?.path === before.path && after.path !== before.path : !today);
}
async function placeArrivals(ejected, speller, changes) {
  const arriving = changes.filter((change) => isArrival(change) && !refuseName(change.path));
  const movedFrom = arriving.map(({ path, today }) => [path, today && ejected.choice.get(today.path)?.source]);
  const placed = /* @__PURE__ */ new Map();
  const undecided = /* @__PURE__ */ new Map();
  const place = (path, [file, rival]) => {
    undecided.delete(path);
    placed.set(
      path,
      rival ? { reason: `it could belong at ${file?.source} or at ${rival.source}` } : file
    );
    if (file && !rival && speller.name.isIn(path)) speller.precedents.learnPath(path, file.source);
  };
  const isOwn = ({ origin }) => origin.by === "app";
  for (const [path, found] of await findNewSources(ejected, speller.name, new Map(movedFrom))) {
    if ("reason" in found) placed.set(path, found);
    else if (found.some(isOwn) && !found.every(isOwn)) undecided.set(path, found);
    else place(path, found);
  }
  for (let count = -1; undecided.size > 0 && count !== undecided.size; ) {
    count = undecided.size;
    const needed = new Set(changes.flatMap((change) => namesInSharedCode(ejected, speller, change, placed)));
    for (const [path, files] of undecided) {
      const names = namesOfFile(speller, path);
      const kin = names.map((name) => speller.precedents.of(name)).find(({ length }) => length > 0);
      const isShared = kin ? kin.every(({ base }) => base !== void 0) : names.some((name) => needed.has(name));
      if (isShared)
        place(
          path,
          files.filter((file) => !isOwn(file))
        );
    }
  }
  for (const [path, files] of undecided) place(path, files.filter(isOwn));
  return placed;
}
function namesOfFile({ name }, path) {
  const bare = path.replace(/\.[^/]*$/, "");
  return [bare, bare.replace(/[._-](?:test|spec)$/, "")].flatMap((one) => name.mentionsIn(one)[0]?.names ?? []);
}
function namesInSharedCode({ app, project, choice }, { name }, { path, after, today }, placed) {
  const file = placed.get(path) ?? choice.get(today?.path ?? "");
  if (!file || "reason" in file || file.origin.by === "app") return [];
  const source = (0, import_shared_git_absorb.textOf)(project.snapshot.files.get(file.source))?.text ?? "";
  const isOwnLine = ownLines(app, file, source);
  if ((0, import_shared_project_globs.splitLines)(source).some((_, index) => isOwnLine(index))) return [];
  return name.mentionsIn((0, import_shared_git_absorb.textOf)(after)?.text ?? "").flatMap(({ names }) => names);
}
var LEAST_LIKENESS = 0.5;
var MOST_PAIRS = 25e4;
function findMoves(removed, added) {
  const moves = /* @__PURE__ */ new Map();
  if (removed.size === 0 || added.size === 0) return moves;
  const comparesLines = removed.size * added.size <= MOST_PAIRS;
  const contentsOf = (files) => [...files].flatMap(([path, file]) => (0, import_shared_git_blob.isRegularFile)(file) ? contentOf(path, file, comparesLines) : []);
  const fresh = contentsOf(added);
  const pairs = contentsOf(removed).flatMap(
    (from) => fresh.flatMap((to) => {
      const likeness = likenessOf(from, to);
      const keepsName = import_node_path3.posix.basename(from.path) === import_node_path3.posix.basename(to.path);
      return likeness < LEAST_LIKENESS ? [] : { from: from.path, to: to.path, likeness, keepsName };
    })
  );
  const taken = /* @__PURE__ */ new Set();
  for (const { from, to } of pairs.sort((a, b) => b.likeness - a.likeness || +b.keepsName - +a.keepsName)) {
    if (moves.has(from) || taken.has(to)) continue;
    moves.set(from, to);
    taken.add(to);
  }
  return moves;
}
function contentOf(path, file, withLines) {
  if (file.blob.size === 0) return [];
  const lines = new Set(withLines ? (0, import_shared_project_globs.splitLines)((0, import_shared_git_absorb.textOf)(file)?.text ?? "") : []);
  return [{ path, id: file.blob.id, lines, length: [...lines].join("").length }];
}
function likenessOf(a, b) {
  if (a.id === b.id) return 1;
  const longer = Math.max(a.length, b.length, 1);
  if (Math.min(a.length, b.length) / longer < LEAST_LIKENESS) return 0;
  let shared = 0;
  for (const line of a.lines) if (b.lines.has(line)) shared += line.length;
  return shared / (longer + 1);
}
function fileChanges({ before, after, had }, today) {
  const without = (files, has) => new Map([...files].filter(([path]) => !has(path)));
  const theirMoves = findMoves(
    without(before, (path) => after.has(path)),
    without(after, (path) => before.has(path))
  );
  const ourMoves = findMoves(
    without(before, (path) => today.has(path)),
    without(today, had)
  );
  const arrivals = new Set(theirMoves.values());
  const at = (files, path) => {
    const file = files.get(path);
    return file && { path, mode: file.mode, blob: file.blob };
  };
  return (0, import_shared_support_collections.unique)([...before.keys(), ...after.keys()]).filter((path) => !arrivals.has(path) && !(0, import_shared_git_blob.sameFile)(before.get(path), after.get(path))).sort().map((old) => {
    const path = theirMoves.get(old) ?? old;
    const current = at(today, old) ?? at(today, path) ?? at(today, ourMoves.get(old) ?? old);
    return { path, before: at(before, old), after: at(after, path), today: current };
  }).sort((a, b) => Number(a.after !== void 0) - Number(b.after !== void 0));
}
var LONGEST_NAME = 200;
var LONGEST_GROUP = 2e3;
var GROUP = /^\.\{([\w\s.,]*)\}/;
var WORD_BEFORE = /[^\w]?\w*$/;
var WORD_AND_PARTS = /^(\w*)((?:(?:\.\{\s*|[./-])\w+)*)/;
var AppName = class {
  /** For each spelling of the app's name, the spellings of the base name that renaming turns into it. */
  sources = /* @__PURE__ */ new Map();
  pattern;
  constructor(project, app) {
    const renamer = (0, import_shared_eject_choose_files.renamerOf)(project, app);
    for (const spelling of (0, import_shared_eject_choose_files.renamedSpellings)(project)) {
      const renamed = renamer.name(spelling);
      if (renamed !== spelling) (0, import_shared_support_collections.remember)(this.sources, renamed, () => []).push(spelling);
    }
    this.pattern = new RegExp([...this.sources.keys()].map(import_shared_support_text.escapeRegExp).join("|") || "(?!)", "g");
  }
  isIn(text) {
    return text.search(this.pattern) !== -1;
  }
  mentionsIn(text) {
    return Array.from(text.matchAll(this.pattern), ({ index: start, 0: name }) => {
      const end = start + name.length;
      const lead = WORD_BEFORE.exec(text.slice(Math.max(0, start - 40), start))?.[0] ?? "";
      const [, tail = "", rest = ""] = WORD_AND_PARTS.exec(text.slice(end, end + LONGEST_NAME)) ?? [];
      const word = lead.replace(/^\W/, "") + name + tail;
      const parts = [word, ...rest.match(/\w+/g) ?? []].map(comparable);
      const names = parts.slice(1).map((_, dropped) => parts.slice(0, parts.length - dropped).join("/"));
      const group = GROUP.exec(text.slice(end + tail.length, end + LONGEST_GROUP))?.[1] ?? "";
      const members = (group.match(/(?<![\w.])\w+/g) ?? []).map((member) => `${parts[0]}/${comparable(member)}`);
      const sign = /^[A-Z]/.test(word) ? lead.replace(/^\W/, "") : lead.replace(/^\s/, "");
      return { start, end, text: name, names, members, shape: sign + name + tail + rest.charAt(0) };
    });
  }
};
function comparable(word) {
  return word.replace(/[_-]/g, "").toLowerCase();
}
var Precedents = class {
  constructor(ejected, name) {
    this.ejected = ejected;
    this.name = name;
    for (const [path, { source }] of ejected.choice) {
      this.learnPath(path, source);
      if (name.isIn((0, import_shared_git_absorb.textOf)(ejected.files.get(path))?.text ?? "")) this.learnText(path);
    }
  }
  ejected;
  name;
  byKey = /* @__PURE__ */ new Map();
  /** `key` is one of a mention's names, or is made by one of the functions below. */
  of(key) {
    return this.byKey.get(key) ?? [];
  }
  /** A module belongs to whoever has its file. */
  learnPath(path, source) {
    const stem = comparable(import_node_path4.posix.basename(path).replace(/\..*/, ""));
    for (const { start, text, names } of this.name.mentionsIn(path)) {
      const part = path.slice(path.lastIndexOf("/", start) + 1).split("/", 1)[0];
      const isRenamed = !source.split("/").includes(part);
      const base = this.name.sources.get(text)?.find((spelling) => isRenamed && source.includes(spelling));
      const short = names.slice(-1).map((name) => stemKey(name.replace(/\/.*/, `/${stem}`)));
      for (const key of [...names, ...short]) this.add(key, { base, path, isOwn: base === void 0 });
    }
  }
  learnText(path) {
    const draft = this.ejected.draftOf(path);
    if (!draft) return;
    const renaming = draft.history.find(({ editor }) => editor?.name === import_shared_eject_fences_appended_text.RENAMING);
    const bases = /* @__PURE__ */ new Map();
    let growth = 0;
    for (const { start, end, text } of renaming?.edits ?? []) {
      bases.set(start + growth, renaming?.previous?.text.slice(start, end));
      growth += text.length - (end - start);
    }
    const stage = renaming ?? draft;
    const [lines, isOwnLine] = [new import_shared_project_globs.Lines(stage.text), ownLines(this.ejected.app, draft.file, draft.decoded.text)];
    for (const mention of this.name.mentionsIn(stage.text)) {
      const line = lines.indexAt(mention.start);
      const { kind, location } = (0, import_shared_eject_choose_files.originsOf)(stage)[line] ?? {};
      if (kind !== "source" && !bases.has(mention.start)) continue;
      const precedent = { base: bases.get(mention.start), path, line, isOwn: isOwnLine((location?.line ?? 0) - 1) };
      for (const key of keysOf(mention)) this.add(key, precedent);
    }
  }
  add(key, precedent) {
    (0, import_shared_support_collections.remember)(this.byKey, key, () => []).push(precedent);
  }
};
var stemKey = (name) => `stem ${name}`;
var shapeKey = ({ shape }) => `shape ${shape}`;
var textKey = ({ text }) => `text ${text}`;
function keysOf(mention) {
  return [...mention.names, shapeKey(mention), textKey(mention)];
}
var Speller = class {
  constructor(ejected) {
    this.ejected = ejected;
    this.name = new AppName(ejected.project, ejected.app);
  }
  ejected;
  name;
  known;
  get precedents() {
    this.known ??= new Precedents(this.ejected, this.name);
    return this.known;
  }
  /** The edits of `source` with the base name put in where it is meant. `rewrites` are in order. */
  respell(source, rewrites, around) {
    const proposed = rewrites.map((rewrite) => this.substitutesIn(rewrite, around));
    const edited = (chosen2) => rewrites.map(({ start, end, text: text2 }, index) => ({ start, end, text: (0, import_shared_support_edits.applyEdits)(text2, chosen2[index] ?? []) }));
    if (proposed.every(({ length }) => length === 0)) return edited(proposed);
    const { project, app } = this.ejected;
    const text = (0, import_shared_support_edits.applyEdits)(source, edited(proposed));
    const renamed = new import_shared_support_problem.ErrorCollector().attempt(() => (0, import_shared_eject_choose_files.renamerOf)(project, app).edits(text, around.nominalPath));
    const results = new Map(renamed?.map(({ start, text: text2 }) => [start, text2]));
    let growth = 0;
    const chosen = rewrites.map((rewrite, index) => {
      const kept = proposed[index].filter(({ start, end, text: text2, mention }) => {
        const comesBack = results.get(rewrite.start + growth + start) === mention.text;
        growth += text2.length - (end - start);
        return comesBack;
      });
      growth += rewrite.text.length - (rewrite.end - rewrite.start);
      return kept;
    });
    const doubtful = chosen.flat().find(({ isDoubtful }) => isDoubtful);
    return doubtful ? { word: doubtful.mention.shape.replace(/^\W|\W$/g, "") } : edited(chosen);
  }
  substitutesIn({ start, text, written }, around) {
    return this.name.mentionsIn(text).flatMap((mention) => {
      if (!written.some(([from, to]) => from <= mention.start && mention.end <= to)) return [];
      const isOwn = around.isOwnAt(start);
      const followed = this.precedentsFor(mention, around, isOwn);
      const meaning = followed ? followed[0]?.base ? "base" : "app" : isOwn ? "app" : meaningByForm(text, mention);
      const isDoubtful = meaning === "either" || this.isMixedGroup(mention);
      if (meaning === "app" && !isDoubtful) return [];
      const base = this.baseSpelling(text, mention);
      return { start: mention.start, end: mention.end, text: base, mention, isDoubtful };
    });
  }
  /** Whether one prefix stands for modules of the app and of the Base Project, which no spelling can give. */
  isMixedGroup({ members }) {
    const files = members.flatMap((name) => this.precedents.of(name).filter(({ line }) => line === void 0));
    return new Set(files.map(({ base }) => base === void 0)).size > 1;
  }
  /** The nearest precedents that agree: for the same name anywhere, or else for the same shape in like code. */
  precedentsFor(mention, around, isOwn) {
    const [from, to] = around.lines;
    const isInFile = ({ path }) => path === around.path;
    const isReplaced = (one) => isInFile(one) && from <= (one.line ?? -1) && (one.line ?? -1) < to;
    const isAlike = (one) => one.isOwn === isOwn;
    const named = [...mention.names, ...mention.names.map(stemKey)].map((key) => this.precedents.of(key));
    const ranks = named.flatMap((found) => [
      found.filter(({ line }) => line === void 0),
      found.filter(isReplaced),
      found
    ]);
    if (!isOwn || !/^[A-Z].*\.$/.test(mention.shape) || mention.names.length === 0) {
      const shaped = this.precedents.of(shapeKey(mention));
      const alike = shaped.filter(isAlike);
      const unlike = alike.length === 0 ? shaped.filter(({ base }) => base !== void 0) : [];
      ranks.push(shaped.filter(isReplaced), alike.filter(isInFile), alike, unlike);
    }
    return ranks.find((found) => new Set(found.map(({ base }) => base === void 0)).size === 1);
  }
  /** An app's name of one word is the same with hyphens as with underscores, and the base name may not be. */
  baseSpelling(text, mention) {
    const spellings = this.name.sources.get(mention.text);
    const beside = text.charAt(mention.start - 1) + text.charAt(mention.end);
    const joined = spellings.find(
      (spelling) => [..."_-"].some((sign) => beside.includes(sign) && spelling.includes(sign))
    );
    const commonest = (key) => {
      const uses = (spelling) => this.precedents.of(key).filter(({ base }) => base === spelling).length;
      return spellings.filter(uses).sort((a, b) => uses(b) - uses(a))[0];
    };
    if (spellings.length === 1) return spellings[0];
    return commonest(shapeKey(mention)) ?? joined ?? commonest(textKey(mention)) ?? spellings[0];
  }
};
function meaningByForm(text, mention) {
  if (/[_-]|.[A-Z]/.test(mention.text)) return "base";
  if (!(0, import_shared_eject_choose_files.isWholeWord)(text, mention)) return "app";
  const isName = /^[A-Z]/.test(mention.text) || /[:"'/@]/.test(text.charAt(mention.start - 1));
  return isName ? "base" : "either";
}
var WORD = /[\p{L}\p{N}_]+(?:[./-][\p{L}\p{N}_]+)*|[ \t]+|[\s\S]/gu;
function rewriteLines(source, ejected, edited, rename) {
  if (edited === "") return { text: "", written: [] };
  const [sourceWords, ejectedWords] = [wordsOf(source), wordsOf(ejected)];
  const isRenamed = (word, other) => word === other || word === rename(other);
  const undoing = source === ejected ? [] : (0, import_shared_git_absorb.hunksBetween)(ejectedWords, sourceWords, isRenamed);
  const written = [];
  let [text, done] = ["", 0];
  for (const hunk of (0, import_shared_git_absorb.hunksBetween)(ejectedWords, wordsOf(edited))) {
    if (undoing.some((other) => overlap(hunk, other))) return void 0;
    const shift = undoing.reduce((sum, other) => sum + (other.end <= hunk.start ? (0, import_shared_git_absorb.growthOf)(other) : 0), 0);
    text += sourceWords.slice(done, hunk.start + shift).join("");
    const added = hunk.added.join("");
    written.push([text.length, text.length + added.length]);
    [text, done] = [text + added, hunk.end + shift];
  }
  return { text: text + sourceWords.slice(done).join(""), written };
}
function wordsOf(text) {
  return text.match(WORD) ?? [];
}
function overlap(a, b) {
  const isPoint = a.start === a.end && b.start === b.end;
  return isPoint ? a.start === b.start : a.start < b.end && b.start < a.end;
}
function waysToMake(file, hunk) {
  if (hunk.start === hunk.end) return waysToInsert(file, hunk);
  const spans = spansReplaced(file, hunk);
  return "kind" in spans ? spans : [spans, ...waysToDetach(file, hunk, spans)];
}
function waysToDetach(file, { start, end }, spans) {
  return [start, end].flatMap((index) => {
    const isAbove = index === start;
    const span = spans.at(isAbove ? 0 : -1);
    const ways = waysToInsert(file, { start: index, end: index, added: [] });
    if ("kind" in ways || ways.length === 1) return [];
    const offset = isAbove ? 0 : span.ejected.length;
    const isNewLines = (edit) => edit.start === offset && edit.end === offset && /[\r\n]$/.test(edit.text);
    const edited = (0, import_shared_eject_fences_appended_text.editsBetween)(span.ejected, span.edited).find(isNewLines)?.text;
    if (edited === void 0) return [];
    const rest = { ...span, edited: isAbove ? span.edited.slice(edited.length) : span.edited.slice(0, -edited.length) };
    return ways.flat().map(
      (place) => isAbove ? [{ ...place, edited }, rest, ...spans.slice(1)] : [...spans.slice(0, -1), rest, { ...place, edited }]
    );
  });
}
function waysToInsert(file, { start, added }) {
  let [above, below] = [start - 1, start];
  const isWritten = (index) => index in file.origins && file.sourceIndexOf(index) === void 0;
  if (isWritten(above) && isWritten(below)) return { kind: "written", index: below };
  while (isWritten(above)) above--;
  while (isWritten(below)) below++;
  const [first, last] = [(file.sourceIndexOf(above) ?? -1) + 1, file.sourceIndexOf(below) ?? file.source.all.length];
  const edited = added.join("");
  return Array.from({ length: Math.max(1, last - first + 1) }, (_, step) => [
    { start: first + step, end: first + step, ejected: "", edited }
  ]);
}
function spansReplaced(file, { start, end, added }) {
  const runs = [];
  for (let index = start; index < end; index++) {
    const [line, run, text] = [file.sourceIndexOf(index), runs.at(-1), file.lines.all[index]];
    if (line === void 0) return { kind: "written", index };
    if (run && line <= run.end) Object.assign(run, { end: line + 1, ejected: run.ejected + text });
    else runs.push({ start: line, end: line + 1, ejected: text });
  }
  const edited = added.join("");
  const edits = runs.length > 1 && edited !== "" ? (0, import_shared_eject_fences_appended_text.editsBetween)(runs.map(({ ejected }) => ejected).join(""), edited) : [];
  const spans = [];
  let [border, done] = [0, 0];
  for (const run of runs.slice(0, -1)) {
    border += run.ejected.length;
    const isAcross = edits.some(
      ({ start: start2, end: end2, text }) => start2 === end2 ? start2 === border && /[\r\n]$/.test(text) : start2 < border && border < end2 && text !== ""
    );
    if (isAcross) return { kind: "edge", index: run.end };
    const cut = edits.filter(({ start: start2 }) => start2 < border).reduce((offset, { start: start2, end: end2, text }) => offset + text.length - (Math.min(end2, border) - start2), border);
    spans.push({ ...run, edited: edited.slice(done, cut) });
    done = cut;
  }
  return [...spans, { ...runs.at(-1), edited: edited.slice(done) }];
}
var MOST_WAYS = 400;
function editOf({ lines }, { start, end, added }) {
  return { start: lines.startOf(start), end: lines.startOf(end), text: added.join("") };
}
function carryHunk(ejected, speller, file, placements) {
  const hunk = placements.at(-1);
  const found = placements.map((placement) => ({ placement, ways: waysToMake(file, placement) }));
  const ways = found.flatMap(
    ({ placement, ways: ways2 }) => "kind" in ways2 ? [] : ways2.map((spans) => ({ placement, spans }))
  );
  const obstacle = found.map(({ ways: ways2 }) => ways2).find((ways2) => "kind" in ways2);
  if (ways.length === 0) return describeObstacle(file, obstacle);
  const line = ways[0]?.spans[0]?.start ?? 0;
  const isPlain = !obstacle && ways.length === found.length && isUnbroken(file, placements);
  const tried = isPlain ? ways.slice(-1) : ways;
  if (tried.length > MOST_WAYS) return describeObstacle(file, { kind: "edge", index: line });
  const { text: source } = file.decodedSource;
  const wanted = (0, import_shared_support_edits.applyEdits)(file.text, [editOf(file, hunk)]);
  const proven = /* @__PURE__ */ new Map();
  let refusal;
  for (const { placement, spans } of tried) {
    const edits = editsFor(ejected, speller, file, placement, spans);
    if ("reason" in edits) {
      refusal ??= edits;
      continue;
    }
    const text = (0, import_shared_support_edits.applyEdits)(source, edits);
    if (fencesIn(text) !== fencesIn(source)) return { reason: FENCE_REFUSAL };
    if (file.ejectFrom(text) === wanted) proven.set(text.replace(/^[ \t]*\r?\n/gm, ""), edits);
    if (proven.size > 1) return describeObstacle(file, { kind: "edge", index: spans[0]?.start ?? line });
  }
  return [...proven.values()][0] ?? refusal ?? describeMiss(file, hunk, line);
}
function isUnbroken(file, placements) {
  const [from, to] = [placements[0].start, placements.at(-1).end];
  for (let index = from + 1; index < to; index++) {
    if (file.sourceIndexOf(index) !== (file.sourceIndexOf(index - 1) ?? Number.NaN) + 1) return false;
  }
  return true;
}
function editsFor({ project, app }, speller, file, hunk, spans) {
  const { text: source } = file.decodedSource;
  const rewrites = [];
  for (const span of spans) {
    const [start, end] = [file.source.startOf(span.start), file.source.startOf(span.end)];
    const rewritten = rewriteLines(source.slice(start, end), span.ejected, span.edited, (0, import_shared_eject_choose_files.renamerOf)(project, app).name);
    if (!rewritten) return describeMiss(file, hunk, span.start);
    rewrites.push({ start, end, ...rewritten });
  }
  const isOwnLine = ownLines(app, file.file, source);
  const edits = speller.respell(source, rewrites, {
    path: file.path,
    lines: [hunk.start, hunk.end],
    nominalPath: file.file.nominalPath,
    isOwnAt: (offset) => isOwnLine(offset === source.length ? file.source.all.length : file.source.indexAt(offset))
  });
  return "word" in edits ? describeUnclear(edits.word, placeIn(file, spans[0]?.start ?? 0)) : edits;
}
function describeUnclear(word, place) {
  return { reason: `it is unclear whether "${word}" means the app or the Base Project here. Edit ${place}` };
}
function describeObstacle(file, { kind, index }) {
  if (kind === "written") return describeWriter(file.origins[index]);
  const cause = "it is on the edge of a fence or of other lines that the app does not get";
  return { reason: `${cause}, and it is unclear which side is meant. Edit ${placeIn(file, index)}` };
}
function describeWriter({ kind, location: { path, line } }) {
  if (kind === "generated") return { reason: "ejection wrote this text, for a submodule or for Git LFS" };
  return { reason: `a ${kind} wrote this text. Edit ${(0, import_shared_support_problem.formatLocation)({ path, line })}` };
}
function describeMiss(file, { start, end }, line) {
  const editors = file.origins.slice(start, end).flatMap(({ changedBy }) => changedBy);
  const editor = editors.find(({ name }) => name !== import_shared_eject_fences_appended_text.RENAMING);
  if (editor?.writer) return describeWriter({ ...editor.writer, changedBy: [] });
  const cause = editor ? `${editor.name} changes this line` : "ejecting again would not give this text";
  return { reason: `${cause}. Edit ${placeIn(file, line)}` };
}
function placeIn({ file, source }, index) {
  return (0, import_shared_support_problem.formatLocation)({ path: file.source, line: Math.max(1, Math.min(index + 1, source.all.length)) });
}
var BY_COMMAND = "an after_eject command, such as a formatter,";
var TELLING_LENGTH = 12;
function carryText(ejected, speller, file, texts, refuse2) {
  const before = (0, import_shared_project_globs.splitLines)(texts.before);
  const hunks = (0, import_shared_git_absorb.hunksBetween)(before, (0, import_shared_project_globs.splitLines)(texts.after));
  const onto = (lines) => (0, import_shared_git_absorb.rebaseHunks)(before, hunks, (0, import_shared_git_absorb.hunksBetween)(before, lines));
  const ontoUnformatted = texts.beforeCommands === void 0 ? [] : onto((0, import_shared_project_globs.splitLines)(texts.beforeCommands));
  const outcomes = /* @__PURE__ */ new Map();
  let growth = 0;
  for (const [index, { hunk, state, shift }] of onto(file.lines.all).entries()) {
    const spot = { path: file.path, line: hunk.start + growth + 1 };
    growth += (0, import_shared_git_absorb.growthOf)(hunk);
    const moved = (one) => ({ ...one, start: one.start + shift, end: one.end + shift });
    const line = (file.sourceIndexOf(Math.max(0, hunk.start + shift)) ?? -1) + 1 || void 0;
    const advice = `Edit ${(0, import_shared_support_problem.formatLocation)({ path: file.file.source, line })}`;
    const isFormatted = (ontoUnformatted[index]?.state ?? "applies") !== "applies";
    if (state === "present" && !isFormatted) continue;
    const reason = refuse2(hunk.start + shift) ?? (isFormatted ? `${BY_COMMAND} wrote these lines or those beside them. ${advice}` : void 0) ?? (state === "conflict" ? `conflict: the Base Project has changed these lines too. ${advice}` : void 0);
    const edits = reason ? { reason } : carryHunk(ejected, speller, file, (0, import_shared_git_absorb.placementsOf)(before, hunks, index).map(moved));
    if ("reason" in edits) outcomes.set(hunk, { ...spot, ...edits });
    else {
      const inApp = { kind: "edit", path: file.path, edits: [editOf(file, moved(hunk))] };
      outcomes.set(hunk, { ...spot, inSource: { kind: "edit", path: file.file.source, edits }, inApp });
    }
  }
  return withoutHalfMoves(before, outcomes);
}
function withoutHalfMoves(before, outcomes) {
  const telling = (lines) => lines.map((line) => line.trim()).filter(({ length }) => length >= TELLING_LENGTH);
  const stranded = new Map(
    [...outcomes].flatMap(
      ([{ added }, one]) => isLeft(one) ? telling(added).map((text) => [text, one]) : []
    )
  );
  return [...outcomes].map(([{ start, end, added }, one]) => {
    const gone = telling(before.slice(start, end));
    const isMoved = added.length === 0 && gone.length > 0 && gone.every((text) => stranded.has(text));
    if (isLeft(one) || !isMoved) return one;
    const reason = `these lines moved to line ${stranded.get(gone[0])?.line}, where the change is left`;
    return { path: one.path, line: one.line, reason };
  });
}
var TracedFile = class {
  constructor(ejected, pipeline, path, file, decodedSource, text) {
    this.pipeline = pipeline;
    this.path = path;
    this.file = file;
    this.decodedSource = decodedSource;
    this.text = text;
    this.source = new import_shared_project_globs.Lines(decodedSource.text);
    this.lines = new import_shared_project_globs.Lines(text);
    this.origins = (0, import_shared_eject_origins_file_origins.originsIn)(ejected, path);
  }
  pipeline;
  path;
  file;
  decodedSource;
  text;
  source;
  lines;
  origins;
  /** The index of the source's line behind an ejected one. Nothing for a line that something else wrote. */
  sourceIndexOf(index) {
    const origin = this.origins[index];
    return origin?.kind === "source" && origin.location.line !== void 0 ? origin.location.line - 1 : void 0;
  }
  /** What the steps make of another source. Nothing if they refuse it. */
  ejectFrom(text) {
    const draft = import_shared_eject_fences_appended_text.Draft.of(this.file, { ...this.decodedSource, text });
    return new import_shared_support_problem.ErrorCollector().attempt(() => this.pipeline.continueFrom(this.file, draft).text);
  }
};
var Planner = class {
  constructor(ejected, speller, arrivals, beforeCommands) {
    this.ejected = ejected;
    this.speller = speller;
    this.arrivals = arrivals;
    this.beforeCommands = beforeCommands;
    this.pipeline = (0, import_shared_eject_fences_appended_text.pipelineFor)(ejected.project, ejected.app, ejected.choice, () => void 0);
  }
  ejected;
  speller;
  arrivals;
  beforeCommands;
  pipeline;
  /** Nothing for a change that the Base Project has already. */
  plan(change) {
    const { path, before, after, today } = change;
    const leave = (reason) => [{ path, reason }];
    if (this.beforeCommands && this.beforeCommands.has(before?.path ?? path) !== (before !== void 0))
      return leave(`${BY_COMMAND} ${before ? "wrote" : "removed"} this file`);
    if ((0, import_shared_git_blob.sameFile)(after, today) && !isArrival(change)) return [];
    const isRewritten = after && after.blob.id !== before?.blob.id;
    const refusal = isArrival(change) && refuseName(path) || isRewritten && refuseContent(after);
    if (refusal) return leave(refusal);
    if (!today) return before ? leave("conflict: the app no longer gets this file") : this.add(after);
    const file = this.ejected.choice.get(today.path);
    if (!file) return leave("ejection writes this file, for submodules or for Git LFS");
    if (!before) return leave(`conflict: the Base Project has added such a file too. Edit ${file.source}`);
    if (!after) return this.delete(before, today, file);
    if (after.path !== before.path && after.path !== today.path && !isArrival(change))
      return leave(`conflict: the Base Project has moved this file too, to ${file.source}`);
    const move = isArrival(change) ? this.move(today, path, file) : void 0;
    if (move && isLeft(move)) return [move];
    const rest = [...this.changeMode(before, after, today, file), ...this.rewrite(before, after, today, file)];
    return move ? [move, ...rest.map((one) => ({ ...one, needs: move }))] : rest;
  }
  /** Why nothing in this file can be carried. */
  refuse(file) {
    const { project, app } = this.ejected;
    if ((0, import_shared_eject_choose_files.isTemplate)(file)) return `a template writes this file. Edit ${file.source}`;
    if ((0, import_shared_eject_choose_files.isLock)(file.nominalPath) && project.packages.files.includes(file.nominalPath))
      return `the lock is pruned for each app. Update ${file.source} with the package manager`;
    return refuseSource(project, app, file.source);
  }
  add({ path, ...entry }) {
    const file = this.arrivals.get(path);
    if ("reason" in file) return [{ path, reason: file.reason }];
    if (fencesIn(entry.blob) !== "") return [{ path, reason: FENCE_REFUSAL }];
    const decoded = (0, import_shared_eject_choose_files.isVerbatim)(file) ? void 0 : (0, import_shared_git_absorb.textOf)(entry);
    const { source, nominalPath, origin } = file;
    const text = decoded?.text ?? "";
    const edits = this.speller.respell("", [{ start: 0, end: 0, text, written: [[0, text.length]] }], {
      ...{ path, nominalPath, lines: [0, 0] },
      isOwnAt: () => origin.by === "app"
    });
    if ("word" in edits) return [{ path, ...describeUnclear(edits.word, source) }];
    const blob = decoded ? new import_shared_git_blob.MemoryBlob((0, import_shared_support_text.encodeText)({ ...decoded, text: (0, import_shared_support_edits.applyEdits)("", edits) })) : entry.blob;
    const inSource = { kind: "write", path: source, file: { mode: entry.mode, blob } };
    return [{ path, inSource, inApp: { kind: "write", path, file: entry } }];
  }
  delete(before, today, file) {
    const { path } = before;
    const source = this.ejected.project.snapshot.files.get(file.source);
    const linesKept = new Set(
      (0, import_shared_eject_origins_file_origins.originsIn)(this.ejected, today.path).map(({ kind, location }) => kind === "source" && location.line)
    );
    const hasMore = (0, import_shared_project_globs.splitLines)((0, import_shared_git_absorb.textOf)(source)?.text ?? "").some((_, index) => !linesKept.has(index + 1));
    const reason = this.refuse(file) ?? ((0, import_shared_git_blob.sameFile)(this.beforeCommands?.get(path) ?? before, today) ? void 0 : conflictIn(file)) ?? (hasMore ? `${file.source} holds fences or other lines that the app does not get` : void 0);
    if (reason) return [{ path, reason }];
    return [{ path, inSource: { kind: "delete", path: file.source }, inApp: { kind: "delete", path: today.path } }];
  }
  move(today, path, file) {
    const leave = (reason) => ({ path, reason: `it was moved from ${today.path}, but ${reason}` });
    const [refusal, to] = [this.refuse(file), this.arrivals.get(path)];
    if (refusal) return leave(refusal);
    if ("reason" in to) return leave(to.reason);
    const { layout, snapshot } = this.ejected.project;
    const changesHands = layout.ownerOf(to.source) !== layout.ownerOf(file.source) || to.origin.by !== file.origin.by;
    const source = snapshot.files.get(file.source);
    if (changesHands && fencesIn(source?.blob) !== "") return leave(`${FENCE_REFUSAL}. Move ${file.source}`);
    const inSource = { kind: "move", path: file.source, to: to.source };
    return { path, inSource, inApp: { kind: "move", path: today.path, to: path } };
  }
  changeMode(before, { path, mode }, today, file) {
    if (mode === before.mode || mode === today.mode) return [];
    const { rule } = file.origin;
    const reason = refuseContent({ mode, blob: before.blob }) ?? refuseContent(today) ?? this.refuse(file) ?? (rule?.chmod === void 0 ? void 0 : `a rule sets this file's mode. Edit ${(0, import_shared_support_problem.formatLocation)(rule.location)}`);
    if (reason) return [{ path, reason }];
    return [
      { path, inSource: { kind: "mode", path: file.source, mode }, inApp: { kind: "mode", path: today.path, mode } }
    ];
  }
  rewrite(before, after, today, file) {
    const { path, blob } = after;
    if (blob.id === before.blob.id || blob.id === today.blob.id) return [];
    const source = this.ejected.project.snapshot.resolve(file.source);
    const [old, fresh, current, decodedSource] = [before, after, today, source].map(import_shared_git_absorb.textOf);
    const refusal = refuseContent(today) ?? this.refuse(file);
    if (old && fresh && current && decodedSource && (0, import_shared_git_absorb.isSameEncoding)(old, fresh) && (0, import_shared_git_absorb.isSameEncoding)(fresh, current)) {
      const traced = new TracedFile(this.ejected, this.pipeline, today.path, file, decodedSource, current.text);
      const beforeCommands = (0, import_shared_git_absorb.textOf)(this.beforeCommands?.get(before.path))?.text;
      const refuse2 = (index) => {
        const origin = traced.origins[Math.min(index, traced.origins.length - 1)];
        return origin?.kind === "template" ? describeWriter(origin).reason : refusal;
      };
      const texts = { before: old.text, after: fresh.text, beforeCommands };
      return carryText(this.ejected, this.speller, traced, texts, refuse2).map((one) => ({ ...one, path }));
    }
    const reason = refusal ?? (today.blob.id === before.blob.id ? void 0 : conflictIn(file)) ?? (source?.blob.id === today.blob.id ? void 0 : `the target changed this file's encoding. Edit ${file.source}`);
    if (reason) return [{ path, reason }];
    const inSource = { kind: "write", path: file.source, file: { mode: source.mode, blob } };
    return [{ path, inSource, inApp: { kind: "write", path: today.path, file: { mode: today.mode, blob } } }];
  }
};
function conflictIn({ source }) {
  return `conflict: the Base Project has changed this file too. Edit ${source}`;
}
function affectedAmong(before, after, names) {
  const changed = after.snapshot.changedSince(before.snapshot);
  const addsPaths = [...changed].some((path) => !before.snapshot.has(path));
  const affected = [];
  for (const name of names) {
    const differs = (0, import_shared_affected_compare_app.isKnownToDiffer)(before, after, name);
    if (differs === false) continue;
    const choiceIn = (project) => (0, import_shared_eject_choose_files.chooseFiles)(project, project.app(name));
    const faultIn = (project) => faultOf(() => {
      if (differs === void 0) (0, import_shared_eject_check_paths.ejectApp)(project, project.app(name));
      else if (addsPaths) (0, import_shared_eject_check_paths.checkPaths)(choiceIn(project), () => void 0);
    });
    const fault = faultIn(after);
    if (fault && !faultIn(before))
      return { reason: `${name} could no longer be ejected (${(0, import_shared_support_problem.summarize)(fault.problem)})` };
    const getsChange = (project) => new import_shared_support_problem.ErrorCollector().attempt(() => [...choiceIn(project).values()].some(({ source }) => changed.has(source))) ?? true;
    if (differs || [before, after].some(getsChange)) affected.push(name);
  }
  return affected;
}
function faultOf(work) {
  try {
    work();
    return void 0;
  } catch (error) {
    if (error instanceof import_shared_support_problem.UserError) return error;
    throw error;
  }
}
var MOST_PROOFS = 200;
async function sift(ejected, amendments) {
  let proven = { patched: ejected.project, alsoAffects: [] };
  let [carried, proofs] = [[], 0];
  const reasons = /* @__PURE__ */ new Map();
  const add = async (offered) => {
    const group = offered.filter(({ needs }) => !needs || !reasons.has(needs));
    if (group.length === 0) return;
    const verdict = await prove(ejected, [...carried, ...group]);
    if (typeof verdict !== "string") [proven, carried] = [verdict, [...carried, ...group]];
    else if (group.length === 1 || ++proofs > MOST_PROOFS) for (const one of group) reasons.set(one, verdict);
    else for (const half of [group.slice(0, group.length >> 1), group.slice(group.length >> 1)]) await add(half);
  };
  await add(amendments);
  const left = [...reasons].map(([{ path, line }, reason]) => ({ path, line, reason }));
  return { ...proven, carried, left };
}
async function prove({ project, app, files }, amendments) {
  const name = app.id;
  const alterations = amendments.map(({ inSource }) => inSource);
  const advice = `Edit ${alterations.at(-1)?.path}`;
  try {
    const patched = await reload(project, alter(project.snapshot.files, alterations));
    const refusal = refuseTree(project.snapshot, patched.snapshot, amendments) ?? refuseSettings(project, patched);
    if (refusal) return refusal;
    const result = (0, import_shared_eject_check_paths.ejectApp)(patched, patched.app(name)).files;
    const wanted = alter(
      files,
      amendments.map(({ inApp }) => inApp)
    );
    const miss = (0, import_shared_support_collections.unique)([...wanted.keys(), ...result.keys()]).find(
      (path) => !(0, import_shared_git_blob.sameFile)(wanted.get(path), result.get(path))
    );
    if (miss !== void 0 && project.packages.files.includes(miss))
      return `pruning would not give ${miss} as the target has it. Change the deps in the Base Project's ${miss}`;
    if (miss !== void 0) return `ejecting again would not give ${miss} as the target has it. ${advice}`;
    const alsoAffects = affectedAmong(
      project,
      patched,
      project.appNames.filter((other) => other !== name)
    );
    if ("reason" in alsoAffects) return alsoAffects.reason;
    return refuseRules(project, patched) ?? { patched, alsoAffects };
  } catch (error) {
    if (!(error instanceof import_shared_support_problem.UserError)) throw error;
    return `the app could not be ejected with this change (${(0, import_shared_support_problem.summarize)(error.problem)}). ${advice}`;
  }
}
function refuseTree(before, after, amendments) {
  const moves = new Map(amendments.flatMap(({ inSource: one }) => one.kind === "move" ? [[one.path, one.to]] : []));
  for (const path of (0, import_shared_support_collections.unique)(amendments.map(({ inSource }) => inSource.path))) {
    const [old, fresh] = [before.files.get(path), after.files.get(moves.get(path) ?? path)];
    if (fencesIn(old?.blob) !== fencesIn(fresh?.blob)) return `${FENCE_REFUSAL}. Edit ${path}`;
  }
  const added = amendments.flatMap(({ inSource }) => pathsOf(inSource)).filter((path) => !before.has(path));
  if (added.length === 0) return void 0;
  const spellings = /* @__PURE__ */ new Map();
  for (const path of (0, import_shared_support_collections.unique)(after.paths.flatMap((file) => [...(0, import_shared_support_paths.parentsOf)(file), file])))
    spellings.set(foldPath(path), (spellings.get(foldPath(path)) ?? /* @__PURE__ */ new Set()).add(path));
  for (const path of added) {
    const obstacle = (0, import_shared_support_paths.parentsOf)(path).find((parent) => after.has(parent)) ?? after.under(path)[0];
    if (obstacle !== void 0) return `${obstacle} is in the way of ${path}`;
    const twins = [...(0, import_shared_support_paths.parentsOf)(path), path].map((part) => spellings.get(foldPath(part))).find((all) => all && all.size > 1);
    if (twins) return `macOS or Windows would take ${[...twins].join(" and ")} for one name`;
  }
  return void 0;
}
function refuseSettings(before, after) {
  const settingsOf = (project) => [
    project.name,
    [...project.layout.libNames, ...project.layout.aliases],
    project.appNames.map(
      (name) => new import_shared_support_problem.ErrorCollector().attempt(() => {
        const [app, { blueprint }] = [project.app(name), project];
        const extra = [...app.extra].map(([key, { data }]) => [key, data]);
        const destination = new import_shared_support_problem.ErrorCollector().attempt(() => [blueprint.destination(app)]);
        return [name, app.libDeps, extra, project.target(app), blueprint.preserve(app), destination];
      })
    )
  ];
  if ((0, import_node_util.isDeepStrictEqual)(settingsOf(before), settingsOf(after))) return void 0;
  return "it would change the project's name, its apps and libs, or an app's deps or settings, which a target may not do";
}
function refuseRules(before, after) {
  const paths = [before, after].flatMap((project) => [
    ...project.blueprint.sources(),
    // A package's own file says more than its deps, and `refuseSettings` guards those.
    ...[...project.manifests.values()].flat().flatMap(({ path }) => project.packages.files.includes(path) ? [] : path),
    ...project.snapshot.under(project.blueprint.templates ?? "\0").filter((path) => isTemplatePath(project, path))
  ]);
  const rulesIn = ({ blueprint, snapshot }, path) => blueprint.passages().get(path) ?? snapshot.resolve(path)?.blob.id;
  const changed = paths.find((path) => rulesIn(before, path) !== rulesIn(after, path));
  return changed && `it would change ${changed}, which is part of the Base Project's rules`;
}
async function carryBack(ejected, target) {
  const changes = fileChanges(target, ejected.files);
  const speller = new Speller(ejected);
  const arrivals = await placeArrivals(ejected, speller, changes);
  const planner = new Planner(ejected, speller, arrivals, target.beforeCommands);
  const planned = changes.flatMap((change) => planner.plan(change));
  const { carried, left, ...proven } = await sift(
    ejected,
    planned.filter((one) => !isLeft(one))
  );
  return {
    ...proven,
    carried: (0, import_shared_support_collections.unique)(carried.map(({ path }) => path)).sort(),
    left: inOrder([...planned.filter(isLeft), ...left])
  };
}
function inOrder(left) {
  const sorted = left.toSorted(
    (a, b) => Number(a.path > b.path) - Number(a.path < b.path) || (a.line ?? 0) - (b.line ?? 0)
  );
  return sorted.filter(({ path, reason }, index) => path !== sorted[index - 1]?.path || reason !== sorted[index - 1]?.reason).map(({ path, line, reason }) => ({ path, line, reason }));
}
async function carryComparison(ejected, history, comparison) {
  const { project, app } = ejected;
  if (!comparison) return { patched: project, alsoAffects: [], carried: [], left: [] };
  const { source, after } = comparison;
  const paths = (0, import_shared_support_collections.unique)([...comparison.before.keys(), ...after.keys()]);
  const past = new import_shared_git_absorb.FileHistory(history, project, app.id);
  const versions = source === void 0 ? [] : await past.versionsAfter(source, paths);
  const steps = versions.length > 0 ? await Promise.all((await comparison.commits()).map(({ files }) => files())) : [];
  const before = new Map(comparison.before);
  for (const step of [...steps, after])
    for (const path of paths) put(before, path, (0, import_shared_git_absorb.absorbAll)(before.get(path), step.get(path), versions, path));
  const ranCommands = project.blueprint.afterEject.length > 0 && source !== void 0;
  const isOurs = ranCommands && await history.isAncestor(source, project.snapshot.commit);
  const unformatted = isOurs ? await past.filesAt(source, paths) : void 0;
  const beforeCommands = unformatted && withTaken(unformatted, comparison.before, before);
  return carryBack(ejected, { before, after, had: comparison.had, beforeCommands });
}
function put(files, path, file) {
  if (file) files.set(path, file);
  else files.delete(path);
}
function withTaken(unformatted, delivered, before) {
  const files = new Map(unformatted);
  for (const path of (0, import_shared_support_collections.unique)([...delivered.keys(), ...before.keys()])) {
    const file = before.get(path);
    if (file?.blob.id !== delivered.get(path)?.blob.id) put(files, path, file);
  }
  return files;
}
var withRulesAlone = async (project, app, use, choice) => {
  const { ejectWith } = project.blueprint;
  if (ejectWith) {
    throw (0, import_shared_support_problem.failure)("nothing can be carried back to a Base Project that uses eject_with", {
      location: ejectWith.location,
      hint: "only that command knows where a line comes from, and no command is run on a target's content."
    });
  }
  const ejected = (0, import_shared_eject_check_paths.ejectApp)(project, app, choice);
  return use({ files: ejected.files, warnings: [], ejected });
};
function differingPaths(desired, before, after) {
  return (0, import_shared_git_absorb.changedPaths)(before, after).filter((path) => desired.files.has(path) || !desired.isPreserved(path));
}
async function compare(bench, { before, after, source }, findCommits) {
  const { clone, desired } = bench;
  const changed = new Set(differingPaths(desired, before, after));
  const inApp = (path) => desired.pathInApp(path);
  const read = async (listing) => {
    const files = await (0, import_shared_git_absorb.readFiles)(
      clone,
      (0, import_shared_git_absorb.filterListing)(listing, (path) => changed.has(path))
    );
    (0, import_shared_git_object_store.preload)(files.values());
    return new Map([...files].map(([path, file]) => [inApp(path), inMemory(file)]));
  };
  const listCommits = async () => {
    const plain = (await findCommits()).filter(
      ({ parents }) => parents.length === 1 && parents.every((id) => clone.graph.has(id))
    );
    if (plain.length === 0) return [];
    const differences = await clone.scratch.differences(
      new Map(plain.map(({ id, parents }) => [id, parents[0]]))
    );
    return plain.toReversed().flatMap((commit) => {
      const paths = (differences.get(commit.id) ?? []).filter((path) => changed.has(path)).map(inApp);
      return paths.length === 0 ? [] : { ...commit, paths, files: async () => read(await clone.files(commit.id)) };
    });
  };
  let commits;
  return {
    ...{ source, before: await read(before), after: await read(after) },
    had: (path) => before.has(desired.folder ? `${desired.folder}/${path}` : path),
    commits: () => {
      commits ??= listCommits();
      return commits;
    }
  };
}
function inMemory(file) {
  const { mode, blob } = file;
  return mode === import_shared_git_blob.MODE.submodule || blob.size > import_shared_support_limits.LIMITS.textBytes ? file : { mode, blob: new import_shared_git_blob.MemoryBlob(blob.read()) };
}
async function compareBaseBranch(observation) {
  const { delivery, bench, state } = observation;
  const { base } = state;
  if (base.hasDesired || !base.tip) return void 0;
  const lastSync = await (0, import_shared_git_absorb.findLastSync)(observation);
  if (!lastSync || !(0, import_shared_git_absorb.isSameFolder)(delivery, lastSync)) {
    delivery.warn({ message: `no sync has been merged into ${base.name} yet, so nothing there counts as a change` });
    return void 0;
  }
  if ((0, import_shared_git_absorb.isAsDelivered)(bench, state, lastSync)) return void 0;
  const before = await (0, import_shared_git_absorb.deliveredFiles)(bench, delivery.sender.history, lastSync);
  if (!before) throw unknownDelivery(lastSync.source);
  const merges = state.past.map(({ mergeCommit }) => mergeCommit);
  return compare(
    bench,
    { before, after: base.files, source: lastSync.source },
    async () => (await commitsSince(bench, lastSync, base.tip)).filter(({ id }) => !merges.includes(id))
  );
}
function unknownDelivery(source) {
  return (0, import_shared_support_problem.failure)(`what the last sync delivered, from ${source.slice(0, 7)}, can be neither found nor ejected again`, {
    hint: "carry each change with --pull-request, or check out the target and give --from and --since."
  });
}
async function commitsSince(bench, { head }, tip) {
  const { clone } = bench;
  const { graph } = clone;
  const floor = graph.has(head) ? bench.recordedIn(graph.log(head))[0]?.trailers.base : void 0;
  if (floor === void 0) return [];
  await clone.deepenUntil(() => graph.has(floor) && graph.isWhole(tip, floor), import_shared_git_absorb.SEARCH_DEPTH.possible);
  return graph.log(tip, floor).filter((commit) => !bench.trailersOf(commit));
}
module.exports = { ...module.exports };
