"use strict";
const __load = async (name) => module.require(name);
var import_shared_action_log = require("./shared-action-log.js");
var import_shared_actions_github_lib_context = require("./shared-actions-github-lib-context.js");
var import_shared_undici_index = require("./shared-undici-index.js");
var import_shared_github_client = require("./shared-github-client.js");
var import_shared_octokit_auth_token_dist_bundle_index = require("./shared-octokit-auth-token-dist-bundle-index.js");
var import_shared_git_commit = require("./shared-git-commit.js");
var import_shared_github_markdown = require("./shared-github-markdown.js");
var import_shared_github_api_error = require("./shared-github-api-error.js");
var import_shared_affected_find_affected = require("./shared-affected-find-affected.js");
var import_shared_support_describe_problem = require("./shared-support-describe-problem.js");
var import_shared_load_uncommitted_edits = require("./shared-load-uncommitted-edits.js");
var import_shared_project_select_apps = require("./shared-project-select-apps.js");
var import_shared_support_printable = require("./shared-support-printable.js");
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
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var RUNS_LISTED = 100;
async function findEarlierRuns(client, { owner, repo, runId }) {
  const { data: current } = await client.actions.getWorkflowRun({ owner, repo, run_id: runId });
  const { data } = await client.actions.listWorkflowRuns({
    owner,
    repo,
    workflow_id: current.workflow_id,
    branch: current.head_branch ?? void 0,
    per_page: RUNS_LISTED
  });
  const earlier = data.workflow_runs.filter((run2) => run2.run_number < current.run_number).sort((a, b) => a.run_number - b.run_number);
  const success = earlier.findLast((run2) => run2.event === "push" && run2.conclusion === "success");
  if (!success) return void 0;
  const since = earlier.filter((run2) => run2.run_number > success.run_number);
  return {
    delivered: success.head_sha,
    // A fork's branch may have the same name as ours.
    attempted: since.filter(({ event }) => !/^(pull_request|merge_group)/.test(event)).map((run2) => run2.head_sha),
    isComplete: since.length === current.run_number - success.run_number - 1
  };
}
async function proposalBase(history, commit, { base, head }) {
  const [first, second] = parentsOf(history, commit);
  if (second !== void 0 && second === head) return first;
  return base && (await history.forkPoint(base, commit) ?? base);
}
async function commitToPreview(history, checkedOut, { head, testMerge }) {
  if (!testMerge || !head) return checkedOut;
  const holdsChange = (commit2) => commit2 === head || parentsOf(history, commit2).includes(head);
  if (holdsChange(checkedOut)) return checkedOut;
  const merge = await history.find(testMerge);
  const commit = merge && holdsChange(merge) ? merge : await history.find(head);
  if (commit) return commit;
  throw (0, import_shared_support_problem.failure)(`the pull request's commit ${head.slice(0, 7)} is not in the checkout, and cannot be fetched`, {
    detail: history.fault?.stderr,
    hint: "give the job the permission `contents: read`, or run the workflow on `pull_request`."
  });
}
function parentsOf({ repository }, commit) {
  return (0, import_shared_git_commit.parseCommit)(commit, (0, import_shared_git_program_path.git)(repository.folder, ["cat-file", "commit", commit])).parents;
}
var MOST_COMMITS = 30;
async function findComparisonBase(job, trigger) {
  if (job.inputs.since) return fetchBase(job, [job.inputs.since], "the input since");
  if (trigger.kind === "proposal") {
    return fetchBase(job, [await proposalBase(job.history, job.head, trigger)], "the base of this change");
  }
  const before = trigger.kind === "push" ? trigger.before : void 0;
  let runs;
  try {
    runs = await readEarlierRuns(job);
  } catch (error) {
    job.report.warn({
      message: "this workflow's earlier runs cannot be read, so what a failed or cancelled run left undone may be missed",
      detail: (0, import_shared_support_problem.problemOf)(error).message,
      hint: "give the job the permission `actions: read`."
    });
    return fetchBase(job, [before], "the commit before this push");
  }
  if (!runs) return noBase(`this branch has no successful push run among its last ${RUNS_LISTED} runs`);
  const unlisted = runs.isComplete ? [] : await commitsAfter(job, runs.delivered, before ?? job.head);
  const later = (0, import_shared_support_collections.unique)([...runs.attempted, ...unlisted, before ?? runs.delivered]).filter(
    (commit) => commit !== runs.delivered && commit !== job.head
  );
  if (later.length > MOST_COMMITS) return noBase(`more than ${MOST_COMMITS} commits may have been delivered in part`);
  const others = later.length > 0 ? `, or since ${(0, import_shared_support_text.count)(later.length, "later commit")} that a run may have delivered` : "";
  return fetchBase(job, [runs.delivered, ...later], "the last successful run", others);
}
async function readEarlierRuns({ inputs: { githubToken: token }, report: report2 }) {
  if (!token) throw (0, import_shared_support_problem.failure)('the input "github-token" is empty');
  const client = (0, import_shared_github_client.createClient)({ apiUrl: import_shared_actions_github_lib_context.context.apiUrl, token, warn: (problem) => report2.warn(problem) });
  return findEarlierRuns(client, { ...import_shared_actions_github_lib_context.context.repo, runId: import_shared_actions_github_lib_context.context.runId });
}
async function commitsAfter({ history }, start, end) {
  const between = start === end ? [] : await history.between(start, end) ?? [];
  const firstParents = new Map(between.map(({ id, parents }) => [id, parents[0] ?? ""]));
  const commits = [];
  for (let id = end; firstParents.has(id); id = firstParents.get(id) ?? "") commits.push(id);
  return commits.reverse();
}
async function fetchBase(job, revisions, role, others = "") {
  const commits = [];
  for (const revision of revisions) {
    if (!revision || /^0{40}$/.test(revision)) return noBase("there is no commit to compare with");
    const commit = await job.history.find(revision);
    if (!commit) {
      const description = `"${revision}" cannot be fetched`;
      job.report.warn({
        message: `${description}, so every app counts as affected`,
        hint: "a forced push can remove a commit. Otherwise check the input `since` and the permission `contents: read`."
      });
      return noBase(description);
    }
    commits.push(commit);
  }
  return { commits, description: `${commits[0]?.slice(0, 7)} (${role})${others}` };
}
function noBase(description) {
  return { commits: [], description };
}
async function chooseApps(job, trigger, previews) {
  const { apps: wanted, where, since } = job.inputs;
  const names = (0, import_shared_project_select_apps.selectApps)(job.project, { names: typeof wanted === "string" ? void 0 : wanted, where });
  const hasBase = trigger.kind !== "other";
  const onlyAffected = since !== void 0 || wanted === "affected" || wanted === "auto" && hasBase;
  const all = names.map((name) => ({ name, reasons: [] }));
  const everything = { considered: names, apps: all, removed: [] };
  const chosen = `Chose ${names.length} of ${(0, import_shared_support_text.count)(job.project.appNames.length, "app")}`;
  if (!onlyAffected && !(previews && hasBase)) return { ...everything, explanation: `${chosen}.` };
  const { commits, description } = await findComparisonBase(job, trigger);
  if (commits.length === 0) return { ...everything, explanation: `${chosen}, because ${description}.` };
  const { affected, removed } = await compare(job, names, commits);
  const finding = `Affected since ${description}: ${affected.size} of ${(0, import_shared_support_text.count)(names.length, "app")}.`;
  const apps = all.flatMap((app) => affected.get(app.name) ?? (onlyAffected ? [] : app));
  return { considered: names, apps, removed, explanation: onlyAffected ? finding : `${chosen}. ${finding}` };
}
async function compare({ project, history }, names, commits) {
  const affected = /* @__PURE__ */ new Map();
  const removed = /* @__PURE__ */ new Set();
  for (const commit of commits) {
    const before = history.repository.snapshot(commit);
    const undecided = names.filter((name) => !affected.has(name));
    const found = await (0, import_shared_affected_find_affected.findAffected)(project, before, undecided);
    for (const app of found.apps) affected.set(app.name, { ...app, before });
    for (const name of found.removed) removed.add(name);
  }
  return { affected, removed: [...removed].sort() };
}
function readEvent() {
  const { eventName, payload } = import_shared_actions_github_lib_context.context;
  if (eventName.startsWith("pull_request")) {
    const { base, head, number } = payload.pull_request ?? { base: void 0, head: void 0 };
    const testMerge = eventName === "pull_request_target" ? `refs/pull/${number}/merge` : void 0;
    const trigger = { kind: "proposal", base: base?.sha, head: head?.sha, testMerge };
    return { trigger, unreleased: "this is a pull request" };
  }
  if (eventName === "merge_group") {
    return { trigger: { kind: "proposal", base: payload.merge_group?.base_sha }, unreleased: "this is a merge queue" };
  }
  if (eventName === "schedule") return { trigger: { kind: "other" }, isScheduled: true };
  const named = payload.repository?.default_branch;
  const onDefaultBranch = (named ? [named] : ["main", "master"]).some((name) => import_shared_actions_github_lib_context.context.ref === `refs/heads/${name}`);
  const before = /^0+$/.test(payload.before) ? void 0 : payload.before;
  return {
    trigger: eventName === "push" ? { kind: "push", before } : { kind: "other" },
    unreleased: onDefaultBranch ? void 0 : `${import_shared_actions_github_lib_context.context.ref} is not the default branch`
  };
}
function reasonForNoSecrets() {
  const { eventName, payload, actor } = import_shared_actions_github_lib_context.context;
  if (actor === "dependabot[bot]") return "GitHub gives no Actions secrets to a run that Dependabot started";
  const { base, head } = payload.pull_request ?? { base: void 0, head: void 0 };
  const isFromFork = head?.repo?.full_name !== base?.repo?.full_name && eventName !== "pull_request_target";
  return isFromFork ? "GitHub gives no secrets to the run for a fork's pull request" : void 0;
}
var MODES = ["auto", "sync", "dry-run", "preview", "backport"];
var APP_KEYWORDS = ["auto", "affected", "all"];
var MOST_SHARDS = 256;
function readInputs(read = import_shared_action_log.getInput) {
  const text2 = (name) => read(name) || void 0;
  const choice = (name, choices) => {
    const value = text2(name);
    const chosen = choices.find((each) => each === value?.toLowerCase());
    if (chosen || value === void 0) return chosen;
    throw badInput(name, value, (0, import_shared_support_suggest.didYouMean)(value, choices, `use one of ${choices.join(", ")}.`));
  };
  const amount = (name, most = Number.POSITIVE_INFINITY) => {
    const value = text2(name);
    if (value === void 0) return void 0;
    if (/^[1-9]\d*$/.test(value) && Number(value) <= most) return Number(value);
    throw badInput(name, value, `use a whole number from 1 ${Number.isFinite(most) ? `to ${most}` : "up"}.`);
  };
  return {
    token: text2("token"),
    githubToken: text2("github-token"),
    path: text2("path") ?? ".",
    apps: parseApps(text2("apps") ?? "auto"),
    where: text2("where"),
    since: text2("since"),
    repository: text2("repository"),
    mode: choice("mode", MODES) ?? "auto",
    shards: amount("shards", MOST_SHARDS) ?? MOST_SHARDS,
    concurrency: amount("concurrency"),
    allowRollback: choice("allow-rollback", ["true", "false"]) === "true",
    author: text2("author"),
    signingKey: text2("signing-key")
  };
}
function formatAppsInput(names) {
  const list = names.join(",");
  return typeof parseApps(list) === "string" ? `${list},` : list;
}
function parseApps(value) {
  return APP_KEYWORDS.find((keyword) => keyword === value) ?? (0, import_shared_support_collections.unique)(value.match(/[^\s,[\]"]+/g) ?? []);
}
function badInput(name, value, hint) {
  return (0, import_shared_support_problem.usageError)(`the input "${name}" cannot be "${value}"`, { hint });
}
async function openJob(inputs, report2, previewed) {
  const { githubToken: token } = inputs;
  const credentials = token ? { serverUrl: import_shared_actions_github_lib_context.context.serverUrl, token } : void 0;
  const repository = openCheckout(inputs.path, credentials);
  const history = new import_shared_git_commit.SourceHistory(repository, credentials);
  const checkedOut = repository.commit("HEAD");
  const head = previewed ? await commitToPreview(history, checkedOut, previewed) : checkedOut;
  if (head !== checkedOut) report2.say(`The checkout lacks the pull request's change, so ${head.slice(0, 7)} is read.`);
  const snapshot = repository.snapshot(head);
  report2.fileOf = (path) => snapshot.has(path) ? repository.prefix + path : void 0;
  const project = await (0, import_shared_load_uncommitted_edits.loadCommitted)(repository, snapshot, (edits) => {
    report2.problemsOf = (error) => edits.explain(error);
    if (edits.notice) report2.say(`Note: ${edits.notice.message}.`);
  });
  return { inputs, report: report2, history, head, project };
}
function openCheckout(path, credentials) {
  const folder = (0, import_node_path.resolve)(process.env.GITHUB_WORKSPACE ?? "", path);
  if ((0, import_node_fs.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()) {
    trustCheckout(folder);
    const repository = import_shared_git_partial_clone.Repository.find(folder, ["HEAD"], credentials);
    if (repository) return repository;
  }
  throw (0, import_shared_support_problem.usageError)(`"${path}" is not a folder of a git checkout`, {
    hint: "run actions/checkout before this step, and set the input `path` to the Base Project's folder."
  });
}
function trustCheckout(folder) {
  const workspace = (0, import_node_fs.realpathSync)(process.env.GITHUB_WORKSPACE ?? ".");
  const settings = [];
  for (let at = (0, import_node_fs.realpathSync)(folder); at === workspace || at.startsWith(workspace + import_node_path.sep); at = (0, import_node_path.dirname)(at)) {
    settings.push(["safe.directory", at.replaceAll(import_node_path.sep, "/")]);
    if (at === workspace) break;
  }
  Object.assign(process.env, (0, import_shared_git_program_path.settingVariables)(process.env, settings));
}
function buildMatrix(names, shards) {
  const jobs = Math.min(shards, names.length);
  const shareOf = (job) => names.filter((_, index) => index % jobs === job);
  return { include: Array.from({ length: jobs }, (_, job) => ({ apps: formatAppsInput(shareOf(job)) })) };
}
var HEADINGS = { sync: "Sync", "dry-run": "Dry run", preview: "Preview", backport: "Back-port" };
async function run(report2) {
  const inputs = readInputs();
  for (const secret of [inputs.token, inputs.githubToken, inputs.signingKey]) (0, import_shared_support_secrets.registerSecret)(secret ?? "");
  const { trigger, unreleased, isScheduled = false } = readEvent();
  const { mode, because } = chooseMode(inputs, unreleased);
  report2.add(`## ${HEADINGS[mode]}`);
  if (because) report2.say(`Only a preview, because ${because}.`);
  const noSecrets = mode === "sync" && !inputs.token && reasonForNoSecrets();
  if (noSecrets) {
    report2.warn({
      message: `the input "token" is empty, and ${noSecrets}`,
      hint: "if this run fails for that reason, the next push or scheduled run delivers its commit."
    });
  }
  const job = await openJob(inputs, report2, mode === "preview" && trigger.kind === "proposal" ? trigger : void 0);
  const isAboutTargets = mode === "backport" && inputs.apps !== "affected";
  const choice = await chooseApps(job, isAboutTargets ? { kind: "other" } : trigger, mode === "preview");
  const { apps, removed, explanation } = choice;
  report2.outputs.apps = apps.map(({ name }) => name);
  report2.outputs.matrix = buildMatrix(report2.outputs.apps, inputs.shards);
  report2.say(explanation);
  for (const name of removed) report2.say(`${name} was removed. Its target is left alone.`);
  if (mode === "preview") await (await __load("./lazy-action-preview.js")).preview(job, choice);
  else if (mode === "backport") await (await __load("./lazy-action-backport.js")).backport(job, apps);
  else if (apps.length > 0)
    await (await __load("./lazy-action-sync.js")).sync(job, apps, { dryRun: mode === "dry-run", showsStatus: isScheduled });
}
function chooseMode({ mode, token }, unreleased) {
  if (mode === "auto") return { mode: unreleased ? "preview" : "sync", because: unreleased };
  const because = mode === "dry-run" && unreleased && !token ? reasonForNoSecrets() : void 0;
  return { mode: because ? "preview" : mode, because };
}
var OVERFLOW = "Some of this summary did not fit. The step's log and outputs name every app.\n";
function renderSummary(blocks, limit = import_shared_support_limits.MEGABYTE) {
  let room = limit - OVERFLOW.length;
  let foldsLeft = blocks.filter((block) => typeof block !== "string").length;
  const weight = (block) => typeof block === "string" ? -1 : Buffer.byteLength(block.content);
  const parts = blocks.map(() => "");
  for (const [index, block] of [...blocks.entries()].sort(([, a], [, b]) => weight(a) - weight(b))) {
    const part = typeof block === "string" ? `${(0, import_shared_support_secrets.redact)(block)}

` : fitFold(block, Math.floor(room / foldsLeft--));
    if (Buffer.byteLength(part) > room) continue;
    parts[index] = part;
    room -= Buffer.byteLength(part);
  }
  return parts.join("") + (parts.includes("") ? OVERFLOW : "");
}
function fitFold({ title, content, language }, share) {
  const heading = (0, import_shared_support_secrets.redact)(title).replace(/[&<>\p{Cc}]/gu, (character) => `&#${character.charCodeAt(0)};`);
  const bytes = Buffer.from((0, import_shared_support_secrets.redact)(content));
  for (let allowed = share; ; ) {
    const end = allowed >= bytes.length ? bytes.length : bytes.subarray(0, Math.max(0, allowed)).lastIndexOf("\n") + 1;
    const shown = end > 0 ? `${(0, import_shared_github_markdown.codeBlock)(bytes.toString("utf8", 0, end), language)}

` : "";
    const rest = end < bytes.length ? `${(0, import_shared_support_text.count)(linesIn(bytes.subarray(end)), "more line")} did not fit.

` : "";
    const fold = `<details><summary>${heading}</summary>

${shown}${rest}</details>

`;
    const excess = Buffer.byteLength(fold) - share;
    if (excess <= 0 || end === 0) return fold;
    allowed = end - excess;
  }
}
function linesIn(bytes) {
  let lines = 1;
  for (let at = bytes.indexOf(10); at !== -1 && at < bytes.length - 1; at = bytes.indexOf(10, at + 1)) lines++;
  return lines;
}
var RunReport = class {
  outputs = { apps: [], results: [], matrix: { include: [] } };
  /** Where a file of the Base Project lies, seen from the repository's root. Nothing for a place that is no file. */
  fileOf = () => void 0;
  /** Once uncommitted edits are known, this also names those that may account for an error. */
  problemsOf = import_shared_support_problem.problemsOf;
  blocks = [];
  /** By their text, so that a problem in a file that many apps share is shown once. */
  problems = { error: /* @__PURE__ */ new Map(), warning: /* @__PURE__ */ new Map() };
  /** Adds to the job summary. */
  add(...blocks) {
    this.blocks.push(...blocks);
  }
  /** A sentence for both the log and the summary. */
  say(sentence) {
    (0, import_shared_action_log.log)(sentence);
    this.add((0, import_shared_github_markdown.text)(sentence));
  }
  warn(problem, app) {
    this.note("warning", problem, app);
  }
  /** The step fails once it has done the rest of its work. */
  fail(problem, app) {
    this.note("error", problem, app);
    process.exitCode = 1;
  }
  failWith(error, app) {
    for (const problem of this.problemsOf(error)) this.fail(problem, app);
  }
  async publish() {
    for (const [name, value] of Object.entries(this.outputs)) (0, import_shared_action_log.setOutput)(name, JSON.stringify(value));
    const section = (heading, problems) => problems.size > 0 ? [`### ${heading}`, ...problems.values()] : [];
    const { error, warning } = this.problems;
    const blocks = [...this.blocks, ...section("Errors", error), ...section("Warnings", warning)];
    if (process.env.GITHUB_STEP_SUMMARY) await import_shared_action_log.summary.addRaw(renderSummary(blocks)).write();
  }
  note(severity, found, app) {
    const file = found.location && this.fileOf(found.location.path);
    const problem = file ? { ...found, location: { ...found.location, path: file } } : found;
    const content = (0, import_shared_support_describe_problem.describeProblem)(problem);
    const label = app ? `${app}: ` : "";
    const key = found.location ? content : label + content;
    if (this.problems[severity].has(key)) return;
    const title = label + content.split("\n", 1)[0];
    this.problems[severity].set(key, { title, content });
    (0, import_shared_action_log.annotate)(severity, problem, { title: app, file });
  }
};
(0, import_shared_support_cleanup.cleanUpOnSignals)();
var report = new RunReport();
run(report).catch((error) => {
  report.failWith(error);
  if (error instanceof Error && !(error instanceof import_shared_support_problem.UserError)) (0, import_shared_action_log.debug)((0, import_shared_support_secrets.redact)(error.stack ?? ""));
}).then(() => report.publish());
module.exports = { ...module.exports };
