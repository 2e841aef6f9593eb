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
  blame: () => blame,
  describeBlame: () => describeBlame
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_explain_asked_path = require("./shared-explain-asked-path.js");
var import_shared_support_printable = require("./shared-support-printable.js");
var import_shared_eject_check_paths = require("./shared-eject-check-paths.js");
var import_shared_eject_fences_appended_text = require("./shared-eject-fences-appended-text.js");
var import_shared_project_references = require("./shared-project-references.js");
var import_shared_git_partial_clone = require("./shared-git-partial-clone.js");
var import_shared_git_credentials = require("./shared-git-credentials.js");
var import_shared_support_network = require("./shared-support-network.js");
var import_shared_git_stream = require("./shared-git-stream.js");
var import_shared_support_cleanup = require("./shared-support-cleanup.js");
var import_shared_eject_fences_comments = require("./shared-eject-fences-comments.js");
var import_shared_git_disk = require("./shared-git-disk.js");
var import_shared_eject_steps_step = require("./shared-eject-steps-step.js");
var import_shared_git_snapshot = require("./shared-git-snapshot.js");
var import_shared_git_object_store = require("./shared-git-object-store.js");
var import_shared_eject_fences_markers = require("./shared-eject-fences-markers.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_project_extra = require("./shared-project-extra.js");
var import_shared_eject_origins_file_origins = require("./shared-eject-origins-file-origins.js");
var import_shared_eject_choose_files = require("./shared-eject-choose-files.js");
var import_shared_eject_renaming_addresses = require("./shared-eject-renaming-addresses.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_edits = require("./shared-support-edits.js");
var import_shared_project_claims = require("./shared-project-claims.js");
var import_shared_project_numbers = require("./shared-project-numbers.js");
var import_shared_project_globs = require("./shared-project-globs.js");
var import_shared_support_paths = require("./shared-support-paths.js");
var import_shared_support_suggest = require("./shared-support-suggest.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_shared_runtime = require("./shared-runtime.js");
function blame(project, app, given) {
  const name = app.id;
  const asked = (0, import_shared_explain_asked_path.askedPath)(project, given);
  const choice = (0, import_shared_eject_choose_files.chooseFiles)(project, app);
  const errors = new import_shared_support_problem.ErrorCollector();
  const ejected = (0, import_shared_eject_check_paths.ejectWhatCanBe)(project, app, choice, errors);
  const isThere = choice.has(asked) || ejected.files.has(asked);
  const path = isThere ? asked : [...choice].find(([, { source }]) => source === asked)?.[0];
  if (path === void 0) {
    const advice = `\`uniform-eject explain ${name} ${asked}\` tells why.`;
    throw (0, import_shared_support_problem.usageError)(`${name} gets no file ${asked}`, { hint: (0, import_shared_support_suggest.didYouMean)(asked, choice.keys(), advice) });
  }
  const entry = ejected.files.get(path);
  if (!entry) errors.throwIfAny();
  const isReadable = entry && (0, import_shared_git_blob.isRegularFile)(entry) && entry.blob.size <= import_shared_support_limits.LIMITS.textBytes;
  const text = isReadable ? (0, import_shared_support_text.decodeText)(entry.blob.read())?.text : void 0;
  if (text === void 0) {
    throw (0, import_shared_support_problem.usageError)(`${path} has no lines to trace: it is binary, very large, a link or a submodule`, {
      hint: `\`uniform-eject explain ${name} ${path}\` tells where it comes from.`
    });
  }
  const texts = (0, import_shared_project_globs.splitLines)(text);
  const lines = (0, import_shared_eject_origins_file_origins.originsIn)(ejected, path).map(({ kind, location, changedBy }, index) => ({
    path: location.path,
    line: location.line ?? null,
    kind,
    changed_by: changedBy.map((step) => step.name),
    text: texts[index].replace(/[\r\n]+$/, "")
  }));
  return { app: name, path, lines };
}
function describeBlame({ lines }) {
  const rows = lines.map(({ path, line, kind, changed_by, text }, index) => ({
    place: (0, import_shared_support_printable.printable)(line === null ? path : `${path}:${line}`),
    note: [...kind === "source" ? [] : [kind], ...changed_by.filter((step) => step !== kind)].join(", "),
    number: String(index + 1),
    text
  }));
  const widest = (key) => rows.reduce((width, row) => Math.max(width, row[key].length), 0);
  const [places, notes, numbers] = [widest("place"), widest("note"), widest("number")];
  const describe = ({ place, note, number, text }) => `${place.padEnd(places)}  ${notes > 0 ? `${note.padEnd(notes)}  ` : ""}${number.padStart(numbers)} | ${text}`;
  return rows.map((row) => (0, import_shared_support_printable.printable)(describe(row).trimEnd())).join("\n");
}
module.exports = { ...module.exports };
