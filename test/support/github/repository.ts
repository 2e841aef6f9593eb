import { type Files, writeFiles } from "../files.ts";
import { BareRepository } from "./bare-repository.ts";
import { type MergeMethod, PullRequest, type PullRequestFields } from "./pull-request.ts";
import type { WorkflowRun } from "./workflow-run-routes.ts";

/** A test may change these at any time. */
export interface RepositorySettings {
  archived: boolean;
  /** Anyone may read a public repository, even without a token. */
  private: boolean;
  allowsDrafts: boolean;
  allowsAutoMerge: boolean;
  allowsLfs: boolean;
  hasPullRequests: boolean;
  /** A rule that covers every branch. */
  forbidsDeletion: boolean;
  requiresUpToDate: boolean;
  /** How many requests for labels, reviewers or auto-merge miss each new pull request. */
  lag: number;
  mergeMethods: MergeMethod[];
  /** The base branch's protection: none, running checks that are optional or required, or ones that have passed. */
  checks: "none" | "optional" | "pending" | "passed";
  deletesMergedBranches: boolean;
  /** Fetches are answered without `git upload-pack`, for long rounds of random histories. */
  quickGit?: boolean;
  /** The users and team slugs who can be asked for a review. Absent for all. */
  collaborators?: string[];
}

export interface RepositoryOptions extends Partial<RepositorySettings> {
  /** The first commit. Without it the repository is empty. */
  files?: Files;
  defaultBranch?: string;
}

export class FakeRepository extends BareRepository {
  readonly settings: RepositorySettings;
  /** Oldest first, open or not. */
  readonly pulls: PullRequest[] = [];
  readonly runs: WorkflowRun[] = [];
  /** Contents by their SHA-256. */
  readonly lfsObjects = new Map<string, string>();
  readonly owner: string;
  readonly url: string;

  constructor(
    readonly fullName: string,
    serverUrl: string,
    folder: string,
    { files, defaultBranch = "main", ...settings }: RepositoryOptions,
  ) {
    super(folder, defaultBranch);
    this.owner = fullName.slice(0, fullName.indexOf("/"));
    this.url = `${serverUrl}/${fullName}`;
    this.settings = {
      archived: false,
      private: true,
      allowsDrafts: true,
      allowsAutoMerge: true,
      allowsLfs: true,
      hasPullRequests: true,
      forbidsDeletion: false,
      requiresUpToDate: false,
      lag: 0,
      mergeMethods: ["merge", "squash", "rebase"],
      checks: "none",
      deletesMergedBranches: false,
      ...settings,
    };
    if (files) this.commit(defaultBranch, files, { message: "Start", author: "Maintainer" });
  }

  openPulls() {
    return this.pulls.filter((pull) => pull.state === "open");
  }

  /** Throws unless exactly one is open. */
  onlyOpenPull() {
    const [pull, ...others] = this.openPulls();
    if (pull && others.length === 0) return pull;
    throw new Error(`${this.fullName} has ${this.openPulls().length} open pull requests`);
  }

  createPull(fields: Partial<PullRequestFields> & { head: string }) {
    const defaults = { base: this.defaultBranch, title: "A change", body: null, draft: false, author: "reviewer" };
    const pull = new PullRequest(this, this.pulls.length + 1, { ...defaults, ...fields });
    this.pulls.push(pull);
    return pull;
  }

  /** Merges each pull request that waits with auto-merge on, as GitHub does once its checks pass. */
  finishAutoMerges() {
    for (const pull of this.openPulls()) {
      if ((pull.autoMerge || pull.isQueued) && !pull.isBehind()) pull.merge({ method: pull.autoMerge });
    }
  }

  /** Open pull requests follow. Closed ones keep the old name. */
  renameBranch(from: string, to: string) {
    this.setBranch(to, this.tip(from) as string);
    for (const pull of this.openPulls()) if (pull.base === from) pull.base = to;
    if (this.defaultBranch === from) {
      this.defaultBranch = to;
      writeFiles(this.folder, { HEAD: `ref: refs/heads/${to}\n` });
    }
    this.deleteBranch(from);
  }

  override refsChanged() {
    for (const pull of this.openPulls()) pull.followBranches();
  }
}
