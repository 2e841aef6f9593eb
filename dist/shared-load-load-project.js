import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  NO_PACKAGES,
  findConfiguration
} from "./shared-load-find-configuration.js";
import {
  uniformConfigFiles
} from "./shared-elixir-blueprint-config-files.js";
import {
  LIQUID_TEMPLATES,
  liquidText
} from "./shared-project-liquid-conditions.js";
import {
  spell
} from "./shared-project-names.js";
import {
  checkReferences,
  checkSettings,
  defaultsOf
} from "./shared-project-references.js";
import {
  mergeExtra
} from "./shared-project-extra.js";
import {
  didYouMean
} from "./shared-support-suggest.js";
import {
  remember
} from "./shared-support-collections.js";
import {
  ErrorCollector,
  configError,
  usageError
} from "./shared-support-problem.js";

// src/project/graph.ts
var DependencyGraph = class {
  libRules = /* @__PURE__ */ new Map();
  mixEdges = /* @__PURE__ */ new Map();
  closures = /* @__PURE__ */ new Map();
  constructor({ libs, mixes }) {
    for (const rules of libs) remember(this.libRules, rules.lib.name, () => []).push(rules);
    for (const { mix, mixDeps } of mixes) remember(this.mixEdges, mix.name, () => []).push(...mixDeps);
  }
  rulesOf(lib) {
    return this.libRules.get(lib) ?? [];
  }
  needsOf({ kind, name }) {
    return kind === "lib" ? this.rulesOf(name) : [{ libDeps: [], mixDeps: this.mixEdges.get(name) ?? [] }];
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
      for (const { libDeps, mixDeps } of needs) {
        for (const reference of libDeps) add("lib", reference, via);
        for (const reference of mixDeps) add("mix", reference, via);
      }
    };
    reach(roots);
    for (const dep of queue) reach(this.needsOf(dep), dep);
    return found;
  }
  /** Each lib after those that it depends on, and otherwise by name. A cycle starts at its first name. */
  inDependencyOrder(libs) {
    const waiting = new Map(libs.toSorted().map((lib) => [lib, this.libsBehind(lib)]));
    const ordered = [];
    const isReady = (lib) => [...waiting.get(lib)?.keys() ?? []].every((need) => waiting.get(need)?.has(lib) ?? true);
    while (waiting.size > 0) {
      const next = [...waiting.keys()].find(isReady);
      ordered.push(next);
      waiting.delete(next);
    }
    return ordered;
  }
  libsBehind(lib) {
    return remember(this.closures, lib, () => this.resolve(this.rulesOf(lib)).lib);
  }
};
function chainOf(dep) {
  const names = [];
  for (let link = dep; link; link = link.via) names.push(link.name);
  return names;
}

// src/project/base-project.ts
var BaseProject = class {
  snapshot;
  name;
  blueprint;
  packages;
  manifests;
  graph;
  appNames;
  /** Every folder in `lib/`. */
  libNames;
  apps = /* @__PURE__ */ new Map();
  constructor(parts) {
    this.snapshot = parts.snapshot;
    this.name = parts.name;
    this.blueprint = parts.blueprint;
    this.packages = parts.packages;
    this.manifests = parts.manifests;
    this.graph = new DependencyGraph(parts.blueprint);
    this.appNames = [...parts.manifests.keys()];
    this.libNames = new Set(parts.snapshot.foldersIn("lib"));
  }
  app(name) {
    return remember(this.apps, name, () => this.resolve(name));
  }
  /** `repository` is a Liquid pattern that stands in for the Blueprint's. A manifest's own still wins. */
  target(app, repository) {
    const override = repository ? { repository: liquidText(repository, { path: "the repository option" })(app) } : {};
    const given = Object.assign(
      {},
      this.blueprint.target(app),
      override,
      ...app.layers.map((layer) => layer.target?.(app))
    );
    return {
      repository: given.repository || void 0,
      base: given.base || void 0,
      branch: given.branch || `uniform-eject-${app.name.hyphen}`,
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
      const hint = didYouMean(
        name,
        this.appNames,
        "An app is a folder in lib/ that holds uniform.yml or uniform.exs, and that git does not ignore."
      );
      throw usageError(`unknown app "${name}"`, { hint });
    }
    const { blueprint, graph } = this;
    const used = manifests.flatMap((manifest) => manifest.profiles ?? []);
    const layers = [...used.flatMap((profile) => blueprint.profiles.get(profile.name) ?? []), ...manifests];
    const deps = graph.resolve([...layers, blueprint.always]);
    const [libDeps, mixDeps] = [[...deps.lib.keys()].sort(), [...deps.mix.keys()].sort()];
    const libOrder = graph.inDependencyOrder(libDeps);
    const libRules = libOrder.flatMap((lib) => graph.rulesOf(lib));
    const settings = [...libRules.flatMap((rules) => rules.settings ?? []), ...blueprint.settings];
    const own = layers.map((layer) => layer.extra);
    const bare = { name: spell(name), libDeps, mixDeps, extra: mergeExtra(own) };
    const extra = mergeExtra([defaultsOf(settings), blueprint.extra(bare), ...own]);
    checkSettings(settings, extra, { path: manifests.at(-1)?.path ?? `lib/${name}` });
    return { ...bare, extra, deps, libOrder, libRules, layers };
  }
};

// src/project/merge-blueprints.ts
function mergeBlueprints(parts) {
  const given = (key) => parts.map((part) => part[key]).filter((value) => value !== void 0);
  const joined = (rules) => (app) => rules.flatMap((rule) => rule(app));
  return {
    sources: () => given("sources").flatMap((sources) => sources()),
    name: given("name").at(-1),
    destination: (app) => given("destination").at(-1)?.(app),
    templates: given("templates").at(-1),
    templateEngines: Object.assign({}, ...given("templateEngines")),
    preserve: joined(given("preserve")),
    extra: (app) => mergeExtra(given("extra").map((extra) => extra(app))),
    settings: given("settings").flat(),
    profiles: new Map(given("profiles").flatMap((profiles) => [...profiles])),
    baseFiles: joined(given("baseFiles")),
    always: {
      libDeps: given("always").flatMap(({ libDeps }) => libDeps),
      mixDeps: given("always").flatMap(({ mixDeps }) => mixDeps)
    },
    libs: given("libs").flat(),
    mixes: given("mixes").flat(),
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

// src/load/read-elixir.ts
async function readElixir(snapshot, manifestPaths, { templates, ejectWith, preserve }) {
  const hasTemplates = templates !== void 0 && snapshot.under(templates).some((path) => path.endsWith(".eex"));
  if (manifestPaths.length === 0 && !hasTemplates && uniformConfigFiles(snapshot).length === 0) return void 0;
  const [{ loadElixirParser }, { readElixirProject }] = await Promise.all([
    import("./lazy-elixir-parser.js"),
    import("./lazy-elixir-blueprint-read.js")
  ]);
  return readElixirProject(
    snapshot,
    await loadElixirParser(),
    manifestPaths,
    ejectWith && { statesPreserve: preserve !== void 0 }
  );
}

// src/load/load-project.ts
async function loadProject(snapshot) {
  const { blueprintPath, apps } = findConfiguration(snapshot);
  const errors = new ErrorCollector();
  const yamlPaths = apps.flatMap(({ yamlPath }) => yamlPath ?? []);
  const { blueprint: yaml, manifests: yamlManifests } = await readYaml(snapshot, blueprintPath, yamlPaths, errors);
  const elixir = await readElixir(
    snapshot,
    apps.flatMap(({ elixirPath }) => elixirPath ?? []),
    yaml
  );
  if (!blueprintPath && !elixir?.hasBlueprint) {
    throw configError("no Blueprint was found", {
      hint: "add uniform.yml to the Base Project's root folder, where git does not ignore it, or name an Elixir one in config/config.exs: `config :my_base, Uniform, blueprint: MyBase.Blueprint`."
    });
  }
  const byPath = new Map([...elixir?.manifests ?? [], ...yamlManifests].map((manifest) => [manifest.path, manifest]));
  const manifests = new Map(
    apps.map(({ name: name2, elixirPath, yamlPath }) => [
      name2,
      [elixirPath, yamlPath].flatMap((path) => path && byPath.get(path) || [])
    ])
  );
  const blueprint = mergeBlueprints([
    { templateEngines: { ".liquid": LIQUID_TEMPLATES } },
    elixir?.blueprint ?? {},
    yaml
  ]);
  const packages = await readPackages(snapshot);
  const name = blueprint.name ?? packages.projectName;
  if (name === void 0) {
    throw configError("the Base Project has no name", {
      location: { path: blueprintPath ?? "mix.exs" },
      hint: "set `name: my_base` in uniform.yml, or give :app in mix.exs as a plain atom. If this is an app's folder, name the Base Project's with -C."
    });
  }
  const project = new BaseProject({ snapshot, name: spell(name), blueprint, packages, manifests });
  errors.attempt(() => checkReferences(project));
  errors.throwIfAny();
  return project;
}
async function readYaml(snapshot, blueprintPath, manifestPaths, errors) {
  if (!blueprintPath && manifestPaths.length === 0) return { blueprint: {}, manifests: [] };
  const { readYamlBlueprint, readYamlManifest } = await import("./lazy-project-yaml-read.js");
  const blueprint = blueprintPath ? errors.attempt(() => readYamlBlueprint(snapshot, blueprintPath)) : {};
  const manifests = manifestPaths.flatMap((path) => errors.attempt(() => readYamlManifest(snapshot, path)) ?? []);
  if (!blueprint) errors.throwIfAny();
  return { blueprint: blueprint ?? {}, manifests };
}
async function readPackages(snapshot) {
  if (!snapshot.has("mix.exs")) return NO_PACKAGES;
  const [{ loadElixirParser }, { readMixPackages }] = await Promise.all([
    import("./lazy-elixir-parser.js"),
    import("./lazy-elixir-mix-packages.js")
  ]);
  return readMixPackages(snapshot, await loadElixirParser());
}

export {
  chainOf,
  loadProject
};
