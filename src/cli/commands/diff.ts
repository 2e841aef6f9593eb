import type { Command } from "commander";
import { findAffected } from "../../affected/find-affected.ts";
import { selectApps } from "../../project/select-apps.ts";
import { unique } from "../../support/collections.ts";
import { printable, printableLines } from "../../support/printable.ts";
import {
  type Comparison,
  type ComparisonOptions,
  noteRemoved,
  openComparison,
  sinceOption,
  uncommittedOption,
} from "../comparison.ts";
import type { AppFailure } from "../failures.ts";
import { examples, refOption, requireApps, whereOption } from "../options.ts";
import { printPatch } from "../patch.ts";
import { printResult } from "../terminal.ts";

interface Options extends ComparisonOptions {
  readonly all?: boolean;
  readonly stat?: boolean;
  readonly where?: string;
}

export function addDiff(program: Command): void {
  program
    .command("diff")
    .description("print the patch that an app's codebase gets between two commits")
    .argument("[apps...]", "the apps. With several, each path starts with its app's name")
    .option("--all", "every app that changes")
    .option("--stat", "print how many lines change in each file, in place of the patch")
    .addOption(sinceOption())
    .addOption(refOption("HEAD"))
    .addOption(uncommittedOption())
    .addOption(whereOption())
    .addHelpText(
      "after",
      examples("diff dock_watch", "diff --all --stat --since v1.2", "diff dock_watch --uncommitted --since HEAD"),
    )
    .action(run);
}

async function run(names: string[], options: Options, command: Command): Promise<void> {
  requireApps(names, options);
  const comparison = await openComparison(command, options);
  const { project, before } = comparison;
  const { diffApp, requireOwnEjection } = await import("../../affected/diff-app.ts");
  requireOwnEjection(project);
  const isMany = names.length !== 1;
  const apps = await chooseApps(comparison, names, options.where);
  const failures: AppFailure[] = [];
  for (const app of apps) {
    try {
      if (options.stat) printStat(await diffApp(project, before, app, { stat: true }), isMany ? app : undefined);
      else await printPatch((binary) => diffApp(project, before, app, { binary, folder: isMany ? app : undefined }));
    } catch (error) {
      if (!isMany) throw error;
      failures.push({ app, error });
    }
  }
  noteRemoved(apps.filter((app) => !project.manifests.has(app)));
  if (failures.length > 0) (await import("../failures.ts")).reportFailures(failures);
}

/** A removed app has no settings left, and so meets no condition. */
async function chooseApps({ project, before }: Comparison, names: string[], where?: string): Promise<string[]> {
  if (names.length === 0) {
    const { apps, removed } = await findAffected(project, before, selectApps(project, { where }));
    return [...apps.map(({ name }) => name), ...(where ? [] : removed)].sort();
  }
  const { findAppOnEitherSide } = await import("../../affected/diff-app.ts");
  const named = unique(await Promise.all(names.map((name) => findAppOnEitherSide(project, before, name)))).sort();
  return where ? selectApps(project, { names: named.filter((name) => project.manifests.has(name)), where }) : named;
}

function printStat(stat: Buffer, app: string | undefined): void {
  if (stat.length === 0) return;
  if (app !== undefined) printResult(printable(app));
  printResult(printableLines(stat.toString().trimEnd()));
}
