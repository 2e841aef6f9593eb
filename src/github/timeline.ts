/** Who did what to a pull request. Its state alone does not tell a person's decision from a machine's doing. */

export interface PullEvent {
  /** GitHub's name for it, such as `closed`. */
  readonly name: string;
  readonly actor: string | undefined;
  /** Absent if a bot or GitHub itself did it. */
  readonly person: string | undefined;
  readonly time: number;
}

interface EventJson {
  readonly event: string;
  readonly created_at: string;
  readonly actor: { readonly login: string; readonly type: string } | null;
}

export function readEvent({ event, actor, created_at }: EventJson): PullEvent {
  return {
    name: event,
    actor: actor?.login,
    person: actor?.type === "User" ? actor.login : undefined,
    time: Date.parse(created_at),
  };
}

/** GitHub's own closing stands beside its cause, and no further from it than this. */
const SAME_MOMENT_MILLISECONDS = 10_000;

/** A person, unless the events say otherwise. */
export function closerOf(events: readonly PullEvent[]): "person" | "bot" | "github" {
  const closing = events.findLast(({ name }) => name === "closed");
  if (!closing) return "person";
  const isCause = ({ name, person, time }: PullEvent): boolean =>
    /^base_ref_(deleted|force_pushed)$/.test(name) &&
    person === closing.person &&
    Math.abs(time - closing.time) <= SAME_MOMENT_MILLISECONDS;
  if (events.some(isCause)) return "github";
  return closing.person ? "person" : "bot";
}

/** With a personal token, the author is a person too. */
export function wasMovedByReviewer(events: readonly PullEvent[], author: string | undefined): boolean {
  const { person } = events.findLast(({ name }) => name === "base_ref_changed") ?? {};
  return person !== undefined && person !== author;
}

export type AutoMergeCourse =
  /** It has lapsed if it was ended by the merge queue, by a bot's closing of the pull request, or by our own App. */
  { readonly kind: "unasked" | "on" | "queued" | "lapsed" } | { readonly kind: "turned-off"; readonly by: string };

/** What became of auto-merge. */
export function autoMergeCourse(events: readonly PullEvent[], author: string | undefined): AutoMergeCourse {
  let course: AutoMergeCourse = { kind: "unasked" };
  for (const { name, actor, person } of events) {
    const isOn: boolean = course.kind === "on";
    const isQueued: boolean = course.kind === "queued";
    if (/^auto_\w+_enabled$/.test(name) && !isQueued) course = { kind: "on" };
    if (name === "added_to_merge_queue") course = { kind: "queued" };
    if (name === "removed_from_merge_queue") course = person ? { kind: "turned-off", by: person } : { kind: "lapsed" };
    if (name === "auto_merge_disabled" && person && !isQueued) course = { kind: "turned-off", by: person };
    if (name === "auto_merge_disabled" && !person && actor === author && isOn) course = { kind: "lapsed" };
    if (name === "closed" && !person && (isOn || isQueued)) course = { kind: "lapsed" };
  }
  return course;
}
