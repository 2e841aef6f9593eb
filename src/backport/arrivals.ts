/**
 * Settles where each new file goes. Renaming can pour a shared folder and the app's own into one, so a new file there
 * could come from either. It is the app's own, which changes no other app, unless shared code needs it.
 */
import type { ChosenFile } from "../eject/choose-files.ts";
import type { EjectedApp } from "../eject/eject-app.ts";
import { textOf } from "../git/text-of.ts";
import { splitLines } from "../support/lines.ts";
import type { Refusal } from "./amendment.ts";
import type { FileChange } from "./file-changes.ts";
import type { Speller } from "./names/speller.ts";
import { findNewSources } from "./new-sources.ts";
import { ownLines } from "./own-code.ts";
import { refuseName } from "./trust.ts";

export type Arrivals = ReadonlyMap<string, ChosenFile | Refusal>;

/** Whether the app would get a file at a path where it has none today. */
export function isArrival({ before, after, today }: FileChange): boolean {
  return after !== undefined && (before ? today?.path === before.path && after.path !== before.path : !today);
}

export async function placeArrivals(
  ejected: EjectedApp,
  speller: Speller,
  changes: readonly FileChange[],
): Promise<Arrivals> {
  const arriving = changes.filter((change) => isArrival(change) && !refuseName(change.path));
  const movedFrom = arriving.map(({ path, today }) => [path, today && ejected.choice.get(today.path)?.source] as const);
  const placed = new Map<string, ChosenFile | Refusal>();
  const undecided = new Map<string, readonly ChosenFile[]>();
  const place = (path: string, [file, rival]: readonly ChosenFile[]): void => {
    undecided.delete(path);
    placed.set(
      path,
      rival ? { reason: `it could belong at ${file?.source} or at ${rival.source}` } : (file as ChosenFile),
    );
    // Other new text may name the module in this file.
    if (file && !rival && speller.name.isIn(path)) speller.precedents.learnPath(path, file.source);
  };
  const isOwn = ({ origin }: ChosenFile): boolean => origin.by === "app";
  for (const [path, found] of await findNewSources(ejected, speller.name, new Map(movedFrom))) {
    if ("reason" in found) placed.set(path, found);
    else if (found.some(isOwn) && !found.every(isOwn)) undecided.set(path, found);
    else place(path, found);
  }

  // A file that becomes shared may need others in its turn.
  for (let count = -1; undecided.size > 0 && count !== undecided.size; ) {
    count = undecided.size;
    const needed = new Set(changes.flatMap((change) => namesInSharedCode(ejected, speller, change, placed)));
    for (const [path, files] of undecided) {
      const names = namesOfFile(speller, path);
      const kin = names.map((name) => speller.precedents.of(name)).find(({ length }) => length > 0);
      const isShared = kin ? kin.every(({ base }) => base !== undefined) : names.some((name) => needed.has(name));
      if (isShared)
        place(
          path,
          files.filter((file) => !isOwn(file)),
        );
    }
  }
  for (const [path, files] of undecided) place(path, files.filter(isOwn));
  return placed;
}

/** A test goes with its module. */
function namesOfFile({ name }: Speller, path: string): readonly string[] {
  const bare = path.replace(/\.[^/]*$/, "");
  return [bare, bare.replace(/[._-](?:test|spec)$/, "")].flatMap((one) => name.mentionsIn(one)[0]?.names ?? []);
}

function namesInSharedCode(
  { app, project, choice }: EjectedApp,
  { name }: Speller,
  { path, after, today }: FileChange,
  placed: Arrivals,
): string[] {
  const file = placed.get(path) ?? choice.get(today?.path ?? "");
  if (!file || "reason" in file || file.origin.by === "app") return [];
  const source = textOf(project.snapshot.files.get(file.source))?.text ?? "";
  const isOwnLine = ownLines(app, file, source);
  // The new line may be in the app's fence.
  if (splitLines(source).some((_, index) => isOwnLine(index))) return [];
  return name.mentionsIn(textOf(after)?.text ?? "").flatMap(({ names }) => names);
}
