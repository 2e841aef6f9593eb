/** How some of an app's files came out at earlier commits. No command runs, and no other file is built. */
import { loadEarlierProject } from "../affected/earlier-project.ts";
import { chooseFiles, pathMover } from "../eject/choose-files.ts";
import { transformAll } from "../eject/eject-app.ts";
import { Transformer } from "../eject/transform.ts";
import type { Version } from "../git/absorb.ts";
import { type FileTree, sameFile } from "../git/blob.ts";
import type { SourceHistory } from "../git/history.ts";
import { git, splitRecords } from "../git/run.ts";
import type { BaseProject } from "../project/base-project.ts";
import { unique } from "../support/collections.ts";
import { isSafePath } from "../support/paths.ts";
import { ErrorCollector, UserError } from "../support/problem.ts";

/** The commits that are looked at for one question. */
const MOST_COMMITS = 100;

export class FileHistory {
  constructor(
    private readonly history: SourceHistory,
    /** At a commit. */
    private readonly project: BaseProject,
    private readonly app: string,
  ) {}

  /** One for each commit after `since` that may have changed one of `paths`, oldest first. */
  async versionsAfter(since: string, paths: readonly string[]): Promise<Version[]> {
    const { snapshot, blueprint } = this.project;
    const head = snapshot.commit as string;
    if (since === head || paths.length === 0 || blueprint.ejectWith || !(await this.history.between(since, head)))
      return [];
    const commits = this.commitsTouching(paths, since).reverse().slice(0, MOST_COMMITS);
    const start = commits.length > 0 ? await this.filesAt(since, paths) : undefined;
    const versions: Version[] = [];
    for (const [commit] of commits) {
      const files = await this.filesAt(commit as string, paths);
      // What only a command writes is missing here at every commit, which must not pass for a deletion.
      const changed = paths.filter((path) => files && !sameFile(start?.get(path), files.get(path)));
      if (changed.length > 0) versions.push(new Map(changed.map((path) => [path, files?.get(path)])));
    }
    return versions;
  }

  /** Each with its parents after it, newest first. */
  commitsTouching(paths: readonly string[], since?: string): string[][] {
    const { project } = this;
    const app = project.app(this.app);
    const choice = chooseFiles(project, app);
    const range = [project.snapshot.commit as string, ...(since ? [`^${since}`] : [])];
    const limit = since ? [] : [`--max-count=${MOST_COMMITS}`];
    // A file that the app no longer gets had the same path in the Base Project, or is one that was deleted there.
    const gone = new Set(paths.filter((path) => !choice.has(path)));
    const pathInApp = pathMover(project, app);
    const deleted = gone.size > 0 ? this.deletedIn([...limit, ...range]) : [];
    const sources = [
      ...paths.map((path) => choice.get(path)?.source ?? path),
      ...deleted.filter((source) => gone.has(pathInApp(source))),
    ];
    const rules = [...project.blueprint.sources(), ...app.layers.map(({ path }) => path)];
    const wanted = unique([...sources, ...rules]).filter((path) => isSafePath(path) && !/[\r\n]/.test(path));
    const input = `${[...range, "--", ...wanted].join("\n")}\n`;
    const args = [
      "--literal-pathspecs",
      "rev-list",
      "--topo-order",
      "--no-commit-header",
      "--format=%H %P",
      ...limit,
      "--stdin",
    ];
    const lines = git(this.history.repository.folder, args, { input }).toString().split("\n");
    return lines.filter(Boolean).map((line) => line.trim().split(" "));
  }

  private deletedIn(range: readonly string[]): string[] {
    const names = ["--diff-filter=D", "--no-renames", "--name-only", "--relative", "-z", "--format="];
    return splitRecords(git(this.history.repository.folder, ["log", "--no-show-signature", ...names, ...range, "--"]));
  }

  /** Nothing if the app could not be ejected at that commit, which must be an ancestor of the project's. By default it gives all. */
  async filesAt(commit: string, paths?: readonly string[]): Promise<FileTree | undefined> {
    const isHead = commit === this.project.snapshot.commit;
    const project = isHead ? this.project : await loadEarlierProject(this.history.repository.snapshot(commit));
    if (project instanceof UserError || project.blueprint.ejectWith) return undefined;
    const errors = new ErrorCollector();
    return errors.attempt(() => {
      const app = project.app(this.app);
      const choice = chooseFiles(project, app);
      const asked = new Set(paths ?? choice.keys());
      const wanted = new Map([...choice].filter(([path]) => asked.has(path)));
      const files = transformAll(project, new Transformer(project, app, choice, () => undefined), wanted, errors);
      errors.throwIfAny();
      return files;
    });
  }
}
