"use strict";
const __load = async (name) => module.require(name);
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
  BaseProject: () => BaseProject,
  chainOf: () => chainOf,
  loadProject: () => loadProject
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_project_references = require("./shared-project-references.js");
var import_shared_elixir_kind = require("./shared-elixir-kind.js");
var import_shared_project_extra = require("./shared-project-extra.js");
var import_shared_eject_renaming_addresses = require("./shared-eject-renaming-addresses.js");
var import_shared_project_layout = require("./shared-project-layout.js");
var import_shared_project_names = require("./shared-project-names.js");
var import_shared_project_claims = require("./shared-project-claims.js");
var import_shared_project_liquid_conditions = require("./shared-project-liquid-conditions.js");
var import_shared_support_suggest = require("./shared-support-suggest.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
function withoutAliases({ blueprint, manifests }, aliases) {
  if (aliases.size === 0) return { blueprint, manifests };
  const named = (lib) => ({ ...lib, name: aliases.get(lib.name) ?? lib.name });
  const withDeps = (needs) => ({
    ...needs,
    libDeps: needs.libDeps.map(named)
  });
  return {
    blueprint: {
      ...blueprint,
      always: withDeps(blueprint.always),
      libs: blueprint.libs.map((rules) => withDeps({ ...rules, lib: named(rules.lib) })),
      profiles: new Map([...blueprint.profiles].map(([name, profile]) => [name, withDeps(profile)]))
    },
    manifests: new Map([...manifests].map(([app, layers]) => [app, layers.map(withDeps)]))
  };
}
function dependencyOrder(libs, needsOf) {
  const groupOf = groupsOf(libs, needsOf);
  for (const lib of new Set(libs)) {
    const group = groupOf.get(lib);
    group.libsLeft = group.libs.push(lib);
  }
  const ordered = [];
  const ready = [];
  const freed = [...new Set(groupOf.values())].filter(({ needsLeft }) => needsLeft === 0);
  const finish = ({ users }) => {
    for (const user of users) if (--user.needsLeft === 0) freed.push(user);
  };
  for (; ; ) {
    for (let group2 = freed.pop(); group2; group2 = freed.pop()) {
      if (group2.libsLeft === 0) finish(group2);
      for (const lib of group2.libs) {
        const place = (0, import_shared_support_problem.firstIndex)(ready, (other) => other < lib);
        ready.splice(place, 0, lib);
      }
    }
    const next = ready.pop();
    if (next === void 0) return ordered;
    ordered.push(next);
    const group = groupOf.get(next);
    if (--group.libsLeft === 0) finish(group);
  }
}
function groupsOf(libs, needsOf) {
  const finished = postOrder(libs, needsOf);
  const usersOf = /* @__PURE__ */ new Map();
  for (const lib of finished) for (const need of needsOf(lib)) (0, import_shared_support_collections.remember)(usersOf, need, () => []).push(lib);
  const groupOf = /* @__PURE__ */ new Map();
  for (const first of finished.reverse()) {
    if (groupOf.has(first)) continue;
    const group = { libs: [], users: [], needsLeft: 0, libsLeft: 0 };
    const members = /* @__PURE__ */ new Set([first]);
    for (const member of members) {
      groupOf.set(member, group);
      for (const user of usersOf.get(member) ?? []) {
        const other = groupOf.get(user);
        if (!other) members.add(user);
        else if (other !== group) {
          group.users.push(other);
          other.needsLeft++;
        }
      }
    }
  }
  return groupOf;
}
function postOrder(libs, needsOf) {
  const finished = [];
  const seen = /* @__PURE__ */ new Set();
  const stack = [{ needs: libs.values() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { done, value: need } = top.needs.next();
    if (done) {
      stack.pop();
      if (top.lib !== void 0) finished.push(top.lib);
    } else if (!seen.has(need)) {
      seen.add(need);
      stack.push({ lib: need, needs: needsOf(need).values() });
    }
  }
  return finished;
}
var DependencyGraph = class {
  libRules = /* @__PURE__ */ new Map();
  packageEdges = /* @__PURE__ */ new Map();
  libEdges = /* @__PURE__ */ new Map();
  constructor({ libs, packageRules }) {
    for (const rules of libs) (0, import_shared_support_collections.remember)(this.libRules, rules.lib.name, () => []).push(rules);
    for (const { mix, packageDeps } of packageRules)
      (0, import_shared_support_collections.remember)(this.packageEdges, mix.name, () => []).push(...packageDeps);
  }
  rulesOf(lib) {
    return this.libRules.get(lib) ?? [];
  }
  needsOf({ kind, name }) {
    return kind === "lib" ? this.rulesOf(name) : [{ libDeps: [], packageDeps: this.packageEdges.get(name) ?? [] }];
  }
  resolve(roots) {
    const found = { lib: /* @__PURE__ */ new Map(), mix: /* @__PURE__ */ new Map() };
    const queue = [];
    const add = (kind, reference, via) => {
      if (found[kind].has(reference.name)) return;
      const dep = { kind, name: reference.name, reference, via };
      found[kind].set(dep.name, dep);
      queue.push(dep);
    };
    const reach = (needs, via) => {
      for (const { libDeps, packageDeps } of needs) {
        for (const reference of libDeps) add("lib", reference, via);
        for (const reference of packageDeps) add("mix", reference, via);
      }
    };
    reach(roots);
    for (const dep of queue) reach(this.needsOf(dep), dep);
    return found;
  }
  /** Each lib after those that it depends on, and otherwise by name. A cycle starts at its first name. */
  inDependencyOrder(libs) {
    return dependencyOrder(
      libs,
      (lib) => (0, import_shared_support_collections.remember)(this.libEdges, lib, () => this.rulesOf(lib).flatMap(({ libDeps }) => libDeps.map(({ name }) => name)))
    );
  }
};
function chainOf(dep) {
  const names = [];
  for (let link = dep; link; link = link.via) names.push(link.name);
  return names;
}
var BaseProject = class {
  snapshot;
  name;
  blueprint;
  layout;
  packages;
  claims;
  manifests;
  graph;
  appNames;
  /** The apps are among them. */
  libNames;
  apps = /* @__PURE__ */ new Map();
  constructor(parts) {
    this.snapshot = parts.snapshot;
    this.name = parts.name;
    this.blueprint = parts.blueprint;
    this.layout = parts.layout;
    this.claims = parts.claims;
    this.packages = parts.packages;
    this.manifests = parts.manifests;
    this.graph = new DependencyGraph(parts.blueprint);
    this.appNames = [...parts.manifests.keys()];
    this.libNames = parts.layout.libNames;
  }
  app(name) {
    return (0, import_shared_support_collections.remember)(this.apps, name, () => this.resolve(name));
  }
  /** `repository` is a Liquid pattern that stands in for the Blueprint's. A manifest's own still wins. */
  target(app, repository) {
    const override = repository ? { repository: (0, import_shared_project_liquid_conditions.liquidText)(repository, { path: "the repository option" })(app) } : {};
    const given = Object.assign(
      {},
      this.blueprint.target(app),
      override,
      ...app.layers.map((layer) => layer.target?.(app))
    );
    return {
      repository: given.repository || void 0,
      base: given.base || void 0,
      branch: given.branch || import_shared_project_layout.DEFAULT_BRANCH_PREFIX + app.name.hyphen,
      labels: given.labels ?? [],
      reviewers: given.reviewers ?? [],
      draft: given.draft ?? false,
      autoMerge: given.autoMerge ?? false,
      changelog: given.changelog ?? true,
      path: given.path ?? "",
      title: given.title,
      commitMessage: given.commitMessage,
      signOff: given.signOff ?? false,
      verified: given.verified ?? false,
      commits: given.commits ?? "one"
    };
  }
  resolve(name) {
    const manifests = this.manifests.get(name);
    if (!manifests) {
      const hint = (0, import_shared_support_suggest.didYouMean)(name, this.appNames, this.layout.words.apps);
      throw (0, import_shared_support_problem.usageError)(`unknown app "${name}"`, { hint });
    }
    const { blueprint, graph } = this;
    const used = manifests.flatMap((manifest) => manifest.profiles ?? []);
    const layers = [...used.flatMap((profile) => blueprint.profiles.get(profile.name) ?? []), ...manifests];
    const deps = graph.resolve([...layers, blueprint.always]);
    const [libDeps, packageDeps] = [[...deps.lib.keys()].sort(), [...deps.mix.keys()].sort()];
    const libOrder = graph.inDependencyOrder(libDeps);
    const libRules = libOrder.flatMap((lib) => graph.rulesOf(lib));
    const settings = [...libRules.flatMap((rules) => rules.settings ?? []), ...blueprint.settings];
    const own = layers.map((layer) => layer.extra);
    const bare = { id: name, name: (0, import_shared_project_names.spell)(name), libDeps, packageDeps, extra: (0, import_shared_project_extra.mergeExtra)(own) };
    const extra = (0, import_shared_project_extra.mergeExtra)([(0, import_shared_project_references.defaultsOf)(settings), blueprint.extra(bare), ...own]);
    (0, import_shared_project_references.checkSettings)(settings, extra, { path: manifests.at(-1)?.path ?? name });
    return { ...bare, extra, deps, libOrder, libRules, layers };
  }
};
function mergeBlueprints(parts) {
  const given = (key) => parts.map((part) => part[key]).filter((value) => value !== void 0);
  const joined = (rules) => (app) => rules.flatMap((rule) => rule(app));
  return {
    sources: () => given("sources").flatMap((sources) => sources()),
    kind: given("kind").at(-1),
    passages: () => new Map(given("passages").flatMap((passages) => [...passages()])),
    name: given("name").at(-1),
    destination: (app) => given("destination").at(-1)?.(app),
    templates: given("templates").at(-1),
    templateEngines: Object.assign({}, ...given("templateEngines")),
    preserve: joined(given("preserve")),
    extra: (app) => (0, import_shared_project_extra.mergeExtra)(given("extra").map((extra) => extra(app))),
    settings: given("settings").flat(),
    profiles: new Map(given("profiles").flatMap((profiles) => [...profiles])),
    baseFiles: joined(given("baseFiles")),
    always: {
      libDeps: given("always").flatMap(({ libDeps }) => libDeps),
      packageDeps: given("always").flatMap(({ packageDeps }) => packageDeps)
    },
    libs: given("libs").flat(),
    packageRules: given("packageRules").flat(),
    appLibExcept: joined(given("appLibExcept")),
    targetPath: (app) => {
      const moves = given("targetPath").map((targetPath) => targetPath(app));
      return moves.length === 0 ? (path) => path : moves.reduce((first, next) => (path) => next(first(path)));
    },
    movedPaths: joined(given("movedPaths")),
    fences: joined(given("fences")),
    fenceGuardExcept: joined(given("fenceGuardExcept")),
    strict: given("strict").at(-1) ?? false,
    renaming: given("renaming").at(-1) ?? { mode: "plain", keep: [] },
    modifiers: joined(given("modifiers")),
    afterEject: given("afterEject").flat(),
    ejectWith: given("ejectWith").at(-1),
    target: (app) => Object.assign({}, ...given("target").map((target) => target(app)))
  };
}
var PACKAGE_JSON = /(?:^|\/)package\.json$/;
var OTHER_PACKAGE_FILE = /(?:^|\/)(?:Cargo\.toml|Gemfile|rebar\.config|pyproject\.toml|requirements[\w-]*\.txt)$/;
var DEPS_SECTION = /"(?:dependencies|(?:dev|peer|optional)Dependencies|overrides|resolutions)"\s*:\s*\{[^}]*/g;
var DEP_ENTRY = /"([^"]+)"\s*:\s*"([^"]*)"/g;
var LOCAL_VERSION = /^(?:file:|link:|portal:|workspace:|\.{1,2}\/)/;
var GIT_SOURCE = /\bgit\b.*/g;
var GO_REQUIREMENT = /^(?:require)?[ \t]+\S+ v\d/gm;
var LOCKED_CRATE = /(?<=^name = ")[\w-]+(?="\s+version = .*\s+source = )/gm;
var BEFORE_IMPORT = String.raw`(?<=\b(?:from|import|require)[ (]{0,2}["'])`;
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
    (0, import_shared_project_claims.claimMatches)(GO_REQUIREMENT, { what, strength: "firm", files: /(?:^|\/)go\.mod$/ })
  ];
  const names = outside.map((name) => (Object.values(base).includes(name) ? BEFORE_IMPORT : "") + (0, import_shared_support_text.escapeRegExp)(name));
  names.push(...outsideCrates(snapshot, base).map((name) => name.replace(/[-_]/g, "[-_]")));
  if (names.length === 0) return claims;
  const anywhere = new RegExp(String.raw`(?<![\w@-])(?:${names.join("|")})(?![\w-])(?:/[\w.-]+)*`, "g");
  return [...claims, (0, import_shared_project_claims.claimMatches)(anywhere, { what: "package", strength: "firm" })];
}
function gitUrls(text, path) {
  const followsGit = (0, import_shared_project_claims.maskOf)(text, (0, import_shared_project_claims.spansOf)(GIT_SOURCE, text));
  return (0, import_shared_eject_renaming_addresses.findUrls)(text, path).filter(({ start }) => followsGit[start]);
}
function textsNamed(snapshot, name) {
  const ending = `/${name}`;
  const paths = snapshot.paths.filter((path) => path === name || path.endsWith(ending));
  snapshot.preload(paths);
  return paths.flatMap((path) => new import_shared_support_problem.ErrorCollector().attempt(() => snapshot.readText(path)) ?? []);
}
function outsideCrates(snapshot, base) {
  const names = textsNamed(snapshot, "Cargo.lock").flatMap((text) => text.match(LOCKED_CRATE) ?? []);
  return (0, import_shared_support_collections.unique)(names.filter((name) => (0, import_shared_project_claims.holdsName)(name, base) && !Object.values(base).includes(name)));
}
function npmPackages(snapshot, base) {
  const relevant = (names) => (0, import_shared_support_collections.unique)(names.filter((name) => (0, import_shared_project_claims.holdsName)(name, base))).sort();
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
async function loadProject(snapshot) {
  snapshot.preload([...import_shared_project_layout.YAML_NAMES, ...[...import_shared_elixir_kind.KINDS.values()].flatMap((kind) => kind.likelyFiles?.(snapshot) ?? [])]);
  const errors = new import_shared_support_problem.ErrorCollector();
  const yaml = await readYaml(snapshot, errors);
  const parts = await (0, import_shared_elixir_kind.kindOf)(yaml.blueprint).read(snapshot, yaml);
  const blueprint = mergeBlueprints([
    { templateEngines: { ".liquid": import_shared_project_liquid_conditions.LIQUID_TEMPLATES } },
    parts.blueprint,
    yaml.blueprint,
    { preserve: () => parts.layout.buildOutput }
  ]);
  const name = (0, import_shared_project_names.spell)(parts.name);
  const project = new BaseProject({
    ...parts,
    ...withoutAliases({ blueprint, manifests: parts.manifests }, parts.layout.aliases),
    snapshot,
    name,
    claims: () => [...dependencyClaims(snapshot, name), ...parts.packages.claims?.(name) ?? []]
  });
  errors.attempt(() => (0, import_shared_project_references.checkReferences)(project));
  errors.throwIfAny();
  return project;
}
async function readYaml(snapshot, errors) {
  const path = (0, import_shared_project_layout.findYaml)(snapshot, "");
  const readers = path === void 0 ? void 0 : await __load("./lazy-project-yaml-read.js");
  const blueprint = path === void 0 ? {} : errors.attempt(() => readers?.readYamlBlueprint(snapshot, path));
  const readManifests = async (paths) => {
    if (paths.length === 0) return /* @__PURE__ */ new Map();
    const { readYamlManifest } = await __load("./lazy-project-yaml-read.js");
    const manifests = paths.flatMap((manifest) => errors.attempt(() => readYamlManifest(snapshot, manifest)) ?? []);
    return new Map(manifests.map((manifest) => [manifest.path, manifest]));
  };
  if (blueprint) return { path, blueprint, readManifests };
  const likely = [...import_shared_elixir_kind.KINDS.values()].flatMap((kind) => kind.likelyFiles?.(snapshot) ?? []);
  await readManifests(
    likely.filter((other) => snapshot.has(other) && import_shared_project_layout.YAML_NAMES.some((name) => other.endsWith(`/${name}`)))
  );
  throw errors.joined();
}
module.exports = { ...module.exports };
