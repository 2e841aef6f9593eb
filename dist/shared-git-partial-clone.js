import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  FETCH,
  NO_NEGOTIATION,
  ObjectStore,
  connectToRemote,
  preload,
  talkToRemoteSync
} from "./shared-git-credentials.js";
import {
  git,
  splitRecords,
  tryGit
} from "./shared-git-run.js";
import {
  MODE,
  sameFile
} from "./shared-git-blob.js";
import {
  decodeUnicode
} from "./shared-support-suggest.js";
import {
  LIMITS,
  MEGABYTE
} from "./shared-support-limits.js";
import {
  remember
} from "./shared-support-collections.js";
import {
  configError,
  failure,
  usageError
} from "./shared-support-problem.js";

// src/git/repository.ts
import { realpathSync } from "node:fs";
import { resolve } from "node:path";

// src/git/partial-clone.ts
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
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
    const packs = join(commonFolder, "objects/pack");
    const isPartial = existsSync(packs) && readdirSync(packs).some((name) => name.endsWith(".promisor"));
    return isPartial ? new _PartialClone(folder, credentials) : void 0;
  }
  /** Fetches those of the blobs that are not here, all with one request. */
  fetchMissing(ids) {
    const lacking = () => [...new Set(ids)].filter((id) => !this.present.has(id));
    if (lacking().length === 0) return;
    const listed = git(this.folder, LIST_PRESENT, { input: `${lacking().join("\n")}
` });
    for (const line of listed.toString().split("\n")) this.present.add(line.trim());
    const missing = lacking();
    if (missing.length > 0) this.fetch(missing);
    for (const id of missing) this.present.add(id);
  }
  fetch(ids) {
    this.promisor ??= this.findPromisor();
    const { name, connection } = this.promisor;
    const args = [...FETCH, "--filter=blob:none", "--stdin", "--", name];
    const reply = talkToRemoteSync({ ...connection, settings: [NO_NEGOTIATION] }, args, {
      input: `${ids.join("\n")}
`
    });
    if (reply.succeeded) return;
    throw failure(`the checkout is a partial clone, and the files that it lacks cannot be fetched from ${name}`, {
      detail: reply.stderr,
      hint: "run again once that remote can be read, or clone the Base Project without a filter."
    });
  }
  findPromisor() {
    const keys = tryGit(this.folder, ["config", "--get-regexp", "^remote\\..*\\.promisor$"]).stdout.toString();
    const name = /^remote\.(.*)\.promisor true$/m.exec(keys)?.[1] ?? "origin";
    return { name, connection: connectToRemote(this.folder, name, this.credentials) };
  }
};

// src/git/snapshot.ts
import { posix } from "node:path";
var MOST_LINKS_FOLLOWED = 16;
var Snapshot = class {
  constructor(files, commit, folder) {
    this.files = files;
    this.commit = commit;
    this.folder = folder;
    this.paths = [...files.keys()].sort();
  }
  files;
  commit;
  folder;
  /** Sorted. */
  paths;
  changes = /* @__PURE__ */ new WeakMap();
  has(path) {
    return this.files.has(path);
  }
  /** The sorted paths at any depth below `folder`. The empty name is the root. */
  under(folder) {
    if (folder === "") return this.paths;
    return this.paths.slice(this.firstAtOrAfter(`${folder}/`), this.firstAtOrAfter(`${folder}0`));
  }
  /** The names of the folders directly inside `folder`, sorted. */
  foldersIn(folder) {
    const prefix = folder === "" ? "" : `${folder}/`;
    const names = [];
    let index = this.firstAtOrAfter(prefix);
    for (let path = this.paths[index]; path?.startsWith(prefix); path = this.paths[index]) {
      const slash = path.indexOf("/", prefix.length);
      if (slash !== -1) names.push(path.slice(prefix.length, slash));
      index = slash === -1 ? index + 1 : this.firstAtOrAfter(`${path.slice(0, slash)}0`);
    }
    return names.sort();
  }
  /** The paths that were added, removed or changed. */
  changedSince(earlier) {
    return remember(this.changes, earlier, () => {
      const changed = new Set(earlier.paths.filter((path) => !this.has(path)));
      for (const [path, file] of this.files) if (!sameFile(earlier.files.get(path), file)) changed.add(path);
      return changed;
    });
  }
  preload(paths, options) {
    preload(
      paths.flatMap((path) => this.files.get(path) ?? []),
      options
    );
  }
  /** The file at `path`, after following links that stay inside the snapshot. */
  resolve(path) {
    let current = path;
    for (let followed = 0; followed <= MOST_LINKS_FOLLOWED; followed++) {
      const entry = this.files.get(current);
      if (entry?.mode !== MODE.link) return entry?.mode === MODE.submodule ? void 0 : entry;
      const target = entry.blob.read().toString();
      if (posix.isAbsolute(target)) return void 0;
      current = posix.join(posix.dirname(current), target);
    }
    return void 0;
  }
  /** The text of a configuration file, a template or a module. */
  readText(path) {
    const location = { path };
    const entry = this.resolve(path);
    if (!entry) {
      throw configError(this.has(path) ? "this link leads to no file of the Base Project" : "no such file", {
        location
      });
    }
    if (entry.blob.size > LIMITS.configBytes) {
      throw configError(`the file is larger than the limit of ${LIMITS.configBytes / MEGABYTE} MB`, { location });
    }
    return decodeUnicode(path, entry.blob.read());
  }
  firstAtOrAfter(path) {
    let [low, high] = [0, this.paths.length];
    while (low < high) {
      const middle = low + high >>> 1;
      if (this.paths[middle] < path) low = middle + 1;
      else high = middle;
    }
    return low;
  }
};

// src/git/repository.ts
var PLAIN_REVISION = /^\w(?!.*\.\.)[\w./-]*([~^]\d*)*$/;
var Repository = class _Repository {
  constructor(folder, prefix, commonFolder, resolved, credentials) {
    this.folder = folder;
    this.prefix = prefix;
    this.commonFolder = commonFolder;
    this.resolved = resolved;
    this.credentials = credentials;
    this.objects = new ObjectStore(folder, PartialClone.find(folder, commonFolder, credentials));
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
    const found = tryGit(folder, ["rev-parse", ...questions, ...plain.map((revision) => `${revision}^{commit}`)]);
    if (!found.succeeded) {
      if (plain.length > 0) return _Repository.find(folder, [], credentials);
      if (found.stderr.includes("not a git repository")) return void 0;
      throw failure(`git cannot open ${folder}`, { detail: found.stderr });
    }
    const [commonFolder = "", format, prefix = "", ...rest] = found.stdout.toString().slice(0, -1).split("\n");
    if (format === "sha256") {
      throw failure("the Base Project's repository uses SHA-256 object ids, which are not supported");
    }
    const resolved = new Map(plain.map((revision, index) => [revision, rest.at(index - plain.length) ?? ""]));
    return new _Repository(folder, prefix, resolve(realpathSync.native(folder), commonFolder), resolved, credentials);
  }
  static open(folder, revisions) {
    const repository = _Repository.find(folder, revisions);
    if (repository) return repository;
    throw usageError(`${folder} is not in a git repository`, {
      hint: "this command reads commits. Run it in a checkout of the Base Project."
    });
  }
  /** The top of the working tree. */
  get root() {
    return resolve(realpathSync.native(this.folder), this.prefix.replace(/[^/]+/g, ".."));
  }
  /** The full id of the commit that `revision` names, if it is here. */
  findCommit(revision) {
    const known = this.resolved.get(revision);
    if (known && /^[0-9a-f]{40}$/.test(known)) return known;
    const found = tryGit(this.folder, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`]);
    return found.succeeded ? found.stdout.toString().trim() : void 0;
  }
  commit(revision) {
    const commit = this.findCommit(revision);
    if (commit) return commit;
    if (revision === "HEAD") {
      throw usageError("nothing has been committed on this branch yet", {
        hint: "this command reads commits. Commit the Base Project first."
      });
    }
    throw usageError(`"${revision}" names no commit in this repository`, {
      hint: "check the spelling. In a shallow clone, fetch the commit first."
    });
  }
  snapshot(revision) {
    const commit = this.commit(revision);
    const files = this.latest ? this.filesChangedFrom(this.latest, commit) : this.filesOf(commit);
    this.latest = { commit, files };
    return new Snapshot(files, commit, this.folder);
  }
  /** The files that git tracks in `folder`. */
  trackedPaths() {
    return splitRecords(git(this.folder, ["ls-files", "-z"]));
  }
  filesOf(commit) {
    const files = /* @__PURE__ */ new Map();
    for (const record of splitRecords(git(this.folder, ["ls-tree", "-r", "-z", commit]))) {
      const tab = record.indexOf("	");
      files.set(record.slice(tab + 1), this.entry(record.slice(0, 6), record.slice(tab - 40, tab)));
    }
    return files;
  }
  filesChangedFrom(known, commit) {
    const files = new Map(known.files);
    const options = ["-r", "-z", "--relative", "--no-renames", "--ignore-submodules=none"];
    const records = splitRecords(git(this.folder, ["diff-tree", ...options, known.commit, commit, "--"]));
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

export {
  Snapshot,
  Repository
};
