/** The one place that knows all the readers: it finds the configuration files and joins what they say. */
import type { Snapshot } from "../git/snapshot.ts";
import { BaseProject } from "../project/base-project.ts";
import { liquidTemplates } from "../project/liquid/templates.ts";
import { mergeBlueprints } from "../project/merge-blueprints.ts";
import type { Manifest } from "../project/model.ts";
import { spell } from "../project/names.ts";
import { NO_PACKAGES, type Packages } from "../project/packages.ts";
import { checkReferences } from "../project/references.ts";
import { readYamlBlueprint, readYamlManifest } from "../project/yaml/read.ts";
import { configError, ErrorCollector } from "../support/problem.ts";
import { findConfiguration } from "./find-configuration.ts";

export async function loadProject(snapshot: Snapshot): Promise<BaseProject> {
  const { blueprintPath, apps } = findConfiguration(snapshot);
  if (!blueprintPath) {
    throw configError("no Blueprint was found", { hint: "add uniform.yml to the Base Project's root folder." });
  }
  const errors = new ErrorCollector();
  const yaml = errors.attempt(() => readYamlBlueprint(snapshot, blueprintPath));
  const manifests = new Map<string, Manifest[]>();
  for (const { name, yamlPath } of apps) {
    const manifest = yamlPath && errors.attempt(() => readYamlManifest(snapshot, yamlPath));
    manifests.set(name, manifest ? [manifest] : []);
  }
  errors.throwIfAny();

  const blueprint = mergeBlueprints([{ templateEngines: { ".liquid": liquidTemplates(snapshot) } }, yaml ?? {}]);
  const packages = await readPackages(snapshot);
  const name = blueprint.name ?? packages.projectName;
  if (name === undefined) {
    throw configError("the Base Project has no name", {
      location: { path: blueprintPath },
      hint: "set `name: my_base` in uniform.yml, or give :app in mix.exs as a plain atom.",
    });
  }
  const project = new BaseProject({ snapshot, name: spell(name), blueprint, packages, manifests });
  checkReferences(project);
  return project;
}

async function readPackages(snapshot: Snapshot): Promise<Packages> {
  if (!snapshot.has("mix.exs")) return NO_PACKAGES;
  const [{ loadElixirParser }, { readMixPackages }] = await Promise.all([
    import("../elixir/parser.ts"),
    import("../elixir/mix/packages.ts"),
  ]);
  return readMixPackages(snapshot, await loadElixirParser());
}
