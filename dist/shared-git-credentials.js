import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  RETRIES,
  mayBeNewToken,
  retryMilliseconds,
  timeoutSeconds
} from "./shared-support-network.js";
import {
  NULL_FILE,
  git,
  gitEnvironment,
  gitNotFound,
  settingVariables,
  tryGit
} from "./shared-git-run.js";
import {
  redact,
  registerSecret
} from "./shared-support-secrets.js";
import {
  HEAD_BYTES,
  MODE
} from "./shared-git-blob.js";
import {
  LIMITS,
  MEGABYTE
} from "./shared-support-limits.js";
import {
  remember,
  unique
} from "./shared-support-collections.js";
import {
  failure
} from "./shared-support-problem.js";

// src/support/cleanup.ts
import { mkdtempSync, rmSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
var pending = /* @__PURE__ */ new Set();
function onInterrupt(undo) {
  pending.add(undo);
  return () => pending.delete(undo);
}
function cleanUpOnSignals() {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.once(signal, () => {
      for (const undo of [...pending].reverse()) undo();
      process.kill(process.pid, signal);
    });
  }
}
async function withTempFolder(work) {
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "uniform-eject-"));
  const removal = { recursive: true, force: true, maxRetries: 3 };
  const forget = onInterrupt(() => rmSync(folder, removal));
  try {
    return await work(folder);
  } finally {
    await rm(folder, removal);
    forget();
  }
}

// src/git/object-store.ts
import { closeSync, openSync, writeFileSync } from "node:fs";
var BATCH_BYTES = LIMITS.textBytes + MEGABYTE;
var CACHE_BYTES = 160 * MEGABYTE;
var ObjectStore = class {
  constructor(folder, partialClone) {
    this.folder = folder;
    this.partialClone = partialClone;
  }
  folder;
  partialClone;
  blobs = /* @__PURE__ */ new Map();
  sizes = /* @__PURE__ */ new Map();
  contents = /* @__PURE__ */ new Map();
  cachedBytes = 0;
  blob(id) {
    return remember(this.blobs, id, () => new StoredBlob(this, id));
  }
  size(id) {
    if (!this.sizes.has(id)) this.measure([id]);
    return this.sizes.get(id) ?? 0;
  }
  read(id) {
    if (!this.contents.has(id)) this.load([id]);
    return this.contents.get(id) ?? git(this.folder, ["cat-file", "blob", id]);
  }
  /** Call before another process reads these blobs, since a partial clone may lack them. */
  fetchMissing(ids) {
    this.partialClone?.fetchMissing(ids);
  }
  /** Learns many sizes with one process. */
  measure(ids) {
    const unknown = ids.filter((id) => !this.sizes.has(id));
    if (unknown.length === 0) return;
    for (const header of this.batch("--batch-check", unknown).toString().trimEnd().split("\n")) this.noteSize(header);
  }
  /** Reads many blobs, with one process unless they are many megabytes. Large ones are left to be streamed. */
  load(ids, { ifThereIsRoom = false } = {}) {
    const lacking = () => unique(ids).filter((id) => !this.contents.has(id) && (this.sizes.get(id) ?? 0) <= LIMITS.textBytes);
    if (this.cachedBytes > CACHE_BYTES && lacking().length > 0) {
      this.contents.clear();
      this.cachedBytes = 0;
    }
    for (let wanted = lacking(); wanted.length > 0; wanted = lacking()) {
      if (ifThereIsRoom && this.cachedBytes + BATCH_BYTES > CACHE_BYTES) return;
      if (this.loadBatch(wanted) < wanted.length) this.measure(wanted);
    }
  }
  /** Stops git after a batch's worth of bytes. Gives how many came whole. */
  loadBatch(ids) {
    const output = this.batch("--batch", ids, BATCH_BYTES);
    let offset = 0;
    for (const [index, id] of ids.entries()) {
      const start = output.indexOf(10, offset) + 1;
      if (start === 0) return index;
      const end = start + this.noteSize(output.toString("latin1", offset, start - 1));
      if (end > output.length) return index;
      this.contents.set(id, output.subarray(start, end));
      this.cachedBytes += end - start;
      offset = end + 1;
    }
    return ids.length;
  }
  noteSize(header) {
    const [id = "", , size] = header.split(" ");
    if (size === void 0) {
      throw failure(`git object ${id} is missing`, { hint: "run `git fsck`, or clone the Base Project again." });
    }
    this.sizes.set(id, Number(size));
    return Number(size);
  }
  batch(format, ids, firstBytes) {
    this.fetchMissing(ids);
    return git(this.folder, ["cat-file", format, "--buffer"], { input: `${ids.join("\n")}
`, firstBytes });
  }
};
var StoredBlob = class {
  constructor(store, id) {
    this.store = store;
    this.id = id;
  }
  store;
  id;
  get size() {
    return this.store.size(this.id);
  }
  read() {
    return this.store.read(this.id);
  }
  head() {
    if (this.size <= LIMITS.textBytes) return this.read();
    return git(this.store.folder, ["cat-file", "blob", this.id], { firstBytes: HEAD_BYTES });
  }
  saveAs(path, permissions) {
    const descriptor = openSync(path, "wx", permissions);
    try {
      if (this.size <= LIMITS.textBytes) writeFileSync(descriptor, this.read());
      else git(this.store.folder, ["cat-file", "blob", this.id], { outputTo: descriptor });
    } finally {
      closeSync(descriptor);
    }
  }
};
function preload(files, options) {
  for (const [store, ids] of idsByStore(files)) store.load(ids, options);
}
function measure(files) {
  for (const [store, ids] of idsByStore(files)) store.measure(ids);
}
function fetchMissing(files) {
  for (const [store, ids] of idsByStore(files)) store.fetchMissing(ids);
}
function idsByStore(files) {
  const ids = /* @__PURE__ */ new Map();
  for (const { mode, blob } of files) {
    if (blob instanceof StoredBlob && mode !== MODE.submodule) remember(ids, blob.store, () => []).push(blob.id);
  }
  return ids;
}

// src/git/faults.ts
var PASSING_FAULTS = [
  // The server is overloaded, or stumbled.
  /(returned error:|HTTP) (5\d\d|429|408)|Internal Server Error|Bad Gateway|Service Unavailable/i,
  /fatal error in commit_refs|Unable to determine if workflow can be created or updated due to timeout/,
  // The line broke.
  /curl (18|28|35|52|55|56|92)\b|Empty reply|(Recv|Send) failure|transfer closed|stream \d+ was not closed cleanly/i,
  /Connection (reset|timed out|closed)|Failed to connect|too slow|gave no answer|early EOF|unexpected disconnect/i,
  /GnuTLS recv error|TLS connection was non-properly terminated|Error in the pu(ll|sh) function/,
  /SSL_(read|write)\b|SSL_ERROR_SYSCALL|schannel: (server closed abruptly|failed to receive handshake)/,
  /Could not resolve host:|Temporary failure in name resolution/
];
var REFUSED_TOKEN = /returned error: 40[134]|HTTP 40[134]|Authentication failed|could not read (Username|Password)|repository .*not found|Authorization error|Git credentials for .* not found/i;
function isPassingFault(output) {
  return PASSING_FAULTS.some((fault) => fault.test(output));
}
function isRefusedToken(output) {
  return REFUSED_TOKEN.test(output);
}
function isUnknownCommit(output) {
  return /not our ref|unadvertised object/.test(output);
}

// src/git/network.ts
import { setTimeout as sleep } from "node:timers/promises";

// src/git/credentials.ts
var LFS_STORES = ["/storage/", "/lfs/"];
function isOnServer(url, { serverUrl }) {
  return url.startsWith(serverUrl.replace(/\/*$/, "/"));
}
function tokenSettings(url, credentials, forLfs) {
  if (!isOnServer(url, credentials)) return [];
  const encoded = Buffer.from(`x-access-token:${credentials.token}`).toString("base64");
  registerSecret(credentials.token);
  registerSecret(encoded);
  const scope = forLfs ? `${url.replace(/(\.git)?\/*$/, ".git")}/info/lfs/objects/batch` : url;
  return [
    // The empty value drops any header that is already set, since GitHub refuses two.
    [`http.${scope}.extraHeader`, ""],
    [`http.${scope}.extraHeader`, `Authorization: Basic ${encoded}`],
    // git would send the header on to wherever a redirect leads.
    [`http.${scope}.followRedirects`, "false"],
    ["credential.helper", ""]
  ];
}
function lfsStoreSettings(url) {
  if (!/^https?:/.test(url) || !URL.canParse(url)) return [];
  const { origin, pathname } = new URL(url);
  const stores = LFS_STORES.filter((store) => !pathname.startsWith(store));
  return stores.map((store) => [`http.${origin}${store}.extraHeader`, ""]);
}

// src/git/stream.ts
import { spawn } from "node:child_process";
import { pipeline } from "node:stream/promises";
var LINGER_MILLISECONDS = 500;
function startGit(folder, args, environment = gitEnvironment()) {
  const child = spawn("git", args, { cwd: folder, env: environment });
  return child.once(
    "close",
    onInterrupt(() => child.kill())
  );
}
async function streamGit(folder, args, { environment, input = [], silenceMilliseconds } = {}) {
  const child = startGit(folder, args, environment);
  const stdout = [];
  const stderr = [];
  let timedOut = false;
  let timer;
  const whenQuietFor = (milliseconds, act) => {
    clearTimeout(timer);
    if (milliseconds === void 0) return;
    const own = setTimeout(() => setImmediate(() => timer === own && act()), milliseconds);
    timer = own;
  };
  const watch = () => {
    if (child.exitCode !== null || child.signalCode !== null) {
      whenQuietFor(LINGER_MILLISECONDS, () => [child.stdout, child.stderr].map((pipe) => pipe.destroy()));
    } else whenQuietFor(silenceMilliseconds, () => timedOut = child.kill());
  };
  child.stdout.on("data", (chunk) => stdout.push(chunk)).on("data", watch);
  child.stderr.on("data", (chunk) => stderr.push(chunk)).on("data", watch);
  child.once("exit", watch);
  watch();
  pipeline(input, child.stdin).catch((error) => {
    if (!/EPIPE|EOF|PREMATURE_CLOSE/.test(error.code ?? "")) stderr.push(Buffer.from(`${error.message}
`));
  });
  const code = await new Promise((resolve, reject) => {
    child.once("close", resolve);
    child.once("error", (error) => reject(error.code === "ENOENT" ? gitNotFound() : error));
  }).finally(() => clearTimeout(timer));
  return { code: code ?? void 0, timedOut, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
}

// src/git/network.ts
var NO_SIDE_EFFECTS = [
  ["core.hooksPath", NULL_FILE],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"],
  ["fetch.writeCommitGraph", "false"],
  ["fetch.prune", "false"],
  ["protocol.version", "2"]
];
var FETCH = ["fetch", "--progress", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules"];
var NO_NEGOTIATION = ["fetch.negotiationAlgorithm", "noop"];
var PROGRESS = /^(remote: )?((Enumerating|Counting|Compressing|Receiving|Unpacking|Writing) objects|Resolving deltas|Total \d|Delta compression|Uploading LFS objects|$)/;
async function talkToRemote(connection, args, input = "") {
  const seconds = timeoutSeconds();
  for (let attempt = { connection, retries: 0, pauseMilliseconds: 0 }; ; ) {
    const { code, timedOut, stdout, stderr } = await streamGit(connection.folder, args, {
      input: input ? [input] : [],
      environment: environmentFor(attempt.connection, args),
      // A second later than git's own limit for HTTP, which also ends its helper process.
      silenceMilliseconds: (seconds + 1) * 1e3
    });
    const reply = replyOf(code === 0, stdout, timedOut ? `the server gave no answer for ${seconds} s` : stderr);
    const next = nextAttempt(attempt, reply);
    if (!next) return reply;
    await sleep(next.pauseMilliseconds);
    attempt = next;
  }
}
function talkToRemoteSync(connection, args, options) {
  for (let attempt = { connection, retries: 0, pauseMilliseconds: 0 }; ; ) {
    const environment = environmentFor(attempt.connection, args);
    const { succeeded, stdout, stderr } = tryGit(connection.folder, args, { ...options, environment });
    const reply = replyOf(succeeded, stdout, stderr);
    const next = nextAttempt(attempt, reply);
    if (!next) return reply;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, next.pauseMilliseconds);
    attempt = next;
  }
}
function nextAttempt({ connection, retries }, { succeeded, stderr }) {
  if (succeeded || isUnknownCommit(stderr)) return void 0;
  const { credentials, url, fallsBack } = connection;
  const mayPass = isPassingFault(stderr) || credentials && isRefusedToken(stderr) && mayBeNewToken(credentials.token);
  if (mayPass && retries < RETRIES) {
    return { connection, retries: retries + 1, pauseMilliseconds: (retries + 1) ** 2 * retryMilliseconds(url) };
  }
  if (!credentials || !fallsBack || isPassingFault(stderr)) return void 0;
  return { connection: { ...connection, credentials: void 0 }, retries: 0, pauseMilliseconds: 0 };
}
function environmentFor({ url, credentials, settings = [], environment }, [command]) {
  const variables = { ...gitEnvironment(), ...credentials && { GIT_ASKPASS: "" } };
  const all = [
    ...NO_SIDE_EFFECTS,
    ["http.lowSpeedLimit", "1"],
    ["http.lowSpeedTime", String(timeoutSeconds())],
    ...settings,
    ...command === "lfs" ? lfsStoreSettings(url) : [],
    ...credentials ? tokenSettings(url, credentials, command === "lfs") : []
  ];
  return { ...variables, ...settingVariables(variables, all), ...environment };
}
function replyOf(succeeded, output, messages) {
  const stdout = output.toString();
  const refusals = stdout.match(/(?<=^!\t\S+\t).*/gm) ?? [];
  const lines = messages.split(/[\r\n]+/).map((line) => line.trimEnd());
  const said = [...refusals, ...lines.filter((line) => !PROGRESS.test(line) && line !== "remote:")];
  return { succeeded, stdout, stderr: redact(said.join("\n")) };
}

// src/git/origin.ts
function connectToRemote(folder, name, credentials) {
  const url = tryGit(folder, ["remote", "get-url", "--", name]).stdout.toString().trim();
  const ownHeaders = () => `${tryGit(folder, ["config", "--get-urlmatch", "http.extraHeader", url]).stdout}`;
  const needsToken = credentials && isOnServer(url, credentials) && !/^authorization:/im.test(ownHeaders());
  return { folder, url, credentials: needsToken ? credentials : void 0, fallsBack: true };
}

export {
  onInterrupt,
  cleanUpOnSignals,
  withTempFolder,
  ObjectStore,
  StoredBlob,
  preload,
  measure,
  fetchMissing,
  isPassingFault,
  isUnknownCommit,
  startGit,
  streamGit,
  FETCH,
  NO_NEGOTIATION,
  talkToRemote,
  talkToRemoteSync,
  connectToRemote
};
