import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  checkEjection,
  checkProject
} from "./chunk-DQXBCODY.js";
import "./chunk-PJM6JWM5.js";
import "./chunk-APICTYC7.js";
import "./chunk-KCYH7463.js";
import "./chunk-MIQZ4LUQ.js";
import "./chunk-WFXGE4GH.js";
import "./chunk-AZARQEF4.js";
import "./chunk-2CW66NZX.js";
import "./chunk-AJSE6KSY.js";
import "./chunk-UOOSV757.js";
import "./chunk-V3IBEFDY.js";
import "./chunk-F6BKEL7W.js";
import "./chunk-FIR5BPVQ.js";
import "./chunk-SLN2GD3R.js";
import "./chunk-NHNR5UCL.js";
import "./chunk-3OLUZV6U.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  checkEjection,
  checkProject
};
