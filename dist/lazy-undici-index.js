import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  require_undici
} from "./shared-undici-index.js";
import "./shared-runtime.js";
export default require_undici();
