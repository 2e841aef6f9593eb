/** The mutations for auto-merge and the merge queue. Their input may be inline, in variables, or in one `input` variable. */
import { type Caller, json, type Reply } from "./http.ts";
import type { MergeMethod, PullRequest } from "./pull-request.ts";
import type { FakeRepository } from "./repository.ts";
import { notAccessible } from "./rest.ts";
import { allows } from "./tokens.ts";

export function serveGraphql({ request, token }: Caller, repositories: FakeRepository[]): Reply {
  if (!token) return json(401, { message: "This endpoint requires you to be authenticated." });
  const { query, variables = {} } = JSON.parse(request.body.toString());
  const [, mutation, written = ""] =
    /((?:en|dis)ablePullRequestAutoMerge|dequeuePullRequest)\s*\(\s*input:([^)]*)\)/.exec(query) ?? [];
  if (!mutation) return json(200, { errors: [{ message: "The fake knows only the auto-merge mutations" }] });
  const refuse = (type: string, message: string) =>
    json(200, { data: { [mutation]: null }, errors: [{ type, path: [mutation], message }] });

  const { id, pullRequestId = id, mergeMethod = "MERGE", expectedHeadOid } = readInput(written.trim(), variables);
  const pull = repositories.flatMap(({ pulls }) => pulls).find(({ nodeId }) => nodeId === pullRequestId);
  if (!pull || pull.isUnheardOf() || !allows(token, pull.repository, "metadata", "read")) {
    return refuse("NOT_FOUND", `Could not resolve to a node with the global id of '${pullRequestId}'`);
  }
  if (
    !allows(token, pull.repository, "pull_requests", "write") ||
    !allows(token, pull.repository, "contents", "write")
  ) {
    return refuse("FORBIDDEN", notAccessible(token));
  }
  if (mutation === "dequeuePullRequest") {
    if (!pull.isQueued) return refuse("UNPROCESSABLE", "Pull request is not in the queue");
    pull.dequeue(token.login);
    return json(200, { data: { [mutation]: { clientMutationId: null } } });
  }
  if (!/^(MERGE|SQUASH|REBASE)$/.test(mergeMethod)) return refuse("INVALID", `Invalid merge method ${mergeMethod}`);

  const method = mutation.startsWith("enable") ? (mergeMethod.toLowerCase() as MergeMethod) : undefined;
  const obstacle = method ? obstacleTo(pull, method, expectedHeadOid) : !pull.autoMerge && "Can't disable auto-merge";
  if (obstacle) return refuse("UNPROCESSABLE", `Pull request ${obstacle}`);
  pull.setAutoMerge(method, token.login);
  return json(200, { data: { [mutation]: { clientMutationId: null } } });
}

function obstacleTo(pull: PullRequest, method: MergeMethod, expectedHead = pull.headSha) {
  const { settings } = pull.repository;
  if (!settings.allowsAutoMerge) return "Auto merge is not allowed for this repository";
  if (!settings.mergeMethods.includes(method))
    return `Merge method ${method} merging is not allowed on this repository`;
  if (pull.state !== "open") return "Pull request is closed";
  if (pull.draft) return "Pull request is a draft";
  if (expectedHead !== pull.headSha) return "Head branch was modified";
  if (pull.isQueued) return "Pull request is in queued status";
  if (settings.checks === "pending" || pull.isBehind()) return undefined;
  if (settings.checks === "optional") return "Pull request is in unstable status";
  return pull.isMergeable() ? "Pull request is in clean status" : "Pull request is in dirty status";
}

function readInput(written: string, variables: Record<string, unknown>) {
  if (written.startsWith("$")) return variables[written.slice(1)] as Record<string, string | undefined>;
  const fields = [...written.matchAll(/(\w+):\s*(?:\$(\w+)|"([^"]*)"|(\w+))/g)];
  const entries = fields.map(([, key, variable, text, word]) => [key, variable ? variables[variable] : (text ?? word)]);
  return Object.fromEntries(entries) as Record<string, string | undefined>;
}
