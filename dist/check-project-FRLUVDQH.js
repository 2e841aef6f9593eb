import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  checkEjection,
  checkProject
} from "./chunk-PD3JGCU2.js";
import "./chunk-XFVVWD2B.js";
import "./chunk-IV6QTWHB.js";
import "./chunk-LBJBEROG.js";
import "./chunk-N2CQMUTU.js";
import "./chunk-JX6EUVMR.js";
import "./chunk-HDLUOLK6.js";
import "./chunk-7IADCWW6.js";
import "./chunk-FBTYN3B3.js";
import "./chunk-NWLEOACC.js";
import "./chunk-PSM3K6SN.js";
import "./chunk-I4RHHOID.js";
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
