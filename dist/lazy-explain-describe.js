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
  describeApp: () => describeApp,
  describePath: () => describePath
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_printable = require("./shared-support-printable.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_runtime = require("./shared-runtime.js");
function describeApp({ app, lib_deps, mix_deps, extra }, words) {
  const depRows = (deps) => deps.map((dep) => [dep.is_app ? `${dep.name} (another app)` : dep.name, describeChain(app, dep)]);
  const extraRows = extra.map(({ key, value, at }) => [key, `${JSON.stringify(value)} (${at})`]);
  const section = (title, rows) => rows.length > 0 ? block(`${title}:`, rows) : `${title}: none`;
  return [
    section("lib deps", depRows(lib_deps)),
    ...words.listsPackages ? [section(`${words.packageLabel} deps`, depRows(mix_deps))] : [],
    section("extra", extraRows)
  ].join("\n\n");
}
function describePath({ app, ejected, left_out, after_eject }) {
  const commands = ejected.length > 0 ? after_eject : [];
  return [
    ...ejected.map((file) => describeFile(app, file)),
    ...left_out.map(describeOmission),
    ...commands.map((command) => `after_eject then runs: ${(0, import_shared_support_printable.printable)(command)}`)
  ].join("\n\n");
}
function describeFile(app, file) {
  const { path, source, lib, moves, steps, verbatim, error } = file;
  const unchanged = verbatim ? "none: it is copied unchanged" : "none changes it";
  return block(`${path} is ejected`, [
    ["source", source],
    ["rule", describeRule(app, file)],
    ["lib", lib && describeChain(app, lib)],
    ["moved by", moves.join(", ")],
    error === void 0 ? ["transformations", steps.join(", ") || unchanged] : ["error", error]
  ]);
}
function describeRule(app, { by, lib, rule }) {
  if (by === "standard") return "a standard file, which every app gets";
  const owner = by === "lib" ? `lib ${lib?.name}` : `app ${app}`;
  if (!rule) return `the folders of ${owner}`;
  return `${rule.kind} ${rule.pattern} in ${by === "base_files" ? by : `the files of ${owner}`} (${rule.at})`;
}
function describeOmission({ source, message, at }) {
  return [`${source} is left out`, `  ${message}${at === void 0 ? "" : ` (${at})`}`].map(import_shared_support_printable.printable).join("\n");
}
function describeChain(app, { from, profile, chain }) {
  const start = { manifest: app, profile: `profile ${profile}`, always: "always" }[from];
  return [start, ...chain.map(({ name, at }) => `${name} (${at})`)].join(" -> ");
}
function block(title, rows) {
  const filled = rows.filter(([, text]) => text);
  const width = Math.max(...filled.map(([label]) => label.length));
  return [title, ...filled.map(([label, text]) => `  ${label.padEnd(width)}  ${text}`)].map(import_shared_support_printable.printable).join("\n");
}
module.exports = { ...module.exports };
