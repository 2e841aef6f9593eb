import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  createClient
} from "./chunk-7VS6ZB75.js";
import "./chunk-FNJ5LZWA.js";
import "./chunk-V52EJXNF.js";
import "./chunk-I4RHHOID.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  createClient
};
