import type { components } from "@octokit/openapi-types";
import type { MergeMethod } from "../project/model.ts";
import { RETRIES } from "../support/network.ts";
import { isApiError } from "./api-error.ts";
import type { GitHubClient } from "./client.ts";
import { type PullMarker, readMarker } from "./marker.ts";

export interface PullRequest {
  readonly number: number;
  readonly nodeId: string;
  readonly url: string;
  readonly state: "open" | "closed" | "merged";
  readonly base: string;
  /** The branch's tip. It stays as it was once the pull request is closed. */
  readonly head: string;
  readonly body: string;
  readonly marker: PullMarker | undefined;
  readonly isDraft: boolean;
  readonly autoMerge: string | undefined;
}

export interface HostedRepository {
  /** `owner/name` as GitHub spells it today. */
  readonly fullName: string;
  readonly defaultBranch: string;
  readonly isArchived: boolean;
  readonly autoMergeMethods: readonly MergeMethod[];
}

type Listed = components["schemas"]["pull-request-simple"];
type PullJson = Pick<Listed, "number" | "node_id" | "html_url" | "state" | "merged_at" | "body" | "draft"> & {
  readonly base: Pick<Listed["base"], "ref">;
  readonly head: Pick<Listed["head"], "sha">;
  readonly auto_merge: { readonly merge_method: string } | null;
};

const MERGE_METHODS: readonly MergeMethod[] = ["merge", "squash", "rebase"];
const RECENT = 30;
const ENABLE_AUTO_MERGE =
  "mutation($input: EnablePullRequestAutoMergeInput!) { enablePullRequestAutoMerge(input: $input) { clientMutationId } }";
const DISABLE_AUTO_MERGE =
  "mutation($input: DisablePullRequestAutoMergeInput!) { disablePullRequestAutoMerge(input: $input) { clientMutationId } }";

export async function findRepository(client: GitHubClient, fullName: string): Promise<HostedRepository> {
  const { data } = await client.rest.repos.get(ownerAndName(fullName));
  const allows = { merge: data.allow_merge_commit, squash: data.allow_squash_merge, rebase: data.allow_rebase_merge };
  return {
    fullName: data.full_name,
    defaultBranch: data.default_branch,
    isArchived: data.archived,
    autoMergeMethods: data.allow_auto_merge === false ? [] : MERGE_METHODS.filter((method) => allows[method] !== false),
  };
}

/** The pull requests from one app's branch in one repository. */
export class PullRequests {
  private readonly place: { owner: string; repo: string };

  constructor(
    private readonly client: GitHubClient,
    readonly repository: HostedRepository,
    private readonly app: string,
    private readonly branch: string,
  ) {
    this.place = ownerAndName(repository.fullName);
  }

  /** The recent ones and any that is open, newest first. */
  async list(): Promise<PullRequest[]> {
    const query = { ...this.place, head: `${this.place.owner}:${this.branch}`, per_page: RECENT };
    const { data } = await this.client.rest.pulls.list({ ...query, state: "all" });
    if (data.length === RECENT && !data.some(({ state }) => state === "open")) {
      data.push(...(await this.client.rest.pulls.list({ ...query, state: "open" })).data);
    }
    return data.map((pull) => this.read(pull));
  }

  async get({ number }: PullRequest): Promise<PullRequest> {
    return this.read((await this.client.rest.pulls.get({ ...this.place, pull_number: number })).data);
  }

  async create(fields: { base: string; title: string; body: string; draft: boolean }): Promise<PullRequest> {
    return this.read((await this.client.rest.pulls.create({ ...this.place, head: this.branch, ...fields })).data);
  }

  async update(
    { number }: PullRequest,
    fields: { body: string; base?: string; state?: "closed" },
  ): Promise<PullRequest> {
    return this.read((await this.client.rest.pulls.update({ ...this.place, pull_number: number, ...fields })).data);
  }

  /** Posts `text` unless a comment with the same `key` is there. */
  async commentOnce({ number }: PullRequest, key: string, text: string): Promise<void> {
    const { issues } = this.client.rest;
    const issue = { ...this.place, issue_number: number };
    const tag = `<!-- uniform-eject:${key} -->`;
    for (let retries = 0; ; retries++) {
      const comments = await this.client.paginate(issues.listComments, { ...issue, per_page: 100 });
      if (comments.some(({ body }) => body?.includes(tag))) return;
      try {
        // A request that failed may have taken effect, so it is not sent again without a look.
        await issues.createComment({ ...issue, body: `${text}\n\n${tag}`, request: { retries: 0 } });
        return;
      } catch (error) {
        if (!isApiError(error) || error.status < 500 || retries >= RETRIES) throw error;
      }
    }
  }

  async addLabels({ number }: PullRequest, labels: readonly string[]): Promise<void> {
    await this.client.rest.issues.addLabels({ ...this.place, issue_number: number, labels: [...labels] });
  }

  /** A name is a user, or `org/team`. */
  async requestReviews({ number }: PullRequest, names: readonly string[]): Promise<void> {
    const bare = names.map((name) => name.replace(/^@/, ""));
    await this.client.rest.pulls.requestReviewers({
      ...this.place,
      pull_number: number,
      reviewers: bare.filter((name) => !name.includes("/")),
      team_reviewers: bare.filter((name) => name.includes("/")).map((name) => name.replace(/.*\//, "")),
    });
  }

  /** Turns auto-merge on or off. Gives GitHub's reason if it refuses. */
  async setAutoMerge({ nodeId }: PullRequest, method: MergeMethod | false): Promise<string | undefined> {
    try {
      await this.client.graphql(method ? ENABLE_AUTO_MERGE : DISABLE_AUTO_MERGE, {
        input: { pullRequestId: nodeId, ...(method && { mergeMethod: method.toUpperCase() }) },
      });
      return undefined;
    } catch (error) {
      const refusals = (error as { errors?: readonly { message: string }[] }).errors;
      if (!refusals) throw error;
      return refusals.map(({ message }) => message).join("; ");
    }
  }

  /** Merges only if the branch is still at `head`. */
  async merge({ number }: PullRequest, head: string, method: MergeMethod): Promise<void> {
    await this.client.rest.pulls.merge({ ...this.place, pull_number: number, sha: head, merge_method: method });
  }

  private read(json: PullJson): PullRequest {
    const body = json.body ?? "";
    return {
      number: json.number,
      nodeId: json.node_id,
      url: json.html_url,
      state: json.state === "open" ? "open" : json.merged_at ? "merged" : "closed",
      base: json.base.ref,
      head: json.head.sha,
      body,
      marker: readMarker(body, this.app),
      isDraft: json.draft === true,
      autoMerge: json.auto_merge?.merge_method,
    };
  }
}

function ownerAndName(fullName: string): { owner: string; repo: string } {
  const [owner = "", repo = ""] = fullName.split("/");
  return { owner, repo };
}
