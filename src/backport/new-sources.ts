/**
 * Where the rules would take a new file from. A rule can be any function, and so cannot be reversed. We put empty files
 * in the likely places, and see which of them the rules choose.
 */
import { type ChosenFile, chooseFiles } from "../eject/choose-files.ts";
import type { EjectedApp } from "../eject/eject-app.ts";
import { type FileEntry, MemoryBlob, MODE } from "../git/blob.ts";
import { UserError } from "../support/problem.ts";
import type { Refusal } from "./amendment.ts";
import { FolderMap } from "./folder-map.ts";
import type { AppName } from "./names/mentions.ts";
import { reload } from "./reload.ts";
import { refuseName, refuseSource } from "./trust.ts";

const EMPTY: FileEntry = { mode: MODE.file, blob: new MemoryBlob(Buffer.alloc(0)) };
const NO_RULE = "no rule would eject a file to this path. Add the file with a rule for it, or list it under `preserve`";

/**
 * `arrivals` are the new paths in the app, each with the source that it has now if it is a moved file. A path has
 * several sources where several folders of the Base Project feed its folder.
 */
export async function findNewSources(
  ejected: EjectedApp,
  name: AppName,
  arrivals: ReadonlyMap<string, string | undefined>,
): Promise<Map<string, readonly ChosenFile[] | Refusal>> {
  const found = new Map<string, readonly ChosenFile[] | Refusal>();
  if (arrivals.size === 0) return found;
  const folders = new FolderMap(ejected);
  const { layout } = ejected.project;
  const allowed = new Map<string, string[]>();
  for (const path of arrivals.keys()) {
    const candidates = folders.candidatesFor(path, name);
    const refusals = candidates.map((source) => refuse(ejected, source));
    allowed.set(
      path,
      candidates.filter((_, index) => refusals[index] === undefined),
    );
    found.set(path, { reason: refusals.find(Boolean) ?? NO_RULE });
  }
  for (const [path, files] of await chooseAmong(ejected, allowed)) {
    const movedFrom = arrivals.get(path);
    const scores: ((file: ChosenFile) => number | boolean)[] = [
      ({ source }) => folders.depthSharedWith(path, source),
      ({ source }) => movedFrom !== undefined && layout.ownerOf(movedFrom) === layout.ownerOf(source),
    ];
    const nearest = scores.reduce(bestOf, files);
    // The app's name in the new part of a path is its own in its own folders, and the base name in shared ones.
    const [own, shared] = [true, false].map((isOwn) =>
      bestOf(
        nearest.filter(({ origin }) => (origin.by === "app") === isOwn),
        ({ source }) => name.mentionsIn(source).length * (isOwn ? 1 : -1),
      ),
    ) as [ChosenFile[], ChosenFile[]];
    const best = [...own, ...shared];
    if (best.length > 0) found.set(path, best);
  }
  return found;
}

function refuse({ project, app }: EjectedApp, source: string): string | undefined {
  const taken = project.snapshot.has(source)
    ? `the Base Project has ${source} already, and the app does not get it`
    : undefined;
  return refuseName(source) ?? refuseSource(project, app, source) ?? taken;
}

function bestOf(files: readonly ChosenFile[], score: (file: ChosenFile) => number | boolean): ChosenFile[] {
  const top = Math.max(...files.map((file) => Number(score(file))));
  return files.filter((file) => Number(score(file)) === top);
}

async function chooseAmong(
  ejected: EjectedApp,
  likely: ReadonlyMap<string, readonly string[]>,
): Promise<Map<string, ChosenFile[]>> {
  const { project, app } = ejected;
  const added = [...likely.values()].flat().map((source): [string, FileEntry] => [source, EMPTY]);
  const chosen = new Map<string, ChosenFile[]>();
  if (added.length === 0) return chosen;
  try {
    const trial = await reload(project, new Map([...project.snapshot.files, ...added]));
    const choice = chooseFiles(trial, trial.app(app.id));
    for (const [path, sources] of likely) {
      const bySource = new Map<string, ChosenFile>();
      for (let file = choice.get(path); file; file = file.replaces)
        if (sources.includes(file.source) && !bySource.has(file.source)) bySource.set(file.source, file);
      chosen.set(path, [...bySource.values()]);
    }
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // One of the files means something to the project itself, and must not sink the others.
    const all = [...likely];
    for (const half of all.length > 1 ? [all.slice(0, all.length >> 1), all.slice(all.length >> 1)] : [])
      for (const [path, files] of await chooseAmong(ejected, new Map(half))) chosen.set(path, files);
  }
  return chosen;
}
