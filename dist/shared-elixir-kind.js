import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  NO_PACKAGES,
  findApps
} from "./shared-elixir-load-find-apps.js";
import {
  configFiles,
  uniformConfigFiles
} from "./shared-elixir-blueprint-config-files.js";
import {
  MANIFEST_NAMES,
  appFolders,
  libLayout
} from "./shared-elixir-load-blank-lines.js";
import {
  NAME_HINT,
  isValidName
} from "./shared-project-names.js";
import {
  didYouMean
} from "./shared-support-suggest.js";
import {
  ErrorCollector,
  configError
} from "./shared-support-problem.js";

// src/elixir/load/read-elixir.ts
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

// src/elixir/load/read-project.ts
async function readMixProject(snapshot, yaml) {
  const apps = findApps(snapshot);
  const yamlManifests = await yaml.readManifests(apps.flatMap(({ yamlPath }) => yamlPath ?? []));
  refuseOtherKindsKeys(yaml, [...yamlManifests.values()]);
  const elixirPaths = apps.flatMap(({ elixirPath }) => elixirPath ?? []);
  const elixir = await readElixir(snapshot, elixirPaths, yaml.blueprint);
  if (!yaml.path && !elixir?.hasBlueprint) {
    throw configError("no Blueprint was found", {
      hint: "add uniform.yml to the Base Project's root folder, where git does not ignore it, or name an Elixir one in config/config.exs: `config :my_base, Uniform, blueprint: MyBase.Blueprint`."
    });
  }
  const byPath = new Map([...yamlManifests, ...(elixir?.manifests ?? []).map((one) => [one.path, one])]);
  const manifests = new Map(
    apps.map(({ name: name2, elixirPath, yamlPath }) => [
      name2,
      [elixirPath, yamlPath].flatMap((path) => path && byPath.get(path) || [])
    ])
  );
  const packages = await readPackages(snapshot);
  const name = baseName(yaml, packages);
  return { name, layout: libLayout(snapshot), packages, blueprint: elixir?.blueprint ?? {}, manifests };
}
function baseName({ path, blueprint: { name } }, { projectName }) {
  if (name && !isValidName(name.name))
    throw configError(`"${name.name}" cannot be the base name`, { location: name.location, hint: NAME_HINT });
  const found = name?.name ?? projectName;
  if (found !== void 0) return found;
  throw configError("the Base Project has no name", {
    location: { path: path ?? "mix.exs" },
    hint: "set `name: my_base` in uniform.yml, or give :app in mix.exs as a plain atom. For a JavaScript monorepo, set `kind: workspaces`. If this is an app's folder, name the Base Project's with -C."
  });
}
function refuseOtherKindsKeys({ blueprint }, manifests) {
  const location = manifests.find(({ name }) => name)?.name?.location ?? blueprint.rootDevLibs?.location;
  if (!location) return;
  throw configError("this key is only for a project with `kind: workspaces`", {
    location,
    hint: "remove it. Here an app has the name of its folder in lib/."
  });
}
async function readPackages(snapshot) {
  if (!snapshot.has("mix.exs")) return NO_PACKAGES;
  const [{ loadElixirParser }, { readMixPackages }] = await Promise.all([
    import("./lazy-elixir-parser.js"),
    import("./lazy-elixir-mix-packages.js")
  ]);
  return readMixPackages(snapshot, await loadElixirParser());
}

// src/elixir/kind.ts
var MIX_KIND = {
  fits: (snapshot) => snapshot.has("mix.exs") || appFolders(snapshot).length > 0,
  likelyFiles: (snapshot) => [
    "mix.exs",
    ...configFiles(snapshot),
    ...snapshot.foldersIn("lib").flatMap(
      (name) => [...MANIFEST_NAMES, "blueprint.ex", "uniform/blueprint.ex"].map((file) => `lib/${name}/${file}`)
    )
  ],
  read: readMixProject,
  checks: async () => (await import("./lazy-elixir-check-checks.js")).MIX_CHECKS,
  scaffolding: async (snapshot) => (await import("./lazy-elixir-scaffold-scaffolding.js")).mixScaffolding(snapshot)
};

// src/workspaces/kind.ts
var WORKSPACES_KIND = {
  fits: (snapshot) => snapshot.has("pnpm-workspace.yaml") || listsWorkspaces(snapshot),
  read: async (snapshot, yaml) => (await import("./lazy-workspaces-read-project.js")).readWorkspaceProject(snapshot, yaml),
  checks: async () => (await import("./lazy-workspaces-check-checks.js")).WORKSPACE_CHECKS,
  scaffolding: async (snapshot) => (await import("./lazy-workspaces-scaffold-scaffolding.js")).workspaceScaffolding(snapshot)
};
function listsWorkspaces(snapshot) {
  return /"workspaces"\s*:/.test(new ErrorCollector().attempt(() => snapshot.readText("package.json")) ?? "");
}

// src/load/kinds.ts
var KINDS = /* @__PURE__ */ new Map([
  ["mix", MIX_KIND],
  ["workspaces", WORKSPACES_KIND]
]);
function kindOf({ kind }) {
  const found = kind ? KINDS.get(kind.name) : [...KINDS.values()][0];
  if (found) return found;
  throw configError(`unknown kind of project "${kind?.name}"`, {
    location: kind?.location,
    hint: didYouMean(kind?.name ?? "", KINDS.keys(), `The kinds are ${[...KINDS.keys()].join(" and ")}.`)
  });
}

export {
  KINDS,
  kindOf
};
