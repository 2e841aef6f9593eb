import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  ELIXIR_MANIFEST,
  appFolders
} from "./shared-elixir-load-blank-lines.js";
import {
  findYaml
} from "./shared-project-layout.js";
import {
  NAME_HINT,
  isValidName
} from "./shared-project-names.js";
import {
  configError
} from "./shared-support-problem.js";

// src/project/packages.ts
var NO_PACKAGES = {
  names: /* @__PURE__ */ new Set(),
  isComplete: true,
  files: [],
  pruner: () => () => [],
  inputs: () => null,
  pins: () => /* @__PURE__ */ new Map()
};

// src/elixir/load/find-apps.ts
function findApps(snapshot) {
  return appFolders(snapshot).map((name) => {
    const yamlPath = findYaml(snapshot, `lib/${name}/`);
    const elixirPath = [`lib/${name}/${ELIXIR_MANIFEST}`].find((path) => snapshot.has(path));
    if (isValidName(name)) return { name, yamlPath, elixirPath };
    throw configError(`the folder's name, "${name}", cannot be an app's name`, {
      location: { path: yamlPath ?? `lib/${name}/${ELIXIR_MANIFEST}` },
      hint: NAME_HINT
    });
  });
}

export {
  NO_PACKAGES,
  findApps
};
