import type { Command } from "commander";
import { diffApp } from "../../affected/diff-app.ts";
import { findApp } from "../../project/select-apps.ts";
import { openCommit } from "../open-project.ts";
import { examples, refOption } from "../options.ts";
import { printPatch } from "../patch.ts";

interface Options {
  readonly since: string;
  readonly ref?: string;
}

export function addDiff(program: Command): void {
  program
    .command("diff")
    .description("print the patch that an app's codebase gets between two commits")
    .argument("<app>", "the app")
    .requiredOption("--since <rev>", "the commit to compare with")
    .addOption(refOption("HEAD"))
    .addHelpText("after", examples("diff dock_watch --since origin/main"))
    .action(run);
}

async function run(name: string, { since, ref }: Options, command: Command): Promise<void> {
  const { repository, project } = await openCommit(command, ref, since);
  await printPatch((binary) => diffApp(project, repository.snapshot(since), findApp(project, name), { binary }));
}
