import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  ElixirReader,
  isCompiledIn,
  isExcused,
  textOf
} from "./shared-elixir-modules-compilation.js";
import {
  declarationsOf,
  isElixirPath,
  mayName
} from "./shared-elixir-modules-scan.js";
import {
  loadElixirParser
} from "./shared-elixir-parser.js";
import {
  mayComeFromOutside
} from "./shared-elixir-modules-standard-library.js";
import "./shared-elixir-mix-follow.js";
import {
  originsIn
} from "./shared-eject-origins-file-origins.js";
import {
  placeOfEdit,
  removalOf
} from "./shared-eject-origins-line-origins.js";
import {
  applyEdits,
  folderFiles,
  folderFilter,
  isTemplate,
  isVerbatim,
  renamerOf
} from "./shared-eject-choose-files.js";
import {
  MemoryBlob,
  isRegularFile
} from "./shared-git-blob.js";
import "./shared-support-lines.js";
import "./shared-project-globs.js";
import "./shared-support-suggest.js";
import "./shared-project-claims.js";
import "./shared-support-limits.js";
import {
  remember,
  unique
} from "./shared-support-collections.js";
import {
  formatLocation
} from "./shared-support-problem.js";
import "./shared-runtime.js";

// src/check/source-map.ts
var WRITERS = { rule: "this modify rule", slot: "this slot's text" };
var SourceMap = class {
  constructor(ejected, path) {
    this.ejected = ejected;
    this.file = ejected.choice.get(path);
    this.origins = originsIn(ejected, path);
  }
  ejected;
  file;
  origins;
  /** `written` is the text on the ejected line to point at. Lines count from 1. */
  trace(line, written) {
    const origin = this.origins[Math.min(line, this.origins.length) - 1];
    if (!origin) return { location: { path: this.file.source } };
    const { kind, location, changedBy } = origin;
    if (kind === "rule" || kind === "slot") return { location, rule: WRITERS[kind] };
    if (written === void 0) return { location };
    const rename = renamerOf(this.ejected.project, this.ejected.app).name;
    const excerpt = location.excerpt ?? "";
    const match = [...excerpt.matchAll(/[@\w]+(?:\.[A-Z]\w*)*/g)].find(
      ([name]) => [name, rename(name)].includes(written)
    );
    if (match) return { location: { ...location, column: match.index + 1, length: match[0].length } };
    const writer = rename(excerpt).includes(written) ? void 0 : changedBy.findLast((step) => step.writer)?.writer;
    return writer ? { location: writer.location, rule: WRITERS[writer.kind] } : { location };
  }
};

// src/elixir/modules/module-index.ts
var ModuleIndex = class {
  constructor(files, reader) {
    this.files = files;
    this.reader = reader;
    for (const [path, blob] of files) {
      for (const name of unique(reader.scan(blob).declared)) {
        remember(this.declarers, name, () => []).push(path);
        remember(this.byFirstWord, name.split(".", 1)[0], () => /* @__PURE__ */ new Set()).add(name);
      }
    }
  }
  files;
  reader;
  /** The files that hold each declaration, as the scan has it. */
  declarers = /* @__PURE__ */ new Map();
  /** The declarations by their first word. */
  byFirstWord = /* @__PURE__ */ new Map();
  lent = /* @__PURE__ */ new Map();
  definitionsOf(module) {
    const paths = unique(declarationsOf(module).flatMap((name) => this.declarers.get(name) ?? []));
    return paths.flatMap((path) => {
      const blob = this.files.get(path);
      if (!mayName(this.reader.scan(blob).words, module)) return [];
      const guess = [{ module, line: 1, isConditional: true }];
      const definitions = this.reader.parse(blob).outline?.definitions ?? guess;
      return definitions.filter((definition) => definition.module === module).map((found) => ({ ...found, path }));
    });
  }
  /** The declarations that a file with these words could refer to. */
  declarationsAmong(words) {
    return [...words].flatMap((word) => [...this.byFirstWord.get(word) ?? []].filter((name) => mayName(words, name)));
  }
  /** What the `quote` blocks that may name a module give to the modules that they are put in. */
  lentWith(module) {
    return remember(
      this.lent,
      module,
      () => this.outlinesNaming(module, (_path, { hasQuote }) => hasQuote).map(({ lent }) => lent)
    );
  }
  /** The lines that `use` a module, in the files whose path passes. */
  usingsOf(module, passes) {
    return this.outlinesNaming(module, passes).flatMap(({ usings }) => usings).filter((using) => using.module === module);
  }
  outlinesNaming(module, passes) {
    return [...this.files].flatMap(([path, blob]) => {
      const scan = this.reader.scan(blob);
      return passes(path, scan) && mayName(scan.words, module) && this.reader.parse(blob).outline || [];
    });
  }
};

// src/check/elixir/app-modules.ts
var AppModules = class {
  constructor(ejected, base) {
    this.ejected = ejected;
    this.base = base;
    const { project, app, choice, files } = ejected;
    this.rename = renamerOf(project, app).name;
    this.originalNames = base.originalNames(this.rename);
    this.compilation = base.reader.compilation(files.get("mix.exs")?.blob);
    const blobs = /* @__PURE__ */ new Map();
    for (const [path, file] of choice) {
      const blob = isElixirPath(path) ? this.contentOf(path, file) : void 0;
      if (!blob) continue;
      blobs.set(path, blob);
      if (this.keepsModules(path, file, blob)) this.whole.add(file.source);
    }
    this.index = new ModuleIndex(blobs, base.reader);
  }
  ejected;
  base;
  index;
  compilation;
  rename;
  originalNames;
  /** The Base Project's files whose modules all reach the app. */
  whole = /* @__PURE__ */ new Set();
  lacking = /* @__PURE__ */ new Map();
  /** The uses in an ejected file of modules that the Base Project has and the app lacks. */
  missingIn(path) {
    const blob = this.index.files.get(path);
    if (!this.mayLackSomething(path, blob)) return [];
    return (this.base.reader.parse(blob).outline?.uses ?? []).flatMap((use) => {
      const definition = this.lackedDefinition(use.module, path);
      if (!definition || this.isSettledElsewhere(use)) return [];
      const outcome = this.outcomeOf(use, path);
      const isCertain = !definition.isConditional && isCompiledIn(this.base.compilation.always, definition.path);
      return [{ use, definition, outcome: outcome === "fails" && !isCertain ? "may-fail" : outcome }];
    });
  }
  isCompiled(path) {
    return isCompiledIn(this.compilation.always, path);
  }
  /** A link, and a file that could not be transformed, count as defining all that their source does. */
  contentOf(path, { source }) {
    const entry = this.ejected.files.get(path);
    if (entry && isRegularFile(entry)) return entry.blob;
    const original = this.ejected.project.snapshot.resolve(source);
    return original && new MemoryBlob(Buffer.from(this.rename(textOf(original.blob))));
  }
  keepsModules(path, { source }, blob) {
    const { reader, index } = this.base;
    const original = index.files.get(source);
    if (!original || !isCompiledIn(this.compilation.ever, path)) return false;
    return this.rename(reader.scan(original).declared.join()) === reader.scan(blob).declared.join();
  }
  /** Rules most files out without parsing them. */
  mayLackSomething(path, blob) {
    const { reader, index } = this.base;
    if (isVerbatim(this.ejected.choice.get(path))) return true;
    const words = new Set([...reader.scan(blob).words].flatMap(this.originalNames));
    const isLacking = (name) => remember(this.lacking, name, () => index.declarers.get(name)?.some((source) => !this.whole.has(source)) ?? false);
    return index.declarationsAmong(words).some(isLacking);
  }
  lackedDefinition(module, user) {
    const [definition] = this.originalNames(module).flatMap((name) => this.base.index.definitionsOf(name));
    if (!definition) return void 0;
    const isVisible = ({ path }) => !this.isCompiled(user) || isCompiledIn(this.compilation.ever, path);
    return this.index.definitionsOf(module).some(isVisible) ? void 0 : definition;
  }
  /** Whether `mix.exs` excuses the call, or a macro may have excused it or given its name another meaning. */
  isSettledElsewhere({ module, written, call, followsUse }) {
    if (call && isExcused(this.compilation.excuses, module, call)) return true;
    if (!followsUse) return false;
    const head = module.split(".", 1)[0];
    const mayBeAlias = written.startsWith(head);
    return this.index.lentWith(head).some((lent) => mayBeAlias && lent.aliases.has(head) || call && isExcused(lent.excuses, module, call));
  }
  /** What comes of a use in the file at `path`, given that the module is not there. */
  outcomeOf(use, path) {
    if (use.outcome === "named") return "named";
    if (!this.isCompiled(path)) return "not-compiled";
    return !use.quote || this.isPutIn(use) ? use.outcome : "may-fail";
  }
  /** Whether a compiled module of the app takes in the `quote` block that holds the use. */
  isPutIn({ quote, module, call }) {
    return (quote?.by ?? []).some(
      (by) => this.index.usingsOf(by.module, (path) => this.isCompiled(path)).some(
        (using) => (by.option ?? using.option) === using.option && !(call && isExcused(using.excuses, module, call))
      )
    );
  }
};

// src/check/elixir/base-modules.ts
var BaseModules = class {
  constructor({ snapshot, name }, reader) {
    this.reader = reader;
    this.compilation = reader.compilation(snapshot.resolve("mix.exs")?.blob);
    const paths = snapshot.paths.filter((path) => isCompiledIn(this.compilation.ever, path));
    snapshot.preload(paths);
    const files = /* @__PURE__ */ new Map();
    for (const path of paths) {
      const entry = snapshot.resolve(path);
      if (entry) files.set(path, entry.blob);
    }
    this.index = new ModuleIndex(files, reader);
    const words = unique([...this.index.declarers.keys()].flatMap((declared) => declared.split(".")));
    this.renamedWords = words.filter((word) => word.includes(name.camel) || word.includes(name.underscore));
  }
  reader;
  compilation;
  index;
  /** The parts of module names that renaming changes. */
  renamedWords;
  /** Undoes an app's renaming: gives all that a module's name, or a word of it, may have been before. */
  originalNames(rename) {
    const originals = /* @__PURE__ */ new Map();
    for (const word of this.renamedWords) remember(originals, rename(word), () => []).push(word);
    const before = (name) => {
      const dot = name.indexOf(".");
      if (dot === -1) return [name, ...originals.get(name) ?? []];
      return before(name.slice(0, dot)).flatMap((head) => before(name.slice(dot + 1)).map((rest) => `${head}.${rest}`));
    };
    return before;
  }
};

// src/check/elixir/broken-syntax.ts
var MOST_EDITS_TRIED = 40;
function brokenSyntax(ejected, path, reader) {
  const { blob, steps = [] } = ejected.files.get(path);
  const file = ejected.choice.get(path);
  if (steps.every((step) => step === "renaming")) return void 0;
  const { fault } = reader.parse(blob);
  const original = ejected.project.snapshot.resolve(file.source);
  if (!fault || !original || !isTemplate(file) && reader.parse(original.blob).fault) return void 0;
  const message = `${file.source} is not valid Elixir once ejected: ${fault.cause}`;
  const { location } = new SourceMap(ejected, path).trace(fault.line);
  const breaker = ejected.draftOf(path)?.history.findLast(({ previous }) => previous && reader.parses(previous.text));
  if (!breaker || breaker.editor?.isAuthor)
    return { message, location, hint: "mend the template, so that it gives whole expressions." };
  const hint = `look at what changed the file: ${steps.join(", ")}.`;
  return { message, location, hint, ...blame(breaker, reader) };
}
function blame(draft, reader) {
  const before = draft.previous?.text ?? "";
  const rule = draft.editor?.writer;
  const suspects = [...new Set(draft.edits.flatMap((edit) => edit.writer ?? (edit.fence ? edit : [])))];
  const isWithout = (suspect) => reader.parses(
    applyEdits(
      before,
      draft.edits.filter((edit) => edit !== suspect && edit.writer !== suspect)
    )
  );
  const culprit = suspects.slice(0, MOST_EDITS_TRIED).find(isWithout) ?? rule;
  if (!culprit) return {};
  if ("kind" in culprit) {
    const hint = `${WRITERS[culprit.kind]} breaks it. Mind its commas, brackets and \`end\`s.`;
    return { location: culprit.location, hint };
  }
  return {
    location: { ...placeOfEdit(draft, culprit), column: void 0 },
    hint: `cutting the block of ${culprit.fence} breaks it. Put whole expressions inside the fence, each with its comma or its \`end\`.`
  };
}

// src/check/elixir/lost-aliases.ts
function lostAliases(ejected, modules, path, reader) {
  const file = ejected.files.get(path);
  const source = ejected.project.snapshot.resolve(ejected.choice.get(path).source);
  if (!source || !file?.steps?.some((step) => step !== "renaming")) return [];
  const meanings = /* @__PURE__ */ new Map();
  const spelledOut = /* @__PURE__ */ new Set();
  for (const { written, module } of reader.parse(source.blob).outline?.uses ?? []) {
    if (written === module) spelledOut.add(modules.rename(written));
    else meanings.set(modules.rename(written), module);
  }
  return (reader.parse(file.blob).outline?.uses ?? []).flatMap((use) => {
    const meant = use.written === use.module && !spelledOut.has(use.written) ? meanings.get(use.written) : void 0;
    if (meant === void 0 || mayComeFromOutside(use.module, ejected.app.mixDeps)) return [];
    return modules.index.definitionsOf(use.module).length > 0 || modules.isSettledElsewhere(use) ? [] : [{ use, meant }];
  });
}

// src/check/elixir/remedy.ts
function remedyFor(ejected, modules, user, missing) {
  const chosen = [...ejected.choice];
  const [path, file] = chosen.find(([, { source }]) => source === missing.path) ?? [];
  if (path !== void 0 && file) {
    if (!isCompiledIn(modules.compilation.ever, path))
      return `${missing.path} is ejected to ${path}, which Mix does not compile. Change its \`to\` or \`target_path\`.`;
    const copy = [user, file].find(isVerbatim);
    if (copy?.origin.rule && modules.rename(missing.module) !== missing.module)
      return `${copy.source} is copied without renaming (${at(copy.origin.rule.location)}). Eject it with \`file\` instead.`;
    return whyCut(ejected, path, missing);
  }
  const hides = ({ replaces }) => !!replaces && (replaces.source === missing.path || hides(replaces));
  const replacement = chosen.find(([, candidate]) => hides(candidate))?.[1];
  if (replacement) return `${replacement.source} takes the place of ${missing.path}. Define the module there too.`;
  return whyNotChosen(ejected, user, missing.path);
}
function whyCut(ejected, pathInApp, { path, line }) {
  const draft = ejected.files.has(pathInApp) ? ejected.draftOf(pathInApp) : void 0;
  const removal = draft && removalOf(draft, line);
  if (removal?.edit.fence === void 0) {
    const steps = removal?.draft.editor?.name ?? ejected.files.get(pathInApp)?.steps?.join(", ");
    return `it is defined at ${path}:${line}, and lost through one of: ${steps ?? ""}.`;
  }
  return `the fence ${removal.edit.fence} at ${at(placeOfEdit(removal.draft, removal.edit))} cuts its definition. Move that fence, or put this code in the same one.`;
}
function whyNotChosen(ejected, user, path) {
  const { project, app } = ejected;
  const lib = path.split("/")[1] ?? "";
  if (!project.libNames.has(lib) || !folderFiles(project.snapshot, lib).includes(path))
    return `no rule ejects ${path}. Add \`file: ${path}\` to base_files, or to the files of a lib.`;
  if (lib !== app.name.underscore && !app.deps.lib.has(lib)) return howToDepend(ejected, user, lib);
  const { key, filters: [filter] = [] } = folderFilter(project, app, lib)(path) ?? {};
  const location = filter?.location ?? project.graph.rulesOf(lib)[0]?.lib.location;
  if (!key || !location)
    return `a rule with \`to\` takes ${path} from its place. \`uniform-eject explain\` tells which.`;
  if (key === "only") return `add ${path} to \`only\` of the lib "${lib}" at ${at(location)}.`;
  return `${path} is left out by \`${key}\` at ${at(location)}. Narrow that rule, or put this code in a uniform:remove fence.`;
}
function howToDepend({ project, app }, { origin }, lib) {
  const fence = `put this code in a uniform:${project.manifests.has(lib) ? "app" : "lib"}:${lib} fence`;
  if (project.manifests.has(lib)) return `it belongs to the app "${lib}". Move it to a lib, or ${fence}.`;
  if (origin.lib !== void 0) {
    const location = project.graph.rulesOf(origin.lib)[0]?.lib.location;
    const where = location ? `at ${at(location)}` : "in the Blueprint";
    return `add ${lib} to lib_deps of the lib "${origin.lib}" ${where}, or ${fence}.`;
  }
  const manifest = origin.by === "app" ? app.layers.at(-1)?.path : void 0;
  return manifest ? `add ${lib} to lib_deps in ${manifest}.` : `add ${lib} to lib_deps in the app's manifest, or ${fence}.`;
}
function at({ path, line }) {
  return formatLocation({ path, line });
}

// src/check/elixir/check-elixir.ts
var CONSEQUENCES = {
  fails: "",
  "may-fail": ": it may not compile",
  named: ": it compiles, but may fail when it runs",
  "not-compiled": ": it fails when this file is loaded or run"
};
var bases = /* @__PURE__ */ new WeakMap();
async function checkElixir(ejected, report) {
  const parser = await loadElixirParser();
  const base = remember(bases, ejected.project, () => new BaseModules(ejected.project, new ElixirReader(parser)));
  const modules = new AppModules(ejected, base);
  for (const path of modules.index.files.keys()) {
    const entry = ejected.files.get(path);
    if (!entry || !isRegularFile(entry) || isGeneratorTemplate(path)) continue;
    const broken = brokenSyntax(ejected, path, base.reader);
    if (broken) report.add("error", broken);
    else reportLacks(ejected, path, lacksIn(ejected, modules, path, base.reader), report);
  }
  reportTwinModules(ejected, modules, report);
}
function isGeneratorTemplate(path) {
  return path.startsWith("priv/templates/");
}
function lacksIn(ejected, modules, path, reader) {
  const file = ejected.choice.get(path);
  const remedies = /* @__PURE__ */ new Map();
  return [
    ...modules.missingIn(path).map(({ use, definition, outcome }) => ({
      use,
      outcome,
      what: `${definition.module}, which the app does not get`,
      hint: remember(remedies, use.module, () => remedyFor(ejected, modules, file, definition))
    })),
    ...lostAliases(ejected, modules, path, reader).map(({ use, meant }) => ({
      use,
      outcome: modules.outcomeOf(use, path),
      what: `${meant} by a short name whose alias or definition is cut`,
      hint: "move that out of its fence, or put this code in the same one."
    }))
  ];
}
function reportLacks(ejected, path, lacks, report) {
  if (lacks.length === 0) return;
  const map = new SourceMap(ejected, path);
  const failing = new Set(lacks.filter(({ outcome }) => outcome === "fails").map(({ use }) => use.module));
  const seen = /* @__PURE__ */ new Set();
  for (const { use, outcome, what, hint } of lacks) {
    const key = `${use.line} ${use.module}`;
    if (seen.has(key) || outcome !== "fails" && failing.has(use.module)) continue;
    seen.add(key);
    const { location, rule } = map.trace(use.line, use.written);
    const subject = rule ? `${rule}, in ${map.file.source},` : "this code";
    const message = `${subject} uses ${what}${CONSEQUENCES[outcome]}`;
    report.add(outcome === "fails" ? "error" : "warning", { message, location, hint });
  }
}
function reportTwinModules(ejected, modules, report) {
  for (const [name, paths] of modules.index.declarers) {
    if (paths.length < 2 || !name.includes(ejected.app.name.camel)) continue;
    const [first, ...others] = modules.index.definitionsOf(name).filter(({ path, isConditional }) => !isConditional && modules.isCompiled(path) && ejected.files.has(path));
    const twin = others.find(({ path }) => path !== first?.path);
    if (!first || !twin) continue;
    const { source } = ejected.choice.get(first.path);
    report.add("error", {
      message: `once ejected, both this file and ${source} define ${name}`,
      location: new SourceMap(ejected, twin.path).trace(twin.line, name).location,
      hint: "give one of the modules another name, or leave one of the files out."
    });
  }
}
export {
  checkElixir
};
