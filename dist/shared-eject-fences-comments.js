import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  RETRIES,
  mayBeNewToken,
  retryMilliseconds,
  timeoutSeconds
} from "./shared-support-network.js";
import {
  HEAD_BYTES,
  MODE,
  MemoryBlob,
  modeOfPermissions
} from "./shared-git-blob.js";
import {
  nearest
} from "./shared-support-suggest.js";
import {
  LIMITS,
  MEGABYTE
} from "./shared-support-limits.js";
import {
  remember,
  unique
} from "./shared-support-collections.js";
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

// src/git/disk.ts
import { createHash } from "node:crypto";
import {
  closeSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  readSync,
  writeFileSync
} from "node:fs";
import { join as join2 } from "node:path";
var DiskBlob = class {
  constructor(path, size) {
    this.path = path;
    this.size = size;
  }
  path;
  size;
  #id;
  get id() {
    if (this.#id === void 0) {
      const hash = createHash("sha1").update(`blob ${this.size}\0`);
      for (const chunk of this.chunks()) hash.update(chunk);
      this.#id = hash.digest("hex");
    }
    return this.#id;
  }
  read() {
    return readFileSync(this.path);
  }
  head() {
    const [first = Buffer.alloc(0)] = this.chunks();
    return first;
  }
  saveAs(path, permissions) {
    const descriptor = openSync(path, "wx", permissions);
    try {
      for (const chunk of this.chunks()) writeFileSync(descriptor, chunk);
    } finally {
      closeSync(descriptor);
    }
  }
  /** Each chunk is overwritten by the next. */
  *chunks() {
    const descriptor = openSync(this.path, "r");
    try {
      const buffer = Buffer.allocUnsafe(Math.min(this.size, MEGABYTE));
      for (let length = readSync(descriptor, buffer); length > 0; length = readSync(descriptor, buffer)) {
        yield buffer.subarray(0, length);
      }
    } finally {
      closeSync(descriptor);
    }
  }
};
function statIfPresent(path) {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (error.code === "ENOTDIR") return void 0;
    throw error;
  }
}
function readDiskEntry(path, stats = statIfPresent(path)) {
  if (stats?.isSymbolicLink()) return { mode: MODE.link, blob: new MemoryBlob(readlinkSync(path, "buffer")) };
  return stats?.isFile() ? { mode: modeOfPermissions(stats.mode), blob: new DiskBlob(path, stats.size) } : void 0;
}
function readFolder(root) {
  const files = /* @__PURE__ */ new Map();
  const visit = (prefix) => {
    for (const child of readdirSync(join2(root, prefix), { withFileTypes: true })) {
      if (child.name === ".git") continue;
      const path = prefix + child.name;
      if (child.isDirectory()) visit(`${path}/`);
      else {
        const entry = readDiskEntry(join2(root, path));
        if (entry) files.set(path, entry);
      }
    }
  };
  visit("");
  return files;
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

// src/git/object-store.ts
import { closeSync as closeSync2, openSync as openSync2, writeFileSync as writeFileSync2 } from "node:fs";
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
    const descriptor = openSync2(path, "wx", permissions);
    try {
      if (this.size <= LIMITS.textBytes) writeFileSync2(descriptor, this.read());
      else git(this.store.folder, ["cat-file", "blob", this.id], { outputTo: descriptor });
    } finally {
      closeSync2(descriptor);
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

// src/eject/fences/markers.ts
var NAMED_KINDS = ["lib", "mix", "app", "slot"];
var BARE_KINDS = ["remove", "deps"];
var MAY_HOLD_MARKER = /uniform\s*[:：]|[/\\] ?uniform\W|\/uniform_|\w:(?:lib|mix|app|slot|remove)\b/i;
var NAME = String.raw`[\w@][\w@.-]*?`;
var MARKER = `(/?)uniform:(?:(${NAMED_KINDS.join("|")}):(${NAME})|(${BARE_KINDS.join("|")}))`;
var patternCache = /* @__PURE__ */ new Map();
function patternsOf({ prefix, suffix }) {
  return remember(patternCache, `${prefix}\0${suffix}`, () => {
    const end = suffix ? String.raw`\s*(?:${suffix})` : String.raw`(?!\S)`;
    return {
      exact: new RegExp(String.raw`^\s*(?:${prefix})\s*${MARKER}${end}(.*)$`, "s"),
      comment: new RegExp(String.raw`^\s*(?:${prefix})(.*)$`, "s"),
      afterCode: new RegExp(String.raw`(?:${prefix})[ \t]{0,8}${MARKER}${end}\s*$`)
    };
  });
}
function readMarker(line, syntaxes) {
  const patterns = syntaxes.map(patternsOf);
  for (const { exact } of patterns) {
    const match = exact.exec(line);
    if (!match) continue;
    const [marker, rest = ""] = [markerOf(match), match[5]];
    return rest.trim() === "" ? { marker, rest: "" } : { marker, rest, fault: "not-alone" };
  }
  for (const { comment } of patterns) {
    const words = comment.exec(line)?.[1]?.replace(/^[#/*;%!-]*?(?=\s|[/\\]?\s?[a-z])\s*/i, "");
    const misspelt = words === void 0 ? void 0 : readLoosely(words);
    if (misspelt) return { ...misspelt, fault: "misspelt" };
  }
  for (const { afterCode } of patterns) {
    const match = afterCode.exec(line);
    if (match) return { marker: markerOf(match), rest: "", fault: "not-alone" };
  }
  return void 0;
}
function markerOf([, slash, namedKind, name = "", bareKind]) {
  return { kind: namedKind ?? bareKind, name, closes: slash === "/" };
}
function readLoosely(words) {
  const parts = /^([/\\]?)\s?([a-z]+)([\s:：._-]+)([a-z]*)(.*)$/is.exec(words.slice(0, 500));
  const [, slash = "", word = "", gap = "", written = "", tail = ""] = parts ?? [];
  const kind = written === "deps" ? written : nearest(written, [...NAMED_KINDS, "remove"]);
  const needsName = NAMED_KINDS.some((known) => known === kind);
  const named = needsName ? /^[\s:：._-]+([\w@](?:[\w@.-]*[\w@])?)/.exec(tail) : null;
  const rest = tail.slice(named?.[0].length);
  const isExactStart = word === "uniform" && gap === ":" && written !== "";
  const isPunctuated = slash !== "" || /[:：]/.test(gap) && (!needsName || /^\s*[:：]/.test(tail));
  const hasMarkerShape = kind !== void 0 && isPunctuated && (needsName ? named !== null : !/\w/.test(tail));
  if (!isExactStart && !(hasMarkerShape && nearest(word, ["uniform"]))) return void 0;
  return { marker: kind && { kind, name: needsName ? named?.[1] ?? "NAME" : "", closes: slash !== "" }, rest };
}
function spellMarker({ kind, name }) {
  return name === "" ? `uniform:${kind}` : `uniform:${kind}:${name}`;
}
function hidesFrom(app, { kind, name }) {
  if (kind === "lib" || kind === "mix") return !app.deps[kind].has(name);
  return kind === "remove" || kind === "app" && name !== app.name.underscore;
}
function spellingHint(marker) {
  const forms = "uniform:lib:NAME, uniform:mix:NAME, uniform:app:NAME and uniform:remove";
  if (!marker) return `the fences are ${forms}.`;
  return `did you mean "${marker.closes ? "/" : ""}${spellMarker(marker)}"? The fences are ${forms}.`;
}

// src/eject/fences/comments.ts
import { posix } from "node:path";

// src/eject/fences/file-kinds.json
var file_kinds_default = {
  extensions: {
    hash: "._coffee|.adp|.al|.apacheconf|.auk|.awk|.bash|.bats|.builder|.bzl|.caddyfile|.cgi|.cjsx|.cmake|.cmake.in|.coffee|.coffee.erb|.command|.containerfile|.cr|.d|.dockerfile|.env|.eye|.feature|.fish|.gawk|.gemspec|.gitignore|.god|.gql|.graphql|.graphqls|.gyp|.gypi|.iced|.jbuilder|.jl|.just|.ksh|.lmi|.mak|.make|.makefile|.mawk|.mir|.mk|.mkfile|.module.bazel|.mspec|.nawk|.nginx|.nginxconf|.nim|.nim.cfg|.nimble|.nimrod|.nims|.nu|.pacscript|.perl|.ph|.pl|.plx|.pm|.po|.podspec|.pot|.prawn|.ps1|.psd1|.psgi|.psm1|.py|.py3|.pyde|.pyi|.pyp|.pyt|.pyw|.r|.rabl|.rake|.rb|.rbi|.rbuild|.rbw|.rbx|.rd|.reek|.rhistory|.rpy|.rsx|.ru|.ruby|.rviz|.sbatch|.sdc|.sh|.sh.in|.slurm|.spec|.star|.story|.sublime-syntax|.syntax|.t|.tac|.tcl|.tcl.in|.thor|.tm|.tmux|.toml|.toml.example|.tool|.trigger|.vhost|.vpy|.watchr|.wsgi|.xdc|.xpy|.yaml|.yaml-tmlanguage|.yaml.sed|.yml|.yml.mysql|.zsh|.zsh-theme",
    "slashes block jsx html": "._js|.bones|.cjs|.cts|.es6|.frag|.gs|.jake|.javascript|.js|.jsb|.jscad|.jsfl|.jslib|.jsm|.jspre|.jss|.jsx|.mjs|.mts|.njs|.pac|.sjs|.ssjs|.ts|.tsx|.xsjs|.xsjslib",
    html: ".adml|.admx|.ant|.axaml|.axml|.builds|.ccproj|.ccxml|.clixml|.cproject|.cscfg|.csdef|.csl|.csproj|.ct|.depproj|.dita|.ditamap|.ditaval|.dll.config|.dotsettings|.filters|.fsproj|.fxml|.glade|.gml|.gmx|.gpx|.grxml|.gst|.hzp|.icls|.iml|.ivy|.jelly|.jsproj|.kml|.launch|.livemd|.markdown|.md|.mdown|.mdpolicy|.mdwn|.meta4|.mjml|.mkd|.mkdn|.mkdown|.mm|.mod|.mojo|.mxml|.natvis|.ncl|.ndproj|.nproj|.nuspec|.odd|.osm|.pkgproj|.proj|.props|.ps1xml|.psc1|.pt|.pubxml|.qhelp|.rbxmx|.rdf|.res|.resx|.ronn|.rss|.scd|.sch|.scxml|.sfproj|.shproj|.slnx|.srdf|.storyboard|.sublime-snippet|.sw|.targets|.tml|.typ|.ui|.urdf|.ux|.vbproj|.vcxproj|.vsixmanifest|.vssettings|.vstemplate|.vxml|.wixproj|.workbook|.wsb|.wsdl|.wsf|.wxi|.wxl|.wxs|.x3d|.xacro|.xaml|.xib|.xlf|.xliff|.xmi|.xml|.xml.dist|.xmp|.xproj|.xsd|.xspec|.xul|.zcml",
    percent: ".app|.app.src|.aux|.bbx|.cbx|.cls|.dtx|.erl|.escript|.hrl|.ins|.lbx|.ltx|.mkii|.mkiv|.mkvi|.sty|.tex|.toc|.xrl|.yrl",
    "html slashes block jsx": ".astro",
    "hash slashes block": ".aw|.cake|.ctp|.hcl|.nomad|.php|.php3|.php4|.php5|.phps|.phpt|.tf|.tfvars|.tofu",
    batch: ".bat|.cmd",
    semicolon: ".bb|.boot|.cl2|.clj|.cljc|.cljs|.cljs.hl|.cljscm|.cljx|.el|.eld|.emacs|.emacs.desktop|.hic",
    "dashes block": ".bdy|.ddl|.fnc|.mysql|.pck|.pgsql|.pkb|.pks|.plb|.pls|.plsql|.prc|.spc|.sql|.tab|.tpb|.tps|.trg|.udf|.viw|.vw",
    "slashes block": ".c|.c++|.cats|.cc|.code-snippets|.code-workspace|.cp|.cpp|.cppm|.cs|.cs.pp|.csx|.cxx|.dart|.gleam|.go|.gradle|.groovy|.grt|.gtpl|.gvy|.h|.h++|.h.in|.hh|.hpp|.hujson|.hxx|.idc|.inl|.ino|.ipp|.ixx|.jav|.java|.jsh|.json5|.jsonc|.jsonnet|.kojo|.kt|.ktm|.kts|.less|.libsonnet|.linq|.m|.mill|.prisma|.proto|.re|.rs.in|.sass|.sbt|.sc|.scala|.scss|.sol|.styl|.sublime-build|.sublime-color-scheme|.sublime-commands|.sublime-completions|.sublime-keymap|.sublime-macro|.sublime-menu|.sublime-mousemap|.sublime-project|.sublime-settings|.sublime-theme|.sublime-workspace|.sublime_metrics|.sublime_session|.swift|.tcc|.tpp|.tsconfig.json|.txx|.zig|.zig.zon",
    "hash semicolon": ".cfg|.cnf|.container|.dof|.editorconfig|.frm|.gitconfig|.ini|.lektorproject|.mount|.network|.prefs|.pro|.properties|.service|.socket|.target|.timer|.url",
    block: ".css|.pcss|.postcss",
    "html slashes block eexOld": ".ect|.ejs|.ejs.t|.erb|.erb.deface|.jst|.rhtml",
    dashes: ".elm|.hs|.hs-boot|.hsc|.lua|.nse|.p8|.pd_lua|.rbxs|.rockspec|.wlua",
    "slashes block jsx html percent": ".es",
    "hash html slashes block eex eexOld": ".ex|.exs",
    "hash slashes block dashes": ".fcgi",
    "html slashes block handlebars": ".handlebars|.hbs|.mustache",
    "html slashes block eex eexOld": ".heex|.html.eex|.leex",
    "html slashes block": ".hta|.htm|.html|.html.hl|.svelte|.svg|.vue|.xht|.xhtml",
    "hash slashes block dashes html": ".inc",
    "html slashes block jinja": ".j2|.jinja|.jinja2|.njk|.twig",
    "html jsx": ".mdx",
    "hash block": ".nix",
    "hash html": ".pluginspec",
    "slashes block html": ".rs",
    "hash slashes block html": ".workflow"
  },
  filenames: {
    semicolon: ".abbrev_defs|.emacs|.emacs.desktop|.gnus|.spacemacs|.viper|_emacs|abbrev_defs|cask|eask|project.ede|riemann.config",
    hash: ".agignore|.aiexclude|.aiignore|.atomignore|.babelignore|.bash_aliases|.bash_functions|.bash_history|.bash_logout|.bash_profile|.bashrc|.browserslistrc|.bzrignore|.ckignore|.clang-format|.clang-format-ignore|.clang-tidy|.clangd|.coffeelintignore|.cshrc|.cursorignore|.cvsignore|.dockerignore|.easignore|.eleventyignore|.elpaignore|.env|.env.ci|.env.dev|.env.development|.env.development.local|.env.example|.env.local|.env.prod|.env.production|.env.sample|.env.staging|.env.template|.env.test|.env.testing|.envrc|.eslint-ignore|.eslintignore|.flaskenv|.gclient|.gemrc|.gitattributes|.gitignore|.htaccess|.ignore|.irbrc|.justfile|.kshrc|.latexmkrc|.login|.markdownlintignore|.nodemonignore|.npmignore|.nxignore|.prettierignore|.profile|.pryrc|.rapp.history|.releaserc|.rgignore|.rhistory|.rprofile|.simplecov|.stow-local-ignore|.stylelintignore|.tmux.conf|.vercelignore|.vscodeignore|.xinitrc|.xsession|.zlogin|.zlogout|.zprofile|.zshenv|.zshrc|9fs|ack|apache2.conf|apkbuild|appraisals|bash_aliases|bash_logout|bash_profile|bashrc|berksfile|brewfile|browserslist|bsdmakefile|buck|build|build.bazel|buildfile|caddyfile|cakefile|capfile|cargo.lock|cargo.toml.orig|citation.cff|cmakelists.txt|codeowners|containerfile|cpanfile|cshrc|dangerfile|deliverfile|deps|dev-requirements.txt|dockerfile|earthfile|expr-dist|fastfile|gemfile|gitignore-global|gitignore_global|glide.lock|gnumakefile|gopkg.lock|gradlew|guardfile|haproxy.cfg|httpd.conf|jarfile|justfile|kbuild|kshrc|latexmkrc|login|makefile|makefile.am|makefile.boot|makefile.frag|makefile.in|makefile.inc|makefile.pc|makefile.pl|makefile.sco|makefile.wat|man|mavenfile|mise.local.lock|mise.lock|mkfile|module.bazel|mvnw|nginx.conf|nim.cfg|owh|pdm.lock|pipfile|pixi.lock|pkgbuild|podfile|poetry.lock|procfile|profile|puppetfile|rakefile|requirements-dev.txt|requirements.lock.txt|requirements.txt|rexfile|robots.txt|sconscript|sconstruct|snapfile|ssh-config|ssh_config|sshconfig|sshconfig.snip|sshd-config|sshd_config|starfield|steepfile|thorfile|tiltfile|tmux.conf|uv.lock|vagrantfile|workspace|workspace.bazel|workspace.bzlmod|wscript|xinitrc|xsession|yarn.lock|zlogin|zlogout|zprofile|zshenv|zshrc",
    "slashes block": ".babelrc|.devcontainer.json|.eslintrc.json|.jscsrc|.jshintrc|.jslintrc|.oxlintrc.json|.swcrc|api-extractor.json|devcontainer.json|go.mod|jenkinsfile|jsconfig.json|language-configuration.json|tsconfig.json|tslint.json",
    "hash semicolon": ".buckconfig|.codespellrc|.coveragerc|.editorconfig|.flake8|.gitconfig|.gitmodules|.gitreview|.npmrc|.perlcriticrc|.pylintrc|.tgitconfig|buildozer.spec|config.worktree|hosts|pylintrc|vlcrc",
    html: ".classpath|.cproject|.project|app.config|contents.lr|nuget.config|packages.config|settings.stylecop|web.config|web.debug.config|web.release.config",
    "hash slashes block": ".eslintrc|.php|.php_cs|.php_cs.dist|phakefile",
    dashes: ".luacheckrc",
    percent: "emakefile|rebar.config|rebar.config.lock|rebar.lock",
    batch: "gradlew.bat|mvnw.cmd",
    "slashes block jsx html": "jakefile",
    "hash html slashes block eex eexOld": "mix.lock"
  },
  interpreters: {
    hash: "ash|awk|bash|coffee|cperl|crystal|dash|fish|gawk|jruby|julia|ksh|macruby|make|mawk|mksh|nawk|nu|pdksh|perl|pwsh|py|pypy|pypy3|python|python2|python3|rake|rbx|rc|rscript|ruby|sh|tclsh|uv|wish|zsh",
    semicolon: "bb",
    "slashes block jsx html": "bun|chakra|d8|deno|gjs|js|node|nodejs|qjs|rhino|ts-node|tsx|v8|v8-shell",
    "slashes block": "dart|groovy|rust-script|scala|tcc",
    "hash html slashes block eex eexOld": "elixir",
    percent: "escript",
    dashes: "lua|luajit|runghc|runhaskell|runhugs",
    "hash slashes block": "php"
  }
};

// src/eject/fences/comments.ts
var COMMENTS = {
  hash: { prefix: "#" },
  slashes: { prefix: "//" },
  block: { prefix: String.raw`/\*`, suffix: String.raw`\*/` },
  jsx: { prefix: String.raw`\{\s*/\*`, suffix: String.raw`\*/\s*\}` },
  html: { prefix: "<!--", suffix: "-->" },
  eex: { prefix: "<%!--", suffix: "--%>" },
  eexOld: { prefix: "<% ?#", suffix: "%>" },
  handlebars: { prefix: String.raw`\{\{!(?:--)?`, suffix: String.raw`(?:--)?\}\}` },
  jinja: { prefix: String.raw`\{#`, suffix: String.raw`#\}` },
  dashes: { prefix: "--" },
  semicolon: { prefix: ";+" },
  percent: { prefix: "%+" },
  batch: { prefix: "@?(?:REM|[Rr]em)|::" }
};
var WRAPPER = /\.(?:[hl]?eex|erb|ejs|j2|jinja2?|liquid|hbs|mustache|twig|njk|in|tm?pl|template|example|sample|dist)$/;
var VARIANT = /^(dockerfile|containerfile|makefile|procfile|caddyfile|\.env)[.-]/;
var INTERPRETER = /^#!\s*(?:\S*\/)?(?:env\s+(?:(?:-\S+|\w+=\S*)\s+)*)?([a-z]+)/;
function commentsIn(path, text) {
  const interpreter = INTERPRETER.exec(text)?.[1];
  const names = [
    ...commentsOfName(posix.basename(path).toLowerCase()),
    // `#!` is itself a comment to the programs that Linguist does not know.
    ...interpreter === void 0 ? [] : lookUp(file_kinds_default.interpreters, interpreter) ?? ["hash"]
  ];
  return [...new Set(names)].map((name) => COMMENTS[name]);
}
function commentsOfName(name) {
  const endings = [...name.matchAll(/\./g)].map(({ index }) => name.slice(index));
  return [
    ...lookUp(file_kinds_default.filenames, VARIANT.exec(name)?.[1] ?? name) ?? [],
    ...endings.flatMap((ending) => lookUp(file_kinds_default.extensions, ending) ?? []),
    ...name.endsWith(".eex") ? ["eex", "eexOld"] : [],
    ...WRAPPER.test(name) ? commentsOfName(name.replace(WRAPPER, "")) : []
  ];
}
function lookUp(table, key) {
  const row = Object.entries(table).find(([, keys]) => `|${keys}|`.includes(`|${key}|`));
  return row?.[0].split(" ");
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
  DiskBlob,
  statIfPresent,
  readDiskEntry,
  readFolder,
  isPassingFault,
  isUnknownCommit,
  startGit,
  streamGit,
  FETCH,
  NO_NEGOTIATION,
  talkToRemote,
  talkToRemoteSync,
  connectToRemote,
  MAY_HOLD_MARKER,
  readMarker,
  readLoosely,
  spellMarker,
  hidesFrom,
  spellingHint,
  commentsIn
};
