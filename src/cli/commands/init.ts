import type { Command } from "commander";
import { startFolder } from "../open-project.ts";
import { examples } from "../options.ts";
import { reportScaffold } from "./generate.ts";

export function addInit(program: Command): void {
  program
    .command("init")
    .description("write uniform.yml and a workflow for the project in this folder")
    .option("--repository <pattern>", "each app's repository (default: <owner of origin>/{{ app.name.hyphen }})")
    .addHelpText("after", examples("init", "init --repository 'acme/{{ app.name.hyphen }}-app'"))
    .action(async ({ repository }: { readonly repository?: string }, command: Command) => {
      const { init } = await import("../../generate/init.ts");
      reportScaffold(await init(startFolder(command), repository));
    });
}
