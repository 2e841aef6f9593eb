import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  createFiles,
  scaffoldingOf
} from "./shared-generate-create-files.js";
import {
  ACTION,
  schemaComment
} from "./shared-kind-published.js";
import {
  scalar
} from "./shared-kind-yaml-text.js";
import {
  snapshotWorkingTree
} from "./shared-git-working-tree.js";
import {
  loadProject
} from "./shared-load-dependency-files.js";
import "./shared-elixir-kind.js";
import "./shared-elixir-load-find-apps.js";
import "./shared-project-references.js";
import {
  Repository
} from "./shared-git-partial-clone.js";
import "./shared-git-credentials.js";
import "./shared-support-network.js";
import {
  statIfPresent
} from "./shared-git-disk.js";
import {
  tryGit
} from "./shared-git-run.js";
import "./shared-support-secrets.js";
import "./shared-elixir-blueprint-config-files.js";
import "./shared-project-extra.js";
import "./shared-elixir-load-blank-lines.js";
import {
  YAML_NAMES
} from "./shared-project-layout.js";
import "./shared-eject-renaming-addresses.js";
import "./shared-git-blob.js";
import "./shared-project-names.js";
import "./shared-project-claims.js";
import "./shared-project-edits.js";
import "./shared-zod-v4-classic-checks.js";
import "./shared-yaml-dist-compose-compose-collection.js";
import {
  liquidText
} from "./shared-project-liquid-conditions.js";
import "./shared-project-numbers.js";
import "./shared-support-paths.js";
import "./shared-project-globs.js";
import "./shared-support-suggest.js";
import "./shared-support-limits.js";
import "./shared-support-collections.js";
import {
  problemsOf,
  usageError
} from "./shared-support-problem.js";
import "./shared-runtime.js";

// src/generate/init.ts
import { realpathSync } from "node:fs";
import { join, posix } from "node:path";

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
var APP_IN_PATTERN = "{{ app.name.hyphen }}";
async function init(folder, pattern) {
  if (pattern !== void 0) checkPattern(pattern);
  const checkout = Repository.find(folder);
  const scaffolding = await scaffoldingOf(snapshotWorkingTree(folder, checkout));
  const prefix = checkout?.prefix ?? "";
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
  let doubts = [];
  if (!blueprint) {
    const owner = pattern === void 0 && checkout ? originOwner(folder) : void 0;
    const repository = pattern ?? (owner && `${owner}/${APP_IN_PATTERN}`);
    const first = scaffolding.firstRules();
    files.set(
      prefix + YAML_NAMES[0],
      [`${schemaComment("uniform")}
`, targetSection(repository), ...first.sections].join("\n")
    );
    doubts = first.doubts;
    nextSteps.push(
      repository ? `Read uniform.yml, and create a repository for each app: ${repository}` : "Set target.repository in uniform.yml: no origin remote tells its owner."
    );
  }
  if (!workflow) {
    const branch = defaultBranch(checkout);
    files.set(WORKFLOW_PATH, workflowText(branch.name, prefix.replace(/\/$/, "")));
    if (branch.isGuess) nextSteps.push(`If ${branch.name} is not the default branch, correct it in the workflow.`);
  }
  createFiles(root, files);
  const kept = blueprint ?? workflow;
  return {
    created: [...files.keys()].map(shown),
    warnings: [
      ...kept ? [{ message: `${shown(kept)} exists already, and was left as it is` }] : [],
      ...scaffolding.warnings,
      ...await loadingProblems(folder, checkout)
    ],
    doubts,
    nextSteps: [
      ...nextSteps,
      `Add the secret ${TOKEN_SECRET}: a token that may write contents and pull requests in the apps' repositories.`,
      ...scaffolding.nextSteps
    ]
  };
}
function checkPattern(pattern) {
  if (pattern.trim() === "") {
    throw usageError("--repository is empty", { hint: `give a pattern such as 'acme/${APP_IN_PATTERN}'.` });
  }
  liquidText(pattern, { path: "the repository option" });
}
function targetSection(repository) {
  const pattern = repository ? `repository: ${scalar(repository)}` : `# repository: OWNER/${APP_IN_PATTERN}`;
  return `# The repository that gets each app's pull requests.
target:
  ${pattern}
`;
}
async function loadingProblems(folder, repository) {
  return loadProject(snapshotWorkingTree(folder, repository)).then(() => [], problemsOf);
}
export {
  init
};
