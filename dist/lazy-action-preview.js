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
  preview: () => preview
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_explain_graph = require("./shared-explain-graph.js");
var import_shared_explain_mermaid = require("./shared-explain-mermaid.js");
var import_shared_affected_diff_app = require("./shared-affected-diff-app.js");
var import_shared_git_patch = require("./shared-git-patch.js");
var import_shared_check_check_project = require("./shared-check-check-project.js");
var import_shared_project_targets = require("./shared-project-targets.js");
var import_shared_eject_renaming_doubts = require("./shared-eject-renaming-doubts.js");
var import_shared_actions_github_lib_context = require("./shared-actions-github-lib-context.js");
var import_shared_undici_index = require("./shared-undici-index.js");
var import_shared_octokit_auth_token_dist_bundle_index = require("./shared-octokit-auth-token-dist-bundle-index.js");
var import_shared_github_markdown = require("./shared-github-markdown.js");
var import_shared_project_select_apps = require("./shared-project-select-apps.js");
var import_shared_affected_earlier_project = require("./shared-affected-earlier-project.js");
var import_shared_load_dependency_files = require("./shared-load-dependency-files.js");
var import_shared_eject_check_paths = require("./shared-eject-check-paths.js");
var import_shared_eject_fences_appended_text = require("./shared-eject-fences-appended-text.js");
var import_shared_project_references = require("./shared-project-references.js");
var import_shared_elixir_kind = require("./shared-elixir-kind.js");
var import_shared_git_partial_clone = require("./shared-git-partial-clone.js");
var import_shared_git_credentials = require("./shared-git-credentials.js");
var import_shared_support_network = require("./shared-support-network.js");
var import_shared_git_stream = require("./shared-git-stream.js");
var import_shared_support_cleanup = require("./shared-support-cleanup.js");
var import_shared_eject_fences_comments = require("./shared-eject-fences-comments.js");
var import_shared_elixir_load_find_apps = require("./shared-elixir-load-find-apps.js");
var import_shared_git_disk = require("./shared-git-disk.js");
var import_shared_eject_steps_step = require("./shared-eject-steps-step.js");
var import_shared_git_snapshot = require("./shared-git-snapshot.js");
var import_shared_git_object_store = require("./shared-git-object-store.js");
var import_shared_eject_fences_markers = require("./shared-eject-fences-markers.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_project_extra = require("./shared-project-extra.js");
var import_shared_elixir_blueprint_config_files = require("./shared-elixir-blueprint-config-files.js");
var import_shared_project_preserve = require("./shared-project-preserve.js");
var import_shared_elixir_load_blank_lines = require("./shared-elixir-load-blank-lines.js");
var import_shared_eject_choose_files = require("./shared-eject-choose-files.js");
var import_shared_eject_renaming_addresses = require("./shared-eject-renaming-addresses.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_edits = require("./shared-support-edits.js");
var import_shared_project_layout = require("./shared-project-layout.js");
var import_shared_project_names = require("./shared-project-names.js");
var import_shared_project_claims = require("./shared-project-claims.js");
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
function drawAffected(project, apps) {
  if (apps.length === 0) return void 0;
  const paths = apps.flatMap(({ name, reasons }) => {
    const own = reasons.map((reason) => pathOf(project, name, reason));
    return [...new Map(own.map((path) => [JSON.stringify(path), path])).values()];
  });
  const firstOf = (shown) => {
    const hidden = new Set(paths.slice(shown).map(([app]) => app?.id)).size;
    const note = hidden > 0 ? [[(0, import_shared_explain_graph.node)("note", `too large to draw in full for ${(0, import_shared_support_text.count)(hidden, "app")}`)]] : [];
    return (0, import_shared_explain_graph.graphOfPaths)([...paths.slice(0, shown), ...note]);
  };
  let [fits, tooMany] = [0, paths.length + 1];
  for (let shown = paths.length; tooMany - fits > 1; shown = fits + tooMany >>> 1) {
    if ((0, import_shared_explain_mermaid.fitsMermaid)(firstOf(shown))) fits = shown;
    else tooMany = shown;
  }
  return (0, import_shared_explain_mermaid.toMermaid)(firstOf(fits));
}
function pathOf({ libNames, layout }, name, reason) {
  const app = (0, import_shared_explain_graph.node)("app", name);
  if (!reason.endsWith(` -> ${name}`)) return [changed(app)];
  const [source = "", ...between] = reason.split(" -> ").slice(0, -1);
  const holdsSource = (owner) => layout.foldersOf(owner).some((folder) => source.startsWith(`${folder}/`));
  const libs = between.filter((part) => libNames.has(part) || holdsSource(part));
  const [holder, ...askers] = libs.map((lib) => (0, import_shared_explain_graph.node)("lib", lib));
  if (holder) return [app, ...askers.toReversed(), changed(holder)];
  if (holdsSource(name)) return [changed(app)];
  return [app, changed((0, import_shared_explain_graph.node)("files", source.replace(/\/.*/s, "/")))];
}
function changed(one) {
  return { ...one, changed: true };
}
var REASONS_SHOWN = 5;
var APPS_NAMED = 5;
async function preview(job, { apps, considered }) {
  const { project, report, inputs } = job;
  const targets = {
    repositoryOverride: inputs.repository,
    appsAreNamed: typeof inputs.apps !== "string",
    serverUrl: import_shared_actions_github_lib_context.context.serverUrl
  };
  for (const finding of await (0, import_shared_check_check_project.checkProject)(project, considered, targets)) {
    const title = finding.apps.length > APPS_NAMED ? (0, import_shared_support_text.count)(finding.apps.length, "app") : finding.apps.join(", ");
    report[finding.severity === "error" ? "fail" : "warn"](finding.problem, title || void 0);
  }
  const rows = [];
  const diffs = [];
  for (const app of apps) {
    const { change, diff } = await previewApp(job, app);
    rows.push([(0, import_shared_github_markdown.code)(app.name), (0, import_shared_github_markdown.text)(change), listReasons(app.reasons)]);
    if (diff) diffs.push(diff);
  }
  if (rows.length > 0) report.add((0, import_shared_github_markdown.table)(["App", "Codebase", "Why it is affected"], rows));
  const graph = drawAffected(
    project,
    apps.filter(({ reasons }) => reasons.length > 0)
  );
  if (graph) report.add((0, import_shared_github_markdown.codeBlock)(graph, "mermaid"));
  report.add(...diffs);
}
async function previewApp({ project }, { name, before }) {
  if (project.blueprint.ejectWith) return { change: "unknown until eject_with runs" };
  try {
    if (!before) return { change: `${(0, import_shared_support_text.count)((0, import_shared_eject_check_paths.ejectApp)(project, project.app(name)).files.size, "file")} in all` };
    const patch = (await (0, import_shared_affected_diff_app.diffApp)(project, before, name)).toString();
    if (!patch) return { change: "no file changes" };
    const change = `${(0, import_shared_support_text.count)(patch.split("\ndiff --git ").length, "file")} changed`;
    return { change, diff: { title: `${name}: ${change}`, content: patch, language: "diff" } };
  } catch (error) {
    if (!(error instanceof import_shared_support_problem.UserError)) throw error;
    return { change: "cannot be ejected" };
  }
}
function listReasons(reasons) {
  const more = reasons.length > REASONS_SHOWN ? [`and ${reasons.length - REASONS_SHOWN} more`] : [];
  return [...reasons.slice(0, REASONS_SHOWN).map(import_shared_github_markdown.code), ...more].join("<br>");
}
module.exports = { ...module.exports };
