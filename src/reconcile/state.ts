/** What we know of a target: plain values, from which `decide` works. */
import type { Listing } from "../git/listing.ts";
import type { PullRequest } from "../github/pull-requests.ts";
import type { Baseline } from "./observe/baseline.ts";

export interface Base {
  readonly name: string;
  /** Absent in an empty repository. */
  readonly tip: string | undefined;
  readonly files: Listing;
  /** The ejection and the preserved paths. */
  readonly desired: Listing;
  readonly hasDesired: boolean;
}

/** A name that we cannot use. */
export type Obstacle =
  | { readonly kind: "foreign"; readonly name: string }
  /** git cannot have both `a` and `a/b`. */
  | { readonly kind: "blocked"; readonly name: string; readonly by: string };

/** A branch of ours that holds something not yet merged or closed. */
export interface LiveBranch {
  readonly kind: "live";
  readonly tip: string;
  readonly baseTip: string;
  /** The newest commit of the base that it holds, if there is just one such. */
  readonly fork: string | undefined;
  /** The branch as it would be without reviewers. */
  readonly baseline: Baseline;
  /** What merging has to give: the desired tree, with reviewers' work. */
  readonly goal: Listing;
  /** The paths in which reviewers' work makes a difference. */
  readonly reviewersWork: readonly string[];
  readonly conflicts: readonly string[];
  readonly mergesToGoal: boolean;
  /** Whether it stands on commits that the base had once and has no more. */
  readonly holdsDroppedCommits: boolean;
  /** The source commit of the oldest ejection on it. */
  readonly firstSource: string | undefined;
}

export type Branch =
  | { readonly kind: "absent" }
  | Obstacle
  /** Ours, and all on it has been merged or closed. */
  | { readonly kind: "spent"; readonly tip: string }
  | LiveBranch;

/** The branch that takes the ejection during a conflict. */
export type Incoming = { readonly kind: "absent" } | Obstacle | { readonly kind: "ours"; readonly tip: string };

/** A person has moved the pull request to another base, or reopened one that we closed. */
export type Pause = "moved" | "reopened";

export interface TargetState {
  readonly base: Base;
  readonly branch: Branch;
  /** `target.branch` as it is configured. The branch may have another name. */
  readonly configuredBranch: string;
  readonly incoming: Incoming;
  readonly incomingName: string;
  /** Whether the branch is up for review. Without GitHub, a live branch always is. */
  readonly isOpen: boolean;
  /** The open pull request. */
  readonly pull: PullRequest | undefined;
  readonly pause: Pause | undefined;
  /** Whether auto-merge waits for the branch to take in the base. */
  readonly isBehind: boolean;
  /** Closed and merged ones, newest first. */
  readonly past: readonly PullRequest[];
  /** The newest pull request, if none is open and a person ended it with today's ejected tree kept from the base. */
  readonly declined?: PullRequest;
  /** The newest pull request, if none is open, a bot closed it, and it can be reopened. */
  readonly abandoned?: PullRequest;
  /** The source commits that the target records. */
  readonly sources: readonly string[];
}

/** Thrown when the target turns out to have changed since we looked. */
export class TargetMoved extends Error {}

/** Thrown when the target's rules keep a branch of ours that is in the way. The next look takes another name. */
export class UndeletableBranch extends Error {
  constructor(readonly branch: string) {
    super(`the branch "${branch}" cannot be deleted`);
  }
}
