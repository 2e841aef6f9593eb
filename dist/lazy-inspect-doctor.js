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
  examineSetUp: () => examineSetUp
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_signing = require("./shared-git-signing.js");
var import_shared_git_absorb = require("./shared-git-absorb.js");
var import_shared_project_targets = require("./shared-project-targets.js");
var import_shared_eject_fences_guard_the_rest = require("./shared-eject-fences-guard-the-rest.js");
var import_shared_git_commit = require("./shared-git-commit.js");
var import_shared_github_markdown = require("./shared-github-markdown.js");
var import_shared_github_api_error = require("./shared-github-api-error.js");
var import_shared_load_uncommitted_edits = require("./shared-load-uncommitted-edits.js");
var import_shared_project_select_apps = require("./shared-project-select-apps.js");
var import_shared_affected_compare_app = require("./shared-affected-compare-app.js");
var import_shared_affected_earlier_project = require("./shared-affected-earlier-project.js");
var import_shared_load_dependency_files = require("./shared-load-dependency-files.js");
var import_shared_git_uncommitted = require("./shared-git-uncommitted.js");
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
var import_shared_zod_v4_classic_checks = require("./shared-zod-v4-classic-checks.js");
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
async function diagnose(subject, test) {
  try {
    return { subject, verdict: "ok", message: await test() };
  } catch (error) {
    return failed(subject, error);
  }
}
function failed(subject, error) {
  if (!(error instanceof import_shared_support_problem.UserError)) throw error;
  const hint = error.kind === "config" ? "mend the configuration, and commit it." : "mend the cause, and run again.";
  return { subject, verdict: "failed", ...error.problem, hint: error.problem.hint ?? hint };
}
var WORKFLOW = /^\.github\/workflows\//;
async function examineTarget(delivery) {
  const { address } = delivery;
  const name = address.kind === "github" ? address.fullName : (0, import_shared_support_secrets.redact)(address.url);
  const reach = await diagnose("target", () => look(delivery, name));
  const push = (url) => diagnose("push", async () => {
    const credentials = address.kind === "github" ? address.credentials : void 0;
    await (0, import_shared_git_absorb.withClone)(delivery, { url, credentials }, ({ remote }) => remote.tryPush()).catch((error) => {
      throw (0, import_shared_git_absorb.explainFailure)(error, address);
    });
    return `${credentials ? "the token" : "git"} may push to ${name}`;
  });
  if (address.kind === "git")
    return [reach, ...reach.verdict === "ok" ? [await push(address.url)] : [], ...examineLfs(delivery)];
  const repository = await (0, import_shared_git_absorb.findRepository)(address.client, address.fullName).catch(() => void 0);
  if (!repository || repository.isArchived) return [reach, ...examineLfs(delivery)];
  return [
    reach,
    await push(`${address.credentials.serverUrl}/${repository.fullName}.git`),
    ...examinePullRequests(repository),
    ...examineWorkflows(delivery, repository),
    ...examineAutoMerge(delivery, repository),
    ...examineSigning(delivery, repository, address.credentials.token),
    ...examineLfs(delivery)
  ];
}
async function look(delivery, name) {
  const { base } = await (0, import_shared_git_absorb.withObservation)(delivery, async (observation) => {
    await observation.host.checkSettings();
    const plan = (0, import_shared_git_absorb.glanceAt)(observation);
    if (plan.kind === "refuse") throw (0, import_shared_git_absorb.explainObstacle)(plan.obstacle);
    if (plan.kind !== "in-sync") await (0, import_shared_git_absorb.checkSubmodules)(observation, observation.state.base);
    return observation.state;
  });
  return `${name} can be read, and ${base.tip ? `has the branch ${base.name}` : "is empty"}`;
}
function examinePullRequests({ hasPullRequests }) {
  return hasPullRequests ? [{ subject: "pull-requests", verdict: "ok", message: "pull requests are turned on" }] : [];
}
function examineWorkflows({ desired }, { scopes }) {
  const path = [...desired.files.keys()].find((each) => WORKFLOW.test(each));
  if (path === void 0) return [];
  const subject = "workflows";
  if (scopes?.includes("workflow")) return [{ subject, verdict: "ok", message: "the token may push workflows" }];
  if (scopes) {
    const hint2 = "grant it, or stop ejecting workflows and add .github to `preserve`.";
    return [{ subject, verdict: "failed", message: `the token lacks the scope "workflow", which ${path} needs`, hint: hint2 }];
  }
  const message = `${path} needs the permission "workflows: write", and GitHub does not tell whether this token has it`;
  const hint = "see that the App or the token has it. In actions/create-github-app-token, `permission-workflows: write` fails if the App does not.";
  return [{ subject, verdict: "unknown", message, hint }];
}
function examineAutoMerge({ target: { autoMerge } }, { autoMergeMethods }) {
  if (!autoMerge) return [];
  const subject = "auto-merge";
  if (autoMergeMethods.includes(autoMerge))
    return [{ subject, verdict: "ok", message: `auto-merge by ${autoMerge} is allowed` }];
  const [message, hint] = autoMergeMethods.length === 0 ? [
    "auto-merge is not allowed",
    `turn on "Allow auto-merge" in the repository's settings, or remove target.auto_merge.`
  ] : [
    `merging by ${autoMerge} is not allowed`,
    `allow it in the repository's settings, or set target.auto_merge to ${autoMergeMethods.join(" or ")}.`
  ];
  return [{ subject, verdict: "failed", message, hint }];
}
function examineSigning({ target }, { scopes }, token) {
  if (!target.verified || scopes === void 0 && !token.startsWith("github_pat_")) return [];
  const message = "target.verified is set, and GitHub signs no commit for a personal token";
  const hint = "use a GitHub App's token, or turn target.verified off and give a signing key.";
  return [{ subject: "verified", verdict: "failed", message, hint }];
}
function examineLfs({ desired, sender }) {
  const files = [...desired.files].flatMap(([path2, { mode, blob }]) => blob ? [[path2, { mode, blob }]] : []);
  const [path] = (0, import_shared_eject_fences_appended_text.pointersIn)(new Map(files)).keys();
  if (path === void 0) return [];
  try {
    (0, import_shared_eject_fences_appended_text.requireLfs)(sender.history.repository, path);
    return [{ subject: "lfs", verdict: "ok", message: "git-lfs is installed" }];
  } catch (error) {
    return [failed("lfs", error)];
  }
}
async function examineSetUp({ folder, names, where, onEdits, ...request }) {
  const git = await diagnose("git", () => `git ${(0, import_shared_git_signing.requireRecentGit)(folder)} is recent enough`);
  if (git.verdict === "failed") return [git];
  const { found, repository, project } = await examineBlueprint(folder, onEdits);
  if (!repository || !project) return [git, ...found];
  const apps = (0, import_shared_project_select_apps.selectApps)(project, { names, where }).map((name) => ({ name }));
  const delivering = { ...request, repository, project, apps, appsAreNamed: names !== void 0, dryRun: true };
  try {
    const results = await (0, import_shared_git_signing.forEachDelivery)(delivering, examineTarget);
    const ofApps = results.flatMap(
      ({ app, value, error }) => (value ?? [failed("ejection", error)]).map((diagnosis) => ({ ...diagnosis, app }))
    );
    return [git, ...found, ...ofApps];
  } catch (error) {
    return [git, ...found, ...eachOf(error).map((each) => failed("settings", each))];
  }
}
async function examineBlueprint(folder, onEdits) {
  let edits;
  try {
    const repository = import_shared_git_partial_clone.Repository.open(folder, ["HEAD"]);
    const project = await (0, import_shared_load_uncommitted_edits.loadCommitted)(repository, repository.snapshot("HEAD"), (found) => {
      edits = found;
      if (found.notice && found.configuration.length === 0) onEdits?.(found.notice);
    });
    const committed = await diagnose("blueprint", () => {
      if (!edits?.configuration.length)
        return `the configuration is committed, with ${(0, import_shared_support_text.count)(project.appNames.length, "app")}`;
      throw (0, import_shared_support_problem.failure)(`your changes to ${edits.configuration.join(", ")} are not committed`, {
        hint: "commit them. A sync reads only commits, and so do the tests below."
      });
    });
    return { found: [committed], repository, project };
  } catch (error) {
    return { found: eachOf(error, edits).map((each) => failed("blueprint", each)) };
  }
}
function eachOf(error, edits) {
  if (!(error instanceof import_shared_support_problem.UserError)) return [error];
  const problems = edits?.explain(error) ?? [error.problem, ...error.others];
  return problems.map((problem) => new import_shared_support_problem.UserError(error.kind, problem));
}
module.exports = { ...module.exports };
