import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  redact
} from "./shared-support-secrets.js";
import {
  problemOf,
  summarize
} from "./shared-support-problem.js";

// src/sync/results.ts
function toJson({ app, status, repository, pullRequest, error }) {
  return {
    app,
    status,
    repository,
    pull_request: pullRequest ?? null,
    error: error ? describeError(error) : null
  };
}
function describeError(error) {
  const problem = problemOf(error);
  return redact([summarize(problem), problem.detail?.trim()].filter(Boolean).join("\n"));
}

export {
  toJson,
  describeError
};
