import { Command } from "commander";
import packageFile from "../../package.json" with { type: "json" };
import { printableLines, withoutCommands } from "../support/printable.ts";
import { addAffected } from "./commands/affected.ts";
import { addApps } from "./commands/apps.ts";
import { addBackport } from "./commands/backport.ts";
import { addBlame } from "./commands/blame.ts";
import { addCheck } from "./commands/check.ts";
import { addDiff } from "./commands/diff.ts";
import { addDoctor } from "./commands/doctor.ts";
import { addEject } from "./commands/eject.ts";
import { addExplain } from "./commands/explain.ts";
import { addGenerators } from "./commands/generate.ts";
import { addGraph } from "./commands/graph.ts";
import { addInit } from "./commands/init.ts";
import { addStatus } from "./commands/status.ts";
import { addSync } from "./commands/sync.ts";
import { examples } from "./options.ts";

export function createProgram(): Command {
  const program = new Command("uniform-eject")
    .description("Ejects the apps of a Base Project and delivers each to its own repository.")
    .version(packageFile.version)
    .option("-C <dir>", "start in this folder, which is the Base Project's or one inside it")
    .configureOutput({ outputError: (text, write) => write(withoutCommands(printableLines(text))) })
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("(add --help for usage)")
    .addHelpText(
      "after",
      examples("eject dock_watch --destination ../dock_watch", "affected --since origin/main", "sync --all --dry-run"),
    )
    .exitOverride();
  addApps(program);
  addEject(program);
  addAffected(program);
  addSync(program);
  addStatus(program);
  addDoctor(program);
  addBackport(program);
  addDiff(program);
  addExplain(program);
  addBlame(program);
  addGraph(program);
  addInit(program);
  addGenerators(program);
  addCheck(program);
  return program;
}
