import { posix } from "node:path";
import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import { type Claim, claimMatches, holdsName } from "../../project/claims.ts";
import { escapeRegExp } from "../../support/text.ts";

/** The names inside a `cp_r` folder stay, so the texts that refer to them must stay too. */
export function copiedNames({ blueprint, snapshot, name: base }: BaseProject, app: ResolvedApp): Claim[] {
  const rules = [
    ...blueprint.baseFiles(app),
    ...[...app.libRules, ...app.layers].flatMap(({ files }) => files?.(app) ?? []),
  ];
  const texts = new Set<string>();
  for (const { source, to } of rules.filter(({ kind }) => kind === "cp_r")) {
    for (const path of snapshot.under(source)) {
      const inside = path.slice(source.length).replace(/^\//, "");
      if (!holdsName(inside, base)) continue;
      const names = [posix.basename(to ?? source), ...inside.split("/")];
      for (const [index, name] of names.entries()) {
        if (index > 0 && holdsName(name, base)) for (const text of mentionsOf(names, index)) texts.add(text);
      }
    }
  }
  if (texts.size === 0) return [];
  const longestFirst = [...texts].sort((a, b) => b.length - a.length).map(escapeRegExp);
  const pattern = new RegExp(String.raw`(?<![\w-])(?:${longestFirst.join("|")})(?![\w-])`, "g");
  return [claimMatches(pattern, { what: "name of a copied file", strength: "careful" })];
}

/** A bare name could be anything, so it takes an ending, or the name of the folder above or the file below. */
function mentionsOf(names: readonly string[], index: number): string[] {
  const [above = "", name = "", below] = names.slice(index - 1);
  if (below !== undefined) return [`${above}/${name}`, `${name}/${below}`];
  // An import leaves out the ending.
  return [`${above}/${name}`, `${above}/${posix.parse(name).name}`, ...(posix.extname(name) ? [name] : [])];
}
