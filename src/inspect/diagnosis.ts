import { type Problem, UserError } from "../support/problem.ts";

export type Subject =
  | "git"
  | "blueprint"
  | "settings"
  | "ejection"
  | "target"
  | "push"
  | "pull-requests"
  | "workflows"
  | "auto-merge"
  | "verified"
  | "lfs";

/** The result of one of `doctor`'s tests. Unless it is `ok`, its hint is the cure. */
export interface Diagnosis extends Problem {
  readonly subject: Subject;
  /** `unknown` is for what only a write could tell. */
  readonly verdict: "ok" | "unknown" | "failed";
  /** Absent for what holds for all apps. */
  readonly app?: string;
}

/** Runs a test that throws if it fails, and that otherwise says what it found. */
export async function diagnose(subject: Subject, test: () => string | Promise<string>): Promise<Diagnosis> {
  try {
    return { subject, verdict: "ok", message: await test() };
  } catch (error) {
    return failed(subject, error);
  }
}

/** An error that we did not foresee is a bug, and no finding. */
export function failed(subject: Subject, error: unknown): Diagnosis {
  if (!(error instanceof UserError)) throw error;
  const hint = error.kind === "config" ? "mend the configuration, and commit it." : "mend the cause, and run again.";
  return { subject, verdict: "failed", ...error.problem, hint: error.problem.hint ?? hint };
}
