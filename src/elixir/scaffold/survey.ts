/** What the generators know of a project. Its configuration may be missing or broken, so it is not loaded. */

import type { Snapshot } from "../../git/snapshot.ts";
import { findYaml } from "../../project/layout.ts";
import { NO_PACKAGES, type Packages } from "../../project/packages.ts";
import { uniformConfigFiles } from "../blueprint/config-files.ts";
import { type AppFiles, findApps } from "../load/find-apps.ts";
import { readMixPackages } from "../mix/packages.ts";
import { type ElixirParser, loadElixirParser } from "../parser.ts";
import { Sources, withoutComments } from "./sources.ts";

export interface Survey {
  /** The root `uniform.yml`. */
  readonly blueprintPath?: string;
  readonly apps: readonly AppFiles[];
  readonly snapshot: Snapshot;
  readonly packages: Packages;
  readonly sources: Sources;
  /** Absent without `mix.exs`. */
  readonly parser?: ElixirParser;
  readonly isMix: boolean;
  readonly hasElixirBlueprint: boolean;
}

export async function surveyProject(snapshot: Snapshot): Promise<Survey> {
  const isMix = snapshot.has("mix.exs");
  const parser = isMix ? await loadElixirParser() : undefined;
  const sources = new Sources(snapshot);
  return {
    blueprintPath: findYaml(snapshot, ""),
    apps: findApps(snapshot),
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
