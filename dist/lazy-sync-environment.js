import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  githubFromEnvironment,
  webAddressOf
} from "./shared-sync-environment.js";
import "./shared-git-run.js";
import "./shared-support-secrets.js";
import "./shared-support-problem.js";
import "./shared-runtime.js";
export {
  githubFromEnvironment,
  webAddressOf
};
