import { Command } from "commander";
import packageFile from "../../package.json" with { type: "json" };
import { addAffected } from "./commands/affected.ts";
import { addApps } from "./commands/apps.ts";
import { addDiff } from "./commands/diff.ts";
import { addEject } from "./commands/eject.ts";
import { examples } from "./options.ts";

export function createProgram(): Command {
  const program = new Command("uniform-eject")
    .description("Ejects the apps of a Base Project and delivers each to its own repository.")
    .version(packageFile.version)
    .option("-C <dir>", "the Base Project's folder", ".")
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
  addDiff(program);
  return program;
}
