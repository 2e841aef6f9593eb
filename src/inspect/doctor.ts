/** Tests a set-up before its first sync. Each test that can run does, so that all faults are heard of at once. */
import { Repository } from "../git/repository.ts";
import { requireRecentGit } from "../git/version.ts";
import { loadCommitted, type UncommittedEdits } from "../load/uncommitted-edits.ts";
import type { BaseProject } from "../project/base-project.ts";
import { type AppSelection, selectApps } from "../project/select-apps.ts";
import { failure, UserError, type Warn } from "../support/problem.ts";
import { count } from "../support/text.ts";
import { forEachDelivery, type SyncRequest } from "../sync/sync-apps.ts";
import { type Diagnosis, diagnose, failed } from "./diagnosis.ts";
import { examineTarget } from "./examine-target.ts";

export interface DoctorRequest extends AppSelection, Pick<SyncRequest, "github" | "repositoryOverride" | "onStart"> {
  /** The Base Project's. */
  readonly folder: string;
  /** Told of uncommitted edits that fail no test. */
  readonly onEdits?: Warn;
}

export async function examineSetUp({ folder, names, where, onEdits, ...request }: DoctorRequest): Promise<Diagnosis[]> {
  const git = await diagnose("git", () => `git ${requireRecentGit(folder)} is recent enough`);
  if (git.verdict === "failed") return [git];
  const { found, repository, project } = await examineBlueprint(folder, onEdits);
  if (!repository || !project) return [git, ...found];

  const apps = selectApps(project, { names, where }).map((name) => ({ name }));
  const delivering = { ...request, repository, project, apps, appsAreNamed: names !== undefined, dryRun: true };
  try {
    const results = await forEachDelivery(delivering, examineTarget);
    const ofApps = results.flatMap(({ app, value, error }) =>
      (value ?? [failed("ejection", error)]).map((diagnosis) => ({ ...diagnosis, app })),
    );
    return [git, ...found, ...ofApps];
  } catch (error) {
    return [git, ...found, ...eachOf(error).map((each) => failed("settings", each))];
  }
}

async function examineBlueprint(
  folder: string,
  onEdits: Warn | undefined,
): Promise<{ found: Diagnosis[]; repository?: Repository; project?: BaseProject }> {
  let edits: UncommittedEdits | undefined;
  try {
    const repository = Repository.open(folder, ["HEAD"]);
    const project = await loadCommitted(repository, repository.snapshot("HEAD"), (found) => {
      edits = found;
      if (found.notice && found.configuration.length === 0) onEdits?.(found.notice);
    });
    const committed = await diagnose("blueprint", () => {
      if (!edits?.configuration.length)
        return `the configuration is committed, with ${count(project.appNames.length, "app")}`;
      throw failure(`your changes to ${edits.configuration.join(", ")} are not committed`, {
        hint: "commit them. A sync reads only commits, and so do the tests below.",
      });
    });
    return { found: [committed], repository, project };
  } catch (error) {
    return { found: eachOf(error, edits).map((each) => failed("blueprint", each)) };
  }
}

/** An error for each of its problems. */
function eachOf(error: unknown, edits?: UncommittedEdits): unknown[] {
  if (!(error instanceof UserError)) return [error];
  const problems = edits?.explain(error) ?? [error.problem, ...error.others];
  return problems.map((problem) => new UserError(error.kind, problem));
}
