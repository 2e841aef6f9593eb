import { remember } from "../support/collections.ts";
import type { Commit } from "./commit.ts";

/** The part of a history that has been fetched. Its answers hold as far as that part goes. */
export class CommitGraph {
  private readonly commits = new Map<string, Commit>();
  private readonly ancestries = new Map<string, Set<string>>();
  private readonly generations = new Map<string, number>();

  add(commit: Commit): void {
    this.commits.set(commit.id, commit);
    this.ancestries.clear();
    this.generations.clear();
  }

  has(id: string): boolean {
    return this.commits.has(id);
  }

  get(id: string): Commit {
    const commit = this.commits.get(id);
    if (!commit) throw new Error(`commit ${id} has not been fetched`);
    return commit;
  }

  /** Whether `ancestor` is `tip` or lies behind it. */
  reaches(tip: string, ancestor: string): boolean {
    return this.ancestry(tip).has(ancestor);
  }

  /** The commits behind `tip`, itself included, less those behind `excluded`. Newest first. */
  log(tip: string, excluded?: string): Commit[] {
    const ids = [...this.ancestry(tip)].filter((id) => this.has(id) && !(excluded && this.reaches(excluded, id)));
    return this.newestFirst(ids);
  }

  /** The commits behind `other` on which the rest of `tip`'s history stands. Newest first. */
  joins(tip: string, other: string): Commit[] {
    const parents = new Set([tip, ...this.log(tip, other).flatMap((commit) => commit.parents)]);
    return this.newestFirst([...parents].filter((id) => this.has(id) && this.reaches(other, id)));
  }

  /** The newest common ancestors. There are several only after merges in both directions. */
  mergeBases(one: string, other: string): string[] {
    const joins = this.joins(one, other).map(({ id }) => id);
    return joins.filter((id) => !joins.some((newer) => newer !== id && this.reaches(newer, id)));
  }

  /** Whether fetching more could not change `log(tip, excluded)`. */
  isWhole(tip: string, excluded?: string): boolean {
    return this.log(tip, excluded).every(({ parents }) =>
      // A first commit may yet turn out to lie behind `excluded` too.
      parents.length === 0 ? !excluded || this.isWhole(excluded) : parents.every((id) => this.has(id)),
    );
  }

  /** Holds the ids of parents that have not been fetched, too. */
  private ancestry(tip: string): Set<string> {
    return remember(this.ancestries, tip, () => {
      const found = new Set([tip]);
      for (const id of found) for (const parent of this.commits.get(id)?.parents ?? []) found.add(parent);
      return found;
    });
  }

  /** By ancestry first, since clocks lie. */
  private newestFirst(ids: readonly string[]): Commit[] {
    const commits = ids.map((id) => this.get(id));
    return commits.sort((a, b) => this.generation(b.id) - this.generation(a.id) || b.time - a.time);
  }

  /** The length of the longest path back from a commit. A loop, since a history may be deeper than the stack. */
  private generation(start: string): number {
    const waiting = this.generations.has(start) ? [] : [start];
    for (let id = waiting.at(-1); id !== undefined; id = waiting.at(-1)) {
      const parents = this.commits.get(id)?.parents ?? [];
      const unknown = parents.find((parent) => !this.generations.has(parent));
      if (unknown) waiting.push(unknown);
      else {
        this.generations.set(id, 1 + Math.max(0, ...parents.map((parent) => this.generation(parent))));
        waiting.pop();
      }
    }
    return this.generations.get(start) ?? 0;
  }
}
