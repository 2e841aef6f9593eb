import type { Node } from "web-tree-sitter";
import type { Edit } from "../../support/edits.ts";
import { type Location, locate, type Warn } from "../../support/problem.ts";
import { cutItems } from "./cut.ts";
import { needsOf } from "./needs.ts";
import { atomOf, childOfType, codeIn, keywordValue, operandsOf, partsOf, quotedText } from "./nodes.ts";
import { type Dep, MIX_EXS } from "./read-project.ts";
import { readSequence, type Sequence } from "./sequence.ts";

export const MIX_LOCK = "mix.lock";

export interface LockEntry {
  readonly name: string;
  readonly start: number;
  /** `hex` or `git`. */
  readonly source: string | undefined;
  /** The apps that it cannot do without. Absent when the entry does not say. */
  readonly children: readonly string[] | undefined;
}

export type Lock =
  | { readonly kind: "map"; readonly map: Sequence; readonly entries: readonly LockEntry[] }
  | { readonly kind: "empty" }
  | { readonly kind: "unknown"; readonly start: number };

const CHILDREN_POSITION = 5;

export function readLock(root: Node, text: string): Lock {
  const [map, extra] = codeIn(root);
  if (!map) return { kind: "empty" };
  if (extra || map.type !== "map") return { kind: "unknown", start: (extra ?? map).startIndex };
  const entries: LockEntry[] = [];
  for (const item of partsOf(childOfType(map, "map_content"))) {
    const [key, value] = item.type === "pair" ? codeIn(item) : (operandsOf(item, "=>") ?? []);
    const name = key?.type === "string" ? quotedText(key) : atomOf(key);
    if (name === undefined) return { kind: "unknown", start: item.startIndex };
    const fields = value?.type === "tuple" ? codeIn(value) : [];
    const source = atomOf(fields[0]);
    const children = source === "hex" ? requiredChildren(fields[CHILDREN_POSITION]) : undefined;
    entries.push({ name, start: item.startIndex, source, children });
  }
  return { kind: "map", map: readSequence(map, text), entries };
}

function requiredChildren(list: Node | undefined): string[] | undefined {
  if (list?.type !== "list") return undefined;
  const names: string[] = [];
  for (const child of partsOf(list)) {
    const [app, , options] = codeIn(child);
    const name = atomOf(app);
    if (name === undefined) return undefined;
    if (keywordValue(options, "optional")?.text !== "true") names.push(name);
  }
  return names;
}

/** Keeps the entries of `deps` and of all that they require, or every entry if that cannot be known. */
export function pruneLock(text: string, lock: Lock, deps: readonly Dep[] | undefined, warn: Warn): Edit[] {
  const keepWhole = (cause: string, start?: number, hint?: string): Edit[] => {
    const location: Location = start === undefined ? { path: MIX_LOCK } : locate(MIX_LOCK, text, start);
    warn({ message: `${MIX_LOCK} is kept whole, because ${cause}`, location, hint });
    return [];
  };
  if (lock.kind === "empty") return [];
  if (lock.kind === "unknown") return keepWhole("this is not in the form that Mix writes", lock.start);
  if (!deps) return keepWhole(`the deps in ${MIX_EXS} are not all known`);

  const { names, gaps } = needsOf(deps, lock.entries);
  const unused = lock.entries.filter(({ name }) => !names.has(name));
  if (unused.length === 0) return [];

  // Nothing in the lock is there for the sake of a Hex package that is not locked yet.
  const gap = gaps.find(({ source, entry }) => entry || source === "path" || source === "other");
  if (gap) {
    const { name, source, entry } = gap;
    const kind = source === "path" ? "path " : entry?.source === "git" ? "git " : "";
    const hint = entry && !kind ? `run "mix deps.get" to write the entry in today's form.` : undefined;
    return keepWhole(`it does not say what the ${kind}dep "${name}" needs`, entry?.start, hint);
  }
  return cutItems(text, lock.map, new Set(unused.map(({ start }) => start)));
}
