import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  loadElixirParser
} from "./shared-elixir-parser.js";
import "./shared-runtime.js";
export {
  loadElixirParser
};
