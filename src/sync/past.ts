import { compareApp, isKnownToDiffer } from "../affected/compare-app.ts";
import { loadEarlierProject } from "../affected/earlier-project.ts";
import { withFinishedTree } from "../eject/finished-tree.ts";
import { type FileEntry, MemoryBlob } from "../git/blob.ts";
import { DiskBlob } from "../git/disk.ts";
import type { SourceCommit, SourceHistory } from "../git/history.ts";
import type { Explanation } from "../github/description.ts";
import type { BaseProject } from "../project/base-project.ts";
import { preservedBy } from "../project/preserve.ts";
import { Desired } from "../reconcile/desired.ts";
import { remember } from "../support/collections.ts";
import { UserError } from "../support/problem.ts";
import { depChanges } from "./dep-changes.ts";
import type { Knowledge, Vocabulary } from "./discretion.ts";
import { joinVocabularies, shareOf, vocabularyOf } from "./vocabulary.ts";

/** The newest commits that are examined for one pull request. */
export const MOST_COMMITS = 100;
/** How many earlier projects stay in memory. */
const KEPT_PROJECTS = 4;

interface Examined {
  readonly commit: SourceCommit;
  /** For each app, whether the commit changed it, if that can be told. */
  readonly changes: ReadonlyMap<string, boolean | undefined>;
  /** What its subject may speak of. */
  readonly vocabulary: Vocabulary;
}

const UNEXPLAINED: Explanation = { reasons: [], deps: [], commits: [], hasMoreCommits: false };

/**
 * The Base Project at earlier commits, shared by the apps of one run. A target names those commits, and anyone who
 * can push there could name any, so only ancestors of our own commit are ever loaded.
 */
export class Past {
  private readonly projects = new Map<string, Promise<BaseProject | undefined>>();
  private readonly spans = new Map<string, Promise<SourceCommit[] | undefined>>();
  private readonly examined = new Map<string, Promise<Examined>>();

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
    const { examined, isAll } = await this.examine(changelog ? since : undefined);
    return {
      reasons: earlier && since !== this.source ? compareApp(earlier, this.project, app) : [],
      deps: earlier?.manifests.has(app) ? depChanges(earlier, this.project, app, paths) : [],
      commits: examined.flatMap(({ commit, changes }) => (changes.get(app) ? commit : [])),
      hasMoreCommits: !isAll || examined.some(({ changes }) => changes.get(app) === undefined),
    };
  }

  /** What `explain` may come to speak of beyond today's project, and what of that the app had at `since`. */
  async vocabulary(
    app: string,
    since: string | undefined,
    changelog: boolean,
  ): Promise<Pick<Knowledge, "all" | "own">> {
    const earlier = await this.ancestorAt(since);
    const { examined } = await this.examine(changelog ? since : undefined);
    const atStart = earlier ? [vocabularyOf(earlier, earlier.snapshot.paths)] : [];
    return {
      all: joinVocabularies([...atStart, ...examined.map(({ vocabulary }) => vocabulary)]),
      own: joinVocabularies(earlier ? [shareOf(earlier, app)] : []),
    };
  }

  /** Whether the project had the app `from` at the commit `since`, and not yet the app `to`. */
  async wasRenamed(from: string, to: string, since: string): Promise<boolean> {
    const earlier = await this.ancestorAt(since);
    return earlier?.manifests.has(from) === true && !earlier.manifests.has(to);
  }

  /** Nothing if that would run other commands than today's. */
  async eject(app: string, commit: string): Promise<Desired | undefined> {
    const earlier = await this.ancestorAt(commit);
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
        return new Desired(kept, preservedBy(earlier.blueprint.preserve(resolved)), earlier.target(resolved).path);
      });
    } catch (error) {
      if (error instanceof UserError) return undefined;
      throw error;
    }
  }

  /** Newest first. Nothing unless `since` is an ancestor of our commit. */
  commitsAfter(since: string): Promise<SourceCommit[] | undefined> {
    return remember(this.spans, since, () => this.history.between(since, this.source));
  }

  private async ancestorAt(commit: string | undefined): Promise<BaseProject | undefined> {
    const isAncestor = commit !== undefined && (await this.history.isAncestor(commit, this.source));
    return isAncestor ? this.projectAt(commit) : undefined;
  }

  /** The newest commits after `since`, less merges. */
  private async examine(since: string | undefined): Promise<{ examined: Examined[]; isAll: boolean }> {
    const all = since === undefined ? [] : await this.commitsAfter(since);
    const plain = all?.filter(({ parents }) => parents.length === 1) ?? [];
    const examined: Examined[] = [];
    for (const commit of plain.slice(0, MOST_COMMITS)) examined.push(await this.examineOne(commit));
    return { examined, isAll: plain.length <= MOST_COMMITS };
  }

  /** For all apps at once, so that each commit is loaded once. */
  examineOne(commit: SourceCommit, parent = commit.parents[0] ?? ""): Promise<Examined> {
    return remember(this.examined, `${commit.id} ${parent}`, async () => {
      const after = await this.projectAt(commit.id);
      const before = await this.projectAt(parent);
      const named = joinVocabularies([before, after].flatMap((project) => (project ? vocabularyOf(project, []) : [])));
      if (!after || !before) return { commit, changes: new Map(), vocabulary: named };
      const changes = new Map(
        this.apps.map((app) => [app, after.manifests.has(app) && isKnownToDiffer(before, after, app)]),
      );
      return { commit, changes, vocabulary: { ...named, paths: [...after.snapshot.changedSince(before.snapshot)] } };
    });
  }

  /** The caller must know that `commit` is an ancestor of ours. */
  async projectAt(commit: string): Promise<BaseProject | undefined> {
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
