import type { Command } from "commander";
import type { Diagnosis } from "../../inspect/diagnosis.ts";
import { describeProblem } from "../../support/describe-problem.ts";
import { printable } from "../../support/printable.ts";
import { summarize } from "../../support/problem.ts";
import { redact } from "../../support/secrets.ts";
import { count } from "../../support/text.ts";
import { projectFolder } from "../open-project.ts";
import { examples, jsonOption, repositoryOption, whereOption } from "../options.ts";
import { EXIT, failWith, paint, printJson, printNote, printResult, reportWarning, showProgress } from "../terminal.ts";

interface Options {
  readonly where?: string;
  readonly repository?: string;
  readonly json?: boolean;
}

const COLOURS = { ok: "green", unknown: "yellow", failed: "red" } as const;
const INDENT = " ".repeat("unknown  ".length);

export function addDoctor(program: Command): void {
  program
    .command("doctor")
    .description("test git, the token and each app's repository before the first sync")
    .argument("[apps...]", "the apps (default: all)")
    .addOption(whereOption())
    .addOption(repositoryOption())
    .addOption(jsonOption())
    .addHelpText("after", "\nIt writes nothing. Targets named as owner/name need GITHUB_TOKEN or GH_TOKEN.")
    .addHelpText("after", examples("doctor", "doctor dock_watch --json"))
    .action(run);
}

async function run(names: string[], { where, repository, json }: Options, command: Command): Promise<void> {
  const [{ examineSetUp }, { githubFromEnvironment }] = await Promise.all([
    import("../../inspect/doctor.ts"),
    import("../../sync/environment.ts"),
  ]);
  const diagnoses = await examineSetUp({
    folder: projectFolder(command),
    names: names.length > 0 ? names : undefined,
    where,
    github: githubFromEnvironment(),
    repositoryOverride: repository,
    onEdits: reportWarning,
    onStart: (app) => showProgress(`testing the target of ${app}`),
  });
  const failures = diagnoses.filter(({ verdict }) => verdict === "failed").length;
  if (failures > 0) failWith(EXIT.failed);
  if (json) return printJson({ checks: diagnoses.map(toJson) });
  for (const diagnosis of diagnoses) printResult(describe(diagnosis));
  printNote(failures > 0 ? `${count(failures, "test")} failed.` : "No test failed.");
}

function describe({ verdict, app, ...problem }: Diagnosis): string {
  const text = (app ? `${printable(app)}: ` : "") + describeProblem(problem);
  return paint(COLOURS[verdict], verdict.padEnd(INDENT.length)) + text.replaceAll("\n", `\n${INDENT}`);
}

function toJson({ subject, verdict, app, ...problem }: Diagnosis): object {
  const message = redact([summarize(problem), problem.detail?.trim()].filter(Boolean).join("\n"));
  return {
    check: subject,
    app: app ?? null,
    status: verdict,
    message,
    cure: problem.hint ? redact(problem.hint) : null,
  };
}
