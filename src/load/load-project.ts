/** Reads the root `uniform.yml`, lets the project's kind read the rest, and joins what they say. */
import type { Snapshot } from "../git/snapshot.ts";
import type { YamlConfiguration } from "../kind/kind.ts";
import { withoutAliases } from "../project/aliases.ts";
import { BaseProject } from "../project/base-project.ts";
import { findYaml, YAML_NAMES } from "../project/layout.ts";
import { LIQUID_TEMPLATES } from "../project/liquid/templates.ts";
import { mergeBlueprints } from "../project/merge-blueprints.ts";
import type { Blueprint, Manifest } from "../project/model.ts";
import { spell } from "../project/names.ts";
import { checkReferences } from "../project/references.ts";
import { ErrorCollector } from "../support/problem.ts";
import { dependencyClaims } from "./dependency-files.ts";
import { KINDS, kindOf } from "./kinds.ts";

export async function loadProject(snapshot: Snapshot): Promise<BaseProject> {
  snapshot.preload([...YAML_NAMES, ...[...KINDS.values()].flatMap((kind) => kind.likelyFiles?.(snapshot) ?? [])]);
  // A broken file counts as empty until the end, so that the errors of the other files are found too.
  const errors = new ErrorCollector();
  const yaml = await readYaml(snapshot, errors);
  const parts = await kindOf(yaml.blueprint).read(snapshot, yaml);
  const blueprint = mergeBlueprints([
    { templateEngines: { ".liquid": LIQUID_TEMPLATES } },
    parts.blueprint,
    yaml.blueprint,
    { preserve: () => parts.layout.buildOutput },
  ]);
  const name = spell(parts.name);
  const project = new BaseProject({
    ...parts,
    ...withoutAliases({ blueprint, manifests: parts.manifests }, parts.layout.aliases),
    snapshot,
    name,
    claims: () => [...dependencyClaims(snapshot, name), ...(parts.packages.claims?.(name) ?? [])],
  });
  errors.attempt(() => checkReferences(project));
  errors.throwIfAny();
  return project;
}

async function readYaml(snapshot: Snapshot, errors: ErrorCollector): Promise<YamlConfiguration> {
  const path = findYaml(snapshot, "");
  const readers = path === undefined ? undefined : await import("../project/yaml/read.ts");
  const blueprint: Partial<Blueprint> | undefined =
    path === undefined ? {} : errors.attempt(() => readers?.readYamlBlueprint(snapshot, path));
  const readManifests = async (paths: readonly string[]): Promise<Map<string, Manifest>> => {
    if (paths.length === 0) return new Map();
    const { readYamlManifest } = await import("../project/yaml/read.ts");
    const manifests = paths.flatMap((manifest) => errors.attempt(() => readYamlManifest(snapshot, manifest)) ?? []);
    return new Map(manifests.map((manifest) => [manifest.path, manifest]));
  };
  if (blueprint) return { path, blueprint, readManifests };
  // Without the Blueprint the kind is unknown, so this goes by names alone.
  const likely = [...KINDS.values()].flatMap((kind) => kind.likelyFiles?.(snapshot) ?? []);
  await readManifests(
    likely.filter((other) => snapshot.has(other) && YAML_NAMES.some((name) => other.endsWith(`/${name}`))),
  );
  throw errors.joined();
}
