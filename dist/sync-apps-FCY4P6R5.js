import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  DEFAULT_AUTHOR,
  DEFAULT_CONCURRENCY,
  syncApps
} from "./chunk-55VCAIE5.js";
import "./chunk-RDYTIG5Q.js";
import "./chunk-A2GMKD4I.js";
import "./chunk-FNJ5LZWA.js";
import "./chunk-7U2MCDE3.js";
import "./chunk-YEMCO6DI.js";
import "./chunk-ZURAOVLE.js";
import "./chunk-FHP47PSW.js";
import "./chunk-5CCKAI5Y.js";
import "./chunk-5RLRMCKF.js";
import "./chunk-OBFBWEIA.js";
import "./chunk-RFH3I3Q3.js";
import "./chunk-PJM6JWM5.js";
import "./chunk-APICTYC7.js";
import "./chunk-KCYH7463.js";
import "./chunk-MIQZ4LUQ.js";
import "./chunk-WFXGE4GH.js";
import "./chunk-AZARQEF4.js";
import "./chunk-2CW66NZX.js";
import "./chunk-V3IBEFDY.js";
import "./chunk-F6BKEL7W.js";
import "./chunk-FIR5BPVQ.js";
import "./chunk-SLN2GD3R.js";
import "./chunk-NHNR5UCL.js";
import "./chunk-NKV6SR5Z.js";
import "./chunk-3OLUZV6U.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  DEFAULT_AUTHOR,
  DEFAULT_CONCURRENCY,
  syncApps
};
