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

export interface TargetState {
  readonly base: Base;
  readonly branch: Branch;
  readonly incoming: Incoming;
  /** Whether the branch is up for review. Without GitHub, a live branch always is. */
  readonly isOpen: boolean;
  /** The open pull request. */
  readonly pull: PullRequest | undefined;
  /** Closed and merged ones, newest first. */
  readonly past: readonly PullRequest[];
  /** The newest pull request, if a person closed it unmerged with today's ejected tree. */
  readonly declined: PullRequest | undefined;
  /** The source commits that the target records. */
  readonly sources: readonly string[];
}

/** Thrown when the target turns out to have changed since we looked. */
export class TargetMoved extends Error {}
