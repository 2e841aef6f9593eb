/** What the generators know of a project. Its configuration may be missing or broken, so it is not loaded. */
import { uniformConfigFiles } from "../elixir/blueprint/config-files.ts";
import { readMixPackages } from "../elixir/mix/packages.ts";
import { type ElixirParser, loadElixirParser } from "../elixir/parser.ts";
import { Repository } from "../git/repository.ts";
import type { Snapshot } from "../git/snapshot.ts";
import { snapshotWorkingTree } from "../git/working-tree.ts";
import { type ConfigurationFiles, findConfiguration } from "../load/find-configuration.ts";
import { NO_PACKAGES, type Packages } from "../project/packages.ts";
import { Sources, withoutComments } from "./sources.ts";

export interface Survey extends ConfigurationFiles {
  readonly repository?: Repository;
  readonly snapshot: Snapshot;
  readonly packages: Packages;
  readonly sources: Sources;
  /** Absent without `mix.exs`. */
  readonly parser?: ElixirParser;
  readonly isMix: boolean;
  readonly hasElixirBlueprint: boolean;
}

export async function surveyProject(folder: string): Promise<Survey> {
  const repository = Repository.find(folder);
  const snapshot = snapshotWorkingTree(folder, repository);
  const isMix = snapshot.has("mix.exs");
  const parser = isMix ? await loadElixirParser() : undefined;
  const sources = new Sources(snapshot);
  return {
    ...findConfiguration(snapshot),
    repository,
    snapshot,
    isMix,
    sources,
    parser,
    packages: parser ? readMixPackages(snapshot, parser) : NO_PACKAGES,
    hasElixirBlueprint: /\bblueprint:/.test(
      withoutComments(
        uniformConfigFiles(snapshot)
          .map((path) => sources.of(path).whole)
          .join("\n"),
      ),
    ),
  };
}
