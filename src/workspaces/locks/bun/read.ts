import { fieldsAt, isFields, splitSpec, textOf } from "../fields.ts";
import type { LockFile } from "../lock-file.ts";
import type { Fields } from "../model.ts";
import { type JsonMember, JsonText, parseJson } from "../syntax/json.ts";
import type { Place } from "../tree.ts";

export interface BunPlace extends Place {
  readonly member: JsonMember | undefined;
  /** `name@version`, or `name@` and where it comes from. */
  readonly id: string;
  /** Its deps. */
  readonly details: Fields;
}

export interface BunLock {
  readonly file: LockFile;
  readonly json: JsonText;
  readonly root: BunPlace;
  /** By keys such as `express/@scope/dep`, the names on the way down. */
  readonly places: ReadonlyMap<string, BunPlace>;
  readonly overrides: Fields;
  /** The copy of each workspace package's deps, by its folder. */
  readonly listed: ReadonlyMap<string, { readonly member: JsonMember; readonly entry: Fields }>;
  /** By their folders. */
  readonly workspaces: ReadonlyMap<string, BunPlace>;
}

const VERSIONS: readonly unknown[] = [0, 1, 2, 3];

export function readBunLock(file: LockFile): BunLock {
  const lock = parseJson(file, true);
  if (!VERSIONS.includes(lock.lockfileVersion)) {
    const cure = "run `bun install` with a version of Bun from 1.2 to 1.5, and commit the lock.";
    throw file.unknownVersion(lock.lockfileVersion, `${VERSIONS[0]} to ${VERSIONS.at(-1)}`, cure);
  }
  const json = new JsonText(file.text);
  const section = json.find(undefined, "packages");
  const root: BunPlace = {
    key: "",
    name: "",
    id: "",
    member: undefined,
    details: {},
    parent: undefined,
    children: new Map(),
  };
  const places = new Map<string, BunPlace>();
  const workspaces = new Map([["", root]]);
  for (const member of section ? json.membersOf(section) : []) {
    const { key } = member;
    const row = fieldsAt(lock.packages)[key];
    const id = Array.isArray(row) ? textOf(row[0]) : "";
    if (!Array.isArray(row) || !id) throw file.damaged(`the entry of ${key} names no package`, member.keyStart);
    const name = /(?:^|\/)((?:@[^/]+\/)?[^/]+)$/.exec(key)?.[1] ?? key;
    const place = { key, name, id, member, details: row.find(isFields) ?? {}, parent: root, children: new Map() };
    places.set(key, place);
    const folder = workspaceFolderOf(place);
    if (folder !== undefined && key === splitSpec(id)[0]) workspaces.set(folder, place);
  }
  for (const place of places.values()) {
    place.parent = place.key === place.name ? root : places.get(place.key.slice(0, -place.name.length - 1));
    place.parent?.children.set(place.name, place);
  }
  const table = json.find(undefined, "workspaces");
  if (!table) throw file.damaged('the lock has no table of "workspaces"', 0);
  const listed = new Map(
    json.membersOf(table).map((member) => [member.key, { member, entry: fieldsAt(lock.workspaces, member.key) }]),
  );
  return { file, json, root, places, workspaces, listed, overrides: fieldsAt(lock.overrides) };
}

export function workspaceFolderOf({ id }: BunPlace): string | undefined {
  return id.includes("@workspace:") ? splitSpec(id)[1].slice("workspace:".length) : undefined;
}
