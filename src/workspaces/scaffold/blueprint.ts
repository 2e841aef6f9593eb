/** The first `uniform.yml` of a workspace. */
import type { Scaffolding } from "../../kind/kind.ts";
import { commented } from "../../kind/yaml-text.ts";
import { isLiquid } from "../../project/liquid/templates.ts";
import { unique } from "../../support/collections.ts";
import { LIMITS } from "../../support/limits.ts";
import type { Member } from "../locks/model.ts";
import { isStandardFile } from "../standard-files.ts";
import { findDoubts } from "./doubts.ts";
import { shareRootScripts } from "./root-scripts.ts";
import { Sharing } from "./sharing.ts";
import { shareStrays } from "./strays.ts";
import type { Survey } from "./survey.ts";

type Rule = Readonly<Record<string, string | boolean>>;

export function firstRules(survey: Survey): ReturnType<Scaffolding["firstRules"]> {
  const sharing = new Sharing(survey);
  sharing.shareToolFiles();
  sharing.shareWithPackages();
  shareRootScripts(sharing);
  sharing.shareNamedFiles();
  shareStrays(sharing);
  sharing.simplify();
  return { sections: sectionsOf(sharing), doubts: findDoubts(sharing) };
}

/** Packages are called by their folder's path, which stays when one is marked as an app or another gets its name. */
function sectionsOf(sharing: Sharing): string[] {
  const { workspace, resolver } = sharing.survey;
  const foldersOf = (members: Iterable<Member>): string[] => Array.from(members, ({ folder }) => folder).sort();
  const filled = <Item>(list: Item[]): Item[] | undefined => (list.length > 0 ? list : undefined);
  const rootLinks = resolver.names.linksOf(workspace.root);
  const linksTo = (lib: Member): string[] => rootLinks.filter(({ member }) => member === lib).map(({ field }) => field);
  const shared = [...sharing.general.libs];
  const always = filled(foldersOf(shared.filter((lib) => linksTo(lib).length === 0)));
  const libs = filled(
    workspace.members.flatMap((member) => {
      const grant = sharing.grantOf(member);
      const rules = { lib_deps: filled(foldersOf(grant.libs)), files: filled(fileRules(sharing, grant.files)) };
      return rules.lib_deps || rules.files ? [[member.folder, rules] as const] : [];
    }),
  );
  const deps = { always: always && { lib: always }, lib: libs && Object.fromEntries(libs) };
  return [
    commented("Apps and libs are the packages of a JavaScript workspace.", { kind: "workspaces" }),
    commented("Refuses an app if a rule gives it files from another app's folder.", { strict: true }),
    commented("What an app's repository keeps of its own.", { preserve: [".github"] }),
    commented("Of the workspace's packages among the root's devDependencies, every app gets only these.", {
      root_dev_packages: foldersOf(shared.filter((lib) => linksTo(lib).includes("devDependencies"))),
    }),
    commented("Files outside the packages that every app gets, besides those that an installation reads.", {
      base_files: fileRules(sharing, sharing.general.files),
    }),
    ...(always || libs ? [commented("What packages need that their package.json does not say.", { deps })] : []),
  ];
}

/** A folder is listed as one only where the code asks for all of it. Otherwise what is put there later would go too. */
function fileRules({ survey: { snapshot }, wholeFolders }: Sharing, files: ReadonlySet<string>): Rule[] {
  const isHuge = (file: string): boolean => (snapshot.files.get(file)?.blob.size ?? 0) > LIMITS.textBytes;
  const folders = [...wholeFolders]
    .sort()
    .filter((folder) => snapshot.under(folder).every((file) => files.has(file) && !isHuge(file)));
  const entries = [...files]
    .filter((file) => !isStandardFile(file))
    .map((file) => folders.find((folder) => file.startsWith(`${folder}/`)) ?? file);
  const literal = (path: string): string => (isLiquid(path) ? `{% raw %}${path}{% endraw %}` : path);
  return unique(entries)
    .sort()
    .map((path): Rule => {
      if (snapshot.has(path)) return { [isHuge(path) ? "cp" : "file"]: literal(path) };
      const file = literal(`${path.replace(/[[\]{}()*?!]/g, "\\$&")}/**`);
      return snapshot.under(path).some((inner) => inner.includes("/.")) ? { file, match_dot: true } : { file };
    });
}
