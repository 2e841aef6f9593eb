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
  SourceHistory: () => SourceHistory,
  formatCommit: () => formatCommit,
  pLimit: () => pLimit,
  parseCommit: () => parseCommit,
  parseIdentity: () => parseIdentity
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_credentials = require("./shared-git-credentials.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var Node = class {
  value;
  next;
  constructor(value) {
    this.value = value;
  }
};
var Queue = class {
  #head;
  #tail;
  #size;
  constructor() {
    this.clear();
  }
  enqueue(value) {
    const node = new Node(value);
    if (this.#head) {
      this.#tail.next = node;
      this.#tail = node;
    } else {
      this.#head = node;
      this.#tail = node;
    }
    this.#size++;
  }
  dequeue() {
    const current = this.#head;
    if (!current) {
      return;
    }
    this.#head = this.#head.next;
    this.#size--;
    if (!this.#head) {
      this.#tail = void 0;
    }
    return current.value;
  }
  peek() {
    if (!this.#head) {
      return;
    }
    return this.#head.value;
  }
  clear() {
    this.#head = void 0;
    this.#tail = void 0;
    this.#size = 0;
  }
  get size() {
    return this.#size;
  }
  *[Symbol.iterator]() {
    let current = this.#head;
    while (current) {
      yield current.value;
      current = current.next;
    }
  }
  *drain() {
    while (this.#head) {
      yield this.dequeue();
    }
  }
};
function pLimit(concurrency) {
  let rejectOnClear = false;
  if (typeof concurrency === "object") {
    ({ concurrency, rejectOnClear = false } = concurrency);
  }
  validateConcurrency(concurrency);
  if (typeof rejectOnClear !== "boolean") {
    throw new TypeError("Expected `rejectOnClear` to be a boolean");
  }
  const queue = new Queue();
  let activeCount = 0;
  const resumeNext = () => {
    if (activeCount < concurrency && queue.size > 0) {
      activeCount++;
      queue.dequeue().run();
    }
  };
  const next = () => {
    activeCount--;
    resumeNext();
  };
  const run = async (function_, resolve, arguments_) => {
    const result = (async () => function_(...arguments_))();
    resolve(result);
    try {
      await result;
    } catch {
    }
    next();
  };
  const enqueue = (function_, resolve, reject, arguments_) => {
    const queueItem = { reject };
    new Promise((internalResolve) => {
      queueItem.run = internalResolve;
      queue.enqueue(queueItem);
    }).then(run.bind(void 0, function_, resolve, arguments_));
    if (activeCount < concurrency) {
      resumeNext();
    }
  };
  const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
    enqueue(function_, resolve, reject, arguments_);
  });
  Object.defineProperties(generator, {
    activeCount: {
      get: () => activeCount
    },
    pendingCount: {
      get: () => queue.size
    },
    clearQueue: {
      value() {
        if (!rejectOnClear) {
          queue.clear();
          return;
        }
        const abortError = AbortSignal.abort().reason;
        while (queue.size > 0) {
          queue.dequeue().reject(abortError);
        }
      }
    },
    concurrency: {
      get: () => concurrency,
      set(newConcurrency) {
        validateConcurrency(newConcurrency);
        concurrency = newConcurrency;
        queueMicrotask(() => {
          while (activeCount < concurrency && queue.size > 0) {
            resumeNext();
          }
        });
      }
    },
    map: {
      async value(iterable, function_) {
        const promises = [];
        try {
          Array.from(iterable, (value, index) => {
            const promise = generator(function_, value, index);
            promises.push(promise);
            return promise;
          });
        } catch (error) {
          for (const promise of promises) {
            promise.catch(() => {
            });
          }
          throw error;
        }
        return Promise.all(promises);
      }
    }
  });
  return generator;
}
function validateConcurrency(concurrency) {
  if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
    throw new TypeError("Expected `concurrency` to be a number from 1 and up");
  }
}
var DEEPENING = [8, 32, 128, 512, 2048];
var FULL_ID = /^[0-9a-f]{40}$/;
var SourceHistory = class {
  constructor(repository, credentials) {
    this.repository = repository;
    this.credentials = credentials;
  }
  repository;
  credentials;
  /** Set once `origin` has failed to answer. From then on, a commit that was not found may yet exist. */
  fault;
  /** git locks the list of shallow commits while it fetches. */
  inTurn = pLimit(1);
  found = /* @__PURE__ */ new Map();
  ancestry = /* @__PURE__ */ new Map();
  knownAncestry = /* @__PURE__ */ new Map();
  origin;
  /** The full id of `revision`, once its files can be read. Nothing if it cannot be had. */
  find(revision) {
    return (0, import_shared_support_collections.remember)(
      this.found,
      revision,
      () => this.inTurn(async () => this.repository.findCommit(revision) ?? await this.fetchRevision(revision))
    );
  }
  /** Whether `descendant` is `ancestor` or leads back to it. False if either cannot be had. Both are full ids. */
  isAncestor(ancestor, descendant) {
    return (0, import_shared_support_collections.remember)(this.ancestry, `${ancestor} ${descendant}`, async () => {
      if (this.isKnownAncestor(ancestor, descendant)) return true;
      if (this.isKnownAncestor(descendant, ancestor)) return false;
      if (!await this.find(ancestor) || !await this.find(descendant)) return false;
      const settled = () => this.isKnownAncestor(ancestor, descendant) || this.isWhole(ancestor, descendant);
      await this.inTurn(() => this.deepenUntil([descendant, ancestor], settled));
      return this.isKnownAncestor(ancestor, descendant);
    });
  }
  /** Like `isAncestor`, by what the checkout holds now. */
  isKnownAncestor(ancestor, descendant) {
    const args = ["merge-base", "--is-ancestor", ancestor, descendant];
    return (0, import_shared_support_collections.remember)(this.knownAncestry, args.join(" "), () => (0, import_shared_git_program_path.tryGit)(this.repository.folder, args).succeeded);
  }
  /** Where `tip` left the history of `base`. Nothing if that is not known. Both are full ids. */
  async forkPoint(base, tip) {
    if (await this.isAncestor(base, tip)) return base;
    return (0, import_shared_git_program_path.tryGit)(this.repository.folder, ["merge-base", base, tip]).stdout.toString().trim() || void 0;
  }
  /** The commits that `to` has and `from` lacks, newest first. Nothing unless `from` is an ancestor of `to`. */
  async between(from, to) {
    if (!await this.isAncestor(from, to)) return void 0;
    await this.inTurn(() => this.deepenUntil([to, from], () => this.isWhole(from, to)));
    const format = [
      "--no-commit-header",
      "--encoding=UTF-8",
      "--date=raw",
      "--format=%H%n%P%n%an%n%an <%ae> %ad%n%s%x00"
    ];
    const output = (0, import_shared_git_program_path.git)(this.repository.folder, ["rev-list", "--date-order", ...format, to, `^${from}`, "--"]);
    return (0, import_shared_git_program_path.splitRecords)(output).map((record) => {
      const [id = "", parents = "", author = "", authorship = "", subject = ""] = record.trimStart().split("\n");
      return { id, parents: parents.split(" ").filter(Boolean), author, authorship, subject };
    });
  }
  async fetchRevision(revision) {
    const id = FULL_ID.test(revision) ? revision : await this.lookUpName(revision);
    if (id) {
      await this.ask([...import_shared_git_credentials.FETCH, ...this.boundary().size > 0 ? ["--depth=1"] : [], "origin", id]);
      return this.repository.findCommit(id);
    }
    if (/[~^]|^[0-9a-f]{4,}$/.test(revision)) {
      const isHere = () => this.repository.findCommit(revision) !== void 0;
      await this.deepenUntil([this.repository.commit("HEAD")], isHere);
    }
    return this.repository.findCommit(revision);
  }
  /** What a branch or tag points to on `origin`. */
  async lookUpName(revision) {
    if (/^-|[\s~^:?*[\\]/.test(revision)) return void 0;
    const names = [revision, `refs/tags/${revision}`, `refs/heads/${revision.replace(/^origin\//, "")}`];
    const lines = (await this.ask(["ls-remote", "origin", ...names]))?.stdout.split("\n") ?? [];
    return names.flatMap((name) => lines.filter((line) => line.slice(41) === name))[0]?.slice(0, 40);
  }
  /** A server with git 2.54 or later deepens only the tips that it is given. */
  async deepenUntil(tips, isEnough) {
    for (const commits of DEEPENING) {
      if (this.boundary().size === 0 || isEnough()) return;
      if (!(await this.ask([...import_shared_git_credentials.FETCH, `--deepen=${commits}`, "origin", ...tips]))?.succeeded) return;
    }
  }
  /** Whether no commit that `to` has and `from` lacks is cut off from its parents. */
  isWhole(from, to) {
    const boundary = this.boundary();
    const commits = (0, import_shared_git_program_path.git)(this.repository.folder, ["rev-list", to, `^${from}`, "--"]).toString();
    return !commits.split("\n").some((commit) => boundary.has(commit));
  }
  /** The commits whose parents a shallow checkout lacks. */
  boundary() {
    const file = (0, import_node_path.join)(this.repository.commonFolder, "shallow");
    return new Set((0, import_node_fs.existsSync)(file) ? (0, import_node_fs.readFileSync)(file, "latin1").split("\n").filter(Boolean) : []);
  }
  async ask(args) {
    this.origin ??= (0, import_shared_git_credentials.connectToRemote)(this.repository.folder, "origin", this.credentials);
    if (!this.origin.url) return void 0;
    const reply = await (0, import_shared_git_credentials.talkToRemote)(this.origin, args);
    this.knownAncestry.clear();
    if (!reply.succeeded && !(0, import_shared_git_credentials.isUnknownCommit)(reply.stderr)) this.fault = reply;
    return reply;
  }
};
function parseIdentity(written) {
  const [, name, address] = /^([^<>\p{Cc}]*[^<>\s])\s*<([^<>\s]+)>$/u.exec(written.trim()) ?? [];
  if (name && address) return `${name} <${address}>`;
  throw (0, import_shared_support_problem.usageError)(`the author ${JSON.stringify(written)} is not a name and an address`, {
    hint: 'write it as "Release Bot <bot@example.com>".'
  });
}
async function formatCommit({ tree, parents, message }, { identity, authorship, sign }) {
  const stamp = `${identity} ${Math.floor(Date.now() / 1e3)} +0000`;
  const headers = [
    `tree ${tree}`,
    ...parents.map((id) => `parent ${id}`),
    `author ${authorship ?? stamp}`,
    `committer ${stamp}`
  ];
  const whole = () => `${headers.join("\n")}

${message}`;
  if (sign) headers.push(`gpgsig ${(await sign(whole())).trimEnd().replaceAll("\n", "\n ")}`);
  return Buffer.from(whole());
}
function parseCommit(id, content) {
  const [head = "", ...paragraphs] = content.toString().split("\n\n");
  return {
    id,
    tree: /^tree (\w+)/.exec(head)?.[1] ?? "",
    parents: head.match(/(?<=\nparent )\w+/g) ?? [],
    author: /\nauthor ([^<]*?) ?</.exec(head)?.[1] ?? "",
    address: /\nauthor [^<]*<([^>\n]*)>/.exec(head)?.[1] ?? "",
    time: Number(/\ncommitter [^>]*> (\d+)/.exec(head)?.[1] ?? 0),
    message: paragraphs.join("\n\n")
  };
}
module.exports = { ...module.exports };
