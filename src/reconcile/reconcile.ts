import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { Refs } from "../git/local-refs.ts";
import type { Credentials } from "../git/network.ts";
import { objectsInPlace, Remote, RemoteError } from "../git/remote.ts";
import { ScratchRepository } from "../git/scratch.ts";
import { ShallowClone } from "../git/shallow-clone.ts";
import { findRepository, PullRequests } from "../github/pull-requests.ts";
import { withTempFolder } from "../support/cleanup.ts";
import { retryMilliseconds } from "../support/network.ts";
import { failure } from "../support/problem.ts";
import { converge, type Outcome, type Progress } from "./converge.ts";
import { explainFailure } from "./failures.ts";
import { type Job, type Session, TargetMoved } from "./job.ts";
import { observe } from "./observe.ts";

const MOST_ROUNDS = 5;

/** Brings one target to its desired state. If the target changes meanwhile, it looks again. */
export async function reconcile(job: Job): Promise<Outcome> {
  const progress: Progress = {};
  try {
    const { url, ...access } = await locate(job);
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      const outcome = await withTempFolder((folder) => {
        const scratch = new ScratchRepository(folder, job.history.repository, objectsInPlace(url));
        const clone = new ShallowClone(scratch, new Remote(scratch, url, access.credentials));
        return attempt({ ...job, clone, pulls: access.pulls }, progress).finally(() => scratch.close());
      });
      // What this round finds done may be the work of the round before.
      if (outcome?.status === "pending" && progress.pushed) return { ...outcome, status: progress.pushed };
      if (outcome) return outcome;
      if (access.pulls) await sleep(round * retryMilliseconds(url));
    }
  } catch (error) {
    throw explainFailure(error, job.address);
  }
  throw failure(`the target changed during each of ${MOST_ROUNDS} attempts`, {
    hint: "run again. A concurrency group keeps runs of the workflow apart.",
  });
}

async function locate({
  address,
  app,
  target,
}: Job): Promise<{ url: string; credentials?: Credentials; pulls?: PullRequests }> {
  if (address.kind === "git") return { url: address.url };
  const { client, credentials } = address;
  const repository = await findRepository(client, address.fullName);
  if (repository.isArchived) {
    throw failure(`the repository ${repository.fullName} is archived`, {
      hint: "unarchive it, or change target.repository.",
    });
  }
  const url = `${credentials.serverUrl}/${repository.fullName}.git`;
  return { url, credentials, pulls: new PullRequests(client, repository, app, target.branch) };
}

/** Nothing if the target has moved under us. */
async function attempt(session: Session, progress: Progress): Promise<Outcome | undefined> {
  const needsHead = !session.pulls && [session, ...session.neighbours].some(({ target }) => !target.base);
  const listRefs = (): Promise<Refs> => session.clone.remote.listRefs(needsHead);
  const pulls = (await session.pulls?.list()) ?? [];
  const refs = await listRefs();
  try {
    return await converge(session, await observe(session, pulls, refs), progress);
  } catch (error) {
    if (error instanceof TargetMoved) return undefined;
    if (error instanceof RemoteError && !isDeepStrictEqual(refs, await listRefs().catch(() => refs))) return undefined;
    throw error;
  }
}
