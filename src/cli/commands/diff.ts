import type { Command } from "commander";
import { diffApp } from "../../affected/diff-app.ts";
import { findApp } from "../../project/select-apps.ts";
import { openCommit } from "../open-project.ts";
import { examples, refOption } from "../options.ts";
import { paint, printable, printResult } from "../terminal.ts";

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
  const isForReading = process.stdout.isTTY === true;
  const patch = await diffApp(project, repository.snapshot(since), findApp(project, name), { binary: !isForReading });
  if (!isForReading) printResult(patch);
  else if (patch.length > 0)
    printResult(patch.toString().trimEnd().split(/\r?\n/).map(printable).map(colourLine).join("\n"));
}

function colourLine(line: string): string {
  if (/^(diff |index |--- |\+\+\+ |@@)/.test(line)) return paint("dim", line);
  if (line.startsWith("+")) return paint("green", line);
  return line.startsWith("-") ? paint("red", line) : line;
}
