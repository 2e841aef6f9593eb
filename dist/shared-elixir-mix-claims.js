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
  readMixPackages: () => readMixPackages
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_elixir_mix_cut = require("./shared-elixir-mix-cut.js");
var import_shared_project_names = require("./shared-project-names.js");
var import_shared_project_claims = require("./shared-project-claims.js");
var import_shared_elixir_mix_definitions = require("./shared-elixir-mix-definitions.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var words = (text) => text.trim().split(/\s+/);
var MIX_KEYS = words(`
  aliases app applications apps apps_path archives build_embedded build_path build_per_environment compile compilers
  config_path config_providers consolidate_protocols cookie default_release default_task deps deps_path depth
  description docs elixir elixirc_options elixirc_paths env erlc_include_path erlc_options erlc_paths escript
  extra_applications extras files git github hex homepage_url in_umbrella include_erts include_executables_for
  included_applications language licenses links listeners lockfile main main_module maintainers manager mod name only
  optional organization overlays override package path preferred_cli_env preferred_cli_target preferred_envs
  preferred_targets prune_code_paths registered rel_templates_path releases repo runtime runtime_config_path source_ref
  source_url sparse start_permanent start_phases steps strip_beams subdir submodules system_env targets test_coverage
  test_elixirc_options test_ignore_filters test_load_filters test_paths test_pattern version xref branch tag ref`);
var MIX_CALLBACKS = words("project application cli");
var OTP_APPS = words(`
  asn1 compiler crypto eex elixir ex_unit iex inets kernel logger mix mnesia observer os_mon parsetools public_key
  runtime_tools sasl ssh ssl stdlib syntax_tools tools wx xmerl`);
var LIBRARY_TERMS = [
  ...words(`otp_app app_dir live_dashboard live_session live_reload live_view live_component live_render live_title`),
  ...words(`secret_key_base ecto_repos pubsub_server web_console_logger`),
  ...words(String.raw`app\.(?:start|config|tree) compile\.app phx\.server phx\.digest Mix\.Project\.app_path`),
  ...words(
    String.raw`formatter\.exs gitignore test_helper import_deps import_config Mix\.(?:env|target|shell|compilers)`
  ),
  String.raw`(?<=config\(\)\[:)app(?=\])`,
  "server(?=: (?:true|false))",
  String.raw`backend(?=: [\w.]*Gettext)`,
  "store(?=: :(?:cookie|ets))"
];
var MIX_FILE = /(?:^|\/)mix\.exs$/;
var { raw } = String;
var addresses = /* @__PURE__ */ new Map();
function mixClaims(snapshot, base, deps, parse) {
  const holding = (words2) => (0, import_shared_support_collections.unique)(words2).filter((word) => (0, import_shared_project_claims.holdsName)(word, base));
  const isOwn = (stem) => snapshot.has(`lib/${stem}.ex`) || snapshot.under(`lib/${stem}`).length > 0;
  const outside = [...deps, ...OTP_APPS].filter((name) => /^\w+$/.test(name) && name !== base.underscore);
  const roots = [...import_shared_elixir_mix_cut.NAMESPACES, ...outside.map((name) => name.replace(/_.*/, "")).filter((word) => !isOwn(word))];
  return [
    { what: "address of a dep", strength: "firm", files: MIX_FILE, key: "", find: (text) => addressesIn(text, parse) },
    ...claimAny({ what: "name of Mix's", strength: "firm", files: MIX_FILE }, [
      // A release may have the project's name, and so may an application in one.
      ...holding(MIX_KEYS).map((key) => raw`(?<!:)${key}(?=:\s)${key === "app" ? raw`(?!:\s+(?:\[|:permanent))` : ""}`),
      ...holding(MIX_CALLBACKS).map((name) => raw`(?<=def\s+)${name}|(?<![:.])${name}(?=\(\))`),
      ...holding(["MixProject", raw`Mix\.Project`])
    ]),
    ...claimAny({ what: "name of a library's", strength: "firm" }, [
      ...holding(LIBRARY_TERMS),
      ...holding(import_shared_elixir_mix_cut.NAMESPACES).filter((module2) => module2 !== base.camel),
      ...holding(outside).flatMap((name) => [name, moduleOf(name, base, isOwn)])
    ]),
    // Phoenix names its second folder `web_web` if the project is called `web`.
    ...base.underscore === "web" ? [(0, import_shared_project_claims.claimMatches)(/(?<=web_)web|(?<=Web)Web/g, { what: "ending", strength: "firm" })] : [],
    ...base.underscore === base.hyphen ? modulesBelow(roots, base) : []
  ];
}
function claimAny(claim, patterns) {
  return patterns.length === 0 ? [] : [(0, import_shared_project_claims.claimMatches)(new RegExp(raw`\b(?:${patterns.join("|")})\b`, "g"), claim)];
}
function addressesIn(text, parse) {
  if (!import_shared_elixir_mix_definitions.MAY_HOLD_ADDRESS.test(text)) return [];
  return (0, import_shared_support_collections.remember)(addresses, text, () => parse(text, (root) => (0, import_shared_elixir_mix_definitions.findDepAddresses)(root, text)));
}
function moduleOf(dep, base, isOwn) {
  const joint = isOwn(dep.replace(`${base.underscore}_`, `${base.underscore}/`)) ? "" : raw`\.?`;
  const anyCase = (letter) => `[${letter}${letter.toUpperCase()}]`;
  return dep.split("_").map((word) => word.charAt(0).toUpperCase() + word.slice(1).replace(/[a-z]/g, anyCase)).join(joint);
}
function modulesBelow(roots, { camel }) {
  const others = (0, import_shared_support_collections.unique)(roots.map((root) => (0, import_shared_project_names.spell)(root).camel)).filter((root) => root !== camel && root !== "Elixir");
  const pattern = raw`(?<!\.)(?:${others.sort().join("|")})(?:\.(?!Tasks\b|${camel}(?:Web)?\.[A-Z])[A-Z]\w*)+`;
  return claimAny({ what: "module", strength: "careful" }, [pattern]);
}
var ENTRY = /"([^"]+)"(?::| =>) \{:(?:hex, [^,]+, "([^"]+)"|git, "[^"]*", "([^"]{7}))/g;
function pinnedVersions(lock) {
  return new Map([...lock.matchAll(ENTRY)].map(([, name = "", version, commit = ""]) => [name, version ?? commit]));
}
function pruneProject(text, project, isUnused, takesCommentsBelow) {
  if (project.obstacle) return { edits: [], warnings: [keptWhole(project.obstacle)] };
  const goes = ({ deps }) => deps.length > 0 && deps.every(isUnused);
  const removed = project.entries.filter(goes);
  const orphans = (0, import_shared_elixir_mix_definitions.orphanedBy)(removed, project.definitions);
  const cuts = [
    ...removed.map(({ start, end, list }) => ({ start, end, block: list })),
    ...orphans.flatMap((one) => one.statements)
  ];
  const stuck = cuts.find(({ start, end, block }) => !block || !(0, import_shared_elixir_mix_definitions.hasWholeFences)(text.slice(start, end)));
  if (stuck) {
    const location = (0, import_shared_support_problem.locate)(import_shared_elixir_mix_definitions.MIX_EXS, text, stuck.start);
    const obstacle = stuck.block ? {
      message: "a fence has only one of its ends in this unused code",
      hint: "put the fence around it or inside it."
    } : { message: "this definition would be left unused", hint: "put it on lines of its own in a do block." };
    return {
      edits: [],
      deps: project.entries.flatMap(({ deps }) => deps),
      warnings: [keptWhole({ ...obstacle, location })]
    };
  }
  const starts = new Set(cuts.map(({ start }) => start));
  const edits = [
    ...(0, import_shared_support_collections.unique)(cuts.flatMap(({ block }) => block ?? [])).flatMap(
      (block) => (0, import_shared_elixir_mix_cut.cutItems)(text, block, starts, takesCommentsBelow)
    ),
    ...orphans.filter((one) => one.statements.length === 0).map(({ start }) => ({ start, end: start, text: "_" }))
  ];
  const left = project.entries.filter((entry) => !goes(entry));
  const warnings = left.flatMap(
    ({ start, deps }) => (0, import_shared_support_collections.unique)(deps.filter(isUnused).map(({ name }) => name)).map((name) => ({
      message: `the unused Mix dep "${name}" is kept, because this code may also give a dep that is needed`,
      location: (0, import_shared_support_problem.locate)(import_shared_elixir_mix_definitions.MIX_EXS, text, start),
      hint: "give each dep a list item of its own."
    }))
  );
  return { edits, deps: left.flatMap(({ deps }) => deps), warnings };
}
function keptWhole(obstacle) {
  return { ...obstacle, message: `${import_shared_elixir_mix_definitions.MIX_EXS} is kept whole, because ${obstacle.message}` };
}
var projects = /* @__PURE__ */ new Map();
var locks = /* @__PURE__ */ new Map();
function readMixPackages(snapshot, parse, isUniformProject = false) {
  const read = (path, text, reader, hint) => parse(
    text,
    (root) => {
      (0, import_shared_elixir_mix_definitions.requireValidSyntax)(path, text, root, hint);
      return (0, import_shared_support_limits.withinTimeLimit)("reading the file", { path }, () => reader(root, text));
    },
    path
  );
  const projectIn = (text, hint = `a modify rule made it so: mend the rules for ${import_shared_elixir_mix_definitions.MIX_EXS}.`) => (0, import_shared_support_collections.remember)(projects, text, () => read(import_shared_elixir_mix_definitions.MIX_EXS, text, import_shared_elixir_mix_definitions.readProject, hint));
  const lockIn = (text) => (0, import_shared_support_collections.remember)(locks, text, () => read(import_shared_elixir_mix_cut.MIX_LOCK, text, import_shared_elixir_mix_cut.readLock, 'restore it, or delete it and run "mix deps.get".'));
  const original = snapshot.readText(import_shared_elixir_mix_definitions.MIX_EXS);
  const project = projectIn(original, 'run "mix compile" to see what Elixir makes of it.');
  const names = new Set(depsOf(project).map(({ name }) => name));
  const prunedFor = (kept, text, lock) => {
    const isUnused = ({ name }) => names.has(name) && !kept.has(name);
    const overrides = (0, import_shared_elixir_mix_cut.neededOverrides)(depsOf(projectIn(text)), isUnused, () => lockIn(lock() ?? ""));
    return pruneProject(text, projectIn(text), (dep) => isUnused(dep) && !overrides.has(dep.name), isUniformProject);
  };
  const outsideDeps = () => {
    const lock = new import_shared_support_problem.ErrorCollector().attempt(() => snapshot.readText(import_shared_elixir_mix_cut.MIX_LOCK)) ?? "";
    const listed = depsOf(project).flatMap(({ name, isInProject }) => isInProject ? [] : name);
    return [...listed, ...pinnedVersions(lock).keys()];
  };
  return {
    projectName: project.name,
    names,
    isComplete: !project.obstacle,
    files: [import_shared_elixir_mix_definitions.MIX_EXS, import_shared_elixir_mix_cut.MIX_LOCK],
    claims: (base) => mixClaims(snapshot, base, outsideDeps(), parse),
    ownSpellings: ({ camel }) => {
      const module2 = /defmodule\s+(\w+)\.Mix/.exec(original)?.[1];
      return module2?.toLowerCase() === camel.toLowerCase() ? [module2] : [];
    },
    inputs: ({ packageDeps }) => [[...names], packageDeps, isUniformProject],
    pins: (_app, ejected) => pinnedVersions(ejected(import_shared_elixir_mix_cut.MIX_LOCK) ?? ""),
    pruner({ packageDeps }, warn) {
      const kept = new Set(packageDeps);
      const results = /* @__PURE__ */ new Map();
      return (path, text, textOf) => {
        const pruned = (project3) => (0, import_shared_support_collections.remember)(results, project3, () => prunedFor(kept, project3, () => textOf(import_shared_elixir_mix_cut.MIX_LOCK)));
        if (path === import_shared_elixir_mix_definitions.MIX_EXS) {
          for (const warning of pruned(text).warnings) warn(warning);
          return pruned(text).edits;
        }
        const project2 = textOf(import_shared_elixir_mix_definitions.MIX_EXS);
        return project2 === void 0 ? [] : (0, import_shared_elixir_mix_cut.pruneLock)(text, lockIn(text), pruned(project2).deps, warn);
      };
    }
  };
}
function depsOf({ entries }) {
  return entries.flatMap(({ deps }) => deps);
}
module.exports = { ...module.exports };
