import { type Choice, chooseFiles } from "../eject/choose-files.ts";
import type { BaseProject } from "../project/base-project.ts";
import type { Layout } from "../project/layout.ts";
import { unique } from "../support/collections.ts";
import { ErrorCollector } from "../support/problem.ts";
import type { Vocabulary } from "./discretion.ts";

/** All the names of a project, with `paths`. */
export function vocabularyOf({ appNames, libNames, layout }: BaseProject, paths: readonly string[]): Vocabulary {
  const names = [...appNames, ...libNames, ...layout.aliases.keys()];
  return { names, groups: groupsOf(layout, names), paths };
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
  const names = [...libs, ...aliases];
  return {
    names,
    groups: groupsOf(project.layout, names),
    paths: [...sources, ...app.layers.map(({ path }) => path), ...project.blueprint.sources()],
  };
}

export function joinVocabularies(parts: readonly Vocabulary[]): Vocabulary {
  const distinct = (key: keyof Vocabulary): string[] => unique(parts.flatMap((part) => part[key] ?? []));
  return { names: distinct("names"), groups: distinct("groups"), paths: distinct("paths") };
}

/** A folder at the top, such as `tools`, is left out: its name is a common word, and says nothing. */
function groupsOf(layout: Layout, names: readonly string[]): string[] {
  const scopes = names.flatMap((name) => /^@([^/]+)\//.exec(name)?.[1] ?? []);
  const folders = names.flatMap((name) => layout.foldersOf(name)).flatMap((folder) => folder.split("/").slice(1));
  return unique([...scopes, ...folders]);
}
