import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  readMixPackages
} from "./chunk-Z2EUEYX7.js";
import "./chunk-ZRGFEECR.js";
import "./chunk-RFH3I3Q3.js";
import "./chunk-EWITWTPH.js";
import "./chunk-FCPGJ5WH.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  readMixPackages
};
