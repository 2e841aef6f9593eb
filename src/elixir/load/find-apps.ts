import type { Snapshot } from "../../git/snapshot.ts";
import { findYaml } from "../../project/layout.ts";
import { isValidName, NAME_HINT } from "../../project/names.ts";
import { configError } from "../../support/problem.ts";
import { appFolders, ELIXIR_MANIFEST } from "./layout.ts";

export interface AppFiles {
  readonly name: string;
  readonly yamlPath?: string;
  readonly elixirPath?: string;
}

/** Sorted by name. */
export function findApps(snapshot: Snapshot): AppFiles[] {
  return appFolders(snapshot).map((name) => {
    const yamlPath = findYaml(snapshot, `lib/${name}/`);
    const elixirPath = [`lib/${name}/${ELIXIR_MANIFEST}`].find((path) => snapshot.has(path));
    if (isValidName(name)) return { name, yamlPath, elixirPath };
    throw configError(`the folder's name, "${name}", cannot be an app's name`, {
      location: { path: yamlPath ?? `lib/${name}/${ELIXIR_MANIFEST}` },
      hint: NAME_HINT,
    });
  });
}
