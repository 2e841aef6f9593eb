/** Which deps of a `package.json` are packages of the workspace itself. */
import { remember } from "../support/collections.ts";
import { configError, type Location, locate } from "../support/problem.ts";
import { didYouMean } from "../support/suggest.ts";
import { fromRoot, manifestPathOf } from "./locks/cut.ts";
import { DEPENDENCY_FIELDS, rangesIn, splitSpec, textOf } from "./locks/fields.ts";
import type { Member } from "./locks/model.ts";
import { isRange, meets } from "./locks/ranges.ts";
import { catalogOf, YARN_SETTINGS } from "./locks/settings.ts";
import type { Workspace } from "./workspace.ts";

export interface Link {
  readonly field: (typeof DEPENDENCY_FIELDS)[number];
  /** As it is imported. An alias makes it differ from the package's own. */
  readonly name: string;
  readonly member: Member;
  readonly location: Location;
}

const PATH = /^(?:(?:file|link|portal):|(?=\.\.?(?:[/\\]|$)))(.*)/;

export function linksOf(workspace: Workspace, from: Member): Link[] {
  const placeOf = depLocator(workspace, from);
  return DEPENDENCY_FIELDS.flatMap((field) =>
    rangesIn(from.manifest, field).flatMap(([name, written]) => {
      const range = resolveCatalog(workspace, name, written);
      const members = membersFor(workspace, from, name, range);
      const location = (): Location => placeOf(field, name);
      // A peer is for whoever uses the package to provide.
      if (members.length === 0 && range.startsWith("workspace:") && field !== "peerDependencies")
        requireRoot(workspace, from, name, range, location());
      return members
        .filter((member) => member !== from)
        .map((member) => ({ field, name, member, location: location() }));
    }),
  );
}

/** The files and folders of the project that a package's deps name by path. */
export function localPathsOf(workspace: Workspace, from: Member): string[] {
  return DEPENDENCY_FIELDS.flatMap((field) => rangesIn(from.manifest, field)).flatMap(([name, range]) => {
    const path = PATH.exec(resolveCatalog(workspace, name, range))?.[1];
    return path === undefined ? [] : fromRoot(from.folder, path);
  });
}

function resolveCatalog(workspace: Workspace, name: string, range: string): string {
  const catalog = catalogOf(range);
  return (catalog === undefined ? undefined : workspace.fromCatalog(catalog, name)) ?? range;
}

function membersFor(workspace: Workspace, from: Member, name: string, range: string): readonly Member[] {
  const at = (path: string): Member[] => [workspace.ownerOf(path) ?? []].flat();
  const meeting = (wanted: string, versions: string): Member[] =>
    workspace.named(wanted).filter(({ manifest }) => isRange(versions) && meets(textOf(manifest.version), versions));
  const [, protocol, rest = range] = /^(workspace|npm):(.*)/s.exec(range) ?? [];
  const path = PATH.exec(rest)?.[1];
  if (path !== undefined) return at(fromRoot(from.folder, path));
  // Yarn can be told to take a plain range from the registry, whatever the workspace has.
  if (protocol !== "workspace" && workspace.settingsIn(YARN_SETTINGS).enableTransparentWorkspaces === false) return [];
  if (protocol === undefined) return meeting(name, range);

  const isVersion = isRange(rest) || rest === "^" || rest === "~";
  const [wanted, versions] = isVersion ? [name, rest] : splitSpec(rest);
  if (protocol === "npm") return meeting(wanted, versions);
  // Yarn also takes a folder from the root.
  const choices = [meeting(wanted, versions), workspace.named(wanted), isVersion ? [] : at(rest)];
  return choices.find(({ length }) => length > 0) ?? [];
}

/** The root is a package of the workspace too, and every app has it. */
function requireRoot(workspace: Workspace, from: Member, name: string, range: string, location: Location): void {
  const rest = range.slice("workspace:".length);
  const isRoot = [name, splitSpec(rest)[0]].includes(textOf(workspace.root.manifest.name));
  if (isRoot || rest === "." || fromRoot(from.folder, rest) === "") return;
  const names = workspace.members.map(({ manifest }) => textOf(manifest.name));
  throw configError(`no package of the workspace is "${name}": "${range}"`, {
    location,
    hint: didYouMean(name, names, "Check that the workspace's list has its folder, and that git does not ignore it."),
  });
}

/** The file is searched once for each field, and not for each dep. */
function depLocator({ snapshot }: Workspace, member: Member): (field: string, name: string) => Location {
  const path = manifestPathOf(member);
  const offsets = new Map<string, Map<string, number>>();
  let known: string | undefined;
  return (field, name) => {
    known ??= snapshot.readText(path);
    const [text, key] = [known, JSON.stringify(name)];
    const offset = remember(offsets, field, () => keysFrom(text, text.search(new RegExp(`"${field}"\\s*:`)))).get(key);
    return offset === undefined ? { path } : locate(path, text, offset, key.length);
  };
}

/** Where each key, with its quotes, first stands after `start`. */
function keysFrom(text: string, start: number): Map<string, number> {
  const keys = new Map<string, number>();
  for (const { 1: key = "", 2: colon, index } of text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g))
    if (colon && index > start && !keys.has(key)) keys.set(key, index);
  return keys;
}
