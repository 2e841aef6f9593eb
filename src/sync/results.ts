import type { Outcome } from "../reconcile/converge.ts";
import { problemOf, summarize } from "../support/problem.ts";
import { redact } from "../support/secrets.ts";

export type Status = Outcome["status"] | "failed";

export interface SyncResult {
  readonly app: string;
  readonly status: Status;
  /** As configured, less any credentials. */
  readonly repository: string;
  readonly pullRequest: string | undefined;
  readonly toMerge?: Outcome["toMerge"];
  /** Set for `failed` and `conflict`, which both fail the run. */
  readonly error: Error | undefined;
}

export interface ResultJson {
  readonly app: string;
  readonly status: Status;
  readonly repository: string;
  readonly pull_request: string | null;
  readonly error: string | null;
}

export function toJson({ app, status, repository, pullRequest, error }: SyncResult): ResultJson {
  return {
    app,
    status,
    repository,
    pull_request: pullRequest ?? null,
    error: error ? describeError(error) : null,
  };
}

/** With the detail, since that is where git's or a command's own words are. */
export function describeError(error: Error): string {
  const problem = problemOf(error);
  return redact([summarize(problem), problem.detail?.trim()].filter(Boolean).join("\n"));
}
