/** The fake's state as the REST API shows it. */
import type { PullRequest } from "./pull-request.ts";
import type { FakeRepository } from "./repository.ts";
import type { Schema } from "./rest.ts";

export function userJson(login: string) {
  return { login, type: login.endsWith("[bot]") ? "Bot" : "User" } satisfies Schema<"simple-user">;
}

export function repositoryJson({ fullName, owner, url, defaultBranch, settings }: FakeRepository) {
  return {
    name: fullName.slice(owner.length + 1),
    full_name: fullName,
    owner: { login: owner },
    html_url: url,
    clone_url: `${url}.git`,
    default_branch: defaultBranch,
    private: settings.private,
    archived: settings.archived,
    has_pull_requests: settings.hasPullRequests,
    allow_auto_merge: settings.allowsAutoMerge,
    allow_merge_commit: settings.mergeMethods.includes("merge"),
    allow_squash_merge: settings.mergeMethods.includes("squash"),
    allow_rebase_merge: settings.mergeMethods.includes("rebase"),
    delete_branch_on_merge: settings.deletesMergedBranches,
  } satisfies Schema<"full-repository">;
}

/** As a list shows it: without `merged` and `mergeable`. */
export function listedPullJson(pull: PullRequest) {
  const repo = repositoryJson(pull.repository);
  const end = (ref: string, sha: string) => ({ label: `${repo.owner.login}:${ref}`, ref, sha, repo });
  return {
    number: pull.number,
    node_id: pull.nodeId,
    html_url: pull.url,
    state: pull.state,
    title: pull.title,
    body: pull.body || null,
    draft: pull.draft,
    locked: pull.locked,
    user: userJson(pull.author),
    head: end(pull.head, pull.headSha),
    base: end(pull.base, pull.baseSha),
    labels: pull.labels.map((name) => ({ name })),
    requested_reviewers: pull.reviewers.map(userJson),
    requested_teams: pull.teamReviewers.map((slug) => ({ slug })),
    auto_merge: pull.autoMerge ? { merge_method: pull.autoMerge } : null,
    created_at: pull.createdAt,
    closed_at: pull.closedAt ?? null,
    merged_at: pull.merged ? pull.closedAt : null,
    merge_commit_sha: pull.mergeCommit ?? null,
  } satisfies Schema<"pull-request-simple">;
}

/** GitHub works out `mergeable` in the background, so the answer to a write does not have it. */
export function pullJson(pull: PullRequest, mergeable: boolean | null = null) {
  const unblocked = pull.isBehind() ? "behind" : pull.repository.settings.checks === "pending" ? "blocked" : "clean";
  return {
    ...listedPullJson(pull),
    merged: pull.merged,
    mergeable,
    mergeable_state: mergeable === null ? "unknown" : mergeable ? unblocked : "dirty",
  } satisfies Schema<"pull-request">;
}
