import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  foldersOf,
  isConfigurationFile
} from "./shared-git-blob.js";
import {
  globBase
} from "./shared-project-globs.js";
import {
  didYouMean,
  escapeRegExp
} from "./shared-support-suggest.js";
import {
  remember
} from "./shared-support-collections.js";
import {
  ErrorCollector,
  configError
} from "./shared-support-problem.js";

// src/support/edits.ts
function inOrder(edits) {
  let done = 0;
  const isInsertion = ({ start, end }) => Number(start === end);
  return edits.toSorted((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end).filter(({ start, end }) => {
    if (start < done) return false;
    done = end;
    return true;
  });
}
function applyEdits(text, edits) {
  let [result, done] = ["", 0];
  for (const edit of inOrder(edits)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

// src/eject/rename.ts
var SPELLINGS = ["underscore", "hyphen", "camel"];
function textRenamer(base, app) {
  const editsIn = renamingEdits(base, app);
  return (text) => applyEdits(text, editsIn(text));
}
function renamingEdits(base, app) {
  return finder(SPELLINGS.map((spelling) => [base[spelling], app[spelling]]));
}
function pathRenamer(base, app) {
  const editsIn = finder([[base.underscore, app.underscore]], Object.values(app));
  return (path) => path.includes(base.underscore) ? applyEdits(path, editsIn(path)) : path;
}
function finder(pairs, appSpellings = pairs.map(([, to]) => to)) {
  const replacements = new Map(pairs.toReversed());
  const bases = [...replacements.keys()];
  const spelt = appSpellings.filter((name) => bases.some((base) => name.includes(base)));
  const pattern = new RegExp([...spelt, ...bases].map(escapeRegExp).join("|"), "g");
  return (text) => {
    const edits = [];
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const replacement = replacements.get(match[0]);
      if (replacement !== void 0) edits.push({ start: match.index, end: pattern.lastIndex, text: replacement });
    }
    return edits;
  };
}

// src/eject/choose-files.ts
import { posix } from "node:path";
var STANDARD_FILES = ["mix.exs", "mix.lock", ".gitignore", ".formatter.exs", "test/test_helper.exs"];
function isVerbatim({ origin }) {
  return origin.rule?.kind === "cp" || origin.rule?.kind === "cp_r";
}
function isTemplate({ origin }) {
  return origin.rule?.kind === "template";
}
function matchedPaths(file) {
  const written = writtenPath(file);
  return written === file.nominalPath ? [written] : [written, file.nominalPath];
}
function matchesFile(filter, file) {
  const written = writtenPath(file);
  return filter.matches(written) || written !== file.nominalPath && filter.matches(file.nominalPath);
}
function writtenPath({ source, origin: { rule } }) {
  return rule?.kind === "template" ? rule.source : source;
}
function chooseFiles(project, app) {
  const { blueprint, snapshot } = project;
  const name = app.name.underscore;
  const originsOf = (by, rules = [], lib) => rules.map((rule) => ({ by, lib, rule }));
  const libOrigins = app.libRules.flatMap(({ lib, files }) => originsOf("lib", files?.(app), lib.name));
  const appOrigins = app.layers.flatMap(({ files }) => originsOf("app", files?.(app)));
  const isOverride = ({ rule }) => rule?.to !== void 0;
  const chooser = new Chooser(project, app, [...libOrigins, ...appOrigins].filter(isOverride));
  chooser.addAll(
    STANDARD_FILES.filter((path) => snapshot.has(path)),
    { by: "standard" }
  );
  chooser.addRules(originsOf("base_files", blueprint.baseFiles(app)));
  for (const lib of app.libOrder) {
    if (lib !== name) chooser.addAll(filteredFiles(project, app, lib), { by: "lib", lib });
    chooser.addRules(libOrigins.filter((origin) => origin.lib === lib && !isOverride(origin)));
  }
  chooser.addRules(libOrigins.filter(isOverride));
  chooser.addAll(filteredFiles(project, app, name), { by: "app" });
  chooser.addRules(appOrigins);
  return chooser.finish();
}
function folderFilter({ blueprint, graph }, app, name) {
  const isApp = name === app.name.underscore;
  const rules = isApp ? [] : graph.rulesOf(name);
  const only = rules.some((rule) => rule.only) ? rules.flatMap((rule) => rule.only?.(app) ?? []) : void 0;
  const except = isApp ? blueprint.appLibExcept(app) : rules.flatMap((rule) => rule.except?.(app) ?? []);
  return (path) => {
    if (only && !only.some((filter2) => filter2.matches(path))) return { key: "only", filters: only };
    const filter = except.find((candidate) => candidate.matches(path));
    return filter && { key: isApp ? "app_lib_except" : "except", filters: [filter] };
  };
}
function filteredFiles(project, app, name) {
  const excludes = folderFilter(project, app, name);
  return folderFiles(project.snapshot, name).filter((path) => !excludes(path));
}
var listedFolders = /* @__PURE__ */ new WeakMap();
function folderFiles(snapshot, name) {
  return remember(
    remember(listedFolders, snapshot, () => /* @__PURE__ */ new Map()),
    name,
    () => foldersOf(name).flatMap((folder) => snapshot.under(folder).filter((path) => !path.includes("/.", folder.length)))
  );
}
var Chooser = class {
  constructor(project, app, overrides) {
    this.project = project;
    const [targetPath, rename] = [project.blueprint.targetPath(app), pathRenamer(project.name, app.name)];
    this.pathInApp = (path) => rename(targetPath(path));
    this.moved = new Set(
      overrides.flatMap(({ rule }) => this.errors.attempt(() => rule && this.sourcesOf(rule)) ?? [])
    );
  }
  project;
  chosen = /* @__PURE__ */ new Map();
  errors = new ErrorCollector();
  pathInApp;
  /** The sources of overrides, which are not ejected a second time. */
  moved;
  addAll(sources, origin) {
    for (const source of sources) this.add({ source, nominalPath: source, origin });
  }
  addRules(origins) {
    for (const origin of origins) this.errors.attempt(() => origin.rule && this.addRule(origin.rule, origin));
  }
  finish() {
    this.errors.throwIfAny();
    return this.chosen;
  }
  addRule(rule, origin) {
    const sources = this.sourcesOf(rule);
    if (rule.kind === "cp_r" && !this.project.snapshot.has(rule.source)) {
      const folder = rule.to ?? rule.source;
      const movedFolder = this.pathInApp(folder.replace(/\/$/, ""));
      const within = (parent, source) => parent === rule.source ? source : joinPaths(parent, relativeTo(rule.source, source));
      for (const source of sources)
        this.add({ source, nominalPath: within(folder, source), origin }, within(movedFolder, source));
      return;
    }
    for (const source of sources) {
      const nominalPath = withTo(rule, rule.kind === "template" ? rule.source : source);
      this.add({ source, nominalPath, origin });
    }
  }
  add(file, knownPath) {
    if (isConfigurationFile(file.source) || this.moved.has(file.source) && file.origin.rule?.to === void 0) return;
    const path = knownPath ?? this.pathInApp(file.nominalPath);
    const replaces = this.chosen.get(path);
    this.chosen.set(path, replaces ? { ...file, replaces } : file);
  }
  sourcesOf(rule) {
    const { snapshot } = this.project;
    if (rule.kind === "template") return [this.templateOf(rule)];
    const sources = "paths" in rule ? rule.paths : snapshot.has(rule.source) ? [rule.source] : snapshot.under(rule.source);
    if (sources.length > 0 || rule.kind === "file") return sources;
    const isFolder = snapshot.under(rule.source).length > 0;
    throw configError(`nothing to copy at "${rule.source}"`, {
      location: rule.location,
      hint: isFolder ? "use cp_r for a folder." : didYouMean(rule.source, snapshot.paths, "Files that git ignores are never ejected.")
    });
  }
  templateOf({ source, location }) {
    const { snapshot, blueprint } = this.project;
    if (blueprint.templates === void 0) {
      throw configError("no templates folder is set", {
        location,
        hint: "name it in the Blueprint, as in `templates: uniform/templates`."
      });
    }
    const stem = joinPaths(blueprint.templates, source);
    const found = Object.keys(blueprint.templateEngines).find((ending) => snapshot.has(stem + ending));
    if (found !== void 0) return stem + found;
    throw configError(`there is no template ${stem}.liquid or ${stem}.eex`, {
      location,
      hint: didYouMean(
        `${stem}.liquid`,
        snapshot.under(blueprint.templates),
        "A rule names a template without that ending."
      )
    });
  }
};
function withTo({ source, to }, path) {
  if (to === void 0) return path;
  if (path !== source) return joinPaths(to, relativeTo(globBase(source), path));
  return to === "" || to.endsWith("/") ? joinPaths(to, posix.basename(path)) : to;
}
function relativeTo(folder, path) {
  return folder === "" ? path : path.slice(folder.length + 1);
}
function joinPaths(folder, path) {
  if (folder === "" || folder === "/") return path;
  return folder.endsWith("/") ? folder + path : `${folder}/${path}`;
}

export {
  inOrder,
  applyEdits,
  textRenamer,
  renamingEdits,
  pathRenamer,
  isVerbatim,
  isTemplate,
  matchedPaths,
  matchesFile,
  chooseFiles,
  folderFilter,
  folderFiles
};
