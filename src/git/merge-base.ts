import { existsSync } from "node:fs";
import { join } from "node:path";
import { usageError } from "../support/problem.ts";
import type { Repository } from "./repository.ts";
import { tryGit } from "./run.ts";

/** The latest commit that the histories of two revisions share. */
export function mergeBaseOf(repository: Repository, first: string, second: string): string {
  const found = tryGit(repository.folder, ["merge-base", repository.commit(first), repository.commit(second)]);
  if (found.succeeded) return found.stdout.toString().trim();
  throw usageError(`${first} and ${second} have no commit in common here`, {
    detail: found.stderr,
    hint: existsSync(join(repository.commonFolder, "shallow"))
      ? "this clone is shallow. Fetch the history with `git fetch --unshallow`, or give --since one commit."
      : "give --since one commit to compare with.",
  });
}
