/** What the files of a Base Project ask for, and where that leads. `check` and `init` both go by this. */
import { remember } from "../../support/collections.ts";
import { declares } from "../locks/fields.ts";
import { PACKAGE_JSON } from "../locks/settings.ts";
import type { Workspace } from "../workspace.ts";
import { isSettingsFile } from "./read/settings.ts";
import { type Request, type Strength, weakerOf } from "./request.ts";
import { PackageNames, splitPackage } from "./resolve/package-names.ts";
import { isMany, Resolver, type Target } from "./resolve/resolver.ts";
import { folderOf, Tree } from "./resolve/tree.ts";

const resolvers = new WeakMap<Workspace, Resolver>();

/** One for all apps. */
export function baseResolver(workspace: Workspace): Resolver {
  return remember(resolvers, workspace, () => {
    const tree = new Tree(workspace.snapshot);
    return new Resolver(tree, new PackageNames(workspace, tree));
  });
}

/** How much a request counts, given where it stands and leads. Nothing if it is not the workspace's to meet. */
export function strengthOf(base: Resolver, from: string, request: Request, target: Target): Strength | undefined {
  const owner = base.names.workspace.ownerOf(from);
  const manifest = base.tree.nearest(folderOf(from), PACKAGE_JSON) ?? PACKAGE_JSON;
  const isNested = folderOf(manifest) !== (owner?.folder ?? "");
  // A sample or a template with a package.json of its own is installed apart, if at all.
  const name = request.form === "path" ? undefined : splitPackage(request.text)?.name;
  if (isNested && owner && (from === manifest || (name && declares(base.tree.json(manifest), name)))) return undefined;
  if (isFixture(from.slice(owner?.folder.length ?? 0))) return "idle";
  // The root's settings and scripts cover whatever there is.
  const isSweep = request.form === "path" && target.kind === "inside" && isMany(target);
  if (isSweep && !target.member && (from === PACKAGE_JSON || (!owner && isSettingsFile(from)))) return undefined;
  // It may as well be where a build writes.
  const isAbsent = request.form === "path" && target.kind === "inside" && target.files.length === 0;
  const isGuess = isAbsent || (request.form === "settings" && !/build|install|prepare/.test(request.script ?? ""));
  // Compilers are mostly told to pass over the faults of declaration files.
  const isUnchecked = target.kind === "outside" && /\.d\.[cm]?ts$/.test(from);
  return isGuess || isUnchecked ? weakerOf(request.strength, "likely") : request.strength;
}

/** Tests read such files, and no build does. */
export function isFixture(path: string): boolean {
  return /(?:^|\/)_*(?:test-?)?fixtures?_*\//i.test(path);
}
