import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  readMixPackages
} from "./shared-elixir-mix-claims.js";
import "./shared-elixir-mix-cut.js";
import "./shared-project-names.js";
import "./shared-project-claims.js";
import "./shared-elixir-mix-definitions.js";
import "./shared-support-limits.js";
import "./shared-support-collections.js";
import "./shared-support-problem.js";
import "./shared-runtime.js";
export {
  readMixPackages
};
