/** Checks the apps and shows what each would get. It contacts no target and runs none of the Base Project's commands. */
import { context } from "@actions/github";
import { diffApp } from "../affected/diff-app.ts";
import { checkProject } from "../check/check-project.ts";
import { ejectApp } from "../eject/eject-app.ts";
import { drawAffected } from "../explain/draw-affected.ts";
import { code, codeBlock, table, text } from "../github/markdown.ts";
import { UserError } from "../support/problem.ts";
import { count } from "../support/text.ts";
import type { AppChoice, ChosenApp } from "./choose-apps.ts";
import type { Job } from "./job.ts";
import type { Fold } from "./summary.ts";

const REASONS_SHOWN = 5;
const APPS_NAMED = 5;

interface AppPreview {
  /** A few words for the app's row. */
  readonly change: string;
  readonly diff?: Fold;
}

export async function preview(job: Job, { apps, considered }: AppChoice): Promise<void> {
  const { project, report, inputs } = job;
  const targets = {
    repositoryOverride: inputs.repository,
    appsAreNamed: typeof inputs.apps !== "string",
    serverUrl: context.serverUrl,
  };
  for (const finding of await checkProject(project, considered, targets)) {
    const title = finding.apps.length > APPS_NAMED ? count(finding.apps.length, "app") : finding.apps.join(", ");
    report[finding.severity === "error" ? "fail" : "warn"](finding.problem, title || undefined);
  }
  const rows: string[][] = [];
  const diffs: Fold[] = [];
  for (const app of apps) {
    const { change, diff } = await previewApp(job, app);
    rows.push([code(app.name), text(change), listReasons(app.reasons)]);
    if (diff) diffs.push(diff);
  }
  if (rows.length > 0) report.add(table(["App", "Codebase", "Why it is affected"], rows));
  const graph = drawAffected(
    project,
    apps.filter(({ reasons }) => reasons.length > 0),
  );
  if (graph) report.add(codeBlock(graph, "mermaid"));
  report.add(...diffs);
}

async function previewApp({ project }: Job, { name, before }: ChosenApp): Promise<AppPreview> {
  if (project.blueprint.ejectWith) return { change: "unknown until eject_with runs" };
  try {
    if (!before) return { change: `${count(ejectApp(project, project.app(name)).files.size, "file")} in all` };
    const patch = (await diffApp(project, before, name)).toString();
    if (!patch) return { change: "no file changes" };
    const change = `${count(patch.split("\ndiff --git ").length, "file")} changed`;
    return { change, diff: { title: `${name}: ${change}`, content: patch, language: "diff" } };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // The check has said why.
    return { change: "cannot be ejected" };
  }
}

function listReasons(reasons: readonly string[]): string {
  const more = reasons.length > REASONS_SHOWN ? [`and ${reasons.length - REASONS_SHOWN} more`] : [];
  return [...reasons.slice(0, REASONS_SHOWN).map(code), ...more].join("<br>");
}
