/** What to change so that an app has what a file asks for. */
import { posix } from "node:path";
import { type ChosenFile, folderFilter } from "../../eject/choose-files.ts";
import type { EjectedApp } from "../../eject/eject-app.ts";
import { formatLocation } from "../../support/problem.ts";
import type { Request } from "../imports/request.ts";
import { isGlob } from "../imports/resolve/tree.ts";
import { textOf } from "../locks/fields.ts";
import type { Member } from "../locks/model.ts";
import { PACKAGE_JSON } from "../locks/settings.ts";
import type { WorkspacePackages } from "../packages.ts";
import type { Missing } from "./lacks.ts";

export function cureFor(ejected: EjectedApp, user: ChosenFile, request: Request, missing: Missing): string {
  const { workspace } = (ejected.project.packages as WorkspacePackages).named;
  const owner = workspace.ownerOf(user.nominalPath);
  // JSON has no comments to hold a fence.
  const takeOut = (fence: string): string =>
    user.source.endsWith(".json")
      ? `take this ${request.script === undefined ? "entry" : "script"} out with a modify rule`
      : `put this in a uniform:${fence} fence`;
  switch (missing.kind) {
    case "member":
      return memberCure(ejected, owner, missing.member, takeOut);
    case "outside": {
      const condition = missing.name.startsWith("@types/") ? "unless the package has types of its own, " : "";
      return `${condition}add ${missing.name} to the dependencies in ${posix.join(owner?.folder ?? "", PACKAGE_JSON)}, and install to bring the lock up to date.`;
    }
    case "file":
      return fileCure(ejected, owner, missing.file, missing.path, takeOut("remove"));
    case "alias":
      return ejected.files.has(missing.via)
        ? `the app's ${missing.via} no longer has the alias, or a file that leads to it is missing. Look at the other findings, and at the rules and fences for that file.`
        : fileCure(ejected, owner, missing.via, missing.via, takeOut("remove"));
  }
}

function memberCure(
  { project }: EjectedApp,
  owner: Member | undefined,
  member: Member,
  takeOut: (fence: string) => string,
): string {
  const { names, apps, rootLinks } = (project.packages as WorkspacePackages).named;
  const lib = names.get(member) as string;
  if (apps.has(member))
    return `it belongs to the app "${lib}". Move what is shared to a lib, or ${takeOut(`app:${lib}`)}.`;
  const otherwise = takeOut(`lib:${lib}`);
  if (owner) {
    const listed = `add ${textOf(member.manifest.name) || member.folder} to the dependencies in ${owner.folder}/${PACKAGE_JSON}`;
    return `${listed}, or add ${lib} to lib_deps under ${rulesOf(owner)}, or ${otherwise}.`;
  }
  const key = rootLinks.some((link) => link.member === member) ? "root_dev_packages" : "deps.always.lib";
  return `add ${lib} to ${key} in uniform.yml, which gives it to every app, or ${otherwise}.`;
}

function fileCure(
  ejected: EjectedApp,
  owner: Member | undefined,
  file: string,
  path: string,
  otherwise: string,
): string {
  const { project, app, choice } = ejected;
  const [moved] = [...choice].find(([, { source }]) => source === file) ?? [];
  if (moved === file)
    return `${file} is in the app, but this file has moved away from it, or that one failed. Change where this file goes, or the path here.`;
  if (moved !== undefined) return `${file} is ejected to ${moved}. Change where it goes, or the path here.`;
  const lib = project.layout.ownerOf(file);
  const exclusion = lib === undefined ? undefined : folderFilter(project, app, lib)(file);
  const location = exclusion?.filters[0]?.location;
  if (exclusion && location) {
    const change = exclusion.key === "only" ? "Add it there" : "Narrow that rule";
    return `${file} is left out by \`${exclusion.key}\` at ${formatLocation({ path: location.path, line: location.line })}. ${change}, or ${otherwise}.`;
  }
  const entry = isGlob(path) ? path : file.startsWith(`${path}/`) ? `${path}/**` : file;
  const where = owner
    ? `to files under ${rulesOf(owner)}, or to base_files for every app`
    : `to base_files in uniform.yml, or ${otherwise}`;
  return `add \`file: ${entry}\` ${where}.`;
}

function rulesOf({ folder }: Member): string {
  return `deps.lib."${folder}" in uniform.yml`;
}
