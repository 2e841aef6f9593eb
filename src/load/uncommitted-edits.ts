/** A command that reads a commit misses what has been edited since. This says so, and ties errors to such edits. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Repository } from "../git/repository.ts";
import type { Snapshot } from "../git/snapshot.ts";
import { uncommittedPaths } from "../git/uncommitted.ts";
import type { BaseProject } from "../project/base-project.ts";
import { YAML_NAMES } from "../project/layout.ts";
import { type Problem, problemsOf, UserError } from "../support/problem.ts";
import { firstFew } from "../support/text.ts";
import { loadProject } from "./load-project.ts";

/** By name alone, since a new manifest is in no project yet. */
const LIKE_CONFIGURATION = /(^|\/)uniform\.(ya?ml|exs)$/;
const PATHS_NAMED = 3;

export class UncommittedEdits {
  /** The edited files that configure the Base Project, and the folders of new apps. */
  readonly configuration: readonly string[];

  constructor(
    /** A new folder ends in a slash. */
    readonly paths: readonly string[],
    private readonly commit: string,
    /** Absent if it does not load. */
    project?: BaseProject,
  ) {
    const sources = paths.length > 0 ? project?.blueprint.sources() : [];
    const isNewApp = (path: string): boolean =>
      project !== undefined &&
      path.endsWith("/") &&
      YAML_NAMES.some((name) => existsSync(join(project.snapshot.folder, path, name)));
    this.configuration = paths.filter(
      (path) => LIKE_CONFIGURATION.test(path) || sources?.includes(path) || isNewApp(path),
    );
  }

  /** Nothing if there are no edits. */
  get notice(): Problem | undefined {
    if (this.paths.length === 0) return undefined;
    const paths = [...new Set([...this.configuration, ...this.paths])];
    return {
      message: `uncommitted changes to ${firstFew(paths, PATHS_NAMED)} are left out: this reads the commit ${this.commit.slice(0, 7)}`,
    };
  }

  /** The error's problems. Each that an edit may account for names that edit in its hint. */
  explain(error: unknown): Problem[] {
    const isConfig = error instanceof UserError && error.kind === "config";
    return problemsOf(error).map((problem) => {
      const named = error instanceof UserError ? this.paths.filter((path) => isAbout(problem, path)) : [];
      const suspects = named.length === 0 && isConfig ? this.configuration : named;
      if (suspects.length === 0) return problem;
      const cause = `your changes to ${firstFew(suspects, PATHS_NAMED)} are not committed, and so were not read. Commit them and run again.`;
      return { ...problem, hint: problem.hint ? `${cause} Otherwise: ${problem.hint}` : cause };
    });
  }
}

/** Loads a commit's project. If the commit is checked out, `onEdits` hears of the edits, also when loading fails. */
export async function loadCommitted(
  repository: Repository,
  snapshot: Snapshot,
  onEdits: (edits: UncommittedEdits) => void,
): Promise<BaseProject> {
  const { commit } = snapshot;
  if (commit === undefined || commit !== repository.findCommit("HEAD")) return loadProject(snapshot);
  const paths = uncommittedPaths(repository);
  let project: BaseProject | undefined;
  try {
    project = await loadProject(snapshot);
    return project;
  } finally {
    onEdits(new UncommittedEdits(await paths, commit, project));
  }
}

/** Whether the problem lies in the edited file or folder, gives its path, or quotes a name on the way to it. */
function isAbout({ location, message, hint = "" }: Problem, path: string): boolean {
  const holds = (other: string): boolean => other === path || (path.endsWith("/") && other.startsWith(path));
  if (path === "./" || (location && holds(location.path))) return true;
  const words = `${message} ${hint}`.split(/[\s"`,:]+/).map((word) => word.replace(/\.$/, ""));
  const quoted = [...message.matchAll(/"([^"]+)"/g)].map(([, name = ""]) => comparable(name));
  return words.some(holds) || path.split("/").some((name) => name !== "" && quoted.includes(comparable(name)));
}

/** The same for `dock_watch`, `dock-watch` and `DockWatch`. */
function comparable(name: string): string {
  return name.replace(/[_-]/g, "").toLowerCase();
}
