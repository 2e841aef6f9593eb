import type { Name } from "../project/names.ts";
import { escapeRegExp } from "../support/text.ts";

export type Rename = (text: string) => string;

/** For a one-word base name two spellings are the same, and the first in this list wins. */
const SPELLINGS = ["underscore", "hyphen", "camel"] as const;

export function textRenamer(base: Name, app: Name): Rename {
  return renamer(SPELLINGS.map((spelling) => [base[spelling], app[spelling]]));
}

export function pathRenamer(base: Name, app: Name): Rename {
  const rename = renamer([[base.underscore, app.underscore]], Object.values(app));
  return (path) => (path.includes(base.underscore) ? rename(path) : path);
}

function renamer(
  pairs: readonly (readonly [string, string])[],
  appSpellings: readonly string[] = pairs.map(([, to]) => to),
): Rename {
  const replacements = new Map(pairs.toReversed());
  const bases = [...replacements.keys()];
  // Matched first and left alone, or `shop_admin` would become `shop_admin_admin`.
  const spelt = appSpellings.filter((name) => bases.some((base) => name.includes(base)));
  const pattern = new RegExp([...spelt, ...bases].map(escapeRegExp).join("|"), "g");
  return (text) => text.replace(pattern, (name) => replacements.get(name) ?? name);
}
