"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name2 in all)
    __defProp(target, name2, { get: all[name2], enumerable: true });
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
  backport: () => backport
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_action_sync = require("./shared-action-sync.js");
var import_shared_inspect_standing = require("./shared-inspect-standing.js");
var import_shared_sync_results = require("./shared-sync-results.js");
var import_shared_backport_from_targets = require("./shared-backport-from-targets.js");
var import_shared_backport_amendment = require("./shared-backport-amendment.js");
var import_shared_git_signing = require("./shared-git-signing.js");
var import_shared_git_absorb = require("./shared-git-absorb.js");
var import_shared_backport_patch = require("./shared-backport-patch.js");
var import_shared_git_patch = require("./shared-git-patch.js");
var import_shared_backport_results = require("./shared-backport-results.js");
var import_shared_project_targets = require("./shared-project-targets.js");
var import_shared_eject_fences_guard_the_rest = require("./shared-eject-fences-guard-the-rest.js");
var import_shared_sync_environment = require("./shared-sync-environment.js");
var import_shared_action_log = require("./shared-action-log.js");
var import_shared_actions_github_lib_context = require("./shared-actions-github-lib-context.js");
var import_shared_undici_index = require("./shared-undici-index.js");
var import_shared_github_client = require("./shared-github-client.js");
var import_shared_octokit_auth_token_dist_bundle_index = require("./shared-octokit-auth-token-dist-bundle-index.js");
var import_shared_git_commit = require("./shared-git-commit.js");
var import_shared_github_markdown = require("./shared-github-markdown.js");
var import_shared_github_api_error = require("./shared-github-api-error.js");
var import_shared_support_describe_problem = require("./shared-support-describe-problem.js");
var import_shared_support_printable = require("./shared-support-printable.js");
var import_shared_affected_compare_app = require("./shared-affected-compare-app.js");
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
var import_shared_eject_origins_file_origins = require("./shared-eject-origins-file-origins.js");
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
var MOST_AUTHORS = 20;
var PLAIN_IDENTITY = /^(?:[^<>#[\]:\p{C}]|\[bot\]){1,100} <[^<>#:\s\p{C}]{1,100}>$/u;
var LONGEST_REASON = 500;
function titleFor({ app }) {
  return `Carry changes back from ${app}`;
}
function messageFor(story) {
  const authors = (0, import_shared_support_collections.unique)(story.commits.map(({ author, address }) => `${author} <${address}>`));
  const credits = authors.filter((author) => PLAIN_IDENTITY.test(author)).slice(0, MOST_AUTHORS);
  return [titleFor(story), credits.map((author) => `Co-authored-by: ${author}`).join("\n")].join("\n\n");
}
function letterFor({ app, repository, backport: { carried, left, alsoAffects }, commits }) {
  const sections = (most) => {
    const section = (heading, items, show) => items.length > 0 && `${heading}

${(0, import_shared_git_absorb.list)(items, most, show)}`;
    return [
      `These changes were made in ${(0, import_shared_github_markdown.code)(repository)}, the target of ${(0, import_shared_github_markdown.code)(app)}. Once this is merged, a sync no longer reverts them.`,
      "Ejecting this branch gives each of them exactly. Nobody here has read them yet, so review them as you would a stranger's.",
      section(
        "### Left\n\nThese could not be carried. The next sync reverts them unless you make them by hand.",
        left,
        describeLeft
      ),
      section("### Also affects\n\nThe codebases of these apps change too.", alsoAffects, import_shared_git_absorb.name) || "No other app is affected.",
      section("### Commits in the target", commits, (commit) => {
        const subject = commit.message.split("\n", 1).join("");
        return `${(0, import_shared_github_markdown.code)(commit.id.slice(0, 7))} ${(0, import_shared_git_absorb.byline)({ ...commit, subject })}`;
      }),
      section("### Carried from", carried, import_shared_git_absorb.name),
      "<sub>You can commit to this branch: updates never overwrite your work. Text above or below this part stays too.</sub>"
    ];
  };
  return {
    body: (room) => (0, import_shared_git_absorb.fitted)(sections, room),
    subject: "The back-port",
    closing: `${(0, import_shared_github_markdown.code)(repository)} has nothing left that can be carried back: the Base Project has the changes, or they were reverted there. If you still want them, reopen this and merge it.`
  };
}
function describeLeft({ path, line, reason }) {
  return `${(0, import_shared_git_absorb.name)(line === void 0 ? path : `${path}:${line}`)}: ${(0, import_shared_github_markdown.text)(reason.slice(0, LONGEST_REASON))}`;
}
async function propose(home, backport2, outgoing, comparison) {
  const { app, sender, warn } = outgoing;
  const { patched, carried } = backport2;
  const all = carried.length > 0 ? await comparison?.commits() ?? [] : [];
  const commits = all.filter(({ paths: paths2 }) => paths2.some((path) => carried.includes(path)));
  const story = { app, repository: (0, import_shared_support_secrets.redact)(outgoing.target.repository ?? ""), backport: backport2, commits };
  const { repository } = sender.history;
  const changed = patched.snapshot.changedSince(home.snapshot);
  const paths = new Set([...changed].map((path) => repository.prefix + path));
  const delivery = {
    ...outgoing,
    // Under the app's own name, its records would be taken for a sync's where the Base Project is a target too.
    app: `${app} (back-port)`,
    desired: new import_shared_git_absorb.Desired((0, import_shared_backport_patch.fromRoot)(repository, patched.snapshot, changed), (path) => !paths.has(path)),
    target: targetFor(home, story, patched.app(app).name.hyphen),
    letter: letterFor(story),
    sender: withoutPast(sender),
    ...{ address: home.address, neighbours: [], warnings: [] }
  };
  const start = (0, import_shared_git_absorb.listingOf)((0, import_shared_backport_patch.fromRoot)(repository, home.snapshot, changed));
  const progress = {};
  return (0, import_shared_git_absorb.withObservation)(delivery, async (observation) => {
    const { base, pull } = observation.state;
    if (base.hasDesired || [...paths].every((path) => (0, import_shared_git_absorb.sameEntry)(start.get(path), base.files.get(path))))
      return (0, import_shared_git_absorb.converge)(observation, progress);
    warn({
      message: `${base.name} has changed the same files since the checkout, so the back-port waits for the next run`
    });
    return { status: "superseded", pullRequest: pull?.url };
  });
}
function targetFor({ address, base }, story, hyphenated) {
  return {
    ...{ repository: address.fullName, base, branch: `uniform-backport-${hyphenated}`, path: "" },
    ...{ title: titleFor(story), commitMessage: messageFor(story), commits: "one", signOff: false, verified: false },
    ...{ labels: [], reviewers: [], draft: false, autoMerge: false, changelog: false }
  };
}
function withoutPast(sender) {
  return {
    ...sender,
    hasApp: () => true,
    isHeldBy: () => false,
    check: async () => ({ errors: [], warnings: [] }),
    ejectEarlier: async () => void 0
  };
}
async function backport(job, apps) {
  const home = homeOf(job);
  const results = await (0, import_shared_backport_from_targets.backportFromTargets)((0, import_shared_action_sync.syncRequestOf)(job, apps), async (backport2, delivery, comparison) => ({
    backport: backport2,
    outcome: await propose(home, backport2, delivery, comparison)
  }));
  const outputs = results.map((result) => reportOn(job, result));
  job.report.outputs.results = outputs;
  const rows = outputs.map(({ app, status, pull_request: url, also_affects: others }) => [
    (0, import_shared_github_markdown.code)(app),
    status,
    url ? (0, import_shared_github_markdown.link)(`#${url.slice(url.lastIndexOf("/") + 1)}`, url) : "",
    others.map(import_shared_github_markdown.code).join(", ")
  ]);
  job.report.add((0, import_shared_github_markdown.table)(["App", "Status", "Pull request", "Also affects"], rows));
}
function reportOn({ report }, { app, repository, value, error }) {
  const problem = value?.outcome.problem;
  const fault = error ?? (problem && new import_shared_support_problem.UserError("failure", problem));
  const json = (0, import_shared_backport_results.toJson)(app, value?.backport);
  const status = fault ? "failed" : json.status;
  const pullRequest = value?.outcome.pullRequest;
  (0, import_shared_action_log.log)(`${app}: ${status}${pullRequest ? `, ${value?.outcome.status} ${pullRequest}` : ""}`);
  for (const one of value?.backport.left ?? [])
    report.warn({ message: `${(0, import_shared_support_problem.formatLocation)(one)} is left: ${one.reason}` }, app);
  if (fault) report.failWith(fault, app);
  return {
    ...json,
    status,
    repository,
    pull_request: pullRequest ?? null,
    error: fault ? (0, import_shared_support_secrets.redact)((0, import_shared_support_problem.summarize)((0, import_shared_support_problem.problemOf)(fault))) : null
  };
}
function homeOf({ inputs, report, history, project }) {
  const { serverUrl, apiUrl } = import_shared_actions_github_lib_context.context;
  const [token, fullName] = [inputs.githubToken, process.env.GITHUB_REPOSITORY];
  if (!token || !fullName) {
    throw (0, import_shared_support_problem.usageError)("a back-port needs the input github-token, and a workflow's GITHUB_REPOSITORY", {
      hint: "leave github-token at its default, and give the job `contents: write` and `pull-requests: write`."
    });
  }
  const client = (0, import_shared_github_client.createClient)({ apiUrl, token, warn: (warning) => report.warn(warning) });
  const branch = (0, import_shared_git_program_path.tryGit)(history.repository.folder, ["symbolic-ref", "--quiet", "HEAD"]).stdout.toString().trim();
  return {
    address: { kind: "github", fullName, client, credentials: { serverUrl, token } },
    base: /^refs\/heads\/(.+)/.exec(branch || (process.env.GITHUB_REF ?? ""))?.[1],
    snapshot: project.snapshot
  };
}
module.exports = { ...module.exports };
