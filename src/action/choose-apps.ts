import { type AffectedApp, findAffected } from "../affected/find-affected.ts";
import type { Snapshot } from "../git/snapshot.ts";
import { selectApps } from "../project/select-apps.ts";
import { count } from "../support/text.ts";
import { findComparisonBase } from "./comparison-base.ts";
import type { Trigger } from "./event.ts";
import type { Job } from "./job.ts";

export interface ChosenApp extends AffectedApp {
  /** What it differs from. Absent if it does not differ, or nothing was compared. */
  readonly before?: Snapshot;
}

export interface AppChoice {
  /** Those that the inputs allow, affected or not. */
  readonly considered: readonly string[];
  readonly apps: readonly ChosenApp[];
  readonly removed: readonly string[];
  /** A sentence that says how they were chosen. */
  readonly explanation: string;
}

export async function chooseApps(job: Job, trigger: Trigger, previews: boolean): Promise<AppChoice> {
  const { apps: wanted, where, since } = job.inputs;
  const names = selectApps(job.project, { names: typeof wanted === "string" ? undefined : wanted, where });
  const hasBase = trigger.kind !== "other";
  const onlyAffected = since !== undefined || wanted === "affected" || (wanted === "auto" && hasBase);
  const all = names.map((name): ChosenApp => ({ name, reasons: [] }));
  const everything = { considered: names, apps: all, removed: [] };
  const chosen = `Chose ${names.length} of ${count(job.project.appNames.length, "app")}`;
  // Apps that are asked for by name are still compared for a preview's diffs.
  if (!onlyAffected && !(previews && hasBase)) return { ...everything, explanation: `${chosen}.` };

  const { commits, description } = await findComparisonBase(job, trigger);
  if (commits.length === 0) return { ...everything, explanation: `${chosen}, because ${description}.` };
  const { affected, removed } = await compare(job, names, commits);
  const finding = `Affected since ${description}: ${affected.size} of ${count(names.length, "app")}.`;
  const apps = all.flatMap((app) => affected.get(app.name) ?? (onlyAffected ? [] : app));
  return { considered: names, apps, removed, explanation: onlyAffected ? finding : `${chosen}. ${finding}` };
}

/** Each app takes its reasons from the first commit that it differs from. */
async function compare(
  { project, history }: Job,
  names: readonly string[],
  commits: readonly string[],
): Promise<{ affected: Map<string, ChosenApp>; removed: string[] }> {
  const affected = new Map<string, ChosenApp>();
  const removed = new Set<string>();
  for (const commit of commits) {
    const before = history.repository.snapshot(commit);
    const undecided = names.filter((name) => !affected.has(name));
    const found = await findAffected(project, before, undecided);
    for (const app of found.apps) affected.set(app.name, { ...app, before });
    for (const name of found.removed) removed.add(name);
  }
  return { affected, removed: [...removed].sort() };
}
