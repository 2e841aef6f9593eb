import type { Command } from "commander";
import { selectApps } from "../../project/select-apps.ts";
import { openCommit } from "../open-project.ts";
import { examples, jsonOption, refOption, repositoryOption, whereOption } from "../options.ts";
import { formatTable } from "../table.ts";
import { clearProgress, printJson, printNote, printResult, reportAppWarning, showProgress } from "../terminal.ts";

interface Options {
  readonly ref?: string;
  readonly where?: string;
  readonly repository?: string;
  readonly json?: boolean;
}

export function addStatus(program: Command): void {
  program
    .command("status")
    .description("show how far each app's repository is behind, and what it waits for")
    .argument("[apps...]", "the apps (default: all)")
    .addOption(refOption("HEAD"))
    .addOption(whereOption())
    .addOption(repositoryOption())
    .addOption(jsonOption())
    .addHelpText("after", "\nIt writes nothing. Targets named as owner/name need GITHUB_TOKEN or GH_TOKEN.")
    .addHelpText("after", examples("status", "status dock_watch --json"))
    .action(run);
}

async function run(names: string[], options: Options, command: Command): Promise<void> {
  const [{ readStatus, STATUS_COLUMNS, statusCells, statusJson }, { githubFromEnvironment }] = await Promise.all([
    import("../../inspect/status.ts"),
    import("../../sync/environment.ts"),
  ]);
  const github = githubFromEnvironment();
  const { repository, project } = await openCommit(command, options.ref);
  const appsAreNamed = names.length > 0;
  const apps = selectApps(project, { names: appsAreNamed ? names : undefined, where: options.where });
  let started = 0;
  const statuses = await readStatus({
    ...{ repository, project, github, appsAreNamed },
    apps: apps.map((name) => ({ name })),
    repositoryOverride: options.repository,
    source: { token: github.token },
    onStart: (app) => showProgress(`[${++started}/${apps.length}] reading the target of ${app}`),
    onWarning: reportAppWarning,
  });
  clearProgress();
  (await import("../failures.ts")).reportTargetFailures(statuses);
  if (options.json) return printJson({ apps: statuses.map((status) => statusJson(status)) });
  if (statuses.length === 0) return printNote("There is no app to show.");
  const rows = statuses.map((status) => statusCells(status).map(({ lines }) => lines));
  printResult(formatTable(STATUS_COLUMNS, rows));
}
