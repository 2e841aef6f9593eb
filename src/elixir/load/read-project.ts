import type { Snapshot } from "../../git/snapshot.ts";
import type { KindParts, YamlConfiguration } from "../../kind/kind.ts";
import type { Manifest } from "../../project/model.ts";
import { isValidName, NAME_HINT } from "../../project/names.ts";
import { NO_PACKAGES, type Packages } from "../../project/packages.ts";
import { configError } from "../../support/problem.ts";
import { findApps } from "./find-apps.ts";
import { libLayout } from "./layout.ts";
import { readElixir } from "./read-elixir.ts";

export async function readMixProject(snapshot: Snapshot, yaml: YamlConfiguration): Promise<KindParts> {
  const apps = findApps(snapshot);
  const yamlManifests = await yaml.readManifests(apps.flatMap(({ yamlPath }) => yamlPath ?? []));
  refuseOtherKindsKeys(yaml, [...yamlManifests.values()]);
  const elixirPaths = apps.flatMap(({ elixirPath }) => elixirPath ?? []);
  const elixir = await readElixir(snapshot, elixirPaths, yaml.blueprint);
  if (!yaml.path && !elixir?.hasBlueprint) {
    throw configError("no Blueprint was found", {
      hint: "run `uniform-eject init` in the Base Project's root folder. It writes uniform.yml, which git must not ignore. A Blueprint in Elixir is named in config/config.exs: `config :my_base, Uniform, blueprint: MyBase.Blueprint`.",
    });
  }
  const byPath = new Map([...yamlManifests, ...(elixir?.manifests ?? []).map((one) => [one.path, one] as const)]);
  const manifests = new Map<string, Manifest[]>(
    apps.map(({ name, elixirPath, yamlPath }) => [
      name,
      [elixirPath, yamlPath].flatMap((path) => (path && byPath.get(path)) || []),
    ]),
  );
  const packages = await readPackages(snapshot, elixir?.hasBlueprint ?? false);
  const name = baseName(yaml, packages);
  return { name, layout: libLayout(snapshot), packages, blueprint: elixir?.blueprint ?? {}, manifests };
}

function baseName({ path, blueprint: { name } }: YamlConfiguration, { projectName }: Packages): string {
  if (name && !isValidName(name.name))
    throw configError(`"${name.name}" cannot be the base name`, { location: name.location, hint: NAME_HINT });
  const found = name?.name ?? projectName;
  if (found !== undefined) return found;
  throw configError("the Base Project has no name", {
    location: { path: path ?? "mix.exs" },
    hint: "set `name: my_base` in uniform.yml, or give :app in mix.exs as a plain atom. For a JavaScript monorepo, set `kind: workspaces`. If this is an app's folder, name the Base Project's with -C.",
  });
}

function refuseOtherKindsKeys({ blueprint }: YamlConfiguration, manifests: readonly Manifest[]): void {
  const location = manifests.find(({ name }) => name)?.name?.location ?? blueprint.rootDevLibs?.location;
  if (!location) return;
  throw configError("this key is only for a project with `kind: workspaces`", {
    location,
    hint: "remove it. Here an app has the name of its folder in lib/.",
  });
}

async function readPackages(snapshot: Snapshot, hasElixirBlueprint: boolean): Promise<Packages> {
  if (!snapshot.has("mix.exs")) return NO_PACKAGES;
  const [{ loadElixirParser }, { readMixPackages }] = await Promise.all([
    import("../parser.ts"),
    import("../mix/packages.ts"),
  ]);
  return readMixPackages(snapshot, await loadElixirParser(), hasElixirBlueprint);
}
