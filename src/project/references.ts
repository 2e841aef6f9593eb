import { configError, ErrorCollector, type Problem } from "../support/problem.ts";
import { didYouMean } from "../support/suggest.ts";
import type { BaseProject } from "./base-project.ts";
import type { Dependencies, Reference } from "./model.ts";
import { checkValue } from "./settings.ts";

/** What is wrong with the name of a dep, if anything. */
export function unknownDep(project: BaseProject, kind: "lib" | "mix", name: string): Problem | undefined {
  const { libNames, packages, layout } = project;
  if (kind === "lib") {
    if (libNames.has(name)) return undefined;
    return {
      message: `unknown lib dep "${name}"`,
      hint: didYouMean(name, libNames, layout.words.libs),
    };
  }
  if (packages.names.has(name) || !packages.isComplete) return undefined;
  return {
    message: `unknown ${layout.words.packageLabel} dep "${name}"`,
    hint: didYouMean(name, packages.names, layout.words.packages),
  };
}

/** Every name in the configuration must lead somewhere, whether or not an app reaches it today. */
export function checkReferences(project: BaseProject): void {
  const { always, libs, packageRules, profiles, settings } = project.blueprint;
  const manifests = [...project.manifests.values()].flat();
  const errors = new ErrorCollector();
  const checkDeps = (kind: "lib" | "mix", references: readonly Reference[]): void => {
    for (const reference of references) {
      const problem = unknownDep(project, kind, reference.name);
      if (problem) errors.add(configError(problem.message, { ...problem, location: reference.location }));
    }
  };
  const needs: Dependencies[] = [always, ...libs, ...profiles.values(), ...manifests];
  checkDeps("lib", [...libs.map(({ lib }) => lib), ...needs.flatMap(({ libDeps }) => libDeps)]);
  checkDeps("mix", [
    ...packageRules.flatMap(({ mix, packageDeps }) => [mix, ...packageDeps]),
    ...needs.flatMap(({ packageDeps }) => packageDeps),
  ]);
  for (const { name, location } of manifests.flatMap((manifest) => manifest.profiles ?? [])) {
    if (profiles.has(name)) continue;
    const hint = didYouMean(name, profiles.keys(), "Profiles are defined under profiles in the root uniform.yml.");
    errors.add(configError(`unknown profile "${name}"`, { location, hint }));
  }
  for (const setting of [...settings, ...libs.flatMap((lib) => lib.settings ?? [])]) {
    errors.attempt(() => setting.default && checkValue(setting, setting.default));
  }
  errors.throwIfAny();
}
