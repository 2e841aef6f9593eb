import type { PullRequest } from "./pull-request.ts";
import type { FakeRepository } from "./repository.ts";
import { listedPullJson, pullJson, repositoryJson } from "./resources.ts";
import { ApiError, type Call, invalid, notFound, route } from "./rest.ts";

const PULLS = "/repos/{owner}/{repo}/pulls";
export const PULL = `${PULLS}/{pull_number}` as const;

export function pullOf({ repository, params }: Call) {
  return repository.pulls[Number(params.pull_number ?? params.issue_number) - 1] ?? notFound();
}

export function checkLength(resource: string, field: string, text: string | null | undefined, most: number) {
  if ([...(text ?? "")].length <= most) return;
  invalid(resource, { field, code: "custom", message: `${field} is too long (maximum is ${most} characters)` });
}

export const PULL_ROUTES = [
  route("get", "/repos/{owner}/{repo}", "metadata", ({ repository }) => repositoryJson(repository)),

  route("get", PULLS, "pull_requests", ({ repository, query, page }) => {
    if (!repository.settings.hasPullRequests) notFound();
    const state = query.get("state") ?? "open";
    // A head without its owner is ignored.
    const [owner = "", head] = (query.get("head") ?? "").split(":");
    const pulls = repository.pulls
      .filter((pull) => state === "all" || pull.state === state)
      .filter((pull) => pull.base === (query.get("base") ?? pull.base))
      .filter((pull) => !head || (pull.head === head && owner.toLowerCase() === repository.owner.toLowerCase()));
    return page(query.get("direction") === "asc" ? pulls : pulls.reverse()).map(listedPullJson);
  }),

  route("get", PULL, "pull_requests", (call) => {
    const pull = pullOf(call);
    return pullJson(pull, pull.state === "open" ? pull.isMergeable() : null);
  }),

  route("post", PULLS, "pull_requests", ({ repository, token, body: fields }) => {
    const { base, title, body = null, draft = false } = fields;
    const head = fields.head.replace(/^.*:/, "");
    if (!title) invalid("PullRequest", { field: "title", code: "missing_field" });
    checkTexts(fields);
    checkBranches(repository, head, base);
    if (draft && !repository.settings.allowsDrafts) {
      invalid("PullRequest", "Draft pull requests are not supported in this repository.");
    }
    return pullJson(repository.createPull({ head, base, title, body, draft, author: token?.login }));
  }),

  route("patch", PULL, "pull_requests", (call) => {
    const pull = pullOf(call);
    const { title = pull.title, body = pull.body, base = pull.base, state = pull.state } = call.body;
    checkTexts(call.body);
    const reopens = state === "open" && pull.state === "closed";
    if (reopens && pull.merged) invalid("PullRequest", "state cannot be changed. The pull request has been merged.");
    if (reopens || base !== pull.base) checkBranches(call.repository, pull.head, base);
    if (reopens && call.repository.tip(pull.head) !== pull.headSha) {
      invalid("PullRequest", `state cannot be changed. The ${pull.head} branch was force-pushed or recreated.`);
    }
    const by = call.token?.login;
    Object.assign(pull, { title, body });
    if (base !== pull.base) pull.moveTo(base, by);
    if (state === "open") pull.reopen(by);
    else if (pull.state === "open") pull.close({ by });
    return pullJson(pull);
  }),

  route("put", `${PULL}/merge`, "contents", (call) => {
    const pull = pullOf(call);
    const { sha = pull.headSha, merge_method: method = "merge" } = call.body ?? {};
    if (!call.repository.settings.mergeMethods.includes(method)) {
      const name = { merge: "Merge commits", squash: "Squash merges", rebase: "Rebase merges" }[method];
      throw new ApiError(405, `${name} are not allowed on this repository.`);
    }
    if (sha !== pull.headSha) throw new ApiError(409, "Head branch was modified. Review and try the merge again.");
    checkReadyToMerge(pull);
    if (pull.state !== "open" || !pull.merge({ method })) throw new ApiError(405, "Pull Request is not mergeable");
    return { merged: true, sha: pull.mergeCommit, message: "Pull Request successfully merged" };
  }),

  route("post", "/repos/{owner}/{repo}/git/refs", "contents", ({ repository, body: { ref, sha } }) => {
    const branch = ref.replace("refs/heads/", "");
    if (repository.tip(branch)) throw new ApiError(422, "Reference already exists");
    repository.setBranch(branch, sha);
    return { ref, object: { type: "commit", sha } };
  }),
];

function checkTexts({ title, body }: { title?: string; body?: string }) {
  checkLength("Issue", "title", title, 256);
  checkLength("Issue", "body", body, 65_536);
}

function checkBranches(repository: FakeRepository, head: string, base: string) {
  const baseSha = repository.tip(base) ?? invalid("PullRequest", { field: "base", code: "invalid" });
  const headSha = repository.tip(head) ?? invalid("PullRequest", { field: "head", code: "invalid" });
  if (repository.openPulls().some((pull) => pull.head === head && pull.base === base)) {
    invalid("PullRequest", `A pull request already exists for ${repository.owner}:${head}.`);
  }
  const mergeBase = repository.mergeBase(baseSha, headSha);
  if (!mergeBase) invalid("PullRequest", `The ${head} branch has no history in common with ${base}`);
  if (mergeBase === headSha) invalid("PullRequest", `No commits between ${base} and ${head}`);
}

function checkReadyToMerge(pull: PullRequest) {
  const { draft, repository } = pull;
  if (pull.isBehind()) throw new ApiError(405, "Head branch is out of date. Review and try the merge again.");
  if (draft) throw new ApiError(405, "Pull Request is still a draft");
  if (repository.settings.checks === "pending") throw new ApiError(405, 'Required status check "ci" is expected.');
}
