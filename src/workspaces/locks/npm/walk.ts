import { remember } from "../../../support/collections.ts";
import { type Cut, fromRoot, manifestPathOf, nameOf } from "../cut.ts";
import { textOf } from "../fields.ts";
import type { Edge, Kind } from "../graph.ts";
import type { Fields, Member } from "../model.ts";
import { changedRange, keptPlaces, lookUp, needsOf } from "../tree.ts";
import { linkOf, type NpmLock, type NpmPlace, offsetOf } from "./read.ts";

export interface Graph {
  readonly starts: readonly NpmPlace[];
  edgesOf(place: NpmPlace): readonly Edge<NpmPlace>[];
}

interface Links {
  readonly edges: readonly Edge<NpmPlace>[];
  /** The first dep that must be there and is not. */
  readonly missing: string | undefined;
}

export class NpmWalker {
  private readonly links = new Map<NpmPlace, Links>();

  constructor(private readonly lock: NpmLock) {}

  /** The workspace as the lock has it. */
  whole(cut: Cut): Graph {
    const members = [
      ...cut.selection.kept,
      ...cut.selection.members.filter(({ folder }) => !cut.keeps(cut.memberAt(folder))),
    ];
    const starts = members.flatMap((member) => this.placeOf(member) ?? []);
    return { starts, edgesOf: (place) => this.linksOf(place).edges };
  }

  walk(cut: Cut): Graph & { readonly kept: ReadonlySet<NpmPlace> } {
    const { file, places } = this.lock;
    const own = new Map(cut.selection.kept.map((member) => [places.get(member.folder), member]));
    const starts = cut.selection.kept.map((member) => {
      const place = this.placeOf(member);
      if (place?.member && places.get(member.folder)?.member) return place;
      throw file.lacksMember(member);
    });
    const found = new Map<NpmPlace, readonly Edge<NpmPlace>[]>();
    const kept = keptPlaces(starts, (place) =>
      remember(found, place, () => {
        const member = own.get(place);
        const { edges, missing } = member ? this.resolve(place, member.manifest) : this.linksOf(place);
        const versionOf = (name: string): string => textOf(lookUp(place, name)?.entry.version);
        const lacking = missing ?? (member && changedRange(cut, member, place.entry, versionOf));
        if (lacking) throw file.lacks(lacking, member ? manifestPathOf(member) : describe(place), offsetOf(place));
        if (place.isInstalled) record(cut, place);
        return edges.filter(({ to, kind }) => kind === "optional-peer" || staysWith(cut, place, to));
      }),
    );
    return { starts, kept, edgesOf: (place) => found.get(place)?.filter(({ to }) => kept.has(to)) ?? [] };
  }

  /** npm links every workspace package into the root's `node_modules`. */
  private placeOf(member: Member): NpmPlace | undefined {
    const root = this.lock.places.get("");
    if (member.folder === "") return root;
    const scope = /(?:^|\/)(@[^/]+\/[^/]+)$/.exec(member.folder)?.[1];
    const link = root?.children.get(textOf(member.manifest.name) || (scope ?? nameOf(member))) as NpmPlace | undefined;
    return link && linkOf(link) === member.folder ? link : undefined;
  }

  private linksOf(place: NpmPlace): Links {
    return remember(this.links, place, () => {
      const folder = linkOf(place);
      if (folder === undefined) return this.resolve(place, place.entry);
      const to = this.lock.places.get(folder);
      return to ? { edges: [{ to, kind: "prod" }], missing: undefined } : { edges: [], missing: folder };
    });
  }

  private resolve(place: NpmPlace, manifest: Fields): Links {
    const edges: Edge<NpmPlace>[] = [];
    let missing: string | undefined;
    const needs = needsOf(manifest, !place.isInstalled);
    for (const [name, { kind, range }] of needs) {
      const to = lookUp(place, name);
      if (to?.member) edges.push({ to, kind });
      else if (isRequired(place, name, kind)) missing ??= `${name}@${range}`;
    }
    // What comes inside a package's tarball is installed whether anything needs it or not.
    for (const to of place.isInstalled ? (place.children.values() as Iterable<NpmPlace>) : [])
      if (to.entry.inBundle === true && !needs.has(to.name)) edges.push({ to, kind: "prod" });
    return { edges, missing };
  }
}

/** Peers are absent after `--legacy-peer-deps`, and npm installs nothing for a folder outside the project. */
function isRequired({ entry, key, isInstalled, parent }: NpmPlace, name: string, kind: Kind): boolean {
  if (kind !== "prod" && kind !== "dev") return false;
  if (!isInstalled) return key === "" || parent !== undefined;
  const bundled = entry.bundleDependencies;
  return entry.inBundle !== true && bundled !== true && !(Array.isArray(bundled) && bundled.includes(name));
}

function describe({ name, key, entry }: NpmPlace): string {
  return name && textOf(entry.version) ? `${name}@${entry.version}` : key;
}

function record(cut: Cut, place: NpmPlace): void {
  cut.wanted.add(place.name);
  if (linkOf(place) === undefined) cut.keepPackage(textOf(place.entry.name) || place.name, textOf(place.entry.version));
}

function staysWith(cut: Cut, from: NpmPlace, to: NpmPlace): boolean {
  const resolved = textOf(to.entry.resolved);
  const path = linkOf(to) ?? (resolved.startsWith("file:") ? resolved.slice("file:".length) : undefined);
  return path === undefined || cut.keepPath(fromRoot("", path), describe(from) || "the root", () => offsetOf(from));
}
