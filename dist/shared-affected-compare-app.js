import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  chainOf
} from "./shared-load-dependency-files.js";
import {
  checkSources,
  gitmodulesFor,
  transformAll
} from "./shared-eject-check-paths.js";
import {
  Transformer
} from "./shared-eject-fences-appended-text.js";
import {
  chooseFiles
} from "./shared-eject-choose-files.js";
import {
  sameFile
} from "./shared-git-blob.js";
import {
  unique
} from "./shared-support-collections.js";
import {
  ErrorCollector,
  UserError,
  summarize
} from "./shared-support-problem.js";

// src/affected/compare-app.ts
import { isDeepStrictEqual } from "node:util";
function compareApp(before, after, name) {
  if (after.blueprint.ejectWith || before.blueprint.ejectWith)
    return ["eject_with runs a command whose result cannot be foreseen"];
  if (!before.manifests.has(name)) return [`${name} is a new app`];
  try {
    const sides = [new Side(before, name), new Side(after, name)];
    return [
      ...fileReasons(...sides),
      ...changedSettings(codebaseSettings, sides),
      ...changedSettings(deliverySettings, sides)
    ];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return [`it cannot be ejected at one of the two commits: ${summarize(error.problem)}`];
  }
}
function isKnownToDiffer(before, after, name) {
  if (after.blueprint.ejectWith || before.blueprint.ejectWith) return void 0;
  if (!before.manifests.has(name)) return true;
  return new ErrorCollector().attempt(() => {
    const sides = [new Side(before, name), new Side(after, name)];
    if (fileReasons(...sides).length > 0) return true;
    return changedSettings(codebaseSettings, sides).length > 0 ? void 0 : false;
  });
}
var Side = class {
  constructor(project, name) {
    this.project = project;
    this.app = project.app(name);
    this.choice = chooseFiles(project, this.app);
    this.transformer = new Transformer(project, this.app, this.choice, () => void 0);
  }
  project;
  app;
  choice;
  transformer;
  /** Builds the files at `paths`, and fails as an ejection would as far as they can show. */
  build(paths) {
    const [built, skipped] = [/* @__PURE__ */ new Map(), []];
    for (const [path, file] of this.choice) {
      if (paths.has(path)) built.set(path, file);
      else skipped.push(file);
    }
    const errors = new ErrorCollector();
    errors.attempt(() => checkSources(this.project, this.app, this.choice));
    const files = transformAll(this.project, this.transformer, built, errors);
    errors.throwIfAny();
    this.transformer.pipeline.finish(skipped);
    return files;
  }
  /** From a file through the deps to the app. */
  chain({ source, origin }) {
    const deps = origin.lib === void 0 ? [] : chainOf(this.app.deps.lib.get(origin.lib));
    return [source, ...deps, this.app.id].join(" -> ");
  }
};
function fileReasons(before, after) {
  const changed = after.project.snapshot.changedSince(before.project.snapshot);
  const hasChanged = (source) => changed.has(source);
  const suspects = suspectPaths(before, after, hasChanged);
  const [oldFiles, newFiles] = [before.build(suspects), after.build(suspects)];
  const reasons = [];
  const unexplained = [];
  for (const path of [...suspects].filter((suspect) => !sameFile(oldFiles.get(suspect), newFiles.get(suspect)))) {
    const [oldFile, newFile] = [before.choice.get(path), after.choice.get(path)];
    const known = reasons.length;
    if (newFile && hasChanged(newFile.source)) reasons.push(after.chain(newFile));
    if (oldFile && oldFile.source !== newFile?.source && hasChanged(oldFile.source))
      reasons.push(before.chain(oldFile));
    if (reasons.length === known) unexplained.push(path);
  }
  if (unexplained.length > 0) {
    const rules = [before, after].flatMap(({ app, project }) => [
      ...app.layers.map(({ path }) => path),
      ...project.blueprint.sources()
    ]);
    const causes = [rules.filter(hasChanged), after.project.packages.files.filter(hasChanged), unexplained].find(
      ({ length }) => length > 0
    ) ?? [];
    reasons.push(...causes.map((cause) => `${cause} -> ${after.app.id}`));
  }
  return unique(reasons).sort();
}
function suspectPaths(before, after, hasChanged) {
  const isSame = (oldFile, newFile) => {
    const { source, nominalPath } = newFile;
    if (oldFile?.source !== source || oldFile.nominalPath !== nominalPath || hasChanged(source)) return false;
    const recipe = after.transformer.recipe(newFile);
    return recipe !== void 0 && recipe === before.transformer.recipe(oldFile);
  };
  const suspects = /* @__PURE__ */ new Set();
  for (const [path, file] of after.choice) if (!isSame(before.choice.get(path), file)) suspects.add(path);
  for (const path of before.choice.keys()) if (!after.choice.has(path)) suspects.add(path);
  return suspects;
}
function codebaseSettings({ project, choice }) {
  return {
    "its after_eject commands": project.blueprint.afterEject.map(({ script }) => script),
    "its submodules' entries in .gitmodules": gitmodulesFor(project.snapshot, choice)
  };
}
function deliverySettings({ project, app }) {
  return {
    "its target settings": project.target(app),
    "the paths that its target preserves": new Set(project.blueprint.preserve(app))
  };
}
function changedSettings(settingsOf, [before, after]) {
  const [old, current] = [settingsOf(before), settingsOf(after)];
  return Object.keys(current).filter((name) => !isDeepStrictEqual(old[name], current[name])).map((name) => `${name} changed`);
}

export {
  compareApp,
  isKnownToDiffer
};
