import type { components } from "@octokit/openapi-types";
import type { MergeMethod } from "../project/model.ts";
import { remember } from "../support/collections.ts";
import { RETRIES } from "../support/network.ts";
import { isApiError } from "./api-error.ts";
import type { GitHubClient } from "./client.ts";
import { type PullMarker, readMarker } from "./marker.ts";
import { judge, refusalOf } from "./refusals.ts";
import { type HostedRepository, ownerAndName } from "./repository.ts";
import { type PullEvent, readEvent } from "./timeline.ts";

export interface PullRequest {
  readonly number: number;
  readonly nodeId: string;
  readonly url: string;
  readonly state: "open" | "closed" | "merged";
  readonly base: string;
  readonly branch: string;
  /** The branch's tip. It stays as it was once the pull request is closed. */
  readonly head: string;
  /** The commit that merging it left at the tip of the base. */
  readonly mergeCommit: string | undefined;
  readonly author: string | undefined;
  readonly title: string;
  readonly createdAt: string;
  readonly body: string;
  /** Only if it is this app's. */
  readonly marker: PullMarker | undefined;
  readonly isDraft: boolean;
  readonly isLocked: boolean;
  readonly autoMerge: string | undefined;
}

type Listed = components["schemas"]["pull-request-simple"];
type Plain =
  | "number"
  | "created_at"
  | "node_id"
  | "html_url"
  | "state"
  | "merged_at"
  | "merge_commit_sha"
  | "title"
  | "body"
  | "draft"
  | "locked";
type PullJson = Pick<Listed, Plain> & {
  readonly base: Pick<Listed["base"], "ref">;
  readonly head: Pick<Listed["head"], "ref" | "sha">;
  readonly user: { readonly login: string } | null;
  readonly auto_merge: { readonly merge_method: string } | null;
};

const RECENT = 30;
const LONGEST_PAGE = 100;

/** One repository's pull requests, for one look at it. `isOurs` tells this app's markers from others. */
export class PullRequests {
  /** Whether GitHub has sent us on from `fullName`. A list that goes by the former owner's name comes back empty. */
  hasMoved = false;
  private readonly place: { owner: string; repo: string };
  private readonly timelines = new Map<number, Promise<PullEvent[]>>();

  constructor(
    private readonly client: GitHubClient,
    readonly fullName: string,
    /** Costs a request, which a target with nothing to do is spared. */
    readonly repository: () => Promise<HostedRepository>,
    private readonly isOurs: (marker: PullMarker) => boolean,
  ) {
    this.place = ownerAndName(fullName);
  }

  /** The recent ones, newest first. */
  from(branch: string): Promise<PullRequest[]> {
    return this.list(branch, "all");
  }

  /** Those that are open and too old to be among the `recent`. `tip` is absent if the branch is gone. */
  async openBefore(recent: readonly PullRequest[], tip: string | undefined): Promise<PullRequest[]> {
    const [newest] = recent;
    if (!newest || recent.length < RECENT || recent.some(({ state }) => state === "open")) return [];
    // None is open without its branch, and none has anything to add to a branch that was just merged.
    const isOver = tip === undefined || (newest.state === "merged" && newest.head === tip);
    return isOver ? [] : this.list(newest.branch, "open");
  }

  /** Ours among the repository's newest, from whatever branch. */
  async fromAnyBranch(): Promise<PullRequest[]> {
    const { data } = await this.client.rest.pulls.list({ ...this.place, state: "all", per_page: LONGEST_PAGE });
    const { fullName } = await this.repository();
    // Anyone can open one from a fork, and write a marker in it.
    const local = data.filter(({ head }) => head.repo?.full_name === fullName);
    return local.map((pull) => this.read(pull)).filter(({ marker }) => marker);
  }

  async get({ number }: PullRequest): Promise<PullRequest> {
    return this.read((await this.client.rest.pulls.get({ ...this.place, pull_number: number })).data);
  }

  /** Such as `behind`. It is `unknown` until GitHub has worked it out, which asking sets off. */
  async mergeableState({ number }: PullRequest): Promise<string> {
    return (await this.client.rest.pulls.get({ ...this.place, pull_number: number })).data.mergeable_state;
  }

  /** Oldest first, as they were when first asked for. */
  timeline({ number }: PullRequest): Promise<PullEvent[]> {
    return remember(this.timelines, number, async () => {
      const query = { ...this.place, issue_number: number, per_page: LONGEST_PAGE };
      return (await this.client.paginate(this.client.rest.issues.listEvents, query)).map(readEvent);
    });
  }

  /** The timeline, or none of it if GitHub will not tell. For a question that has a safe answer without it. */
  async events(pull: PullRequest): Promise<PullEvent[]> {
    return (await refusalOf(this.timeline(pull))) ? [] : this.timeline(pull);
  }

  async create(fields: {
    head: string;
    base: string;
    title: string;
    body: string;
    draft: boolean;
  }): Promise<PullRequest> {
    const pull = this.read((await this.client.rest.pulls.create({ ...this.place, ...fields })).data);
    this.timelines.set(pull.number, Promise.resolve([]));
    return pull;
  }

  async update(
    { number }: PullRequest,
    fields: { title?: string; body?: string; state?: "open" | "closed" },
  ): Promise<PullRequest> {
    return this.read((await this.client.rest.pulls.update({ ...this.place, pull_number: number, ...fields })).data);
  }

  /** Makes a closed pull request's branch again. git could not, since the server shows a pusher none of its commits. */
  async restoreBranch({ branch, head }: PullRequest): Promise<void> {
    await this.client.rest.git.createRef({ ...this.place, ref: `refs/heads/${branch}`, sha: head });
  }

  /** Posts `text` unless a comment with the same `key` is there. */
  async commentOnce({ number }: PullRequest, key: string, text: string): Promise<void> {
    const { issues } = this.client.rest;
    const issue = { ...this.place, issue_number: number };
    const tag = `<!-- uniform-eject:${key} -->`;
    for (let retries = 0; ; retries++) {
      const comments = await this.client.paginate(issues.listComments, { ...issue, per_page: LONGEST_PAGE });
      if (comments.some(({ body }) => body?.includes(tag))) return;
      try {
        // A request that failed may have taken effect, so it is not sent again without a look.
        await issues.createComment({ ...issue, body: `${text}\n\n${tag}`, request: { once: true } });
        return;
      } catch (error) {
        if (!isApiError(error) || judge(error).kind !== "fault" || retries >= RETRIES) throw error;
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

  enableAutoMerge({ nodeId }: PullRequest, method: MergeMethod): Promise<void> {
    const input = { pullRequestId: nodeId, mergeMethod: method.toUpperCase() };
    return this.mutate("EnablePullRequestAutoMerge", input);
  }

  disableAutoMerge({ nodeId }: PullRequest): Promise<void> {
    return this.mutate("DisablePullRequestAutoMerge", { pullRequestId: nodeId });
  }

  /** Takes it out of the merge queue. */
  dequeue({ nodeId }: PullRequest): Promise<void> {
    return this.mutate("DequeuePullRequest", { id: nodeId });
  }

  /** Merges only if the branch is still at `head`. */
  async merge({ number }: PullRequest, head: string, method: MergeMethod): Promise<void> {
    await this.client.rest.pulls.merge({ ...this.place, pull_number: number, sha: head, merge_method: method });
  }

  private async list(branch: string, state: "all" | "open"): Promise<PullRequest[]> {
    const head = `${this.place.owner}:${branch}`;
    const { data, url } = await this.client.rest.pulls.list({ ...this.place, head, per_page: RECENT, state });
    this.hasMoved ||= !url.includes(`/repos/${this.fullName}/pulls?`);
    return data.map((pull) => this.read(pull));
  }

  private async mutate(name: string, input: object): Promise<void> {
    const field = name.charAt(0).toLowerCase() + name.slice(1);
    await this.client.graphql(`mutation($input: ${name}Input!) { ${field}(input: $input) { clientMutationId } }`, {
      input,
    });
  }

  private read(json: PullJson): PullRequest {
    const body = json.body ?? "";
    const marker = readMarker(body);
    return {
      number: json.number,
      nodeId: json.node_id,
      url: json.html_url,
      state: json.state === "open" ? "open" : json.merged_at ? "merged" : "closed",
      base: json.base.ref,
      branch: json.head.ref,
      head: json.head.sha,
      mergeCommit: (json.merged_at && json.merge_commit_sha) || undefined,
      author: json.user?.login,
      title: json.title,
      createdAt: json.created_at,
      body,
      marker: marker && this.isOurs(marker) ? marker : undefined,
      isLocked: json.locked,
      isDraft: json.draft === true,
      autoMerge: json.auto_merge?.merge_method,
    };
  }
}
