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
  claimMatches,
  holdsName,
  maskOf,
  spansOf
} from "./shared-project-claims.js";
import {
  remember,
  unique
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

// src/eject/renaming/addresses.ts
var pattern = (...parts) => new RegExp(parts.join(""), "dg");
var { raw } = String;
var HOLE = raw`[#$]\{[^{}\n]{0,200}\}|\{\{[^{}\n]{0,200}\}\}|<%(?:(?!%>).){0,200}%>|\$\w+\b`;
var HOLES = pattern(HOLE);
var REST = raw`(?:${HOLE}|[^\s"'\x60<>(){}[\]|\\,;]){0,2000}`;
var LABEL = raw`[A-Za-z\d][\w-]{0,62}`;
var WORD_START = raw`(?<![\w.-])`;
var HOST_ENDINGS = "com|net|io|edu|gov|biz|xyz";
var WORDY_ENDINGS = "org|dev|co|ai|me|us|tv|fm|gg|info|cloud|tech|site|social|online|example|internal|eu|uk|de|fr|nl|ch|se|dk|fi|cz|ru|jp|cn|kr|br|au|nz|ca";
var NAME = raw`[a-z\d][\w.-]{0,100}`;
var TAG = raw`[:@](?:${HOLE}|\w)`;
var IMAGE = raw`(?![\w./-]+\.(?:png|jpe?g|gif|svg|webp|avif|ico)\b)${NAME}(?:(?:/${NAME}){1,4}|(?=${TAG}))${REST}`;
var QUOTE = raw`\\?["']?`;
var IS = raw`${QUOTE} {0,8}(?::|=>?) {0,8}${QUOTE}`;
var URL = pattern(
  raw`(?<=[a-z\d]://)(?:[^\s/@"']{1,200}@)?(?!127\.|0\.0\.0\.0)(?:(?:${HOLE}|[\w*-]){1,63}\.){1,8}\w${REST}`
);
var GIT_ADDRESS = pattern(raw`\bgit@[\w.-]{1,100}:${REST}`);
var EMAIL = pattern(raw`(?<![\w.+-])[\w.+-]{1,64}@(?!\dx\.)(?:${LABEL}\.){1,8}[a-z]{2,24}\b`);
var HOST = pattern(raw`${WORD_START}\.?(?:${LABEL}\.){1,8}(?:${HOST_ENDINGS})(?![\w(-])(?:(?::\d+)?/${REST})?`);
var WORDY_HOST = pattern(
  raw`${WORD_START}\.?(?:${LABEL}\.){1,8}(?:${WORDY_ENDINGS}|(?<=\.[\w-]{1,63}\.)app)(?![\w(-]|\.\w)(?:(?::\d+)?/${REST})?`
);
var NAMED_HOST = pattern(
  raw`(?:(?:host|hostname|domain)${IS}(?<=["'])|(?:HOST|DOMAIN)${IS})(?<claimed>(?:${LABEL}\.){1,8}[a-z]{2,24})\b`
);
var REPOSITORY = pattern(
  raw`(?:(?:github|gitlab|bitbucket|uses|[rR]epo|[rR]epository|REPO|REPOSITORY)${IS}|@\w{0,40}repo\w{0,10} "|\bgh repo \w+ |--repo[ =])`,
  raw`(?<claimed>[A-Za-z\d][\w-]{0,38}/(?:${HOLE}|[\w.])${REST})`
);
var NAMED_IMAGE = pattern(
  raw`(?:\bFROM (?:--\S{1,80} )?|--from=|(?:[iI]mage|IMAGE|container)(?:_name|_NAME)?${IS})(?<claimed>${IMAGE})`
);
var DOCKER_COMMAND = pattern(
  raw`\b(?:docker|podman) (?:image |buildx )?(?:pull|push|run|tag|build|create)\b(?:\\\r?\n|[^\n&|;]){1,2000}`
);
var DOCKER_OPERAND = pattern(
  raw`(?<=[\s"'=])(?<!(?:-[fvweu]|--(?:file|volume|workdir|env|user|link|entrypoint))[ =]["']?)`,
  raw`(?!(?:bin|lib|rel|priv|config|scripts)/)${IMAGE}`
);
var NPM_SCOPE = pattern(raw`(?<![\w@])@${NAME}(?:/(?=[a-z*])${REST}|:registry\b)`);
var LONG_RUN = /[A-Za-z\d+/]{60,}/g;
var SLUG = pattern(raw`(?<=["'])[A-Za-z\d][\w-]{0,38}/[\w-]{1,100}(?::[\w.-]{1,40})?(?=\\?["'])`);
var PROGRAM = /\.(?:exs?|[cm]?[jt]sx?|vue|svelte|py|rb|rs|go|erl)$/;
var TEMPLATE = /\.[hl]?eex$/;
function careful(what, find) {
  return { what, strength: "careful", key: what, find };
}
function matching(...patterns) {
  return (text) => patterns.flatMap((one) => spansOf(one, text)).flatMap((span) => withoutHoles(text, span));
}
var findUrls = matching(URL, GIT_ADDRESS);
var ADDRESSES = [
  careful("URL", findUrls),
  careful("e-mail address", matching(EMAIL)),
  careful("image", (text, path) => [...matching(NAMED_IMAGE)(text, path), ...dockerOperands(text)]),
  careful("host", (text, path) => [...matching(HOST, NAMED_HOST)(text, path), ...wordyHosts(text, path)]),
  careful("repository", matching(REPOSITORY)),
  careful("npm package", matching(NPM_SCOPE)),
  careful(
    "encoded data",
    (text) => spansOf(LONG_RUN, text).filter(({ start, end }) => isEncoded(text.slice(start, end)))
  )
];
function doubtfulSlugs(snapshot, base) {
  const isDoubtful = (slug) => holdsName(slug.split("/", 1)[0] ?? "", base) && !snapshot.paths.some((path) => path.includes(slug));
  return {
    what: "repository or image",
    strength: "doubtful",
    key: "",
    find: (text) => spansOf(SLUG, text).filter(({ start, end }) => isDoubtful(text.slice(start, end)))
  };
}
function withoutHoles(text, { start, end }) {
  const holes = spansOf(HOLES, text.slice(start, end));
  return [{ start: 0, end: 0 }, ...holes].map((hole, index) => ({
    start: start + hole.end,
    end: start + (holes[index]?.start ?? end - start)
  }));
}
function dockerOperands(text) {
  return spansOf(DOCKER_COMMAND, text).flatMap(
    (command) => spansOf(DOCKER_OPERAND, text.slice(command.start, command.end)).flatMap(
      ({ start, end }) => withoutHoles(text, { start: command.start + start, end: command.start + end })
    )
  );
}
function wordyHosts(text, path) {
  const hosts = matching(WORDY_HOST)(text, path);
  const isTemplate2 = TEMPLATE.test(path);
  if (hosts.length === 0 || !isTemplate2 && !PROGRAM.test(path)) return hosts;
  const inHeredoc = maskOf(text, spansOf(/""".*?"""/gs, text));
  return hosts.filter(
    ({ start, end }) => /\/[a-z]/.test(text.slice(start, end)) || isInText(text, start, isTemplate2 || !!inHeredoc[start])
  );
}
function isInText(text, offset, isMarkup) {
  const line = text.slice(Math.max(0, offset - 400), offset).replace(/^.*\n/s, "");
  const endsInText = (code) => /["'`]|(?:^|\s)(?:#|\/\/) /.test(code.replace(/"[^"]*"|'[^']*'|`[^`]*`/g, ""));
  const hole = (isMarkup ? /(?:\{|<%)(?!.*(?:\}|%>)).*/ : /[#$]\{[^}]*$/).exec(line)?.[0];
  return hole === void 0 ? isMarkup || endsInText(line) : endsInText(hole);
}
function isEncoded(run) {
  const count = (characters) => run.match(characters)?.length ?? 0;
  return count(/\d/g) >= 3 && count(/[A-Z]/g) >= run.length / 5;
}

// src/eject/renaming/copied-names.ts
import { posix } from "node:path";
function copiedNames({ blueprint, snapshot, name: base }, app) {
  const rules = [
    ...blueprint.baseFiles(app),
    ...[...app.libRules, ...app.layers].flatMap(({ files }) => files?.(app) ?? [])
  ];
  const texts = /* @__PURE__ */ new Set();
  for (const { source, to } of rules.filter(({ kind }) => kind === "cp_r")) {
    for (const path of snapshot.under(source)) {
      const inside = path.slice(source.length).replace(/^\//, "");
      if (!holdsName(inside, base)) continue;
      const names = [posix.basename(to ?? source), ...inside.split("/")];
      for (const [index, name] of names.entries()) {
        if (index > 0 && holdsName(name, base)) for (const text of mentionsOf(names, index)) texts.add(text);
      }
    }
  }
  if (texts.size === 0) return [];
  const longestFirst = [...texts].sort((a, b) => b.length - a.length).map(escapeRegExp);
  const pattern2 = new RegExp(String.raw`(?<![\w-])(?:${longestFirst.join("|")})(?![\w-])`, "g");
  return [claimMatches(pattern2, { what: "name of a copied file", strength: "careful" })];
}
function mentionsOf(names, index) {
  const [above = "", name = "", below] = names.slice(index - 1);
  if (below !== void 0) return [`${above}/${name}`, `${name}/${below}`];
  return [`${above}/${name}`, `${above}/${posix.parse(name).name}`, ...posix.extname(name) ? [name] : []];
}

// src/eject/renaming/dependency-files.ts
var LOCK = /(?:\.lock(?:file|\.json|\.hcl)?|(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|go\.(?:work\.)?sum|Package\.resolved))$/;
var PACKAGE_JSON = /(?:^|\/)package\.json$/;
var OTHER_PACKAGE_FILE = /(?:^|\/)(?:Cargo\.toml|Gemfile|rebar\.config|pyproject\.toml|requirements[\w-]*\.txt)$/;
var DEPS_SECTION = /"(?:dependencies|(?:dev|peer|optional)Dependencies|overrides|resolutions)"\s*:\s*\{[^}]*/g;
var DEP_ENTRY = /"([^"]+)"\s*:\s*"([^"]*)"/g;
var LOCAL_VERSION = /^(?:file:|link:|portal:|workspace:|\.{1,2}\/)/;
var GIT_SOURCE = /\bgit\b.*/g;
var GO_REQUIREMENT = /^(?:require)?[ \t]+\S+ v\d/gm;
var LOCKED_CRATE = /(?<=^name = ")[\w-]+(?="\s+version = .*\s+source = )/gm;
var BEFORE_IMPORT = String.raw`(?<=\b(?:from|import|require)[ (]{0,2}["'])`;
function isLock(path) {
  return LOCK.test(path);
}
function dependencyClaims(snapshot, base) {
  const { own, outside } = npmPackages(snapshot, base);
  const what = "dep";
  const claims = [
    {
      ...{ what, strength: "firm", files: PACKAGE_JSON, key: own.join() },
      find: (text) => outsideDeps(text).filter(({ name }) => !own.includes(name))
    },
    {
      ...{ what, strength: "firm", files: OTHER_PACKAGE_FILE, key: "" },
      find: gitUrls
    },
    claimMatches(GO_REQUIREMENT, { what, strength: "firm", files: /(?:^|\/)go\.mod$/ })
  ];
  const names = outside.map((name) => (Object.values(base).includes(name) ? BEFORE_IMPORT : "") + escapeRegExp(name));
  names.push(...outsideCrates(snapshot, base).map((name) => name.replace(/[-_]/g, "[-_]")));
  if (names.length === 0) return claims;
  const anywhere = new RegExp(String.raw`(?<![\w@-])(?:${names.join("|")})(?![\w-])(?:/[\w.-]+)*`, "g");
  return [...claims, claimMatches(anywhere, { what: "package", strength: "firm" })];
}
function gitUrls(text, path) {
  const followsGit = maskOf(text, spansOf(GIT_SOURCE, text));
  return findUrls(text, path).filter(({ start }) => followsGit[start]);
}
function textsNamed(snapshot, name) {
  const ending = `/${name}`;
  const paths = snapshot.paths.filter((path) => path === name || path.endsWith(ending));
  snapshot.preload(paths);
  return paths.flatMap((path) => new ErrorCollector().attempt(() => snapshot.readText(path)) ?? []);
}
function outsideCrates(snapshot, base) {
  const names = textsNamed(snapshot, "Cargo.lock").flatMap((text) => text.match(LOCKED_CRATE) ?? []);
  return unique(names.filter((name) => holdsName(name, base) && !Object.values(base).includes(name)));
}
function npmPackages(snapshot, base) {
  const relevant = (names) => unique(names.filter((name) => holdsName(name, base))).sort();
  const declared = [];
  const needed = [];
  for (const text of textsNamed(snapshot, "package.json")) {
    const [name = "", deps] = [/"name"\s*:\s*"([^"]+)"/.exec(text)?.[1], outsideDeps(text).map((dep) => dep.name)];
    if (!deps.includes(name)) declared.push(name);
    needed.push(...deps);
  }
  const own = relevant(declared);
  return { own, outside: relevant(needed).filter((name) => !own.includes(name)) };
}
function outsideDeps(packageJson) {
  return [...packageJson.matchAll(DEPS_SECTION)].flatMap(
    (section) => [...section[0].matchAll(DEP_ENTRY)].flatMap(({ 0: entry, 1: name = "", 2: version = "", index }) => {
      const start = section.index + index;
      return LOCAL_VERSION.test(version) ? [] : [{ name, start, end: start + entry.length }];
    })
  );
}

// src/eject/renaming/words.ts
function spellingPairs(base, app) {
  return ["underscore", "hyphen", "camel"].map((spelling) => [base[spelling], app[spelling]]);
}
function nameFinder(pairs, app) {
  const replacements = new Map(pairs.toReversed());
  const bases = [...replacements.keys()];
  const spelt = Object.values(app).filter((name) => bases.some((base) => name.includes(base)));
  const pattern2 = new RegExp([...spelt, ...bases].map(escapeRegExp).join("|"), "g");
  return (text) => {
    const edits = [];
    for (let match = pattern2.exec(text); match; match = pattern2.exec(text)) {
      const replacement = replacements.get(match[0]);
      if (replacement !== void 0) edits.push({ start: match.index, end: pattern2.lastIndex, text: replacement });
    }
    return edits;
  };
}
var ENDS_IN_WORD = /[\p{L}\d](?<!\\[nrt]|%[\dA-F]{2})$/u;
var CONTINUES_WORD = /^[\p{Ll}\d]/u;
function isWholeWord(text, { start, end }) {
  if (CONTINUES_WORD.test(text.charAt(end))) return false;
  return /[A-Z]/.test(text.charAt(start)) || !ENDS_IN_WORD.test(text.slice(Math.max(0, start - 3), start));
}

// src/eject/rename.ts
var renamers = /* @__PURE__ */ new WeakMap();
var projectClaims = /* @__PURE__ */ new WeakMap();
function renamerOf(project, app) {
  return remember(renamers, app, () => new Renamer(project, app));
}
function renamedSpellings({ blueprint, name, packages }) {
  const { mode } = blueprint.renaming;
  const own = mode === "careful" ? packages.ownSpellings?.(name) ?? [] : [];
  return mode === "off" ? [] : unique([...Object.values(name), ...own]);
}
var Renamer = class {
  /** All that the edits depend on besides a file's text and path. */
  inputs;
  /** The claims that hold in the project's mode. */
  claims;
  /** The claims that it passes over. */
  ignoredClaims;
  findInText;
  findInPath;
  constructor(project, app) {
    const { mode } = project.blueprint.renaming;
    const isCareful = mode === "careful";
    const usual = spellingPairs(project.name, app.name);
    const pairs = renamedSpellings(project).map(
      (spelling) => usual.find(([from]) => from === spelling) ?? [spelling, app.name.camel]
    );
    const find = mode === "off" ? () => [] : nameFinder(pairs, app.name);
    this.findInText = isCareful ? (text) => find(text).filter((edit) => isWholeWord(text, edit)) : find;
    this.findInPath = mode === "plain" ? nameFinder(pairs.slice(0, 1), app.name) : this.findInText;
    const all = mode === "off" ? [] : remember(projectClaims, project, () => claimsOf(project));
    this.claims = isCareful ? [...all, ...copiedNames(project, app)] : all.filter(({ strength }) => strength === "firm");
    this.ignoredClaims = all.filter((claim) => !this.claims.includes(claim));
    this.inputs = [mode, pairs, this.claims.map(({ key }) => key)];
  }
  /** For the text of the file at `path` in the Base Project. */
  edits(text, path) {
    return isLock(path) ? [] : this.unclaimed(this.findInText(text), text, path);
  }
  /** For a name that stands alone, such as a module's. */
  name = (name) => applyEdits(name, this.edits(name, ""));
  path = (path) => {
    const edits = this.findInPath(path);
    return edits.length === 0 ? path : applyEdits(path, this.unclaimed(edits, path, ""));
  };
  unclaimed(edits, text, path) {
    if (edits.length === 0) return edits;
    const spans = this.claims.flatMap((claim) => claimedSpans(claim, text, path));
    if (spans.length === 0) return edits;
    const isClaimed = maskOf(text, spans);
    return edits.filter(({ start, end }) => !isClaimed[start] && !isClaimed[end - 1]);
  }
};
function claimedSpans(claim, text, path) {
  return claim.files?.test(path) ?? true ? claim.find(text, path) : [];
}
function claimsOf({ blueprint, snapshot, name, packages }) {
  const kept = blueprint.renaming.keep.map(
    (text) => claimMatches(new RegExp(escapeRegExp(text), "g"), { what: "kept text", strength: "firm" })
  );
  return [...kept, ...dependencyClaims(snapshot, name), ...ADDRESSES, ...packages.claims?.(name) ?? []];
}

// src/eject/choose-files.ts
import { posix as posix2 } from "node:path";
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
    const [targetPath, rename] = [project.blueprint.targetPath(app), renamerOf(project, app).path];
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
  return to === "" || to.endsWith("/") ? joinPaths(to, posix2.basename(path)) : to;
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
  doubtfulSlugs,
  isLock,
  renamerOf,
  renamedSpellings,
  claimedSpans,
  isVerbatim,
  isTemplate,
  matchedPaths,
  matchesFile,
  chooseFiles,
  folderFilter,
  folderFiles
};
