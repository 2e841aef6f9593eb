import { remember } from "../support/collections.ts";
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

/** What one app takes of the workspace. The root is not listed. */
export interface Share extends NamedWorkspace {
  readonly kept: readonly Member[];
}

/** Of the members, by name. */
const positions = new WeakMap<NamedWorkspace["names"], ReadonlyMap<string | undefined, number>>();

export function shareOf(
  named: NamedWorkspace,
  app: { readonly id: string; readonly libDeps: readonly string[] },
): Share {
  const { members } = named.workspace;
  const index = (): Map<string | undefined, number> => new Map(members.map((one, at) => [named.names.get(one), at]));
  const byName = remember(positions, named.names, index);
  const own = new Set([app.id, ...app.libDeps].flatMap((name) => byName.get(name) ?? []));
  return { ...named, kept: [...own].sort((a, b) => a - b).map((position) => members[position] as Member) };
}
