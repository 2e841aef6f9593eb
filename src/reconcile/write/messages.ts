/** The words of our commits, and the title of their pull request. */
import { defuse } from "../../github/markdown.ts";
import type { Delivery } from "../delivery.ts";
import { formatTrailers, type Trailers } from "../trailers.ts";

/** GitHub's limit. */
const LONGEST_TITLE = 256;
/** A squash merge joins the messages of a whole branch. */
const LONGEST_MESSAGE = 4096;

/** The places inside what a later run would read as our trailers or our marker. */
const OUR_RECORDS = /(?<=Uniform-)(?=\w+:)|(?<=<)(?=!--)/gi;
const TRAILER_PARAGRAPH = /\n\n(?:[\w-]+: .*(?:\n|$))+$/;

/** What a commit says about the ejection that it holds. */
export type Recording = Pick<Required<Trailers>, "source" | "tree" | "base" | "result">;

export function titleOf({ app, target }: Pick<Delivery, "app" | "target">): string {
  return oneLine(target.title ?? "") || standardTitle(app);
}

export function standardTitle(app: string): string {
  return `Update ${app} from the Base Project`;
}

/** The words of a commit of our own. `purpose` is given for one that does something other than update the app. */
export function ownWords({ app, target }: Delivery, purpose?: string): string {
  const written = tidy(target.commitMessage ?? "", LONGEST_MESSAGE);
  if (written === "") return purpose ?? standardTitle(app);
  // A target that lints messages lints all of them.
  return purpose ? written.replace(/(?=\n\n)|$/, () => `\n\n${purpose}.`) : written;
}

/** The words for a commit of the Base Project. Its subject was not written for the target, and must not act there. */
export function borrowedWords(delivery: Delivery, subject: string | undefined, isFolded = false): string {
  const line = oneLine(defuse(subject?.replace(/\s+/g, " ") ?? ""));
  if (line === "") return ownWords(delivery);
  return isFolded ? `${line}\n\nThis may include earlier changes that could not have a commit of their own.` : line;
}

export function messageOf(delivery: Delivery, words: string, recording?: Recording): string {
  const { app, target, committer, desired } = delivery;
  const trailers =
    (recording ? formatTrailers({ app, path: desired.folder, onto: target.base, ...recording }) : "") +
    (target.signOff ? signOff(committer.identity) : "");
  // git reads trailers only from the last paragraph, so ours join those that the words end in.
  return `${words}\n${trailers === "" || TRAILER_PARAGRAPH.test(words) ? "" : "\n"}${trailers}`;
}

export function signOff(identity: string): string {
  return `Signed-off-by: ${identity}\n`;
}

/** For a title or a subject. */
export function oneLine(words: string): string {
  return tidy(words.replace(/\s+/g, " "), LONGEST_TITLE);
}

function tidy(words: string, longest: number): string {
  const text = words
    .replace(/\r\n?/g, "\n")
    .replace(/(?![\n\t])[\p{Cc}\p{Cs}]/gu, "")
    .replace(OUR_RECORDS, "\u200B")
    .trim();
  return text.length <= longest ? text : `${text.slice(0, longest - 1).replace(/\p{Cs}$/u, "")}…`;
}
