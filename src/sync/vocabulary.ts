import { type Choice, chooseFiles } from "../eject/choose-files.ts";
import type { BaseProject } from "../project/base-project.ts";
import { ErrorCollector } from "../support/problem.ts";
import type { Vocabulary } from "./discretion.ts";

export function namesIn({ appNames, libNames, layout }: BaseProject): string[] {
  return [...appNames, ...libNames, ...layout.aliases.keys()];
}

/** What goes into the app at one commit, and the configuration that says so. Nothing if that cannot be told. */
export function shareOf(project: BaseProject, name: string, known?: Choice): Vocabulary {
  const errors = new ErrorCollector();
  const app = errors.attempt(() => project.app(name));
  if (!app) return { names: [], paths: [] };
  const choice = known ?? errors.attempt(() => chooseFiles(project, app));
  const sources = Array.from(choice?.values() ?? [], ({ source }) => source);
  const owners = new Set(sources.flatMap((source) => project.layout.ownerOf(source) ?? []));
  const libs = [name, ...app.libDeps, ...[...owners].filter((lib) => !project.manifests.has(lib))];
  const aliases = [...project.layout.aliases].flatMap(([alias, lib]) => (libs.includes(lib) ? alias : []));
  return {
    names: [...libs, ...aliases],
    paths: [...sources, ...app.layers.map(({ path }) => path), ...project.blueprint.sources()],
  };
}

export function joinVocabularies(parts: readonly Vocabulary[]): Vocabulary {
  const distinct = (key: keyof Vocabulary): string[] => [...new Set(parts.flatMap((part) => part[key]))];
  return { names: distinct("names"), paths: distinct("paths") };
}
