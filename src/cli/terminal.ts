/** All that the CLI prints. Results go to standard output, everything else to standard error. */
import { describeProblem } from "../support/describe-problem.ts";
import { printable, withoutCommands } from "../support/printable.ts";
import { type Problem, problemsOf, summarize, UserError } from "../support/problem.ts";

export const EXIT = { success: 0, failed: 1, badInput: 2 } as const;

const COLOURS = { red: 31, green: 32, yellow: 33, dim: 2 } as const;
const CLEAR_LINE = "\r\u001b[K";

const shownWarnings = new Set<string>();
let showsProgress = false;
let explain: (error: unknown) => Problem[] = problemsOf;

export function paint(colour: keyof typeof COLOURS, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return isLive(stream) && !process.env.NO_COLOR ? `\u001b[${COLOURS[colour]}m${text}\u001b[0m` : text;
}

/** A buffer is for a program, and goes out as it is. Users' text in a string must have been made `printable`. */
export function printResult(text: string | Buffer): void {
  clearProgress();
  process.stdout.write(typeof text === "string" ? `${withoutCommands(text)}\n` : text);
}

export function printJson(value: unknown): void {
  printResult(Buffer.from(`${JSON.stringify(value, null, 2)}\n`));
}

/** Each argument is one line. */
export function printNote(...lines: readonly string[]): void {
  printAside(lines.map(printable).join("\n"));
}

/** One line that the next output replaces. A pipe gets nothing. */
export function showProgress(text: string): void {
  if (!isLive(process.stderr)) return;
  const line = printable(text).slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(CLEAR_LINE + paint("dim", line, process.stderr));
  showsProgress = true;
}

export function clearProgress(): void {
  if (showsProgress) process.stderr.write(CLEAR_LINE);
  showsProgress = false;
}

/** A warning that holds for many apps is shown once. */
export function reportWarning(warning: Problem): void {
  if (shownWarnings.has(summarize(warning))) return;
  shownWarnings.add(summarize(warning));
  printProblem(paint("yellow", "warning:", process.stderr), warning);
}

/** Lets what a command has learnt add to the hints of all later errors. */
export function explainErrorsWith(explainer: typeof explain): void {
  explain = explainer;
}

/** One about a file of the Base Project is the same for all apps, and so names none. */
export function reportAppWarning(warning: Problem, app?: string): void {
  reportWarning(app && !warning.location ? { ...warning, message: `${app}: ${warning.message}` } : warning);
}

/** Shows an error and makes the process fail in the end. */
export function reportError(error: unknown, app?: string): void {
  for (const problem of explainError(error)) printError(problem, app);
  printStack(error);
  failWith(exitCodeFor(error));
}

export function explainError(error: unknown): Problem[] {
  return explain(error);
}

export function printError(problem: Problem, subject?: string): void {
  const label = paint("red", "error:", process.stderr);
  printProblem(subject ? `${label} ${printable(subject)}:` : label, problem);
}

export function printStack(error: unknown): void {
  if (error instanceof UserError || !process.env.UNIFORM_EJECT_DEBUG) return;
  printNote(...((error as Error).stack ?? "").split("\n"));
}

export function exitCodeFor(error: unknown): number {
  return error instanceof UserError && error.kind !== "failure" ? EXIT.badInput : EXIT.failed;
}

export function failWith(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

export function canAsk(): boolean {
  return process.stdin.isTTY === true && process.stderr.isTTY === true;
}

export async function confirm(question: string): Promise<boolean> {
  const { createInterface } = await import("node:readline/promises");
  const prompt = createInterface({ input: process.stdin, output: process.stderr });
  // Ctrl+C and Ctrl+D close the prompt without an answer, which is a no.
  const closed = new Promise<string>((resolve) => prompt.once("close", () => resolve("")));
  const answer = await Promise.race([prompt.question(`${question} [y/N] `).catch(() => ""), closed]);
  prompt.close();
  return /^y(es)?$/i.test(answer.trim());
}

export function printProblem(label: string, problem: Problem): void {
  printAside(`${label} ${describeProblem(problem)}`);
}

function printAside(text: string): void {
  clearProgress();
  process.stderr.write(`${withoutCommands(text)}\n`);
}

function isLive(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== "dumb";
}
