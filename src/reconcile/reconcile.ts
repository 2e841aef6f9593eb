import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { Refs } from "../git/local-refs.ts";
import { objectsInPlace, Remote, RemoteError } from "../git/remote.ts";
import { ScratchRepository } from "../git/scratch.ts";
import { ShallowClone } from "../git/shallow-clone.ts";
import { withTempFolder } from "../support/cleanup.ts";
import { retryMilliseconds } from "../support/network.ts";
import { failure } from "../support/problem.ts";
import { converge, type Outcome, type Progress } from "./converge.ts";
import type { Delivery } from "./delivery.ts";
import { explainFailure } from "./failures.ts";
import type { Host } from "./host.ts";
import { GitHubHost } from "./hosts/github.ts";
import { PlainGitHost } from "./hosts/plain-git.ts";
import { type Observation, observe } from "./observe/observe.ts";
import { TargetMoved, UndeletableBranch } from "./state.ts";
import { Workbench } from "./workbench.ts";

const MOST_ROUNDS = 5;

/** Brings one target to its desired state. */
export async function reconcile(delivery: Delivery): Promise<Outcome> {
  const progress: Progress = {};
  const outcome = await withObservation(delivery, (observation) => converge(observation, progress));
  // What the last round found done may be the work of the round before.
  const isFollowUp = outcome.status === "pending" || outcome.status === "updated";
  return isFollowUp && progress.done ? { ...outcome, status: progress.done } : outcome;
}

/** Looks at the target, which writes nothing, and runs `work`. If the target changes meanwhile, it looks again. */
export async function withObservation<Result extends object>(
  delivery: Delivery,
  work: (observation: Observation) => Promise<Result>,
): Promise<Result> {
  const { address } = delivery;
  try {
    const newHost: () => Host | Promise<Host> =
      address.kind === "git" ? () => new PlainGitHost(address.url, delivery) : GitHubHost.maker(delivery, address);
    const undeletable = new Set<string>();
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      const host = await newHost();
      const result = await withClone(delivery, host, (clone) =>
        attempt(delivery, host, new Workbench(clone, delivery), undeletable, work),
      );
      if (result) return result;
      // An API takes a moment to catch up with git.
      if (host.credentials) await sleep(round * retryMilliseconds(host.url));
    }
  } catch (error) {
    throw explainFailure(error, address);
  }
  throw failure(`the target changed during each of ${MOST_ROUNDS} attempts`, {
    hint: "run again. A concurrency group keeps runs of the workflow apart.",
  });
}

/** Lends `use` an empty clone of the target, in a folder that goes afterwards. */
export function withClone<Result>(
  { sender }: Pick<Delivery, "sender">,
  { url, credentials }: Pick<Host, "url" | "credentials">,
  use: (clone: ShallowClone) => Promise<Result>,
): Promise<Result> {
  return withTempFolder((folder) => {
    const scratch = new ScratchRepository(folder, sender.history.repository, objectsInPlace(url));
    return use(new ShallowClone(scratch, new Remote(scratch, url, credentials))).finally(() => scratch.close());
  });
}

/** Nothing if the target has moved under us. */
async function attempt<Result>(
  delivery: Delivery,
  host: Host,
  bench: Workbench,
  undeletable: Set<string>,
  work: (observation: Observation) => Promise<Result>,
): Promise<Result | undefined> {
  const listRefs = (): Promise<Refs> => host.listRefs(bench.clone.remote);
  const refs = await listRefs();
  try {
    const observation = await observe(delivery, host, bench, { listed: host.listed, refs, undeletable });
    if (observation.state.isOpen || !observation.state.base.hasDesired) await host.checkSettings();
    return await work(observation);
  } catch (error) {
    if (error instanceof TargetMoved) return undefined;
    if (!(error instanceof RemoteError || error instanceof UndeletableBranch)) throw error;
    if (!isDeepStrictEqual(refs, await listRefs().catch(() => refs))) return undefined;
    if (error instanceof RemoteError) throw error;
    undeletable.add(error.branch);
    return undefined;
  }
}
