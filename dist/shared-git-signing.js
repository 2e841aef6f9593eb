"use strict";
const __load = async (name) => module.require(name);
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
  DEFAULT_CONCURRENCY: () => DEFAULT_CONCURRENCY,
  forEachDelivery: () => forEachDelivery,
  requireRecentGit: () => requireRecentGit,
  syncApps: () => syncApps
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_git_absorb = require("./shared-git-absorb.js");
var import_shared_project_targets = require("./shared-project-targets.js");
var import_shared_eject_fences_guard_the_rest = require("./shared-eject-fences-guard-the-rest.js");
var import_shared_git_commit = require("./shared-git-commit.js");
var import_shared_eject_check_paths = require("./shared-eject-check-paths.js");
var import_shared_support_network = require("./shared-support-network.js");
var import_shared_support_cleanup = require("./shared-support-cleanup.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_project_preserve = require("./shared-project-preserve.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_child_process = require("node:child_process");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
async function signerFor(key) {
  (0, import_shared_support_secrets.registerSecret)(key.trim());
  if (await sshKeygen(key, ["-y", "-P", ""]) === void 0) {
    throw (0, import_shared_support_problem.usageError)("the signing key is not a private SSH key without a passphrase", {
      hint: 'make one with `ssh-keygen -t ed25519 -N ""`, and give all of the file that does not end in .pub.'
    });
  }
  return async (payload) => {
    const signature = await sshKeygen(key, ["-Y", "sign", "-n", "git"], payload);
    if (signature) return signature;
    throw (0, import_shared_support_problem.failure)("ssh-keygen could not sign the commit", { hint: "signing needs OpenSSH 8.2 or later." });
  };
}
function sshKeygen(key, args, input = "") {
  return (0, import_shared_support_cleanup.withTempFolder)(async (folder) => {
    const file = (0, import_node_path.join)(folder, "key");
    (0, import_node_fs.writeFileSync)(file, `${key.trim().replaceAll("\r\n", "\n")}
`, { mode: 384 });
    const program = (0, import_shared_git_program_path.programPath)("ssh-keygen");
    if (program === void 0) throw sshKeygenNotFound();
    const { status, stdout, error } = (0, import_node_child_process.spawnSync)(program, [...args, "-f", file], {
      input,
      env: (0, import_shared_support_secrets.childEnvironment)()
    });
    if (error?.code === "ENOENT") throw sshKeygenNotFound();
    return status === 0 ? stdout.toString() : void 0;
  });
}
function sshKeygenNotFound() {
  return (0, import_shared_support_problem.failure)("ssh-keygen was not found", { hint: "install OpenSSH, which signs the commits." });
}
var banner;
function requireRecentGit(folder) {
  banner ??= (0, import_shared_git_program_path.git)(folder, ["version"]).toString();
  const [version, major, minor] = /(\d+)\.(\d+)\S*/.exec(banner) ?? [];
  if (Number(major) < 2 || Number(major) === 2 && Number(minor) < 38) {
    throw (0, import_shared_support_problem.failure)(`git ${version} is too old`, { hint: "install git 2.38 or later and put it on PATH." });
  }
  return version ?? "";
}
var DEFAULT_CONCURRENCY = 4;
var DEFAULT_AUTHOR = "uniform-eject <uniform-eject@noreply.invalid>";
async function syncApps(request, work = import_shared_git_absorb.reconcile) {
  return (await forEachDelivery(request, work, (result) => request.onResult?.(syncResultOf(result)))).map(syncResultOf);
}
async function forEachDelivery(request, work, onDone) {
  const { repository, project, github, concurrency = DEFAULT_CONCURRENCY } = request;
  const source = project.snapshot.commit;
  if (source === void 0) throw new Error("only a commit can be synced");
  if (!Number.isInteger(concurrency) || concurrency < 1)
    throw (0, import_shared_support_problem.usageError)("concurrency must be a whole number from 1 up");
  for (const secret of [github.token, request.source?.token]) (0, import_shared_support_secrets.registerSecret)(secret ?? "");
  (0, import_shared_support_network.timeoutSeconds)();
  requireRecentGit(repository.folder);
  const serverUrl = github.serverUrl.replace(/\/+$/, "");
  const names = request.apps.map(({ name }) => name);
  const routes = (0, import_shared_project_targets.resolveTargets)(project, names, { ...request, serverUrl });
  const addressOf = await addressBook(request, routes, serverUrl);
  const identity = (0, import_shared_git_commit.parseIdentity)(request.author || DEFAULT_AUTHOR);
  const committer = { identity, sign: request.signingKey ? await signerFor(request.signingKey) : void 0 };
  const history = new import_shared_git_commit.SourceHistory(
    repository,
    request.source?.token ? { serverUrl, token: request.source.token } : void 0
  );
  const run = { request, project, source, history, committer, past: new import_shared_git_absorb.Past(history, project, source, names) };
  const choices = (0, import_shared_eject_check_paths.readAhead)(project, names);
  return (0, import_shared_git_commit.pLimit)(concurrency).map(routes, async (route) => {
    request.onStart?.(route.app);
    const result = await resultOf(route, deliver(run, route, addressOf(route), choices.get(route.app), work));
    onDone?.(result);
    return result;
  });
}
async function addressBook({ github, onWarning }, routes, serverUrl) {
  const { token, apiUrl } = github;
  const hosted = routes.find(({ place }) => place.kind === "github");
  const client = hosted && token ? (await __load("./lazy-github-client.js")).createClient({ apiUrl, token, warn: onWarning }) : void 0;
  const addressOf = ({ place }) => {
    if (place.kind === "git") return place;
    if (client && token) return { ...place, client, credentials: { serverUrl, token } };
    throw (0, import_shared_support_problem.usageError)(`a token is needed to reach ${place.fullName}`, {
      hint: "give the action's token input, or set GITHUB_TOKEN or GH_TOKEN for the command."
    });
  };
  if (hosted) addressOf(hosted);
  return addressOf;
}
async function deliver(run, route, address, choice, work) {
  const { request, project, source, committer } = run;
  const { app, target, neighbours } = route;
  const { dryRun = false, allowRollback = false } = request;
  const resolved = project.app(app);
  const warn = (warning) => request.onWarning?.(warning, app);
  const reasons = request.apps.find(({ name }) => name === app)?.reasons ?? [];
  const send = (tree) => {
    const desired = new import_shared_git_absorb.Desired(tree.files, (0, import_shared_project_preserve.preservedBy)(project.blueprint.preserve(resolved)), target.path);
    const warnings = [...tree.warnings, ...(0, import_shared_git_absorb.warningsAboutFolder)(desired)];
    for (const warning of warnings) warn(warning);
    const delivery = {
      ...{ app, source, target, neighbours, address, committer, warnings, warn, dryRun, allowRollback },
      sourceUrl: request.source?.url,
      desired,
      sender: (0, import_shared_git_absorb.senderOf)(run, route, tree, reasons)
    };
    return work(delivery, run.past, tree);
  };
  return (request.withTree ?? import_shared_eject_fences_guard_the_rest.withFinishedTree)(project, resolved, send, choice);
}
async function resultOf({ app, target }, work) {
  const names = { app, repository: (0, import_shared_support_secrets.redact)(target.repository), folder: target.path };
  try {
    return { ...names, value: await work };
  } catch (error) {
    return { ...names, error: error instanceof Error ? error : new Error(String(error)) };
  }
}
function syncResultOf({ app, repository, value, error }) {
  const conflict = value?.problem && new import_shared_support_problem.UserError("failure", value.problem);
  return {
    app,
    status: value?.status ?? "failed",
    repository,
    pullRequest: value?.pullRequest,
    toMerge: value?.toMerge,
    error: error ?? conflict
  };
}
module.exports = { ...module.exports };
