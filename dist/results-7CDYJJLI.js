import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  toJson
} from "./chunk-WQ6QEPA5.js";
import "./chunk-I4RHHOID.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  toJson
};
