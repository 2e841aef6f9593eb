import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  ACTION,
  codeOf,
  createFiles,
  findSharedFiles,
  isBaseLib,
  schemaComment,
  surveyProject
} from "./shared-generate-create-files.js";
import {
  snapshotWorkingTree
} from "./shared-git-working-tree.js";
import {
  loadProject
} from "./shared-load-load-project.js";
import "./shared-load-find-configuration.js";
import "./shared-elixir-parser.js";
import "./shared-elixir-blueprint-config-files.js";
import {
  require_dist
} from "./shared-yaml-dist-compose-compose-collection.js";
import {
  isValidName,
  spell
} from "./shared-project-names.js";
import {
  liquidText
} from "./shared-project-liquid-conditions.js";
import "./shared-elixir-mix-packages.js";
import "./shared-elixir-mix-cut.js";
import "./shared-elixir-mix-follow.js";
import "./shared-project-references.js";
import {
  folderFiles
} from "./shared-eject-choose-files.js";
import "./shared-git-partial-clone.js";
import {
  statIfPresent
} from "./shared-git-credentials.js";
import "./shared-support-network.js";
import {
  YAML_NAMES
} from "./shared-git-blob.js";
import "./shared-project-extra.js";
import "./shared-project-numbers.js";
import "./shared-project-globs.js";
import "./shared-support-suggest.js";
import "./shared-support-limits.js";
import "./shared-support-collections.js";
import {
  tryGit
} from "./shared-git-run.js";
import "./shared-support-secrets.js";
import {
  problemsOf,
  usageError
} from "./shared-support-problem.js";
import {
  __toESM
} from "./shared-runtime.js";

// src/generate/init.ts
import { realpathSync } from "node:fs";
import { join, posix } from "node:path";

// src/generate/blueprint.ts
import { basename } from "node:path";

// src/generate/infer-deps.ts
var SOURCE_FILE = /\.(exs?|[hl]?eex)$/;
var MENTION = /\b[A-Z]\w*(?:\.[A-Z]\w*)*|(?<![\w:]):[a-z]\w*/g;
function inferDeps(survey, baseName, sharedPaths) {
  const { snapshot, packages, apps } = survey;
  const read = (paths) => codeOf(
    snapshot,
    paths.filter((path) => SOURCE_FILE.test(path))
  );
  const codeIn = (folder) => read([...folderFiles(snapshot, folder), `lib/${folder}.ex`]);
  const libs = snapshot.foldersIn("lib").filter((folder) => !apps.some(({ name }) => name === folder));
  const code = new Map(libs.map((lib) => [lib, codeIn(lib)]));
  const namespaces = new Map([...code].map(([lib, text]) => [lib, namespacesIn(text, baseName)]));
  const mixes = [...packages.names].filter((name) => name !== "uniform");
  const needsOf = (text) => {
    const mentions = mentionsIn(text);
    return {
      libs: libs.filter((lib) => namespaces.get(lib)?.some((namespace) => mentions.has(namespace))),
      mixes: mixes.filter((mix) => mentions.has(squeeze(mix)))
    };
  };
  const needs = new Map([...code].map(([lib, text]) => [lib, needsOf(text)]));
  const mixFileLessDeps = read(["mix.exs"]).replace(/\{\s*:\w+/g, "");
  const shared = needsOf(`${mixFileLessDeps}
${read([".formatter.exs", "test/test_helper.exs", ...sharedPaths])}`);
  const alwaysLibs = /* @__PURE__ */ new Set([...libs.filter((lib) => isBaseLib(lib, baseName)), ...shared.libs]);
  for (const lib of alwaysLibs) for (const other of needs.get(lib)?.libs ?? []) alwaysLibs.add(other);
  const mixesOf = (names) => [...names].flatMap((lib) => needs.get(lib)?.mixes ?? []);
  const ofApps = needsOf(apps.map(({ name }) => codeIn(name)).join("\n")).mixes;
  const [byAll, byLibs] = [/* @__PURE__ */ new Set([...shared.mixes, ...ofApps, ...mixesOf(alwaysLibs)]), new Set(mixesOf(libs))];
  const alwaysMixes = mixes.filter((mix) => byAll.has(mix) || !byLibs.has(mix));
  const beyondAlways = (lib, own) => ({
    libs: own.libs.filter((other) => other !== lib && !alwaysLibs.has(other)),
    mixes: own.mixes.filter((mix) => !alwaysMixes.includes(mix))
  });
  return {
    always: { libs: [...alwaysLibs].sort(), mixes: alwaysMixes },
    libs: new Map([...needs].map(([lib, own]) => [lib, beyondAlways(lib, own)]))
  };
}
function namespacesIn(code, baseName) {
  const { camel } = spell(baseName);
  return [...code.matchAll(/^defmodule\s+([\w.]+)/gm)].map(([, module = ""]) => {
    const segments = module.split(".");
    const depth = module.startsWith("Mix.Tasks.") ? 3 : [camel, `${camel}Web`].includes(segments[0] ?? "") ? 2 : 1;
    return squeeze(segments.slice(0, depth).join(""));
  });
}
function mentionsIn(code) {
  const expanded = code.replace(
    /\b([A-Z][\w.]*\.)\{([^{}]*)\}/g,
    (_all, prefix, names) => names.replace(/[\w.]+/g, (name) => prefix + name)
  );
  const mentions = /* @__PURE__ */ new Set();
  for (const mention of new Set(expanded.match(MENTION))) {
    const segments = mention.split(".");
    for (const index of segments.keys()) mentions.add(squeeze(segments.slice(0, index + 1).join("")));
  }
  return mentions;
}
function squeeze(name) {
  return name.replace(/[:_]/g, "").toLowerCase();
}

// src/generate/yaml-text.ts
var import_yaml = __toESM(require_dist(), 1);
function scalar(text) {
  return (0, import_yaml.stringify)(text) === `${text}
` && (0, import_yaml.stringify)(text, { version: "1.1" }) === `${text}
` ? text : JSON.stringify(text);
}
function commented(comment, entry) {
  return `# ${comment}
${(0, import_yaml.stringify)(entry, { lineWidth: 0 })}`;
}

// src/generate/blueprint.ts
var APP_IN_PATTERN = "{{ app.name.hyphen }}";
function blueprintText(survey, repository) {
  const pattern = repository ? `repository: ${scalar(repository)}` : `# repository: OWNER/${APP_IN_PATTERN}`;
  const target = `# The repository that gets each app's pull requests.
target:
  ${pattern}
`;
  const rest = survey.hasElixirBlueprint ? [] : rules(survey);
  return [`${schemaComment("uniform")}
`, target, ...rest].join("\n");
}
function rules(survey) {
  const { snapshot, packages } = survey;
  const name = packages.projectName ?? nameFromFolder(snapshot.folder);
  const shared = findSharedFiles(snapshot, name);
  const { always, libs } = inferDeps(survey, name, shared.paths);
  const libRules = [...libs].flatMap(([lib, needs]) => {
    const module = `lib/${lib}.ex`;
    const entry = libEntry(needs, snapshot.has(module) && !isBaseLib(lib, name) ? [{ file: module }] : []);
    return Object.keys(entry).length > 0 ? [[lib, entry]] : [];
  });
  const deps = {
    always: { lib: always.libs, mix: survey.isMix ? always.mixes : void 0 },
    lib: libRules.length > 0 ? Object.fromEntries(libRules) : void 0
  };
  return [
    ...packages.projectName ? [] : [commented("In paths and files, this name becomes each app's own.", { name })],
    commented("What an app's repository keeps of its own.", { preserve: [".github"] }),
    commented("Files that every app gets.", { base_files: shared.rules }),
    commented("Every app gets the `always` deps. It asks for others in its manifest.", { deps })
  ];
}
function libEntry({ libs, mixes }, files) {
  const lists = Object.entries({ lib_deps: libs, mix_deps: mixes, files });
  return Object.fromEntries(lists.filter(([, list]) => list.length > 0));
}
function nameFromFolder(folder) {
  const words = basename(folder).toLowerCase().match(/[a-z\d]+/g) ?? [];
  const name = (words.length === 1 ? [...words, "base"] : words).join("_");
  return isValidName(name) ? name : "my_base";
}

// src/generate/origin.ts
var USUAL_DEFAULTS = ["main", "master", "trunk"];
var OWNER_IN_URL = /^(?:(?:https?|ssh|git):\/\/[^/]+\/|[^/:]{2,}:\/?)([\w.-]+)\/[^/]+\/?$/;
function originOwner(folder) {
  const urls = [ask(folder, "config", "--get", "remote.origin.url"), ask(folder, "remote", "get-url", "origin")];
  return urls.map((url) => OWNER_IN_URL.exec(url)?.[1]).find((owner) => owner !== void 0);
}
function defaultBranch(repository) {
  if (!repository) return { name: "main", isGuess: true };
  const { folder } = repository;
  const recorded = ask(folder, "symbolic-ref", "refs/remotes/origin/HEAD").replace("refs/remotes/origin/", "");
  if (recorded) return { name: recorded, isGuess: false };
  const branchesIn = (prefix) => ask(folder, "for-each-ref", "--format=%(refname)", prefix).split("\n").flatMap((ref) => ref.slice(prefix.length) || []);
  const likeliest = (names) => names.length === 1 ? names[0] : USUAL_DEFAULTS.find((usual) => names.includes(usual));
  const name = likeliest(branchesIn("refs/remotes/origin/")) ?? likeliest(branchesIn("refs/heads/"));
  return { name: name ?? (ask(folder, "branch", "--show-current") || "main"), isGuess: true };
}
function ask(folder, ...args) {
  return tryGit(folder, args).stdout.toString().trim();
}

// src/generate/workflow.ts
var WORKFLOW_PATH = ".github/workflows/uniform-eject.yml";
var TOKEN_SECRET = "UNIFORM_EJECT_TOKEN";
function workflowText(branch, path) {
  const filter = branch.replace(/[+!]/g, "\\$&");
  return `name: uniform-eject

on:
  # Syncs the affected apps.
  push:
    branches:
      - ${scalar(filter)}
  # Checks and previews them.
  pull_request:
  # These two sync all apps, which also repairs drift.
  schedule:
    - cron: "17 4 * * *"
  workflow_dispatch:

permissions:
  contents: read
  actions: read

concurrency:
  group: uniform-eject-\${{ github.ref }}

jobs:
  eject:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: ${ACTION}
        with:
          token: \${{ secrets.${TOKEN_SECRET} }}
${path === "" ? "" : `          path: ${scalar(path)}
`}`;
}

// src/generate/init.ts
async function init(folder, pattern) {
  if (pattern !== void 0) checkPattern(pattern);
  const survey = await surveyProject(folder);
  const prefix = survey.repository?.prefix ?? "";
  const root = join(realpathSync(folder), posix.relative(`/${prefix}`, "/"));
  const shown = (path) => posix.relative(`/${prefix}`, `/${path}`);
  const existing = (...paths) => paths.find((path) => statIfPresent(join(root, path)));
  const blueprint = existing(...YAML_NAMES.map((name) => prefix + name));
  const workflow = existing(WORKFLOW_PATH, WORKFLOW_PATH.replace(/yml$/, "yaml"));
  if (blueprint && workflow) {
    throw usageError(`${shown(blueprint)} and ${shown(workflow)} exist already`, {
      hint: "nothing was written. To have one of them written anew, move it away."
    });
  }
  const files = /* @__PURE__ */ new Map();
  const nextSteps = [];
  if (!blueprint) {
    const owner = pattern === void 0 && survey.repository ? originOwner(folder) : void 0;
    const repository = pattern ?? (owner && `${owner}/${APP_IN_PATTERN}`);
    files.set(prefix + YAML_NAMES[0], blueprintText(survey, repository));
    nextSteps.push(
      repository ? `Read uniform.yml, and create a repository for each app: ${repository}` : "Set target.repository in uniform.yml: no origin remote tells its owner."
    );
  }
  if (!workflow) {
    const branch = defaultBranch(survey.repository);
    files.set(WORKFLOW_PATH, workflowText(branch.name, prefix.replace(/\/$/, "")));
    if (branch.isGuess) nextSteps.push(`If ${branch.name} is not the default branch, correct it in the workflow.`);
  }
  createFiles(root, files);
  const kept = blueprint ?? workflow;
  const [app] = survey.apps;
  return {
    created: [...files.keys()].map(shown),
    warnings: [
      ...kept ? [{ message: `${shown(kept)} exists already, and was left as it is` }] : [],
      ...umbrellaWarnings(survey),
      ...await loadingProblems(folder, survey)
    ],
    nextSteps: [
      ...nextSteps,
      `Add the secret ${TOKEN_SECRET}: a token that may write contents and pull requests in the apps' repositories.`,
      app ? `Try an app: uniform-eject eject ${app.name}` : "Start an app: uniform-eject gen-app NAME"
    ]
  };
}
function checkPattern(pattern) {
  if (pattern.trim() === "") {
    throw usageError("--repository is empty", { hint: `give a pattern such as 'acme/${APP_IN_PATTERN}'.` });
  }
  liquidText(pattern, { path: "the repository option" });
}
async function loadingProblems(folder, { repository }) {
  return loadProject(snapshotWorkingTree(folder, repository)).then(() => [], problemsOf);
}
function umbrellaWarnings({ snapshot }) {
  if (!snapshot.under("apps").some((path) => /^apps\/[^/]+\/mix\.exs$/.test(path))) return [];
  return [
    {
      message: "this looks like an umbrella project, and nothing in apps/ is ejected",
      hint: "apps and libs are folders in lib/. Move the code there, or run init in one of the umbrella's apps."
    }
  ];
}
export {
  init
};
