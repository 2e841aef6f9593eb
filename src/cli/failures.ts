/** The errors of a command that works on many apps. One cause is said once, with the apps that it stopped. */
import { spell } from "../project/names.ts";
import { remember, unique } from "../support/collections.ts";
import { describeProblem } from "../support/describe-problem.ts";
import type { Problem } from "../support/problem.ts";
import { escapeRegExp } from "../support/text.ts";
import { EXIT, exitCodeFor, explainError, failWith, printError, printNote, printStack } from "./terminal.ts";

export interface AppFailure {
  readonly app: string;
  readonly error: unknown;
  /** Its target, if the error may name that. */
  readonly repository?: string;
}

export interface Cause {
  readonly problem: Problem;
  readonly apps: readonly string[];
}

type Sighting = AppFailure & { readonly problem: Problem };

/** Shows the errors, and makes the process fail in the end. */
export function reportFailures(failures: readonly AppFailure[], codeFor = exitCodeFor): void {
  for (const { problem, apps } of causesOf(failures)) {
    printError(problem, apps.length === 1 ? apps[0] : `${apps.length} apps`);
    if (apps.length > 1) printNote(`apps: ${apps.join(", ")}`);
  }
  for (const { error } of failures) {
    printStack(error);
    failWith(codeFor(error));
  }
}

/** Whatever its cause, the failure of one target among others is not bad usage. */
export function reportTargetFailures(results: readonly (Omit<AppFailure, "error"> & { error?: Error })[]): void {
  const failures = results.flatMap(({ app, repository, error }) => (error ? { app, repository, error } : []));
  reportFailures(failures, () => EXIT.failed);
}

/** Problems have one cause if they read the same, or differ only in the names of their apps and targets. */
export function causesOf(failures: readonly AppFailure[]): Cause[] {
  const sightings = failures.flatMap((failure) =>
    explainError(failure.error).map((problem): Sighting => ({ ...failure, problem })),
  );
  const causes = new Map<Sighting, Cause>();
  let left = sightings;
  for (const generalise of [asShared, withoutNames]) {
    const groups = new Map<string, Sighting[]>();
    for (const sighting of left) remember(groups, describeProblem(generalise(sighting)), () => []).push(sighting);
    left = [];
    for (const group of groups.values()) {
      const [first, apps] = [group[0] as Sighting, unique(group.map(({ app }) => app))];
      if (apps.length > 1) causes.set(first, { problem: generalise(first), apps });
      else left.push(first);
    }
  }
  for (const sighting of left) causes.set(sighting, { problem: sighting.problem, apps: [sighting.app] });
  return sightings.flatMap((sighting) => causes.get(sighting) ?? []);
}

function asShared({ problem }: Sighting): Problem {
  return { ...problem, message: problem.sharedMessage ?? problem.message };
}

function withoutNames(sighting: Sighting): Problem {
  const { app, repository } = sighting;
  const names = unique([app, ...Object.values(spell(app))]).map(escapeRegExp);
  const anyName = new RegExp(`(?<![A-Za-z0-9])(?:${names.join("|")})(?![A-Za-z0-9])`, "g");
  const mask = (text: string): string =>
    (repository ? text.split(repository) : [text]).map((part) => part.replace(anyName, "<app>")).join("<repository>");
  const { message, hint, detail, location } = asShared(sighting);
  // How long a connection took to fail is no part of the cause.
  const timeless = detail?.replace(/ after \d+ ms\b/g, "");
  return { location, message: mask(message), hint: hint && mask(hint), detail: timeless && mask(timeless) };
}
