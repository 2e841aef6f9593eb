import { setOutput, summary } from "@actions/core";
import type { BackportJson } from "../backport/results.ts";
import { text } from "../github/markdown.ts";
import { describeProblem } from "../support/describe-problem.ts";
import { type Problem, problemsOf } from "../support/problem.ts";
import type { ResultJson } from "../sync/results.ts";
import { annotate, log, type Severity } from "./log.ts";
import type { Matrix } from "./matrix.ts";
import { type Block, renderSummary } from "./summary.ts";

interface Outputs {
  apps: readonly string[];
  results: readonly (ResultJson | BackportJson)[];
  matrix: Matrix;
}

/** What a run tells the workflow and its readers. It is published however the run ends. */
export class RunReport {
  readonly outputs: Outputs = { apps: [], results: [], matrix: { include: [] } };
  /** Where a file of the Base Project lies, seen from the repository's root. Nothing for a place that is no file. */
  fileOf: (path: string) => string | undefined = () => undefined;
  /** Once uncommitted edits are known, this also names those that may account for an error. */
  problemsOf: (error: unknown) => Problem[] = problemsOf;
  private readonly blocks: Block[] = [];
  /** By their text, so that a problem in a file that many apps share is shown once. */
  private readonly problems = { error: new Map<string, Block>(), warning: new Map<string, Block>() };

  /** Adds to the job summary. */
  add(...blocks: readonly Block[]): void {
    this.blocks.push(...blocks);
  }

  /** A sentence for both the log and the summary. */
  say(sentence: string): void {
    log(sentence);
    this.add(text(sentence));
  }

  warn(problem: Problem, app?: string): void {
    this.note("warning", problem, app);
  }

  /** The step fails once it has done the rest of its work. */
  fail(problem: Problem, app?: string): void {
    this.note("error", problem, app);
    process.exitCode = 1;
  }

  failWith(error: unknown, app?: string): void {
    for (const problem of this.problemsOf(error)) this.fail(problem, app);
  }

  async publish(): Promise<void> {
    for (const [name, value] of Object.entries(this.outputs)) setOutput(name, JSON.stringify(value));
    const section = (heading: string, problems: Map<string, Block>): Block[] =>
      problems.size > 0 ? [`### ${heading}`, ...problems.values()] : [];
    const { error, warning } = this.problems;
    const blocks = [...this.blocks, ...section("Errors", error), ...section("Warnings", warning)];
    if (process.env.GITHUB_STEP_SUMMARY) await summary.addRaw(renderSummary(blocks)).write();
  }

  private note(severity: Severity, found: Problem, app?: string): void {
    const file = found.location && this.fileOf(found.location.path);
    const problem = file ? { ...found, location: { ...found.location, path: file } } : found;
    const content = describeProblem(problem);
    const label = app ? `${app}: ` : "";
    const key = found.location ? content : label + content;
    if (this.problems[severity].has(key)) return;
    const title = label + content.split("\n", 1)[0];
    this.problems[severity].set(key, { title, content });
    annotate(severity, problem, { title: app, file });
  }
}
