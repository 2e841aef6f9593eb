import type { Command } from "commander";
import { findApp } from "../../project/select-apps.ts";
import { openProject } from "../open-project.ts";
import { examples, jsonOption, refOption } from "../options.ts";
import { printJson, printResult } from "../terminal.ts";

interface Options {
  readonly ref?: string;
  readonly json?: boolean;
}

export function addExplain(program: Command): void {
  program
    .command("explain")
    .description("say why an app has its deps, or why a file is in it or not")
    .argument("<app>", "the app")
    .argument("[path]", "a file or a folder, as the Base Project or the app spells it")
    .addOption(refOption("the working tree"))
    .addOption(jsonOption())
    .addHelpText("after", examples("explain dock_watch", "explain dock_watch config/config.exs"))
    .action(run);
}

async function run(name: string, path: string | undefined, { ref, json }: Options, command: Command): Promise<void> {
  const { project } = await openProject(command, ref);
  const app = project.app(findApp(project, name));
  const show = <T>(explanation: T, describe: (explanation: T) => string): void =>
    json ? printJson(explanation) : printResult(describe(explanation));
  const { describeApp, describePath } = await import("../../explain/describe.ts");
  if (path === undefined) {
    const { explainDeps } = await import("../../explain/explain-deps.ts");
    return show(explainDeps(project, app), (deps) => describeApp(deps, project.layout.words));
  }
  const { explainPath } = await import("../../explain/explain-path.ts");
  show(explainPath(project, app, path), describePath);
}
