/** Why an app lacks a module, and what to change so that it has it. */
import { type ChosenFile, isVerbatim } from "../../eject/choose-files.ts";
import type { EjectedApp } from "../../eject/eject-app.ts";
import { placeOfEdit, removalOf } from "../../eject/origins/line-origins.ts";
import { isCompiledIn } from "../modules/compilation.ts";
import type { DefinedModule } from "../modules/module-index.ts";
import type { AppModules } from "./app-modules.ts";
import { at, whyNotChosen } from "./how-to-get.ts";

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
