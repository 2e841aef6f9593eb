/**
 * Has GitHub make our commits again, so that it signs them. Their files go first, with git, to a ref that is no branch
 * and so starts no workflow. Sending each file through the API would soon meet its limits.
 */
import { createHash } from "node:crypto";
import type { Commit } from "../../git/commit.ts";
import { NO_FILES, splitNames, treeId } from "../../git/listing.ts";
import { RemoteError } from "../../git/remote.ts";
import { isApiError } from "../../github/api-error.ts";
import type { GitData, HostedCommit, TreeChange } from "../../github/git-data.ts";
import { failure } from "../../support/problem.ts";
import { signOff } from "./messages.ts";
import type { Writer } from "./writer.ts";

const EMPTY_TREE = treeId(NO_FILES);

/** A branch, and the commit of ours that it is to have. */
export interface Move {
  readonly branch: string;
  readonly tip: string;
  readonly isNew: boolean;
}

/** Gives the id of the commit that stands for `tip`. */
export async function pushVerified(writer: Writer, gitData: GitData, { branch, tip, isNew }: Move): Promise<string> {
  // With its commit in the name, the ref of one run is never in the way of another.
  const temporary = `${temporaryRefsOf(writer)}${tip}`;
  const { clone } = writer.bench;
  await clone.remote.push(temporary, tip, clone.unpushed(tip).length);
  try {
    const signed = await remake(writer, gitData, tip);
    await (isNew ? gitData.createBranch(branch, signed) : gitData.advanceBranch(branch, signed)).catch(asRefusedPush);
    return signed;
  } finally {
    await removeRefs(writer, [temporary]);
  }
}

/** Those that an interrupted run has left. */
export async function removeTemporaryRefs(writer: Writer): Promise<void> {
  const { target, dryRun } = writer.delivery;
  if (!target.verified || dryRun) return;
  await removeRefs(writer, await writer.bench.clone.remote.refsBelow(temporaryRefsOf(writer)));
}

/** An app's name need not be one that git allows in a ref. */
function temporaryRefsOf({ delivery }: Writer): string {
  return `refs/uniform-eject/${createHash("sha1").update(delivery.app).digest("hex").slice(0, 12)}/`;
}

async function removeRefs({ bench, delivery }: Writer, refs: readonly string[]): Promise<void> {
  if (refs.length === 0) return;
  await bench.clone.remote.deleteRefs(refs).catch((error: unknown) => {
    if (!(error instanceof RemoteError)) throw error;
    const message = `the temporary ref ${refs[0]} could not be deleted`;
    delivery.warn({ message, detail: error.output, hint: "the next run tries again." });
  });
}

async function remake(writer: Writer, gitData: GitData, tip: string): Promise<string> {
  const { delivery, bench } = writer;
  const remade = new Map<string, HostedCommit>();
  const idOf = (commit: string): string => remade.get(commit)?.id ?? commit;
  const ownSignOff = signOff(delivery.committer.identity);
  let author: string | undefined;
  for (const commit of bench.clone.unpushed(tip).toReversed()) {
    await postTree(writer, gitData, commit);
    const post = (): Promise<HostedCommit> =>
      gitData.createCommit({
        tree: commit.tree,
        parents: commit.parents.map(idOf),
        message: author ? commit.message.slice(0, -ownSignOff.length) + signOff(author) : commit.message,
      });
    let made = await post();
    // A sign-off has to name the author, and only GitHub's reply tells who that is.
    if (delivery.target.signOff && author === undefined) {
      author = made.author;
      if (author !== delivery.committer.identity) made = await post();
    }
    remade.set(commit.id, made);
  }
  const doubted = [...remade.values()].find(({ doubt }) => doubt !== undefined);
  if (doubted) {
    delivery.warn({
      message: `GitHub does not show the commit ${doubted.id.slice(0, 7)} as verified (${doubted.doubt})`,
      hint: "target.verified needs a GitHub App's token. With another token, turn it off and give a signing key.",
    });
  }
  return idOf(tip);
}

/** GitHub is not known to take a pushed tree as it is. Only the names at the top are sent, however many files differ. */
async function postTree({ bench: { clone } }: Writer, gitData: GitData, { tree, parents }: Commit): Promise<void> {
  const before = parents[0] ? clone.graph.get(parents[0]).tree : EMPTY_TREE;
  if (before === tree) return;
  const records = splitNames(await clone.scratch.git(["diff-tree", "-z", before, tree]));
  const changes = new Map<string, TreeChange>();
  for (let at = 0; at < records.length; at += 2) {
    const [oldMode, newMode, , id, status] = (records[at] as string).slice(1).split(" ");
    const name = records[at + 1] as string;
    // A file that becomes a folder is listed as removed and as added.
    if (status !== "D") changes.set(name, { name, mode: newMode as TreeChange["mode"], id });
    else if (!changes.has(name)) changes.set(name, { name, mode: oldMode as TreeChange["mode"], id: undefined });
  }
  const made = await gitData.createTree(before === EMPTY_TREE ? undefined : before, [...changes.values()]);
  if (made === tree) return;
  throw failure("GitHub's API made other files than we sent, so the branch was not moved", {
    detail: `We sent the tree ${tree}, and it made ${made}.`,
    hint: "it cannot handle a name that is not UTF-8. Rename such a file, or use a signing key in place of target.verified.",
  });
}

/** A branch that has moved, or a rule of the target, is then dealt with as it is for git. */
function asRefusedPush(error: unknown): never {
  throw isApiError(error) && [409, 422].includes(error.status)
    ? new RemoteError("push", `[remote rejected] ${error.message}`)
    : error;
}
