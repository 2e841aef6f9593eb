/** Writes the table of the comments in each kind of file. Loading Linguist's whole list would slow every start. */
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as linguist from "linguist-languages";
import { COMMENT_LANGUAGES, MORE_FILE_NAMES } from "./comment-languages.ts";

export const FILE_KINDS = fileURLToPath(new URL("../src/eject/fences/file-kinds.json", import.meta.url));

const LISTS = ["extensions", "filenames", "interpreters"] as const;
type Language = { readonly name: string } & Partial<Record<(typeof LISTS)[number], readonly string[]>>;

/** For each list, the names that have the same comments are on one line. */
export function fileKinds(): string {
  const languages: Readonly<Record<string, Language>> = linguist;
  const tables = LISTS.map((list) => {
    const comments = new Map<string, Set<string>>();
    const add = (kinds: readonly string[], keys: readonly string[] = []): void => {
      for (const key of keys.map((written) => written.toLowerCase()))
        comments.set(key, new Set([...(comments.get(key) ?? []), ...kinds]));
    };
    for (const [kinds, names] of COMMENT_LANGUAGES) {
      for (const name of names.split(/,\s+/)) {
        if (!languages[name]) throw new Error(`Linguist has no language "${name}"`);
        add(kinds, languages[name][list]);
      }
    }
    if (list === "filenames") for (const [kinds, names] of MORE_FILE_NAMES) add(kinds, names);
    const rows = new Map<string, string[]>();
    for (const [key, kinds] of [...comments].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const row = [...kinds].join(" ");
      rows.set(row, [...(rows.get(row) ?? []), key]);
    }
    return [list, Object.fromEntries([...rows].map(([row, keys]) => [row, keys.join("|")]))];
  });
  return `${JSON.stringify(Object.fromEntries(tables), null, 2)}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(FILE_KINDS, fileKinds());
