/** Whether the files that were chosen for an app are all its to have, and all arrive. */
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import { ErrorCollector, failure, type Problem } from "../support/problem.ts";
import { placeOf } from "./check-paths.ts";
import { type Choice, type ChosenFile, isTemplate, isVerbatim } from "./choose-files.ts";

export function checkSources(project: BaseProject, app: ResolvedApp, choice: Choice): void {
  const errors = new ErrorCollector();
  const problems = [...collisions(choice), ...(project.blueprint.strict ? trespasses(project, app, choice) : [])];
  for (const problem of problems) errors.add(failure(problem.message, problem));
  errors.throwIfAny();
}

/** The rules that bring files from another app's folders. */
export function trespasses({ manifests, layout, graph }: BaseProject, app: ResolvedApp, choice: Choice): Problem[] {
  // No stranger: what the app itself asks for, and what the code of that cannot do without.
  const own = new Set([app.id, ...app.layers.flatMap(({ libDeps }) => libDeps.map(({ name }) => name))]);
  for (const lib of own) {
    for (const { libDeps } of graph.rulesOf(lib))
      for (const { name, isImplied } of libDeps) if (isImplied) own.add(name);
  }
  const found = new Map<unknown, Map<string, Problem>>();
  for (const { source, origin } of choice.values()) {
    const owner = layout.ownerOf(source);
    if (owner === undefined || own.has(owner) || !manifests.has(owner)) continue;
    const cause = origin.rule ?? app.deps.lib.get(owner)?.reference;
    const byOwner = found.get(cause) ?? new Map<string, Problem>();
    found.set(cause, byOwner);
    if (byOwner.has(owner)) continue;
    const [what, cure] = origin.rule ? ["rule", "narrow the rule"] : ["lib dep", "take it out here"];
    byOwner.set(owner, {
      message: `this ${what} brings ${source} from the folder of another app, "${owner}"`,
      location: cause?.location ?? { path: source },
      hint: `${cure}, and move what the apps share to a lib. An app that is meant to get "${owner}" names it under lib_deps in its own manifest.`,
    });
  }
  return [...found.values()].flatMap((byOwner) => [...byOwner.values()]);
}

function collisions(choice: Choice): Problem[] {
  const problems: Problem[] = [];
  for (const [path, winner] of choice) {
    for (let file = winner; file.replaces; file = file.replaces) {
      const lost = file.replaces;
      if (isMeantToReplace(file, lost, path)) continue;
      problems.push({
        message: `${lost.source} and ${file.source} land on the same path, so the first is lost`,
        location: placeOf(lost.origin.rule && !file.origin.rule ? lost : file),
        hint: `both become ${path}. Move one or leave it out. To replace a file on purpose, give a \`files\` entry with \`to\`.`,
      });
    }
  }
  return problems;
}

function isMeantToReplace(file: ChosenFile, lost: ChosenFile, path: string): boolean {
  const { rule } = file.origin;
  if (file.source === lost.source) return true;
  if (rule && rule === lost.origin.rule) return false;
  if (rule?.to !== undefined) return true;
  const namesThePath = file.nominalPath === lost.nominalPath || file.nominalPath === path;
  if (isTemplate(file) || isVerbatim(file)) return namesThePath;
  // A template may be the default for apps that have no such file of their own.
  return file.nominalPath === lost.nominalPath && lost.origin.rule?.to === undefined;
}
