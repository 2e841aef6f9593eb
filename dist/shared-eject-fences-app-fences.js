import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  unknownDep
} from "./shared-project-references.js";
import {
  DiskBlob,
  connectToRemote,
  measure,
  preload,
  statIfPresent,
  talkToRemoteSync
} from "./shared-git-credentials.js";
import {
  tryGit
} from "./shared-git-run.js";
import {
  MAY_HOLD_MARKER,
  applyFences,
  looksLikeMarker,
  splitLines
} from "./shared-eject-fences-apply-fences.js";
import {
  isVerbatim,
  textRenamer
} from "./shared-eject-choose-files.js";
import {
  HEAD_BYTES,
  MODE,
  MemoryBlob,
  isConfigurationFile,
  isRegularFile,
  modeOfPermissions
} from "./shared-git-blob.js";
import {
  count,
  decodeText,
  didYouMean,
  encodeText
} from "./shared-support-suggest.js";
import {
  LIMITS,
  MEGABYTE
} from "./shared-support-limits.js";
import {
  remember
} from "./shared-support-collections.js";
import {
  ErrorCollector,
  UserError,
  configError,
  failure,
  formatLocation
} from "./shared-support-problem.js";

// src/git/lfs.ts
import { closeSync, openSync } from "node:fs";
import { devNull } from "node:os";
import { join, resolve } from "node:path";
var POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:([0-9a-f]{64})\r?\nsize (\d+)\s*$/;
var [SMALLEST_POINTER, LARGEST_POINTER] = [120, 1024];
var pointers = /* @__PURE__ */ new WeakMap();
var origins = /* @__PURE__ */ new WeakMap();
function mayBePointer({ size }) {
  return size >= SMALLEST_POINTER && size <= LARGEST_POINTER;
}
function readPointer(blob) {
  if (!mayBePointer(blob)) return void 0;
  return remember(pointers, blob, () => {
    const [, oid, size] = POINTER.exec(blob.read().toString("latin1")) ?? [];
    return oid === void 0 ? void 0 : { oid, size: Number(size), blob };
  });
}
function pointersIn(files) {
  measure(files.values());
  const small = /* @__PURE__ */ new Map();
  for (const [path, file] of files) if (isRegularFile(file) && mayBePointer(file.blob)) small.set(path, file);
  preload(small.values());
  const found = /* @__PURE__ */ new Map();
  for (const [path, { blob }] of small) {
    const pointer = readPointer(blob);
    if (pointer) found.set(path, pointer);
  }
  return found;
}
function requireLfs({ folder }, path) {
  if (tryGit(folder, ["lfs", "version"]).succeeded) return;
  throw failure(`${path} is a Git LFS file, and git-lfs was not found`, { hint: "install it and put it on PATH." });
}
function lfsStorage({ folder, commonFolder }) {
  return resolve(commonFolder, tryGit(folder, ["config", "lfs.storage"]).stdout.toString().trim() || "lfs");
}
function lfsContents(repository, wanted) {
  const contents = /* @__PURE__ */ new Map();
  const storage = repository && wanted.size > 0 ? lfsStorage(repository) : "";
  for (const [path, pointer] of wanted) {
    const { oid, size } = pointer;
    const file = join(storage, "objects", oid.slice(0, 2), oid.slice(2, 4), oid);
    const isStored = () => repository !== void 0 && statIfPresent(file)?.size === size;
    const detail = repository && !isStored() ? download(repository, pointer) : void 0;
    if (!isStored()) {
      const hint = "install git-lfs and run `git lfs fetch`. In a workflow, give actions/checkout `lfs: true`.";
      throw failure(`${path} is a Git LFS file whose content is not in the checkout`, { detail, hint });
    }
    contents.set(path, new DiskBlob(file, size));
  }
  return contents;
}
function withLfsContents(repository, files) {
  const contents = lfsContents(repository, pointersIn(files));
  if (contents.size === 0) return files;
  return new Map([...files].map(([path, file]) => [path, { ...file, blob: contents.get(path) ?? file.blob }]));
}
function download(repository, { blob }) {
  const origin = remember(
    origins,
    repository,
    () => connectToRemote(repository.folder, "origin", repository.credentials)
  );
  const discard = openSync(devNull, "w");
  try {
    return talkToRemoteSync(origin, ["lfs", "smudge"], { input: blob.read(), outputTo: discard }).stderr;
  } finally {
    closeSync(discard);
  }
}

// src/eject/fences/declared-slots.ts
var declared = /* @__PURE__ */ new WeakMap();
function declaredSlots(project) {
  return remember(declared, project, () => {
    const { snapshot } = project;
    const names = /* @__PURE__ */ new Set();
    snapshot.preload(snapshot.paths);
    for (const [path, entry] of snapshot.files) {
      if (!isRegularFile(entry) || isConfigurationFile(path) || entry.blob.size > LIMITS.textBytes) continue;
      const text = decodeText(entry.blob.read())?.text;
      if (!text?.includes("uniform:slot:")) continue;
      for (const line of splitLines(text).filter(looksLikeMarker)) {
        const name = /uniform:slot:([\w@.-]*[\w@])/.exec(line)?.[1];
        if (name !== void 0) names.add(name);
      }
    }
    return names;
  });
}

// src/eject/fences/slots.ts
function slotsOf(app) {
  const own = new Map(app.layers.flatMap((layer) => layer.slots?.(app) ?? []).map((fill) => [fill.slot.name, fill]));
  const slots = /* @__PURE__ */ new Map();
  for (const { slot, text = "" } of [...app.libRules.flatMap((rules) => rules.slots?.(app) ?? []), ...own.values()]) {
    const { fills, lines } = remember(slots, slot.name, () => ({ fills: [], lines: [] }));
    fills.push(slot);
    if (text.trim() !== "") lines.push(text.replace(/\r?\n$/, ""));
  }
  return slots;
}

// src/eject/fences/app-fences.ts
var ELIXIR_FILE = /\.exs?$/;
var BUILT_IN = [
  { files: ELIXIR_FILE, syntax: { prefix: "#" } },
  { files: /\.[jt]sx?$/, syntax: { prefix: "//" } }
];
var AppFences = class {
  constructor(project, app, warn) {
    this.project = project;
    this.app = app;
    this.warn = warn;
    this.rules = project.blueprint.fences(app);
    this.slots = slotsOf(app);
  }
  project;
  app;
  warn;
  rules;
  slots;
  slotsMet = /* @__PURE__ */ new Set();
  /** Applies every kind of fence that is set up for the file. */
  apply(text, file) {
    if (!MAY_HOLD_MARKER.test(text)) return text;
    const syntaxes = [
      ...BUILT_IN.filter(({ files }) => file.paths.some((path) => files.test(path))),
      ...this.rules.filter(({ files }) => file.paths.some((path) => files.matches(path)))
    ].map(({ syntax }) => syntax);
    const result = syntaxes.length > 0 ? this.cut(text, file, syntaxes) : text;
    this.warnOfMissedFence(result, file);
    return result;
  }
  /** For a modifier that names the comment itself. */
  applyWith(text, file, syntax) {
    return this.cut(text, file, [syntax], { keepsAppendedText: true });
  }
  /** Call after all of the app's files. */
  checkSlotsExist() {
    const errors = new ErrorCollector();
    for (const [name, { fills }] of this.slots) {
      if (this.slotsMet.has(name) || declaredSlots(this.project).has(name)) continue;
      const hint = didYouMean(
        name,
        declaredSlots(this.project),
        `A file declares it with a comment line uniform:slot:${name}.`
      );
      for (const { location } of fills)
        errors.add(configError(`no file declares the slot "${name}"`, { location, hint }));
    }
    errors.throwIfAny();
  }
  cut(text, file, syntaxes, { keepsAppendedText = false, isSlotText = false } = {}) {
    return applyFences(text, {
      syntaxes,
      keepsAppendedText,
      isElixir: file.paths.some((path) => ELIXIR_FILE.test(path)),
      keepsBlock: (fence, location) => this.keepsBlock(fence, location),
      slotText: (name) => {
        this.slotsMet.add(name);
        const fill = this.slots.get(name);
        if (!fill || isSlotText) return "";
        const lines = `${fill.lines.join("\n")}
`;
        const origin = { ...file, source: fill.fills[0]?.location.path ?? file.source, sourceText: () => "" };
        return this.cut(lines, origin, syntaxes, { isSlotText: true }).replace(/\n$/, "");
      },
      locate: (lines, index) => locateInSource(file, lines, index)
    });
  }
  keepsBlock({ kind, name }, location) {
    const { project, app } = this;
    if (kind === "lib" || kind === "mix") {
      const problem = unknownDep(project, kind, name);
      if (problem) throw failure(problem.message, { hint: problem.hint, location: location() });
      return app.deps[kind].has(name);
    }
    if (kind === "app" && !project.manifests.has(name)) {
      const hint = didYouMean(name, project.appNames, "No app gets this block.");
      this.warn({ message: `the fence names an unknown app, "${name}"`, location: location(), hint });
    }
    return kind === "app" && name === app.name.underscore;
  }
  warnOfMissedFence(text, file) {
    if (!text.includes("uniform:")) return;
    const lines = splitLines(text);
    const index = lines.findIndex(looksLikeMarker);
    if (index === -1) return;
    this.warn({
      message: "this looks like a fence, but such comments are not set up for this file or it is not alone on its line, so its block reaches every app",
      location: locateInSource(file, lines, index),
      hint: 'add the comment under fences in uniform.yml, as in { files: "**/*.sql", prefix: "--" }.'
    });
  }
};
function locateInSource({ source, sourceText }, lines, index) {
  const text = lines[index]?.trim();
  const earlier = lines.slice(0, index).filter((line) => line.trim() === text).length;
  const sourceLines = splitLines(sourceText());
  const found = [...sourceLines.keys()].filter((at) => sourceLines[at]?.trim() === text)[earlier];
  if (found === void 0) return { path: source };
  const excerpt = sourceLines[found]?.trimEnd() ?? "";
  return { path: source, line: found + 1, column: excerpt.search(/\S/) + 1, length: text?.length, excerpt };
}

// src/eject/transform.ts
var needsWork = /* @__PURE__ */ new WeakMap();
var Transformer = class {
  constructor(project, app, warn) {
    this.project = project;
    this.app = app;
    this.fences = new AppFences(project, app, warn);
    this.modifiers = [project.blueprint, ...app.libRules, ...app.layers].flatMap(
      (rules) => rules.modifiers?.(app) ?? []
    );
    this.prune = project.packages.pruner(new Set(app.mixDeps), warn);
    this.rename = textRenamer(project.name, app.name);
  }
  project;
  app;
  fences;
  modifiers;
  prune;
  rename;
  /** For each modifier that must find its text and has not yet: the files that it looked in. */
  searched = /* @__PURE__ */ new Map();
  satisfied = /* @__PURE__ */ new Set();
  faults = /* @__PURE__ */ new Map();
  /** Whether the user's own rules, and not just the file and the app's deps, decide its content. */
  isComputed(file) {
    return file.origin.rule?.kind === "template" || !isVerbatim(file) && this.modifiersOf(file).length > 0;
  }
  transform(file) {
    const entry = file.origin.rule?.kind === "template" ? this.render(file) : this.project.snapshot.files.get(file.source);
    if (!isRegularFile(entry)) return entry;
    const result = isVerbatim(file) ? entry : this.transformContent(file, entry);
    const permissions = file.origin.rule?.chmod;
    return permissions === void 0 ? result : { ...result, mode: modeOfPermissions(permissions), permissions };
  }
  /** Call after all files that modifiers select. A rule that finds nothing has usually lost its anchor. */
  checkModifiersApplied() {
    const errors = new ErrorCollector();
    for (const [modifier, paths] of this.searched) {
      if (this.satisfied.has(modifier)) continue;
      const where = paths.length === 1 ? `${paths[0]} does not hold` : `none of the ${count(paths.length, "file")} in ${modifier.files.label} holds`;
      errors.add(
        failure(`${where} ${modifier.requires}, for app "${this.app.name.underscore}"`, {
          location: modifier.location,
          hint: "update the rule to the text as the Base Project has it, or mark the rule `optional: true`."
        })
      );
    }
    errors.throwIfAny();
  }
  render({ source }) {
    const { blueprint, snapshot } = this.project;
    const engine = blueprint.templateEngines[source.slice(source.lastIndexOf("."))];
    if (!engine) throw new Error(`no engine renders ${source}`);
    const { hasByteOrderMark = false, encoding = "utf-8" } = decodeText(snapshot.resolve(source)?.blob.head() ?? Buffer.alloc(0)) ?? {};
    const text = engine(source, this.app);
    return {
      mode: snapshot.resolve(source)?.mode ?? MODE.file,
      blob: new MemoryBlob(encodeText({ text, encoding, hasByteOrderMark }))
    };
  }
  transformContent(file, entry) {
    const modifiers = this.modifiersOf(file);
    const packageFile = this.project.packages.files.includes(file.nominalPath) ? file.nominalPath : void 0;
    if (modifiers.length === 0 && !packageFile && !this.needsWork(file, entry.blob)) return entry;
    const decoded = decodeSource(file, entry.blob);
    if (!decoded) return entry;
    let text = decoded.text;
    const steps = [];
    const step = (name, result) => {
      if (result === void 0 || result === text) return;
      text = result;
      steps.push(name);
    };
    const fenced = this.fencedFile(file, decoded);
    for (const modifier of modifiers)
      step(`modify (${formatLocation(modifier.location)})`, this.modify(modifier, text, fenced, decoded));
    if (packageFile) step("pruning", this.prune(packageFile, text));
    step("fences and slots", this.fences.apply(text, fenced));
    step("renaming", this.rename(text));
    if (steps.length === 0) return entry;
    if (decoded.encoding === "bytes") checkFitsCodePage(file, decoded.text, text);
    return { mode: entry.mode, blob: new MemoryBlob(encodeText({ ...decoded, text })), steps };
  }
  modify(modifier, text, file, decoded) {
    const result = this.apply(modifier, text, file);
    if (result === void 0) {
      if (modifier.requires !== void 0) remember(this.searched, modifier, () => []).push(file.source);
      return void 0;
    }
    this.satisfied.add(modifier);
    if (result.length <= Math.max(LIMITS.textBytes, decoded.text.length)) return result;
    throw failure(`this rule makes ${file.source} larger than the limit of ${LIMITS.textBytes / MEGABYTE} MB`, {
      location: modifier.location
    });
  }
  /** A rule that is at fault is not tried on more files, since each try may take all of its time limit. */
  apply(modifier, text, file) {
    const fault = this.faults.get(modifier);
    if (fault) throw fault;
    try {
      return modifier.apply(text, {
        path: file.source,
        applyFences: (input, syntax) => this.fences.applyWith(input, file, syntax)
      });
    } catch (error) {
      if (error instanceof UserError && error.kind === "config") this.faults.set(modifier, error);
      throw error;
    }
  }
  modifiersOf(file) {
    if (this.modifiers.length === 0) return this.modifiers;
    const paths = matchedPaths(file);
    return this.modifiers.filter(({ files }) => paths.some((path) => files.matches(path)));
  }
  fencedFile(file, decoded) {
    const isTemplate = file.origin.rule?.kind === "template";
    const sourceText = () => isTemplate ? this.project.snapshot.readText(file.source) : decoded.text;
    return { source: file.source, sourceText, paths: matchedPaths(file) };
  }
  needsWork(file, blob) {
    return remember(
      remember(needsWork, this.project, () => /* @__PURE__ */ new Map()),
      blob,
      () => {
        const text = decodeSource(file, blob)?.text ?? "";
        return Object.values(this.project.name).some((spelling) => text.includes(spelling)) || MAY_HOLD_MARKER.test(text);
      }
    );
  }
};
function matchedPaths({ source, nominalPath, origin: { rule } }) {
  const written = rule?.kind === "template" ? rule.source : source;
  return written === nominalPath ? [written] : [written, nominalPath];
}
function decodeSource({ source }, blob) {
  if (blob.size <= LIMITS.textBytes) return readPointer(blob) ? void 0 : decodeText(blob.read());
  if (!decodeText(blob.head().subarray(0, HEAD_BYTES))) return void 0;
  throw failure(`this text file is larger than the ${LIMITS.textBytes / MEGABYTE} MB that can be transformed`, {
    location: { path: source },
    hint: "eject it with cp, which copies it unchanged, and leave it out of other rules."
  });
}
function checkFitsCodePage({ source }, before, after) {
  const nonAscii = (text) => text.match(/[\u0080-\uffff]/g) ?? [];
  const present = new Set(nonAscii(before));
  const added = nonAscii(after).find((character) => !present.has(character));
  if (added === void 0) return;
  throw failure(`a rule adds "${added}" to this file, which is not UTF-8 and does not name its encoding`, {
    location: { path: source },
    hint: "save the file as UTF-8."
  });
}

export {
  pointersIn,
  requireLfs,
  lfsStorage,
  lfsContents,
  withLfsContents,
  Transformer
};
