import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  readMixPackages
} from "./chunk-OOCPND7X.js";
import "./chunk-ZL4NT6OH.js";
import "./chunk-RFH3I3Q3.js";
import "./chunk-QXZP3MJB.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  readMixPackages
};
