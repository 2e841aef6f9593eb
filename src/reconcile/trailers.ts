import type { Commit } from "../git/commit.ts";

/** What one of our commits says about itself. */
export interface Trailers {
  readonly app: string;
  /** The Base Project's commit. */
  readonly source: string;
  /** The ejected tree. */
  readonly tree: string;
  /** The commit of the target's base branch whose preserved paths were taken. */
  readonly base?: string | undefined;
  /** The ejected tree plus those paths. A commit with another tree has been amended, rebased or merged. */
  readonly result?: string | undefined;
}

export interface Recorded {
  readonly commit: Commit;
  readonly trailers: Trailers;
}

const BLOCK = /^( *)Uniform-App: .*(?:\r?\n *Uniform-\w+: .*)*/gm;

export function formatTrailers({ app, source, tree, base, result }: Required<Trailers>): string {
  const values = { App: app, Source: source, Tree: tree, Base: base, Result: result };
  return Object.entries(values)
    .map(([key, value]) => `Uniform-${key}: ${value}\n`)
    .join("");
}

/** A squash commit may quote several commits: GitHub puts the newest last, and git puts it first, indented. */
export function trailersOf({ message }: Commit, app: string): Trailers | undefined {
  let newest: Trailers | undefined;
  for (const [block, indent] of message.matchAll(BLOCK)) {
    const id = (key: string): string | undefined => new RegExp(`Uniform-${key}: ([0-9a-f]{40})\\b`).exec(block)?.[1];
    const [source, tree] = [id("Source"), id("Tree")];
    if (!source || !tree || /Uniform-App: (.*)/.exec(block)?.[1]?.trim() !== app) continue;
    newest = { app, source, tree, base: id("Base"), result: id("Result") };
    if (indent) break;
  }
  return newest;
}

/** Whether the commit holds what we made and nothing else. */
export function isUntouched({ commit, trailers }: Recorded): boolean {
  return commit.tree === trailers.result;
}
