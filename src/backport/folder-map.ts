import { posix } from "node:path";
import { isTemplate } from "../eject/choose-files.ts";
import type { EjectedApp } from "../eject/eject-app.ts";
import { renamerOf } from "../eject/rename.ts";
import { globBase } from "../project/globs.ts";
import { remember, unique } from "../support/collections.ts";
import { applyEdits } from "../support/edits.ts";
import { parentsOf } from "../support/paths.ts";
import { ErrorCollector } from "../support/problem.ts";
import type { AppName } from "./names/mentions.ts";

/** Which folders of the Base Project feed each folder of the app. The root is ".". */
export class FolderMap {
  private readonly sources = new Map<string, Set<string>>();
  /** The folders from which a rule could take files, though it may have none yet. */
  private readonly roots: readonly string[];
  private readonly pathInApp: (path: string) => string | undefined;

  constructor({ project, app, choice }: EjectedApp) {
    const { blueprint } = project;
    const [targetPath, renamer] = [blueprint.targetPath(app), renamerOf(project, app)];
    this.pathInApp = (path) => new ErrorCollector().attempt(() => renamer.path(targetPath(path)));
    for (const [path, file] of choice) {
      if (isTemplate(file) || file.nominalPath === file.origin.rule?.to) continue;
      let [inApp, source] = [path, file.source];
      do {
        [inApp, source] = [posix.dirname(inApp), posix.dirname(source)];
        this.note(inApp, source);
      } while (source !== "." && renamer.path(posix.basename(source)) === posix.basename(inApp));
    }
    const lists = [blueprint.baseFiles, ...[...app.libRules, ...app.layers].flatMap(({ files }) => files ?? [])];
    for (const { source, to } of lists.flatMap((list) => list(app))) {
      const inApp = to !== undefined && /[*?{[]/.test(source) ? this.pathInApp(posix.join(to, "*")) : undefined;
      if (inApp !== undefined) this.note(posix.dirname(inApp), globBase(source) || ".");
    }
    const moved = blueprint.movedPaths(app).map(({ label }) => label);
    this.roots = unique([".", ...[app.id, ...app.libDeps].flatMap((lib) => project.layout.foldersOf(lib)), ...moved]);
  }

  /** The sources that might give a file at `path`, the likeliest first. */
  candidatesFor(path: string, name: AppName): string[] {
    const below = (folder: string): string[] =>
      spellingsOf(folder === "." ? path : path.slice(folder.length + 1), name);
    const folders = [".", ...parentsOf(path)].reverse();
    const beside = folders.flatMap((folder) =>
      [...(this.sources.get(folder) ?? [])].flatMap((source) => below(folder).map((rest) => posix.join(source, rest))),
    );
    const rests = folders.flatMap(below);
    const probed = this.roots.flatMap((root) => rests.map((rest) => posix.join(root, rest)));
    return unique([...beside, ...probed.filter((source) => this.pathInApp(source) === path)]);
  }

  /** The depth of the innermost folder above `path` that the matching folder above `source` feeds already. */
  depthSharedWith(path: string, source: string): number {
    const [folders, feeders] = [path, source].map((file) => [".", ...parentsOf(file)]) as [string[], string[]];
    return folders.findLastIndex((folder, depth) =>
      this.sources.get(folder)?.has(feeders[depth + feeders.length - folders.length] ?? ""),
    );
  }

  private note(inApp: string, source: string): void {
    remember(this.sources, inApp, () => new Set()).add(source);
  }
}

/** As it is, and with each spelling of the base name that could have become the app's name in it. */
function spellingsOf(path: string, name: AppName): string[] {
  const mentions = name.mentionsIn(path);
  const spelt = (choice: number): string =>
    applyEdits(
      path,
      mentions.map((mention) => ({ ...mention, text: name.sources.get(mention.text)?.at(choice) as string })),
    );
  return unique([path, spelt(0), spelt(-1)]);
}
