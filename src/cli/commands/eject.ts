import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Command } from "commander";
import type { Choice } from "../../eject/choose-files.ts";
import { checkDestination, configuredDestination, type Destination } from "../../eject/destination.ts";
import { readAhead } from "../../eject/eject-app.ts";
import { withFinishedTree } from "../../eject/finished-tree.ts";
import { writeFolder } from "../../eject/write-folder.ts";
import { withLfsContents } from "../../git/lfs.ts";
import type { Repository } from "../../git/repository.ts";
import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import type { LayoutWords } from "../../project/layout.ts";
import { preservedBy } from "../../project/preserve.ts";
import { selectApps } from "../../project/select-apps.ts";
import { printable } from "../../support/printable.ts";
import { failure, usageError } from "../../support/problem.ts";
import { count } from "../../support/text.ts";
import type { AppFailure } from "../failures.ts";
import { openProject } from "../open-project.ts";
import { examples, refOption, requireApps, whereOption } from "../options.ts";
import { canAsk, confirm, printNote, printResult, reportWarning, showProgress } from "../terminal.ts";

interface Options {
  readonly all?: boolean;
  readonly destination?: string;
  readonly confirm?: boolean;
  readonly ref?: string;
  readonly where?: string;
}

interface Order extends Destination {
  readonly app: ResolvedApp;
}

type Fail = (error: unknown, app: string) => void;

export function addEject(program: Command): void {
  program
    .command("eject")
    .description("write an app's standalone codebase to a folder")
    .argument("[apps...]", "the apps to eject. With several, each goes into <dir>/<app>")
    .option("--all", "eject every app, each into <dir>/<app>")
    .option("--destination <dir>", "where to write (default: the Blueprint's destination, or ../<app>)")
    .option("--confirm", "clear a folder that is not empty without asking")
    .addOption(refOption("the working tree"))
    .addOption(whereOption())
    .addHelpText(
      "after",
      examples("eject dock_watch", "eject --all --destination /tmp/apps --ref origin/main --confirm"),
    )
    .action(run);
}

async function run(names: string[], options: Options, command: Command): Promise<void> {
  requireApps(names, options);
  if (options.destination === "") throw usageError("--destination is empty", { hint: "name a folder." });
  const { project, repository } = await openProject(command, options.ref);
  const isMany = names.length !== 1;
  const apps = selectApps(project, { names: names.length > 0 ? names : undefined, where: options.where });
  const failures: AppFailure[] = [];
  const fail: Fail = (error, app) => {
    if (!isMany) throw error;
    failures.push({ app, error });
  };
  try {
    await ejectAll(project, repository, { ...options, apps, isMany }, fail);
  } finally {
    if (failures.length > 0) (await import("../failures.ts")).reportFailures(failures);
  }
  const failed = failures.length > 0 ? `, ${failures.length} failed` : "";
  if (apps.length > 1) printNote(`${count(apps.length, "app")}: ${apps.length - failures.length} ejected${failed}`);
}

async function ejectAll(
  project: BaseProject,
  repository: Repository | undefined,
  { apps, isMany, ...options }: Options & { readonly apps: readonly string[]; readonly isMany: boolean },
  fail: Fail,
): Promise<void> {
  const orders = apps.flatMap((chosen): Order[] => {
    let app: ResolvedApp;
    try {
      app = project.app(chosen);
    } catch (error) {
      fail(error, chosen);
      return [];
    }
    const parent = options.destination ?? configuredDestination(project, app);
    const path = isMany || options.destination === undefined ? join(parent, chosen) : parent;
    return [{ app, ...checkDestination(path, project, app, repository) }];
  });
  for (const order of orders) printNote(...describe(order, project.layout.words));
  if (!options.confirm)
    await askToClear(
      orders.filter(({ isEmpty }) => !isEmpty),
      project.layout.buildOutput,
    );
  const choices = readAhead(
    project,
    orders.map(({ app }) => app.id),
  );
  for (const [index, order] of orders.entries()) {
    showProgress(`[${index + 1}/${orders.length}] ejecting ${order.app.id}`);
    await eject(project, repository, order, choices.get(order.app.id)).catch((error: unknown) =>
      fail(error, order.app.id),
    );
    // Ejecting is synchronous, and a signal is heard only between turns of the event loop.
    await nextTurn();
  }
}

function describe({ app, folder }: Order, { listsPackages, packageLabel }: LayoutWords): string[] {
  const list = (names: readonly string[]): string => names.join(", ") || "none";
  return [
    app.id,
    `  lib deps:    ${list(app.libDeps)}`,
    ...(listsPackages ? [`  ${`${packageLabel} deps:`.padEnd(12)} ${list(app.packageDeps)}`] : []),
    `  destination: ${folder}`,
  ];
}

async function askToClear(orders: readonly Order[], buildOutput: readonly string[]): Promise<void> {
  if (orders.length === 0) return;
  const state =
    orders.length === 1 ? `${orders[0]?.folder} is not empty` : `${orders.length} of the destinations are not empty`;
  const loss = `everything but ${[".git", ...buildOutput].join(", ")} and the preserved paths`;
  if (!canAsk()) throw usageError(state, { hint: `add --confirm to replace ${loss}.` });
  if (!(await confirm(`${printable(state)}. Replace ${loss}?`))) throw failure("nothing was ejected");
}

async function eject(
  project: BaseProject,
  repository: Repository | undefined,
  { app, folder }: Order,
  choice: Choice | undefined,
): Promise<void> {
  const isPreserved = preservedBy(project.blueprint.preserve(app));
  return withFinishedTree(
    project,
    app,
    async ({ files, warnings, ejected }) => {
      warnings.forEach(reportWarning);
      if (ejected?.remarks.some(({ code }) => code === "loose-comma"))
        (await (await import("../../check/check-project.ts")).brokenFilesOf(ejected)).forEach(reportWarning);
      const { written, removed } = writeFolder(folder, withLfsContents(repository, files), isPreserved);
      printResult(
        printable(`${app.id}: ${count(files.size, "file")} in ${folder} (${written} written, ${removed} removed)`),
      );
    },
    choice,
  );
}
