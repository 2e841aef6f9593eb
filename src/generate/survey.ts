/** What the generators know of a project. Its configuration may be missing or broken, so it is not loaded. */
import { uniformConfigFiles } from "../elixir/blueprint/config-files.ts";
import { readMixPackages } from "../elixir/mix/packages.ts";
import { loadElixirParser } from "../elixir/parser.ts";
import { Repository } from "../git/repository.ts";
import type { Snapshot } from "../git/snapshot.ts";
import { snapshotWorkingTree } from "../git/working-tree.ts";
import { type ConfigurationFiles, findConfiguration } from "../load/find-configuration.ts";
import { NO_PACKAGES, type Packages } from "../project/packages.ts";
import { ErrorCollector } from "../support/problem.ts";

export interface Survey extends ConfigurationFiles {
  readonly repository?: Repository;
  readonly snapshot: Snapshot;
  readonly packages: Packages;
  readonly isMix: boolean;
  readonly hasElixirBlueprint: boolean;
}

export async function surveyProject(folder: string): Promise<Survey> {
  const repository = Repository.find(folder);
  const snapshot = snapshotWorkingTree(folder, repository);
  const isMix = snapshot.has("mix.exs");
  return {
    ...findConfiguration(snapshot),
    repository,
    snapshot,
    isMix,
    packages: isMix ? readMixPackages(snapshot, await loadElixirParser()) : NO_PACKAGES,
    hasElixirBlueprint: /\bblueprint:/.test(codeOf(snapshot, uniformConfigFiles(snapshot))),
  };
}

/** The text of source files without their comment lines. Files that are no text are passed over. */
export function codeOf(snapshot: Snapshot, paths: readonly string[]): string {
  const ignored = new ErrorCollector();
  snapshot.preload(paths);
  const texts = paths.map((path) => ignored.attempt(() => snapshot.readText(path)) ?? "");
  return texts.join("\n").replace(/^[ \t]*#(?!\{).*/gm, "");
}
