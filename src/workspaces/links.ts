/** Which deps of a `package.json` are packages of the workspace itself. */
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
  return DEPENDENCY_FIELDS.flatMap((field) =>
    rangesIn(from.manifest, field).flatMap(([name, written]) => {
      const range = resolveCatalog(workspace, name, written);
      const members = membersFor(workspace, from, name, range);
      const location = (): Location => placeOfDep(workspace, from, field, name);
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

function placeOfDep({ snapshot }: Workspace, member: Member, field: string, name: string): Location {
  const [path, key] = [manifestPathOf(member), JSON.stringify(name)];
  const text = snapshot.readText(path);
  const offset = text.indexOf(key, text.search(new RegExp(`"${field}"\\s*:`)));
  return offset === -1 ? { path } : locate(path, text, offset, key.length);
}
