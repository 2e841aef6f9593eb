/** Where a text spells the base name. */
import type { Name } from "../../project/names.ts";
import type { Edit } from "../../support/edits.ts";
import { escapeRegExp } from "../../support/text.ts";

/** A spelling of the base name, and what it becomes. */
export type Pair = readonly [from: string, to: string];

/** For a one-word base name two spellings are the same, and the first in this list wins. */
export function spellingPairs(base: Name, app: Name): Pair[] {
  return (["underscore", "hyphen", "camel"] as const).map((spelling) => [base[spelling], app[spelling]]);
}

/** Gives an edit for each place that spells the base name, be it inside a word. */
export function nameFinder(pairs: readonly Pair[], app: Name): (text: string) => Edit[] {
  const replacements = new Map(pairs.toReversed());
  const bases = [...replacements.keys()];
  // Matched first and left alone, or `shop_admin` would become `shop_admin_admin`.
  const spelt = Object.values(app).filter((name) => bases.some((base) => name.includes(base)));
  const pattern = new RegExp([...spelt, ...bases].map(escapeRegExp).join("|"), "g");
  return (text) => {
    const edits: Edit[] = [];
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const replacement = replacements.get(match[0]);
      if (replacement !== undefined) edits.push({ start: match.index, end: pattern.lastIndex, text: replacement });
    }
    return edits;
  };
}

/** A letter or a digit ends the text, and is not the end of an escape such as `\n` or `%2F`. */
const ENDS_IN_WORD = /[\p{L}\d](?<!\\[nrt]|%[\dA-F]{2})$/u;
const CONTINUES_WORD = /^[\p{Ll}\d]/u;

/** A capital starts a word, and `_` and `-` divide words: `AcmeWeb` and `acme_dev` hold the word, `acmes` does not. */
export function isWholeWord(text: string, { start, end }: Edit): boolean {
  if (CONTINUES_WORD.test(text.charAt(end))) return false;
  return /[A-Z]/.test(text.charAt(start)) || !ENDS_IN_WORD.test(text.slice(Math.max(0, start - 3), start));
}
