import { posix } from "node:path";
import { remember } from "../../support/collections.ts";
import type { Edit } from "../../support/edits.ts";
import { parentsOf } from "../../support/paths.ts";
import { DEPENDENCY_FIELDS, fieldsAt, textOf } from "./fields.ts";
import type { Fields, Member, Reach, Selection, SettingKey, Stray } from "./model.ts";

/** A lock that has been read. It is asked once for each app, and reports what it keeps to the `Cut`. */
export type Pruner = (cut: Cut) => {
  readonly edits: readonly Edit[];
  reach(folder: string, name: string): Reach;
};

interface Index {
  readonly byFolder: ReadonlyMap<string, Member>;
  readonly byName: ReadonlyMap<string, Member>;
}

/** One for all apps, or the work would grow with apps times packages. */
const indices = new WeakMap<readonly Member[], Index>();

function indexOf(members: readonly Member[]): Index {
  return {
    byFolder: new Map(members.map((member) => [member.folder, member])),
    byName: new Map(members.filter(({ folder }) => folder !== "").map((member) => [nameOf(member), member])),
  };
}

/** One app's way through a lock: what was selected, and what has been found to be in use. */
export class Cut {
  readonly root: Fields;
  readonly packages = new Map<string, Set<string>>();
  /** The names under which something is installed. An alias makes them differ from those of the packages. */
  readonly wanted = new Set<string>();
  readonly neededPaths = new Set<string>();
  readonly patches = new Set<string>();
  readonly unusedSettings: SettingKey[] = [];
  readonly strays = new Map<Member, Stray & { readonly offset: () => number }>();
  private readonly declared = new Set<string>();
  /** The kept packages may have been edited, so they come before the workspace's own. */
  private readonly own: Index;
  private readonly all: Index;
  private readonly kept: ReadonlySet<Member>;

  constructor(readonly selection: Selection) {
    this.kept = new Set(selection.kept);
    this.own = indexOf(selection.kept);
    this.all = remember(indices, selection.members, () => indexOf(selection.members));
    this.root = this.memberAt("")?.manifest ?? {};
    for (const { manifest } of selection.kept) {
      for (const field of DEPENDENCY_FIELDS)
        for (const name of Object.keys(fieldsAt(manifest, field))) this.declared.add(name);
    }
  }

  memberAt(folder: string): Member | undefined {
    return this.own.byFolder.get(folder) ?? this.all.byFolder.get(folder);
  }

  memberNamed(name: string): Member | undefined {
    const member = this.own.byName.get(name) ?? this.all.byName.get(name);
    // An edit may have given a kept package another name.
    return member && this.memberAt(member.folder) === member ? member : undefined;
  }

  keeps(member: Member | undefined): boolean {
    return member !== undefined && this.kept.has(member);
  }

  /** Whether a setting about `name` still has something to apply to. */
  uses(name: string): boolean {
    return this.wanted.has(name) || this.declared.has(name) || this.has(name);
  }

  has(name: string): boolean {
    return this.packages.has(name) || this.keeps(this.memberNamed(name)) || name === this.root.name;
  }

  isLeftBehind(name: string): boolean {
    return this.memberNamed(name) !== undefined && !this.uses(name);
  }

  /** For a lock that does not say what is hoisted: any package that is installed counts as within reach. */
  reachAmong(installed: ReadonlySet<string>, name: string): Reach {
    if (this.wanted.has(name) || this.keeps(this.memberNamed(name))) return "kept";
    return installed.has(name) || this.memberNamed(name) ? "lost" : "never";
  }

  /** The workspace package that holds `path`. */
  ownerOf(path: string): Member | undefined {
    const folder = [...parentsOf(path), path].findLast((candidate) => this.memberAt(candidate));
    return this.memberAt(folder ?? "");
  }

  keepPackage(name: string, version: string): void {
    remember(this.packages, name, () => new Set<string>()).add(version);
  }

  /** Notes that an entry leads to a file or a folder of the project. Returns whether that stays. */
  keepPath(path: string, neededBy: string, offset: () => number): boolean {
    const member = this.ownerOf(path);
    if (member && !this.keeps(member)) {
      remember(this.strays, member, () => ({ member, neededBy, offset }));
      return false;
    }
    if (path !== member?.folder) this.neededPaths.add(path);
    return true;
  }
}

export function nameOf({ folder, manifest }: Member): string {
  return textOf(manifest.name) || posix.basename(folder);
}

export function manifestPathOf({ folder }: Member): string {
  return posix.join(folder, "package.json");
}

/** A path from the root, in the form of `Member.folder`. */
export function fromRoot(folder: string, path: string): string {
  const joined = posix.isAbsolute(path) ? path : posix.join(folder, path.replaceAll("\\", "/")).replace(/\/$/, "");
  return joined === "." ? "" : joined;
}
