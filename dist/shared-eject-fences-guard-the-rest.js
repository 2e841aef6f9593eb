import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  ejectApp
} from "./shared-eject-check-paths.js";
import {
  FenceGuard,
  lfsContents,
  readPointer
} from "./shared-eject-fences-appended-text.js";
import {
  Repository
} from "./shared-git-partial-clone.js";
import {
  onInterrupt,
  preload,
  withTempFolder
} from "./shared-git-credentials.js";
import {
  commentsIn
} from "./shared-eject-fences-comments.js";
import {
  readDiskEntry,
  readFolder,
  statIfPresent
} from "./shared-git-disk.js";
import {
  git,
  splitRecords
} from "./shared-git-run.js";
import {
  childEnvironment,
  redact
} from "./shared-support-secrets.js";
import {
  preservedBy
} from "./shared-project-preserve.js";
import {
  isVerbatim,
  matchedPaths
} from "./shared-eject-choose-files.js";
import {
  MODE,
  isRegularFile,
  sameFile
} from "./shared-git-blob.js";
import {
  isSafePath,
  parentsOf
} from "./shared-support-paths.js";
import {
  LIMITS
} from "./shared-support-limits.js";
import {
  ErrorCollector,
  failure
} from "./shared-support-problem.js";

// src/eject/finished-tree.ts
import { mkdirSync as mkdirSync2 } from "node:fs";
import { join as join2 } from "node:path";

// src/eject/fences/guard-the-rest.ts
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
  const warnings = [];
  const guard = new FenceGuard(project, app, (warning) => warnings.push(warning));
  const check = (path, entry, file) => {
    const pointer = readPointer(entry.blob);
    const isAsEjected = sameFile(entry, ejected?.files.get(path));
    if (isAsEjected && !pointer) return;
    const paths = file ? matchedPaths(file) : [path];
    if (pointer && commentsIn(path, "").length === 0) return;
    const content = pointer && lfsContents(Repository.find(project.snapshot.folder), /* @__PURE__ */ new Map([[path, pointer]]));
    const cause = pointer ? IN_LFS : ejected ? BY_COMMAND : BY_EJECTOR;
    const isCopy = file !== void 0 && isVerbatim(file);
    guard.checkBytes(paths, content?.get(path) ?? entry.blob, isCopy ? { ...cause, isCopy } : cause);
  };
  const errors = new ErrorCollector();
  for (const [path, entry] of files)
    if (isRegularFile(entry)) errors.attempt(() => check(path, entry, ejected?.choice.get(path)));
  errors.throwIfAny();
  return warnings;
}

// src/eject/run-command.ts
import { spawn } from "node:child_process";
import { once } from "node:events";
var OUTPUT_KEPT = 16e3;
var DRAIN_MILLISECONDS = 1e3;
async function runCommand({ script, location }, { key, folder, variables }) {
  const hasGroups = process.platform !== "win32";
  const child = spawn(script, {
    shell: true,
    cwd: folder,
    env: { ...childEnvironment(), ...variables },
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
      output = redact(output + chunk).slice(-OUTPUT_KEPT);
    });
  }
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    stop();
  }, LIMITS.commandSeconds * 1e3);
  const forget = onInterrupt(stop);
  child.on("exit", () => {
    stop();
    setTimeout(() => {
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
    }, DRAIN_MILLISECONDS).unref();
  });
  try {
    const [code, signal] = await once(child, "close");
    if (code === 0) return;
    const cause = timedOut ? `took longer than ${LIMITS.commandSeconds / 60} minutes` : signal ? `was ended by ${signal}` : `failed with exit code ${code}`;
    const hint = code === 127 ? "a program that it calls is not installed. Set it up before this step." : void 0;
    throw failure(`the ${key} command \`${script.trim()}\` ${cause}`, { location, detail: output, hint });
  } finally {
    clearTimeout(timer);
    forget();
  }
}

// src/eject/write-folder.ts
import { chmodSync, mkdirSync, readdirSync, rmdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
function writeFolder(root, files, isPreserved) {
  preload(files.values());
  try {
    const writer = new FolderWriter(root, files, isPreserved);
    mkdirSync(root, { recursive: true });
    writer.clear("");
    writer.write();
    return writer;
  } catch (error) {
    if (!error.syscall) throw error;
    throw failure(`cannot write to ${root}`, {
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
        for (const folder of parentsOf(path)) this.folders.add(folder);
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
    const stays = readdirSync(join(this.root, prefix), { withFileTypes: true }).map(
      (child) => this.clearChild(prefix + child.name, child)
    );
    return stays.includes(true);
  }
  write() {
    for (const folder of this.folders) {
      if (this.inPlace.has(folder)) continue;
      this.create(
        folder,
        (place) => mkdirSync(place),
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
    const place = join(this.root, path);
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
      rmdirSync(place);
      return false;
    }
    rmSync(place, { recursive: true });
    if (!wanted) this.removed++;
    return false;
  }
  /** Something is in the way only where the disk takes two of our names for one, as macOS does with letter case. */
  create(path, make, mayStandIn) {
    const place = `${this.root}/${path}`;
    try {
      make(place);
    } catch (error) {
      const stats = error.code === "EEXIST" ? statIfPresent(place) : void 0;
      if (!stats || !mayStandIn(stats)) throw error;
    }
  }
};
function isUpToDate(place, wanted) {
  const stats = statIfPresent(place);
  if (wanted.mode === MODE.submodule) return stats?.isDirectory() ?? false;
  if (wanted.permissions !== void 0 && ((stats?.mode ?? 0) & 511) !== wanted.permissions) return false;
  const present = readDiskEntry(place, stats);
  return present?.blob.size === wanted.blob.size && sameFile(present, wanted);
}
function writeFile(place, file) {
  if (isRegularFile(file)) file.blob.saveAs(place, file.mode === MODE.executable ? 511 : 438);
  else if (file.mode === MODE.link) symlinkSync(file.blob.read(), place);
  else mkdirSync(place);
  if (file.permissions !== void 0) chmodSync(place, file.permissions);
}

// src/eject/finished-tree.ts
async function withFinishedTree(project, app, use, choice) {
  const { afterEject, ejectWith } = project.blueprint;
  const ejected = ejectWith ? void 0 : ejectApp(project, app, choice);
  const finish = (files, warnings) => use({ files, ejected, warnings: [...warnings, ...guardTheRest(project, app, files, ejected)] });
  if (ejected && afterEject.length === 0) return finish(ejected.files, ejected.warnings);
  return withTempFolder(async (scratch) => {
    const folder = join2(scratch, "tree", app.id);
    const variables = { UNIFORM_APP: app.id, UNIFORM_DESTINATION: folder };
    mkdirSync2(folder, { recursive: true });
    const { files, warnings } = ejected ?? await ejectWithCommand(project, ejectWith, variables);
    if (ejected) writeFolder(folder, files, () => false);
    for (const command of afterEject) await runCommand(command, { key: "after_eject", folder, variables });
    return finish(readResult(folder, join2(scratch, "git"), files, preservedBy(project.layout.buildOutput)), warnings);
  });
}
var lastEjector = Promise.resolve();
async function ejectWithCommand({ snapshot }, command, variables) {
  const { folder, commit } = snapshot;
  const { location } = command;
  const warnings = [];
  if (commit !== void 0) {
    if (Repository.open(folder).findCommit("HEAD") !== commit) {
      throw failure("eject_with works on the checkout, which is at another commit", {
        location,
        hint: `check out ${commit} first.`
      });
    }
    if (git(folder, ["status", "--porcelain", "--", "."]).length > 0) {
      warnings.push({ message: "eject_with also sees the checkout's uncommitted changes", location });
    }
  }
  const run = lastEjector.then(() => runCommand(command, { key: "eject_with", folder, variables }));
  lastEjector = run.catch(() => void 0);
  await run;
  if (readFolder(variables.UNIFORM_DESTINATION).size > 0) return { files: /* @__PURE__ */ new Map(), warnings };
  throw failure("the eject_with command wrote no files", {
    location,
    hint: 'make it eject "$UNIFORM_APP" into "$UNIFORM_DESTINATION".'
  });
}
function readResult(folder, gitFolder, ejected, isBuildOutput) {
  git(folder, ["init", "--quiet", "--bare", "--template=", gitFolder]);
  const listUnignored = ["ls-files", "-z", "--others", "--exclude-per-directory=.gitignore"];
  const unignored = new Set(splitRecords(git(folder, ["--git-dir", gitFolder, "--work-tree", ".", ...listUnignored])));
  const files = /* @__PURE__ */ new Map();
  for (const [path, entry] of readFolder(folder)) {
    const before = ejected.get(path);
    if (!before && (!unignored.has(path) || isBuildOutput(path) || !isSafePath(path))) continue;
    if (before && entry.blob.size > LIMITS.textBytes && sameFile(before, entry)) files.set(path, before);
    else files.set(path, before?.mode === entry.mode ? { ...entry, permissions: before.permissions } : entry);
  }
  for (const [path, file] of ejected) {
    if (file.mode === MODE.submodule && !readDiskEntry(join2(folder, path))) files.set(path, file);
  }
  return files;
}

export {
  writeFolder,
  withFinishedTree
};
