import type { Name } from "../project/names.ts";
import { applyEdits, type Edit } from "../support/edits.ts";
import { escapeRegExp } from "../support/text.ts";

export type Rename = (text: string) => string;

/** For a one-word base name two spellings are the same, and the first in this list wins. */
const SPELLINGS = ["underscore", "hyphen", "camel"] as const;

export function textRenamer(base: Name, app: Name): Rename {
  const editsIn = renamingEdits(base, app);
  return (text) => applyEdits(text, editsIn(text));
}

export function renamingEdits(base: Name, app: Name): (text: string) => Edit[] {
  return finder(SPELLINGS.map((spelling) => [base[spelling], app[spelling]]));
}

export function pathRenamer(base: Name, app: Name): Rename {
  const editsIn = finder([[base.underscore, app.underscore]], Object.values(app));
  return (path) => (path.includes(base.underscore) ? applyEdits(path, editsIn(path)) : path);
}

function finder(
  pairs: readonly (readonly [string, string])[],
  appSpellings: readonly string[] = pairs.map(([, to]) => to),
): (text: string) => Edit[] {
  const replacements = new Map(pairs.toReversed());
  const bases = [...replacements.keys()];
  // Matched first and left alone, or `shop_admin` would become `shop_admin_admin`.
  const spelt = appSpellings.filter((name) => bases.some((base) => name.includes(base)));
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
