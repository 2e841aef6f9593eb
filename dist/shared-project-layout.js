import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  configError
} from "./shared-support-problem.js";

// src/project/layout.ts
var YAML_NAMES = ["uniform.yml", "uniform.yaml"];
function findYaml(snapshot, prefix) {
  const [path, twin] = YAML_NAMES.map((name) => prefix + name).filter((candidate) => snapshot.has(candidate));
  if (twin === void 0) return path;
  throw configError(`this file and ${path} both exist`, {
    location: { path: twin },
    hint: "move its keys into the other, and delete it."
  });
}
var DEFAULT_BRANCH_PREFIX = "uniform-eject-";

export {
  YAML_NAMES,
  findYaml,
  DEFAULT_BRANCH_PREFIX
};
