import type { MergeMethod, PullRequest } from "./pull-request.ts";

/** Writes the commits that GitHub's merge button makes, and returns the base's new tip. Nothing on a conflict. */
export function mergeCommits(pull: PullRequest, method: MergeMethod, dropTrailers: boolean) {
  const { repository, baseSha, headSha, number, title } = pull;
  const tree = repository.mergedTree(baseSha, headSha);
  if (!tree) return undefined;
  if (method === "rebase") return rebase(pull);
  if (method === "merge") {
    const message = `Merge pull request #${number} from ${repository.owner}/${pull.head}\n\n${title}\n`;
    return repository.commitTree(tree, [baseSha, headSha], message);
  }
  const messages = dropTrailers ? [] : ownCommits(pull).map(({ message }) => message);
  const body = messages.map((message) => (messages.length > 1 ? `\n* ${message}` : `\n${message}`)).join("");
  return repository.commitTree(tree, [baseSha], `${title} (#${number})\n${body}`);
}

/** Replays each commit as a new one. Merge commits, and what only they changed, are dropped. */
function rebase(pull: PullRequest) {
  const { repository } = pull;
  let tip = pull.baseSha;
  for (const { id, parents, name, email, message } of ownCommits(pull)) {
    // The tip's tree on the commit's own parent makes that parent the merge base.
    const tree = repository.mergedTree(repository.commitTree(tip, parents, "Stand-in"), id);
    if (!tree) return undefined;
    tip = repository.commitTree(tree, [tip], message, { name, email });
  }
  return tip;
}

/** Oldest first, without merges. */
function ownCommits({ repository: { objects }, baseSha, headSha }: PullRequest) {
  const seen = objects.ancestry(baseSha);
  const visit = (id: string): ReturnType<typeof objects.commit>[] => {
    if (seen.has(id)) return [];
    seen.add(id);
    const commit = objects.commit(id);
    return [...commit.parents.flatMap(visit), ...(commit.parents.length > 1 ? [] : [commit])];
  };
  return visit(headSha);
}
