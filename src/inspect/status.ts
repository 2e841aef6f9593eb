/** The standing of many targets: as values, as JSON, and as the cells of a table. */
import { reconcile } from "../reconcile/reconcile.ts";
import { count } from "../support/text.ts";
import { describeError, type SyncResult } from "../sync/results.ts";
import { type AppResult, forEachDelivery, type SyncRequest, syncApps } from "../sync/sync-apps.ts";
import { IN_SYNC, type Lag, readStanding, type TargetStanding } from "./standing.ts";

export type AppStatus = AppResult<TargetStanding>;

export interface Cell {
  /** One for each line. */
  readonly lines: readonly string[];
  readonly url?: string | undefined;
}

export const STATUS_COLUMNS = ["App", "Target", "Status", "Behind", "Pull request", "Drift", "Conflicts", "Waits for"];

const MINUTES_IN = { day: 24 * 60, hour: 60, minute: 1 } as const;
const PATHS_NAMED = 3;
const LONGEST_CAUSE = 200;

/** Writes to no target. */
export function readStatus(request: SyncRequest): Promise<AppStatus[]> {
  return forEachDelivery({ ...request, dryRun: true }, readStanding);
}

/** A sync that also tells where it has left each target. Each app is ejected once for both. */
export async function syncWithStatus(request: SyncRequest): Promise<{ results: SyncResult[]; statuses: AppStatus[] }> {
  const looks = new Map<string, { folder: string } & ({ value: TargetStanding } | { error: Error })>();
  const results = await syncApps(request, async (delivery, past) => {
    const outcome = await reconcile(delivery);
    const standing = outcome.status === "in-sync" ? Promise.resolve(IN_SYNC) : readStanding(delivery, past);
    // The sync has done its work, whatever becomes of this look.
    const look = await standing.then(
      (value) => ({ value }),
      (error: Error) => ({ error }),
    );
    looks.set(delivery.app, { folder: delivery.target.path, ...look });
    return outcome;
  });
  const statuses = results.map(({ app, repository, error }) => ({
    ...{ app, repository },
    ...(looks.get(app) ?? { folder: "", error: error as Error }),
  }));
  return { results, statuses };
}

export function statusJson({ app, repository, folder, value, error }: AppStatus, now = Date.now()): object {
  const { behind, pull } = value ?? {};
  return {
    app,
    repository,
    path: folder || null,
    status: value?.status ?? "failed",
    behind: behind
      ? { commits: behind.commits ?? null, at_least: behind.isLowerBound ?? false, files: behind.files }
      : null,
    pull_request: pull
      ? {
          number: pull.number,
          url: pull.url,
          state: pull.state,
          created_at: pull.createdAt,
          age_days: Math.floor(minutesSince(pull.createdAt, now) / MINUTES_IN.day),
        }
      : null,
    drift: value?.drift ?? [],
    conflicts: value?.conflicts ?? [],
    waits_for: value?.waits ?? [],
    error: error ? describeError(error) : null,
  };
}

/** Plain text, in the order of `STATUS_COLUMNS`. */
export function statusCells({ app, repository, folder, value, error }: AppStatus, now = Date.now()): Cell[] {
  const cell = (...lines: readonly string[]): Cell => ({ lines });
  const names = [cell(app), cell(folder ? `${repository} (${folder})` : repository)];
  if (!value) {
    const cause = describeError(error).split("\n", 1).join("").slice(0, LONGEST_CAUSE);
    return [...names, cell("failed"), cell(), cell(), cell(), cell(), cell(`a person to mend this: ${cause}`)];
  }
  const { status, behind, pull, drift, conflicts, waits } = value;
  const proposal = pull && `#${pull.number}, ${pull.state === "open" ? ageOf(pull.createdAt, now) : pull.state}`;
  return [
    ...names,
    cell(status),
    cell(...describeLag(behind)),
    { lines: proposal ? [proposal] : [], url: pull?.url },
    cell(...some(drift)),
    cell(...some(conflicts)),
    cell(...waits.map(({ text }) => text)),
  ];
}

function describeLag({ files, commits, isLowerBound }: Lag): string[] {
  if (files === 0) return [];
  const since = commits ? `${isLowerBound ? "at least " : ""}${count(commits, "commit")}, ` : "";
  return [since + count(files, "file")];
}

function ageOf(createdAt: string, now: number): string {
  const minutes = minutesSince(createdAt, now);
  const [unit, length] = Object.entries(MINUTES_IN).find(([, size]) => minutes >= size) ?? ["minute", 1];
  return `${count(Math.floor(minutes / length), unit)} old`;
}

/** Never below zero, since our clock may be behind GitHub's. */
function minutesSince(time: string, now: number): number {
  return Math.max(0, (now - Date.parse(time)) / 60_000);
}

function some(paths: readonly string[]): readonly string[] {
  return paths.length > PATHS_NAMED
    ? [...paths.slice(0, PATHS_NAMED), `and ${paths.length - PATHS_NAMED} more`]
    : paths;
}
