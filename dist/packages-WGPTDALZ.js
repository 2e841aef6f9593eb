import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  readMixPackages
} from "./chunk-XE5MWMGN.js";
import "./chunk-OBFBWEIA.js";
import "./chunk-RFH3I3Q3.js";
import "./chunk-NHNR5UCL.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  readMixPackages
};
