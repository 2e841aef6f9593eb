/** The apps, libs and deps of a workspace. The graph comes from each `package.json`, and manifests may add to it. */
import type { Snapshot } from "../git/snapshot.ts";
import type { KindParts, YamlConfiguration } from "../kind/kind.ts";
import { findYaml } from "../project/layout.ts";
import type { Blueprint, Manifest, Reference } from "../project/model.ts";
import { configError, ErrorCollector } from "../support/problem.ts";
import { didYouMean } from "../support/suggest.ts";
import { workspaceLayout } from "./layout.ts";
import { type Link, linksOf } from "./links.ts";
import { manifestPathOf } from "./locks/cut.ts";
import { textOf } from "./locks/fields.ts";
import type { Member } from "./locks/model.ts";
import { aliasesOf, isValidName, NAME_HINT, nameMembers } from "./names.ts";
import { WorkspacePackages } from "./packages.ts";
import type { NamedWorkspace } from "./share.ts";
import { Workspace } from "./workspace.ts";

export async function readWorkspaceProject(snapshot: Snapshot, yaml: YamlConfiguration): Promise<KindParts> {
  const workspace = new Workspace(snapshot);
  const apps = await readApps(workspace, yaml);
  const names = nameMembers(workspace.members, apps);
  const errors = new ErrorCollector();
  const links = new Map(
    [workspace.root, ...workspace.members].map((member) => [
      member,
      errors.attempt(() => linksOf(workspace, member)) ?? [],
    ]),
  );
  errors.throwIfAny();
  const named = { workspace, names, apps: new Set(apps.keys()), rootLinks: links.get(workspace.root) ?? [] };
  const asReference = ({ member, location }: Link): Reference => ({
    name: names.get(member) as string,
    location,
    isImplied: true,
  });
  const impliedBy = (member: Member): Reference[] => (links.get(member) ?? []).map(asReference);

  const manifests = [...apps].map(([member, manifest]): [string, Manifest[]] => [
    names.get(member) as string,
    [ownNeeds(named, yaml.blueprint, member, impliedBy(member)), manifest],
  ]);
  const blueprint: Partial<Blueprint> = {
    always: { libDeps: sharedRootLinks(named, yaml.blueprint).map(asReference), packageDeps: [] },
    // What an app's manifest adds is also needed where another app depends on it.
    libs: workspace.members.map((member) => ({
      lib: { name: names.get(member) as string, location: { path: manifestPathOf(member) } },
      libDeps: [...impliedBy(member), ...(apps.get(member)?.libDeps ?? [])],
      packageDeps: [],
    })),
    // A base name is given for no other purpose.
    renaming: { mode: yaml.blueprint.name ? "careful" : "off", keep: [] },
  };
  const packages = new WorkspacePackages(named);
  return {
    name: baseName(workspace, yaml.blueprint),
    layout: workspaceLayout(named, (app) => packages.standardFiles(app)),
    packages,
    blueprint,
    manifests: new Map(manifests.sort(([a], [b]) => (a < b ? -1 : 1))),
  };
}

async function readApps({ snapshot, members }: Workspace, yaml: YamlConfiguration): Promise<Map<Member, Manifest>> {
  const paths = new Map(members.map((member) => [member, findYaml(snapshot, `${member.folder}/`)]));
  const manifests = await yaml.readManifests([...paths.values()].filter((path) => path !== undefined));
  const apps = new Map<Member, Manifest>();
  for (const [member, path] of paths) {
    if (path !== undefined)
      apps.set(member, manifests.get(path) ?? { path, libDeps: [], packageDeps: [], extra: new Map() });
  }
  return apps;
}

/**
 * What a package needs as a lib, it needs as an app too, so marking it takes no more rules. Another app is the
 * exception: only the app's own manifest or package.json can ask for one.
 */
function ownNeeds(
  { names, apps }: NamedWorkspace,
  { libs = [] }: Partial<Blueprint>,
  app: Member,
  implied: readonly Reference[],
): Manifest {
  const aliases = libs.length > 0 ? aliasesOf(names) : undefined;
  const means = (member: Member, { name }: Reference): boolean => names.get(member) === (aliases?.get(name) ?? name);
  const rules = libs.filter(({ lib }) => means(app, lib));
  const added = rules.flatMap(({ libDeps }) => libDeps).filter((lib) => ![...apps].some((other) => means(other, lib)));
  return {
    path: manifestPathOf(app),
    libDeps: [...implied, ...added],
    packageDeps: [],
    extra: new Map(),
    files: (resolved) => rules.flatMap(({ files }) => files?.(resolved) ?? []),
  };
}

/** The packages that every app gets because the root depends on them. An app is none of those unless the key names it. */
function sharedRootLinks(
  { rootLinks, names, apps }: NamedWorkspace,
  { rootDevLibs }: Partial<Blueprint>,
): readonly Link[] {
  const toLibs = rootLinks.filter(({ member }) => !apps.has(member));
  if (!rootDevLibs) return toLibs;
  const aliases = aliasesOf(names);
  const forDevelopment = rootLinks.filter(({ field }) => field === "devDependencies");
  const wanted = rootDevLibs.libs.flatMap(({ name, location }) => {
    const found = forDevelopment.filter(({ member }) => names.get(member) === (aliases.get(name) ?? name));
    if (found.length > 0) return found;
    const choices = forDevelopment.map((link) => link.name);
    throw configError(`"${name}" is no package of the workspace among the root's devDependencies`, {
      location,
      hint: didYouMean(name, choices, "To give every app another lib, list it under deps.always.lib."),
    });
  });
  return [...toLibs.filter((link) => !forDevelopment.includes(link)), ...wanted];
}

function baseName({ root }: Workspace, { name }: Partial<Blueprint>): string {
  if (name && !isValidName(name.name))
    throw configError(`"${name.name}" cannot be the base name`, { location: name.location, hint: NAME_HINT });
  return name?.name ?? (textOf(root.manifest.name).replace(/^@.*\//, "") || "workspace");
}
