import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  checkEjection,
  checkProject
} from "./chunk-JSVZ3GTX.js";
import "./chunk-KOBNDNJE.js";
import "./chunk-4WGGC5JU.js";
import "./chunk-3MH46FUB.js";
import "./chunk-SZOZX7L2.js";
import "./chunk-VV724ZBR.js";
import "./chunk-HP3CRBUC.js";
import "./chunk-5ZNXBFR7.js";
import "./chunk-U3VMF3RE.js";
import "./chunk-L4QXKZOX.js";
import "./chunk-NWLEOACC.js";
import "./chunk-PSM3K6SN.js";
import "./chunk-I4RHHOID.js";
import "./chunk-6LSG25CE.js";
import "./chunk-O63G27RL.js";
import "./chunk-A5PBJONF.js";
import "./chunk-44CP6IYP.js";
import "./chunk-XKOOMJ7R.js";
import "./chunk-K5ZK5IQC.js";
import "./chunk-QXZP3MJB.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  checkEjection,
  checkProject
};
