import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  MERMAID_LIMITS,
  fitsMermaid,
  toMermaid
} from "./chunk-W7C2FEEM.js";
import "./chunk-JIBVP5R7.js";
export {
  MERMAID_LIMITS,
  fitsMermaid,
  toMermaid
};
