/** What an app's target may hear of the Base Project. It may belong to another company than the other targets. */
import { posix } from "node:path";
import type { Discretion } from "../github/description.ts";
import { parentsOf } from "../support/paths.ts";

/** The names of apps and libs, and the paths of files. */
export interface Vocabulary {
  readonly names: readonly string[];
  /** The scopes and folders that those are sorted into. Such a one often has a customer's name. */
  readonly groups?: readonly string[];
  readonly paths: readonly string[];
}

export interface Knowledge {
  /** All that the Base Project has, or had at the commits that are spoken of. */
  readonly all: Vocabulary;
  /** The app's share of that. */
  readonly own: Vocabulary;
  /** The paths that the target holds or is sent. It sees these anyway, whatever names are in them. */
  readonly seen: readonly string[];
}

const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+|[^\P{L}a-zA-Z]+/gu;
const PATH = /[\p{L}\p{N}_@+./-]+/gu;

/** Text is refused if it holds another app's name, or a lib or a path that is not this app's. */
export function discretionFor({ all, own, seen }: Knowledge): Discretion {
  const visible = new Set(withFolders(seen));
  const allowed = new Set([...visible, ...withFolders(own.paths)].flatMap((path) => [path, posix.basename(path)]));
  const hidden = all.paths.filter((path) => !allowed.has(path));
  const files = new Set(hidden.flatMap((path) => [path, ...(posix.extname(path) ? [posix.basename(path)] : [])]));
  const folders = new Set(hidden.flatMap(parentsOf));
  // These cannot be found by cutting a text into paths.
  const unusual = hidden.filter((path) => path.replace(PATH, "") !== "");
  const ownNames = new Set(own.names.flatMap(keysOf));
  // Being in a group gives no right to hear of an app or a lib that has the group's name.
  const ownGroups = new Set(own.groups?.flatMap(keysOf));
  const otherGroups = (all.groups ?? []).flatMap(keysOf).filter((key) => !ownGroups.has(key));
  const otherNames = new Set([...all.names.flatMap(keysOf), ...otherGroups].filter((key) => !ownNames.has(key)));

  const isHiddenPath = (path: string): boolean => {
    const ownFolders = path.includes("/") ? [...parentsOf(path), path] : [];
    const found = [
      ...[path, posix.basename(path)].filter((name) => files.has(name)),
      ...ownFolders.filter((name) => folders.has(name)),
    ];
    return found.some((name) => !allowed.has(name));
  };
  return {
    allows(text: string): boolean {
      if ((text.match(PATH) ?? []).map(trim).some(isHiddenPath)) return false;
      if (unusual.some((path) => text.includes(path))) return false;
      const rest = text.replace(PATH, (path) => (/[./]/.test(trim(path)) && visible.has(trim(path)) ? " " : path));
      return !holdsName(wordsOf(rest), otherNames, ownNames);
    },
  };
}

/** A name counts in any spelling and in the plural, but not as a part of a longer name of the app's own. */
function holdsName(words: readonly string[], others: ReadonlySet<string>, own: ReadonlySet<string>): boolean {
  const longest = [...others, ...own].reduce((most, { length }) => Math.max(most, length), 0);
  const spansOf = (names: ReadonlySet<string>): [number, number][] =>
    words.flatMap((_, start) => {
      const spans: [number, number][] = [];
      for (let end = start, joined = ""; end < words.length && joined.length < longest; end++) {
        joined += words[end];
        if (names.has(joined) || names.has(joined.replace(/s$/, ""))) spans.push([start, end]);
      }
      return spans;
    });
  const excuses = spansOf(own);
  return spansOf(others).some(
    ([start, end]) => !excuses.some(([from, to]) => from <= start && end <= to && to - from > end - start),
  );
}

/** `book_shop`, `BookShop` and "book shop" have one key. A scoped name is known without its scope too. */
function keysOf(name: string): string[] {
  return [name, posix.basename(name)].map((spelling) => wordsOf(spelling).join(""));
}

function wordsOf(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) => word.toLowerCase());
}

function withFolders(paths: readonly string[]): string[] {
  return paths.flatMap((path) => [...parentsOf(path), path]);
}

/** Without `./`, a last slash, or the full stop of its sentence. */
function trim(path: string): string {
  return path.replace(/^\.?\/|[./]+$/g, "");
}
