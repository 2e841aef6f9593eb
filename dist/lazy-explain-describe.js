import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import "./shared-runtime.js";

// src/explain/describe.ts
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
    ...commands.map((command) => `after_eject then runs: ${command}`)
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
  return `${source} is left out
  ${message}${at === void 0 ? "" : ` (${at})`}`;
}
function describeChain(app, { from, profile, chain }) {
  const start = { manifest: app, profile: `profile ${profile}`, always: "always" }[from];
  return [start, ...chain.map(({ name, at }) => `${name} (${at})`)].join(" -> ");
}
function block(title, rows) {
  const filled = rows.filter(([, text]) => text);
  const width = Math.max(...filled.map(([label]) => label.length));
  return [title, ...filled.map(([label, text]) => `  ${label.padEnd(width)}  ${text}`)].join("\n");
}
export {
  describeApp,
  describePath
};
