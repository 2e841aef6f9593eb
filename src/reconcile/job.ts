import type { Committer } from "../git/commit.ts";
import type { SourceHistory } from "../git/history.ts";
import type { Listing } from "../git/listing.ts";
import type { Credentials } from "../git/network.ts";
import type { ShallowClone } from "../git/shallow-clone.ts";
import type { GitHubClient } from "../github/client.ts";
import type { Explanation, Origin } from "../github/pull-request-text.ts";
import type { PullRequests } from "../github/pull-requests.ts";
import type { Target } from "../project/model.ts";
import type { Problem, Warn } from "../support/problem.ts";
import type { Desired } from "./desired.ts";

export type Address =
  | {
      readonly kind: "github";
      readonly fullName: string;
      readonly client: GitHubClient;
      readonly credentials: Credentials;
    }
  /** A git URL or an absolute path. It gets a branch, and neither a pull request nor the token. */
  | { readonly kind: "git"; readonly url: string };

/** One app's delivery. */
export interface Job extends Origin {
  readonly desired: Desired;
  /** For the pull request's body. */
  readonly warnings: readonly Problem[];
  readonly target: Target;
  readonly address: Address;
  /** The other apps that go to the same repository. */
  readonly neighbours: readonly { readonly app: string; readonly target: Target }[];
  readonly history: SourceHistory;
  readonly committer: Committer;
  readonly dryRun: boolean;
  readonly allowRollback: boolean;
  readonly warn: Warn;
  /** Whether these files of the target are the Base Project, under whatever name. */
  isBaseProject(files: Listing): boolean;
  /** What `check` finds in the ejection, beyond `warnings`. */
  check(): Promise<readonly Problem[]>;
  /** What happened in the Base Project after the commit `since`. `paths` are those that change in the target. */
  explain(since: string | undefined, paths: readonly string[]): Promise<Explanation>;
  /** The app's codebase at an earlier commit, if it can be made again. */
  ejectEarlier(source: string): Promise<Desired | undefined>;
}

/** A job, with its means to reach the target. */
export interface Session extends Job {
  readonly clone: ShallowClone;
  readonly pulls: PullRequests | undefined;
}

/** How deep a target is fetched in search of something that should be there, and of something that may never have been. */
export const SEARCH_DEPTH = { expected: 2000, possible: 200 } as const;

/** Thrown when the target turns out to have changed since we looked. */
export class TargetMoved extends Error {}
