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
  diffApp: () => import_shared_affected_diff_app.diffApp,
  findAppOnEitherSide: () => import_shared_affected_diff_app.findAppOnEitherSide,
  requireOwnEjection: () => import_shared_affected_diff_app.requireOwnEjection
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_affected_diff_app = require("./shared-affected-diff-app.js");
var import_shared_git_patch = require("./shared-git-patch.js");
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
module.exports = { ...module.exports };
