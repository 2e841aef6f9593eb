import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  createClient
} from "./chunk-IQ66SLNF.js";
import "./chunk-FNJ5LZWA.js";
import "./chunk-V52EJXNF.js";
import "./chunk-3OLUZV6U.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  createClient
};
