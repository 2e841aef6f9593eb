import { trespasses } from "../eject/check-sources.ts";
import { type Choice, chooseFiles } from "../eject/choose-files.ts";
import { type EjectedApp, ejectWhatCanBe } from "../eject/eject-app.ts";
import { type Finding, mergeFindings, Report } from "../kind/findings.ts";
import { kindOf } from "../load/kinds.ts";
import type { BaseProject } from "../project/base-project.ts";
import { resolveTargets, type TargetOptions } from "../project/targets.ts";
import { ErrorCollector, type Problem } from "../support/problem.ts";
import { warnOfEmptyBlueprint } from "./empty-blueprint.ts";
import { warnOfIdleRules } from "./idle-rules.ts";
import { warnOfPreservedPaths } from "./paths.ts";
import { warnOfBrokenLinks, warnOfRenaming } from "./renaming.ts";

/** Ejects the apps in memory and gives all that is wrong with them. It runs no command. */
export async function checkProject(
  project: BaseProject,
  appNames: readonly string[],
  options: TargetOptions = {},
): Promise<Finding[]> {
  const { ejectWith } = project.blueprint;
  const checks = await kindOf(project.blueprint).checks();
  const overall = new Report();
  const reports = [overall];
  const choices = new Map<string, Choice | undefined>();
  // One request to git, where each app would make its own.
  if (appNames.length > 1) project.snapshot.preload(checks.filesToRead(project));
  for (const name of appNames.toSorted()) {
    const report = new Report(name);
    reports.push(report);
    choices.set(name, await checkApp(project, name, report));
  }
  overall.attempt(() => checkTargets(project, appNames, options));
  warnOfEmptyBlueprint(project, overall.warn);
  if (ejectWith) {
    overall.warn({
      message: "the apps' code is not checked, since eject_with makes it",
      location: ejectWith.location,
      hint: "compile the ejected apps to check them.",
    });
  } else {
    warnOfIdleRules(project, choices, overall.warn);
    checks.checkWhole?.(project, choices, overall.warn);
  }
  return mergeFindings(reports.flatMap(({ findings }) => findings));
}

/** What is wrong with the code that `ejectApp` gave, beyond the ejection's own warnings. */
export async function checkEjection(ejected: EjectedApp): Promise<Finding[]> {
  const { project, app, choice } = ejected;
  const report = new Report(app.id);
  // Whether a loose comma does harm is for the kind's parsers to say.
  ejected.remarks.filter(({ code }) => code !== "loose-comma").forEach(report.warn);
  // With `strict`, the ejection itself has refused them.
  if (!project.blueprint.strict) trespasses(project, app, choice).forEach(report.warn);
  warnOfRenaming(ejected, report.warn);
  warnOfBrokenLinks(ejected, report.warn);
  report.attempt(() => warnOfPreservedPaths(ejected, report.warn));
  await (await kindOf(project.blueprint).checks()).checkApp(ejected, report);
  return mergeFindings(report.findings);
}

/** The files that no longer parse once they are ejected. */
export async function brokenFilesOf(ejected: EjectedApp): Promise<Problem[]> {
  return (await checkEjection(ejected)).flatMap(({ problem }) => (problem.code === "broken-syntax" ? problem : []));
}

async function checkApp(project: BaseProject, name: string, report: Report): Promise<Choice | undefined> {
  const app = report.attempt(() => project.app(name));
  if (!app) return undefined;
  // These are rendered only when an app is delivered.
  for (const rules of [project.blueprint, ...app.layers]) report.attempt(() => rules.target?.(app));
  report.attempt(() => project.blueprint.preserve(app));
  const choice = project.blueprint.ejectWith ? undefined : report.attempt(() => chooseFiles(project, app));
  const errors = new ErrorCollector();
  const ejected = choice && report.attempt(() => ejectWhatCanBe(project, app, choice, errors));
  report.attempt(() => errors.throwIfAny());
  if (!ejected) return undefined;
  ejected.warnings.forEach(report.warn);
  report.findings.push(...(await checkEjection(ejected)));
  return choice;
}

/** What would stop `sync` before it starts. An app need have no target: it may be ejected by hand. */
function checkTargets(project: BaseProject, apps: readonly string[], options: TargetOptions): void {
  const hasTarget = (app: string): unknown =>
    new ErrorCollector().attempt(() => project.target(project.app(app), options.repositoryOverride).repository);
  resolveTargets(project, apps.filter(hasTarget), options);
}
