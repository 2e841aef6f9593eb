/** What differs between a target on GitHub and a plain git repository. `hosts/` has the two. */
import type { Refs } from "../git/local-refs.ts";
import type { Credentials } from "../git/network.ts";
import type { Remote } from "../git/remote.ts";
import type { GitData } from "../github/git-data.ts";
import type { PullRequest, PullRequests } from "../github/pull-requests.ts";
import type { Findings } from "./observe/findings.ts";
import type { LastSync } from "./observe/last-sync.ts";
import type { Observation } from "./observe/observe.ts";
import type { LiveBranch, Pause, TargetState } from "./state.ts";
import type { Workbench } from "./workbench.ts";

/** It serves one look at a target, and writes nothing. Only a `Proposal` does. */
export interface Host {
  /** Where git finds the repository. */
  readonly url: string;
  readonly credentials?: Credentials;
  /** The recent pull requests from `target.branch`, as they were before any ref was read. */
  readonly listed: readonly PullRequest[];
  /** How a person gives up a proposal, in words for a hint. */
  readonly wayToGiveUp: string;
  readonly pulls: PullLog;
  /** For a `Writer`, where the host can sign commits. */
  readonly gitData?: GitData;
  listRefs(remote: Remote): Promise<Refs>;
  /** Fails if the host's settings rule out any proposal. */
  checkSettings(): Promise<void>;
  standingOf(bench: Workbench, sighting: Sighting): Promise<Standing>;
  /** The last merged sync, where the host knows more of it than the base's commits do. */
  lastMerged(bench: Workbench, state: TargetState): LastSync | undefined;
  proposal(observation: Observation, survey: () => Promise<Findings>): Proposal;
}

/** What can be read of a repository's pull requests. */
export type PullLog = Pick<
  PullRequests,
  "from" | "openBefore" | "fromAnyBranch" | "timeline" | "events" | "mergeableState"
>;

/** A branch that has our branch's name. */
export interface Sighting {
  readonly tip: string;
  readonly baseTip: string;
  /** The branch's pull requests, open or not. */
  readonly pulls: readonly PullRequest[];
}

/** A branch is someone else's, or ours with its review over, under way or yet to begin. */
export type Standing = "foreign" | "spent" | "proposed" | "unproposed";

/** How our branch is put before the target's people. */
export interface Proposal {
  /** Whether there is nothing to add, as long as the branch stays as it is. It writes nothing. */
  isUpToDate(): Promise<boolean>;
  /** Comes before any push, so that nothing can merge what has to wait for a person. */
  holdBack(): Promise<void>;
  /** Takes the branch out of a merge queue, unless a person put it there. Says whether it can be pushed to now. */
  leaveQueue(): Promise<boolean>;
  /** Proposes the branch at `tip`. */
  publish(tip: string): Promise<PullRequest | undefined>;
  reportConflict(branch: LiveBranch): Promise<PullRequest | undefined>;
  /** Leaves the proposal as a person has put it, and keeps it from merging by itself. */
  pause(reason: Pause): Promise<void>;
  /** Takes up a proposal that a bot has ended. The target has to be looked at again afterwards. */
  reopen(pull: PullRequest): Promise<void>;
  /** Ends a proposal that has nothing left to merge. A host that can do so in no other way calls `deleteBranch`. */
  withdraw(branch: LiveBranch, deleteBranch: () => Promise<void>): Promise<void>;
}
