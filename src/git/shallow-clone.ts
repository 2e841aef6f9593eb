import { unique } from "../support/collections.ts";
import { type Committer, formatCommit, parseCommits } from "./commit.ts";
import { CommitGraph } from "./commit-graph.ts";
import { type Listing, NO_FILES } from "./listing.ts";
import { type Remote, RemoteError } from "./remote.ts";
import { splitRecords } from "./run.ts";
import type { ScratchRepository } from "./scratch.ts";

/** Each round fetches this many times as deep as the one before. */
const GROWTH = 3;

/** A remote's history, fetched no deeper than the questions about it need, and the commits that we add to it. */
export class ShallowClone {
  readonly graph = new CommitGraph();
  private readonly tips = new Set<string>();
  private depth = 1;

  constructor(
    readonly scratch: ScratchRepository,
    readonly remote: Remote,
  ) {}

  async fetch(commits: readonly string[]): Promise<void> {
    const wanted = unique(commits).filter((id) => !this.graph.has(id));
    if (wanted.length > 0) await this.load(wanted);
  }

  /** For a commit that no branch may lead to any more. */
  async tryToFetch(commit: string): Promise<boolean> {
    try {
      await this.fetch([commit]);
      return true;
    } catch (error) {
      if (error instanceof RemoteError && /not our ref|unadvertised object/.test(error.output)) return false;
      throw error;
    }
  }

  /** Gives up once the history is `limit` commits deep. */
  async deepenUntil(isEnough: () => boolean, limit: number): Promise<void> {
    while (!isEnough() && this.depth < limit && ![...this.tips].every((tip) => this.graph.isWhole(tip))) {
      this.depth *= GROWTH;
      await this.load([]);
    }
  }

  async files(commit: string | undefined): Promise<Listing> {
    return commit === undefined ? NO_FILES : this.scratch.listing(this.graph.get(commit).tree);
  }

  /** Makes a commit, to be written with the next push. `describe` is given its tree's id. */
  async commit(
    files: Listing,
    parents: readonly string[],
    describe: (tree: string) => string,
    committer: Committer,
  ): Promise<string> {
    const tree = this.scratch.addTree(files, await this.files(parents[0]));
    const fields = { tree, parents, message: describe(tree) };
    const id = this.scratch.addCommit(await formatCommit(fields, committer));
    this.graph.add([{ ...fields, id, author: committer.identity, time: Date.now() / 1000 }]);
    return id;
  }

  /** Always with all tips: a depth for one alone could cut off what another has reached. */
  private async load(added: readonly string[]): Promise<void> {
    const commits = [...this.tips, ...added];
    await this.remote.fetch(commits, this.depth);
    for (const id of commits) this.tips.add(id);
    const output = await this.scratch.git(["rev-list", "--header", "--encoding=UTF-8", ...commits, "--"]);
    this.graph.add(parseCommits(splitRecords(output)));
  }
}
