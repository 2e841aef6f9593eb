import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  checkEjection,
  checkProject
} from "./chunk-DHRZRZSO.js";
import "./chunk-NTY3GBTJ.js";
import "./chunk-DQLJMDOX.js";
import "./chunk-RPF2TSEE.js";
import "./chunk-ZMUC2MSJ.js";
import "./chunk-4LXQUOLO.js";
import "./chunk-S4UOG2KT.js";
import "./chunk-YNVYKIUW.js";
import "./chunk-3OLUZV6U.js";
import "./chunk-NWLEOACC.js";
import "./chunk-AJSE6KSY.js";
import "./chunk-EZFQUJ4C.js";
import "./chunk-PIVZHJ3E.js";
import "./chunk-7UTQRMJ2.js";
import "./chunk-5V5IFXGY.js";
import "./chunk-6HLOTUGE.js";
import "./chunk-SLN2GD3R.js";
import "./chunk-EWITWTPH.js";
import "./chunk-FCPGJ5WH.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  checkEjection,
  checkProject
};
