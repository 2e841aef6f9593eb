/** Reviewers, reviews, labels, comments and events. */
import type { PullRequest } from "./pull-request.ts";
import { checkLength, PULL, pullOf } from "./pull-routes.ts";
import { listedPullJson, userJson } from "./resources.ts";
import { ApiError, invalid, notFound, route } from "./rest.ts";

const ISSUE = "/repos/{owner}/{repo}/issues/{issue_number}";
const LONGEST_LABEL = 50;

export const REVIEW_ROUTES = [
  route("get", `${PULL}/requested_reviewers`, "pull_requests", (call) => {
    const { requested_reviewers: users, requested_teams: teams } = listedPullJson(pullOf(call));
    return { users, teams };
  }),

  route("post", `${PULL}/requested_reviewers`, "pull_requests", (call) => {
    const pull = pullOf(call);
    if (pull.isUnheardOf()) notFound();
    const { reviewers = [], team_reviewers: teams = [] } = call.body;
    const { fullName, settings } = call.repository;
    if (has(reviewers, pull.author)) throw new ApiError(422, "Review cannot be requested from pull request author.");
    // One stranger fails the whole request.
    if ([...reviewers, ...teams].some((name) => name.includes("/") || !has(settings.collaborators ?? [name], name))) {
      throw new ApiError(422, `Reviews may only be requested from collaborators of the ${fullName} repository.`);
    }
    pull.reviewers = joined(pull.reviewers, reviewers);
    pull.teamReviewers = joined(pull.teamReviewers, teams);
    return listedPullJson(pull);
  }),

  route("get", `${PULL}/reviews`, "pull_requests", (call) =>
    call
      .page(pullOf(call).reviews)
      .map(({ author, state, commit }) => ({ user: userJson(author), state, commit_id: commit })),
  ),

  route("get", `${ISSUE}/labels`, "pull_requests", (call) => call.page(listedPullJson(pullOf(call)).labels)),

  route("post", `${ISSUE}/labels`, "pull_requests", (call) => {
    const pull = pullOf(call);
    if (pull.isUnheardOf()) {
      const message = `Could not resolve to a node with the global id of '${pull.nodeId}'.`;
      invalid("Label", { field: "data", code: "unprocessable", message });
    }
    const given = Array.isArray(call.body) ? call.body : (call.body.labels ?? []);
    const labels = given.map((label) => (typeof label === "string" ? label : label.name));
    if (labels.length === 0 || labels.some((label) => label.length > LONGEST_LABEL)) {
      invalid("Label", { field: "name", code: "invalid" });
    }
    pull.labels = joined(pull.labels, labels);
    return listedPullJson(pull).labels;
  }),

  route("get", `${ISSUE}/events`, "pull_requests", (call) =>
    call.page(pullOf(call).events).map(({ event, actor, at }) => ({ event, actor: userJson(actor), created_at: at })),
  ),

  route("get", `${ISSUE}/comments`, "pull_requests", (call) => call.page(commentsJson(pullOf(call)))),

  route("post", `${ISSUE}/comments`, "pull_requests", (call) => {
    const pull = pullOf(call);
    if (pull.locked) throw new ApiError(403, "Unable to create comment because issue is locked.");
    if (!call.body.body) invalid("IssueComment", "Body cannot be blank");
    checkLength("IssueComment", "body", call.body.body, 65_536);
    pull.comments.push({ author: call.token?.login ?? "", body: call.body.body });
    return commentsJson(pull).at(-1) ?? {};
  }),
];

function commentsJson({ number, comments }: PullRequest) {
  return comments.map(({ author, body }, index) => ({ id: number * 10_000 + index, user: userJson(author), body }));
}

function has(names: string[], name: string) {
  return names.some((other) => other.toLowerCase() === name.toLowerCase());
}

function joined(names: string[], added: string[]) {
  return [...names, ...added.filter((name) => !has(names, name))];
}
