import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  explainDep,
  explainDeps
} from "./chunk-HPGACHHZ.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  explainDep,
  explainDeps
};
