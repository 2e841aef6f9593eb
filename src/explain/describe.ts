/** Explanations as plain text. */

import type { LayoutWords } from "../project/layout.ts";
import { printable } from "../support/printable.ts";
import type { AppExplanation, ExplainedDep } from "./explain-deps.ts";
import type { ExplainedFile, PathExplanation } from "./explain-path.ts";
import type { Omission } from "./omissions.ts";

type Row = readonly [label: string, text: string | undefined];

export function describeApp({ app, lib_deps, mix_deps, extra }: AppExplanation, words: LayoutWords): string {
  const depRows = (deps: readonly ExplainedDep[]): Row[] =>
    deps.map((dep) => [dep.is_app ? `${dep.name} (another app)` : dep.name, describeChain(app, dep)]);
  const extraRows = extra.map(({ key, value, at }): Row => [key, `${JSON.stringify(value)} (${at})`]);
  const section = (title: string, rows: readonly Row[]): string =>
    rows.length > 0 ? block(`${title}:`, rows) : `${title}: none`;
  return [
    section("lib deps", depRows(lib_deps)),
    ...(words.listsPackages ? [section(`${words.packageLabel} deps`, depRows(mix_deps))] : []),
    section("extra", extraRows),
  ].join("\n\n");
}

export function describePath({ app, ejected, left_out, after_eject }: PathExplanation): string {
  const commands = ejected.length > 0 ? after_eject : [];
  return [
    ...ejected.map((file) => describeFile(app, file)),
    ...left_out.map(describeOmission),
    ...commands.map((command) => `after_eject then runs: ${printable(command)}`),
  ].join("\n\n");
}

function describeFile(app: string, file: ExplainedFile): string {
  const { path, source, lib, moves, steps, verbatim, error } = file;
  const unchanged = verbatim ? "none: it is copied unchanged" : "none changes it";
  return block(`${path} is ejected`, [
    ["source", source],
    ["rule", describeRule(app, file)],
    ["lib", lib && describeChain(app, lib)],
    ["moved by", moves.join(", ")],
    error === undefined ? ["transformations", steps.join(", ") || unchanged] : ["error", error],
  ]);
}

function describeRule(app: string, { by, lib, rule }: ExplainedFile): string {
  if (by === "standard") return "a standard file, which every app gets";
  const owner = by === "lib" ? `lib ${lib?.name}` : `app ${app}`;
  if (!rule) return `the folders of ${owner}`;
  return `${rule.kind} ${rule.pattern} in ${by === "base_files" ? by : `the files of ${owner}`} (${rule.at})`;
}

function describeOmission({ source, message, at }: Omission): string {
  return [`${source} is left out`, `  ${message}${at === undefined ? "" : ` (${at})`}`].map(printable).join("\n");
}

function describeChain(app: string, { from, profile, chain }: ExplainedDep): string {
  const start = { manifest: app, profile: `profile ${profile}`, always: "always" }[from];
  return [start, ...chain.map(({ name, at }) => `${name} (${at})`)].join(" -> ");
}

function block(title: string, rows: readonly Row[]): string {
  const filled = rows.filter(([, text]) => text);
  const width = Math.max(...filled.map(([label]) => label.length));
  return [title, ...filled.map(([label, text]) => `  ${label.padEnd(width)}  ${text}`)].map(printable).join("\n");
}
