import { statSync } from "node:fs";
import { resolve } from "node:path";
import { type Command, Option } from "commander";
import type { Backport } from "../../backport/carry-back.ts";
import type { Repository } from "../../git/repository.ts";
import type { BaseProject } from "../../project/base-project.ts";
import { findApp } from "../../project/select-apps.ts";
import { formatLocation, UserError, usageError } from "../../support/problem.ts";
import { count } from "../../support/text.ts";
import { openCommit } from "../open-project.ts";
import { examples, jsonOption } from "../options.ts";
import { printPatch } from "../patch.ts";
import { printJson, printNote, reportError, reportWarning } from "../terminal.ts";

interface Options {
  readonly from?: string;
  readonly since?: string;
  readonly pullRequest?: string;
  readonly repository?: string;
  readonly apply?: boolean;
  readonly json?: boolean;
}

export function addBackport(program: Command): void {
  program
    .command("backport")
    .description("print the patch that carries a target's changes back to the Base Project")
    .argument("<app>", "the app")
    .addOption(
      new Option("--pull-request <n>", "take the changes of this pull request in the target").conflicts("from"),
    )
    .option("--from <dir>", "take the changes of this local checkout")
    .option("--since <rev>", "with --from, the commit from which that folder was ejected")
    .option("--repository <pattern>", "stands in for the Blueprint's target.repository")
    .option("--apply", "write the patch into the working tree")
    .addOption(jsonOption())
    .addHelpText("after", "\nBy default it takes what was changed on the target's base branch since the last sync.")
    .addHelpText(
      "after",
      examples("backport crew", "backport crew --pull-request 12 --apply", "backport crew --from ../crew"),
    )
    .action(run);
}

async function run(given: string, options: Options, command: Command): Promise<void> {
  checkOptions(options);
  const { repository, project } = await openCommit(command);
  const app = findApp(project, given);
  const { toJson } = await import("../../backport/results.ts");
  let backport: Backport | undefined;
  try {
    const found = await find(repository, project, app, options);
    await deliver(repository, project, found, options);
    backport = found;
  } catch (error) {
    if (!(error instanceof UserError) || error.kind === "usage") throw error;
    reportError(error, app);
  }
  const result = toJson(app, backport);
  if (options.json) printJson({ results: [result] });
  else if (backport) printNote(...describe(`${app}: ${result.status}`, backport, options));
}

function checkOptions({ from, since, pullRequest }: Options): void {
  if (pullRequest !== undefined && !/^[1-9]\d{0,9}$/.test(pullRequest))
    throw usageError(`--pull-request takes a number, not "${pullRequest}"`);
  if (since !== undefined && from === undefined)
    throw usageError("--since needs --from", { hint: "a target itself tells which commit it last got." });
  if (from !== undefined && !statSync(from, { throwIfNoEntry: false })?.isDirectory())
    throw usageError(`${from} is not a folder`, { hint: "--from names a checkout of the app's target." });
}

async function find(repository: Repository, project: BaseProject, app: string, options: Options): Promise<Backport> {
  const { from, since, pullRequest } = options;
  if (from !== undefined) {
    const { backportFromFolder } = await import("../../backport/from-folder.ts");
    return backportFromFolder({ repository, project, app, folder: resolve(from), since, warn: reportWarning });
  }
  const [{ backportFromTargets }, { githubFromEnvironment }] = await Promise.all([
    import("../../backport/from-targets.ts"),
    import("../../sync/environment.ts"),
  ]);
  const github = githubFromEnvironment();
  const request = {
    ...{ repository, project, github, apps: [{ name: app }], appsAreNamed: true, source: { token: github.token } },
    repositoryOverride: options.repository,
    pullRequest: pullRequest === undefined ? undefined : Number(pullRequest),
    onWarning: reportWarning,
  };
  const [result] = await backportFromTargets(request, async (backport) => backport);
  if (!result?.value) throw result?.error;
  return result.value;
}

async function deliver(
  repository: Repository,
  { snapshot }: BaseProject,
  { patched }: Backport,
  { apply, json }: Options,
): Promise<void> {
  const { patchOf } = await import("../../backport/patch.ts");
  const paths = [...patched.snapshot.changedSince(snapshot)].sort();
  if (paths.length === 0) return;
  const make = (binary: boolean): Promise<Buffer> => patchOf(repository, snapshot, patched.snapshot, { binary });
  if (apply) await (await import("../../git/apply.ts")).applyPatch(repository, snapshot, paths, await make(true));
  else if (!json) await printPatch(make);
}

function describe(heading: string, { carried, left, alsoAffects }: Backport, { apply }: Options): string[] {
  const written = apply ? " The patch is in the working tree: review it, and commit it." : "";
  return [
    heading + (carried.length > 0 ? `, from ${count(carried.length, "file")}.${written}` : ""),
    ...(alsoAffects.length > 0 ? [`also affects: ${alsoAffects.join(", ")}`] : []),
    ...left.map((one) => `left: ${formatLocation(one)}: ${one.reason}`),
  ];
}
