import type { Command } from "commander";
import { selectApps } from "../../project/select-apps.ts";
import { openProject } from "../open-project.ts";
import { examples, jsonOption, refOption, whereOption } from "../options.ts";
import { printJson, printResult } from "../terminal.ts";

interface Options {
  readonly where?: string;
  readonly ref?: string;
  readonly json?: boolean;
}

export function addApps(program: Command): void {
  program
    .command("apps")
    .description("list the apps, one a line")
    .addOption(whereOption())
    .addOption(refOption("the working tree"))
    .addOption(jsonOption())
    .addHelpText("after", examples("apps", `apps --where 'app.lib_deps contains "ledger"' --json`))
    .action(async ({ where, ref, json }: Options, command: Command) => {
      const { project } = await openProject(command, ref);
      // Resolving each app also checks its settings.
      const names = selectApps(project, { where }).map((name) => project.app(name).id);
      if (json) printJson(names);
      else for (const name of names) printResult(name);
    });
}
