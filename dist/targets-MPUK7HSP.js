import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  resolveTargets
} from "./chunk-KY2SXBA5.js";
import "./chunk-DXTTQFML.js";
import "./chunk-FNJ5LZWA.js";
import "./chunk-D5X2SB7K.js";
import "./chunk-3OLUZV6U.js";
import "./chunk-FCPGJ5WH.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  resolveTargets
};
