import type { Choice } from "../../eject/choose-files.ts";
import type { BaseProject } from "../../project/base-project.ts";
import type { Warn } from "../../support/problem.ts";

/** `lib/mix/` is where Mix looks for the Base Project's own tasks. */
const MIX_TASKS = "mix";

/** Says nothing unless `choices` has the files of every app. */
export function warnOfUnusedLibs(
  project: BaseProject,
  choices: ReadonlyMap<string, Choice | undefined>,
  warn: Warn,
): void {
  const { appNames, blueprint, graph, libNames, snapshot } = project;
  const used = new Set([MIX_TASKS, ...appNames]);
  for (const name of appNames) {
    const choice = choices.get(name);
    if (!choice) return;
    for (const lib of project.app(name).libDeps) used.add(lib);
    for (const { source, origin } of choice.values()) {
      if (origin.rule && source.startsWith("lib/")) used.add(source.split("/")[1] as string);
    }
  }
  const sources = new Set(blueprint.sources());
  const servesEjection = (path: string): boolean =>
    sources.has(path) || (blueprint.templates !== undefined && path.startsWith(`${blueprint.templates}/`));
  for (const lib of libNames) {
    const path = used.has(lib) ? undefined : snapshot.under(`lib/${lib}`).find((file) => !servesEjection(file));
    if (path === undefined) continue;
    warn({
      message: `no app uses the lib "${lib}"`,
      location: graph.rulesOf(lib)[0]?.lib.location ?? { path },
      hint: `add it to the lib_deps of an app, or delete lib/${lib}/ if nothing needs it.`,
    });
  }
}
