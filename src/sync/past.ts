import { compareApp } from "../affected/compare-app.ts";
import { loadEarlierProject } from "../affected/earlier-project.ts";
import { withFinishedTree } from "../eject/finished-tree.ts";
import { type FileEntry, MemoryBlob } from "../git/blob.ts";
import { DiskBlob } from "../git/disk.ts";
import type { SourceCommit, SourceHistory } from "../git/history.ts";
import type { Explanation } from "../github/pull-request-text.ts";
import type { BaseProject } from "../project/base-project.ts";
import { preservedBy } from "../project/preserve.ts";
import { Desired } from "../reconcile/desired.ts";
import { remember } from "../support/collections.ts";
import { UserError } from "../support/problem.ts";
import { depChanges } from "./dep-changes.ts";

/** The newest commits that are examined for one pull request. */
const MOST_COMMITS = 100;
/** How many earlier projects stay in memory. */
const KEPT_PROJECTS = 4;

const UNEXPLAINED: Explanation = { reasons: [], deps: [], commits: [], hasMoreCommits: false };

/**
 * The Base Project at earlier commits, shared by the apps of one run. A target names those commits, and anyone who
 * can push there could name any, so only ancestors of our own commit are ever loaded.
 */
export class Past {
  private readonly projects = new Map<string, Promise<BaseProject | undefined>>();
  private readonly changedApps = new Map<string, Promise<ReadonlySet<string>>>();

  constructor(
    private readonly history: SourceHistory,
    private readonly project: BaseProject,
    private readonly source: string,
    private readonly apps: readonly string[],
  ) {}

  /** `paths` are those that change in the target. */
  async explain(
    app: string,
    since: string | undefined,
    paths: readonly string[],
    changelog: boolean,
  ): Promise<Explanation> {
    if (since === undefined || !(await this.history.isAncestor(since, this.source))) return UNEXPLAINED;
    const earlier = await this.projectAt(since);
    const all = changelog ? ((await this.history.between(since, this.source)) ?? []) : [];
    const plain = all.filter(({ parents }) => parents.length === 1);
    const commits: SourceCommit[] = [];
    for (const commit of plain.slice(0, MOST_COMMITS))
      if ((await this.appsChangedBy(commit)).has(app)) commits.push(commit);
    return {
      reasons: earlier && since !== this.source ? compareApp(earlier, this.project, app) : [],
      deps: earlier?.manifests.has(app) ? depChanges(earlier, this.project, app, paths) : [],
      commits,
      hasMoreCommits: plain.length > MOST_COMMITS,
    };
  }

  /** Nothing if that would run other commands than today's. */
  async eject(app: string, commit: string): Promise<Desired | undefined> {
    const earlier = (await this.history.isAncestor(commit, this.source)) ? await this.projectAt(commit) : undefined;
    const commandsOf = ({ blueprint }: BaseProject): string =>
      JSON.stringify(blueprint.afterEject.map(({ script }) => script));
    if (!earlier || earlier.blueprint.ejectWith || commandsOf(earlier) !== commandsOf(this.project)) return undefined;
    // The folder that the commands ran in is about to go.
    const keep = ({ mode, blob }: FileEntry): FileEntry => ({
      mode,
      blob: blob instanceof DiskBlob ? new MemoryBlob(blob.read()) : blob,
    });
    try {
      const resolved = earlier.app(app);
      return await withFinishedTree(earlier, resolved, async ({ files }) => {
        const kept = new Map([...files].map(([path, file]) => [path, keep(file)]));
        return new Desired(kept, preservedBy(earlier.blueprint.preserve(resolved)));
      });
    } catch (error) {
      if (error instanceof UserError) return undefined;
      throw error;
    }
  }

  /** For all apps at once, so that each commit is loaded once. */
  private appsChangedBy({ id, parents: [parent = ""] }: SourceCommit): Promise<ReadonlySet<string>> {
    return remember(this.changedApps, id, async () => {
      const after = await this.projectAt(id);
      const before = await this.projectAt(parent);
      if (!after || !before) return new Set(this.apps);
      return new Set(this.apps.filter((app) => after.manifests.has(app) && changesCodebase(before, after, app)));
    });
  }

  private async projectAt(commit: string): Promise<BaseProject | undefined> {
    if (commit === this.source) return this.project;
    const loading = remember(this.projects, commit, async () => {
      if (!(await this.history.find(commit))) return undefined;
      const loaded = await loadEarlierProject(this.history.repository.snapshot(commit));
      return loaded instanceof UserError ? undefined : loaded;
    });
    for (const oldest of [...this.projects.keys()].slice(0, -KEPT_PROJECTS)) this.projects.delete(oldest);
    return loading;
  }
}

function changesCodebase(before: BaseProject, after: BaseProject, app: string): boolean {
  return compareApp(before, after, app, { codebaseOnly: true }).length > 0;
}
