import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  readYamlBlueprint,
  readYamlManifest
} from "./shared-project-edits.js";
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
export {
  readYamlBlueprint,
  readYamlManifest
};
