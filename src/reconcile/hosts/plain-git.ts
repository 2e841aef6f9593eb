import { changedPaths } from "../../git/listing.ts";
import type { Refs } from "../../git/local-refs.ts";
import type { Remote } from "../../git/remote.ts";
import type { Delivery } from "../delivery.ts";
import type { Host, Proposal, PullLog, Sighting, Standing } from "../host.ts";
import type { LastSync } from "../observe/last-sync.ts";
import type { TargetState } from "../state.ts";
import { SEARCH_DEPTH, type Workbench } from "../workbench.ts";

const NO_PULL_REQUESTS: PullLog = {
  from: async () => [],
  openBefore: async () => [],
  fromAnyBranch: async () => [],
  timeline: async () => [],
  events: async () => [],
  mergeableState: async () => "clean",
};

/** The branch is all there is to it. */
const BARE_BRANCH: Proposal = {
  isUpToDate: async () => true,
  leaveQueue: async () => false,
  pause: async () => {},
  reopen: async () => {},
  holdBack: async () => {},
  publish: async () => undefined,
  reportConflict: async () => undefined,
  withdraw: (_branch, deleteBranch) => deleteBranch(),
};

/** A repository without pull requests. A branch is proposed for as long as the base lacks what it changes. */
export class PlainGitHost implements Host {
  readonly wayToGiveUp = "delete that branch";
  readonly pulls = NO_PULL_REQUESTS;
  readonly listed = [];

  constructor(
    readonly url: string,
    private readonly delivery: Delivery,
  ) {}

  listRefs(remote: Remote): Promise<Refs> {
    return remote.listRefs([this.delivery, ...this.delivery.neighbours].some(({ target }) => !target.base));
  }

  async checkSettings(): Promise<void> {}

  async standingOf(bench: Workbench, sighting: Sighting): Promise<Standing> {
    const { graph } = bench.clone;
    const { tip, baseTip } = sighting;
    if (graph.get(tip).tree === graph.get(baseTip).tree && bench.trailersOf(graph.get(tip))) return "spent";
    await bench.clone.deepenUntil(() => graph.isWhole(tip, baseTip), SEARCH_DEPTH.expected);
    if (!(await isOurs(bench, sighting))) return "foreign";
    return graph.reaches(baseTip, tip) || (await wasSquashed(bench, sighting)) ? "spent" : "proposed";
  }

  /** A squash may have dropped the trailers, which the branch that it left behind still has. */
  lastMerged(bench: Workbench, { branch }: TargetState): LastSync | undefined {
    if (branch.kind !== "spent") return undefined;
    const trailers = bench.trailersOf(bench.clone.graph.get(branch.tip));
    return trailers && { ...trailers, head: branch.tip };
  }

  proposal(): Proposal {
    return BARE_BRANCH;
  }
}

async function isOurs(bench: Workbench, { tip, baseTip }: Sighting): Promise<boolean> {
  const { graph } = bench.clone;
  const own = graph.log(tip, baseTip);
  if (own.length > 0) return bench.recordedIn(own).length > 0;
  // The base has all of it, so only older commits can tell.
  const hasOurCommit = (): boolean => bench.recordedIn(graph.log(tip)).length > 0;
  await bench.clone.deepenUntil(hasOurCommit, SEARCH_DEPTH.possible);
  return hasOurCommit();
}

/** Whether one of the base's commits has all that the branch changed. */
async function wasSquashed({ clone }: Workbench, { tip, baseTip }: Sighting): Promise<boolean> {
  const [fork] = clone.graph.mergeBases(tip, baseTip);
  if (fork === undefined || fork === baseTip) return false;
  const changed = new Set(changedPaths(await clone.files(fork), await clone.files(tip)));
  const pairs = new Map(clone.graph.log(baseTip, fork).map(({ id }) => [id, tip]));
  const differences = await clone.scratch.differences(pairs);
  return changed.size > 0 && [...differences.values()].some((paths) => !paths.some((path) => changed.has(path)));
}
