import { configFiles } from "../elixir/blueprint/config-files.ts";
import type { Snapshot } from "../git/snapshot.ts";
import { ELIXIR_MANIFEST, YAML_NAMES } from "../project/layout.ts";
import { isValidName, NAME_HINT } from "../project/names.ts";
import { configError } from "../support/problem.ts";

export interface AppFiles {
  readonly name: string;
  readonly yamlPath?: string;
  readonly elixirPath?: string;
}

export interface ConfigurationFiles {
  /** The root `uniform.yml`. */
  readonly blueprintPath?: string;
  /** Sorted by name. */
  readonly apps: readonly AppFiles[];
}

/** Finds the configuration files, and reads them all with one request to git. */
export function findConfiguration(snapshot: Snapshot): ConfigurationFiles {
  const blueprintPath = findYaml(snapshot, "");
  const apps = appFolders(snapshot).map((name) => findAppFiles(snapshot, name));
  const paths = [blueprintPath, "mix.exs", ...apps.flatMap(({ yamlPath, elixirPath }) => [yamlPath, elixirPath])];
  const likelyBlueprints = snapshot
    .foldersIn("lib")
    .flatMap((name) => [`lib/${name}/blueprint.ex`, `lib/${name}/uniform/blueprint.ex`]);
  snapshot.preload([...paths.filter((path) => path !== undefined), ...configFiles(snapshot), ...likelyBlueprints]);
  return { blueprintPath, apps };
}

/** The folders in `lib/` that hold a manifest, whatever it says. */
export function appFolders(snapshot: Snapshot): string[] {
  return snapshot
    .foldersIn("lib")
    .filter((name) => [...YAML_NAMES, ELIXIR_MANIFEST].some((file) => snapshot.has(`lib/${name}/${file}`)));
}

function findAppFiles(snapshot: Snapshot, name: string): AppFiles {
  const yamlPath = findYaml(snapshot, `lib/${name}/`);
  const elixirPath = [`lib/${name}/${ELIXIR_MANIFEST}`].find((path) => snapshot.has(path));
  if (isValidName(name)) return { name, yamlPath, elixirPath };
  throw configError(`the folder's name, "${name}", cannot be an app's name`, {
    location: { path: yamlPath ?? `lib/${name}/${ELIXIR_MANIFEST}` },
    hint: NAME_HINT,
  });
}

function findYaml(snapshot: Snapshot, prefix: string): string | undefined {
  const [path, twin] = YAML_NAMES.map((name) => prefix + name).filter((candidate) => snapshot.has(candidate));
  if (twin === undefined) return path;
  throw configError(`this file and ${path} both exist`, {
    location: { path: twin },
    hint: "move its keys into the other, and delete it.",
  });
}
