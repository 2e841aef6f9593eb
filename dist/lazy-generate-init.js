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
  init: () => init
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_generate_create_files = require("./shared-generate-create-files.js");
var import_shared_kind_published = require("./shared-kind-published.js");
var import_shared_generate_origin = require("./shared-generate-origin.js");
var import_shared_git_working_tree = require("./shared-git-working-tree.js");
var import_shared_load_dependency_files = require("./shared-load-dependency-files.js");
var import_shared_project_references = require("./shared-project-references.js");
var import_shared_elixir_kind = require("./shared-elixir-kind.js");
var import_shared_git_partial_clone = require("./shared-git-partial-clone.js");
var import_shared_git_credentials = require("./shared-git-credentials.js");
var import_shared_support_network = require("./shared-support-network.js");
var import_shared_git_stream = require("./shared-git-stream.js");
var import_shared_support_cleanup = require("./shared-support-cleanup.js");
var import_shared_elixir_load_find_apps = require("./shared-elixir-load-find-apps.js");
var import_shared_git_disk = require("./shared-git-disk.js");
var import_shared_git_snapshot = require("./shared-git-snapshot.js");
var import_shared_git_object_store = require("./shared-git-object-store.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_project_extra = require("./shared-project-extra.js");
var import_shared_elixir_blueprint_config_files = require("./shared-elixir-blueprint-config-files.js");
var import_shared_elixir_load_blank_lines = require("./shared-elixir-load-blank-lines.js");
var import_shared_eject_renaming_addresses = require("./shared-eject-renaming-addresses.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_project_layout = require("./shared-project-layout.js");
var import_shared_project_names = require("./shared-project-names.js");
var import_shared_project_claims = require("./shared-project-claims.js");
var import_shared_project_edits = require("./shared-project-edits.js");
var import_shared_zod_v4_classic_checks = require("./shared-zod-v4-classic-checks.js");
var import_shared_support_yaml = require("./shared-support-yaml.js");
var import_shared_project_liquid_conditions = require("./shared-project-liquid-conditions.js");
var import_shared_project_numbers = require("./shared-project-numbers.js");
var import_shared_project_globs = require("./shared-project-globs.js");
var import_shared_support_paths = require("./shared-support-paths.js");
var import_shared_support_suggest = require("./shared-support-suggest.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_shared_runtime = require("./shared-runtime.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var WORKFLOW_PATH = ".github/workflows/uniform-eject.yml";
var TOKEN_SECRET = "UNIFORM_EJECT_TOKEN";
function workflowText(branch, path) {
  const filter = branch.replace(/[+!]/g, "\\$&");
  return `name: uniform-eject

on:
  # Syncs the affected apps.
  push:
    branches:
      - ${(0, import_shared_kind_published.scalar)(filter)}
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
      - uses: ${import_shared_kind_published.ACTION}
        with:
          token: \${{ secrets.${TOKEN_SECRET} }}
${path === "" ? "" : `          path: ${(0, import_shared_kind_published.scalar)(path)}
`}`;
}
var APP_IN_PATTERN = "{{ app.name.hyphen }}";
async function init(folder, pattern) {
  if (pattern !== void 0) checkPattern(pattern);
  const checkout = import_shared_git_partial_clone.Repository.find(folder);
  const scaffolding = await (0, import_shared_generate_create_files.scaffoldingOf)((0, import_shared_git_working_tree.snapshotWorkingTree)(folder, checkout));
  const prefix = checkout?.prefix ?? "";
  const root = (0, import_node_path.join)((0, import_node_fs.realpathSync)(folder), import_node_path.posix.relative(`/${prefix}`, "/"));
  const shown = (path) => import_node_path.posix.relative(`/${prefix}`, `/${path}`);
  const existing = (...paths) => paths.find((path) => (0, import_shared_git_disk.statIfPresent)((0, import_node_path.join)(root, path)));
  const blueprint = existing(...import_shared_project_layout.YAML_NAMES.map((name) => prefix + name));
  const workflow = existing(WORKFLOW_PATH, WORKFLOW_PATH.replace(/yml$/, "yaml"));
  if (blueprint && workflow) {
    throw (0, import_shared_support_problem.usageError)(`${shown(blueprint)} and ${shown(workflow)} exist already`, {
      hint: "nothing was written. To have one of them written anew, move it away."
    });
  }
  const files = /* @__PURE__ */ new Map();
  const nextSteps = [];
  let doubts = [];
  if (!blueprint) {
    const owner = pattern === void 0 && checkout ? (0, import_shared_generate_origin.originOwner)(folder) : void 0;
    const repository = pattern ?? (owner && `${owner}/${APP_IN_PATTERN}`);
    const first = scaffolding.firstRules();
    files.set(
      prefix + import_shared_project_layout.YAML_NAMES[0],
      [`${(0, import_shared_kind_published.schemaComment)("uniform")}
`, targetSection(repository), ...first.sections].join("\n")
    );
    doubts = first.doubts;
    nextSteps.push(
      repository ? `Read uniform.yml, and create a repository for each app: ${repository}` : "Set target.repository in uniform.yml: no origin remote tells its owner."
    );
  }
  if (!workflow) {
    const branch = (0, import_shared_generate_origin.defaultBranch)(checkout);
    files.set(WORKFLOW_PATH, workflowText(branch.name, prefix.replace(/\/$/, "")));
    if (branch.isGuess) nextSteps.push(`If ${branch.name} is not the default branch, correct it in the workflow.`);
  }
  (0, import_shared_generate_create_files.createFiles)(root, files);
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
    throw (0, import_shared_support_problem.usageError)("--repository is empty", { hint: `give a pattern such as 'acme/${APP_IN_PATTERN}'.` });
  }
  (0, import_shared_project_liquid_conditions.liquidText)(pattern, { path: "the repository option" });
}
function targetSection(repository) {
  const pattern = repository ? `repository: ${(0, import_shared_kind_published.scalar)(repository)}` : `# repository: OWNER/${APP_IN_PATTERN}`;
  return `# The repository that gets each app's pull requests.
target:
  ${pattern}
`;
}
async function loadingProblems(folder, repository) {
  return (0, import_shared_load_dependency_files.loadProject)((0, import_shared_git_working_tree.snapshotWorkingTree)(folder, repository)).then(() => [], import_shared_support_problem.problemsOf);
}
module.exports = { ...module.exports };
