/** What the reconciler is asked to do. */
import type { Version } from "../git/absorb.ts";
import type { Committer } from "../git/commit.ts";
import type { SourceHistory } from "../git/history.ts";
import type { Listing } from "../git/listing.ts";
import type { Credentials } from "../git/network.ts";
import type { GitHubClient } from "../github/client.ts";
import type { Account, Discretion, Explanation, Provenance } from "../github/description.ts";
import type { Target } from "../project/model.ts";
import type { Problem, Warn } from "../support/problem.ts";
import type { Desired } from "./desired.ts";
import type { Stage } from "./write/stages.ts";

export interface GitHubAddress {
  readonly kind: "github";
  readonly fullName: string;
  readonly client: GitHubClient;
  readonly credentials: Credentials;
}

/** A git URL or an absolute path gets a branch, and neither a pull request nor the token. */
export type Address = GitHubAddress | { readonly kind: "git"; readonly url: string };

/** All that the reconciler may ask of the Base Project about one app. */
export interface Sender {
  readonly history: SourceHistory;
  hasApp(name: string): boolean;
  /** Whether this app took the place of the app `name` after the commit `since`. */
  wasRenamed(name: string, since: string): Promise<boolean>;
  /** Whether these files of the target are the Base Project, under whatever name. */
  isHeldBy(files: Listing): boolean;
  /** What `check` finds in the ejection, beyond the delivery's `warnings`. */
  check(): Promise<Pick<Account, "errors" | "warnings">>;
  /** What happened in the Base Project after the commit `since`. `paths` are those that change in the target. */
  explain(since: string | undefined, paths: readonly string[]): Promise<Explanation>;
  /** The gate for all words from the Base Project that go to the target. It takes what `explain` takes. */
  discretion(since: string | undefined, paths: readonly string[]): Promise<Discretion>;
  /** The app's codebase at an earlier commit, if it can be made again. `name` is what the app was called then. */
  ejectEarlier(source: string, name?: string): Promise<Desired | undefined>;
  /** The files at `paths` of the app, after each commit since `since` that may have changed them. Oldest first. */
  versionsAfter(since: string, paths: readonly string[]): Promise<Version[]>;
  /** The steps by which the app came from the newest of the `delivered` commits to today's. */
  stagesAfter(delivered: readonly string[]): Promise<Stage[]>;
}

/** The words for a pull request that holds something other than an ejection, such as a back-port. */
export interface Letter {
  /** At most `room` characters. */
  body(room: number): string;
  /** What a comment calls it. */
  readonly subject: string;
  /** For when it has nothing left to merge. */
  readonly closing: string;
}

/** One app's ejection, on its way to one target. */
export interface Delivery extends Provenance {
  readonly desired: Desired;
  /** For the pull request's body. */
  readonly warnings: readonly Problem[];
  /** With one, the repository is not the app's own, so what people change there is no drift. */
  readonly letter?: Letter;
  readonly sender: Sender;
  readonly target: Target;
  readonly address: Address;
  /** The other apps that go to the same repository. */
  readonly neighbours: readonly { readonly app: string; readonly target: Target }[];
  readonly committer: Committer;
  readonly dryRun: boolean;
  readonly allowRollback: boolean;
  readonly warn: Warn;
}
