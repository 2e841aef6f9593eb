import type { BaseProject } from "../project/base-project.ts";
import type { Warn } from "../support/problem.ts";
import type { Choice } from "./choose-files.ts";

/** An override hides later changes to the shared file, so `original` asks to be told of them. */
export function warnOfMovedOriginals({ snapshot }: BaseProject, choice: Choice, warn: Warn): void {
  for (const { origin, nominalPath, replaces } of choice.values()) {
    if (origin.rule?.original === undefined) continue;
    const { original, location } = origin.rule;
    // `to` may name the shared file by its path in the app.
    const shared = snapshot.has(nominalPath) ? nominalPath : (replaces?.source ?? nominalPath);
    const id = snapshot.files.get(shared)?.blob.id;
    if (id === undefined) {
      warn({
        message: `${shared}, which this rule replaces, is gone`,
        location,
        hint: "correct `to`, or remove `original`.",
      });
    } else if (!id.startsWith(original)) {
      warn({
        message: `${shared} has changed since this replacement was written: its id is now ${id}`,
        location,
        hint: `carry over what \`git diff ${original} ${id}\` shows, then set \`original: ${id}\`.`,
      });
    }
  }
}
