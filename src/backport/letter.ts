/** What a back-port's pull request and commit say. Names, subjects and paths come from the target, and stay text. */
import { code, text } from "../github/markdown.ts";
import { byline, fitted, list, name } from "../github/pull-request-text.ts";
import type { Letter } from "../reconcile/delivery.ts";
import { unique } from "../support/collections.ts";
import type { Left } from "./amendment.ts";
import type { Backport } from "./carry-back.ts";
import type { TargetCommit } from "./target/comparison.ts";

const MOST_AUTHORS = 20;
/** Without what GitHub would act on in a commit's message, such as `fixes #1` or `[skip ci]`. */
const PLAIN_IDENTITY = /^(?:[^<>#[\]:\p{C}]|\[bot\]){1,100} <[^<>#:\s\p{C}]{1,100}>$/u;
const LONGEST_REASON = 500;

export interface Story {
  readonly app: string;
  /** The target, as it is configured. */
  readonly repository: string;
  readonly backport: Backport;
  /** Those of which something was carried, oldest first. */
  readonly commits: readonly TargetCommit[];
}

export function titleFor({ app }: Story): string {
  return `Carry changes back from ${app}`;
}

export function messageFor(story: Story): string {
  const authors = unique(story.commits.map(({ author, address }) => `${author} <${address}>`));
  const credits = authors.filter((author) => PLAIN_IDENTITY.test(author)).slice(0, MOST_AUTHORS);
  return [titleFor(story), credits.map((author) => `Co-authored-by: ${author}`).join("\n")].join("\n\n");
}

export function letterFor({ app, repository, backport: { carried, left, alsoAffects }, commits }: Story): Letter {
  const sections = (most: number): (string | false)[] => {
    const section = <T>(heading: string, items: readonly T[], show: (item: T) => string): string | false =>
      items.length > 0 && `${heading}\n\n${list(items, most, show)}`;
    return [
      `These changes were made in ${code(repository)}, the target of ${code(app)}. Once this is merged, a sync no longer reverts them.`,
      "Ejecting this branch gives each of them exactly. Nobody here has read them yet, so review them as you would a stranger's.",
      section(
        "### Left\n\nThese could not be carried. The next sync reverts them unless you make them by hand.",
        left,
        describeLeft,
      ),
      section("### Also affects\n\nThe codebases of these apps change too.", alsoAffects, name) ||
        "No other app is affected.",
      section("### Commits in the target", commits, (commit) => {
        const subject = commit.message.split("\n", 1).join("");
        return `${code(commit.id.slice(0, 7))} ${byline({ ...commit, subject })}`;
      }),
      section("### Carried from", carried, name),
      "<sub>You can commit to this branch: updates never overwrite your work. Text above or below this part stays too.</sub>",
    ];
  };
  return {
    body: (room) => fitted(sections, room),
    subject: "The back-port",
    closing:
      `${code(repository)} has nothing left that can be carried back: the Base Project has the changes, or they were reverted there. ` +
      "If you still want them, reopen this and merge it.",
  };
}

function describeLeft({ path, line, reason }: Left): string {
  return `${name(line === undefined ? path : `${path}:${line}`)}: ${text(reason.slice(0, LONGEST_REASON))}`;
}
