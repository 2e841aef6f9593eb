/** The kind of project that Uniform has: apps and libs are folders in `lib/`, and Mix builds them. */

import type { Kind } from "../kind/kind.ts";
import { configFiles } from "./blueprint/config-files.ts";
import { isLibFolder, isMixRoot } from "./load/find-root.ts";
import { appFolders, MANIFEST_NAMES } from "./load/layout.ts";
import { readMixProject } from "./load/read-project.ts";

export const MIX_KIND: Kind = {
  fits: (snapshot) => snapshot.has("mix.exs") || appFolders(snapshot).length > 0,
  isRoot: isMixRoot,
  mayHaveAppIn: isLibFolder,
  likelyFiles: (snapshot) => [
    "mix.exs",
    "mix.lock",
    ...configFiles(snapshot),
    ...snapshot
      .foldersIn("lib")
      .flatMap((name) =>
        [...MANIFEST_NAMES, "blueprint.ex", "uniform/blueprint.ex"].map((file) => `lib/${name}/${file}`),
      ),
  ],
  read: readMixProject,
  checks: async () => (await import("./check/checks.ts")).MIX_CHECKS,
  scaffolding: async (snapshot) => (await import("./scaffold/scaffolding.ts")).mixScaffolding(snapshot),
};
