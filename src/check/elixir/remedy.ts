/** Why an app lacks a module, and what to change so that it has it. */
import { type ChosenFile, folderFiles, folderFilter, isVerbatim } from "../../eject/choose-files.ts";
import type { EjectedApp } from "../../eject/eject-app.ts";
import { placeOfEdit, removalOf } from "../../eject/origins/line-origins.ts";
import { isCompiledIn } from "../../elixir/modules/compilation.ts";
import type { DefinedModule } from "../../elixir/modules/module-index.ts";
import { formatLocation, type Location } from "../../support/problem.ts";
import type { AppModules } from "./app-modules.ts";

export function remedyFor(ejected: EjectedApp, modules: AppModules, user: ChosenFile, missing: DefinedModule): string {
  const chosen = [...ejected.choice];
  const [path, file] = chosen.find(([, { source }]) => source === missing.path) ?? [];
  if (path !== undefined && file) {
    if (!isCompiledIn(modules.compilation.ever, path))
      return `${missing.path} is ejected to ${path}, which Mix does not compile. Change its \`to\` or \`target_path\`.`;
    const copy = [user, file].find(isVerbatim);
    if (copy?.origin.rule && modules.rename(missing.module) !== missing.module)
      return `${copy.source} is copied without renaming (${at(copy.origin.rule.location)}). Eject it with \`file\` instead.`;
    return whyCut(ejected, path, missing);
  }
  const hides = ({ replaces }: ChosenFile): boolean =>
    !!replaces && (replaces.source === missing.path || hides(replaces));
  const replacement = chosen.find(([, candidate]) => hides(candidate))?.[1];
  if (replacement) return `${replacement.source} takes the place of ${missing.path}. Define the module there too.`;
  return whyNotChosen(ejected, user, missing.path);
}

function whyCut(ejected: EjectedApp, pathInApp: string, { path, line }: DefinedModule): string {
  const draft = ejected.files.has(pathInApp) ? ejected.draftOf(pathInApp) : undefined;
  const removal = draft && removalOf(draft, line);
  if (removal?.edit.fence === undefined) {
    const steps = removal?.draft.editor?.name ?? ejected.files.get(pathInApp)?.steps?.join(", ");
    return `it is defined at ${path}:${line}, and lost through one of: ${steps ?? ""}.`;
  }
  return `the fence ${removal.edit.fence} at ${at(placeOfEdit(removal.draft, removal.edit))} cuts its definition. Move that fence, or put this code in the same one.`;
}

function whyNotChosen(ejected: EjectedApp, user: ChosenFile, path: string): string {
  const { project, app } = ejected;
  const lib = path.split("/")[1] ?? "";
  if (!project.libNames.has(lib) || !folderFiles(project.snapshot, lib).includes(path))
    return `no rule ejects ${path}. Add \`file: ${path}\` to base_files, or to the files of a lib.`;
  if (lib !== app.name.underscore && !app.deps.lib.has(lib)) return howToDepend(ejected, user, lib);

  const { key, filters: [filter] = [] } = folderFilter(project, app, lib)(path) ?? {};
  const location = filter?.location ?? project.graph.rulesOf(lib)[0]?.lib.location;
  if (!key || !location)
    return `a rule with \`to\` takes ${path} from its place. \`uniform-eject explain\` tells which.`;
  if (key === "only") return `add ${path} to \`only\` of the lib "${lib}" at ${at(location)}.`;
  return `${path} is left out by \`${key}\` at ${at(location)}. Narrow that rule, or put this code in a uniform:remove fence.`;
}

function howToDepend({ project, app }: EjectedApp, { origin }: ChosenFile, lib: string): string {
  const fence = `put this code in a uniform:${project.manifests.has(lib) ? "app" : "lib"}:${lib} fence`;
  if (project.manifests.has(lib)) return `it belongs to the app "${lib}". Move it to a lib, or ${fence}.`;
  if (origin.lib !== undefined) {
    const location = project.graph.rulesOf(origin.lib)[0]?.lib.location;
    const where = location ? `at ${at(location)}` : "in the Blueprint";
    return `add ${lib} to lib_deps of the lib "${origin.lib}" ${where}, or ${fence}.`;
  }
  const manifest = origin.by === "app" ? app.layers.at(-1)?.path : undefined;
  return manifest
    ? `add ${lib} to lib_deps in ${manifest}.`
    : `add ${lib} to lib_deps in the app's manifest, or ${fence}.`;
}

function at({ path, line }: Location): string {
  return formatLocation({ path, line });
}
