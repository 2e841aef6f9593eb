import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileMatches, namesIn } from "../../kind/on-disk.ts";
import { NAMES_UNIFORM } from "../blueprint/config-files.ts";
import { MANIFEST_NAMES } from "./layout.ts";

/** A Mix project that has an app, or that names an Elixir Blueprint. One among `deps/` has neither. */
export function isMixRoot(folder: string): boolean {
  const pathsIn = (name: string): string[] => namesIn(join(folder, name)).map((child) => join(folder, name, child));
  return (
    existsSync(join(folder, "mix.exs")) &&
    (pathsIn("lib").some((lib) => MANIFEST_NAMES.some((name) => existsSync(join(lib, name)))) ||
      pathsIn("config").some((path) => path.endsWith(".exs") && fileMatches(path, NAMES_UNIFORM)))
  );
}

export function isLibFolder(root: string, folder: string): boolean {
  return dirname(folder) === join(root, "lib");
}
