import { isDeepStrictEqual } from "node:util";
import type { Edit } from "../../../support/edits.ts";
import { lineEndOf } from "../../../support/text.ts";
import type { Cut, Pruner } from "../cut.ts";
import { closure } from "../graph.ts";
import type { LockFile } from "../lock-file.ts";
import { manifestEdits } from "../manifest-edits.ts";
import { siftOverrides } from "../overrides.ts";
import { PACKAGE_JSON } from "../settings.ts";
import type { JsonMember } from "../syntax/json.ts";
import { reachIn } from "../tree.ts";
import { type FlagsOf, flagEdits, flagsIn } from "./flags.ts";
import { linkOf, type NpmLock, type NpmPlace, readNpmLock } from "./read.ts";
import { rehomingEdits } from "./rehome.ts";
import { NpmWalker } from "./walk.ts";

type EditFlags = (entry: JsonMember, place: NpmPlace) => Edit[];

export function pruneNpm(file: LockFile): Pruner {
  const lock = readNpmLock(file);
  const { json, places } = lock;
  const walker = new NpmWalker(lock);
  let before: FlagsOf | undefined;

  return (cut) => {
    const graph = walker.walk(cut);
    const { kept } = graph;
    before ??= flagsIn(walker.whole(cut));
    const [old, now] = [before, flagsIn(graph)];
    const editFlags: EditFlags = (entry, place) =>
      linkOf(place) === undefined ? flagEdits(json, entry, place, old, now) : [];
    siftOverrides(cut, [PACKAGE_JSON, "overrides"]);
    const edits = [
      ...json.keepOnly(json.find(undefined, "packages"), ({ key }) => kept.has(places.get(key) as NpmPlace)),
      ...[...kept].flatMap((place) => entryEdits(lock, cut, place, editFlags)),
      ...rehomingEdits(lock, graph),
      ...legacyEdits(lock, kept, editFlags),
    ];
    return { edits, reach: (folder, name) => reachIn(kept, places.get(folder), name) };
  };
}

function entryEdits(lock: NpmLock, cut: Cut, place: NpmPlace, editFlags: EditFlags): Edit[] {
  if (!place.member) return [];
  const own = cut.memberAt(place.key);
  if (!own) return editFlags(place.member, place);
  const list = place.key === "" ? workspaceListEdits(lock, cut, place) : [];
  return [...manifestEdits(lock.json, place.member, own.manifest), ...list];
}

/** The root's entry repeats the `workspaces` of its manifest. */
function workspaceListEdits({ json }: NpmLock, cut: Cut, root: NpmPlace): Edit[] {
  const list = json.find(root.member, "workspaces");
  if (!list || isDeepStrictEqual(root.entry.workspaces, cut.root.workspaces)) return [];
  const indent = json.text.slice(list.start, list.keyStart);
  const text = JSON.stringify(cut.root.workspaces ?? [], null, indent.slice(0, indent.length / 3));
  return [{ start: list.valueStart, end: list.valueEnd, text: text.replaceAll("\n", lineEndOf(json.text) + indent) }];
}

/** Version 2 repeats the tree for npm 6, with a link's `node_modules` nested in the link. */
function legacyEdits({ json, places }: NpmLock, kept: ReadonlySet<NpmPlace>, editFlags: EditFlags): Edit[] {
  const edits: Edit[][] = [];
  const top: [JsonMember | undefined, NpmPlace | undefined] = [undefined, places.get("")];
  closure([top], ([entry, holder]) => {
    const table = json.find(entry, "dependencies");
    if (!table) return [];
    const placeOf = ({ key }: JsonMember): NpmPlace => holder?.children.get(key) as NpmPlace;
    const staying = json.membersOf(table).filter((member) => kept.has(placeOf(member)));
    edits.push(
      staying.length === 0
        ? json.keepOnly(entry, (member) => member !== table)
        : json.keepOnly(table, (member) => kept.has(placeOf(member))),
    );
    return staying.map((member): typeof top => {
      const place = placeOf(member);
      edits.push(editFlags(member, place));
      return [member, places.get(linkOf(place) ?? place.key)];
    });
  });
  return edits.flat();
}
