import type { Edit } from "../../../support/edits.ts";
import { lineEndOf } from "../../../support/text.ts";
import type { Pruner } from "../cut.ts";
import { splitSpec } from "../fields.ts";
import type { LockFile } from "../lock-file.ts";
import { manifestEdits } from "../manifest-edits.ts";
import { reachIn } from "../tree.ts";
import { idsOf, settled } from "./hoist.ts";
import { type BunLock, type BunPlace, readBunLock, workspaceFolderOf } from "./read.ts";
import { settingEdits } from "./settings.ts";
import { type Layout, memberIn, walk } from "./walk.ts";

export function pruneBun(file: LockFile): Pruner {
  const lock = readBunLock(file);
  const { json, listed, workspaces } = lock;

  return (cut) => {
    const entryEdits = cut.selection.kept.flatMap((member) => {
      const entry = listed.get(member.folder)?.member;
      if (!entry || !workspaces.has(member.folder)) throw file.lacksMember(member);
      return manifestEdits(json, entry, member.manifest);
    });
    const original = walk(lock, cut, lock.root);
    const layout = settled(original, (root) => walk(lock, cut, root));

    for (const place of layout.kept) {
      cut.wanted.add(place.name);
      if (!memberIn(cut, place) && workspaceFolderOf(place) === undefined) cut.keepPackage(...splitSpec(place.id));
    }
    const edits = [
      ...entryEdits,
      ...json.keepOnly(json.find(undefined, "workspaces"), ({ key }) => cut.keeps(cut.memberAt(key))),
      ...(layout === original ? deletions(lock, layout) : rewriting(lock, layout)),
      ...settingEdits(lock, cut, idsOf(layout.kept)),
    ];
    return { edits, reach: (folder, name) => reachIn(original.kept, workspaces.get(folder), name) };
  };
}

function deletions({ json, places }: BunLock, { kept }: Layout): Edit[] {
  const section = json.find(undefined, "packages");
  return section ? json.keepOnly(section, ({ key }) => kept.has(places.get(key) as BunPlace)) : [];
}

/** The entries under their new keys, in Bun's order: by depth, and then by name. */
function rewriting({ json }: BunLock, { root, kept }: Layout): Edit[] {
  const { text } = json;
  const lineEnd = lineEndOf(text);
  const ordered = [root];
  for (const { children } of ordered)
    for (const name of [...children.keys()].sort()) ordered.push(children.get(name) as BunPlace);
  const rows = ordered.flatMap((place) => {
    const { member, key } = place;
    if (!member || !kept.has(place)) return [];
    const indent = text.slice(member.start, member.keyStart);
    return `${indent}${JSON.stringify(key)}: ${text.slice(member.valueStart, member.valueEnd)},${lineEnd}`;
  });
  const members = json.membersOf(json.find(undefined, "packages"));
  return [{ start: members[0]?.start ?? 0, end: members.at(-1)?.end ?? 0, text: rows.join(lineEnd) }];
}
