import { unique } from "../support/collections.ts";
import { type Commit, type Committer, formatCommit, parseCommit } from "./commit.ts";
import { CommitGraph } from "./commit-graph.ts";
import { isUnknownCommit } from "./faults.ts";
import { type Listing, NO_FILES } from "./listing.ts";
import { type Remote, RemoteError } from "./remote.ts";
import type { ScratchRepository } from "./scratch.ts";

/** Each round fetches this many times as deep as the one before. */
const GROWTH = 3;

/** A remote's history, fetched no deeper than the questions about it need, and the commits that we add to it. */
export class ShallowClone {
  readonly graph = new CommitGraph();
  private readonly tips = new Set<string>();
  private readonly made = new Set<string>();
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
      return this.graph.has(commit);
    } catch (error) {
      if (error instanceof RemoteError && isUnknownCommit(error.output)) return false;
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
    const content = await formatCommit({ tree, parents, message: describe(tree) }, committer);
    const id = this.scratch.addCommit(content);
    this.graph.add(parseCommit(id, content));
    this.made.add(id);
    return id;
  }

  /** The commits behind `tip` that we have made and not pushed to a branch. Newest first. */
  unpushed(tip: string): Commit[] {
    return this.graph.log(tip).filter(({ id }) => this.made.has(id));
  }

  async push(branch: string, tip: string): Promise<void> {
    const commits = this.unpushed(tip);
    await this.remote.push(`refs/heads/${branch}`, tip, commits.length);
    for (const { id } of commits) this.made.delete(id);
  }

  /** Always with all tips: a depth for one alone could cut off what another has reached. */
  private async load(added: readonly string[]): Promise<void> {
    const commits = [...this.tips, ...added];
    await this.remote.fetch(commits, this.depth);
    const seen = new Set<string>();
    let level = commits;
    for (let depth = 1; depth <= this.depth && level.length > 0; depth++) {
      for (const id of level) seen.add(id);
      const found = (await Promise.all(level.map((id) => this.read(id)))).flat();
      for (const commit of found) this.graph.add(commit);
      level = unique(found.flatMap(({ parents }) => parents)).filter((id) => !seen.has(id));
    }
    for (const id of added) if (this.graph.has(id)) this.tips.add(id);
  }

  /** The remote may be shallow itself. */
  private async read(id: string): Promise<Commit[]> {
    const content = await this.scratch.objects.read(id);
    return content ? [parseCommit(id, content)] : [];
  }
}
