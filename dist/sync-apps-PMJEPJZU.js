import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  DEFAULT_AUTHOR,
  DEFAULT_CONCURRENCY,
  syncApps
} from "./chunk-J5MDOLU2.js";
import "./chunk-BSBOIW7J.js";
import "./chunk-QAFW53VY.js";
import "./chunk-FNJ5LZWA.js";
import "./chunk-5V4F6IKV.js";
import "./chunk-KIFFLLEF.js";
import "./chunk-XTANRI5V.js";
import "./chunk-5RLRMCKF.js";
import "./chunk-X64P75B3.js";
import "./chunk-AEOUWPPR.js";
import "./chunk-6MRMDEEE.js";
import "./chunk-5TCE7GFV.js";
import "./chunk-2CW66NZX.js";
import "./chunk-3OLUZV6U.js";
import "./chunk-DFB5KM6W.js";
import "./chunk-NHNR5UCL.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  DEFAULT_AUTHOR,
  DEFAULT_CONCURRENCY,
  syncApps
};
