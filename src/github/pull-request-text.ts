/** All that we write in a target's pull request. */
import { type Problem, summarize } from "../support/problem.ts";
import { redact } from "../support/secrets.ts";
import { count } from "../support/text.ts";
import type { CommitSummary, DepChange, Description, Provenance } from "./description.ts";
import { code, link, text } from "./markdown.ts";

/** Lists get shorter until the text fits. */
const LIST_LENGTHS = [300, 100, 30, 10, 3, 0];
const LONGEST_ITEM = 300;
const MOST_REASONS = 10;
const UNFOLDED_FILES = 20;

export function bodyOf(description: Description, room: number): string {
  return fitted((most) => sections(description, most), room);
}

/** `sectionsOf` is given the most items that a list may have. */
export function fitted(sectionsOf: (most: number) => (string | false)[], room: number): string {
  for (const most of LIST_LENGTHS) {
    const body = redact(sectionsOf(most).filter(Boolean).join("\n\n"));
    if (body.length <= room) return body;
  }
  return "";
}

export function conflictComment(
  provenance: Provenance,
  conflicts: readonly string[],
  branch: string,
  incoming: string,
  subject = `The ejection of ${sourceLink(provenance, provenance.source)}`,
): string {
  const [ours, theirs] = [shellWord(branch), shellWord(`origin/${incoming}`)];
  return [
    `${subject} conflicts with commits on this branch, so the branch was left alone:`,
    list(conflicts, 100, name),
    "There are two ways on:",
    `- **Keep the work.** Merge ${code(incoming)} into this branch, resolve the conflicts and push: ` +
      `${code(`git fetch origin && git switch ${ours} && git pull --ff-only && git merge ${theirs}`)}\n` +
      "- **Start again.** Close this pull request. The next run opens a new one, without the commits that were added here.",
  ].join("\n\n");
}

export function closingComment(provenance: Provenance, base: string): string {
  return `${code(base)} already matches the ejection of ${sourceLink(provenance, provenance.source)}, so there is nothing to merge.`;
}

export function movedComment(intended: string, base: string): string {
  return (
    `This pull request was made for ${code(intended)} and has been moved to ${code(base)}, so it is not merged automatically, and it gets no updates. ` +
    `Syncing goes on once it is merged, closed or moved back to ${code(intended)}.`
  );
}

function sections(description: Description, most: number): (string | false)[] {
  const { app, base, source, drift, reviewersWork, account, folder, formerFolder } = description;
  const { commits, errors, warnings } = account;
  const section = <T>(heading: string, items: readonly T[], show: (item: T) => string, length = most): string | false =>
    items.length > 0 && `${heading}\n\n${list(items, length, show)}`;
  const carryOver = `carry the change over to the Base Project with ${code(`uniform-eject backport ${app}`)}, or add the path${folder && ` within ${code(folder)}`} to ${code("preserve")}`;
  return [
    drift.length > 0 &&
      alert(
        "WARNING",
        `**Merging reverts changes that were made directly on ${code(base)}.** To keep one, ${carryOver}.\n\n` +
          list(drift, most, ({ path, commit }) => name(path) + (commit ? `: ${commit.id} ${byline(commit)}` : "")),
      ),
    errors.length > 0 &&
      alert(
        "WARNING",
        `**\`check\` found ${count(errors.length, "error")}, so this may not build.**\n\n${list(errors, most, describeProblem)}`,
      ),
    description.holdsDroppedCommits &&
      alert(
        "WARNING",
        `This branch holds commits that are no longer on ${code(base)}. Only a squash merge leaves them out.`,
      ),
    description.replacesUnknownFiles &&
      alert(
        "NOTE",
        `This is the first sync. It replaces or removes every file${folder && ` in ${code(folder)}`} that is not under \`preserve\`.`,
      ),
    formerFolder !== undefined && alert("NOTE", moveNote(formerFolder, folder)),
    description.waitsForPerson && "A person has to look at this, so it is not merged automatically.",
    `This is ${code(app)} as ejected from the Base Project at ${sourceLink(description, source)}.`,
    section("### Why", account.reasons, name, Math.min(most, MOST_REASONS)),
    section("### Commits", commits, (commit) => `${sourceLink(description, commit.id)} ${byline(commit)}`),
    account.hasMoreCommits && "Other commits, which could not all be examined, may have changed this app too.",
    section("### Deps", account.deps, describeDep),
    "### Files",
    ...Object.entries(description.files).map(([change, paths]: [string, readonly string[]]) =>
      fileList(change, paths, most),
    ),
    section(
      `### Reviewers' work\n\nThe first sync after the merge reverts this. To keep it, ${carryOver}.`,
      reviewersWork,
      name,
    ),
    section("### Warnings", warnings, describeProblem),
    "<sub>You can commit to this branch: updates never overwrite your work. Text above or below this part stays too.</sub>",
  ];
}

function moveNote(from: string, to: string): string {
  const where = (folder: string): string => (folder ? code(folder) : "the root");
  const isRemoved = to === "" || from.startsWith(`${to}/`);
  const fate = isRemoved ? "The old files are removed." : "The old files stay until you delete them.";
  return `The app moves from ${where(from)} to ${where(to)}. ${fate} Changes that were made only there are not carried over.`;
}

function fileList(change: string, paths: readonly string[], most: number): string | false {
  if (paths.length === 0) return false;
  const summary = `<summary>${count(paths.length, "file")} ${change}</summary>`;
  return `<details${paths.length > UNFOLDED_FILES ? "" : " open"}>${summary}\n\n${list(paths, most, name)}\n\n</details>`;
}

function describeDep({ kind, name: dep, change, from, to }: DepChange): string {
  const versions = [from, to].flatMap((version) => (version ? name(version) : []));
  return `${kind} dep ${name(dep)} ${change}${versions.length > 0 ? `: ${versions.join(" → ")}` : ""}`;
}

function describeProblem(warning: Problem): string {
  return [summarize(warning), ...(warning.hint ? [warning.hint] : [])].map((words) => text(clip(words))).join("<br>");
}

export function list<T>(items: readonly T[], most: number, show: (item: T) => string): string {
  const lines = items.slice(0, most).map(show);
  if (items.length > most) lines.push(`${items.length - most} ${most > 0 ? "more" : "in all"}`);
  return lines.map((line) => `- ${line}`).join("\n");
}

function alert(kind: "NOTE" | "WARNING", content: string): string {
  return `[!${kind}]\n${content}`.replace(/^/gm, "> ").replace(/ $/gm, "");
}

function sourceLink({ sourceUrl }: Provenance, commit: string): string {
  const label = code(commit.slice(0, 7));
  return sourceUrl ? link(label, `${sourceUrl}/commit/${commit}`) : label;
}

export function byline({ subject, author }: CommitSummary): string {
  return [subject && text(clip(subject)), author && `(${text(clip(author))})`].filter(Boolean).join(" ");
}

export function name(words: string): string {
  return code(clip(words));
}

function clip(words: string): string {
  return words.length > LONGEST_ITEM ? `${words.slice(0, LONGEST_ITEM)}…` : words;
}

function shellWord(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
