import { readFileSync } from "node:fs";
import type { Command } from "commander";
import { findAffected } from "../../affected/find-affected.ts";
import { selectApps } from "../../project/select-apps.ts";
import { usageError } from "../../support/problem.ts";
import { noteRemoved, openComparison } from "../comparison.ts";
import { openCommit } from "../open-project.ts";
import { examples, jsonOption, refOption, repositoryOption, whereOption } from "../options.ts";
import { clearProgress, printJson, printNote, reportAppWarning, showProgress } from "../terminal.ts";

interface Options {
  readonly all?: boolean;
  readonly since?: string;
  readonly ref?: string;
  readonly where?: string;
  readonly repository?: string;
  readonly dryRun?: boolean;
  readonly allowRollback?: boolean;
  readonly concurrency?: string;
  readonly author?: string;
  readonly signingKey?: string;
  readonly json?: boolean;
}

export function addSync(program: Command): void {
  program
    .command("sync")
    .description("open or update a pull request in each app's repository")
    .argument("[apps...]", "the apps to deliver")
    .option("--all", "deliver every app")
    .option("--since <rev>", "deliver the apps that are affected since this commit, or since the merge base of A...B")
    .addOption(refOption("HEAD"))
    .addOption(whereOption())
    .addOption(repositoryOption())
    .option("--dry-run", "read the targets and write nothing")
    .option("--allow-rollback", "deliver even where the target has a newer commit")
    .option("--concurrency <n>", "how many targets to work on side by side (default: 4)")
    .option("--author <identity>", 'the author of the commits, as "Name <address>"')
    .option(
      "--signing-key <file>",
      "sign commits with this private SSH key (default: the key in UNIFORM_EJECT_SIGNING_KEY)",
    )
    .addOption(jsonOption())
    .addHelpText("after", "\nTargets named as owner/name need GITHUB_TOKEN or GH_TOKEN.")
    .addHelpText("after", examples("sync --all --dry-run", "sync --since HEAD~1", "sync crew --repository ../crew.git"))
    .action(run);
}

async function run(names: string[], options: Options, command: Command): Promise<void> {
  const { all, since, where, dryRun, allowRollback, author, json } = options;
  if (names.length > 0 ? all : !all && since === undefined && !where) {
    throw usageError("name the apps, or give --all or --since", { hint: "`uniform-eject apps` lists the apps." });
  }
  const [
    { syncApps },
    { toJson },
    { githubFromEnvironment, webAddressOf },
    { printSyncReport, printTally },
    { reportTargetFailures },
  ] = await Promise.all([
    import("../../sync/sync-apps.ts"),
    import("../../sync/results.ts"),
    import("../../sync/environment.ts"),
    import("../sync-report.ts"),
    import("../failures.ts"),
  ]);
  const github = githubFromEnvironment();
  const signingKey = readSigningKey(options.signingKey);
  const comparison = since === undefined ? undefined : await openComparison(command, options);
  const { repository, project } = comparison ?? (await openCommit(command, options.ref));
  const chosen = selectApps(project, { names: names.length > 0 ? names : undefined, where });
  const { apps, removed } = comparison
    ? await findAffected(project, comparison.before, chosen)
    : { apps: chosen.map((name) => ({ name })), removed: [] };
  noteRemoved(removed);

  let started = 0;
  const results = await syncApps({
    ...{ repository, project, apps, github, dryRun, allowRollback, author, signingKey },
    repositoryOverride: options.repository,
    appsAreNamed: names.length > 0,
    concurrency: options.concurrency === undefined ? undefined : Number(options.concurrency),
    // Without a token there is no pull request to link from.
    source: github.token ? { url: webAddressOf(repository, github.serverUrl), token: github.token } : undefined,
    onStart: (app) => showProgress(`[${++started}/${apps.length}] syncing ${app}`),
    onWarning: reportAppWarning,
  });
  clearProgress();
  if (json) {
    reportTargetFailures(results);
    printJson({ results: results.map(toJson) });
  } else printSyncReport(results, dryRun === true);
  if (results.length === 0) printNote("No app needs a sync.");
  else if (dryRun) printNote("This was a dry run: nothing was written.");
  if (!json && results.length > 1) printTally(results, dryRun === true);
}

function readSigningKey(file: string | undefined): string | undefined {
  try {
    return file === undefined ? process.env.UNIFORM_EJECT_SIGNING_KEY : readFileSync(file, "utf8");
  } catch (error) {
    // The argument is not quoted, since it may be the key itself.
    throw usageError(`the signing key's file cannot be read (${(error as NodeJS.ErrnoException).code})`, {
      hint: "--signing-key names a file. The key itself goes in UNIFORM_EJECT_SIGNING_KEY.",
    });
  }
}
