/** With `commits: each`, an ejection arrives in the steps in which the Base Project made it. */
import { type Listing, sameListing, treeId } from "../../git/listing.ts";
import { UserError } from "../../support/problem.ts";
import { isSameFolder } from "../identity.ts";
import { merge } from "../merging.ts";
import { sendNewPointers } from "./large-files.ts";
import { borrowedWords, ownWords } from "./messages.ts";
import type { Writer } from "./writer.ts";

/** The app at one commit of the Base Project. */
export interface Stage {
  readonly source: string;
  readonly files: Listing;
  /** For a commit of a branch that was merged later, the app before it. Only the difference is then applied. */
  readonly before?: Listing | undefined;
  /** Absent for the stage that the target has had already. Each part is absent if the target may not hear it. */
  readonly credit?: { readonly subject: string | undefined; readonly authorship: string | undefined };
  /** Whether commits that get no stage of their own may have had a part in it. */
  readonly isFolded?: boolean;
}

/** A commit that is yet to be made. */
export interface PlannedCommit {
  readonly files: Listing;
  readonly words: string;
  readonly authorship?: string | undefined;
  /** Absent where the files are a mixture that no commit of the Base Project gives. */
  ejection?: { readonly source: string; readonly tree: string } | undefined;
}

/** The commits that lead from `start` to the ejection over the base's commit `onto`. The last one records it. */
export async function planCommits(writer: Writer, start: string, onto: string): Promise<PlannedCommit[]> {
  const { bench, delivery } = writer;
  const { clone, desired } = bench;
  const base = await clone.files(onto);
  const planned =
    delivery.target.commits === "each"
      ? await replay(writer, await stagesAfter(writer, start, onto), await clone.files(start), base)
      : [];
  const files = desired.over(base);
  const today = { source: delivery.source, tree: desired.tree };
  const last = planned.at(-1);
  if (!last || !sameListing(last.files, files))
    return [...planned, { files, words: ownWords(delivery), ejection: today }];
  if (last.ejection?.tree !== today.tree) last.ejection = today;
  return planned;
}

function stagesAfter({ bench, delivery, lastSync }: Writer, start: string, onto: string): Promise<Stage[]> {
  const onBranch = bench.recordedIn(bench.clone.graph.log(start, onto)).map(({ trailers }) => trailers);
  const records = [...onBranch, ...(lastSync ? [lastSync] : [])].filter((record) => isSameFolder(delivery, record));
  return delivery.sender.stagesAfter(records.map(({ source }) => source));
}

/** A stage that cannot be made is left out, so that the next one brings its changes. */
async function replay(writer: Writer, stages: Stage[], start: Listing, base: Listing): Promise<PlannedCommit[]> {
  const { bench, delivery } = writer;
  const { desired } = bench;
  const planned: PlannedCommit[] = [];
  let hasLeftOut = false;
  for (const stage of stages) {
    const { source, before, credit } = stage;
    const last = planned.at(-1);
    const ours = last?.files ?? start;
    const theirs = desired.over(base, stage.files);
    const { files, conflicts } = before
      ? await merge(bench, { base: desired.over(base, before), ours, theirs })
      : { files: theirs, conflicts: [] };
    if (conflicts.length > 0) continue;
    const ejection = sameListing(files, theirs) ? { source, tree: treeId(stage.files) } : undefined;
    if (sameListing(files, ours)) {
      // Such as a merge, once the commits of its branch have been applied.
      if (last) last.ejection ??= ejection;
    } else if (await hasSentLargeFiles(writer, stage.files, [ours, desired.files], base)) {
      const words = credit
        ? borrowedWords(delivery, credit.subject, hasLeftOut || stage.isFolded)
        : ownWords(delivery, "Restore the files of the last sync");
      planned.push({ files, words, authorship: credit?.authorship, ejection });
      hasLeftOut = false;
    } else hasLeftOut = true;
  }
  return planned;
}

/** The content of a file that is gone today may be gone too. */
async function hasSentLargeFiles(...args: Parameters<typeof sendNewPointers>): Promise<boolean> {
  try {
    await sendNewPointers(...args);
    return true;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}
