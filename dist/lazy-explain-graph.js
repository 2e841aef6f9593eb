import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  dependencyGraph,
  graphOfPaths,
  node
} from "./shared-explain-graph.js";
import "./shared-runtime.js";
export {
  dependencyGraph,
  graphOfPaths,
  node
};
