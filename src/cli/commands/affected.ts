import type { Command } from "commander";
import { findAffected } from "../../affected/find-affected.ts";
import { selectApps } from "../../project/select-apps.ts";
import { type ComparisonOptions, noteRemoved, openComparison, sinceOption, uncommittedOption } from "../comparison.ts";
import { examples, jsonOption, refOption, whereOption } from "../options.ts";
import { printJson, printNote, printResult } from "../terminal.ts";

const REASONS_SHOWN = 5;

interface Options extends ComparisonOptions {
  readonly where?: string;
  readonly json?: boolean;
}

export function addAffected(program: Command): void {
  program
    .command("affected")
    .description("list the apps whose codebase or delivery differs between two commits")
    .addOption(sinceOption())
    .addOption(refOption("HEAD"))
    .addOption(uncommittedOption())
    .addOption(whereOption())
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples("affected", "affected --uncommitted --since HEAD", "affected --since v1.2...main --json"),
    )
    .action(run);
}

async function run({ where, json, ...sides }: Options, command: Command): Promise<void> {
  const { project, before } = await openComparison(command, sides);
  const affected = await findAffected(project, before, selectApps(project, { where }));
  if (json) return printJson(affected);
  for (const { name, reasons } of affected.apps) {
    printResult(name);
    for (const reason of reasons.slice(0, REASONS_SHOWN)) printNote(`  ${reason}`);
    if (reasons.length > REASONS_SHOWN) printNote(`  and ${reasons.length - REASONS_SHOWN} more (--json lists all)`);
  }
  noteRemoved(affected.removed);
}
