import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  describeError,
  toJson
} from "./shared-sync-results.js";
import "./shared-support-secrets.js";
import "./shared-support-problem.js";
import "./shared-runtime.js";
export {
  describeError,
  toJson
};
