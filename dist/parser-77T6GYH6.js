import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  loadElixirParser
} from "./chunk-PZYNBMXD.js";
import "./chunk-JIBVP5R7.js";
export {
  loadElixirParser
};
