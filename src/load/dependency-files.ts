/** The package files of other tools, which a project of any kind may hold beside its own. */

import { findUrls } from "../eject/renaming/addresses.ts";
import type { Snapshot } from "../git/snapshot.ts";
import { type Claim, claimMatches, holdsName, maskOf, type Span, spansOf } from "../project/claims.ts";
import type { Name } from "../project/names.ts";
import { unique } from "../support/collections.ts";
import { ErrorCollector } from "../support/problem.ts";
import { escapeRegExp } from "../support/text.ts";

const PACKAGE_JSON = /(?:^|\/)package\.json$/;
const OTHER_PACKAGE_FILE = /(?:^|\/)(?:Cargo\.toml|Gemfile|rebar\.config|pyproject\.toml|requirements[\w-]*\.txt)$/;
const DEPS_SECTION = /"(?:dependencies|(?:dev|peer|optional)Dependencies|overrides|resolutions)"\s*:\s*\{[^}]*/g;
const DEP_ENTRY = /"([^"]+)"\s*:\s*"([^"]*)"/g;
const LOCAL_VERSION = /^(?:file:|link:|portal:|workspace:|\.{1,2}\/)/;
const GIT_SOURCE = /\bgit\b.*/g;
const GO_REQUIREMENT = /^(?:require)?[ \t]+\S+ v\d/gm;
const LOCKED_CRATE = /(?<=^name = ")[\w-]+(?="\s+version = .*\s+source = )/gm;
const BEFORE_IMPORT = String.raw`(?<=\b(?:from|import|require)[ (]{0,2}["'])`;

export function dependencyClaims(snapshot: Snapshot, base: Name): Claim[] {
  const { own, outside } = npmPackages(snapshot, base);
  const what = "dep";
  const claims: Claim[] = [
    {
      ...{ what, strength: "firm", files: PACKAGE_JSON, key: own.join() },
      find: (text) => outsideDeps(text).filter(({ name }) => !own.includes(name)),
    },
    {
      ...{ what, strength: "firm", files: OTHER_PACKAGE_FILE, key: "" },
      find: gitUrls,
    },
    claimMatches(GO_REQUIREMENT, { what, strength: "firm", files: /(?:^|\/)go\.mod$/ }),
  ];
  // A package with the project's very name can be told from it only where it is imported.
  const names = outside.map((name) => (Object.values(base).includes(name) ? BEFORE_IMPORT : "") + escapeRegExp(name));
  names.push(...outsideCrates(snapshot, base).map((name) => name.replace(/[-_]/g, "[-_]")));
  if (names.length === 0) return claims;
  const anywhere = new RegExp(String.raw`(?<![\w@-])(?:${names.join("|")})(?![\w-])(?:/[\w.-]+)*`, "g");
  return [...claims, claimMatches(anywhere, { what: "package", strength: "firm" })];
}

function gitUrls(text: string, path: string): Span[] {
  const followsGit = maskOf(text, spansOf(GIT_SOURCE, text));
  return findUrls(text, path).filter(({ start }) => followsGit[start]);
}

function textsNamed(snapshot: Snapshot, name: string): string[] {
  const ending = `/${name}`;
  const paths = snapshot.paths.filter((path) => path === name || path.endsWith(ending));
  snapshot.preload(paths);
  return paths.flatMap((path) => new ErrorCollector().attempt(() => snapshot.readText(path)) ?? []);
}

/** Cargo's lock gives a source for each crate but the project's own. */
function outsideCrates(snapshot: Snapshot, base: Name): string[] {
  const names = textsNamed(snapshot, "Cargo.lock").flatMap((text) => text.match(LOCKED_CRATE) ?? []);
  return unique(names.filter((name) => holdsName(name, base) && !Object.values(base).includes(name)));
}

/** The npm packages that hold the base name: the project's own, and those that it gets from elsewhere. */
function npmPackages(snapshot: Snapshot, base: Name): { own: string[]; outside: string[] } {
  const relevant = (names: readonly string[]): string[] => unique(names.filter((name) => holdsName(name, base))).sort();
  const declared: string[] = [];
  const needed: string[] = [];
  for (const text of textsNamed(snapshot, "package.json")) {
    const [name = "", deps] = [/"name"\s*:\s*"([^"]+)"/.exec(text)?.[1], outsideDeps(text).map((dep) => dep.name)];
    // No package depends on itself.
    if (!deps.includes(name)) declared.push(name);
    needed.push(...deps);
  }
  const own = relevant(declared);
  return { own, outside: relevant(needed).filter((name) => !own.includes(name)) };
}

function outsideDeps(packageJson: string): (Span & { readonly name: string })[] {
  return [...packageJson.matchAll(DEPS_SECTION)].flatMap((section) =>
    [...section[0].matchAll(DEP_ENTRY)].flatMap(({ 0: entry, 1: name = "", 2: version = "", index }) => {
      const start = section.index + index;
      return LOCAL_VERSION.test(version) ? [] : [{ name, start, end: start + entry.length }];
    }),
  );
}
