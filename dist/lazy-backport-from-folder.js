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
  backportFromFolder: () => backportFromFolder
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_backport_amendment = require("./shared-backport-amendment.js");
var import_shared_git_absorb = require("./shared-git-absorb.js");
var import_shared_project_targets = require("./shared-project-targets.js");
var import_shared_git_working_tree = require("./shared-git-working-tree.js");
var import_shared_eject_fences_guard_the_rest = require("./shared-eject-fences-guard-the-rest.js");
var import_shared_git_commit = require("./shared-git-commit.js");
var import_shared_github_markdown = require("./shared-github-markdown.js");
var import_shared_github_api_error = require("./shared-github-api-error.js");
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
var import_node_crypto = require("node:crypto");
var import_node_path = require("node:path");
var PATIENCE = 5;
async function nearestEjection(history, head, files, paths) {
  const earlier = paths.length > 0 ? history.commitsTouching(paths).flatMap(([, parent]) => parent ?? []) : [];
  if (earlier.length === 0) return head;
  let [nearest, least, misses] = [head, Number.POSITIVE_INFINITY, 0];
  for (const commit of (0, import_shared_support_collections.unique)([head, ...earlier])) {
    const ejected = await history.filesAt(commit);
    const compared = ejected ? (0, import_shared_support_collections.unique)([...paths, ...ejected.keys()]) : [];
    const distance = compared.reduce((sum, path) => sum + distanceBetween(ejected?.get(path), files.get(path)), 0);
    if (ejected && distance < least) [nearest, least, misses] = [commit, distance, 0];
    else if (++misses === PATIENCE) break;
  }
  return nearest;
}
function distanceBetween(a, b) {
  if ((0, import_shared_git_blob.sameFile)(a, b)) return 0;
  const [old, fresh] = [a, b].map((file) => (0, import_shared_project_globs.splitLines)((0, import_shared_git_absorb.textOf)(file)?.text ?? ""));
  return Math.max(
    1,
    (0, import_shared_git_absorb.hunksBetween)(old, fresh).reduce((sum, { start, end, added }) => sum + end - start + added.length, 0)
  );
}
function openCheckout(given, path) {
  const folder = (0, import_shared_git_disk.statIfPresent)((0, import_node_path.join)(given, path))?.isDirectory() ? (0, import_node_path.join)(given, path) : given;
  const found = import_shared_git_partial_clone.Repository.find(folder, ["HEAD"]);
  const repository = found && ["", `${path}/`].includes(found.prefix) ? found : void 0;
  if (repository && (0, import_shared_git_program_path.tryGit)(folder, ["rev-parse", "--is-inside-work-tree"]).stdout.toString().trim() !== "true")
    throw (0, import_shared_support_problem.usageError)(`${given} has no working tree`, { hint: "name a bare repository with --repository." });
  return { folder, repository, files: (0, import_shared_git_working_tree.snapshotWorkingTree)(folder, repository).files };
}
async function withCheckoutCompared(delivery, { folder, repository, files: all }, { since, history }, work) {
  const { desired, sender, app } = delivery;
  const inTarget = (path) => import_node_path.posix.join(desired.folder, path);
  const files = new Map(
    [...all].filter(([path]) => desired.files.has(inTarget(path)) || !desired.isPreserved(inTarget(path)))
  );
  const after = new import_shared_git_absorb.Desired(files, () => false, desired.folder).files;
  if (sender.isHeldBy((0, import_shared_git_absorb.listingOf)(files)) || ![...desired.files.keys()].some((path) => after.has(path))) {
    throw (0, import_shared_support_problem.usageError)(`${folder} does not hold the codebase of ${app}`, {
      hint: "--from names a checkout of its target, or a folder that `eject` wrote."
    });
  }
  return (0, import_shared_git_absorb.withClone)(delivery, { url: repository?.root ?? folder }, async (clone) => {
    const bench = new import_shared_git_absorb.Workbench(clone, delivery);
    const head = repository?.findCommit("HEAD");
    const lastSync = head && since === void 0 && await clone.tryToFetch(head) ? await (0, import_shared_git_absorb.recordedSync)(bench, head) : void 0;
    let source = lastSync?.source ?? since;
    if (source === void 0) {
      const differing = (0, import_shared_backport_amendment.differingPaths)(desired, desired.files, after);
      source = await nearestEjection(
        history,
        delivery.source,
        files,
        differing.map((path) => desired.pathInApp(path))
      );
      delivery.warn({
        message: `${folder} has no record of a sync, so it is compared with the ejection of ${source.slice(0, 7)}, which is most like it`,
        hint: "if it was ejected from another commit, name that with --since."
      });
    }
    const before = lastSync ? await (0, import_shared_git_absorb.deliveredFiles)(bench, sender.history, lastSync) : (await sender.ejectEarlier(source))?.files;
    if (!before) throw (0, import_shared_backport_amendment.unknownDelivery)(source);
    const sides = { before, after: asStored(before, after), source };
    return work(await (0, import_shared_backport_amendment.compare)(bench, sides, async () => lastSync && head ? (0, import_shared_backport_amendment.commitsSince)(bench, lastSync, head) : []));
  });
}
function asStored(before, after) {
  const stored = new Map(after);
  for (const [path, old] of before) {
    const blob = after.get(path)?.blob;
    if (old.id === after.get(path)?.id) continue;
    const pointer = old.mode !== import_shared_git_blob.MODE.submodule && old.blob && (0, import_shared_eject_fences_appended_text.readPointer)(old.blob);
    const isSame = pointer && blob instanceof import_shared_git_disk.DiskBlob && digestOf(blob) === pointer.oid;
    if (isSame || old.mode === import_shared_git_blob.MODE.submodule && !blob) stored.set(path, old);
  }
  return stored;
}
function digestOf(blob) {
  const hash = (0, import_node_crypto.createHash)("sha256");
  for (const chunk of blob.chunks()) hash.update(chunk);
  return hash.digest("hex");
}
async function backportFromFolder({
  repository,
  project,
  app,
  folder,
  since,
  warn
}) {
  const source = project.snapshot.commit;
  const history = new import_shared_git_commit.SourceHistory(repository);
  const start = since === void 0 ? void 0 : repository.commit(since);
  if (start !== void 0 && !await history.isAncestor(start, source))
    throw (0, import_shared_support_problem.usageError)(`${since} is not in the history of the checked-out commit`);
  const resolved = project.app(app);
  const target = project.target(resolved);
  return (0, import_shared_backport_amendment.withRulesAlone)(project, resolved, (tree) => {
    const checkout = openCheckout(folder, target.path);
    const sender = (0, import_shared_git_absorb.senderOf)(
      { project, history, past: new import_shared_git_absorb.Past(history, project, source, [app]) },
      { app, target },
      tree,
      []
    );
    const desired = new import_shared_git_absorb.Desired(tree.files, (0, import_shared_project_preserve.preservedBy)(project.blueprint.preserve(resolved)), target.path);
    const from = { since: start, history: new import_shared_git_absorb.FileHistory(history, project, app) };
    return withCheckoutCompared(
      { app, source, desired, sender, warn },
      checkout,
      from,
      (comparison) => (0, import_shared_backport_amendment.carryComparison)(tree.ejected, history, comparison)
    );
  });
}
module.exports = { ...module.exports };
