/** What a Mix project holds that is Mix's, Elixir's or a dep's, and so keeps its name. */
import type { Snapshot } from "../../git/snapshot.ts";
import { type Claim, claimMatches, holdsName } from "../../project/claims.ts";
import { type Name, spell } from "../../project/names.ts";
import { remember, unique } from "../../support/collections.ts";
import { NAMESPACES } from "../modules/standard-library.ts";
import type { ElixirParser } from "../parser.ts";
import { findDepAddresses, MAY_HOLD_ADDRESS } from "./dep-addresses.ts";
import type { Span } from "./sequence.ts";
import { LIBRARY_TERMS, MIX_CALLBACKS, MIX_KEYS, OTP_APPS } from "./vocabulary.ts";

const MIX_FILE = /(?:^|\/)mix\.exs$/;
const { raw } = String;

// By text, since many apps get the same file.
const addresses = new Map<string, readonly Span[]>();

/** `deps` are the packages that come from outside the project, to any depth. */
export function mixClaims(snapshot: Snapshot, base: Name, deps: readonly string[], parse: ElixirParser): Claim[] {
  const holding = (words: Iterable<string>): string[] => unique(words).filter((word) => holdsName(word, base));
  const isOwn = (stem: string): boolean => snapshot.has(`lib/${stem}.ex`) || snapshot.under(`lib/${stem}`).length > 0;
  const outside = [...deps, ...OTP_APPS].filter((name) => /^\w+$/.test(name) && name !== base.underscore);
  const roots = [...NAMESPACES, ...outside.map((name) => name.replace(/_.*/, "")).filter((word) => !isOwn(word))];
  return [
    { what: "address of a dep", strength: "firm", files: MIX_FILE, key: "", find: (text) => addressesIn(text, parse) },
    ...claimAny({ what: "name of Mix's", strength: "firm", files: MIX_FILE }, [
      // A release may have the project's name, and so may an application in one.
      ...holding(MIX_KEYS).map((key) => raw`(?<!:)${key}(?=:\s)${key === "app" ? raw`(?!:\s+(?:\[|:permanent))` : ""}`),
      ...holding(MIX_CALLBACKS).map((name) => raw`(?<=def\s+)${name}|(?<![:.])${name}(?=\(\))`),
      ...holding(["MixProject", raw`Mix\.Project`]),
    ]),
    ...claimAny({ what: "name of a library's", strength: "firm" }, [
      ...holding(LIBRARY_TERMS),
      ...holding(NAMESPACES).filter((module) => module !== base.camel),
      ...holding(outside).flatMap((name) => [name, moduleOf(name, base, isOwn)]),
    ]),
    // Phoenix names its second folder `web_web` if the project is called `web`.
    ...(base.underscore === "web"
      ? [claimMatches(/(?<=web_)web|(?<=Web)Web/g, { what: "ending", strength: "firm" })]
      : []),
    ...(base.underscore === base.hyphen ? modulesBelow(roots, base) : []),
  ];
}

function claimAny(claim: Omit<Claim, "key" | "find">, patterns: readonly string[]): Claim[] {
  return patterns.length === 0 ? [] : [claimMatches(new RegExp(raw`\b(?:${patterns.join("|")})\b`, "g"), claim)];
}

function addressesIn(text: string, parse: ElixirParser): readonly Span[] {
  if (!MAY_HOLD_ADDRESS.test(text)) return [];
  return remember(addresses, text, () => parse(text, (root) => findDepAddresses(root, text)));
}

/** `acme_csv` may define `AcmeCsv` or `AcmeCSV`, and also `Acme.CSV` unless the project has `lib/acme/csv`. */
function moduleOf(dep: string, base: Name, isOwn: (stem: string) => boolean): string {
  const joint = isOwn(dep.replace(`${base.underscore}_`, `${base.underscore}/`)) ? "" : raw`\.?`;
  const anyCase = (letter: string): string => `[${letter}${letter.toUpperCase()}]`;
  return dep
    .split("_")
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1).replace(/[a-z]/g, anyCase))
    .join(joint);
}

/** A base name of one word may be a word in any library's module, as `backend` is in `Gettext.Backend`. */
function modulesBelow(roots: readonly string[], { camel }: Name): Claim[] {
  const others = unique(roots.map((root) => spell(root).camel)).filter((root) => root !== camel && root !== "Elixir");
  // `Mix.Tasks.Acme` and `Jason.Encoder.Acme.User` are the project's.
  const pattern = raw`(?<!\.)(?:${others.sort().join("|")})(?:\.(?!Tasks\b|${camel}(?:Web)?\.[A-Z])[A-Z]\w*)+`;
  return claimAny({ what: "module", strength: "careful" }, [pattern]);
}
