import { posix } from "node:path";
import { distance } from "fastest-levenshtein";
import type { BaseProject } from "../project/base-project.ts";
import type { Warn } from "../support/problem.ts";
import type { Choice, ChosenFile } from "./choose-files.ts";

const MOST_SLIPS = 2;
const LETTERS_PER_SLIP = 3;

export function warnOfOverrides(project: BaseProject, choice: Choice, warn: Warn): void {
  warnOfMovedOriginals(project, choice, warn);
  warnOfNearMisses(project, choice, warn);
}

/** `to` may add a new file, so only one that comes close to a shared file's path is taken for a mistake. */
function warnOfNearMisses({ snapshot }: BaseProject, choice: Choice, warn: Warn): void {
  let shared: string[] | undefined;
  for (const file of choice.values()) {
    const { nominalPath, origin } = file;
    if (!origin.rule || !addsOneFile(file) || snapshot.has(nominalPath)) continue;
    shared ??= [...choice].flatMap(([path, other]) =>
      other.origin.rule?.to === undefined ? [other.nominalPath, path] : [],
    );
    const meant = shared.find((path) => isSlipFor(nominalPath, path));
    if (meant === undefined) continue;
    warn({
      message: `this rule replaces no file: it adds ${nominalPath} beside ${meant}`,
      location: origin.rule.location,
      hint: `did you mean \`to: ${meant}\`?`,
    });
  }
}

function addsOneFile({ source, replaces, origin: { rule } }: ChosenFile): boolean {
  if (rule?.to === undefined || replaces || rule.original !== undefined) return false;
  return rule.kind === "template" || rule.source === source;
}

/** Short names, and names that differ in a number, are often alike on purpose. */
function isSlipFor(written: string, path: string): boolean {
  if (Math.abs(written.length - path.length) > MOST_SLIPS) return false;
  const slips = distance(written.toLowerCase(), path.toLowerCase());
  if (slips > MOST_SLIPS || written.replace(/\d/g, "") === path.replace(/\d/g, "")) return false;
  return posix.basename(written) === posix.basename(path) || slips * LETTERS_PER_SLIP <= posix.parse(path).name.length;
}

/** An override hides later changes to the shared file, so `original` asks to be told of them. */
function warnOfMovedOriginals({ snapshot }: BaseProject, choice: Choice, warn: Warn): void {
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
