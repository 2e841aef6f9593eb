import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  DEFAULT_CONCURRENCY,
  syncApps
} from "./chunk-YSUR7FFV.js";
import "./chunk-SWSCQ2CI.js";
import "./chunk-33PUVK6H.js";
import "./chunk-WRS732FJ.js";
import "./chunk-Y7KGVFRL.js";
import "./chunk-FNJ5LZWA.js";
import "./chunk-7U2MCDE3.js";
import "./chunk-KCR47GL2.js";
import "./chunk-KVWR7LQC.js";
import "./chunk-E2BTDK2B.js";
import "./chunk-6QAP4KVI.js";
import "./chunk-HNPC3YKO.js";
import "./chunk-ZMUC2MSJ.js";
import "./chunk-WMII5DSU.js";
import "./chunk-MIE6CYFS.js";
import "./chunk-C6CXUW2X.js";
import "./chunk-5RLRMCKF.js";
import "./chunk-SXGOAGTW.js";
import "./chunk-EODG2YJF.js";
import "./chunk-NWLEOACC.js";
import "./chunk-OBFBWEIA.js";
import "./chunk-YNVYKIUW.js";
import "./chunk-3OLUZV6U.js";
import "./chunk-Z57R25RP.js";
import "./chunk-EBTK2SJ4.js";
import "./chunk-5V5IFXGY.js";
import "./chunk-E46CWFJ3.js";
import "./chunk-SLN2GD3R.js";
import "./chunk-RFH3I3Q3.js";
import "./chunk-NHNR5UCL.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  DEFAULT_CONCURRENCY,
  syncApps
};
