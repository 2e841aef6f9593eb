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
  withFinishedTree: () => withFinishedTree,
  writeFolder: () => writeFolder
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_eject_check_paths = require("./shared-eject-check-paths.js");
var import_shared_eject_fences_appended_text = require("./shared-eject-fences-appended-text.js");
var import_shared_git_partial_clone = require("./shared-git-partial-clone.js");
var import_shared_support_cleanup = require("./shared-support-cleanup.js");
var import_shared_eject_fences_comments = require("./shared-eject-fences-comments.js");
var import_shared_git_disk = require("./shared-git-disk.js");
var import_shared_git_object_store = require("./shared-git-object-store.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_project_preserve = require("./shared-project-preserve.js");
var import_shared_eject_choose_files = require("./shared-eject-choose-files.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_paths = require("./shared-support-paths.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_child_process = require("node:child_process");
var import_node_events = require("node:events");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var IN_LFS = {
  because: "the file is in Git LFS, and so is copied unchanged",
  hint: "move the fenced lines to a file that git stores itself."
};
var BY_EJECTOR = {
  because: "the eject_with command left it in",
  hint: "make the command apply it, or leave the file out.",
  isCopy: true
};
var BY_COMMAND = {
  because: "an after_eject command wrote it, after fences were applied",
  hint: "keep the command from writing it."
};
function guardTheRest(project, app, files, ejected) {
  if (files === ejected?.files && ![...files.keys()].some((path) => path.endsWith(".gitattributes"))) return [];
  const warnings = [];
  const guard = new import_shared_eject_fences_appended_text.FenceGuard(project, app, (warning) => warnings.push(warning));
  const check = (path, entry, file) => {
    const pointer = (0, import_shared_eject_fences_appended_text.readPointer)(entry.blob);
    const isAsEjected = (0, import_shared_git_blob.sameFile)(entry, ejected?.files.get(path));
    if (isAsEjected && !pointer) return;
    const paths = file ? (0, import_shared_eject_choose_files.matchedPaths)(file) : [path];
    if (pointer && (0, import_shared_eject_fences_comments.commentsIn)(path, "").length === 0) return;
    const content = pointer && (0, import_shared_eject_fences_appended_text.lfsContents)(import_shared_git_partial_clone.Repository.find(project.snapshot.folder), /* @__PURE__ */ new Map([[path, pointer]]));
    const cause = pointer ? IN_LFS : ejected ? BY_COMMAND : BY_EJECTOR;
    const isCopy = file !== void 0 && (0, import_shared_eject_choose_files.isVerbatim)(file);
    guard.checkBytes(paths, content?.get(path) ?? entry.blob, isCopy ? { ...cause, isCopy } : cause);
  };
  const errors = new import_shared_support_problem.ErrorCollector();
  for (const [path, entry] of files)
    if ((0, import_shared_git_blob.isRegularFile)(entry)) errors.attempt(() => check(path, entry, ejected?.choice.get(path)));
  errors.throwIfAny();
  return warnings;
}
var OUTPUT_KEPT = 16e3;
var DRAIN_MILLISECONDS = 1e3;
async function runCommand({ script, location }, { key, folder, variables }) {
  const hasGroups = process.platform !== "win32";
  const child = (0, import_node_child_process.spawn)(script, {
    shell: true,
    cwd: folder,
    env: { ...(0, import_shared_support_secrets.childEnvironment)(), ...variables },
    stdio: ["ignore", "pipe", "pipe"],
    // A process group of its own lets us stop all that the command started.
    detached: hasGroups
  });
  const stop = () => {
    try {
      if (child.pid !== void 0) process.kill(hasGroups ? -child.pid : child.pid, "SIGKILL");
    } catch {
    }
  };
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (chunk) => {
      output = (0, import_shared_support_secrets.redact)(output + chunk).slice(-OUTPUT_KEPT);
    });
  }
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    stop();
  }, import_shared_support_limits.LIMITS.commandSeconds * 1e3);
  const forget = (0, import_shared_support_cleanup.onInterrupt)(stop);
  child.on("exit", () => {
    stop();
    setTimeout(() => {
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
    }, DRAIN_MILLISECONDS).unref();
  });
  try {
    const [code, signal] = await (0, import_node_events.once)(child, "close");
    if (code === 0) return;
    const cause = timedOut ? `took longer than ${import_shared_support_limits.LIMITS.commandSeconds / 60} minutes` : signal ? `was ended by ${signal}` : `failed with exit code ${code}`;
    const hint = code === 127 ? "a program that it calls is not installed. Set it up before this step." : void 0;
    throw (0, import_shared_support_problem.failure)(`the ${key} command \`${script.trim()}\` ${cause}`, { location, detail: output, hint });
  } finally {
    clearTimeout(timer);
    forget();
  }
}
function writeFolder(root, files, isPreserved) {
  (0, import_shared_git_object_store.preload)(files.values());
  try {
    const writer = new FolderWriter(root, files, isPreserved);
    (0, import_shared_support_cleanup.uninterrupted)(() => {
      (0, import_node_fs2.mkdirSync)(root, { recursive: true });
      writer.clear("");
      writer.write();
    });
    return writer;
  } catch (error) {
    if (!error.syscall) throw error;
    throw (0, import_shared_support_problem.failure)(`cannot write to ${root}`, {
      detail: error.message,
      hint: "mend the cause and eject again, which completes the folder."
    });
  }
}
var FolderWriter = class {
  constructor(root, files, isPreserved) {
    this.root = root;
    this.files = files;
    this.isPreserved = isPreserved;
    for (const path of files.keys()) {
      if (!this.folders.has(path.slice(0, Math.max(0, path.lastIndexOf("/")))))
        for (const folder of (0, import_shared_support_paths.parentsOf)(path)) this.folders.add(folder);
    }
  }
  root;
  files;
  isPreserved;
  written = 0;
  removed = 0;
  folders = /* @__PURE__ */ new Set();
  /** The folders and files that are already as they should be. */
  inPlace = /* @__PURE__ */ new Set();
  /** Removes what does not belong below `prefix`. Returns whether anything stays. */
  clear(prefix) {
    const stays = (0, import_node_fs2.readdirSync)((0, import_node_path2.join)(this.root, prefix), { withFileTypes: true }).map(
      (child) => this.clearChild(prefix + child.name, child)
    );
    return stays.includes(true);
  }
  write() {
    for (const folder of this.folders) {
      if (this.inPlace.has(folder)) continue;
      this.create(
        folder,
        (place) => (0, import_node_fs2.mkdirSync)(place),
        (stats) => stats.isDirectory()
      );
    }
    for (const [path, file] of this.files) {
      if (this.inPlace.has(path)) continue;
      this.create(
        path,
        (place) => writeFile(place, file),
        (stats) => !stats.isDirectory()
      );
      this.written++;
    }
  }
  clearChild(path, child) {
    const place = (0, import_node_path2.join)(this.root, path);
    const wanted = this.files.get(path);
    if (wanted ? isUpToDate(place, wanted) : child.isDirectory() && this.folders.has(path)) {
      this.inPlace.add(path);
      if (!wanted) this.clear(`${path}/`);
      return true;
    }
    const isInTheWay = wanted !== void 0 || this.folders.has(path);
    if (!isInTheWay && (child.name === ".git" || this.isPreserved(path))) return true;
    if (child.isDirectory() && !isInTheWay) {
      if (this.clear(`${path}/`)) return true;
      (0, import_node_fs2.rmdirSync)(place);
      return false;
    }
    (0, import_node_fs2.rmSync)(place, { recursive: true });
    if (!wanted) this.removed++;
    return false;
  }
  /** Something is in the way only where the disk takes two of our names for one, as macOS does with letter case. */
  create(path, make, mayStandIn) {
    const place = `${this.root}/${path}`;
    try {
      make(place);
    } catch (error) {
      const stats = error.code === "EEXIST" ? (0, import_shared_git_disk.statIfPresent)(place) : void 0;
      if (!stats || !mayStandIn(stats)) throw error;
    }
  }
};
function isUpToDate(place, wanted) {
  const stats = (0, import_shared_git_disk.statIfPresent)(place);
  if (wanted.mode === import_shared_git_blob.MODE.submodule) return stats?.isDirectory() ?? false;
  if (wanted.permissions !== void 0 && ((stats?.mode ?? 0) & 511) !== wanted.permissions) return false;
  const present = (0, import_shared_git_disk.readDiskEntry)(place, stats);
  return present?.blob.size === wanted.blob.size && (0, import_shared_git_blob.sameFile)(present, wanted);
}
function writeFile(place, file) {
  if ((0, import_shared_git_blob.isRegularFile)(file)) file.blob.saveAs(place, file.mode === import_shared_git_blob.MODE.executable ? 511 : 438);
  else if (file.mode === import_shared_git_blob.MODE.link) (0, import_node_fs2.symlinkSync)(file.blob.read(), place);
  else (0, import_node_fs2.mkdirSync)(place);
  if (file.permissions !== void 0) (0, import_node_fs2.chmodSync)(place, file.permissions);
}
async function withFinishedTree(project, app, use, choice) {
  await (0, import_shared_support_cleanup.letSignalsThrough)();
  const { afterEject, ejectWith } = project.blueprint;
  const ejected = ejectWith ? void 0 : (0, import_shared_eject_check_paths.ejectApp)(project, app, choice);
  const finish = (files, warnings) => use({ files, ejected, warnings: [...warnings, ...guardTheRest(project, app, files, ejected)] });
  if (ejected && afterEject.length === 0) return finish(ejected.files, ejected.warnings);
  return (0, import_shared_support_cleanup.withTempFolder)(async (scratch) => {
    const folder = (0, import_node_path.join)(scratch, "tree", app.id);
    const variables = { UNIFORM_APP: app.id, UNIFORM_DESTINATION: folder };
    (0, import_node_fs.mkdirSync)(folder, { recursive: true });
    const { files, warnings } = ejected ?? await ejectWithCommand(project, ejectWith, variables);
    if (ejected) writeFolder(folder, files, () => false);
    for (const command of afterEject) await runCommand(command, { key: "after_eject", folder, variables });
    return finish(readResult(folder, (0, import_node_path.join)(scratch, "git"), files, (0, import_shared_project_preserve.preservedBy)(project.layout.buildOutput)), warnings);
  });
}
var lastEjector = Promise.resolve();
async function ejectWithCommand({ snapshot }, command, variables) {
  const { folder, commit } = snapshot;
  const { location } = command;
  const warnings = [];
  if (commit !== void 0) {
    if (import_shared_git_partial_clone.Repository.open(folder).findCommit("HEAD") !== commit) {
      throw (0, import_shared_support_problem.failure)("eject_with works on the checkout, which is at another commit", {
        location,
        hint: `check out ${commit} first.`
      });
    }
    if ((0, import_shared_git_program_path.git)(folder, ["status", "--porcelain", "--", "."]).length > 0) {
      warnings.push({ message: "eject_with also sees the checkout's uncommitted changes", location });
    }
  }
  const run = lastEjector.then(() => runCommand(command, { key: "eject_with", folder, variables }));
  lastEjector = run.catch(() => void 0);
  await run;
  if ((0, import_shared_git_disk.readFolder)(variables.UNIFORM_DESTINATION).size > 0) return { files: /* @__PURE__ */ new Map(), warnings };
  throw (0, import_shared_support_problem.failure)("the eject_with command wrote no files", {
    location,
    hint: 'make it eject "$UNIFORM_APP" into "$UNIFORM_DESTINATION".'
  });
}
function readResult(folder, gitFolder, ejected, isBuildOutput) {
  (0, import_shared_git_program_path.git)(folder, ["init", "--quiet", "--bare", "--template=", gitFolder]);
  const listUnignored = ["ls-files", "-z", "--others", "--exclude-per-directory=.gitignore"];
  const unignored = new Set((0, import_shared_git_program_path.splitRecords)((0, import_shared_git_program_path.git)(folder, ["--git-dir", gitFolder, "--work-tree", ".", ...listUnignored])));
  const files = /* @__PURE__ */ new Map();
  for (const [path, entry] of (0, import_shared_git_disk.readFolder)(folder)) {
    const before = ejected.get(path);
    if (!before && (!unignored.has(path) || isBuildOutput(path) || !(0, import_shared_support_paths.isSafePath)(path))) continue;
    if (before && entry.blob.size > import_shared_support_limits.LIMITS.textBytes && (0, import_shared_git_blob.sameFile)(before, entry)) files.set(path, before);
    else files.set(path, before?.mode === entry.mode ? { ...entry, permissions: before.permissions } : entry);
  }
  for (const [path, file] of ejected) {
    if (file.mode === import_shared_git_blob.MODE.submodule && !(0, import_shared_git_disk.readDiskEntry)((0, import_node_path.join)(folder, path))) files.set(path, file);
  }
  return files;
}
module.exports = { ...module.exports };
