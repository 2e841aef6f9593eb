import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  MERMAID_LIMITS,
  fitsMermaid,
  toMermaid
} from "./shared-explain-mermaid.js";
import "./shared-runtime.js";
export {
  MERMAID_LIMITS,
  fitsMermaid,
  toMermaid
};
