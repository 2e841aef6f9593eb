import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  configFiles
} from "./shared-elixir-blueprint-config-files.js";
import {
  NAME_HINT,
  isValidName
} from "./shared-project-names.js";
import {
  ELIXIR_MANIFEST,
  YAML_NAMES
} from "./shared-git-blob.js";
import {
  configError
} from "./shared-support-problem.js";

// src/load/find-configuration.ts
function findConfiguration(snapshot) {
  const blueprintPath = findYaml(snapshot, "");
  const apps = appFolders(snapshot).map((name) => findAppFiles(snapshot, name));
  const paths = [blueprintPath, "mix.exs", ...apps.flatMap(({ yamlPath, elixirPath }) => [yamlPath, elixirPath])];
  const likelyBlueprints = snapshot.foldersIn("lib").flatMap((name) => [`lib/${name}/blueprint.ex`, `lib/${name}/uniform/blueprint.ex`]);
  snapshot.preload([...paths.filter((path) => path !== void 0), ...configFiles(snapshot), ...likelyBlueprints]);
  return { blueprintPath, apps };
}
function appFolders(snapshot) {
  return snapshot.foldersIn("lib").filter((name) => [...YAML_NAMES, ELIXIR_MANIFEST].some((file) => snapshot.has(`lib/${name}/${file}`)));
}
function findAppFiles(snapshot, name) {
  const yamlPath = findYaml(snapshot, `lib/${name}/`);
  const elixirPath = [`lib/${name}/${ELIXIR_MANIFEST}`].find((path) => snapshot.has(path));
  if (isValidName(name)) return { name, yamlPath, elixirPath };
  throw configError(`the folder's name, "${name}", cannot be an app's name`, {
    location: { path: yamlPath ?? `lib/${name}/${ELIXIR_MANIFEST}` },
    hint: NAME_HINT
  });
}
function findYaml(snapshot, prefix) {
  const [path, twin] = YAML_NAMES.map((name) => prefix + name).filter((candidate) => snapshot.has(candidate));
  if (twin === void 0) return path;
  throw configError(`this file and ${path} both exist`, {
    location: { path: twin },
    hint: "move its keys into the other, and delete it."
  });
}

// src/project/packages.ts
var NO_PACKAGES = {
  names: /* @__PURE__ */ new Set(),
  isComplete: true,
  files: [],
  pruner: () => () => []
};

export {
  findConfiguration,
  appFolders,
  NO_PACKAGES
};
