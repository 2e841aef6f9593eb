/** Tells a file that was moved from one that was deleted beside a new one. */
import { posix } from "node:path";
import { type FileEntry, type FileTree, isRegularFile } from "../git/blob.ts";
import { textOf } from "../git/text-of.ts";
import { splitLines } from "../support/lines.ts";

/** As in git, half of the text must stay. */
const LEAST_LIKENESS = 0.5;
/** With more pairs than this, only files that kept all their content are found. */
const MOST_PAIRS = 250_000;

interface Content {
  readonly path: string;
  readonly id: string;
  readonly lines: ReadonlySet<string>;
  readonly length: number;
}

/** The new path for each old one. */
export function findMoves(removed: FileTree, added: FileTree): Map<string, string> {
  const moves = new Map<string, string>();
  if (removed.size === 0 || added.size === 0) return moves;
  const comparesLines = removed.size * added.size <= MOST_PAIRS;
  const contentsOf = (files: FileTree): Content[] =>
    [...files].flatMap(([path, file]) => (isRegularFile(file) ? contentOf(path, file, comparesLines) : []));
  const fresh = contentsOf(added);
  const pairs = contentsOf(removed).flatMap((from) =>
    fresh.flatMap((to) => {
      const likeness = likenessOf(from, to);
      const keepsName = posix.basename(from.path) === posix.basename(to.path);
      return likeness < LEAST_LIKENESS ? [] : { from: from.path, to: to.path, likeness, keepsName };
    }),
  );
  const taken = new Set<string>();
  for (const { from, to } of pairs.sort((a, b) => b.likeness - a.likeness || +b.keepsName - +a.keepsName)) {
    if (moves.has(from) || taken.has(to)) continue;
    moves.set(from, to);
    taken.add(to);
  }
  return moves;
}

function contentOf(path: string, file: FileEntry, withLines: boolean): Content[] {
  if (file.blob.size === 0) return [];
  const lines = new Set(withLines ? splitLines(textOf(file)?.text ?? "") : []);
  return [{ path, id: file.blob.id, lines, length: [...lines].join("").length }];
}

function likenessOf(a: Content, b: Content): number {
  if (a.id === b.id) return 1;
  const longer = Math.max(a.length, b.length, 1);
  if (Math.min(a.length, b.length) / longer < LEAST_LIKENESS) return 0;
  let shared = 0;
  for (const line of a.lines) if (b.lines.has(line)) shared += line.length;
  return shared / (longer + 1);
}
