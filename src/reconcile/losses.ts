/** What merging would cost the target's people, in words for the run's own log. */
import type { Problem } from "../support/problem.ts";
import { count, firstFew } from "../support/text.ts";
import type { Findings } from "./observe/findings.ts";
import type { Observation } from "./observe/observe.ts";

const PATHS_NAMED = 5;

export function warningsOfLosses({ delivery, state }: Observation, findings: Findings): Problem[] {
  const { app, address, desired } = delivery;
  const { drift, unexplained, formerFolder } = findings;
  const preserve = `add its path${desired.folder && ` within ${desired.folder}`} to \`preserve\``;
  const warnings: Problem[] = [];
  if (drift.length > 0) {
    warnings.push({
      message: `merging reverts ${count(drift.length, "file")} changed directly on ${state.base.name}: ${somePaths(drift)}`,
      hint: `to keep a change, carry it back with \`uniform-eject backport ${app}\`, or ${preserve}.`,
    });
  }
  // A pull request says the rest itself.
  if (address.kind === "github") return warnings;
  if (unexplained.length > 0) {
    warnings.push({
      message: `merging overwrites or deletes ${count(unexplained.length, "file")} that no sync on record has delivered: ${somePaths(unexplained)}`,
      hint: `to keep a file, ${preserve}. If you squash the branch, keep its Uniform- lines in the message.`,
    });
  }
  if (formerFolder !== undefined) {
    warnings.push({
      message: `the app moves from ${formerFolder || "the root"} to ${desired.folder || "the root"}`,
      hint: "changes that were made only in the old place are not carried over. Delete what is left there yourself.",
    });
  }
  return warnings;
}

export function somePaths(paths: readonly string[]): string {
  return firstFew(
    paths.map((path) => JSON.stringify(path)),
    PATHS_NAMED,
  );
}
