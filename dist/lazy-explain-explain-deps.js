import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  explainDep,
  explainDeps
} from "./shared-explain-explain-deps.js";
import "./shared-support-problem.js";
import "./shared-runtime.js";
export {
  explainDep,
  explainDeps
};
