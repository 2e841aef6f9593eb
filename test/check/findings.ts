import { checkProject } from "../../src/check/check-project.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { summarize } from "../../src/support/problem.ts";
import type { Files } from "../support/files.ts";
import { snapshotOf } from "../support/snapshot.ts";

/** The findings for a Base Project named `my_base`, each with its place and cause as `summary`. */
export async function check(blueprint: string, files: Files, apps?: string[]) {
  const project = await loadProject(snapshotOf({ "uniform.yml": `name: my_base\n${blueprint}`, ...files }));
  const findings = await checkProject(project, apps ?? project.appNames);
  return findings.map(({ severity, problem, apps }) => ({
    summary: `${severity} ${summarize(problem)}`,
    hint: problem.hint,
    apps,
  }));
}

export async function summaries(blueprint: string, files: Files, apps?: string[]) {
  return (await check(blueprint, files, apps)).map(({ summary }) => summary);
}

export function module(name: string, ...lines: string[]) {
  return `defmodule ${name} do\n${lines.map((line) => `  ${line}\n`).join("")}end\n`;
}
