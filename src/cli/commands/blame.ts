import type { Command } from "commander";
import { findApp } from "../../project/select-apps.ts";
import { openProject } from "../open-project.ts";
import { examples, jsonOption, refOption } from "../options.ts";
import { printJson, printResult } from "../terminal.ts";

interface Options {
  readonly ref?: string;
  readonly json?: boolean;
}

export function addBlame(program: Command): void {
  program
    .command("blame")
    .description("show where each line of an ejected file was written")
    .argument("<app>", "the app")
    .argument("<path>", "a file, as the app or the Base Project spells it")
    .addOption(refOption("the working tree"))
    .addOption(jsonOption())
    .addHelpText("after", examples("blame dock_watch config/config.exs"))
    .action(run);
}

async function run(name: string, path: string, { ref, json }: Options, command: Command): Promise<void> {
  const { project } = await openProject(command, ref);
  const { blame, describeBlame } = await import("../../explain/blame.ts");
  const result = blame(project, project.app(findApp(project, name)), path);
  if (json) printJson(result);
  else if (result.lines.length > 0) printResult(describeBlame(result));
}
