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
  STATUS_COLUMNS: () => STATUS_COLUMNS,
  readStatus: () => readStatus,
  statusCells: () => statusCells,
  statusJson: () => statusJson,
  syncWithStatus: () => syncWithStatus
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_sync_results = require("./shared-sync-results.js");
var import_shared_git_signing = require("./shared-git-signing.js");
var import_shared_git_absorb = require("./shared-git-absorb.js");
var import_shared_support_text = require("./shared-support-text.js");
var SYNCS = {
  open: "a sync, to propose the changes",
  reopen: "a sync, to reopen the pull request that a bot closed",
  update: "a sync, to update the branch",
  close: "a sync, to withdraw what is no longer needed"
};
async function findWaits(observation, findings, plan) {
  const { delivery, host, state } = observation;
  const holds = async () => (0, import_shared_git_absorb.holdsOn)(delivery.target, state, findings, (await delivery.sender.check()).errors).map(waitOfHold);
  switch (plan.kind) {
    case "declined":
      return [{ kind: "declined", text: "a new change to the app, or a person to reopen the pull request" }];
    case "wait":
      if (plan.reason !== "reopened") return holds();
      return [{ kind: "reopened", text: "a person to close the pull request, which has nothing to merge" }];
    case "conflict":
      return [{ kind: "conflict", text: `a person to resolve the conflict on ${delivery.target.branch}` }];
    case "close":
      return [{ kind: "sync", text: SYNCS.close }];
    case "keep": {
      const isDone = await host.proposal(observation, async () => findings).isUpToDate();
      if (!isDone) return [{ kind: "sync", text: "a sync, to update the pull request" }, ...await holds()];
      const automatic = await waitOfAutoMerge(observation);
      if (automatic) return [automatic];
      const waits = await holds();
      if (state.pull?.isDraft) waits.push({ kind: "draft", text: "a person to mark the draft as ready" });
      const subject = state.pull ? "the pull request" : `the branch ${delivery.target.branch}`;
      return waits.length > 0 ? waits : [{ kind: "merge", text: `a person to merge ${subject}` }];
    }
    default:
      return [{ kind: "sync", text: SYNCS[plan.kind] }, ...await holds()];
  }
}
async function waitOfAutoMerge({ host, state: { pull } }) {
  if (!pull) return void 0;
  const course = (0, import_shared_git_absorb.autoMergeCourse)(await host.pulls.events(pull), pull.author);
  if (course.kind === "queued") return { kind: "queue", text: "the merge queue" };
  return pull.autoMerge ? { kind: "rules", text: "required checks or reviews, with auto-merge on" } : void 0;
}
function waitOfHold(hold) {
  return { kind: hold.kind, text: `a person to ${taskOf(hold)}` };
}
function taskOf(hold) {
  switch (hold.kind) {
    case "drift":
      return "review the drift that merging reverts";
    case "first-sync":
      return `review the ${(0, import_shared_support_text.count)(hold.paths.length, "file")} that the first sync overwrites or deletes`;
    case "new-folder":
      return "review the move to another folder";
    case "dropped-commits":
      return "review commits that were taken out of the base";
    case "check":
      return `look into ${(0, import_shared_support_text.count)(hold.errors.length, "error")} that check finds`;
    case "moved":
      return `merge the pull request into ${hold.base}, or move it back`;
  }
}
var STATUS = {
  "in-sync": "in-sync",
  superseded: "superseded",
  declined: "declined",
  conflict: "conflict",
  keep: "pending",
  wait: "pending",
  open: "outdated",
  reopen: "outdated",
  update: "outdated",
  close: "outdated"
};
var IN_SYNC = {
  status: "in-sync",
  behind: { files: 0, commits: 0 },
  drift: [],
  conflicts: [],
  waits: []
};
function readStanding(delivery, past) {
  return (0, import_shared_git_absorb.withObservation)(delivery, async (observation) => {
    const glance = (0, import_shared_git_absorb.glanceAt)(observation);
    if (glance.kind === "in-sync" || glance.kind === "superseded") return settled(observation, glance);
    const findings = await (0, import_shared_git_absorb.survey)(observation);
    const plan = await (0, import_shared_git_absorb.planFor)(observation, findings);
    if (plan.kind === "refuse") throw (0, import_shared_git_absorb.explainObstacle)(plan.obstacle);
    if (plan.kind === "in-sync" || plan.kind === "superseded") return settled(observation, plan);
    return {
      status: STATUS[plan.kind],
      behind: await lagOf(observation, findings, past),
      pull: "pull" in plan ? plan.pull : observation.state.pull,
      drift: findings.drift,
      conflicts: plan.kind === "conflict" ? plan.branch.conflicts : [],
      waits: await findWaits(observation, findings, plan)
    };
  });
}
function settled({ state }, { kind }) {
  return { ...IN_SYNC, status: kind, pull: state.pull };
}
async function lagOf({ delivery, state }, { lastSync }, past) {
  const { app, source, sender } = delivery;
  const files = (0, import_shared_git_absorb.changedPaths)(state.base.files, state.base.desired).length;
  if (files === 0) return IN_SYNC.behind;
  if (!lastSync || !await sender.history.isAncestor(lastSync.source, source)) return { files };
  const { commits, hasMoreCommits } = await past.explain(app, lastSync.source, [], true);
  return { files, commits: commits.length, isLowerBound: hasMoreCommits };
}
var STATUS_COLUMNS = ["App", "Target", "Status", "Behind", "Pull request", "Drift", "Conflicts", "Waits for"];
var MINUTES_IN = { day: 24 * 60, hour: 60, minute: 1 };
var PATHS_NAMED = 3;
var LONGEST_CAUSE = 200;
function readStatus(request) {
  return (0, import_shared_git_signing.forEachDelivery)({ ...request, dryRun: true }, readStanding);
}
async function syncWithStatus(request) {
  const looks = /* @__PURE__ */ new Map();
  const results = await (0, import_shared_git_signing.syncApps)(request, async (delivery, past) => {
    const outcome = await (0, import_shared_git_absorb.reconcile)(delivery);
    const standing = outcome.status === "in-sync" ? Promise.resolve(IN_SYNC) : readStanding(delivery, past);
    const look = await standing.then(
      (value) => ({ value }),
      (error) => ({ error })
    );
    looks.set(delivery.app, { folder: delivery.target.path, ...look });
    return outcome;
  });
  const statuses = results.map(({ app, repository, error }) => ({
    ...{ app, repository },
    ...looks.get(app) ?? { folder: "", error }
  }));
  return { results, statuses };
}
function statusJson({ app, repository, folder, value, error }, now = Date.now()) {
  const { behind, pull } = value ?? {};
  return {
    app,
    repository,
    path: folder || null,
    status: value?.status ?? "failed",
    behind: behind ? { commits: behind.commits ?? null, at_least: behind.isLowerBound ?? false, files: behind.files } : null,
    pull_request: pull ? {
      number: pull.number,
      url: pull.url,
      state: pull.state,
      created_at: pull.createdAt,
      age_days: Math.floor(minutesSince(pull.createdAt, now) / MINUTES_IN.day)
    } : null,
    drift: value?.drift ?? [],
    conflicts: value?.conflicts ?? [],
    waits_for: value?.waits ?? [],
    error: error ? (0, import_shared_sync_results.describeError)(error) : null
  };
}
function statusCells({ app, repository, folder, value, error }, now = Date.now()) {
  const cell = (...lines) => ({ lines });
  const names = [cell(app), cell(folder ? `${repository} (${folder})` : repository)];
  if (!value) {
    const cause = (0, import_shared_sync_results.describeError)(error).split("\n", 1).join("").slice(0, LONGEST_CAUSE);
    return [...names, cell("failed"), cell(), cell(), cell(), cell(), cell(`a person to mend this: ${cause}`)];
  }
  const { status, behind, pull, drift, conflicts, waits } = value;
  const proposal = pull && `#${pull.number}, ${pull.state === "open" ? ageOf(pull.createdAt, now) : pull.state}`;
  return [
    ...names,
    cell(status),
    cell(...describeLag(behind)),
    { lines: proposal ? [proposal] : [], url: pull?.url },
    cell(...some(drift)),
    cell(...some(conflicts)),
    cell(...waits.map(({ text }) => text))
  ];
}
function describeLag({ files, commits, isLowerBound }) {
  if (files === 0) return [];
  const since = commits ? `${isLowerBound ? "at least " : ""}${(0, import_shared_support_text.count)(commits, "commit")}, ` : "";
  return [since + (0, import_shared_support_text.count)(files, "file")];
}
function ageOf(createdAt, now) {
  const minutes = minutesSince(createdAt, now);
  const [unit, length] = Object.entries(MINUTES_IN).find(([, size]) => minutes >= size) ?? ["minute", 1];
  return `${(0, import_shared_support_text.count)(Math.floor(minutes / length), unit)} old`;
}
function minutesSince(time, now) {
  return Math.max(0, (now - Date.parse(time)) / 6e4);
}
function some(paths) {
  return paths.length > PATHS_NAMED ? [...paths.slice(0, PATHS_NAMED), `and ${paths.length - PATHS_NAMED} more`] : paths;
}
module.exports = { ...module.exports };
