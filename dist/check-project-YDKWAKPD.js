import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  checkEjection,
  checkProject
} from "./chunk-DIPLRD7J.js";
import "./chunk-SWSCQ2CI.js";
import "./chunk-WRS732FJ.js";
import "./chunk-6QAP4KVI.js";
import "./chunk-HNPC3YKO.js";
import "./chunk-ZMUC2MSJ.js";
import "./chunk-MIE6CYFS.js";
import "./chunk-C6CXUW2X.js";
import "./chunk-NWLEOACC.js";
import "./chunk-YNVYKIUW.js";
import "./chunk-3OLUZV6U.js";
import "./chunk-LQQCNYDV.js";
import "./chunk-Z57R25RP.js";
import "./chunk-EBTK2SJ4.js";
import "./chunk-5V5IFXGY.js";
import "./chunk-E46CWFJ3.js";
import "./chunk-SLN2GD3R.js";
import "./chunk-NHNR5UCL.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  checkEjection,
  checkProject
};
