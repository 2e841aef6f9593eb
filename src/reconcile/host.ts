/** What differs between a target on GitHub and a plain git repository. `hosts/` has the two. */
import type { Credentials } from "../git/network.ts";
import type { PullRequest } from "../github/pull-requests.ts";
import type { Findings, LastSync } from "./observe/findings.ts";
import type { LiveBranch, TargetState } from "./state.ts";
import type { Workbench } from "./workbench.ts";

/** None of these writes. Only a `Proposal` does. */
export interface Host {
  /** Where git finds the repository. */
  readonly url: string;
  readonly credentials?: Credentials;
  /** Absent where git has to be asked. */
  readonly defaultBranch?: string;
  /** How a person gives up a proposal, in words for a hint. */
  readonly wayToGiveUp: string;
  /** The recent pull requests from our branch, newest first. */
  pullRequests(): Promise<PullRequest[]>;
  standingOf(bench: Workbench, sighting: Sighting): Promise<Standing>;
  /** The last merged sync, where the host knows more of it than the base's commits do. */
  lastMerged(bench: Workbench, state: TargetState): LastSync | undefined;
  proposal(bench: Workbench, state: TargetState, survey: () => Promise<Findings>): Promise<Proposal>;
}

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
  /** Whether there is nothing to add, as long as the branch stays as it is. */
  isUpToDate(): boolean;
  /** Comes before any push, so that nothing can merge what has to wait for a person. */
  holdBack(): Promise<void>;
  /** Proposes the branch at `tip`. */
  publish(tip: string): Promise<PullRequest | undefined>;
  reportConflict(branch: LiveBranch): Promise<PullRequest | undefined>;
  /** Ends a proposal that has nothing left to merge. A host that can do so in no other way calls `deleteBranch`. */
  withdraw(branch: LiveBranch, deleteBranch: () => Promise<void>): Promise<void>;
}
