import { readFileSync } from "node:fs";
import type { Command } from "commander";
import { findAffected } from "../../affected/find-affected.ts";
import { selectApps } from "../../project/select-apps.ts";
import { usageError } from "../../support/problem.ts";
import type { Status, SyncResult } from "../../sync/results.ts";
import { openCommit } from "../open-project.ts";
import { examples, jsonOption, refOption, repositoryOption, whereOption } from "../options.ts";
import {
  clearProgress,
  paint,
  printable,
  printJson,
  printNote,
  printResult,
  reportAppWarning,
  reportFailure,
  showProgress,
} from "../terminal.ts";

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

const COLOURS: Partial<Record<Status, "red" | "green">> = {
  failed: "red",
  conflict: "red",
  opened: "green",
  updated: "green",
};

export function addSync(program: Command): void {
  program
    .command("sync")
    .description("open or update a pull request in each app's repository")
    .argument("[apps...]", "the apps to deliver")
    .option("--all", "deliver every app")
    .option("--since <rev>", "deliver the apps that are affected since this commit")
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
  const [{ syncApps }, { toJson }, { githubFromEnvironment, webAddressOf }] = await Promise.all([
    import("../../sync/sync-apps.ts"),
    import("../../sync/results.ts"),
    import("../../sync/environment.ts"),
  ]);
  const github = githubFromEnvironment();
  const signingKey = readSigningKey(options.signingKey);
  const { repository, project } = await openCommit(command, options.ref, since);
  const chosen = selectApps(project, { names: names.length > 0 ? names : undefined, where });
  const { apps, removed } =
    since === undefined
      ? { apps: chosen.map((name) => ({ name })), removed: [] }
      : await findAffected(project, repository.snapshot(since), chosen);
  for (const name of removed) printNote(`${name} was removed. Its target is left alone.`);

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
  for (const { app, error } of results) if (error) reportFailure(error, app);
  if (json) printJson({ results: results.map(toJson) });
  else for (const result of results) printResult(describe(result));
  if (results.length === 0) printNote("No app needs a sync.");
  else if (dryRun) printNote("This was a dry run: nothing was written.");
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

function describe({ app, status, repository, pullRequest }: SyncResult): string {
  return `${printable(app)}: ${paint(COLOURS[status] ?? "dim", status)} ${printable(pullRequest ?? repository)}`;
}
