/** Texts that may name something outside the project. They are renamed in every mode, and `check` asks about them. */
import type { Snapshot } from "../../git/snapshot.ts";
import { type Claim, claimMatches, holdsName, spansOf, spansWithin } from "../../project/claims.ts";
import type { Name } from "../../project/names.ts";

const { raw } = String;

const SLUG = raw`[A-Za-z\d][\w-]{0,38}/[\w-]{1,100}(?::[\w.-]{1,40})?`;
/** The form of a repository or an image, as a whole string or as a setting's whole value. */
const LONE_SLUG = new RegExp(raw`(?<=["'])${SLUG}(?=\\?["'])|(?<=\w: |\w=)${SLUG}$`, "gm");
const INSTALLER =
  raw`npx|bunx|(?:npm|pnpm|yarn|bun) (?:install|i|add|dlx)|(?:pip[3x]?|gem|cargo|brew|apt|apt-get) (?:install|add|tap)` +
  raw`|apk add|mix (?:archive|escript)\.install (?:hex|github)`;
const INSTALL_COMMAND = new RegExp(raw`\b(?:${INSTALLER}) (?<claimed>[^\n&|;#"'\x60]{1,400})`, "dg");
/** Neither an option nor a path. */
const PACKAGE = /(?<!\S)[A-Za-z][\w@./-]*/g;
const REQUIREMENT = /^[A-Za-z][\w.-]*/gm;

export function doubtfulClaims(snapshot: Snapshot, base: Name): Claim[] {
  const doubt = { what: "package", strength: "doubtful" } as const;
  return [
    doubtfulSlugs(snapshot, base),
    { ...doubt, key: "", find: (text) => spansWithin(INSTALL_COMMAND, PACKAGE, text) },
    claimMatches(REQUIREMENT, { ...doubt, files: /(?:^|\/)requirements[\w.-]*\.txt$/ }),
  ];
}

export function doubtfulSlugs(snapshot: Snapshot, base: Name): Claim {
  const isDoubtful = (slug: string): boolean =>
    holdsName(slug.split("/", 1)[0] ?? "", base) && !snapshot.paths.some((path) => path.includes(slug));
  return {
    what: "repository or image",
    strength: "doubtful",
    key: "",
    find: (text) => spansOf(LONE_SLUG, text).filter(({ start, end }) => isDoubtful(text.slice(start, end))),
  };
}
