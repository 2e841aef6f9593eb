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
  Repository: () => Repository
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_credentials = require("./shared-git-credentials.js");
var import_shared_git_snapshot = require("./shared-git-snapshot.js");
var import_shared_git_object_store = require("./shared-git-object-store.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var LIST_PRESENT = ["rev-list", "--objects", "--no-walk", "--missing=allow-any", "--ignore-missing", "--stdin"];
var PartialClone = class _PartialClone {
  constructor(folder, credentials) {
    this.folder = folder;
    this.credentials = credentials;
  }
  folder;
  credentials;
  present = /* @__PURE__ */ new Set();
  promisor;
  /** Nothing for a complete clone, which is told without starting git. */
  static find(folder, commonFolder, credentials) {
    const packs = (0, import_node_path2.join)(commonFolder, "objects/pack");
    const isPartial = (0, import_node_fs2.existsSync)(packs) && (0, import_node_fs2.readdirSync)(packs).some((name) => name.endsWith(".promisor"));
    return isPartial ? new _PartialClone(folder, credentials) : void 0;
  }
  /** Fetches those of the blobs that are not here, all with one request. */
  fetchMissing(ids) {
    const lacking = () => [...new Set(ids)].filter((id) => !this.present.has(id));
    if (lacking().length === 0) return;
    const listed = (0, import_shared_git_program_path.git)(this.folder, LIST_PRESENT, { input: `${lacking().join("\n")}
` });
    for (const line of listed.toString().split("\n")) this.present.add(line.trim());
    const missing = lacking();
    if (missing.length > 0) this.fetch(missing);
    for (const id of missing) this.present.add(id);
  }
  fetch(ids) {
    this.promisor ??= this.findPromisor();
    const { name, connection } = this.promisor;
    const args = [...import_shared_git_credentials.FETCH, "--filter=blob:none", "--stdin", "--", name];
    const reply = (0, import_shared_git_credentials.talkToRemoteSync)({ ...connection, settings: [import_shared_git_credentials.NO_NEGOTIATION] }, args, {
      input: `${ids.join("\n")}
`
    });
    if (reply.succeeded) return;
    throw (0, import_shared_support_problem.failure)(`the checkout is a partial clone, and the files that it lacks cannot be fetched from ${name}`, {
      detail: reply.stderr,
      hint: "run again once that remote can be read, or clone the Base Project without a filter."
    });
  }
  findPromisor() {
    const keys = (0, import_shared_git_program_path.tryGit)(this.folder, ["config", "--get-regexp", "^remote\\..*\\.promisor$"]).stdout.toString();
    const name = /^remote\.(.*)\.promisor true$/m.exec(keys)?.[1] ?? "origin";
    return { name, connection: (0, import_shared_git_credentials.connectToRemote)(this.folder, name, this.credentials) };
  }
};
var PLAIN_REVISION = /^\w(?!.*\.\.)[\w./-]*([~^]\d*)*$/;
var Repository = class _Repository {
  constructor(folder, prefix, commonFolder, resolved, credentials) {
    this.folder = folder;
    this.prefix = prefix;
    this.commonFolder = commonFolder;
    this.resolved = resolved;
    this.credentials = credentials;
    this.objects = new import_shared_git_object_store.ObjectStore(folder, PartialClone.find(folder, commonFolder, credentials));
  }
  folder;
  prefix;
  commonFolder;
  resolved;
  credentials;
  objects;
  latest;
  /** Nothing if `folder` is in no repository. Naming the `revisions` that will be read saves a process for each. */
  static find(folder, revisions = [], credentials) {
    const plain = revisions.filter((revision) => PLAIN_REVISION.test(revision));
    const questions = ["--git-common-dir", "--show-object-format", "--show-prefix"];
    const found = (0, import_shared_git_program_path.tryGit)(folder, ["rev-parse", ...questions, ...plain.map((revision) => `${revision}^{commit}`)]);
    if (!found.succeeded) {
      if (plain.length > 0) return _Repository.find(folder, [], credentials);
      if (found.stderr.includes("not a git repository")) return void 0;
      throw (0, import_shared_support_problem.failure)(`git cannot open ${folder}`, { detail: found.stderr });
    }
    const [commonFolder = "", format, prefix = "", ...rest] = found.stdout.toString().slice(0, -1).split("\n");
    if (format === "sha256") {
      throw (0, import_shared_support_problem.failure)("the Base Project's repository uses SHA-256 object ids, which are not supported");
    }
    const resolved = new Map(plain.map((revision, index) => [revision, rest.at(index - plain.length) ?? ""]));
    return new _Repository(folder, prefix, (0, import_node_path.resolve)(import_node_fs.realpathSync.native(folder), commonFolder), resolved, credentials);
  }
  static open(folder, revisions) {
    const repository = _Repository.find(folder, revisions);
    if (repository) return repository;
    throw (0, import_shared_support_problem.usageError)(`${folder} is not in a git repository`, {
      hint: "this command reads commits. Run it in a checkout of the Base Project."
    });
  }
  /** The top of the working tree. */
  get root() {
    return (0, import_node_path.resolve)(import_node_fs.realpathSync.native(this.folder), this.prefix.replace(/[^/]+/g, ".."));
  }
  /** The full id of the commit that `revision` names, if it is here. */
  findCommit(revision) {
    const known = this.resolved.get(revision);
    if (known && /^[0-9a-f]{40}$/.test(known)) return known;
    const found = (0, import_shared_git_program_path.tryGit)(this.folder, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`]);
    const commit = found.succeeded ? found.stdout.toString().trim() : void 0;
    if (commit) this.resolved.set(commit, commit);
    return commit;
  }
  commit(revision) {
    const commit = this.findCommit(revision);
    if (commit) return commit;
    if (revision === "HEAD") {
      throw (0, import_shared_support_problem.usageError)("nothing has been committed on this branch yet", {
        hint: "this command reads commits. Commit the Base Project first."
      });
    }
    throw (0, import_shared_support_problem.usageError)(`"${revision}" names no commit in this repository`, {
      hint: "check the spelling. In a shallow clone, fetch the commit first."
    });
  }
  snapshot(revision) {
    const commit = this.commit(revision);
    const files = this.latest ? this.filesChangedFrom(this.latest, commit) : this.filesOf(commit);
    this.latest = { commit, files };
    return new import_shared_git_snapshot.Snapshot(files, commit, this.folder);
  }
  /** The files that git tracks in `folder`. */
  trackedPaths() {
    return (0, import_shared_git_program_path.splitRecords)((0, import_shared_git_program_path.git)(this.folder, ["ls-files", "-z"]));
  }
  filesOf(commit) {
    const files = /* @__PURE__ */ new Map();
    for (const record of (0, import_shared_git_program_path.splitRecords)((0, import_shared_git_program_path.git)(this.folder, ["ls-tree", "-r", "-z", commit]))) {
      const tab = record.indexOf("	");
      files.set(record.slice(tab + 1), this.entry(record.slice(0, 6), record.slice(tab - 40, tab)));
    }
    return files;
  }
  filesChangedFrom(known, commit) {
    const files = new Map(known.files);
    const options = ["-r", "-z", "--relative", "--no-renames", "--ignore-submodules=none"];
    const records = (0, import_shared_git_program_path.splitRecords)((0, import_shared_git_program_path.git)(this.folder, ["diff-tree", ...options, known.commit, commit, "--"]));
    for (let at = 0; at < records.length; at += 2) {
      const [change = "", path = ""] = records.slice(at, at + 2);
      const [, mode = "", , id = "", status] = change.split(" ");
      if (status === "D") files.delete(path);
      else files.set(path, this.entry(mode, id));
    }
    return files;
  }
  entry(mode, id) {
    return { mode, blob: this.objects.blob(id) };
  }
};
module.exports = { ...module.exports };
