import { type Command, Option } from "commander";
import { selectApps } from "../../project/select-apps.ts";
import { printableLines } from "../../support/printable.ts";
import { openProject } from "../open-project.ts";
import { examples, jsonOption, refOption, whereOption } from "../options.ts";
import { printJson, printResult, reportWarning } from "../terminal.ts";

const FORMATS = ["mermaid", "dot", "json"] as const;

interface Options {
  readonly format: (typeof FORMATS)[number];
  readonly where?: string;
  readonly ref?: string;
  readonly json?: boolean;
}

export function addGraph(program: Command): void {
  program
    .command("graph")
    .description("draw the apps and their deps")
    .argument("[apps...]", "the apps to draw (default: all, and the libs that no app uses)")
    .addOption(new Option("--format <format>", "the language to draw in").choices(FORMATS).default("mermaid"))
    .addOption(whereOption())
    .addOption(refOption("the working tree"))
    .addOption(jsonOption())
    .addHelpText("after", examples("graph", "graph dock_watch --format dot | dot -Tsvg > graph.svg"))
    .action(run);
}

async function run(names: string[], { format, where, ref, json }: Options, command: Command): Promise<void> {
  const { project } = await openProject(command, ref);
  const { dependencyGraph } = await import("../../explain/graph.ts");
  const selection = { names: names.length > 0 ? names : undefined, where };
  const graph = dependencyGraph(project, selection.names || where ? selectApps(project, selection) : undefined);
  if (json || format === "json") return printJson(graph);
  if (format === "dot") {
    const { toDot } = await import("../../explain/dot.ts");
    return printResult(printableLines(toDot(graph)));
  }
  const { fitsMermaid, MERMAID_LIMITS, toMermaid } = await import("../../explain/mermaid.ts");
  printResult(printableLines(toMermaid(graph)));
  if (fitsMermaid(graph)) return;
  reportWarning({
    message: `Mermaid renders at most ${MERMAID_LIMITS.edges} edges and ${MERMAID_LIMITS.characters} characters by default, and this graph has more`,
    hint: "name fewer apps, or use --format dot.",
  });
}
