import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  checkEjection,
  checkProject
} from "./chunk-ZXBP6V7O.js";
import "./chunk-KOBNDNJE.js";
import "./chunk-GTABAYPU.js";
import "./chunk-NIYPNZKG.js";
import "./chunk-OCM7A4HN.js";
import "./chunk-VV724ZBR.js";
import "./chunk-IXHLYJJC.js";
import "./chunk-7IADCWW6.js";
import "./chunk-U3VMF3RE.js";
import "./chunk-L4QXKZOX.js";
import "./chunk-NWLEOACC.js";
import "./chunk-PSM3K6SN.js";
import "./chunk-I4RHHOID.js";
import "./chunk-6LSG25CE.js";
import "./chunk-O63G27RL.js";
import "./chunk-AUUMVOWY.js";
import "./chunk-L32SCPJF.js";
import "./chunk-XKOOMJ7R.js";
import "./chunk-K5ZK5IQC.js";
import "./chunk-QXZP3MJB.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  checkEjection,
  checkProject
};
