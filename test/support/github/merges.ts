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
  for (const { id, parent, name, email, message } of ownCommits(pull)) {
    // The tip's tree on the commit's own parent makes that parent the merge base.
    const tree = repository.mergedTree(repository.commitTree(`${tip}^{tree}`, [parent], "Stand-in"), id);
    if (!tree) return undefined;
    tip = repository.commitTree(tree, [tip], message, { GIT_AUTHOR_NAME: name, GIT_AUTHOR_EMAIL: email });
  }
  return tip;
}

function ownCommits({ repository, baseSha, headSha }: PullRequest) {
  const options = ["-z", "--reverse", "--topo-order", "--no-merges", "--format=%H%n%P%n%an%n%ae%n%B"];
  const records = repository.git(["log", ...options, `${baseSha}..${headSha}`]).split("\0");
  return records.slice(0, -1).map((record) => {
    const [id = "", parent = "", name, email, ...lines] = record.split("\n");
    return { id, parent, name, email, message: lines.join("\n") };
  });
}
