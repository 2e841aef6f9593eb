import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  checkEjection,
  checkProject
} from "./chunk-ZSYFLK42.js";
import "./chunk-KQD54ZVP.js";
import "./chunk-LK2Q4ZUU.js";
import "./chunk-BEZ64AKD.js";
import "./chunk-PR6DAATP.js";
import "./chunk-JX6EUVMR.js";
import "./chunk-ZQ46ZSSI.js";
import "./chunk-225ZVSAX.js";
import "./chunk-FBTYN3B3.js";
import "./chunk-NWLEOACC.js";
import "./chunk-YNVYKIUW.js";
import "./chunk-3OLUZV6U.js";
import "./chunk-6LSG25CE.js";
import "./chunk-ANFQ6FLG.js";
import "./chunk-U5LLUHUT.js";
import "./chunk-L32SCPJF.js";
import "./chunk-XKOOMJ7R.js";
import "./chunk-SLN2GD3R.js";
import "./chunk-QXZP3MJB.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  checkEjection,
  checkProject
};
