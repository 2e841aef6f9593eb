import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  createFiles,
  scaffoldingOf
} from "./shared-generate-create-files.js";
import {
  snapshotWorkingTree
} from "./shared-git-working-tree.js";
import "./shared-elixir-kind.js";
import "./shared-elixir-load-find-apps.js";
import {
  Repository
} from "./shared-git-partial-clone.js";
import "./shared-git-credentials.js";
import "./shared-support-network.js";
import "./shared-git-disk.js";
import "./shared-git-run.js";
import "./shared-support-secrets.js";
import "./shared-elixir-blueprint-config-files.js";
import "./shared-elixir-load-blank-lines.js";
import "./shared-project-layout.js";
import "./shared-git-blob.js";
import "./shared-project-names.js";
import "./shared-project-edits.js";
import "./shared-zod-v4-classic-checks.js";
import "./shared-yaml-dist-compose-compose-collection.js";
import "./shared-project-liquid-conditions.js";
import "./shared-project-numbers.js";
import "./shared-support-paths.js";
import "./shared-project-globs.js";
import "./shared-support-suggest.js";
import "./shared-support-limits.js";
import "./shared-support-collections.js";
import "./shared-support-problem.js";
import "./shared-runtime.js";

// src/generate/generate.ts
async function generate(folder, what, name) {
  const scaffolding = await scaffoldingOf(snapshotWorkingTree(folder, Repository.find(folder)));
  const { files, nextSteps } = scaffolding.plan(what, name);
  createFiles(folder, new Map(files));
  return { created: files.map(([path]) => path), warnings: [], nextSteps };
}
export {
  generate
};
