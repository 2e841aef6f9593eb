/** The folders of `node_modules`, as npm's and Bun's locks describe them. */
import { remember } from "../../support/collections.ts";
import type { Cut } from "./cut.ts";
import { fieldsAt, isFields, textOf } from "./fields.ts";
import type { Edge, Kind } from "./graph.ts";
import type { Fields, Member, Reach } from "./model.ts";
import { overriddenName } from "./overrides.ts";
import { isRange, meets } from "./ranges.ts";

export interface Place {
  readonly key: string;
  /** The name of its folder, by which it is imported. */
  readonly name: string;
  /** Where Node looks next. */
  parent: Place | undefined;
  readonly children: Map<string, Place>;
}

export function lookUp<P extends Place>(from: P, name: string): P | undefined {
  for (let place: Place | undefined = from; place; place = place.parent) {
    const found = place.children.get(name);
    if (found) return found as P;
  }
  return undefined;
}

export function reachIn(kept: ReadonlySet<Place>, from: Place | undefined, name: string): Reach {
  let found = from && lookUp(from, name);
  if (!found) return "never";
  while (found && !kept.has(found)) found = found.parent?.parent && lookUp(found.parent.parent, name);
  return found ? "kept" : "lost";
}

const KINDS = [
  { field: "peerDependencies", kind: "peer" },
  { field: "dependencies", kind: "prod" },
  { field: "optionalDependencies", kind: "optional" },
  { field: "devDependencies", kind: "dev" },
] as const;

/** The deps of a manifest or of an entry. */
export function needsOf(manifest: Fields, withDev: boolean): Map<string, { kind: Kind; range: string }> {
  const needs = new Map<string, { kind: Kind; range: string }>();
  for (const { field, kind } of KINDS) {
    const ranges = manifest[field];
    if (!isFields(ranges) || (kind === "dev" && !withDev)) continue;
    for (const name of Object.keys(ranges)) {
      const isOptionalPeer = kind === "peer" && isOptional(manifest, name);
      needs.set(name, { kind: isOptionalPeer ? "optional-peer" : kind, range: textOf(ranges[name]) });
    }
  }
  return needs;
}

/** Bun lists optional peers, and npm marks them. */
function isOptional(manifest: Fields, peer: string): boolean {
  if (Array.isArray(manifest.optionalPeers)) return manifest.optionalPeers.includes(peer);
  return fieldsAt(manifest, "peerDependenciesMeta", peer).optional === true;
}

/** A dep whose range has changed since `locked` was written, so far that the locked version no longer meets it. */
export function changedRange(
  cut: Cut,
  member: Member,
  locked: Fields,
  versionOf: (name: string) => string,
): string | undefined {
  const old = needsOf(locked, true);
  const isOverridden = (name: string): boolean =>
    Object.keys({ ...fieldsAt(cut.root.overrides), ...fieldsAt(cut.root.resolutions) }).some(
      (key) => overriddenName(key) === name,
    );
  for (const [name, { kind, range }] of needsOf(member.manifest, true)) {
    if (old.get(name)?.range === range || kind.endsWith("peer")) continue;
    const version = versionOf(name);
    if (/^\d/.test(version) && isRange(range) && !meets(version, range) && !isOverridden(name))
      return `${name}@${range}`;
  }
  return undefined;
}

/**
 * The places that `starts` need. An optional peer is no reason to stay, unless its going would
 * uncover another version further up, which the package may not work with.
 */
export function keptPlaces<P extends Place>(starts: P[], edgesOf: (place: P) => readonly Edge<P>[]): Set<P> {
  const kept = new Set(starts);
  const covering = new Map<Place, P[]>();
  const wished = new Set<P>();
  for (const place of kept) {
    for (const cover of covering.get(place) ?? []) kept.add(cover);
    for (const { to, kind } of edgesOf(place)) {
      if (kind !== "optional-peer") kept.add(to);
      else if (!wished.has(to)) {
        wished.add(to);
        for (let above = to.parent?.parent; above; above = above.parent) {
          const covered = above.children.get(to.name) as P | undefined;
          if (covered && kept.has(covered)) kept.add(to);
          else if (covered) remember(covering, covered, () => []).push(to);
        }
      }
    }
  }
  return kept;
}
