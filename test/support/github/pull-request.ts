import { writeFiles } from "../files.ts";
import { mergeCommits } from "./merges.ts";
import type { FakeRepository } from "./repository.ts";

export type MergeMethod = "merge" | "squash" | "rebase";

const PERSON = "reviewer";
const QUEUE = "github-merge-queue[bot]";

export interface PullRequestFields {
  head: string;
  base: string;
  title: string;
  body: string | null;
  draft: boolean;
  author: string;
}

export interface MergeOptions {
  method?: MergeMethod;
  deleteBranch?: boolean;
  /** A squash commit gets the title alone, not the messages of the branch's commits. */
  dropTrailers?: boolean;
}

/** A pull request, and what people can do to it. To edit its body or labels, assign to them. */
export class PullRequest {
  readonly head: string;
  readonly author: string;
  base: string;
  title: string;
  body: string | null;
  draft: boolean;
  state: "open" | "closed" = "open";
  /** These two follow their branches until the pull request closes. */
  headSha = "";
  baseSha = "";
  mergeCommit?: string;
  closedAt?: string;
  autoMerge?: MergeMethod;
  isQueued = false;
  /** Comments are refused. */
  locked = false;
  /** How many more requests for labels, reviewers or auto-merge will not find it. */
  lag = 0;
  readonly events: { event: string; actor: string; at: string }[] = [];
  labels: string[] = [];
  /** Those who are asked and have not yet reviewed. */
  reviewers: string[] = [];
  teamReviewers: string[] = [];
  readonly reviews: { author: string; state: string; commit: string }[] = [];
  readonly comments: { author: string; body: string }[] = [];
  readonly createdAt = new Date().toISOString();

  constructor(
    readonly repository: FakeRepository,
    readonly number: number,
    fields: PullRequestFields,
  ) {
    this.head = fields.head;
    this.author = fields.author;
    this.base = fields.base;
    this.title = fields.title;
    this.body = fields.body;
    this.draft = fields.draft;
    this.lag = repository.settings.lag;
    this.followBranches();
  }

  get url() {
    return `${this.repository.url}/pull/${this.number}`;
  }

  get nodeId() {
    return `PR_${Buffer.from(`${this.repository.fullName}#${this.number}`).toString("base64url")}`;
  }

  get merged() {
    return this.mergeCommit !== undefined;
  }

  isMergeable() {
    return this.repository.mergedTree(this.baseSha, this.headSha) !== undefined;
  }

  /** False, with nothing changed, if a conflict keeps GitHub from merging. */
  merge({ method = "squash", dropTrailers = false, deleteBranch }: MergeOptions = {}) {
    if (this.state !== "open") throw new Error(`${this.url} is not open`);
    this.mergeCommit = mergeCommits(this, method, dropTrailers);
    if (this.mergeCommit === undefined) return false;
    this.close({ deleteBranch: deleteBranch ?? this.repository.settings.deletesMergedBranches });
    this.repository.setBranch(this.base, this.mergeCommit);
    return true;
  }

  close({ deleteBranch = false, by = PERSON } = {}) {
    this.note("closed", by);
    this.isQueued = false;
    if (!this.merged) this.setAutoMerge(undefined, by);
    this.state = "closed";
    this.closedAt = new Date().toISOString();
    this.autoMerge = undefined;
    if (deleteBranch) this.repository.deleteBranch(this.head);
  }

  reopen(by = PERSON) {
    if (this.state === "closed") this.note("reopened", by);
    this.state = "open";
    this.closedAt = undefined;
    this.followBranches();
  }

  setAutoMerge(method: MergeMethod | undefined, by = PERSON) {
    if (method || this.autoMerge) this.note(method ? `auto_${method}_enabled` : "auto_merge_disabled", by);
    this.autoMerge = method;
  }

  /** Auto-merge stays as it is, which is the worse of what GitHub might do. */
  moveTo(base: string, by = PERSON) {
    this.note("base_ref_changed", by);
    this.base = base;
    this.followBranches();
  }

  /** What auto-merge does in a repository with a merge queue, once the checks have passed. */
  enqueue(by = QUEUE) {
    this.note("added_to_merge_queue", by);
    [this.isQueued, this.autoMerge] = [true, undefined];
  }

  /** By default because the queue's own checks failed. */
  dequeue(by = QUEUE) {
    this.note("removed_from_merge_queue", by);
    this.isQueued = false;
  }

  /** Whether "Require branches to be up to date" keeps it from being merged. */
  isBehind() {
    const { repository, headSha, baseSha } = this;
    return repository.settings.requiresUpToDate && repository.mergeBase(headSha, baseSha) !== baseSha;
  }

  /** Whether a request misses it, because it is new. */
  isUnheardOf() {
    return this.lag-- > 0;
  }

  /** The "Update branch" button. False if it is not offered: there is a conflict, or nothing to bring in. */
  updateBranch() {
    const { repository, headSha, baseSha } = this;
    const tree = repository.mergeBase(headSha, baseSha) !== baseSha && repository.mergedTree(headSha, baseSha);
    if (!tree) return false;
    const message = `Merge branch '${this.base}' into ${this.head}\n`;
    repository.setBranch(this.head, repository.commitTree(tree, [headSha, baseSha], message));
    return true;
  }

  /** As on GitHub, a review takes its author off the list of requested reviewers. */
  review(author: string, state: "APPROVED" | "CHANGES_REQUESTED" | "COMMENTED" = "APPROVED") {
    this.reviews.push({ author, state, commit: this.headSha });
    this.reviewers = this.reviewers.filter((reviewer) => reviewer !== author);
  }

  followBranches() {
    const [headSha, baseSha] = [this.repository.tip(this.head), this.repository.tip(this.base)];
    // GitHub closes it in the name of whoever pushed.
    const isCutOff = headSha && baseSha && !this.repository.mergeBase(headSha, baseSha);
    if (!baseSha || isCutOff) this.note(baseSha ? "base_ref_force_pushed" : "base_ref_deleted", PERSON);
    if (!headSha || !baseSha || isCutOff) return this.close();
    if (headSha !== this.headSha)
      writeFiles(this.repository.folder, { [`refs/pull/${this.number}/head`]: `${headSha}\n` });
    [this.headSha, this.baseSha] = [headSha, baseSha];
  }

  private note(event: string, actor: string) {
    this.events.push({ event, actor, at: new Date().toISOString() });
  }
}
