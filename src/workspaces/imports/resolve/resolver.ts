/** Where a request leads. */
import { posix } from "node:path";
import { expandGlob, globBase } from "../../../project/globs.ts";
import { remember } from "../../../support/collections.ts";
import { fieldsAt } from "../../locks/fields.ts";
import type { Member } from "../../locks/model.ts";
import { PACKAGE_JSON } from "../../locks/settings.ts";
import { isRelative, type Request } from "../request.ts";
import { packageOfCommand, TOOL_SETTINGS } from "../tools.ts";
import { Aliases } from "./aliases.ts";
import { entriesOf, mappingOf } from "./mappings.ts";
import { type PackageNames, splitPackage } from "./package-names.ts";
import { folderOf, isGlob, joined, type Tree, upFrom } from "./tree.ts";

export interface Inside {
  readonly kind: "inside";
  /** The file, folder or glob. */
  readonly path: string;
  /** None where a package has to be built first. */
  readonly files: readonly string[];
  /** The one package that holds it. */
  readonly member: Member | undefined;
  /** The file whose alias leads there. */
  readonly via?: string;
}

export type Target = Inside | { readonly kind: "outside"; readonly name: string };

/** Whether a folder or a glob leads there, and not a file's own name. */
export function isMany({ path, files: [first] }: Inside): boolean {
  return first !== undefined && first !== path && (isGlob(path) || first.startsWith(`${path}/`));
}

type Probe = (path: string) => string | undefined;

export class Resolver {
  private readonly aliases: Aliases;
  private readonly known = new Map<string, Target | undefined>();

  constructor(
    readonly tree: Tree,
    readonly names: PackageNames,
  ) {
    this.aliases = new Aliases(tree, (from, text) => {
      const target = this.resolve(from, { form: "extends", text });
      return target?.kind === "inside" ? target.files[0] : undefined;
    });
  }

  resolve(from: string, { form, text, start }: Pick<Request, "form" | "text" | "start">): Target | undefined {
    const own = folderOf(from);
    const folder = start === "root" ? "" : start === "package" ? (this.ownerOf(from)?.folder ?? "") : own;
    return remember(this.known, `${form} ${start} ${own}\0${text}`, () => this.find(form, folder, text, own));
  }

  private find(form: Request["form"], folder: string, text: string, own: string): Target | undefined {
    const { tree, names } = this;
    switch (form) {
      case "module":
      case "types":
        // A bundler's loaders come before the name, and its options after.
        return this.named(folder, text.replace(/^.*!|(?<=.)[?#].*/g, ""), (path) => tree.module(path));
      case "style": {
        const beside = tree.style(joined(folder, text));
        return beside === undefined ? this.named(folder, text, (path) => tree.style(path)) : this.file(beside);
      }
      case "extends": {
        const probe: Probe = (path) =>
          tree.first([path, `${path}.json`, joined(path, "tsconfig.json")]) ?? tree.module(path);
        return isRelative(text) ? this.probed([joined(folder, text)], probe) : this.inPackage(folder, text, probe);
      }
      case "reference":
        return this.probed([joined(folder, text)], (path) => tree.first([path, joined(path, "tsconfig.json")]));
      case "path":
        return this.atPath(folder, text, own);
      case "declarations":
        return this.declarations(joined(folder, text), own);
      case "settings":
        return this.settings(folder, text);
      case "command":
        return whole(names.provider(folder, text)) ?? { kind: "outside", name: packageOfCommand(text) };
      case "project":
        return whole(names.project(text));
    }
  }

  private named(folder: string, text: string, probe: Probe): Target | undefined {
    if (isRelative(text)) return this.probed([joined(folder, text)], probe);
    const aliases = this.aliases.of(folder, text);
    for (const { path, via } of aliases) {
      const found = probe(path);
      if (found !== undefined) return { ...this.file(found), via };
    }
    const inPackage = text.startsWith("#") ? this.ownImport(folder, text, probe) : this.inPackage(folder, text, probe);
    if (inPackage?.kind === "inside") return inPackage;
    const unbuilt = aliases.find(
      ({ path, isSpecific }) => isSpecific && !path.includes("node_modules") && this.ownerOf(path),
    );
    return unbuilt ? { ...(this.unbuilt(unbuilt.path) as Inside), via: unbuilt.via } : inPackage;
  }

  private ownImport(folder: string, text: string, probe: Probe): Target | undefined {
    const manifest = this.tree.nearest(folder, PACKAGE_JSON) ?? PACKAGE_JSON;
    const places = mappingOf(fieldsAt(this.tree.json(manifest).imports), text)?.places ?? [];
    const paths = places.filter(isRelative).map((place) => joined(folderOf(manifest), place));
    return paths.length > 0 ? this.probed(paths, probe) : this.inPackage(folder, places[0] ?? "", probe);
  }

  private inPackage(folder: string, text: string, probe: Probe): Target | undefined {
    const { name, subpath = "." } = splitPackage(text) ?? {};
    if (name === undefined) return undefined;
    const member = this.names.member(folder, name);
    if (!member) return { kind: "outside", name };
    const entries = entriesOf(member.manifest, subpath).map((entry) => joined(member.folder, entry));
    return this.probed(entries, probe) ?? whole(member);
  }

  private probed(paths: readonly string[], probe: Probe): Target | undefined {
    for (const path of paths) {
      const found = probe(path);
      if (found !== undefined) return this.file(found);
    }
    const [first = ""] = paths;
    const installed = /(?:^|\/)node_modules\/(?!\.)(.*)/.exec(first)?.[1];
    return installed ? this.inPackage(folderOf(first), installed, () => undefined) : this.unbuilt(first);
  }

  private atPath(folder: string, text: string, own: string): Target | undefined {
    const path = joined(folder, text);
    // The folders above a file are there wherever it is.
    if (upFrom(own).includes(path)) return undefined;
    const files = this.tree.filesAt(path);
    if (files.length === 0) return this.probed([path], () => undefined);
    return { kind: "inside", path, files, member: this.ownerOf(isGlob(path) ? globBase(path) : path) };
  }

  private declarations(path: string, own: string): Target | undefined {
    const member = this.ownerOf(isGlob(path) ? globBase(path) : path);
    const covered = isGlob(path) && !/\.\w+$|\}$/.test(path) ? `${path}{,/**}` : path;
    const isOfThis = (file: string): boolean => /\.d\.[cm]?ts$/.test(file) && this.ownerOf(file) === member;
    const isApart = (file: string): boolean =>
      !member && this.tree.nearest(folderOf(file), PACKAGE_JSON) !== PACKAGE_JSON;
    // The root's settings cover whichever packages there are.
    const files =
      member && own === "" ? [] : this.tree.filesAt(covered).filter((file) => isOfThis(file) && !isApart(file));
    return files.length > 0 ? { kind: "inside", path: files[0] as string, files, member } : undefined;
  }

  private settings(folder: string, command: string): Target | undefined {
    const tool = TOOL_SETTINGS.find(({ commands }) => commands.includes(command));
    if (!tool) return undefined;
    for (const place of tool.isGeneral ? upFrom(folder) : [folder]) {
      const files = expandGlob(this.tree.snapshot, posix.join(place, tool.files), true);
      if (files[0] !== undefined) return { ...this.file(files[0]), files };
    }
    return undefined;
  }

  private file(path: string): Inside {
    return { kind: "inside", path, files: [path], member: this.ownerOf(path) };
  }

  private unbuilt(path: string): Inside | undefined {
    const member = this.ownerOf(path);
    return member && { kind: "inside", path, files: [], member };
  }

  private ownerOf(path: string): Member | undefined {
    return this.names.workspace.ownerOf(path);
  }
}

function whole(member: Member | undefined): Inside | undefined {
  return member && { kind: "inside", path: member.folder, files: [], member };
}
