import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  readMixPackages
} from "./chunk-PS3ZLVEM.js";
import "./chunk-X64P75B3.js";
import "./chunk-NHNR5UCL.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  readMixPackages
};
