/** What a pull request's body says, and the gate that it passes on its way to a target. */
import type { Problem } from "../support/problem.ts";

export interface CommitSummary {
  readonly id: string;
  readonly subject: string;
  readonly author: string;
}

export interface DepChange {
  /** "lib", or the word of the project's kind for an outside package. */
  readonly kind: string;
  readonly name: string;
  readonly change: "added" | "changed" | "removed";
  readonly from?: string | undefined;
  readonly to?: string | undefined;
}

export interface FileChanges {
  readonly added: readonly string[];
  readonly changed: readonly string[];
  readonly removed: readonly string[];
}

/** The Base Project's side of the story. */
export interface Explanation {
  readonly reasons: readonly string[];
  readonly deps: readonly DepChange[];
  /** Those that are known to have changed the app, newest first. */
  readonly commits: readonly CommitSummary[];
  /** Whether others may have changed it too. */
  readonly hasMoreCommits: boolean;
}

/** Which ejection a text is about. */
export interface Provenance {
  readonly app: string;
  readonly source: string;
  /** The Base Project's web address. */
  readonly sourceUrl?: string | undefined;
}

/** What is said of the Base Project. */
export interface Account extends Explanation {
  /** What `check` finds. */
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
}

/** Says whether words from the Base Project may reach one app's target. */
export interface Discretion {
  allows(text: string): boolean;
}

declare const SCREENED: unique symbol;
/** Only `screen` makes one, so that no account is written out unseen. */
export type ScreenedAccount = Account & { readonly [SCREENED]: true };

/** Beside the account, it holds only what the target has itself. */
export interface Description extends Provenance {
  readonly account: ScreenedAccount;
  readonly base: string;
  /** The app's folder, which is empty for the root, and the one that the last sync went to, if that was another. */
  readonly folder: string;
  readonly formerFolder: string | undefined;
  readonly files: FileChanges;
  /** What was changed on the base branch and is reverted, each with the latest commit that changed it. */
  readonly drift: readonly { readonly path: string; readonly commit: CommitSummary | undefined }[];
  readonly reviewersWork: readonly string[];
  readonly replacesUnknownFiles: boolean;
  /** Whether auto-merge is set, and held back. */
  readonly waitsForPerson: boolean;
  readonly holdsDroppedCommits: boolean;
}

export function screen(account: Account, discretion: Discretion): ScreenedAccount {
  const allows = (text: string): boolean => discretion.allows(text);
  const screenProblem = ({ code, message, location, hint }: Problem): Problem => {
    // No list has the name of an app that is misspelt, or gone.
    const isPrivate = code === "unknown-app" || !allows(message);
    return {
      message: isPrivate ? "the details are in the log of the Base Project's run" : message,
      location: location && allows(location.path) ? location : undefined,
      hint: !isPrivate && hint && allows(hint) ? hint : undefined,
    };
  };
  const screened: Account = {
    reasons: account.reasons.filter(allows),
    deps: account.deps.filter(({ kind, name }) => kind !== "lib" || allows(name)),
    commits: account.commits.map(({ id, subject, author }) => ({
      id,
      subject: allows(subject) ? subject : "",
      author: allows(author) ? author : "",
    })),
    hasMoreCommits: account.hasMoreCommits,
    errors: account.errors.map(screenProblem),
    warnings: account.warnings.map(screenProblem),
  };
  return screened as ScreenedAccount;
}
