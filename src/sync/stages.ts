/** The commits of the Base Project that get a commit of their own in a target with `commits: each`. */
import { posix } from "node:path";
import type { SourceCommit } from "../git/history.ts";
import type { Listing } from "../git/listing.ts";
import type { Discretion } from "../github/description.ts";
import type { Tenant } from "../project/targets.ts";
import type { Stage } from "../reconcile/write/stages.ts";
import { remember } from "../support/collections.ts";
import { mainLine } from "./main-line.ts";
import { MOST_COMMITS } from "./past.ts";
import type { Sources } from "./sender.ts";
import { joinVocabularies, shareOf } from "./vocabulary.ts";

/** git's own check of a commit refuses anything else. */
const AUTHORSHIP = /^([^<>\p{Cc}]+ <[^<>\p{Cc}]*>) [1-9]\d{0,11} [+-]\d{4}$/u;

/** Oldest first, beginning with the newest of the `delivered` commits. None if the target has had none of ours. */
export async function stagesAfter(
  sources: Sources,
  route: Tenant,
  delivered: readonly string[],
  discretionSince: (since: string) => Promise<Discretion>,
): Promise<Stage[]> {
  const span = await newestSpan(sources, delivered);
  if (!span) return [];
  const { since, commits } = span;
  const finder = new StageFinder(sources, route, since, await discretionSince(since));
  const withinLimit = new Set(commits.slice(0, MOST_COMMITS));
  const stages: Stage[] = [];
  let isFolded = false;
  for (const { commit, after, merged } of mainLine(commits, since)) {
    const stage = withinLimit.has(commit) ? await finder.stageOf(commit, after) : "folded";
    if (stage === "folded") isFolded = true;
    if (typeof stage === "string") continue;
    for (const side of merged.filter((other) => withinLimit.has(other)))
      stages.push(...(await finder.sideStageOf(side)));
    stages.push({ ...stage, isFolded });
    isFolded = false;
  }
  const [first, ...later] = stages;
  if (!first) return [];
  const start = await finder.filesAt(since);
  // Without it, as after a rename, the first stage also undoes what the target's people have changed.
  return start ? [{ source: since, files: start }, ...stages] : [{ ...first, isFolded: true }, ...later];
}

async function newestSpan(
  { past }: Sources,
  delivered: readonly string[],
): Promise<{ since: string; commits: SourceCommit[] } | undefined> {
  for (const since of delivered) {
    const commits = await past.commitsAfter(since);
    if (commits && !commits.some(({ id }) => delivered.includes(id))) return { since, commits };
  }
  return undefined;
}

class StageFinder {
  private readonly ejections = new Map<string, Promise<Listing | undefined>>();
  private granted: Promise<Set<string>> | undefined;

  constructor(
    private readonly sources: Sources,
    private readonly route: Tenant,
    private readonly since: string,
    private readonly discretion: Discretion,
  ) {}

  /** What `commit` made of the app since its parent `after`. */
  async stageOf(commit: SourceCommit, after: string): Promise<Stage | "unchanged" | "folded"> {
    const { changes } = await this.sources.past.examineOne(commit, after);
    const isChanged = changes.get(this.route.app);
    if (isChanged === false) return "unchanged";
    // Otherwise its subject may be about another app.
    const isKnown = isChanged ?? (await this.touchesOwnFolder(commit.id, after));
    const files = isKnown && !(await this.holdsWithheldFiles(commit.id)) && (await this.filesAt(commit.id));
    if (!files) return "folded";
    const allowed = (text: string | undefined): boolean => text !== undefined && this.discretion.allows(text);
    const { subject, authorship } = commit;
    const credit = {
      subject: allowed(subject) ? subject : undefined,
      authorship: allowed(AUTHORSHIP.exec(authorship)?.[1]) ? authorship : undefined,
    };
    return { source: commit.id, files, credit };
  }

  /** What gets no stage here arrives with the merge. */
  async sideStageOf(commit: SourceCommit): Promise<Stage[]> {
    const [parent, ...others] = commit.parents;
    if (parent === undefined || others.length > 0) return [];
    const stage = await this.stageOf(commit, parent);
    if (typeof stage === "string") return [];
    const before = await this.filesAt(parent);
    return before ? [{ ...stage, before }] : [];
  }

  /** Nothing where the app cannot be ejected, or went to another folder. */
  filesAt(commit: string): Promise<Listing | undefined> {
    return remember(this.ejections, commit, async () => {
      const earlier = await this.sources.past.eject(this.route.app, commit);
      return earlier?.folder === this.route.target.path ? earlier.files : undefined;
    });
  }

  /** For a commit whose parent cannot be ejected, such as the one that mends a manifest. */
  private async touchesOwnFolder(commit: string, parent: string): Promise<boolean> {
    const { past, history } = this.sources;
    const project = await past.projectAt(commit);
    const folders = project?.manifests.get(this.route.app)?.map(({ path }) => `${posix.dirname(path)}/`) ?? [];
    const changed = project?.snapshot.changedSince(history.repository.snapshot(parent)) ?? [];
    return [...changed].some((path) => folders.some((folder) => path.startsWith(folder)));
  }

  /** A lib or a file that the app was given between two syncs, and is kept from it again, may have been a mistake. */
  private async holdsWithheldFiles(commit: string): Promise<boolean> {
    const { past, project } = this.sources;
    const { app } = this.route;
    this.granted ??= past.projectAt(this.since).then((first) => {
      const { names, paths } = joinVocabularies([project, ...(first ? [first] : [])].map((at) => shareOf(at, app)));
      return new Set([...names, ...paths]);
    });
    const granted = await this.granted;
    const then = await past.projectAt(commit);
    if (!then) return true;
    const { names, paths } = shareOf(then, app);
    return [...names, ...paths.filter((path) => project.snapshot.files.has(path))].some((part) => !granted.has(part));
  }
}
