/** Which package a name means to the code of a folder. */
import { posix } from "node:path";
import { remember } from "../../../support/collections.ts";
import { ErrorCollector } from "../../../support/problem.ts";
import { type Link, linksOf } from "../../links.ts";
import { declares, fieldsAt, textOf } from "../../locks/fields.ts";
import type { Member } from "../../locks/model.ts";
import type { Workspace } from "../../workspace.ts";
import { packageOfCommand } from "../tools.ts";
import type { Tree } from "./tree.ts";

const PACKAGE_NAME = /^((?:@[\w.-]+\/)?\w[\w.-]*)(\/.*)?$/;

/** Nothing for what can be no package, such as `node:fs`, `virtual:icons` or `@/app`. */
export function splitPackage(specifier: string): { name: string; subpath: string } | undefined {
  const [, name, rest = ""] = PACKAGE_NAME.exec(specifier) ?? [];
  return name === undefined ? undefined : { name, subpath: `.${rest}` };
}

export function typesPackageOf(name: string): string {
  return `@types/${name.replace(/^@(.*)\//, "$1__")}`;
}

export class PackageNames {
  private readonly links = new Map<Member, readonly Link[]>();

  /** `tree` is the Base Project's. */
  constructor(
    readonly workspace: Workspace,
    private readonly tree: Tree,
  ) {}

  linksOf(member: Member): readonly Link[] {
    return remember(
      this.links,
      member,
      () => new ErrorCollector().attempt(() => linksOf(this.workspace, member)) ?? [],
    );
  }

  /** The nearest package.json that lists the name decides. Where none does, the installation links it in the root. */
  member(folder: string, name: string): Member | undefined {
    const { workspace } = this;
    const owner = workspace.ownerOf(folder);
    if (owner?.manifest.name === name) return owner;
    const lister = [owner ?? [], workspace.root].flat().find(({ manifest }) => declares(manifest, name));
    return lister ? this.linksOf(lister).find((link) => link.name === name)?.member : workspace.named(name)[0];
  }

  /** The package of the workspace that brings a command. */
  provider(folder: string, command: string): Member | undefined {
    const brings = ({ manifest: { bin, name } }: Member): boolean =>
      typeof bin === "string" ? posix.basename(textOf(name)) === command : Object.hasOwn(fieldsAt(bin), command);
    const { root, members } = this.workspace;
    const listers = [this.workspace.ownerOf(folder) ?? [], root].flat();
    const linked = listers.flatMap((lister) => this.linksOf(lister).map(({ member }) => member)).find(brings);
    if (linked || listers.some(({ manifest }) => declares(manifest, packageOfCommand(command)))) return linked;
    return members.find((member) => brings(member) && this.member(folder, textOf(member.manifest.name)) === member);
  }

  /** By the name that Nx knows it by. */
  project(name: string): Member | undefined {
    return this.workspace.members.find(({ folder, manifest }) => {
      const given = this.tree.json(`${folder}/project.json`).name ?? fieldsAt(manifest.nx).name;
      return (given ?? manifest.name) === name;
    });
  }
}
