import type { Command } from "commander";
import type { Finding } from "../../kind/findings.ts";
import type { BaseProject } from "../../project/base-project.ts";
import { findApp, selectApps } from "../../project/select-apps.ts";
import { unique } from "../../support/collections.ts";
import { ErrorCollector, problemsOf, UserError } from "../../support/problem.ts";
import { count } from "../../support/text.ts";
import { githubFromEnvironment } from "../../sync/environment.ts";
import { openProject } from "../open-project.ts";
import { examples, jsonOption, refOption, whereOption } from "../options.ts";
import { EXIT, failWith, paint, printJson, printNote, printProblem, printResult } from "../terminal.ts";

const APPS_SHOWN = 8;

interface Options {
  readonly where?: string;
  readonly ref?: string;
  readonly json?: boolean;
}

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("eject apps in memory and report all that would break")
    .argument("[apps...]", "the apps to check (default: all)")
    .addOption(whereOption())
    .addOption(refOption("the working tree"))
    .addOption(jsonOption())
    .addHelpText("after", examples("check", "check dock_watch --ref origin/main --json"))
    .action(run);
}

async function run(names: readonly string[], { where, ref, json }: Options, command: Command): Promise<void> {
  try {
    const { project } = await openProject(command, ref);
    const apps = chooseApps(project, names, where);
    const { checkProject } = await import("../../check/check-project.ts");
    const findings = await checkProject(project, apps, { serverUrl: githubFromEnvironment().serverUrl });
    if (json) printAsJson(apps, findings);
    else printAsText(apps, findings);
    if (findings.some(({ severity }) => severity === "error")) failWith(EXIT.failed);
  } catch (error) {
    if (json && error instanceof UserError) {
      const findings = problemsOf(error).map((problem): Finding => ({ severity: "error", problem, apps: [] }));
      printAsJson([], findings);
    }
    throw error;
  }
}

/** An app whose settings are wrong cannot be held to a condition. It stays in, so that its errors are reported. */
function chooseApps(project: BaseProject, names: readonly string[], where: string | undefined): string[] {
  const named = names.length > 0 ? unique(names.map((name) => findApp(project, name))).sort() : project.appNames;
  const sound = named.filter((name) => new ErrorCollector().attempt(() => project.app(name)));
  const chosen = selectApps(project, { names: sound, where });
  return named.filter((name) => chosen.includes(name) || !sound.includes(name));
}

function printAsJson(checked: readonly string[], findings: readonly Finding[]): void {
  printJson({
    apps: checked,
    findings: findings.map(({ severity, problem: { message, location, hint, detail }, apps }) => {
      const { path = null, line = null, column = null } = location ?? {};
      return { severity, message, path, line, column, hint: hint ?? null, detail: detail ?? null, apps };
    }),
  });
}

function printAsText(checked: readonly string[], findings: readonly Finding[]): void {
  for (const { severity, problem, apps } of findings) {
    const label = paint(severity === "error" ? "red" : "yellow", `${severity}:`, process.stderr);
    const more = apps.length > APPS_SHOWN ? ` and ${apps.length - APPS_SHOWN} more (--json lists all)` : "";
    printProblem(label, problem);
    if (apps.length > 0) printNote(`apps: ${apps.slice(0, APPS_SHOWN).join(", ")}${more}`);
    printNote("");
  }
  const errors = findings.filter(({ severity }) => severity === "error").length;
  printResult(
    `checked ${count(checked.length, "app")}: ${count(errors, "error")}, ${count(findings.length - errors, "warning")}`,
  );
}
