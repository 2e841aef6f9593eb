import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  githubFromEnvironment,
  webAddressOf
} from "./chunk-OOWQD3J4.js";
import "./chunk-PSM3K6SN.js";
import "./chunk-I4RHHOID.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  githubFromEnvironment,
  webAddressOf
};
