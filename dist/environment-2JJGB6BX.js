import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  githubFromEnvironment,
  webAddressOf
} from "./chunk-ITZ7L7NI.js";
import "./chunk-YNVYKIUW.js";
import "./chunk-3OLUZV6U.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  githubFromEnvironment,
  webAddressOf
};
