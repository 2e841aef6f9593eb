/** Turns what git and GitHub answer into a cause and a cure. */
import { RemoteError } from "../git/remote.ts";
import { type ApiError, isApiError } from "../github/api-error.ts";
import { judge } from "../github/refusals.ts";
import { failure, type UserError } from "../support/problem.ts";
import { redact } from "../support/secrets.ts";
import type { Address } from "./delivery.ts";
import type { Obstacle } from "./state.ts";

const NEEDS = 'the permissions "contents: write" and "pull-requests: write" (for a classic token, the scope "repo")';

export function explainFailure(error: unknown, address: Address): unknown {
  const name = address.kind === "github" ? address.fullName : redact(address.url);
  if (error instanceof RemoteError) return explainGit(error, name, address.kind === "github");
  return isApiError(error) ? explainApi(error, name) : error;
}

export function explainObstacle(obstacle: Obstacle): UserError {
  const hint = "rename or delete that branch, or set target.branch to another name.";
  return obstacle.kind === "blocked"
    ? failure(`the branch "${obstacle.name}" cannot be created while "${obstacle.by}" exists`, { hint })
    : failure(`the target has a branch "${obstacle.name}" that uniform-eject did not make`, { hint });
}

function explainGit({ operation, output: detail }: RemoteError, name: string, isGitHub: boolean): UserError {
  const workflow = /refusing to allow .* to create or update workflow `?([^`\s]*)/.exec(detail)?.[1];
  if (workflow !== undefined) {
    return failure(
      `the token lacks the permission "workflows: write" (for a classic token, the scope "workflow"), which ${workflow} needs`,
      {
        detail,
        hint: "grant it, or stop ejecting workflows and add .github to `preserve`.",
      },
    );
  }
  if (/Unable to determine if workflow can be created or updated/.test(detail)) {
    return failure(`GitHub timed out while it searched the push to ${name} for workflow files`, {
      detail,
      hint: 'if this lasts, give the token the permission "workflows: write" (for a classic token, the scope "workflow").',
    });
  }
  if (/Authentication failed|could not read (Username|Password)|Permission denied \(|error: 401/.test(detail)) {
    if (isGitHub) return badToken(detail);
    return failure(`${name} did not accept git's credentials`, {
      detail,
      hint: "a git URL gets no token: set up ssh or a credential helper, or name the target as owner/name.",
    });
  }
  if (isGitHub && /error: 403/.test(detail))
    return lacks(`contents: ${operation === "push" ? "write" : "read"}`, name, detail);
  if (/repository .*not found|does not appear to be a git repository/i.test(detail)) return missing(name, isGitHub);
  if (operation === "read")
    return failure(`${name} could not be read`, { detail, hint: "check its address, and run again." });
  return failure(`the push to ${name} failed`, {
    detail,
    hint: /rejected/.test(detail)
      ? "let the target's rules and hooks accept this branch."
      : "run again: it goes on from here.",
  });
}

function explainApi(error: ApiError, name: string): UserError {
  const { status, message: detail, response } = error;
  const { kind } = judge(error);
  const again = { detail, hint: "run again later: it goes on from here." };
  if (kind === "rate-limit") return failure("GitHub's rate limit was reached", again);
  if (kind === "early") return failure(`GitHub does not yet know all of its own pull request in ${name}`, again);
  if (kind === "fault") {
    return failure(
      `GitHub's API ${response ? `keeps answering with ${status < 500 ? "errors" : `status ${status}`}` : "cannot be reached"}`,
      again,
    );
  }
  if (status === 401) return badToken(detail);
  if (status === 404) return missing(name, true);
  if (status === 403 && /not accessible/i.test(detail)) {
    const needed = String(response?.headers["x-accepted-github-permissions"] ?? "pull_requests=write").replace(
      /.*[;,]\s*/,
      "",
    );
    return lacks(needed.replace("_", "-").replace("=", ": "), name, detail);
  }
  return failure(`GitHub refused a request about ${name} with status ${status}`, { detail });
}

function badToken(detail: string): UserError {
  return failure(`GitHub did not accept the token: it is wrong or has expired. It needs ${NEEDS}`, {
    detail,
    hint: "make a new one. A GitHub App's token lasts an hour, so create it in the job that uses it.",
  });
}

function lacks(permission: string, name: string, detail: string): UserError {
  return failure(`the token lacks the permission "${permission}" on ${name}`, { detail, hint: `give it ${NEEDS}.` });
}

function missing(name: string, isGitHub: boolean): UserError {
  if (!isGitHub)
    return failure(`there is no git repository at ${name}`, { hint: "create it, or change target.repository." });
  return failure(`the repository ${name} does not exist, or the token cannot see it`, {
    hint: "create it, or give the token access to it. A workflow's own token reaches no other repository.",
  });
}
