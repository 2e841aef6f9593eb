import { configError, type Location, locate, type UserError } from "../../support/problem.ts";
import { manifestPathOf } from "./cut.ts";
import type { Manager, Member } from "./model.ts";

const LONGEST_EXCERPT = 400;

/** A lock's text, and the ways in which it is refused. */
export class LockFile {
  constructor(
    readonly path: string,
    readonly text: string,
    readonly manager: Manager,
  ) {}

  place(offset: number): Location {
    const { excerpt = "", ...location } = locate(this.path, this.text, offset);
    return excerpt.length > LONGEST_EXCERPT ? location : { ...location, excerpt };
  }

  refuse(message: string, offset: number, hint: string): UserError {
    return configError(message, { location: this.place(offset), hint });
  }

  damaged(message: string, offset: number): UserError {
    return this.refuse(
      message,
      offset,
      `restore the lock from git, or let \`${this.manager} install\` write it again.`,
    );
  }

  stale(message: string, offset: number): UserError {
    return this.refuse(message, offset, `run \`${this.manager} install\` and commit the lock.`);
  }

  lacks(spec: string, neededBy: string, offset: number): UserError {
    return this.stale(`the lock has no entry for ${spec}, which ${neededBy} needs`, offset);
  }

  lacksMember(member: Member): UserError {
    return this.stale(`the lock has no entry for the workspace package of ${manifestPathOf(member)}`, 0);
  }

  unknownVersion(found: unknown, known: string, upgrade: string): UserError {
    const offset = Math.max(0, this.text.search(/lockfileVersion|__metadata/));
    if (found === undefined || found === "") return this.damaged("the lock does not state its version", offset);
    return this.refuse(`version ${found} of this lock is not supported, only ${known}`, offset, upgrade);
  }

  refuseConflicts(): void {
    const offset = this.text.search(/^(?:<{7}|={7}|>{7}|\|{7})/m);
    if (offset === -1) return;
    const hint = `resolve the conflict, run \`${this.manager} install\` and commit the lock.`;
    throw this.refuse("the lock has the markers of a merge conflict", offset, hint);
  }
}
