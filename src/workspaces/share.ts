import type { Link } from "./links.ts";
import type { Member } from "./locks/model.ts";
import type { Workspace } from "./workspace.ts";

/** A workspace, with what the configuration calls its packages. */
export interface NamedWorkspace {
  readonly workspace: Workspace;
  readonly names: ReadonlyMap<Member, string>;
  readonly apps: ReadonlySet<Member>;
  /** The root's deps on packages of the workspace. */
  readonly rootLinks: readonly Link[];
}

/** What one app takes of the workspace. Neither list has the root. */
export interface Share extends NamedWorkspace {
  readonly kept: readonly Member[];
  readonly left: readonly Member[];
}

export function shareOf(
  named: NamedWorkspace,
  app: { readonly id: string; readonly libDeps: readonly string[] },
): Share {
  const own = new Set([app.id, ...app.libDeps]);
  const isKept = (member: Member): boolean => own.has(named.names.get(member) as string);
  const { members } = named.workspace;
  return { ...named, kept: members.filter(isKept), left: members.filter((member) => !isKept(member)) };
}
