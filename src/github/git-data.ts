/** Makes trees and commits through GitHub's API, which signs a commit that an App makes with no author of its own. */
import type { FileMode } from "../git/blob.ts";
import type { Commit } from "../git/commit.ts";
import type { GitHubClient } from "./client.ts";
import { ownerAndName } from "./repository.ts";

/** One name at the top of a tree. Without an id, it is removed. */
export interface TreeChange {
  readonly name: string;
  readonly mode: FileMode | "040000";
  readonly id: string | undefined;
}

export interface HostedCommit {
  readonly id: string;
  /** `Name <address>`. */
  readonly author: string;
  /** GitHub's reason, if it does not show the commit as verified. */
  readonly doubt: string | undefined;
}

const TYPES = { "040000": "tree", "160000": "commit", "100644": "blob", "100755": "blob", "120000": "blob" } as const;

export class GitData {
  private readonly git: GitHubClient["rest"]["git"];
  private readonly where: { owner: string; repo: string };

  constructor(client: GitHubClient, fullName: string) {
    this.git = client.rest.git;
    this.where = ownerAndName(fullName);
  }

  /** Gives the tree's id. The repository must have all that `changes` name. */
  async createTree(base: string | undefined, changes: readonly TreeChange[]): Promise<string> {
    const tree = changes.map(({ name, mode, id }) => ({ path: name, mode, type: TYPES[mode], sha: id ?? null }));
    const { data } = await this.git.createTree({ ...this.where, base_tree: base, tree });
    return data.sha;
  }

  async createCommit({ tree, parents, message }: Pick<Commit, "tree" | "parents" | "message">): Promise<HostedCommit> {
    const { data } = await this.git.createCommit({ ...this.where, tree, parents: [...parents], message });
    const { verified = false, reason = "unknown" } = data.verification ?? {};
    return { id: data.sha, author: `${data.author.name} <${data.author.email}>`, doubt: verified ? undefined : reason };
  }

  async createBranch(branch: string, commit: string): Promise<void> {
    await this.git.createRef({ ...this.where, ref: `refs/heads/${branch}`, sha: commit });
  }

  /** GitHub refuses unless `commit` descends from the branch's tip. */
  async advanceBranch(branch: string, commit: string): Promise<void> {
    await this.git.updateRef({ ...this.where, ref: `heads/${branch}`, sha: commit, force: false });
  }
}
