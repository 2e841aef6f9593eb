import type { MergeMethod } from "../project/model.ts";
import type { GitHubClient } from "./client.ts";

export interface HostedRepository {
  /** `owner/name` as GitHub spells it today. */
  readonly fullName: string;
  readonly defaultBranch: string;
  readonly isArchived: boolean;
  readonly hasPullRequests: boolean;
  readonly autoMergeMethods: readonly MergeMethod[];
  /** Those of the token that asked. GitHub lists them only for a classic one. */
  readonly scopes: readonly string[] | undefined;
}

const MERGE_METHODS: readonly MergeMethod[] = ["merge", "squash", "rebase"];

/** A setting that GitHub does not show to this token counts as on. */
export async function findRepository(client: GitHubClient, fullName: string): Promise<HostedRepository> {
  const { data, headers } = await client.rest.repos.get(ownerAndName(fullName));
  const allows = { merge: data.allow_merge_commit, squash: data.allow_squash_merge, rebase: data.allow_rebase_merge };
  return {
    fullName: data.full_name,
    defaultBranch: data.default_branch,
    isArchived: data.archived,
    hasPullRequests: !("has_pull_requests" in data) || data.has_pull_requests !== false,
    autoMergeMethods: data.allow_auto_merge === false ? [] : MERGE_METHODS.filter((method) => allows[method] !== false),
    scopes: headers["x-oauth-scopes"]?.match(/[^\s,]+/g) ?? undefined,
  };
}

export function ownerAndName(fullName: string): { owner: string; repo: string } {
  const [owner = "", repo = ""] = fullName.split("/");
  return { owner, repo };
}
