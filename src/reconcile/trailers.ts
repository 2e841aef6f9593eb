import type { Commit } from "../git/commit.ts";
import type { Signature } from "./identity.ts";

/** What one of our commits says about itself. */
export interface Trailers extends Signature {
  /** The Base Project's commit. */
  readonly source: string;
  /** The ejected tree. */
  readonly tree: string;
  /** The commit of the target's base branch whose preserved paths were taken. */
  readonly base?: string | undefined;
  /** The ejected tree plus those paths. A commit with another tree has been amended, rebased or merged. */
  readonly result?: string | undefined;
  /** The name of the base branch. */
  readonly onto?: string | undefined;
}

export interface Recorded {
  readonly commit: Commit;
  readonly trailers: Trailers;
}

const BLOCK = /^( *)Uniform-App: .*(?:\r?\n *Uniform-\w+: .*)*/gm;

export function formatTrailers({ app, source, tree, base, result, onto, path }: Trailers): string {
  const values = { App: app, Source: source, Tree: tree, Base: base, Result: result, Onto: onto, Path: path };
  return Object.entries(values)
    .filter(([, value]) => value)
    .map(([key, value]) => `Uniform-${key}: ${value}\n`)
    .join("");
}

/** A squash commit may quote several commits: GitHub puts the newest last, and git puts it first, indented. */
export function trailersOf({ message }: Commit, isOurs: (signature: Signature) => boolean): Trailers | undefined {
  let newest: Trailers | undefined;
  for (const [block, indent] of message.matchAll(BLOCK)) {
    const text = (key: string): string | undefined =>
      new RegExp(`^ *Uniform-${key}: (.*)`, "m").exec(block)?.[1]?.trim();
    const id = (key: string): string | undefined => /^[0-9a-f]{40}\b/.exec(text(key) ?? "")?.[0];
    const [app, path, source, tree] = [text("App"), text("Path"), id("Source"), id("Tree")];
    if (!app || !source || !tree || !isOurs({ app, path })) continue;
    newest = { app, path, source, tree, base: id("Base"), result: id("Result"), onto: text("Onto") };
    if (indent) break;
  }
  return newest;
}

/** Whether the commit holds what we made and nothing else. */
export function isUntouched({ commit, trailers }: Recorded): boolean {
  return commit.tree === trailers.result;
}
