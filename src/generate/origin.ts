/** What a checkout knows of its remote, without asking it. */
import type { Repository } from "../git/repository.ts";
import { tryGit } from "../git/run.ts";

export const USUAL_DEFAULTS = ["main", "master", "trunk"];
const OWNER_IN_URL = /^(?:(?:https?|ssh|git):\/\/[^/]+\/|[^/:]{2,}:\/?)([\w.-]+)\/[^/]+\/?$/;

export function originOwner(folder: string): string | undefined {
  // The address as written may be a shorthand of `insteadOf`, and the address as rewritten a mirror on disk.
  const urls = [ask(folder, "config", "--get", "remote.origin.url"), ask(folder, "remote", "get-url", "origin")];
  return urls.map((url) => OWNER_IN_URL.exec(url)?.[1]).find((owner) => owner !== undefined);
}

/** Only a clone records the default branch. Elsewhere the names of the branches give a guess. */
export function defaultBranch(repository: Repository | undefined): {
  readonly name: string;
  readonly isGuess: boolean;
} {
  if (!repository) return { name: "main", isGuess: true };
  const { folder } = repository;
  const recorded = ask(folder, "symbolic-ref", "refs/remotes/origin/HEAD").replace("refs/remotes/origin/", "");
  if (recorded) return { name: recorded, isGuess: false };
  const branchesIn = (prefix: string): string[] =>
    ask(folder, "for-each-ref", "--format=%(refname)", prefix)
      .split("\n")
      .flatMap((ref) => ref.slice(prefix.length) || []);
  const likeliest = (names: readonly string[]): string | undefined =>
    names.length === 1 ? names[0] : USUAL_DEFAULTS.find((usual) => names.includes(usual));
  const name = likeliest(branchesIn("refs/remotes/origin/")) ?? likeliest(branchesIn("refs/heads/"));
  return { name: name ?? (ask(folder, "branch", "--show-current") || "main"), isGuess: true };
}

function ask(folder: string, ...args: string[]): string {
  return tryGit(folder, args).stdout.toString().trim();
}
