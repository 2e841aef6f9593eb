/** What a sync tells a person. Scripts read the `app: status target` lines of a real run, so those keep their form. */
import { printable } from "../support/printable.ts";
import { count } from "../support/text.ts";
import type { Status, SyncResult } from "../sync/results.ts";
import { reportTargetFailures } from "./failures.ts";
import { paint, printNote, printResult } from "./terminal.ts";

interface Wording {
  readonly colour: "red" | "green" | "dim";
  readonly inDryRun?: string;
}

/** In the order of the tally. */
const WORDINGS: Record<Status, Wording> = {
  opened: { colour: "green", inDryRun: "would open" },
  updated: { colour: "green", inDryRun: "would update" },
  closed: { colour: "dim", inDryRun: "would close" },
  pending: { colour: "dim" },
  "in-sync": { colour: "dim" },
  declined: { colour: "dim" },
  superseded: { colour: "dim" },
  conflict: { colour: "red" },
  failed: { colour: "red" },
};

export function printSyncReport(results: readonly SyncResult[], dryRun: boolean): void {
  const failuresLast = results.toSorted((a, b) => Number(a.error !== undefined) - Number(b.error !== undefined));
  for (const { app, status, repository, pullRequest } of failuresLast) {
    const word = paint(WORDINGS[status].colour, wordFor(status, dryRun));
    printResult(`${printable(app)}: ${word} ${printable(pullRequest ?? repository)}`);
  }
  for (const result of results) noteBranch(result, dryRun);
  reportTargetFailures(results);
}

/** Without a pull request, nothing else tells where the changes are. */
function noteBranch({ app, status, toMerge }: SyncResult, dryRun: boolean): void {
  if (!toMerge) return;
  const { branch, base } = toMerge;
  if (status === "pending") printNote(`The branch ${branch} of ${app} is yet to be merged into ${base}.`);
  else if (dryRun) printNote(`Would push ${app} to the branch ${branch}.`);
  else printNote(`Pushed ${app} to the branch ${branch}. Merge it into ${base}.`);
}

/** Such as `20 apps: 17 opened, 1 in-sync, 2 failed (crew, shop)`. */
export function printTally(results: readonly SyncResult[], dryRun: boolean): void {
  const parts = (Object.keys(WORDINGS) as Status[]).flatMap((status) => {
    const found = results.filter((result) => result.status === status);
    const failed = found.flatMap(({ app, error }) => (error ? app : []));
    const names = failed.length > 0 && failed.length < results.length ? ` (${failed.join(", ")})` : "";
    return found.length > 0 ? `${found.length} ${wordFor(status, dryRun)}${names}` : [];
  });
  printNote(`${count(results.length, "app")}: ${parts.join(", ")}`);
}

function wordFor(status: Status, dryRun: boolean): string {
  return (dryRun && WORDINGS[status].inDryRun) || status;
}
