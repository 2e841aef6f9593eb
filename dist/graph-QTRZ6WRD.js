import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  dependencyGraph,
  graphOfPaths,
  node
} from "./chunk-KPHEARDO.js";
import "./chunk-JIBVP5R7.js";
export {
  dependencyGraph,
  graphOfPaths,
  node
};
