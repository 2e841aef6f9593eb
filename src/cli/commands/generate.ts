import type { Command } from "commander";
import type { Scaffold } from "../../generate/create-files.ts";
import { printable } from "../../support/printable.ts";
import { projectFolder } from "../open-project.ts";
import { examples } from "../options.ts";
import { printNote, printResult, reportWarning } from "../terminal.ts";

const GENERATORS = [
  { kind: "app", description: "start an app: a manifest, a module and a test", example: "dock_watch" },
  { kind: "lib", description: "start a lib that apps can depend on: a module and a test", example: "ledger" },
] as const;

export function addGenerators(program: Command): void {
  for (const { kind, description, example } of GENERATORS) {
    program
      .command(`gen-${kind}`)
      .description(description)
      .argument("<name>", "the name of its folder")
      .addHelpText("after", examples(`gen-${kind} ${example}`))
      .action(async (name: string, _options: unknown, command: Command) => {
        const { generate } = await import("../../generate/generate.ts");
        reportScaffold(await generate(projectFolder(command), kind, name));
      });
  }
}

export function reportScaffold({ created, warnings, doubts = [], nextSteps }: Scaffold): void {
  for (const path of created) printResult(printable(`created ${path}`));
  warnings.forEach(reportWarning);
  if (doubts.length > 0) printNote("", "Not decided:", ...doubts.map((doubt) => `  - ${doubt}`));
  printNote("", "Next:", ...nextSteps.map((step, index) => `  ${index + 1}. ${step}`));
}
