import { remember, unique } from "../support/collections.ts";
import { type Problem, problemsOf, summarize, UserError } from "../support/problem.ts";

export type Severity = "error" | "warning";

export interface Finding {
  readonly severity: Severity;
  readonly problem: Problem;
  /** The apps that it holds for, sorted. None for a finding about the project as a whole. */
  readonly apps: readonly string[];
}

/** Gathers the findings of one app, or without one, of the project. */
export class Report {
  readonly findings: Finding[] = [];

  constructor(private readonly app?: string) {}

  add(severity: Severity, problem: Problem): void {
    const { app } = this;
    const message = (app && problem.sharedMessage) || problem.message;
    this.findings.push({ severity, problem: { ...problem, message }, apps: app ? [app] : [] });
  }

  readonly warn = (problem: Problem): void => this.add("warning", problem);

  /** An error that we foresaw becomes findings, and the check goes on. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      for (const problem of problemsOf(error)) this.add("error", problem);
      return undefined;
    }
  }
}

/** Each problem once, with all of its apps: errors first, then by file and line. */
export function mergeFindings(findings: readonly Finding[]): Finding[] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings)
    remember(groups, `${finding.severity} ${summarize(finding.problem)}`, () => []).push(finding);
  return [...groups.values()].map(mergeGroup).sort(compareFindings);
}

function mergeGroup(group: readonly Finding[]): Finding {
  const { severity, problem } = group[0] as Finding;
  const appsOf = (findings: readonly Finding[]): string[] => unique(findings.flatMap(({ apps }) => apps)).sort();
  const hints = unique(group.flatMap((finding) => finding.problem.hint ?? []));
  const withApps = (hint: string): string =>
    `for ${appsOf(group.filter((finding) => finding.problem.hint === hint)).join(", ")}: ${hint}`;
  const hintLines = hints.length > 1 ? hints.map(withApps) : undefined;
  return { severity, problem: { ...problem, hint: hintLines?.join("\n") ?? hints[0], hintLines }, apps: appsOf(group) };
}

function compareFindings(a: Finding, b: Finding): number {
  const [first, second] = [a.problem.location, b.problem.location];
  return (
    compareText(a.severity, b.severity) ||
    compareText(first?.path ?? "", second?.path ?? "") ||
    (first?.line ?? 0) - (second?.line ?? 0) ||
    (first?.column ?? 0) - (second?.column ?? 0) ||
    compareText(a.problem.message, b.problem.message)
  );
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
