/** Each package of the workspace is a lib, and one that has a manifest is an app. */
import { posix } from "node:path";
import type { Snapshot } from "../git/snapshot.ts";
import { type Layout, YAML_NAMES } from "../project/layout.ts";
import { remember, unique } from "../support/collections.ts";
import { parentsOf } from "../support/paths.ts";
import type { Member } from "./locks/model.ts";
import { PACKAGE_JSON } from "./locks/settings.ts";
import { aliasesOf } from "./names.ts";
import type { NamedWorkspace } from "./share.ts";
import { isInstalled } from "./workspace.ts";

export function workspaceLayout({ workspace, names }: NamedWorkspace, standardFiles: Layout["standardFiles"]): Layout {
  const { snapshot, members } = workspace;
  const byName = new Map([...names].map(([member, name]) => [name, member]));
  const manifests = new Set(["", ...members.map(({ folder }) => folder)].flatMap(manifestsIn));
  const outerFolders = new Set(members.flatMap(({ folder }) => parentsOf(folder)));
  const nameAt = new Map([...names].map(([{ folder }, name]) => [folder, name]));
  const listed = new Map<string, readonly string[]>();
  // Tools keep their settings in dot files, so those come along. A package inside another is a lib of its own.
  const filesOf = (member: Member): string[] => {
    const hasInner = outerFolders.has(member.folder);
    return snapshot
      .under(member.folder)
      .filter((path) => !isInstalled(path) && (!hasInner || workspace.ownerOf(path) === member));
  };
  return {
    libNames: new Set([...byName.keys()].sort()),
    aliases: aliasesOf(names),
    foldersOf: (lib) => (byName.has(lib) ? [(byName.get(lib) as Member).folder] : []),
    ownerOf: (path) => names.get(workspace.ownerOf(path) as Member),
    filesOf: (lib) => remember(listed, lib, () => (byName.has(lib) ? filesOf(byName.get(lib) as Member) : [])),
    isConfiguration: (path) => manifests.has(path),
    standardFiles,
    appsIn: (other) => appFolders(other).map((folder) => nameAt.get(folder) ?? posix.basename(folder)),
    buildOutput: ["**/node_modules"],
    sourceFolders: members.map(({ folder }) => folder),
    words: {
      apps: "An app is a package of the workspace whose folder holds a uniform.yml, which may be empty and which git must not ignore.",
      libs: "Lib deps are the packages of the workspace, by the name of their folder or of their package.json.",
      packages:
        "A workspace takes its outside packages from each package.json, so it has no mix_deps and no mix fences.",
      packageLabel: "npm",
      listsPackages: false,
    },
  };
}

function manifestsIn(folder: string): string[] {
  return YAML_NAMES.map((name) => posix.join(folder, name));
}

function appFolders(snapshot: Snapshot): string[] {
  const folders = snapshot.paths.filter((path) => path.endsWith(`/${PACKAGE_JSON}`)).map(posix.dirname);
  return unique(folders).filter((folder) => manifestsIn(folder).some((path) => snapshot.has(path)));
}
