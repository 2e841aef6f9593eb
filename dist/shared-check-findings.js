import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  remember,
  unique
} from "./shared-support-collections.js";
import {
  UserError,
  problemsOf,
  summarize
} from "./shared-support-problem.js";

// src/elixir/modules/scan.ts
var DECLARATION = /\bdef(?:module|protocol)[\s(]+(?:__MODULE__\.|(?::")?Elixir\.)?([A-Z]\w*(?:\.[A-Z]\w*)*)/g;
function isElixirPath(path) {
  return path.endsWith(".ex") || path.endsWith(".exs");
}
function scanElixir(text) {
  return {
    words: new Set(text.match(/\b[A-Z]\w*/g)),
    declared: Array.from(text.matchAll(DECLARATION), (match) => match[1]),
    hasQuote: text.includes("quote")
  };
}
function mayName(words, module) {
  return module.split(".").every((part) => words.has(part));
}
function declarationsOf(module) {
  const parts = module.split(".");
  return parts.map((_, index) => parts.slice(index).join("."));
}

// src/check/findings.ts
var Report = class {
  constructor(app) {
    this.app = app;
  }
  app;
  findings = [];
  add(severity, problem) {
    const { app } = this;
    const message = app ? problem.message.replace(new RegExp(`,? for app "${app}"$`), "") : problem.message;
    this.findings.push({ severity, problem: { ...problem, message }, apps: app ? [app] : [] });
  }
  warn = (problem) => this.add("warning", problem);
  /** An error that we foresaw becomes findings, and the check goes on. */
  attempt(work) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      for (const problem of problemsOf(error)) this.add("error", problem);
      return void 0;
    }
  }
};
function mergeFindings(findings) {
  const groups = /* @__PURE__ */ new Map();
  for (const finding of findings)
    remember(groups, `${finding.severity} ${summarize(finding.problem)}`, () => []).push(finding);
  return [...groups.values()].map(mergeGroup).sort(compareFindings);
}
function mergeGroup(group) {
  const { severity, problem } = group[0];
  const appsOf = (findings) => unique(findings.flatMap(({ apps }) => apps)).sort();
  const hints = unique(group.flatMap((finding) => finding.problem.hint ?? []));
  const withApps = (hint2) => `for ${appsOf(group.filter((finding) => finding.problem.hint === hint2)).join(", ")}: ${hint2}`;
  const hint = hints.length > 1 ? hints.map(withApps).join("\n") : hints[0];
  return { severity, problem: { ...problem, hint }, apps: appsOf(group) };
}
function compareFindings(a, b) {
  const [first, second] = [a.problem.location, b.problem.location];
  return compareText(a.severity, b.severity) || compareText(first?.path ?? "", second?.path ?? "") || (first?.line ?? 0) - (second?.line ?? 0) || (first?.column ?? 0) - (second?.column ?? 0) || compareText(a.problem.message, b.problem.message);
}
function compareText(a, b) {
  return Number(a > b) - Number(a < b);
}

export {
  isElixirPath,
  scanElixir,
  mayName,
  declarationsOf,
  Report,
  mergeFindings
};
