/** What the configuration calls each package of the workspace. */
import { posix } from "node:path";
import type { Manifest } from "../project/model.ts";
import { remember } from "../support/collections.ts";
import { configError, ErrorCollector } from "../support/problem.ts";
import { textOf } from "./locks/fields.ts";
import type { Member } from "./locks/model.ts";

export const NAME_HINT = "use letters, digits, hyphens, dots and underscores, with a letter or a digit at each end.";

export function isValidName(name: string): boolean {
  return /^[a-z\d](?:[\w.-]*[a-z\d])?$/i.test(name) && !name.includes("..");
}

/** An app has the name that its manifest gives, or its folder's. So has a lib, unless that is taken: then its path. */
export function nameMembers(members: readonly Member[], apps: ReadonlyMap<Member, Manifest>): Map<Member, string> {
  const wishes = new Map<string, Member[]>();
  for (const member of members)
    remember(wishes, apps.get(member)?.name?.name ?? posix.basename(member.folder), () => []).push(member);
  const errors = new ErrorCollector();
  const names = new Map<Member, string>();
  for (const [name, rivals] of wishes) {
    const [first] = rivals.filter((member) => apps.has(member));
    for (const member of rivals) {
      const manifest = apps.get(member);
      names.set(member, manifest || rivals.length === 1 ? name : pathName(member));
      if (!manifest) continue;
      const location = manifest.name?.location ?? { path: manifest.path };
      const cure = `Give the app another one in this manifest, as in \`name: my-app\`.`;
      if (!isValidName(name))
        errors.add(configError(`"${name}" cannot be an app's name`, { location, hint: `${NAME_HINT} ${cure}` }));
      else if (member !== first)
        errors.add(
          configError(`the app in ${first?.folder} is called "${name}" too`, {
            location,
            hint: `names are unique. ${cure}`,
          }),
        );
    }
  }
  errors.throwIfAny();
  return names;
}

/** Each app asks for them. */
const aliases = new WeakMap<ReadonlyMap<Member, string>, ReadonlyMap<string, string>>();

/** The other ways to name a lib: by its folder's path, and as its `package.json` does. */
export function aliasesOf(names: ReadonlyMap<Member, string>): ReadonlyMap<string, string> {
  return remember(aliases, names, () => findAliases(names));
}

function findAliases(names: ReadonlyMap<Member, string>): Map<string, string> {
  const taken = new Set(names.values());
  const meanings = new Map<string, Set<string>>();
  for (const [{ folder, manifest }, name] of names) {
    for (const alias of [folder, textOf(manifest.name)])
      if (alias !== "" && !taken.has(alias)) remember(meanings, alias, () => new Set()).add(name);
  }
  return new Map([...meanings].flatMap(([alias, [name, rival]]) => (name && !rival ? [[alias, name] as const] : [])));
}

function pathName({ folder }: Member): string {
  return folder.includes("/") ? folder : `./${folder}`;
}
