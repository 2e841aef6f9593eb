/** Who did what to a pull request. Its state alone does not tell a person's decision from a machine's doing. */

export interface PullEvent {
  /** GitHub's name for it, such as `closed`. */
  readonly name: string;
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
  return { name: event, person: actor?.type === "User" ? actor.login : undefined, time: Date.parse(created_at) };
}
