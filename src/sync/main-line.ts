import type { SourceCommit } from "../git/history.ts";

/** One commit on the way from an earlier commit to ours. */
export interface MainLineCommit {
  readonly commit: SourceCommit;
  /** The parent by which the way leads to it. */
  readonly after: string;
  /** The commits that it brings in through its other parents, oldest first. */
  readonly merged: readonly SourceCommit[];
}

/**
 * The way from `since` to the newest of `commits`, oldest first. `commits` are all that came after `since`, with
 * children before parents. The way keeps to first parents, unless only another one descends from `since`.
 */
export function mainLine(commits: readonly SourceCommit[], since: string): MainLineCommit[] {
  const byId = new Map(commits.map((commit) => [commit.id, commit]));
  const oldestFirst = commits.toReversed();
  const wayBack = new Map<string, string>();
  for (const { id, parents } of oldestFirst) {
    const after = parents.find((parent) => parent === since || wayBack.has(parent));
    if (after !== undefined) wayBack.set(id, after);
  }
  const line: SourceCommit[] = [];
  for (let commit = commits[0]; commit; commit = byId.get(wayBack.get(commit.id) ?? "")) line.push(commit);

  const seen = new Set<string>();
  return line.toReversed().map((commit) => {
    const reached = new Set([commit.id]);
    for (const id of reached) {
      seen.add(id);
      for (const parent of byId.get(id)?.parents ?? []) if (!seen.has(parent)) reached.add(parent);
    }
    const merged =
      commit.parents.length > 1 ? oldestFirst.filter((other) => other !== commit && reached.has(other.id)) : [];
    return { commit, after: wayBack.get(commit.id) ?? since, merged };
  });
}
