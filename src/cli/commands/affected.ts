import type { Command } from "commander";
import { findAffected } from "../../affected/find-affected.ts";
import { selectApps } from "../../project/select-apps.ts";
import { openCommit } from "../open-project.ts";
import { examples, jsonOption, refOption, whereOption } from "../options.ts";
import { printJson, printNote, printResult } from "../terminal.ts";

const REASONS_SHOWN = 5;

interface Options {
  readonly since: string;
  readonly ref?: string;
  readonly where?: string;
  readonly json?: boolean;
}

export function addAffected(program: Command): void {
  program
    .command("affected")
    .description("list the apps whose codebase or delivery differs between two commits")
    .requiredOption("--since <rev>", "the commit to compare with")
    .addOption(refOption("HEAD"))
    .addOption(whereOption())
    .addOption(jsonOption())
    .addHelpText("after", examples("affected --since HEAD~1", "affected --since origin/main --json"))
    .action(run);
}

async function run({ since, ref, where, json }: Options, command: Command): Promise<void> {
  const { repository, project } = await openCommit(command, ref, since);
  const affected = await findAffected(project, repository.snapshot(since), selectApps(project, { where }));
  if (json) return printJson(affected);
  for (const { name, reasons } of affected.apps) {
    printResult(name);
    for (const reason of reasons.slice(0, REASONS_SHOWN)) printNote(`  ${reason}`);
    if (reasons.length > REASONS_SHOWN) printNote(`  and ${reasons.length - REASONS_SHOWN} more (--json lists all)`);
  }
  for (const name of affected.removed) printNote(`${name} was removed. Its target is left alone.`);
}
