/** The two sides that `affected`, `diff` and `sync --since` compare. */
import { type Command, Option } from "commander";
import type { Repository } from "../git/repository.ts";
import type { Snapshot } from "../git/snapshot.ts";
import type { BaseProject } from "../project/base-project.ts";
import { usageError } from "../support/problem.ts";
import { openRepository, readCommit, readWorkingTree } from "./open-project.ts";
import { printNote } from "./terminal.ts";

export interface ComparisonOptions {
  readonly since?: string;
  readonly ref?: string;
  readonly uncommitted?: boolean;
}

export interface Comparison {
  readonly repository: Repository;
  readonly project: BaseProject;
  readonly before: Snapshot;
}

/** Dots that are part of a search, as in `:/fix...` or `HEAD^{/fix...}`, make no range. */
const RANGE = /^(?!.*(?::|\^\{\/))(.*?)(\.{2,3})(.*)$/;

export function sinceOption(): Option {
  const fallback = "default: the merge base with the default branch";
  return new Option("--since <rev>", `the commit to compare with, or A...B for a merge base (${fallback})`);
}

export function uncommittedOption(): Option {
  return new Option("--uncommitted", "read the working tree, with its uncommitted changes").conflicts("ref");
}

export async function openComparison(command: Command, options: ComparisonOptions): Promise<Comparison> {
  const [, start = options.since, dots, end] = RANGE.exec(options.since ?? "") ?? [];
  const first = dots ? start || "HEAD" : start;
  const revision = laterRevision(end, options);
  const repository = openRepository(command, [revision, first ?? revision]);
  const project = await (options.uncommitted
    ? readWorkingTree(repository.folder, repository)
    : readCommit(command, repository, revision));
  if (first !== undefined && dots !== "...") return { repository, project, before: repository.snapshot(first) };
  const other = first ?? (await defaultBranchOf(repository));
  const base = (await import("../git/merge-base.ts")).mergeBaseOf(repository, other, revision);
  if (first === undefined) printNote(`Comparing with ${base.slice(0, 7)}, the merge base with ${other}.`);
  return { repository, project, before: repository.snapshot(base) };
}

export function noteRemoved(names: readonly string[]): void {
  for (const name of names) printNote(`${name} was removed. Its target is left alone.`);
}

/** As in `git diff`, the end of a range is the later side. */
function laterRevision(end: string | undefined, { since, ref, uncommitted }: ComparisonOptions): string {
  const other = uncommitted ? "HEAD" : ref;
  if (!end || other === undefined || other === end) return end || (other ?? "HEAD");
  throw usageError(`--since ${since} and ${uncommitted ? "--uncommitted" : "--ref"} both say what to read`, {
    hint: `leave out the end of the range, as in --since ${since?.slice(0, -end.length)}`,
  });
}

/** A wrong guess would say that nothing changed, so only a usual name is taken on trust. */
async function defaultBranchOf(repository: Repository): Promise<string> {
  const { defaultBranch, USUAL_DEFAULTS } = await import("../generate/origin.ts");
  const { name, isGuess } = defaultBranch(repository);
  const names = isGuess && !USUAL_DEFAULTS.includes(name) ? [] : [`origin/${name}`, name];
  const found = names.find((branch) => repository.findCommit(branch));
  if (found !== undefined) return found;
  throw usageError("this checkout does not tell which branch is the default", {
    hint: "give --since, as in `--since origin/develop...`, or run `git remote set-head origin --auto`.",
  });
}
