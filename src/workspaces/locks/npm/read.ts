import { remember } from "../../../support/collections.ts";
import { parentsOf } from "../../../support/paths.ts";
import { fieldsAt, isFields, textOf } from "../fields.ts";
import type { LockFile } from "../lock-file.ts";
import type { Fields } from "../model.ts";
import { type JsonMember, JsonText, parseJson } from "../syntax/json.ts";
import type { Place } from "../tree.ts";

export interface NpmPlace extends Place {
  /** Absent for a folder that only holds a `node_modules`. */
  readonly member: JsonMember | undefined;
  readonly entry: Fields;
  /** Whether it lies in a `node_modules`. The others are folders of the project. */
  readonly isInstalled: boolean;
}

export interface NpmLock {
  readonly file: LockFile;
  readonly json: JsonText;
  readonly places: ReadonlyMap<string, NpmPlace>;
}

const VERSIONS: readonly unknown[] = [2, 3, "2", "3"];
const INSTALLED = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)$/;

export function readNpmLock(file: LockFile): NpmLock {
  const lock = parseJson(file);
  if (!VERSIONS.includes(lock.lockfileVersion)) {
    const cure = "run `npm install --lockfile-version 3` with npm 7 or later, and commit the lock.";
    throw file.unknownVersion(lock.lockfileVersion, "2 and 3", cure);
  }
  const json = new JsonText(file.text);
  const section = json.find(undefined, "packages");
  if (!section || !isFields(lock.packages)) throw file.damaged('the lock has no table of "packages"', 0);

  const places = new Map<string, NpmPlace>();
  const make = (key: string, member?: JsonMember): NpmPlace => {
    const name = INSTALLED.exec(key)?.[1];
    const entry = fieldsAt(lock.packages, key);
    return {
      key,
      name: name ?? "",
      isInstalled: name !== undefined,
      member,
      entry,
      parent: undefined,
      children: new Map(),
    };
  };
  for (const member of json.membersOf(section)) places.set(member.key, make(member.key, member));
  for (const place of places.values()) {
    if (!place.isInstalled) continue;
    const holder = place.key.slice(0, Math.max(0, place.key.length - `/node_modules/${place.name}`.length));
    place.parent = remember(places, holder, () => make(holder));
    place.parent.children.set(place.name, place);
  }
  for (const place of places.values()) {
    if (place.isInstalled || place.key === "" || place.key.startsWith("../")) continue;
    place.parent = places.get(parentsOf(place.key).findLast((folder) => places.has(folder)) ?? "");
  }
  return { file, json, places };
}

/** The folder that a link leads to. */
export function linkOf({ entry }: NpmPlace): string | undefined {
  return entry.link === true ? textOf(entry.resolved) : undefined;
}

export function offsetOf(place: NpmPlace | undefined): number {
  return place?.member?.keyStart ?? 0;
}
